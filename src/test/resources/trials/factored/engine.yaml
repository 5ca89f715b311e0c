# models/engine.yaml as a program. An age of 8 is a failure.
kind: factored
discount: 0.9
parameters: {price: [3, 2, 2, 3], removal: [0.5, 1.5, 1, 4], hazard: [0.1, 0.1, 0.08, 0.08]}
variables:
  age: {count: 4, range: [0, 8]}
decide: |
  opened = 0
  for i in range(4):
      replace[i] = choose(age[i] == 8, 1)
      opened = opened or replace[i]
      pay(price[i] * replace[i] + removal[i] * (replace[i] if i < 2 else opened))
      age[i] = 0 if replace[i] else age[i]
drift: |
  for i in range(4):
      age[i] = 8 if bernoulli(hazard[i]) else age[i] + 1

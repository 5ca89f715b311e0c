# The smallest factored model: a machine that wears through four levels.
kind: factored
discount: 0.9
variables: {level: {range: [0, 3]}}
decide: repair = choose(0, 1)
drift: |
  pay(4 if repair else level)
  level = 0 if repair else min(3, level + bernoulli(0.3))

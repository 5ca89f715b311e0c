# Failures are rare and a stop is cheap, so each part keeps a rhythm of its own and the chain mixes very slowly.
kind: opportunistic
criterion: average
period: 1
setup_cost: 2
components:
- {name: a, cost: 5, corrective_cost: 40, lifetime: {distribution: weibull, shape: 6, scale: 30}}
- {name: b, cost: 8, corrective_cost: 60, lifetime: {distribution: weibull, shape: 6, scale: 36}}
- {name: c, cost: 3, corrective_cost: 30, lifetime: {distribution: weibull, shape: 6, scale: 24}}
- {name: d, cost: 6, corrective_cost: 50, lifetime: {distribution: weibull, shape: 6, scale: 42}}

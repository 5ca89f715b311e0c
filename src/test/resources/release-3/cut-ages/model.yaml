kind: opportunistic
time_unit: days
criterion: average
period: 42
setup_cost: 400
components:
- {name: seal, cost: 90, corrective_cost: 700, lifetime: {distribution: weibull, shape: 2.5, scale: 260}}
- {name: bearing, cost: 160, corrective_cost: 1500, lifetime: {distribution: weibull, shape: 2.3, scale: 505}}
- {name: coupling, cost: 220, corrective_cost: 1000, lifetime: {distribution: weibull, shape: 3.1, scale: 675}}

# The data are simulated, from Weibulls with (shape, scale) of (0.5, 4000) for surges and (5, 1100) for wear.
kind: age
name: Relays
time_unit: days
lifetime: {distribution: weibull, data: {file: relays.csv, by_cause: true}}
failure_cost: 800
preventive_cost: 100

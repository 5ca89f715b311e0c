# Fits a lifetime to field data and solves in one step. The data are simulated, from a Weibull of shape 2.6 and scale 9000.
kind: age
name: Bearings
time_unit: hours
criterion: average
lifetime: {data: bearings.csv}   # name a distribution too, or the best by AIC is taken
failure_cost: 2400
preventive_cost: 450

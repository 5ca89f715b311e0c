# The data are simulated, from a Weibull of shape 3 and scale 9000 exp(-0.6 mine + 0.4 plant - 0.9 load).
kind: age
name: Gearboxes in the mine
time_unit: hours
lifetime:
  distribution: weibull
  data: {file: gearboxes.csv, covariates: [site, load]}
  at: {site: mine, load: 0.8}
failure_cost: 9000
preventive_cost: 1500

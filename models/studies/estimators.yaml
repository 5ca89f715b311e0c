# Each run has one thread, so the annealing gets a twelfth of its usual budget.
name: Annealing against the MIP relaxation and the proven optima
models: [../gears.yaml]
set: {estimate.start_temperature: 220, estimate.evaluations: 2000000}
vary:
  history: [gears-2.csv, gears-1-completed.csv, gears-1-printed.csv]
  estimate.modes: [1, 2, 10]
methods: [annealing, annealing-paper, mip-relaxation, enumeration]
seeds: 10
time_limit: 40

# Each run has one thread, so the annealing gets a twelfth of its usual budget.
name: The fits and the bounds of the paper's examples, by modes
models: [../gears.yaml]
set: {estimate.start_temperature: 220, estimate.evaluations: 2000000}
vary:
  estimate.objective: [gaps, anchored]
  history: [gears-2.csv, gears-1-completed.csv]
  estimate.modes: [1, 2, 3, 5, 10]
methods: [annealing, annealing-paper, mip-relaxation, mip, enumeration]
seeds: 10
time_limit: 30

# Both of the paper's examples, and logs whose least error is 0 since tables of ten modes made them.
name: Annealing against the MIP with no help, at ten modes and in equal time
models: [../gears.yaml, ../gears-1.yaml]
families:
- {kind: planted-log, count: 10, seed: 1, size: 10, records: 60, states: 6}
- {kind: planted-log, count: 10, seed: 2, size: 10, records: 60, states: 14}
- {kind: planted-log, count: 10, seed: 3, size: 10, records: 60, states: 24}
methods: [annealing, annealing-paper, mip]
budget: {seconds: 20}

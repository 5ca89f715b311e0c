# Table 2 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi, on their example 1 with its three inferred records.
name: The paper's annealing grid
models: [../gears-1.yaml]
set: {estimate.start_temperature: 220}
vary:
  estimate.moves_per_temperature: [10, 15, 20]
  estimate.cooling: [0.98, 0.99, 0.999]
methods: [annealing-paper]
seeds: 10

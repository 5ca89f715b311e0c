# Example 2 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi: two meshing gears, known only by their replacement log.
kind: wear
name: Gears, example 2
time_unit: days
discount: 0.95      # what a cost is worth one day later
joint_cost: 400     # replacing both at once; the paper also tries 350
parts:              # wear is in 0.01 mm; a new gear has wear 1
- {name: '1', limit: 90, cost: 100}
- {name: '2', limit: 90, cost: 300}
history: gears-2.csv   # the paper's table 5
estimate:
  modes: 10         # each part's wear is cut into ten ranges
  max_rate: 14      # the highest rate in the paper's tables

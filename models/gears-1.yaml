# Example 1 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi: two meshing gears, known only by their replacement log.
kind: wear
name: Gears, example 1
time_unit: days
discount: 0.95      # what a cost is worth one day later
joint_cost: 220     # replacing both at once; the paper also tries 200
parts:              # wear is in 0.01 mm; a new gear has wear 1
- {name: '1', limit: 90, cost: 100}
- {name: '2', limit: 90, cost: 120}
# The paper's table 1, which seems to have lost a row, with three records inferred at days 152, 286 and 429.
# gears-1-printed.csv is the table as printed.
history: gears-1-completed.csv
estimate: {modes: 10, max_rate: 14}

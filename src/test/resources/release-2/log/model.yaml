kind: wear
name: Small gears
time_unit: days
criterion: average
joint_cost: 340
parts:
- {name: '1', limit: 24, cost: 100}
- {name: '2', limit: 24, cost: 300}
history: gears-2.csv

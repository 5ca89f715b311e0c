# The best tables known for example 1 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi. They replay its log with a squared error of 69.
# The MIP's clauses gave them, for a replay that repeats every three lives after the sixth.
kind: wear
name: Gears, example 1, best known tables
time_unit: days
discount: 0.95
joint_cost: 220
parts:
- name: '1'
  limit: 90
  cost: 100
  rates:
  - [2, 2, 3, 3, 5, 8, 9, 11, 12, 13]
  - [2, 2, 3, 3, 8, 9, 9, 11, 12, 13]
  - [3, 3, 3, 3, 8, 10, 11, 12, 12, 14]
  - [3, 3, 3, 3, 8, 10, 13, 13, 13, 14]
  - [3, 3, 3, 3, 8, 10, 13, 14, 14, 14]
  - [3, 3, 3, 4, 8, 10, 13, 14, 14, 14]
  - [3, 3, 3, 4, 9, 10, 13, 14, 14, 14]
  - [4, 4, 4, 7, 10, 11, 13, 14, 14, 14]
  - [4, 4, 4, 12, 14, 14, 14, 14, 14, 14]
  - [4, 5, 5, 13, 14, 14, 14, 14, 14, 14]
- name: '2'
  limit: 90
  cost: 120
  rates:
  - [1, 1, 1, 8, 11, 14, 14, 14, 14, 14]
  - [1, 1, 1, 8, 11, 14, 14, 14, 14, 14]
  - [1, 1, 1, 8, 11, 14, 14, 14, 14, 14]
  - [1, 1, 1, 8, 11, 14, 14, 14, 14, 14]
  - [1, 1, 2, 8, 11, 14, 14, 14, 14, 14]
  - [1, 1, 2, 8, 11, 14, 14, 14, 14, 14]
  - [1, 1, 2, 8, 11, 14, 14, 14, 14, 14]
  - [1, 3, 3, 8, 13, 14, 14, 14, 14, 14]
  - [3, 6, 8, 12, 14, 14, 14, 14, 14, 14]
  - [4, 7, 13, 14, 14, 14, 14, 14, 14, 14]
history: gears-1-completed.csv
estimate: {modes: 10, max_rate: 14}

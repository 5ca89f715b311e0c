# Example 2 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi: two meshing gears, with the rates of its tables 6 and 7.
kind: wear
name: Gears, example 2
time_unit: days
discount: 0.95      # what a cost is worth one day later
joint_cost: 400     # replacing both at once; the paper also tries 350
parts:
- name: '1'
  limit: 90         # in 0.01 mm; a new gear has wear 1
  cost: 100
  rates:            # wear gained a day; a row is a tenth of part 1's wear, a column a tenth of part 2's
  - [1, 1, 1, 3, 5, 5, 8, 8, 8, 10]
  - [2, 3, 5, 5, 6, 7, 8, 8, 8, 10]
  - [2, 4, 5, 6, 6, 7, 9, 10, 11, 11]
  - [2, 4, 5, 7, 9, 9, 10, 10, 11, 11]
  - [2, 7, 7, 7, 10, 10, 10, 10, 12, 12]
  - [2, 7, 7, 8, 10, 11, 11, 11, 12, 13]
  - [5, 7, 7, 10, 10, 13, 13, 13, 13, 13]
  - [9, 10, 12, 12, 12, 13, 14, 14, 14, 14]
  - [9, 12, 12, 12, 12, 13, 14, 14, 14, 14]
  - [12, 12, 12, 13, 13, 14, 14, 14, 14, 14]
- name: '2'
  limit: 90
  cost: 300
  rates:
  - [1, 1, 1, 1, 1, 4, 6, 7, 8, 10]
  - [1, 2, 2, 3, 7, 8, 8, 8, 8, 13]
  - [1, 2, 2, 3, 7, 9, 9, 10, 12, 13]
  - [3, 3, 3, 4, 7, 12, 12, 12, 13, 13]
  - [3, 3, 4, 4, 8, 12, 12, 12, 13, 13]
  - [3, 3, 4, 7, 8, 12, 12, 12, 13, 13]
  - [3, 4, 6, 8, 8, 12, 12, 12, 14, 14]
  - [3, 7, 10, 11, 12, 12, 12, 12, 14, 14]
  - [9, 10, 10, 11, 12, 12, 13, 13, 14, 14]
  - [10, 10, 10, 12, 12, 12, 13, 14, 14, 14]

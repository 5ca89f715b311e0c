# Example 1 of Badakhsh, Pirhooshyaran and Eshragh-Jahromi: two meshing gears, with the rates of its tables 3 and 4.
kind: wear
name: Gears, example 1
time_unit: days
discount: 0.95      # what a cost is worth one day later
joint_cost: 220     # replacing both at once; the paper also tries 200
parts:
- name: '1'
  limit: 90         # in 0.01 mm; a new gear has wear 1
  cost: 100
  rates:            # wear gained a day; a row is a tenth of part 1's wear, a column a tenth of part 2's
  - [1, 1, 3, 3, 4, 4, 4, 5, 6, 7]
  - [1, 1, 3, 3, 4, 4, 5, 5, 8, 12]
  - [3, 3, 3, 3, 4, 5, 6, 8, 9, 12]
  - [3, 3, 3, 4, 4, 5, 6, 9, 9, 12]
  - [3, 3, 4, 4, 5, 6, 7, 10, 11, 12]
  - [4, 7, 8, 8, 8, 9, 9, 11, 11, 12]
  - [4, 9, 10, 11, 11, 11, 11, 11, 12, 13]
  - [6, 11, 12, 13, 13, 13, 13, 13, 13, 14]
  - [7, 12, 12, 13, 14, 14, 14, 14, 14, 14]
  - [7, 12, 12, 14, 14, 14, 14, 14, 14, 14]
- name: '2'
  limit: 90
  cost: 120
  rates:
  - [1, 1, 1, 1, 4, 7, 7, 9, 9, 9]
  - [1, 2, 2, 2, 4, 7, 7, 9, 10, 11]
  - [1, 2, 4, 4, 4, 8, 8, 9, 11, 12]
  - [4, 5, 5, 5, 6, 9, 11, 12, 13, 13]
  - [5, 6, 7, 7, 8, 9, 11, 13, 13, 13]
  - [6, 7, 8, 9, 10, 10, 11, 13, 13, 13]
  - [6, 8, 11, 11, 12, 13, 13, 13, 13, 13]
  - [6, 8, 11, 11, 12, 13, 13, 13, 13, 13]
  - [6, 8, 13, 13, 13, 13, 13, 13, 13, 13]
  - [7, 9, 13, 13, 13, 13, 13, 14, 14, 14]

# These rates replay their log with a squared error of 0.
format: 1
kind: wear
name: "Small gears"
time_unit: "period"
discount: 0.9
joint_cost: 7
parts:
- name: "a"
  limit: 8
  cost: 2
  rates:
  - [1, 2]
  - [4, 5]
- name: "b"
  limit: 7
  cost: 5
  rates:
  - [1, 1]
  - [1, 1]

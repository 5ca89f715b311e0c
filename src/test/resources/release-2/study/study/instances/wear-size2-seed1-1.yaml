format: 1
kind: wear
name: "random wear"
time_unit: "period"
criterion: average
joint_cost: 317
parts:
- name: "a"
  limit: 60
  cost: 127
  rates:
  - [3, 8]
  - [7, 9]
- name: "b"
  limit: 60
  cost: 227
  rates:
  - [5, 7]
  - [6, 9]

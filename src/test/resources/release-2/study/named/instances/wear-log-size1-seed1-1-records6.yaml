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
  - [8]
- name: "b"
  limit: 60
  cost: 227
  rates:
  - [14]
history: wear-log-size1-seed1-1-records6.csv
estimate: {modes: 1, max_rate: 14}

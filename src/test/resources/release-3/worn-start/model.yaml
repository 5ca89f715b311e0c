kind: system
setup_cost: 5
downtime_cost: 50
subsystems:
- name: a
  count: 2
  needed: 1
  initial: 2
  transitions:
  - [0.8, 0.15, 0.05]
  - [0, 0.7, 0.3]
  - [0, 0, 1]
  actions:
  - name: rep
    to: 1
    cost: [4, 12]
discount: 0.9

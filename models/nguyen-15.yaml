# Fifteen components with repair to any level: a deep reinforcement learning benchmark of Nguyen and Do. See results/literature.
kind: system
criterion: average
period_cost: 49
setup_cost: 20
downtime_cost: 800
subsystems:
- name: A
  count: 1
  needed: 1
  transitions:
  - [0.3, 0.3, 0.2, 0.15, 0.05]
  - [0, 0.2, 0.3, 0.3, 0.2]
  - [0, 0, 0.3, 0.4, 0.3]
  - [0, 0, 0, 0.4, 0.6]
  - [0, 0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 70}
  - name: repair to 2
    to: 2
    cost: [8.75, 20.7407407407, 29.53125]
  - name: repair to 3
    to: 3
    cost: [2.5925925926, 8.75]
  - name: repair to 4
    to: 4
    cost: [1.09375]
- name: B
  count: 2
  needed: 1
  transitions:
  - [0.1, 0.3, 0.3, 0.2, 0.1]
  - [0, 0.1, 0.3, 0.3, 0.3]
  - [0, 0, 0.3, 0.3, 0.4]
  - [0, 0, 0, 0.2, 0.8]
  - [0, 0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 65}
  - name: repair to 2
    to: 2
    cost: [16.25, 28.8888888889, 36.5625]
  - name: repair to 3
    to: 3
    cost: [7.2222222222, 16.25]
  - name: repair to 4
    to: 4
    cost: [4.0625]
- name: C
  count: 3
  needed: 1
  transitions:
  - [0.2, 0.2, 0.3, 0.3, 0]
  - [0, 0.1, 0.3, 0.3, 0.3]
  - [0, 0, 0.2, 0.3, 0.5]
  - [0, 0, 0, 0.3, 0.7]
  - [0, 0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 50}
  - name: repair to 2
    to: 2
    cost: [25.0, 33.3333333333, 37.5]
  - name: repair to 3
    to: 3
    cost: [16.6666666667, 25.0]
  - name: repair to 4
    to: 4
    cost: [12.5]
- name: D
  count: 4
  needed: 1
  transitions:
  - [0.25, 0.3, 0.2, 0.2, 0.05]
  - [0, 0.1, 0.2, 0.3, 0.4]
  - [0, 0, 0.2, 0.3, 0.5]
  - [0, 0, 0, 0.2, 0.8]
  - [0, 0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 55}
  - name: repair to 2
    to: 2
    cost: [3.4375, 10.8641975309, 17.40234375]
  - name: repair to 3
    to: 3
    cost: [0.6790123457, 3.4375]
  - name: repair to 4
    to: 4
    cost: [0.21484375]
- name: E
  count: 5
  needed: 1
  transitions:
  - [0.25, 0.2, 0.3, 0.2, 0.05]
  - [0, 0.15, 0.2, 0.4, 0.25]
  - [0, 0, 0.2, 0.4, 0.4]
  - [0, 0, 0, 0.2, 0.8]
  - [0, 0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 45}
  - name: repair to 2
    to: 2
    cost: [1.40625, 5.9259259259, 10.6787109375]
  - name: repair to 3
    to: 3
    cost: [0.1851851852, 1.40625]
  - name: repair to 4
    to: 4
    cost: [0.0439453125]

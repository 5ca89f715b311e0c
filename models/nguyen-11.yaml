# Eleven components that wear each other: a deep reinforcement learning benchmark of Nguyen and Do. See results/literature.
kind: system
criterion: average
period_cost: 42
setup_cost: 150
downtime_cost: 600
subsystems:
- name: A
  count: 1
  needed: 1
  setup_cost: 10
  transitions:
  - [0.8, 0.1, 0.05, 0.05]
  - [0, 0.8, 0.1, 0.1]
  - [0, 0, 0.8, 0.2]
  - [0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 60}
  - name: repair
    from: 2
    to: [0.5, 0.5]
    cost: 30.0
  - name: repair
    from: 3
    to: [0.3333333333, 0.3333333333, 0.3333333333]
    cost: 20.625
- name: B
  count: 2
  needed: 1
  setup_cost: 5
  transitions:
  - [0.7, 0.2, 0.05, 0.05]
  - [0, 0.7, 0.2, 0.1]
  - [0, 0, 0.7, 0.3]
  - [0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 40}
  - name: repair
    from: 2
    to: [0.5, 0.5]
    cost: 20.0
  - name: repair
    from: 3
    to: [0.3333333333, 0.3333333333, 0.3333333333]
    cost: 15.0
- name: C
  count: 3
  needed: 1
  setup_cost: 15
  transitions:
  - [0.65, 0.25, 0.05, 0.05]
  - [0, 0.65, 0.25, 0.1]
  - [0, 0, 0.65, 0.35]
  - [0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 35}
  - name: repair
    from: 2
    to: [0.5, 0.5]
    cost: 17.5
  - name: repair
    from: 3
    to: [0.3333333333, 0.3333333333, 0.3333333333]
    cost: 12.3958333333
- name: D
  count: 2
  needed: 1
  setup_cost: 10
  transitions:
  - [0.6, 0.3, 0.05, 0.05]
  - [0, 0.6, 0.3, 0.1]
  - [0, 0, 0.6, 0.4]
  - [0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 30}
  - name: repair
    from: 2
    to: [0.5, 0.5]
    cost: 15.0
  - name: repair
    from: 3
    to: [0.3333333333, 0.3333333333, 0.3333333333]
    cost: 11.25
- name: E
  count: 3
  needed: 1
  setup_cost: 5
  transitions:
  - [0.55, 0.35, 0.05, 0.05]
  - [0, 0.55, 0.35, 0.1]
  - [0, 0, 0.55, 0.45]
  - [0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 35}
  - name: repair
    from: 2
    to: [0.5, 0.5]
    cost: 17.5
  - name: repair
    from: 3
    to: [0.3333333333, 0.3333333333, 0.3333333333]
    cost: 13.125
interactions:
- among: [A, B]
  strength: 0.1
- among: [C]
  strength: 0.1
- among: [D, E]
  strength: 0.1

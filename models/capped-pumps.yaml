# Three pumps and a motor under a target for availability: at most 1.25% of the weeks may begin with the system down.
kind: system
name: Pumps with a target
time_unit: week
criterion: average
caps: {downtime: 0.0125}
setup_cost: 12
downtime_cost: 30
subsystems:
  - name: pump
    count: 3
    needed: 2
    setup_cost: 4
    running_cost: [0, 0.5, 2, 0]
    transitions:
      - [0.8, 0.17, 0.025, 0.005]
      - [0, 0.8, 0.16, 0.04]
      - [0, 0, 0.75, 0.25]
      - [0, 0, 0, 1]
    actions:
      - {name: replace, to: 1, cost: [10, 10, 24]}
      - {name: repair, from: 3, to: [0.3, 0.6, 0.1], cost: 3}
  - name: motor
    transitions:
      - [0.92, 0.06, 0.016, 0.004]
      - [0, 0.88, 0.1, 0.02]
      - [0, 0, 0.88, 0.12]
      - [0, 0, 0, 1]
    actions:
      - {name: replace, to: 1, cost: [35, 35, 45]}

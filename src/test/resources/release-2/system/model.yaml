# Three pumps, of which two must work, and their motor. The figures are made up.
kind: system
name: Pumping station
time_unit: months
criterion: average        # or "discount: 0.98", or "horizon: 24"
period_cost: 2            # paid every month
setup_cost: 12            # once in a month in which anything is done
downtime_cost: 90         # for a month that begins with a subsystem down
crew: 2                   # the most members that can be worked on in a month
subsystems:
- name: pump
  count: 3
  needed: 2               # two of the three must work
  setup_cost: 4           # once in a month in which any pump is worked on
  running_cost: [0, 0.5, 2, 0]   # for each pump, by its level
  transitions:            # in a month, from level 1 (new) to level 4 (failed)
  - [0.7, 0.25, 0.04, 0.01]
  - [0, 0.7, 0.25, 0.05]
  - [0, 0, 0.7, 0.3]
  - [0, 0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: [10, 10, 24]}              # from the levels 2, 3 and 4
  - {name: repair, from: 3, to: [0.3, 0.6, 0.1], cost: 3}   # the chances of the levels 1, 2 and 3
- name: motor
  transitions:
  - [0.86, 0.13, 0.01]
  - [0, 0.86, 0.14]
  - [0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: [20, 45]}
interactions:             # worn members wear the others faster
- {among: [pump, motor], strength: 0.2}

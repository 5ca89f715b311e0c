kind: system
name: Tunnel fans
time_unit: months
discount: 0.95
setup_cost: 2             # once in a month in which anything is done, even an inspection
downtime_cost: 400        # for a month that begins with too few fans, or with no power
subsystems:
- name: fan
  count: 2
  needed: 1
  observations: failure   # a fan that stops is noticed, but its wear is not
  initial: [0.7, 0.3]     # the chances of the levels 1 and 2 today
  transitions:            # good, worn, failed
  - [0.9, 0.09, 0.01]
  - [0, 0.75, 0.25]
  - [0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: [20, 20, 90]}   # by the true level
  - name: listen
    cost: 1
    observations:         # for each true level, the chances of the readings 1, 2 and 3
    - [0.9, 0.1, 0]
    - [0.2, 0.8, 0]
    - [0, 0, 1]
- name: drive             # its level is always seen
  transitions:
  - [0.96, 0.04, 0]
  - [0, 0.85, 0.15]
  - [0, 0, 1]
  actions:
  - {name: replace, to: 1, cost: 40}

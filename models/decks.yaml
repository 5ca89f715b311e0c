# The ratings are simulated, from yearly rows of (0.88, 0.11, 0.01, 0), (0, 0.85, 0.13, 0.02) and (0, 0, 0.8, 0.2).
kind: opportunistic
name: Bridge decks
time_unit: years
discount: 0.96
setup_cost: 40
components:
  - {name: north deck, cost: 100, corrective_cost: 600, transitions: {data: decks.csv}}
  - {name: south deck, cost: 100, corrective_cost: 600, transitions: {data: decks.csv}}

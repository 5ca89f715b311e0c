# 24 pumps and five years of work orders. The export is simulated, from Weibull lives with
# (shape, scale in days) of (2.8, 260), (2.2, 520) and (3.5, 700). Seals and bearings were renewed yearly.
kind: opportunistic
name: Pump work orders
time_unit: days
criterion: average
setup_cost: 400
period: 60
history:
  file: work-orders.csv
  columns: {asset: Pump, part: Part, date: Completed, event: Work type}
  end: 2025-12-31
components:
  - {name: seal, cost: 90, corrective_cost: 700, lifetime: {distribution: weibull}}
  - {name: bearing, cost: 160, corrective_cost: 1500, lifetime: {distribution: weibull}}
  - {name: coupling, cost: 220, corrective_cost: 1000, lifetime: {distribution: weibull}}

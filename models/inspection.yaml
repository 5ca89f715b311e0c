# The first example of Zhang, Zhou, Sun and Ma: two like components whose gamma wear shows only at inspections.
kind: inspection
name: Two inspected components
levels: 12            # the paper's grid: new, ten equal bins of wear, and failed. A warning shows what so few cost
setup_cost: 1         # once for each visit that replaces anything
inspection_cost: 1
downtime_cost: 10     # per time unit, from the first failure to the next inspection
interval_step: 0.2    # the next inspection is 1 to max_steps of these away
max_steps: 15
components:
- {name: '1', shape_rate: 1, scale: 0.3333333333333333, limit: 2, preventive_cost: 39, corrective_cost: 99}
- {name: '2', shape_rate: 1, scale: 0.3333333333333333, limit: 2, preventive_cost: 39, corrective_cost: 99}

kind: inspection
levels: 22
setup_cost: 30
inspection_cost: 1
downtime_cost: 10
interval_step: 0.2
max_steps: 15
components:
- {name: '1', shape_rate: 1, scale: 0.5, limit: 2, preventive_cost: 10, corrective_cost: 70}
- {name: '2', shape_rate: 1, scale: 0.3333333333333333, limit: 2, preventive_cost: 10, corrective_cost: 70}
- {name: '3', shape_rate: 1, scale: 0.25, limit: 2, preventive_cost: 10, corrective_cost: 70}
- {name: '4', shape_rate: 1, scale: 0.16666666666666666, limit: 2, preventive_cost: 10, corrective_cost: 70}

# Components in series whose wear shows only at inspections. Try it with: overhaul compare THIS_FILE
kind: inspection
name: my conveyor
time_unit: months
levels: auto          # refines the grid of wear until it no longer matters; 12 means new, ten equal bins, and failed
setup_cost: 30        # once for each visit that replaces anything
inspection_cost: 2
downtime_cost: 40     # per month, from the first failure to the next inspection
interval_step: 0.5    # the next inspection is 1 to max_steps of these away
max_steps: 24
components:           # wear over t months is gamma with shape shape_rate * t; its mean is shape_rate * scale * t
- {name: belt, shape_rate: 2, scale: 1, limit: 25, preventive_cost: 40, corrective_cost: 120}
- {name: drum, shape_rate: 1, scale: 0.5, limit: 8, preventive_cost: 25, corrective_cost: 90}

# Two critical units in series, after Shahanaghi, Babaei and Bakhsha. The jumps, costs and cap are the paper's. It gives
# no durations and no effect of maintenance, and with its hazard slope of 0.3 no policy meets the cap; those are ours.
kind: chance-constrained
name: Critical pair
max_failure_probability: 0.2
intervals: [1]
costs: {maintenance: 1, replacement: 4, maintenance_setup: 0.2, replacement_setup: 0.5, downtime: 16}
durations: {inspection: 0.01, maintenance: 0.05, replacement: 0.1}
thresholds: {maintain_from: 2, replace_from: 4}   # the paper's pick, scored beside the optimum
units:
- {name: '1', jump: 0.2, jump_rate: 10, max_wear: 8, hazard_slope: 0.03, maintenance_keeps: 0.5}
- {name: '2', jump: 0.2, jump_rate: 10, max_wear: 8, hazard_slope: 0.03, maintenance_keeps: 0.5}

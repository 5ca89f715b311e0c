# The cheapest maintenance that keeps the risk of failure under a cap. Try it with: overhaul compare THIS_FILE
kind: chance-constrained
name: my compressor
time_unit: months
max_failure_probability: 0.06   # the long-run mean chance of failing between two inspections
intervals: [1, 2]               # the times between inspections to choose one from
costs: {maintenance: 2, replacement: 7, maintenance_setup: 1, replacement_setup: 2, downtime: 20}
durations: {inspection: 0.02, maintenance: 0.05, replacement: 0.1}   # means; each is priced at "downtime"
units:
- name: rotor
  jump: 0.5               # wear comes in jumps of this size
  jump_rate: 1.5          # jumps a month
  max_wear: 8             # replacement is forced here
  hazard_slope: 0.01      # the hazard is hazard_base + hazard_slope * wear
  maintenance_keeps: 0.4  # the share of wear that maintenance leaves
- {name: valve, jump: 0.5, jump_rate: 1, max_wear: 6, hazard_slope: 0.012, hazard_base: 0.002, maintenance_keeps: 0.5}

# To score a rule of your own:
# thresholds: {maintain_from: 2, replace_from: 5, interval: 1}

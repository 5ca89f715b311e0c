# What the simple inspection strategies lose as the setup cost grows.
name: Inspection strategies by setup cost
models: [../inspection.yaml]
set: {levels: 8}
vary: {setup_cost: [1, 20, 40, 80]}
methods: [lp, policy-iteration, corrective-only, periodic-preventive, periodic-opportunistic, monotone]

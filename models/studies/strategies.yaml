name: What simple strategies lose against the optimum
families:
- {kind: wear, count: 70}
- {kind: inspection, count: 70}
- {kind: opportunistic, count: 70}
methods:
- run-to-limit
- replace-both
- fixed-limits
- corrective-only
- periodic-preventive
- periodic-opportunistic
- monotone
- failed-only
- thresholds
- control-limits
- access-thresholds
- two-limits
- greedy
- rollout

# The published figures come from the authors' own logs in their repositories, and not from their papers' tables:
# thaiman9495/MADRL_for_optimizing_maintenance_decisions at c8a97ad, for eleven components, and
# thaiman9495/DRL_for_optimizing_mainteannce_decisions at b531575, for fifteen.
name: Two deep reinforcement learning benchmarks, solved exactly
models: [../nguyen-11.yaml, ../nguyen-15.yaml]
methods: [value-iteration, failed-only, action-thresholds, two-limits]
published:
- source: "Nguyen and Do, from their logs in thaiman9495/MADRL_for_optimizing_maintenance_decisions at c8a97ad on GitHub"
  figure: "the cost per period of Branching WQMIX on 11 components"
  value: 278.5
  model: ../nguyen-11.yaml
  field: value
  excess: true
  reason: "Ours is the optimum. Theirs is the mean of the last 10% of checkpoints in 27.5 hours of training; the best checkpoint, 270.0, is biased low by noise of about 3"
- source: "Nguyen and Do, from their logs in thaiman9495/MADRL_for_optimizing_maintenance_decisions at c8a97ad on GitHub"
  figure: "the cost per period of BDQ on 11 components"
  value: 282.8
  model: ../nguyen-11.yaml
  field: value
  excess: true
  reason: "Ours is the optimum. Theirs is the mean of the last 10% of checkpoints; the best checkpoint, 272.9, is biased low by noise of about 3"
- source: "Nguyen and Do, from their logs in thaiman9495/MADRL_for_optimizing_maintenance_decisions at c8a97ad on GitHub"
  figure: "the cost per period of WQMIX on 11 components"
  value: 329.0
  model: ../nguyen-11.yaml
  field: value
  excess: true
  reason: "Ours is the optimum. Theirs is the mean of the last 10% of checkpoints; the best checkpoint, 319.4, is biased low by noise of about 3"
- source: "Nguyen and Do, from their logs in thaiman9495/MADRL_for_optimizing_maintenance_decisions at c8a97ad on GitHub"
  figure: "the cost per period of genetic thresholds on 11 components"
  value: 347.6
  model: ../nguyen-11.yaml
  field: value
  excess: true
  reason: "Ours is the optimum. Theirs is a simulated cost of the policy in models/thresholds.py"
- source: "Nguyen and Do, from their logs in thaiman9495/DRL_for_optimizing_mainteannce_decisions at b531575 on GitHub"
  figure: "the cost per period of VDN on 15 components"
  value: 424.3
  model: ../nguyen-15.yaml
  field: value
  excess: true
  reason: "Ours is the optimum. Theirs is the mean of the last 10% of checkpoints in 43 hours of training; the best checkpoint, 412.4, is biased low by noise of about 3"

# Each published figure is set beside ours on the measure that it was published on. The k-out-of-4 bounds are for all
# time, at a discount of 0.8, but those policies were scored on the first 20 periods only. The k-out-of-5 agents were
# scored on the models' 50 periods. Ours come from the usual amount of work, so they repeat on any machine.
name: Nine k-out-of-n benchmarks with hidden condition
published:
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's lower bound on 1 out of 4"
  value: 43.67
  model: ../k-out-of-n/imprl-1-of-4.yaml
  field: lower_bound
  reason: "Theirs took six hours. Ours uses the independence of the members"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's upper bound on 1 out of 4"
  value: 51.82
  model: ../k-out-of-n/imprl-1-of-4.yaml
  field: upper_bound
  reason: "Ours is the exact cost of our policy"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of SARSOP's policy on 1 out of 4"
  value: 50.41
  model: ../k-out-of-n/imprl-1-of-4.yaml
  periods: 20
  field: value
  reason: "Theirs is simulated, to ± 0.10. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of the best agent on 1 out of 4"
  value: 50.81
  model: ../k-out-of-n/imprl-1-of-4.yaml
  periods: 20
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 0.10. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of their heuristic on 1 out of 4"
  value: 70.19
  model: ../k-out-of-n/imprl-1-of-4.yaml
  periods: 20
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's lower bound on 2 out of 4"
  value: 113.19
  model: ../k-out-of-n/imprl-2-of-4.yaml
  field: lower_bound
  reason: "Theirs took six hours. Ours uses the independence of the members"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's upper bound on 2 out of 4"
  value: 141.76
  model: ../k-out-of-n/imprl-2-of-4.yaml
  field: upper_bound
  reason: "Ours is the exact cost of our policy"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of SARSOP's policy on 2 out of 4"
  value: 138.59
  model: ../k-out-of-n/imprl-2-of-4.yaml
  periods: 20
  field: value
  reason: "Theirs is simulated, to ± 0.34. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of the best agent on 2 out of 4"
  value: 141.70
  model: ../k-out-of-n/imprl-2-of-4.yaml
  periods: 20
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 0.22. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of their heuristic on 2 out of 4"
  value: 159.32
  model: ../k-out-of-n/imprl-2-of-4.yaml
  periods: 20
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's lower bound on 3 out of 4"
  value: 272.84
  model: ../k-out-of-n/imprl-3-of-4.yaml
  field: lower_bound
  reason: "Theirs took six hours. Ours uses the independence of the members"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's upper bound on 3 out of 4"
  value: 309.06
  model: ../k-out-of-n/imprl-3-of-4.yaml
  field: upper_bound
  reason: "Ours is the exact cost of our policy"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of SARSOP's policy on 3 out of 4"
  value: 303.93
  model: ../k-out-of-n/imprl-3-of-4.yaml
  periods: 20
  field: value
  reason: "Theirs is simulated, to ± 0.75. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of the best agent on 3 out of 4"
  value: 309.16
  model: ../k-out-of-n/imprl-3-of-4.yaml
  periods: 20
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 0.78. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of their heuristic on 3 out of 4"
  value: 358.51
  model: ../k-out-of-n/imprl-3-of-4.yaml
  periods: 20
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's lower bound on 4 out of 4"
  value: 727.36
  model: ../k-out-of-n/imprl-4-of-4.yaml
  field: lower_bound
  reason: "Theirs took six hours. Ours uses the independence of the members"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "SARSOP's upper bound on 4 out of 4"
  value: 755.52
  model: ../k-out-of-n/imprl-4-of-4.yaml
  field: upper_bound
  reason: "Ours is the exact cost of our policy"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of SARSOP's policy on 4 out of 4"
  value: 747.54
  model: ../k-out-of-n/imprl-4-of-4.yaml
  periods: 20
  field: value
  reason: "Theirs is simulated, to ± 1.62. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of the best agent on 4 out of 4"
  value: 746.64
  model: ../k-out-of-n/imprl-4-of-4.yaml
  periods: 20
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 1.57. Ours is exact"
- source: "Bhustali and others, from prateekbhustali/price-of-decentralization at c2f7b6c on GitHub"
  figure: "the first 20 periods of their heuristic on 4 out of 4"
  value: 913.03
  model: ../k-out-of-n/imprl-4-of-4.yaml
  periods: 20
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of the best agent on 1 out of 5"
  value: 285.6
  model: ../k-out-of-n/imprl-1-of-5.yaml
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 8. Ours is the exact cost of our policy"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the same, beside our lower bound"
  value: 285.6
  model: ../k-out-of-n/imprl-1-of-5.yaml
  field: lower_bound
  reason: "Ours is a cost that no policy can beat"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of their heuristic on 1 out of 5"
  value: 1485.7
  model: ../k-out-of-n/imprl-1-of-5.yaml
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of the best agent on 2 out of 5"
  value: 732.6
  model: ../k-out-of-n/imprl-2-of-5.yaml
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 13. Ours is the exact cost of our policy"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the same, beside our lower bound"
  value: 732.6
  model: ../k-out-of-n/imprl-2-of-5.yaml
  field: lower_bound
  reason: "Ours is a cost that no policy can beat"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of their heuristic on 2 out of 5"
  value: 1498.8
  model: ../k-out-of-n/imprl-2-of-5.yaml
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of the best agent on 3 out of 5"
  value: 1578
  model: ../k-out-of-n/imprl-3-of-5.yaml
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 15. Ours is the exact cost of our policy"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the same, beside our lower bound"
  value: 1578
  model: ../k-out-of-n/imprl-3-of-5.yaml
  field: lower_bound
  reason: "Ours is a cost that no policy can beat"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of their heuristic on 3 out of 5"
  value: 1654.2
  model: ../k-out-of-n/imprl-3-of-5.yaml
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of the best agent on 4 out of 5"
  value: 3384
  model: ../k-out-of-n/imprl-4-of-5.yaml
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 33. Ours is the exact cost of our policy"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the same, beside our lower bound"
  value: 3384
  model: ../k-out-of-n/imprl-4-of-5.yaml
  field: lower_bound
  reason: "Ours is a cost that no policy can beat"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of their heuristic on 4 out of 5"
  value: 3998.4
  model: ../k-out-of-n/imprl-4-of-5.yaml
  field: value
  reason: "Ours is our policy, and not their heuristic"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of the best agent on 5 out of 5"
  value: 12510
  model: ../k-out-of-n/imprl-5-of-5.yaml
  field: value
  excess: true
  reason: "Theirs is simulated, to ± 67. Ours is the exact cost of our policy"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the same, beside our lower bound"
  value: 12510
  model: ../k-out-of-n/imprl-5-of-5.yaml
  field: lower_bound
  reason: "Ours is a cost that no policy can beat"
- source: "Bhustali and others, from omniscientoctopus/optimality-of-decentralization at 5b3e8a5 on GitHub"
  figure: "the cost of their heuristic on 5 out of 5"
  value: 19728
  model: ../k-out-of-n/imprl-5-of-5.yaml
  field: value
  reason: "Ours is our policy, and not their heuristic"

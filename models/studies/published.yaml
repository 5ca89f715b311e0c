# Every figure that the five papers publish, but for their running times, and how to recompute it.
name: Published figures beside ours
published:
- source: Badakhsh et al.
  figure: "Example 1, cost per day of the log"
  value: 11.874
  model: ../gears-1-rates.yaml
  set: {"history": "gears-1-printed.csv"}
  field: history_cost
  reason: "Table 1 as printed seems to have lost three records; with them inferred it is 11.8"
- source: Badakhsh et al.
  figure: "Example 1, cost per day of the policy"
  value: 9.525
  model: ../gears-1-rates.yaml
  field: average_cost
  reason: "Ours is the exact mean over the cycle; the paper does not say how it averaged"
- source: Badakhsh et al.
  figure: "Example 1, saving"
  value: 0.2
  model: ../gears-1-rates.yaml
  set: {"history": "gears-1-completed.csv"}
  field: saving
  reason: "On the log with the three inferred records"
- source: Badakhsh et al.
  figure: "Example 1, error of its tables"
  value: 101
  model: ../gears-1-rates.yaml
  set: {"history": "gears-1-completed.csv"}
  field: history_objective
  reason: "Table 1 as printed seems to have lost three records; this is with them inferred, and without them it is 1466"
- source: Badakhsh et al.
  figure: "Example 1, amplitude"
  value: 3.05
  model: ../gears-1.yaml
  run: annealing-paper
  field: landscape.amplitude
  reason: "The paper states neither its move nor its sample"
- source: Badakhsh et al.
  figure: "Example 1, length of walks"
  value: 8.2
  model: ../gears-1.yaml
  run: annealing-paper
  field: landscape.walk_length
  reason: "The paper states neither its move nor its sample"
- source: Badakhsh et al.
  figure: "Example 1, autocorrelation"
  value: 0.93
  model: ../gears-1.yaml
  run: annealing-paper
  field: landscape.autocorrelation
  reason: "The paper states neither its move nor its sample"
- source: Badakhsh et al.
  figure: "Example 1, starting temperature"
  value: 220
  model: ../gears-1.yaml
  run: annealing-paper
  field: start_temperature
  reason: "Equation 28 is negative as printed, and its sample and move are not stated"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 10 moves and cooling 0.98"
  value: 111.4
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 10, "estimate.cooling": 0.98}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 10 moves and cooling 0.99"
  value: 118.8
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 10, "estimate.cooling": 0.99}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 10 moves and cooling 0.999"
  value: 113.9
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 10, "estimate.cooling": 0.999}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 15 moves and cooling 0.98"
  value: 108.2
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 15, "estimate.cooling": 0.98}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 15 moves and cooling 0.99"
  value: 107.5
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 15, "estimate.cooling": 0.99}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 15 moves and cooling 0.999"
  value: 104.5
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 15, "estimate.cooling": 0.999}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 20 moves and cooling 0.98"
  value: 111.9
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 20, "estimate.cooling": 0.98}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 20 moves and cooling 0.99"
  value: 113.3
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 20, "estimate.cooling": 0.99}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Table 2, mean error at 20 moves and cooling 0.999"
  value: 103.9
  model: ../gears-1.yaml
  set: {"estimate.start_temperature": 220, "estimate.moves_per_temperature": 20, "estimate.cooling": 0.999}
  run: annealing-paper
  seeds: 10
  field: objective
  reason: "Another move, and three inferred records"
- source: Badakhsh et al.
  figure: "Example 2, error of its tables"
  value: 1
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv"}
  field: history_objective
- source: Badakhsh et al.
  figure: "Example 2, cost per day of the log"
  value: 25.44
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv"}
  field: history_cost
- source: Badakhsh et al.
  figure: "Example 2, cost per day of the policy"
  value: 16.7
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv"}
  field: average_cost
- source: Badakhsh et al.
  figure: "Example 2, saving"
  value: 0.34
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv"}
  field: saving
- source: Badakhsh et al.
  figure: "Example 2 at joint cost 350, cost per day of the log"
  value: 25
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv", "joint_cost": 350}
  field: history_cost
- source: Badakhsh et al.
  figure: "Example 2 at joint cost 350, cost per day of the policy"
  value: 15.66
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv", "joint_cost": 350}
  field: average_cost
  reason: "The 30-day cycle costs 100 + 350; the paper does not say how it averaged"
- source: Badakhsh et al.
  figure: "Example 2 at joint cost 350, saving"
  value: 0.37
  model: ../gears-rates.yaml
  set: {"history": "gears-2.csv", "joint_cost": 350}
  field: saving
  reason: "Follows from the row above"
- source: Zhang et al.
  figure: Setup cost 1
  value: 19.4894
  model: ../inspection.yaml
  field: value
- source: Zhang et al.
  figure: "Setup cost 1, the monotone strategy"
  value: 19.5157
  model: ../inspection.yaml
  run: heuristics
  field: monotone.value
- source: Zhang et al.
  figure: "Setup cost 1, action at levels 9 and 7"
  value: inspect again
  model: ../inspection.yaml
  at: "9,7"
  field: at.action
- source: Zhang et al.
  figure: Setup cost 20
  value: 17.3396
  model: ../inspection.yaml
  set: {"setup_cost": 20, "components.0.preventive_cost": 20, "components.0.corrective_cost": 80, "components.1.preventive_cost": 20, "components.1.corrective_cost": 80}
  field: value
- source: Zhang et al.
  figure: Setup cost 30
  value: 15.4537
  model: ../inspection.yaml
  set: {"setup_cost": 30, "components.0.preventive_cost": 10, "components.0.corrective_cost": 70, "components.1.preventive_cost": 10, "components.1.corrective_cost": 70}
  field: value
- source: Zhang et al.
  figure: "Unequal wear, setup cost 20"
  value: 21.4651
  model: ../inspection.yaml
  set: {"setup_cost": 20, "components.0.preventive_cost": 30, "components.0.corrective_cost": 80, "components.1.preventive_cost": 30, "components.1.corrective_cost": 80, "components.0.scale": 0.5, "components.1.scale": 0.16666666666666666}
  field: value
- source: Zhang et al.
  figure: "Unequal wear, setup cost 47"
  value: 18.5801
  model: ../inspection.yaml
  set: {"setup_cost": 47, "components.0.preventive_cost": 3, "components.0.corrective_cost": 53, "components.1.preventive_cost": 3, "components.1.corrective_cost": 53, "components.0.scale": 0.5, "components.1.scale": 0.16666666666666666}
  field: value
- source: Zhang et al.
  figure: Simulated cost at 22 levels
  value: 15.6524
  model: ../inspection.yaml
  set: {"setup_cost": 30, "components.0.preventive_cost": 10, "components.0.corrective_cost": 70, "components.1.preventive_cost": 10, "components.1.corrective_cost": 70, "levels": 22}
  run: simulation
  field: mean
  reason: "Sampling error of both, about 0.02 each"
- source: Zhang et al.
  figure: Simulated cost at 32 levels
  value: 15.6398
  model: ../inspection.yaml
  set: {"setup_cost": 30, "components.0.preventive_cost": 10, "components.0.corrective_cost": 70, "components.1.preventive_cost": 10, "components.1.corrective_cost": 70, "levels": 32}
  run: simulation
  field: mean
  reason: "Sampling error of both, about 0.02 each"
- source: L'Ecuyer and Haurie
  figure: Optimal cost
  value: 32.2
  model: ../engine.yaml
  field: value
- source: L'Ecuyer and Haurie
  figure: Failed only
  value: 33.7
  model: ../engine.yaml
  run: heuristics
  field: failed-only.value
  reason: "The paper computed its costs to 0.1"
- source: L'Ecuyer and Haurie
  figure: "Failed only, gap"
  value: 0.045
  model: ../engine.yaml
  run: heuristics
  field: failed-only.gap
  reason: "The paper computed its costs to 0.1"
- source: L'Ecuyer and Haurie
  figure: Best single thresholds
  value: 33.2
  model: ../engine.yaml
  run: heuristics
  field: thresholds.value
  reason: "Its thresholds 6 and 6 cost 33.0799; 6 and 7 do better"
- source: L'Ecuyer and Haurie
  figure: "Best single thresholds, gap"
  value: 0.03
  model: ../engine.yaml
  run: heuristics
  field: thresholds.gap
  reason: "As above"
- source: L'Ecuyer and Haurie
  figure: "Action at failed, 1, 6, 6"
  value: "replace 1, 3 and 4"
  model: ../engine.yaml
  at: "failed,1,6,6"
  field: at.action
- source: L'Ecuyer and Haurie
  figure: "Action at failed, 6, 6, 6"
  value: replace 1
  model: ../engine.yaml
  at: "failed,6,6,6"
  field: at.action
- source: L'Ecuyer and Haurie
  figure: "Action at failed, 7, 6, 6"
  value: replace all
  model: ../engine.yaml
  at: "failed,7,6,6"
  field: at.action
- source: L'Ecuyer and Haurie
  figure: "Action at 1, 1, 6, failed"
  value: replace 3 and 4
  model: ../engine.yaml
  at: "1,1,6,failed"
  field: at.action
- source: L'Ecuyer and Haurie
  figure: "Action at 6, 6, 6, failed"
  value: replace 4
  model: ../engine.yaml
  at: "6,6,6,failed"
  field: at.action
- source: L'Ecuyer and Haurie
  figure: "Action at 7, 7, 6, failed"
  value: replace all
  model: ../engine.yaml
  at: "7,7,6,failed"
  field: at.action
- source: L'Ecuyer and Haurie
  figure: "Action at 7, 6, 1, failed"
  value: "replace 1, 2 and 4"
  model: ../engine.yaml
  at: "7,6,1,failed"
  field: at.action
- source: Shahanaghi et al.
  figure: "Risk of the rule (2, 4, 1)"
  value: 0.12
  model: ../critical-pair.yaml
  set: {"units.0.hazard_slope": 0.3, "units.1.hazard_slope": 0.3}
  field: thresholds_failure_probability
  reason: "With its hazard slope of 0.3 no policy gets below 0.688; it also omits the effect of maintenance"
- source: Shahanaghi et al.
  figure: Best maintenance threshold
  value: 2
  model: ../critical-pair.yaml
  run: heuristics
  field: best-thresholds.parameters.maintain_from
  reason: "On our instance, with slope 0.03 and our own durations"
- source: Shahanaghi et al.
  figure: Best replacement threshold
  value: 4
  model: ../critical-pair.yaml
  run: heuristics
  field: best-thresholds.parameters.replace_from
  reason: "On our instance, with slope 0.03 and our own durations; it tried only 2, 4, 6 and 8"
- source: Hamidi et al.
  figure: Best age
  value: 0.85
  model: ../one-cycle.yaml
  field: age
- source: Hamidi et al.
  figure: Cost per month
  value: -195.47
  model: ../one-cycle.yaml
  field: value

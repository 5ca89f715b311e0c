# Logs are drawn from known random wear. The rule estimated from each is then scored on that wear.
# Only the smooth and the step shapes are of forms that the likelihood fits. The allowance for other forms was set on
# seeds 1 and 3, and the search for steps and for ages was tried there, so other seeds test them here. The step
# surface and the check of fit on the wider family were prompted by the step logs of seed 5, so those are not a
# wholly fresh test.
name: What a rule estimated from a log saves, and what it promised
families:
- {kind: noisy-log, count: 40, seed: 5, shapes: [smooth, additive, step, ragged], records: [30, 120]}
- {kind: noisy-log, count: 10, seed: 5, shapes: step, records: 480}   # a wrong form shows most in a long log
- {kind: noisy-log, count: 40, seed: 4, shapes: independent, records: 120}
set: {estimate.evaluations: 1000000}   # each run has one thread, so the annealing gets less than its usual budget
methods: [age-rule, tables-policy, run-to-limit]

# Logs are drawn from known random wear. The policy estimated from each is then scored on that wear.
# Only the smooth shape is of the form that the likelihood fits. The allowance for that was set on seeds 1 and 3,
# so other seeds test it here. The check of fit on the wider family was prompted by one of these logs (step-seed5-7
# at 120 records), so that log is no fresh test of it.
name: What a policy estimated from a log saves, and what it promised
families:
- {kind: noisy-log, count: 40, seed: 5, shapes: [smooth, additive, step, ragged], records: [30, 120, 480]}
- {kind: noisy-log, count: 40, seed: 4, shapes: independent, records: 120}
set: {estimate.evaluations: 1000000}   # each run has one thread, so the annealing gets less than its usual budget
methods: [likelihood-policy, tables-policy, run-to-limit]

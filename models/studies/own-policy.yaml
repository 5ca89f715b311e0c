# For a policy of your own: overhaul study models/studies/own-policy.yaml --command 'mine=python3 models/age-seven.py'
name: The engine's strategies by setup cost
models: [../engine.yaml]
vary: {setup_cost: [0, 1, 2, 4, 8, 16]}
methods: [policy-iteration, failed-only, thresholds, two-limits]

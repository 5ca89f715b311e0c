name: The linear program against policy iteration and value iteration
models: [../*-rates.yaml, ../inspection.yaml, ../engine.yaml, ../pumps.yaml, ../machine.yaml, ../critical-pair.yaml]
families:
- {kind: wear, count: 2}
- {kind: inspection, count: 2}
- {kind: opportunistic, count: 2}
- {kind: mdp, count: 2, size: 200}
methods: [lp, policy-iteration, value-iteration]

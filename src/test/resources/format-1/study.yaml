models: [fitted.yaml]
vary: {joint_cost: [6]}
methods: [value-iteration, fixed-limits]

# Each model is small enough to solve, so the relaxation's bounds can be held against its optimum.
name: Whether the relaxation's bounds hold, and how near they lie
families:
- {kind: opportunistic, count: 60, size: 4, seed: 5}
- {kind: plant, count: 25, size: 4, seed: 6}
- {kind: plant, count: 15, size: 6, seed: 7}
methods: [policy-iteration, relaxation]
time_limit: 4   # where that cuts a run short, its bounds are as valid, but a little wider

# Each model is small enough to solve, and four in five are awkward for a simulation in some way.
name: Whether each kind of interval holds as often as it says
families:
- {kind: awkward, count: 1250, seed: 1}
methods: [intervals]

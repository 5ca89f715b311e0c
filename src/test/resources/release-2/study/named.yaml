name: Stored by release 2, with its methods named
families:
- {kind: plant, count: 1, size: 2}
- {kind: wear-log, count: 1, size: 1, records: 6}
methods: [policy-iteration, relaxation, two-limits, greedy, annealing, enumeration, tables-policy]

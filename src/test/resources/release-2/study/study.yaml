name: Stored by release 2
families:
- {kind: opportunistic, count: 1, size: 2}
- {kind: system, count: 1, size: 1}
- {kind: wear, count: 1, size: 2}

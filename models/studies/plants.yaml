name: The proven gap and the time, from 5 to 100 components
families:
- {kind: plant, count: 1, size: 100}
- {kind: plant, count: 1, size: 50}
- {kind: plant, count: 1, size: 20}
- {kind: plant, count: 1, size: 10}
- {kind: plant, count: 1, size: 5}
methods: [relaxation]

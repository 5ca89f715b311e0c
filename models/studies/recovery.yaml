# Logs are replayed from known tables. The policy estimated from each is then scored on the true tables.
name: What the recommended policy loses, by length of log
families:
- {kind: wear-log, count: 30, size: 3, records: [3, 6, 12, 24, 48]}
set: {estimate.evaluations: 1000000}
methods: [recommended-policy, run-to-limit]

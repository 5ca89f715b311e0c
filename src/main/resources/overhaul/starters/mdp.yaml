# Any finite Markov or semi-Markov process. Try it with: overhaul compare THIS_FILE
kind: mdp
name: my machine
discount: 0.95        # per unit of duration; or "criterion: average"
start: good           # the default is the first state
# A larger table is better kept in a CSV file with the same columns: "transitions: machine.csv".
transitions:          # cost and duration (default 1) belong to the action, and repeat on each of its rows
- {state: good, action: run, cost: 0, next_state: good, probability: 0.8}
- {state: good, action: run, cost: 0, next_state: worn, probability: 0.2}
- {state: worn, action: run, cost: 1, next_state: worn, probability: 0.7}
- {state: worn, action: run, cost: 1, next_state: broken, probability: 0.3}
- {state: worn, action: repair, cost: 6, next_state: good, probability: 1}
- {state: broken, action: replace, cost: 20, duration: 2, next_state: good, probability: 1}

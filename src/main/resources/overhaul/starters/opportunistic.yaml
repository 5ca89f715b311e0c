# Components that share the cost of an intervention. Try it with: overhaul compare THIS_FILE
kind: opportunistic
name: my pump
time_unit: months
discount: 0.98            # or "criterion: average"; add "horizon: 24" to plan that many months only
setup_cost: 20            # once for each visit that replaces anything
replace_failed: required  # or optional
needed: 3                 # with fewer working, each month costs system_failure_cost
system_failure_cost: 100
components:
- name: seal
  cost: 5
  removal_cost: 2         # paid whenever it comes out
  behind: [impeller]      # what must come out first
  age_limit: 6            # certain to fail after age 5
  hazard: [0.01, 0.02, 0.05, 0.1, 0.2]   # the chance of failing at each earlier age; or one number
- name: bearing
  cost: 12
  corrective_cost: 30     # once it has failed; the default is its cost
  age_limit: 10
  hazard: 0.03
- name: impeller
  cost: 40
  removal_cost: 8
  transitions:            # between condition levels in a month: the first is new, the last is failed
  - [0.9, 0.09, 0.01, 0]
  - [0, 0.85, 0.12, 0.03]
  - [0, 0, 0.7, 0.3]
  - [0, 0, 0, 1]

# The modular engine of L'Ecuyer and Haurie. Module 4 must come out to reach 3, and 3 to reach 1 or 2.
kind: opportunistic
name: Modular engine
discount: 0.9
components:           # each fails with probability "hazard" a period, and for certain after age 7
- {name: '1', cost: 3, removal_cost: 0.5, age_limit: 8, hazard: 0.1, behind: ['3']}
- {name: '2', cost: 2, removal_cost: 1.5, age_limit: 8, hazard: 0.1, behind: ['3']}
- {name: '3', cost: 2, removal_cost: 1, age_limit: 8, hazard: 0.08, behind: ['4']}
- {name: '4', cost: 3, removal_cost: 4, age_limit: 8, hazard: 0.08}

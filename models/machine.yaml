# A machine that is run, repaired or replaced; repairs take time. Any finite process can be given as such a table.
kind: mdp
name: One machine
time_unit: weeks
criterion: average
transitions: machine.csv

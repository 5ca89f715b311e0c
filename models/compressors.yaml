# The log is simulated, with (age / 700)^1.9 failures expected by each age.
kind: age
name: Compressors
time_unit: days
minimal_repair: {cost: 900, data: compressors.csv}
preventive_cost: 8000

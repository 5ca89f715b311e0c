# One unit, replaced on failure or at a fixed age. Try it with: overhaul compare THIS_FILE
kind: age
name: my bearing
time_unit: months
criterion: average          # or one-cycle, or discounted
discount_rate: 0.005        # continuous; with it the discounted objective is shown too
lifetime: {distribution: weibull, shape: 2.5, scale: 36}   # or fit one: {data: lives.csv}
failure_cost: 2400
preventive_cost: 450
failure_duration: 0.2
preventive_duration: 0.05
minimal_repair: {cost: 40, shape: 1.5, scale: 12}     # (age / scale)^shape small repairs by each age
output: {form: exponential, initial: 30, decay: 0.01}  # what it earns a month; or constant, linear or table

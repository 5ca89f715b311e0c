# Two parts that wear each other. Try it with: overhaul compare THIS_FILE
kind: wear
name: my gears
time_unit: days
discount: 0.99      # what a cost is worth one day later; or write "criterion: average"
joint_cost: 350     # replacing both at once; the default is the sum
dispersion: 0       # above 0, each day's wear is random, with this many times its mean as variance
parts:
- name: pinion
  limit: 60         # a new part has wear 1, and must be replaced at this wear
  cost: 100
  rates:            # wear gained a day; rows: thirds of the pinion's wear, columns: thirds of the wheel's
  - [1, 2, 4]
  - [2, 3, 6]
  - [4, 6, 9]
- name: wheel
  limit: 60
  cost: 300
  rates:            # the same rows and columns
  - [1, 1, 3]
  - [2, 3, 5]
  - [5, 7, 9]

# If you do not know the rates, remove them and the dispersion, and name a log with the columns part and time (or date):
# history: replacements.csv

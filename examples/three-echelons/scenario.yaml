# A synthetic case: a depot, an air station with a shop, and the units that fly.
items: items.csv
mttr_days: 0.1
target: 0.9
compare: protection
protection: 0.9

sites:
  - name: depot
    echelon: depot
    repair_days: 60
    scrap_rate: 0.05
    procurement_days: 270

  - name: air station
    parent: depot
    echelon: intermediate
    resupply_days: 20
    repair_days: 8
    bcm_rate: 0.2

  - name: squadron
    parent: air station
    resupply_days: 1
    systems: 12

  - name: detachment
    parent: air station
    locations: 4
    resupply_days: 12
    systems: 2
    operating_level: 1.5

# McDonell's benchmark: one helicopter on a ship without a shop.
items: items.csv
resupply_days: 17.5
mttr_days: 0.062
target: 0.824

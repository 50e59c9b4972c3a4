# Figure 3 of Parsons (1989): part 4 on three aircraft types, with three levels of sub-parts.
items: figure-3-items.csv
indenture: figure-3-indenture.csv
horizon_days: 90

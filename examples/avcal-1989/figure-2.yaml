# Figure 2 of Parsons (1989): 1,000 sorties of one aircraft type, one assembly and two sub-parts.
# Repairs take no time, so the number of days has no effect on the expected values.
items: figure-2-items.csv
indenture: figure-2-indenture.csv
horizon_days: 90

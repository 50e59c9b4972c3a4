# Figure 3 with a stock list of our own, and with no limit on its sub-parts.
items: figure-3-items.csv
indenture: figure-3-indenture.csv
sortie_days: 90
horizon_days: [60, 90]
stock: more-sub-parts.csv
scenarios: [STOCK, MORE-SUB-PARTS, STOCK+C, STOCK+R+C]
tolerated: 1
replications: 2000

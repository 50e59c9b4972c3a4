# Hase's simulation of eight months, with his sensitivity and cost analysis.
stock: 3
unit_price: 118000
days: 240
warm_up_days: 30

demand:
  distribution: geometric
  mean: 0.4894
  # His program turns a draw of 4 into 2, and a greater one into 3.
  replace: {4: 2}
  cap: 3
  # Days with each demand, from table 3. Its last bin is split so that the failures total 120.
  observed: {0: 159, 1: 62, 2: 16, 3: 6, 4: 2}
turnaround:
  distribution: geometric
  mean_days: 4.35
bcm_rate: 0.02521
bcm_delay_days: 30

# Table 2: what holding each phase to a day would take off the mean of 114 turnarounds.
options:
  processing:
    days_saved: 1.01
  awaiting_parts:
    days_saved: 0.81
    cost: 140427 # three more platform assemblies

sweep:
  stock: [3, 4, 5, 6]
  turnaround_days:
    [9.01, 8.51, 8, 7.5, 6.99, 6.5, 6.01, 5.5, 5, 4.49, 4.35, 3.99, 3.5, 2.99, 2.5, 1.98, 1.51, 1.01]

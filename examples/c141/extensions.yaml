# The same airlift with what Carolan left for later. The added values are illustrative, not his.
parts: parts.csv
bases: bases.csv
transit_hours: transit-hours.csv
aircraft: aircraft.csv
sorties: sorties.csv

horizon_hours: 720
lateral_delay_hours: 72
order_ship_days: 7
depot:
  stock: kit
  repair_capacity: 40
  condemnation_probability: 0.05
  procurement_days: 90
cannibalization:
  threshold_hours: 48
  breakage_probability: 0.05
central_repair:
  base: RJTY
  delay_hours: 12

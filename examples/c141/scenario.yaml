# Thirty days of C-141 airlift in the Pacific (Carolan 1986). README.md gives the source.
parts: parts.csv
bases: bases.csv
transit_hours: transit-hours.csv
aircraft: aircraft.csv
sorties: sorties.csv

horizon_hours: 720
taxi_hours: 0.25
lateral_delay_hours: 24
order_ship_days: 7
depot:
  stock: kit
  ship_hours: 48

# The levels that --experiment combines.
experiment:
  lateral_delay_hours: [none, 24, 72]
  order_ship_days: [7, 15]
  depot_stock: [kit, unlimited]

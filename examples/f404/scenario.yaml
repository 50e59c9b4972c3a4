# F404 engine maintenance for the F/A-18 fleet, in 1994 dollars. See README.md for the source.
aircraft_type: F/A-18
aircraft: 595
flight_hours_per_aircraft: 382
hours_per_flight: 1.41
components: components.csv
material_basis: removal
# The study's MTBO counts shop work that removes nothing, so it draws no spares.
spares_demand: unscheduled_removals

rates:
  labor_rate: 19.55
  burden: 0.30
  holding_rate: 0.22
  discount_rate: 0.07
  inflation_rate: 0.024
  # At a dollar each, the cost of interruptions is their number.
  cancellation_cost: 1
  air_turnback_cost: 1

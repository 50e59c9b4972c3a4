# The same forecast computed from the service lives, without the report's rounding of the MTBURs.
aircraft_type: F/A-18
aircraft: 218
flight_hours_per_aircraft: 382
hours_per_flight: 1.41
components: components.csv
material_basis: removal
spares_demand: unscheduled_removals

rates:
  labor_rate: 19.55
  burden: 0.30
  holding_rate: 0.22
  discount_rate: 0.07
  inflation_rate: 0.024
  cancellation_cost: 1
  air_turnback_cost: 1

proposal:
  life_changes: life-changes.csv

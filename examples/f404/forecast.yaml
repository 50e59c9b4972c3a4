# The material forecast for the 218 aircraft that one shop supports, with the MTBURs of table 5.3.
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
  changes:
    - {asn: 27-41-000-000, set: {mtbur: 458}}
    - {asn: 27-42-000-000, set: {mtbur: 655}}
    - {asn: 27-44-000-000, set: {mtbur: 673}}
    - {asn: 27-45-000-000, set: {mtbur: 421}}

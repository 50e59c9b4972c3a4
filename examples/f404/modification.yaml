# A modification that triples the spray bar's life. The modification and the route are invented.
aircraft_type: F/A-18
aircraft: 218
flight_hours_per_aircraft: 382
hours_per_flight: 1.41
components: components.csv
route: route.csv
within: 27-46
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
  one_off_cost: 750000
  one_off_cost_per_aircraft: 4000
  changes:
    - asn: 27-46-V00-000
      scale: {mtbur: 3, mtbo: 3}
      set: {price: 1400}

title: Dependability cost
topics: [cost]
lead: Dependability cost in dollars a year, unless a figure says otherwise. The notes give the assumptions.
figures: [total_cost, cost_per_flight_hour, forecast_cost, annual_saving, net_present_value, payback_years]
panels:
  - rows: comparison
    title: Baseline and proposal
    about: Dollars a year.
    shown: 20
    formats: {cost: words, difference: dollars}
  - rows: changes
    title: What the proposal changes
    formats: {difference: dollars}
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key, asn], y: [difference], unit: Dollars a year}
  - rows: drivers
    title: Cost drivers
    about: The fewest components that make the chosen share of the dependability cost. The line is their running share.
    wide: true
    chart: {kind: pareto, label: [nomenclature, part_key, asn, aircraft_type], y: [total_cost], running: cumulative_share, unit: Dollars a year}
  - rows: elements
    title: Cost by element
    chart: {kind: bars, label: [element], y: [total_cost], sorted: true, unit: Dollars a year}
  - rows: forecast
    title: Forecast for the planned flying
    chart: {kind: bars, label: [element], y: [total_cost], sorted: true, unit: Dollars}
  - rows: trend
    title: Cost per flight hour
    choose: [aircraft_type]
    chart: {kind: lines, x: month, y: [cost_per_flight_hour], unit: Dollars}

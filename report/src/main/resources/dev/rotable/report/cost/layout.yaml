title: Cost
topics: [cost]
needs: MAFs with man_hours, and flight hours
panels:
  - rows: drivers
    variants: {aircraft_type: drivers_by_type}
    title: Cost drivers
    about: >-
      Components by dependability cost a year, the dearest first. The line is their running share of
      the total. The rates behind all costs are under Method.
    wide: true
    limit: 200
    chart:
      {kind: pareto, label: [nomenclature, part_key, aircraft_type, wuc], y: [annual_cost],
       running: cumulative_share, unit: Dollars a year}
  - rows: elements
    title: Cost by element
    about: A year at the average pace of flying. Spares is the cost of holding them.
    limit: 1000
    totals: [annual_cost, annual_labor_cost, annual_material_cost]
    chart: {kind: bars, label: [element], y: [annual_cost], sorted: true, unit: Dollars a year}
  - rows: wucs
    title: Cost by WUC
    about: Choose a code, on the chart or in the table, to see the codes within it.
    choose: [aircraft_type]
    drill: {key: wuc, parent: within, when: divides}
    limit: 2500
    chart: {kind: bars, label: [wuc], y: [annual_cost], unit: Dollars a year}
  - rows: months
    title: Cost by month
    about: By the month in which the work was received. A month whose MAFs are missing looks cheap.
    limit: 2000
    chart: {kind: columns, x: month, y: [cost], unit: Dollars}
  - rows: forecast
    title: Forecast for the next twelve months
    about: >-
      At the pace of flying on record, with 90% bounds on what will be spent. The cost command
      forecasts any other plan.
    chart:
      {kind: ranges, label: [aircraft_type], y: [forecast_cost], lower: forecast_lower,
       upper: forecast_upper, top: 20, unit: Dollars}

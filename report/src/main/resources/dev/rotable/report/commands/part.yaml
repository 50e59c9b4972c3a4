title: Part
subject: [nomenclature, part_key]
topics: [causes, reliability, records, cost, spares]
panels:
  - rows: by_month
    with: unscheduled_removals
    title: Removals by month
    about: Counts, not rates. They rise and fall with the flying.
    chart: {kind: columns, x: month, y: [unscheduled_removals], unit: Unscheduled removals}
  - rows: by_month
    without: unscheduled_removals
    title: Failures by month
    about: Counts, not rates. They rise and fall with the flying.
    chart: {kind: columns, x: month, y: [failures], unit: Failures}
  - rows: alert_level
    title: Rate against the alert level
    about: The level is the mean of the twelve monthly rates before, plus k standard deviations.
    choose: [aircraft_type]
    chart: {kind: lines, x: month, y: [rate_per_1000_hours, alert_level], unit: "Per 1,000 unit hours"}
  - rows: survival
    title: Survival on wing
    about: The share of units that last beyond each age (Kaplan-Meier), with its bounds and the Weibull fit.
    chart: {kind: survival, x: hours, y: [survival]}
  - rows: survival
    id: probability
    title: Weibull probability plot
    about: Points on a straight line follow one Weibull law, whose shape is the slope.
    chart: {kind: probability, x: hours, y: [plotting_position]}
  - rows: why
    title: Why it alerted
    about: How the removals of its latest alert differ from those of the twelve months before.
  - rows: forecast
    title: Forecast
    about: Unscheduled removals in the planned flying, with a prediction interval.
  - rows: cost
    title: Cost
    about: Its dependability cost by element, over the whole history and for a year.
  - rows: stock
    title: Stock
    about: The present allowance at each site, beside the recommended one.

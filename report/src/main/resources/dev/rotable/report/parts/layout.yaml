# What opens for one part. A panel's limit is its rows for each part, and its budget those for all.
# The order of each query must start as pack.sql says. A panel without a limit is held whole.
title: Part
panels:
  - rows: story
  - rows: history
    title: History
    about: Units by the month in which the work was received, at all sites.
    limit: 120
    budget: 150000
    wide: true
    folded: true
    chart: {kind: columns, x: month, y: [failures, no_fault_found, cannibalizations], unit: Units}
  - rows: survival
    title: Survival on wing
    about: The share of units that last beyond each age (Kaplan-Meier), with its bounds and the Weibull fit.
    chart: {kind: survival, x: hours, y: [survival]}
    twin:
      id: probability
      title: Weibull probability plot
      about: Points on a straight line follow one Weibull law, whose shape is the slope.
      chart: {kind: probability, x: hours, y: [plotting_position]}
  - rows: rates
    title: Reliability
    limit: 30
    budget: 30000
  - rows: stock
    title: Demand and stock
    limit: 30
    budget: 30000
  - rows: mafs
    title: MAFs
    about: The latest first, each with the file and row that it came from.
    limit: 50
    budget: 30000
  - rows: requisitions
    title: Requisitions
    limit: 20
    budget: 20000

title: Reliability review
subject: [month]
topics: [reliability, coverage, causes, records, cost]
figures: [flight_hours, failures, unscheduled_removals, removals_per_1000_hours, cost]
panels:
  - rows: fleet
    title: The fleet's rates
    about: Rates are unscheduled removals for each 1,000 covered flight hours. The MTBF is in flight hours.
    shown: 30
  - rows: history
    with: removals_per_1000_hours
    title: Removal rate
    about: All types together, month by month.
    chart: {kind: lines, x: month, y: [removals_per_1000_hours], unit: "Per 1,000 covered hours"}
  - rows: history
    id: failure_history
    without: removals_per_1000_hours
    title: Failures by month
    about: Counts, not rates. They rise and fall with the flying.
    chart: {kind: columns, x: month, y: [failures], unit: Failures}
  - rows: history
    id: cost_history
    with: cost
    title: Cost
    about: The dependability cost of each month.
    chart: {kind: columns, x: month, y: [cost], unit: Dollars}
  - rows: alerts
    title: Alerts
    about: >-
      Parts with more unscheduled removals in three months, and systems with more defects, than the rate of the
      twelve months before explains.
    shown: 40
  - rows: removal_changes
    title: Largest changes in removals
    about: Unscheduled removals, in units. A change is no alert, and most are chance.
    wide: false
  - rows: failure_changes
    title: Largest changes in failures
    about: The records have no removals. A change is no alert, and most are chance.
    wide: false
  - rows: cost_changes
    title: Largest changes in cost
    about: Labour and material, by part or else by WUC. The month's total also holds spares.
    wide: false
  - rows: above_alert_level
    title: Above the alert level
    about: >-
      Three-month rates, for each 1,000 unit hours, above the mean of the twelve months before plus k standard
      deviations. Rare parts exceed it by chance, so the largest excesses come first.
  - rows: repeat_defects
    title: Repeat defects
    about: Runs of jobs on one system of one aircraft that reach into this month, the longest first. Jobs of one day may be one inspection's finds.
  - rows: coverage
    title: Coverage
    about: How much of the month both MAFs and flights cover. Any gap comes first.
    shown: 20

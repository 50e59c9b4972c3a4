title: Days without resupply
topics: [avcal]
lead: Maintenance actions that are expected to be awaiting parts at the horizon, in each scenario.
headlines: {rows: summary, label: [site, scenario], value: awp, skip: '+'}
panels:
  - rows: summary
    title: At the horizon
    about: AWP by expected values, then AWP and aircraft down over seeded random runs.
  - rows: projection
    title: Aircraft down without resupply
    about: The median run, and the range that holds nine runs in ten.
    choose: [site, scenario, aircraft_type]
    blank: Whole air wing
    chart: {kind: lines, x: day, y: [down_p50], lower: down_p05, upper: down_p95, unit: Aircraft}
  - rows: air_wing
    title: AWP by scenario
    about: By expected values, which hide chance shortages.
    choose: [site, horizon_days, tolerated]
    largest: horizon_days
    chart: {kind: bars, label: [scenario], y: [awp], unit: Actions awaiting parts}
  - rows: shortfall
    title: Parts that ground aircraft
    choose: [site, scenario, horizon_days]
    largest: horizon_days
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key], y: [awp], unit: Actions awaiting parts}

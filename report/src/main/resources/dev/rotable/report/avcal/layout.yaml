title: AVCAL
topics: [avcal]
needs: removals or requisitions that name a part, and flight hours
panels:
  - rows: endurance
    title: How long each site lasts
    about: >-
      Aircraft down for parts with no resupply and full cannibalization, over seeded random runs. The
      opening stock is the ALLOWANCE where there is a list, else LO. If no record tells a wait for parts,
      LO is only the least stock that would never have run out.
  - rows: projection
    variants: {aircraft_type: projection_by_type}
    title: Aircraft down without resupply
    about: The median run, and the range that holds nine runs in ten.
    choose: [site, scenario]
    limit: 2500
    chart: {kind: lines, x: day, y: [down_p50], lower: down_p05, upper: down_p95, unit: Aircraft}
  - rows: scenarios
    variants: {aircraft_type: scenarios_by_type}
    title: AWP by scenario
    about: >-
      By expected values, which hide chance shortages. LO and HI bound the stock that the site held;
      +R and +C show what ample sub-parts would do.
    choose: [site, horizon_days]
    limit: 2500
    chart: {kind: bars, label: [scenario], y: [awp], unit: Actions awaiting parts}
  - rows: months
    title: Fill rate
    about: The share of the units demanded that were no stockout.
    limit: 3000
    chart: {kind: lines, x: month, y: [fill_rate], series: site, unit: Fill rate}
  - rows: months
    id: backorders
    title: Backorders
    about: Units ordered and not yet received at the end of each month.
    limit: 3000
    chart: {kind: lines, x: month, y: [open_backorders], series: site, unit: Units}
  - rows: grounding
    title: Parts that ground aircraft
    about: The parts behind the AWP at the longest horizon, when each runs out, and what would cover it.
    choose: [scenario]
  - rows: stockouts
    title: Parts that ran out most
    about: Each with its reconstructed level beside its allowance.
    shown: 5

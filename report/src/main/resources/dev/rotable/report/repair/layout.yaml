title: Repair
topics: [repair]
needs: I-level MAFs with a part number
panels:
  - rows: outcomes
    title: What the shop did
    about: Inductions by the month of receipt, and whether they ended in a repair or a BCM.
    limit: 4000
    totals: [inductions, repairs, bcms]
    chart: {kind: columns, x: month, y: [repairs, bcms, still_open], unit: Units}
  - rows: turnaround
    title: Where turnaround goes
    about: Mean days of a closed induction. Time that no record explains counts as in work.
    folded: false
    shown: 5
    chart:
      {kind: bars, label: [site], y: [mean_processing_days, mean_repair_days, mean_awaiting_parts_days],
       unit: Days}
  - rows: parts
    title: Parts that spend most time in repair
    about: Ranked by closed inductions times mean turnaround, which is what ties up spares.
    wide: true
    chart:
      {kind: bars, label: [nomenclature, part_key, site],
       y: [mean_processing_days, mean_repair_days, mean_awaiting_parts_days], unit: Mean days}

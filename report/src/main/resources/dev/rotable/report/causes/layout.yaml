title: Causes
topics: [causes]
needs: unscheduled removals with part numbers, and flight hours or the ages of the units
panels:
  - rows: why
    title: Why parts alerted
    about: How the removals of each part's latest alert differ from those of the twelve months before, beyond chance.
    shown: 5
  - rows: trends
    title: Rising trends
    about: >-
      Parts and systems whose rate has risen over their last 36 months, with $confidence confidence bounds.
      The three-month test misses a slow rise.
    shown: 5
  - rows: system_alerts
    title: Alerts by system
    about: Systems with too many defects in three months for the rate of the twelve before. Each one's latest alert is listed.
    shown: 5
  - rows: lives
    title: Wear-out and infant mortality
    about: >-
      Weibull fits of time on wing, with $confidence confidence bounds on the shape. Those with a pattern come
      first. "Mixed" means that other causes explain the shape. Open a part for its plots and its best replacement age.
  - rows: aircraft
    title: Bad aircraft
    about: Aircraft with more removals of a part, or more defects, than their own hours explain.
    shown: 5
  - rows: units
    title: Bad units
    about: Serial numbers that come off more often than their time on wing, or their peers, explain.
    shown: 5
  - rows: repeats
    title: Repeat defects
    about: Runs of jobs on one system of one aircraft, the latest first. A busy system has some by chance, and jobs of one day may be one inspection's finds.
    shown: 5
  - rows: modifications
    title: Did the modification help?
    about: The MTBF on the same aircraft after a directive, over that before, with $confidence confidence bounds.
    shown: 5
  - rows: forecast
    title: Removals to expect in twelve months
    about: At the planned flying, with $confidence prediction intervals.
    wide: true
    folded: true
    chart: {kind: ranges, label: [nomenclature, part_key, aircraft_type], y: [expected_removals], lower: lower, upper: upper, unit: Unscheduled removals}

title: Lateral resupply
lead: Aircraft that are NMCS in a simulated network of bases, as means over the replications.
figures: [mean_aircraft_nmcs, mission_capable_rate, sorties_flown, lateral_shipments, aircraft, replications]
panels:
  - rows: by_day
    title: Aircraft waiting for parts
    about: Mean aircraft NMCS on each day, with confidence bounds.
    chart: {kind: lines, x: day, y: [mean_aircraft_nmcs], lower: mean_aircraft_nmcs_lower, upper: mean_aircraft_nmcs_upper, unit: Aircraft}
  - rows: benefits
    title: What each measure is worth
    about: Aircraft that it keeps from being NMCS, with confidence bounds.
    chart: {kind: ranges, label: [measure], y: [aircraft_saved], lower: aircraft_saved_lower, upper: aircraft_saved_upper, unit: Aircraft}
  - rows: by_base
    title: By base
    chart: {kind: ranges, label: [base], y: [mean_aircraft_nmcs], lower: mean_aircraft_nmcs_lower, upper: mean_aircraft_nmcs_upper, top: 20, unit: Aircraft NMCS}
  - rows: by_part
    title: By part
    chart: {kind: bars, label: [nomenclature, part], y: [mean_aircraft_nmcs], sorted: true, unit: Aircraft NMCS}
  - rows: treatments
    title: Treatments
    shown: 32
    about: Mean aircraft NMCS under each mix of the factors, with confidence bounds.
    wide: true
    chart: {kind: ranges, y: [mean_aircraft_nmcs], lower: mean_aircraft_nmcs_lower, upper: mean_aircraft_nmcs_upper, top: 32, unit: Aircraft NMCS}
  - {rows: anova, title: Analysis of variance}

title: Reliability
topics: [records, reliability]
needs: MAFs (received_at, and action_taken or reason)
panels:
  - rows: alerts
    title: Alerts
    about: >-
      Parts whose unscheduled removals in three months are too many for the rate of the twelve months
      before. Each part's latest alert is listed.
  - rows: first_seen
    title: Parts first seen in mid-history
    about: >-
      These have no alert, because they may not have flown in the months that they would be compared with.
      Each is either new or newly failing, and installation records would tell which.
    shown: 5
  - rows: part_trend
    title: Removal rate of a part
    about: >-
      Unscheduled removals over rolling three months, with $confidence confidence bounds. Parts with an alert come
      first, then those that fail most.
    choose: [part]
    limit: 2000
    chart:
      {kind: lines, x: month, y: [removals_per_1000_hours], lower: removals_lower, upper: removals_upper,
       unit: "Removals per 1,000 unit hours"}
  - rows: fleet_trend
    variants: {site: fleet_trend_by_site}
    title: MTBF of an aircraft type
    about: Flight hours between failures of any part, over rolling three months, with $confidence confidence bounds.
    choose: [aircraft_type]
    limit: 3000
    chart: {kind: lines, x: month, y: [mtbf], lower: mtbf_lower, upper: mtbf_upper, unit: Flight hours}
  - rows: degraders
    variants: {site: degraders_by_site}
    title: Top degraders
    about: The parts that failed most in the whole period. MTBF and its $confidence confidence bounds are in unit hours.
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key, aircraft_type], y: [failures, no_fault_found], unit: Units}
  - rows: unrated
    variants: {site: unrated_by_site, aircraft_type: unrated_by_site}
    title: Parts that fail most
    about: Counts only. Without flight hours there is no MTBF, and a part that is fitted more often ranks higher.
    wide: true
    chart: {kind: bars, label: [nomenclature, part_key], y: [failures, no_fault_found], sorted: true, unit: Units}
  - rows: names
    variants: {site: names_by_site, aircraft_type: names_by_site}
    title: Failures by name of part
    about: Some records name a part without its number. This counts them too, by the name as written.
    chart: {kind: bars, label: [nomenclature], y: [failures], sorted: true, unit: Failures}
  - rows: fitment
    title: Parts that may not be on every aircraft
    about: >-
      Unless installation records say otherwise, a part's MTBF assumes that every aircraft of its type
      carried it all the time. The records of these parts cast doubt on their hours.
    shown: 5
  - rows: months
    title: Failures by month
    about: Counts, not rates. They rise and fall with the flying, and fall where MAFs are missing.
    limit: 4000
    totals: [failures, unscheduled_removals, cannibalizations]
    chart: {kind: columns, x: month, y: [failures], unit: Units that failed}
  - rows: systems
    variants: {site: systems_by_site}
    title: Failures by system
    about: A system is the first two characters of the WUC, or an ATA chapter.
    limit: 500
    chart: {kind: bars, label: [system_name, aircraft_type, wuc], y: [failures], unit: Failures}
  - rows: unrated_systems
    variants: {site: unrated_systems_by_site, aircraft_type: unrated_systems_by_site}
    title: Failures by system
    about: Counts only. A system is the first two characters of the WUC, or an ATA chapter.
    limit: 500
    chart: {kind: bars, label: [system_name, wuc], y: [failures], sorted: true, unit: Failures}
  - rows: sections
    variants: {site: sections_by_site, aircraft_type: sections_by_site}
    title: Failures by ATA section
    about: The first four digits of the ATA or JASC code, with the name of their chapter.
    limit: 500
    chart: {kind: bars, label: [system_name, section], y: [failures], sorted: true, unit: Failures}
  - rows: sites
    title: Failures by site or operator
    about: Counts only, so a larger fleet ranks higher.
    limit: 1500
    chart: {kind: bars, label: [site], y: [failures], sorted: true, unit: Failures}
  - rows: aircraft
    title: Failures by aircraft
    about: Against each aircraft's own covered hours. One that flew little can lead by chance; see Bad aircraft.
    limit: 1500
    chart: {kind: bars, label: [aircraft, aircraft_type], y: [failures_per_1000_hours], sorted: true, unit: "Failures per 1,000 hours"}
  - rows: unrated_aircraft
    title: Failures by aircraft, where flight hours are lacking
    about: Counts only, however much each flew.
    limit: 1500
    chart: {kind: bars, label: [aircraft, aircraft_type], y: [failures], sorted: true, unit: Failures}
  - rows: malfunctions
    variants: {site: malfunctions_by_site}
    title: Failures by malfunction
    about: The malfunction codes that failures were most often written up with.
    limit: 2000
    chart: {kind: bars, label: [malfunction], y: [failures], sorted: true, unit: Failures}
  - rows: reasons
    variants: {site: reasons_by_site, aircraft_type: reasons_by_site}
    title: Work by reason
    about: The reasons in the words of the records. The table says how many of each count as failures.
    limit: 300
    chart: {kind: bars, label: [reason], y: [actions], sorted: true, unit: MAFs}
  - rows: actions
    variants: {site: actions_by_site, aircraft_type: actions_by_site}
    title: Work by action taken
    about: All MAFs but those of directives.
    chart: {kind: bars, label: [action_name, action_taken], y: [actions], sorted: true, unit: MAFs}

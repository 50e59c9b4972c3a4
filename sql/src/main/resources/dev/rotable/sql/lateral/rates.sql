-- Each part of aircraft type $1, with its repair figures over all sites.
WITH repair AS (
  SELECT
    part_key,
    sum(repairs) / nullif(sum(repairs + bcms), 0) AS base_repair_probability,
    round(24 * sum(mean_turnaround_days * (repairs + bcms))
      / nullif(sum(repairs + bcms) FILTER (mean_turnaround_days IS NOT NULL), 0), 6) AS repair_hours
  FROM part_repair
  GROUP BY part_key
)
SELECT
  part_key, part.part_number, part.nomenclature,
  r.rated_unscheduled_removals / r.covered_hours AS demands_per_flight_hour,
  greatest(1, round(r.unit_hours / r.covered_hours)) AS quantity_per_aircraft,
  base_repair_probability, repair_hours
FROM part_reliability_overall AS r
LEFT JOIN part USING (part_key)
LEFT JOIN repair USING (part_key)
WHERE r.aircraft_type IS NOT DISTINCT FROM $1::VARCHAR AND r.unit_hours > 0 AND r.actions > 0
ORDER BY part_key

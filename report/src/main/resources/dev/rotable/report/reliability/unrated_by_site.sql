WITH counted AS (
  SELECT
    part_key, site, aircraft_type,
    sum(if(is_failure, quantity, 0)) AS failures,
    sum(if(is_unscheduled_removal, quantity, 0)) AS unscheduled_removals,
    sum(if(is_unscheduled_removal AND NOT is_failure, quantity, 0)) AS no_fault_found
  FROM maf
  WHERE (is_failure OR is_unscheduled_removal) AND NOT EXISTS (FROM flight)
  GROUP BY ALL
)
SELECT
  part_key, nullif(part_number, part_key) AS part_number, name AS nomenclature, site, aircraft_type,
  failures, unscheduled_removals, no_fault_found
FROM counted
JOIN part USING (part_key)
JOIN stored.part_label USING (part_key)
ORDER BY failures DESC, unscheduled_removals DESC, part_key, aircraft_type, site

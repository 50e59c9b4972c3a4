-- Parts that are often removed with nothing wrong: candidates for better troubleshooting.
SELECT aircraft_type, part_key, nomenclature, unscheduled_removals, no_fault_found_rate
FROM part_reliability_overall
JOIN part USING (part_key)
WHERE unscheduled_removals >= 10
ORDER BY no_fault_found_rate DESC, part_key
LIMIT 20;

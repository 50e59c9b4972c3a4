-- Where the shop's days go, for the parts that spend the most days there in all.
SELECT
  site, part_key, nomenclature, inductions, bcm_rate, mean_processing_days, mean_repair_days,
  mean_awaiting_parts_days
FROM part_repair
JOIN part USING (part_key)
ORDER BY inductions * mean_turnaround_days DESC NULLS LAST, part_key
LIMIT 20;

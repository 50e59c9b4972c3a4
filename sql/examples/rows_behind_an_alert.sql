-- The source rows behind the strongest alert.
WITH strongest AS (SELECT * FROM part_alert ORDER BY p_value, part_key LIMIT 1)
SELECT m.source, m.source_row, m.received_at, m.aircraft, m.part_number, m.discrepancy
FROM maf AS m
JOIN strongest AS a USING (aircraft_type, part_key)
WHERE m.is_unscheduled_removal
  AND date_trunc('month', m.received_at) BETWEEN a.month - INTERVAL 2 MONTH AND a.month
ORDER BY m.received_at;

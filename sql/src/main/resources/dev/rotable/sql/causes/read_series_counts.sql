SELECT id, stored.month_number(month) AS month, events
FROM stored.series_count
WHERE $1::VARCHAR IS NULL OR id IN (SELECT id FROM stored.series WHERE part_key = $1)

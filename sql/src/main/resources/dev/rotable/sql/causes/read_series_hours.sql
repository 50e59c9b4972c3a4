-- The hours of each type, and the unit hours of each part that has installation records.
SELECT NULL AS id, aircraft_type, stored.month_number(month) AS month, nano_hours / 1e9 AS hours FROM stored.type_month
UNION ALL
SELECT id, NULL, stored.month_number(month), unit_hours
FROM stored.series_hours
WHERE id IN (SELECT id FROM stored.series WHERE is_fitted) AND unit_hours > 0
ORDER BY month

-- The lives of each part that has enough events for a fit.
WITH life AS (
  SELECT part_key, entry_hours, hours, is_rough, is_event, sum(units)::BIGINT AS units
  FROM stored.time_on_wing
  WHERE part_key IN (SELECT part_key FROM stored.time_on_wing WHERE is_event GROUP BY part_key HAVING sum(units) >= 3)
  GROUP BY ALL
)
FROM life ORDER BY ALL

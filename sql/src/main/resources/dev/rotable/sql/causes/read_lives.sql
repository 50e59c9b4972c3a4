-- The lives of each part that has enough events for a fit, or with $1 of one part. A unit that still
-- flies has its aircraft's share of the type's flying, if that is known.
WITH life AS (
  SELECT
    part_key, w.aircraft_type, entry_hours, hours, is_rough, is_event,
    ending = 'scheduled_removal' AS is_scheduled, ending = 'on_wing' AS is_on_wing,
    if(is_on_wing, recent_share, NULL) AS share, sum(units)::BIGINT AS units
  FROM stored.time_on_wing AS w
  LEFT JOIN stored.airframe USING (aircraft)
  WHERE part_key IN (
    SELECT part_key FROM stored.time_on_wing
    WHERE is_event AND ($1::VARCHAR IS NULL OR part_key = $1)
    GROUP BY part_key
    HAVING sum(units) >= 3)
  GROUP BY ALL
)
FROM life ORDER BY ALL

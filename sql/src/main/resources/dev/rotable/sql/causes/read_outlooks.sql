-- The parts that are not forecast at a steady rate. Ages decide where the part has a pattern, unless its
-- rate has changed for another reason, or many of its units are taken off on schedule before they fail.
WITH changed AS (
  SELECT
    part_key, bool_or(cause IN ('current_alert', 'modification')) AS is_disturbed,
    bool_or(cause = 'modification') AS is_modified
  FROM stored.rate_change
  WHERE cause <> 'alert'
  GROUP BY part_key
), aged AS (
  SELECT part_key
  FROM stored.time_on_wing
  WHERE part_key IN (SELECT part_key FROM stored.life_result WHERE pattern IN ('wear_out', 'infant_mortality'))
  GROUP BY part_key
  HAVING sum(if(ending = 'scheduled_removal', units, 0)) < 0.25 * sum(if(is_event, units, 0))
)
SELECT
  part_key, changed.part_key IS NOT NULL AS has_changed, is_modified,
  aged.part_key IS NOT NULL AND NOT coalesce(is_disturbed, false) AS goes_by_age
FROM changed
FULL JOIN aged USING (part_key)

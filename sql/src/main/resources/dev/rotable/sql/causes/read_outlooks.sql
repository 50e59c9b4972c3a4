-- The parts that have a life fit, or whose rate has changed.
WITH changed AS (
  SELECT
    part_key, bool_or(cause IN ('current_alert', 'modification')) AS is_disturbed,
    bool_or(cause = 'modification') AS is_modified
  FROM stored.rate_change
  WHERE cause <> 'alert'
  GROUP BY part_key
)
SELECT
  part_key, changed.part_key IS NOT NULL AS has_changed, is_disturbed, is_modified,
  pattern IN ('wear_out', 'infant_mortality') AS has_pattern, q_value IS NOT NULL AS is_tested,
  pattern = 'mixed' OR (pattern NOT IN ('wear_out', 'infant_mortality') AND part_key IN (FROM stored.bad_actor_part)) AS is_mixed
FROM changed
FULL JOIN stored.life_result USING (part_key)

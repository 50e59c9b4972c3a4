SELECT part_key, bool_or(is_in_time) AS is_in_time
FROM (
  SELECT part_key, true AS is_in_time FROM stored.rate_change
  UNION ALL SELECT part_key, false FROM stored.bad_actor_part)
GROUP BY part_key

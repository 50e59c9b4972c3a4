SELECT part_key, bool_or(is_in_time) AS is_in_time
FROM (
  SELECT part_key, true AS is_in_time FROM stored.rate_change
  UNION ALL SELECT part_key, false FROM stored.aircraft_result JOIN stored.aircraft_test USING (id)
  UNION ALL SELECT part_key, false FROM stored.serial_result JOIN stored.serial_test USING (id))
GROUP BY part_key

-- One part's stays on wing, each with the bad aircraft or unit that it involves, if any.
SELECT
  aircraft, serial_number, entry_hours, hours, is_rough, is_event, units,
  epoch(installed_on) AS started, epoch(coalesce(ended_on, max(ended_on) OVER ())) AS ended,
  CASE
    WHEN serial_number IN (SELECT serial_number FROM stored.serial_result JOIN stored.serial_test USING (id) WHERE part_key = $1)
      THEN 'unit'
    WHEN aircraft IN (SELECT aircraft FROM stored.aircraft_result JOIN stored.aircraft_test USING (id) WHERE part_key = $1)
      THEN 'aircraft ' || aircraft
    ELSE ''
  END AS bad_actor
FROM stored.time_on_wing
WHERE part_key = $1
ORDER BY ALL

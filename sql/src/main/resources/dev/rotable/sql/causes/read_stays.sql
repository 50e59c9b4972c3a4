-- One part's stays on wing, each with the bad aircraft or unit that it involves, if any.
WITH named AS (
  SELECT
    *, serial_number IN (
      SELECT serial_number FROM stored.serial_result JOIN stored.serial_test USING (id) WHERE part_key = $1) AS names_bad_unit
  FROM stored.time_on_wing
  WHERE part_key = $1
), stay AS (
  SELECT
    *,
    -- If units came off one position on one day, which was on first is not sure. A bad one is given the short stay.
    if(basis = 'removals' AND is_event AND bool_or(installed_on = ended_on) OVER same_day,
      row_number() OVER (same_day ORDER BY installed_on DESC, hours, serial_number) <= count_if(names_bad_unit) OVER same_day,
      names_bad_unit) AS is_bad_unit
  FROM named
  WINDOW same_day AS (PARTITION BY aircraft, ended_on, basis, is_event)
)
SELECT
  aircraft, serial_number, entry_hours, hours, is_rough, is_event, units,
  epoch(installed_on) AS started, epoch(coalesce(ended_on, max(ended_on) OVER ())) AS ended, aircraft_type,
  CASE
    WHEN is_bad_unit THEN 'unit'
    WHEN aircraft IN (SELECT aircraft FROM stored.aircraft_result JOIN stored.aircraft_test USING (id) WHERE part_key = $1)
      THEN 'aircraft ' || aircraft
    ELSE ''
  END AS bad_actor
FROM stay
ORDER BY ALL

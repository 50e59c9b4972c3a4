-- Units that come off more often than their time on wing explains or, where that is not known, than
-- the other units of the part. Only flagged rows are here. A bad aircraft is not held against a unit.
CREATE VIEW serial_outlier AS
SELECT
  part_key, serial_number, events, expected, q_value, if(is_timed, 'time_on_wing', 'peers') AS basis,
  removals AS all_removals, aircraft_count, hours AS hours_on_wing,
  format('Serial {} is a bad unit: it came off {}.{}',
    serial_number,
    if(is_timed,
      format('{:,} times in at most {} hours on wing, where {} removals were expected', events, stored.about(hours), stored.about(expected)),
      format('{:,} times, and the other units on record {} times on average', events, stored.about(expected))),
    CASE
      WHEN aircraft_count = 1 THEN ' It was always on the same aircraft, which may be at fault instead: try it on another.'
      WHEN aircraft_count > 1 THEN format(' It did so on {:,} different aircraft.', aircraft_count)
      ELSE ''
    END) AS finding
FROM stored.serial_test
JOIN stored.serial_result USING (id);

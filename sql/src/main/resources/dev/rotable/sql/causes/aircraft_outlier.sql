-- Aircraft with more removals of a part, or more defects in a system or in all, than their own hours
-- explain. Only flagged rows are here. What a bad unit did to an aircraft is not held against it.
CREATE VIEW aircraft_outlier AS
SELECT
  aircraft_type, aircraft, part_key, wuc, events, all_events * share AS expected,
  events / share / nullif((all_events - events) / (1 - share), 0) AS rate_ratio,
  share AS hours_share, q_value,
  format('Aircraft {} had {}, where its hours explain {}{}.{}',
    aircraft,
    CASE
      WHEN part_key IS NOT NULL THEN format('{:,} of the {:,} removals', events, all_events)
      WHEN wuc IS NOT NULL THEN format('{:,} defects in system {}', events, wuc)
      ELSE format('{:,} defects in all systems together', events)
    END,
    stored.about(expected),
    coalesce(format(': {} times the rate of the other aircraft', stored.about(rate_ratio)), ''),
    if(may_be_only_carrier, ' It may simply be the only one that carries the part.', '')) AS finding
FROM stored.aircraft_test
JOIN stored.aircraft_result USING (id);

-- Why a part alerted: how its recent removals differ from those of the twelve months before, by
-- malfunction, aircraft, site, serial number and quick returns. Each alert has a row for every
-- significant difference, and otherwise for the largest of each kind.
CREATE VIEW alert_cause AS
SELECT
  aircraft_type, part_key, month, factor, value, recent_removals, recent_removals / all_recent AS recent_share,
  earlier_removals, earlier_removals / nullif(all_earlier, 0) AS earlier_share, q_value,
  q_value <= false_discovery_rate AS is_significant,
  format('{} {:,} of the {:,} recent removals, against {} of the {:,} before.',
    CASE factor
      WHEN 'malfunction' THEN format('Malfunction {} accounts for', value)
      WHEN 'aircraft' THEN format('Aircraft {} accounts for', value)
      WHEN 'site' THEN format('{} accounts for', value)
      WHEN 'serial' THEN format('Serial {} accounts for', value)
      ELSE 'Units that came back within 30 days of repair account for'
    END,
    recent_removals, all_recent, if(earlier_removals = 0, 'none', format('{:,}', earlier_removals)), all_earlier) AS finding
FROM stored.alert_test
JOIN stored.alert_result USING (id)
CROSS JOIN stored.cause_setting
WHERE recent_removals * all_earlier > earlier_removals * all_recent
QUALIFY is_significant OR row_number() OVER (
  PARTITION BY aircraft_type, part_key, month, factor ORDER BY q_value, recent_share - earlier_share DESC, value) = 1;

-- The three surest reasons for each alert that has any.
CREATE VIEW stored.alert_reason AS
SELECT aircraft_type, part_key, month, array_to_string(list(finding ORDER BY q_value, finding)[:3], ' ') AS why
FROM alert_cause
WHERE is_significant
GROUP BY ALL;

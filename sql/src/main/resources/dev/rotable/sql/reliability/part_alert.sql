-- Parts whose removal rate over three months is significantly above that of the twelve months
-- before. Each month is screened on its own, across all parts, at the false discovery rate in force.
-- A part that may simply be new is in part_fitment instead.
CREATE VIEW part_alert AS
SELECT
  a.aircraft_type, a.part_key, p.nomenclature, a.month,
  coalesce(a.month = c.month, false) AS is_current,
  a.recent_removals, a.expected_removals,
  a.recent_removals / nullif(a.expected_removals, 0) AS rate_ratio,
  a.recent_unit_hours, a.earlier_removals, a.earlier_unit_hours, a.p_value, a.q_value
FROM stored.alert AS a
LEFT JOIN current_month AS c ON c.aircraft_type IS NOT DISTINCT FROM a.aircraft_type
LEFT JOIN part AS p USING (part_key);

-- Whether any part could have had an alert, which takes over three months with unit hours.
CREATE TABLE stored.screening AS
SELECT count(DISTINCT t.month) > 3 AS is_screened
FROM stored.tally AS t
SEMI JOIN (FROM stored.flying WHERE covered_nano_hours > 0) AS f
  ON f.month = t.month AND f.aircraft_type IS NOT DISTINCT FROM t.aircraft_type
WHERE subject = 'part' AND rated_actions > 0;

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

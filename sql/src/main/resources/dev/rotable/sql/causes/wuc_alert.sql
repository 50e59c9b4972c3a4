-- Systems whose rate of defects over three months is significantly above that of the twelve months
-- before. It is the test of part_alert, and each month is screened on its own across all systems.
CREATE VIEW wuc_alert AS
SELECT
  s.aircraft_type, wuc, stored.month_of(r.month) AS month, stored.month_of(r.month) = c.month AS is_current,
  recent_defects, earlier_defects * recent_hours / earlier_hours AS expected_defects,
  recent_defects / nullif(expected_defects, 0) AS rate_ratio,
  recent_hours, earlier_defects, earlier_hours, p_value, q_value
FROM stored.wuc_alert_result AS r
JOIN stored.series AS s USING (id)
JOIN stored.current_month AS c ON c.aircraft_type IS NOT DISTINCT FROM s.aircraft_type;

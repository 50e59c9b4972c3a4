-- Failure and removal rates of each level of the WUC hierarchy on each aircraft type,
-- over the whole history.
CREATE VIEW wuc_reliability_overall AS
SELECT
  aircraft_type, name AS wuc, length(name)::INTEGER AS wuc_level,
  * EXCLUDE (subject, is_by_site, name, site, aircraft_type, month, window_months)
FROM stored.reliability
WHERE subject = 'wuc' AND NOT is_by_site AND window_months = 0;

-- Failure and removal rates of each level of the WUC hierarchy on each aircraft type at each site,
-- over rolling 1, 3, 6 and 12 months.
CREATE VIEW wuc_reliability_by_site AS
SELECT
  site, aircraft_type, name AS wuc, length(name)::INTEGER AS wuc_level,
  * EXCLUDE (subject, is_by_site, name, site, aircraft_type)
FROM stored.reliability
WHERE subject = 'wuc' AND is_by_site AND window_months > 0;

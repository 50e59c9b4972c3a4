-- Failure and removal rates of each part on each aircraft type at each site,
-- over the whole history.
CREATE VIEW part_reliability_overall_by_site AS
SELECT
  site, aircraft_type, name AS part_key,
  * EXCLUDE (subject, is_by_site, name, site, aircraft_type, month, window_months)
FROM stored.reliability
WHERE subject = 'part' AND is_by_site AND window_months = 0;

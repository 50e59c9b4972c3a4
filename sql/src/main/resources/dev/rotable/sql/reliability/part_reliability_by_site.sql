-- Failure and removal rates of each part on each aircraft type at each site,
-- over rolling 1, 3, 6 and 12 months.
CREATE VIEW part_reliability_by_site AS
SELECT
  site, aircraft_type, name AS part_key,
  * EXCLUDE (subject, is_by_site, name, site, aircraft_type)
FROM stored.reliability
WHERE subject = 'part' AND is_by_site AND window_months > 0;

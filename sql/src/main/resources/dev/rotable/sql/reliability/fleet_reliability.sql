-- Failure rates of each aircraft type as a whole, over rolling 1, 3, 6 and 12 months.
CREATE VIEW fleet_reliability AS
SELECT * EXCLUDE (subject, is_by_site, name, site)
FROM stored.reliability
WHERE subject = 'fleet' AND NOT is_by_site AND window_months > 0;

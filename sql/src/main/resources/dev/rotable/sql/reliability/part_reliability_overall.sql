-- Failure and removal rates of each part on each aircraft type,
-- over the whole history. A catalogued part that no MAF names has a row with its lower bounds.
CREATE TABLE stored.part_overall AS
SELECT
  aircraft_type, name AS part_key,
  * EXCLUDE (subject, is_by_site, name, site, aircraft_type, month, window_months)
FROM stored.reliability
WHERE subject = 'part' AND NOT is_by_site AND window_months = 0;

CREATE VIEW part_reliability_overall AS FROM stored.part_overall;

-- Failure and removal rates of each level of the WUC or ATA hierarchy on each aircraft type at each site,
-- over rolling 1, 3, 6 and 12 months.
CREATE VIEW wuc_reliability_by_site AS
SELECT
  site, aircraft_type, name AS wuc, length(name)::INTEGER AS wuc_level,
  * EXCLUDE (subject, is_by_site, name, site, aircraft_type),
  (SELECT system_name FROM stored.ata_chapter AS c
   WHERE c.chapter = r.name[:2] AND c.aircraft_type IS NOT DISTINCT FROM r.aircraft_type) AS system_name
FROM stored.reliability AS r
WHERE subject = 'wuc' AND is_by_site AND window_months > 0;

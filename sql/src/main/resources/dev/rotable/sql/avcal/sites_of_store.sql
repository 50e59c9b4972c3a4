-- The sites whose scenarios the last analysis evaluated.
SELECT DISTINCT
  site, first_day, last_day,
  (SELECT count(*) FROM stored.avcal_fault AS f WHERE f.site IS NOT DISTINCT FROM a.site) AS faults,
  EXISTS (FROM stored.site_with_waits AS w WHERE w.site IS NOT DISTINCT FROM a.site) AS has_waits
FROM avcal_aircraft AS a
WHERE EXISTS (FROM stored.avcal_awp AS w WHERE w.site IS NOT DISTINCT FROM a.site)
ORDER BY site

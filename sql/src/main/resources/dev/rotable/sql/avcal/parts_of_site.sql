-- The parts of site $1, with their levels at the resupply time $2.
SELECT p.* REPLACE (l.reconstructed_level AS reconstructed_level)
FROM avcal_part AS p
JOIN stored.avcal_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
WHERE p.site IS NOT DISTINCT FROM $1::VARCHAR AND l.resupply_days = $2

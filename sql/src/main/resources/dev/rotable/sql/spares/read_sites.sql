-- The sites with demands, the busiest first.
SELECT coalesce(site, '') AS site, s.* EXCLUDE (site)
FROM stored.spares_site AS s
ORDER BY (SELECT sum(demands) FROM stored.spares_part AS p WHERE p.site IS NOT DISTINCT FROM s.site) DESC, s.site

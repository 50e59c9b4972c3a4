-- The events of site $1, on the days whose demands are all on record.
SELECT * REPLACE (upper(kind) AS kind)
FROM stored.spares_event AS e
WHERE coalesce(site, '') = $1 AND NOT EXISTS (
  FROM stored.demand_gap AS g
  WHERE g.site IS NOT DISTINCT FROM e.site AND happened_at::DATE BETWEEN first_day AND last_day)

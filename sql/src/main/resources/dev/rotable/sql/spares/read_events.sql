-- The events of site $1, on the days whose demands are all on record.
SELECT * REPLACE (upper(kind) AS kind)
FROM stored.spares_event
WHERE coalesce(site, '') = $1
  AND happened_at::DATE IN (SELECT day FROM stored.spares_day WHERE coalesce(site, '') = $1)

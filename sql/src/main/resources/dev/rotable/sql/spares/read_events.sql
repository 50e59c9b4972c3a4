SELECT * REPLACE (upper(kind) AS kind) FROM stored.spares_event WHERE coalesce(site, '') = $1

FROM stored.spares_part WHERE coalesce(site, '') = $1 ORDER BY part_key

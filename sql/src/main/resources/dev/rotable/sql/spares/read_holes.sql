FROM stored.spares_hole WHERE coalesce(site, '') = $1

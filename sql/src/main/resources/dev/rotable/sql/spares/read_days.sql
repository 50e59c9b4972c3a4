SELECT day, flight_hours FROM stored.spares_day WHERE coalesce(site, '') = $1 ORDER BY day

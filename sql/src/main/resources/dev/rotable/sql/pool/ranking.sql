-- $1 is a site, or NULL for all.
FROM pool_next_spare
WHERE $1::VARCHAR IS NULL OR upper(site) = upper($1::VARCHAR)
ORDER BY is_unlisted, days_saved_by_next_spare DESC NULLS LAST, unit_price NULLS LAST, site, part_key

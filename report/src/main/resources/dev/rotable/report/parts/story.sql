FROM stored.story((SELECT list(part_key) FROM stored.featured_part))
ORDER BY position

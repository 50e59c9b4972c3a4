-- The removals of part $2 at site $1, which may be NULL.
FROM pool_removal
WHERE site IS NOT DISTINCT FROM $1::VARCHAR AND part_key = $2::VARCHAR
ORDER BY ALL

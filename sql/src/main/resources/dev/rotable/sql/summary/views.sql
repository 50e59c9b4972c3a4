SELECT view_name AS view, comment AS meaning
FROM duckdb_views()
WHERE schema_name = 'main' AND NOT internal
ORDER BY view_name

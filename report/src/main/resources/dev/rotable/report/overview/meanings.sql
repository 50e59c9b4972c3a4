-- The meaning that most views give a column comes first.
SELECT table_name AS view, column_name AS name, comment AS meaning
FROM duckdb_columns()
WHERE schema_name = 'main' AND NOT internal AND comment IS NOT NULL
ORDER BY count(*) OVER (PARTITION BY column_name, comment) DESC, table_name

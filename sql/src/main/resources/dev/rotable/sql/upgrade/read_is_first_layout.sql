-- The first release did not number its layout.
SELECT count(*) = 0 AS is_first_layout
FROM duckdb_tables() WHERE schema_name = 'stored' AND table_name = 'layout'

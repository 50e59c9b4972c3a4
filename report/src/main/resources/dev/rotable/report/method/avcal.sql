SELECT name, value, comment AS meaning
FROM (UNPIVOT (SELECT COLUMNS(*)::VARCHAR FROM avcal_setting) ON COLUMNS(*) INTO NAME name VALUE value)
JOIN duckdb_columns() ON column_name = name AND schema_name = 'main' AND table_name = 'avcal_setting'
WHERE EXISTS (FROM avcal_part)
ORDER BY name

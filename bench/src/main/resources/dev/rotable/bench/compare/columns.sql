-- One row for each column of a view in either store. A type is NULL in the store that lacks the column.
SELECT table_name AS view, column_name AS name,
  any_value(data_type) FILTER (database_name = 'old_store') AS old_type,
  any_value(data_type) FILTER (database_name = 'new_store') AS new_type
FROM duckdb_columns()
WHERE database_name IN ('old_store', 'new_store') AND schema_name = 'main'
GROUP BY ALL
ORDER BY view, min(column_index), name

-- The number is the one in begin.sql.
SELECT version >= 3 AS is_current_layout FROM stored.layout

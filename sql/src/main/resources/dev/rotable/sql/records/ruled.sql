-- A log table's rows, each with what other rows of its event add to it. Reads staged.log_KIND and
-- staged.amended_KIND. One row for each row of the log, current or not. Unique: feed, source_row.
CREATE MACRO staged.ruled(log, amended) AS TABLE
FROM query_table(log) ANTI JOIN query_table(amended) USING (feed, source_row)
UNION ALL BY NAME
SELECT a.*, l.source, l.notes
FROM query_table(amended) AS a
JOIN query_table(log) AS l USING (feed, source_row);

-- The same, for a kind that names aircraft: each goes by one spelling.
CREATE MACRO staged.ruled_by_aircraft(log, amended) AS TABLE
SELECT l.* REPLACE (coalesce(s.aircraft, l.aircraft) AS aircraft)
FROM staged.ruled(log, amended) AS l
LEFT JOIN stored.aircraft_spelling AS s ON s.written = l.aircraft;

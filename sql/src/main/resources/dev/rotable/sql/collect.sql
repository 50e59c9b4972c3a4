INSERT INTO $table
SELECT (SELECT count(*) FROM $table) + row_number() OVER (), $topic, *
FROM (
$query
)

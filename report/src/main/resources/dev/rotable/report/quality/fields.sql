SELECT
  kind, field, left(problem, 200) AS problem, is_used,
  count(*) AS records, left(min(value), 100) AS example
FROM field_note
GROUP BY ALL
ORDER BY records DESC, kind, field, problem, is_used

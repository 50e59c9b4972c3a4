SELECT kind, field, left(problem, 200) AS problem, count(*) AS records, left(min(value), 100) AS example
FROM field_note
GROUP BY ALL
ORDER BY records DESC, kind, field, problem

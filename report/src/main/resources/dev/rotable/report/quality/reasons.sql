SELECT kind, left(regexp_replace(reason, '".*"', '"…"', 's'), 200) AS reason, count(*) AS rejected
FROM rejected_record
GROUP BY ALL
ORDER BY rejected DESC, kind, reason

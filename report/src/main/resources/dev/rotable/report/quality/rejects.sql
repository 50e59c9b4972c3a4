SELECT source, source_row, left(reason, 200) AS reason, left(raw, 300) AS raw
FROM rejected_record
ORDER BY source, source_row, reason, raw

SELECT source, kind, rows_read, accepted, repeated_or_superseded, rejected
FROM row_account
ORDER BY rows_read DESC, source, kind

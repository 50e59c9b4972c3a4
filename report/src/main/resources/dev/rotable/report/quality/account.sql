SELECT source, kind, rows_read, accepted, repeated_or_superseded, rejected, left_out
FROM row_account
ORDER BY rows_read DESC, source, kind

SELECT source, source_row, other_source, other_source_row, reason, counted_as
FROM possible_duplicate
ORDER BY source, source_row, other_source, other_source_row

SELECT part_key, ordered_at, received_at, document_number, site, quantity, source, source_row
FROM supply
ORDER BY ordered_at DESC, source, source_row

SELECT source, first_offset, last_offset, offsets_lost
FROM kafka_gap
ORDER BY offsets_lost DESC, source, first_offset

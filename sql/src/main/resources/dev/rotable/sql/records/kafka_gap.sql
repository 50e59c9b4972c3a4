-- Offsets that Kafka deleted before the store had read them. Their records are in no figure, unless
-- they were sent again.
CREATE VIEW kafka_gap AS
SELECT source, first_offset, last_offset, last_offset - first_offset + 1 AS offsets_lost
FROM stored.kafka_gap
WHERE NOT is_forgotten;

-- What the figures rest on is said first.
CREATE OR REPLACE TABLE stored.finding AS
SELECT * REPLACE (row_number() OVER (ORDER BY topic NOT IN ('identity', 'coverage'), position)::INTEGER AS position)
FROM stored.finding
ORDER BY position;

DROP SCHEMA staged CASCADE;
CHECKPOINT rotable;

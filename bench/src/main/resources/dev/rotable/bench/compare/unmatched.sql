-- One row for each row, of either store, whose digest is uneven.
USE old_store;
CREATE OR REPLACE TEMP TABLE suspect AS FROM (${old}) SEMI JOIN uneven USING (digest);
USE new_store;
INSERT INTO temp.suspect FROM (${new}) SEMI JOIN uneven USING (digest);

SELECT error('it gives other rows each time that it is read')
WHERE (SELECT count(*) FROM suspect) <> (SELECT sum(copies) FROM uneven);

-- One row for each row that has no partner in the other store. Rows with the same texts pair off in the order of
-- their numbers, rounded first so that the last digits of one number do not outrank the next number.
CREATE OR REPLACE TEMP TABLE unmatched AS
WITH placed AS (
  SELECT side, texts, numbers,
    row_number() OVER (PARTITION BY side, texts ORDER BY [round(magnitude(x), 4) FOR x IN numbers], numbers) AS place
  FROM suspect
)
SELECT one.*
FROM placed AS one
LEFT JOIN placed AS other ON other.side = -one.side AND other.texts = one.texts AND other.place = one.place
WHERE other.side IS NULL
  OR list_contains([agree(pair[1], pair[2]) FOR pair IN list_zip(one.numbers, other.numbers)], false);

-- How much of each allowance list can be tied to a part number (table 1 of Parsons 1989), and how
-- many of the parts in use the list has.
CREATE VIEW avcal_catalog_coverage AS
WITH line AS (
  SELECT site, allowance, part_number IS NOT NULL AS is_matched
  FROM allowance LEFT JOIN part USING (part_key)
),
counted AS (
  SELECT site, 1 AS position, 'items' AS measure, 1 AS units, is_matched FROM line
  UNION ALL SELECT site, 2, 'units', allowance, is_matched FROM line
  UNION ALL SELECT site, 3, 'items_above_5', (allowance > 5)::INTEGER, is_matched FROM line
  UNION ALL SELECT site, 4, 'parts_in_use', 1, allowance IS NOT NULL FROM stored.avcal_part
    WHERE EXISTS (FROM line)
)
SELECT
  site, position, measure,
  sum(units)::BIGINT AS total,
  sum(if(is_matched, units, 0))::BIGINT AS matched,
  100 * matched / nullif(total, 0) AS percent_matched
FROM counted
GROUP BY site, position, measure;

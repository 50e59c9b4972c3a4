-- The parts that have no price, so that their spares or their material are missing from the costs.
CREATE VIEW unpriced_part AS
WITH lacking AS (
  SELECT part_key, spares, 0 AS unpriced_units
  FROM stored.cost_component
  WHERE window_months = 0 AND is_unpriced
  UNION ALL
  SELECT part_key, 0, unpriced_units FROM stored.cost_draw WHERE is_counted AND unpriced_units > 0
)
SELECT
  part_key, part_number, nomenclature,
  sum(spares)::BIGINT AS spares, sum(unpriced_units)::BIGINT AS unpriced_units
FROM lacking
JOIN part USING (part_key)
GROUP BY ALL;

-- Where the material in the costs comes from, and which requisitions were left out and why.
CREATE TABLE stored.cost_draw AS
SELECT
  part_key, treatment, is_counted,
  sum(units)::BIGINT AS units,
  sum(cost::DECIMAL(38, 4))::DOUBLE AS cost,
  coalesce(sum(units) FILTER (cost IS NULL), 0)::BIGINT AS unpriced_units
FROM staged.cost_draw
GROUP BY ALL;

CREATE VIEW cost_material AS
SELECT
  treatment, is_counted, sum(units)::BIGINT AS units,
  sum(cost::DECIMAL(38, 4))::DOUBLE AS cost, sum(unpriced_units)::BIGINT AS unpriced_units
FROM stored.cost_draw
GROUP BY ALL
UNION ALL
SELECT 'maf', true, NULL, sum(material_cost::DECIMAL(38, 4))::DOUBLE, 0
FROM maf
HAVING sum(material_cost) > 0;

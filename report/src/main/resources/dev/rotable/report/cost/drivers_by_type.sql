WITH driver AS (
  SELECT *, sum(annual_cost) OVER (PARTITION BY aircraft_type) AS type_cost FROM cost_driver
)
SELECT
  row_number() OVER dearest AS rank, part_key, name AS nomenclature, aircraft_type, wuc,
  round(driver.annual_cost, 2) AS annual_cost,
  round(driver.annual_cost / type_cost, 5) AS share,
  round(sum(driver.annual_cost) OVER dearest / type_cost, 5) AS cumulative_share,
  largest_element
FROM driver
LEFT JOIN stored.part_label USING (part_key)
WINDOW dearest AS (PARTITION BY aircraft_type ORDER BY driver.rank)
ORDER BY rank, aircraft_type

SELECT
  rank, part_key, name AS nomenclature, aircraft_type, wuc, round(annual_cost, 2) AS annual_cost,
  round(share, 5) AS share, round(cumulative_share, 5) AS cumulative_share, largest_element
FROM cost_driver
LEFT JOIN stored.part_label USING (part_key)
ORDER BY rank

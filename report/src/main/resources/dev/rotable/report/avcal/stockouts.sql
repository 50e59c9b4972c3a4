SELECT
  part_key, nomenclature, site, demands, stockouts, round(1 - stockouts / demands, 4) AS fill_rate,
  reconstructed_level, allowance
FROM avcal_part
WHERE stockouts > 0
ORDER BY stockouts DESC, demands, part_key, site

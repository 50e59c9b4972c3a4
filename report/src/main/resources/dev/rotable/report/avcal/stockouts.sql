SELECT
  part_key, name AS nomenclature, site, demands, stockouts, round(1 - stockouts / demands, 4) AS fill_rate,
  reconstructed_level, allowance
FROM avcal_part
LEFT JOIN stored.part_label USING (part_key)
WHERE stockouts > 0
ORDER BY stockouts DESC, demands, part_key, site

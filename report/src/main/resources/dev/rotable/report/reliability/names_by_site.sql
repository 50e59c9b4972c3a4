SELECT upper(part_name) AS nomenclature, site, aircraft_type, sum(quantity) AS failures
FROM maf
WHERE is_failure AND part_name IS NOT NULL
  AND EXISTS (FROM maf WHERE is_failure AND part_name IS NOT NULL AND part_key IS NULL)
GROUP BY ALL
ORDER BY failures DESC, nomenclature, site, aircraft_type

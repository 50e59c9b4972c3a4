-- Every NIIN and part number by which a stock list may name a part. A lower rank is a surer name.
SELECT 1 AS rank, part_key AS name, part_key FROM part
UNION SELECT 1, niin, coalesce(family_niin, niin) FROM catalog WHERE niin IS NOT NULL
UNION SELECT 2, part_number, part_key FROM part WHERE part_number IS NOT NULL
UNION SELECT 2, part_number, coalesce(family_niin, niin) FROM catalog
  WHERE part_number IS NOT NULL AND coalesce(family_niin, niin) IS NOT NULL
UNION SELECT 3, part_number, part_key FROM maf WHERE part_number IS NOT NULL AND part_key IS NOT NULL
UNION SELECT 3, part_number, part_key FROM supply WHERE part_number IS NOT NULL AND part_key IS NOT NULL

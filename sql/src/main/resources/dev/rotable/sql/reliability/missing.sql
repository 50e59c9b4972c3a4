WITH single AS (
  SELECT if(count(*) = 0, NULL, stored.counted(count(DISTINCT part_key), 'part')) AS assumed FROM stored.assumed_single
)
SELECT result, needs, advice
FROM single, LATERAL (VALUES
  (1, 'every count and rate', 'MAFs (received_at, and action_taken or reason)',
    'There are no MAFs, so nothing can be counted. Load MAFs, a removal log or work orders, with a date and what was done.',
    NOT EXISTS (FROM maf)),
  (2, 'MTBF, MTBUR and alerts', 'flight hours (a file with departed_at, flight_hours, and aircraft or aircraft_type)',
    'MTBF, MTBUR and alerts need flight hours. Load a file with departed_at, flight_hours, and aircraft or aircraft_type.',
    NOT EXISTS (FROM flight)),
  (3, 'rates by part', 'part_number or niin on the MAFs',
    'No MAF names a part. Add part_number or niin to the MAFs to get results for each part.',
    EXISTS (FROM maf) AND NOT EXISTS (FROM maf WHERE part_key IS NOT NULL)),
  (4, 'rates by system', 'wuc or ata on the MAFs',
    'No MAF has a work unit code or an ATA code. Add wuc or ata to the MAFs to get results for each system.',
    EXISTS (FROM maf) AND NOT EXISTS (FROM maf WHERE wuc IS NOT NULL)),
  (5, 'repair rates and turnaround', 'I-level MAFs with a part number',
    'Load shop (I-level) MAFs with part numbers to get repair rates and turnaround times, and to see where one more spare would help most.',
    EXISTS (FROM maf) AND NOT EXISTS (FROM part_repair)),
  (6, 'a sure MTBF for ' || assumed, 'their quantity_per_aircraft in a catalog',
    format('The rates of {} assume one on each aircraft. If an aircraft carries several, give quantity_per_aircraft in a catalog.', assumed),
    assumed IS NOT NULL)
) AS checks (position, result, needs, advice, is_missing)
WHERE is_missing
ORDER BY position

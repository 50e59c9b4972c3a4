WITH unflown AS (
  SELECT count(*) AS mafs, string_agg(DISTINCT coalesce(aircraft_type, 'no type'), ', ' ORDER BY coalesce(aircraft_type, 'no type')) AS types
  FROM maf AS m
  WHERE level = 'O'
    AND NOT EXISTS (FROM flight AS f WHERE f.aircraft_type IS NOT DISTINCT FROM m.aircraft_type)
)
SELECT result, needs
FROM (VALUES
  ('every count and rate', 'MAFs (jcn, action_taken, received_at)', NOT EXISTS (FROM maf)),
  ('MTBF, MTBUR and alerts', 'flight hours (a file with departed_at, flight_hours, and aircraft or aircraft_type)',
    NOT EXISTS (FROM flight)),
  (format('rates of {}', stored.counted((SELECT mafs FROM unflown), 'MAF')),
    format('flight hours for their aircraft type ({})', (SELECT types FROM unflown)),
    EXISTS (FROM flight) AND (SELECT mafs FROM unflown) > 0),
  ('rates by part', 'part_number or niin on the MAFs',
    EXISTS (FROM maf) AND NOT EXISTS (FROM maf WHERE part_key IS NOT NULL)),
  ('rates by system', 'wuc on the MAFs',
    EXISTS (FROM maf) AND NOT EXISTS (FROM maf WHERE wuc IS NOT NULL)),
  ('repair rates and turnaround', 'I-level MAFs with a part number',
    EXISTS (FROM maf) AND NOT EXISTS (FROM part_repair))
) AS checks (result, needs, is_missing)
WHERE is_missing

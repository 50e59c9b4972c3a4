-- The four sites that last least.
WITH endurance AS (
$avcal/endurance
),
worded AS (
  SELECT
    *,
    coalesce(site, 'the air wing') AS name,
    coalesce(days_to_a_tenth_down::VARCHAR, 'over ' || horizon_days)
      || if(days_to_a_tenth_down = 1, ' day', ' days') AS span,
    if(aircraft > 10, format('{:,} of {:,} aircraft are', ceil(aircraft / 10)::BIGINT, aircraft),
      'an aircraft is') AS loss
  FROM endurance
)
SELECT
  span AS figure,
  'without resupply, for ' || name AS caption,
  format('On its {}, {} lasts {} before {} down for parts, in the median run.',
    if(scenario = 'ALLOWANCE', 'allowance', 'reconstructed stock'), name, span, loss) AS sentence
FROM worded
ORDER BY days_to_a_tenth_down NULLS LAST, site
LIMIT 4

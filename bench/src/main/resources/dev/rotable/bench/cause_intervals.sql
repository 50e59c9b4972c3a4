-- How often each kind of interval holds the truth. Forecasts are for the three months that were left out.
WITH truth AS (
  SELECT cause, family_niin AS part_key, shape::DOUBLE AS shape, scale_hours::DOUBLE AS scale, factor::DOUBLE AS factor
  FROM read_csv($1 || '/truth/causes.csv', all_varchar = true)
), later AS (
  SELECT part_key, aircraft_type, sum(quantity) AS removals
  FROM maf
  WHERE is_unscheduled_removal AND received_at >= '2025-10-01'
  GROUP BY ALL
), checked AS (
  SELECT 'shape, ' || coalesce(replace(cause, '_', ' '), 'steady parts') AS label, coalesce(t.shape, 1) BETWEEN shape_lower AND shape_upper AS holds
  FROM part_life LEFT JOIN truth AS t USING (part_key)
  WHERE q_value IS NOT NULL AND (cause IS NULL OR t.shape <> 1)
  UNION ALL
  SELECT 'B10 life of those two', scale * (-ln(0.9)) ^ (1 / t.shape) BETWEEN b10_lower AND b10_upper
  FROM part_life JOIN truth AS t USING (part_key)
  WHERE q_value IS NOT NULL AND t.shape <> 1
  UNION ALL
  SELECT 'growth of a trend', sqrt(factor) - 1 BETWEEN growth_lower AND growth_upper
  FROM part_trend JOIN truth USING (part_key) WHERE cause = 'slow_trend'
  UNION ALL
  SELECT 'effect of a modification', 1 / factor BETWEEN ratio_lower AND coalesce(ratio_upper, 'infinity')
  FROM modification_effect JOIN truth USING (part_key) WHERE cause = 'modification'
  UNION ALL
  SELECT
    'forecast, ' || replace(basis, '_', ' ') || CASE basis
      WHEN 'ages' THEN if(pattern IN ('wear_out', 'infant_mortality'), ', with a pattern', ', with none')
      WHEN 'steady_rate' THEN if(expected_removals < 5, ', under 5 removals', ', 5 or more')
      ELSE ''
    END,
    coalesce(removals, 0) BETWEEN lower AND upper
  FROM part_forecast LEFT JOIN part_life USING (part_key) LEFT JOIN later USING (part_key, aircraft_type)
  WHERE months = 3
)
SELECT label, count(*) AS "Intervals", count(*) FILTER (holds) AS "Hold the truth" FROM checked GROUP BY label ORDER BY label

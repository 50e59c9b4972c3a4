-- With no cause found there is no figure.
WITH cause AS (
  SELECT part_key FROM alert_cause WHERE is_significant
  UNION SELECT part_key FROM part_trend WHERE is_rising
  UNION SELECT part_key FROM part_life WHERE pattern IN ('wear_out', 'infant_mortality')
  UNION SELECT part_key FROM aircraft_outlier
  UNION SELECT part_key FROM serial_outlier
  UNION SELECT part_key FROM modification_effect WHERE verdict IN ('helped', 'worse')
)
SELECT stored.counted(count(part_key), 'part') AS figure, 'with a cause beyond chance' AS caption
FROM cause
HAVING count(part_key) > 0

WITH alerted AS (
  SELECT part_key, aircraft_type, min(p_value - is_current::INTEGER) AS urgency
  FROM part_alert
  GROUP BY ALL
),
chosen AS (
  SELECT
    o.part_key, o.aircraft_type,
    row_number() OVER (ORDER BY urgency NULLS LAST, failures DESC, o.part_key, o.aircraft_type) AS rank
  FROM part_reliability_overall AS o
  LEFT JOIN alerted AS a
    ON a.part_key = o.part_key AND a.aircraft_type IS NOT DISTINCT FROM o.aircraft_type
  WHERE rated_unscheduled_removals > 0
  QUALIFY row_number() OVER (
    PARTITION BY o.aircraft_type ORDER BY urgency NULLS LAST, failures DESC, o.part_key) <= 6
)
SELECT
  rank, concat_ws(' · ', name, c.part_key, c.aircraft_type) AS part, c.aircraft_type, month,
  rated_unscheduled_removals,
  round(1000 * rated_unscheduled_removals / unit_hours, 3) AS removals_per_1000_hours,
  round(coalesce(1000 / mtbur_upper, 0), 3) AS removals_lower,
  round(1000 / mtbur_lower, 3) AS removals_upper,
  caveat
FROM chosen AS c
JOIN part_reliability AS r
  ON r.part_key = c.part_key AND r.aircraft_type IS NOT DISTINCT FROM c.aircraft_type
LEFT JOIN stored.part_label AS l ON l.part_key = c.part_key
WHERE window_months = 3 AND unit_hours > 0
  AND month <= coalesce((SELECT max(month) FROM current_month), month)
ORDER BY rank, month DESC

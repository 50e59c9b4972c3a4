-- Whether the bounds of each part and type hold the generator's rate. Exact bounds on a very small
-- count hold more often than they say, so only parts that are due five removals are counted.
WITH judged AS (
  SELECT
    1 / unscheduled_removals_per_unit_hour BETWEEN mtbur_lower AND coalesce(mtbur_upper, 'infinity') AS holds,
    -- Units that come off together are one event, which the bounds take for several.
    NOT EXISTS (FROM maf WHERE maf.part_key = r.part_key AND is_unscheduled_removal AND quantity > 1) AS is_single
  FROM part_reliability_overall AS r
  JOIN read_csv($1 || '/truth/rate.csv', types = {'family_niin': 'VARCHAR'}) AS t
    ON t.family_niin = r.part_key AND t.aircraft_type = r.aircraft_type
  WHERE unit_hours * unscheduled_removals_per_unit_hour >= 5
)
SELECT if(is_single, '', ', several units a form'), count(*) AS "Rates", count(*) FILTER (holds) AS "80% bounds hold"
FROM judged
GROUP BY is_single
ORDER BY is_single DESC

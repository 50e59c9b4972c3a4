-- The Kaplan-Meier estimate of each part's survival on wing, with late entry, at each age at which a
-- unit had an unscheduled removal.
CREATE MACRO stored.survival(part_keys) AS TABLE
WITH stay AS (
  FROM stored.time_on_wing WHERE part_key IN (SELECT unnest(part_keys))
), change AS (
  SELECT part_key, hours, if(is_event, units, 0) AS events, -units AS joined, is_rough FROM stay
  UNION ALL
  SELECT part_key, entry_hours, 0, units, false FROM stay
), step AS (
  SELECT
    part_key, hours, sum(events)::BIGINT AS events, bool_or(is_rough) AS is_rough,
    (sum(sum(joined)) OVER (PARTITION BY part_key ORDER BY hours) - sum(joined))::BIGINT AS at_risk
  FROM change
  GROUP BY part_key, hours
), product AS (
  SELECT
    *,
    product(1 - events / at_risk) OVER so_far AS survival,
    -- Greenwood's variance of the logarithm.
    sum(events / at_risk / nullif(at_risk - events, 0)) OVER so_far AS variance
  FROM step
  WHERE events > 0
  WINDOW so_far AS (PARTITION BY part_key ORDER BY hours)
), bounded AS (
  -- Bounds on the logarithm of the cumulative hazard stay between 0 and 1.
  SELECT *, exp(z * sqrt(variance) / -ln(nullif(survival, 0))) AS factor FROM product, stored.normal_quantile
)
SELECT
  part_key, hours, at_risk, b.events, survival,
  survival ^ factor AS survival_lower, survival ^ (1 / factor) AS survival_upper,
  exp(-((hours / scale_hours) ^ shape)) AS fitted_survival,
  -- Units that came off at any time up to an age were all off by it.
  1 - survival * (1 + if(is_rough, 0, b.events) / 2 / nullif(at_risk - b.events, 0)) AS plotting_position
FROM bounded AS b
LEFT JOIN stored.life_result USING (part_key);

CREATE VIEW part_survival AS FROM stored.survival((SELECT list(part_key) FROM stored.part_life));

-- Where one more spare buys most: each repairable's replay at its present stock,
-- ranked within its site by the shortage days that one more unit would have saved.
-- Unlisted parts come last: most are stray spellings, with only a piece of some part's history.
CREATE VIEW pool_next_spare AS
WITH reconstructed AS (
  SELECT p.site, p.part_key, l.reconstructed_level
  FROM stored.pool AS p
  JOIN avcal_level AS l ON l.site IS NOT DISTINCT FROM p.site AND l.part_key = p.part_key
  QUALIFY row_number() OVER (
    PARTITION BY p.site, p.part_key
    ORDER BY abs(l.resupply_days - p.bcm_delay_days), l.resupply_days DESC) = 1
),
stocked AS (
  SELECT
    p.*,
    coalesce(own.allowance, anywhere.allowance, r.reconstructed_level, 0) AS stock,
    CASE
      WHEN coalesce(own.allowance, anywhere.allowance) IS NOT NULL THEN 'allowance'
      WHEN r.reconstructed_level IS NOT NULL THEN 'reconstructed'
      ELSE 'unknown'
    END AS stock_source
  FROM stored.pool AS p
  LEFT JOIN allowance AS own ON own.site = p.site AND own.part_key = p.part_key
  LEFT JOIN (FROM allowance WHERE site IS NULL) AS anywhere ON anywhere.part_key = p.part_key
  LEFT JOIN reconstructed AS r ON r.site IS NOT DISTINCT FROM p.site AND r.part_key = p.part_key
),
priced AS (
  SELECT
    s.site, s.part_key, part.nomenclature, s.stock, s.stock_source, s.demands,
    if(s.stock >= s.peak_units_out, 0, r.shortage_days) AS shortage_days,
    if(s.stock >= s.peak_units_out, 0, r.shortage_hours) AS shortage_hours,
    if(s.stock >= s.peak_units_out, 0, r.days_saved_by_next_spare) AS days_saved_by_next_spare,
    nullif(part.unit_price, 0) AS unit_price,
    nullif(part.unit_price, 0) / nullif(r.days_saved_by_next_spare, 0) AS cost_per_day_saved,
    s.peak_units_out, s.open_units, s.estimated_units, s.first_day, s.last_day, s.bcm_delay_days,
    s.stock_source <> 'allowance' AND NOT coalesce(part.is_catalogued, false)
      AND EXISTS (FROM allowance AS a WHERE a.site IS NULL OR a.site = s.site) AS is_unlisted
  FROM stocked AS s
  LEFT JOIN pool_replay AS r
    ON r.site IS NOT DISTINCT FROM s.site AND r.part_key = s.part_key
    AND r.stock = s.stock
  LEFT JOIN part ON part.part_key = s.part_key
)
SELECT
  row_number() OVER (
    PARTITION BY site
    ORDER BY is_unlisted, days_saved_by_next_spare DESC NULLS LAST, unit_price NULLS LAST, part_key
  ) AS days_rank,
  if(cost_per_day_saved IS NULL, NULL, row_number() OVER (
    PARTITION BY site
    ORDER BY cost_per_day_saved NULLS LAST, days_saved_by_next_spare DESC, part_key)) AS cost_rank,
  *
FROM priced;

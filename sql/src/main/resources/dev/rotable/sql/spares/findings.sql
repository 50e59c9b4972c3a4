-- For the site that gains most: its first line, and how much of the list gives half of the gain.
WITH gain AS (
  SELECT s.site, s.present_availability AS today, max(b.availability) AS bought, max(cumulative_cost) AS total, count(*) AS lines
  FROM spares_site AS s
  JOIN spares_buy_list AS b ON b.site IS NOT DISTINCT FROM s.site
  GROUP BY s.site, s.present_availability
  ORDER BY max(b.availability) - s.present_availability DESC NULLS LAST, total DESC, s.site
  LIMIT 1
),
half AS (
  SELECT min(cumulative_cost) AS half_cost
  FROM spares_buy_list AS b
  JOIN gain ON gain.site IS NOT DISTINCT FROM b.site
  WHERE availability >= (today + bought) / 2
)
SELECT
  format('Buy first{}: {:,} of {} for ${:,.2f}.', coalesce(' at ' || b.site, ''), buy,
    coalesce(nomenclature || ' (' || part_key || ')', 'part ' || part_key), cost)
  || CASE
    WHEN today IS NULL OR lines = 1 THEN format(' The whole buy list costs ${:,}.', try_cast(total AS BIGINT))
    ELSE format(
      ' The whole buy list, ${:,}, on top of today''s stock, would raise predicted availability from {:.1f}% to {:.1f}%; half of that comes from the first ${:,}.',
      try_cast(total AS BIGINT), 100 * today, 100 * bought, try_cast(ceil(half_cost) AS BIGINT))
  END AS finding
FROM spares_buy_list AS b
JOIN gain ON gain.site IS NOT DISTINCT FROM b.site
CROSS JOIN half
WHERE rank = 1

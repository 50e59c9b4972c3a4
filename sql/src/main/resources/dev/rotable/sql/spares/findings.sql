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
),
listed AS (
  SELECT count(*) AS sites, stored.steady_sum(cost) AS dollars
  FROM (SELECT max(cumulative_cost) AS cost FROM spares_buy_list GROUP BY site)
)
SELECT finding
FROM (
  SELECT
    1 AS rank,
    format('Buy first{}: {} of {}, for ${:,}. The whole buy list{} costs ${:,}.',
      coalesce(' at ' || b.site, ''), stored.counted(buy, 'unit'), label, try_cast(ceil(cost) AS BIGINT),
      CASE WHEN b.site IS NOT NULL THEN ' of ' || b.site WHEN sites > 1 THEN ' of the records with no site' ELSE '' END,
      try_cast(total AS BIGINT))
    || if(today IS NULL OR lines = 1, '', format(
      ' Added to today''s allowance, it would raise predicted availability from {:.1f}% to {:.1f}%. The first ${:,} gives half of that gain.',
      100 * today, 100 * bought, try_cast(ceil(half_cost) AS BIGINT))) AS finding
  FROM spares_buy_list AS b
  JOIN gain ON gain.site IS NOT DISTINCT FROM b.site
  JOIN stored.part_label USING (part_key)
  CROSS JOIN half
  CROSS JOIN listed
  WHERE b.rank = 1
  UNION ALL
  SELECT 2, format('The buy lists of {:,} sites together cost ${:,}.', sites, try_cast(dollars AS BIGINT))
  FROM listed
  WHERE sites > 1
)
WHERE finding IS NOT NULL
ORDER BY rank

-- For the site whose buy list gains most: its first line that the records support, what such advice gained when replayed, and what this one predicts.
WITH line AS (
  SELECT
    b.site, rank, part_key, buy, cost, cumulative_cost, recorded_availability,
    row_number() OVER (PARTITION BY b.site ORDER BY coalesce(recorded_waits, 0) = 0, rated_demands = 0, rank) AS turn, recorded_waits,
    CASE WHEN objective = 'availability' AND aircraft IS NULL THEN 'orders_filled' ELSE objective END AS measure,
    CASE measure WHEN 'availability' THEN present_availability WHEN 'units_filled' THEN present_fill_rate ELSE present_order_fill_rate END AS today,
    CASE measure WHEN 'availability' THEN availability WHEN 'units_filled' THEN fill_rate ELSE order_fill_rate END AS reached
  FROM spares_buy_list AS b
  JOIN spares_site AS s ON s.site IS NOT DISTINCT FROM b.site
),
chosen AS (
  SELECT
    site, today, recorded_availability, measure, max(reached) AS bought, max(cumulative_cost) AS total, count(*) AS lines,
    CASE measure WHEN 'availability' THEN measure WHEN 'units_filled' THEN 'the share of units filled' ELSE 'the share of orders filled' END AS figure
  FROM line
  GROUP BY site, today, recorded_availability, measure
  ORDER BY bought - today DESC NULLS LAST, total DESC, site
  LIMIT 1
),
half AS (
  SELECT min(cumulative_cost) AS half_cost
  FROM line
  JOIN chosen ON chosen.site IS NOT DISTINCT FROM line.site
  WHERE reached >= (chosen.today + bought) / 2
),
listed AS (
  SELECT count(*) AS sites, stored.steady_sum(cost) AS dollars
  FROM (SELECT max(cumulative_cost) AS cost FROM line GROUP BY site)
),
saving AS (
  SELECT string_agg(
    format('{} for {:.0f}% {}',
      CASE kit WHEN 'present_allowance' THEN 'today''s allowance' WHEN 'avcal_rule' THEN 'the AVCAL rule' ELSE 'the item-by-item rule' END,
      abs(floor(100 * saving)), if(saving < 0, 'more', 'less')),
    ', and of ' ORDER BY position) AS savings
  FROM stored.spares_trial AS t
  JOIN chosen ON chosen.site IS NOT DISTINCT FROM t.site
  WHERE saving IS NOT NULL AND budget_of <> 'asked'
),
review AS (
  SELECT *, count(*) OVER () AS parts
  FROM spares_review
  ORDER BY replayed_waits - recorded_waits DESC, site, part_key
  LIMIT 1
),
setting AS (
  SELECT b.site, recorded_lead_time_days, resupply_days, count(*) OVER () AS sites
  FROM stored.spares_basis AS b
  JOIN stored.spares_site AS s ON s.site IS NOT DISTINCT FROM b.site
  WHERE contradicts_setting
  ORDER BY abs(recorded_lead_time_days - resupply_days) DESC, b.site
  LIMIT 1
),
catalogued AS (
  SELECT site, part_key, lead_time_days, recorded_lead_time_days, count(DISTINCT part_key) OVER () AS parts
  FROM stored.spares_level
  WHERE contradicts_catalog
  ORDER BY abs(recorded_lead_time_days - lead_time_days) * units_per_year DESC, site, part_key
  LIMIT 1
)
SELECT finding
FROM (
  SELECT
    1 AS rank,
    format('Buy first{}: {} of {}, for ${:,}{}. The whole buy list{} costs ${:,}.',
      coalesce(' at ' || line.site, ''), stored.counted(buy, 'unit'), label, try_cast(ceil(cost) AS BIGINT),
      if(line.rank = 1, '', ', the best buy among the parts that have ' || if(recorded_waits > 0, 'been waited for', 'been ordered')),
      CASE WHEN line.site IS NOT NULL THEN ' of ' || line.site WHEN sites > 1 THEN ' of the records with no site' ELSE '' END,
      try_cast(total AS BIGINT)) AS finding
  FROM line
  JOIN chosen ON chosen.site IS NOT DISTINCT FROM line.site
  JOIN stored.part_label USING (part_key)
  CROSS JOIN listed
  WHERE turn = 1
  UNION ALL
  SELECT
    3,
    concat_ws(' ',
      if(split IS NULL, 'This advice is untested.', format(
        'Backtest{}: the {} from the records before {} took {} from {:.1f}%{} to {:.1f}% when the next {} were replayed. '
          || 'That is a gain of {:.1f} points (90% interval {:.1f} to {:.1f}), where {:.1f} were predicted.',
        coalesce(' at ' || g.site, ''), if(baseline = 'item_by_item', 'kit chosen', 'buy list made'), stored.day_text(split), figure,
        100 * replayed_before, if(baseline = 'item_by_item', ' under the item-by-item rule', ''), 100 * replayed_after,
        stored.counted(replayed_days, 'day'), 100 * replayed_gain, 100 * gain_lower, 100 * gain_upper, 100 * predicted_gain)),
      'An optimized kit gave the replayed service of ' || savings || '.',
      caveat)
  FROM spares_gain AS g
  JOIN chosen ON chosen.site IS NOT DISTINCT FROM g.site
  CROSS JOIN saving
  UNION ALL
  SELECT
    4,
    format('Added to today''s allowance, the buy list{} is predicted to raise {} from {:.1f}% to {:.1f}%.',
      coalesce(' of ' || site, ''), figure, 100 * today, 100 * bought)
    || if(lines = 1, '', format(' The first ${:,} gives half of that gain.', try_cast(ceil(half_cost) AS BIGINT)))
    || if(recorded_availability IS NULL OR measure <> 'availability', '',
      format(' By the waits on record, availability was {:.1f}%.', 100 * recorded_availability)
        || if(contradicts_availability, ' That is far from the model''s figure, so do not quote its gain: check the allowance list, the lead times and the essentialities.', ''))
  FROM chosen
  JOIN (SELECT site AS own_site, contradicts_availability FROM stored.spares_basis) ON own_site IS NOT DISTINCT FROM site
  CROSS JOIN half
  WHERE today IS NOT NULL
  UNION ALL
  SELECT 2, format('The buy lists of {:,} sites together cost ${:,}.', sites, try_cast(dollars AS BIGINT))
  FROM listed
  WHERE sites > 1
  UNION ALL
  SELECT
    5,
    format('Review before buying: {}{} has an allowance of {:,}, with which {:,} of its {} would have waited, but {} did.',
      own.label, coalesce(' at ' || site, ''), allowance, replayed_waits, stored.counted(rated_demands, 'order'),
      if(recorded_waits = 0, 'none', format('only {:,}', recorded_waits)))
    || coalesce(' It may be issued from the stock of ' || family.label || '.', '')
    || format(' The view spares_review has {} of this kind, left off the buy lists.', stored.counted(parts, 'line'))
  FROM review
  JOIN stored.part_label AS own USING (part_key)
  LEFT JOIN stored.part_label AS family ON family.part_key = likely_family
  UNION ALL
  SELECT
    6,
    format('The records contradict the assumed resupply time of {:g} days: the waits{} show about {:.0f}{}. '
        || 'Parts with no lead time of their own are stocked for the assumed one, so set spares.resupply_days, or lead_time_days in the catalog.',
      resupply_days, coalesce(' at ' || site, ''), recorded_lead_time_days,
      if(sites > 1, format(', and those at {} disagree too', stored.counted(sites - 1, 'other site')), ''))
  FROM setting
  UNION ALL
  SELECT
    7,
    format('The records contradict the catalog''s lead time for {}: it gives {:g} days for {}, whose waits{} show about {:.0f}. The catalog''s is used; see the view spares_recommendation.',
      stored.counted(parts, 'part'), lead_time_days, label, coalesce(' at ' || site, ''), recorded_lead_time_days)
  FROM catalogued
  JOIN stored.part_label USING (part_key)
)
WHERE finding IS NOT NULL
ORDER BY rank

SELECT
  CASE
    WHEN dollars >= 1e6 THEN format('${:,.1f} million', dollars / 1e6)
    ELSE format('${:,}', round(dollars)::BIGINT)
  END AS figure,
  if(sites > 1, format('for the buy lists of {:,} sites together', sites),
    'for the whole buy list' || coalesce(' of ' || site, '')) AS caption
FROM (
  SELECT sum(cost) AS dollars, count(DISTINCT coalesce(site, '')) AS sites, min(site) AS site
  FROM spares_buy_list)
WHERE dollars IS NOT NULL

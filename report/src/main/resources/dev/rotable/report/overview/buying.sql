SELECT
  CASE
    WHEN dollars >= 1e6 THEN format('${:,.1f} million', dollars / 1e6)
    ELSE format('${:,}', round(dollars)::BIGINT)
  END AS figure,
  if(sites > 1, format('for the whole buy lists of {:,} sites', sites), 'for the whole buy list') AS caption
FROM (SELECT sum(cost) AS dollars, count(DISTINCT site) AS sites FROM spares_buy_list)
WHERE dollars IS NOT NULL

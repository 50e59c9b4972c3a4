SELECT
  CASE
    WHEN dollars >= 1e9 THEN format('${:,.2f} billion', dollars / 1e9)
    WHEN dollars >= 1e6 THEN format('${:.1f} million', dollars / 1e6)
    ELSE format('${:,}', round(dollars)::BIGINT)
  END AS figure,
  'a year' AS caption
FROM (SELECT sum(annual_cost) AS dollars FROM dependability_cost)
WHERE dollars IS NOT NULL

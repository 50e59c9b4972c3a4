-- How many MAFs and requisitions got their part by each method.
CREATE VIEW match_summary AS
SELECT kind, match_method, count(*) AS records, count(niin) AS records_with_niin,
  count(*) / sum(count(*)) OVER (PARTITION BY kind) AS share
FROM (
  SELECT 'maf' AS kind, match_method, niin FROM maf
  UNION ALL
  SELECT 'supply', match_method, niin FROM supply)
GROUP BY kind, match_method
ORDER BY kind, records DESC, match_method;

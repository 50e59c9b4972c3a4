-- The months with a MAF or a flight. The usual one to review is the latest that has both, stray dates aside.
SELECT month, month = coalesce((SELECT max(month) FROM current_month), max(month) OVER ()) AS is_latest
FROM (SELECT month FROM stored.tally WHERE subject = 'fleet' UNION SELECT month FROM stored.flying)
ORDER BY month

-- Reconstructed levels against the true opening stock, for the parts that ran out.
WITH errors AS (
    SELECT cases.days, cases.which, level.reconstructed_level - truth.opening_stock AS error
    FROM read_csv($1 || '/truth/stock.csv', types = {'site': 'VARCHAR', 'family_niin': 'VARCHAR'}) AS truth
    JOIN (VALUES (15, 'all', 0), (45, 'all', 0), (45, 'stocked', 1), (90, 'all', 0)) AS cases(days, which, least_stock)
        ON truth.opening_stock >= cases.least_stock
    LEFT JOIN avcal_level AS level
        ON level.site = truth.site AND level.part_key = truth.family_niin AND level.resupply_days = cases.days
    WHERE truth.unfilled_demands > 0
)
SELECT
    format(', {} days, {}', days, which) AS label,
    count(*) AS "Parts that ran out",
    count_if(error = 0) AS "Exact",
    count_if(abs(error) <= 1) AS "Within 1 unit",
    count_if(error < 0) AS "Too low",
    count_if(error > 0) AS "Too high",
    count_if(error IS NULL) AS "No level"
FROM errors
GROUP BY days, which
ORDER BY days, which

-- For each site: what the backtest predicted beside what it replayed, and the store's figures beside the generator's truth in $1.
WITH grounded AS (
    SELECT site, 1 - sum(grounded) / sum(aircraft) AS truth FROM read_csv($1 || '/truth/grounded.csv') GROUP BY site
),
family AS (
    SELECT niin, family_niin FROM read_csv($1 || '/truth/part.csv', all_varchar = true)
),
review AS (
    SELECT site, count_if(own.family_niin = likely.family_niin) / count(*) AS right_share
    FROM spares_review
    JOIN family AS own ON own.niin = part_key
    LEFT JOIN family AS likely ON likely.niin = likely_family
    WHERE likely_family IS NOT NULL
    GROUP BY site
)
SELECT 1 AS position, 'units filled, ' || kit AS label, predicted_fill_rate AS stated, fill_rate AS found FROM spares_backtest
UNION ALL
SELECT 2, 'orders filled, ' || kit, predicted_order_fill_rate, order_fill_rate FROM spares_backtest
UNION ALL
SELECT 3, 'availability, ' || kit, predicted_availability, availability FROM spares_backtest
UNION ALL
SELECT 4, 'gain of the buy list', predicted_gain, replayed_gain FROM spares_gain
UNION ALL
SELECT 5, 'availability of the present allowance, against the truth', present_availability, truth FROM spares_site JOIN grounded USING (site)
UNION ALL
SELECT 6, 'availability on record, against the truth', recorded_availability, truth FROM spares_site JOIN grounded USING (site)
UNION ALL
SELECT 7, 'likely families that are right', 1, right_share FROM review
ORDER BY position, label

-- What each site's advice gained in its backtest, beside what it predicted.
CREATE VIEW spares_gain AS
SELECT
  s.site, measure, baseline, replayed_before, replayed_after, replayed_after - replayed_before AS replayed_gain,
  gain_lower, gain_upper, predicted_after - predicted_before AS predicted_gain,
  split, fitted_days, replayed_days, assumed_share,
  CASE
    WHEN untested IS NOT NULL THEN rtrim(untested, '.') || '.'
    ELSE nullif(concat_ws(' ',
      CASE WHEN assumed_share >= 0.005 THEN format(
        'No record or catalog gives a lead time for {:.0f}% of the units replayed. They come back after the assumed {:g} days, which the replay does not test.',
        100 * assumed_share, resupply_days)
      END,
      CASE WHEN contradicts_availability AND measure = 'availability'
        THEN 'The availability on record is far from the model''s, so this gain is in doubt.'
      END), '')
  END AS caveat
FROM stored.spares_site AS s
LEFT JOIN stored.spares_gain AS g ON g.site IS NOT DISTINCT FROM s.site
LEFT JOIN (SELECT site, contradicts_availability FROM stored.spares_basis) AS b ON b.site IS NOT DISTINCT FROM s.site
WHERE gap IS NOT NULL
ORDER BY s.site;

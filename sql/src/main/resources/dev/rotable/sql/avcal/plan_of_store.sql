-- The settings of the last analysis, with the resupply times and horizons that it covered.
SELECT
  *,
  (SELECT list(DISTINCT resupply_days ORDER BY resupply_days) FROM stored.avcal_level) AS resupply_days,
  (SELECT list(DISTINCT horizon_days ORDER BY horizon_days) FROM stored.avcal_awp) AS horizon_days
FROM avcal_setting

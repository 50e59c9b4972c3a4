SELECT
  site, measure, baseline AS set_beside, round(100 * replayed_gain, 1) AS replayed_points,
  round(100 * gain_lower, 1) AS points_lower, round(100 * gain_upper, 1) AS points_upper,
  round(100 * predicted_gain, 1) AS predicted_points, split, replayed_days, caveat
FROM spares_gain
ORDER BY site

-- How each part's rate of unscheduled removals has moved over its last 36 months, which shows the slow
-- rises that the three-month test misses. A part needs ten removals and six months to have a row.
CREATE VIEW stored.trend AS
SELECT
  aircraft_type, part_key, wuc, growth_per_year, q_value, is_rising, is_falling, growth_lower, growth_upper,
  events, months, stored.month_of(first_month) AS first_month, stored.month_of(step_month) AS step_month,
  CASE
    WHEN step_month IS NOT NULL THEN format(
      'Its rate {} in one step, in about {}.', if(is_rising, 'rose', 'fell'), strftime(stored.month_of(step_month), '%B %Y'))
    WHEN is_rising OR is_falling THEN format(
      'Its rate has been {} by {:.1f}% a month since {}, which is {} a year ({} to {}).',
      if(is_rising, 'rising', 'falling'), 100 * abs((1 + growth_per_year) ^ (1 / 12) - 1),
      strftime(stored.month_of(first_month), '%B %Y'), stored.percent(abs(growth_per_year)),
      stored.percent(abs(if(is_rising, growth_lower, growth_upper))), stored.percent(abs(if(is_rising, growth_upper, growth_lower))))
    ELSE format('Its rate shows no trend beyond chance over {:,} months.', months)
  END AS finding
FROM stored.trend_result
JOIN stored.series USING (id);

CREATE VIEW part_trend AS SELECT * EXCLUDE (wuc) FROM stored.trend WHERE part_key IS NOT NULL;

-- What is known of each part, in sentences: its rate, alerts and their causes, life, bad actors,
-- modifications, forecast, cost and stock.
CREATE MACRO stored.on_type(aircraft_type) AS coalesce(' on the ' || aircraft_type, '');

CREATE MACRO stored.forecast_text(aircraft_type, months, hours, expected, least, most, basis, since, note) AS
  format('Expect {} removals{} in the next {}{}, most likely {:,} to {:,}. That goes by {}.{}',
    stored.about(expected), stored.on_type(aircraft_type), stored.counted(months, 'month'),
    coalesce(format(' and {} flight hours', stored.about(hours)), ''), least::BIGINT, most::BIGINT,
    CASE basis
      WHEN 'ages' THEN 'its Weibull fit and the ages of the units that fly now'
      WHEN 'trend' THEN 'its trend going on'
      ELSE 'its rate since ' || strftime(since, '%B %Y')
    END,
    CASE WHEN note IS NULL THEN '' WHEN basis = 'ages' THEN ' What is said above of that fit holds for this too.' ELSE ' ' || note END);

CREATE MACRO stored.replacement_text(age, saving, cost_ratio) AS
  format('If a failure costs {:g} times as much as a planned replacement, {}. That ratio is the setting failure_cost_ratio.',
    cost_ratio::DOUBLE,
    coalesce(
      format('replacing it at {} hours costs least, and saves {} against running to failure', stored.about(age), stored.percent(saving)),
      'no replacement age beats running to failure'));

-- It takes the keys of the parts, so that telling a few stories does not cost as much as telling all.
CREATE MACRO stored.story(part_keys) AS TABLE
WITH chosen AS (SELECT unnest(part_keys) AS part_key),
rate AS (
  -- A part that no MAF names is told of on the type that flew most.
  FROM part_reliability_overall SEMI JOIN chosen USING (part_key)
  WHERE EXISTS (FROM stored.flying)
  QUALIFY actions > 0 OR row_number() OVER (PARTITION BY part_key ORDER BY actions DESC, unit_hours DESC, aircraft_type) = 1
),
alert AS (
  FROM part_alert SEMI JOIN chosen USING (part_key)
  QUALIFY month = max(month) OVER (PARTITION BY part_key, aircraft_type)
),
life AS (FROM part_life SEMI JOIN chosen USING (part_key)),
actor AS (
  SELECT part_key, finding, q_value FROM aircraft_outlier SEMI JOIN chosen USING (part_key)
  UNION ALL
  SELECT part_key, finding, q_value FROM serial_outlier SEMI JOIN chosen USING (part_key)
),
told AS (
  SELECT part_key, 1 AS topic, -failures AS rank, concat_ws(' ',
    CASE
      WHEN failures = 0 THEN format('It has not failed{}.', stored.on_type(aircraft_type)) || coalesce(format(
        ' In {} unit hours, that puts its MTBF above {} hours.', stored.about(unit_hours), stored.about(mtbf_lower)), '')
      ELSE format('It has had {}{}.', stored.counted(failures, 'failure'), stored.on_type(aircraft_type)) || coalesce(format(
        ' Its MTBF is {} hours ({} to {}).', stored.about(mtbf), stored.about(mtbf_lower), stored.about(mtbf_upper)), '')
    END,
    CASE WHEN no_fault_found > 0 THEN format(
      'No fault was found in {:,} of its {}.', no_fault_found, stored.counted(unscheduled_removals, 'unscheduled removal')) END,
    caveat) AS sentence
  FROM rate
  UNION ALL
  SELECT part_key, 1, 0, format('It has had {} and {}. {}',
    stored.counted(coalesce(sum(failures), 0), 'failure'), stored.counted(coalesce(sum(unscheduled_removals), 0), 'unscheduled removal'),
    if(EXISTS (FROM stored.flying), 'No flight hours on record are known to be its own.', 'A rate needs flight hours.'))
  FROM chosen
  ANTI JOIN rate USING (part_key)
  LEFT JOIN (SELECT name AS part_key, * FROM stored.tally WHERE subject = 'part') USING (part_key)
  GROUP BY part_key
  UNION ALL
  SELECT a.part_key, 2, -is_current::INTEGER, concat_ws(' ',
    format('{}: it was removed {}{} in the three months to {}, where its earlier rate gives {:.1f}.',
      if(is_current, 'It has an alert', 'It had an alert, which has cleared'), stored.counted(recent_removals, 'time'),
      stored.on_type(a.aircraft_type), strftime(a.month, '%B %Y'), expected_removals),
    coalesce(why, 'No malfunction, aircraft, site or serial number stands out in those, nor do quick returns from repair.'))
  FROM alert AS a
  LEFT JOIN stored.alert_reason AS r
    ON r.part_key = a.part_key AND r.aircraft_type IS NOT DISTINCT FROM a.aircraft_type AND r.month = a.month
  UNION ALL
  SELECT part_key, 2, 1, if(count(*) OVER (PARTITION BY part_key) > 1, coalesce(aircraft_type || ': ', ''), '') || finding
    || if(is_falling AND part_key IN (SELECT part_key FROM modification_effect WHERE verdict = 'helped'),
      ' The modification below may be why.', '')
  FROM part_trend SEMI JOIN chosen USING (part_key)
  WHERE is_rising OR is_falling OR part_key NOT IN (SELECT part_key FROM alert WHERE is_current)
  UNION ALL
  SELECT part_key, 2, 1, 'It has no alert, and too few removals or months with hours to show a trend.'
  FROM life ANTI JOIN alert USING (part_key) ANTI JOIN part_trend USING (part_key)
  WHERE EXISTS (FROM stored.flying)
  UNION ALL
  SELECT part_key, 2, 1, format('That cannot be tested without flight hours. It had {} in the twelve months to {}{}.',
    stored.counted(sum(if(month > last_month - INTERVAL 12 MONTH, failures, 0)), 'failure'), strftime(last_month, '%B %Y'),
    if(first_month > last_month - INTERVAL 23 MONTH, '', format(', and {:,} in the twelve before',
      sum(if(month BETWEEN last_month - INTERVAL 23 MONTH AND last_month - INTERVAL 12 MONTH, failures, 0))::BIGINT)))
  FROM chosen
  JOIN stored.tally ON subject = 'part' AND name = part_key,
    (SELECT min(month) AS first_month, max(month) AS last_month FROM stored.tally WHERE subject = 'fleet')
  WHERE NOT EXISTS (FROM stored.flying)
  GROUP BY part_key, first_month, last_month
  UNION ALL
  SELECT part_key, 3, 0, concat_ws(' ', finding, caveat) FROM life
  UNION ALL
  SELECT part_key, 4, 0, stored.replacement_text(replacement_hours, replacement_saving, failure_cost_ratio)
  FROM life, stored.cause_setting
  WHERE pattern = 'wear_out'
  UNION ALL
  SELECT part_key, 5, q_value, finding FROM actor
  UNION ALL
  SELECT part_key, 5, 0, CASE
    WHEN part_key IN (SELECT part_key FROM stored.series) AND EXISTS (FROM stored.airframe) THEN if(has_serials,
      'No aircraft or serial number stands out by more than chance.',
      'No aircraft stands out by more than chance. Comparing units needs their serial numbers.')
    WHEN has_serials THEN 'No serial number stands out by more than chance. Comparing aircraft needs the flights of each.'
    ELSE 'That is not known. Comparing aircraft needs the flights of each, and comparing units their serial numbers.'
  END
  FROM stored.part_life SEMI JOIN chosen USING (part_key) ANTI JOIN actor USING (part_key)
  WHERE events + removals_without_age >= 3
  UNION ALL
  SELECT part_key, 6, coalesce(q_value, 1), concat_ws(' ', finding, caveat)
  FROM modification_effect SEMI JOIN chosen USING (part_key)
  UNION ALL
  SELECT part_key, 7, -expected_removals, stored.forecast_text(
    aircraft_type, months, planned_flight_hours, expected_removals, lower, upper, basis, since_month, note)
  FROM (FROM part_forecast SEMI JOIN chosen USING (part_key) WHERE months = 12)
  UNION ALL
  SELECT part_key, 8, 0, coalesce(format('A unit costs ${}.', stored.about(unit_price)), 'The catalog has no price for it.')
    || coalesce(format(' Keeping it working costs ${} a year, {:.1f}% of the whole dependability cost{}.',
      stored.about(annual_cost), 100 * share, if(uses_assumed_rates, ', with assumed rates', '')),
      if(EXISTS (FROM stored.flying), '', ' Its cost for a year needs flight hours.'))
  FROM (FROM part SEMI JOIN chosen USING (part_key))
  LEFT JOIN (
    SELECT part_key, stored.steady_sum(annual_cost) AS annual_cost, bool_or(uses_assumed_rates) AS uses_assumed_rates,
      stored.steady_sum(annual_cost) / (SELECT stored.steady_sum(annual_cost) FROM dependability_cost_by_part) AS share
    FROM dependability_cost_by_part SEMI JOIN chosen USING (part_key)
    WHERE annual_cost > 0
    GROUP BY part_key) USING (part_key)
  UNION ALL
  SELECT part_key, 9, 0, concat_ws(' ',
    if(EXISTS (FROM allowance),
      concat(
        if(sum(allowance) = 0, 'It has no allowance', format('Its allowance is {:,}', sum(allowance)::BIGINT)),
        if(count(*) = 1, ' at site ' || min(site), format(' over {:,} sites', count(*))), '.'),
      'No allowance list is loaded.'),
    CASE WHEN sum(units_per_year) >= 0.05
      THEN format('Stock is sized for about {} demands a year.', stored.about(stored.steady_sum(units_per_year))) END,
    format('The recommended allowance is {:,}{}.', sum(recommended)::BIGINT,
      if(sum(recommended) < greatest(1, sum(allowance)), ', since the money does more in other parts', '')),
    CASE WHEN count(recommended) > 0 AND any_value(least_removals) > sum(units_per_year) THEN format(
      'The forecast for the usual flying is {} removals, so that may be too few.', stored.about(any_value(expected_removals))) END,
    CASE WHEN count(recommended) > 0 AND bool_or(contradicts_availability)
      THEN 'The spares model is far from the availability on record, so check its inputs before acting on this.' END)
  FROM spares_recommendation SEMI JOIN chosen USING (part_key)
  LEFT JOIN (SELECT site AS own_site, contradicts_availability FROM stored.spares_basis) ON own_site IS NOT DISTINCT FROM site
  LEFT JOIN (
    SELECT part_key, sum(lower) AS least_removals, stored.steady_sum(expected_removals) AS expected_removals
    FROM part_forecast
    WHERE months = 12
    GROUP BY part_key) USING (part_key)
  GROUP BY part_key
  UNION ALL
  SELECT part_key, 9, 0, 'No allowance can be recommended: that needs its removals or requisitions.'
    || coalesce(format(' Its allowance is {:,} in all.', sum(allowance)::BIGINT), '')
  FROM chosen ANTI JOIN spares_recommendation USING (part_key) LEFT JOIN allowance USING (part_key)
  GROUP BY part_key
),
untold AS (
  -- The questions that an analysis with --only cannot answer.
  SELECT unnest(CASE topic WHEN 'causes' THEN [2, 3, 4, 5, 6, 7] WHEN 'cost' THEN [8] WHEN 'spares' THEN [9] END) AS question, advice
  FROM stored.left_out_topic
),
answered AS (
  FROM told WHERE topic NOT IN (SELECT question FROM untold)
  UNION ALL
  SELECT part_key, question, 0, advice FROM chosen, untold WHERE question IN (3, 8, 9)
)
SELECT
  part_key, row_number() OVER (PARTITION BY part_key ORDER BY topic, rank, sentence) AS position,
  ['How often does it fail?', 'Is it getting worse?', 'Does age matter?', 'When should it be replaced?',
    'Is it one aircraft or one unit?', 'Did a modification help?', 'What lies ahead?', 'What does it cost?',
    'Is there enough stock?'][topic] AS question,
  sentence
FROM answered;

-- At most 60 of the steps of each part's survival, spread evenly, for the two plots.
CREATE MACRO stored.life_plot(part_keys) AS TABLE
SELECT
  part_key, round(hours, 2) AS hours, at_risk,
  round(COLUMNS('survival'), 5), round(plotting_position, 6) AS plotting_position
FROM stored.survival(part_keys)
WHERE fitted_survival IS NOT NULL
QUALIFY (row_number() OVER (PARTITION BY part_key ORDER BY hours) - 1) % ceil(count(*) OVER (PARTITION BY part_key) / 59) = 0
  OR hours = max(hours) OVER (PARTITION BY part_key);

CREATE VIEW part_story AS FROM stored.story((SELECT list(part_key) FROM part));

-- The parts whose stories the report holds: those with a cause, and then those that come off most.
CREATE TABLE stored.featured_part AS
WITH cause AS (
  SELECT part_key FROM stored.rate_change WHERE cause <> 'fitment'
  UNION SELECT part_key FROM stored.life_result WHERE pattern IN ('wear_out', 'infant_mortality')
  UNION FROM stored.bad_actor_part
)
SELECT part_key
FROM part
LEFT JOIN cause USING (part_key)
LEFT JOIN stored.part_life USING (part_key)
ORDER BY cause.part_key IS NULL, events + removals_without_age DESC, part_key
LIMIT (SELECT least(2000, count(*) + 300) FROM cause);

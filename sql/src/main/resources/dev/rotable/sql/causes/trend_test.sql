-- Trends and alerts by system; then the life fits, which must allow for every other cause that was
-- found; then the forecasts, which rest on both.
CREATE TABLE stored.trend_result (
  id BIGINT, first_month BIGINT, months BIGINT, events BIGINT, growth_per_year DOUBLE, growth_lower DOUBLE,
  growth_upper DOUBLE, q_value DOUBLE, is_rising BOOLEAN, is_falling BOOLEAN, step_month BIGINT);

CREATE TABLE stored.wuc_alert_result (
  id BIGINT, month BIGINT, recent_defects BIGINT, recent_hours DOUBLE, earlier_defects BIGINT,
  earlier_hours DOUBLE, p_value DOUBLE, q_value DOUBLE);

CREATE TABLE stored.life_result (
  part_key VARCHAR, shape DOUBLE, shape_lower DOUBLE, shape_upper DOUBLE, scale_hours DOUBLE, scale_lower DOUBLE,
  scale_upper DOUBLE, b10_hours DOUBLE, b10_lower DOUBLE, b10_upper DOUBLE, q_value DOUBLE, pattern VARCHAR,
  has_other_cause BOOLEAN, replacement_hours DOUBLE, replacement_saving DOUBLE);

CREATE TABLE stored.forecast_result (
  id BIGINT, months BIGINT, planned_hours DOUBLE, expected_removals DOUBLE, lower DOUBLE, upper DOUBLE,
  basis VARCHAR, since_month BIGINT, why_not_ages VARCHAR);

CREATE VIEW stored.bad_actor_part AS
SELECT part_key FROM stored.aircraft_result JOIN stored.aircraft_test USING (id) WHERE part_key IS NOT NULL
UNION
SELECT part_key FROM stored.serial_result JOIN stored.serial_test USING (id);

-- The parts whose rate is known to have changed with the calendar, and by what.
CREATE VIEW stored.rate_change AS
SELECT part_key, 'trend' AS cause FROM stored.trend_result JOIN stored.series USING (id)
WHERE (is_rising OR is_falling) AND part_key IS NOT NULL
UNION
SELECT part_key, if(is_current, 'current_alert', 'alert') FROM part_alert
UNION
SELECT part_key, 'modification' FROM stored.modification_result JOIN stored.modification_test USING (id), stored.cause_setting
WHERE q_value <= false_discovery_rate
UNION
SELECT part_key, 'fitment' FROM stored.part_fitment WHERE pattern IN ('first_seen', 'last_seen');

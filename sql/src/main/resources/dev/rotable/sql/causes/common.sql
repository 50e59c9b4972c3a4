-- The settings that the files here need, as one row.
CREATE TABLE stored.cause_setting AS
WITH wide AS (
  PIVOT (SELECT replace(name, 'causes.', '') AS name, value FROM stored.setting)
  ON name IN (confidence, false_discovery_rate, repeat_defects, repeat_days, alert_sigmas, failure_cost_ratio)
  USING any_value(value))
SELECT COLUMNS(*)::DOUBLE FROM wide;

-- A number in a sentence, with no more digits than an estimate deserves.
CREATE MACRO stored.about(x) AS
  CASE
    WHEN x >= 1e15 THEN format('{:.1e}', x::DOUBLE)
    WHEN x >= 9.95 OR x = round(x) THEN format('{:,}', round(x)::BIGINT)
    WHEN x >= 0.95 THEN format('{:.1f}', x::DOUBLE)
    ELSE format('{:.2g}', x::DOUBLE)
  END;

CREATE MACRO stored.percent(share) AS format('{:,}%', round(100 * least(share, 1e15))::BIGINT);

-- NULL for what people write where there is no serial number.
CREATE MACRO stored.real_serial(serial) AS
  if(regexp_full_match(serial, '[0X?. -]*|N/?A|NS?N|NONE|NOSN|UNK(NOWN)?'), NULL, serial);

CREATE MACRO stored.month_number(day) AS 12 * year(day) + month(day) - 1;
CREATE MACRO stored.month_of(number) AS make_date(number // 12, number % 12 + 1, 1);

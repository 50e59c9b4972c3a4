-- Whether a directive helped: the MTBF of its part on the aircraft that had it, before and after each
-- one's own date. Forms that name no directive are taken as one directive for each part.

-- The changes that are not credited to the directive: the other aircraft changed the same way (one-sided,
-- at 5%), and the modified ones not clearly more (at 1%).
CREATE TABLE stored.modification_control AS
WITH changed AS (
  SELECT
    t.*, (SELECT sum(nano_hours) FROM stored.airframe WHERE list_contains(modified, aircraft)) AS modified_hours,
    (first_done_on + ((last_done_on - first_done_on) // 2)::INTEGER) AS middle
  FROM stored.modification_test AS t
  JOIN stored.modification_result USING (id), stored.cause_setting
  WHERE q_value <= false_discovery_rate AND part_key NOT IN (SELECT part_key FROM stored.fitted_part)
), other AS (
  SELECT id, part_key, middle, a.aircraft, a.nano_hours
  FROM changed
  JOIN stored.airframe AS a ON list_contains(types, coalesce(aircraft_type, '')) AND NOT list_contains(modified, a.aircraft)
), flown AS (
  SELECT id, sum(coalesce(covered, 0)) AS before, sum(nano_hours) - before AS after
  FROM other AS o
  ASOF LEFT JOIN stored.aircraft_clock AS c ON c.aircraft = o.aircraft AND c.day <= middle
  GROUP BY id
), failed AS (
  SELECT id, count(*) FILTER (received_at::DATE <= middle) AS before, count(*) - before AS after
  FROM other JOIN stored.maf USING (part_key, aircraft)
  WHERE is_failure AND is_covered
  GROUP BY id
), compared AS (
  -- The logarithms of the two gains in MTBF. Half a failure keeps an empty count finite.
  SELECT
    id,
    ln((failures_before + 0.5) / hours_before / (failures_after + 0.5) * hours_after) AS own,
    ln((failed.before + 0.5) / flown.before / (failed.after + 0.5) * flown.after) AS others,
    1 / (failed.before + 0.5) + 1 / (failed.after + 0.5) AS others_variance,
    1 / (failures_before + 0.5) + 1 / (failures_after + 0.5) + others_variance AS variance
  FROM changed JOIN flown USING (id) JOIN failed USING (id)
  -- A few aircraft without the form are more likely to have lost it than to lack the directive.
  WHERE flown.before > 0 AND flown.after > 0 AND 3 * (flown.before + flown.after) >= modified_hours
)
SELECT id, exp(others) AS others_ratio
FROM compared
WHERE sign(own) * others > 1.645 * sqrt(others_variance) AND sign(own) * (own - others) < 2.326 * sqrt(variance);

CREATE VIEW modification_effect AS
SELECT
  coalesce(t.directive, 'unnamed') AS directive, part_key,
  hours_before / nullif(failures_before * units_per_form, 0) AS mtbf_before,
  hours_after / nullif(failures_after * units_per_form, 0) AS mtbf_after,
  ratio, ratio_lower, ratio_upper, q_value,
  CASE
    WHEN NOT coalesce(q_value <= false_discovery_rate, false) THEN 'too_little_to_tell'
    WHEN others_ratio IS NOT NULL THEN 'fleet_wide'
    WHEN failures_before / hours_before > failures_after / hours_after THEN 'helped'
    ELSE 'worse'
  END AS verdict,
  aircraft AS aircraft_count, first_done_on, last_done_on, failures_before, hours_before, failures_after, hours_after,
  format('{} went into {:,} aircraft {}{}: {}.{}',
    coalesce('Directive ' || t.directive, 'A directive'), aircraft, stored.days_text(first_done_on, last_done_on),
    CASE verdict WHEN 'helped' THEN ', and helped' WHEN 'worse' THEN ', and things got worse' ELSE '' END,
    coalesce(
      format('the MTBF went from {} to {} hours, a factor of {} ({} to {})', stored.about(mtbf_before),
        stored.about(mtbf_after), stored.about(ratio), stored.about(ratio_lower), stored.about(ratio_upper)),
      format('it had {} in {} unit hours before, and {:,} in {} after', stored.counted(failures_before, 'failure'),
        stored.about(hours_before), failures_after, stored.about(hours_after))),
    CASE verdict
      WHEN 'too_little_to_tell' THEN ' Chance could explain that.'
      WHEN 'fleet_wide' THEN format(
        ' But on the aircraft without it the MTBF changed too, by a factor of {}, so the directive may not be the reason.', stored.about(others_ratio))
      ELSE ''
    END) AS finding,
  CASE WHEN t.directive IS NULL AND is_repeated
    THEN 'An aircraft has several such forms, which may be different directives. Its first is used; add the column directive to tell them apart.'
  END AS caveat
FROM stored.modification_test AS t
JOIN stored.modification_result USING (id)
LEFT JOIN stored.modification_control USING (id)
CROSS JOIN stored.cause_setting;

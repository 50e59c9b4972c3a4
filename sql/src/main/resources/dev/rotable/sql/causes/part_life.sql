-- The Weibull law of each part's time on wing, and whether it shows wear-out or infant mortality. An
-- event is an unscheduled removal; every other end, and a unit that still flies, is a suspension.
CREATE TABLE stored.part_life AS
WITH counted AS (
  SELECT
    part_key,
    sum(if(is_event, units, 0))::BIGINT AS events, sum(if(is_event, 0, units))::BIGINT AS suspensions,
    sum(if(ending = 'on_wing', units, 0))::BIGINT AS units_on_wing,
    sum(if(entry_hours > 0, units, 0))::BIGINT AS late_entries,
    count(*) FILTER (is_event AND installed_on IS NULL) AS lone_events,
    bool_or(basis = 'removals') AS is_from_removals,
    max(hours) AS oldest_hours,
    bool_and(is_entry_known) AS is_entry_known
  FROM stored.time_on_wing
  GROUP BY part_key
), older AS (
  -- No aircraft flies 18 hours a day for long, so these parts have units from before the first MAF.
  SELECT part_key, any_value(first_day) AS first_day
  FROM (
    SELECT part_key, received_at AS seen_at, greatest(hours_since_install, hours_since_new) AS age FROM stored.maf
    UNION ALL
    SELECT part_key, removed_at, greatest(hours_since_install, hours_since_new) FROM stored.installation),
    (SELECT min(received_at) AS first_day, max(received_at) AS last_day FROM removal)
  WHERE age > 18 * (1 + date_diff('day', first_day, coalesce(seen_at, last_day)))
  GROUP BY part_key
), removed AS (
  SELECT part_key, sum(quantity)::BIGINT AS removals, count(serial_number) > 0 AS has_serials
  FROM removal
  WHERE is_unscheduled_removal
  GROUP BY part_key
), positions AS (
  SELECT part_key, sum(units * aircraft) AS positions
  FROM stored.series AS s
  JOIN stored.plan AS p ON p.aircraft_type IS NOT DISTINCT FROM s.aircraft_type
  GROUP BY part_key
), twice AS (
  -- One file's rows with one serial number, which may be a repeat or a slip of the pen.
  SELECT
    part_key, i.serial_number, d.source, 1 + sum(counted_as - 1) AS counted,
    concat_ws(', ', d.source_row, array_to_string(min(other_source_row, 4), ', ')) AS source_rows,
    count(*) OVER (PARTITION BY part_key) AS units
  FROM stored.possible_duplicate AS d
  JOIN stored.installation AS i ON i.feed = other_event_feed AND i.source_row = other_event_row
  WHERE kind = 'installation'
  GROUP BY part_key, i.serial_number, d.source, d.source_row
  QUALIFY row_number() OVER (PARTITION BY part_key ORDER BY i.serial_number, d.source, d.source_row) = 1
)
SELECT
  part_key, coalesce(events, 0) AS events, coalesce(suspensions, 0) AS suspensions,
  f.* EXCLUDE (part_key, pattern, has_other_cause), coalesce(pattern, 'too_little_to_tell') AS pattern,
  coalesce(units_on_wing, 0) AS units_on_wing, coalesce(late_entries, 0) AS late_entries,
  greatest(0, coalesce(removals, 0) - coalesce(events, 0)) AS removals_without_age,
  by_serial.part_key IS NOT NULL AS is_by_serial, has_serials,
  CASE WHEN shape IS NOT NULL THEN nullif(concat_ws(' ',
    CASE WHEN first_day IS NOT NULL AND NOT is_entry_known THEN format(
      'Some units were flying before the MAFs begin in {}. Removals before then are not on record, so the fit leans optimistic.',
      strftime(first_day, '%B %Y')) END,
    CASE
      WHEN c.units_on_wing = 0 AND lone_events > 0
        THEN 'No unit that still flies has a known age, so the lives come out too short. Load a list of the units with hours_since_install.'
      WHEN lone_events > 0 AND c.units_on_wing < 0.8 * positions THEN format(
        'Only {:,} of about {} units that still fly have a known age, so the lives come out too short.',
        c.units_on_wing, stored.about(positions))
    END,
    CASE WHEN lone_events > 0 AND NOT is_from_removals AND c.events < 0.95 * removals THEN format(
      '{:,} of its {:,} unscheduled removals have no age, or one of 0, and are left out, so the lives come out too long.',
      removals - c.events, removals) END,
    CASE WHEN is_from_removals AND NOT is_by_serial AND part_key NOT IN (SELECT part_key FROM stored.part_quantity)
      THEN 'The catalog does not say how many an aircraft carries, so one is assumed.' END,
    CASE WHEN has_other_cause AND pattern <> 'mixed'
      THEN 'Its rate also varies by aircraft, type, unit or period. The pattern holds within those, but the figures pool them.' END,
    CASE WHEN q_value IS NULL AND c.events >= 5
      THEN 'Most units come off within about one row of the flight records, whose grain may set the shape.' END,
    CASE WHEN twice.units > 0 THEN format(
      'Serial {} is listed more than once ({}, rows {}), and counts as {}.{}',
      twice.serial_number, twice.source, twice.source_rows, stored.counted(twice.counted, 'unit'),
      if(twice.units > 1, format(' The list repeats {} too.', stored.counted(twice.units - 1, 'other serial')), '')) END,
    CASE WHEN scale_hours > 1.5 * oldest_hours THEN format(
      'The oldest unit has flown {} hours, so what the fit says of greater ages is extrapolated.', stored.about(oldest_hours)) END
  ), '') END AS caveat
FROM counted AS c
FULL JOIN removed USING (part_key)
LEFT JOIN stored.life_result AS f USING (part_key)
LEFT JOIN older USING (part_key)
LEFT JOIN positions USING (part_key)
LEFT JOIN twice USING (part_key)
LEFT JOIN followed_by_serial AS by_serial USING (part_key);

CREATE VIEW part_life AS
SELECT
  part_key, events, suspensions, shape, shape_lower, shape_upper, scale_hours, pattern,
  * EXCLUDE (part_key, events, suspensions, shape, shape_lower, shape_upper, scale_hours, pattern, is_by_serial, has_serials, caveat, shape_text),
  CASE pattern
    WHEN 'wear_out' THEN format(
      'It wears out: removals grow likelier with age, as {} shows. A tenth are off by {} hours (B10 life) and 63% by {}.',
      shape_text, stored.about(b10_hours), stored.about(scale_hours))
    WHEN 'infant_mortality' THEN format(
      'It has infant mortality: removals are likeliest soon after fitting, as {} shows. A tenth are off by {} hours (B10 life). Replacing it early would make things worse; look at repair, storage and fitting.',
      shape_text, stored.about(b10_hours))
    WHEN 'random' THEN format(
      'Its removals depend little or not at all on age, as {} shows, so replacing it early gains nothing.', shape_text)
    WHEN 'mixed' THEN format(
      'Its lives give {}, but that is no sign of {}: its rate varies by aircraft, type, unit or period, and that explains the shape.',
      shape_text, if(shape > 1, 'wear-out', 'infant mortality'))
    ELSE 'There is too little to tell whether it wears out or fails early: ' || CASE
      WHEN q_value IS NULL AND shape IS NOT NULL THEN if(events < 5,
        format('it has only {} removals at a known age.', events),
        'most units come off sooner than the flight records can resolve.')
      WHEN shape_lower > 1 OR shape_upper < 1 THEN format(
        '{} leans to {}, but among all the parts that were fitted chance would give that.',
        shape_text, if(shape > 1, 'wear-out', 'infant mortality'))
      WHEN shape IS NOT NULL THEN format('{} allows either.', shape_text)
      WHEN events >= 3 THEN format('the ages at its {:,} removals are too small or too much alike.', events)
      ELSE format('the age is known at {:,} of its {}.', events, stored.counted(events + removals_without_age, 'unscheduled removal'))
        || if(removals_without_age < 5, '', if(is_by_serial,
          ' An aircraft carries several, so ages need hours_since_install, installed_serial_number or installation records.',
          ' Ages need hours_since_install, or the flights of each aircraft.'))
    END
  END AS finding,
  caveat
FROM (
  SELECT *, format('a Weibull shape of {:.2f} ({:.2f} to {:.2f})', shape, shape_lower, shape_upper) AS shape_text
  FROM stored.part_life);

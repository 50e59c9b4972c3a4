-- Pairs of rows that may or may not be one event, with what is at stake. A key for their files
-- settles it.
CREATE TABLE stored.possible_duplicate AS
WITH pair AS (
  -- A row that was doubted in its own group may since have joined an event of another.
  SELECT
    d.*, reason LIKE '%more labour' AS is_of_labour, reason LIKE 'a meter or a total %' AS is_within_total,
    coalesce(a.into_feed, d.feed) AS event_feed, coalesce(a.into_row, d.source_row) AS event_row,
    coalesce(b.into_feed, other_feed) AS other_event_feed, coalesce(b.into_row, other_row) AS other_event_row
  FROM staged.doubt AS d
  LEFT JOIN staged.merged_row AS a USING (feed, source_row)
  LEFT JOIN staged.merged_row AS b ON b.feed = other_feed AND b.source_row = other_row
  WHERE is_counted_once OR (event_feed, event_row) <> (other_event_feed, other_event_row)
  QUALIFY row_number() OVER (
    PARTITION BY d.kind, event_feed, event_row, other_event_feed, other_event_row, if(is_counted_once, d.source_row, 0), if(is_counted_once, other_row, 0)
    ORDER BY reason, d.feed, d.source_row, other_feed, other_row) = 1
), weight AS (
  SELECT
    feed, source_row, received_at AS dated, if(is_failure, quantity, 0) AS failures,
    if(is_unscheduled_removal, quantity, 0) AS unscheduled_removals, man_hours
  FROM stored.maf
  UNION ALL BY NAME
  SELECT feed, source_row, departed_at AS dated, flight_hours FROM stored.flight
  UNION ALL BY NAME
  SELECT feed, source_row, ordered_at AS dated, quantity AS units_ordered FROM stored.supply
), revised AS (
  -- What a row said before another took its place. A line of an event still adds its hours.
  SELECT feed, source_row, man_hours
  FROM staged.log_maf SEMI JOIN (FROM staged.merged_row WHERE role = 'revision') USING (feed, source_row)
  UNION ALL BY NAME
  SELECT feed, source_row, flight_hours FROM staged.log_flight
  UNION ALL BY NAME
  SELECT feed, source_row, quantity AS units_ordered FROM staged.log_supply
)
SELECT
  p.kind, own.source, p.source_row, other.source AS other_source, other_row AS other_source_row, reason,
  if(is_counted_once, 1, 2) AS counted_as, suggested_key,
  date_trunc('month', greatest(a.dated, b.dated))::DATE AS month,
  if(is_of_labour, 0, coalesce(greatest(a.failures, b.failures), 0)) AS failures,
  if(is_of_labour, 0, coalesce(greatest(a.unscheduled_removals, b.unscheduled_removals), 0)) AS unscheduled_removals,
  coalesce(if(is_counted_once, r.man_hours, greatest(a.man_hours, b.man_hours)), 0) AS man_hours,
  coalesce(CASE
    WHEN is_counted_once THEN r.flight_hours
    WHEN is_within_total THEN least(a.flight_hours, b.flight_hours)
    ELSE greatest(a.flight_hours, b.flight_hours)
  END, 0) AS flight_hours,
  coalesce(if(is_counted_once, r.units_ordered, greatest(a.units_ordered, b.units_ordered)), 0) AS units_ordered,
  other_event_feed, other_event_row
FROM pair AS p
JOIN stored.feed AS own USING (feed)
JOIN stored.feed AS other ON other.feed = other_feed
LEFT JOIN weight AS a ON a.feed = event_feed AND a.source_row = event_row
LEFT JOIN weight AS b ON b.feed = other_event_feed AND b.source_row = other_event_row
LEFT JOIN revised AS r ON r.feed = p.feed AND r.source_row = p.source_row;

CREATE VIEW possible_duplicate AS
SELECT * EXCLUDE (other_event_feed, other_event_row) FROM stored.possible_duplicate;

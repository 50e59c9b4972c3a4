-- Rows that are no records of their own, each with the record that it went into.
CREATE TABLE stored.merged_row AS
SELECT
  m.kind, own.source, source_row, role, other.source AS record_source,
  into_row AS record_source_row
FROM staged.merged_row AS m
JOIN stored.feed AS own USING (feed)
JOIN stored.feed AS other ON other.feed = into_feed;

CREATE VIEW merged_row AS FROM stored.merged_row;

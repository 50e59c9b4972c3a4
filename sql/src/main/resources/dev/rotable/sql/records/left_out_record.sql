-- Rows and messages that a filter kept out: the setting "only", or in a list of units their status.
CREATE TABLE stored.left_out_record AS
SELECT kind, source, source_row, reason[length('left out: ') + 1:] AS reason, raw
FROM staged.unused_row
ANTI JOIN stored.withdrawn_feed USING (feed)
WHERE reason LIKE 'left out: %';

CREATE VIEW left_out_record AS FROM stored.left_out_record;

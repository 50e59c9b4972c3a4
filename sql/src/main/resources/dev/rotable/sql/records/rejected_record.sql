-- Rows and messages that could not be used, with the reason and their text as it was read.
CREATE TABLE stored.rejected_record AS
SELECT kind, source, source_row, reason, raw
FROM staged.log_rejected
ANTI JOIN stored.withdrawn_feed USING (feed);

CREATE VIEW rejected_record AS FROM stored.rejected_record;

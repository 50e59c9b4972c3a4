-- Each site's authorized quantity of each part, by the latest list that names it.
CREATE TABLE stored.allowance_line AS
SELECT site, niin, part_number, allowance, source, source_row, feed, notes
FROM staged.ruled('staged.log_allowance', 'staged.amended_allowance')
SEMI JOIN staged.current_line USING (feed, source_row);

CREATE VIEW allowance AS SELECT site, part_key, allowance FROM stored.allowance;

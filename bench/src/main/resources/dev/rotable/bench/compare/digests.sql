-- A macro finds its tables in the database that is in use, so each store is read by a statement of its own.
USE old_store;
CREATE OR REPLACE TEMP TABLE digests AS SELECT side, digest FROM (${old});
USE new_store;
INSERT INTO temp.digests SELECT side, digest FROM (${new});

-- One row for each digest that the stores do not have equally often. Equal views are read only this once.
CREATE OR REPLACE TEMP TABLE uneven AS
SELECT digest, count(*) AS copies FROM temp.digests GROUP BY digest HAVING sum(side) <> 0;

-- Copies generated files, with one aircraft type, and one part in every other job.
CREATE MACRO is_busy(jcn) AS length(jcn) = 9 AND hash(jcn) % 2 = 0;
CREATE MACRO file(name) AS TABLE
FROM read_csv(getvariable('source') || name, all_varchar = true, ignore_errors = true);
CREATE TABLE busy AS FROM file('catalog.csv') ORDER BY niin LIMIT 1;

COPY (
  SELECT m.* REPLACE (
    'F-18' AS aircraft_type,
    if(is_busy(jcn), busy.part_number, m.part_number) AS part_number,
    if(is_busy(jcn), busy.cage, m.cage) AS cage,
    if(is_busy(jcn), busy.wuc, m.wuc) AS wuc)
  FROM file('maf.csv') AS m, busy
) TO (getvariable('copy') || 'maf.csv');

COPY (
  SELECT s.* REPLACE (
    if(is_busy(jcn) AND parent_part_number IS NULL, busy.niin, s.niin) AS niin,
    if(is_busy(jcn) AND parent_part_number IS NULL, busy.part_number, s.part_number) AS part_number,
    if(is_busy(jcn) AND parent_part_number IS NULL, busy.cage, s.cage) AS cage,
    if(is_busy(jcn) AND parent_part_number IS NOT NULL, busy.part_number, parent_part_number)
      AS parent_part_number)
  FROM file('supply.csv') AS s, busy
) TO (getvariable('copy') || 'supply.csv');

COPY (SELECT * REPLACE ('F-18' AS aircraft_type) FROM file('flight.csv')) TO (getvariable('copy') || 'flight.csv');
COPY (SELECT * REPLACE ('F-18' AS aircraft_type) FROM file('catalog.csv')) TO (getvariable('copy') || 'catalog.csv');
COPY (FROM file('allowance.csv')) TO (getvariable('copy') || 'allowance.csv');

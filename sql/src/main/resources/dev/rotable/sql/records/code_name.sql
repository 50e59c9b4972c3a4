-- The names of ATA chapters, and of the Navy codes whose meaning an official text confirms.
CREATE VIEW code_name AS SELECT field, code, name FROM stored.code_name ORDER BY field, code;

-- The codes in the column wuc that are ATA's. A store may hold fleets of both sorts.
CREATE TABLE stored.ata_code AS
SELECT DISTINCT aircraft_type, wuc FROM stored.maf WHERE wuc = ata;

CREATE VIEW stored.ata_chapter AS
SELECT DISTINCT aircraft_type, code AS chapter, name AS system_name
FROM stored.ata_code
JOIN stored.code_name ON field = 'ata' AND code = wuc[:2];

-- A code and those that it lies within. Above an ATA code are its chapter, section and subject,
-- and above a WUC its system, subsystem, assembly and component.
CREATE MACRO stored.code_levels(code, is_ata) AS list_sort(list_distinct(if(is_ata,
  [code[:2], code[:4], code[:6], code],
  [code[:2], code[:3], code[:5], code[:7], code])));

SET TimeZone = 'UTC';
SET enable_external_access = false;
-- Without this, COPY could still overwrite the attached file, which DuckDB exempts from the rule above.
SET disabled_filesystems = 'LocalFileSystem';
SET lock_configuration = true;

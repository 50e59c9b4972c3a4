SET allowed_paths = [%1$s];
SET enable_external_access = false;
SET TimeZone = 'UTC';
SET lock_configuration = true;
-- query() takes one SELECT as a string, so no text can close the bracket and name another target.
COPY (FROM query(%2$s)) TO %1$s (FORMAT parquet, USE_TMP_FILE false);

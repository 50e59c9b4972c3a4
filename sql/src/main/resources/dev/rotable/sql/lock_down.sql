SET enable_external_access = false;
SET TimeZone = 'UTC';
SET lock_configuration = true;

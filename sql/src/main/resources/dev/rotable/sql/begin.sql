-- Views for people live in the main schema; the tables behind them are private to Rotable.
CREATE SCHEMA stored;
CREATE SCHEMA staged;
-- Nothing is written twice: the file has no write-ahead log, and one checkpoint, at the end.
SET checkpoint_threshold = '1TB';
-- Raise it when a release's report or models need something that the last release did not store.
CREATE TABLE stored.layout AS SELECT 3 AS version;
CREATE TABLE stored.finding (position INTEGER, topic VARCHAR, finding VARCHAR);
CREATE TABLE stored.missing_input (
  position INTEGER, topic VARCHAR, result VARCHAR, needs VARCHAR, advice VARCHAR);
CREATE MACRO stored.counted(n, noun) AS format('{:,} {}{}', n::BIGINT, noun, if(n = 1, '', 's'));
-- Whole numbers add up exactly, so the order of the rows cannot change the sum.
CREATE MACRO stored.steady_sum(amount) AS
  sum(trunc(amount::DOUBLE)) + sum(((amount - trunc(amount::DOUBLE)) * 1e14)::BIGINT) / 1e14;
CREATE MACRO stored.fleet_name(aircraft_type, site) AS
  coalesce('the ' || aircraft_type, 'aircraft of no known type') || coalesce(' at ' || site, '');

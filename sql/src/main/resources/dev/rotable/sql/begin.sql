-- Views for people live in the main schema; the tables behind them are private to Rotable.
BEGIN;
CREATE SCHEMA stored;
CREATE SCHEMA staged;
-- Raise it when a release's report or models need something that the last release did not store.
CREATE TABLE stored.layout AS SELECT 2 AS version;
CREATE TABLE stored.finding (position INTEGER, topic VARCHAR, finding VARCHAR);
CREATE TABLE stored.missing_input (
  position INTEGER, topic VARCHAR, result VARCHAR, needs VARCHAR, advice VARCHAR);
CREATE MACRO stored.counted(n, noun) AS format('{:,} {}{}', n::BIGINT, noun, if(n = 1, '', 's'));

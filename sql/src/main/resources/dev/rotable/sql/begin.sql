-- Views for people live in the main schema; the tables behind them are private to Rotable.
BEGIN;
CREATE SCHEMA stored;
CREATE SCHEMA staged;
CREATE TABLE stored.finding (position INTEGER, topic VARCHAR, finding VARCHAR);
CREATE TABLE stored.missing_input (
  position INTEGER, topic VARCHAR, result VARCHAR, needs VARCHAR, advice VARCHAR);
CREATE MACRO stored.counted(n, noun) AS format('{:,} {}{}', n::BIGINT, noun, if(n = 1, '', 's'));

-- Spellings of an aircraft that count under another, and those that only look like another's.
CREATE VIEW aircraft_spelling AS FROM stored.aircraft_spelling;

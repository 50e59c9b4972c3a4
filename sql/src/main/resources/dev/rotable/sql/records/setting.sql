-- The counting rules and statistical settings that these results were computed with.
CREATE VIEW setting AS SELECT name, value, is_default, meaning FROM stored.setting;

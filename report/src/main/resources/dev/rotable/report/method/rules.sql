SELECT name, value, meaning, is_default
FROM setting
ORDER BY name

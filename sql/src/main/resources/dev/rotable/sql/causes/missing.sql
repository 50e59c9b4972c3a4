SELECT
  'a forecast for the planned flying' AS result, 'flights of the type ' || type AS needs,
  format('The setting causes.monthly_hours names {}, which has no covered flight hours, so it is not used.', type) AS advice
FROM (SELECT name[length('causes.monthly_hours.') + 1:] AS type FROM stored.setting WHERE name LIKE 'causes.monthly_hours.%')
WHERE NOT EXISTS (FROM stored.plan WHERE upper(aircraft_type) = upper(type))
ORDER BY type

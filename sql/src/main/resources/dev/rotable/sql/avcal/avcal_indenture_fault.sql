-- The cycles and orphans that dirty records left in the indenture, and what was done with each.
CREATE VIEW avcal_indenture_fault AS
SELECT
  *,
  CASE fault
    WHEN 'cycle' THEN 'The link is cut. Its demands use stock but halt nothing.'
    WHEN 'parent_not_inducted' THEN 'The removal rate is per demand of the parent.'
    WHEN 'shared_among_parents' THEN 'The demands are shared among the known parents in proportion.'
    WHEN 'placed_by_inductions' THEN 'The part is placed where its inductions came from.'
    WHEN 'placed_on_only_type' THEN 'The part is placed on the only aircraft type that flew.'
    ELSE 'The demands use stock but halt nothing.'
  END AS resolution
FROM stored.avcal_fault;

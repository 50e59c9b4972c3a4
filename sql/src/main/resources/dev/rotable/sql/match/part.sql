-- Every part that the catalog or a record names, with what the catalog says of it.
CREATE VIEW part AS FROM stored.part;

-- Which part comes out of which aircraft type or assembly, and how often, as the jobs show it.
CREATE VIEW avcal_indenture AS FROM stored.avcal_link;

-- The deployment and the settings with which stocks were reconstructed and evaluated.
CREATE VIEW avcal_setting AS FROM stored.avcal_setting;

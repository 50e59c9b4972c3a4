-- Results that are empty or incomplete, and the input that would fill each.
CREATE VIEW missing_input AS FROM stored.missing_input;

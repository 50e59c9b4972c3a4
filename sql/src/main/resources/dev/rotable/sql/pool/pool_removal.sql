-- Each demand on the pool of a repairable, and what became of the unit turned in.
CREATE VIEW pool_removal AS FROM stored.pool_removal;

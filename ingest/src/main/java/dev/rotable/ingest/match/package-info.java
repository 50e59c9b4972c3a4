/**
 * Part matching, as three pure steps. {@link dev.rotable.ingest.match.JobMatcher#clues} draws clues
 * from each job. {@link dev.rotable.ingest.match.PartMatcher} resolves all clues, the catalog and
 * the analyst's decisions into a dictionary of spellings. {@link
 * dev.rotable.ingest.match.JobMatcher#match} reads each job with that dictionary, letting its
 * records correct one another.
 */
package dev.rotable.ingest.match;

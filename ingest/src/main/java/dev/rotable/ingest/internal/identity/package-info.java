/**
 * The one place that decides which rows of the log are the same event, for files and messages
 * alike.
 *
 * <p>{@link dev.rotable.ingest.internal.identity.Row}s that revise one another make a line, and the
 * lines of one work order or stop make an event. {@link
 * dev.rotable.ingest.internal.identity.Identity} is the way in.
 */
package dev.rotable.ingest.internal.identity;

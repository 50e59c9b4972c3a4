/** File forms, each read as rows of cells with no knowledge of records. Internal to reading. */
package dev.rotable.ingest.read.form;

/** Single values, such as dates and numbers, as people and spreadsheets write them. */
package dev.rotable.ingest.cleanse.value;

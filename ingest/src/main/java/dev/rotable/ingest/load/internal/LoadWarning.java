package dev.rotable.ingest.load.internal;

/**
 * A sign that an export is incomplete.
 *
 * @param finding a sentence that starts with the file
 * @param outcome what follows if the file is loaded all the same
 */
public record LoadWarning(String finding, String outcome) {
  public String sentences() {
    return finding + " " + outcome;
  }
}

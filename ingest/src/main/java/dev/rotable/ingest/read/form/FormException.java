package dev.rotable.ingest.read.form;

import dev.rotable.schemas.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** A file that is past a limit or not in a form that can be read. */
public final class FormException extends IOException {
  private static final long serialVersionUID = 1L;

  static final String NO_RECORDS_IN_ARCHIVE =
      "this is a zip archive but not an XLSX workbook, and it holds no files of records. If it is a"
          + " spreadsheet, save it as XLSX or CSV";

  private final long row;

  FormException(String problem) {
    this(0, problem);
  }

  FormException(long row, String problem) {
    super(problem);
    this.row = row;
  }

  /** Whether a failure says only that a zip archive holds nothing to read. */
  public static boolean isArchiveOfOtherThings(IOException failure) {
    return NO_RECORDS_IN_ARCHIVE.equals(failure.getMessage());
  }

  /** The refusal to show the user for any failure to read a source. */
  public static InvalidInputException refusal(String source, IOException cause) {
    String place =
        cause instanceof FormException form && form.row > 0 ? source + " row " + form.row : source;
    return new InvalidInputException(place + ": " + problem(cause) + ".", cause);
  }

  private static String problem(IOException cause) {
    if (cause instanceof FormException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "no permission to read it";
    }
    if (cause instanceof EOFException) {
      return "the file is cut short. Copy or export it again";
    }
    return "cannot be read (" + cause.getMessage() + ")";
  }
}

package dev.rotable.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotable.sql.Database;
import java.util.function.IntFunction;

/** Self-contained pages, which fetch nothing and can be mailed. */
public final class Report {
  private static final int MOST_BYTES = 9_500_000;
  private static final int MOST_THINNING = 256;

  private Report() {}

  /** The report on a store. */
  public static String html(Database database) {
    return fitted(thinning -> new StorePage(database, thinning).page());
  }

  /** The page on what one model command found. */
  public static String html(ModelResult result) {
    return fitted(thinning -> new ModelPage(result, thinning).page());
  }

  /** Whether the settings call the store's records synthetic. */
  public static boolean isSynthetic(Database database) {
    return !database.rows(Resources.text("overview/synthetic.sql")).isEmpty();
  }

  /** Cuts the lists shorter until the page is small enough. */
  private static String fitted(IntFunction<Page> thinned) {
    for (int thinning = 1; ; thinning *= 2) {
      String html = thinned.apply(thinning).html();
      if (thinning == MOST_THINNING || html.getBytes(UTF_8).length <= MOST_BYTES) {
        return html;
      }
    }
  }
}

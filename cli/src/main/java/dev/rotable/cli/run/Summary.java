package dev.rotable.cli.run;

import dev.rotable.cli.output.Format;
import dev.rotable.cli.output.Rows;
import dev.rotable.ingest.load.Receipt;
import dev.rotable.ingest.store.Store;
import dev.rotable.sql.Database;
import dev.rotable.sql.Sql;
import dev.rotable.studies.Loaded;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a run tells the user when it is done. */
final class Summary {
  private static final int FILES_LISTED = 20;

  private final Console console;

  Summary(Console console) {
    this.console = console;
  }

  /** Prints what became of every row read, and first the files that need attention. */
  void account(Store store, Loaded loaded) {
    List<Receipt> receipts = loaded.receipts();
    Map<Long, Long> currentRecords = loaded.currentRecords();
    list("Exports that look incomplete", loaded.warnings());
    list("Many rows were rejected", Rejections.explained(receipts, store.log()));
    long leftOut = receipts.stream().mapToLong(Receipt::rowsLeftOut).sum();
    Rows.Builder<Receipt> table =
        Rows.of(receipts.stream().limit(FILES_LISTED).toList())
            .column("source", Receipt::source)
            .column("kind", receipt -> receipt.kind().label())
            .column("read", Receipt::rowsRead)
            .column("accepted", receipt -> receipt.rowsAccepted(currentRecords))
            .column(
                "repeated or superseded",
                r ->
                    r.rowsRead()
                        - r.rowsAccepted(currentRecords)
                        - r.rowsRejected()
                        - r.rowsLeftOut())
            .column("rejected", Receipt::rowsRejected);
    Rows rows = (leftOut == 0 ? table : table.column("left out", Receipt::rowsLeftOut)).build();
    console.say("");
    if (!receipts.isEmpty()) {
      Format.TABLE.print(rows.columns(), rows.values().iterator(), console.writer());
    }
    if (receipts.size() > FILES_LISTED) {
      console.say("... and " + (receipts.size() - FILES_LISTED) + " more, in the view row_account");
    }
    long read = Receipt.read(receipts);
    long accepted = receipts.stream().mapToLong(r -> r.rowsAccepted(currentRecords)).sum();
    long rejected = Receipt.rejected(receipts);
    console.say(
        String.format(
            Locale.ROOT,
            "%,d rows read = %,d accepted + %,d repeated or superseded + %,d rejected%s",
            read,
            accepted,
            read - accepted - rejected - leftOut,
            rejected,
            leftOut == 0 ? "" : String.format(Locale.ROOT, " + %,d left out", leftOut)));
  }

  void findings(Store store) {
    try (Database database = Database.open(store.database())) {
      database
          .rows(Sql.file("summary/merged.sql"))
          .forEach(row -> console.say(row.text("sentence")));
      list(
          "Findings",
          database.rows(Sql.file("summary/findings.sql")).stream()
              .map(row -> row.text("finding"))
              .toList());
      list(
          "More input would give more",
          database.rows(Sql.file("summary/missing.sql")).stream()
              .map(row -> row.text("advice"))
              .toList());
    }
  }

  void whereToLook(Store store) {
    String folder = store.folder().toString();
    String quoted = folder.matches("[\\w./-]+") ? folder : "'" + folder.replace("'", "'\\''") + "'";
    console.say("");
    console.say("Report:  " + store.report());
    console.say(
        "Views:   rotable sql" + (folder.equals("rotable-store") ? "" : " --store " + quoted));
  }

  private void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      console.say("");
      console.say(heading);
      items.forEach(item -> console.say("  - " + item));
    }
  }
}

package dev.rotable.analytics;

import static java.util.stream.Collectors.groupingBy;

import dev.rotable.ingest.engine.Handover;
import dev.rotable.ingest.flow.Change;
import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.parquet.ParquetOut;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;

/**
 * The tables that the analysis writes, as Parquet files for the database to load. A table's rows
 * are flat records, whose components become its columns in snake case.
 */
public final class Results {
  private static final Handover<TableFile> FILES = new Handover<>("result files");

  private final Path folder;
  private final List<TableFile> known;
  private final boolean takesRows;

  Results(Path folder) {
    this(folder, new ArrayList<>(), true);
  }

  private Results(Path folder, List<TableFile> known, boolean takesRows) {
    this.folder = folder;
    this.known = known;
    this.takesRows = takesRows;
  }

  /** The same results, to which a changelog adds an empty table and no step of the job. */
  Results withoutRows() {
    return new Results(folder, known, false);
  }

  /** Makes the table {@code stored.NAME}. */
  public <T> void write(String table, Changelog<T> rows) {
    sink("stored." + table, rows);
  }

  /** The same, for rows that are known before the job runs, such as settings. */
  public <T> void write(String table, Class<T> type, List<T> rows) {
    writeNow("stored." + table, type, rows);
  }

  private <T> void writeNow(String table, Class<T> type, List<T> rows) {
    Path file = newFile(folder.toString());
    try (ParquetOut<T> out = ParquetOut.of(file, type)) {
      for (T row : rows) {
        out.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    known.add(new TableFile(table, file.toString()));
  }

  /** Makes {@code staged.NAME}, which can be read only while the database is being built. */
  public <T> void stage(String table, Changelog<T> rows) {
    sink("staged." + table, rows);
  }

  /** The same, for rows that are no flat records. */
  <T> void stage(String table, Changelog<T> rows, Opener<T> opener) {
    sink("staged." + table, rows, opener);
  }

  /** Starts one file of a table. */
  interface Opener<T> extends Serializable {
    ParquetOut<T> open(Path file) throws IOException;
  }

  /** The files of each table, by its qualified name. */
  Map<String, List<Path>> files(JobExecutionResult job) {
    return Stream.concat(known.stream(), FILES.from(job).stream())
        .collect(
            groupingBy(
                TableFile::table,
                TreeMap::new,
                Collectors.mapping(file -> Path.of(file.path), Collectors.toList())));
  }

  private <T> void sink(String table, Changelog<T> rows) {
    Class<T> type = rows.type();
    if (takesRows) {
      sink(table, rows, file -> ParquetOut.of(file, type));
    } else {
      writeNow(table, type, List.of());
    }
  }

  private <T> void sink(String table, Changelog<T> rows, Opener<T> opener) {
    DataStream<Change<T>> changes = rows.changes();
    changes
        .transform("write " + table, Types.VOID, new Writer<>(folder.toString(), table, opener))
        .setParallelism(changes.getParallelism());
  }

  private static Path newFile(String folder) {
    return Path.of(folder, UUID.randomUUID() + ".parquet");
  }

  private record TableFile(String table, String path) implements Serializable {}

  @SuppressWarnings("NullAway.Init") // Flink calls open first.
  private static final class Writer<T> extends AbstractStreamOperator<Void>
      implements OneInputStreamOperator<Change<T>, Void>, BoundedOneInput {
    private static final long serialVersionUID = 1L;

    private final String folder;
    private final String table;
    private final Opener<T> opener;
    private transient Path file;
    private transient ParquetOut<T> out;

    Writer(String folder, String table, Opener<T> opener) {
      this.folder = folder;
      this.table = table;
      this.opener = opener;
    }

    @Override
    public void open() throws IOException {
      file = newFile(folder);
      out = opener.open(file);
    }

    @Override
    public void processElement(StreamRecord<Change<T>> element) throws IOException {
      out.write(element.getValue().row());
    }

    @Override
    public void endInput() throws IOException {
      out.close();
      FILES.add(getRuntimeContext(), new TableFile(table, file.toString()));
    }
  }
}

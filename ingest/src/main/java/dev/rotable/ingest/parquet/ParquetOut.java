package dev.rotable.ingest.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.api.RecordConsumer;
import org.jspecify.annotations.Nullable;

/** Writes a new, flat Parquet file. */
public final class ParquetOut<T> implements Closeable {
  private static final long ROW_GROUP_BYTES = 16 << 20;

  private final ParquetWriter<T> writer;

  public ParquetOut(Path file, List<Column> columns, Cells<T> cells) throws IOException {
    Builder<T> builder =
        new Builder<>(file, new Rows<>(columns, cells))
            .withConf(new PlainParquetConfiguration())
            .withCodecFactory(new ZstdPages())
            .withCompressionCodec(CompressionCodecName.ZSTD)
            .withRowGroupSize(ROW_GROUP_BYTES)
            // These files are always read whole, so statistics would only cost time.
            .withStatisticsEnabled(false)
            .withSizeStatisticsEnabled(false);
    for (Column column : columns) {
      builder.withDictionaryEncoding(column.name(), column.type() == Column.Type.TEXT);
    }
    writer = builder.build();
  }

  /** A file whose columns are the components of a flat record. */
  public static <T> ParquetOut<T> of(Path file, Class<T> record) throws IOException {
    return new ParquetOut<>(file, Column.of(record), new RecordAccess(record)::component);
  }

  public void write(T row) throws IOException {
    writer.write(row);
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  /** A row's value in the column at an index. */
  public interface Cells<T> {
    @Nullable Object value(T row, int column);
  }

  private static final class Rows<T> extends WriteSupport<T> {
    private final List<Column> columns;
    private final Cells<T> cells;

    @SuppressWarnings("NullAway.Init") // Parquet calls prepareForWrite first.
    private RecordConsumer out;

    Rows(List<Column> columns, Cells<T> cells) {
      this.columns = columns;
      this.cells = cells;
    }

    @Override
    public WriteContext init(ParquetConfiguration unused) {
      return new WriteContext(Column.schema(columns), Map.of());
    }

    @Override
    @SuppressWarnings("deprecation") // Abstract, though never called without Hadoop.
    public WriteContext init(org.apache.hadoop.conf.Configuration unused) {
      return init(new PlainParquetConfiguration());
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      out = consumer;
    }

    @Override
    public void write(T row) {
      out.startMessage();
      for (int i = 0; i < columns.size(); i++) {
        Object value = cells.value(row, i);
        if (value != null) {
          Column column = columns.get(i);
          out.startField(column.name(), i);
          column.type().write(value, out);
          out.endField(column.name(), i);
        }
      }
      out.endMessage();
    }
  }

  private static final class Builder<T> extends ParquetWriter.Builder<T, Builder<T>> {
    private final Rows<T> rows;

    Builder(Path file, Rows<T> rows) {
      super(new LocalOutputFile(file));
      this.rows = rows;
    }

    @Override
    protected Builder<T> self() {
      return this;
    }

    @Override
    protected WriteSupport<T> getWriteSupport(ParquetConfiguration unused) {
      return rows;
    }

    @Override
    @SuppressWarnings("deprecation") // Abstract, though never called without Hadoop.
    protected WriteSupport<T> getWriteSupport(org.apache.hadoop.conf.Configuration unused) {
      return rows;
    }
  }
}

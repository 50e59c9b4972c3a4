package dev.rotable.ingest.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Reads chosen columns of a file that {@link ParquetOut} wrote. */
public final class ParquetIn {
  private ParquetIn() {}

  /**
   * Hands over each row's values in the order of the columns. A column that the file lacks, having
   * been written before there was one, is null. The array is used again.
   */
  public static void read(Path file, List<Column> columns, RowReader reader) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new ZstdPages())
            .build();

    try (ParquetFileReader parquet = new ParquetFileReader(new LocalInputFile(file), options)) {
      MessageType stored = parquet.getFileMetaData().getSchema();
      MessageType wanted =
          new MessageType(
              stored.getName(),
              columns.stream()
                  .map(Column::name)
                  .filter(stored::containsField)
                  .map(stored::getType)
                  .toList());
      parquet.setRequestedSchema(wanted);
      var io = new ColumnIOFactory().getColumnIO(wanted, stored);
      for (PageReadStore group; (group = parquet.readNextRowGroup()) != null; ) {
        RecordReader<Object[]> rows = io.getRecordReader(group, new Row(columns, stored));
        for (long i = group.getRowCount(); i > 0; i--) {
          reader.accept(rows.read());
        }
      }
    }
  }

  /** Takes one row. */
  public interface RowReader {
    void accept(@Nullable Object[] values) throws IOException;
  }

  private static final class Row extends RecordMaterializer<Object[]> {
    private final Object[] values;
    private final GroupConverter root;

    Row(List<Column> columns, MessageType stored) {
      values = new Object[columns.size()];
      List<Cell> cells =
          IntStream.range(0, values.length)
              .filter(i -> stored.containsField(columns.get(i).name()))
              .mapToObj(i -> new Cell(values, i, columns.get(i).type()))
              .toList();
      root =
          new GroupConverter() {
            @Override
            public Converter getConverter(int index) {
              return cells.get(index);
            }

            @Override
            public void start() {
              Arrays.fill(values, null);
            }

            @Override
            public void end() {}
          };
    }

    @Override
    public Object[] getCurrentRecord() {
      return values;
    }

    @Override
    public GroupConverter getRootConverter() {
      return root;
    }
  }

  private static final class Cell extends PrimitiveConverter {
    private final Object[] values;
    private final int index;
    private final Column.Type type;
    private String[] words = {};

    Cell(Object[] values, int index, Column.Type type) {
      this.values = values;
      this.index = index;
      this.type = type;
    }

    @Override
    public boolean hasDictionarySupport() {
      return type == Column.Type.TEXT;
    }

    @Override
    public void setDictionary(Dictionary dictionary) {
      words = new String[dictionary.getMaxId() + 1];
      Arrays.setAll(words, id -> dictionary.decodeToBinary(id).toStringUsingUTF8());
    }

    @Override
    public void addValueFromDictionary(int id) {
      values[index] = words[id];
    }

    @Override
    public void addBinary(Binary value) {
      values[index] = value.toStringUsingUTF8();
    }

    @Override
    public void addInt(int value) {
      values[index] = type == Column.Type.DATE ? LocalDate.ofEpochDay(value) : (Object) value;
    }

    @Override
    public void addLong(long value) {
      values[index] = type == Column.Type.TIME ? Micros.toLocalDateTime(value) : (Object) value;
    }

    @Override
    public void addDouble(double value) {
      values[index] = value;
    }

    @Override
    public void addBoolean(boolean value) {
      values[index] = value;
    }
  }
}

package dev.rotable.ingest.parquet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Reads chosen columns of a file that {@link ParquetOut} wrote. */
public final class ParquetIn {
  /** Each column is decoded for so many rows at a time, which is quicker than row by row. */
  private static final int BLOCK_ROWS = 512;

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
      List<String> names = columns.stream().map(Column::name).toList();
      MessageType stored = parquet.getFileMetaData().getSchema();
      MessageType wanted =
          new MessageType(
              stored.getName(),
              names.stream().filter(stored::containsField).map(stored::getType).toList());
      parquet.setRequestedSchema(wanted);
      for (BlockMetaData group : parquet.getRowGroups()) {
        PageReadStore pages = parquet.readNextRowGroup();
        List<Cells> filled = new ArrayList<>();
        for (ColumnChunkMetaData chunk : group.getColumns()) {
          int index = names.indexOf(chunk.getPath().toDotString());
          if (index >= 0 && chunk.getStatistics().getNumNulls() < group.getRowCount()) {
            ColumnDescriptor column = wanted.getColumnDescription(chunk.getPath().toArray());
            filled.add(new Cells(index, columns.get(index).type(), column, pages));
          }
        }
        read(filled, group.getRowCount(), new Object[columns.size()], reader);
      }
    }
  }

  private static void read(
      List<Cells> filled, long rows, @Nullable Object[] values, RowReader reader)
      throws IOException {
    for (long left = rows; left > 0; left -= BLOCK_ROWS) {
      int count = (int) Math.min(left, BLOCK_ROWS);
      filled.forEach(cells -> cells.decode(count));
      for (int row = 0; row < count; row++) {
        for (Cells cells : filled) {
          values[cells.index] = cells.block[row];
        }
        reader.accept(values);
      }
    }
  }

  /** Takes one row. */
  public interface RowReader {
    void accept(@Nullable Object[] values) throws IOException;
  }

  /** One column of a row group. Parquet's reader hands it each value that is not null. */
  private static final class Cells extends PrimitiveConverter {
    private final int index;
    private final Column.Type type;
    private final @Nullable Object[] block = new Object[BLOCK_ROWS];
    private String[] words = {};
    private final ColumnReader column;
    private int row;

    Cells(int index, Column.Type type, ColumnDescriptor stored, PageReadStore pages) {
      this.index = index;
      this.type = type;
      column = new ColumnReaderImpl(stored, pages.getPageReader(stored), this, null);
    }

    void decode(int count) {
      for (row = 0; row < count; row++) {
        block[row] = null;
        if (column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel()) {
          column.writeCurrentValueToConverter();
        }
        column.consume();
      }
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
      block[row] = words[id];
    }

    @Override
    public void addBinary(Binary value) {
      block[row] = value.toStringUsingUTF8();
    }

    @Override
    public void addInt(int value) {
      block[row] = type == Column.Type.DATE ? Micros.toLocalDate(value) : (Object) value;
    }

    @Override
    public void addLong(long value) {
      block[row] = type == Column.Type.TIME ? Micros.toLocalDateTime(value) : (Object) value;
    }

    @Override
    public void addDouble(double value) {
      block[row] = value;
    }

    @Override
    public void addBoolean(boolean value) {
      block[row] = value;
    }
  }
}

package dev.rotable.ingest.read.form;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import dev.rotable.ingest.cleanse.value.Cell;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file, read a row group at a time. Columns that are lists or structures count as empty.
 */
record ParquetSheet(Content content) implements Sheet {

  @Override
  public Rows open() throws IOException {
    SeekableByteChannel channel = content.channel();
    try {
      ParquetReadOptions options =
          ParquetReadOptions.builder(new PlainParquetConfiguration())
              .withCodecFactory(new ParquetCodecs())
              .build();
      var reader = new ParquetFileReader(new Input(channel), options);
      checkSizes(reader, channel.size());
      return new Records(reader);
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      channel.close();
      throw unreadable(e);
    }
  }

  /** A run of equal values takes next to no space, so cells are bounded as bytes are elsewhere. */
  private static void checkSizes(ParquetFileReader reader, long bytes) throws FormException {
    int columns = reader.getFileMetaData().getSchema().getFieldCount();
    if (columns > Limits.COLUMNS) {
      throw new FormException(Limits.TOO_MANY_COLUMNS);
    }
    double cells = 0;
    for (BlockMetaData group : reader.getRowGroups()) {
      cells += (double) group.getRowCount() * Math.max(1, columns);
      if (group.getCompressedSize() > Limits.heldInMemory()) {
        throw new FormException(
            "a row group is larger than the limit of %s. Write the file with smaller ones"
                .formatted(Limits.mebibytes(Limits.heldInMemory())));
      }
    }
    if (cells > (double) Limits.unpacked(bytes)) {
      throw new FormException(
          "the file unpacks to more than the limit of %s cells for each byte. Export it as CSV"
              .formatted(Limits.MAX_RATIO));
    }
  }

  private static FormException unreadable(Throwable failure) {
    return Throwables.getCausalChain(failure).stream()
        .filter(FormException.class::isInstance)
        .map(FormException.class::cast)
        .findFirst()
        .orElse(
            new FormException(
                "the Parquet file is damaged, encrypted or cut short. Copy or export it again"));
  }

  @Override
  public String member() {
    return content.member();
  }

  @Override
  public String description() {
    return "Parquet";
  }

  @Override
  public boolean isSelfNaming() {
    return true;
  }

  private static final class Records implements Rows {
    private final ParquetFileReader reader;
    private final MessageType stored;
    private final MessageType flat;
    private final List<String> names;
    private @Nullable RecordReader<Group> group;
    private long leftInGroup;
    private long number;

    Records(ParquetFileReader reader) {
      this.reader = reader;
      stored = reader.getFileMetaData().getSchema();
      flat =
          new MessageType(
              stored.getName(), stored.getFields().stream().filter(Records::isFlat).toList());
      names = stored.getFields().stream().map(Type::getName).toList();
      reader.setRequestedSchema(flat);
    }

    private static boolean isFlat(Type field) {
      return field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED);
    }

    @Override
    public @Nullable RawRow next() throws IOException {
      try {
        while (leftInGroup <= 0) {
          PageReadStore pages = reader.readNextRowGroup();
          if (pages == null) {
            return null;
          }
          leftInGroup = pages.getRowCount();
          group =
              new ColumnIOFactory()
                  .getColumnIO(flat, stored)
                  .getRecordReader(pages, new GroupRecordConverter(flat));
        }
        leftInGroup--;
        return RawRow.ofCells(++number, names, cells(requireNonNull(group).read()));
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        throw unreadable(e);
      }
    }

    private List<Cell> cells(Group row) {
      List<Cell> cells = new ArrayList<>(names.size());
      int index = 0;
      for (Type field : stored.getFields()) {
        cells.add(
            isFlat(field) ? ParquetCells.of(row, index++, field.asPrimitiveType()) : Cell.EMPTY);
      }
      return cells;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  private record Input(SeekableByteChannel channel) implements InputFile {
    @Override
    public long getLength() throws IOException {
      return channel.size();
    }

    @Override
    public SeekableInputStream newStream() {
      return new DelegatingSeekableInputStream(Channels.newInputStream(channel)) {
        @Override
        public long getPos() throws IOException {
          return channel.position();
        }

        @Override
        public void seek(long position) throws IOException {
          channel.position(position);
        }
      };
    }
  }
}

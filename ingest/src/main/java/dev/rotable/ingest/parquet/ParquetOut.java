package dev.rotable.ingest.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.luben.zstd.Zstd;
import com.google.common.io.CountingOutputStream;
import com.google.common.io.LittleEndianDataOutputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.ColumnOrder;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DictionaryPageHeader;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.TypeDefinedOrder;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * Writes a new, flat Parquet file, with one page for each column of a row group.
 *
 * <p>The Parquet library supplies the headers and the footer. Its column writers, made for nested
 * data, are not used: they take over twice as long.
 */
public final class ParquetOut<T> implements Closeable {
  private static final byte[] MAGIC = "PAR1".getBytes(UTF_8);
  private static final int MOST_CHUNK_BYTES = 16 << 20;
  private static final int FASTEST_ZSTD = 1;

  private final List<Column> columns;
  private final Cells<T> cells;
  private final Chunk[] chunks;
  private final CountingOutputStream out;
  private final List<RowGroup> groups = new ArrayList<>();
  private int rows;

  public ParquetOut(Path file, List<Column> columns, Cells<T> cells) throws IOException {
    this.columns = columns;
    this.cells = cells;
    chunks = columns.stream().map(column -> new Chunk(column.type())).toArray(Chunk[]::new);
    out =
        new CountingOutputStream(
            new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)));
    out.write(MAGIC);
  }

  /** A file whose columns are the components of a flat record. */
  public static <T> ParquetOut<T> of(Path file, Class<T> record) throws IOException {
    return new ParquetOut<>(file, Column.of(record), RecordAccess.of(record)::components);
  }

  public void write(T row) throws IOException {
    @Nullable Object[] values = cells.of(row);
    boolean isFull = ++rows == Chunk.MOST_ROWS;
    for (int i = 0; i < chunks.length; i++) {
      chunks[i].add(values[i]);
      isFull |= chunks[i].bytes() > MOST_CHUNK_BYTES;
    }
    if (isFull) {
      endRowGroup();
    }
  }

  @Override
  public void close() throws IOException {
    try (var file = new LittleEndianDataOutputStream(out)) {
      endRowGroup();
      List<SchemaElement> schema = new ArrayList<>();
      schema.add(new SchemaElement("row").setNum_children(columns.size()));
      columns.forEach(column -> schema.add(column.element()));
      long allRows = groups.stream().mapToLong(RowGroup::getNum_rows).sum();
      long start = out.getCount();
      Util.writeFileMetaData(
          new FileMetaData(1, schema, allRows, groups)
              .setCreated_by("rotable version 2")
              .setColumn_orders(
                  Collections.nCopies(
                      columns.size(), ColumnOrder.TYPE_ORDER(new TypeDefinedOrder()))),
          out);
      file.writeInt((int) (out.getCount() - start));
      file.write(MAGIC);
    }
  }

  private void endRowGroup() throws IOException {
    if (rows > 0) {
      List<ColumnChunk> written = new ArrayList<>();
      for (int i = 0; i < chunks.length; i++) {
        written.add(new ColumnChunk(0).setMeta_data(writeChunk(columns.get(i), chunks[i])));
        chunks[i].clear();
      }
      long bytes =
          written.stream().mapToLong(c -> c.getMeta_data().getTotal_uncompressed_size()).sum();
      groups.add(new RowGroup(written, bytes, rows));
      rows = 0;
    }
  }

  private ColumnMetaData writeChunk(Column column, Chunk chunk) throws IOException {
    Encoding encoding = chunk.dictionarySize() > 0 ? Encoding.RLE_DICTIONARY : Encoding.PLAIN;
    ColumnMetaData chunkData =
        new ColumnMetaData()
            .setType(column.element().getType())
            .setPath_in_schema(List.of(column.name()))
            .setEncodings(List.copyOf(EnumSet.of(Encoding.PLAIN, Encoding.RLE, encoding)))
            .setCodec(CompressionCodec.ZSTD)
            .setStatistics(chunk.statistics())
            .setNum_values(rows);
    long start = out.getCount();
    long saved = 0;
    if (chunk.dictionarySize() > 0) {
      chunkData.setDictionary_page_offset(start);
      saved +=
          writePage(
              new PageHeader()
                  .setType(PageType.DICTIONARY_PAGE)
                  .setDictionary_page_header(
                      new DictionaryPageHeader(chunk.dictionarySize(), Encoding.PLAIN)),
              chunk.dictionaryPage());
    }
    chunkData.setData_page_offset(out.getCount());
    saved +=
        writePage(
            new PageHeader()
                .setType(PageType.DATA_PAGE)
                .setData_page_header(
                    new DataPageHeader(rows, encoding, Encoding.RLE, Encoding.RLE)),
            chunk.dataPage());
    long size = out.getCount() - start;
    return chunkData.setTotal_compressed_size(size).setTotal_uncompressed_size(size + saved);
  }

  /** Returns the bytes that compression saved. */
  private int writePage(PageHeader header, byte[] page) throws IOException {
    byte[] compressed = Zstd.compress(page, FASTEST_ZSTD);
    Util.writePageHeader(
        header.setUncompressed_page_size(page.length).setCompressed_page_size(compressed.length),
        out);
    out.write(compressed);
    return page.length - compressed.length;
  }

  /** A row's values, in the order of the columns. */
  public interface Cells<T> {
    @Nullable Object[] of(T row);
  }
}

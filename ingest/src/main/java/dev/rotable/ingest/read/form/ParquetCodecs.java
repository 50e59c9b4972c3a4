package dev.rotable.ingest.read.form;

import com.github.luben.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.compression.CompressionCodecFactory.BytesInputDecompressor;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.xerial.snappy.Snappy;

/** Unpacks the pages of other programs' Parquet files. The library's own codecs need Hadoop. */
final class ParquetCodecs implements CompressionCodecFactory {
  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    throw new UnsupportedOperationException("Only for reading");
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    return new Pages(name);
  }

  @Override
  public void release() {}

  private record Pages(CompressionCodecName codec) implements BytesInputDecompressor {
    @Override
    public BytesInput decompress(BytesInput page, int size) throws IOException {
      return BytesInput.from(unpacked(page.toInputStream().readNBytes((int) page.size()), size));
    }

    @Override
    public void decompress(ByteBuffer page, int packedSize, ByteBuffer out, int size)
        throws IOException {
      byte[] packed = new byte[packedSize];
      page.get(packed);
      out.put(unpacked(packed, size));
    }

    private byte[] unpacked(byte[] packed, int size) throws IOException {
      if (size > Math.min(Limits.heldInMemory(), Limits.unpacked(packed.length))) {
        throw new FormException("a page of the Parquet file unpacks to more than the limit");
      }
      var in = new ByteArrayInputStream(packed);
      return switch (codec) {
        case UNCOMPRESSED -> packed;
        case SNAPPY -> {
          if (Snappy.uncompressedLength(packed) != size) {
            throw new IOException("A page is not of the size that it declares");
          }
          yield Snappy.uncompress(packed);
        }
        case GZIP -> first(size, new GZIPInputStream(in));
        case ZSTD -> first(size, new ZstdInputStream(in));
        case LZ4_RAW -> first(size, new BlockLZ4CompressorInputStream(in));
        default ->
            throw new FormException(
                "the Parquet file is packed with %s. Write it with snappy, gzip or zstd"
                    .formatted(codec));
      };
    }

    private static byte[] first(int size, InputStream unpacking) throws IOException {
      try (unpacking) {
        return unpacking.readNBytes(size);
      }
    }

    @Override
    public void release() {}
  }
}

package dev.rotable.ingest.match;

import dev.rotable.ingest.fact.AllowanceFact;
import dev.rotable.ingest.fact.InstallationFact;
import dev.rotable.ingest.fact.JobFact;
import dev.rotable.ingest.fact.MafFact;
import dev.rotable.ingest.flow.Key;
import org.jspecify.annotations.Nullable;

/** How a record names a part. The WUC is left out where a NIIN makes it needless. */
public record Spelling(
    @Nullable String partNumber,
    @Nullable String cage,
    @Nullable String niin,
    @Nullable String wuc) {

  /** Null for a record that names no part. */
  static @Nullable Spelling of(JobFact record) {
    if (record.partNumber() == null && record.niin() == null) {
      return null;
    }
    String wuc = record.niin() == null && record instanceof MafFact maf ? maf.wuc() : null;
    return new Spelling(record.partNumber(), record.cage(), record.niin(), wuc);
  }

  public static Spelling of(AllowanceFact line) {
    return new Spelling(line.partNumber(), null, line.niin(), null);
  }

  public static Spelling of(InstallationFact line) {
    return new Spelling(line.partNumber(), null, line.niin(), null);
  }

  static Spelling ofNumber(String partNumber) {
    return new Spelling(partNumber, null, null, null);
  }

  public Key key() {
    return Key.of(partNumber, cage, niin, wuc);
  }
}

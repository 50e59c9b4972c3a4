package dev.rotable.ingest.fact;

import dev.rotable.ingest.flow.Changelog;
import dev.rotable.ingest.internal.identity.Ruling;
import dev.rotable.ingest.log.Origin;
import dev.rotable.schemas.avro.Allowance;
import dev.rotable.schemas.avro.Catalog;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Installation;
import dev.rotable.schemas.avro.Maf;
import dev.rotable.schemas.avro.Supply;
import org.apache.avro.specific.SpecificRecordBase;
import org.jspecify.annotations.Nullable;

/** Makes facts of the records that count. */
final class Facts {
  private Facts() {}

  static Changelog<Fact> among(Changelog<Ruling> rulings) {
    return rulings.only(Ruling.Current.class).map(Fact.class, Facts::of);
  }

  static Fact of(Ruling.Current current) {
    SpecificRecordBase record = current.kind().newRecord();
    @Nullable Object[] fields = current.fields();
    for (int i = 0; i < fields.length; i++) {
      if (fields[i] != null) {
        record.put(i, fields[i]);
      }
    }
    return of(record, current.origin());
  }

  static Fact of(SpecificRecordBase record, Origin origin) {
    if (record instanceof Maf maf) {
      return MafFact.of(maf, origin);
    }
    if (record instanceof Supply supply) {
      return SupplyFact.of(supply, origin);
    }
    if (record instanceof Flight flight) {
      return MeterFact.orFlight(flight, origin);
    }
    if (record instanceof Installation line) {
      return InstallationFact.of(line, origin);
    }
    return record instanceof Catalog line
        ? CatalogFact.of(line, origin)
        : AllowanceFact.of((Allowance) record, origin);
  }
}

package dev.rotable.schemas;

import dev.rotable.schemas.avro.Allowance;
import dev.rotable.schemas.avro.Catalog;
import dev.rotable.schemas.avro.Flight;
import dev.rotable.schemas.avro.Installation;
import dev.rotable.schemas.avro.Maf;
import dev.rotable.schemas.avro.Supply;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecordBase;

/** The kinds of record that Rotable takes in. */
public enum RecordKind {
  MAF,
  FLIGHT,
  SUPPLY,
  CATALOG,
  ALLOWANCE,
  INSTALLATION;

  /** The kind with this label, in any case. */
  public static Optional<RecordKind> labelled(String label) {
    return Arrays.stream(values()).filter(kind -> kind.name().equalsIgnoreCase(label)).findFirst();
  }

  /** The name used in flags, settings, topics and views. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Schema schema() {
    return switch (this) {
      case MAF -> Maf.getClassSchema();
      case FLIGHT -> Flight.getClassSchema();
      case SUPPLY -> Supply.getClassSchema();
      case CATALOG -> Catalog.getClassSchema();
      case ALLOWANCE -> Allowance.getClassSchema();
      case INSTALLATION -> Installation.getClassSchema();
    };
  }

  /** A record of this kind with no field set. */
  public SpecificRecordBase newRecord() {
    return switch (this) {
      case MAF -> new Maf();
      case FLIGHT -> new Flight();
      case SUPPLY -> new Supply();
      case CATALOG -> new Catalog();
      case ALLOWANCE -> new Allowance();
      case INSTALLATION -> new Installation();
    };
  }
}

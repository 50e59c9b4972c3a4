package dev.rotable.ingest.match;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.rotable.ingest.fact.CatalogFact;
import dev.rotable.ingest.match.Known.Backing;
import dev.rotable.ingest.match.Known.Source;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The proper part numbers, found by their text, their NIIN or their likeness. */
final class Register {
  /** A proper number, and how a written one compares with it. */
  record Resemblance(Known known, Likeness likeness) {}

  private final Families families;
  private final ListMultimap<String, Known> byNumber = ArrayListMultimap.create(16, 1);
  private final ListMultimap<String, Known> byNiin = ArrayListMultimap.create(16, 1);
  private final ListMultimap<String, Known> byFamily = ArrayListMultimap.create(16, 1);
  private final Set<String> cataloguedCages = new HashSet<>();
  private final NearIndex<Known> index;

  /** {@code numbersInUse} is a guess at how many more will be added. */
  Register(List<CatalogFact> catalog, int numbersInUse) {
    families = new Families(catalog);
    index = new NearIndex<>(catalog.size() + numbersInUse, known -> known.shape.skeleton());
    Comparator<String> nullsLast = Comparator.nullsLast(Comparator.naturalOrder());
    catalog.stream()
        .sorted(
            Comparator.comparing(CatalogFact::partNumber, nullsLast)
                .thenComparing(CatalogFact::niin, nullsLast)
                .thenComparing(CatalogFact::cage, nullsLast))
        .forEachOrdered(this::list);
  }

  String head(String niin) {
    return families.head(niin);
  }

  String partKey(Known known) {
    String niin = known.niin();
    return niin == null ? known.number : head(niin);
  }

  boolean isCatalogued(String cage) {
    return cataloguedCages.contains(cage);
  }

  /** Those with exactly this number, unless made by somebody else. */
  List<Known> named(String number, @Nullable String cage) {
    return named(number).stream().filter(known -> known.byCage(cage) != Backing.DISAGREES).toList();
  }

  List<Known> named(String number) {
    return byNumber.get(number);
  }

  /** The numbers of a NIIN and of the other members of its family. */
  List<Known> inFamilyOf(String niin) {
    String head = head(niin);
    List<Known> members = byFamily.get(head);
    return members.isEmpty()
        ? byNiin.get(head)
        : Stream.concat(byNiin.get(head).stream(), members.stream()).toList();
  }

  /** Where the parts of a NIIN's family sit, if the catalog lists them. */
  List<String> cataloguedWucs(String niin) {
    return inFamilyOf(niin).stream()
        .filter(known -> known.source == Source.CATALOG)
        .flatMap(known -> known.wucs().stream())
        .distinct()
        .toList();
  }

  /** The proper numbers that differ from the written one by at most a slip. */
  List<Resemblance> resembling(String written) {
    List<Shape> readings = Shape.readingsOf(written);
    return readings.stream()
        .flatMap(reading -> index.near(reading.skeleton()).stream())
        .distinct()
        .map(known -> new Resemblance(known, Likeness.of(readings, known.shape)))
        .toList();
  }

  Known add(Known known) {
    byNumber.put(known.number, known);
    if (!Shape.isDamaged(known.number)) {
      index.add(known);
    }
    fileByNiin(known);
    return known;
  }

  void learnNiin(Known known, String niin) {
    known.learnNiin(niin);
    fileByNiin(known);
  }

  /** Notes a way to write a NIIN's number, without letting anything be matched to it. */
  void fileByNiin(Known known) {
    String niin = known.niin();
    if (niin != null) {
      (head(niin).equals(niin) ? byNiin : byFamily).put(head(niin), known);
    }
  }

  /** A line without a NIIN, as of a price list, joins the one line that has its number. */
  private void list(CatalogFact line) {
    String number = line.partNumber();
    if (number == null) {
      return;
    }
    List<Known> same =
        line.niin() == null
            ? named(number, line.cage())
            : named(number).stream()
                .filter(known -> Objects.equals(known.niin(), line.niin()))
                .toList();
    if (same.size() <= 1) {
      Known known =
          same.isEmpty() ? add(new Known(number, line.niin(), Source.CATALOG)) : same.get(0);
      known.seenWith(line.cage(), line.wuc());
      known.listedAs(line.nomenclature());
    }
    if (line.cage() != null) {
      cataloguedCages.add(line.cage());
    }
  }
}

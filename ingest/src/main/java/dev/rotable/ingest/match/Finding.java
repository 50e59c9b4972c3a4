package dev.rotable.ingest.match;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What matching gives: the meaning of each spelling, the doubts, and each part. */
public sealed interface Finding permits Finding.Reading, Finding.Candidate, Part {

  /**
   * What a spelling means when its job says nothing more. It holds no counts, so that on a stream
   * it seldom changes.
   *
   * @param variants the part's proper numbers, those of this very NIIN first
   * @param wucs where the catalog says that the part sits
   * @param isEstablished whether the spelling is known or common enough to be a number in its own
   *     right, rather than a slip
   */
  record Reading(
      Spelling spelling,
      Method method,
      String partKey,
      @Nullable String niin,
      String evidence,
      List<Variant> variants,
      List<String> wucs,
      boolean isEstablished)
      implements Finding {

    public Match match() {
      return new Match(partKey, niin, method.label(), evidence);
    }

    List<String> numbers() {
      return variants.stream().map(Variant::number).toList();
    }

    /** A proper number, and the member of the family that it names. */
    public record Variant(String number, @Nullable String niin) {}
  }

  /** A part that an unresolved spelling may mean, and why the matcher did not say so. */
  record Candidate(
      String partNumber,
      @Nullable String cage,
      @Nullable String candidateNiin,
      @Nullable String candidateNumber,
      String doubt)
      implements Finding {}
}

package dev.rotable.ingest.match;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one kind of evidence makes of a spelling. */
sealed interface Verdict {
  /** The spelling means this NIIN, or this number where the part has no NIIN. */
  record Settled(Method method, @Nullable String niin, String number, String evidence)
      implements Verdict {}

  /** The spelling may mean any of these, or none. */
  record Open(List<Doubt> doubts) implements Verdict {
    static final Open SILENT = new Open(List.of());
  }

  /** A candidate, and what stands in the way of it. */
  record Doubt(@Nullable String niin, @Nullable String number, String reason) {
    Doubt(Known known, String reason) {
      this(known.niin(), known.number, reason);
    }
  }

  /** This verdict if it is settled; else the weaker evidence's, with the doubts of both. */
  default Verdict or(Supplier<Verdict> weaker) {
    if (!(this instanceof Open first)) {
      return this;
    }
    Verdict next = weaker.get();
    return next instanceof Open second && !first.doubts.isEmpty()
        ? new Open(Stream.concat(first.doubts.stream(), second.doubts.stream()).toList())
        : next;
  }
}

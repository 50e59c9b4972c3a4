package dev.rotable.ingest.internal.identity;

import static dev.rotable.ingest.internal.identity.Pairing.Clue.all;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import dev.rotable.ingest.internal.identity.Pairing.Clue;
import dev.rotable.ingest.internal.identity.Ruling.Doubt;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which requisitions of different files are the same, where a document number does not say. */
final class SameOrder {
  private SameOrder() {}

  static List<Event> events(List<Line> all, Consumer<Ruling> out) {
    if (all.size() == 1) {
      return Event.eachOf(all);
    }
    BiPredicate<Line, Line> mayBeOne =
        (a, b) ->
            // The records of one document have been told apart already.
            !(a.id() != null && b.id() != null && a.key() == null && b.key() == null)
                && a.day().equals(b.day())
                && a.agrees(b, "site", "jcn", "line")
                && (a.time().equals(b.time()) || !a.hasTimeOfDay() || !b.hasTimeOfDay());
    List<Line> lines =
        Pairing.of(
            all,
            List.of(
                new Clue(l -> all(l.part(), l.day(), l.get("quantity")), mayBeOne),
                new Clue(l -> all(l.get("niin"), l.day(), l.get("quantity")), mayBeOne),
                new Clue(
                    l -> all(l.part(), l.day()),
                    mayBeOne.and(
                        (a, b) ->
                            a.hasSame(b, "jcn")
                                || a.hasSame(b, "line")
                                || (a.hasTimeOfDay() && b.hasTimeOfDay())
                                || a.stated().lacks("quantity")
                                || b.stated().lacks("quantity")))));
    ListMultimap<Object, Line> open = ArrayListMultimap.create();
    for (Line line : lines) {
      List<Line> before = open.get(line.day());
      Lists.reverse(before).stream()
          .limit(200)
          .filter(other -> !other.sharesAFile(line) && !other.isNamedApart(line))
          .filter(other -> whyAlike(other, line, mayBeOne) != null)
          .findFirst()
          .ifPresent(
              other -> {
                String reason = requireNonNull(whyAlike(other, line, mayBeOne));
                out.accept(Doubt.countedTwice(line, other, reason, null));
                before.remove(other);
              });
      before.add(line);
    }
    return Event.eachOf(lines);
  }

  private static @Nullable String whyAlike(Line a, Line b, BiPredicate<Line, Line> mayBeOne) {
    if (a.id() != null && b.id() != null) {
      return a.hasOtherPart(b) && a.hasSame(b, "quantity") && a.agrees(b, "line")
          ? "two files give one document different parts"
          : null;
    }
    return a.hasSamePart(b) && mayBeOne.test(a, b)
        ? "two files order the part on one day, in different quantities"
        : null;
  }
}

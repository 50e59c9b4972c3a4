package dev.rotable.synthetic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Hands out part numbers, CAGEs, NIINs and WUCs. No part number or NIIN is given twice. */
final class PartNumbers {
  private static final String LETTERS = "ABCDEFGHJKLMNPRSTUVWXYZ";
  private static final String DIGITS = "0123456789";

  // In a pattern # is a digit, % a digit above zero, @ a letter, and * the dash number.
  private static final List<String> DRAWINGS =
      List.of(
          "%#####-*",
          "%######-*",
          "%#@######-100*",
          "%##@#####-*",
          "@%#@#####-*",
          "%##-####-00*",
          "0##-#####-0*",
          "%###@##G0*",
          "@@%####-*",
          "%####-*",
          "%#########0*",
          "00%####-10*");
  private static final List<String> STANDARDS =
      List.of(
          "MS2####-*",
          "MS3####-*",
          "NAS%###-*",
          "NAS%##C*",
          "AN%##-*A",
          "M8####/%-*",
          "M39###/%#-*",
          "AS3###-0*",
          "%.#@@%.*");

  private final Chance chance;
  private final Iterator<ListedPart> listed;
  private final List<String> cages;
  private final Set<String> given = new HashSet<>();

  PartNumbers(Chance chance, List<ListedPart> partList) {
    this.chance = chance;
    listed = chance.shuffled(partList).iterator();
    cages =
        Stream.generate(() -> fill(chance.among(List.of("#####", "0####", "#@###", "%@@##"))))
            .limit(120)
            .toList();
  }

  /** Numbers that differ only in their dash number; from a part list, its next number alone. */
  List<ListedPart> siblings(Category category, int count) {
    if (listed.hasNext()) {
      return List.of(listed.next());
    }
    boolean standard = !category.repairable() && chance.of(0.55);
    String stem = unused(chance.among(standard ? STANDARDS : DRAWINGS), DRAWINGS.get(2));
    String cage = standard ? chance.among(List.of("96906", "80205", "81349")) : chance.among(cages);
    List<ListedPart> siblings = new ArrayList<>();
    int dash = chance.between(1, standard ? 14 : 5);
    while (siblings.size() < count) {
      String number = stem.replace("*", Integer.toString(dash));
      if (given.add(number)) {
        siblings.add(new ListedPart(number, cage));
      }
      dash += chance.between(1, 2);
    }
    return siblings;
  }

  String niin() {
    return unused(chance.of(0.6) ? "01#######" : "00#######", "01#######");
  }

  String wuc(String system) {
    return unused(system + (chance.of(0.6) ? "%##" : "%@#"), system + "%@#@#");
  }

  /** The WUC of a sub-assembly. */
  String wucBelow(String parent) {
    return parent.substring(0, 5) + fill("%#");
  }

  /** Turns to the roomier pattern when the first keeps giving what is taken. */
  private String unused(String pattern, String roomier) {
    for (int attempt = 0; ; attempt++) {
      String text = fill(attempt < 5 ? pattern : roomier);
      if (given.add(text)) {
        return text;
      }
    }
  }

  private String fill(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pattern.length(); i++) {
      text.append(
          switch (pattern.charAt(i)) {
            case '#' -> chance.among(DIGITS);
            case '%' -> chance.among(DIGITS.substring(1));
            case '@' -> chance.among(LETTERS);
            default -> pattern.charAt(i);
          });
    }
    return text.toString();
  }
}

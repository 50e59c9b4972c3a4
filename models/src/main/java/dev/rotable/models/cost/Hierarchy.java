package dev.rotable.models.cost;

import java.util.ArrayList;
import java.util.List;

/** The assemblies that an assigned number or a work unit code belongs to. */
public final class Hierarchy {
  private static final List<Integer> WUC_LEVELS = List.of(2, 3, 4, 5);

  private Hierarchy() {}

  /**
   * The nodes from the system down to the code itself, without the zeros that pad a code. An ASN
   * divides at its hyphens ({@code 27-41-100-000} is under {@code 27} and {@code 27-41}), a WUC
   * after its second to fifth characters.
   */
  static List<String> path(String code) {
    return code.contains("-") ? asnPath(code) : wucPath(code);
  }

  /** Whether a code is the given assembly or lies anywhere below it. */
  public static boolean isWithin(String code, String assembly) {
    List<String> path = path(assembly);
    return path(code).contains(path.get(path.size() - 1));
  }

  private static List<String> asnPath(String asn) {
    List<String> groups = List.of(asn.split("-", -1));
    var path = new ArrayList<>(List.of(groups.get(0)));
    for (int i = 1; i < groups.size(); i++) {
      if (!groups.get(i).matches("0*")) {
        path.add(String.join("-", groups.subList(0, i + 1)));
      }
    }
    return path;
  }

  private static List<String> wucPath(String wuc) {
    var path = new ArrayList<String>();
    int done = 0;
    for (int length : WUC_LEVELS) {
      int end = Math.min(length, wuc.length());
      if (path.isEmpty() || !wuc.substring(done, end).matches("0*")) {
        path.add(wuc.substring(0, end));
      }
      done = end;
    }
    if (!wuc.substring(done).matches("0*")) {
      path.add(wuc);
    }
    return path;
  }
}

package dev.arcbreak.deps;

import dev.arcbreak.text.Figures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sums up the references of a cut by the classes or files at their ends. */
final class CutEnds {
  private static final int HUBS_SHOWN = 3;

  /** A file carries many with this many, or with a few that are a fifth of the cut. */
  private static final int MANY = 20;

  private static final int FEW = 3;

  private final Dependencies found;
  private final Map<String, Integer> used = new HashMap<>();
  private final Map<String, Integer> touched = new HashMap<>();
  private final long total;

  CutEnds(Dependencies found, int[] cut) {
    this.found = found;
    total = found.referenceCount(cut);
    for (int arc : cut) {
      for (Reference reference : found.referencesAsRead(arc)) {
        used.merge(reference.used(), 1, Integer::sum);
        touched.merge(reference.used(), 1, Integer::sum);
        touched.merge(reference.holder(), 1, Integer::sum);
      }
    }
  }

  /** What the references use, and how often; the most used first. */
  List<Map.Entry<String, Integer>> used() {
    return mostFirst(used, 1);
  }

  /** A sentence on each file that carries many of the references. */
  List<String> hubs() {
    long least = Math.min(MANY, Math.max(FEW, (total + 4) / 5));
    return mostFirst(found.reading.isOfClasses() ? Map.of() : touched, least).stream()
        .limit(HUBS_SHOWN)
        .map(
            hub ->
                "%s carries %s of the %s cut references; if it only passes names on, as a barrel file does, import them from where they are defined"
                    .formatted(hub.getKey(), Figures.number(hub.getValue()), Figures.number(total)))
        .toList();
  }

  private static List<Map.Entry<String, Integer>> mostFirst(
      Map<String, Integer> counts, long least) {
    return counts.entrySet().stream()
        .filter(each -> each.getValue() >= least)
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry::getKey))
        .toList();
  }
}

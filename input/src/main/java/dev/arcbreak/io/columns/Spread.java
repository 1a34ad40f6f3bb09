package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Whether rows without a header are each a vertex and its heads. They are if no vertex has two
 * rows, and what follows the second field is a name elsewhere.
 */
public enum Spread {
  ARCS,
  UNCLEAR,
  LISTS;

  /** Words that relate names, and are none. */
  private static final Set<String> SIGNS =
      Set.of(">", "<", "=", "~", "-", "--", "|", ":", ">=", "&");

  public static Spread of(Sample sample) {
    Set<Integer> widths = new HashSet<>();
    sample.rows().forEach(row -> widths.add(filled(row).size()));
    int widest = widths.isEmpty() ? 0 : Collections.max(widths);
    boolean even = widths.size() == 1;
    if (widest < 3 || (even && widest == 3 && (isSif(sample) || sample.column(2).isNumber()))) {
      return ARCS;
    } else if (firstHead(sample) == 2) {
      return LISTS;
    }
    Set<String> tails = new HashSet<>(sample.column(0).cells());
    Set<String> seconds = sample.column(1).values();
    List<String> extras =
        sample.rows().stream().flatMap(row -> filled(row).stream().skip(2)).toList();
    if (tails.contains("")
        || extras.contains("")
        || !Collections.disjoint(SIGNS, sample.column(1).cells())
        || !Collections.disjoint(SIGNS, extras)) {
      return ARCS;
    }
    long known =
        extras.stream().filter(cell -> tails.contains(cell) || seconds.contains(cell)).count();
    boolean distinct = tails.size() == sample.rows().size();
    if (Decimals.areNumbers(extras)) {
      // Any number may be a weight, so this takes lengths that no edge list has.
      boolean all = known == extras.size();
      if (!distinct
          || sample.rows().stream().anyMatch(Spread::repeatsAHead)
          || !sample.column(0).isNumber()
          || extras.stream().anyMatch(cell -> Decimals.wholeNumber(cell) < 0)) {
        return ARCS;
      } else if (!even && (widths.contains(1) || (widest > 3 && (widths.size() > 2 || all)))) {
        return 2 * known >= extras.size() || !sample.table().isAllInSample() ? LISTS : UNCLEAR;
      }
      return all && sample.rows().size() > 2 ? UNCLEAR : ARCS;
    } else if (extras.stream().anyMatch(cell -> Decimals.isNumber(cell) && !tails.contains(cell))) {
      return ARCS;
    } else if (even) {
      boolean meet = distinct && !Collections.disjoint(seconds, tails);
      return meet && 2 * extras.stream().filter(tails::contains).count() >= extras.size()
          ? hasSpacedNames(sample.rows()) ? UNCLEAR : LISTS
          : ARCS;
    }
    boolean wide = widest > 3 && !Collections.disjoint(seconds, tails);
    return distinct
            && (known > 0 || wide)
            && !hasSpacedNames(sample.rows())
            && !mayBeTitled(sample)
            && sample.rows().stream()
                .noneMatch(
                    row ->
                        filled(row).size() > 2
                            && row.lastIndexOf(row.get(0)) == filled(row).size() - 1)
        ? LISTS
        : known > 0 ? UNCLEAR : ARCS;
  }

  /** The column of the first head: the third if a count or a relation comes before it. */
  static int firstHead(Sample sample) {
    List<List<String>> rows = sample.rows().stream().map(Spread::filled).toList();
    if (isSif(sample)) {
      return 2;
    } else if (rows.stream().noneMatch(row -> row.size() > 3)
        || rows.stream().map(List::size).distinct().count() == 1) {
      return 1;
    }
    Set<String> tails = sample.column(0).values();
    Set<String> relations = sample.column(1).values();
    boolean counted =
        rows.stream()
            .allMatch(row -> row.size() > 1 && Decimals.wholeNumber(row.get(1)) == row.size() - 2);
    boolean related =
        sample.column(1).isText()
            && relations.size() < rows.size()
            && !Collections.disjoint(tails, sample.column(2).values())
            && rows.stream()
                .allMatch(
                    row ->
                        row.size() != 2
                            && !relations.contains(row.get(0))
                            && (row.size() < 4 || tails.contains(row.get(2))))
            && Collections.disjoint(SIGNS, sample.column(1).cells());
    return counted || related ? 2 : 1;
  }

  private static boolean isSif(Sample sample) {
    return sample.table().text().source().extension().equals("sif");
  }

  private static boolean repeatsAHead(List<String> row) {
    List<String> heads = filled(row).stream().skip(1).toList();
    return new HashSet<>(heads).size() < heads.size();
  }

  /** Only the first row is long, and it begins with a word that is no name elsewhere. */
  private static boolean mayBeTitled(Sample sample) {
    return sample.rows().stream().skip(1).allMatch(row -> filled(row).size() == 2)
        && !sample.column(1).values().contains(sample.rows().get(0).get(0));
  }

  /** In {@code New York Boston}, the first two words keep together wherever they come. */
  static boolean hasSpacedNames(List<List<String>> rows) {
    Map<String, Set<String>> before = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (List<String> row : rows) {
      for (int at = 0; at < row.size(); at++) {
        before
            .computeIfAbsent(row.get(at), word -> new HashSet<>())
            .add(at == 0 ? "" : row.get(at - 1));
        counts.merge(row.get(at), 1, Integer::sum);
      }
    }
    return rows.stream()
        .anyMatch(
            row ->
                row.size() > 2
                    && row.get(0).matches("\\p{Lu}.*")
                    && counts.getOrDefault(row.get(1), 0) > 1
                    && Set.of(row.get(0)).equals(before.get(row.get(1)))
                    && Objects.equals(counts.get(row.get(0)), counts.get(row.get(1))));
  }

  private static List<String> filled(List<String> row) {
    int end = row.size();
    while (end > 0 && row.get(end - 1).isEmpty()) {
      end--;
    }
    return row.subList(0, end);
  }
}

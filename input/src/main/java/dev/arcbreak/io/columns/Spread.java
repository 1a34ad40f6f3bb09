package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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
    List<List<String>> rows = sample.rows().stream().map(Words::trimmed).toList();
    Set<Integer> widths = rows.stream().map(List::size).collect(Collectors.toSet());
    int widest = widths.isEmpty() ? 0 : Collections.max(widths);
    boolean even = widths.size() == 1;
    if (widest < 3 || (even && widest == 3 && (isSif(sample) || sample.column(2).isNumber()))) {
      return ARCS;
    } else if (firstHead(sample) == 2) {
      return LISTS;
    }
    Set<String> tails = new HashSet<>(sample.column(0).cells());
    Set<String> seconds = sample.column(1).values();
    List<String> extras = rows.stream().flatMap(row -> row.stream().skip(2)).toList();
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
          || rows.stream().anyMatch(Spread::repeatsAHead)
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
    boolean titled =
        rows.stream().skip(1).allMatch(row -> row.size() == 2)
            && !seconds.contains(rows.get(0).get(0));
    boolean cycles =
        rows.stream().anyMatch(row -> row.size() > 2 && row.get(0).equals(row.get(row.size() - 1)));
    return distinct && (known > 0 || wide) && !hasSpacedNames(rows) && !titled && !cycles
        ? LISTS
        : known > 0 ? UNCLEAR : ARCS;
  }

  /** The column of the first head: the third if a count or a relation comes before it. */
  static int firstHead(Sample sample) {
    List<List<String>> rows = sample.rows().stream().map(Words::trimmed).toList();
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
    return row.stream().skip(1).distinct().count() < row.size() - 1;
  }

  /** In {@code New York Boston}, the first two words keep together wherever they come. */
  static boolean hasSpacedNames(List<List<String>> rows) {
    Map<String, Integer> counts = new HashMap<>();
    for (List<String> row : rows) {
      for (int at = 0; at < row.size(); at++) {
        counts.merge(row.get(at), 1, Integer::sum);
        counts.merge((at == 0 ? "" : row.get(at - 1)) + "\n" + row.get(at), 1, Integer::sum);
      }
    }
    for (List<String> row : rows) {
      int together = row.size() > 2 ? counts.getOrDefault(row.get(0) + "\n" + row.get(1), 0) : 0;
      if (together > 1
          && row.get(0).matches("\\p{Lu}.*")
          && row.stream().limit(2).allMatch(word -> counts.getOrDefault(word, 0) == together)) {
        return true;
      }
    }
    return false;
  }
}

package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Whether rows without a header are each a vertex and its heads. They are if no vertex has two
 * rows, and what follows the second field is a name elsewhere.
 */
public enum Spread {
  ARCS,
  UNCLEAR,
  LISTS;

  /** No list has a gap, or a word that relates names. */
  private static final Set<String> NO_NAMES =
      Set.of("", ">", "<", "=", "~", "-", "--", "|", ":", ">=", "&");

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
    Set<String> tails = Set.copyOf(sample.column(0).cells());
    Set<String> seconds = Set.copyOf(sample.column(1).cells());
    List<String> extras = rows.stream().flatMap(row -> row.stream().skip(2)).toList();
    boolean ids = sample.column(0).isNumber();
    Predicate<String> noHead =
        cell ->
            ids ? Decimals.wholeNumber(cell) < 0 : Decimals.isNumber(cell) && !tails.contains(cell);
    if (!rows.stream().allMatch(row -> Collections.disjoint(NO_NAMES, row))
        || extras.stream().anyMatch(noHead)) {
      return ARCS;
    }
    long known =
        extras.stream().filter(cell -> tails.contains(cell) || seconds.contains(cell)).count();
    boolean distinct = tails.size() == rows.size();
    boolean meet = !Collections.disjoint(seconds, tails);
    if (ids) {
      // Any number may be a weight, so this takes lengths that no edge list has.
      boolean all = known == extras.size();
      boolean ragged = !even && (widths.contains(1) || (widest > 3 && (widths.size() > 2 || all)));
      boolean sure = ragged && (2 * known >= extras.size() || !sample.table().isAllInSample());
      boolean repeats =
          rows.stream().anyMatch(row -> row.stream().skip(1).distinct().count() < row.size() - 1);
      return !distinct || repeats
          ? ARCS
          : sure ? LISTS : ragged || (all && rows.size() > 2) ? UNCLEAR : ARCS;
    } else if (even
        ? !distinct || !meet || 2 * extras.stream().filter(tails::contains).count() < extras.size()
        : known == 0 && !(distinct && meet && widest > 3)) {
      return ARCS;
    }
    boolean titled =
        rows.stream().skip(1).allMatch(row -> row.size() == 2)
            && !seconds.contains(rows.get(0).get(0));
    boolean cycles =
        rows.stream().anyMatch(row -> row.size() > 2 && row.get(0).equals(row.get(row.size() - 1)));
    return distinct && !titled && !cycles && !hasSpacedNames(rows) ? LISTS : UNCLEAR;
  }

  /** The column of the first head: the third if a count or a relation comes before it. */
  static int firstHead(Sample sample) {
    Set<String> tails = sample.column(0).values();
    Set<String> relations = sample.column(1).values();
    List<List<String>> rows = sample.rows().stream().map(Words::trimmed).toList();
    boolean counted =
        rows.stream().anyMatch(row -> row.size() > 3)
            && rows.stream().map(List::size).distinct().count() > 1;
    boolean related =
        counted
            && sample.column(1).isText()
            && relations.size() < rows.size()
            && Collections.disjoint(relations, tails)
            && Collections.disjoint(relations, NO_NAMES)
            && !Collections.disjoint(tails, sample.column(2).values());
    for (List<String> row : rows) {
      counted &= row.size() > 1 && Decimals.wholeNumber(row.get(1)) == row.size() - 2;
      related &= row.size() < 4 ? row.size() != 2 : tails.contains(row.get(2));
    }
    return counted || related || isSif(sample) ? 2 : 1;
  }

  private static boolean isSif(Sample sample) {
    return sample.table().text().source().extension().equals("sif");
  }

  /** In {@code New York Boston}, the first two words keep together wherever they come. */
  static boolean hasSpacedNames(List<List<String>> rows) {
    return rows.stream()
        .filter(
            row -> row.size() > 2 && row.get(0).chars().limit(1).anyMatch(Character::isUpperCase))
        .map(row -> row.subList(0, 2))
        .anyMatch(
            pair -> {
              List<List<String>> having =
                  rows.stream().filter(row -> !Collections.disjoint(pair, row)).toList();
              return having.size() > 1
                  && having.stream().allMatch(row -> Collections.indexOfSubList(row, pair) >= 0);
            });
  }
}

package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Decimals;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Whether rows without a header are each a vertex and its heads, and not an arc with extra fields.
 *
 * @param firstHead 2 where a count or a relation stands between the tail and its heads, as in SIF;
 *     else 1
 */
public record Spread(Verdict verdict, int firstHead) {
  public enum Verdict {
    NO,
    /** The rows read as arcs too, and nothing decides. */
    MAYBE,
    /** Rows of one length, in which every column shares names with the first. */
    EVEN,
    YES
  }

  /** Words that relate names, and are none. */
  private static final Set<String> SIGNS =
      Set.of(">", "<", "=", "~", "-", "--", "->", "|", ":", ">=", "&");

  private static final Spread NO = new Spread(Verdict.NO, 1);

  /** Judges the first rows of a file, which are all of them if {@code whole}. */
  public static Spread of(List<List<String>> sample, boolean whole, String extension) {
    List<List<String>> rows = new ArrayList<>();
    Set<Integer> widths = new HashSet<>();
    for (List<String> row : sample) {
      rows.add(withoutRemark(row));
      widths.add(rows.get(rows.size() - 1).size());
    }
    int widest = widths.isEmpty() ? 0 : Collections.max(widths);
    if (extension.equals("sif")) {
      return new Spread(
          widths.equals(Set.of(3)) || widest < 3 ? Verdict.NO : Verdict.YES, widest < 3 ? 1 : 2);
    } else if (widest < 3
        || widths.contains(0)
        || (widths.size() == 1 && widest == 3 && Decimals.isNumber(rows.get(0).get(2)))) {
      return NO;
    }
    if (widest > 3 && widths.size() > 1 && rows.stream().allMatch(Spread::countsItsHeads)) {
      return new Spread(Verdict.YES, 2);
    }
    Set<String> tails = new HashSet<>();
    Set<String> seconds = new HashSet<>();
    List<String> extras = new ArrayList<>();
    boolean numeric = true;
    for (List<String> row : rows) {
      tails.add(row.get(0));
      seconds.addAll(row.subList(1, Math.min(2, row.size())));
      extras.addAll(row.subList(Math.min(2, row.size()), row.size()));
      numeric &= row.stream().allMatch(cell -> Decimals.wholeNumber(cell) >= 0);
    }
    if (!Collections.disjoint(SIGNS, seconds) || !Collections.disjoint(SIGNS, extras)) {
      return NO;
    }
    boolean distinct = tails.size() == rows.size();
    long amongTails = extras.stream().filter(tails::contains).count();
    long known =
        extras.stream().filter(cell -> tails.contains(cell) || seconds.contains(cell)).count();
    if (numeric) {
      return new Spread(
          distinct ? ofNumbers(rows, widths, whole, known / (double) extras.size()) : Verdict.NO,
          1);
    } else if (tails.contains("")
        || extras.contains("")
        || extras.stream().anyMatch(cell -> Decimals.isNumber(cell) && !tails.contains(cell))
        || HeadLists.hasSpacedNames(rows)) {
      return NO;
    }
    boolean relations =
        Collections.disjoint(seconds, tails) && Collections.disjoint(seconds, extras);
    if (widths.size() == 1) {
      boolean fits = distinct && !relations && 2 * amongTails >= extras.size();
      return new Spread(fits ? Verdict.EVEN : Verdict.NO, 1);
    } else if (relations
        && amongTails > 0
        && !widths.contains(2)
        && (!distinct || seconds.size() < rows.stream().filter(row -> row.size() > 1).count())) {
      // In 'a depends on b' the third word is no head, and comes wherever the second does.
      boolean phrases =
          rows.stream()
              .anyMatch(
                  row ->
                      row.size() > 3
                          && !tails.contains(row.get(2))
                          && Collections.frequency(extras, row.get(2)) > 1
                          && rows.stream()
                              .allMatch(
                                  other ->
                                      other.size() < 3
                                          || other.get(1).equals(row.get(1))
                                              == other.get(2).equals(row.get(2))));
      return phrases ? NO : new Spread(Verdict.YES, 2);
    }
    boolean wide = widest > 3 && !Collections.disjoint(seconds, tails);
    return new Spread(
        distinct && (known > 0 || wide) ? Verdict.YES : amongTails > 0 ? Verdict.MAYBE : Verdict.NO,
        1);
  }

  private static boolean countsItsHeads(List<String> row) {
    return row.size() > 1 && Decimals.wholeNumber(row.get(1)) == row.size() - 2;
  }

  /** Any number may be a weight, so this asks for lengths that no edge list has. */
  private static Verdict ofNumbers(
      List<List<String>> rows, Set<Integer> widths, boolean whole, double known) {
    for (List<String> row : rows) {
      if (new HashSet<>(row.subList(1, row.size())).size() < row.size() - 1) {
        return Verdict.NO;
      }
    }
    int widest = Collections.max(widths);
    // A first line of counts is shorter than the arcs below it.
    boolean evenBelow =
        rows.stream()
                    .skip(
                        rows.get(0).size() == 1 && rows.size() > 2 && rows.get(1).size() == 1
                            ? 2
                            : 1)
                    .map(List::size)
                    .distinct()
                    .count()
                == 1
            && rows.get(0).size() < widest;
    if (widths.size() == 1 || evenBelow) {
      return widest > 3 && known == 1 ? Verdict.MAYBE : Verdict.NO;
    } else if (whole && known < 0.5) {
      return Verdict.NO;
    }
    return widths.contains(1) || (widest > 3 && (widths.size() > 2 || known == 1))
        ? Verdict.YES
        : known == 1 || widest > 3 ? Verdict.MAYBE : Verdict.NO;
  }

  private static List<String> withoutRemark(List<String> row) {
    int end = Math.min(2, row.size());
    while (end < row.size() && !row.get(end).startsWith("#") && !row.get(end).startsWith("{")) {
      end++;
    }
    while (end > 0 && row.get(end - 1).isEmpty()) {
      end--;
    }
    return row.subList(0, end);
  }
}

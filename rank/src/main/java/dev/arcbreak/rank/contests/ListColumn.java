package dev.arcbreak.rank.contests;

import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A whole ballot in one cell: {@code Barn;Loft;Park;} as Microsoft Forms writes it, {@code a > b =
 * c}, or a list in brackets.
 */
record ListColumn(Sheet sheet, int column, char separator) implements Shape {
  private static final String SEPARATORS = ">\u227b;|\n,";
  private static final Pattern QUOTED =
      Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|([^,\\[\\]\\s][^,\\[\\]]*+)");
  private static final Pattern COUNTED = Pattern.compile("\\d++\\h*+:");
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[" + SEPARATORS + "=\\[\\]\"]");

  /** All that could be a name in the cell, whichever sign divides it. */
  static List<String> names(String cell) {
    return ANY_SEPARATOR.splitAsStream(cell).map(Words::trim).toList();
  }

  static @Nullable Shape find(Sheet sheet) {
    List<ListColumn> lists =
        sheet.columns(sheet::holdsNames).stream()
            .map(column -> of(sheet, column))
            .filter(ListColumn::holdsRankings)
            .toList();
    List<Integer> only =
        sheet.onlyQuestion(lists.stream().map(list -> List.of(list.column)).toList());
    return only.isEmpty() ? null : lists.get(0);
  }

  static ListColumn of(Sheet sheet, int column) {
    List<String> cells = sheet.cells(column);
    // The comma comes last, since names may hold one.
    int separator =
        SEPARATORS
            .chars()
            .filter(
                c -> 3 * cells.stream().filter(cell -> cell.indexOf(c) >= 0).count() > cells.size())
            .findFirst()
            .orElse(' ');
    return new ListColumn(sheet, column, (char) separator);
  }

  private boolean isChain() {
    return separator == '>' || separator == '\u227b';
  }

  /** Lists of dependencies and ticked boxes look alike, but are not in anyone's order. */
  private boolean holdsRankings() {
    boolean asked = Cue.ORDERING.occursIn(sheet.heading(column));
    if (separator == ' ' && !asked) {
      return false;
    }
    List<List<String>> lists = new ArrayList<>();
    for (String cell : sheet.cells(column)) {
      lists.add(
          (isChain() ? names(cell) : tiers(cell).stream().flatMap(List::stream).toList())
              .stream().filter(name -> !name.isEmpty()).toList());
    }
    Set<String> later = new HashSet<>();
    lists.forEach(list -> list.stream().skip(1).forEach(later::add));
    boolean reordered =
        lists.stream().anyMatch(list -> !list.isEmpty() && later.contains(list.get(0)));
    boolean sameItems = lists.size() > 1 && lists.stream().map(Set::copyOf).distinct().count() == 1;
    if (isChain()) {
      boolean alone =
          sheet
              .columns(
                  c ->
                      c != column
                          && sheet.cells(c).stream().anyMatch(cell -> cell.indexOf(separator) >= 0))
              .isEmpty();
      boolean arrows = sheet.mostly(column, cell -> cell.contains("->") || cell.contains("</"));
      boolean besideNumbers = sheet.columns(sheet::holdsNames).size() == 1;
      boolean counted =
          sheet.cells(column).stream().anyMatch(cell -> COUNTED.matcher(cell).lookingAt());
      return !arrows
          && !counted
          && (asked
              || (sheet.isHeaded() && (reordered || sameItems || sheet.width() == 2))
              || (!sheet.isHeaded()
                  && alone
                  && (besideNumbers || (column > 0 && (reordered || sameItems)))));
    }
    boolean closed = sheet.cells(column).stream().allMatch(cell -> cell.endsWith(";"));
    return !later.isEmpty()
        && (separator == ' ' ? reordered : asked || (sameItems && (reordered || closed)));
  }

  private List<List<String>> tiers(String cell) {
    if (isChain()) {
      return BallotText.tiers(cell, false);
    } else if (cell.startsWith("[") && cell.endsWith("]")) {
      return bracketed(cell);
    }
    List<List<String>> tiers = new ArrayList<>();
    for (String part : cell.split(Pattern.quote(String.valueOf(separator)), -1)) {
      tiers.add(List.of(Words.trim(part)));
    }
    return tiers;
  }

  /** As JSON or Python writes it; an inner list is a tie. */
  private static List<List<String>> bracketed(String cell) {
    List<List<String>> tiers = new ArrayList<>();
    int depth = 0;
    int done = 0;
    for (Matcher item = QUOTED.matcher(cell); item.find(); done = item.end()) {
      int least = depth;
      for (int at = done; at < item.start(); at++) {
        depth += cell.charAt(at) == '[' ? 1 : cell.charAt(at) == ']' ? -1 : 0;
        least = Math.min(least, depth);
      }
      if (least < 2) {
        tiers.add(new ArrayList<>());
      }
      String name =
          item.group(1) != null
              ? item.group(1).replaceAll("\\\\([\"\\\\])", "$1")
              : item.group(2) != null ? item.group(2) : item.group(3);
      tiers.get(tiers.size() - 1).add(Words.trim(name));
    }
    return tiers;
  }

  @Override
  public void read(Poll poll) throws IOException {
    int count = sheet.countColumn(List.of(column));
    FilledBallots ballots = new FilledBallots(sheet, poll);
    sheet.forEachRow(
        false,
        () ->
            ballots.add(
                sheet.count(count),
                FilledBallots.isGap(sheet.text(column)) ? List.of() : tiers(sheet.text(column))));
    sheet.describe(
        "a ballot in each cell of " + sheet.label(column) + ", best first", List.of(column), count);
    ballots.finish();
  }
}

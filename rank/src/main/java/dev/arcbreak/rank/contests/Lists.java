package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A whole ballot in one cell: {@code Barn;Loft;Park;} as Microsoft Forms writes it, {@code a > b =
 * c}, or a list in brackets.
 */
final class Lists {
  /** The comma comes last, since names may hold one. */
  private static final String SEPARATORS = ">;|\n,";

  private static final Pattern QUOTED =
      Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|([^,\\[\\]\\s][^,\\[\\]]*+)");

  private Lists() {}

  /** Tells whether a column's cells hold several names. */
  static boolean fill(Column column) {
    return ContestSchemas.holdsNames(column)
        && (separator(column) != ' '
            || (column.says(Vocabulary.ORDERING)
                && Sheet.mostly(column, cell -> cell.contains(" "))))
        && !Sheet.mostly(column, cell -> cell.contains("->") || cell.contains("</"));
  }

  private static char separator(Column column) {
    List<String> cells = column.values().stream().map(cell -> cell.replace('\u227b', '>')).toList();
    return (char)
        SEPARATORS
            .chars()
            .filter(
                c -> 3 * cells.stream().filter(cell -> cell.indexOf(c) >= 0).count() > cells.size())
            .findFirst()
            .orElse(' ');
  }

  /** Lists of dependencies and ticked boxes look alike, but are not in anyone's order. */
  static List<Fit> judge(Sample sample, Match match) {
    Column column = match.of(ContestSchemas.LIST).get(0);
    char separator = separator(column);
    if (sample.reading().has("values")) {
      return ContestSchemas.holdsNames(column) ? List.of(new Fit(match, true)) : List.of();
    }
    List<List<String>> lists =
        column.values().stream()
            .map(
                cell -> separator == '>' ? List.of(BallotText.names(cell)) : tiers(cell, separator))
            .map(
                tiers ->
                    tiers.stream().flatMap(List::stream).filter(name -> !name.isEmpty()).toList())
            .toList();
    List<String> names = lists.stream().flatMap(List::stream).toList();
    boolean alike = lists.size() > 1 && lists.stream().map(Set::copyOf).distinct().count() == 1;
    boolean asked = column.says(Vocabulary.ORDERING) && separator != ' ';
    boolean recurring = Set.copyOf(names).size() < names.size();
    return asked || recurring || separator == '>'
        ? ContestSchemas.counted(
            sample,
            new Fit(match, asked || alike || (separator == '>' && recurring)),
            column.cells())
        : List.of();
  }

  static void read(Sheet sheet, Match match, Poll poll) throws IOException {
    Column column = match.of(ContestSchemas.LIST).get(0);
    char given = sheet.sample().reading().lists();
    char separator = given == 0 ? separator(column) : given;
    sheet.sample().findings().settle("lists", String.valueOf(Reading.nameOf(separator)));
    FilledBallots ballots = new FilledBallots(sheet, poll);
    sheet.forEachRow(
        () ->
            ballots.add(
                sheet.count(match.of(ContestSchemas.COUNT)), tiers(sheet.text(column), separator)));
    ballots.finish(match);
  }

  private static List<List<String>> tiers(String cell, char separator) {
    if (FilledBallots.isGap(cell)) {
      return List.of();
    } else if (separator == '>') {
      return BallotText.tiers(cell, false);
    } else if (cell.startsWith("[") && cell.endsWith("]")) {
      return bracketed(cell);
    }
    return Arrays.stream(cell.split(Pattern.quote(String.valueOf(separator)), -1))
        .map(name -> List.of(Words.trim(name)))
        .toList();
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
}

package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.BallotText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads cells that name the items, best first: along each row, down each column, or in one cell.
 */
final class ChoiceTable {
  private static final Set<String> GAPS =
      Words.setOf("na nan null skipped undervote overvote blank abstain nochoice nopreference");

  /** The comma comes last, since names may hold one. */
  private static final List<Character> SEPARATORS = List.of('>', '\u227b', ';', '|', '\n', ',');

  private final Sheet sheet;
  private final Sample sample;
  private final Poll poll;
  private final Fit fit;
  private final List<String> missing;
  private boolean repeats;

  ChoiceTable(Fit found, Poll poll) throws InputException {
    this.poll = poll;
    sample = found.sample();
    missing = sample.reading().missing();
    sheet = new Sheet(found);
    fit = found.has("ballots") ? found : withCounts(found);
  }

  /** What stands between the names in a column's cells; a space if nothing else does. */
  static char separator(Column column) {
    Set<String> cells = column.values();
    for (char sign : SEPARATORS) {
      if (3 * cells.stream().filter(cell -> cell.indexOf(sign) >= 0).count() > cells.size()) {
        return sign == '\u227b' ? '>' : sign;
      }
    }
    return ' ';
  }

  /** Nan is a name, and NaN is none. */
  static boolean isGap(String cell) {
    return cell.chars().allMatch(c -> c == '-' || c == '\u2013' || c == '\u2014')
        || (GAPS.contains(Vocabulary.letters(cell)) && !cell.equals("Nan") && !cell.equals("Na"));
  }

  /** A cell's groups of tied names. Without a separator, all its names are tied. */
  private static List<List<String>> tiers(String cell, char separator) {
    if (isGap(cell)) {
      return List.of();
    } else if (separator == 0) {
      return List.of(Words.split(cell, "=|"));
    } else if (separator == '>') {
      return BallotText.tiers(cell, false);
    } else if (cell.startsWith("[") && cell.endsWith("]")) {
      // As JSON or Python writes it; an inner list is a tie.
      String list = cell.substring(1, cell.length() - 1).replace('[', '{').replace(']', '}');
      return BallotText.tiers(list.replaceAll("(?<=^|[{,] ?)'|'(?=$|[},])", "\""), true);
    }
    return Words.split(cell, String.valueOf(separator)).stream().map(List::of).toList();
  }

  /** One column of numbers beside the ballots may count them, or number the voters. */
  private Fit withCounts(Fit found) throws InputException {
    List<Column> numbers = found.spare(Column::isNumber);
    boolean headed = !sample.header().isEmpty();
    if (numbers.size() != 1 || found.isGiven("weight") || found.has("weight")) {
      return found;
    }
    int first = found.of("values").get(0).index();
    List<?> ballots = sample.rows().stream().map(row -> row.stream().skip(first).toList()).toList();
    boolean serial = BallotText.mayNumberVoters(numbers.get(0).cells(), ballots);
    // Counts stand alone beside ballots that all differ.
    boolean summed =
        found.spare(Column::isFilled).size() == 1
            && Set.copyOf(ballots).size() == ballots.size()
            && !numbers.get(0).says(Vocabulary.TRAIT, Vocabulary.EVENT, Vocabulary.TIME);
    if (headed ? summed && !serial && !numbers.get(0).countsRows() : serial) {
      throw sample.ask(
          "cannot tell whether the numbers are counts",
          Choice.of("counts", "weight", numbers.get(0).word()),
          Choice.of("one ballot in each row", "weight", Reading.NONE));
    }
    return headed ? found : found.with("weight", numbers);
  }

  void read() throws IOException {
    if (fit.has("ballots")) {
      readColumns(fit.of("ballots"));
    } else {
      readRows(fit.of("values"));
    }
    if (poll.names().contains("None") && !sample.reading().verbatim()) {
      Choice gap = Choice.of("no choice", "missing", "None");
      throw fit.ask("'None' may be a candidate, or a gap", gap, Choice.verbatim("a candidate"));
    }
    fit.settle(List.of());
  }

  private void readRows(List<Column> columns) throws IOException {
    char given = sample.reading().lists();
    char separator = given == 0 && columns.size() == 1 ? separator(columns.get(0)) : given;
    sample.findings().settle("lists", Reading.nameOf(separator));
    Table table = sheet.table;
    int width = sample.columns().size();
    // Without a header, a later ballot may be longer than any of the first.
    boolean open = sample.header().isEmpty() && columns.contains(sample.column(width - 1));
    table.allowAnyWidth();
    sheet.forEachRow(
        () -> {
          List<String> cells = sheet.texts(columns);
          IntStream beyond = IntStream.range(width, table.count()).filter(at -> !table.isEmpty(at));
          beyond.mapToObj(table::name).forEach(cells::add);
          if (cells.size() > columns.size() && !(open && separator == 0)) {
            throw table.error("this row has too many cells; quote any that holds the delimiter");
          }
          cast(sheet.count(fit), cells, separator);
        });
  }

  private void readColumns(List<Column> columns) throws IOException {
    record Row(double place, List<String> cells) {}
    List<Row> rows = new ArrayList<>();
    sheet.forEachRow(
        () -> {
          String place = fit.has("place") ? sheet.text(fit.of("place").get(0)) : "";
          rows.add(new Row(Marks.valueOf(place, sheet.decimals), sheet.texts(columns)));
        });
    rows.sort(Comparator.comparingDouble(Row::place));
    IntStream.range(0, columns.size())
        .forEach(i -> cast(1, rows.stream().map(row -> row.cells().get(i)).toList(), (char) 0));
  }

  /** A name that stands twice keeps its better place, as in elections. */
  private void cast(long count, List<String> cells, char separator) {
    Set<Integer> seen = new HashSet<>();
    List<List<String>> ballot = new ArrayList<>();
    for (String cell : cells) {
      for (List<String> tier : tiers(missing.contains(cell) ? "" : cell, separator)) {
        List<String> names = new ArrayList<>();
        for (String name : tier) {
          if (seen.add(poll.names().id(name))) {
            names.add(name);
          } else if (!repeats) {
            repeats = true;
            String first = InputException.quote(name) + " on line " + sheet.table.line();
            sample.findings().note("a name that stands twice keeps its better place, as " + first);
          }
        }
        ballot.add(names);
      }
    }
    poll.ballots().accept(count, ballot);
  }
}

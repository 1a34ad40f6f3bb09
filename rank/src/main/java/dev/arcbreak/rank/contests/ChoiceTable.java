package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.rank.table.Fit;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.BallotText;
import dev.arcbreak.rank.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads cells that name the items, best first: along each row, down each column, or in one cell.
 */
final class ChoiceTable {
  private static final Pattern TIE = Pattern.compile("\\h*+[=|]\\h*+");
  private static final Set<String> GAPS =
      Words.setOf("na nan null skipped undervote overvote blank abstain nochoice nopreference");

  /** The comma comes last, since names may hold one. */
  private static final String SEPARATORS = ">\u227b;|\n,";

  private final Sheet sheet;
  private final Sample sample;
  private final Poll poll;
  private boolean repeats;

  ChoiceTable(Sheet sheet, Poll poll) {
    this.sheet = sheet;
    this.poll = poll;
    sample = sheet.sample();
  }

  /** What stands between the names in a column's cells; a space if nothing else does. */
  static char separator(Column column) {
    Set<String> cells = column.values();
    int sign =
        SEPARATORS
            .chars()
            .filter(
                c -> 3 * cells.stream().filter(cell -> cell.indexOf(c) >= 0).count() > cells.size())
            .findFirst()
            .orElse(' ');
    return sign == '\u227b' ? '>' : (char) sign;
  }

  /** A cell's groups of tied names. Without a separator, all its names are tied. */
  static List<List<String>> tiers(String cell, char separator) {
    // Nan is a name, and NaN is none.
    if (cell.chars().allMatch(c -> c == '-' || c == '\u2013' || c == '\u2014')
        || (GAPS.contains(Words.key(cell)) && !cell.equals("Nan") && !cell.equals("Na"))) {
      return List.of();
    } else if (separator == 0) {
      return List.of(
          (cell.indexOf('=') < 0 && cell.indexOf('|') < 0)
              ? List.of(cell)
              : List.of(TIE.split(cell, -1)));
    } else if (separator == '>') {
      return BallotText.tiers(cell, false);
    } else if (cell.startsWith("[") && cell.endsWith("]")) {
      // As JSON or Python writes it; an inner list is a tie.
      String list = cell.substring(1, cell.length() - 1).replace('[', '{').replace(']', '}');
      return BallotText.tiers(list.replaceAll("(?<=^|[{,] ?)'|'(?=$|[},])", "\""), true);
    }
    return Arrays.stream(cell.split(Pattern.quote(String.valueOf(separator)), -1))
        .map(name -> List.of(Words.trim(name)))
        .toList();
  }

  void read(Match match) throws IOException {
    List<Column> columns = match.filled().get(0);
    Match whole = match;
    if (Sheet.columnsOf(match, "ballots").isEmpty()) {
      whole = withCounts(match);
      readRows(columns, whole.of(ContestSchemas.COUNT));
    } else {
      readColumns(columns, Sheet.columnsOf(match, "place"));
    }
    sheet.describe(
        new Fit(whole, true).choice().meaning(),
        whole.filled().stream().flatMap(List::stream).toList());
  }

  /** Without a header, one column of numbers beside the ballots counts them, or numbers voters. */
  private Match withCounts(Match match) throws InputException {
    List<Column> numbers =
        sample.columns().stream().filter(c -> c.isNumber() && !match.uses(c)).toList();
    if (!sample.header().isEmpty() || numbers.size() != 1 || sample.reading().has("weight")) {
      return match;
    }
    Column number = numbers.get(0);
    int first = match.filled().get(0).get(0).index();
    List<?> ballots = sample.rows().stream().map(row -> row.stream().skip(first).toList()).toList();
    if (Words.mayNumberVoters(number.cells(), ballots)) {
      throw sample.ask(
          "cannot tell whether the numbers beside the ballots are counts",
          Choice.of("counts", "weight", number.word()),
          Choice.of("the voters' numbers", "weight", Reading.NONE));
    }
    sample.findings().settle("weight", number.word());
    return ContestSchemas.with(match, ContestSchemas.COUNT, numbers);
  }

  private void readRows(List<Column> columns, List<Column> counts) throws IOException {
    char given = sample.reading().lists();
    char separator = given == 0 && columns.size() == 1 ? separator(columns.get(0)) : given;
    sample
        .findings()
        .settle("lists", separator == 0 ? Reading.NONE : String.valueOf(Reading.nameOf(separator)));
    Table table = sample.table();
    int width = sample.columns().size();
    // Without a header, a later ballot may be longer than any of the first.
    boolean open =
        sample.header().isEmpty() && columns.get(columns.size() - 1).index() == width - 1;
    table.allowAnyWidth();
    sheet.forEachRow(
        () -> {
          List<List<String>> tiers = new ArrayList<>();
          columns.forEach(column -> tiers.addAll(tiers(sheet.text(column), separator)));
          for (int column = width; column < table.count(); column++) {
            if (!(open && separator == 0) && !table.isEmpty(column)) {
              throw new IllegalArgumentException(
                  "this row has more cells than the table; put quotes round a cell that holds the delimiter");
            }
            tiers.addAll(tiers(table.name(column), separator));
          }
          cast(sheet.count(counts), tiers);
        });
  }

  private void readColumns(List<Column> columns, List<Column> places) throws IOException {
    record Row(double place, List<String> cells) {}
    List<Row> rows = new ArrayList<>();
    sheet.forEachRow(
        () ->
            rows.add(
                new Row(
                    places.isEmpty()
                        ? 0
                        : Marks.valueOf(sheet.text(places.get(0)), sheet.decimals()),
                    columns.stream().map(sheet::text).toList())));
    rows.sort(Comparator.comparingDouble(Row::place));
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      cast(
          1,
          rows.stream().flatMap(row -> tiers(row.cells().get(index), (char) 0).stream()).toList());
    }
  }

  /** A name that stands twice keeps its better place, as in elections. */
  private void cast(long count, List<List<String>> tiers) {
    Set<String> seen = new HashSet<>();
    List<List<String>> clean = new ArrayList<>();
    for (List<String> tier : tiers) {
      List<String> names = new ArrayList<>();
      for (String name : tier) {
        if (!name.isEmpty() && seen.add(sheet.unified(name))) {
          names.add(sheet.unified(name));
        } else if (!name.isEmpty() && !repeats) {
          repeats = true;
          sample
              .findings()
              .note(
                  "a name that stands twice keeps its better place, as "
                      + InputException.quote(name)
                      + " on line "
                      + sheet.line());
        }
      }
      clean.add(names);
    }
    poll.add(count, clean);
  }
}

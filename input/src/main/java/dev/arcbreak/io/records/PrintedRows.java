package dev.arcbreak.io.records;

import dev.arcbreak.io.columns.LayoutFinder;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table as it is printed for the eye: with bars between cells, as by psql, MySQL, DuckDB and
 * Spark; with a run of dashes under each heading, as by SQLite and SQL Server; or with only wide
 * gaps, as by pandas.
 */
final class PrintedRows implements Rows {
  private static final int MOST_LINES_ABOVE = 30;
  private static final String BAR = "[|\u2502\u2503\u2551\u2506]";
  private static final String DASH = "[-=\u2500\u2501\u2550\u254c]";

  /** A class of its own, so that plain files compile no pattern. */
  private static final class Syntax {
    static final Pattern RULE =
        Pattern.compile(
            "(?=.*" + DASH + "{2}|\\S*" + DASH + "\\S" + DASH + ")[-= \t+|:\u2500-\u257f]++");
    static final Pattern BARS = Pattern.compile(BAR);
    static final Pattern DASHES = Pattern.compile(DASH + "+");
    static final Pattern GAP = Pattern.compile("\\h{2,}|\t");
    static final Pattern COUNT =
        Pattern.compile(
            "(?i)\\(?(\\d{1,18}) (?:rows?|records?|zeilen?|lignes?|filas?)(?:\\)| in set| affected| selected| returned|\\h+\\d+ columns|$).*");
    static final Pattern CHATTER = Pattern.compile("|Time: .*|Bye|\\S*[=-]?[#>]( .*)?|`{3}");
    static final Pattern SHORTENED =
        Pattern.compile(
            "only showing top.*|.*\\(\\d+ shown\\).*|\\h*(\\.{3}|[\u00b7\u2026])[.\u00b7\u2026\\h]*");
    static final Pattern TYPE =
        Pattern.compile(
            "---|varchar|str|cat|bool(ean)?|date.*|timestamp.*|decimal.*|double|float|[iuf]\\d+|u?int\\d*");
  }

  private final Lines lines;
  private final boolean hasBars;

  final boolean hasHeader;

  /** The lines that are no part of the table. */
  private final int above;

  /** Where each run of dashes begins. */
  private final int[] starts;

  /** Whether the header lacks a first cell, as pandas leaves the rows' numbers without one. */
  private final boolean lacksCorner;

  private int width;
  private long records;

  PrintedRows(Text text) throws InputException {
    List<String> head = text.headLines();
    List<String> data = Words.dataLines(text);
    int rule = firstRule(head);
    if (rule < 0 && !areAligned(text)) {
      throw text.error("expected a printed table, with a line of dashes under its headings");
    }
    lines = new Lines(text);
    lacksCorner = rule < 0 && gapped(data.get(0)).size() < gapped(data.get(1)).size();
    String dashes = rule < 0 ? "" : head.get(rule);
    hasBars = dashes.matches("\\h*\\S+\\h*|.*(\\+|" + BAR + ").*");
    Stream<String> rest = head.stream().skip(rule + 1L).filter(line -> !isAside(line.strip()));
    String below = rest.map(line -> isRule(line) ? "-" : "x").collect(Collectors.joining());
    // The first rule may be the table's top. A second one then ends the header, if rows follow it.
    String before = rule > 0 ? head.get(rule - 1) : "";
    boolean underlines =
        hasBars
            ? Syntax.BARS.matcher(before).find()
            : !before.isBlank() && !below.startsWith("x-x");
    above = rule < 0 ? head.indexOf(data.get(0)) : underlines ? rule - 1 : rule;
    hasHeader = rule < 0 || underlines || below.matches("x+-x.*");
    starts = Syntax.DASHES.matcher(dashes).results().mapToInt(MatchResult::start).toArray();
  }

  static boolean fit(Text text) {
    return firstRule(text.headLines()) >= 0 || areAligned(text);
  }

  /** The place of the first rule, or -1. Markdown's usual rule is left to the delimited reader. */
  private static int firstRule(List<String> head) {
    for (int index = 0; index < Math.min(MOST_LINES_ABOVE, head.size()); index++) {
      String line = head.get(index);
      if (isRule(line) && !line.strip().matches("-+|=+|\u2500+")) {
        return line.matches("\\|( *:?--+:? *\\|){2,}+\\s*") || head.size() == 1 ? -1 : index;
      }
    }
    return -1;
  }

  private static boolean isRule(String line) {
    return !line.isEmpty()
        && !Character.isLetterOrDigit(line.charAt(line.length() - 1))
        && Syntax.RULE.matcher(line).matches();
  }

  /** Takes a header that names the ends, and some cell that blanks alone would split. */
  private static boolean areAligned(Text text) {
    List<String> first = text.head().contains("  ") ? Words.dataLines(text) : List.of();
    if (first.size() < 2 || !LayoutFinder.namesEnds(gapped(first.get(0)))) {
      return false;
    }
    List<String> below = first.subList(1, first.size());
    int width = gapped(first.get(0)).size();
    int corner = first.get(0).startsWith(" ") && gapped(first.get(1)).size() > width ? 1 : 0;
    return below.stream()
            .allMatch(
                line -> gapped(line).size() == width + corner && line.matches("[^\t\"#,;|{]*"))
        && below.stream()
            .flatMap(line -> gapped(line).stream())
            .anyMatch(cell -> cell.contains(" ") && !Decimals.isNumber(Words.split(cell).get(0)));
  }

  private static List<String> gapped(String line) {
    return List.of(Syntax.GAP.split(line.strip(), -1));
  }

  private static boolean isAside(String line) {
    return Syntax.COUNT.matcher(line).matches() || Syntax.CHATTER.matcher(line).matches();
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (lines.next()) {
      String line = lines.line();
      if (lines.number() > above && !isRule(line) && isRow(line.strip())) {
        List<String> row = new ArrayList<>(lacksCorner && records == 0 ? List.of("") : List.of());
        row.addAll(hasBars ? betweenBars(line.strip()) : underDashes(line));
        row.replaceAll(cell -> cell.equals("NULL") || cell.equals("[null]") ? "" : cell);
        if (records != 1 || !hasHeader || !row.stream().allMatch(Syntax.TYPE.asMatchPredicate())) {
          width = records++ == 0 ? row.size() : width;
          return new Row(row, lines.number());
        }
      }
    }
    return null;
  }

  /** Passes over footers and prompts, and fails where the print shows that rows are missing. */
  private boolean isRow(String line) throws InputException {
    String inner = Syntax.BARS.matcher(line).replaceAll(" ").strip();
    Matcher count = Syntax.COUNT.matcher(inner);
    if (Syntax.SHORTENED.matcher(inner).matches()) {
      throw lines.error("this print leaves rows out; print them all, or export the table as CSV");
    } else if (count.matches() && Long.parseLong(count.group(1)) > records) {
      throw lines.error("the print has fewer rows than this line says; copy it whole");
    }
    return !count.matches() && (inner.equals(line) ? !isAside(line) : !inner.isEmpty());
  }

  private List<String> betweenBars(String line) throws InputException {
    List<String> cells = Stream.of(Syntax.BARS.split(line, -1)).map(String::strip).toList();
    boolean framed =
        cells.size() != width
            && cells.size() > 2
            && cells.get(0).isEmpty()
            && cells.get(cells.size() - 1).isEmpty();
    cells = framed ? cells.subList(1, cells.size() - 1) : cells;
    if (width > 0 && cells.size() != width) {
      throw lines.error(
          "this is no row of " + width + " columns; remove it, or export the table as CSV");
    }
    return cells;
  }

  /** Cuts at wide gaps or, where those are too few, where the runs of dashes begin. */
  private List<String> underDashes(String line) {
    List<String> gapped = gapped(line);
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < starts.length && gapped.size() != starts.length; column++) {
      int end =
          column + 1 == starts.length ? line.length() : Math.min(line.length(), starts[column + 1]);
      if (line.indexOf('\t') >= 0 || (end < line.length() && line.charAt(end - 1) != ' ')) {
        return gapped;
      }
      cells.add(line.substring(column == 0 ? 0 : Math.min(end, starts[column]), end).strip());
    }
    return cells.isEmpty() ? gapped : cells;
  }
}

package dev.arcbreak.io.records;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A table as it is printed for the eye: with bars between cells, as by psql, MySQL, DuckDB and
 * Spark, or with a run of dashes under each heading, as by SQLite, Oracle and SQL Server.
 */
final class PrintedRows implements Rows {
  private static final String BARS = "|\u2502\u2503\u2551\u2506";
  private static final Pattern BAR = Pattern.compile("[" + BARS + "]");
  static final Pattern GAP = Pattern.compile("\\h{2,}|\t");
  private static final Pattern FOOTER =
      Pattern.compile(
          "(?i)\\(?(\\d{1,18}) (?:rows?|records?|zeilen?|lignes?|filas?)"
              + "(?:\\)| in set| affected| selected| returned|\\h+\\d+ columns|$).*");
  private static final Pattern CHATTER = Pattern.compile("Time: .*|Bye|\\S*[=-]?[#>]( .*)?|`{3}");
  private static final Pattern SHORTENED =
      Pattern.compile(
          "only showing top.*|.*\\(\\d+ shown\\).*|(\\.{3}|[\u00b7\u2026\\h" + BARS + "])+");
  private static final Pattern TYPE =
      Pattern.compile(
          "---|varchar|str|cat|bool(ean)?|date.*|timestamp.*|decimal.*|double|float|[iuf]\\d+|u?int\\d*");

  private final Lines lines;
  private final boolean hasBars;
  private final boolean framed;
  private final boolean hasHeader;

  /** The lines that are no part of the table. */
  private final int above;

  /** Where each column begins, in code points. */
  private final List<Integer> starts = new ArrayList<>();

  private int width;
  private long records;

  PrintedRows(Text text) throws InputException {
    List<String> head = text.headLines();
    int rule = Rules.first(head);
    if (rule < 0) {
      throw text.error(0, "expected a printed table, with a line of dashes under its headings");
    }
    lines = new Lines(text);
    String dashes = head.get(rule);
    String after = rule + 1 < head.size() ? head.get(rule + 1) : "";
    String before = rule > 0 ? head.get(rule - 1) : "";
    hasBars = !dashes.strip().contains(" ") || BAR.matcher(dashes).find() || dashes.contains("+");
    boolean isTop =
        hasBars
            ? beginsWithBar(after) && !beginsWithBar(before)
            : before.isBlank() || (rule + 2 < head.size() && Rules.isRule(head.get(rule + 2)));
    above = isTop ? rule : Math.max(0, rule - 1);
    framed = hasBars && beginsWithBar(isTop ? after : before);
    hasHeader = isTop ? hasRowBelowSecondRule(head, rule) : rule > 0;
    for (int at = 0; at < dashes.length(); at++) {
      if (Rules.isDash(dashes.charAt(at)) && (at == 0 || !Rules.isDash(dashes.charAt(at - 1)))) {
        starts.add(at);
      }
    }
  }

  private static boolean hasRowBelowSecondRule(List<String> head, int top) {
    int second = top + 1;
    while (second < head.size() && !Rules.isRule(head.get(second))) {
      second++;
    }
    return second + 1 < head.size()
        && (Rules.isRule(head.get(second + 1))
            || (!head.get(second + 1).isBlank() && !isAside(head.get(second + 1).strip())));
  }

  private static boolean isAside(String line) {
    return FOOTER.matcher(line).matches() || CHATTER.matcher(line).matches();
  }

  private static boolean beginsWithBar(String line) {
    return !line.isBlank() && BARS.indexOf(line.strip().charAt(0)) >= 0;
  }

  boolean hasHeader() {
    return hasHeader;
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    while (lines.next()) {
      String line = lines.line();
      if (lines.number() > above && !line.isBlank() && !Rules.isRule(line) && isRow(line.strip())) {
        List<String> cells = hasBars ? betweenBars(line.strip()) : underDashes(line);
        if (records == 1 && hasHeader && cells.stream().allMatch(TYPE.asMatchPredicate())) {
          continue;
        }
        width = records++ == 0 ? cells.size() : width;
        List<@Nullable String> row = new ArrayList<>();
        for (String cell : cells) {
          row.add(cell.equals("NULL") || cell.equals("[null]") ? "" : cell);
        }
        return row;
      }
    }
    return null;
  }

  /** Passes over footers and prompts, and fails where the print shows that rows are missing. */
  private boolean isRow(String line) throws InputException {
    String inner = framed ? BAR.matcher(line).replaceAll("").strip() : line;
    Matcher footer = FOOTER.matcher(inner);
    if (!inner.isEmpty() && !Rules.isRule(inner) && isShortened(line)) {
      throw lines.error("this print leaves rows out; print them all, or export the table as CSV");
    } else if (footer.matches()) {
      if (Long.parseLong(footer.group(1)) > records) {
        throw lines.error("the print has fewer rows than this line says; copy it whole");
      }
      return false;
    }
    boolean divided = hasBars && BAR.matcher(line).find();
    return divided ? !inner.isEmpty() : !CHATTER.matcher(line).matches();
  }

  private static boolean isShortened(String line) {
    return line.length() < 1000
        && (line.contains("show")
            || line.contains("...")
            || line.indexOf('\u00b7') >= 0
            || line.indexOf('\u2026') >= 0)
        && SHORTENED.matcher(line).matches();
  }

  private List<String> betweenBars(String line) throws InputException {
    List<String> cells = new ArrayList<>(List.of(BAR.split(line, -1)));
    if (framed && cells.size() > 2) {
      cells = cells.subList(1, cells.size() - 1);
    }
    if (width > 0 && cells.size() != width) {
      throw lines.error(
          "this line is no row of the table's "
              + width
              + " columns; remove it, or export the table as CSV");
    }
    cells.replaceAll(String::strip);
    return cells;
  }

  /** Cuts where the runs of dashes begin or, if that would split a word, at wide gaps. */
  private List<String> underDashes(String line) {
    int[] points = line.codePoints().toArray();
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < starts.size(); column++) {
      int start = column == 0 ? 0 : Math.min(points.length, starts.get(column));
      int end =
          column + 1 == starts.size()
              ? points.length
              : Math.min(points.length, starts.get(column + 1));
      if (line.indexOf('\t') >= 0 || (end < points.length && points[end - 1] != ' ')) {
        return List.of(GAP.split(line.strip(), -1));
      }
      cells.add(new String(points, start, end - start).strip());
    }
    // Wide characters take two places on the screen and one here.
    List<String> gapped = List.of(GAP.split(line.strip(), -1));
    return gapped.size() == cells.size() ? gapped : cells;
  }

  @Override
  public long line() {
    return lines.number();
  }
}

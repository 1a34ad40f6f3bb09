package dev.arcbreak.io.detect;

import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Rows;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.text.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A matrix with labels in a Markdown table, or between blanks as pandas and R print it. */
public final class PrintedMatrix implements Rows {
  /** Fewer labels could be chance, unless a missing or empty corner vouches for them. */
  private static final int LEAST_SIZE = 3;

  private final Lines lines;
  private final Form form;
  private int count;

  /** Whether bars divide the cells, and whether the first line lacks a cell above the labels. */
  private record Form(boolean bars, boolean lacksCorner) {}

  private PrintedMatrix(Text text, Form form) {
    this.lines = new Lines(text);
    this.form = form;
  }

  /** Starts a table on a matrix that is printed or else delimited. A delimiter of 0 is detected. */
  public static Table open(Text text, char delimiter) throws IOException {
    Form form = delimiter != 0 || text.isSheet() ? null : formOf(text, Words.dataLines(text));
    return form == null
        ? new Table(text, delimiter)
        : Table.of(text, new PrintedMatrix(text, form), true, "a printed matrix");
  }

  static boolean fits(Text text, List<String> lines) {
    return formOf(text, lines) != null;
  }

  private static @Nullable Form formOf(Text text, List<String> lines) {
    boolean bars = false;
    for (String line : lines) {
      bars |= line.startsWith("|") && isRule(line);
    }
    if (lines.size() < 3 || (!bars && lines.get(0).indexOf('\t') >= 0)) {
      return null;
    }
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      List<String> cells = cells(line, bars, rows.size());
      if (!cells.isEmpty()) {
        rows.add(cells);
      }
      if (!rows.isEmpty() && rows.size() > rows.get(0).size()) {
        break;
      }
    }
    if (rows.size() < 3) {
      return null;
    }
    List<String> top = rows.get(0);
    int width = rows.get(1).size();
    boolean lacksCorner = !bars && width == top.size() + 1;
    List<String> labels = top.subList(lacksCorner ? 0 : 1, top.size());
    boolean vouched = lacksCorner || top.get(0).isEmpty();
    boolean numbered = Decimals.areNumbers(labels);
    if (width != labels.size() + 1
        || labels.size() < (vouched && !numbered ? 2 : LEAST_SIZE)
        || (numbered && !bars && !(lacksCorner && lines.get(0).startsWith(" ")))) {
      return null;
    }
    Set<String> unseen = new HashSet<>(labels);
    for (List<String> row : rows.subList(1, Math.min(rows.size(), width))) {
      if (row.size() != width || !unseen.remove(row.get(0)) || !hasEntries(row, labels)) {
        return null;
      }
    }
    boolean complete = unseen.isEmpty() || !Words.areAll(text, lines);
    return complete || !numbered ? new Form(bars, lacksCorner) : null;
  }

  /** The diagonal may hold any filler. */
  private static boolean hasEntries(List<String> row, List<String> labels) {
    for (int column = 1; column < row.size(); column++) {
      if (!labels.get(column - 1).equals(row.get(0))
          && !MatrixShape.isEntry(MatrixShape.asNumber(row.get(column), true))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isRule(String line) {
    return line.contains("-") && line.chars().allMatch(c -> "|:- ".indexOf(c) >= 0);
  }

  /** Nothing for a line that is no row, as the page's text or pandas' name of the index is not. */
  private static List<String> cells(String line, boolean bars, int rowsAbove) {
    String row = line.strip();
    List<String> cells = new ArrayList<>();
    if (!bars) {
      cells.addAll(Words.unquoted(row));
    } else if (row.startsWith("|") && !isRule(row)) {
      String inner =
          row.substring(1, row.length() - (row.endsWith("|") && row.length() > 1 ? 1 : 0));
      for (String cell : inner.split("\\|", -1)) {
        String bare = cell.strip();
        boolean bold = bare.length() > 4 && bare.startsWith("**") && bare.endsWith("**");
        cells.add(bold ? bare.substring(2, bare.length() - 2) : bare);
      }
    }
    for (int column = 1; rowsAbove > 0 && column < cells.size(); column++) {
      cells.set(column, cells.get(column).equalsIgnoreCase("nan") ? "" : cells.get(column));
    }
    return !bars && rowsAbove == 1 && cells.size() == 1 ? List.of() : cells;
  }

  @Override
  public @Nullable List<@Nullable String> next() throws IOException {
    while (lines.nextData()) {
      List<@Nullable String> row = new ArrayList<>(cells(lines.line(), form.bars, count));
      if (!row.isEmpty()) {
        if (count++ == 0 && form.lacksCorner) {
          row.add(0, "");
        }
        return row;
      }
    }
    return null;
  }

  @Override
  public long line() {
    return lines.number();
  }
}

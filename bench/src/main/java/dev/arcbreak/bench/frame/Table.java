package dev.arcbreak.bench.frame;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A Markdown table. Rows also go to standard error as they come, so a long run shows progress. */
public final class Table {
  private static final Pattern FIGURE = Pattern.compile("([-+]?[\\d,.]+ ?(%|x|s|ms|MB)?)?");

  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(String... header) {
    this(List.of(header));
  }

  public Table(List<String> header) {
    this.header = List.copyOf(header);
  }

  /** Adds a row. Whole numbers get separators, and doubles two decimals. */
  public Table row(Object... cells) {
    if (cells.length != header.size()) {
      throw new IllegalArgumentException(cells.length + " cells for the columns " + header);
    }
    List<String> row = Arrays.stream(cells).map(Table::cell).toList();
    rows.add(row);
    System.err.println("  " + String.join("  ", row));
    return this;
  }

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** {@link String#format}, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String cell(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return format("%,d", value);
    }
    if (value instanceof BigDecimal exact) {
      return format("%,." + Math.max(0, exact.scale()) + "f", exact);
    }
    return value instanceof Double ? format("%,.2f", value) : value.toString().replace("|", "\\|");
  }

  /** Prints the table and an empty line. */
  public void print() {
    System.out.println(this);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(line(header)).append('|');
    IntStream.range(0, header.size()).forEach(c -> text.append(isFigures(c) ? "--:|" : "---|"));
    text.append('\n');
    rows.forEach(row -> text.append(line(row)));
    return text.toString();
  }

  private boolean isFigures(int column) {
    return rows.stream().allMatch(row -> FIGURE.matcher(row.get(column)).matches());
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }
}

package dev.arcbreak.bench.frame;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown table. Rows also go to standard error as they come, so a long run shows progress. */
public final class Table {
  private static final Pattern FIGURE = Pattern.compile("([-+]?[\\d,.]+ ?(%|x|s|ms|MB)?)?");

  private final List<String> header;
  private final List<List<String>> rows = new ArrayList<>();

  /** The headings, like the cells of a row, are {@linkplain #flat flattened}. */
  public Table(Object... header) {
    this.header = flat(header).map(String::valueOf).toList();
  }

  /** The values, with the elements of each collection or stream in its place. */
  static Stream<?> flat(Object... values) {
    return Stream.of(values)
        .<Object>flatMap(
            value ->
                value instanceof Collection<?> many
                    ? flat(many.toArray())
                    : value instanceof Stream<?> many ? flat(many.toArray()) : Stream.of(value));
  }

  /** Adds a row. Whole numbers get separators, and doubles two decimals. */
  public Table row(Object... cells) {
    List<String> row = flat(cells).map(Table::cell).toList();
    if (row.size() != header.size()) {
      throw new IllegalArgumentException(row + " does not fit the columns " + header);
    }
    rows.add(row);
    System.err.println("  " + String.join("  ", row));
    return this;
  }

  /** {@link String#format}, the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** A ratio or share, to four decimals. */
  public static String figure(double ratio) {
    return format("%.4f", ratio);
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

  /** The same under a heading, unless there is no row. */
  public void print(String heading) {
    if (!rows.isEmpty()) {
      System.out.println("### " + heading + "\n\n" + this);
    }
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

package dev.arcbreak.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.ObjectAnswer;
import dev.arcbreak.Solution;
import dev.arcbreak.Tangles;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.io.text.TableWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An answer as a table with a row for each vertex, in the answer's order. The columns are {@code
 * vertex}, {@code position}, {@code layer} (see {@link Solution#layers()}), {@code tangle} (see
 * {@link Tangles}; empty for a vertex in none), and then the caller's own.
 *
 * <p>Text that a spreadsheet would run as a formula gets an apostrophe in front. A table is not
 * safe to share between threads.
 */
public final class OrderTable {
  private final int[] order;
  private final Map<String, IntFunction<? extends @Nullable Object>> columns =
      new LinkedHashMap<>();

  private OrderTable(Solution solution, List<String> names) {
    order = solution.order();
    if (names.size() != order.length) {
      throw new IllegalArgumentException("each vertex needs one name");
    }
    int[] position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    int[] layer = solution.layers();
    Tangles tangles = Tangles.of(solution.graph());
    columns.put("vertex", names::get);
    columns.put("position", vertex -> position[vertex]);
    columns.put("layer", vertex -> layer[vertex]);
    columns.put(
        "tangle",
        vertex -> {
          OptionalInt tangle = tangles.containing(vertex);
          return tangle.isPresent() ? tangle.getAsInt() : "";
        });
  }

  /** Starts a table, in linear time; the list has a name for each vertex. */
  public static OrderTable of(Solution solution, List<String> names) {
    return new OrderTable(solution, names);
  }

  /** Starts a table in which each vertex is named by its {@code toString}. */
  public static OrderTable of(ObjectAnswer<?, ?, Solution> result) {
    return of(result.solution(), result.graph().names());
  }

  /**
   * Adds a column of numbers or text, given by vertex id; null leaves a cell empty.
   *
   * @throws IllegalArgumentException if the table has that heading already
   */
  public OrderTable column(String heading, IntFunction<? extends @Nullable Object> valueOfVertex) {
    if (columns.putIfAbsent(heading, valueOfVertex) != null) {
      throw new IllegalArgumentException("the table already has a column " + heading);
    }
    return this;
  }

  /** Writes a file whole or not at all: with tabs if it ends in .tsv or .tab, and else as CSV. */
  public void writeTo(Path file) throws IOException {
    boolean tabs = List.of("tsv", "tab").contains(Source.of(file).extension());
    AtomicFile.write(file, out -> writeTo(out, tabs ? '\t' : ','));
  }

  /** Writes the table in UTF-8, and leaves the stream open. */
  public void writeTo(OutputStream out, char delimiter) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    TableWriter table = new TableWriter(text, delimiter);
    columns.keySet().forEach(table::name);
    table.endRow();
    for (int vertex : order) {
      for (IntFunction<? extends @Nullable Object> column : columns.values()) {
        addCell(table, column.apply(vertex));
      }
      table.endRow();
    }
    text.flush();
  }

  private static void addCell(TableWriter table, @Nullable Object value) {
    if (value instanceof Number) {
      table.cell(value instanceof BigDecimal exact ? exact.toPlainString() : value.toString());
    } else if (value == null || value.toString().isEmpty()) {
      table.cell("");
    } else {
      table.name(value.toString());
    }
  }
}

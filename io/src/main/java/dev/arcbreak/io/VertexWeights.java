package dev.arcbreak.io;

import dev.arcbreak.io.columns.Sample;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.TableWriter;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.text.Checks;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A weight for each vertex of a graph, from an attribute or from a table of its own. A vertex that
 * is given none weighs 1.
 *
 * <pre>{@code
 * VertexProblem.of(graph.graph()).weighted(VertexWeights.read(file, null, graph)::of);
 * }</pre>
 */
public final class VertexWeights {
  private static final List<String> NAME_HEADINGS = List.of("id", "vertex", "node", "name");

  private final BigDecimal[] weights;
  private final BitSet given = new BitSet();

  private VertexWeights(NamedGraph graph) {
    weights = new BigDecimal[graph.names().size()];
    Arrays.fill(weights, BigDecimal.ONE);
  }

  /**
   * Takes the weights from an attribute that {@link ReadOptions#vertexAttributes(List)} asked for.
   *
   * @throws IllegalArgumentException if a value is no number, or is negative
   */
  public static VertexWeights ofAttribute(NamedGraph graph, String attribute) {
    VertexWeights weights = new VertexWeights(graph);
    List<String> values = graph.vertexAttribute(attribute);
    Decimals decimals = new Decimals(graph.given().decimalMark(), false);
    values.forEach(decimals::isAmbiguous);
    for (int vertex = 0; vertex < values.size(); vertex++) {
      if (!values.get(vertex).isBlank()) {
        weights.set(vertex, graph.names().get(vertex), values.get(vertex).strip(), decimals);
      }
    }
    return weights;
  }

  /**
   * Reads a table of names and weights, with or without a header. Its decimal mark is detected,
   * unless the graph was read with a given one.
   *
   * @param column the heading of the weights; null takes the second of two columns, or the one
   *     headed weight or cost
   * @throws InputException if the file cannot be read, a name is unknown or comes twice, or a
   *     weight is no number or negative
   */
  public static VertexWeights read(Source file, @Nullable String column, NamedGraph graph)
      throws IOException {
    VertexNames names = new VertexNames(graph);
    try (Text text = graph.open(file)) {
      Table table = Records.open(text);
      // Blanks may divide a line that also has a comma, as in 'pump 1,5'.
      if (table.isDelimited() && table.sample().stream().noneMatch(row -> hasName(row, names))) {
        table = Table.ofBlanks(text);
      }
      VertexWeights weights = new VertexWeights(graph);
      weights.fill(table, column, names, table.decimals(graph.given().decimalMark()));
      return weights;
    }
  }

  private static boolean hasName(List<String> row, VertexNames names) {
    return row.size() > 1
        && (!Collections.disjoint(row, NAME_HEADINGS)
            || row.subList(0, row.size() - 1).stream()
                .anyMatch(cell -> names.find(TableWriter.unguard(cell)) >= 0));
  }

  /** Returns a vertex's weight. */
  public BigDecimal of(int vertex) {
    return weights[vertex];
  }

  /** Returns how many vertices were given no weight. */
  public int missing() {
    return weights.length - given.cardinality();
  }

  private void fill(Table table, @Nullable String column, VertexNames names, Decimals decimals)
      throws IOException {
    ToIntFunction<List<String>> weightsIn =
        row -> column == null ? Vocabulary.WEIGHT.find(row) : Vocabulary.indexOf(row, column);
    // The graph tells a header from a row of data, so nothing is left to ask.
    List<String> first = table.sample().isEmpty() ? List.of() : table.sample().get(0);
    boolean headed =
        first.size() < 2
            || !(Decimals.isNumber(first.get(1))
                || names.find(TableWriter.unguard(first.get(0))) >= 0);
    Sample sample =
        Sample.of(
            table,
            Reading.OPEN.with("header", headed),
            row -> row.size() > 1 && weightsIn.applyAsInt(row) >= 0);
    int named = weightsIn.applyAsInt(sample.header());
    if (named < 0 && column != null) {
      throw sample.error("no column is headed {}", column);
    } else if (named < 0 && table.width() != 2) {
      throw sample.error(
          "expected a name and a weight on each line, or a column headed weight; --vertex-weight names another");
    }
    int weightAt = named < 0 ? 1 : named;
    int nameAt = columnOfNames(sample.header(), weightAt);
    sample.column(weightAt).cells().forEach(decimals::isAmbiguous);
    while (table.next()) {
      String name = table.name(nameAt);
      int vertex = names.find(name);
      if (vertex < 0) {
        throw table.error(names.describeUnknown(name));
      } else if (given.get(vertex)) {
        throw table.error("{} has a weight already; give each vertex one", name);
      }
      try {
        if (!table.isEmpty(weightAt)) {
          set(vertex, name, table.cell(weightAt), decimals);
        }
      } catch (IllegalArgumentException bad) {
        throw table.error(String.valueOf(bad.getMessage()));
      }
    }
  }

  /** A column without a heading is the last choice, since it may only number the rows. */
  private static int columnOfNames(List<String> header, int weightAt) {
    return IntStream.concat(
            NAME_HEADINGS.stream().mapToInt(heading -> Vocabulary.indexOf(header, heading)),
            IntStream.range(0, header.size()).filter(index -> !header.get(index).isEmpty()))
        .filter(index -> index >= 0 && index != weightAt)
        .findFirst()
        .orElse(weightAt == 0 ? 1 : 0);
  }

  private void set(int vertex, String name, String text, Decimals decimals) {
    try {
      weights[vertex] = decimals.parse(text).stripTrailingZeros();
      Checks.require(weights[vertex].signum() >= 0, InputException.quote(text) + " is negative");
    } catch (IllegalArgumentException bad) {
      String subject = "the weight of " + InputException.quote(name);
      throw new IllegalArgumentException(subject + ": " + bad.getMessage(), bad);
    }
    given.set(vertex);
  }
}

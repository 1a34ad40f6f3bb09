package dev.arcbreak.io;

import dev.arcbreak.io.records.Records;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Table;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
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
  private static final List<String> WEIGHT_HEADINGS = List.of("weight", "cost");
  private static final int MAX_DIGITS = 400;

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
    Source source = file.replayable();
    VertexNames names = new VertexNames(graph);
    boolean delimited;
    try (Text text = Text.open(source, graph.given().encoding())) {
      delimited = namesVertices(open(text, true), names);
    }
    try (Text text = Text.open(source, graph.given().encoding())) {
      Table table = open(text, delimited);
      VertexWeights weights = new VertexWeights(graph);
      weights.fill(table, column, names, table.decimals(graph.given().decimalMark()));
      return weights;
    }
  }

  /** Returns a vertex's weight. */
  public BigDecimal of(int vertex) {
    return weights[vertex];
  }

  /** Returns how many vertices were given no weight. */
  public int missing() {
    return weights.length - given.cardinality();
  }

  private static Table open(Text text, boolean delimited) throws IOException {
    return delimited ? Records.open(text, (char) 0) : Table.ofBlanks(text);
  }

  /** Blanks may divide a line that also has a comma, as in {@code pump 1,5}. */
  private static boolean namesVertices(Table table, VertexNames names) {
    return table.sample().stream()
        .anyMatch(
            row ->
                row.size() > 1
                    && (row.subList(0, row.size() - 1).stream()
                            .anyMatch(cell -> names.find(Table.nameIn(cell)) >= 0)
                        || indexIn(row, NAME_HEADINGS) >= 0));
  }

  private void fill(Table table, @Nullable String column, VertexNames names, Decimals decimals)
      throws IOException {
    List<String> headings = column == null ? WEIGHT_HEADINGS : List.of(column);
    int header =
        table.findHeader(
            row ->
                row.size() > 1
                    && indexIn(row, headings) >= 0
                    && (column != null || row.stream().noneMatch(Decimals::isNumber)));
    int weightAt = header < 0 ? 1 : indexIn(table.sample().get(header), headings);
    if (header < 0 && (column != null || table.width() != 2)) {
      throw table
          .text()
          .error(
              0,
              column == null
                  ? "expected a name and a weight on each line, or a column headed weight; --vertex-weight names another"
                  : "no column is headed " + InputException.quote(column));
    } else if (header < 0 && isHeader(table.sample().get(table.firstWideRow()), names)) {
      header = table.firstWideRow();
    }
    if (header >= 0) {
      table.startAfter(header);
    }
    int nameAt = columnOfNames(table.header(), weightAt);
    table.sample().stream()
        .filter(row -> row.size() > weightAt)
        .forEach(row -> decimals.isAmbiguous(row.get(weightAt)));
    while (table.next()) {
      String name = table.name(nameAt);
      int vertex = names.find(name);
      if (vertex < 0) {
        throw table.error(names.describeUnknown(name));
      } else if (given.get(vertex)) {
        throw table.error(
            InputException.quote(name) + " has a weight already; give each vertex one");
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
    int known = indexIn(header, NAME_HEADINGS);
    return known >= 0
        ? known
        : IntStream.range(0, header.size())
            .filter(index -> index != weightAt && !header.get(index).isEmpty())
            .findFirst()
            .orElse(weightAt == 0 ? 1 : 0);
  }

  private static boolean isHeader(List<String> row, VertexNames names) {
    return row.size() > 1 && !Decimals.isNumber(row.get(1)) && names.find(row.get(0)) < 0;
  }

  /** The place in a row of the first of the headings that it has, or -1. */
  private static int indexIn(List<String> row, List<String> headings) {
    List<String> lower = row.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    return headings.stream()
        .mapToInt(heading -> lower.indexOf(heading.toLowerCase(Locale.ROOT)))
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(-1);
  }

  private void set(int vertex, String name, String text, Decimals decimals) {
    String subject = "the weight of " + InputException.quote(name) + ": ";
    BigDecimal weight;
    try {
      weight = decimals.parse(text).stripTrailingZeros();
    } catch (NumberFormatException bad) {
      throw new IllegalArgumentException(subject + bad.getMessage(), bad);
    }
    if (weight.signum() < 0) {
      throw new IllegalArgumentException(subject + InputException.quote(text) + " is negative");
    } else if (weight.scale() > MAX_DIGITS
        || (long) weight.precision() - weight.scale() > MAX_DIGITS) {
      throw new IllegalArgumentException(
          subject + "it may have at most " + MAX_DIGITS + " digits on either side of the point");
    }
    weights[vertex] = weight;
    given.set(vertex);
  }
}

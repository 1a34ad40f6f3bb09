package dev.arcbreak.io.matrix;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.detect.MatrixShape;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What the square-matrix formats share. Entry (i, j) weighs the arc from i to j. */
public final class Matrices {
  /** The most rows: the square must fit one array. */
  public static final int MAX_SIZE = 30_000;

  private Matrices() {}

  /** Adds the arc of an entry, unless that is zero or a filler. */
  public static void add(int row, int column, String entry, long line, Collector into)
      throws InputException {
    if (row != column && !isZero(entry)) {
      into.arc(row, column, entry, line);
    } else if (row == column && !isZero(entry) && Decimals.isNumber(entry)) {
      into.note("the diagonal is ignored");
    }
  }

  public static boolean isZero(String entry) {
    for (int i = 0; i < entry.length(); i++) {
      char c = entry.charAt(i);
      if (c >= '1' && c <= '9') {
        return false;
      } else if ((c == 'e' || c == 'E') && i > 0) {
        break;
      }
    }
    return entry.equals("0") || MatrixShape.isEntry(entry);
  }

  /**
   * The entries after an edit, by row times size plus column, where they differ from the file's.
   * Arcs that now join the same pair add up.
   */
  public static Map<Long, BigDecimal> changes(@Nullable Edit edit, Collector again, Codec codec)
      throws IOException {
    if (edit == null) {
      return Map.of();
    }
    edit.refuseMarks();
    // Turning an arc moves its entry, even if the run counted every arc as 1.
    boolean needsEntries = edit.turns() && !edit.graph.isWeighted();
    Digraph weighed = needsEntries ? withEntries(again, codec) : edit.graph;
    long size = weighed.vertexCount();
    Map<Long, BigDecimal> changes = new HashMap<>();
    for (int arc = 0; arc < weighed.arcCount(); arc++) {
      if (edit.isCut(arc)) {
        changes.put(weighed.from(arc) * size + weighed.to(arc), BigDecimal.ZERO);
      }
      if (edit.isTurned(arc)) {
        changes.put(weighed.to(arc) * size + weighed.from(arc), BigDecimal.ZERO);
      }
    }
    for (int arc : edit.written()) {
      BigDecimal weight = weighed.weight(arc);
      changes.computeIfPresent(
          edit.tail(arc) * size + edit.head(arc), (place, sum) -> sum.add(weight));
    }
    return changes;
  }

  private static Digraph withEntries(Collector again, Codec codec) throws IOException {
    try (Text text = Text.open(again.text.source(), again.reading.with("unweighted", null))) {
      Collector weighed = new Collector(text, again.options);
      codec.read(weighed);
      return weighed.finish().graph();
    }
  }

  /** The rows of an edited graph's matrix. */
  public static IntFunction<List<String>> rows(Edit edit) throws InputException {
    edit.refuseMarks();
    long size = edit.graph.vertexCount();
    if (size > MAX_SIZE) {
      throw edit.cannotHold("more than 30,000 vertices");
    }
    if (edit.hasParallelArcs()
        || Arrays.stream(edit.written())
            .anyMatch(
                arc -> edit.tail(arc) == edit.head(arc) || edit.graph.weight(arc).signum() == 0)) {
      edit.lose(
          "in a matrix, parallel arcs add up, and self-loops and arcs of weight 0 are not read back");
    }
    Map<Long, BigDecimal> entries = new HashMap<>();
    for (int arc : edit.written()) {
      entries.merge(
          edit.tail(arc) * size + edit.head(arc), edit.graph.weight(arc), BigDecimal::add);
    }
    return row ->
        LongStream.range(row * size, (row + 1) * size)
            .mapToObj(place -> entries.getOrDefault(place, BigDecimal.ZERO).toPlainString())
            .toList();
  }
}

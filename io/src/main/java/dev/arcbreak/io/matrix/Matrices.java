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
import java.util.Map;

/** What the square-matrix formats share. Entry (i, j) weighs the arc from i to j. */
public final class Matrices {
  /** The most rows: the square must fit one array. */
  public static final int MAX_SIZE = 30_000;

  private Matrices() {}

  /** Adds the arc of an entry, unless that is zero or a filler; tells whether it did. */
  public static boolean add(int row, int column, String entry, long line, Collector into)
      throws InputException {
    if (isZero(entry)) {
      return false;
    }
    if (row == column) {
      if (Decimals.isNumber(entry)) {
        into.note("the diagonal is ignored");
      }
      return false;
    }
    into.arc(row, column, entry, line);
    return true;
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
  public static Map<Long, BigDecimal> changes(Edit edit, Collector again, Codec codec)
      throws IOException {
    refuseMarks(edit);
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
    try (Text text = Text.open(again.text.source(), again.options.encoding())) {
      Collector weighed = new Collector(text, again.options.unweighted(false));
      codec.read(weighed);
      return weighed.finish().graph();
    }
  }

  /** All entries of an edited graph that are not zero. */
  public static Map<Long, BigDecimal> entries(Edit edit) throws InputException {
    refuseMarks(edit);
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
    return entries;
  }

  public static void refuseMarks(Edit edit) throws InputException {
    if (edit.marks()) {
      throw edit.cannotHold("the flags of --mark");
    }
  }
}

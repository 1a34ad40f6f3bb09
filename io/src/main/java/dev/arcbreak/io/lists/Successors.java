package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Collector;
import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Lines;
import dev.arcbreak.io.text.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.LongToIntFunction;

/** The written arcs by their tails, for the formats that list each vertex's heads. */
final class Successors {
  private final Edit edit;
  private final int[] starts;
  private final int[] arcs;

  interface Speller {
    String lineOf(int vertex) throws InputException;
  }

  Successors(Edit edit) throws InputException {
    this.edit = edit;
    edit.refuseMarks();
    starts = new int[edit.graph.vertexCount() + 2];
    arcs = new int[edit.writtenCount()];
    for (int arc : edit.written()) {
      starts[edit.tail(arc) + 2]++;
    }
    for (int vertex = 1; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    for (int arc : edit.written()) {
      arcs[starts[edit.tail(arc) + 1]++] = arc;
    }
  }

  /**
   * Copies a file's comments and remarks, and writes each vertex's list anew where it first stood.
   *
   * @param vertexAt the vertex whose list begins on a line, or -1
   */
  void copy(Collector again, LongToIntFunction vertexAt, Speller speller, Writer out)
      throws IOException {
    BitSet done = new BitSet();
    try (Text text = again.reopen()) {
      for (Lines lines = new Lines(text); lines.next(); ) {
        int vertex = vertexAt.applyAsInt(lines.number());
        int mark = lines.isData() ? lines.line().indexOf(" # ") : 0;
        String remark = mark < 0 ? "" : lines.line().substring(mark);
        if (vertex >= 0 && !done.get(vertex) && !edit.removes(vertex)) {
          done.set(vertex);
          out.append(speller.lineOf(vertex)).append(remark).append(lines.ending());
        } else if (!remark.isBlank()) {
          out.append(remark.substring(lines.isData() ? 1 : 0)).append(lines.ending());
        }
      }
    }
    BitSet lone = edit.isolated();
    for (int vertex = done.nextClearBit(0);
        vertex < edit.graph.vertexCount();
        vertex = done.nextClearBit(vertex + 1)) {
      if (lone.get(vertex) || arcsFrom(vertex).length > 0) {
        out.append(speller.lineOf(vertex)).append('\n');
      }
    }
  }

  int[] arcsFrom(int vertex) {
    return Arrays.copyOfRange(arcs, starts[vertex], starts[vertex + 1]);
  }
}

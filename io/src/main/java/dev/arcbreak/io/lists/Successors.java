package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import java.util.Arrays;

/** The written arcs by their tails, for the formats that list each vertex's heads. */
final class Successors {
  private final int[] starts;
  private final int[] arcs;

  Successors(Edit edit) throws InputException {
    if (edit.marks()) {
      throw edit.cannotHold("the flags of --mark");
    }
    starts = new int[edit.graph.vertexCount() + 2];
    arcs = new int[edit.writtenCount()];
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      starts[edit.tail(arc) + 2]++;
    }
    for (int vertex = 1; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    for (int arc = edit.nextWritten(0); arc >= 0; arc = edit.nextWritten(arc + 1)) {
      arcs[starts[edit.tail(arc) + 1]++] = arc;
    }
  }

  int[] arcsFrom(int vertex) {
    return Arrays.copyOfRange(arcs, starts[vertex], starts[vertex + 1]);
  }
}

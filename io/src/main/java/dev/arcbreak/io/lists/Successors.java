package dev.arcbreak.io.lists;

import dev.arcbreak.io.codec.Edit;
import dev.arcbreak.io.source.InputException;
import java.util.Arrays;

/** The written arcs by their tails, for the formats that list each vertex's heads. */
final class Successors {

  private final int[] starts;
  private final int[] arcs;

  Successors(Edit edit) throws InputException {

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

  int[] arcsFrom(int vertex) {
    return Arrays.copyOfRange(arcs, starts[vertex], starts[vertex + 1]);
  }
}

package dev.arcbreak.bound;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.tuning.Work;

/**
 * Finds path after path of forward arcs with room between two vertices, depth first and by the
 * longest steps. Dead ends stay known from one path to the next, so a heavy arc that needs hundreds
 * of long paths costs little more than their length.
 */
final class DeepPaths {
  private final ForwardArcs arcs;

  /** How many of each vertex's arcs, from its last one, are known to lead nowhere. */
  private final int[] spent;

  private final IntList touched = new IntList();
  private final IntList path = new IntList();
  private int first;
  private int last;
  private long work;

  DeepPaths(ForwardArcs arcs) {
    this.arcs = arcs;
    spent = new int[arcs.outStart().length];
  }

  long work() {
    return work;
  }

  void begin(int firstVertex, int lastVertex) {
    first = firstVertex;
    last = lastVertex;
    while (!touched.isEmpty()) {
      spent[touched.removeLast()] = 0;
    }
  }

  /**
   * The arcs of the next path in their order, or none if there is none within about this much work.
   * The list is valid until the next call.
   */
  IntList next(long patience) {
    long limit = work + patience;
    path.clear();
    for (int v = first; v != last; v = path.isEmpty() ? first : headOfPath()) {
      int arc = usableArc(v);
      if (work > limit || (arc < 0 && path.isEmpty())) {
        path.clear();
        break;
      } else if (arc < 0) {
        path.removeLast();
      } else {
        path.add(arc);
      }
    }
    return path;
  }

  private int headOfPath() {
    return arcs.head()[path.get(path.size() - 1)];
  }

  private int usableArc(int v) {
    int[] start = arcs.outStart();
    work += Work.VERTEX;
    for (int arc = start[v + 1] - 1 - spent[v]; arc >= start[v]; arc--) {
      int u = arcs.head()[arc];
      if (arcs.room()[arc] > 0 && (u == last || (u < last && spent[u] < start[u + 1] - start[u]))) {
        return arc;
      }
      work += Work.ARC;
      if (spent[v]++ == 0) {
        touched.add(v);
      }
    }
    return -1;
  }
}

package dev.arcbreak.search;

import dev.arcbreak.tuning.Work;
import java.util.Arrays;

/** Arcs that were cut when they were listed, each as a vertex and one of its slots. */
final class CutList {
  private final Neighbours graph;
  private final int[] start;
  private final int[] neighbour;
  private final int[] position;
  private long[] entries = new long[64];
  private int size;

  CutList(Neighbours graph, int[] position) {
    this.graph = graph;
    this.start = graph.start();
    this.neighbour = graph.vertex();
    this.position = position;
  }

  /** Lists the arcs that are cut now, and returns the work that it took. */
  long refresh() {
    size = 0;
    for (int v = 0; v < position.length; v++) {
      addCutArcsOutOf(v);
    }
    return graph.arcCount() + (long) Work.ARC * position.length;
  }

  private void addCutArcsOutOf(int v) {
    int first = start[2 * v];
    int end = start[2 * v + 1];
    if (size + end - first > entries.length) {
      entries = Arrays.copyOf(entries, 2 * (size + end - first));
    }
    int here = position[v];
    int count = size;
    for (int slot = first; slot < end; slot++) {
      entries[count] = (long) v << 32 | slot;
      count += (position[neighbour[slot]] - here - 1) >>> 31;
    }
    size = count;
  }

  /** Adds an arc if there is room; one that is left out is found by the next refresh. */
  void add(int v, int slot) {
    if (size < entries.length) {
      entries[size++] = (long) v << 32 | slot;
    }
  }

  /** The last entry takes its place. */
  void remove(int index) {
    entries[index] = entries[--size];
  }

  void truncate(int count) {
    size = count;
  }

  int size() {
    return size;
  }

  int tail(int index) {
    int v = (int) (entries[index] >> 32);
    int slot = (int) entries[index];
    return slot < start[2 * v + 1] ? v : neighbour[slot];
  }

  int head(int index) {
    return (int) (entries[index] >> 32) ^ neighbour[(int) entries[index]] ^ tail(index);
  }

  long weight(int index) {
    return graph.weight((int) entries[index]);
  }
}

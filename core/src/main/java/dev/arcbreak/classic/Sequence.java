package dev.arcbreak.classic;

/**
 * A list of vertices in which any two compare in constant time, by their labels. An insertion takes
 * amortised logarithmic time: where no label is free, it spreads out the smallest surrounding range
 * of labels that is sparse enough.
 */
final class Sequence {
  private static final int LABEL_BITS = 62;

  /** How many more vertices a range may hold for being twice as wide; its 62nd power is 3e12. */
  private static final double GROWTH = 1.6;

  private final int[] next;
  private final int[] previous;
  private final long[] label;
  private final int front;
  private final int back;

  /** An empty list, for vertices below the given count. */
  Sequence(int vertexCount) {
    front = vertexCount;
    back = vertexCount + 1;
    next = new int[vertexCount + 2];
    previous = new int[vertexCount + 2];
    label = new long[vertexCount + 2];
    next[front] = back;
    previous[back] = front;
    label[back] = 1L << LABEL_BITS;
  }

  static Sequence of(int[] order) {
    Sequence sequence = new Sequence(order.length);
    int last = sequence.front;
    for (int v : order) {
      sequence.link(last, v);
      last = v;
    }
    sequence.spread(sequence.front, order.length + 1, 0, 1L << LABEL_BITS);
    return sequence;
  }

  /** The place before the first vertex, for {@link #insertAfter}. */
  int front() {
    return front;
  }

  int before(int vertex) {
    return previous[vertex];
  }

  /** Grows along the list. Any insertion may change it. */
  long label(int vertex) {
    return label[vertex];
  }

  void remove(int vertex) {
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
  }

  void insertAfter(int anchor, int vertex) {
    long gap = label[next[anchor]] - label[anchor];
    link(anchor, vertex);
    label[vertex] = label[anchor] + gap / 2;
    if (gap < 2) {
      makeRoom(anchor, vertex);
    }
  }

  /** The list, which must hold every vertex. */
  int[] toArray() {
    int[] order = new int[front];
    for (int i = 0, v = next[front]; v != back; v = next[v]) {
      order[i++] = v;
    }
    return order;
  }

  /** Sorts the first {@code count} vertices of the array into the list's order. */
  void sort(int[] vertices, int count) {
    IdSort.byKey(vertices, count, label);
  }

  private void link(int anchor, int vertex) {
    next[vertex] = next[anchor];
    previous[next[anchor]] = vertex;
    next[anchor] = vertex;
    previous[vertex] = anchor;
  }

  private void makeRoom(int anchor, int vertex) {
    int first = anchor;
    int last = vertex;
    int count = 2;
    double capacity = GROWTH;
    for (long width = 2; ; width *= 2, capacity *= GROWTH) {
      long low = label[anchor] & -width;
      for (; first != front && label[previous[first]] >= low; count++) {
        first = previous[first];
      }
      for (; label[next[last]] < low + width; count++) {
        last = next[last];
      }
      if (count <= capacity) {
        spread(first, count, low, width);
        return;
      }
    }
  }

  private void spread(int first, int count, long low, long width) {
    long step = width / count;
    for (int i = 0, v = first; i < count; i++, v = next[v]) {
      label[v] = low + i * step;
    }
  }
}

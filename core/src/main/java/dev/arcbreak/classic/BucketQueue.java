package dev.arcbreak.classic;

/** One ring of vertices for each key; the ring of key k is anchored at node {@code zero + k}. */
final class BucketQueue implements VertexQueue {
  private final int[] next;
  private final int[] previous;
  private final int zero;
  private final Ties ties;
  private int highest;
  private int size;

  BucketQueue(int vertexCount, int bound, Ties ties) {
    this.ties = ties;
    zero = vertexCount + bound;
    next = new int[zero + bound + 1];
    previous = new int[next.length];
    for (int anchor = vertexCount; anchor < next.length; anchor++) {
      next[anchor] = anchor;
      previous[anchor] = anchor;
    }
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void add(int vertex, long key) {
    int anchor = zero + (int) key;
    int first = next[anchor];
    next[vertex] = first;
    previous[first] = vertex;
    next[anchor] = vertex;
    previous[vertex] = anchor;
    highest = Math.max(highest, anchor);
    size++;
  }

  @Override
  public void update(int vertex, long key) {
    remove(vertex);
    add(vertex, key);
  }

  @Override
  public void remove(int vertex) {
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    size--;
  }

  @Override
  public int top() {
    while (next[highest] == highest) {
      highest--;
    }
    return ties == Ties.NEWEST ? next[highest] : previous[highest];
  }
}

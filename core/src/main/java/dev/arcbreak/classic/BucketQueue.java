package dev.arcbreak.classic;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.VertexHeap;
import dev.arcbreak.graph.VertexQueue;

/** One ring of vertices for each key; the ring of key k is anchored at node {@code zero + k}. */
final class BucketQueue implements VertexQueue {
  /** A vertex that is not in the queue follows itself. */
  private final int[] next;

  private final int[] previous;
  private final int zero;
  private final Ties ties;
  private int lowest;
  private int size;

  private BucketQueue(int vertexCount, int bound, Ties ties) {
    this.ties = ties;
    zero = vertexCount + bound;
    next = Orders.identity(zero + bound + 1);
    previous = next.clone();
    lowest = zero + bound;
  }

  /**
   * An empty queue for keys from {@code -bound} to {@code bound}, in constant amortised time if
   * that is at most {@code affordable}. Otherwise it is a heap, which breaks ties in the same way.
   */
  static VertexQueue orHeap(int vertexCount, long bound, int affordable, Ties ties) {
    return bound <= affordable
        ? new BucketQueue(vertexCount, (int) bound, ties)
        : new VertexHeap(vertexCount, ties);
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void set(int vertex, long key) {
    if (next[vertex] != vertex) {
      remove(vertex);
    }
    int anchor = zero + (int) key;
    next[vertex] = next[anchor];
    previous[next[anchor]] = vertex;
    next[anchor] = vertex;
    previous[vertex] = anchor;
    lowest = Math.min(lowest, anchor);
    size++;
  }

  @Override
  public void remove(int vertex) {
    next[previous[vertex]] = next[vertex];
    previous[next[vertex]] = previous[vertex];
    next[vertex] = vertex;
    size--;
  }

  @Override
  public int least() {
    while (next[lowest] == lowest) {
      lowest++;
    }
    return ties == Ties.NEWEST ? next[lowest] : previous[lowest];
  }
}

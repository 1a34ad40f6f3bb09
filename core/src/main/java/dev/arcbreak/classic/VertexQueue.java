package dev.arcbreak.classic;

/** Vertices by a key that changes. */
interface VertexQueue {
  /** Which of equal keys comes first: the one that was set earliest, or last. */
  enum Ties {
    OLDEST,
    NEWEST
  }

  /**
   * An empty queue for keys from {@code -bound} to {@code bound}. Its operations take constant
   * amortised time if that range is at most {@code affordable}, and logarithmic time otherwise.
   */
  static VertexQueue create(int vertexCount, long bound, int affordable, Ties ties) {
    return bound <= affordable
        ? new BucketQueue(vertexCount, (int) bound, ties)
        : new HeapQueue(vertexCount, ties);
  }

  boolean isEmpty();

  void add(int vertex, long key);

  /** Changes the key of a vertex that is in the queue. */
  void update(int vertex, long key);

  void remove(int vertex);

  /** A vertex with the greatest key; the queue must not be empty. */
  int top();
}

package dev.arcbreak.graph;

/** Vertices by a key that changes, least first. */
public interface VertexQueue {
  /** Which of equal keys comes first: the one that was set earliest, or last. */
  enum Ties {
    OLDEST,
    NEWEST
  }

  boolean isEmpty();

  /** Adds the vertex, or changes its key if it is there. */
  void set(int vertex, long key);

  /** The vertex must be in the queue. */
  void remove(int vertex);

  /** The queue must not be empty. */
  int least();
}

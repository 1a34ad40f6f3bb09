package dev.arcbreak.classic;

import dev.arcbreak.graph.VertexHeap;

/** A heap that breaks ties as {@link BucketQueue} does, so the choice never shows. */
final class HeapQueue implements VertexQueue {
  private final VertexHeap byNegatedKey;

  HeapQueue(int vertexCount, Ties ties) {
    byNegatedKey = new VertexHeap(vertexCount, ties == Ties.NEWEST);
  }

  @Override
  public boolean isEmpty() {
    return byNegatedKey.isEmpty();
  }

  @Override
  public void add(int vertex, long key) {
    update(vertex, key);
  }

  @Override
  public void update(int vertex, long key) {
    byNegatedKey.set(vertex, -key);
  }

  @Override
  public void remove(int vertex) {
    byNegatedKey.remove(vertex);
  }

  @Override
  public int top() {
    return byNegatedKey.least();
  }
}

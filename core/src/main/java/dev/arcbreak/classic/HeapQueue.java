package dev.arcbreak.classic;

/** A binary heap that breaks ties as {@link BucketQueue} does, so the choice never shows. */
final class HeapQueue implements VertexQueue {
  private final int[] heap;
  private final int[] slotOf;
  private final long[] keyOf;
  private final long[] setAt;
  private final int tick;
  private long clock;
  private int size;

  HeapQueue(int vertexCount, Ties ties) {
    tick = ties == Ties.NEWEST ? 1 : -1;
    heap = new int[vertexCount];
    slotOf = new int[vertexCount];
    keyOf = new long[vertexCount];
    setAt = new long[vertexCount];
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public void add(int vertex, long key) {
    slotOf[vertex] = size++;
    update(vertex, key);
  }

  @Override
  public void update(int vertex, long key) {
    keyOf[vertex] = key;
    clock += tick;
    setAt[vertex] = clock;
    settle(vertex, slotOf[vertex]);
  }

  @Override
  public void remove(int vertex) {
    int last = heap[--size];
    if (last != vertex) {
      settle(last, slotOf[vertex]);
    }
  }

  @Override
  public int top() {
    return heap[0];
  }

  private void settle(int vertex, int start) {
    int slot = start;
    while (slot > 0 && beats(vertex, heap[(slot - 1) / 2])) {
      place(heap[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && beats(heap[child + 1], heap[child])) {
        child++;
      }
      if (!beats(heap[child], vertex)) {
        break;
      }
      place(heap[child], slot);
      slot = child;
    }
    place(vertex, slot);
  }

  private boolean beats(int a, int b) {
    return keyOf[a] != keyOf[b] ? keyOf[a] > keyOf[b] : setAt[a] > setAt[b];
  }

  private void place(int vertex, int slot) {
    heap[slot] = vertex;
    slotOf[vertex] = slot;
  }
}

package dev.arcbreak.graph;

import java.util.Arrays;

/** A binary heap of vertices, least key first. */
public final class VertexHeap implements VertexQueue {
  /** Each vertex's slot, counted from 1, or 0 while it is not in the heap. */
  private final int[] slotOf;

  private final int tick;
  private int[] vertices = new int[16];
  private long[] keys = new long[16];
  private long[] setAt = new long[16];
  private long clock;
  private int size;

  public VertexHeap(int vertexCount) {
    this(vertexCount, Ties.NEWEST);
  }

  public VertexHeap(int vertexCount, Ties ties) {
    slotOf = new int[vertexCount];
    tick = ties == Ties.NEWEST ? 1 : -1;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    for (; size > 0; size--) {
      slotOf[vertices[size]] = 0;
    }
  }

  @Override
  public int least() {
    return vertices[1];
  }

  public long leastKey() {
    return keys[1];
  }

  @Override
  public void set(int vertex, long key) {
    if (size + 1 == keys.length) {
      vertices = Arrays.copyOf(vertices, 2 * keys.length);
      setAt = Arrays.copyOf(setAt, vertices.length);
      keys = Arrays.copyOf(keys, vertices.length);
    }
    clock += tick;
    settle(slotOf[vertex] == 0 ? ++size : slotOf[vertex], vertex, key, clock);
  }

  public int removeLeast() {
    int least = least();
    remove(least);
    return least;
  }

  @Override
  public void remove(int vertex) {
    int hole = slotOf[vertex];
    int last = size--;
    slotOf[vertex] = 0;
    if (hole != last) {
      settle(hole, vertices[last], keys[last], setAt[last]);
    }
  }

  /** Moves a hole up or down to where the entry belongs, and fills it. */
  private void settle(int start, int vertex, long key, long time) {
    int hole = start;
    for (; hole > 1 && !precedes(hole / 2, key, time); hole /= 2) {
      fill(hole, vertices[hole / 2], keys[hole / 2], setAt[hole / 2]);
    }
    for (int child = 2 * hole; child <= size; child = 2 * hole) {
      child += child < size && precedes(child + 1, keys[child], setAt[child]) ? 1 : 0;
      if (!precedes(child, key, time)) {
        break;
      }
      fill(hole, vertices[child], keys[child], setAt[child]);
      hole = child;
    }
    fill(hole, vertex, key, time);
  }

  private boolean precedes(int slot, long key, long time) {
    return keys[slot] != key ? keys[slot] < key : setAt[slot] > time;
  }

  private void fill(int slot, int vertex, long key, long time) {
    vertices[slot] = vertex;
    keys[slot] = key;
    setAt[slot] = time;
    slotOf[vertex] = slot;
  }
}

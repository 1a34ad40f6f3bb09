package dev.arcbreak.result.json;

import dev.arcbreak.io.text.NameTable;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The names of a long run of vertices, for writing them in turn. It looks up a block of them at a
 * time, so that their cache misses overlap. For one thread.
 */
public final class NameRun {
  private static final int BLOCK = 256;

  private final List<String> names;
  private final int count;
  private final IntUnaryOperator vertexAt;
  private final int[] vertices;
  private final String[] block;
  private int next;

  /** The run has {@code count} places, and the function gives the vertex at each. */
  public NameRun(List<String> names, int count, IntUnaryOperator vertexAt) {
    this.names = names;
    this.count = count;
    this.vertexAt = vertexAt;
    vertices = new int[Math.min(count, BLOCK)];
    block = new String[vertices.length];
  }

  /** Returns the name at the next place. */
  public String next() {
    if (next % BLOCK == 0) {
      lookUp(Math.min(BLOCK, count - next));
    }
    return block[next++ % BLOCK];
  }

  private void lookUp(int size) {
    for (int i = 0; i < size; i++) {
      vertices[i] = vertexAt.applyAsInt(next + i);
    }
    if (names instanceof NameTable table) {
      table.getAll(vertices, size, block);
      return;
    }
    for (int i = 0; i < size; i++) {
      block[i] = names.get(vertices[i]);
    }
  }
}

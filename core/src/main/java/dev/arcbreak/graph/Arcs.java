package dev.arcbreak.graph;

import org.jspecify.annotations.Nullable;

/**
 * A graph as bare arrays, which nobody changes once they are shared.
 *
 * @param weights whole weights, or null where every arc weighs 1
 */
public record Arcs(int vertexCount, int[] from, int[] to, long @Nullable [] weights) {
  public int count() {
    return from.length;
  }

  public long weight(int arc) {
    return weights == null ? 1 : weights[arc];
  }

  /** The given arcs alone, renumbered by their place in {@code ids}, on the same vertices. */
  public Arcs select(int[] ids) {
    int[] tails = new int[ids.length];
    int[] heads = new int[ids.length];
    long[] selected = weights == null ? null : new long[ids.length];
    for (int i = 0; i < ids.length; i++) {
      tails[i] = from[ids[i]];
      heads[i] = to[ids[i]];
      if (selected != null) {
        selected[i] = weight(ids[i]);
      }
    }
    return new Arcs(vertexCount, tails, heads, selected);
  }
}

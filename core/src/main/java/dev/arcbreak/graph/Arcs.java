package dev.arcbreak.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph as bare arrays, which nobody changes once they are shared. Every arc weighs 1 unless one
 * of the two arrays of weights is there.
 *
 * @param weights whole weights
 * @param light the same in a quarter of the memory. A few parallel arcs are enough to give a huge
 *     graph weights, and these would otherwise double its size
 */
public record Arcs(
    int vertexCount, int[] from, int[] to, long @Nullable [] weights, char @Nullable [] light) {
  public Arcs(int vertexCount, int[] from, int[] to, long @Nullable [] weights) {
    this(vertexCount, from, to, weights, null);
  }

  /**
   * Arcs yet to be {@link #set}, in the smallest form for weights with no other bits than these.
   */
  public static Arcs blank(int vertexCount, int count, long weightBits) {
    boolean heavy = weightBits > Character.MAX_VALUE;
    return new Arcs(
        vertexCount,
        new int[count],
        new int[count],
        heavy ? new long[count] : null,
        heavy || weightBits == 1 ? null : new char[count]);
  }

  /** Fills in an arc of a {@link #blank} graph. Its weight must be positive. */
  public void set(int arc, int tail, int head, long weight) {
    from[arc] = tail;
    to[arc] = head;
    if (light != null) {
      light[arc] = (char) weight;
    } else if (weights != null) {
      weights[arc] = weight;
    }
  }

  private static boolean areLight(long[] weights, int count) {
    long allBits = 0;
    for (int arc = 0; arc < count; arc++) {
      allBits |= weights[arc];
    }
    return allBits <= Character.MAX_VALUE;
  }

  public int count() {
    return from.length;
  }

  public boolean isWeighted() {
    return weights != null || light != null;
  }

  /** Tells whether every weight fits a {@code char}. */
  public boolean isLight() {
    return weights == null || areLight(weights, count());
  }

  public long weight(int arc) {
    return light != null ? light[arc] : weights != null ? weights[arc] : 1;
  }

  /** The same arrays on another number of vertices, for a caller that renumbers the ends. */
  public Arcs onVertices(int count) {
    return new Arcs(count, from, to, weights, light);
  }

  /** The given arcs alone, renumbered by their place in {@code ids}, on the same vertices. */
  public Arcs select(int[] ids) {
    long[] selected = weights == null ? null : new long[ids.length];
    char[] selectedLight = light == null ? null : new char[ids.length];
    for (int i = 0; i < ids.length && isWeighted(); i++) {
      if (selected != null) {
        selected[i] = weight(ids[i]);
      } else if (selectedLight != null) {
        selectedLight[i] = (char) weight(ids[i]);
      }
    }
    return new Arcs(
        vertexCount, Orders.pick(from, ids), Orders.pick(to, ids), selected, selectedLight);
  }

  /** A copy of the arcs from {@code first} up to {@code end}, on the same vertices. */
  public Arcs slice(int first, int end) {
    return new Arcs(
        vertexCount,
        Arrays.copyOfRange(from, first, end),
        Arrays.copyOfRange(to, first, end),
        weights == null ? null : Arrays.copyOfRange(weights, first, end),
        light == null ? null : Arrays.copyOfRange(light, first, end));
  }
}

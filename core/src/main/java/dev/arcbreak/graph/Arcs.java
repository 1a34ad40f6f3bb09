package dev.arcbreak.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A graph as bare arrays, which nobody changes once they are shared. One that is sorted by tail
 * holds only where each vertex's arcs start until {@link #from} is called, which halves its size.
 */
public final class Arcs {
  private final int vertexCount;
  private final int[] to;
  private final WeightArray weights;

  /** Empty unless the arcs are sorted by tail. */
  final int[] start;

  private @Nullable Tails tails;

  /** Its final field lets threads read the array without a lock. */
  private record Tails(int[] ofArc) {}

  /** Without weights, every arc weighs 1. */
  public Arcs(int vertexCount, int[] from, int[] to, long @Nullable [] weights) {
    this(vertexCount, new WeightArray(to.length, weights), from, to);
  }

  public Arcs(int vertexCount, WeightArray weights, int[] from, int[] to) {
    this.vertexCount = vertexCount;
    this.to = to;
    this.weights = weights;
    start = new int[0];
    tails = new Tails(from);
  }

  Arcs(ArcGroups out) {
    vertexCount = out.start().length - 1;
    to = out.farEnd();
    weights = out.weights();
    start = out.start();
  }

  /** Arcs yet to be {@link #set}, with room for weights that have no other bits than these. */
  public static Arcs blank(int vertexCount, int count, long weightBits) {
    return new Arcs(
        vertexCount, new WeightArray(count, weightBits), new int[count], new int[count]);
  }

  /** Fills in an arc of a {@link #blank} graph. */
  public void set(int arc, int tail, int head, long weight) {
    from()[arc] = tail;
    to[arc] = head;
    weights.set(arc, weight);
  }

  public int vertexCount() {
    return vertexCount;
  }

  public int count() {
    return to.length;
  }

  public int[] from() {
    Tails known = tails;
    return (known != null ? known : buildTails()).ofArc();
  }

  private synchronized Tails buildTails() {
    if (tails == null) {
      tails = new Tails(tails(0, count()));
    }
    return tails;
  }

  public int[] to() {
    return to;
  }

  /** One entry of {@link #from}, without building that. */
  public int tail(int arc) {
    if (start.length == 0) {
      return from()[arc];
    }
    int low = 0;
    for (int high = vertexCount; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (start[middle] <= arc) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** A copy of a range of {@link #from}, without building that. */
  public int[] tails(int first, int end) {
    if (start.length == 0) {
      return Arrays.copyOfRange(from(), first, end);
    }
    int[] range = new int[end - first];
    // Counting where rows start, and summing that up, takes no branch for each row's length.
    int tail = tail(first);
    for (int v = tail + 1; v < vertexCount && start[v] < end; v++) {
      range[start[v] - first]++;
    }
    for (int i = 0; i < range.length; i++) {
      tail += range[i];
      range[i] = tail;
    }
    return range;
  }

  public int[] heads(int first, int end) {
    return Arrays.copyOfRange(to, first, end);
  }

  public WeightArray weights() {
    return weights;
  }

  public boolean isWeighted() {
    return !weights.isAllOnes();
  }

  /** Tells whether every weight fits a {@code char}. */
  public boolean isLight() {
    long allBits = 0;
    for (int arc = 0; arc < count(); arc++) {
      allBits |= weight(arc);
    }
    return allBits <= Character.MAX_VALUE;
  }

  public long weight(int arc) {
    return weights.get(arc);
  }

  /** The same arcs on so many vertices, with each end under its new number. */
  public Arcs renumbered(int count, int[] newId) {
    return new Arcs(count, weights, Orders.pick(newId, from()), Orders.pick(newId, to));
  }

  /** The arcs that pass the test, in their order. */
  public Arcs where(IntPredicate test) {
    return select(IntList.where(count(), test));
  }

  /** The given arcs alone, renumbered by their place in {@code ids}, on the same vertices. */
  public Arcs select(int[] ids) {
    WeightArray selected = weights.blank(ids.length);
    for (int i = 0; i < ids.length && isWeighted(); i++) {
      selected.set(i, weight(ids[i]));
    }
    return new Arcs(vertexCount, selected, Orders.pick(from(), ids), Orders.pick(to, ids));
  }

  /** A copy of the arcs from {@code first} up to {@code end}, on the same vertices. */
  public Arcs slice(int first, int end) {
    return new Arcs(vertexCount, weights.copy(first, end), tails(first, end), heads(first, end));
  }
}

package dev.arcbreak.stream.rank;

import dev.arcbreak.graph.Orders;
import java.util.Arrays;

/**
 * Merges groups of consecutive paths. For each vertex and each earlier path of its group, the pass
 * records the first vertex of that path that it beats.
 */
final class MergePass extends OrderPass {
  private static final long serialVersionUID = 1;

  private final int fanIn;

  /** Where each path starts, and then where the last one ends. */
  private final int[] bounds;

  private final int[] pathAt;
  private final int[] groupStartAt;

  MergePass(Places places, int[] bounds, int fanIn) {
    super(places, (long) places.size() * (fanIn - 1));
    this.fanIn = fanIn;
    this.bounds = bounds;
    this.pathAt = new int[places.size()];
    this.groupStartAt = new int[places.size()];
    for (int path = 0; path + 1 < bounds.length; path++) {
      Arrays.fill(pathAt, bounds[path], bounds[path + 1], path % fanIn);
      Arrays.fill(groupStartAt, bounds[path], bounds[path + 1], bounds[path - path % fanIn]);
    }
  }

  static long words(long size, long fanIn) {
    return size * (fanIn + 1);
  }

  /** A cell holds the distance from the end of the order, so that zero can mean none. */
  @Override
  void add(long[] cells, int[] tails, int[] heads, long[] weights) {
    for (int i = 0; i < tails.length; i++) {
      int tail = tails[i];
      int head = heads[i];
      if (groupStartAt[tail] == groupStartAt[head] && pathAt[head] < pathAt[tail]) {
        int cell = tail * (fanIn - 1) + pathAt[head];
        cells[cell] = Math.max(cells[cell], (long) places.size() - head);
      }
    }
  }

  @Override
  long combine(long one, long other) {
    return Math.max(one, other);
  }

  /** Makes one path of each group, in place, and returns the new bounds. */
  int[] join(long[] cells, int[] order) {
    int paths = bounds.length - 1;
    int[] merged = Orders.identity(order.length);
    int[] placeOf = Orders.identity(order.length);
    int[] targets = new int[order.length];
    int[] joined = new int[(paths + fanIn - 1) / fanIn + 1];
    for (int path = 0; path < paths; path++) {
      if (path % fanIn > 0) {
        foldIn(new Node(bounds[path], bounds[path + 1]), cells, merged, placeOf, targets);
      }
      joined[path / fanIn + 1] = bounds[path + 1];
    }
    Arrays.setAll(merged, place -> order[merged[place]]);
    System.arraycopy(merged, 0, order, 0, order.length);
    return joined;
  }

  /**
   * Puts each vertex of the path just before the earliest merged vertex that it, or one after it on
   * the path, beats. Whatever comes before that place beats it, so both new links are arcs.
   */
  private void foldIn(Node path, long[] cells, int[] merged, int[] placeOf, int[] targets) {
    int earliest = path.start();
    for (int position = path.end() - 1; position >= path.start(); position--) {
      for (int earlier = 0; earlier < pathAt[position]; earlier++) {
        long fromEnd = cells[position * (fanIn - 1) + earlier];
        if (fromEnd > 0) {
          earliest = Math.min(earliest, placeOf[places.size() - (int) fromEnd]);
        }
      }
      targets[position] = earliest;
    }
    int old = path.start() - 1;
    int next = path.end() - 1;
    for (int place = path.end() - 1; next >= path.start(); place--) {
      merged[place] = old >= targets[next] ? merged[old--] : next--;
      placeOf[merged[place]] = place;
    }
  }
}

package dev.arcbreak.stream.source;

import static dev.arcbreak.stream.frame.Settings.require;

import dev.arcbreak.graph.Permutation;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.util.Hashes;

/**
 * Random graphs on the vertices 0 to n - 1, for trying directed cuts. Their arcs come in random
 * order, and are made afresh at each reading in constant memory. A few may be parallel; none is a
 * self-loop. Immutable.
 */
public final class RandomDigraph implements ArcSource {
  private static final int PART_BITS = 20;
  private static final long MOST_ARCS = 1L << 40;

  private interface Maker {
    void make(long index, ArcSink sink);
  }

  private final long draws;
  private final Maker maker;

  private RandomDigraph(long draws, Maker maker) {
    require(draws >= 0 && draws <= MOST_ARCS, "arcs must be from 0 to a trillion");
    this.draws = draws;
    this.maker = maker;
  }

  /**
   * Returns a graph with a hidden half of the vertices as sources. Each arc runs from that half to
   * the other with probability {@code planted}, and is otherwise uniform; so the hidden cut is
   * worth about {@code planted + (1 - planted) / 4}.
   */
  public static RandomDigraph plantedCut(int vertices, long arcs, double planted, long seed) {
    require(vertices >= 2, "vertices must be 2 or more");
    require(planted >= 0 && planted <= 1, "planted must be from 0 to 1");
    long salt = Hashes.salt(seed, "planted arcs");
    long sides = Hashes.salt(seed, "planted sides");
    return new RandomDigraph(
        arcs,
        (index, sink) -> {
          long hash = Hashes.of(salt, index);
          int from;
          int to;
          if (Hashes.uniform(hash) < planted) {
            from = sourceOf(Hashes.below(Hashes.of(hash, 1), vertices / 2), sides);
            to = sourceOf(Hashes.below(Hashes.of(hash, 2), vertices / 2), sides) ^ 1;
          } else {
            from = Hashes.below(Hashes.of(hash, 1), vertices);
            to = Hashes.below(Hashes.of(hash, 2), vertices - 1);
            to += to >= from ? 1 : 0;
          }
          sink.add(from, to, 1, index);
        });
  }

  /** Of the vertices 2i and 2i + 1, one is a source. */
  private static int sourceOf(int pair, long salt) {
    return 2 * pair + (int) (Hashes.of(salt, pair) & 1);
  }

  /**
   * Returns a graph in which almost every vertex has {@code degree} arcs, in and out together, and
   * none has more. The arcs' ends are paired at random, and the few self-loops are left out.
   */
  public static RandomDigraph boundedDegree(int vertices, int degree, long seed) {
    require(vertices >= 0, "vertices must be 0 or more");
    require(degree >= 0, "degree must be 0 or more");
    long ends = (long) vertices * degree;
    Permutation shuffled = new Permutation(ends, new Rng(Hashes.salt(seed, "pairing")));
    return new RandomDigraph(
        ends / 2,
        (index, sink) -> {
          long from = shuffled.at(2 * index) / degree;
          long to = shuffled.at(2 * index + 1) / degree;
          if (from != to) {
            sink.add(from, to, 1, index);
          }
        });
  }

  @Override
  public int parts() {
    return (int) (draws >> PART_BITS) + 1;
  }

  @Override
  public void read(int part, ArcSink sink) {
    long start = (long) part << PART_BITS;
    long end = Math.min(draws, start + (1 << PART_BITS));
    for (long index = start; index < end; index++) {
      maker.make(index, sink);
    }
  }
}

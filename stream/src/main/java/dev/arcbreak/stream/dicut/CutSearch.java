package dev.arcbreak.stream.dicut;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.stream.frame.Run;
import java.util.BitSet;

/** Finds a large directed cut of a graph in memory, by flipping one vertex at a time. */
final class CutSearch {
  static final int MOST_EXACT = 24;

  private static final int SWEEPS = 100;

  private final int size;
  private final int[] tails;
  private final int[] heads;
  private final BitSet sources = new BitSet();

  /** What each vertex's arcs give it as a source, less what they give it as a sink. */
  private final int[] pulls;

  private long cut;

  CutSearch(int size, int[] tails, int[] heads) {
    this.size = size;
    this.tails = tails;
    this.heads = heads;
    this.pulls = new int[size];
    for (int tail : tails) {
      pulls[tail]++;
    }
  }

  static long words(long vertices, long arcs) {
    return 2 * arcs + 2 * vertices + MOST_EXACT * MOST_EXACT / 2;
  }

  boolean isExact() {
    return size <= MOST_EXACT;
  }

  long cut() {
    return cut;
  }

  boolean isSource(int vertex) {
    return sources.get(vertex);
  }

  void solve(long seed) {
    if (isExact()) {
      tryAll();
    } else {
      anneal(new Rng(seed));
    }
  }

  /** Visits the cuts in Gray code order. Either way round, an arc changes the other end's pull. */
  private void tryAll() {
    int[][] links = new int[size][size];
    for (int arc = 0; arc < tails.length; arc++) {
      links[tails[arc]][heads[arc]]++;
      links[heads[arc]][tails[arc]]++;
    }
    int set = 0;
    int best = 0;
    long value = 0;
    for (int step = 1; step < 1 << size; step++) {
      int vertex = Integer.numberOfTrailingZeros(step);
      int sign = (set >> vertex & 1) == 0 ? 1 : -1;
      set ^= 1 << vertex;
      value += (long) sign * pulls[vertex];
      for (int other = 0; other < size; other++) {
        pulls[other] -= sign * links[vertex][other];
      }
      if (value > cut) {
        cut = value;
        best = set;
      }
    }
    sources.or(BitSet.valueOf(new long[] {best}));
  }

  /** Cools to nothing, and then flips until no flip gains. */
  private void anneal(Rng random) {
    Groups out = Groups.of(size, tails);
    Groups in = Groups.of(size, heads);
    double start = Math.sqrt((double) tails.length / size) / 2;
    long before = -1;
    for (int sweep = 1; sweep <= SWEEPS || cut > before; sweep++) {
      Run.stopIfInterrupted();
      before = cut;
      double temperature = start * Math.max(0, SWEEPS - sweep) / SWEEPS;
      for (int vertex = 0; vertex < size; vertex++) {
        int sign = sources.get(vertex) ? -1 : 1;
        int gain = sign * pulls[vertex];
        if (gain > 0 || accepts(-gain, temperature, random)) {
          sources.flip(vertex);
          cut += gain;
          changePulls(out, vertex, heads, sign);
          changePulls(in, vertex, tails, sign);
        }
      }
    }
  }

  private static boolean accepts(int loss, double temperature, Rng random) {
    return loss < 8 * temperature && random.nextDouble() < StrictMath.exp(-loss / temperature);
  }

  private void changePulls(Groups arcs, int vertex, int[] otherEnds, int sign) {
    for (int slot = arcs.start()[vertex]; slot < arcs.start()[vertex + 1]; slot++) {
      pulls[otherEnds[arcs.item()[slot]]] -= sign;
    }
  }
}

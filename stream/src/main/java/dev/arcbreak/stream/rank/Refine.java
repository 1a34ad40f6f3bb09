package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.frame.Run;
import java.util.BitSet;
import java.util.function.IntToLongFunction;

/** Bucket refinement: sort by wins, make rounds of long moves, and then reorder windows. */
final class Refine {
  static final int LEAST_COUNTERS = 4;

  private static final int DEFAULT_PASSES = 3;
  private static final int DEFAULT_COUNTERS = 32;

  /** More counters than this gain nothing that shows, so a large limit is not filled. */
  private static final int AMPLE_COUNTERS = 256;

  private Refine() {}

  /** Zero counters means as many as suit the memory limit. */
  static Ranking rank(Run run, int wanted) {
    int passes = Math.max(2, run.options().passes().orElse(DEFAULT_PASSES));
    run.plan(passes, "use --algorithm wins, which takes one");
    Field field = Field.ofComparisons(run, n -> words(n, Math.max(wanted, LEAST_COUNTERS)));
    int counters = counters(field, wanted, w -> words(field.size, w));
    field.hold(words(field.size, counters));
    run.note("counters", counters);
    Cheapest cheapest = new Cheapest(field);
    return cheapest.after(
        () -> improve(field, counters, passes, cheapest), field.guaranteeOfWins());
  }

  static long words(long size, int counters) {
    return Math.max(MovePass.words(size, counters), WindowPass.words(size, counters));
  }

  /** The counters for each vertex: those asked for, or the default, or what the limit holds. */
  static int counters(Field field, int wanted, IntToLongFunction words) {
    if (wanted > 0 || !field.run.hasMemoryLimit()) {
      return wanted > 0 ? wanted : DEFAULT_COUNTERS;
    }
    long indexable = (Integer.MAX_VALUE - 32L) / Math.max(1, field.size);
    long useful = Math.min(indexable, Math.min(AMPLE_COUNTERS, 2L * field.size));
    return 2
        * field.run.largestFitting(
            LEAST_COUNTERS / 2,
            (int) useful / 2,
            half -> field.wordsWith(words.applyAsLong(2 * half)));
  }

  private static void improve(Field field, int counters, int passes, Cheapest cheapest) {
    int[] order = field.byWins();
    while (field.run.passes() < passes - 1) {
      MovePass moves = new MovePass(field.placesIn(order), counters);
      long[] cells = field.run.pass(moves);
      cheapest.offer(order, OrderPass.costIn(cells));
      moves.move(cells, order, 0, field.size, new int[field.size]);
    }
    BitSet cuts = new BitSet();
    WindowPass.cut(cuts, 0, field.size, 2 * counters);
    WindowPass windows = new WindowPass(field.placesIn(order), cuts);
    long cost = windows.reorder(field.run.pass(windows), order, 0);
    cheapest.offer(order, cost);
  }
}

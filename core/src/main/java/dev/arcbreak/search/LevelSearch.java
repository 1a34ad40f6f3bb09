package dev.arcbreak.search;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.tuning.Tuning;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Independent passes over {@link Levels}, side by side, each recombined with the best order. */
public final class LevelSearch implements Search {
  private static final int MOST_PASSES_AT_ONCE = 8;
  private static final int BALLS = 16;
  private static final int SMALLEST_BALL = 64;

  /** The largest ball holds one vertex in this many. */
  private static final int BALL_SHARE = 8;

  /** Of the repeated meetings that a ball without a rim would have, a local one has this share. */
  private static final double LEAST_REPEATS = 0.2;

  private final Arcs arcs;

  /** The graph that the levels see, with its vertices numbered by their place in the list. */
  private final Arcs renumbered;

  private final int[] nearbyFirst;
  private final boolean keepsArcs;
  private final UnaryOperator<int[]> respectingKept;
  private final Rng rng;
  private final int passesAtOnce;
  private int[] best;

  /**
   * Starts a run on a strong component without loops, parallel or opposite arcs.
   *
   * @param respectingKept gives the nearest order that cuts no kept arc
   */
  public LevelSearch(
      Arcs arcs,
      int[] order,
      IntPredicate kept,
      UnaryOperator<int[]> respectingKept,
      long expectedWork,
      long seed) {
    this.arcs = arcs;
    this.respectingKept = respectingKept;
    keepsArcs = IntStream.range(0, arcs.count()).anyMatch(kept);
    Arcs softened = keepsArcs ? softened(arcs, kept) : arcs;
    // Neighbours get near numbers, so that all levels stay in the cache.
    nearbyFirst = Ball.around(0, arcs.vertexCount(), Neighbours.of(arcs)).members();
    Arcs near = softened.renumbered(nearbyFirst.length, Orders.ranksOf(nearbyFirst));
    renumbered = near.select(Groups.of(nearbyFirst.length, near.from()).item());
    rng = new Rng(seed);
    best = order;
    long passes = expectedWork / Tuning.PASS_WORK_PER_ARC / arcs.count();
    passesAtOnce = (int) Math.max(1, Math.min(MOST_PASSES_AT_ONCE, passes / 2 * 2));
  }

  /**
   * Tells whether neighbours share their neighbours, as in a mesh, so that joining vertices also
   * joins arcs. It grows balls of many sizes: if arcs led anywhere, a ball would meet each of its
   * vertices about once.
   */
  public static boolean suits(Arcs arcs) {
    int n = arcs.vertexCount();
    if (n < BALL_SHARE * SMALLEST_BALL) {
      return false;
    }
    Neighbours graph = Neighbours.of(arcs);
    int local = 0;
    for (int i = 0; i < BALLS; i++) {
      int centre = (int) ((long) n * i / BALLS);
      Ball ball = Ball.around(centre, Math.max(SMALLEST_BALL, (n / BALL_SHARE) >> (i / 2)), graph);
      double repeats = (double) ball.meetings() / ball.members().length - 1;
      double most = (double) ball.meetings() / ball.scanned() - 1;
      local += repeats > LEAST_REPEATS * most ? 1 : 0;
    }
    return local >= 2;
  }

  /**
   * Joining vertices can close a cycle of kept arcs, so the levels see those as no heavier than the
   * heaviest other arc. Each pass is repaired afterwards.
   */
  private static Arcs softened(Arcs arcs, IntPredicate kept) {
    long heaviest =
        IntStream.range(0, arcs.count())
            .filter(kept.negate())
            .mapToLong(arcs::weight)
            .reduce(1, Math::max);
    long[] weights = new long[arcs.count()];
    Arrays.setAll(weights, arc -> Math.min(arcs.weight(arc), heaviest));
    return new Arcs(arcs.vertexCount(), arcs.from(), arcs.to(), weights);
  }

  @Override
  public long advance(long work, double progress, Workers workers) {
    long seed = rng.nextLong();
    int[][] orders = new int[passesAtOnce][];
    Workers each = passesAtOnce == 1 ? workers : workers.alone();
    IntToLongFunction pass =
        i -> {
          Levels levels = new Levels(Rng.derive(seed, i), each);
          orders[i] = Orders.pick(nearbyFirst, levels.order(renumbered));
          if (keepsArcs) {
            int[] repaired = respectingKept.apply(orders[i]);
            orders[i] = levels.anneal(arcs, repaired, Tuning.LEVEL_STAGE, Tuning.LEVEL_STEPS);
          }
          return levels.work() + Crossover.work(arcs);
        };
    long spent = workers.forWork(Tuning.PASS_WORK_PER_ARC * arcs.count()).sum(passesAtOnce, pass);
    for (int[] order : orders) {
      best = Crossover.of(arcs, order, best);
    }
    return spent;
  }

  @Override
  public long cost() {
    return Orders.costOf(arcs, best);
  }

  @Override
  public int[] order() {
    return best;
  }
}

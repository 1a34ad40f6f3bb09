package dev.arcbreak.spark;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Rng;
import java.io.IOException;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Improves the order of the trimmed graph from the last checkpoint. A round makes a few steps of
 * {@link Moves}, which carry vertices far, and then reorders {@link Windows}, which shift groups.
 */
final class Rounds {
  static final String KIND = "round";

  private static final int MOVE_STEPS = 3;

  /** The search ends once this many rounds in a row have not lowered the cost. */
  private static final int PATIENCE = 5;

  private final JavaRDD<Block> blocks;
  private final Size size;
  private final Size windowLimit;
  private final long seed;
  private final Checkpoints checkpoints;

  /** The number of stretches, the two at the ends counting as one. */
  private final int stretchCount;

  /**
   * Where the search stands.
   *
   * @param best the round whose checkpoint holds the cheapest order; 0 before the first
   */
  record Standing(int rounds, int best, long cost) {}

  Rounds(JavaRDD<Block> blocks, Size size, Size windowLimit, Options options, Checkpoints saved) {
    this.blocks = blocks;
    this.size = size;
    this.windowLimit = windowLimit;
    this.seed = options.seed;
    this.checkpoints = saved;
    long wanted = Math.max(options.windows, Options.tasksFor(size.arcs(), options.arcsPerTask));
    stretchCount = (int) Math.max(1, Math.min(wanted, size.vertices()));
  }

  /** Runs up to round {@code limit}, telling the listener of each round that it completes. */
  Standing run(int limit, ObjIntConsumer<Tally> listener) throws IOException {
    Standing now = new Standing(checkpoints.resume(KIND), 0, size.arcs() == 0 ? 0 : Long.MAX_VALUE);
    if (now.rounds > 0) {
      long[] facts = checkpoints.facts(KIND, now.rounds);
      now = new Standing(now.rounds, (int) facts[0], facts[1]);
    }
    int last = stretchCount == 1 ? 1 : limit;
    while (now.rounds < last && now.cost > 0 && now.rounds - now.best < PATIENCE) {
      int round = now.rounds + 1;
      Tally tally = round(round);
      boolean better = tally.cost() < now.cost;
      now = new Standing(round, better ? round : now.best, Math.min(tally.cost(), now.cost));
      checkpoints.commit(KIND, round, blocks.getNumPartitions(), now.best, now.cost);
      checkpoints.keepOnly(KIND, round, now.best);
      listener.accept(tally, round);
    }
    return now;
  }

  private Tally round(int round) throws IOException {
    long roundSeed = Rng.derive(seed, round);
    JavaRDD<Part> positions = round == 1 ? firstOrder() : checkpoints.load(KIND, round - 1, blocks);
    blocks.context().setJobDescription("arcbreak: round " + round);
    for (int step = 0; step < MOVE_STEPS && stretchCount > 1; step++) {
      long stepSeed = Rng.derive(roundSeed, -1L - step);
      positions = Shuffles.exchange(blocks, positions).map(view -> Moves.step(view, stepSeed));
    }
    JavaRDD<View> views = Shuffles.exchange(blocks, positions);
    JavaRDD<Tally> tallies = save(solveWindows(views, stretches(views, round), roundSeed), round);
    Tally tally = tallies.reduce(Tally::plus);
    Shuffles.discard(tallies);
    return tally;
  }

  private JavaRDD<Part> firstOrder() throws IOException {
    blocks.context().setJobDescription("arcbreak: first order");
    return stretchCount == 1
        ? blocks.map(block -> new Part(block, new int[block.vertexCount()]))
        : FirstOrder.run(blocks, seed, checkpoints);
  }

  private Stretches stretches(JavaRDD<View> views, int round) {
    Size whole = size;
    int count = stretchCount;
    long sampleSeed = Rng.derive(seed, -round);
    return count == 1
        ? Stretches.ONE
        : Stretches.of(
            views.map(view -> Stretches.sample(view, whole, count, sampleSeed)).collect(),
            count,
            round);
  }

  private JavaRDD<Placement> solveWindows(JavaRDD<View> views, Stretches stretches, long seed) {
    // A graph that fits one window gets the whole default search, once.
    double effort = stretchCount == 1 ? 1 : 0;
    Size limit = windowLimit;
    int blockCount = blocks.getNumPartitions();
    JavaRDD<Tuple2<Integer, Windows.Solved>> solved =
        Shuffles.send(views, stretches.count(), view -> Parcel.pack(view, stretches))
            .mapPartitionsWithIndex(
                (stretch, parcels) -> {
                  Solver solver =
                      Arcbreak.solver().threads(1).effort(effort).seed(Rng.derive(seed, stretch));
                  Windows windows = new Windows(Shuffles.listOf(parcels));
                  return List.of(new Tuple2<>(stretch, windows.solve(solver, limit))).iterator();
                },
                false);
    return Shuffles.send(
        solved, blockCount, one -> Placement.of(one._2(), one._1(), stretches, blockCount));
  }

  private JavaRDD<Tally> save(JavaRDD<Placement> placements, int round) {
    Checkpoints saved = checkpoints;
    return Shuffles.receive(
        blocks,
        placements,
        (block, received) -> {
          int[] positions = new int[block.vertexCount()];
          Tally tally = Placement.unpack(received, positions);
          saved.save(KIND, round, new Part(block, positions));
          return tally;
        });
  }
}

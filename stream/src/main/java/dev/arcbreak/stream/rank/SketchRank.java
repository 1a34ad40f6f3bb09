package dev.arcbreak.stream.rank;

import dev.arcbreak.stream.frame.Both;
import dev.arcbreak.stream.frame.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/**
 * Ranking from an l1 sketch: Fact 27 for one block, and Theorem 28's trade-off for several. A
 * setting of zero asks for the default that suits the input and the memory limit.
 */
record SketchRank(Run run, int wantedRows, int wantedSamples, int wantedBlock, double epsilon) {
  /** The largest tournament that is searched whole unless a block size is given. */
  static final int LARGEST_BLOCK = 9;

  private static final int DEFAULT_BLOCK = 6;
  private static final int DEFAULT_ROWS = 801;
  private static final int LEAST_ROWS = 33;
  private static final int LEAST_SAMPLES = Samples.SETS;

  /** The most samples a vertex, unless a block size asks for the theorem's number. */
  private static final int AMPLE_SAMPLES = 512;

  /** The first pass is sized for the stated vertices, or for one block; else it only counts. */
  Ranking rank() {
    boolean cannotCount = !run.isReplayable() && run.statedVertices().isEmpty();
    run.plan(cannotCount ? 2 : 1, "state --vertices, which saves the pass that counts them");
    long assumed = run.statedVertices().orElse(wantedBlock > 0 ? wantedBlock : LARGEST_BLOCK);
    Plan plan = planFor(assumed, OptionalLong.empty());
    boolean fits = run.fits(Field.words(assumed) + plan.words());
    var opening =
        Field.ofTournament(
            run,
            fits ? plan.pass(run) : new Plan(assumed, 1, 0, 0).pass(run),
            fits ? plan.words() : 0,
            size -> leastPlan(size).words());
    Field field = opening.field();
    var state = opening.extra();
    boolean suits = field.size == assumed || (field.size < assumed && plan.samples == 0);
    if (!fits || !suits) {
      run.plan(2, "state --vertices " + field.size + ", which saves the pass that counts them");
      plan = planFor(field.size, OptionalLong.of(field.wordsWith(0)));
      state = run.pass(plan.pass(run));
    }
    field.hold(plan.words());
    return search(field, plan, state.first()[0], state.second());
  }

  private int blockFor(long size) {
    return wantedBlock > 0 ? wantedBlock : size <= LARGEST_BLOCK ? LARGEST_BLOCK : DEFAULT_BLOCK;
  }

  private Plan leastPlan(long size) {
    int samples = size <= blockFor(size) ? 0 : Math.max(wantedSamples, LEAST_SAMPLES);
    return new Plan(size, wantedRows > 0 ? wantedRows : LEAST_ROWS, samples, Field.pairs(size));
  }

  /** Until the field is read its names are unknown, so half of the spare memory is left to them. */
  private Plan planFor(long size, OptionalLong fieldWords) {
    Plan least = leastPlan(size);
    long spare = Math.max(0, run.wordLimit() - Field.words(size) - least.words());
    long held = fieldWords.orElse(Field.words(size) + spare / 2);
    int rows =
        run.largestFitting(
            least.rows,
            wantedRows > 0 ? wantedRows : DEFAULT_ROWS,
            d -> held + new Plan(size, d, least.samples, 0).words());
    // Theorem 28: blocks of n^γ vertices call for n^(1 - γ) samples a vertex.
    long theorem =
        Math.min(wantedBlock > 0 ? Integer.MAX_VALUE : AMPLE_SAMPLES, size / blockFor(size));
    int samples =
        run.largestFitting(
            least.samples,
            least.samples == 0 || wantedSamples > 0 ? least.samples : (int) theorem,
            s -> held + new Plan(size, rows, s, 0).words());
    return new Plan(size, rows, samples, Field.pairs(size));
  }

  private Ranking search(Field field, Plan plan, double[] rows, KeptArcsPass.Kept kept) {
    int[] order = field.byWins();
    int block = blockFor(field.size);
    List<Node> blocks = new ArrayList<>();
    List<Node> dense = new ArrayList<>();
    Samples samples = new StoredSamples(kept.arcs, field.numbers, run.salt("sets"));
    Recursion recursion = new Recursion(order, samples, epsilon, run.salt("recursion"));
    recursion.descend(new Node(0, field.size), block, blocks, dense);
    for (Node node : dense) {
      for (int start = node.start(); start < node.end(); start += block) {
        blocks.add(new Node(start, Math.min(node.end(), start + block)));
      }
    }
    BlockSearch search = new BlockSearch(plan.sketch(run), rows, field, order);
    // One arc moves the median by 1, and by noise of about the root of the cost over the rows.
    if (blocks.size() == 1 || search.estimate() <= plan.rows) {
      blocks.forEach(search::improve);
    } else {
      run.warn(
          Run.format(
              "the blocks were not searched: at a cost of about %,.0f, it takes as many --rows to"
                  + " tell their orders apart",
              search.estimate()));
    }
    run.note("rows", plan.rows);
    run.note("block", Math.min(block, field.size));
    run.note("samples", plan.samples);
    run.note("estimatedWeight", Math.round(search.estimate()));
    run.note("sampledMoves", recursion.moves());
    return field.rankingMeasuredIfAllowed(
        order, "none, since the rows and samples are not sized for the paper's ratio");
  }

  private record Plan(long size, int rows, int samples, long mostArcs) {

    long mostKept() {
      return samples == 0
          ? 0
          : Math.min(Field.pairs(size), KeptArcsPass.limitFor(samples * (size / 2.0)));
    }

    long words() {
      return BlockSearch.words(rows) + StoredSamples.words(size, mostKept());
    }

    PairSketchPass sketch(Run run) {
      return new PairSketchPass(rows, run.salt("sketch"), mostArcs);
    }

    Both<double[][], KeptArcsPass.Kept> pass(Run run) {
      double rate = samples / Math.max(1.0, size - 1.0);
      return new Both<>(sketch(run), new KeptArcsPass(run.salt("samples"), rate, mostKept()));
    }
  }
}

package dev.arcbreak.exact;

import dev.arcbreak.engine.Shares;
import dev.arcbreak.engine.Tangle;
import dev.arcbreak.fvs.Cliques;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.search.Crossover;
import dev.arcbreak.search.QuickOrder;
import dev.arcbreak.search.Rounding;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The work on one tangle, in rounds. The integer program excels where the gap is made of many small
 * local ones, branching where it is one knot, and cores where cliques prove more than cycles.
 * Nothing tells these apart for sure, so the methods take turns, and earn their shares by how far
 * their bounds lead. A search for lighter cuts runs beside CP-SAT.
 */
final class TangleProof {
  private static final int CORES = 0;
  private static final int BRANCHING = 1;
  private static final int PROGRAM = 2;

  /** Work is in about nanoseconds; this many go to an arc of a row. */
  private static final long WORK_PER_ROW_ARC = 4;

  /** And this many to a unit of CP-SAT's effort. */
  private static final double WORK_PER_EFFORT = 1.5e9;

  /** What setting up an attempt costs, for each arc of a row. */
  private static final long SETUP_WORK = 2000;

  /** The cliques are regrouped with one part in this many of the cores' work. */
  private static final int REGROUPING_PART = 10;

  private static final int FEW_VERTICES = 50;

  private static final double[] SEARCH_STAGES = {0, 0.5};

  private final Tangle tangle;
  private final Arcs arcs;
  private final RootRelaxation root;
  private final CoverProgram program;
  private final Rng seeds;

  /** Those that suit the tangle, the most promising first. */
  private final int[] methods;

  private final long[] bounds = new long[PROGRAM + 1];
  private final Shares shares;
  private @Nullable Branching branching;
  private @Nullable CoverProgram coreProgram;
  private int searches;

  TangleProof(Tangle tangle, long seed) {
    this.tangle = tangle;
    arcs = tangle.arcs();
    root = new RootRelaxation(arcs, tangle::isKept, tangle.order());
    root.adopt(tangle.cycles(), tangle.denominator());
    program = new CoverProgram(root);
    seeds = new Rng(seed);
    Cliques cliques = tangle.cliques();
    IntList suiting = new IntList();
    if (arcs.count() <= Branching.MAX_ARCS) {
      suiting.add(BRANCHING);
    }
    if (cliques != null && cliques.bound() >= tangle.bound()) {
      suiting.add(CORES);
      // Branching ends sooner than native code loads, but only on a few vertices.
      if (cliques.graph().vertexCount() > FEW_VERTICES) {
        suiting.reverseFrom(0);
      }
    }
    suiting.add(PROGRAM);
    methods = suiting.toArray();
    shares = new Shares(methods.length);
    shares.note(0, 1, 1);
    shares.endRound();
  }

  void runRound(long work, Workers workers) {
    for (int turn = 0; turn < methods.length && tangle.isOpen() && !workers.shouldStop(); turn++) {
      int method = methods[turn];
      long share = (long) (shares.of(turn) * (double) work);
      long seed = seeds.nextLong();
      long proved =
          switch (method) {
            case CORES -> besideSearch(share, workers, alone -> findCores(share, seed, alone));
            case BRANCHING -> branch(share, seed, workers);
            default -> besideSearch(share, workers, alone -> cover(share, seed, alone));
          };
      bounds[method] = Math.max(bounds[method], proved);
    }
    int leader = 0;
    for (int turn = 1; turn < methods.length; turn++) {
      leader = bounds[methods[turn]] > bounds[methods[leader]] ? turn : leader;
    }
    shares.note(leader, 1, 1);
    shares.endRound();
  }

  /** The search sees nothing of what happens beside it, so timing changes no answer. */
  private long besideSearch(long work, Workers workers, ToLongFunction<Workers> method) {
    double stage = SEARCH_STAGES[searches++ % SEARCH_STAGES.length];
    Tangle aside = tangle.copy();
    long seed = seeds.nextLong();
    long[] proved = {0};
    Workers alone = workers.alone().until(() -> !tangle.isOpen());
    workers.run(
        2,
        task -> {
          if (task == 0) {
            proved[0] = method.applyAsLong(alone);
          } else if (!alone.shouldStop()) {
            aside.search(work, stage, seed, alone);
          }
        });
    tangle.offer(Crossover.of(arcs, tangle.order(), aside.order()));
    return proved[0];
  }

  private long branch(long work, long seed, Workers workers) {
    if (!root.isSettled()) {
      tightenRoot(work, seed, workers);
    }
    if (root.isSettled() && !root.isExhausted() && tangle.isOpen()) {
      tightenRoot(work, ~seed, workers);
    }
    if (!root.isExhausted() || !tangle.isOpen()) {
      return root.bound();
    }
    branching = branching == null ? new Branching(tangle, root, seed) : branching;
    branching.advance(work / WORK_PER_ROW_ARC, workers);
    return branching.bound();
  }

  private void tightenRoot(long work, long seed, Workers workers) {
    root.tighten(tangle.cost(), work / WORK_PER_ROW_ARC, workers);
    tangle.raiseBound(root.bound());
    offerRounded(root.relaxation()::share, seed, workers);
  }

  private long cover(long work, long seed, Workers workers) {
    tightenRoot(work, seed, workers);
    long setup = SETUP_WORK * (root.relaxation().rows.size() + arcs.count());
    boolean ready = root.isSettled() && work > setup;
    return Math.max(root.bound(), ready ? attempt(program, work - setup, setup, seed, workers) : 0);
  }

  /** The time of this search varies widely with the cliques, so each round has other ones. */
  private long findCores(long work, long seed, Workers workers) {
    Cliques cliques = Objects.requireNonNull(tangle.cliques());
    for (long done = 0; done < work / REGROUPING_PART && !workers.shouldStop(); ) {
      done += cliques.regroup();
    }
    tangle.raiseBound(cliques.bound());
    if (coreProgram == null) {
      coreProgram = new CoverProgram(new RootRelaxation(arcs, tangle::isKept, tangle.order()));
    }
    coreProgram.guideByCores(CliqueRows.of(cliques, workers));
    long setup = SETUP_WORK * arcs.count();
    return Math.max(cliques.bound(), attempt(coreProgram, work, setup, seed, workers));
  }

  /** Solves the program again and again with the cycles that it left, and returns its bound. */
  private long attempt(CoverProgram solver, long work, long setup, long seed, Workers workers) {
    BitSet hint = Orders.setOf(Orders.cutOf(arcs, tangle.order()));
    long proved = 0;
    for (double left = (double) work; left > 0 && hint != null && !workers.shouldStop(); ) {
      CoverProgram.Attempt attempt =
          solver.attempt(tangle.cost() - 1, hint, left / WORK_PER_EFFORT, seed, workers);
      left -= attempt.effort() * WORK_PER_EFFORT + (double) setup;
      proved = Math.max(proved, attempt.bound());
      tangle.raiseBound(attempt.bound());
      BitSet cover = attempt.cover();
      if (cover != null) {
        offerRounded(arc -> cover.get(arc) ? 1 : 0, seed, workers);
        solver.learnFrom(cover, workers);
      }
      hint = cover;
    }
    return proved;
  }

  private void offerRounded(IntToDoubleFunction share, long seed, Workers workers) {
    if (tangle.isOpen() && !workers.shouldStop()) {
      int[] rounded = Rounding.of(arcs, share, tangle.order(), workers);
      int[] descended = new QuickOrder(arcs, workers).descend(rounded, seed);
      tangle.offer(rounded);
      tangle.offer(Crossover.of(arcs, tangle.order(), descended));
    }
  }
}

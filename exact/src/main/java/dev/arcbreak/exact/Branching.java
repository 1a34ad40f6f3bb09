package dev.arcbreak.exact;

import dev.arcbreak.engine.Tangle;
import dev.arcbreak.exact.SubtreeSearch.Outcome;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Branch and bound on the direction of single arcs, with a packing of cycles as the bound. It works
 * in batches of subtrees that are fixed beforehand, so the number of threads changes no answer.
 */
final class Branching {
  /** Beyond this size a branch costs so much that too few could be explored. */
  static final int MAX_ARCS = 8000;

  private static final int SUBTREES_PER_BATCH = 16;
  private static final long WORK_PER_SUBTREE = 4_000_000;

  /** When the open branches take more, those nearest to their end go first, not the weakest. */
  private static final long MAX_BYTES = 32 << 20;

  private final Tangle tangle;
  private final List<Branch> open = new ArrayList<>();
  private BranchingGains gains;
  private long seed;

  Branching(Tangle tangle, RootRelaxation root, long seed) {
    this.tangle = tangle;
    this.seed = seed;
    Relaxation whole = root.relaxation();
    open.add(new Branch(whole.under(whole.state), root.bound(), 0));
    gains = new BranchingGains(tangle.arcs());
  }

  /** No order costs less. */
  long bound() {
    return Math.min(
        tangle.cost(), open.stream().mapToLong(Branch::bound).min().orElse(Long.MAX_VALUE));
  }

  void advance(long work, Workers workers) {
    long done = 0;
    while (done < work && tangle.isOpen() && !workers.shouldStop()) {
      done += runBatch(workers);
      open.removeIf(branch -> branch.bound() >= tangle.cost());
      tangle.raiseBound(bound());
    }
  }

  private long runBatch(Workers workers) {
    Comparator<Branch> weakestFirst = Comparator.comparingDouble(Branch::estimate);
    boolean crowded = open.stream().mapToLong(each -> each.relaxation().bytes()).sum() > MAX_BYTES;
    open.sort(crowded ? weakestFirst : weakestFirst.reversed());
    List<SubtreeSearch> subtrees = new ArrayList<>();
    while (subtrees.size() < SUBTREES_PER_BATCH && !open.isEmpty()) {
      Branch branch = open.remove(open.size() - 1);
      subtrees.add(
          new SubtreeSearch(branch, tangle, new BranchingGains(List.of(gains)), workers.alone()));
    }
    // Short subtrees at first, until there is a branch for every thread.
    long allowed =
        subtrees.size() < SUBTREES_PER_BATCH
            ? WORK_PER_SUBTREE / SUBTREES_PER_BATCH
            : WORK_PER_SUBTREE;
    seed = Rng.derive(seed, 0);
    Outcome[] outcomes = new Outcome[subtrees.size()];
    workers.run(
        outcomes.length, i -> outcomes[i] = subtrees.get(i).run(allowed, Rng.derive(seed, i)));
    for (Outcome outcome : outcomes) {
      open.addAll(outcome.open());
      tangle.offer(outcome.order());
    }
    gains = new BranchingGains(Arrays.stream(outcomes).map(Outcome::gains).toList());
    return Arrays.stream(outcomes).mapToLong(Outcome::work).sum();
  }
}

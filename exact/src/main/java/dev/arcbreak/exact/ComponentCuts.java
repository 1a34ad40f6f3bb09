package dev.arcbreak.exact;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.Topological;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import dev.arcbreak.search.AllDigits;
import dev.arcbreak.search.SubsetSolver;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A strong component without loops or parallel arcs, and its minimal optimal cuts so far. */
final class ComponentCuts {
  private final Arcs arcs;
  private final BitSet kept;
  private final TrueWeights weights;
  private final List<BitSet> cuts = new ArrayList<>();
  private final Set<BitSet> known = new HashSet<>();

  /** The trades of the cuts before this one have all been tried. */
  private int traded;

  /**
   * The vertices must be numbered in an order whose cut is minimal and optimal: by the rounded
   * weights for {@link #lightestOrder}, and by the true ones for all else.
   */
  ComponentCuts(Arcs arcs, BitSet kept, TrueWeights weights) {
    this.arcs = arcs;
    this.kept = kept;
    this.weights = weights;
    cuts.add(Orders.setOf(Orders.cutOf(arcs, Orders.identity(arcs.vertexCount()))));
    known.addAll(cuts);
  }

  List<BitSet> cuts() {
    return cuts;
  }

  /** Finds cuts cheaply, by trading a cut arc for one as heavy that lies on all of its cycles. */
  void trade(long wanted, Workers workers) {
    Adjacency out = Adjacency.outOf(arcs);
    Adjacency in = Adjacency.into(arcs);
    for (; traded < cuts.size(); traded++) {
      BitSet cut = cuts.get(traded);
      PathFinder paths =
          new PathFinder(arcs, out, in, Orders.ranksOf(Topological.without(arcs, cut)));
      for (int arc = cut.nextSetBit(0); arc >= 0; arc = cut.nextSetBit(arc + 1)) {
        for (int other : paths.cycleThrough(arc)) {
          if (cuts.size() >= wanted || workers.shouldStop()) {
            return;
          } else if (other != arc && !kept.get(other) && weights.areEqual(arc, other)) {
            tryTrade(cut, arc, other, paths, workers);
          }
        }
      }
    }
  }

  private void tryTrade(BitSet cut, int arc, int other, PathFinder paths, Workers workers) {
    if (!paths.closesCycleWithout(arc, other)) {
      BitSet next = (BitSet) cut.clone();
      next.clear(arc);
      next.set(other);
      add(next, workers);
    }
  }

  /** An order that is optimal by the true weights, or null if it was stopped before the proof. */
  int @Nullable [] lightestOrder(long seed, Workers workers) {
    BitSet best = cuts.get(0);
    BigInteger most = weights.weightOf(best);
    if (weights.isWhole(best)) {
      return Topological.without(arcs, best);
    } else if (arcs.vertexCount() <= SubsetSolver.MAX_VERTICES) {
      return bySubsets(workers).bestOrder();
    }
    // The first round allows a tie, so that the program learns how light a rounded cover can be.
    CoverProgram program = programFor(most, workers);
    while (true) {
      CoverProgram.Attempt attempt = nextCut(program, most, best, seed, workers);
      BitSet cut = attempt.cover();
      if (cut == null) {
        return attempt.bound() > weights.ceilingFor(most) ? Topological.without(arcs, best) : null;
      }
      best = cut;
      most = weights.weightOf(best).subtract(BigInteger.ONE);
    }
  }

  private AllDigits bySubsets(Workers workers) {
    int[] known = Orders.identity(arcs.vertexCount());
    return new AllDigits(
        arcs, arc -> new BigDecimal(weights.weightOf(arc)), kept::get, known, workers);
  }

  /** Finds the other cuts, and tells whether it proved that there are no more. */
  boolean exhaust(long wanted, long seed, Workers workers) {
    if (arcs.vertexCount() <= SubsetSolver.MAX_VERTICES) {
      return bySubsets(workers)
              .forEachOptimum(
                  order -> {
                    add(Orders.setOf(Orders.cutOf(arcs, order)), workers);
                    return cuts.size() < wanted;
                  })
          && !workers.shouldStop();
    }
    BigInteger optimum = weights.weightOf(cuts.get(0));
    CoverProgram program = programFor(optimum, workers);
    int excluded = 0;
    while (cuts.size() < wanted && !workers.shouldStop()) {
      for (; excluded < cuts.size(); excluded++) {
        program.exclude(cuts.get(excluded));
      }
      CoverProgram.Attempt attempt =
          nextCut(program, optimum, cuts.get(excluded - 1), seed, workers);
      BitSet cut = attempt.cover();
      if (cut == null) {
        return attempt.bound() > weights.ceilingFor(optimum);
      }
      add(cut, workers);
      trade(wanted, workers);
    }
    return false;
  }

  private CoverProgram programFor(BigInteger most, Workers workers) {
    RootRelaxation root = new RootRelaxation(arcs, kept::get, Orders.identity(arcs.vertexCount()));
    root.tighten(weights.ceilingFor(most) + 1, Long.MAX_VALUE, workers);
    return new CoverProgram(root);
  }

  /** An attempt whose cover, if it has one, leaves no cycle and truly weighs no more than that. */
  private CoverProgram.Attempt nextCut(
      CoverProgram program, BigInteger most, BitSet hint, long seed, Workers workers) {
    if (weights.areRounded()) {
      program.limitTrueWeight(weights.limit(most));
    }
    while (!workers.shouldStop()) {
      CoverProgram.Attempt attempt =
          program.attempt(weights.ceilingFor(most), hint, Double.POSITIVE_INFINITY, seed, workers);
      BitSet cover = attempt.cover();
      if (cover == null) {
        return attempt;
      } else if (weights.weightOf(cover).compareTo(most) > 0) {
        program.exclude(cover);
      } else if (!program.learnFrom(cover, workers) && !workers.shouldStop()) {
        return attempt;
      }
    }
    return CoverProgram.Attempt.STOPPED;
  }

  /** An optimal cut can hold needless arcs only if they weigh nothing. */
  private void add(BitSet cut, Workers workers) {
    BitSet minimal = cut;
    if (cut.stream().anyMatch(arc -> arcs.weight(arc) == 0)) {
      Polish polish = new Polish(arcs, Topological.without(arcs, cut));
      if (!polish.makeMinimal(workers)) {
        return;
      }
      minimal = Orders.setOf(Orders.cutOf(arcs, polish.order()));
    }
    if (known.add(minimal)) {
      cuts.add(minimal);
    }
  }
}

package dev.arcbreak.exact;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.Polish;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A strong component without loops or parallel arcs, and its minimal optimal cuts so far. */
final class Piece {
  private final Arcs arcs;
  private final BitSet kept;
  private final long optimum;
  private final List<BitSet> cuts = new ArrayList<>();
  private final Set<BitSet> known = new HashSet<>();

  /** The trades of the cuts before this one have all been tried. */
  private int traded;

  /** The vertices must be numbered in an optimal order whose cut is minimal. */
  Piece(Arcs arcs, BitSet kept) {
    this.arcs = arcs;
    this.kept = kept;
    int[] order = Orders.identity(arcs.vertexCount());
    optimum = Cuts.costOf(arcs, order);
    cuts.add(Cuts.of(arcs, order));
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
          new PathFinder(arcs, out, in, Orders.ranksOf(Cuts.orderWithout(arcs, cut)));
      for (int arc = cut.nextSetBit(0); arc >= 0; arc = cut.nextSetBit(arc + 1)) {
        for (int other : paths.cycleThrough(arc)) {
          if (cuts.size() >= wanted || workers.shouldStop()) {
            return;
          } else if (other != arc && !kept.get(other) && arcs.weight(other) == arcs.weight(arc)) {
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

  /** Finds the other cuts by the integer program, and tells whether it proved there are no more. */
  boolean exhaust(long wanted, long seed, Workers workers) {
    Root root = new Root(arcs, kept::get, Orders.identity(arcs.vertexCount()));
    root.tighten(optimum + 1, Long.MAX_VALUE, workers);
    CoverProgram program = new CoverProgram(root);
    int excluded = 0;
    while (cuts.size() < wanted && !workers.shouldStop()) {
      for (; excluded < cuts.size(); excluded++) {
        program.exclude(cuts.get(excluded));
      }
      CoverProgram.Attempt attempt =
          program.attempt(optimum, cuts.get(excluded - 1), Double.POSITIVE_INFINITY, seed, workers);
      BitSet cover = attempt.cover();
      if (cover == null) {
        return attempt.bound() > optimum;
      } else if (!program.learnFrom(cover, workers) && !workers.shouldStop()) {
        add(cover, workers);
        trade(wanted, workers);
      }
    }
    return false;
  }

  /** An optimal cut can hold needless arcs only if they weigh nothing. */
  private void add(BitSet cut, Workers workers) {
    BitSet minimal = cut;
    if (cut.stream().anyMatch(arc -> arcs.weight(arc) == 0)) {
      Polish polish = new Polish(arcs, Cuts.orderWithout(arcs, cut));
      if (!polish.makeMinimal(workers)) {
        return;
      }
      minimal = Cuts.of(arcs, polish.order());
    }
    if (known.add(minimal)) {
      cuts.add(minimal);
    }
  }
}

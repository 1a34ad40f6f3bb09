package dev.arcbreak.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.classic.SmartAe.Ordering;
import dev.arcbreak.classic.SmartAe.Removal;
import dev.arcbreak.classic.SmartAe.Restoring;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.graph.Workers;
import dev.arcbreak.polish.GrowingOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of {@link SmartAe}: reduce, split, and take the best ordering's cut in each part. */
record SmartAeRun(SmartAe settings, Algorithm.Run run, List<Subgraph> parts) {

  static int[] order(Arcs arcs, SmartAe settings, Algorithm.Run run) {
    return orderWithout(arcs, cut(arcs, settings, run));
  }

  /** A topological order of what a feedback arc set leaves. */
  private static int[] orderWithout(Arcs arcs, int[] removed) {
    BitSet cut = Orders.setOf(removed);
    Arcs rest = arcs.where(arc -> !cut.get(arc));
    StrongComponents components = StrongComponents.find(rest);
    if (components.count() < arcs.vertexCount()) {
      throw new IllegalStateException("the cut leaves a cycle");
    }
    return Orders.ranksOf(components.of());
  }

  static int[] cut(Arcs arcs, SmartAe settings, Algorithm.Run run) {
    IntList cut = new IntList();
    Subgraph rest =
        settings.reduce
            ? Reductions.apply(arcs, cut)
            : new Subgraph(arcs, Orders.identity(arcs.count()));
    List<Subgraph> parts = CyclicParts.of(rest, settings.splitBlocks);
    SmartAeRun trials = new SmartAeRun(settings, run, parts);
    int[][][] cuts = new int[settings.orderings.size()][][];
    new Workers(run.threads(), run::shouldStop)
        .run(cuts.length, i -> cuts[i] = trials.tryOrdering(i));
    for (int part = 0; part < parts.size(); part++) {
      int[] best = cuts[0][part];
      for (int[][] ofTrial : cuts) {
        best = smaller(best, ofTrial[part]);
      }
      Arrays.stream(Orders.pick(parts.get(part).inputArc(), best)).forEach(cut::add);
    }
    return cut.toArray();
  }

  /** The cut of each part, as far as it gets. */
  private int[][] tryOrdering(int trial) {
    int[][] best = new int[parts.size()][];
    Ordering ordering = settings.orderings.get(trial);
    Rng random = new Rng(run.seed());
    // The first trial reaches every part even in a stopped run, so that each has a cut.
    for (int part = 0; part < parts.size() && (trial == 0 || !run.shouldStop()); part++) {
      Arcs arcs = parts.get(part).arcs();
      List<int[]> cuts = removals(arcs, VertexOrderings.of(arcs, ordering, random));
      int[] smaller = smaller(cuts.get(0), cuts.get(cuts.size() - 1));
      for (int[] cut : settings.restoring == Restoring.BOTH ? cuts : List.of(smaller)) {
        int[] left = settings.restoring == Restoring.NONE ? cut : restore(arcs, cut, run);
        best[part] = best[part] == null ? left : smaller(best[part], left);
      }
    }
    return best;
  }

  private List<int[]> removals(Arcs arcs, int[] order) {
    List<int[]> cuts = new ArrayList<>();
    if (settings.removal != Removal.BACKWARD) {
      cuts.add(ForwardRemoval.cut(arcs, order, settings.skipCrossing, run));
    }
    if (settings.removal != Removal.FORWARD) {

      cuts.add(ForwardRemoval.cut(arcs, Orders.reversed(order), settings.skipCrossing, run));
    }
    return cuts;
  }

  /** Ties go to the first. */
  private static int[] smaller(int[] first, int @Nullable [] second) {
    return second != null && second.length < first.length ? second : first;
  }

  /**
   * Algorithm 1: tries each removed arc once, and after a success leaves the next one for a later
   * round. Returns those that stay cut.
   */
  static int[] restore(Arcs arcs, int[] removed, Algorithm.Run run) {
    if (run.shouldStop()) {
      return removed;
    }
    GrowingOrder dag = GrowingOrder.of(arcs, removed, orderWithout(arcs, removed));
    IntList cut = new IntList();
    int[] waiting = removed.clone();
    int count = waiting.length;
    boolean stopped = false;
    while (count > 0) {
      int skipped = 0;
      for (int i = 0; i < count; i++) {
        stopped = stopped || (i % 32 == 0 && run.shouldStop());
        if (stopped || !dag.addIfAcyclic(arcs.from()[waiting[i]], arcs.to()[waiting[i]])) {
          cut.add(waiting[i]);
        } else if (++i < count) {
          waiting[skipped++] = waiting[i];
        }
      }
      count = skipped;
    }
    return cut.toArray();
  }
}

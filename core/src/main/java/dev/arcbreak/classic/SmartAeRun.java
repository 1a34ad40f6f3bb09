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
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One run of {@link SmartAe}: reduce, split, and take the best ordering's cut in each part. */
final class SmartAeRun {
  private final SmartAe settings;
  private final Algorithm.Run run;
  private final List<Subgraph> parts;
  private final int[][] bestCut;
  private final int[] bestTrial;

  private SmartAeRun(SmartAe settings, Algorithm.Run run, List<Subgraph> parts) {
    this.settings = settings;
    this.run = run;
    this.parts = parts;
    bestCut = new int[parts.size()][];
    bestTrial = new int[parts.size()];
  }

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
    new Workers(run.threads(), run::shouldStop).run(settings.orderings.size(), trials::tryOrdering);
    for (int part = 0; part < parts.size(); part++) {
      for (int arc : trials.bestCut[part]) {
        cut.add(parts.get(part).inputArc()[arc]);
      }
    }
    return cut.toArray();
  }

  private void tryOrdering(int trial) {
    Ordering ordering = settings.orderings.get(trial);
    Rng random = new Rng(run.seed());
    // The first trial reaches every part even in a stopped run, so that each has a cut.
    for (int part = 0; part < parts.size() && (trial == 0 || !run.shouldStop()); part++) {
      Arcs arcs = parts.get(part).arcs();
      List<int[]> cuts = removals(arcs, VertexOrderings.of(arcs, ordering, random));
      if (settings.restoring == Restoring.SMALLER) {
        cuts.sort(Comparator.comparingInt(cut -> cut.length));
        cuts = cuts.subList(0, 1);
      }
      for (int[] cut : cuts) {
        offer(part, trial, settings.restoring == Restoring.NONE ? cut : restore(arcs, cut, run));
      }
    }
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

  /** Ties go to the earlier trial, whichever thread comes first. */
  private synchronized void offer(int part, int trial, int[] cut) {
    int[] best = bestCut[part];
    if (best == null
        || cut.length < best.length
        || (cut.length == best.length && trial < bestTrial[part])) {
      bestCut[part] = cut;
      bestTrial[part] = trial;
    }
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

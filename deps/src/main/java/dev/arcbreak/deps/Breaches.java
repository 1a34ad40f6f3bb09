package dev.arcbreak.deps;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.StrongComponents;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The cycles that a baseline does not accept, and a cut that ends them. A cycle needs an accepted
 * dependency, and must stay within one of the recorded tangles.
 */
final class Breaches {
  /** How much dearer it is to cut a dependency that may be as old as the baseline. */
  private static final long OLD = 1 << 20;

  /** Past this many arcs, a build should not wait for the solver's default effort. */
  private static final int SEARCHED_ARCS = 2_000;

  /**
   * A shortest cycle through an arc of the cut, which comes first.
   *
   * @param joiners null unless the cycle has an accepted dependency; then its vertices that were in
   *     no tangle, which are none if it only unites tangles
   */
  record Cycle(int[] arcs, int @Nullable [] joiners) {}

  final Dependencies found;
  final List<Cycle> cycles = new ArrayList<>();

  private final Arcs arcs;
  private final int[] layer;
  private final BitSet accepted;
  private final BitSet fix = new BitSet();

  Breaches(Baseline baseline, Dependencies found) {
    this.found = found;
    arcs = found.arcs;
    layer = Baseline.placesIn(baseline.layers, found);
    int[] acceptedArcs = baseline.acceptedArcs(found);
    accepted = Orders.setOf(acceptedArcs);
    int[] alone = Orders.identity(layer.length);
    cutBetween(alone, found.arcsBut(acceptedArcs)).forEach(c -> cycles.add(new Cycle(c, null)));
    if (baseline.tangles != null) {
      // What is still tangled within a recorded tangle acts as one vertex, and must be on no cycle.
      int[] tangle = Baseline.placesIn(baseline.tangles, found);
      int[] left = found.arcsBut(fix());
      int[] tail = Orders.pick(tangle, arcs.from());
      int[] within =
          IntList.filter(left, a -> tail[a] != Baseline.ABSENT && tail[a] == tangle[arcs.to()[a]]);
      int[] blocks = StrongComponents.find(arcs.select(within)).of();
      for (int[] cycle : cutBetween(blocks, left)) {
        int[] vertices = Orders.pick(arcs.from(), cycle);
        cycles.add(new Cycle(cycle, IntList.filter(vertices, v -> tangle[v] == Baseline.ABSENT)));
      }
    }
  }

  /** The arcs to remove so that the check passes, ascending. */
  int[] fix() {
    return fix.stream().toArray();
  }

  /** Each dependency of the baseline's day was accepted, or led down its layers. */
  private boolean mayBeOld(int arc) {
    int to = layer[arcs.to()[arc]];
    return accepted.get(arc) || (to != Baseline.ABSENT && layer[arcs.from()[arc]] > to);
  }

  /** Cuts the cycles of some arcs that pass through several blocks, and returns one a tangle. */
  private List<int[]> cutBetween(int[] block, int[] given) {
    Arcs left = arcs.select(given);
    StrongComponents tangles = StrongComponents.find(left);
    int[] ids = Orders.pick(given, tangles.innerArcs(left));
    Arcs tangled = arcs.select(ids);
    Arcs ofBlocks = tangled.renumbered(block.length, block);
    int[] crossing = IntList.where(ids.length, a -> ofBlocks.from()[a] != ofBlocks.to()[a]);
    if (crossing.length == 0) {
      return List.of();
    }
    Digraph.Builder blocks = Digraph.builder();
    for (int arc : crossing) {
      long weight = found.referenceCount(ids[arc]) * (mayBeOld(ids[arc]) ? OLD : 1);
      blocks.addArc(ofBlocks.from()[arc], ofBlocks.to()[arc], weight);
    }
    int[] old = IntList.where(crossing.length, i -> mayBeOld(ids[crossing[i]]));
    PathFinder paths = new PathFinder(tangled);
    Set<Integer> shown = new HashSet<>();
    List<int[]> some = new ArrayList<>();
    for (int arc : Orders.pick(crossing, lightCut(blocks.build(), old))) {
      fix.set(ids[arc]);
      if (shown.add(tangles.of()[tangled.from()[arc]])) {
        some.add(Orders.pick(ids, paths.cycleThrough(arc)));
      }
    }
    return some;
  }

  /** Cuts only new dependencies, unless there is a cycle of which each may be old. */
  private static int[] lightCut(Digraph graph, int[] old) {
    Solver solver = Arcbreak.solver().effort(graph.arcCount() > SEARCHED_ARCS ? 0 : 1);
    try {
      return solver.solve(graph.keeping(old)).cut();
    } catch (KeptCycleException noneIsSurelyNew) {
      return solver.solve(graph).cut();
    }
  }

  /** The cycle by these names, and why it fails if it has an accepted dependency. */
  String describe(Cycle cycle, IntFunction<String> names) {
    String path = Phrases.path(found.graph(), cycle.arcs(), names);
    int[] joiners = cycle.joiners();
    if (joiners == null) {
      return path;
    } else if (joiners.length == 0) {
      return path + "; it unites tangles that the baseline keeps apart";
    }
    String verb = joiners.length == 1 ? " joins" : " and " + (joiners.length - 1) + " more join";
    return path + "; " + found.names().get(joiners[0]) + verb + " a tangle";
  }
}

package dev.arcbreak.deps;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import dev.arcbreak.KeptCycleException;
import dev.arcbreak.Solver;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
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

  private static final int UNSEEN = -1;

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
    arcs = found.arcs();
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
  private List<int[]> cutBetween(int[] block, int[] ids) {
    Arcs left = arcs.select(ids);
    Adjacency out = Adjacency.outOf(left);
    int[] tangle = StrongComponents.find(out).of();
    IntList crossing = new IntList();
    IntList old = new IntList();
    Digraph.Builder blocks = Digraph.builder();
    for (int arc = 0; arc < ids.length; arc++) {
      int from = left.from()[arc];
      int to = left.to()[arc];
      if (tangle[from] == tangle[to] && block[from] != block[to]) {
        if (mayBeOld(ids[arc])) {
          old.add(crossing.size());
        }
        crossing.add(arc);
        blocks.addArc(
            block[from],
            block[to],
            found.referenceCount(ids[arc]) * (mayBeOld(ids[arc]) ? OLD : 1));
      }
    }
    if (crossing.size() == 0) {
      return List.of();
    }
    int[] cut = lightCut(blocks.build(), old);
    int[] reachedOver = new int[tangle.length];
    Arrays.fill(reachedOver, UNSEEN);
    BitSet shown = new BitSet();
    List<int[]> some = new ArrayList<>();
    for (int arc : IntStream.of(cut).map(crossing::get).toArray()) {
      fix.set(ids[arc]);
      if (!shown.get(tangle[left.from()[arc]])) {
        shown.set(tangle[left.from()[arc]]);
        some.add(Orders.pick(ids, cycleThrough(arc, left, out, tangle, reachedOver)));
      }
    }
    return some;
  }

  /** Cuts only new dependencies, unless there is a cycle of which each may be old. */
  private static int[] lightCut(Digraph graph, IntList old) {
    Solver solver = Arcbreak.solver().effort(graph.arcCount() > SEARCHED_ARCS ? 0 : 1);
    try {
      return solver.solve(graph.keeping(old.toArray())).cut();
    } catch (KeptCycleException noneIsSurelyNew) {
      return solver.solve(graph).cut();
    }
  }

  private static int[] cycleThrough(
      int first, Arcs arcs, Adjacency out, int[] tangle, int[] reachedOver) {
    int goal = arcs.from()[first];
    IntList queue = new IntList();
    queue.add(arcs.to()[first]);
    reachedOver[arcs.to()[first]] = first;
    for (int next = 0; reachedOver[goal] == UNSEEN; next++) {
      int vertex = queue.get(next);
      for (int slot = out.start()[vertex]; slot < out.start()[vertex + 1]; slot++) {
        int used = out.neighbour()[slot];
        if (tangle[used] == tangle[goal] && reachedOver[used] == UNSEEN) {
          reachedOver[used] = out.arc()[slot];
          queue.add(used);
        }
      }
    }
    IntList cycle = new IntList();
    cycle.add(first);
    for (int arc = reachedOver[goal]; arc != first; arc = reachedOver[arcs.from()[arc]]) {
      cycle.add(arc);
    }
    cycle.reverseFrom(1);
    return cycle.toArray();
  }

  /** Says why a cycle fails although it has an accepted dependency; else it is empty. */
  String reason(Cycle cycle) {
    int[] joiners = cycle.joiners();
    if (joiners == null) {
      return "";
    } else if (joiners.length == 0) {
      return "it unites tangles that the baseline keeps apart";
    }
    String first = found.names().get(joiners[0]);
    return joiners.length == 1
        ? first + " joins a tangle"
        : first + " and " + (joiners.length - 1) + " more join a tangle";
  }
}

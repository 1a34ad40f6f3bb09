package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;

/**
 * The four rules of the smartAE paper's §2.1, none of which changes the optimum. Each round after
 * the first looks only at the vertices whose arcs have changed.
 */
final class Reductions {
  private final Arcs arcs;
  private final ArcLists out;
  private final ArcLists in;
  private final ShrinkingGraph graph;
  private final boolean[] due;
  private final IntList nextRound = new IntList();
  private final IntList cut;

  private Reductions(Arcs input, IntList cut) {
    this.cut = cut;
    arcs = new Arcs(input.vertexCount(), input.from(), input.to().clone(), null);
    graph = new ShrinkingGraph(arcs);
    out = graph.out;
    in = graph.in;
    due = new boolean[arcs.vertexCount()];
  }

  /** Reduces a graph without loops, and adds the arcs that the rules choose to {@code cut}. */
  static Subgraph apply(Arcs input, IntList cut) {
    return new Reductions(input, cut).run();
  }

  private Subgraph run() {
    for (int v = 0; v < due.length; v++) {
      schedule(v);
    }
    while (!nextRound.isEmpty()) {
      int[] round = nextRound.toArray();
      nextRound.clear();
      for (int v : round) {
        due[v] = false;
        if (in.degree(v) == 1 && out.degree(v) == 1) {
          bypass(v);
        } else if (!cutSoleArcOfTwoCycle(v, out)) {
          cutSoleArcOfTwoCycle(v, in);
        }
      }
    }
    return graph.remaining();
  }

  /** Rule 2, in which the entering arc stands for the path, and rule 1 if that makes a loop. */
  private void bypass(int v) {
    int entering = in.arc[in.start[v]];
    int tail = in.neighbour[in.start[v]];
    int head = out.neighbour[out.start[v]];
    delete(v);
    if (tail == head) {
      cut.add(entering);
    } else {
      graph.redirect(entering, head);
    }
  }

  /** Rule 3 on the outgoing side, rule 4 on the incoming. */
  private boolean cutSoleArcOfTwoCycle(int v, ArcLists side) {
    if (side.degree(v) != 1) {
      return false;
    }
    int sole = side.arc[side.start[v]];
    int tail = arcs.from()[sole];
    int head = arcs.to()[sole];
    boolean opposed =
        out.degree(head) < in.degree(tail) ? out.links(head, tail) : in.links(tail, head);
    if (opposed) {
      cut.add(sole);
      delete(v);
    }
    return opposed;
  }

  private void delete(int v) {
    while (out.degree(v) + in.degree(v) > 0) {
      int arc = out.degree(v) > 0 ? out.arc[out.start[v]] : in.arc[in.start[v]];
      graph.remove(arc);
      schedule(arcs.from()[arc] == v ? arcs.to()[arc] : arcs.from()[arc]);
    }
  }

  private void schedule(int v) {
    if (!due[v]) {
      due[v] = true;
      nextRound.add(v);
    }
  }
}

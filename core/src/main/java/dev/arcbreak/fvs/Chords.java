package dev.arcbreak.fvs;

import static dev.arcbreak.fvs.EditableGraph.NONE;

import dev.arcbreak.fvs.EditableGraph.Side;

/**
 * Finds one-way arcs whose cycles all have a chord. Whatever breaks the shorter cycles breaks those
 * too, so such an arc is needless. A look one step ahead is DOME of Lin and Jou (2000).
 */
final class Chords {
  private static final int LONGEST_PATH = 12;
  private static final int MOST_STEPS = 100;

  /** The looks share this much work, and earn more with each arc that they find. */
  private static final int FIRST_CREDIT = 1_000_000;

  private static final int CREDIT_PER_FIND = 1000;

  /** Without credit, one arc in this many still gets a short look. */
  private static final int SAMPLE = 8;

  private final EditableGraph graph;
  private final int[] path = new int[LONGEST_PATH];
  private long credit = FIRST_CREDIT;
  private int passedOver;
  private int stepsLeft;

  Chords(EditableGraph graph) {
    this.graph = graph;
  }

  /** It may miss such an arc. */
  boolean isNeedless(int tail, int head) {
    if (credit == 0 && ++passedOver % SAMPLE != 0) {
      return false;
    }
    long before = graph.work();
    boolean needless = !mayClose(tail, head, graph.out) || !mayClose(head, tail, graph.in);
    credit = Math.max(0, credit - (graph.work() - before)) + (needless ? CREDIT_PER_FIND : 0);
    return needless;
  }

  private boolean mayClose(int first, int second, Side side) {
    // Only partners end most paths soon.
    stepsLeft = credit > 0 && graph.hasPartner(first) && graph.hasPartner(second) ? MOST_STEPS : 0;
    path[0] = first;
    path[1] = second;
    return mayClose(2, side);
  }

  /** Tells whether the path might go on to a cycle without a chord. It recurses once a vertex. */
  private boolean mayClose(int length, Side side) {
    for (int arc = side.first(path[length - 1]); arc != NONE; arc = side.next(arc)) {
      int next = side.far(arc);
      if (!graph.isOpposed(arc) && !makesChord(next, length, side)) {
        if (--stepsLeft < 0 || length == LONGEST_PATH || side.leads(next, path[0])) {
          return true;
        }
        path[length] = next;
        if (mayClose(length + 1, side)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean makesChord(int next, int length, Side side) {
    for (int i = length - 2; i >= 0; i--) {
      if (side.leads(path[i], next) || (i > 0 && side.leads(next, path[i]))) {
        return true;
      }
    }
    return false;
  }
}

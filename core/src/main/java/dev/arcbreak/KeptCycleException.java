package dev.arcbreak;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.PathFinder;
import dev.arcbreak.graph.StrongComponents;
import java.util.Arrays;

/** Kept arcs and precedences form a cycle, or kept vertices do, so there is no answer. */
public final class KeptCycleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int ARCS_SHOWN = 20;

  private final int[] cycle;

  private KeptCycleException(String what, int[] cycle) {
    super(
        "kept "
            + what
            + " form a cycle: arcs "
            + Arrays.toString(Arrays.copyOf(cycle, Math.min(cycle.length, ARCS_SHOWN)))
            + (cycle.length > ARCS_SHOWN ? " and " + (cycle.length - ARCS_SHOWN) + " more" : ""));
    this.cycle = cycle;
  }

  /** Refuses arcs that form a cycle; they are kept themselves, or their ends are. */
  static void refuseCycleOf(int[] ids, Arcs arcs, String what) {
    Arcs kept = ids.length == 0 ? Arcs.blank(0, 0, 1) : arcs.select(ids);
    int[] onCycles = StrongComponents.find(kept).innerArcs(kept);
    if (onCycles.length > 0) {
      int[] cycle = new PathFinder(kept).cycleThrough(onCycles[0]);
      throw new KeptCycleException(what, Orders.pick(ids, cycle));
    }
  }

  /** Returns the cycle's arcs by their place in the input; each ends where the next begins. */
  public int[] cycle() {
    return cycle.clone();
  }
}

package dev.arcbreak;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Topological;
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
    int[] cycle = ids.length == 0 ? ids : Topological.anyCycle(arcs.select(ids));
    if (cycle.length > 0) {
      throw new KeptCycleException(what, Orders.pick(ids, cycle));
    }
  }

  /** Returns the cycle's arcs by their place in the input; each ends where the next begins. */
  public int[] cycle() {
    return cycle.clone();
  }
}

package dev.arcbreak;

import java.util.Arrays;

/** Kept arcs form a cycle, so no cut can leave the graph acyclic. */
public final class KeptCycleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int ARCS_SHOWN = 20;

  private final int[] cycle;

  KeptCycleException(int[] cycle) {
    super(
        "kept arcs form a cycle: arcs "
            + Arrays.toString(Arrays.copyOf(cycle, Math.min(cycle.length, ARCS_SHOWN)))
            + (cycle.length > ARCS_SHOWN ? " and " + (cycle.length - ARCS_SHOWN) + " more" : ""));
    this.cycle = cycle;
  }

  /** Returns the cycle's arcs by their place in the input; each ends where the next begins. */
  public int[] cycle() {
    return cycle.clone();
  }
}

package dev.arcbreak;

import java.util.Arrays;

/** Kept arcs and precedences form a cycle, or kept vertices do, so there is no answer. */
public final class KeptCycleException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int ARCS_SHOWN = 20;

  private final int[] cycle;

  KeptCycleException(int[] cycle) {
    this("arcs", cycle);
  }

  KeptCycleException(String what, int[] cycle) {
    super(
        "kept "
            + what
            + " form a cycle: arcs "
            + Arrays.toString(Arrays.copyOf(cycle, Math.min(cycle.length, ARCS_SHOWN)))
            + (cycle.length > ARCS_SHOWN ? " and " + (cycle.length - ARCS_SHOWN) + " more" : ""));
    this.cycle = cycle;
  }

  /** Returns the cycle's arcs by their place in the input; each ends where the next begins. */
  public int[] cycle() {
    return cycle.clone();
  }
}

package dev.arcbreak.engine;

import java.util.List;

/**
 * Optimal cuts, each as ascending arc ids.
 *
 * @param complete whether it is proved that there are no others
 */
public record Optima(List<int[]> cuts, boolean complete) {
  public static final Optima NONE = new Optima(List.of(), false);
}

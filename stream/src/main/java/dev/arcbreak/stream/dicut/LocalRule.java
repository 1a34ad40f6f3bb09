package dev.arcbreak.stream.dicut;

/**
 * The rule behind the paper's Theorem 3.1: the fractional double greedy of Buchbinder, Feldman,
 * Naor and Schwartz, run one colour at a time. A vertex's share is its chance of being a source.
 */
final class LocalRule {
  private LocalRule() {}

  /**
   * Weighs the gain of joining the sources, were no later vertex one, against that of leaving them,
   * were all. The two gains add up to the weight of the arcs to later colours.
   *
   * @param pull what the arcs to lower colours give a source, less what those from them give a sink
   */
  static double share(double outHigher, double inHigher, double pull) {
    double gain = outHigher + pull;
    double higher = outHigher + inHigher;
    return higher > 0 ? Math.max(0, Math.min(1, gain / higher)) : (1 + Math.signum(gain)) / 2;
  }
}

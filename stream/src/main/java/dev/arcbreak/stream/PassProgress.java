package dev.arcbreak.stream;

/** How far a run has come. */
public final class PassProgress {
  private final int pass;
  private final int passes;
  private final long arcs;
  private final double fraction;

  PassProgress(int pass, int passes, long arcs, double fraction) {
    this.pass = pass;
    this.passes = passes;
    this.arcs = arcs;
    this.fraction = fraction;
  }

  /** Returns the number of the current pass, from 1. */
  public int pass() {
    return pass;
  }

  /** Returns the most passes that the run expects to make. */
  public int passes() {
    return passes;
  }

  /** Returns the arcs read in this pass so far. */
  public long arcs() {
    return arcs;
  }

  /** Returns the share of this pass that is done; it is 1 in each pass's last report alone. */
  public double fraction() {
    return fraction;
  }

  @Override
  public String toString() {
    return "pass " + pass + " of " + passes + ", " + arcs + " arcs";
  }
}

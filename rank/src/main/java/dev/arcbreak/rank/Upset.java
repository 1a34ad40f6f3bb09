package dev.arcbreak.rank;

import java.math.BigDecimal;

/** A result that a ranking contradicts: its winner stands below its loser. */
public final class Upset {
  private final int arc;
  private final Standing winner;
  private final Standing loser;
  private final BigDecimal weight;

  Upset(int arc, Standing winner, Standing loser, BigDecimal weight) {
    this.arc = arc;
    this.winner = winner;
    this.loser = loser;
    this.weight = weight;
  }

  /** Returns the result's arc in {@link Results#graph()}. */
  public int arc() {
    return arc;
  }

  public Standing winner() {
    return winner;
  }

  public Standing loser() {
    return loser;
  }

  public BigDecimal weight() {
    return weight;
  }

  @Override
  public String toString() {
    return winner.name() + " over " + loser.name();
  }
}

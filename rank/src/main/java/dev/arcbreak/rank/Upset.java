package dev.arcbreak.rank;

import java.math.BigDecimal;

/**
 * A result that a ranking contradicts: its winner stands below its loser.
 *
 * @param arc the result's arc in {@link Results#graph()}
 */
public record Upset(int arc, Standing winner, Standing loser, BigDecimal weight) {
  @Override
  public String toString() {
    return winner.name() + " over " + loser.name();
  }
}

package dev.arcbreak.rank;

import dev.arcbreak.io.text.Findings;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.rank.text.Words;
import java.math.BigDecimal;

/**
 * Collects games. Each win is an arc, numbered in the order of the calls. Not safe to share between
 * threads. An item that meets itself, or a negative weight, is an {@link IllegalArgumentException}.
 */
public final class Scorebook {
  private final GameLog log = new GameLog(Reading.OPEN);

  Scorebook() {}

  /** Adds a win of weight 1. */
  public Scorebook win(String winner, String loser) {
    return win(winner, loser, BigDecimal.ONE);
  }

  /** Adds a win with a weight, such as its margin. */
  public Scorebook win(String winner, String loser, BigDecimal weight) {
    return add(winner, loser, 1, weight);
  }

  /** Adds a draw, which is no upset, and half a win for each side in the strengths. */
  public Scorebook draw(String one, String other) {
    return add(one, other, 0, BigDecimal.ONE);
  }

  private Scorebook add(String one, String other, int sign, BigDecimal weight) {
    if (!log.add(one, other, sign, weight, null)) {
      throw Words.fault(one, "cannot meet itself");
    }
    return this;
  }

  /** Returns the games so far. */
  public Results build() {
    return log.build(ResultFiles.MATCHES, false, new Findings());
  }
}

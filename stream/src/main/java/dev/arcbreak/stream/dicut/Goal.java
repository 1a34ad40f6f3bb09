package dev.arcbreak.stream.dicut;

import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.frame.Run;
import java.math.BigDecimal;

/**
 * The ratio 1/2 - ε that a caller asks for, and what it takes. An error of e in a value costs at
 * most 4e of the ratio, since no optimum is under a quarter.
 */
record Goal(double epsilon) {
  /** Asks for a ratio of zero, which everything gives. */
  static final Goal NONE = new Goal(0.5);

  /** Keeps a decimal ε from missing the ratio that it equals. */
  private static final double ROUNDING = 1e-12;

  boolean isSet() {
    return epsilon < NONE.epsilon;
  }

  boolean isMetBy(double ratio) {
    return ratio >= 0.5 - epsilon - ROUNDING;
  }

  /** With k colours, the local rule reaches (1 - 1/k) / 2 of the optimum on average. */
  int colours() {
    return (int) Math.max(2, Math.ceil(1 / (2 * epsilon) - ROUNDING));
  }

  /** The error that a rule of this ratio can afford. */
  double errorLeftBy(double ratio) {
    return Math.max(ROUNDING, ratio - (0.5 - epsilon)) / 4;
  }

  /** The independent samples for a {@link Bracket} that meets the goal; both its ends may err. */
  double bracketSamples() {
    return Estimate.samplesFor(errorLeftBy(Oblivious.RATIO) / 2);
  }

  /** The setting that the caller chose, or else the one needed; refuses one that is too low. */
  int settle(String setting, int chosen, double needed, int most) {
    if (needed > most) {
      throw refusal(
          Run.format("more than %,d %s; raise --epsilon, or use --algorithm auto", most, setting));
    } else if (chosen > 0 && chosen < needed) {
      throw refusal(Run.format("--%s %.0f or more", setting, needed));
    }
    return Math.max(chosen, (int) needed);
  }

  StreamException refusal(String needs) {
    String given = BigDecimal.valueOf(epsilon).stripTrailingZeros().toPlainString();
    return new StreamException("--epsilon " + given + " takes " + needs);
  }

  /** For a method that cannot pass the ratio of oblivious rounding. */
  StreamException beyondOblivious(String obstacle) {
    return refusal(
        Run.format(
            "the local rule with %,d colours, %s; --algorithm local gives it in %,d passes",
            colours(), obstacle, colours() + 1L));
  }
}

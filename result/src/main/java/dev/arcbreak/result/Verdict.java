package dev.arcbreak.result;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What checking a result against its graph has shown. */
public final class Verdict {
  private final @Nullable String fault;
  private final BigDecimal provenBound;
  private final BigDecimal claimedBound;
  private final BigDecimal weight;

  Verdict(@Nullable String fault, BigDecimal provenBound, Claims claims) {
    this.fault = fault;
    this.provenBound = provenBound;
    claimedBound = claims.lowerBound;
    weight = claims.weight;
  }

  /** Tells whether all that can be checked holds: the order, the sums, and any certificate. */
  public boolean isValid() {
    return fault == null;
  }

  /** Returns the first thing found wrong, as a sentence. */
  public Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  /** Returns the weight that the certificate shows no answer can go below; 0 without one. */
  public BigDecimal provenBound() {
    return provenBound;
  }

  /** Tells whether the result is valid, and all of the lower bound that it claims is proved. */
  public boolean provesBound() {
    return isValid() && provenBound.compareTo(claimedBound) >= 0;
  }

  /** Tells whether the result is valid, and its certificate proves it optimal. */
  public boolean provesOptimal() {
    return isValid() && provenBound.compareTo(weight) == 0;
  }

  @Override
  public String toString() {
    return fault == null ? "valid, with a proven bound of " + provenBound : "wrong: " + fault;
  }
}

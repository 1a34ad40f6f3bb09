package dev.arcbreak.result;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What checking a result against its graph has shown. */
public final class Verdict {
  private final @Nullable String fault;
  private final BigDecimal provenBound;
  private final Wording wording;

  Verdict(@Nullable String fault, BigDecimal provenBound, Wording wording) {
    this.fault = fault;
    this.provenBound = provenBound;
    this.wording = wording;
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
    return isValid() && provenBound.compareTo(wording.claims().lowerBound) >= 0;
  }

  /** Tells whether the result is valid, and its certificate proves it optimal. */
  public boolean provesOptimal() {
    return isValid() && provenBound.compareTo(wording.claims().weight) == 0;
  }

  /** Returns the lines that {@code arcbreak verify} prints. They may quote the result's text. */
  public List<String> summary() {
    return isValid() ? wording.lines(this) : List.of(toString());
  }

  @Override
  public String toString() {
    return fault == null ? "valid, with a proven bound of " + provenBound : "wrong: " + fault;
  }
}

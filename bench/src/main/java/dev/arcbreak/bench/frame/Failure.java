package dev.arcbreak.bench.frame;

/** A measurement could not be made, or its result is wrong. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Failure(String message) {
    super(message);
  }
}

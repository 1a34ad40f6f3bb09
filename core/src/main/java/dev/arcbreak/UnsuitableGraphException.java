package dev.arcbreak;

/**
 * An {@link Algorithm} cannot honour a graph's weights or kept arcs, or cannot finish at its size.
 */
public final class UnsuitableGraphException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Takes one line for the user: what the algorithm cannot do, and what to do instead. */
  public UnsuitableGraphException(String message) {
    super(message);
  }
}

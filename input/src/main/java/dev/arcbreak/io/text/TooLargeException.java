package dev.arcbreak.io.text;

/** A graph is past what Java's arrays can hold, whatever the heap. */
public final class TooLargeException extends IllegalArgumentException {
  public static final String MESSAGE =
      "one machine takes at most 1,000,000,000 arcs, 500,000,000 vertices and 2 GiB of names; for more, use 'arcbreak stream' or the Spark module";

  private static final long serialVersionUID = 1;

  public TooLargeException() {
    super(MESSAGE);
  }
}

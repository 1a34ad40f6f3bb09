package dev.arcbreak.spark;

/** Some rows have a null id or a bad weight. The message counts them and shows a few. */
public final class BadArcsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final long count;

  BadArcsException(String message, long count) {
    super(message);
    this.count = count;
  }

  /** Returns the number of bad rows. */
  public long count() {
    return count;
  }
}

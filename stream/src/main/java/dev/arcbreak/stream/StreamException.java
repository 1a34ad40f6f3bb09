package dev.arcbreak.stream;

/**
 * The input or the limits do not allow an answer. The message is one line that names the cause and
 * what to do about it.
 */
public final class StreamException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Reports a cause that the user can mend. */
  public StreamException(String message) {
    super(message);
  }

  /** Reports a cause that the user can mend, and the failure that revealed it. */
  public StreamException(String message, Throwable cause) {
    super(message, cause);
  }
}

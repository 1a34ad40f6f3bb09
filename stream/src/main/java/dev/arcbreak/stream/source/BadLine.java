package dev.arcbreak.stream.source;

/** A line's fault, before its file and number are known. */
final class BadLine extends Exception {
  private static final long serialVersionUID = 1;

  BadLine(String cause) {
    super(cause);
  }
}

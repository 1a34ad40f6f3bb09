package dev.arcbreak.stream.source;

import java.nio.charset.StandardCharsets;

/** What is wrong with a line, before its file and number are known. */
final class BadLine extends Exception {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 60;

  BadLine(String cause) {
    super(cause);
  }

  /** Shows text that was read one byte to a character. */
  static String quote(String bytes) {
    String text = new String(bytes.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    return "'" + (text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text) + "'";
  }
}

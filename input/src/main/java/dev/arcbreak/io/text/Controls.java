package dev.arcbreak.io.text;

/** The characters that we never print as they are. */
public final class Controls {
  private Controls() {}

  /** Tells whether a character could move the cursor, break the line or reorder the text. */
  public static boolean isUnsafe(int c) {
    return c < ' '
        || (c >= 0x7f && c <= 0x9f)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}

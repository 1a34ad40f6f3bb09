package dev.arcbreak.text;

/** Refuses bad arguments. */
public final class Checks {
  private Checks() {}

  /** Throws {@link IllegalArgumentException} with the message unless the condition holds. */
  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new IllegalArgumentException(message);
    }
  }
}

package dev.arcbreak.stream.frame;

import dev.arcbreak.stream.StreamException;
import java.util.List;
import java.util.stream.Collectors;

/** Checks of the settings of algorithms and sources. */
public final class Settings {
  private Settings() {}

  public static void require(boolean holds, String message) {
    if (!holds) {
      throw new StreamException(message);
    }
  }

  /** Refuses a setting that the method would silently ignore. */
  public static <M> void requireUse(String setting, M method, List<M> users) {
    if (!users.contains(method)) {
      String names = users.stream().map(String::valueOf).collect(Collectors.joining(", "));
      throw new StreamException(method + " has no use for " + setting + ", a setting of " + names);
    }
  }

  public static void requireRange(String setting, int value, int least, int most) {
    if (value < least || value > most) {
      throw new StreamException(
          Run.format("%s must be from %,d to %,d, not %d", setting, least, most, value));
    }
  }
}

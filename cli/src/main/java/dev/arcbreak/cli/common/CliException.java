package dev.arcbreak.cli.common;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Ends a command with one line on standard error and an exit code. */
public final class CliException extends RuntimeException {
  public static final int CHECK_FAILED = 1;
  public static final int BAD_USAGE = 2;
  public static final int KEPT_CYCLE = 3;

  private static final long serialVersionUID = 1;

  private final int exitCode;

  public CliException(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  /** Bad usage or bad input. */
  public static CliException usage(String message) {
    return new CliException(BAD_USAGE, message);
  }

  /** Turns the library's refusal of what the user gave into bad usage. */
  public static <T> T checked(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException refusal) {
      throw usage(String.valueOf(refusal.getMessage()));
    }
  }

  public int exitCode() {
    return exitCode;
  }

  /** Refuses an option that was given with too small a number. */
  public static void requireAtLeast(int least, String flag, @Nullable Integer value) {
    if (value != null && value < least) {
      throw usage(flag + " must be " + least + " or more, not " + value);
    }
  }
}

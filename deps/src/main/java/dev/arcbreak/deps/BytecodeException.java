package dev.arcbreak.deps;

import java.io.IOException;

/** The input cannot be used. The message is one line that names the file and the cause. */
public final class BytecodeException extends IOException {
  private static final long serialVersionUID = 1;

  BytecodeException(String message) {
    super(message);
  }
}

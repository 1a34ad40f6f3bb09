package dev.arcbreak.io.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;

/** A file cannot be used. The message is one line: the file, the line if known, and the cause. */
public sealed class InputException extends IOException permits Question {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 60;

  private final String file;
  private final long line;
  private final String detail;

  /** A fault of the file as a whole. */
  public InputException(String file, String cause) {
    this(file, 0, cause);
  }

  /** A fault on one line, counted from 1. */
  public InputException(String file, long line, String cause) {
    super(file + (line > 0 ? ", line " + line : "") + ": " + cause);
    this.file = file;
    this.line = Math.max(0, line);
    this.detail = cause;
  }

  /** Returns the file's name. */
  public String file() {
    return file;
  }

  /** Returns the line, counted from 1, or 0 if the fault lies on no one line. */
  public long line() {
    return line;
  }

  /** Returns the cause and what to do about it: the message without the file and the line. */
  public String detail() {
    return detail;
  }

  /** Quotes a piece of the file for a message, shortened if it is long. */
  public static String quote(String text) {
    return "'" + (text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text) + "'";
  }

  /** Fills each {@code {}} of a message with a piece of the file, which is quoted. */
  public static String quoting(String message, String... pieces) {
    Object[] quoted = Arrays.stream(pieces).map(InputException::quote).toArray();
    return pieces.length == 0
        ? message
        : message.replace("%", "%%").replace("{}", "%s").formatted(quoted);
  }

  /** Says in plain words why a file could not be opened, read or written. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException f ? f.getReason() : failure.getMessage();
    return reason == null ? "input or output failed" : reason;
  }
}

package dev.arcbreak.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.text.AtomicFile;
import dev.arcbreak.io.text.Controls;
import dev.arcbreak.text.Figures;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The standard streams, and users' text made safe to show on them. */
public final class Terminal {
  private static final int DIGITS_SHOWN = 6;
  private static final int PLACES_SHOWN = 2;

  private static final Pattern IN_A_LINE = Pattern.compile("(?:[^\\t\\r\\n]|\\r(?!\\n))++");

  private Terminal() {}

  /** Tells whether standard input is a terminal, on systems that show it as a link to one. */
  static boolean isInputTyped() {
    try {
      return Path.of("/dev/stdin").toRealPath().toString().matches("/dev/(pts|tty).*");
    } catch (IOException pipeOrNoSuchLink) {
      return false;
    }
  }

  /** A new buffered UTF-8 writer on standard output, which the caller flushes. */
  public static PrintWriter out() {
    return new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8), 1 << 16));
  }

  /** Prints a file as it is, or to a terminal with its lines made {@link #safe}. */
  public static void print(AtomicFile.Content file) throws IOException {
    if (!Boolean.getBoolean("arcbreak.terminalOutput")) {
      file.writeTo(System.out);
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    file.writeTo(bytes);
    PrintWriter out = out();
    out.write(
        IN_A_LINE
            .matcher(bytes.toString(UTF_8))
            .replaceAll(text -> Matcher.quoteReplacement(safe(text.group()))));
    out.flush();
  }

  /** Prints a line of summary or warning on standard error, after all output so far. */
  public static void say(String line) {
    System.out.flush();
    System.err.println(safe(line));
  }

  /** Spells out the characters that could move the cursor, break the line or reorder the text. */
  public static String safe(String text) {
    int first = 0;
    while (first < text.length() && !Controls.isUnsafe(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> safe.append("\\n");
        case '\r' -> safe.append("\\r");
        case '\t' -> safe.append("\\t");
        default ->
            safe.append(
                Controls.isUnsafe(c) ? String.format("\\u%04x", (int) c) : String.valueOf(c));
      }
    }
    return safe.toString();
  }

  /**
   * A name that is {@link #safe}, and quoted if blanks would hide where it ends or it would begin a
   * comment.
   */
  public static String name(String name) {
    String safe = safe(name);
    boolean unclear = name.isEmpty() || name.indexOf(' ') >= 0 || "#%".indexOf(name.charAt(0)) >= 0;
    return unclear ? '"' + safe.replace("\"", "\\\"") + '"' : safe;
  }

  /** A decimal without what follows both its sixth digit and its second place. */
  static BigDecimal rounded(BigDecimal value, RoundingMode mode) {
    int places = Math.max(PLACES_SHOWN, DIGITS_SHOWN - value.precision() + value.scale());
    return value.scale() <= places ? value : value.setScale(places, mode).stripTrailingZeros();
  }

  /** A number for a sentence: a long decimal is rounded, and says so. */
  public static String about(BigDecimal value) {
    BigDecimal rounded = rounded(value, RoundingMode.HALF_UP);
    return (rounded.compareTo(value) == 0 ? "" : "about ") + Figures.number(rounded);
  }
}

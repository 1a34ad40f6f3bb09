package dev.arcbreak.report.html;

import java.util.function.IntFunction;

/** Makes names and numbers fit to be shown. */
public final class Text {
  private static final int CONTROL_PICTURES = 0x2400;
  private static final int REPLACEMENT = 0xFFFD;
  private static final int FIRST_WIDE = 0x1100;
  private static final int SHORTEST_PREFIX = 8;

  private Text() {}

  /** Leaves out the middle of a longer text, since names tend to differ at their ends. */
  public static String shorten(String text, int length) {
    if (text.length() <= length || text.codePointCount(0, text.length()) <= length) {
      return text;
    }
    int head = (length - 1) / 2;
    return text.substring(0, text.offsetByCodePoints(0, head))
        + "…"
        + text.substring(text.offsetByCodePoints(text.length(), head + 1 - length));
  }

  /** The longest common start that ends in a dot or slash, if it is worth leaving out. */
  public static String sharedPrefix(int count, IntFunction<String> names) {
    String first = count < 2 ? "" : names.apply(0);
    int end = first.length();
    for (int index = 0; index < count && end >= SHORTEST_PREFIX; index++) {
      String name = names.apply(index);
      end = Math.min(end, name.length() - 1);
      while (end > 0
          && !(isSeparator(first.charAt(end - 1)) && name.regionMatches(0, first, 0, end))) {
        end--;
      }
    }
    return end < SHORTEST_PREFIX ? "" : first.substring(0, end);
  }

  private static boolean isSeparator(char c) {
    return c == '.' || c == '/';
  }

  /** Replaces what HTML cannot hold, or would not show, with visible signs. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      boolean broken = Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE;
      shown.appendCodePoint(c < ' ' ? CONTROL_PICTURES + c : broken ? REPLACEMENT : c);
    }
    return shown.toString();
  }

  /** The width in a monospaced font, where East Asian scripts and emoji take two columns. */
  public static int columns(String text) {
    return text.codePoints().map(c -> c >= FIRST_WIDE && c != '…' ? 2 : 1).sum();
  }
}

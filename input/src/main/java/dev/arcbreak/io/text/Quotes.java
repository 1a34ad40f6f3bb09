package dev.arcbreak.io.text;

/** Quotes round names, in typed lines and in what programs print. */
public final class Quotes {
  private Quotes() {}

  /** Without them, between blanks, the name would be split, begin a remark or pass for an arrow. */
  public static boolean areNeeded(String name) {
    boolean remark = name.startsWith("#") || name.startsWith("%") || name.equals("//");
    boolean sign = name.equals(">") || name.equals("<") || name.endsWith(":");
    return remark || sign || name.indexOf(' ') >= 0 || Arrow.isIn(name);
  }

  /**
   * Appends what the quote at an offset encloses, in which a backslash may escape a quote.
   *
   * @return where the closing quote stands, or the text's length
   */
  public static int read(String text, int opening, StringBuilder into) {
    int at = opening + 1;
    for (; at < text.length() && text.charAt(at) != text.charAt(opening); at++) {
      if (text.charAt(at) == '\\'
          && at + 1 < text.length()
          && "\\'\"".indexOf(text.charAt(at + 1)) >= 0) {
        at++;
      }
      into.append(text.charAt(at));
    }
    return at;
  }
}

package dev.arcbreak.io.text;

/** Quotes in lines whose fields stand between blanks. */
public final class Quotes {
  private Quotes() {}

  /** Without them the name would be split, begin a remark or pass for an arrow. */
  public static boolean areNeeded(String name) {
    return name.startsWith("#")
        || name.startsWith("%")
        || name.equals("//")
        || name.equals(">")
        || name.equals("<")
        || name.endsWith(":")
        || name.indexOf(' ') >= 0
        || ArrowLine.holdsArrow(name);
  }
}

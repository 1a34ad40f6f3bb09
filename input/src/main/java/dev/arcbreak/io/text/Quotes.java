package dev.arcbreak.io.text;

import java.util.List;

/**
 * Quotes in lines whose fields stand between blanks. Unless all names have them, as R writes them,
 * they count only round a name that needs them, and are otherwise part of the name.
 */
public final class Quotes {
  private Quotes() {}

  /** Makes one field of a name in quotes, and tells whether it was one. */
  public static boolean join(Lines lines, int field, boolean quotesAll) {
    byte[] bytes = lines.bytes();
    int start = lines.start(field);
    if (bytes[start] != '"') {
      return false;
    }
    int last = field;
    while (last < lines.count()
        && (bytes[lines.end(last) - 1] != '"' || lines.end(last) == start + 1)) {
      last++;
    }
    if (last >= lines.count() - (field == 0 ? 1 : 0)
        || !(quotesAll || last > field || areNeeded(lines.field(field).replace("\"", "")))) {
      return false;
    }
    lines.join(field, last);
    return true;
  }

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

  /** Tells whether every field of these lines is a number or stands in quotes. */
  static boolean areOnAll(List<String> lines) {
    boolean some = false;
    for (String line : lines) {
      int quoted = 0;
      for (String field : Words.withQuotes(line)) {
        if (Words.isQuoted(field)) {
          quoted++;
        } else if (!Decimals.isNumber(field)) {
          return false;
        }
      }
      some |= quoted > 1;
    }
    return some;
  }
}

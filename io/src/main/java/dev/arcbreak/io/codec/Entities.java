package dev.arcbreak.io.codec;

import org.apache.commons.text.StringEscapeUtils;

/** Character references, with which GML and Pajek put quotes into strings. */
public final class Entities {
  private Entities() {}

  /** A string in quotes; beyond ASCII, characters become references only if asked. */
  public static String quoted(String text, boolean asciiOnly) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (c < ' ' || c == '"' || c == '&' || c == '\\' || (asciiOnly && c > '~')) {
        out.append("&#").append(c).append(';');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  /** GML prescribes HTML's names for them. A text with a number beyond Unicode stays as it is. */
  public static String decode(String text) {
    try {
      return text.indexOf('&') < 0
          ? text
          : StringEscapeUtils.unescapeHtml4(text.replace("&apos;", "'"));
    } catch (IllegalArgumentException noCharacter) {
      return text;
    }
  }
}

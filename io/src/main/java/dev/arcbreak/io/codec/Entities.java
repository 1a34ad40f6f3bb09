package dev.arcbreak.io.codec;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references, with which GML and Pajek put quotes into strings. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#(\\d{1,7})|#[xX](\\p{XDigit}{1,6})|(amp|quot|apos|lt|gt));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "apos", "'", "lt", "<", "gt", ">");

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

  public static String decode(String text) {
    return text.indexOf('&') < 0
        ? text
        : REFERENCE
            .matcher(text)
            .replaceAll(
                match -> {
                  if (match.group(3) != null) {
                    return NAMED.getOrDefault(match.group(3), "");
                  }
                  int code =
                      match.group(1) != null
                          ? Integer.parseInt(match.group(1))
                          : Integer.parseInt(match.group(2), 16);
                  return Matcher.quoteReplacement(
                      Character.isValidCodePoint(code) ? Character.toString(code) : match.group());
                });
  }
}

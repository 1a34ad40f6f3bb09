package dev.arcbreak.io.codec;

import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references, with which GML and Pajek put quotes into strings. */
public final class Entities {
  private static final Pattern REFERENCE =
      Pattern.compile("&(?:#([xX]?)((?<=#)\\d{1,7}|(?<!#)\\p{XDigit}{1,6})|([a-zA-Z\\d]{2,6}));");
  private static final Map<String, Integer> NAMED =
      Map.of("amp", 38, "quot", 34, "apos", 39, "lt", 60, "gt", 62);

  /** HTML's names for the upper half of ISO 8859-1, in order, which GML's definition prescribes. */
  private static final List<String> LATIN_1 =
      List.of(
          ("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr "
                  + "deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 "
                  + "frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute "
                  + "Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml "
                  + "times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc "
                  + "atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml "
                  + "eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml "
                  + "yacute thorn yuml")
              .split(" "));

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
    return text.indexOf('&') < 0 ? text : REFERENCE.matcher(text).replaceAll(Entities::meaning);
  }

  private static String meaning(MatchResult reference) {
    String name = reference.group(3);
    int code =
        name != null
            ? NAMED.getOrDefault(name, LATIN_1.contains(name) ? 0xa0 + LATIN_1.indexOf(name) : -1)
            : Integer.parseInt(reference.group(2), reference.group(1).isEmpty() ? 10 : 16);
    return Character.isValidCodePoint(code)
        ? Matcher.quoteReplacement(Character.toString(code))
        : "$0";
  }
}

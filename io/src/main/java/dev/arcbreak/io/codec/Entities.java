package dev.arcbreak.io.codec;

import static org.apache.commons.text.StringEscapeUtils.unescapeHtml4;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Character references, with which GML and Pajek put quotes into strings. */
public final class Entities {
  private static final Pattern REFERENCE = Pattern.compile("&#?\\w++;");

  private static final Pattern UNFIT = Pattern.compile("[\\x00-\\x1f\"&\\\\]");
  private static final Pattern UNFIT_IN_ASCII = Pattern.compile(UNFIT + "|[^ -~]");

  private Entities() {}

  /** A string in quotes; beyond ASCII, characters become references only if asked. */
  public static String quoted(String text, boolean asciiOnly) {
    Matcher unfit = (asciiOnly ? UNFIT_IN_ASCII : UNFIT).matcher(text);
    return '"' + unfit.replaceAll(found -> "&#" + found.group().codePointAt(0) + ";") + '"';
  }

  public static String decode(String text) {
    return text.indexOf('&') < 0 ? text : REFERENCE.matcher(text).replaceAll(Entities::meaning);
  }

  /** GML prescribes HTML's names. A number beyond Unicode stays as it is. */
  private static String meaning(MatchResult reference) {
    try {
      return Matcher.quoteReplacement(unescapeHtml4(reference.group().replace("&apos;", "'")));
    } catch (IllegalArgumentException noCharacter) {
      return "$0";
    }
  }
}

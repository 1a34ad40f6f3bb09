package dev.arcbreak.rank;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** Text as people type it, reduced to what it says. */
final class Words {
  private Words() {}

  /** Drops blanks at both ends, no-break spaces and DOS's end mark among them. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isPadding(char c) {
    return c <= ' ' || Character.isSpaceChar(c) || c == '\ufeff';
  }

  /** Keeps the letters and digits, in lower case and without accents. */
  static String key(String text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  static Set<String> setOf(String spaced) {
    return Set.of(spaced.split(" ", -1));
  }

  static String number(long value) {
    return number(BigDecimal.valueOf(value));
  }

  /** An exact decimal with commas between its thousands. */
  static String number(BigDecimal value) {
    return String.format(Locale.ROOT, "%,." + Math.max(0, value.scale()) + "f", value);
  }

  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }
}

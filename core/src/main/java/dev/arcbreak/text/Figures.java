package dev.arcbreak.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Numbers as messages and pages show them: with commas between thousands, in every locale. */
public final class Figures {
  private static final int LISTED = 4;

  private Figures() {}

  public static String number(long value) {
    return number(BigDecimal.valueOf(value));
  }

  /** An exact decimal. A formatter would add to the start-up of every command. */
  public static String number(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.toPlainString());
    int point = text.indexOf(".");
    for (int at = (point < 0 ? text.length() : point) - 3;
        at > (value.signum() < 0 ? 1 : 0);
        at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** A count with its noun: {@code 1 arc}, {@code 20,777 arcs}, {@code 2 dependencies}. */
  public static String count(long count, String noun) {
    return count(count, noun, plural(noun));
  }

  public static String count(long count, String singular, String plural) {
    return number(count) + " " + (count == 1 ? singular : plural);
  }

  /** The first few items of a list, and how many more it has. */
  public static <T> String some(List<T> items, Function<T, String> name) {
    int shown = items.size() <= LISTED + 1 ? items.size() : LISTED;
    String first = String.join(", ", items.subList(0, shown).stream().map(name).toList());
    return shown == items.size() ? first : first + " and " + number(items.size() - shown) + " more";
  }

  /** The plural of a regular noun. */
  public static String plural(String noun) {
    int last = noun.length() - 1;
    if (noun.endsWith("y") && "aeou".indexOf(noun.charAt(last - 1)) < 0) {
      return noun.substring(0, last) + "ies";
    }
    return noun + (noun.endsWith("s") ? "es" : "s");
  }
}

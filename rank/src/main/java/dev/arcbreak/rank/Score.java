package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.rank.text.Words;
import java.math.BigDecimal;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the two sides of a game scored. */
record Score(BigDecimal first, BigDecimal second) {
  static final String DASH = "[-:\u2010-\u2015\u2212]";

  private static final String POINTS = "(1/2|\\d{0,9}\u00bd|\\d{1,9}(?:[.,]\\d{1,9})?)";

  /** Remarks such as a half-time score, a shoot-out or "aet" may stand round it. */
  private static final Pattern BOTH =
      Pattern.compile(
          "'?(?:\\(\\d++\\)\\h*+)?"
              + POINTS
              + "\\h*+(?:"
              + DASH
              + "|x)\\h*+"
              + POINTS
              + "\\h*+(?:[(\\[*\\p{L}].*+)?");

  /** A list of two numbers in JSON. */
  private static final Pattern LISTED = Pattern.compile("\\[\"?(\\d{1,9})\"?, ?\"?(\\d{1,9})\"?]");

  private static final Set<String> UNPLAYED =
      Words.setOf(
          "na nan null none nr v vs p pp ppd tbd tba postponed cancelled canceled abandoned"
              + " suspended scheduled pending unplayed notplayed noresult void bye");

  /** Tells whether a cell says that there is no result: by a word, a dash or nothing. */
  static boolean isUnplayed(String cell) {
    if (!cell.isEmpty() && (Character.isDigit(cell.charAt(0)) || cell.charAt(0) == '\u00bd')) {
      return false;
    }
    String key = Words.key(cell);
    // A forfeit in chess, "+/-", is a result.
    return key.isEmpty() ? cell.indexOf('+') < 0 : UNPLAYED.contains(key);
  }

  /** Reads a cell such as {@code 2-1}; null if it is no such thing. */
  static @Nullable Score inOneCell(String cell) {
    Matcher both = (cell.startsWith("[") ? LISTED : BOTH).matcher(Words.trim(cell));
    return both.matches() ? new Score(points(both.group(1)), points(both.group(2))) : null;
  }

  private static BigDecimal points(String text) {
    return new BigDecimal(text.replace("1/2", ".5").replace("\u00bd", ".5").replace(',', '.'));
  }

  /** Reads a cell that holds one number. */
  static BigDecimal number(String what, String cell, Decimals decimals) {
    if (cell.length() == 1 && cell.charAt(0) >= '0' && cell.charAt(0) <= '9') {
      return BigDecimal.valueOf(cell.charAt(0) - '0');
    }
    String text = Words.trim(cell);
    try {
      BigDecimal value =
          text.equals("\u00bd") || text.equals("1/2") ? points(text) : decimals.parse(text);
      if (Math.abs((long) value.scale()) > 400) {
        throw new NumberFormatException(InputException.quote(text) + " has too many digits");
      }
      return value;
    } catch (NumberFormatException fault) {
      throw new IllegalArgumentException("the " + what + " " + fault.getMessage(), fault);
    }
  }

  /** Positive if the first side won, negative if the second did. */
  int sign() {
    return first.compareTo(second);
  }

  Score turned() {
    return new Score(/* first= */ second, /* second= */ first);
  }

  BigDecimal margin() {
    return first.subtract(second);
  }

  @Override
  public String toString() {
    return first.stripTrailingZeros().toPlainString()
        + "-"
        + second.stripTrailingZeros().toPlainString();
  }
}

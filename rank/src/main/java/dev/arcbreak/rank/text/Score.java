package dev.arcbreak.rank.text;

import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.text.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the two sides of a game scored. */
public record Score(BigDecimal first, BigDecimal second) {
  public static final String DASH = "[-:\u2010-\u2015\u2212]";

  private static final String TO = "\\h*+(?:" + DASH + "|x)\\h*+";
  private static final String POINTS = "(1/2|\\d{0,9}\u00bd|\\d{1,9}(?:[.,]\\d{1,9})?)";

  /** Remarks such as a half-time score, a shoot-out or "aet" may stand round it. */
  private static final Pattern BOTH =
      Pattern.compile(
          "'?(?:\\(\\d++\\)\\h*+)?" + POINTS + TO + POINTS + "\\h*+(?:[(\\[*\\p{L}].*+)?");

  /** A list of two numbers in JSON. */
  private static final Pattern LISTED = Pattern.compile("\\[\"?(\\d{1,9})\"?, ?\"?(\\d{1,9})\"?]");

  private static final Pattern LEVEL = Pattern.compile(POINTS + TO + "\\1");

  private static final Set<String> UNPLAYED =
      Words.setOf(
          "na nan null none nr v vs p pp ppd tbd tba postponed cancelled canceled abandoned"
              + " suspended scheduled pending unplayed notplayed noresult void bye");

  /** Tells whether a cell says that there is no result: by a word, a dash or nothing. */
  public static boolean isUnplayed(String cell) {
    if (cell.isEmpty() || Character.isDigit(cell.charAt(0)) || cell.charAt(0) == '\u00bd') {
      return cell.isEmpty();
    }
    String key = Vocabulary.letters(cell);
    // A forfeit in chess, "+/-", is a result.
    return key.isEmpty() ? cell.indexOf('+') < 0 : UNPLAYED.contains(key);
  }

  /** Reads a cell such as {@code 2-1}; null if it is no such thing. */
  public static @Nullable Score inOneCell(String cell) {
    Matcher both = (cell.startsWith("[") ? LISTED : BOTH).matcher(Words.trim(cell));
    return both.matches() ? new Score(points(both.group(1)), points(both.group(2))) : null;
  }

  /** Reads one cell with both scores, or one for each; null for an unplayed game. */
  public static @Nullable Score in(List<String> cells, boolean ofWinner, Decimals decimals) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    String second = cells.size() > 1 ? cells.get(1) : first;
    Checks.require(
        isUnplayed(first) == isUnplayed(second),
        "only one side has a score; fill in both, or neither");
    if (isUnplayed(first)) {
      return null;
    } else if (cells.size() > 1) {
      return new Score(number(first, decimals), number(second, decimals));
    }
    Score score = inOneCell(first);
    if (score == null) {
      throw Words.fault(
          first, "is not a score such as 2-1; if it became a date, save the column as text");
    }
    // Beside a winner and a loser, it may still be written home side first.
    return ofWinner ? score.winnerFirst(score.sign()) : score;
  }

  /** A remark, as on a retirement or a shoot-out, accounts for a winner and so is not level. */
  public static boolean isLevel(List<String> cells) {
    return LEVEL.matcher(String.join("-", cells)).matches();
  }

  public static BigDecimal points(String text) {
    return new BigDecimal(text.replace("1/2", ".5").replace("\u00bd", ".5").replace(',', '.'));
  }

  /** Reads a cell that holds one number. */
  public static BigDecimal number(String cell, Decimals decimals) {
    boolean half = cell.equals("\u00bd") || cell.equals("1/2");
    return half ? points(cell) : decimals.parse(cell);
  }

  /** Positive if the first side won, negative if the second did. */
  public int sign() {
    return first.compareTo(second);
  }

  /** Puts the winner's first, given the sign of the first side's result. */
  public Score winnerFirst(int sign) {
    return sign < 0 ? new Score(/* first= */ second, /* second= */ first) : this;
  }

  /** By how much the winner, whose score comes first, has won. */
  public BigDecimal lead() {
    Checks.require(sign() >= 0, "the winner has the lower score, so there is no margin");
    return first.subtract(second);
  }

  @Override
  public String toString() {
    String ahead = first.stripTrailingZeros().toPlainString();
    return ahead + "-" + second.stripTrailingZeros().toPlainString();
  }
}

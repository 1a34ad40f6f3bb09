package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.Headings.Pair;
import dev.arcbreak.rank.text.Spellings;
import dev.arcbreak.rank.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column that says who won. "A" may be the away side or the first, and 0 a draw or a loss,
 * so a word's meaning depends on the others in the column.
 */
final class Verdicts {
  private static final Set<String> HOME =
      Words.setOf("home h homewin hometeam heim left white first 1 modela playera teama");
  private static final Set<String> AWAY =
      Words.setOf(
          "away awaywin awayteam visitor gast right black second 2 -1 b modelb playerb teamb");
  private static final Set<String> DRAW =
      Words.setOf(
          "draw drawn d tie tied t x = 0.5 equal same both neither tiebothbad bothbad remis"
              + " unentschieden empate nul");
  private static final Set<String> WON = Words.setOf("w win won");
  private static final Set<String> LOST = Words.setOf("l loss lost lose");
  private static final Set<String> OTHERS = Words.setOf("a 0 r true false yes no");

  /** Headings under which 1 or true can only mean that the first side won. */
  private static final Set<String> FIRST_WON =
      Words.setOf("result result1 outcome score win won homewin homewon win1 awins awon");

  private static final Pattern ZERO_DECIMALS = Pattern.compile("(?<=\\d)\\.0++$|(?<=\\.5)0++$");

  private final Set<String> used;
  private final Headings headings;
  private final Pair sides;
  private final int column;
  private final int homeSign;
  private final Map<String, Integer> signs = new HashMap<>();
  private final Set<String> assumed = new TreeSet<>();

  /** Takes every {@link #word} of the column that is not one of its row's sides. */
  Verdicts(Set<String> used, Headings headings, Pair sides, int column) {
    this.used = used;
    this.headings = headings;
    this.sides = sides;
    this.column = column;
    homeSign = sides.turned().equals(headings.homeFirst(sides)) ? -1 : 1;
  }

  static String word(String cell) {
    String text = Words.trim(cell).replace(',', '.');
    text = text.endsWith("0") ? ZERO_DECIMALS.matcher(text).replaceFirst("") : text;
    return switch (text) {
      case "0.5", ".5", "1/2", "\u00bd" -> "0.5";
      case "-1", "\u22121" -> "-1";
      case "=" -> text;
      default -> text.indexOf('.') >= 0 && text.matches("[-\\d.]++") ? text : Words.key(text);
    };
  }

  static boolean isWord(String cell) {
    String word = word(cell);
    return HOME.contains(word)
        || AWAY.contains(word)
        || DRAW.contains(word)
        || WON.contains(word)
        || LOST.contains(word)
        || OTHERS.contains(word);
  }

  /** 1 or -1 if the cell names the first or the second side, and otherwise 0. */
  static int named(String cell, String first, String second) {
    if (cell.equals(first) || cell.equals(second)) {
      return cell.equals(first) ? 1 : -1;
    }
    String plain = Spellings.plain(cell);
    return plain.equalsIgnoreCase(Spellings.plain(first))
        ? 1
        : plain.equalsIgnoreCase(Spellings.plain(second)) ? -1 : 0;
  }

  /** 1 if the first side won, -1 if the second did, 0 for a draw and null for no result. */
  @Nullable Integer sign(String cell, String first, String second) {
    int named = named(cell, first, second);
    // Sides may be called a and b, or 1 and 2, in a column that uses those words for places.
    if (named != 0 && !isPlaceWord(cell)) {
      return named;
    } else if (named == 0 && !cell.equals("=") && Score.isUnplayed(cell)) {

      return null;
    }
    Integer sign = signs.get(cell);
    if (sign == null) {
      sign = meaning(cell, first, second);
      signs.put(cell, sign);
    }
    return sign;
  }

  private boolean isPlaceWord(String cell) {
    return cell.length() == 1
        && !DRAW.contains(word(cell))
        && isWord(cell)
        && used.stream().anyMatch(word -> word.length() == 1 && !isDrawWord(word) && isWord(word));
  }

  private static boolean isDrawWord(String word) {
    return DRAW.contains(word) || word.equals("0");
  }

  private int meaning(String cell, String first, String second) {
    String word = word(cell);
    if (word.equals(headings.key(sides.first())) || word.equals(headings.key(sides.second()))) {
      return word.equals(headings.key(sides.first())) ? 1 : -1;
    } else if (DRAW.contains(word)) {
      return 0;
    } else if (word.equals("r") || (word.equals("l") && used.contains("r"))) {
      return word.equals("l") ? homeSign : -homeSign;
    } else if (WON.contains(word) || LOST.contains(word)) {
      return assume(word, WON.contains(word) ? 1 : -1);
    } else if (word.equals("a")) {
      return meaningOfA();
    } else if (OTHERS.contains(word) || word.equals("1")) {
      return assume(word, meaningOfFlag(word));
    } else if (HOME.contains(word) || AWAY.contains(word)) {
      return HOME.contains(word) ? homeSign : -homeSign;
    }
    throw new IllegalArgumentException(
        "the verdict "
            + InputException.quote(cell)
            + " is neither "
            + InputException.quote(first)
            + " nor "
            + InputException.quote(second)
            + "; write a side's name, or left, right or draw");
  }

  private int meaningOfA() {
    String other = headings.key(homeSign > 0 ? sides.second() : sides.first());
    if (used.contains("h") || other.contains("away")) {
      return -homeSign;
    } else if (used.contains("b") || other.endsWith("b")) {
      return homeSign;
    }
    throw new IllegalArgumentException(
        "the verdict 'A' may be the first side or the away side; write the winner's name");
  }

  private int meaningOfFlag(String word) {
    boolean yes = word.equals("1") || word.equals("true") || word.equals("yes");
    if (used.contains("2") || used.contains("-1")) {
      return yes ? homeSign : 0;
    } else if (used.contains("0.5")
        || FIRST_WON.contains(headings.key(column))
        || (word.equals("1") && !used.contains("0"))) {
      return yes ? homeSign : -homeSign;
    }
    throw new IllegalArgumentException(
        "the verdict "
            + InputException.quote(word)
            + " could mean either side; head the column 'won' if 1 or true says that the first"
            + " side won, or write the winner's name");
  }

  private int assume(String word, int sign) {
    assumed.add(word + (sign == 0 ? " is a draw" : sign > 0 ? " is a win" : " is a loss"));
    return sign;
  }

  /** Says how the words that are a matter of convention were read; empty if there were none. */
  String assumptions() {
    return assumed.isEmpty()
        ? ""
        : assumed.stream().collect(Collectors.joining(", ", "for the first side, ", ""));
  }
}

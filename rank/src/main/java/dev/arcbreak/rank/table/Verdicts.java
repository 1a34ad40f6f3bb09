package dev.arcbreak.rank.table;

import static dev.arcbreak.io.source.InputException.quoting;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Fit;
import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.rank.text.Score;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column that says who won. "A" may be the away side or the first, and 0 a draw or a loss,
 * so a word's meaning depends on the others in the column.
 */
public final class Verdicts {
  private static final Set<String> FIRST =
      Words.setOf(
          "home h homewin hometeam heim left white first modela playera teama w win won 1 true yes");
  private static final Set<String> SECOND =
      Words.setOf(
          "away a awaywin awayteam visitor gast right r black second 2 -1 b modelb playerb teamb l"
              + " loss lost lose 0 false no");
  private static final Set<String> DRAW =
      Words.setOf(
          "draw drawn d tie tied t x = 0.5 equal same both neither tiebothbad bothbad remis"
              + " unentschieden empate nul");
  private static final Set<String> DRAWN = Words.setOf("draw drawn tie tied remis");
  private static final Set<String> SET = Words.setOf("true yes y x t wahr");
  private static final Set<String> CLEAR = Words.setOf("false no n f falsch");
  private static final Pattern NUMBER =
      Pattern.compile("1/2|\u00bd|-?\\d*[.,]?\\d+([eE][-+]?\\d\\d?)?");

  private static final Pattern WITH_SCORE = Pattern.compile("(?<=^[WLDT]),? \\d++[-\u2013]\\d.*");

  public final Column column;
  private final List<Column> sides;
  private final boolean bareFlags;

  /** The words of the column that are not one of their row's sides. */
  private final Set<String> used = new HashSet<>();

  private final Map<String, Integer> signs = new HashMap<>();

  public Verdicts(Column column, List<Column> sides) {
    this.column = column;
    this.sides = sides;
    unnamed().forEach(cell -> used.add(word(cell)));
    boolean flags = !Collections.disjoint(used, Set.of("0", "true", "false", "yes", "no"));
    boolean points = used.contains("0.5") || zeroIsADraw();
    bareFlags = flags && !points && !Vocabulary.FIRST_WON.names(column.heading());
  }

  /** Asks about a column of only 1 and 0, or yes and no, which may speak of either side. */
  public static Verdicts deciding(Fit fit) throws InputException {
    Verdicts found = new Verdicts(fit.of("verdict").get(0), fit.of("sides"));
    if (found.bareFlags && !(fit.isGiven("sides") && fit.isGiven("verdict"))) {
      String doubt = found.column.label() + " could mean either side";
      throw fit.ask(doubt, found.forSide(0), found.forSide(1));
    }
    return found;
  }

  private Choice forSide(int side) {
    String meaning = "1 or true as a win of " + sides.get(side).label();
    String order = sides.get(side).word() + "," + sides.get(1 - side).word();
    return Choice.of(meaning, "sides", order, "verdict", column.word());
  }

  static boolean mayStandIn(Column column) {
    return !column.holdsNumbers()
        || (column.mostly(Verdicts::isWord) && !GameSchemas.describesRow(column));
  }

  /** Tells whether four fifths of the column's results are verdicts on these sides. */
  boolean fitSides() {
    Stream<String> words = unnamed().filter(cell -> !Score.isUnplayed(cell));
    long unknown = words.filter(cell -> !isWord(cell) && headed(cell) == 0).count();
    return column.cells().stream().filter(cell -> !Score.isUnplayed(cell)).count() > 5 * unknown;
  }

  /** The cells of the first rows that name neither side. */
  private Stream<String> unnamed() {
    List<String> cells = column.cells();
    IntPredicate naming =
        i -> named(cells.get(i), sides.get(0).cells().get(i), sides.get(1).cells().get(i)) != 0;
    return IntStream.range(0, cells.size()).filter(naming.negate()).mapToObj(cells::get);
  }

  private static String word(String cell) {
    String number = cell.replace('\u2212', '-');
    if (NUMBER.matcher(number).matches()) {
      return Score.points(number).stripTrailingZeros().toPlainString();
    }
    return cell.equals("=") ? cell : Vocabulary.letters(WITH_SCORE.matcher(cell).replaceFirst(""));
  }

  private static boolean isWord(String cell) {
    String word = word(cell);
    return FIRST.contains(word) || SECOND.contains(word) || DRAW.contains(word);
  }

  /** Tells whether a cell says in so many words that the game was drawn. */
  public static boolean saysDraw(String cell) {
    return cell.length() < 6 && DRAWN.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** How often a cell says that something happened, as a flag or a count; -1 if it is neither. */
  public static long times(String cell) {
    String word = (cell.equals("0") || cell.equals("1")) ? cell : word(cell);
    if (SET.contains(word) || saysDraw(cell)) {
      return 1;
    }
    return CLEAR.contains(word) || Column.isMissing(cell) ? 0 : Decimals.wholeNumber(word);
  }

  /** 1 or -1 if the cell names the first or the second side, and otherwise 0. */
  private static int named(String cell, String first, String second) {
    String plain = Words.plain(cell);
    boolean isFirst = !cell.equals(second) && plain.equalsIgnoreCase(Words.plain(first));
    return isFirst ? 1 : plain.equalsIgnoreCase(Words.plain(second)) ? -1 : 0;
  }

  /** 1 or -1 if a cell speaks for a side beyond doubt: by its name, its heading or a letter. */
  public int stated(String cell, String first, String second) {
    int named = named(cell, first, second);
    return named != 0 ? named : signs.computeIfAbsent(cell, this::stated);
  }

  private int stated(String cell) {
    boolean home = Vocabulary.letters(sides.get(0).heading()).startsWith("home");
    boolean opposed = sides.get(1).heading().matches("(?i)opp.*");
    if ((home || opposed) && cell.matches(home ? "(?i)h|home|a|away" : "(?i)w|w[io]n|l|los[st]")) {
      return "HhWw".indexOf(cell.charAt(0)) >= 0 ? 1 : -1;
    }
    return headed(cell);
  }

  private int headed(String cell) {
    String key = Vocabulary.letters(cell);
    String first = Vocabulary.letters(sides.get(0).heading());
    return key.isEmpty() ? 0 : named(key, first, Vocabulary.letters(sides.get(1).heading()));
  }

  private boolean zeroIsADraw() {
    return used.contains("2") || used.contains("-1");
  }

  /** 1 if the first side won, -1 if the second did, 0 for a draw and null for no result. */
  public @Nullable Integer sign(String cell, String first, String second) {
    int named = named(cell, first, second);
    // Sides may be called a and b, or 1 and 2, in a column that uses those words for places.
    if (named != 0 && !(isPlaceWord(cell) && used.stream().anyMatch(Verdicts::isPlaceWord))) {
      return named;
    } else if (signs.containsKey(cell)) {
      return signs.get(cell);
    } else if (named == 0 && !cell.equals("=") && Score.isUnplayed(cell)) {
      return null;
    } else if (!isWord(cell) && headed(cell) == 0) {
      String advice = "is neither {} nor {}; write a side's name, or left, right or draw";
      throw Words.fault(cell, quoting(advice, first, second));
    } else if (used.add(word(cell))
        && signs.entrySet().stream().anyMatch(e -> meaning(e.getKey()) != e.getValue())) {
      throw Words.fault(cell, "does not go with those above; write all one way");
    }
    return signs.computeIfAbsent(cell, this::meaning);
  }

  private static boolean isPlaceWord(String cell) {
    return cell.length() == 1 && !cell.equals("0") && !DRAW.contains(word(cell)) && isWord(cell);
  }

  private int meaning(String cell) {
    String word = word(cell);
    int homeSign = GameSchemas.lead(sides) < 0 ? -1 : 1;
    Column other = sides.get(homeSign > 0 ? 1 : 0);
    if (headed(cell) != 0) {
      return headed(cell);
    } else if (DRAW.contains(word) || (word.equals("0") && zeroIsADraw())) {
      return 0;
    } else if (!word.equals("a")) {
      boolean left = word.equals("l") && used.contains("r");
      return (left || FIRST.contains(word) ? 1 : -1) * (bareFlags ? 1 : homeSign);
    } else if (used.contains("h") || Vocabulary.letters(other.heading()).contains("away")) {
      return -homeSign;
    } else if (used.contains("b") || other.says(Vocabulary.SECOND)) {
      return homeSign;
    }
    throw Words.fault(cell, "may be the first side or the away side; write the winner's name");
  }
}

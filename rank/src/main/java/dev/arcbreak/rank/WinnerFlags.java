package dev.arcbreak.rank;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.Headings.Pair;
import dev.arcbreak.rank.text.Words;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Columns of which one is set in each row to say who won, such as {@code winner_model_a}, {@code
 * winner_model_b} and {@code winner_tie}.
 *
 * @param wins in the order of the sides
 * @param draws perhaps none
 */
record WinnerFlags(Pair wins, List<Integer> draws) {
  private static final Set<String> SET = Words.setOf("1 true yes y x t wahr");
  private static final Set<String> CLEAR = Words.setOf("0 false no n f falsch");
  private static final Pattern WINS =
      Pattern.compile("winner|wins|win|won|preferred|prefer|chosen|better|selected|sieg");
  private static final Pattern DRAWS =
      Pattern.compile("tie|draw|equal|same|neither|both|remis|unentschieden");

  static @Nullable WinnerFlags find(Headings headings, Survey survey, Pair sides) {
    List<Integer> flags =
        survey
            .columns()
            .filter(c -> !sides.has(c) && survey.holdsOnly(c, WinnerFlags::isFlag))
            .boxed()
            .toList();
    List<Integer> wins = flags.stream().filter(c -> WINS.matcher(headings.key(c)).find()).toList();
    Headings stems = headings.without(WINS);
    for (int one : wins) {
      for (int other : wins) {
        Pair pair = new Pair(one, other);
        Pair homeFirst = stems.homeFirst(pair);
        Pair sidesHomeFirst = headings.homeFirst(sides);
        boolean named =
            stems.key(one).equals(headings.key(sides.first()))
                && stems.key(other).equals(headings.key(sides.second()));
        boolean tagged =
            homeFirst != null
                && pair.equals(homeFirst)
                    == sides.equals(sidesHomeFirst == null ? sides.leftToRight() : sidesHomeFirst);
        if (one != other && (named || tagged)) {
          return new WinnerFlags(
              pair,
              flags.stream()
                  .filter(c -> !pair.has(c) && DRAWS.matcher(headings.key(c)).find())
                  .toList());
        }
      }
    }
    return null;
  }

  private static boolean isFlag(String cell) {
    String word = Verdicts.word(cell);
    return word.isEmpty() || SET.contains(word) || CLEAR.contains(word);
  }

  private static boolean isSet(String cell) {
    if (!isFlag(cell) && !Score.isUnplayed(cell)) {
      throw new IllegalArgumentException(
          InputException.quote(cell) + " does not say whether a side won; write 1 or 0");
    }
    return SET.contains(Verdicts.word(cell));
  }

  /** 1 if the first side won, -1 if the second did, 0 for a draw and null for no result. */
  @Nullable Integer sign(IntFunction<String> row) {
    boolean first = isSet(row.apply(wins.first()));
    boolean second = isSet(row.apply(wins.second()));
    boolean drawn = draws.stream().anyMatch(column -> isSet(row.apply(column)));
    if (drawn && first != second) {
      throw new IllegalArgumentException(
          "this game is marked both as won and as drawn; clear one of the two");
    } else if (first != second) {
      return first ? 1 : -1;
    }
    boolean blank =
        Score.isUnplayed(row.apply(wins.first())) && Score.isUnplayed(row.apply(wins.second()));
    return drawn || first || (draws.isEmpty() && !blank) ? Integer.valueOf(0) : null;
  }
}

package dev.arcbreak.rank.contests;

import dev.arcbreak.rank.text.Words;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Places in words, such as {@code 2nd choice} or {@code Rank3}, in a heading or in a cell. */
final class Ordinals {
  private static final List<List<String>> SERIES =
      List.of(
          List.of(
              "first",
              "second",
              "third",
              "fourth",
              "fifth",
              "sixth",
              "seventh",
              "eighth",
              "ninth",
              "tenth",
              "eleventh",
              "twelfth"),
          List.of("erste", "zweite", "dritte", "vierte", "fünfte", "sechste"),
          List.of("primera", "segunda", "tercera", "cuarta", "quinta", "sexta"),
          List.of("premier", "deuxième", "troisième", "quatrième", "cinquième"),
          List.of("gold", "silver", "bronze"));
  private static final Set<String> OF_A_PLACE =
      Words.setOf(
          "rank ranked ranking choice place pref preference position pos pick priority vote"
              + " favorite favourite top wahl wunsch platz rang choix opción opcion");
  private static final Pattern NUMBERED =
      Pattern.compile("(\\p{L}*+)(\\d{1,6})(st|nd|rd|th|er|e|)");
  private static final int LONGEST = 1000;

  private Ordinals() {}

  /** The place from 1 that the text names; 0 if it names none, or is a bare number. */
  static int placeIn(String text) {
    if (text.length() > LONGEST) {
      return 0;
    }
    String own = Question.of(text).item();
    List<String> words = Cue.wordsOf(own);
    boolean ofAPlace = words.stream().anyMatch(OF_A_PLACE::contains);
    int place = 0;
    for (String word : words) {
      Matcher number = NUMBERED.matcher(word);
      if (number.matches()) {
        boolean bare = number.group(1).isEmpty();
        boolean ordinal = !number.group(3).isEmpty() && words.size() == 1;
        if (bare ? ofAPlace || ordinal : OF_A_PLACE.contains(number.group(1))) {
          place = Integer.parseInt(number.group(2));
        }
      } else if (ofAPlace || words.size() == 1) {
        place =
            Math.max(
                0,
                SERIES.stream()
                    .mapToInt(s -> s.indexOf(word) + 1)
                    .filter(p -> p > 0)
                    .findFirst()
                    .orElse(place));
      }
    }
    return place;
  }
}

package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Vocabulary;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.io.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Places in words, such as {@code 2nd choice} or {@code Rank3}, in a heading or in a cell. */
public final class Ordinals {
  private static final List<List<String>> SERIES =
      Stream.of(
              "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth",
              "erste zweite dritte vierte fünfte sechste",
              "primera segunda tercera cuarta quinta sexta",
              "premier deuxième troisième quatrième cinquième",
              "gold silver bronze")
          .map(series -> List.of(series.split(" ", -1)))
          .toList();
  private static final Set<String> OF_A_PLACE =
      Words.setOf(
          "rank ranked ranking choice place pref preference position pos pick priority vote"
              + " favorite favourite top wahl wunsch platz rang choix opción opcion");
  private static final Set<String> ENDINGS = Words.setOf("st nd rd th er e");
  private static final Map<String, Integer> EXTREMES = Map.of("top", 1, "last", 999);
  private static final int LONGEST = 1000;

  private Ordinals() {}

  /** The place from 1 that the text names; 0 if it names none, or is a bare number. */
  public static int placeIn(String text) {
    List<String> words =
        Vocabulary.tokens(text.length() > LONGEST ? "" : FormHeading.of(text).item());
    boolean ordinal = words.size() == 2 && ENDINGS.contains(words.get(1));
    boolean ofAPlace = words.stream().anyMatch(OF_A_PLACE::contains);
    boolean choice = words.size() == 2 && words.get(1).matches("choice|pick|preference");
    int place = choice ? EXTREMES.getOrDefault(words.get(0), 0) : 0;
    for (String word : words) {
      if ((ofAPlace || ordinal) && word.length() < 7 && Decimals.wholeNumber(word) >= 0) {
        place = Integer.parseInt(word);
      } else if (ofAPlace || words.size() == 1) {
        place = SERIES.stream().mapToInt(s -> s.indexOf(word) + 1).reduce(place, Math::max);
      }
    }
    return place;
  }
}

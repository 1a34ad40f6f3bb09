package dev.arcbreak.rank;

import dev.arcbreak.io.Format;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Words;
import dev.arcbreak.text.Checks;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * How to read results, in the words of the command line's flags. Immutable; the file settles
 * whatever is not set.
 *
 * <pre>{@code
 * RankOptions.of(Map.of("sides", "home,away", "scores", "3,4", "margin", "true"))
 * }</pre>
 */
public final class RankOptions {
  static final Set<String> OWN_WORDS =
      new TreeSet<>(Words.split(String.join(" ", ResultFiles.WORDS.values()), " "));

  final Reading reading;

  private RankOptions(Reading reading) {
    this.reading = reading;
  }

  /** Returns the options that leave everything to the file. */
  public static RankOptions defaults() {
    return new RankOptions(Reading.OPEN);
  }

  /**
   * Takes options by the names that a stored result gives them, such as {@code sides} and {@code
   * unrankedLast}; the winner and the loser are {@code from} and {@code to}. Other keys are passed
   * over.
   *
   * @throws IllegalArgumentException if a value is not one that its option takes
   */
  public static RankOptions of(Map<String, String> given) {
    Map<String, String> words = new LinkedHashMap<>();
    Stream.of(Reading.OF_GRAPHS, OWN_WORDS, List.of("minGames"))
        .flatMap(Collection::stream)
        .forEach(word -> words.compute(word, (key, absent) -> given.get(key)));
    words.computeIfPresent("format", (key, name) -> format(name.toLowerCase(Locale.ROOT)));
    words.computeIfPresent("best", (key, name) -> name.toLowerCase(Locale.ROOT));
    Reading reading = Reading.of(words);
    boolean clash = reading.is("margin") && reading.is("unweighted");
    Checks.require(!clash, "give only one of --margin and --unweighted");
    Checks.require(
        words.getOrDefault("best", "low").matches("high|low"), "--best takes high or low");
    Checks.require(
        words.getOrDefault("sides", ",").split(",", -1).length == 2,
        "--sides takes two columns, as in home,away or 2,3; give the number of one whose heading has a comma");
    Checks.require(
        reading.has("from") == reading.has("to"),
        "give both --winner and --loser; for a column that says who won, give --verdict");
    return new RankOptions(reading);
  }

  private static String format(String name) {
    Set<String> all = new TreeSet<>(ResultFiles.WORDS.keySet());
    Stream.of(Format.values()).map(Format::id).forEach(all::add);
    boolean known = all.contains(name) || Format.named(name).isPresent();
    String cause = "there is no format '" + name + "'; the formats are " + String.join(", ", all);
    Checks.require(known || PrefLib.EXTENSIONS.contains(name), cause);
    return known ? name : "preflib";
  }

  /** Tells whether a stored reading needs {@link Results#read} rather than a graph reader. */
  public static boolean isNeededFor(Map<String, String> stored) {
    return stored.containsKey("minGames")
        || ResultFiles.WORDS.containsKey(stored.getOrDefault("format", ""));
  }
}

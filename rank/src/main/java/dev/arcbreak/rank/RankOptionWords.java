package dev.arcbreak.rank;

import dev.arcbreak.io.ReadOptions;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** {@link RankOptions} in the words of flags and of stored results. */
final class RankOptionWords {
  private static final Set<String> TRUTH_VALUES =
      Set.of("detected", "unweighted", "absolute", "header");

  private RankOptionWords() {}

  static RankOptions parse(Map<String, String> given) {
    Map<String, String> shared = new HashMap<>(given);
    boolean detected = Boolean.parseBoolean(given.get("detected"));
    boolean graph = detected && !ResultFiles.OWN_FORMATS.contains(given.getOrDefault("format", ""));
    String format = graph ? null : shared.remove("format");
    RankOptions options =
        RankOptions.defaults().format(format).detected(detected).reading(ReadOptions.of(shared));
    for (Map.Entry<String, String> option : given.entrySet()) {
      String value = option.getValue();
      String[] two = value.split(",", -1);
      if ((option.getKey().equals("sides") && two.length != 2)
          || (option.getKey().equals("scores") && two.length > 2)) {
        throw new IllegalArgumentException(
            "--"
                + option.getKey()
                + " takes two columns, as in home,away or 2,3; give the number of one whose"
                + " heading has a comma");
      }
      options =
          switch (option.getKey()) {
            case "sides" -> options.sides(two[0], two[1]);
            case "scores" ->
                two.length == 1 ? options.score(value) : options.scores(two[0], two[1]);
            case "verdict" -> options.verdict(value);
            case "item" -> options.item(value);
            case "contest" -> options.contest(List.of(two));
            case "values" -> options.values(List.of(two));
            case "best" -> options.lowWins(isLow(value));
            case "margin" -> options.margin(Boolean.parseBoolean(value));
            case "unrankedLast" -> options.unrankedLast(Boolean.parseBoolean(value));
            case "minGames" -> options.minGames(Long.parseLong(value));
            default -> options;
          };
    }
    return options;
  }

  private static boolean isLow(String best) {
    return switch (best.toLowerCase(Locale.ROOT)) {
      case "low", "lowest", "min" -> true;
      case "high", "highest", "max" -> false;
      default -> throw new IllegalArgumentException("--best takes high or low, not '" + best + "'");
    };
  }

  /** What was set, with truth values and numbers as such. */
  static Map<String, Object> spell(RankOptions options) {
    Map<String, Object> words = new LinkedHashMap<>();
    options
        .reading()
        .toMap()
        .forEach(
            (name, value) ->
                words.put(name, TRUTH_VALUES.contains(name) ? Boolean.valueOf(value) : value));
    putColumns(words, "sides", options.sides());
    putColumns(words, "scores", options.scores());
    putColumns(words, "contest", options.contest());
    putColumns(words, "values", options.values());
    Boolean low = options.lowWins();
    words.compute("best", (name, absent) -> low == null ? null : low ? "low" : "high");
    words.compute("item", (name, absent) -> options.item());
    words.compute("verdict", (name, absent) -> options.verdict());
    words.compute("margin", (name, absent) -> options.margin() ? true : null);
    words.compute("unrankedLast", (name, absent) -> options.unrankedLast() ? true : null);
    return words;
  }

  private static void putColumns(Map<String, Object> words, String name, List<String> columns) {
    if (!columns.isEmpty()) {
      words.put(name, String.join(",", columns));
    }
  }
}

package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.text.Figures;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that the text, the page and the messages share. */
final class Phrases {
  /** What could move a terminal's cursor, break the line or reorder the text. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");

  private static final int CYCLE_SHOWN = 1000;

  private Phrases() {}

  static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  static String safe(String line) {
    return UNSAFE
        .matcher(line)
        .replaceAll(c -> Matcher.quoteReplacement("\\u%04x".formatted((int) c.group().charAt(0))));
  }

  /** Such as {@code a -> b -> a}, with each name as the function gives it. */
  static String path(Digraph graph, int[] arcs, IntFunction<String> names) {
    return Arrays.stream(arcs)
            .limit(CYCLE_SHOWN)
            .mapToObj(arc -> " -> " + names.apply(graph.to(arc)))
            .collect(Collectors.joining("", names.apply(graph.from(arcs[0])), ""))
        + (arcs.length > CYCLE_SHOWN ? " -> ... (" + Figures.number(arcs.length) + " in all)" : "");
  }

  /** References by a name of theirs, the name with the most first. */
  static List<List<Reference>> by(Function<Reference, String> name, List<Reference> references) {
    return references.stream()
        .collect(Collectors.groupingBy(name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .toList();
  }

  /** Each different line once, with how often it came. */
  static List<String> counted(Collection<String> lines) {
    Map<String, Integer> times = new LinkedHashMap<>();
    lines.forEach(line -> times.merge(line, 1, Integer::sum));
    return times.entrySet().stream()
        .map(
            e ->
                e.getKey()
                    + (e.getValue() > 1 ? " (" + Figures.number(e.getValue()) + " times)" : ""))
        .toList();
  }
}

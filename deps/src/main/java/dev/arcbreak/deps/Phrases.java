package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The words that the text, the page and the messages share. */
record Phrases(Dependencies found) {
  /** What could move a terminal's cursor, break the line or reorder the text. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\u2028-\\u202e\\u2066-\\u2069]");

  private static final int CYCLE_SHOWN = 1000;

  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long count, String singular, String plural) {
    return number(count) + " " + (count == 1 ? singular : plural);
  }

  static String dependencies(long count) {
    return count(count, "dependency", "dependencies");
  }

  static String references(long count) {
    return count(count, "reference", "references");
  }

  static String sentence(String phrase) {
    return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1) + ".";
  }

  static String safe(String line) {
    return UNSAFE
        .matcher(line)
        .replaceAll(c -> Matcher.quoteReplacement("\\u%04x".formatted((int) c.group().charAt(0))));
  }

  String vertex() {
    if (found.reading().scope().slices() != null) {
      return "slice";
    }
    boolean module = found.level() == Level.JAR && found.reading().isOfModules();
    return module ? "module" : Scope.idOf(found.level());
  }

  String vertices() {
    return found.level() == Level.CLASS ? "classes" : vertex() + "s";
  }

  String vertices(long count) {
    return count(count, vertex(), vertices());
  }

  long weight(int[] arcs) {
    return Arrays.stream(arcs).mapToLong(arc -> found.references(arc).size()).sum();
  }

  /** Such as {@code a -> b -> a}, with each name as the function gives it. */
  String path(int[] arcs, IntFunction<String> names) {
    Digraph graph = found.graph();
    return Arrays.stream(arcs)
            .limit(CYCLE_SHOWN)
            .mapToObj(arc -> " -> " + names.apply(graph.to(arc)))
            .collect(Collectors.joining("", names.apply(graph.from(arcs[0])), ""))
        + (arcs.length > CYCLE_SHOWN ? " -> ... (" + number(arcs.length) + " in all)" : "");
  }

  /** An arc's references by the class that holds them, the class with the most first. */
  List<List<Reference>> byClass(int arc) {
    return found.references(arc).stream()
        .collect(
            Collectors.groupingBy(
                reference -> outermost(reference.fromClass()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(group -> -group.size()))
        .toList();
  }

  /** Nested classes are shown with the class that a reader would open. */
  static String outermost(String className) {
    int nested = className.indexOf('$', className.lastIndexOf('.') + 2);
    return nested < 0 ? className : className.substring(0, nested);
  }

  /** Each different line once, with how often it came. */
  static List<String> counted(Collection<String> lines) {
    Map<String, Integer> times = new LinkedHashMap<>();
    lines.forEach(line -> times.merge(line, 1, Integer::sum));
    return times.entrySet().stream()
        .map(e -> e.getKey() + (e.getValue() > 1 ? " (" + number(e.getValue()) + " times)" : ""))
        .toList();
  }
}

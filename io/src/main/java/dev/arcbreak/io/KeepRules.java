package dev.arcbreak.io;

import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Says by a column or attribute which arcs or vertices are kept. A condition is {@code NAME=VALUE}.
 * Letter case and padding do not count, {@code 1.0} is {@code 1}, and an empty value matches where
 * the attribute is missing. A list matches if any of its items does.
 *
 * <pre>{@code
 * KeepRules rules = KeepRules.of(List.of(), List.of("nullable=true"));
 * NamedGraph keys = GraphFiles.read(source, ReadOptions.defaults().arcAttributes(rules.names()));
 * Digraph graph = keys.graph().keeping(rules.arcs(keys));
 * }</pre>
 */
public final class KeepRules {
  private static final int VALUES_SHOWN = 8;
  private static final int LONGEST_NUMBER = 40;

  private final List<String> keepIf;
  private final List<String> keepUnless;

  private KeepRules(List<String> keepIf, List<String> keepUnless) {
    this.keepIf = List.copyOf(keepIf);
    this.keepUnless = List.copyOf(keepUnless);
  }

  /**
   * Keeps what meets any condition of the first list. If the second has conditions, it also keeps
   * what meets none of those.
   *
   * @throws IllegalArgumentException if a condition is not {@code NAME=VALUE}
   */
  public static KeepRules of(List<String> keepIf, List<String> keepUnless) {
    KeepRules rules = new KeepRules(keepIf, keepUnless);
    for (String condition : rules.conditions().toList()) {
      if (condition.indexOf('=') < 0 || nameIn(condition).isEmpty()) {
        throw new IllegalArgumentException(
            "a condition is NAME=VALUE, such as nullable=false, not "
                + InputException.quote(condition));
      }
    }
    return rules;
  }

  /** Returns the conditions of which any one keeps. */
  public List<String> keepIf() {
    return keepIf;
  }

  /** Returns the conditions of which any one lets go. */
  public List<String> keepUnless() {
    return keepUnless;
  }

  /** Returns the columns or attributes that the file must be read with. */
  public List<String> names() {
    return conditions().map(KeepRules::nameIn).distinct().toList();
  }

  /**
   * Returns the ids of the kept arcs, ascending.
   *
   * @throws IllegalArgumentException if no arc meets one of the conditions
   */
  public int[] arcs(NamedGraph graph) {
    return kept(graph.graph().arcCount(), graph::arcAttribute, "arc");
  }

  /**
   * Returns the kept vertices, ascending.
   *
   * @throws IllegalArgumentException if no vertex meets one of the conditions
   */
  public int[] vertices(NamedGraph graph) {
    return kept(graph.graph().vertexCount(), graph::vertexAttribute, "vertex");
  }

  private Stream<String> conditions() {
    return Stream.concat(keepIf.stream(), keepUnless.stream());
  }

  private static String nameIn(String condition) {
    return condition.substring(0, condition.indexOf('=')).strip();
  }

  private int[] kept(int count, Function<String, List<String>> attribute, String noun) {
    BitSet kept = new BitSet();
    if (!keepUnless.isEmpty()) {
      kept.set(0, count);
    }
    for (String condition : keepUnless) {
      kept.andNot(meeting(condition, attribute.apply(nameIn(condition)), noun));
    }
    for (String condition : keepIf) {
      kept.or(meeting(condition, attribute.apply(nameIn(condition)), noun));
    }
    return kept.stream().toArray();
  }

  private static BitSet meeting(String condition, List<String> values, String noun) {
    String wanted = condition.substring(condition.indexOf('=') + 1).strip();
    Map<String, Boolean> matches = new HashMap<>();
    BitSet found = new BitSet();
    for (int id = 0; id < values.size(); id++) {
      found.set(id, matches.computeIfAbsent(values.get(id), value -> holds(value, wanted)));
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "no "
              + noun
              + " has "
              + condition
              + "; the values of "
              + nameIn(condition)
              + " are "
              + values.stream()
                  .flatMap(value -> Arrays.stream(value.split("\n", -1)))
                  .distinct()
                  .limit(VALUES_SHOWN)
                  .map(InputException::quote)
                  .collect(Collectors.joining(", "))
              + (matches.size() > VALUES_SHOWN ? " and more" : ""));
    }
    return found;
  }

  /** A list comes with an item on each line. */
  private static boolean holds(String value, String wanted) {
    return Arrays.stream(value.split("\n", -1)).anyMatch(item -> isSame(item.strip(), wanted));
  }

  private static boolean isSame(String value, String wanted) {
    return value.equalsIgnoreCase(wanted)
        || (isWhole(value)
            && isWhole(wanted)
            && new BigDecimal(value).compareTo(new BigDecimal(wanted)) == 0);
  }

  /** Such as 1 or 1.0. Other spellings, as 01 or 1.10, are likelier to be codes or versions. */
  private static boolean isWhole(String text) {
    return text.length() <= LONGEST_NUMBER && text.matches("-?(0|[1-9][0-9]*)(\\.0+)?");
  }
}

package dev.arcbreak.io;

import dev.arcbreak.io.source.InputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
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
    rules.conditions().forEach(Condition::of);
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
    return conditions().map(text -> Condition.of(text).name()).distinct().toList();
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

  private int[] kept(int count, Function<String, List<String>> attribute, String noun) {
    BitSet kept = new BitSet();
    if (!keepUnless.isEmpty()) {
      kept.set(0, count);
    }
    for (String condition : keepUnless) {
      kept.andNot(meeting(condition, attribute, noun));
    }
    for (String condition : keepIf) {
      kept.or(meeting(condition, attribute, noun));
    }
    return kept.stream().toArray();
  }

  private static BitSet meeting(
      String text, Function<String, List<String>> attribute, String noun) {
    Condition condition = Condition.of(text);
    List<String> values = attribute.apply(condition.name());
    BitSet found = condition.among(values);
    if (found.isEmpty()) {
      List<String> shown =
          values.stream()
              .flatMap(value -> Arrays.stream(value.split("\n", -1)))
              .distinct()
              .map(InputException::quote)
              .limit(VALUES_SHOWN + 1)
              .toList();
      String list = String.join(", ", shown.subList(0, Math.min(VALUES_SHOWN, shown.size())));
      throw new IllegalArgumentException(
          "no %s has %s; the values of %s are %s%s"
              .formatted(
                  noun,
                  text,
                  condition.name(),
                  list,
                  shown.size() > VALUES_SHOWN ? " and more" : ""));
    }
    return found;
  }
}

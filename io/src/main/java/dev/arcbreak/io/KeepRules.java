package dev.arcbreak.io;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.text.Figures;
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
 *
 * @param keepIf the conditions of which any one keeps
 * @param keepUnless the conditions of which any one lets go
 */
public record KeepRules(List<String> keepIf, List<String> keepUnless) {
  /**
   * Checks the conditions.
   *
   * @throws IllegalArgumentException if one is not {@code NAME=VALUE}
   */
  public KeepRules {
    keepIf = List.copyOf(keepIf);
    keepUnless = List.copyOf(keepUnless);
    keepIf.forEach(Condition::of);
    keepUnless.forEach(Condition::of);
  }

  /**
   * Keeps what meets any condition of the first list, and what meets none of a second that has
   * some.
   */
  public static KeepRules of(List<String> keepIf, List<String> keepUnless) {
    return new KeepRules(keepIf, keepUnless);
  }

  /** Returns the columns or attributes that the file must be read with. */
  public List<String> names() {
    return Stream.concat(keepIf.stream(), keepUnless.stream())
        .map(text -> Condition.of(text).name())
        .distinct()
        .toList();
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
      List<String> all = values.stream().flatMap(String::lines).distinct().toList();
      String list = Figures.some(all, InputException::quote);
      throw new IllegalArgumentException(
          "no %s has %s; the values of %s are %s".formatted(noun, text, condition.name(), list));
    }
    return found;
  }
}

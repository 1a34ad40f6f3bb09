package dev.arcbreak.cli.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.cli.common.Choices;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The names of the algorithms, which shell completion offers too. */
final class Names implements Iterable<String> {
  static final String AUTO = "auto";

  static List<String> all() {
    return Stream.concat(Stream.of(AUTO), Heuristics.all().stream().map(Algorithm::name)).toList();
  }

  /** The algorithm with its default settings, or nothing for {@code auto}. */
  static Optional<Algorithm> algorithm(String typed) {
    if (typed.equals(AUTO)) {
      return Optional.empty(); // The usual run loads no heuristic.
    }
    String name = Choices.named("algorithm", typed, all());
    return Heuristics.all().stream().filter(algorithm -> algorithm.name().equals(name)).findFirst();
  }

  @Override
  public Iterator<String> iterator() {
    return all().iterator();
  }
}

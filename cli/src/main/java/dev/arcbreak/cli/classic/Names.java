package dev.arcbreak.cli.classic;

import dev.arcbreak.Algorithm;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.cli.common.CliException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Looks up algorithms and their choices by the words that users type, in any letter case. */
final class Names {
  static final String AUTO = "auto";

  /** For shell completion. */
  static final class Candidates implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return algorithms().iterator();
    }
  }

  private Names() {}

  static List<String> algorithms() {
    List<String> names = new ArrayList<>(List.of(AUTO));
    for (Algorithm algorithm : Heuristics.all()) {
      names.add(algorithm.name());
    }
    return names;
  }

  /** The algorithm with its default settings, or nothing for {@code auto}. */
  static Optional<Algorithm> algorithm(String typed) {
    String name = plain(typed);
    if (name.equals(AUTO)) {
      return Optional.empty();
    }
    for (Algorithm algorithm : Heuristics.all()) {
      if (algorithm.name().equals(name)) {
        return Optional.of(algorithm);
      }
    }
    throw CliException.usage(
        "there is no algorithm '" + typed + "'; they are " + String.join(", ", algorithms()));
  }

  static <E extends Enum<E>> E constant(String option, String typed, E[] choices) {
    List<String> known = new ArrayList<>();
    for (E choice : choices) {
      if (plain(choice.name()).equals(plain(typed))) {
        return choice;
      }
      known.add(plain(choice.name()));
    }
    throw CliException.usage(
        option + " takes " + String.join(", ", known) + "; not '" + typed + "'");
  }

  private static String plain(String word) {
    return word.strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

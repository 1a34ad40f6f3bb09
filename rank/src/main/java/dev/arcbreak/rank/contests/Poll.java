package dev.arcbreak.rank.contests;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Takes the candidates and the ballots that a table holds. */
public record Poll(Consumer<String> candidates, BiConsumer<Long, List<List<String>>> ballots) {
  void candidate(String name) {
    candidates.accept(name);
  }

  void add(long count, List<List<String>> tiers) {
    ballots.accept(count, tiers);
  }
}

package dev.arcbreak.rank.contests;

import java.util.List;

/** Takes the rankings that a table holds. */
public interface Poll {
  /** Names an item, whether or not any ranking holds it. */
  void candidate(String name);

  /** Adds equal rankings: groups of tied items, best first. */
  void add(long count, List<List<String>> tiers);
}

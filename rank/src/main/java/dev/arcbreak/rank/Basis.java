package dev.arcbreak.rank;

import dev.arcbreak.UnsuitableGraphException;
import dev.arcbreak.rank.Ranker.By;
import org.jspecify.annotations.Nullable;

/** What decides an order, and in a phrase why. */
record Basis(By by, String reason) {
  static Basis of(Results results, @Nullable By asked, boolean needsUpsets) {
    if (asked == By.STRENGTH && needsUpsets) {
      throw new UnsuitableGraphException(
          "--exact, --certificate and --all are about the fewest upsets; drop them or --by strength");
    } else if (asked != null) {
      return new Basis(asked, "as asked");
    } else if (!(results.evidence instanceof Games games)
        || !ResultFiles.WORDS.containsKey(results.format())) {
      boolean ballots = results.kind() == Results.Kind.BALLOTS;
      return new Basis(By.UPSETS, "as usual for " + (ballots ? "ballots" : "a graph or matrix"));
    } else if (games.isEven()) {
      return new Basis(By.UPSETS, "since all pairs met equally often");
    }
    return needsUpsets
        ? new Basis(By.UPSETS, "since a proof or all best orders were asked for")
        : new Basis(By.STRENGTH, "since not all pairs met equally often");
  }
}

package dev.arcbreak.cli.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.report.Report;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A ranking as a page, with all results between the two sides behind each upset. */
final class RankReport {
  private final Digraph graph;
  private final Ranking words;

  /** For each arc, the number of its pair of items and then its id; sorted. */
  private final long[] arcsByPair;

  private final long[] pairs;

  private RankReport(Digraph graph, Ranking words) {
    this.graph = graph;
    this.words = words;
    pairs = IntStream.range(0, graph.arcCount()).mapToLong(this::pair).sorted().toArray();
    arcsByPair =
        IntStream.range(0, graph.arcCount()).mapToLong(a -> pairKey(a) | a).sorted().toArray();
  }

  static Report of(Results results, Ranking ranking) {
    boolean games = results.kind() == Results.Kind.GAMES;
    String arc = games ? "win" : "preference";
    String summary = sentence(ranking.summary());
    if (!ranking.standings().isEmpty()) {
      summary = ranking.standings().get(0).name() + " comes first. " + summary;
    }
    Report report = Report.of(results.graph(), ranking.solution(), results.names()::get);
    if (games) {
      report.cutHeadings("The upsets", "Winner", "Loser");
    } else {
      report.cutHeadings("Overruled preferences", "Preferred", "Over");
    }
    if (results.kind() == Results.Kind.BALLOTS) {
      report.weightNoun("votes");
    }
    return report
        .summary(summary)
        .vertexNoun("item", "items")
        .arcNoun(arc, arc + "s")
        .leadWithOrder("The ranking")
        .vertexNote(vertex -> record(ranking.standingOf(vertex)))
        .evidence(
            games ? "Wins between the two" : "Head to head",
            new RankReport(results.graph(), ranking)::between);
  }

  private static String sentence(String clause) {
    return Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".";
  }

  private static String record(Standing item) {
    return item.wins() + " won, " + item.draws() + " drawn, " + item.losses() + " lost";
  }

  private long pair(int arc) {
    long low = Math.min(graph.from(arc), graph.to(arc));
    return low << Integer.SIZE | Math.max(graph.from(arc), graph.to(arc));
  }

  private long pairKey(int arc) {
    return (long) Arrays.binarySearch(pairs, pair(arc)) << Integer.SIZE;
  }

  /** The arc itself, then the others in the file's order; worded only when the page asks. */
  private List<String> between(int arc) {
    int start = firstFrom(pairKey(arc));
    int end = firstFrom(pairKey(arc) + (1L << Integer.SIZE));
    int own = firstFrom(pairKey(arc) | arc) - start;
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        int slot = index == 0 ? own : index <= own ? index - 1 : index;
        return words.describe((int) arcsByPair[start + slot]);
      }

      @Override
      public int size() {
        return end - start;
      }
    };
  }

  private int firstFrom(long key) {
    int found = Arrays.binarySearch(arcsByPair, key);
    return found < 0 ? -found - 1 : found;
  }
}

package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * An order of the items, best first, that contradicts as little of the results as the solver could
 * manage. Among equally good orders it prefers the items of greater Bradley-Terry strength, and
 * then those that the input names first. Immutable.
 */
public final class Ranking {
  /** Restoring needless arcs changes the order, which may bring new ties. */
  private static final int MOST_TIE_BREAKS = 3;

  /** Beyond this, one arc would drown the imaginary games that keep strengths finite. */
  private static final double MOST_GAMES_PER_ARC = 1e6;

  private final Results results;
  private final HeadToHead pairs;
  private final Solution solution;
  private final Standing[] byItem;
  private final List<Standing> standings;
  private final List<Standing> otherWinners;

  private Ranking(Results results, Function<? super Digraph, Solution> solve) {
    this.results = results;
    Digraph graph = results.graph();
    pairs = HeadToHead.of(graph, graph::scaledWeight);
    long scaledTotal = Arrays.stream(pairs.won()).sum();
    double meanWeight = graph.totalWeight().doubleValue() / Math.max(1, graph.arcCount());
    double games = graph.arcCount() * Math.max(1, Math.min(MOST_GAMES_PER_ARC, meanWeight));
    double[] strength = BradleyTerry.strengths(pairs, games / (double) Math.max(1, scaledTotal));

    Solution found = solve.apply(graph);
    boolean exact = hasExactScaledWeights(graph);
    int[] rivals = {};
    for (int round = 0; round < MOST_TIE_BREAKS; round++) {
      TieBreak ties = new TieBreak(exact ? pairs : uncutPairs(found), strength, found.order());
      found = found.reordered(ties.order());
      if (Arrays.equals(found.order(), ties.order())) {
        rivals = ties.otherWinners();
        break;
      }
    }
    solution = found;
    byItem = standingsByItem(TieBreak.placesIn(found.order()), strength);
    standings = Arrays.stream(found.order()).mapToObj(item -> byItem[item]).toList();
    otherWinners = Arrays.stream(rivals).mapToObj(item -> byItem[item]).toList();
  }

  /**
   * Ranks results, in near-linear time beyond that of the solver.
   *
   * @param solve is called once, with {@link Results#graph()}; for example {@code
   *     Arcbreak.solver().effort(5)::solve}
   */
  public static Ranking of(Results results, Function<? super Digraph, Solution> solve) {
    return new Ranking(results, solve);
  }

  /** Scaled weights are rounded down, if at all, so they are exact if their sum is. */
  private static boolean hasExactScaledWeights(Digraph graph) {
    long sum = 0;
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      sum += graph.scaledWeight(arc);
    }
    return BigDecimal.valueOf(sum)
        .stripTrailingZeros()
        .unscaledValue()
        .equals(graph.totalWeight().stripTrailingZeros().unscaledValue());
  }

  /** Rounded weights cannot show that two cuts weigh the same, so the cut must stay as it is. */
  private HeadToHead uncutPairs(Solution found) {
    Digraph graph = results.graph();
    int[] place = TieBreak.placesIn(found.order());
    return HeadToHead.of(graph, arc -> place[graph.from(arc)] < place[graph.to(arc)] ? 1 : 0);
  }

  private Standing[] standingsByItem(int[] place, double[] strength) {
    Digraph graph = results.graph();
    int[] wins = new int[place.length];
    int[] draws = new int[place.length];
    int[] losses = new int[place.length];
    if (results.kind() == Results.Kind.GAMES) {
      Arrays.setAll(draws, results::drawsOf);
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        wins[graph.from(arc)]++;
        losses[graph.to(arc)]++;
      }
    } else {
      for (int item = 0; item < place.length; item++) {
        for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
          long lead = pairs.lead(slot);
          int[] column = lead > 0 ? wins : lead < 0 ? losses : draws;
          column[item]++;
        }
      }
    }
    Standing[] all = new Standing[place.length];
    List<String> names = results.names();
    Arrays.setAll(
        all,
        i -> new Standing(place[i] + 1, names.get(i), wins[i], draws[i], losses[i], strength[i]));
    return all;
  }

  /** Returns the items, best first. */
  public List<Standing> standings() {
    return standings;
  }

  /** Returns the line of the item that is this vertex of {@link Results#graph()}. */
  public Standing standingOf(int vertex) {
    return byItem[vertex];
  }

  /** Returns this order as a solution of {@link Results#graph()}, with its weight and bound. */
  public Solution solution() {
    return solution;
  }

  /**
   * Returns the other items that are known to head an equally good order, strongest first. If the
   * solution is optimal and there are at most 20 items, these are all of them.
   */
  public List<Standing> otherWinners() {
    return otherWinners;
  }

  /**
   * Lists the upsets, those across the most places first. For games these are the whole cut. For
   * ballots and other weights they are the cut arcs of pairs whose heavier side is overruled.
   */
  public List<Upset> upsets() {
    Digraph graph = results.graph();
    boolean games = results.kind() == Results.Kind.GAMES;
    long[] overruled = games ? new long[0] : overruledPairs();
    List<Upset> upsets = new ArrayList<>();
    for (int arc : solution.cut()) {
      int winner = graph.from(arc);
      int loser = graph.to(arc);
      if (games || Arrays.binarySearch(overruled, pair(winner, loser)) >= 0) {
        upsets.add(new Upset(arc, byItem[winner], byItem[loser], graph.weight(arc)));
      }
    }
    upsets.sort(Comparator.comparingInt(upset -> upset.loser().place() - upset.winner().place()));
    return upsets;
  }

  private long[] overruledPairs() {
    long[] found = new long[solution.cut().length];
    int count = 0;
    for (int item = 0; item < byItem.length; item++) {
      for (int slot = pairs.start()[item]; slot < pairs.start()[item + 1]; slot++) {
        int other = pairs.opponent()[slot];
        if (pairs.lead(slot) > 0 && byItem[item].place() > byItem[other].place()) {
          found[count++] = pair(item, other);
        }
      }
    }
    Arrays.sort(found, 0, count);
    return Arrays.copyOf(found, count);
  }

  private static long pair(int winner, int loser) {
    return (long) winner << Integer.SIZE | loser;
  }
}

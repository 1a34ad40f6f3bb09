package dev.arcbreak.rank;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.rank.order.Bootstrap;
import dev.arcbreak.rank.order.HeadToHead;
import dev.arcbreak.rank.order.Outcome;
import dev.arcbreak.result.OrderTable;
import dev.arcbreak.result.ResultWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * An order of the items, best first: that of their strengths, or one that contradicts as little of
 * the results as the solver could manage and then disagrees least with the strengths. Of equally
 * strong items it prefers the one that the input names first. Immutable.
 */
public final class Ranking {
  private final Results results;
  private final HeadToHead pairs;
  private final Basis basis;
  private final Outcome outcome;
  private final Standing[] byItem;
  private final List<Standing> standings;
  private final List<List<Standing>> equalOrders;
  private final int resamples;
  private final String whyNoRanges;
  private final long seed;

  Ranking(
      Field field,
      Basis basis,
      Outcome outcome,
      List<Bootstrap.Sample> samples,
      String whyNoRanges,
      long seed) {
    results = field.results();
    pairs = field.pairs();
    this.basis = basis;
    this.outcome = outcome;
    this.whyNoRanges = whyNoRanges;
    this.seed = seed;
    byItem = field.standings(outcome.shown().order(), samples, basis.by() == Ranker.By.STRENGTH);
    standings = linesOf(outcome.shown().order());
    equalOrders = outcome.equalOrders().stream().map(this::linesOf).toList();
    resamples = samples.size();
  }

  private List<Standing> linesOf(int[] items) {
    return Arrays.stream(items).mapToObj(item -> byItem[item]).toList();
  }

  /** Returns what was ranked. */
  public Results results() {
    return results;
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
    return outcome.shown();
  }

  /** Returns what decided the order. */
  public Ranker.By by() {
    return basis.by();
  }

  /** Returns the order that contradicts least of those found; by upsets, {@link #solution()}. */
  public Solution fewestUpsets() {
    return outcome.fewest();
  }

  /**
   * Returns the other items that are known to head an equally good order, strongest first. If the
   * solution is optimal and there are at most 20 items, these are all of them.
   */
  public List<Standing> otherWinners() {
    return linesOf(outcome.otherWinners());
  }

  /**
   * Returns the orders that {@link Ranker#equalOrders} asked for: this one, and then others that
   * are as good, beginning with those that depart from it at the highest place.
   */
  public List<List<Standing>> equalOrders() {
    return equalOrders;
  }

  /** Tells whether {@link #equalOrders()} is known to hold every order that is as good. */
  public boolean allListed() {
    return outcome.allListed();
  }

  /** Returns the number of resamples behind {@link Standing#places()}; 0 if there are no ranges. */
  public int resamples() {
    return resamples;
  }

  /**
   * Returns the number of groups between which there is no result; see {@link Standing#group()}.
   */
  public int groups() {
    return standings.stream().mapToInt(Standing::group).max().orElse(-1) + 1;
  }

  /**
   * Lists the upsets, those across the most places first. For games these are the whole cut. For
   * ballots and other weights they are the cut arcs of pairs whose heavier side is overruled.
   */
  public List<Upset> upsets() {
    Digraph graph = results.graph();
    int[] cut = solution().cut();
    int[] upsets = results.kind() == Results.Kind.GAMES ? cut : pairs.ofLeaders(graph, cut);
    IntToLongFunction rise = arc -> byItem[graph.to(arc)].place() - byItem[graph.from(arc)].place();
    return Arrays.stream(Orders.sortedBy(upsets, rise))
        .mapToObj(a -> new Upset(a, byItem[graph.from(a)], byItem[graph.to(a)], graph.weight(a)))
        .toList();
  }

  /**
   * Says in a phrase what was ranked and how, how much the order contradicts, and how little it
   * could.
   */
  public String summary() {
    return new Commentary(this).summary(basis.reason());
  }

  /**
   * Says in phrases how far to trust the order: how often the winner came first, which items have
   * few games, and so on.
   */
  public List<String> remarks() {
    return new Commentary(this).remarks(whyNoRanges);
  }

  /** Words any arc, such as {@code Hull (18) beat Leeds (2): 2-1, 2024-03-09, line 270}. */
  public String describe(int arc) {
    return new Commentary(this).result(arc);
  }

  /** Starts the JSON that {@code rank --json} prints. */
  public ResultWriter json() {
    return RankingData.json(this).seed(seed);
  }

  /** Starts the table that {@code rank --order} writes. */
  public OrderTable table() {
    return RankingData.table(this);
  }
}

package dev.arcbreak.rank;

import static dev.arcbreak.text.Figures.count;
import static dev.arcbreak.text.Figures.number;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A ranking in words, for the terminal and the page alike. */
final class Commentary {
  /** Resamples of fewer games or ballots are too alike to show how others might have come out. */
  private static final int LEAST_FOR_FAIR_RANGES = 10;

  private final Ranking ranking;
  private final Results results;
  private final String item;
  private final String unit;

  Commentary(Ranking ranking) {
    this.ranking = ranking;
    results = ranking.results();
    item = results.kind() == Results.Kind.BALLOTS ? "candidate" : "item";
    unit = results.unit();
  }

  String summary(String reason) {
    Digraph graph = results.graph();
    BigDecimal cost = ranking.solution().weight();
    String weight = number(cost);
    String total = number(graph.totalWeight());
    String from = results.evidence == null ? "" : " from " + count(results.size(), unit);
    String verdict;
    if (results.evidence instanceof Games games) {
      String wins = count(games.size() - games.draws(), "win");
      String unplayed = games.unplayed() > 0 ? "; " + number(games.unplayed()) + " unplayed" : "";
      from += " (" + wins + ", " + count(games.draws(), "draw") + unplayed + ")";
      boolean weighed = graph.isWeighted() && !games.counted();
      long upsets = Arrays.stream(ranking.solution().cut()).mapToLong(games::gamesIn).sum();
      verdict = count(upsets, "upset") + (weighed ? ", weighing " + weight + " of " + total : "");
    } else if (results.kind() == Results.Kind.BALLOTS) {
      String noun = weight.equals("1") ? " disagreement" : " disagreements";
      verdict = weight + noun + " among " + total + " preferences";
    } else {
      String rest = number(graph.totalWeight().subtract(cost));
      verdict = "the order contradicts a weight of " + weight + " and agrees with " + rest;
    }
    String by = (ranking.by() == Ranker.By.UPSETS ? " by upsets, " : " by strength, ") + reason;
    return "ranked " + count(graph.vertexCount(), item) + from + by + ": " + verdict + bound();
  }

  private String bound() {
    Solution fewest = ranking.fewestUpsets();
    String bound = number(fewest.lowerBound());
    if (ranking.by() == Ranker.By.UPSETS) {
      return fewest.isOptimal() ? "; this is optimal" : "; no order does better than " + bound;
    }
    return "; the fewest possible is "
        + (fewest.isOptimal() ? bound : "between " + bound + " and " + number(fewest.weight()));
  }

  List<String> remarks(String whyNoRanges) {
    boolean several = ranking.standings().size() > 1;
    String ranges = several && ranking.resamples() > 0 ? firsts() : whyNoRanges;
    Stream<String> remarks = Stream.of(ranges, rivals(), fewGames(), groups());
    return remarks.filter(remark -> several && !remark.isEmpty()).toList();
  }

  private String firsts() {
    List<Standing> all = ranking.standings();
    Standing winner = all.get(0);
    Comparator<Standing> byFirsts = Comparator.comparingDouble(Commentary::firstShare);
    Standing next = Collections.max(all.subList(1, all.size()), byFirsts);
    String resamples = count(ranking.resamples(), "resample") + " of the " + unit + "s";
    String rough = "; with only " + count(results.size(), unit) + ", the ranges are rough";
    return (winner.name() + " came first in " + percent(firstShare(winner)) + " of " + resamples)
        + (firstShare(next) > 0 ? ", " + next.name() + " in " + percent(firstShare(next)) : "")
        + (results.size() < LEAST_FOR_FAIR_RANGES ? rough : "");
  }

  private static double firstShare(Standing standing) {
    return standing.places().orElseThrow().firstShare();
  }

  /** Only all and none round to 100% and 0%. Halves go to even, so two never add up to 101%. */
  private static String percent(double share) {
    long rounded = (long) Math.rint(BigDecimal.valueOf(share).movePointRight(2).doubleValue());
    return (share > 0 && share < 1 ? Math.max(1, Math.min(99, rounded)) : rounded) + "%";
  }

  static String whyNoRanges(Results results, boolean begun) {
    if (results.kind() == Results.Kind.WEIGHTS) {
      return "a matrix of weights has no games or ballots to resample";
    } else if (results.size() < 2) {
      return "it takes two " + results.unit() + "s to resample";
    }
    return begun
        ? "there was no time left to resample"
        : "resampling would take a while; --resamples 200 asks for it";
  }

  private String rivals() {
    String rivals = Figures.some(ranking.otherWinners(), Standing::name);
    String doubt = "the winner is not unique: equally good orders begin with " + rivals;
    return rivals.isEmpty() ? "" : doubt;
  }

  private String fewGames() {
    List<Standing> few = ranking.standings().stream().filter(Standing::hasFewGames).toList();
    long enough = few.stream().mapToLong(Standing::games).max().orElse(0) + 1;
    String have = count(few.size(), item + " has", item + "s have") + " few " + unit + "s";
    String some =
        Figures.some(
            few,
            s -> s.name() + " (place " + number(s.place()) + ", " + count(s.games(), unit) + ")");
    String advice =
        "; --min-games " + enough + " leaves " + (few.size() == 1 ? "it" : "them") + " out";
    return few.isEmpty() ? "" : have + ", marked *: " + some + advice;
  }

  private String groups() {
    Map<Integer, List<Standing>> groups =
        ranking.standings().stream().collect(Collectors.groupingBy(Standing::group));
    String apart = " never met, so the order between them means nothing: ";
    String some = Figures.some(List.copyOf(new TreeMap<>(groups).values()), Commentary::group);
    return groups.size() < 2 ? "" : count(groups.size(), "group") + apart + some;
  }

  private static String group(List<Standing> members) {
    String leader = members.get(0).name();
    return members.size() == 1 ? leader + " alone" : number(members.size()) + " led by " + leader;
  }

  String result(int arc) {
    Digraph graph = results.graph();
    String winner = placed(graph.from(arc));
    String loser = placed(graph.to(arc));
    BigDecimal weight = graph.weight(arc);
    if (results.evidence instanceof Games games) {
      String times = games.gamesIn(arc) == 1 ? "" : " " + count(games.gamesIn(arc), "time");
      return winner + " beat " + loser + times + results.origin(arc).map(o -> ": " + o).orElse("");
    }
    boolean ballots = results.kind() == Results.Kind.BALLOTS;
    String amount = ballots ? count(weight.longValue(), unit) : number(weight);
    return winner + " over " + loser + ": " + amount;
  }

  private String placed(int vertex) {
    Standing standing = ranking.standingOf(vertex);
    return standing.name() + " (" + standing.place() + ")";
  }
}

package dev.arcbreak.rank;

import static dev.arcbreak.text.Figures.count;
import static dev.arcbreak.text.Figures.number;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.rank.text.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A ranking in words, for the terminal and the page alike. */
final class Commentary {
  private static final int NAMES_SHOWN = 5;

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
    Solution solution = ranking.solution();
    String weight = number(solution.weight());
    String total = number(graph.totalWeight());
    String by = (ranking.by() == Ranker.By.UPSETS ? " by upsets, " : " by strength, ") + reason;
    long upsets = Arrays.stream(solution.cut()).mapToLong(this::gamesIn).sum();
    boolean weighed =
        graph.isWeighted()
            && !(results.evidence() instanceof Games g && g.arcs() == Games.Arcs.COUNTED);
    String ranked = "ranked " + count(graph.vertexCount(), item);
    String from = " from " + count(results.size(), unit);
    return switch (results.kind()) {
          case GAMES ->
              ranked
                  + from
                  + outcomes()
                  + by
                  + ": "
                  + count(upsets, "upset")
                  + (weighed ? ", weighing " + weight + " of " + total : "");
          case BALLOTS ->
              "%s%s%s: %s %s among %s preferences"
                  .formatted(
                      ranked,
                      from,
                      by,
                      weight,
                      weight.equals("1") ? "disagreement" : "disagreements",
                      total);
          case WEIGHTS ->
              "%s%s: the order contradicts a weight of %s and agrees with %s"
                  .formatted(
                      ranked, by, weight, number(graph.totalWeight().subtract(solution.weight())));
        }
        + bound();
  }

  private String outcomes() {
    String wins = count(results.size() - results.draws(), "win");
    String unplayed = results.unplayed() > 0 ? "; " + number(results.unplayed()) + " unplayed" : "";
    return " (" + wins + ", " + count(results.draws(), "draw") + unplayed + ")";
  }

  private long gamesIn(int arc) {
    return results.evidence() instanceof Games games ? games.gamesIn(arc) : 1;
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
    if (ranking.standings().size() < 2) {
      return List.of();
    }
    String ranges = ranking.resamples() > 0 ? firsts() : whyNoRanges;
    return Stream.of(ranges, rivals(), strongest(), fewGames(), groups())
        .filter(remark -> !remark.isEmpty())
        .toList();
  }

  private String firsts() {
    Standing winner = ranking.standings().get(0);
    Standing challenger =
        ranking.standings().stream()
            .skip(1)
            .max(Comparator.comparingDouble(Commentary::firstShare))
            .orElseThrow();
    long size = results.size();
    return winner.name()
        + " came first in "
        + percent(firstShare(winner))
        + " of "
        + count(ranking.resamples(), "resample")
        + " of the "
        + unit
        + "s"
        + (firstShare(challenger) > 0
            ? ", " + challenger.name() + " in " + percent(firstShare(challenger))
            : "")
        + (size < LEAST_FOR_FAIR_RANGES
            ? "; with only " + count(size, unit) + ", the ranges are rough"
            : "");
  }

  private static double firstShare(Standing standing) {
    return standing.places().orElseThrow().firstShare();
  }

  /** Only all and none round to 100% and 0%. Halves go to even, so two never add up to 101%. */
  private static String percent(double share) {
    long rounded =
        BigDecimal.valueOf(share).movePointRight(2).setScale(0, RoundingMode.HALF_EVEN).longValue();
    return (share > 0 && share < 1 ? Math.max(1, Math.min(99, rounded)) : rounded) + "%";
  }

  static String whyNoRanges(Results results, boolean begun) {
    String opening = "no ranges of places: ";
    if (results.kind() == Results.Kind.WEIGHTS) {
      return opening + "a matrix of weights has no games or ballots to resample";
    } else if (results.size() < 2) {
      return opening + "it takes two " + results.unit() + "s to resample";
    }
    return opening
        + (begun
            ? "there was no time left to resample"
            : "resampling would take a while; --resamples 200 asks for it");
  }

  private String rivals() {
    List<Standing> rivals = ranking.otherWinners();
    if (rivals.isEmpty()) {
      return "";
    }
    return "the winner is not unique: an equally good order begins with "
        + rivals.stream().limit(NAMES_SHOWN).map(Standing::name).collect(Collectors.joining(" or "))
        + (rivals.size() > NAMES_SHOWN
            ? " or one of " + number(rivals.size() - NAMES_SHOWN) + " more"
            : "");
  }

  /** By upsets, the strongest item need not come first. */
  private String strongest() {
    Standing strongest =
        ranking.standings().stream()
            .max(Comparator.comparingDouble(Standing::strength))
            .orElseThrow();
    return results.kind() != Results.Kind.GAMES || strongest.place() == 1
        ? ""
        : "the greatest strength is that of "
            + strongest.name()
            + ", in place "
            + number(strongest.place());
  }

  private String fewGames() {
    List<Standing> few = ranking.standings().stream().filter(Standing::hasFewGames).toList();
    if (few.isEmpty()) {
      return "";
    }
    long enough = few.stream().mapToLong(Standing::games).max().orElseThrow() + 1;
    return count(few.size(), item)
        + (few.size() == 1 ? " has few " : " have few ")
        + unit
        + "s, marked *: "
        + Words.some(
            few,
            s -> s.name() + " (place " + number(s.place()) + ", " + count(s.games(), unit) + ")")
        + "; --min-games "
        + enough
        + (few.size() == 1 ? " leaves it out" : " leaves them out");
  }

  private String groups() {
    List<Standing> leaders = new ArrayList<>();
    long[] sizes = new long[ranking.groups()];
    for (Standing standing : ranking.standings()) {
      if (sizes[standing.group()]++ == 0) {
        leaders.add(standing);
      }
    }
    return leaders.size() < 2
        ? ""
        : count(leaders.size(), "group")
            + " never met, so the order between them means nothing: "
            + Words.some(
                leaders,
                s ->
                    sizes[s.group()] == 1
                        ? s.name() + " alone"
                        : number(sizes[s.group()]) + " led by " + s.name());
  }

  String result(int arc) {
    Digraph graph = results.graph();
    String winner = placed(graph.from(arc));
    String loser = placed(graph.to(arc));
    BigDecimal weight = graph.weight(arc);
    return switch (results.kind()) {
      case GAMES ->
          winner
              + " beat "
              + loser
              + (gamesIn(arc) == 1 ? "" : " " + count(gamesIn(arc), "time"))
              + results.origin(arc).map(origin -> ": " + origin).orElse("");
      case BALLOTS -> winner + " over " + loser + ": " + count(weight.longValue(), "ballot");
      case WEIGHTS -> winner + " over " + loser + ": " + number(weight);
    };
  }

  private String placed(int vertex) {
    Standing standing = ranking.standingOf(vertex);
    return standing.name() + " (" + standing.place() + ")";
  }
}

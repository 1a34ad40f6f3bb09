package dev.arcbreak.cli.rank;

import static dev.arcbreak.cli.common.Terminal.count;
import static dev.arcbreak.cli.common.Terminal.number;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A ranking in words, for the terminal and the page alike. */
record RankWords(Results results, Ranking ranking) {
  private static final int RIVALS_SHOWN = 5;

  String itemNoun() {
    return results.kind() == Results.Kind.BALLOTS ? "candidate" : "item";
  }

  String summary() {
    Digraph graph = results.graph();
    Solution solution = ranking.solution();
    String weight = number(solution.weight());
    String total = number(graph.totalWeight());
    String found =
        switch (results.kind()) {
          case GAMES ->
              " from "
                  + count(graph.arcCount() + results.draws(), "game")
                  + " ("
                  + count(graph.arcCount(), "win")
                  + ", "
                  + count(results.draws(), "draw")
                  + (results.unplayed() > 0 ? "; " + number(results.unplayed()) + " unplayed" : "")
                  + "): "
                  + count(solution.cut().length, "upset")
                  + (graph.isWeighted() ? ", weighing " + weight + " of " + total : "");
          case BALLOTS ->
              " from "
                  + count(results.voters(), "ballot")
                  + ": "
                  + weight
                  + (weight.equals("1") ? " disagreement" : " disagreements")
                  + " among "
                  + total
                  + " preferences";
          case WEIGHTS ->
              ": the order contradicts a weight of "
                  + weight
                  + " and agrees with "
                  + number(graph.totalWeight().subtract(solution.weight()));
        };
    String bound =
        solution.isOptimal()
            ? "; this is optimal"
            : "; no order does better than " + number(solution.lowerBound());
    return (Invocation.current().wasSignalled() ? "stopped early: " : "")
        + "ranked "
        + count(graph.vertexCount(), itemNoun())
        + found
        + bound;
  }

  Optional<String> rivals() {
    List<Standing> rivals = ranking.otherWinners();
    if (rivals.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the winner is not unique: an equally good order begins with "
            + rivals.stream()
                .limit(RIVALS_SHOWN)
                .map(Standing::name)
                .collect(Collectors.joining(" or "))
            + (rivals.size() > RIVALS_SHOWN
                ? " or one of " + number(rivals.size() - RIVALS_SHOWN) + " more"
                : ""));
  }

  /** Such as {@code Hull (18) beat Leeds (2): 2-1, 2024-03-09, line 270}. */
  String result(int arc) {
    Digraph graph = results.graph();
    String winner = placed(graph.from(arc));
    String loser = placed(graph.to(arc));
    BigDecimal weight = graph.weight(arc);
    return switch (results.kind()) {
      case GAMES ->
          winner + " beat " + loser + results.origin(arc).map(origin -> ": " + origin).orElse("");
      case BALLOTS -> winner + " over " + loser + ": " + count(weight.longValue(), "ballot");
      case WEIGHTS -> winner + " over " + loser + ": " + number(weight);
    };
  }

  private String placed(int vertex) {
    Standing standing = ranking.standingOf(vertex);
    return standing.name() + " (" + standing.place() + ")";
  }
}

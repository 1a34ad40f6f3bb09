package dev.arcbreak.rank.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.rank.Origin;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.rank.Upset;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The results that the order contradicts, each with all others between the same two. */
final class UpsetSection {
  private static final int MOST_ROWS = 500;
  private static final int ROWS_UNFOLDED = 15;
  private static final int MOST_MEETINGS = 8;
  private static final int LONGEST_DETAIL = 40;
  private static final int LONGEST_MEETING = 150;

  private final Ranking ranking;
  private final Results results;
  private final Digraph graph;
  private final boolean games;
  private final int total;
  private final List<Upset> upsets;
  private final Map<Long, List<Integer>> arcsByPair = new HashMap<>();

  UpsetSection(Ranking ranking) {
    this.ranking = ranking;
    results = ranking.results();
    graph = results.graph();
    games = results.kind() == Results.Kind.GAMES;
    List<Upset> all = ranking.upsets();
    total = all.size();
    upsets = all.subList(0, Math.min(total, MOST_ROWS));
    upsets.forEach(upset -> arcsByPair.put(pair(upset.arc()), new ArrayList<>()));
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      List<Integer> meetings = arcsByPair.get(pair(arc));
      if (meetings != null) {
        meetings.add(arc);
      }
    }
  }

  private long pair(int arc) {
    return (long) Math.min(graph.from(arc), graph.to(arc)) * graph.vertexCount()
        + Math.max(graph.from(arc), graph.to(arc));
  }

  Markup markup() {
    Markup section =
        new Markup().add("<section id=\"upsets\"><h2>The greatest upsets</h2><p class=\"note\">");
    if (total == 0) {
      return section
          .add(
              games
                  ? "There are none: every winner stands above its loser."
                  : "There are none: nobody stands below an opponent that they beat head to head.")
          .add("</p></section>\n");
    }
    section.add(
        "{}, and there {} {}. Those across the most places come first.</p>",
        games
            ? "An upset is a game whose winner stands below its loser"
            : "An upset is a pair in which the lower one wins head to head",
        total == 1 ? "is" : "are",
        Text.number(total));
    int unfolded = Math.min(upsets.size(), ROWS_UNFOLDED);
    section.add("{}", table(upsets.subList(0, unfolded)));
    if (upsets.size() > unfolded) {
      section.add(
          "<details><summary>The next {}</summary>{}</details>",
          upsets.size() - unfolded,
          table(upsets.subList(unfolded, upsets.size())));
    }
    return section.add("</section>\n");
  }

  private String detail(Upset upset, Function<Origin, String> part) {
    return Text.shorten(results.origin(upset.arc()).map(part).orElse(""), LONGEST_DETAIL);
  }

  private Markup table(List<Upset> rows) {
    boolean scores = upsets.stream().anyMatch(upset -> !detail(upset, Origin::score).isEmpty());
    boolean dates = upsets.stream().anyMatch(upset -> !detail(upset, Origin::date).isEmpty());
    Markup table =
        new Markup()
            .add(
                "<table class=\"upsets\"><thead><tr><th>Winner (place)</th><th>Loser (place)</th>");
    table
        .add(scores ? "<th class=\"score\">Score</th>" : "")
        .add(dates ? "<th class=\"date\">Date</th>" : "");
    table.add(
        "<th>{}</th></tr></thead><tbody>\n",
        games
            ? "Wins between the two"
            : results.kind() == Results.Kind.BALLOTS ? "Ballots" : "Weights");
    for (Upset upset : rows) {
      table.add("<tr><td>{}</td><td>{}</td>", placed(upset.winner()), placed(upset.loser()));
      if (scores) {
        table.add("<td>{}</td>", detail(upset, Origin::score));
      }
      if (dates) {
        table.add("<td>{}</td>", detail(upset, Origin::date));
      }
      table.add("<td>{}</td></tr>\n", meetings(upset));
    }
    return table.add("</tbody></table>");
  }

  private static Markup placed(Standing item) {
    return new Markup().add("{} <small>({})</small>", RankingReport.name(item), item.place());
  }

  private Markup meetings(Upset upset) {
    List<Integer> arcs = Objects.requireNonNull(arcsByPair.get(pair(upset.arc())));
    BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int arc : arcs) {
      int side = graph.from(arc) == graph.from(upset.arc()) ? 0 : 1;
      sums[side] = sums[side].add(games ? BigDecimal.ONE : graph.weight(arc));
    }
    String balance =
        Text.shorten(Text.number(sums[0]), LONGEST_DETAIL)
            + " to "
            + Text.shorten(Text.number(sums[1]), LONGEST_DETAIL);
    if (!games) {
      return new Markup().add("{}", balance);
    }
    Markup list = new Markup().add("<details><summary>{}</summary><ul>", balance);
    arcs.stream()
        .limit(MOST_MEETINGS)
        .forEach(
            arc -> list.add("<li>{}</li>", Text.shorten(ranking.describe(arc), LONGEST_MEETING)));
    if (arcs.size() > MOST_MEETINGS) {
      list.add("<li>and {} more</li>", Text.number(arcs.size() - MOST_MEETINGS));
    }
    return list.add("</ul></details>");
  }
}

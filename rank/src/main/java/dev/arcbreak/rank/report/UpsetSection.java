package dev.arcbreak.rank.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.rank.Origin;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.rank.Upset;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The results that the order contradicts, once for each pair: the greatest, and each item's. */
final class UpsetSection {
  private static final int MOST_ROWS = 500;
  private static final int ROWS_UNFOLDED = 15;
  private static final int MOST_OWN = 5;
  private static final int MOST_MEETINGS = 8;
  private static final int LONGEST_DETAIL = 60;

  private final Ranking ranking;
  private final Results results;
  private final Digraph graph;
  private final boolean games;
  private final int total;
  private final Set<Long> upsetPairs = new HashSet<>();
  private final List<Upset> upsets = new ArrayList<>();
  private final Map<Standing, List<Upset>> byItem = new HashMap<>();
  private final Map<Long, List<Integer>> arcsByPair = new HashMap<>();

  UpsetSection(Ranking ranking, List<Standing> shown) {
    this.ranking = ranking;
    results = ranking.results();
    graph = results.graph();
    games = results.kind() == Results.Kind.GAMES;
    List<Upset> all = ranking.upsets();
    total = all.size();
    shown.forEach(item -> byItem.put(item, new ArrayList<>()));
    all.stream().filter(upset -> upsetPairs.add(pair(upset.arc()))).forEach(this::add);
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      List<Integer> meetings = arcsByPair.get(pair(arc));
      if (meetings != null) {
        meetings.add(arc);
      }
    }
  }

  private void add(Upset upset) {
    if (upsets.size() < MOST_ROWS) {
      upsets.add(upset);
      arcsByPair.put(pair(upset.arc()), new ArrayList<>());
    }
    for (Standing side : List.of(upset.winner(), upset.loser())) {
      if (byItem.containsKey(side)) {
        byItem.get(side).add(upset);
      }
    }
  }

  private long pair(int arc) {
    return (long) Math.min(graph.from(arc), graph.to(arc)) * graph.vertexCount()
        + Math.max(graph.from(arc), graph.to(arc));
  }

  /** The lines of a list of the item's greatest upsets. */
  Markup of(Standing item) {
    List<Upset> own = Objects.requireNonNull(byItem.get(item));
    return own.isEmpty()
        ? Markup.of("<li>No upsets.</li>")
        : lines(own.stream().map(Upset::arc).toList(), MOST_OWN, "and upsets with {} more");
  }

  Markup markup() {
    Markup section =
        Markup.of("<section id=\"upsets\"><h2>The greatest upsets</h2><p class=\"note\">");
    if (total == 0) {
      return section
          .add(
              games
                  ? "There are none: every winner stands above its loser."
                  : "There are none: nobody stands below an opponent that they beat head to head.")
          .add("</p></section>\n");
    }
    section.add(
        "{}. Each pair stands here once, and those the most places apart come first. The list has {} of {} such pairs.</p>",
        games
            ? "An upset is a game whose winner stands below its loser"
            : "An upset is a pair in which the lower one wins head to head",
        upsets.size(),
        Figures.number(upsetPairs.size()));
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

  private String detail(int arc, Function<Origin, String> part) {
    return Text.shorten(results.origin(arc).map(part).orElse(""), LONGEST_DETAIL);
  }

  private Markup table(List<Upset> rows) {
    boolean scores = upsets.stream().anyMatch(u -> !detail(u.arc(), Origin::score).isEmpty());
    boolean dates = upsets.stream().anyMatch(u -> !detail(u.arc(), Origin::date).isEmpty());
    Markup table =
        Markup.of(
            "<table class=\"upsets\"><thead><tr><th>Winner (place)</th><th>Loser (place)</th>");
    table
        .add(scores ? "<th class=\"score\">Score</th>" : "")
        .add(dates ? "<th class=\"date\">Date</th>" : "");
    table.add(
        "<th>{}</th></tr></thead><tbody>\n",
        results.kind() == Results.Kind.BALLOTS
            ? "Ballots"
            : graph.isWeighted() ? "Weights" : "Wins between the two");
    for (Upset upset : rows) {
      table.add("<tr><td>{}</td><td>{}</td>", placed(upset.winner()), placed(upset.loser()));
      if (scores) {
        table.add("<td><bdi>{}</bdi></td>", detail(upset.arc(), Origin::score));
      }
      if (dates) {
        table.add("<td><bdi>{}</bdi></td>", detail(upset.arc(), Origin::date));
      }
      table.add("<td>{}</td></tr>\n", meetings(upset));
    }
    return table.add("</tbody></table>");
  }

  private static Markup placed(Standing item) {
    return Markup.of("{} <small>({})</small>", RankingReport.name(item), item.place());
  }

  private Markup meetings(Upset upset) {
    List<Integer> arcs = new ArrayList<>(List.of(upset.arc()));
    BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int arc : Objects.requireNonNull(arcsByPair.get(pair(upset.arc())))) {
      int side = graph.from(arc) == graph.from(upset.arc()) ? 0 : 1;
      sums[side] = sums[side].add(graph.weight(arc));
      if (arc != upset.arc()) {
        arcs.add(arc);
      }
    }
    Markup balance = Markup.of("<bdi>{} to {}</bdi>", figure(sums[0]), figure(sums[1]));
    return !games
        ? balance
        : Markup.of(
            "<details><summary>{}</summary><ul>{}</ul></details>",
            balance,
            lines(arcs, MOST_MEETINGS, "and {} more"));
  }

  private static String figure(BigDecimal weight) {
    return Text.shorten(Figures.number(weight), LONGEST_DETAIL);
  }

  private Markup lines(List<Integer> arcs, int most, String rest) {
    Markup lines = new Markup();
    for (int arc : arcs.subList(0, Math.min(most, arcs.size()))) {
      lines.add(
          "<li>{} {} {} <bdi>{}</bdi></li>",
          placed(ranking.standingOf(graph.from(arc))),
          games ? "beat" : "over",
          placed(ranking.standingOf(graph.to(arc))),
          games ? detail(arc, Origin::toString) : figure(graph.weight(arc)));
    }
    return arcs.size() <= most
        ? lines
        : lines.add("<li>" + rest + "</li>", Figures.number(arcs.size() - most));
  }
}

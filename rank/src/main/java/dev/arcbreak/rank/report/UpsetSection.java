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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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

  /** The greatest upset of each pair, those across the most places first. */
  private final List<Upset> upsets;

  private final Map<Integer, List<Integer>> arcsByPlace = new HashMap<>();
  private final Map<Long, List<Integer>> arcsByPair = new HashMap<>();

  UpsetSection(Ranking ranking) {
    this.ranking = ranking;
    results = ranking.results();
    graph = results.graph();
    games = results.kind() == Results.Kind.GAMES;
    Set<Long> seen = new HashSet<>();
    upsets = ranking.upsets().stream().filter(upset -> seen.add(pair(upset.arc()))).toList();
    for (Upset upset : upsets) {
      for (Standing side : List.of(upset.winner(), upset.loser())) {
        arcsByPlace.computeIfAbsent(side.place(), place -> new ArrayList<>()).add(upset.arc());
      }
    }
    upsets.stream().limit(MOST_ROWS).forEach(u -> arcsByPair.put(pair(u.arc()), new ArrayList<>()));
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      arcsByPair.getOrDefault(pair(arc), new ArrayList<>()).add(arc);
    }
  }

  private long pair(int arc) {
    return (long) Math.min(graph.from(arc), graph.to(arc)) * graph.vertexCount()
        + Math.max(graph.from(arc), graph.to(arc));
  }

  /** The lines of a list of the item's greatest upsets. */
  Markup of(Standing item) {
    List<Integer> own = arcsByPlace.get(item.place());
    return own == null ? Markup.of("<li>No upsets.</li>") : lines(own, MOST_OWN, "and upsets with");
  }

  Markup markup() {
    int listed = Math.min(upsets.size(), MOST_ROWS);
    int unfolded = Math.min(listed, ROWS_UNFOLDED);
    String game = "a game whose winner stands below its loser";
    Markup section =
        Markup.of("<section id=\"upsets\"><h2>The greatest upsets</h2><p class=\"note\">");
    section.add(
        "An upset is {}. ", games ? game : "a pair in which the lower one wins head to head");
    if (listed == 0) {
      return section.add("There are none.</p></section>\n");
    }
    section.add("Each pair stands here once, and those the most places apart come first. ");
    section.add("The list has {} of {} such pairs.</p>", listed, Figures.number(upsets.size()));
    section.add("{}", table(upsets.subList(0, unfolded)));
    if (listed > unfolded) {
      Markup rest = table(upsets.subList(unfolded, listed));
      section.add("<details><summary>The next {}</summary>{}</details>", listed - unfolded, rest);
    }
    return section.add("</section>\n");
  }

  private String detail(int arc, Function<Origin, String> part) {
    return Text.shorten(results.origin(arc).map(part).orElse(""), LONGEST_DETAIL);
  }

  private Markup table(List<Upset> rows) {
    Map<String, Function<Origin, String>> details = new LinkedHashMap<>();
    details.put("<th class=\"score\">Score</th>", Origin::score);
    details.put("<th class=\"date\">Date</th>", Origin::date);
    details.values().removeIf(part -> rows.stream().allMatch(u -> detail(u.arc(), part).isEmpty()));
    Markup table =
        Markup.of(
            "<table class=\"upsets\"><thead><tr><th>Winner (place)</th><th>Loser (place)</th>");
    details.keySet().forEach(table::add);
    String wins = graph.isWeighted() ? "Weights" : "Wins between the two";
    table.add("<th>{}</th></tr></thead><tbody>\n", results.voters() > 0 ? "Ballots" : wins);
    for (Upset upset : rows) {
      table.add("<tr><td>{}</td><td>{}</td>", placed(upset.winner()), placed(upset.loser()));
      details.values().forEach(p -> table.add("<td><bdi>{}</bdi></td>", detail(upset.arc(), p)));
      table.add("<td>{}</td></tr>\n", meetings(upset.arc()));
    }
    return table.add("</tbody></table>");
  }

  private static Markup placed(Standing item) {
    return Markup.of("{} <small>({})</small>", RankingReport.name(item), item.place());
  }

  private Markup meetings(int upset) {
    List<Integer> arcs = Objects.requireNonNull(arcsByPair.get(pair(upset)));
    arcs.sort(Comparator.comparing(arc -> arc != upset));
    BigDecimal[] sums = {BigDecimal.ZERO, BigDecimal.ZERO};
    for (int arc : arcs) {
      int side = graph.from(arc) == graph.from(upset) ? 0 : 1;
      sums[side] = sums[side].add(graph.weight(arc));
    }
    Markup balance = Markup.of("<bdi>{} to {}</bdi>", figure(sums[0]), figure(sums[1]));
    String folded = "<details><summary>{}</summary><ul>{}</ul></details>";
    return games ? Markup.of(folded, balance, lines(arcs, MOST_MEETINGS, "and")) : balance;
  }

  static String figure(BigDecimal weight) {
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
    String more = Figures.number(arcs.size() - most);
    return arcs.size() <= most ? lines : lines.add("<li>{} {} more</li>", rest, more);
  }
}

package dev.arcbreak.rank.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Who beat whom among the leading items. */
final class MatrixSection {
  private static final int MOST_ITEMS = 60;
  private static final int LONGEST_NAME = 48;
  private static final int SHADES = 4;
  private static final MathContext SHOWN = new MathContext(12);

  private final List<Standing> items;
  private final boolean games;

  /** By place from 0: what the row has won against the column. */
  private final double[][] won;

  private MatrixSection(Ranking ranking) {
    items = ranking.standings().subList(0, Math.min(MOST_ITEMS, ranking.standings().size()));
    Digraph graph = ranking.results().graph();
    games = ranking.results().kind() == Results.Kind.GAMES && !graph.isWeighted();
    won = new double[items.size()][items.size()];
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      int winner = ranking.standingOf(graph.from(arc)).place() - 1;
      int loser = ranking.standingOf(graph.to(arc)).place() - 1;
      if (Math.max(winner, loser) < items.size()) {
        won[winner][loser] =
            Math.min(Double.MAX_VALUE / 2, won[winner][loser] + graph.weight(arc).doubleValue());
      }
    }
  }

  static Markup of(Ranking ranking) {
    int all = ranking.standings().size();
    return all < 2 ? new Markup() : new MatrixSection(ranking).section(all);
  }

  private Markup section(int all) {
    Markup section =
        Markup.of(
            "<section id=\"pairs\"><h2>Head to head</h2><p class=\"note\">Each row shows how it did against each place{}: "
                + "<span class=\"key ahead3\">ahead</span> <span class=\"key level\">level</span> "
                + "<span class=\"key behind3\">behind</span>, or blank if neither has won. "
                + "Tab and the arrow keys move between the cells.{}</p>",
            games ? ", in wins and losses" : ", as its share in percent",
            all > items.size()
                ? " These are the first " + items.size() + " of " + Figures.number(all) + "."
                : "");
    section.add("<div class=\"pan\"><table class=\"pairs\"><thead><tr><td></td>");
    items.forEach(item -> section.add("<th scope=\"col\">{}</th>", item.place()));
    section.add("</tr></thead><tbody>\n");
    for (int row = 0; row < items.size(); row++) {
      section.add("<tr><th scope=\"row\"><bdi>{}</bdi> <small>{}</small></th>", name(row), row + 1);
      for (int column = 0; column < items.size(); column++) {
        addCell(row, column, section);
      }
      section.add("</tr>\n");
    }
    return section.add("</tbody></table></div></section>\n");
  }

  private String name(int place) {
    return Text.shorten(items.get(place).name(), LONGEST_NAME);
  }

  private void addCell(int row, int column, Markup table) {
    double own = won[row][column];
    double theirs = won[column][row];
    if (row == column || own + theirs == 0) {
      table.add(row == column ? "<td class=\"self\"></td>" : "<td></td>");
      return;
    }
    double share = own / (own + theirs);
    // One win in one game is less of a lead than nine in ten.
    double lead = Math.abs(own - theirs) / (own + theirs + (games ? 1 : 0));
    long shade = Math.max(1, (long) Math.ceil(SHADES * lead));
    table.add(
        "<td class=\"{}\" tabindex=\"0\" title=\"{}\">{}</td>",
        own == theirs ? "level" : (own > theirs ? "ahead" : "behind") + shade,
        name(row) + " against " + name(column) + ": " + number(own) + " to " + number(theirs),
        games ? number(own) + "–" + number(theirs) : Long.toString(Math.round(100 * share)));
  }

  private static String number(double value) {
    return UpsetSection.figure(BigDecimal.valueOf(value).round(SHOWN).stripTrailingZeros());
  }
}

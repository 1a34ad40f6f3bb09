package dev.arcbreak.rank.report;

import dev.arcbreak.rank.Places;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Results;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The table of places, in which each range is a bar on an axis that ends at the lowest place. */
record PlacesSection(Ranking ranking, UpsetSection upsets, List<Standing> rows, int lowest) {
  private static final int ROWS_UNFOLDED = 100;
  private static final int MOST_TICKS = 7;

  private PlacesSection(Ranking ranking, UpsetSection upsets, List<Standing> rows) {
    this(ranking, upsets, rows, rows.stream().mapToInt(PlacesSection::worst).max().orElse(1));
  }

  private static int worst(Standing row) {
    return row.places().map(Places::worst).orElse(1);
  }

  static Markup of(Ranking ranking, UpsetSection upsets, int shown) {
    List<Standing> all = ranking.standings();
    int unfolded = Math.min(all.size(), ROWS_UNFOLDED);
    PlacesSection top = new PlacesSection(ranking, upsets, all.subList(0, unfolded));
    Markup section = Markup.of("<section id=\"places\"><h2>The ranking</h2>");
    section.add("<p class=\"note\">{}</p>{}", top.legend(), top.table());
    if (shown > unfolded) {
      section.add(
          "<details><summary>Places {} to {}{}</summary>{}</details>",
          unfolded + 1,
          Figures.number(shown),
          shown < all.size() ? " of " + Figures.number(all.size()) : "",
          new PlacesSection(ranking, upsets, all.subList(unfolded, shown)).table());
    }
    return section.add("</section>\n");
  }

  private String legend() {
    boolean games = ranking.results().kind() == Results.Kind.GAMES;
    String unit = games ? "games" : "ballots";
    String bars =
        "The dot is the place. The bar holds the places taken in 90%% of %s resamples, for each of which the %s were drawn again at random and ranked again. Where bars overlap much, the order is uncertain. Each strength has its 90%% interval. ";
    String record =
        "The record counts the opponents that are beaten, equalled and lost to head to head. ";
    boolean stars = ranking.standings().stream().anyMatch(Standing::hasFewGames);
    return "Open a name for its greatest upsets. "
        + (ranking.resamples() == 0
            ? ""
            : bars.formatted(Figures.number(ranking.resamples()), unit))
        + (games ? "" : record)
        + "A lead of 1 in strength means winning about 73% of the time."
        + (stars ? " A star marks those with few " + unit + "." : "");
  }

  private Markup table() {
    Markup table = Markup.of("<table class=\"standings\"><thead><tr>");
    table.add("<th class=\"place\">#</th><th class=\"name\">Name</th>");
    if (ranking.resamples() > 0) {
      table.add("<th class=\"range\">Range</th><th class=\"bars\">{}</th>", axis());
    }
    table.add(
        "<th class=\"record\">Record</th><th class=\"strength\">Strength</th></tr></thead><tbody>\n");
    for (Standing row : rows) {
      table.add(row.hasFewGames() ? "<tr class=\"few\">" : "<tr>");
      table.add("<td class=\"place\">{}</td><td class=\"name\"><details><summary>", row.place());
      table.add("{}{}", RankingReport.name(row), row.hasFewGames() ? " *" : "");
      table.add("</summary><ul>{}</ul></details></td>", upsets.of(row));
      row.places().ifPresent(places -> addRange(row.place(), places, table));
      table.add(
          "<td class=\"record\">{} won, {} drawn, {} lost</td><td class=\"strength\">{} <small>{}</small></td></tr>\n",
          row.wins(),
          row.draws(),
          row.losses(),
          figure(row.strength()),
          row.places().map(p -> figure(p.weakest()) + " to " + figure(p.strongest())).orElse(""));
    }
    return table.add("</tbody></table>");
  }

  private static BigDecimal figure(double strength) {
    return BigDecimal.valueOf(strength).setScale(2, RoundingMode.HALF_UP);
  }

  /** Each place has an equal stretch of the width, and this is the middle of one, in percent. */
  private double middle(double place) {
    return 100 * (place - 0.5) / lowest;
  }

  private Markup axis() {
    int step = 1;
    for (int i = 0; lowest / step > MOST_TICKS; i++) {
      step = i % 3 == 1 ? step * 5 / 2 : step * 2;
    }
    Markup axis = Markup.of("<div class=\"track\" aria-hidden=\"true\">");
    for (int place = 1; place <= lowest; place += step - place % step) {
      axis.add("<span style=\"left:{}%\">{}</span>", middle(place), place);
    }
    return axis.add("</div>");
  }

  private void addRange(int place, Places places, Markup table) {
    double left = middle(places.best() - 0.5);
    table.add("<td class=\"range\">{}</td>", places.toString().replace('-', '–'));
    table.add(
        "<td class=\"bars\"><div class=\"track\" aria-hidden=\"true\"><i style=\"left:{}%;width:{}%\"></i><b style=\"left:{}%\"></b></div></td>",
        left, middle(places.worst() + 0.5) - left, middle(place));
  }
}

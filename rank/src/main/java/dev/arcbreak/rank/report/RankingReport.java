package dev.arcbreak.rank.report;

import dev.arcbreak.rank.Places;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.report.html.Document;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * A ranking as one HTML page that works offline: the places with their ranges, the greatest upsets,
 * and who beat whom.
 *
 * <pre>{@code
 * RankingReport.of(ranking).title("Spring league").writeTo(out);
 * }</pre>
 *
 * <p>Every string is shown as text, never as markup. A report is immutable.
 */
public final class RankingReport {
  private static final int MOST_ITEMS = 1000;
  private static final int LONGEST_NAME = 80;
  private static final int LONGEST_SENTENCE = 600;

  private final Ranking ranking;
  private final String title;

  private RankingReport(Ranking ranking, String title) {
    this.ranking = ranking;
    this.title = title;
  }

  /** Starts a report. */
  public static RankingReport of(Ranking ranking) {
    return new RankingReport(Objects.requireNonNull(ranking), "Ranking");
  }

  /** Names the page, for instance after the input file. */
  public RankingReport title(String name) {
    return new RankingReport(ranking, Text.shorten(name, LONGEST_SENTENCE));
  }

  /** Writes the page in UTF-8, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    Markup body = header().add("<main>\n");
    if (!ranking.standings().isEmpty()) {
      UpsetSection upsets = new UpsetSection(ranking);
      Markup places =
          PlacesSection.of(ranking, upsets, Math.min(ranking.standings().size(), MOST_ITEMS));
      body.add("{}{}{}", places, upsets.markup(), MatrixSection.of(ranking));
    }
    Document.write(
        title, resource("ranking.css"), body.add("</main>\n"), resource("ranking.js"), out);
  }

  private static String resource(String name) throws IOException {
    return Document.resource(RankingReport.class.getResourceAsStream(name));
  }

  private Markup header() {
    Markup header = Markup.of("<header><h1>{}</h1><p id=\"answer\">", title);
    if (ranking.standings().isEmpty()) {
      header.add("There is nothing to rank.");
    } else {
      Standing winner = ranking.standings().get(0);
      header.add("{} comes first", Text.shorten(winner.name(), LONGEST_NAME));
      int worst = winner.places().map(Places::worst).orElse(1);
      header.add(worst > 1 ? ", and could be as low as place " + worst + "." : ".");
    }
    header.add("</p><ul class=\"remarks\">");
    sentence(ranking.summary(), header);
    ranking.remarks().forEach(remark -> sentence(remark, header));

    return header.add("</ul></header>\n");
  }

  private void sentence(String phrase, Markup list) {
    // A name keeps its own letter case.
    boolean named = phrase.contains(" came first in ");
    String text = named ? phrase : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    list.add("<li>{}.</li>", Text.shorten(text, LONGEST_SENTENCE));
  }

  static Markup name(Standing item) {
    return Markup.of("<bdi>{}</bdi>", Text.shorten(item.name(), LONGEST_NAME));
  }
}

package dev.arcbreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Progress;
import dev.arcbreak.report.html.Document;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** Puts the sections together. All but the table of the cut can be read without scripts. */
final class Page {
  /** The table and then the cells' evidence get what the other sections leave of this. */
  private static final int BYTES = 4_700_000;

  private static final int ORDER_SHOWN = 500;
  private static final int ORDER_UNFOLDED = 100;
  private static final int NOTES_SHOWN = 200;
  private static final int LONGEST_HEADING = 1000;

  private Page() {}

  /** Returns how many rows of the table lack their cycle. */
  static int write(Answer answer, List<Progress> progress, OutputStream out) throws IOException {
    String title = Text.shorten(answer.wording().title, LONGEST_HEADING);
    Markup body = opening(answer, title);
    Markup order = order(answer);
    Markup notes = new Markup();
    for (Map.Entry<String, List<String>> list : answer.wording().notes.entrySet()) {
      notes.add(
          "<section class=\"notes\"><h2>{}</h2><ul>{}</ul></section>\n",
          list.getKey(),
          answer.items(list.getValue(), NOTES_SHOWN));
    }
    TangleSection tangles = new TangleSection(answer);
    Markup drawings = tangles.section();
    // Matrices without names add nothing to figures that have them.
    boolean overview = Matrices.areLabelled(answer) || !tangles.showsAll();
    Markup figures = new Markup();
    figures.add("{}{}", overview ? Matrices.of(answer) : "", ProgressPlot.of(progress));
    int left = BYTES - ("" + body + order + notes + drawings + figures).getBytes(UTF_8).length;
    CutTable table = new CutTable(answer, left);
    Markup cut = Markup.of("<div class=\"split\">{}{}</div>\n", table.section(), drawings);
    body.add("{}{}{}{}", notes, cut, figures, order);
    String cells = TangleMatrix.evidence(tangles.matrices(), answer, table.bytesLeft);
    body.add("</main>\n<script type=\"application/json\" id=\"data\">").add(table.data.toString());
    body.add("</script>\n<script type=\"application/json\" id=\"cells\">").add(cells);
    Document.write(title, "", body.add("</script>\n"), Document.resource("report.js"), out);
    return table.untraced;
  }

  /** A check's verdict comes first, and then the answer is only a note on what follows. */
  private static Markup opening(Answer answer, String title) {
    Markup prefix = new Markup();
    if (!answer.prefix().isEmpty()) {
      prefix.add("<p class=\"note\">All names begin with <code>{}</code></p>", answer.prefix());
    }
    String sentence = Text.shorten(answer.sentence(), LONGEST_HEADING);
    Markup opening = Markup.of("<header><h1>{}</h1>", title);
    Verdict verdict = answer.wording().verdict;
    if (verdict == null) {
      return opening.add(
          "<p id=\"answer\">{}</p><dl>{}</dl>{}</header>\n<main>\n",
          sentence,
          facts(answer),
          prefix);
    }
    return opening.add(
        """
        <p id="answer" class="{}">{}</p>{}</header>
        <main>
        {}<section><h2>The whole graph</h2><p>{}</p></section>
        """,
        verdict.cycles().isEmpty() ? "passed" : "failed",
        Text.shorten(verdict.sentence(), LONGEST_HEADING),
        prefix,
        verdict.section(answer),
        sentence);
  }

  private static Markup facts(Answer answer) {
    Wording wording = answer.wording();
    Markup facts = new Markup();
    String fact = "<div><dt>{}</dt><dd>{}</dd></div>";
    facts.add(fact, wording.vertex.plural(), Figures.number(answer.graph().vertexCount()));
    facts.add(fact, wording.arc.plural(), Figures.number(answer.graph().arcCount()));
    String cut = answer.graph().isWeighted() ? wording.weight + " cut" : "cut";
    facts.add(fact, cut, Figures.number(answer.solution().weight()));
    facts.add(fact, "lower bound", Figures.number(answer.solution().lowerBound()));
    return facts.add(fact, "room to improve", answer.gap());
  }

  private static Markup order(Answer answer) {
    Wording wording = answer.wording();
    int count = answer.order().length;
    Markup list = Markup.of("<ol>");
    for (int place = 0; place < Math.min(count, ORDER_SHOWN); place++) {
      int vertex = answer.order()[place];
      String note = Text.shorten(wording.vertexNote.apply(vertex), 80);
      list.add(
          "<li><bdi>{}</bdi> <small>{}</small></li>", Markup.wrappable(answer.label(vertex)), note);
    }
    list.add("</ol>");
    Markup section = Markup.of("<section id=\"order\"><h2>The order</h2>");
    section.add(
        "<p class=\"note\">Every {} that is not cut points down this list.",
        wording.arc.singular());
    if (count > ORDER_SHOWN) {
      section.add(" Left out: all after the first {} of {}.", ORDER_SHOWN, Figures.number(count));
    }
    if (count > ORDER_UNFOLDED) {
      return section.add(
          "</p><details><summary>Show the list</summary>{}</details></section>\n", list);
    }
    return count == 0 ? new Markup() : section.add("</p>{}</section>\n", list);
  }
}

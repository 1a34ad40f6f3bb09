package dev.arcbreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** Puts the sections together. All but the table of the cut can be read without scripts. */
final class Page {
  /** The table gets what the other sections leave of this. */
  private static final int BYTES = 4_700_000;

  private static final int ORDER_SHOWN = 500;
  private static final int ORDER_UNFOLDED = 100;
  private static final int LONGEST_HEADING = 1000;

  private Page() {}

  static void write(Answer answer, List<Progress> progress, OutputStream out) throws IOException {
    String script = resource("report.js");
    Markup page = head(answer, script);
    Markup order = order(answer);
    Markup figures = new Markup();
    figures.add("{}{}", Matrices.of(answer), ProgressPlot.of(progress));
    Markup tangles = TangleSection.of(answer);
    int used = (page.toString() + order + tangles + figures + script).getBytes(UTF_8).length;
    CutTable table = new CutTable(answer, BYTES - used);
    Markup cut = new Markup().add("<div class=\"split\">{}{}</div>\n", table.section(), tangles);
    if (answer.wording().orderLeads) {
      page.add("{}{}{}", order, cut, figures);
    } else {
      page.add("{}{}{}", cut, figures, order);
    }
    page.add("</main>\n<footer>Made by arcbreak.</footer>\n");
    out.write((page + "<script type=\"application/json\" id=\"data\">").getBytes(UTF_8));
    table.writeData(out);
    out.write(("</script>\n<script>" + script + "</script>\n</body>\n</html>\n").getBytes(UTF_8));
  }

  private static Markup head(Answer answer, String script) throws IOException {
    Wording wording = answer.wording();
    String title = Text.shorten(wording.title, LONGEST_HEADING);
    Markup facts = new Markup();
    String fact = "<div><dt>{}</dt><dd>{}</dd></div>";
    facts.add(fact, wording.vertex.plural(), Text.number(answer.graph().vertexCount()));
    facts.add(fact, wording.arc.plural(), Text.number(answer.graph().arcCount()));
    String cut = answer.graph().isWeighted() ? wording.weight + " cut" : "cut";
    facts.add(fact, cut, Text.number(answer.solution().weight()));
    facts.add(fact, "lower bound", Text.number(answer.solution().lowerBound()));
    facts.add(fact, "room to improve", answer.gap());
    Markup prefix = new Markup();
    if (!answer.prefix().isEmpty()) {
      prefix.add("<p class=\"note\">All names begin with <code>{}</code></p>", answer.prefix());
    }
    return new Markup()
        .add(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{}'">
            <link rel="icon" href="data:,">
            <title>{}</title>
            <style>{}</style>
            </head>
            <body>
            <header><h1>{}</h1><p id="answer">{}</p><dl>{}</dl>{}</header>
            <main>
            """,
            sha256(script),
            title,
            new Markup().add(resource("report.css")),
            title,
            Text.shorten(answer.sentence(), LONGEST_HEADING),
            facts,
            prefix);
  }

  private static Markup order(Answer answer) {
    Wording wording = answer.wording();
    int count = answer.order().length;
    Markup list = new Markup().add("<ol>");
    for (int place = 0; place < Math.min(count, ORDER_SHOWN); place++) {
      int vertex = answer.order()[place];
      String note = Text.shorten(wording.vertexNote.apply(vertex), 80);
      list.add("<li><bdi>{}</bdi> <small>{}</small></li>", wrappable(answer.label(vertex)), note);
    }
    list.add("</ol>");
    Markup section = new Markup().add("<section id=\"order\"><h2>{}</h2>", wording.orderHeading);
    section.add(
        "<p class=\"note\">Every {} that is not cut points down this list.",
        wording.arc.singular());
    if (count > ORDER_SHOWN) {
      section.add(" Left out: all after the first {} of {}.", ORDER_SHOWN, Text.number(count));
    }
    if (count > ORDER_UNFOLDED) {
      return section.add(
          "</p><details><summary>Show the list</summary>{}</details></section>\n", list);
    }
    return count == 0 ? new Markup() : section.add("</p>{}</section>\n", list);
  }

  /** Lets a name wrap after a dot or slash. */
  private static Markup wrappable(String name) {
    Markup parts = new Markup();
    for (String part : name.split("(?<=[./])", -1)) {
      parts.add(parts.length() == 0 ? "{}" : "<wbr>{}", part);
    }
    return parts;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      // Browsers hash a script after turning CRLF into LF.
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String sha256(String text) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}

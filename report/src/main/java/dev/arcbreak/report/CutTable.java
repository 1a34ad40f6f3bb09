package dev.arcbreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.ShortestCycles;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;

/** The table of the cut: its frame in HTML, and the JSON that report.js fills it from. */
final class CutTable {
  private static final int MOST_ROWS = 50_000;
  private static final int CYCLE_SHOWN = 60;

  /** Arcs to look at while tracing cycles: about a second's worth. */
  private static final long TRACING_WORK = 150_000_000;

  private final Answer answer;
  private final ShortestCycles paths;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private final BitSet named = new BitSet();
  private int rows;
  private int untraced;

  CutTable(Answer answer, int bytes) throws IOException {
    this.answer = answer;
    paths = pathsOf(answer);
    int[] arcs = heaviestFirst();
    int fitting;
    try (JsonGenerator json = Evidence.generator(data)) {
      json.writeStartArray();
      json.flush();
      for (fitting = data.size(); rows < arcs.length; rows++) {
        boolean trace =
            untraced == 0 && paths.work() < TRACING_WORK && !answer.stop().getAsBoolean();
        writeRow(json, arcs[rows], trace, (bytes - data.size()) / (arcs.length - rows));
        json.flush();
        if (data.size() > bytes) {
          break;
        }
        fitting = data.size();
        untraced += trace ? 0 : 1;
      }
    }
    byte[] written = data.toByteArray();
    data.reset();
    data.write(written, 0, fitting);
    data.write(']');
  }

  /** A cycle may lead through precedences as well as arcs. */
  private static ShortestCycles pathsOf(Answer answer) {
    Digraph graph = answer.graph();
    boolean plain = graph.precedenceCount() == 0;
    Arcs arcs =
        plain ? answer.arcs() : Answer.ends(graph, graph.arcCount() + graph.precedenceCount());
    return new ShortestCycles(arcs, answer.rank());
  }

  private int[] heaviestFirst() {
    Digraph graph = answer.graph();
    if (!graph.isWeighted()) {
      return Arrays.copyOf(answer.cut(), Math.min(answer.cut().length, MOST_ROWS));
    }
    return Arrays.stream(answer.cut())
        .boxed()
        .sorted(Comparator.comparingLong(arc -> -graph.scaledWeight(arc)))
        .limit(MOST_ROWS)
        .mapToInt(arc -> arc)
        .toArray();
  }

  /** The layout is that of the type Row in report.js. */
  private void writeRow(JsonGenerator json, int arc, boolean trace, int fairBytes)
      throws IOException {
    Digraph graph = answer.graph();
    int[] cycle = trace ? paths.through(arc) : new int[0];
    json.writeStartArray();
    json.writeStartArray();
    writeVertex(json, graph.from(arc));
    writeVertex(json, graph.to(arc));
    for (int step = 1; step < Math.min(cycle.length, CYCLE_SHOWN); step++) {
      writeVertex(json, graph.to(cycle[step]));
    }
    json.writeEndArray();
    json.writeNumber(trace ? cycle.length : -1);
    json.writeString(graph.isWeighted() ? Text.number(graph.weight(arc)) : "");
    Evidence.write(json, answer.wording(), arc, fairBytes);
    json.writeEndArray();
  }

  /** A vertex is its id, with its name at its first mention. */
  private void writeVertex(JsonGenerator json, int vertex) throws IOException {
    if (named.get(vertex)) {
      json.writeNumber(vertex);
      return;
    }
    named.set(vertex);
    json.writeStartArray();
    json.writeNumber(vertex);
    json.writeString(Text.visible(answer.wording().name(vertex)));
    json.writeEndArray();
  }

  String data() {
    return data.toString(UTF_8);
  }

  int dataBytes() {
    return data.size();
  }

  int untraced() {
    return untraced;
  }

  Markup section() {
    Wording.Noun noun = answer.wording().arc;
    int total = answer.cut().length;
    if (total == 0) {
      return new Markup();
    }
    boolean weighted = answer.graph().isWeighted();
    Markup note = new Markup().add("Choose a row to see the cycle that it breaks.");
    if (rows < total) {
      note.add(
          " Left out: {}; the table has the {} {}, and <code>--json</code> lists all.",
          noun.count(total - rows),
          weighted ? "heaviest" : "first",
          Text.number(rows));
    }
    if (untraced > 0) {
      note.add(" The cycles of the last {} rows were not traced.", Text.number(untraced));
    }
    return new Markup()
        .add(
            """
            <section id="cut" data-evidence="{}" data-prefix="{}">
            <h2>The cut</h2><p class="note">{}</p>
            <noscript><p>This table needs JavaScript.</p></noscript>
            <div class="search"><label for="search">Search</label>
            <input id="search" type="search" autocomplete="off" placeholder="Any part of a name">
            <span id="count" role="status"></span></div>
            <table><thead><tr><th scope="col">From</th><th scope="col">To</th>{}</tr></thead>
            <tbody id="rows"></tbody></table>
            <button id="more" type="button" hidden>Show more</button></section>
            """,
            answer.wording().evidenceHeading,
            answer.prefix(),
            note,
            weighted
                ? new Markup()
                    .add("<th scope=\"col\" class=\"figure\">{}</th>", answer.wording().weight)
                : new Markup());
  }
}

package dev.arcbreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.ShortestCycles;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.text.Figures;
import java.util.BitSet;
import java.util.StringJoiner;

/** The table of the cut: its frame in HTML, and the JSON that report.js fills it from. */
final class CutTable {
  private static final int MOST_ROWS = 50_000;
  private static final int CYCLE_SHOWN = 60;

  /** Arcs to look at while tracing cycles: about a second's worth. */
  private static final long TRACING_WORK = 150_000_000;

  private final Answer answer;
  private final ShortestCycles paths;
  private final BitSet named = new BitSet();
  private int rows;

  final StringJoiner data = new StringJoiner(",", "[", "]");
  int bytesLeft;
  int untraced;

  CutTable(Answer answer, int bytes) {
    this.answer = answer;
    Digraph graph = answer.graph();
    // A cycle may lead through precedences as well as arcs.
    int links = graph.arcCount() + graph.precedenceCount();
    paths =
        new ShortestCycles(
            links == graph.arcCount() ? answer.arcs() : Answer.ends(graph, links), answer.rank());
    int[] arcs =
        graph.isWeighted()
            ? Orders.sortedBy(answer.cut(), arc -> -graph.scaledWeight(arc))
            : answer.cut();
    int wanted = Math.min(arcs.length, MOST_ROWS);
    for (bytesLeft = bytes; rows < wanted; rows++) {
      boolean trace = untraced == 0 && paths.work() < TRACING_WORK && !answer.stop().getAsBoolean();
      String row = row(arcs[rows], trace, bytesLeft / (wanted - rows));
      int size = row.getBytes(UTF_8).length + 1;
      if (size > bytesLeft) {
        break;
      }
      data.add(row);
      bytesLeft -= size;
      untraced += trace ? 0 : 1;
    }
  }

  /** The layout is that of the type Row in report.js. */
  private String row(int arc, boolean trace, int fairBytes) {
    Digraph graph = answer.graph();
    int[] cycle = trace ? paths.through(arc) : new int[0];
    StringJoiner vertices = new StringJoiner(",", "[[", "],");
    vertices.add(vertex(graph.from(arc))).add(vertex(graph.to(arc)));
    for (int step = 1; step < Math.min(cycle.length, CYCLE_SHOWN); step++) {
      vertices.add(vertex(graph.to(cycle[step])));
    }
    String weight = graph.isWeighted() ? Figures.number(graph.weight(arc)) : "";
    String evidence = Evidence.of(answer.wording(), arc, fairBytes);
    return vertices.toString()
        + (trace ? cycle.length : -1)
        + ",\""
        + weight
        + "\","
        + evidence
        + "]";
  }

  /** A vertex is its id, with its name at its first mention. */
  private String vertex(int id) {
    boolean first = !named.get(id);
    named.set(id);
    return first ? "[" + id + "," + Evidence.quote(answer.wording().name(id)) + "]" : "" + id;
  }

  Markup section() {
    Wording.Noun noun = answer.wording().arc;
    int total = answer.cut().length;
    if (total == 0) {
      return new Markup();
    }
    boolean weighted = answer.graph().isWeighted();
    Markup note = Markup.of("Choose a row to see the cycle that it breaks.");
    if (rows < total) {
      note.add(
          " Left out: {}; the table has the {} {}, and <code>--json</code> lists all.",
          noun.count(total - rows),
          weighted ? "heaviest" : "first",
          Figures.number(rows));
    }
    if (untraced > 0) {
      note.add(" The cycles of the last {} rows were not traced.", Figures.number(untraced));
    }
    return Markup.of(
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
            ? Markup.of("<th scope=\"col\" class=\"figure\">{}</th>", answer.wording().weight)
            : new Markup());
  }
}

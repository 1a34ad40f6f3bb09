package dev.arcbreak.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.report.Tangle.Link;
import dev.arcbreak.report.Tangle.Node;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A tangle as a labelled matrix in the solution's order. It fits any width: rows keep their height,
 * and columns lose their headings and figures when they get too narrow for them.
 */
final class TangleMatrix {
  private static final int LONGEST_FIGURE = 3;
  private static final int LONGEST_LABEL = 44;

  private TangleMatrix() {}

  static Markup of(Tangle tangle, Wording wording) {
    int count = tangle.nodes().size();
    Function<Node, String> label =
        node -> Text.shorten(node.name().substring(tangle.prefix().length()), LONGEST_LABEL);
    List<String> labels = tangle.nodes().stream().map(label).toList();
    Markup[] cells = new Markup[count];
    Arrays.setAll(cells, row -> new Markup());
    for (Link link : tangle.links()) {
      cells[link.from()].add(
          "<button {} style=\"--at:{}\" title=\"{}\">{}</button>",
          tangle.attributes(link, ""),
          link.to(),
          tangle.title(link, label),
          figure(link.weight()));
    }
    Markup columns = new Markup();
    Markup rows = new Markup();
    for (int row = 0; row < count; row++) {
      Node node = tangle.nodes().get(row);
      columns.add("<span>{}</span>", labels.get(row));
      rows.add(
          """
          <div class="line"><span data-vertex="{}" title="{}">{}</span>\
          <div class="cells" style="--at:{}">{}</div></div>
          """,
          node.vertex(),
          node.name(),
          Markup.wrappable(labels.get(row)),
          row,
          cells[row]);
    }
    int widest = labels.stream().mapToInt(Text::columns).max().orElse(0);
    return Markup.of(
        """
            <div class="table" style="--count:{};--label:{}"><p class="note">Each {} is a cell in the \
            row of its start and the column of its end. Columns are in the order of the rows, so the \
            solid cells below the diagonal are the cut. Choose a cell to see what it stands for.</p>
            <div class="line" aria-hidden="true"><span></span><div class="columns">{}</div></div>
            {}</div>
            """,
        count,
        widest,
        wording.arc.singular(),
        columns,
        rows);
  }

  /** A short weight, or its thousands where they fit; the cell's title has the exact figure. */
  private static String figure(BigDecimal weight) {
    String exact = Figures.number(weight.stripTrailingZeros());
    long thousands = Math.round(weight.doubleValue() / 1000);
    return exact.length() <= LONGEST_FIGURE
        ? exact
        : thousands >= 1 && thousands < 100 ? thousands + "k" : "";
  }

  /** The evidence of the uncut arcs in these matrices, as a list of the type Cell of report.js. */
  static String evidence(List<Tangle> tangles, Answer answer, int bytes) {
    Digraph graph = answer.graph();
    int[] arcs =
        answer.wording().evidenceHeading.isEmpty() ? new int[0] : uncutArcs(tangles, answer);
    StringJoiner cells = new StringJoiner(",", "[", "]");
    int left = bytes;
    for (int i = 0; i < arcs.length && !answer.stop().getAsBoolean(); i++) {
      String evidence = Evidence.of(answer.wording(), arcs[i], left / (arcs.length - i));
      String cell = "[\"" + graph.from(arcs[i]) + " " + graph.to(arcs[i]) + "\"," + evidence + "]";
      left -= cell.getBytes(UTF_8).length + 1;
      if (left < 0) {
        break;
      }
      cells.add(cell);
    }
    return cells.toString();
  }

  /** Lightest first, so that the room which they leave goes to the heavy ones. */
  private static int[] uncutArcs(List<Tangle> tangles, Answer answer) {
    Digraph graph = answer.graph();
    int[] matrixOf = new int[graph.vertexCount()];
    for (int i = 0; i < tangles.size(); i++) {
      for (Node node : tangles.get(i).nodes()) {
        matrixOf[node.vertex()] = i + 1;
      }
    }
    int[] uncut =
        IntStream.range(0, graph.arcCount())
            .filter(
                a ->
                    matrixOf[graph.from(a)] > 0 && matrixOf[graph.from(a)] == matrixOf[graph.to(a)])
            .filter(a -> answer.rank()[graph.from(a)] < answer.rank()[graph.to(a)])
            .toArray();
    return Orders.sortedBy(uncut, graph::scaledWeight);
  }
}

package dev.arcbreak.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * What every section of the page is drawn from.
 *
 * @param prefix what all names begin with, and the page says only once
 * @param stop tells when to leave out the details that take time
 */
record Answer(
    Digraph graph,
    Solution solution,
    Wording wording,
    Arcs arcs,
    Adjacency out,
    int[] order,
    int[] rank,
    int[] cut,
    String prefix,
    BooleanSupplier stop) {

  static Answer of(Digraph graph, Solution solution, Wording wording, BooleanSupplier stop) {
    Arcs arcs = ends(graph, graph.arcCount());
    int[] order = solution.order();
    Adjacency out = Adjacency.outOf(arcs);
    return new Answer(
        graph,
        solution,
        wording,
        arcs,
        out,
        order,
        Orders.ranksOf(order),
        solution.cut(),
        Text.sharedPrefix(order.length, wording::name),
        stop);
  }

  /** The first arcs, and past their number the precedences. */
  static Arcs ends(Digraph graph, int count) {
    int[] from = IntStream.range(0, count).map(graph::from).toArray();
    int[] to = IntStream.range(0, count).map(graph::to).toArray();
    return new Arcs(graph.vertexCount(), from, to, null);
  }

  /** A name without the prefix. */
  String label(int vertex) {
    return wording.name(vertex).substring(prefix.length());
  }

  /** A line of the caller's, without the prefix. */
  Markup line(String text) {
    return Markup.wrappable(Evidence.shown(text.replace(prefix, "")));
  }

  /** The first of these lines as the items of a list, and how many more there are. */
  Markup items(List<String> lines, int most) {
    Markup items = new Markup();
    lines.stream().limit(most).forEach(text -> items.add("<li>{}</li>", line(text)));
    return items.add("{}", leftOut("li", lines.size() - most));
  }

  static Markup leftOut(String tag, int count) {
    return count > 0
        ? Markup.of("<{}>and {} more, left out</{}>", tag, Figures.number(count), tag)
        : new Markup();
  }

  /** The answer and its bound, as plain text. */
  String sentence() {
    if (wording.summary != null) {
      return wording.summary;
    }
    String all = wording.arc.count(graph.arcCount());
    if (cut.length == 0) {
      return "There is no cycle among " + all + ", so nothing needs cutting.";
    }
    String weight =
        graph.isWeighted()
            ? ", weighing "
                + Figures.number(solution.weight())
                + " of "
                + Figures.number(graph.totalWeight())
                + ","
            : "";
    String action = "Cut " + Figures.number(cut.length) + " of " + all + weight;
    String bound;
    if (solution.isOptimal()) {
      bound = graph.isWeighted() ? "No lighter cut exists." : "No smaller cut exists.";
    } else {
      String less = graph.isWeighted() ? "No cut weighs less" : "No answer cuts fewer";
      bound = less + " than " + Figures.number(solution.lowerBound()) + ".";
    }
    return action + " to end every cycle. " + bound;
  }

  /** How much of the cut a better answer might still save. */
  String gap() {
    if (solution.isOptimal()) {
      return "none: proved optimal";
    }
    BigDecimal saving = solution.weight().subtract(solution.lowerBound()).movePointRight(2);
    return "at most " + saving.divide(solution.weight(), 1, RoundingMode.UP) + "%";
  }
}

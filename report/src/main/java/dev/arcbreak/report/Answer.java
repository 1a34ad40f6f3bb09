package dev.arcbreak.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.report.html.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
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
            ? ", weighing " + Text.number(solution.weight()) + " of " + totalWeight() + ","
            : "";
    String action = "Cut " + Text.number(cut.length) + " of " + all + weight;
    String bound;
    if (solution.isOptimal()) {
      bound = graph.isWeighted() ? "No lighter cut exists." : "No smaller cut exists.";
    } else {
      String less = graph.isWeighted() ? "No cut weighs less" : "No answer cuts fewer";
      bound = less + " than " + Text.number(solution.lowerBound()) + ".";
    }
    return action + " to end every cycle. " + bound;
  }

  private String totalWeight() {
    return Text.number(graph.totalWeight());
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

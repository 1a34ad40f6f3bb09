package dev.arcbreak.report;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A small strong component, ready to draw. Its nodes are numbered from 0 in the solution's order.
 *
 * @param prefix what all names begin with, and the labels leave out
 */
record Tangle(List<Node> nodes, List<Link> links, String prefix) {
  private static final int LONGEST_LABEL = 30;
  private static final double COLUMN_WIDTH = 7.9;

  record Node(int vertex, String name, String label) {
    double width() {
      return Math.max(32, Text.columns(label) * COLUMN_WIDTH + 16);
    }
  }

  /** All arcs from one node to another. */
  record Link(int from, int to, BigDecimal weight) {
    boolean isCut() {
      return from >= to;
    }

    boolean isLoop() {
      return from == to;
    }

    int upper() {
      return Math.min(from, to);
    }

    int lower() {
      return Math.max(from, to);
    }
  }

  /** What the styles and the script know a link by, in a drawing or a matrix. */
  Markup attributes(Link link, String kind) {
    String ends = nodes.get(link.from()).vertex() + " " + nodes.get(link.to()).vertex();
    return Markup.of("class=\"{}{}\" data-arc=\"{}\"", kind, link.isCut() ? "cut" : "uncut", ends);
  }

  String title(Link link, Function<Node, String> label) {
    String ends = label.apply(nodes.get(link.from())) + " → " + label.apply(nodes.get(link.to()));
    return ends + " (" + Text.shorten(Figures.number(link.weight().stripTrailingZeros()), 30) + ")";
  }

  /** The tangle on the given vertices, which are in the solution's order. */
  static Tangle of(Answer answer, int[] vertices) {
    List<String> names = Arrays.stream(vertices).mapToObj(answer.wording()::name).toList();
    int[] ranks = Arrays.stream(vertices).map(vertex -> answer.rank()[vertex]).toArray();
    String prefix = Text.sharedPrefix(names.size(), names::get);
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    Adjacency out = answer.out();
    for (int node = 0; node < vertices.length; node++) {
      String name = names.get(node);
      String label = Text.shorten(name.substring(prefix.length()), LONGEST_LABEL);
      nodes.add(new Node(vertices[node], name, label));
      Map<Integer, BigDecimal> weights = new TreeMap<>();
      for (int slot = out.start()[vertices[node]]; slot < out.start()[vertices[node] + 1]; slot++) {
        int to = Arrays.binarySearch(ranks, answer.rank()[out.neighbour()[slot]]);
        if (to >= 0) {
          weights.merge(to, answer.graph().weight(out.arc()[slot]), BigDecimal::add);
        }
      }
      for (Map.Entry<Integer, BigDecimal> entry : weights.entrySet()) {
        links.add(new Link(node, entry.getKey(), entry.getValue()));
      }
    }
    return new Tangle(nodes, links, prefix);
  }
}

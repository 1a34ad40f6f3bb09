package dev.arcbreak.report;

import dev.arcbreak.report.Layers.Spot;
import dev.arcbreak.report.Tangle.Link;
import dev.arcbreak.report.Tangle.Node;
import dev.arcbreak.report.html.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sparse tangle as SVG, in {@link Layers} with curves between them. Cut arcs lie on top, and
 * differ in dash and width as well as colour.
 */
final class Drawing {
  static final double LOOP_WIDTH = 30;
  private static final double STEP = 64;
  private static final double MARGIN = 10;

  /** Half the height of a node. */
  private static final double HALF = 13;

  private final Tangle tangle;
  private final Layers layers;
  final double width;

  Drawing(Tangle tangle) {
    this.tangle = tangle;
    layers = new Layers(tangle);
    List<Spot> spots = layers.rows.stream().flatMap(List::stream).toList();
    double left = spots.stream().mapToDouble(s -> s.x - s.width / 2).min().orElseThrow();
    spots.forEach(spot -> spot.x += MARGIN - left);
    width = spots.stream().mapToDouble(s -> s.x + s.width / 2).max().orElseThrow() + MARGIN;
  }

  /** The key to all drawings, and the arrowheads that they share. */
  static Markup legend() {
    Markup heads = new Markup();
    for (String kind : new String[] {"uncut", "cut", "lit"}) {
      heads.add(
          """
          <marker id="head-{}" viewBox="0 0 10 10" refX="8" refY="5" markerWidth="10" \
          markerHeight="10" markerUnits="userSpaceOnUse" orient="auto">\
          <path d="M0 1L10 5L0 9z"/></marker>
          """,
          kind);
    }
    return Markup.of(
        """
            <p class="legend"><span><svg width="44" height="12" aria-hidden="true"><defs>{}</defs>
            <path class="arc uncut" d="M0 6H40"/></svg> stays, and points down</span>
            <span><svg width="44" height="12" aria-hidden="true">
            <path class="arc cut" d="M0 6H40"/></svg> cut, and points up</span></p>
            """,
        heads);
  }

  Markup toSvg(String description) {
    Markup uncut = new Markup();
    Markup cut = new Markup();
    for (int index = 0; index < tangle.links().size(); index++) {
      Link link = tangle.links().get(index);
      (link.isCut() ? cut : uncut)
          .add(
              "<path {} d=\"{}\"><title>{}</title></path>\n",
              tangle.attributes(link, "arc "),
              link.isLoop() ? loop(link.from()) : curve(index),
              tangle.title(link, Node::label));
    }
    double height = y(layers.rows.size() - 1) + HALF + MARGIN;
    Markup svg = Markup.of("<svg viewBox=\"0 0 {} {}\" width=\"{}\"", width, height, width);
    svg.add(" role=\"img\" aria-label=\"{}\">\n{}{}", description, uncut, cut);
    for (int index = 0; index < layers.nodes.size(); index++) {
      Node node = tangle.nodes().get(index);
      double x = layers.nodes.get(index).x;
      double y = y(layers.nodes.get(index).layer);
      svg.add("<g class=\"node\" data-vertex=\"{}\"><title>{}</title>", node.vertex(), node.name());
      svg.add(
          "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" rx=\"5\"/>",
          x - node.width() / 2,
          y - HALF,
          node.width(),
          2 * HALF);
      svg.add("<text x=\"{}\" y=\"{}\">{}</text></g>\n", x, y + 4.5, node.label());
    }
    return svg.add("</svg>\n");
  }

  /** A self-loop starts from the middle of its node's right side. */
  private Markup loop(int node) {
    Spot spot = layers.nodes.get(node);
    double right = spot.x + tangle.nodes().get(node).width() / 2;
    return Markup.of("M{} {}c34 16 34-28 2-12", right, y(spot.layer) + 6);
  }

  private Markup curve(int index) {
    List<Spot> route = layers.routes.get(index);
    List<Double> xs = new ArrayList<>(route.stream().map(spot -> spot.x).toList());
    xs.set(0, port(index, true));
    xs.set(xs.size() - 1, port(index, false));
    boolean up = tangle.links().get(index).isCut();
    if (up) {
      Collections.reverse(xs);
    }
    double sign = up ? -1 : 1;
    double y = y(route.get(up ? route.size() - 1 : 0).layer) + sign * HALF;
    Markup path = Markup.of("M{} {}", xs.get(0), y);
    for (int i = 1; i < xs.size(); i++) {
      // The last stretch is straight, so that the arrowhead lies along the curve.
      boolean last = i == xs.size() - 1;
      double end = y + sign * (STEP - 2 * HALF - (last ? 9 : 0));
      double middle = (y + end) / 2;
      y = end + sign * (last ? 7 : 2 * HALF);
      path.add(
          "C{} {} {} {} {} {}V{}", xs.get(i - 1), middle, xs.get(i), middle, xs.get(i), end, y);
    }
    return path;
  }

  /** Where a link meets its upper or lower node: links share the side in the order they go. */
  private double port(int index, boolean top) {
    int node = end(index, top);
    List<Integer> sharing =
        IntStream.range(0, tangle.links().size())
            .filter(other -> !tangle.links().get(other).isLoop() && end(other, top) == node)
            .boxed()
            .sorted(Comparator.comparingDouble(other -> heading(other, top)))
            .toList();
    double spacing = Math.min(18, (tangle.nodes().get(node).width() - 4) / sharing.size());
    return layers.nodes.get(node).x
        + (sharing.indexOf(index) - (sharing.size() - 1) / 2.0) * spacing;
  }

  private int end(int index, boolean top) {
    Link link = tangle.links().get(index);
    return top ? link.upper() : link.lower();
  }

  private double heading(int index, boolean top) {
    List<Spot> route = layers.routes.get(index);
    return route.get(top ? 1 : route.size() - 2).x;
  }

  private static double y(int layer) {
    return MARGIN + HALF + layer * STEP;
  }
}

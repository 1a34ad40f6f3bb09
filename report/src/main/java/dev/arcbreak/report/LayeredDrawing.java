package dev.arcbreak.report;

import dev.arcbreak.report.Layers.Spot;
import dev.arcbreak.report.Tangle.Link;
import dev.arcbreak.report.html.Markup;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a sparse tangle in {@link Layers}, with curves between them. */
final class LayeredDrawing {
  private static final double STEP = 64;
  private static final double MARGIN = 10;
  private static final double HALF = Canvas.NODE_HEIGHT / 2;

  private final Tangle tangle;
  private final Layers layers;

  private LayeredDrawing(Tangle tangle) {
    this.tangle = tangle;
    layers = new Layers(tangle);
  }

  static Canvas of(Tangle tangle) {
    return new LayeredDrawing(tangle).draw();
  }

  private Canvas draw() {
    List<Spot> spots = layers.rows.stream().flatMap(List::stream).toList();
    double left = spots.stream().mapToDouble(s -> s.x - s.width / 2).min().orElseThrow();
    spots.forEach(spot -> spot.x += MARGIN - left);
    double right = spots.stream().mapToDouble(s -> s.x + s.width / 2).max().orElseThrow();
    Canvas canvas = new Canvas(tangle, right + MARGIN, y(layers.rows.size() - 1) + HALF + MARGIN);
    for (int node = 0; node < layers.nodes.size(); node++) {
      Spot spot = layers.nodes.get(node);
      canvas.node(node, spot.x, y(spot.layer), tangle.nodes().get(node).width());
    }
    for (int index = 0; index < tangle.links().size(); index++) {
      Link link = tangle.links().get(index);
      if (link.isLoop()) {
        Spot spot = layers.nodes.get(link.from());
        canvas.loop(link, spot.x + tangle.nodes().get(link.from()).width() / 2, y(spot.layer));
      } else {
        canvas.link(link, curve(index));
      }
    }
    return canvas;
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
    Markup path = new Markup().add("M{} {}", xs.get(0), y);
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

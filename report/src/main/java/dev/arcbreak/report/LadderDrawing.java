package dev.arcbreak.report;

import dev.arcbreak.report.Tangle.Link;
import dev.arcbreak.report.Tangle.Node;
import dev.arcbreak.report.html.Markup;

/** Draws a dense tangle with one node a layer: uncut arcs on the left, cut ones on the right. */
final class LadderDrawing {
  private static final double STEP = 36;
  private static final double MARGIN = 8;

  private LadderDrawing() {}

  static Canvas of(Tangle tangle) {
    int count = tangle.nodes().size();
    double boxWidth = tangle.nodes().stream().mapToDouble(Node::width).max().orElseThrow();
    double left = MARGIN + widestBow(tangle, false);
    double right = left + boxWidth;
    Canvas canvas = new Canvas(tangle, right + widestBow(tangle, true) + MARGIN, count * STEP);
    for (int node = 0; node < count; node++) {
      canvas.node(node, left + boxWidth / 2, y(node), boxWidth);
    }
    for (Link link : tangle.links()) {
      if (link.isLoop()) {
        canvas.loop(link, right, y(link.from()));
        continue;
      }
      // Arcs leave from the half of a node that is nearer their target, and so miss arrivals.
      double down = link.isCut() ? -1 : 1;
      double x = link.isCut() ? right : left;
      double start = y(link.from()) + 6 * down;
      double end = y(link.to()) - 6 * down;
      // A cubic curve reaches three quarters of the way to its control points.
      double pull = x - down * bow(link, count) * 4 / 3;
      canvas.link(
          link,
          new Markup()
              .add(
                  "M{} {}C{} {} {} {} {} {}", x, start, pull, start, pull, end, x - 2 * down, end));
    }
    return canvas;
  }

  private static double y(int node) {
    return (node + 0.5) * STEP;
  }

  private static double bow(Link link, int count) {
    double perLayer = Math.min(14, Math.max(4.5, 170.0 / count));
    return link.isLoop() ? Canvas.LOOP_WIDTH : 10 + perLayer * (link.lower() - link.upper());
  }

  private static double widestBow(Tangle tangle, boolean cut) {
    return tangle.links().stream()
        .filter(link -> link.isCut() == cut)
        .mapToDouble(link -> bow(link, tangle.nodes().size()))
        .max()
        .orElse(0);
  }
}

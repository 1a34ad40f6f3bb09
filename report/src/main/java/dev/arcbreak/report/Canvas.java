package dev.arcbreak.report;

import dev.arcbreak.report.Tangle.Link;
import dev.arcbreak.report.Tangle.Node;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;

/** The SVG of one tangle. Cut arcs lie on top, and differ in dash and width as well as colour. */
final class Canvas {
  static final double NODE_HEIGHT = 26;
  static final double LOOP_WIDTH = 30;

  private final Tangle tangle;
  private final double width;
  private final double height;
  private final Markup uncut = new Markup();
  private final Markup cut = new Markup();
  private final Markup nodes = new Markup();

  Canvas(Tangle tangle, double width, double height) {
    this.tangle = tangle;
    this.width = width;
    this.height = height;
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
    return new Markup()
        .add(
            """
            <p class="legend"><span><svg width="44" height="12" aria-hidden="true"><defs>{}</defs>
            <path class="arc uncut" d="M0 6H40"/></svg> stays, and points down</span>
            <span><svg width="44" height="12" aria-hidden="true">
            <path class="arc cut" d="M0 6H40"/></svg> cut, and points up</span></p>
            """,
            heads);
  }

  double width() {
    return width;
  }

  /** Draws a node around its centre. */
  void node(int index, double x, double y, double boxWidth) {
    Node node = tangle.nodes().get(index);
    nodes.add(
        """
        <g class="node" data-vertex="{}"><title>{}</title>\
        <rect x="{}" y="{}" width="{}" height="{}" rx="5"/><text x="{}" y="{}">{}</text></g>
        """,
        node.vertex(),
        node.name(),
        x - boxWidth / 2,
        y - NODE_HEIGHT / 2,
        boxWidth,
        NODE_HEIGHT,
        x,
        y + 4.5,
        node.label());
  }

  /** Draws a self-loop from the middle of a node's right side. */
  void loop(Link link, double x, double y) {
    link(link, new Markup().add("M{} {}c34 16 34-28 2-12", x, y + 6));
  }

  void link(Link link, Markup path) {
    Node from = tangle.nodes().get(link.from());
    Node to = tangle.nodes().get(link.to());
    (link.isCut() ? cut : uncut)
        .add(
            """
            <path class="arc {}" data-arc="{} {}" d="{}"><title>{} → {} ({})</title></path>
            """,
            link.isCut() ? "cut" : "uncut",
            from.vertex(),
            to.vertex(),
            path,
            from.label(),
            to.label(),
            Text.shorten(Text.number(link.weight()), 30));
  }

  Markup toSvg(String description) {
    return new Markup()
        .add(
            """
            <svg viewBox="0 0 {} {}" width="{}" role="img" aria-label="{}">
            {}{}{}</svg>
            """,
            width,
            height,
            width,
            description,
            uncut,
            cut,
            nodes);
  }
}

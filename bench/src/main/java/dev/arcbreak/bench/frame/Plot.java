package dev.arcbreak.bench.frame;

import static dev.arcbreak.bench.frame.Table.format;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A small SVG line plot. It paints its own light or dark background, and series differ in marker as
 * well as colour.
 */
public final class Plot {
  private static final int LEFT = 76;
  private static final int RIGHT = 520;
  private static final int TOP = 44;
  private static final int BOTTOM = 310;
  private static final List<String> COLOURS =
      List.of("#2b83d6", "#d95f02", "#1b9e77", "#c05aa0", "#a68600", "#808890");
  private static final List<String> MARKERS =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-4-4h8v8h-8z",
          "m0-5l5 9h-10z",
          "m0-5l5 5l-5 5l-5-5z",
          "m0 5l5-9h-10z",
          "m-5-2h3v-3h4v3h3v4h-3v3h-4v-3h-3z");
  private static final String HEAD =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="720" height="360" viewBox="0 0 720 360"
       font-family="system-ui, sans-serif" font-size="13" role="img">
      <style>
      rect { fill: #fff } text { fill: #1f2328 } line { stroke: #d8dee4 }
      @media (prefers-color-scheme: dark) {
        rect { fill: #0d1117 } text { fill: #e6edf3 } line { stroke: #30363d }
      }
      </style>
      """;

  private record Point(double x, double y) {}

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();
  private boolean logX;

  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  public Plot logX() {
    logX = true;
    return this;
  }

  /** Adds a point to the named series, which its first point starts. */
  public Plot add(String name, double x, double y) {
    series.computeIfAbsent(name, key -> new ArrayList<>()).add(new Point(x, y));
    return this;
  }

  /** Draws the picture of this name in the manual. */
  public void write(String name) throws IOException {
    Files.writeString(Project.file("docs/img/" + name + ".svg"), toSvg());
  }

  String toSvg() {
    Axis across = axis(Point::x, logX);
    Axis up = axis(Point::y, false);
    StringBuilder svg = new StringBuilder(HEAD);
    svg.append("<title>").append(escape(title)).append("</title>\n");
    svg.append("<rect width=\"720\" height=\"360\"/>\n");
    svg.append(text(LEFT, 24, "font-weight=\"600\" font-size=\"15\"", title));
    svg.append(text((LEFT + RIGHT) / 2.0, 350, "text-anchor=\"middle\"", xLabel));
    String sideways = "text-anchor=\"middle\" transform=\"rotate(-90)\"";
    svg.append(text(-(TOP + BOTTOM) / 2.0, 16, sideways, yLabel));
    for (double tick : across.ticks()) {
      svg.append(line(x(across, tick), TOP, x(across, tick), BOTTOM));
      svg.append(text(x(across, tick), BOTTOM + 18, "text-anchor=\"middle\"", Axis.label(tick)));
    }
    for (double tick : up.ticks()) {
      svg.append(line(LEFT, y(up, tick), RIGHT, y(up, tick)));
      svg.append(text(LEFT - 8, y(up, tick) + 4, "text-anchor=\"end\"", Axis.label(tick)));
    }
    int index = 0;
    for (Map.Entry<String, List<Point>> entry : series.entrySet()) {
      String marker = MARKERS.get((index + index / COLOURS.size()) % MARKERS.size());
      String colour = COLOURS.get(index % COLOURS.size());
      List<String> places =
          entry.getValue().stream()
              .sorted(Comparator.comparingDouble(Point::x))
              .map(point -> format("%.1f %.1f", x(across, point.x()), y(up, point.y())))
              .toList();
      int legendY = TOP + 8 + 22 * index++;
      String markers = "M" + String.join(marker + "M", places) + marker;
      svg.append(
          format(
              """
              <path d="M%s" fill="none" stroke="%s" stroke-width="2"/>
              <path d="%sM%d %d%s" fill="%s"/>
              """,
              String.join("L", places), colour, markers, RIGHT + 22, legendY, marker, colour));
      svg.append(text(RIGHT + 34, legendY + 4, "", entry.getKey()));
    }
    return svg.append("</svg>\n").toString();
  }

  private Axis axis(ToDoubleFunction<Point> value, boolean logarithmic) {
    return Axis.covering(
        series.values().stream().flatMap(List::stream).mapToDouble(value).summaryStatistics(),
        logarithmic);
  }

  private static double x(Axis axis, double value) {
    return LEFT + (RIGHT - LEFT) * axis.share(value);
  }

  private static double y(Axis axis, double value) {
    return BOTTOM - (BOTTOM - TOP) * axis.share(value);
  }

  private static String line(double x1, double y1, double x2, double y2) {
    return format("<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>\n", x1, y1, x2, y2);
  }

  private static String text(double x, double y, String attributes, String content) {
    return format("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", x, y, attributes, escape(content));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}

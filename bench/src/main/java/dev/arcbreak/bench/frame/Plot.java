package dev.arcbreak.bench.frame;

import static dev.arcbreak.bench.frame.Table.format;

import dev.arcbreak.report.html.Markup;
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
  private static final double LEFT = 76;
  private static final double RIGHT = 520;
  private static final double TOP = 44;
  private static final double BOTTOM = 310;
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
  private static final String FRAME =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="720" height="360" viewBox="0 0 720 360"
       font-family="system-ui, sans-serif" font-size="13" role="img">
      <style>
      rect { fill: #fff } text { fill: #1f2328 } line { stroke: #d8dee4 }
      @media (prefers-color-scheme: dark) {
        rect { fill: #0d1117 } text { fill: #e6edf3 } line { stroke: #30363d }
      }
      </style>
      <title>{}</title>
      <rect width="720" height="360"/>
      <text x="76.0" y="24.0" font-weight="600" font-size="15">{}</text>
      <text x="298.0" y="350.0" text-anchor="middle">{}</text>
      <text x="-177.0" y="16.0" text-anchor="middle" transform="rotate(-90)">{}</text>
      """;
  private static final String TICK =
      """
      <line x1="{}" y1="{}" x2="{}" y2="{}"/>
      <text x="{}" y="{}" text-anchor="{}">{}</text>
      """;
  private static final String SERIES =
      """
      <path d="M{}" fill="none" stroke="{}" stroke-width="2"/>
      <path d="{}M542 {}{}" fill="{}"/>
      <text x="554.0" y="{}" >{}</text>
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
    Markup svg = Markup.of(FRAME, title, title, xLabel, yLabel);
    for (double tick : across.ticks()) {
      double x = x(across, tick);
      svg.add(TICK, x, TOP, x, BOTTOM, x, BOTTOM + 18, "middle", Axis.label(tick));
    }
    for (double tick : up.ticks()) {
      double y = y(up, tick);
      svg.add(TICK, LEFT, y, RIGHT, y, LEFT - 8, y + 4, "end", Axis.label(tick));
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
      int legendY = (int) TOP + 8 + 22 * index++;
      String markers = "M" + String.join(marker + "M", places) + marker;
      String line = String.join("L", places);
      svg.add(
          SERIES, line, colour, markers, legendY, marker, colour, legendY + 4.0, entry.getKey());
    }
    return svg.add("</svg>\n").toString();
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
}

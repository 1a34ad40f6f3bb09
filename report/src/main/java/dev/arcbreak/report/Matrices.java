package dev.arcbreak.report;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The adjacency matrix in the input's order and in the solution's, on one scale of shades. */
final class Matrices {
  private static final int MOST_BINS = 100;
  private static final int MOST_LABELLED = 40;
  private static final int LONGEST_LABEL = 18;
  private static final int SHADES = 6;
  private static final double SIDE = 400;

  private final Answer answer;
  private final int count;
  private final int bins;

  private Matrices(Answer answer) {
    this.answer = answer;
    count = answer.graph().vertexCount();
    bins = Math.min(count, MOST_BINS);
  }

  static boolean areLabelled(Answer answer) {
    return answer.graph().vertexCount() <= MOST_LABELLED;
  }

  static Markup of(Answer answer) {
    return answer.graph().arcCount() == 0 ? new Markup() : new Matrices(answer).section();
  }

  private Markup section() {
    int[] input = Orders.identity(count);
    double[] before = cells(input);
    double[] after = cells(answer.rank());
    DoubleSummaryStatistics range =
        DoubleStream.concat(Arrays.stream(before), Arrays.stream(after))
            .filter(cell -> cell > 0)
            .summaryStatistics();
    Wording wording = answer.wording();
    Markup note = new Markup();
    note.add(
        "Each {} is a mark in the row of its start and the column of its end."
            + " Those below the diagonal point backward.",
        wording.arc.singular());
    if (bins < count) {
      note.add(
          " A row or column holds up to {}.", wording.vertex.count((count + bins - 1L) / bins));
    }
    if (range.getMax() > range.getMin()) {
      note.add(
          " Stronger marks stand for more {}.",
          answer.graph().isWeighted() ? wording.weight : wording.arc.plural());
    }
    return Markup.of(
        """
            <section id="matrices"><h2>Before and after</h2><p class="note">{}</p>
            <div class="figures">{}{}</div></section>
            """,
        note,
        figure("Input order", input, before, range),
        figure("Solved order", answer.order(), after, range));
  }

  /** The weight in each cell; an arc of weight 0 still leaves a mark. */
  private double[] cells(int[] rank) {
    double[] cells = new double[bins * bins];
    for (int arc = 0; arc < answer.arcs().count(); arc++) {
      int cell = bin(rank[answer.arcs().from()[arc]]) * bins + bin(rank[answer.arcs().to()[arc]]);
      cells[cell] += (double) Math.max(1, answer.graph().scaledWeight(arc));
    }
    return cells;
  }

  private int bin(int rank) {
    return (int) ((long) rank * bins / count);
  }

  private Markup figure(
      String heading, int[] order, double[] cells, DoubleSummaryStatistics range) {
    double cell = SIDE / bins;
    Markup labels = new Markup();
    double margin = 1;
    for (int place = 0; place < count && count <= MOST_LABELLED; place++) {
      String name = answer.wording().name(order[place]);
      String label = Text.shorten(answer.label(order[place]), LONGEST_LABEL);
      margin = Math.max(margin, 6.7 * Text.columns(label) + 8);
      labels.add(
          "<text x=\"-5\" y=\"{}\">{}<title>{}</title></text>",
          (place + 0.5) * cell + 4,
          label,
          name);
    }
    String caption = heading + ": " + backward(order);
    return Markup.of(
        """
            <figure class="matrix"><figcaption>{}</figcaption>
            <svg viewBox="{} -1 {} {}" role="img" aria-label="{}">{}
            <svg width="{}" height="{}" viewBox="0 0 {} {}">{}</svg>
            <path class="frame" d="M0 0H{}V{}H0V0L{} {}"/></svg></figure>
            """,
        caption,
        -margin,
        SIDE + margin + 1,
        SIDE + 2,
        caption,
        labels,
        SIDE,
        SIDE,
        bins,
        bins,
        marks(cells, range),
        SIDE,
        SIDE,
        SIDE,
        SIDE);
  }

  private String backward(int[] order) {
    int[] arcs = Orders.cutOf(answer.arcs(), order);
    String text = answer.wording().arc.count(arcs.length) + " backward";
    if (!answer.graph().isWeighted()) {
      return text;
    }
    BigDecimal weight =
        Arrays.stream(arcs)
            .mapToObj(answer.graph()::weight)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return text + ", weighing " + Figures.number(weight.stripTrailingZeros());
  }

  /** One path for each shade and side of the diagonal, which keeps the page quick to open. */
  private Markup marks(double[] cells, DoubleSummaryStatistics range) {
    Markup[] paths = new Markup[2 * SHADES];
    Arrays.setAll(paths, index -> new Markup());
    double spread = Math.log(range.getMax() / range.getMin());
    String square = count <= MOST_LABELLED ? "M{}.05 {}.05h.9v.9h-.9z" : "M{} {}h1v1h-1z";
    for (int index = 0; index < cells.length; index++) {
      if (cells[index] > 0) {
        int row = index / bins;
        int column = index % bins;
        double strength = spread == 0 ? 1 : Math.log(cells[index] / range.getMin()) / spread;
        boolean back = row > column || (row == column && bins == count);
        paths[(back ? SHADES : 0) + (int) Math.round(strength * (SHADES - 1))].add(
            square, column, row);
      }
    }
    Markup marks = new Markup();
    int faintest = bins < count ? 25 : 45;
    for (int index = 0; index < paths.length; index++) {
      if (paths[index].length() > 0) {
        marks.add(
            "<path class=\"{}\" opacity=\"{}%\" d=\"{}\"/>",
            index < SHADES ? "forward" : "backward",
            faintest + (100 - faintest) * (index % SHADES) / (SHADES - 1),
            paths[index]);
      }
    }
    return marks;
  }
}

package dev.arcbreak.report;

import dev.arcbreak.Progress;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.text.Figures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Cut and bound over time, as two staircases. */
final class ProgressPlot {
  private static final double LEFT = 76;
  private static final double RIGHT = 410;
  private static final double TOP = 12;
  private static final double BOTTOM = 190;
  private static final int LEAST_STATES = 3;
  private static final int LEAST_MILLIS = 250;

  private final List<Progress> snapshots;
  private final Progress last;
  private final BigDecimal low;
  private final BigDecimal span;
  private final BigDecimal step;

  private ProgressPlot(List<Progress> snapshots) {
    this.snapshots = snapshots;
    last = snapshots.get(snapshots.size() - 1);
    BigDecimal high =
        snapshots.stream().map(Progress::weight).reduce(last.weight(), BigDecimal::max);
    BigDecimal least =
        snapshots.stream().map(Progress::lowerBound).reduce(last.lowerBound(), BigDecimal::min);
    least = least.compareTo(high) < 0 ? least : BigDecimal.ZERO;
    BigDecimal unit = BigDecimal.ONE.movePointLeft(Math.max(high.scale(), least.scale()));
    step = roundStep(high.subtract(least)).max(unit);
    low = least.divide(step, 0, RoundingMode.FLOOR).multiply(step);
    span = high.divide(step, 0, RoundingMode.CEILING).multiply(step).subtract(low).max(step);
  }

  /** The least of 1, 2 and 5 times a power of ten that covers the range in five steps. */
  private static BigDecimal roundStep(BigDecimal range) {
    BigDecimal fifth = range.multiply(BigDecimal.valueOf(2, 1));
    int exponent = fifth.precision() - fifth.scale() - 1;
    return IntStream.of(1, 2, 5, 10)
        .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
        .filter(step -> step.compareTo(fifth) >= 0)
        .findFirst()
        .orElseThrow();
  }

  static Markup of(List<Progress> snapshots) {
    return showsASearch(snapshots) ? draw(snapshots) : new Markup();
  }

  /** A first answer and then the last, or an instant's work, make no picture. */
  private static boolean showsASearch(List<Progress> snapshots) {
    long states =
        snapshots.stream()
            .map(s -> List.of(s.weight().stripTrailingZeros(), s.lowerBound().stripTrailingZeros()))
            .distinct()
            .count();
    return states >= LEAST_STATES
        && snapshots.get(snapshots.size() - 1).elapsed().toMillis() >= LEAST_MILLIS;
  }

  static Markup draw(List<Progress> snapshots) {
    return new ProgressPlot(snapshots).section();
  }

  private Markup section() {
    String ending =
        "After "
            + seconds(last.elapsed().toNanos())
            + " the cut was "
            + Figures.number(last.weight())
            + " and the bound "
            + Figures.number(last.lowerBound())
            + ".";
    return Markup.of(
        """
            <section id="progress"><h2>The search over time</h2>
            <p class="note">No answer lies below the bound. {}</p>
            <p class="legend"><span><svg width="44" height="12" aria-hidden="true">
            <path class="weight" d="M0 6H40"/></svg> best cut so far</span>
            <span><svg width="44" height="12" aria-hidden="true">
            <path class="bound" d="M0 6H40"/></svg> lower bound</span></p>
            <svg class="plot" viewBox="0 0 440 220" role="img" aria-label="{}">{}{}{}</svg></section>
            """,
        ending,
        ending,
        axes(),
        staircase("weight", 6, Progress::weight),
        staircase("bound", 3, Progress::lowerBound));
  }

  private Markup axes() {
    Markup axes = new Markup();
    for (BigDecimal above = BigDecimal.ZERO; above.compareTo(span) <= 0; above = above.add(step)) {
      BigDecimal value = low.add(above);
      axes.add("<path class=\"grid\" d=\"M{} {}H{}\"/>", LEFT, y(value), RIGHT);
      axes.add(
          "<text x=\"{}\" y=\"{}\" text-anchor=\"end\">{}</text>",
          LEFT - 8,
          y(value) + 4,
          tick(value));
    }
    long end = last.elapsed().toNanos();
    long stride = Math.max(1, roundStep(BigDecimal.valueOf(end)).longValue());
    for (long nanos = 0; nanos <= end; nanos += stride) {
      axes.add(
          "<text x=\"{}\" y=\"{}\" text-anchor=\"middle\">{}</text>",
          x(nanos),
          BOTTOM + 22,
          seconds(nanos));
    }
    return axes;
  }

  private Markup staircase(String kind, int dot, Function<Progress, BigDecimal> value) {
    Progress first = snapshots.get(0);
    Markup path = Markup.of("M{} {}", x(first), y(value.apply(first)));
    double drawnTo = x(first);
    for (Progress snapshot : snapshots) {
      // Steps too narrow to see are merged, which bounds the size of a long run's plot.
      if (x(snapshot) >= drawnTo + 0.5) {
        drawnTo = x(snapshot);
        path.add("H{}V{}", drawnTo, y(value.apply(snapshot)));
      }
    }
    double end = y(value.apply(last));
    return Markup.of(
        "<path class=\"{}\" d=\"{}H{}V{}\"/><circle class=\"{}\" cx=\"{}\" cy=\"{}\" r=\"{}\"/>",
        kind,
        path,
        RIGHT,
        end,
        kind,
        RIGHT,
        end,
        dot);
  }

  private double x(Progress snapshot) {
    return x(snapshot.elapsed().toNanos());
  }

  private double x(long nanos) {
    double share = (nanos + 1.0) / (last.elapsed().toNanos() + 1.0);
    return LEFT + (RIGHT - LEFT) * share;
  }

  private double y(BigDecimal value) {
    double share = value.subtract(low).divide(span, MathContext.DECIMAL32).doubleValue();
    return BOTTOM - (BOTTOM - TOP) * share;
  }

  private static String tick(BigDecimal value) {
    String plain = Figures.number(value.round(new MathContext(7)).stripTrailingZeros());
    return plain.length() <= 10 ? plain : value.round(new MathContext(4)).toString();
  }

  private static String seconds(long nanos) {
    boolean brief = nanos > 0 && nanos < 1_000_000_000;
    BigDecimal time = BigDecimal.valueOf(nanos, brief ? 6 : 9).round(new MathContext(2));
    return Figures.number(time.stripTrailingZeros()) + (brief ? " ms" : " s");
  }
}

package dev.arcbreak.report;

import dev.arcbreak.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;

/** Cut and bound over time, as two staircases. */
final class ProgressPlot {
  private static final double LEFT = 76;
  private static final double RIGHT = 410;
  private static final double TOP = 12;
  private static final double BOTTOM = 190;

  private final List<Progress> snapshots;
  private final Progress last;
  private final BigDecimal low;
  private final BigDecimal span;

  private ProgressPlot(List<Progress> snapshots) {
    this.snapshots = snapshots;
    last = snapshots.get(snapshots.size() - 1);
    BigDecimal high =
        snapshots.stream().map(Progress::weight).reduce(last.weight(), BigDecimal::max);
    BigDecimal least =
        snapshots.stream().map(Progress::lowerBound).reduce(last.lowerBound(), BigDecimal::min);
    low = least.compareTo(high) < 0 ? least : BigDecimal.ZERO;
    span = high.signum() == 0 ? BigDecimal.ONE : high.subtract(low);
  }

  static Markup of(List<Progress> snapshots) {
    return snapshots.isEmpty() ? new Markup() : new ProgressPlot(snapshots).section();
  }

  private Markup section() {
    Markup axes = new Markup();
    for (int half = 0; half <= 2; half++) {
      BigDecimal value = low.add(span.multiply(BigDecimal.valueOf(5L * half, 1)));
      double x = LEFT + (RIGHT - LEFT) * half / 2;
      axes.add(
          """
          <path class="grid" d="M{} {}H{}"/><text x="{}" y="{}" text-anchor="end">{}</text>
          <text x="{}" y="{}" text-anchor="middle">{}</text>
          """,
          LEFT,
          y(value),
          RIGHT,
          LEFT - 8,
          y(value) + 4,
          tick(value),
          x,
          BOTTOM + 22,
          seconds(last.elapsed().toNanos() * half / 2));
    }
    String ending =
        "After "
            + seconds(last.elapsed().toNanos())
            + " the cut was "
            + Text.number(last.weight())
            + " and the bound "
            + Text.number(last.lowerBound())
            + ".";
    return new Markup()
        .add(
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
            axes,
            staircase("weight", 6, Progress::weight),
            staircase("bound", 3, Progress::lowerBound));
  }

  private Markup staircase(String kind, int dot, Function<Progress, BigDecimal> value) {
    Progress first = snapshots.get(0);
    Markup path = new Markup().add("M{} {}", x(first), y(value.apply(first)));
    double drawnTo = x(first);
    for (Progress snapshot : snapshots) {
      // Steps too narrow to see are merged, which bounds the size of a long run's plot.
      if (x(snapshot) >= drawnTo + 0.5) {
        drawnTo = x(snapshot);
        path.add("H{}V{}", drawnTo, y(value.apply(snapshot)));
      }
    }
    double end = y(value.apply(last));
    return new Markup()
        .add(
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
    double share = (snapshot.elapsed().toNanos() + 1.0) / (last.elapsed().toNanos() + 1.0);
    return LEFT + (RIGHT - LEFT) * share;
  }

  private double y(BigDecimal value) {
    double share = value.subtract(low).divide(span, MathContext.DECIMAL32).doubleValue();
    return BOTTOM - (BOTTOM - TOP) * share;
  }

  private static String tick(BigDecimal value) {
    String plain = Text.number(value.round(new MathContext(7)).stripTrailingZeros());
    return plain.length() <= 10 ? plain : value.round(new MathContext(4)).toString();
  }

  private static String seconds(long nanos) {
    boolean brief = nanos > 0 && nanos < 1_000_000_000;
    BigDecimal time = BigDecimal.valueOf(nanos, brief ? 6 : 9).round(new MathContext(2));
    return Text.number(time.stripTrailingZeros()) + (brief ? " ms" : " s");
  }
}

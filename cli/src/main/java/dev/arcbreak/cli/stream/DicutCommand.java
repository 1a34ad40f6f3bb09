package dev.arcbreak.cli.stream;

import static dev.arcbreak.cli.common.Choices.ifGiven;

import dev.arcbreak.cli.common.Choices;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prints a {@link DicutEstimator}'s value, or its cut. */
@Command(
    name = "dicut",
    description =
        "Estimates the greatest share of the arcs that run from one side of a split to the other.",
    footer = {
      "",
      "Examples:",
      "  arcbreak stream dicut follows.txt --cut > senders.txt",
      "  arcbreak stream dicut follows.txt --epsilon 0.01",
      "  arcbreak stream dicut huge.txt.gz --algorithm local-sampled --memory 4m"
    })
final class DicutCommand implements Callable<Integer> {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description =
          "auto (default: the best that fits the limits), local, local-sampled, one-pass, random-order, oblivious, bias, sketch or sample.")
  private String algorithm = DicutEstimator.Method.AUTO.toString();

  @Option(
      names = "--cut",
      description = "Print the source side; for auto, local, oblivious, bias and sample.")
  private boolean cut;

  @Mixin private StreamRun stream = new StreamRun();

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "Reach 1/2 - E of the optimum, or say what that would take.")
  private @Nullable Double epsilon;

  @Option(
      names = {"--colours", "--colors"},
      paramLabel = "K",
      description = "The local rule's colours; auto, local and local-sampled take K + 1 passes.")
  private @Nullable Integer colours;

  @Option(
      names = "--max-degree",
      paramLabel = "D",
      description = "The most arcs at a vertex, for one-pass (default: 3) and random-order (4).")
  private @Nullable Integer maxDegree;

  @Option(
      names = "--samples",
      paramLabel = "S",
      description = "Arcs that local-sampled, random-order, oblivious or sample draws.")
  private @Nullable Integer samples;

  @Option(
      names = "--rate",
      paramLabel = "P",
      description = "one-pass: the share of the vertices that is sampled.")
  private @Nullable Double rate;

  @Option(
      names = "--fan-out",
      paramLabel = "R",
      description = "local-sampled: neighbours followed in each direction (default: 2 or 3).")
  private @Nullable Integer fanOut;

  @Option(names = "--rows", paramLabel = "D", description = "sketch: its rows (default: 401).")
  private @Nullable Integer rows;

  @Override
  public Integer call() throws IOException {
    Dicut dicut = stream.run((source, options) -> estimator().estimate(source, options));
    String value = decimals(dicut.value(), RoundingMode.HALF_UP);
    String found =
        "value "
            + value
            + dicut
                .source()
                .map(names -> " from " + Figures.count(names.size(), "source"))
                .orElse("")
            + beside("standard error", dicut.standardError())
            + beside("upper bound", dicut.upperBound());
    return stream.print(dicut, dicut.source().orElse(List.of(value)).stream(), found);
  }

  private static String beside(String name, OptionalDouble share) {
    return share.isEmpty()
        ? ""
        : ", " + name + " " + decimals(share.getAsDouble(), RoundingMode.UP);
  }

  private static String decimals(double share, RoundingMode mode) {
    return BigDecimal.valueOf(share).setScale(6, mode).stripTrailingZeros().toPlainString();
  }

  private DicutEstimator estimator() {
    DicutEstimator chosen =
        DicutEstimator.of(
            Choices.named("algorithm", algorithm, List.of(DicutEstimator.Method.values())));
    chosen = ifGiven(chosen, epsilon, DicutEstimator::epsilon);
    chosen = ifGiven(chosen, colours, DicutEstimator::colours);
    chosen = ifGiven(chosen, maxDegree, DicutEstimator::maxDegree);
    chosen = ifGiven(chosen, samples, DicutEstimator::samples);
    chosen = ifGiven(chosen, rate, DicutEstimator::rate);
    chosen = ifGiven(chosen, fanOut, DicutEstimator::fanOut);
    chosen = ifGiven(chosen, rows, DicutEstimator::rows);
    return cut ? chosen.withCut() : chosen;
  }
}

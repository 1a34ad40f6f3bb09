package dev.arcbreak.spark.job;

import dev.arcbreak.spark.Round;
import dev.arcbreak.spark.SparkSolution;
import dev.arcbreak.spark.SparkSolver;
import dev.arcbreak.tuning.Work;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Orders any graph, and writes the order and the cut. */
@Command(
    name = "solve",
    description = "Writes OUTPUT/order, OUTPUT/cut and OUTPUT/summary.json for any graph.",
    footer = "%nA job that was stopped resumes when it is submitted again.")
final class SolveCommand extends JobCommand {
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  @Option(names = "--rounds", paramLabel = "N", description = "The most rounds to make; 20.")
  private @Nullable Integer rounds;

  @Option(
      names = "--arcs-per-task",
      paramLabel = "N",
      description = "The size of tasks and windows, at up to 250 bytes of heap an arc; 1000000.")
  private @Nullable Integer arcsPerTask;

  @Option(
      names = "--windows",
      paramLabel = "N",
      description = "Let no window hold more than 1/N of the vertices or of the arcs.")
  private @Nullable Integer windows;

  @Option(
      names = "--checkpoint",
      paramLabel = "FOLDER",
      description = "Save each step here and keep it; else in OUTPUT, until the job is done.")
  private @Nullable String checkpoint;

  @Override
  Work plan() {
    SparkSolver solver = SparkSolver.create().seed(seed).onRound(this::report);
    solver = rounds == null ? solver : solver.rounds(rounds);
    solver = arcsPerTask == null ? solver : solver.arcsPerTask(arcsPerTask);
    SparkSolver chosen = windows == null ? solver : solver.windows(windows);
    return (input, output, format) -> solve(chosen, input, output, format);
  }

  private void solve(SparkSolver solver, Input input, Output output, FileFormat format)
      throws IOException {
    String folder = checkpoint == null ? output.checkpoints().toString() : checkpoint;
    try (SparkSolution solution = solver.checkpoint(folder).solve(input.arcs())) {
      Map<String, Object> summary = new LinkedHashMap<>();
      summary.put("schema", SCHEMA);
      summary.put("seed", seed);
      summary.put("vertices", solution.vertexCount());
      summary.put("arcs", solution.arcCount());
      summary.put("cutArcs", solution.cutCount());
      summary.put("weight", solution.weight());
      summary.put("rounds", solution.rounds());
      output.write(
          Map.of("order", solution.order().orderBy("position"), "cut", solution.cut()),
          format,
          summary);
      say(
          "cut %,d of %,d arcs%s",
          solution.cutCount(),
          solution.arcCount(),
          input.isWeighted() ? ", weighing " + solution.weight().toPlainString() : "");
    }
    if (checkpoint == null) {
      output.deleteCheckpoints();
    }
  }

  private void report(Round round) {
    double weight = Math.min(round.weight(), Double.MAX_VALUE);
    say(
        "round %d: weight %s; windows of up to %,d vertices and %,d arcs",
        round.number(),
        new BigDecimal(weight, SHOWN_DIGITS).stripTrailingZeros().toPlainString(),
        round.windowVertices(),
        round.windowArcs());
  }
}

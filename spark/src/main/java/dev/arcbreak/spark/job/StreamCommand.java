package dev.arcbreak.spark.job;

import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamAnswer;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Components;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The streaming algorithms, with each pass as an aggregation. */
@Command(
    name = "stream",
    description = "Runs a streaming algorithm, as 'arcbreak stream' does on one machine.",
    subcommands = {
      StreamCommand.RankCommand.class,
      StreamCommand.PathCommand.class,
      StreamCommand.SccCommand.class,
      StreamCommand.DicutCommand.class
    })
final class StreamCommand {
  private abstract static class Streamed extends JobCommand {
    @Option(names = "--passes", paramLabel = "P", description = "The most passes to make.")
    private @Nullable Integer passes;

    @Option(names = "--memory", paramLabel = "SIZE", description = "The most state, such as 64m.")
    private @Nullable String memory;

    @Option(names = "--vertices", paramLabel = "N", description = "Their number, to save a pass.")
    private @Nullable Long vertices;

    abstract StreamAnswer run(PassRunner runner, StreamOptions options);

    @Override
    final Work plan() {
      StreamOptions options = StreamOptions.defaults().seed(seed);
      options = passes == null ? options : options.passes(passes);
      options = vertices == null ? options : options.vertices(vertices);
      StreamOptions chosen =
          memory == null ? options : options.memory(JavaUtils.byteStringAsBytes(memory));
      return (input, output, format) -> {
        StreamAnswer answer = run(input.arcs().passRunner(), chosen);
        Map<String, Dataset<Row>> tables = tablesOf(answer);
        Map<String, @Nullable Object> summary = answer.fields();
        summary.keySet().removeAll(tables.keySet());
        output.write(tables, format, summary);
        RunReport report = answer.report();
        report.warnings().forEach(warning -> say("warning: %s", warning));
        say("%s read %,d arcs; %s", report.algorithm(), report.arcs(), report.guarantee());
      };
    }
  }

  /** Each table takes the place of the summary's field of its name. */
  private static Map<String, Dataset<Row>> tablesOf(StreamAnswer answer) {
    if (answer instanceof Ranking ranking) {
      return Map.of("order", numbered("position", ranking.order().stream().map(List::of).toList()));
    } else if (answer instanceof Components components) {
      return Map.of("components", numbered("component", components.members()));
    }
    return ((Dicut) answer)
        .source()
        .map(names -> Map.of("source", numbered("side", List.of(names)).drop("side")))
        .orElse(Map.of());
  }

  private static Dataset<Row> numbered(String column, List<List<String>> groups) {
    List<Row> rows = new ArrayList<>();
    for (int number = 0; number < groups.size(); number++) {
      for (String vertex : groups.get(number)) {
        rows.add(RowFactory.create(vertex, (long) number));
      }
    }
    StructType columns = StructType.fromDDL("vertex string, " + column + " long");
    return SparkSession.active().createDataFrame(rows, columns);
  }

  @Command(name = "rank", description = "Ranks comparisons into OUTPUT/order.")
  static final class RankCommand extends Streamed {
    @Option(names = "--algorithm", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
    private Ranker.Method method = Ranker.Method.REFINE;

    @Override
    StreamAnswer run(PassRunner runner, StreamOptions options) {
      return Ranker.of(method).rankOn(runner, options);
    }
  }

  @Command(name = "path", description = "Writes a tournament's Hamiltonian path to OUTPUT/order.")
  static final class PathCommand extends Streamed {
    @Override
    StreamAnswer run(PassRunner runner, StreamOptions options) {
      return Tournaments.pathOn(runner, options);
    }
  }

  @Command(name = "scc", description = "Writes a tournament's strong components, winners first.")
  static final class SccCommand extends Streamed {
    @Override
    StreamAnswer run(PassRunner runner, StreamOptions options) {
      return Tournaments.componentsOn(runner, options);
    }
  }

  @Command(
      name = "dicut",
      description = "Estimates the largest directed cut's share of the weight.")
  static final class DicutCommand extends Streamed {
    @Option(names = "--algorithm", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
    private DicutEstimator.Method method = DicutEstimator.Method.AUTO;

    @Option(
        names = "--epsilon",
        paramLabel = "E",
        description = "Reach 1/2 - E of the optimum, or say what that would take.")
    private @Nullable Double epsilon;

    @Option(names = "--cut", description = "Write a cut's source side to OUTPUT/source.")
    private boolean cut;

    @Override
    StreamAnswer run(PassRunner runner, StreamOptions options) {
      DicutEstimator estimator = DicutEstimator.of(method);
      if (epsilon != null) {
        estimator = estimator.epsilon(epsilon);
      }
      return (cut ? estimator.withCut() : estimator).estimateOn(runner, options);
    }
  }
}

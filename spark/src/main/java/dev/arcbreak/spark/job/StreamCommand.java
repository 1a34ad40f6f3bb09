package dev.arcbreak.spark.job;

import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Components;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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
  /** The tables and the summary's own fields, as an algorithm fills them in. */
  private static final class Result {
    final Map<String, Dataset<Row>> tables = new LinkedHashMap<>();
    final Map<String, @Nullable Object> summary = new LinkedHashMap<>();

    void addTable(String name, String columns, List<Row> rows) {
      tables.put(name, SparkSession.active().createDataFrame(rows, StructType.fromDDL(columns)));
    }

    void addShare(String field, OptionalDouble share) {
      summary.put(field, share.isPresent() ? share.getAsDouble() : null);
    }

    void addOrder(List<String> order) {
      summary.put("vertices", order.size());
      addTable(
          "order",
          "vertex string, position long",
          IntStream.range(0, order.size())
              .mapToObj(place -> RowFactory.create(order.get(place), (long) place))
              .toList());
    }
  }

  private abstract static class Streamed extends JobCommand {
    @Option(names = "--passes", paramLabel = "P", description = "The most passes to make.")
    private @Nullable Integer passes;

    @Option(names = "--memory", paramLabel = "SIZE", description = "The most state, such as 64m.")
    private @Nullable String memory;

    @Option(names = "--vertices", paramLabel = "N", description = "Their number, to save a pass.")
    private @Nullable Long vertices;

    abstract RunReport run(PassRunner runner, StreamOptions options, Result into);

    @Override
    final Work plan() {
      StreamOptions options = StreamOptions.defaults().seed(seed);
      options = passes == null ? options : options.passes(passes);
      options = vertices == null ? options : options.vertices(vertices);
      StreamOptions chosen =
          memory == null ? options : options.memory(JavaUtils.byteStringAsBytes(memory));
      return (input, output, format) -> {
        Result result = new Result();
        result.summary.put("schema", SCHEMA);
        RunReport report = run(input.arcs().passRunner(), chosen, result);
        result.summary.put("algorithm", report.algorithm());
        result.summary.put("seed", seed);
        result.summary.put("arcs", report.arcs());
        result.summary.put("selfLoops", report.selfLoops());
        result.summary.put("passes", report.passes());
        result.summary.put("peakWords", report.peakWords());
        result.summary.put("guarantee", report.guarantee());
        result.summary.put("details", report.details());
        result.summary.put("warnings", report.warnings());
        output.write(result.tables, format, result.summary);
        report.warnings().forEach(warning -> say("warning: %s", warning));
        say("%s read %,d arcs; %s", report.algorithm(), report.arcs(), report.guarantee());
      };
    }
  }

  @Command(name = "rank", description = "Ranks comparisons into OUTPUT/order.")
  static final class RankCommand extends Streamed {
    @Option(names = "--algorithm", paramLabel = "NAME", description = "${COMPLETION-CANDIDATES}.")
    private Ranker.Method method = Ranker.Method.REFINE;

    @Override
    RunReport run(PassRunner runner, StreamOptions options, Result into) {
      Ranking ranking = Ranker.of(method).rankOn(runner, options);
      into.addOrder(ranking.order());
      into.summary.put("weight", ranking.weight().orElse(null));
      return ranking.report();
    }
  }

  @Command(name = "path", description = "Writes a tournament's Hamiltonian path to OUTPUT/order.")
  static final class PathCommand extends Streamed {
    @Override
    RunReport run(PassRunner runner, StreamOptions options, Result into) {
      Ranking path = Tournaments.pathOn(runner, options);
      into.addOrder(path.order());
      return path.report();
    }
  }

  @Command(name = "scc", description = "Writes a tournament's strong components, winners first.")
  static final class SccCommand extends Streamed {
    @Override
    RunReport run(PassRunner runner, StreamOptions options, Result into) {
      Components components = Tournaments.componentsOn(runner, options);
      List<Row> rows = new ArrayList<>();
      long number = 0;
      for (List<String> members : components.members()) {
        for (String vertex : members) {
          rows.add(RowFactory.create(vertex, number));
        }
        number++;
      }
      into.summary.put("vertices", rows.size());
      into.addTable("components", "vertex string, component long", rows);
      return components.report();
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
    RunReport run(PassRunner runner, StreamOptions options, Result into) {
      DicutEstimator estimator = DicutEstimator.of(method);
      if (epsilon != null) {
        estimator = estimator.epsilon(epsilon);
      }
      Dicut dicut = (cut ? estimator.withCut() : estimator).estimateOn(runner, options);
      into.summary.put("value", dicut.value());
      into.addShare("standardError", dicut.standardError());
      into.addShare("upperBound", dicut.upperBound());
      dicut
          .source()
          .map(names -> names.stream().map(name -> RowFactory.create(name)).toList())
          .ifPresent(rows -> into.addTable("source", "vertex string", rows));
      return dicut.report();
    }
  }
}

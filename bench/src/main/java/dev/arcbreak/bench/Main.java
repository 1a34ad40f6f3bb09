package dev.arcbreak.bench;

import dev.arcbreak.bench.features.DepsTopic;
import dev.arcbreak.bench.features.ExactTopic;
import dev.arcbreak.bench.features.FormatsTopic;
import dev.arcbreak.bench.features.LibraryTopic;
import dev.arcbreak.bench.features.RankTopic;
import dev.arcbreak.bench.features.ReportTopic;
import dev.arcbreak.bench.features.SparkTopic;
import dev.arcbreak.bench.fetch.FetchTopic;
import dev.arcbreak.bench.frame.Failure;
import dev.arcbreak.bench.papers.ClassicTopic;
import dev.arcbreak.bench.papers.DicutTopic;
import dev.arcbreak.bench.papers.StreamRankTopic;
import dev.arcbreak.bench.solve.SolveTopic;
import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs one topic's benchmarks. */
@Command(
    name = "bench/run",
    synopsisSubcommandLabel = "TOPIC",
    subcommands = {
      FetchTopic.class,
      SolveTopic.class,
      ExactTopic.class,
      LibraryTopic.class,
      SparkTopic.class,
      FormatsTopic.class,
      RankTopic.class,
      DepsTopic.class,
      ReportTopic.class,
      ClassicTopic.class,
      StreamRankTopic.class,
      DicutTopic.class
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Main())
            .setExecutionExceptionHandler((failure, line, parsed) -> explain(failure))
            .execute(args));
  }

  private static int explain(Exception failure) throws Exception {
    if (!(failure instanceof IOException
        || failure instanceof UncheckedIOException
        || failure instanceof Failure)) {
      throw failure;
    }
    System.err.println("bench: " + (failure instanceof Failure ? failure.getMessage() : failure));
    return 2;
  }
}

package dev.arcbreak.spark.job;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.stream.StreamException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The main class of the job's jar. */
@Command(
    name = "arcbreak-spark",
    description = "Finds light feedback arc sets on a Spark cluster.",
    footer = "%nExample:%n  spark-submit arcbreak-spark-job.jar solve links.parquet result",
    subcommands = {SolveCommand.class, StreamCommand.class})
public final class Main {
  private static final int BAD_USAGE_OR_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  /** Runs one command, and exits with 2 on bad usage or input. */
  public static void main(String[] args) {
    int code = run(new PrintWriter(System.err, true, StandardCharsets.UTF_8), args);
    if (SparkSession.getDefaultSession().isDefined()) {
      SparkSession.active().stop();
    }
    // Some cluster managers take any call of exit for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  static int run(PrintWriter messages, String... args) {
    return new CommandLine(new Main())
        .setErr(messages)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (failure, unused) -> refuse(messages, failure.getMessage() + "; see --help"))
        .setExecutionExceptionHandler((failure, line, parsed) -> explain(messages, failure))
        .execute(args);
  }

  /** Finds the fault in the input that a failure, perhaps of a task, goes back to. */
  private static int explain(PrintWriter messages, Exception failure) throws Exception {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      boolean onDriver = cause.equals(failure);
      if (cause instanceof InputException
          || cause instanceof StreamException
          || (onDriver
              && (cause instanceof IllegalArgumentException
                  || cause instanceof IOException
                  || cause instanceof UncheckedIOException))) {
        return refuse(messages, String.valueOf(cause.getMessage()));
      } else if (cause instanceof AnalysisException refusal) {
        return refuse(messages, refusal.getSimpleMessage());
      }
    }
    throw failure;
  }

  private static int refuse(PrintWriter messages, String message) {
    say(messages, "arcbreak: " + message);
    return BAD_USAGE_OR_INPUT;
  }

  /** Prints one line, in which the user's text cannot steer the terminal. */
  static void say(PrintWriter messages, String line) {
    messages.println(line.replaceAll("\\R", " ").replaceAll("[\\p{Cc}\\p{Cf}]", "?"));
    messages.flush();
  }
}

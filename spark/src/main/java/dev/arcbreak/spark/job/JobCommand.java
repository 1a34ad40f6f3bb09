package dev.arcbreak.spark.job;

import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all commands share: they read arcs, and write tables and a summary into a folder. */
@Command(sortOptions = false)
abstract class JobCommand implements Callable<Integer> {
  /** The version of the summary's fields. */
  static final int SCHEMA = 1;

  @Parameters(
      index = "0",
      paramLabel = "INPUT",
      description = "Parquet or CSV with a row for each arc: a file, a folder or a pattern.")
  private String inputName = "";

  @Parameters(index = "1", paramLabel = "OUTPUT", description = "The folder for the result.")
  private String outputName = "";

  @Mixin private InputOptions reading = new InputOptions();

  @Option(
      names = "--output-format",
      paramLabel = "NAME",
      description = "parquet or csv; else the input's.")
  private @Nullable FileFormat outputFormat;

  @Option(names = "--overwrite", description = "Replace an earlier result in OUTPUT.")
  private boolean overwrite;

  @Option(names = "--seed", paramLabel = "S", description = "Of every random choice; 0.")
  long seed;

  @Spec private @Nullable CommandSpec spec;

  /** The work of a command whose options have passed. */
  interface Work {
    void run(Input input, Output output, FileFormat format) throws IOException;
  }

  /** Checks the options, before Spark is started. */
  abstract Work plan();

  @Override
  public final Integer call() throws IOException {
    Work work = plan();
    SparkSession spark = SparkSession.builder().getOrCreate();
    Output output = new Output(spark, outputName, overwrite);
    Input input = Input.read(spark, inputName, reading);
    try {
      say("reading %s: %s", inputName, input.describe());
      work.run(input, output, outputFormat == null ? input.format() : outputFormat);
    } finally {
      input.rows().unpersist(false);
    }
    return 0;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  final void say(String pattern, Object... values) {
    String line = String.format(Locale.ROOT, pattern, values);
    Main.say(Objects.requireNonNull(spec).commandLine().getErr(), line);
  }
}

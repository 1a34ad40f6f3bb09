package dev.arcbreak.cli.stream;

import static dev.arcbreak.cli.common.Choices.ifGiven;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.Invocation;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.common.RunOptions;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.result.json.JsonOutput;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.PassProgress;
import dev.arcbreak.stream.RunReport;
import dev.arcbreak.stream.StreamAnswer;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.source.EdgeFiles;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that all stream commands share, and the run that they steer. */
final class StreamRun {
  private static final int INTERRUPTED = 130;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Edge lists or tables, plain or compressed, read as one; or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(names = "--passes", paramLabel = "P", description = "Read the input at most this often.")
  private @Nullable Integer passes;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = SizeConverter.class,
      description = "The most bytes of algorithm state, such as 64m.")
  private @Nullable Long memory;

  @Option(
      names = "--vertices",
      paramLabel = "N",
      description = "The number of vertices, which can save a pass.")
  private @Nullable Long vertices;

  @Mixin private RunOptions run = new RunOptions();
  @Mixin private JsonOption json = new JsonOption();
  @Mixin private InputOptions input = new InputOptions();

  /**
   * Prints an answer as JSON or as these lines. Standard error gets what was found, what it took
   * and what is promised.
   */
  int print(StreamAnswer answer, Stream<String> lines, String found) throws IOException {
    if (json.isWanted()) {
      JsonOutput.write(System.out, out -> JsonOutput.writeFields(out, answer.fields()));
    } else {
      PrintWriter out = Terminal.out();
      lines.forEach(line -> out.append(Terminal.safe(line)).append('\n'));
      out.flush();
    }
    RunReport report = answer.report();
    report.warnings().forEach(warning -> Terminal.say("warning: " + warning));
    String loops = Figures.count(report.selfLoops(), "self-loop");
    Terminal.say(
        found
            + "; "
            + Figures.count(report.passes(), "pass")
            + " over "
            + Figures.count(report.arcs(), "arc")
            + (report.selfLoops() == 0 ? "" : " (" + loops + " skipped)")
            + ", peak "
            + Figures.count(report.peakWords(), "word"));
    Terminal.say("guarantee: " + report.guarantee());
    return 0;
  }

  /** Runs an algorithm under a progress bar, and turns its refusals into one-line errors. */
  <R> R run(BiFunction<ArcSource, StreamOptions, R> algorithm) throws IOException {
    ProgressBar bar = ProgressBar.open();
    try {
      StreamOptions options = options().onProgress(progress -> show(bar, progress));
      EdgeFiles source = source();
      Supplier<R> work = () -> algorithm.apply(source, options);
      // A silent pipe would hold up a signal, and its one pass has no answer before the end.
      R answer = source.isReplayable() ? Invocation.current().interruptibly(work) : work.get();
      bar.wipe();
      source.notes().forEach(note -> Terminal.say("read a table: " + note));
      return answer;
    } catch (StreamException refusal) {
      if (refusal.getCause() instanceof InputException fault) {
        throw fault;
      }
      throw CliException.usage(String.valueOf(refusal.getMessage()));
    } catch (CancellationException stopped) {
      throw new CliException(INTERRUPTED, "stopped before there was an answer");
    } catch (OutOfMemoryError full) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      throw CliException.usage(
          "out of memory with a heap of "
              + Figures.number(megabytes)
              + " MB; set --memory "
              + Math.max(1, megabytes / 3)
              + "m, or raise -Xmx in JAVA_OPTS");
    } finally {
      bar.wipe();
    }
  }

  private EdgeFiles source() {
    boolean isPipe = files.contains("-");
    if (isPipe && files.size() > 1) {
      throw CliException.usage("standard input cannot be joined with files; give one or the other");
    }
    EdgeFiles edges =
        isPipe
            ? EdgeFiles.of("standard input", System.in)
            : EdgeFiles.of(files.stream().map(Path::of).toList());
    return edges.reading(input.readOptions().toMap());
  }

  private StreamOptions options() {
    StreamOptions options =
        ifGiven(StreamOptions.defaults().seed(run.seed()), passes, StreamOptions::passes);
    options = ifGiven(options, memory, StreamOptions::memory);
    options = ifGiven(options, vertices, StreamOptions::vertices);
    return run.threads().map(options::threads).orElse(options);
  }

  private static void show(ProgressBar bar, PassProgress progress) {
    bar.show(
        (progress.pass() - 1 + progress.fraction()) / progress.passes(),
        "pass "
            + progress.pass()
            + " of "
            + progress.passes()
            + "  "
            + Figures.count(progress.arcs(), "arc"));
  }
}

package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.StoredResult;
import dev.arcbreak.result.Verdict;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a result against its graph, and says what is proved and what is only claimed. */
@Command(
    name = "verify",
    modelTransformer = ReadingFlags.class,
    description = "Checks a result and its certificate against the graph; exits 1 if it is wrong.",
    footer = {
      "",
      "The reading flags of solve and rank, such as --encoding, override the result's options.",
      "",
      "Example:",
      "  arcbreak solve graph.txt --json --certificate > result.json",
      "  arcbreak verify graph.txt result.json"
    })
public final class VerifyCommand implements Callable<Integer> {
  @Parameters(
      index = "0",
      paramLabel = "GRAPH",
      description = "The graph, read under the result's options.")
  private String graphFile = "";

  @Parameters(
      index = "1",
      paramLabel = "RESULT.json",
      description = "What solve, fvs, rank or deps printed with --json, or - for standard input.")
  private String resultFile = "";

  @Option(
      names = "--strict",
      description = "Also fail unless the certificate proves all of the lower bound.")
  private boolean strict;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Override
  public Integer call() throws IOException {
    Source result = InputFiles.open(resultFile).replayable();
    StoredResult claims =
        ProgressBar.whileReading(result, () -> StoredResult.read(result))
            .withOptions(ReadingFlags.given(spec));
    Verdict verdict = GraphOfResult.verify(graphFile, result, claims);
    if (!verdict.isValid()) {
      throw new CliException(CliException.CHECK_FAILED, verdict.toString());
    }
    verdict.summary().forEach(line -> System.out.println(Terminal.safe(line)));
    if (strict && !verdict.provesBound()) {
      throw new CliException(
          CliException.CHECK_FAILED, "--strict: the lower bound is not proved in full");
    }
    return 0;
  }
}

package dev.arcbreak.cli.solve;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.KeepFile;
import dev.arcbreak.cli.common.OrderOptions;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.report.ReportOptions;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.report.Report;
import dev.arcbreak.result.OrderTable;
import dev.arcbreak.result.ResultWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a graph, cuts it, and prints or writes the answer. */
@Command(
    name = "solve",
    description = "Prints the arcs to cut so that no cycle is left, one a line.",
    footer = {
      "",
      "Examples:",
      "  arcbreak solve graph.txt --explain",
      "  arcbreak solve calls.csv --time 10s --json > result.json",
      "  arcbreak solve flow.dot --reverse -o acyclic.dot"
    })
public final class SolveCommand implements Callable<Integer> {
  private static final Duration REPORT_TIME = Duration.ofMillis(200);

  @Parameters(paramLabel = "FILE", description = "The graph, or - for standard input.")
  private String file = "-";

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Pairs 'from to' whose arcs must not be cut.")
  private @Nullable String keep;

  @Option(
      names = "--start",
      paramLabel = "RESULT.json",
      description = "Continue from an earlier order, also after the graph has changed a little.")
  private @Nullable String start;

  @Option(
      names = "--explain",
      description = "Under each cut arc, a shortest cycle that it would close.")
  private boolean explain;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private OrderOptions table = new OrderOptions();
  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private MethodOptions method = new MethodOptions();

  @Override
  public Integer call() throws IOException {
    Solver solver = method.configure(budget, start != null);
    output.check(json || explain || method.listsOptima());
    table.check(json || explain || method.listsOptima() || output.isStandardOutput());
    report.check();
    if (report.isWanted()) {
      budget.onProgress(report::record);
      budget.reserve(REPORT_TIME);
    }
    if (Collections.frequency(Arrays.asList(file, keep, start), "-") > 1) {
      throw CliException.usage("only one file can come from standard input");
    }
    long began = System.nanoTime();
    Source source = Terminal.source(file);
    NamedGraph named = input.read(output.isWanted() ? source.replayable() : source);
    if (output.isWanted() || report.isWanted()) {
      budget.reserve(Duration.ofNanos(2 * (System.nanoTime() - began)));
    }
    Digraph graph =
        keep == null
            ? named.graph()
            : named.graph().keeping(KeepFile.arcs(Terminal.source(keep), named));
    int[] order = start == null ? null : StartFile.order(Terminal.source(start), named.names());
    Solution solution = budget.solve(solver, graph, named.names(), order);

    // The files come first, so that a reader who closes the pipe early cannot prevent them.
    IOException unwritten = null;
    try {
      output.write(named, solution);
      table.write(() -> OrderTable.of(solution, named.names()));
      String title = source.path().map(Path::getFileName).map(Path::toString).orElse(source.name());
      report.write(() -> Report.of(graph, solution, named.names()::get).title(title));
    } catch (IOException e) {
      unwritten = e;
    }
    if (json) {
      printJson(named, solution);
    } else if (!output.isStandardOutput() && !table.isStandardOutput()) {
      new TextResult(graph, named.names(), solution, explain).print();
    }
    Summary.sayTangles(graph, "vertices");
    Terminal.say(Summary.of(graph, solution));
    if (method.listsOptima()) {
      Terminal.say(TextResult.describeOptima(solution));
    }
    if (unwritten != null) {
      throw unwritten;
    }
    return 0;
  }

  private void printJson(NamedGraph named, Solution solution) throws IOException {
    ResultWriter result =
        ResultWriter.of(solution, named.names())
            .algorithm(method.algorithmName())
            .seed(budget.seed())
            .option("format", named.format().id())
            .options(input.recorded())
            .warnings(named.warnings());
    if (explain) {
      result.explain(() -> false);
    }
    if (method.listsOptima()) {
      result.field("optima", solution.optima()).field("allListed", solution.allListed());
    }
    result.writeTo(System.out);
  }
}

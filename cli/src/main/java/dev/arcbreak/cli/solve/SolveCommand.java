package dev.arcbreak.cli.solve;

import dev.arcbreak.Digraph;
import dev.arcbreak.Solution;
import dev.arcbreak.Solver;
import dev.arcbreak.Tangles;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.OrderOptions;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.cli.report.ReportOptions;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.PairFiles;
import dev.arcbreak.io.Treatment;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.report.Report;
import dev.arcbreak.result.OrderTable;
import dev.arcbreak.result.ResultWriter;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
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
      "  arcbreak solve keys.csv --keep-unless nullable=true --order tables.csv",
      "  arcbreak solve flow.dot --reverse --mark -o acyclic.dot"
    })
public final class SolveCommand implements Callable<Integer> {
  private static final Duration REPORT_TIME = Duration.ofMillis(200);
  private static final int MANY_ARCS = 1_000_000;

  @Parameters(paramLabel = "FILE", description = "The graph, or - for standard input.")
  private String file = "-";

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Pairs 'from to' whose arcs must not be cut.")
  private List<String> keep = new ArrayList<>();

  @Mixin private AttributeOptions attributes = new AttributeOptions();

  @Option(
      names = "--before",
      paramLabel = "FILE",
      description = "Pairs 'a b': a comes before b in the order, whether or not an arc joins them.")
  private List<String> before = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "RESULT.json",
      description = "Continue from an earlier order, also after the graph has changed a little.")
  private @Nullable String start;

  @Option(
      names = "--explain",
      description = "Under each cut arc, a shortest cycle that it would close.")
  private boolean explain;

  @Option(
      names = "--show",
      paramLabel = "NAME",
      description = "Beside each cut arc, its value in this column or attribute. Repeatable.")
  private List<String> shown = new ArrayList<>();

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private TreatmentOptions cutArcs = new TreatmentOptions();
  @Mixin private OrderOptions table = new OrderOptions();
  @Mixin private ReportOptions report = new ReportOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private MethodOptions method = new MethodOptions();

  @Override
  public Integer call() throws IOException {
    Solver solver = method.configure(budget, start != null);
    Treatment treatment = cutArcs.treatment(output);
    output.check(json.isWanted() || explain || method.listsOptima());
    table.check(json.isWanted() || explain || method.listsOptima() || output.isStandardOutput());
    report.check();
    if (report.isWanted()) {
      budget.onProgress(report::record);
      budget.reserveForFiles(REPORT_TIME);
    }
    Source source = output.open(file);
    List<String> wanted =
        Stream.concat(attributes.rules().names().stream(), shown.stream()).toList();
    boolean writesFiles = output.isWanted() || report.isWanted() || table.isWanted();
    NamedGraph named =
        new GraphInput(input, budget)
            .read(
                source, writesFiles, options -> attributes.ignoring(options).arcAttributes(wanted));
    Digraph graph = constrain(named);
    if (explain || report.isWanted()) {
      budget.reserveTracing(graph);
    }
    int[] order = start == null ? null : StartFile.order(InputFiles.open(start), named.names());
    Solution solution = budget.solve(solver, graph, attributes.shownNames(named), order);

    // The files come first, so that a reader who closes the pipe early cannot prevent them.
    try {
      output.write(named, solution, treatment);
      table.write(() -> tableOf(named, solution));
      report.write(
          () -> pageOf(source, named, solution), budget.tracingStop(graph, explain ? 0.5 : 1));
    } finally {
      budget.afterFiles();
      print(named, solution, solver.threads());
    }
    return 0;
  }

  private Digraph constrain(NamedGraph named) throws IOException {
    Digraph graph = named.graph();
    for (String pairs : before) {
      graph = PairFiles.addPrecedences(graph, InputFiles.open(pairs), named);
    }
    for (String pairs : keep) {
      graph = graph.keeping(PairFiles.arcs(InputFiles.open(pairs), named));
    }
    return graph.keeping(attributes.kept(rules -> rules.arcs(named)));
  }

  private OrderTable tableOf(NamedGraph named, Solution solution) {
    OrderTable rows = OrderTable.of(solution, attributes.shownNames(named));
    return attributes.showsLabels() ? rows.column("id", named.names()::get) : rows;
  }

  private Report pageOf(Source source, NamedGraph named, Solution solution) {
    return Report.of(solution.graph(), solution, attributes.shownNames(named)::get)
        .title(InputFiles.title(source));
  }

  private void print(NamedGraph named, Solution solution, int threads) throws IOException {
    Digraph graph = solution.graph();
    BooleanSupplier stopTracing = explain ? budget.tracingStop(graph, 1) : null;
    // Other threads find the tangles while this one prints a long answer.
    CompletableFuture<Tangles> tangles =
        threads > 1 && graph.arcCount() >= MANY_ARCS
            ? CompletableFuture.supplyAsync(() -> Tangles.of(graph, threads))
            : null;
    if (json.isWanted()) {
      printJson(named, solution, stopTracing);
    } else if (!output.isStandardOutput() && !table.isStandardOutput()) {
      new Listing(graph, attributes.shownNames(named), stopTracing).print(solution, shownOf(named));
    }
    attributes.sayLabels(named);
    Summary.sayTangles(tangles == null ? Tangles.of(graph, threads) : tangles.join(), "vertices");
    Terminal.say(Summary.of(solution));
    if (method.listsOptima()) {
      Terminal.say(describeOptima(solution));
    }
  }

  private void printJson(NamedGraph named, Solution solution, @Nullable BooleanSupplier stopTracing)
      throws IOException {
    ResultWriter result =
        ResultWriter.of(solution, named.names())
            .algorithm(method.algorithmName())
            .seed(budget.seed())
            .input(named);
    if (!shown.isEmpty()) {
      IntFunction<Map<String, String>> values = shownOf(named);
      result.arcFields(arc -> Map.of("attributes", values.apply(arc)));
    }
    if (stopTracing != null) {
      result.explain(stopTracing);
    }
    if (method.listsOptima()) {
      result.field("optima", solution.optima()).field("allListed", solution.allListed());
    }
    attributes.record(result, named).writeTo(System.out);
    Summary.sayUntraced(result.untraced());
  }

  /** Each arc's values of the attributes that are to be shown. */
  private IntFunction<Map<String, String>> shownOf(NamedGraph named) {
    List<List<String>> columns = shown.stream().map(named::arcAttribute).toList();
    return arc -> {
      Map<String, String> values = new LinkedHashMap<>();
      for (int i = 0; i < columns.size(); i++) {
        values.put(shown.get(i), columns.get(i).get(arc));
      }
      return values;
    };
  }

  private static String describeOptima(Solution solution) {
    int count = solution.optima().size();
    if (count == 0) {
      return "listed no optimal cuts, since the run ended too early";
    }
    return "listed "
        + Figures.count(count, "optimal cut")
        + (solution.allListed() ? "; there is no other" : "; there may be more");
  }
}

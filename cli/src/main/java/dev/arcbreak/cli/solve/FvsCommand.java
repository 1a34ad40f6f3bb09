package dev.arcbreak.cli.solve;

import dev.arcbreak.Solver;
import dev.arcbreak.Tangles;
import dev.arcbreak.VertexProblem;
import dev.arcbreak.VertexSolution;
import dev.arcbreak.cli.common.BudgetOptions;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.common.JsonOption;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.VertexFiles;
import dev.arcbreak.io.VertexWeights;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.ResultWriter;
import dev.arcbreak.result.StoredResult;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Reads a graph, and prints or writes a feedback vertex set. */
@Command(
    name = "fvs",
    description = "Prints the vertices to remove so that no cycle is left, one a line.",
    footer = {
      "",
      "Examples:",
      "  arcbreak fvs waits.txt --explain",
      "  arcbreak fvs circuit.dot --vertex-weight area --keep-if type=gate",
      "  arcbreak fvs --time 10m < instance.metis"
    })
public final class FvsCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The graph (default: standard input).")
  private String file = "-";

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--vertex-weights",
      paramLabel = "FILE",
      description = "A table of names and what removing each vertex costs (default: 1).")
  private @Nullable String weightFile;

  @Option(
      names = "--vertex-weight",
      paramLabel = "NAME",
      description = "The vertices' attribute, or the column of that table, that holds the costs.")
  private @Nullable String weightName;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "Vertices that must stay, one a line.")
  private List<String> keep = new ArrayList<>();

  @Mixin private AttributeOptions attributes = new AttributeOptions();

  @Option(
      names = "--explain",
      description = "Under each vertex, a shortest cycle that it would close.")
  private boolean explain;

  @Mixin private JsonOption json = new JsonOption();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private InputOptions input = new InputOptions();

  private final List<String> warnings = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Solver solver = budget.solver();
    output.check(json.isWanted() || explain);
    Source source = output.open(file);
    NamedGraph named =
        new GraphInput(input, budget).read(source, output.isWanted(), this::requests);
    if (explain) {
      budget.reserveTracing(named.graph());
    }
    // Before the search, which uses all the time that is left.
    Tangles tangles = Tangles.of(named.graph(), solver.threads());
    VertexSolution solution =
        budget.solve(solver, problemOf(source, named), attributes.shownNames(named));
    // The file comes first, so that a reader who closes the pipe early cannot prevent it.
    try {
      output.write(named, solution);
    } finally {
      budget.afterFiles();
      print(named, solution, tangles);
    }
    return 0;
  }

  private @Nullable String weightAttribute() {
    return weightFile == null ? weightName : null;
  }

  /** The weights of arcs play no part, so they are read only to be written again. */
  private ReadOptions requests(ReadOptions options) {
    List<String> wanted = new ArrayList<>(attributes.rules().names());
    String weights = weightAttribute();
    if (weights != null) {
      wanted.add(weights);
    }
    if (options.toMap().containsKey("weight") && !output.isWanted()) {
      throw CliException.usage(
          "--weight names the weights of arcs, which fvs ignores; did you mean --vertex-weight?");
    }
    ReadOptions asked = attributes.ignoring(options).vertexAttributes(wanted);
    return output.isWanted() ? asked : asked.unweighted(true);
  }

  private VertexProblem problemOf(Source source, NamedGraph named) throws IOException {
    VertexProblem problem =
        VertexProblem.of(named.graph()).keeping(attributes.kept(rules -> rules.vertices(named)));
    for (String list : keep) {
      problem = problem.keeping(VertexFiles.read(InputFiles.open(list), named));
    }
    VertexWeights weights = weightsOf(source, named);
    if (weights == null) {
      return problem;
    } else if (weights.missing() > 0) {
      warnings.add(
          "no weight is given for " + Summary.vertices(weights.missing()) + "; each weighs 1");
      input.report(weightFile == null ? source.name() : weightFile, warnings);
    }
    return problem.weighted(weights::of);
  }

  private @Nullable VertexWeights weightsOf(Source source, NamedGraph named) throws IOException {
    if (weightFile != null) {
      return VertexWeights.read(InputFiles.open(weightFile), weightName, named);
    }
    try {
      return weightName == null ? null : VertexWeights.ofAttribute(named, weightName);
    } catch (IllegalArgumentException bad) {
      throw CliException.usage(source.name() + ": " + bad.getMessage());
    }
  }

  private void print(NamedGraph named, VertexSolution solution, Tangles tangles)
      throws IOException {
    BooleanSupplier stopTracing = explain ? budget.tracingStop(named.graph(), 1) : null;
    if (json.isWanted()) {
      ResultWriter result =
          ResultWriter.of(solution, named.names())
              .seed(budget.seed())
              .input(named)
              .warnings(warnings);
      String weights = weightAttribute();
      if (weights != null) {
        result.option(StoredResult.VERTEX_WEIGHT, weights);
      }
      if (stopTracing != null) {
        result.explain(stopTracing);
      }
      attributes.record(result, named).writeTo(System.out);
      Summary.sayUntraced(result.untraced());
    } else if (!output.isStandardOutput()) {
      new Listing(named.graph(), attributes.shownNames(named), stopTracing).print(solution);
    }
    attributes.sayLabels(named);
    Summary.sayTangles(tangles, "vertices");
    Terminal.say(Summary.of(solution));
  }
}

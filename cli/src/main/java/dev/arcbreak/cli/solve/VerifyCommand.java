package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.ProgressBar;
import dev.arcbreak.cli.common.Summary;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.StoredResult;
import dev.arcbreak.result.Verdict;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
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
    NamedGraph named = GraphOfResult.read(graphFile, result, claims);
    Verdict verdict = ProgressBar.during("checking", () -> claims.verify(named));
    if (!verdict.isValid()) {
      throw new CliException(CliException.CHECK_FAILED, verdict.toString());
    }

    PrintWriter out = Terminal.out();
    out.append("valid: ")
        .append(describeAnswer(claims, named))
        .append(", of weight ")
        .append(Terminal.number(claims.weight()))
        .append(", leaves no cycle")
        .append(claims.isMinimal() ? ", and each of them is needed\n" : "\n");
    out.append("options: ").append(Terminal.safe(describeOptions(claims, named))).append('\n');
    out.append("bound: ").append(describeBound(claims, verdict)).append('\n');
    if (!claims.optima().isEmpty()) {
      out.append("optima: ")
          .append(Terminal.count(claims.optima().size(), "distinct cut"))
          .append(
              " of that weight, each leaving no cycle; whether there are more is not checked\n");
    }
    out.flush();
    if (strict && !verdict.provesBound()) {
      throw new CliException(
          CliException.CHECK_FAILED, "--strict: the lower bound is not proved in full");
    }
    return 0;
  }

  private static String describeOptions(StoredResult claims, NamedGraph named) {
    StringBuilder text =
        new StringBuilder("format " + claims.options().getOrDefault("format", named.format().id()));
    text.append(", ").append(describeWeights(claims));
    claims
        .options()
        .forEach(
            (name, value) -> {
              if (!name.matches("format|detected|unweighted|labels")) {
                text.append(", ").append(name).append(' ').append(value);
              }
            });
    claims.ignoreRules().conditions().forEach(rule -> text.append(", ignore if ").append(rule));
    claims.keepRules().keepIf().forEach(rule -> text.append(", keep if ").append(rule));
    claims.keepRules().keepUnless().forEach(rule -> text.append(", keep unless ").append(rule));
    if (!claims.precedences().isEmpty()) {
      text.append(", ").append(Terminal.count(claims.precedences().size(), "precedence"));
    }
    String kept =
        claims.removesVertices()
            ? Summary.vertices(claims.keptVertices().size()) + " kept"
            : Terminal.count(claims.keptArcs().length, "kept arc");
    return text.append(", ").append(kept).toString();
  }

  private static String describeWeights(StoredResult claims) {
    if (claims.removesVertices()) {
      return claims.vertexWeights().isEmpty() ? "unweighted" : "the result's weights of vertices";
    }
    return Boolean.parseBoolean(claims.options().get("unweighted"))
        ? "unweighted"
        : "the file's weights";
  }

  private static String describeAnswer(StoredResult claims, NamedGraph named) {
    return claims.removesVertices()
        ? "removing "
            + Terminal.number(claims.removed().size())
            + " of "
            + Summary.vertices(named.names().size())
        : "cutting "
            + Terminal.number(claims.cut().length)
            + " of "
            + Terminal.count(named.graph().arcCount(), "arc");
  }

  private static String describeBound(StoredResult claims, Verdict verdict) {
    BigDecimal proven = verdict.provenBound();
    String claimed = Terminal.number(claims.lowerBound());
    String answer = claims.removesVertices() ? "answer" : "cut";
    if (verdict.provesBound()) {
      String proof =
          !claims.hasCertificate()
              ? "no " + answer + " weighs less than 0"
              : "the certificate proves that no "
                  + answer
                  + " weighs less than "
                  + Terminal.number(proven);
      return proof + (verdict.provesOptimal() ? ", so this " + answer + " is optimal" : "");
    }
    String unproved = claims.isOptimal() ? ", and with it the claim to be optimal," : "";
    if (!claims.hasCertificate()) {
      return "there is no certificate, so the claimed "
          + claimed
          + unproved
          + " is not checked; solve with --certificate";
    }
    return "the certificate proves "
        + Terminal.number(proven)
        + " of the claimed "
        + claimed
        + "; the rest"
        + unproved
        + " rests on the solver's exact search and is not checked";
  }
}

package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;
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
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a result against its graph, and says what is proved and what is only claimed. */
@Command(
    name = "verify",
    description = "Checks a result and its certificate against the graph; exits 1 if it is wrong.",
    footer = {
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
      description = "What solve, rank or deps printed with --json, or - for standard input.")
  private String resultFile = "";

  @Option(
      names = "--strict",
      description = "Also fail unless the certificate proves all of the lower bound.")
  private boolean strict;

  @Override
  public Integer call() throws IOException {
    if (graphFile.equals("-") && resultFile.equals("-")) {
      throw CliException.usage("only one file can come from standard input");
    }
    Source result = Terminal.source(resultFile).replayable();
    StoredResult claims = StoredResult.read(result);
    NamedGraph named = GraphOfResult.read(graphFile, result, claims.options());
    Verdict verdict = claims.verify(named);
    if (!verdict.isValid()) {
      throw new CliException(CliException.CHECK_FAILED, verdict.toString());
    }

    PrintWriter out = Terminal.out();
    out.append("valid: cutting ")
        .append(Terminal.number(claims.cut().length))
        .append(" of ")
        .append(Terminal.count(named.graph().arcCount(), "arc"))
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
    text.append(
        Boolean.parseBoolean(claims.options().get("unweighted"))
            ? ", unweighted"
            : ", the file's weights");
    claims
        .options()
        .forEach(
            (name, value) -> {
              if (!name.matches("format|detected|unweighted")) {
                text.append(", ").append(name).append(' ').append(value);
              }
            });
    return text.append(", ")
        .append(Terminal.count(claims.keptArcs().length, "kept arc"))
        .toString();
  }

  private static String describeBound(StoredResult claims, Verdict verdict) {
    BigDecimal proven = verdict.provenBound();
    String claimed = Terminal.number(claims.lowerBound());
    if (verdict.provesBound()) {
      String proof =
          !claims.hasCertificate()
              ? "no cut weighs less than 0"
              : "the certificate proves that no cut weighs less than " + Terminal.number(proven);
      return proof + (verdict.provesOptimal() ? ", so this cut is optimal" : "");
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

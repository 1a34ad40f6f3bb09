package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.BitSet;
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
  private static final int PLACES_SHOWN = 6;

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
    Claims claims = Claims.read(result);
    NamedGraph named = GraphOfResult.read(graphFile, result, claims.options);
    BitSet kept = new CutCheck(named, claims).run();
    BigDecimal denominator = claims.denominator;
    int places = Math.max(PLACES_SHOWN, claims.lowerBound.scale());
    BigDecimal proven =
        denominator == null
            ? BigDecimal.ZERO
            : CertificateCheck.provenBound(named.graph(), kept, claims.cycles, denominator, places);

    PrintWriter out = Terminal.out();
    out.append("valid: cutting ")
        .append(Terminal.number(claims.cut.size()))
        .append(" of ")
        .append(Terminal.count(named.graph().arcCount(), "arc"))
        .append(", of weight ")
        .append(Terminal.number(claims.weight))
        .append(", leaves no cycle")
        .append(claims.minimal ? ", and each of them is needed\n" : "\n");
    out.append("options: ").append(Terminal.safe(describeOptions(claims, named))).append('\n');
    out.append("bound: ").append(describeBound(claims, proven)).append('\n');
    if (!claims.optima.isEmpty()) {
      out.append("optima: ")
          .append(Terminal.count(claims.optima.size(), "distinct cut"))
          .append(
              " of that weight, each leaving no cycle; whether there are more is not checked\n");
    }
    out.flush();
    if (strict && proven.compareTo(claims.lowerBound) < 0) {
      throw new CliException(
          CliException.CHECK_FAILED, "--strict: the lower bound is not proved in full");
    }
    return 0;
  }

  private static String describeOptions(Claims claims, NamedGraph named) {
    StringBuilder text =
        new StringBuilder("format " + claims.options.getOrDefault("format", named.format().id()));
    text.append(
        Boolean.parseBoolean(claims.options.get("unweighted"))
            ? ", unweighted"
            : ", the file's weights");
    claims.options.forEach(
        (name, value) -> {
          if (!name.equals("format") && !name.equals("unweighted")) {
            text.append(", ").append(name).append(' ').append(value);
          }
        });
    return text.append(", ").append(Terminal.count(claims.kept.length, "kept arc")).toString();
  }

  private static String describeBound(Claims claims, BigDecimal proven) {
    String claimed = Terminal.number(claims.lowerBound);
    if (proven.compareTo(claims.lowerBound) >= 0) {
      String proof =
          claims.denominator == null
              ? "no cut weighs less than 0"
              : "the certificate proves that no cut weighs less than " + Terminal.number(proven);
      return proof + (proven.compareTo(claims.weight) == 0 ? ", so this cut is optimal" : "");
    }
    String unproved = claims.optimal ? ", and with it the claim to be optimal," : "";
    if (claims.denominator == null) {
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

package dev.arcbreak.bench.solve;

import static dev.arcbreak.bench.solve.Verdict.judge;
import static dev.arcbreak.bench.solve.Verdict.tally;

import com.fasterxml.jackson.databind.JsonNode;
import dev.arcbreak.bench.frame.Json;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.solve.Catalogue.Graph;
import dev.arcbreak.bench.solve.Runs.Run;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The bound that {@code --certificate} proves on the graphs of peers.tsv. */
record Bounds(Runs runs, List<Graph> graphs) {
  /** The share of our own cut to prove in a minute, in thousandths. */
  private static final Map<String, Integer> SHARES =
      Map.of(
          "web-NotreDame", 999,
          "soc-Slashdot0902", 999,
          "cnr-2000", 999,
          "ibm01", 990,
          "ibm03", 990,
          "ibm07", 900,
          "ibm09", 900,
          "ibm11", 900,
          "ibm13", 900,
          "ibm15", 900);

  Verdict againstRecorded() throws IOException, InterruptedException {
    Table table = new Table("graph", "cut", "certified", "recorded bound", "s", "verdict");
    List<String> misses = new ArrayList<>();
    List<Graph> bounded = graphs.stream().filter(g -> g.values().has("bound10s")).toList();
    for (Graph graph : bounded) {
      Run run = runs.unweighted(graph.file(), "--certificate", "--time", "20s");
      long certified = certified(run);
      long recorded = graph.values().whole("bound10s");
      String verdict = judge(certified >= recorded, graph.name(), misses);
      table.row(graph.name(), run.cut(), certified, recorded, run.seconds(), verdict);
    }
    return new Verdict(
            "`--certificate --time 20s`",
            "At least the recorded `bound10s`",
            tally(bounded.size(), misses),
            bounded.size(),
            misses.isEmpty())
        .shown(table);
  }

  Verdict againstOurCut() throws IOException, InterruptedException {
    Table table = new Table("graph", "cut", "certified", "share", "target", "s", "verdict");
    List<String> misses = new ArrayList<>();
    List<Graph> named = graphs.stream().filter(g -> SHARES.containsKey(g.name())).toList();
    for (Graph graph : named) {
      Run run = runs.unweighted(graph.file(), "--certificate", "--time", "60s");
      long certified = certified(run);
      int thousandths = SHARES.getOrDefault(graph.name(), 0);
      table.row(
          graph.name(),
          run.cut(),
          certified,
          Table.format("%.3f%%", 100.0 * certified / run.cut()),
          thousandths / 10.0 + "%",
          run.seconds(),
          judge(1000 * certified >= thousandths * run.cut(), graph.name(), misses));
    }
    return new Verdict(
            "`--certificate --time 60s`",
            "99.9% of our cut on NotreDame, Slashdot and cnr-2000; 99% on ibm01 and ibm03; 90% on ibm07 to ibm15",
            tally(named.size(), misses),
            named.size(),
            misses.isEmpty())
        .shown(table);
  }

  /** What the certificate itself adds up to, whatever bound the result claims. */
  private static long certified(Run run) throws IOException {
    JsonNode certificate = Json.read(run.output()).path("certificate");
    if (certificate.isMissingNode()) {
      return 0;
    }
    BigDecimal sum = BigDecimal.ZERO;
    for (JsonNode cycle : certificate.required("cycles")) {
      sum = sum.add(cycle.required("amount").decimalValue());
    }
    BigDecimal denominator = certificate.required("denominator").decimalValue();
    return sum.divide(denominator, 0, RoundingMode.CEILING).longValueExact();
  }
}

package dev.arcbreak.bench.papers;

import static dev.arcbreak.bench.frame.Table.format;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.classic.Heuristics;
import dev.arcbreak.classic.SmartAe;
import dev.arcbreak.classic.SmartAe.Ordering;
import dev.arcbreak.classic.SmartAe.Removal;
import dev.arcbreak.classic.SmartAe.Restoring;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Pustoslemšek, Črne and Rihter, Table 1 and §3.1 to §3.4. */
record SmartAePaper(Topic bench) {
  private static final SmartAe PLAIN = Heuristics.smartAe();
  private static final SmartAe UNRESTORED = PLAIN.restoring(Restoring.NONE);
  private static final List<SmartAe> CONFIGURATIONS =
      List.of(
          PLAIN,
          PLAIN.reduce(false),
          PLAIN.skipCrossing(false),
          PLAIN.skipCrossing(false).reduce(false));

  /** Past this many arcs only the first configuration runs, since each takes up to minutes. */
  private static final int LARGE_GRAPH = 200_000;

  void run() throws IOException {
    bestOfConfigurations();
    if (bench.selected("options-iscas")) {
      effects("iscas", readAll("iscas", ".*\\.d"));
    }
    if (bench.selected("options-gnutella")) {
      List<Digraph> gnutella = readAll("snap", "p2p-Gnutella.*");
      effects("Gnutella", gnutella);
      plotRestoring(gnutella);
    }
  }

  /** Like the paper's table, these cuts leave self-loops out. */
  private void bestOfConfigurations() throws IOException {
    Table table =
        new Table(
            "graph",
            "self-loops",
            "paper",
            "default",
            "`--no-reduce`",
            "`--no-skip`",
            "both",
            "best over paper",
            "restoring gains");
    for (Tsv.Row row : Tsv.read(Project.file("bench/papers/smartae-table1.tsv"))) {
      String name = row.text("file");
      if (bench.selected(name) || bench.selected("table1")) {
        Digraph graph = Graphs.read(bench.data("snap/" + name + ".txt.gz"));
        long loops = Graphs.loops(graph);
        List<Long> cuts =
            CONFIGURATIONS.stream()
                .limit(graph.arcCount() > LARGE_GRAPH ? 1 : CONFIGURATIONS.size())
                .map(configuration -> cut(configuration, graph))
                .toList();
        double excess = Graphs.excess(Collections.min(cuts).doubleValue(), row.decimal("cut"));
        long unrestored = cut(UNRESTORED, graph);
        List<String> notRun = Collections.nCopies(CONFIGURATIONS.size() - cuts.size(), "");
        String gain = format("%.1f%%", 100.0 * (unrestored - cuts.get(0)) / unrestored);
        table.row(name, loops, row.whole("cut"), cuts, notRun, format("%+.2f%%", excess), gain);
      }
    }
    table.print();
  }

  /** Each differs from the default as the flags that name it say. */
  private static Map<String, SmartAe> variants() {
    Map<String, SmartAe> variants = new LinkedHashMap<>();
    variants.put("--no-reduce", PLAIN.reduce(false));
    variants.put("--no-blocks", PLAIN.splitBlocks(false));
    for (Ordering ordering : Ordering.values()) {
      String word = ordering.name().toLowerCase(Locale.ROOT).replace('_', '-');
      variants.put("--orderings " + word, PLAIN.orderings(List.of(ordering)));
    }
    variants.put(
        "--orderings in-asc,in-desc,out-asc,out-desc",
        PLAIN.orderings(
            List.of(Ordering.IN_ASC, Ordering.IN_DESC, Ordering.OUT_ASC, Ordering.OUT_DESC)));
    variants.put("--removal forward", PLAIN.removal(Removal.FORWARD));
    variants.put("--removal backward", PLAIN.removal(Removal.BACKWARD));
    variants.put("--no-skip", PLAIN.skipCrossing(false));
    variants.put("--restore smaller", PLAIN.restoring(Restoring.SMALLER));
    variants.put("--restore none", UNRESTORED);
    variants.put("--restore none --no-skip", UNRESTORED.skipCrossing(false));
    return variants;
  }

  private static void effects(String family, List<Digraph> graphs) {
    Table table = new Table(family, "cut over default", "smaller on", "larger on");
    List<Long> plain = graphs.stream().map(graph -> cut(PLAIN, graph)).toList();
    variants()
        .forEach(
            (flags, variant) -> {
              List<Double> ratios =
                  IntStream.range(0, graphs.size())
                      .mapToObj(i -> (double) cut(variant, graphs.get(i)) / plain.get(i))
                      .toList();
              table.row(
                  "`" + flags + "`",
                  format("%+.1f%%", Graphs.excess(Stats.geometricMean(ratios), 1)),
                  ratios.stream().filter(ratio -> ratio < 1).count(),
                  ratios.stream().filter(ratio -> ratio > 1).count());
            });
    table.print();
  }

  private void plotRestoring(List<Digraph> graphs) throws IOException {
    Plot plot = new Plot("smartae on the Gnutella graphs", "arcs", "arcs cut, %");
    for (Digraph graph : graphs) {
      int arcs = graph.arcCount();
      plot.add("without restoring", arcs, 100.0 * cut(UNRESTORED, graph) / arcs);
      plot.add("with restoring", arcs, 100.0 * cut(PLAIN, graph) / arcs);
    }
    plot.write("smartae-restoring");
  }

  private List<Digraph> readAll(String folder, String pattern) throws IOException {
    List<Digraph> graphs = new ArrayList<>();
    for (Path file : bench.files(folder, pattern)) {
      graphs.add(Graphs.read(file));
    }
    return graphs;
  }

  private static long cut(SmartAe configuration, Digraph graph) {
    return Graphs.cut(Graphs.solver(configuration), graph);
  }
}

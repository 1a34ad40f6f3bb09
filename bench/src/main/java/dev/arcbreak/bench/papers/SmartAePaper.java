package dev.arcbreak.bench.papers;

import static dev.arcbreak.bench.frame.Table.format;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Plot;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.cli.classic.AlgorithmOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Pustoslemšek, Črne and Rihter, Table 1 and §3.1 to §3.4. */
record SmartAePaper(Topic bench) {
  /** Each configuration is the flags that {@code solve --algorithm smartae} gets. */
  private static final List<String> CONFIGURATIONS =
      List.of("", "--no-reduce", "--no-skip", "--no-skip --no-reduce");

  private static final String UNRESTORED = "--restore none";
  private static final List<String> ORDERINGS =
      List.of(
          "in-asc in-desc out-asc out-desc diff-asc diff-desc ratio-asc ratio-desc random in-asc,in-desc,out-asc,out-desc"
              .split(" ", -1));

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
    List<String> columns = List.of("paper", "default", "`--no-reduce`", "`--no-skip`", "both");
    Table table = new Table("graph", "self-loops", columns, "best over paper", "restoring gains");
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

  private static List<String> variants() {
    List<String> variants = new ArrayList<>(List.of("--no-reduce", "--no-blocks"));
    ORDERINGS.forEach(some -> variants.add("--orderings " + some));
    Collections.addAll(variants, "--removal forward", "--removal backward", "--no-skip");
    Collections.addAll(variants, "--restore smaller", UNRESTORED, UNRESTORED + " --no-skip");
    return variants;
  }

  private static void effects(String family, List<Digraph> graphs) {
    Table table = new Table(family, "cut over default", "smaller on", "larger on");
    List<Long> plain = graphs.stream().map(graph -> cut("", graph)).toList();
    for (String flags : variants()) {
      List<Double> ratios =
          IntStream.range(0, graphs.size())
              .mapToObj(i -> (double) cut(flags, graphs.get(i)) / plain.get(i))
              .toList();
      table.row(
          "`" + flags + "`",
          format("%+.1f%%", Graphs.excess(Stats.geometricMean(ratios), 1)),
          ratios.stream().filter(ratio -> ratio < 1).count(),
          ratios.stream().filter(ratio -> ratio > 1).count());
    }
    table.print();
  }

  private void plotRestoring(List<Digraph> graphs) throws IOException {
    Plot plot = new Plot("smartae on the Gnutella graphs", "arcs", "arcs cut, %");
    for (Digraph graph : graphs) {
      int arcs = graph.arcCount();
      plot.add("without restoring", arcs, 100.0 * cut(UNRESTORED, graph) / arcs);
      plot.add("with restoring", arcs, 100.0 * cut("", graph) / arcs);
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

  private static long cut(String flags, Digraph graph) {
    String[] words = ("--algorithm smartae " + flags).strip().split(" ", -1);
    AlgorithmOptions options = CommandLine.populateCommand(new AlgorithmOptions(), words);
    return Graphs.cut(Graphs.solver(options.algorithm().orElseThrow()), graph);
  }
}

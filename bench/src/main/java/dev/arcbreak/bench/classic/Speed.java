package dev.arcbreak.bench.classic;

import dev.arcbreak.bench.frame.Benchmark;
import dev.arcbreak.bench.frame.Generated;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Outcome;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The heuristics, timed as whole processes. */
final class Speed {
  private static final int SHORT_RUN_SECONDS = 2;
  private static final int SHORT_RUN_REPEATS = 3;

  private final Benchmark bench;
  private final Table table = new Table("run", "cut", "seconds");

  Speed(Benchmark bench) {
    this.bench = bench;
  }

  void run() throws IOException, InterruptedException {
    Path sparse = Generated.file("back-arcs --vertices 4000 --degree 3 --back 0.2");
    Path random = Generated.file("random --vertices 2000 --degree 16");
    Path planted = Generated.file("planted --vertices 2000 --optimum 4000 --arcs 32000");
    solve("pagerank", sparse);
    for (String method : List.of("saab-se", "saab-dc")) {
      solve(method, random);
      solve(method, planted);
    }
    solve("smartae", bench.data("snap/p2p-Gnutella31.txt.gz"));
    solve("pagerank", bench.data("law/enron.txt.gz"));
    table.print();
  }

  private void solve(String algorithm, Path graph) throws IOException, InterruptedException {
    String name = algorithm + " on " + graph.getFileName();
    if (!bench.selected(name)) {
      return;
    }
    Job job = Job.arcbreak("solve", graph, "--algorithm", algorithm, "--json");
    Outcome first = job.run().orThrow();
    List<Double> times = new ArrayList<>(List.of(first.seconds()));
    while (first.seconds() <= SHORT_RUN_SECONDS && times.size() < SHORT_RUN_REPEATS) {
      times.add(job.run().orThrow().seconds());
    }
    bench.check(graph, first.stdout(), false);
    double seconds = Stats.median(times);
    long cut = first.summary().get("weight").asLong();
    table.row(name, cut, seconds);
  }
}

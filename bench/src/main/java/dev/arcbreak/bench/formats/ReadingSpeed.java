package dev.arcbreak.bench.formats;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.Treatment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Times the reading of one graph in several formats, each time in a new JVM with a small heap. */
final class ReadingSpeed {
  private static final List<String> EXTENSIONS = List.of("txt", "csv", "dot", "graphml", "json");
  private static final int ARCS_PER_VERTEX = 10;
  private static final int SMALL_RUNS = 3;

  private ReadingSpeed() {}

  /** The measured process: prints the arcs of a file, and the seconds that reading them took. */
  public static void main(String[] args) throws IOException {
    long began = System.nanoTime();
    int arcs = GraphFiles.read(Path.of(args[0])).graph().arcCount();
    System.out.println(arcs + " " + (System.nanoTime() - began) / 1e9);
  }

  static Table at(int arcs) throws IOException, InterruptedException {
    double[] small = secondsAt(arcs, SMALL_RUNS);
    double[] large = secondsAt(10 * arcs, 1);
    Table table =
        new Table(
            "format",
            Table.format("seconds for %,d arcs", arcs),
            "times the edge list's",
            "seconds for ten times as many",
            "growth");
    for (int i = 0; i < small.length; i++) {
      table.row(EXTENSIONS.get(i), small[i], small[i] / small[0], large[i], large[i] / small[i]);
    }
    return table;
  }

  private static double[] secondsAt(int arcs, int runs) throws IOException, InterruptedException {
    int vertices = arcs / ARCS_PER_VERTEX;
    Random random = new Random(0);
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(vertices), random.nextInt(vertices));
    }
    NamedGraph graph =
        NamedGraph.of(
            builder.build(), IntStream.range(0, vertices).mapToObj(Integer::toString).toList());
    double[] seconds = new double[EXTENSIONS.size()];
    for (int i = 0; i < seconds.length; i++) {
      Path file = Project.scratch("graph." + EXTENSIONS.get(i));
      GraphFiles.write(graph, new int[0], Treatment.REMOVE, file);
      double[] each = new double[runs];
      for (int run = 0; run < runs; run++) {
        each[run] = time(file, arcs);
      }
      Arrays.sort(each);
      seconds[i] = each[runs / 2];
      Files.delete(file);
    }
    return seconds;
  }

  private static double time(Path file, int arcs) throws IOException, InterruptedException {
    String said =
        Job.java("-Xmx512m", ReadingSpeed.class).with(file).run().orThrow().text().strip();
    if (!said.startsWith(arcs + " ")) {
      throw new IOException(file + " has " + arcs + " arcs, but the reader said " + said);
    }
    return Double.parseDouble(said.substring(said.indexOf(' ')));
  }
}

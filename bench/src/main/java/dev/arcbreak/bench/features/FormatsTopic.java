package dev.arcbreak.bench.features;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Job;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Stats;
import dev.arcbreak.bench.frame.Table;
import dev.arcbreak.bench.frame.Topic;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.Treatment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Times the reading of one graph in several formats, each time in a new JVM with a small heap. */
@Command(name = "formats", description = "Times the readers.")
public final class FormatsTopic extends Topic {
  private static final int MILLION = 1_000_000;

  /** The measured process: prints the seconds that it takes to read a file of so many arcs. */
  public static final class Measured {
    private Measured() {}

    public static void main(String[] args) throws IOException {
      long began = System.nanoTime();
      if (GraphFiles.read(Path.of(args[0])).graph().arcCount() != Integer.parseInt(args[1])) {
        throw new IOException(args[0] + " was misread");
      }
      System.out.println((System.nanoTime() - began) / 1e9);
    }
  }

  public FormatsTopic() {
    add("reading", this::measure);
  }

  private void measure() throws IOException {
    Table table = new Table("format", "seconds for a million arcs", "seconds for ten million");
    for (String format : List.of("txt", "csv", "dot", "graphml", "json")) {
      if (selected(format)) {
        table.row(format, seconds(format, MILLION, 3), seconds(format, 10 * MILLION, 1));
      }
    }
    table.print();
  }

  private static double seconds(String format, int arcs, int runs) throws IOException {
    int vertices = arcs / 10;
    Random random = new Random(0);
    Digraph.Builder builder = Digraph.builder().ensureVertices(vertices);
    for (int arc = 0; arc < arcs; arc++) {
      builder.addArc(random.nextInt(vertices), random.nextInt(vertices));
    }
    List<String> names = IntStream.range(0, vertices).mapToObj(Integer::toString).toList();
    Path file = Project.scratch("graph." + format);
    GraphFiles.write(NamedGraph.of(builder.build(), names), new int[0], Treatment.REMOVE, file);
    Job reading = Job.java("-Xmx512m", Measured.class).with(file, arcs);
    List<Double> seconds =
        Stream.generate(reading::run).limit(runs).map(run -> Double.valueOf(run.text())).toList();
    Files.delete(file);
    return Stats.median(seconds);
  }
}

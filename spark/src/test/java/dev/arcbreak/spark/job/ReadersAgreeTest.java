package dev.arcbreak.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.GraphFiles;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.columns.Columns;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.text.Reading;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.stream.ArcSink;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.Pass;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.source.EdgeFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The readers of one machine, of a stream and of Spark give the same arcs, or refuse. */
class ReadersAgreeTest {
  private static final Configuration HADOOP = new Configuration();
  private static final Pass<?> WITHOUT_NAMES =
      (Pass<?>)
          Proxy.newProxyInstance(
              Pass.class.getClassLoader(),
              new Class<?>[] {Pass.class},
              (pass, method, arguments) -> false);

  @TempDir Path folder;

  private List<Path> samples() throws IOException {
    List<Path> files = new ArrayList<>();
    String[] blocks =
        Files.readString(Path.of("../io/src/test/resources/readings.txt")).split("(?m)^=== ");
    for (String block : List.of(blocks).subList(1, blocks.length)) {
      files.add(
          Files.writeString(
              folder.resolve(block.substring(0, block.indexOf(' '))),
              block.substring(block.indexOf('\n') + 1)));
    }
    try (Stream<Path> brought = Files.list(Path.of("../cli/src/test/resources/files"))) {
      brought.sorted().forEach(files::add);
    }
    return files;
  }

  @Test
  void onEverySample() throws IOException {
    List<String> streamed = new ArrayList<>();
    List<String> sparked = new ArrayList<>();
    for (Path file : samples()) {
      List<String> expected;
      try {
        NamedGraph named = GraphFiles.read(file);
        expected = arcsOf((part, sink) -> feed(named, sink));
      } catch (InputException refusal) {
        assertThat(attempt(EdgeFiles.of(file))).as("stream on %s", file).isNull();
        assertThat(attempt((part, sink) -> feedAsSpark(file, sink)))
            .as("Spark on %s", file)
            .isNull();
        continue;
      }
      agree(file, expected, attempt(EdgeFiles.of(file)), streamed);
      agree(file, expected, attempt((part, sink) -> feedAsSpark(file, sink)), sparked);
    }
    for (List<String> read : List.of(streamed, sparked)) {
      assertThat(read)
          .contains(
              "long-headings.csv", "keys.csv", "triples.tsv", "count-line.txt", "sif-spaces.sif")
          .hasSizeGreaterThan(50);
    }
  }

  private static void agree(
      Path file, List<String> expected, List<String> found, List<String> read) {
    if (found != null) {
      assertThat(found).as("%s", file).isEqualTo(expected);
      read.add(file.getFileName().toString());
    }
  }

  /** Null for a refusal. */
  private static List<String> attempt(ArcSource source) throws IOException {
    try {
      return arcsOf(source);
    } catch (InputException | StreamException | UncheckedIOException refusal) {
      return null;
    }
  }

  /** A stream knows a vertex by a key of its name, so all arcs are compared in that form. */
  private static List<String> arcsOf(ArcSource source) throws IOException {
    List<String> arcs = new ArrayList<>();
    ArcSink sink =
        ArcSink.feeding(
            WITHOUT_NAMES,
            batch -> {
              for (int arc = 0; arc < batch.size(); arc++) {
                arcs.add(batch.from()[arc] + ">" + batch.to()[arc] + ":" + batch.weights()[arc]);
              }
            });
    source.read(0, sink);
    sink.flush();
    return arcs;
  }

  private static void feed(NamedGraph named, ArcSink sink) {
    Digraph graph = named.graph();
    for (int arc = 0; arc < graph.arcCount(); arc++) {
      sink.add(
          named.names().get(graph.from(arc)),
          named.names().get(graph.to(arc)),
          graph.weight(arc).doubleValue());
    }
  }

  private static void feedAsSpark(Path file, ArcSink sink) throws IOException {
    var path = new org.apache.hadoop.fs.Path(file.toAbsolutePath().toString());
    CsvLayout layout;
    try (Text head = CsvFiles.open(path, HADOOP, Reading.OPEN)) {
      layout = CsvLayout.of(head, Map.of());
    }
    CsvRange whole = new CsvRange(path.toString(), 0, CsvRange.NO_END);
    try (CsvRows all = new CsvRows(whole, layout, "none", HADOOP)) {
      Columns columns = layout.columns();
      var rows = all.iterator();
      while (rows.hasNext()) {
        Row row = rows.next();
        String weight = columns.weight() < 0 ? "1" : row.getString(columns.weight());
        if (row.isNullAt(columns.from())
            || row.isNullAt(columns.to())
            || weight == null
            || !weight.matches("[\\d.E+-]+")) {
          throw new InputException(file.toString(), "the job's check of the rows refuses this one");
        }
        sink.add(
            row.getString(columns.from()), row.getString(columns.to()), Double.parseDouble(weight));
      }
    }
  }
}

package dev.arcbreak.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.arcbreak.spark.LocalSpark;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobTest {
  private static final SparkSession SPARK = LocalSpark.session();
  private static final String SPLIT_SIZE = "spark.sql.files.maxPartitionBytes";

  @TempDir Path folder;

  @Test
  void solvesASpreadsheetsCsv() throws IOException {
    String text =
        "Links;;;\r\n\r\nnote;Ziel;Quelle;Gewicht\r\nx;007;=Zoë;0,5\r\n;;;\r\n"
            + "\"two\r\nlines\";7;007;1.200\r\n;=Zoë;7;3\r\n";
    Path input = Files.writeString(folder.resolve("in.csv"), text, StandardCharsets.UTF_16);
    Path output = folder.resolve("out");

    assertThat(run(0, "solve", input, output)).endsWith("cut 1 of 3 arcs, weighing 0.5");
    assertThat(lines(output.resolve("order")))
        .containsExactly("vertex,position", "007,0", "7,1", "'=Zoë,2");
    assertThat(lines(output.resolve("cut")))
        .containsExactly("note,Ziel,Quelle,Gewicht", "x,007,'=Zoë,0.5");
    assertThat(summary(output).get("weight").asText()).isEqualTo("0.5");
    assertThat(output.resolve("_checkpoints")).doesNotExist();
    assertThat(run(2, "solve", input, output)).endsWith("give --overwrite");
  }

  @Test
  void ranksParquetIntoParquet() throws IOException {
    Path input = folder.resolve("games");
    Path output = folder.resolve("out");
    LocalSpark.table(
            "loser int, winner int",
            List.of(RowFactory.create(1, 2), RowFactory.create(3, 1), RowFactory.create(3, 2)))
        .write()
        .parquet(input.toString());
    Files.createDirectories(output.resolve("cut"));
    Files.writeString(output.resolve("notes.txt"), "mine");

    run(0, "stream", "rank", input, output, "--overwrite");
    assertThat(SPARK.read().parquet(output.resolve("order").toString()).collectAsList())
        .containsExactlyInAnyOrder(
            RowFactory.create("2", 0L), RowFactory.create("1", 1L), RowFactory.create("3", 2L));
    assertThat(summary(output).get("algorithm").asText()).isEqualTo("refine");
    assertThat(summary(output).get("arcs").asInt()).isEqualTo(3);
    assertThat(summary(output).get("details").has("counters")).isTrue();
    assertThat(output.resolve("cut")).doesNotExist();
    assertThat(output.resolve("notes.txt")).hasContent("mine");
  }

  @Test
  void splitsALargeFileOnlyWhereItsLinesStandAlone() throws IOException {
    String body =
        IntStream.range(0, 9000)
            .mapToObj(i -> i + ",\"v " + i + "\"\n")
            .collect(Collectors.joining());
    SPARK.conf().set(SPLIT_SIZE, 50_000);
    try {
      assertReads(body + "x,y\n", StandardCharsets.UTF_8, "y", true);
      assertReads("# Remark\nsrc,dst\n" + body + "x,y", StandardCharsets.UTF_8, "y", true);
      assertReads("Title,\nsrc,dst\n" + body + "x,y\n", StandardCharsets.UTF_8, "y", true);
      assertReads(body + "x,\"y\nz,z\"\n", StandardCharsets.UTF_8, "y\nz,z", false);
      assertReads(body + "x,é\n", StandardCharsets.UTF_16, "é", false);
      Path wide = Files.writeString(folder.resolve("wide.csv"), body + "x,y,z\n");
      assertThat(run(2, "solve", wide, folder.resolve("out"))).contains("line 9001", "3 cells");
    } finally {
      SPARK.conf().unset(SPLIT_SIZE);
    }
  }

  @Test
  void explainsBadUsageAndInputInOneLine() throws IOException {
    Path output = folder.resolve("out");
    Path parts = Files.createDirectory(folder.resolve("parts"));
    Path first = Files.writeString(parts.resolve("1.csv"), "from,to,weight\na,b,1\nb,,2\n");
    Files.writeString(parts.resolve("2.csv"), "to,from,weight\na,b,1\n");

    assertThat(run(2, "solve", first, output))
        .startsWith("arcbreak: 1 row has a null id: ('b' -> null, '2')");
    assertThat(run(2, "solve", parts, output)).contains("2.csv: its columns differ");
    assertThat(run(2, "solve", first, output, "--to", "head")).contains("no column 'head'");
    assertThat(run(2, "solve", first, output, "--rounds", 0)).contains("rounds must be from 1");
    assertThat(run(2, "solve", folder.resolve("none"), output)).endsWith("no such file or folder");
    assertThat(run(2, "solve", first)).contains("OUTPUT");
    assertThat(output).doesNotExist();
  }

  @Test
  void asksAboutTheOuterRowsOfALongFile() throws IOException {
    Path output = folder.resolve("out");
    String arcs = "1 2\n2 3\n".repeat(1500);
    Path closed = Files.writeString(folder.resolve("closed.txt"), arcs + "Total 3000\n");
    assertThat(run(2, "solve", closed, output)).contains("'Total 3000'", "--verbatim");
    Path gaps = Files.writeString(folder.resolve("gaps.txt"), arcs + "3 NA\n" + arcs);
    assertThat(run(2, "solve", gaps, output)).contains("'NA' may be");
    Path counted = Files.writeString(folder.resolve("counted.txt"), "3 3000\n" + arcs);
    assertThat(run(2, "solve", counted, output)).contains("may count", "--header");
  }

  @Test
  void readsWhatSparkWrote() throws IOException {
    List<Row> rows =
        List.of(
            RowFactory.create("a/1", "say \"hi\", \\ twice", 2), RowFactory.create("b", "\"\\", 3));
    Path bare = Files.createDirectories(folder.resolve("bare/src=7"));
    Files.writeString(bare.resolve("part-0.csv"), "8\n9\n");
    assertThat(Input.read(SPARK, bare.getParent().toString(), new InputOptions()).describe())
        .startsWith("arcs from 'src'");
    for (String codec : List.of("snappy", "deflate")) {
      String parts = folder.resolve(codec).toString();
      var writer = LocalSpark.table("src string, dst string, weight int", rows).coalesce(1).write();
      (codec.equals("snappy") ? writer.partitionBy("src") : writer)
          .option("header", true)
          .option("compression", codec)
          .csv(parts);
      Input input = Input.read(SPARK, parts, new InputOptions());
      assertThat(input.describe()).isEqualTo("arcs from 'src' to 'dst', weights from 'weight'");
      assertThat(input.rows().unpersist().selectExpr("src", "dst", "int(weight)").collectAsList())
          .containsExactlyInAnyOrderElementsOf(rows);
    }
  }

  @Test
  void readsAnEdgeListButNoOtherFormat() throws IOException {
    Path file = folder.resolve("arcs.txt");
    Path output = folder.resolve("out");
    Files.writeString(file, "a -> b -> c\n");
    assertThat(run(2, "solve", file, output)).contains("arcs.txt: this ");
    Files.writeString(file, "digraph {\na -> b\n}\n");
    assertThat(run(2, "solve", file, output)).contains("'dot'");
    Files.writeString(file, "% asym\n# Nodes: 3\n1\t2\n2\t3\n");
    assertThat(
            Input.read(SPARK, file.toString(), new InputOptions())
                .rows()
                .unpersist()
                .collectAsList())
        .containsExactly(RowFactory.create("1", "2"), RowFactory.create("2", "3"));
  }

  private void assertReads(String text, Charset encoding, String lastHead, boolean split)
      throws IOException {
    Path file = Files.writeString(Files.createTempFile(folder, "", ".csv"), text, encoding);
    Input input = Input.read(SPARK, file.toString(), new InputOptions());
    List<Row> rows = input.rows().unpersist().collectAsList();
    assertThat(rows).hasSize(9001).startsWith(RowFactory.create("0", "v 0"));
    assertThat(rows).endsWith(RowFactory.create("x", lastHead));
    assertThat(input.rows().javaRDD().getNumPartitions() > 1).isEqualTo(split);
  }

  /** Returns the last line of the messages. */
  private static String run(int exitCode, Object... arguments) {
    StringWriter messages = new StringWriter();
    String[] words = Arrays.stream(arguments).map(Object::toString).toArray(String[]::new);
    int code = Main.run(new PrintWriter(messages), words);
    assertThat(code).as(messages.toString()).isEqualTo(exitCode);
    return messages.toString().lines().reduce("", (earlier, later) -> later);
  }

  /** The lines of all parts in order, with the header that each repeats only once. */
  private static List<String> lines(Path table) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(table)) {
      for (Path part : files.filter(file -> file.toString().endsWith(".csv")).sorted().toList()) {
        lines.addAll(Files.readAllLines(part));
      }
    }
    return lines.stream().distinct().toList();
  }

  private static JsonNode summary(Path output) throws IOException {
    return new ObjectMapper().readTree(output.resolve("summary.json").toFile());
  }
}

package dev.arcbreak.spark;

import static dev.arcbreak.spark.LocalSpark.table;
import static org.apache.spark.sql.RowFactory.create;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.generate.Generator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkSolverTest {
  @Test
  void comesNearThePlantedOptimumWithSmallWindows() {
    List<Row> rows = new ArrayList<>();
    Generator.planted(500, 500, 4000).stream(1, (from, to) -> rows.add(create(from, (long) to)));
    List<Round> rounds = new ArrayList<>();
    SparkSolver solver =
        SparkSolver.create().windows(8).arcsPerTask(3000).rounds(8).onRound(rounds::add);

    try (SparkSolution solution =
        solver.solve(ArcTable.of(table("u int, v long", rows), "u", "V"))) {
      check(solution, rows);
      assertThat(solution.cutCount()).isBetween(500L, 600L);
      assertThat(rounds.stream().mapToDouble(Round::weight).min())
          .hasValue(solution.weight().doubleValue());
      assertThat(rounds).allMatch(round -> round.windowVertices() <= 500 / 8);
      assertThat(rounds).allMatch(round -> round.windowArcs() <= rows.size() / 8);
    }
  }

  @Test
  void resumesToTheSameAnswerHoweverTheRowsLie(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    List<Row> rows = new ArrayList<>();
    for (int arc = 0; arc < 600; arc++) {
      int from = random.nextInt(100);
      rows.add(create("v" + from, "v" + (from + random.nextInt(15) - 5), random.nextInt(5)));
    }
    SparkSolver solver = SparkSolver.create().arcsPerTask(250).rounds(3);
    List<Round> rounds = new ArrayList<>();
    Map<String, Long> expected;
    try (SparkSolution solution = solver.onRound(rounds::add).solve(weighted(rows))) {
      expected = check(solution, rows);
      assertThat(rounds.stream().mapToDouble(Round::weight).min())
          .hasValue(solution.weight().doubleValue());
    }

    Collections.shuffle(rows, random);
    SparkSolver saving = solver.checkpoint(folder.toString());
    assertThatThrownBy(() -> saving.onRound(round -> stopAt(round, 2)).solve(weighted(rows)))
        .isInstanceOf(CancellationException.class);
    Path run = list(folder).get(0);
    Files.writeString(Files.createDirectory(run.resolve("round-3")).resolve("block-0"), "torn");
    rounds.clear();
    try (SparkSolution solution = saving.onRound(rounds::add).solve(weighted(rows))) {
      assertThat(rounds).extracting(Round::number).containsExactly(3);
      assertThat(check(solution, rows)).isEqualTo(expected);
    }
    assertThat(list(run)).as("trimming, first order, last and best round").hasSizeBetween(3, 4);

    rows.set(0, create(rows.get(0).get(0), rows.get(0).get(1), 9));
    assertThatThrownBy(() -> saving.onRound(round -> stopAt(round, 1)).solve(weighted(rows)))
        .as("other arcs start afresh")
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void trimmingAloneOrdersAShallowAcyclicGraph() {
    List<Row> rows = new ArrayList<>();
    for (long vertex = 0; vertex < 60; vertex++) {
      rows.add(create(-vertex, -(vertex / 10 * 10 + 10 + vertex * 7 % 10)));
    }
    ArcTable arcs = ArcTable.of(table("u long, v long", rows), "u", "v");
    try (SparkSolution solution = SparkSolver.create().arcsPerTask(25).solve(arcs)) {
      assertThat(check(solution, rows)).hasSize(70);
      assertThat(solution.cutCount()).isZero();
      assertThat(solution.rounds()).isZero();
    }
  }

  @Test
  void takesStructsForIdsAndAddsDecimalsExactly() {
    Row a = create(1, null);
    Row b = create(null, 1);
    Row c = create(1, 1);
    List<Row> rows =
        List.of(
            create(a, b, 0.7f, "stays"),
            create(b, c, 0.1f, "lightest"),
            create(c, a, 0.3f, "stays"),
            create(c, c, 0.2f, "loop"));
    String id = " struct<x: int, y: int>";
    Dataset<Row> input = table("`a.b`" + id + ", vertex" + id + ", w float, position string", rows);
    try (SparkSolution solution =
        SparkSolver.create().solve(ArcTable.of(input, "a.b", "vertex").weightedBy("w"))) {
      check(solution, rows);
      assertThat(solution.weight()).isEqualTo(new BigDecimal("0.3"));
      assertThat(solution.cut().schema()).isEqualTo(input.schema());
    }
  }

  @Test
  void solvesNoArcs() {
    ArcTable arcs = ArcTable.of(table("u long, v long", List.of()), "u", "v");
    try (SparkSolution solution = SparkSolver.create().solve(arcs)) {
      assertThat(check(solution, List.of())).isEmpty();
      assertThat(solution.weight()).isZero();
    }
  }

  @Test
  void showsBadRowsBeforeTheSearch(@TempDir Path folder) {
    List<Row> rows = new ArrayList<>(List.of(create("a", "b", "2.5"), create(null, "b\033", "1")));
    for (String weight : new String[] {"-1", "NaN", "1e999", null, "1d", "many"}) {
      rows.add(create("a", "c", weight));
    }
    ArcTable arcs = ArcTable.of(table("u string, v string, w string", rows), "u", "v");
    SparkSolver solver = SparkSolver.create().checkpoint(folder.toString());

    assertThatThrownBy(() -> solver.solve(arcs.weightedBy("w")))
        .isInstanceOfSatisfying(BadArcsException.class, bad -> assertThat(bad.count()).isEqualTo(7))
        .hasMessageContaining("1 row has a null id: (null -> 'b?', '1')")
        .hasMessageContaining("6 rows have a weight that")
        .hasMessageContaining("such as ('a' -> 'c', '-1'), ('a' -> 'c', 'NaN')");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesColumnsThatDoNotSuit() {
    Dataset<Row> rows =
        table("u int, v int, s string, m map<int, int>, n map<int, int>", List.of());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArcTable.of(rows, "u", "dst"))
        .withMessage("there is no column 'dst'; the columns are u, v, s, m, n");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArcTable.of(rows, "u", "s"))
        .withMessageContaining("differ in type");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArcTable.of(rows, "m", "n"))
        .withMessageContaining("cannot sort");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArcTable.of(rows, "u", "v").weightedBy("m"))
        .withMessageContaining("cannot hold weights");
  }

  /** Recounts the cut from the order, and returns the order by each vertex's text. */
  private static Map<String, Long> check(SparkSolution solution, List<Row> arcs) {
    Map<String, Long> position =
        solution.order().collectAsList().stream()
            .collect(Collectors.toMap(row -> row.get(0).toString(), row -> row.getLong(1)));
    assertThat(position.values().stream().sorted().toList())
        .isEqualTo(LongStream.range(0, solution.vertexCount()).boxed().toList());
    List<Row> backward =
        arcs.stream()
            .filter(arc -> position.get("" + arc.get(0)) >= position.get("" + arc.get(1)))
            .toList();
    assertThat(solution.cut().collectAsList()).containsExactlyInAnyOrderElementsOf(backward);
    assertThat(solution.cutCount()).isEqualTo(backward.size());
    assertThat(solution.arcCount()).isEqualTo(arcs.size());
    return position;
  }

  private static ArcTable weighted(List<Row> rows) {
    return ArcTable.of(table("u string, v string, w int", rows), "u", "v").weightedBy("w");
  }

  private static void stopAt(Round round, int number) {
    if (round.number() == number) {
      throw new CancellationException();
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }
}

package dev.arcbreak.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamException;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.dicut.Dicut;
import dev.arcbreak.stream.dicut.DicutEstimator;
import dev.arcbreak.stream.rank.Ranker;
import dev.arcbreak.stream.rank.Ranking;
import dev.arcbreak.stream.rank.Tournaments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every streaming algorithm whose state merges must answer as on one machine. */
class AggregatingRunnerTest {
  private static final StreamOptions OPTIONS = StreamOptions.defaults().seed(5);
  private static final List<Row> GAMES = tournament(90, 1);
  private static final PassRunner ON_GAMES = tableOf(GAMES).passRunner();

  /** Of bounded degree, as some estimators need. */
  private static final List<Row> RING = ring();

  private static final PassRunner ON_RING = tableOf(RING).passRunner();

  @ParameterizedTest
  @EnumSource(Ranker.Method.class)
  void ranks(Ranker.Method method) {
    Ranker ranker = method == Ranker.Method.SKETCH ? Ranker.of(method).block(3) : Ranker.of(method);
    Ranking expected = ranker.rank(sourceOf(GAMES), OPTIONS);
    Ranking ranking = ranker.rankOn(ON_GAMES, OPTIONS);
    assertThat(ranking.order()).isEqualTo(expected.order());
    assertThat(ranking.weight()).isEqualTo(expected.weight());
    assertThat(ranking.report().passes()).isEqualTo(expected.report().passes());
  }

  @Test
  void findsPathsAndComponents() {
    ArcSource source = sourceOf(GAMES);
    assertThat(Tournaments.pathOn(ON_GAMES, OPTIONS).order())
        .isEqualTo(Tournaments.path(source, OPTIONS).order());
    assertThat(Tournaments.componentsOn(ON_GAMES, OPTIONS).members())
        .isEqualTo(Tournaments.components(source, OPTIONS).members());
  }

  @ParameterizedTest
  @EnumSource(
      value = DicutEstimator.Method.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = "RANDOM_ORDER")
  void estimatesDirectedCuts(DicutEstimator.Method method) {
    DicutEstimator estimator = DicutEstimator.of(method);
    Dicut expected = estimator.estimate(sourceOf(RING), OPTIONS);
    // A sketch adds doubles, whose sum depends on their order in its last digits.
    double tolerance = method == DicutEstimator.Method.SKETCH ? 1e-6 : 0;
    assertThat(estimator.estimateOn(ON_RING, OPTIONS).value())
        .isCloseTo(expected.value(), within(tolerance));
  }

  @Test
  void samplesByTheIdColumnHoweverTheRowsLie() {
    DicutEstimator estimator = DicutEstimator.of(DicutEstimator.Method.SAMPLE).samples(50);
    List<Row> reversed = new ArrayList<>(RING);
    Collections.reverse(reversed);
    assertThat(
            estimator
                .estimateOn(tableOf(reversed).identifiedBy("id").passRunner(), OPTIONS)
                .value())
        .isEqualTo(estimator.estimate(sourceOf(RING), OPTIONS).value());
  }

  @Test
  void refusesWhatNeedsOneSequence() {
    DicutEstimator estimator = DicutEstimator.of(DicutEstimator.Method.RANDOM_ORDER);
    assertThatThrownBy(() -> estimator.estimateOn(ON_RING, OPTIONS))
        .isInstanceOf(StreamException.class)
        .hasMessageContaining("one sequence");
  }

  @Test
  void passesOnARefusalFromATask() {
    PassRunner weighted = tableOf(RING).weightedBy("id").passRunner();
    assertThatThrownBy(
            () -> DicutEstimator.of(DicutEstimator.Method.ONE_PASS).estimateOn(weighted, OPTIONS))
        .isInstanceOf(StreamException.class)
        .hasMessageContaining("weigh 1");
  }

  private static List<Row> tournament(int players, int seed) {
    Random random = new Random(seed);
    List<Row> rows = new ArrayList<>();
    for (int one = 0; one < players; one++) {
      for (int other = one + 1; other < players; other++) {
        boolean upset = other - one < 20 && random.nextInt(4) == 0;
        add(rows, upset ? other : one, upset ? one : other);
      }
    }
    return rows;
  }

  private static List<Row> ring() {
    Random random = new Random(2);
    List<Row> rows = new ArrayList<>();
    for (int vertex = 0; vertex < 2000; vertex++) {
      int next = (vertex + 1) % 2000;
      boolean forward = random.nextBoolean();
      add(rows, forward ? vertex : next, forward ? next : vertex);
    }
    return rows;
  }

  private static void add(List<Row> rows, int from, int to) {
    rows.add(RowFactory.create(name(from), name(to), rows.size()));
  }

  private static String name(int vertex) {
    return (vertex % 2 == 0 ? "" : "é") + vertex;
  }

  private static ArcTable tableOf(List<Row> rows) {
    Dataset<Row> table = LocalSpark.table("u string, v string, id int", rows);
    return ArcTable.of(table, "u", "v");
  }

  private static ArcSource sourceOf(List<Row> rows) {
    return (part, sink) -> rows.forEach(row -> sink.add(row.getString(0), row.getString(1)));
  }
}

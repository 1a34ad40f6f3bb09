package dev.arcbreak.stream.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.arcbreak.graph.Orders;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.PassProgress;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.rank.Ranker.Method;
import dev.arcbreak.stream.source.RandomTournament;
import dev.arcbreak.stream.util.Hashes;
import dev.arcbreak.stream.util.KeyTable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankerTest {
  private static final StreamOptions OPTIONS = StreamOptions.defaults();

  private static Ranking rank(Method method, ArcSource source, StreamOptions options) {
    return Ranker.of(method).rank(source, options);
  }

  @Test
  void smallTournamentsKeepTheirGuarantees() {
    for (int seed = 0; seed < 150; seed++) {
      int size = 2 + seed % 11;
      ArcSource games = RandomTournament.noisy(size, seed % 6 / 10.0, seed);
      Matrix matrix = new Matrix(size, games);
      long wins = matrix.cost(rank(Method.WINS, games, OPTIONS.passes(2)));
      assertThat(wins).isLessThanOrEqualTo(5 * matrix.optimum());
      assertThat(matrix.cost(rank(Method.REFINE, games, OPTIONS))).isLessThanOrEqualTo(wins);
      assertThat(matrix.cost(rank(Method.PTAS, games, OPTIONS))).isLessThanOrEqualTo(wins);
      assertThat(matrix.cost(rank(Method.PTAS, games, OPTIONS.passes(3))))
          .isEqualTo(matrix.optimum());
    }
  }

  static List<RandomTournament> inputs() {
    return List.of(
        RandomTournament.noisy(800, 0.1, 1),
        RandomTournament.noisy(800, 0.3, 2),
        RandomTournament.bradleyTerry(800, 10, 3),
        RandomTournament.noisy(800, 0.1, 4).comparisons(3, 0.3).weightsUpTo(10));
  }

  @ParameterizedTest
  @MethodSource("inputs")
  void refineComesWithinAPercentOfInsertionSearch(RandomTournament games) {
    Matrix matrix = new Matrix(800, games);
    List<Integer> byWins = Matrix.numbers(rank(Method.WINS, games, OPTIONS).order());
    double bar = 1.01 * matrix.costAfterInsertions(byWins);
    assertThat((double) matrix.cost(byWins)).isGreaterThan(bar);
    assertThat((double) matrix.cost(rank(Method.REFINE, games, OPTIONS))).isLessThan(bar);
    List<Integer> hidden =
        IntStream.range(0, 800).boxed().sorted(Comparator.comparing(games::rankOf)).toList();
    assertThat(games.hiddenWeight()).isEqualTo(matrix.cost(hidden));
  }

  @Test
  void tenTimesTheArcsTakeTheSameWords() {
    RandomTournament games = RandomTournament.noisy(200, 0.1, 1);
    assertThat(rank(Method.REFINE, games.comparisons(10, 1), OPTIONS).report().peakWords())
        .isEqualTo(rank(Method.REFINE, games, OPTIONS).report().peakWords());
  }

  @Test
  void decimalWeightsAddExactlyAndUnevenPairsGetNoRatio() {
    ArcSource games =
        (part, sink) -> {
          sink.add("a", "b", 5);
          sink.add("b", "a", 0.1);
          sink.add("b", "a", 0.2);
          sink.add("b", "c", 2);
          sink.add("d", "d", 9);
        };
    Ranking ranking = rank(Method.REFINE, games, OPTIONS);
    assertThat(ranking.order()).containsSubsequence("a", "b", "c").contains("d");
    assertThat(ranking.weight()).contains(new BigDecimal("0.3"));
    assertThat(ranking.report().selfLoops()).isEqualTo(1);
    assertThat(ranking.report().guarantee()).startsWith("none");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void kwikSortEqualsItsPlainFormWithinItsPasses(int passes) {
    for (int seed = 0; seed < 4; seed++) {
      ArcSource games = RandomTournament.noisy(300, seed / 8.0, seed);
      long salt = Hashes.salt(seed, "priority");
      List<Integer> byPriority =
          IntStream.range(0, 300)
              .boxed()
              .sorted((a, b) -> Long.compareUnsigned(Hashes.of(salt, a), Hashes.of(salt, b)))
              .toList();
      Ranking ranking = rank(Method.KWIKSORT, games, OPTIONS.seed(seed).passes(passes));
      assertThat(Matrix.numbers(ranking.order()))
          .isEqualTo(new Matrix(300, games).kwikSort(byPriority));
      assertThat(ranking.report().passes()).isLessThanOrEqualTo(passes);
    }
  }

  @Test
  void ptasImprovesOnWinsAndClaimsNoEpsilon() {
    RandomTournament games = RandomTournament.noisy(2000, 0.1, 1);
    Ranking ranking = rank(Method.PTAS, games, OPTIONS.passes(4));
    assertThat(ranking.weight().orElseThrow().doubleValue())
        .isLessThan(1.04 * games.hiddenWeight());
    assertThat(ranking.report().guarantee()).startsWith("at most 5 times");
  }

  @Test
  void oneRoundOfSampledMovesMendsMuchOfARandomOrder() {
    int size = 1000;
    RandomTournament games = RandomTournament.noisy(size, 0.1, 1);
    KeyTable numbers = new KeyTable(0);
    IntStream.range(0, size).forEach(numbers::add);
    int[] order = Orders.identity(size);
    Node root = new Node(0, size);
    PassRunner runner = PassRunner.over(games, OPTIONS);
    SamplePass before =
        new SamplePass(new Places(numbers, order.clone(), 1), List.of(root), 256, 1);
    long[] bits = runner.run(before);
    new Recursion(order, before.samplesIn(bits), 0.5, 2).approxLocalImprove(root);
    long after = new Matrix(size, games).cost(IntStream.of(order).boxed().toList());
    assertThat((double) after).isLessThan(0.6 * OrderPass.costIn(bits));
  }

  @Test
  void theSketchUsuallyFindsTheOptimumOfSeven() {
    int optimal = 0;
    for (int seed = 0; seed < 40; seed++) {
      ArcSource games = RandomTournament.noisy(7, 0.5, seed);
      Matrix matrix = new Matrix(7, games);
      Ranking ranking = rank(Method.SKETCH, games, OPTIONS.seed(seed));
      assertThat(ranking.report().passes()).isEqualTo(1);
      optimal += matrix.cost(ranking) == matrix.optimum() ? 1 : 0;
    }
    assertThat(optimal).isGreaterThanOrEqualTo(34);
  }

  @Test
  void largerBlocksTakeLessMemory() {
    ArcSource games = RandomTournament.noisy(100, 0.1, 1);
    Ranker sketch = Ranker.of(Method.SKETCH).rows(33);
    assertThat(sketch.block(6).rank(games, OPTIONS).report().peakWords())
        .isLessThan(sketch.block(2).rank(games, OPTIONS).report().peakWords());
  }

  @ParameterizedTest
  @EnumSource(names = {"KWIKSORT", "PTAS", "SKETCH"})
  void refusesWhatIsNoTournament(Method method) {
    ArcSource repeatsOneLacksOne =
        (part, sink) -> {
          sink.add(0, 1);
          sink.add(1, 0);
          sink.add(1, 2);
        };
    RandomTournament games = RandomTournament.noisy(8, 0.1, 1);
    for (ArcSource source :
        List.of(
            repeatsOneLacksOne,
            games.weightsUpTo(3),
            games.comparisons(1, 0.7),
            games.comparisons(2, 1))) {
      assertThatThrownBy(() -> rank(method, source, OPTIONS))
          .hasMessageContainingAll("needs a tournament", "refine");
    }
  }

  @ParameterizedTest
  @EnumSource
  void noArcsGiveAnEmptyOrder(Method method) {
    assertThat(rank(method, (part, sink) -> {}, OPTIONS).order()).isEmpty();
  }

  @Test
  void anInterruptGivesTheBestOrderSoFar() {
    RandomTournament games = RandomTournament.noisy(100, 0.1, 1);
    Consumer<PassProgress> stopInThird =
        progress -> {
          if (progress.pass() == 3) {
            Thread.currentThread().interrupt();
          }
        };
    Ranking ranking = rank(Method.REFINE, games, OPTIONS.passes(9).onProgress(stopInThird));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(ranking.report().warnings()).singleElement().asString().contains("interrupted");
    assertThat(ranking.weight().orElseThrow().longValue())
        .isEqualTo(new Matrix(100, games).cost(ranking));
  }
}

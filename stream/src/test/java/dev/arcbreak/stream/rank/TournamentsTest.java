package dev.arcbreak.stream.rank;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.ArcSource;
import dev.arcbreak.stream.StreamOptions;
import dev.arcbreak.stream.source.RandomTournament;
import dev.arcbreak.stream.util.Hashes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TournamentsTest {
  @Test
  void pathsFollowArcsAndBothMethodsFindTheComponents() {
    for (int seed = 0; seed < 240; seed++) {
      int size = 2 + seed % 47;
      int passes = 1 + seed % 5;
      ArcSource stated = RandomTournament.bradleyTerry(size, seed % 4 * size, seed);
      ArcSource games = seed % 3 == 0 ? stated::read : stated;
      Matrix matrix = new Matrix(size, games);
      Ranking path = Tournaments.path(games, StreamOptions.defaults().passes(passes));
      List<Integer> order = Matrix.numbers(path.order());
      assertThat(order).doesNotHaveDuplicates().hasSize(size);
      for (int i = 1; i < size; i++) {
        assertThat(matrix.weight[order.get(i - 1)][order.get(i)]).isEqualTo(1);
      }
      assertThat(path.report().passes()).isLessThanOrEqualTo(passes);
      List<List<String>> byWins = Tournaments.components(games, StreamOptions.defaults()).members();
      assertThat(byWins.stream().map(names -> Set.copyOf(Matrix.numbers(names))).toList())
          .isEqualTo(matrix.components());
      assertThat(
              Tournaments.componentsByPath(games, StreamOptions.defaults().passes(passes + 1))
                  .members())
          .isEqualTo(byWins);
    }
  }

  @Test
  void memoryDependsNeitherOnAStatedSizeNorOnNamesChosenAgainstTheHash() {
    int size = 600;
    StreamOptions options = StreamOptions.defaults().passes(2);
    List<Arc> games = Arc.listOf(RandomTournament.noisy(size, 0.3, 1));
    long stated =
        Tournaments.path(Arc.sourceOf(games), options.vertices(size)).report().peakWords();
    assertThat(stated).isLessThan((long) (2.5 * Math.pow(size, 1.5)));

    // The vertices turn up in the order of their hashes, each with its arcs to all before it.
    long salt = Hashes.salt(0, "neighbours");
    List<Arc> crafted = new ArrayList<>(games);
    crafted.sort(
        Comparator.comparing(
            arc -> Math.max(Hashes.of(salt, arc.from()), Hashes.of(salt, arc.to()))));
    Matrix matrix = new Matrix(size, Arc.sourceOf(games));
    for (List<Arc> arcs : List.of(games, crafted)) {
      Ranking path = Tournaments.path(Arc.sourceOf(arcs), options);
      assertThat(path.report().peakWords()).isLessThan(3 * stated / 2);
      List<Integer> order = Matrix.numbers(path.order());
      assertThat(order).doesNotHaveDuplicates().hasSize(size);
      for (int i = 1; i < size; i++) {
        assertThat(matrix.weight[order.get(i - 1)][order.get(i)]).isEqualTo(1);
      }
    }
  }

  @Test
  void morePassesTakeLessMemory() {
    ArcSource games = RandomTournament.noisy(400, 0.2, 1);
    assertThat(
            IntStream.of(3, 2, 1)
                .mapToObj(
                    p ->
                        Tournaments.path(games, StreamOptions.defaults().passes(p))
                            .report()
                            .peakWords())
                .toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }
}

package dev.arcbreak.stream.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.stream.Arc;
import dev.arcbreak.stream.PassRunner;
import dev.arcbreak.stream.ShardedRunner;
import dev.arcbreak.stream.StreamOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CensusTest {
  private static final int SIZE = 80_000;

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aLargeTableCountsExactlyThroughItsTallies(int shards) {
    List<Arc> arcs = Arc.random(new Random(1), SIZE, 200_000, 1);
    for (int leaf = 0; leaf < 300; leaf++) {
      arcs.add(new Arc(SIZE, leaf, 1, arcs.size()));
      arcs.add(new Arc(leaf, 10 * SIZE, 1, arcs.size()));
    }
    long[][] degrees = new long[2][10 * SIZE + 1];
    for (Arc arc : arcs) {
      degrees[Census.OUT][(int) arc.from()]++;
      degrees[Census.IN][(int) arc.to()]++;
    }
    StreamOptions options = StreamOptions.defaults();
    PassRunner runner =
        shards == 1
            ? PassRunner.over(Arc.sourceOf(arcs), options)
            : new ShardedRunner(arcs, shards, 1);
    Census census = runner.run(new CensusPass(false, Long.MAX_VALUE));
    census.require(new Run("test", runner, options), count -> 0);
    long[][] counted = new long[2][10 * SIZE + 1];
    for (int row = 0; row < census.size(); row++) {
      for (int column = 0; column < 2; column++) {
        counted[column][(int) census.vertices().key(row)] = (long) census.degree(row, column);
      }
    }
    assertThat(Arrays.deepEquals(counted, degrees)).isTrue();
  }
}

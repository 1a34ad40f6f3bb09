package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GroupsTest {
  @Test
  void sortingInTwoLevelsIsAStableSort() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      int groupCount = 1 + random.nextInt(1 << (trial % 18));
      int[] groupOf = random.ints(random.nextInt(3000), -1, groupCount).toArray();
      int[] items = random.ints(groupOf.length).toArray();
      int[] expected =
          Arrays.stream(Orders.identity(groupOf.length))
              .filter(i -> groupOf[i] >= 0)
              .boxed()
              .sorted((a, b) -> groupOf[a] - groupOf[b])
              .mapToInt(i -> items[i])
              .toArray();
      Workers workers = new Workers(1 + trial % 3, () -> false);
      Groups direct = Groups.of(groupCount, groupOf, items, workers);
      Arcs arcs = new Arcs(groupCount, groupOf, items, null);
      ArcGroups twoLevels =
          new ArcSort(arcs, groupCount, (first, tails, heads) -> {}, true).run(workers);
      assertThat(direct.item()).isEqualTo(expected);
      assertThat(twoLevels.farEnd()).isEqualTo(expected);
      assertThat(twoLevels.start()).isEqualTo(direct.start());
    }
  }
}

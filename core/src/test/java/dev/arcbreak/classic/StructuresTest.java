package dev.arcbreak.classic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.VertexQueue;
import dev.arcbreak.polish.OrderedList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StructuresTest {
  @Test
  void labelsKeepGrowingWhenInsertionsCrowdOnePlace() {
    Random random = new Random(1);
    int n = 3_000;
    OrderedList sequence = new OrderedList(n);
    List<Integer> expected = new ArrayList<>();
    for (int v = 0, place = 0; v < n; v++) {
      place = random.nextInt(200) == 0 ? random.nextInt(v + 1) : place;
      sequence.moveAfter(place == 0 ? -1 : expected.get(place - 1), v);
      expected.add(place, v);
    }
    assertThat(Plain.list(sequence.toArray())).isEqualTo(expected);
    assertThat(expected.stream().map(sequence::label).toList()).isSorted().doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void bothQueuesGiveTheSameVertex(VertexQueue.Ties ties) {
    Random random = new Random(2);
    int n = 30;
    List<VertexQueue> queues =
        List.of(BucketQueue.orHeap(n, 4, 4, ties), BucketQueue.orHeap(n, 4, 3, ties));
    boolean[] queued = new boolean[n];
    for (int step = 0; step < 5_000; step++) {
      int v = random.nextInt(n);
      int key = random.nextInt(9) - 4;
      boolean leaves = queued[v] && random.nextBoolean();
      for (VertexQueue queue : queues) {
        if (leaves) {
          queue.remove(v);
        } else {
          queue.set(v, key);
        }
      }
      queued[v] = !leaves;
      assertThat(queues.get(0).least()).isEqualTo(queues.get(1).least());
    }
  }
}

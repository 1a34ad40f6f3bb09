package dev.arcbreak.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VertexHeapTest {
  @Test
  void theLeastIsWhatAScanFinds() {
    Random random = new Random(1);
    VertexHeap heap = new VertexHeap(60);
    Map<Integer, Long> byTimeSet = new LinkedHashMap<>();
    for (int step = 1; step < 5000; step++) {
      int vertex = random.nextInt(60);
      if (step % 1000 == 0) {
        heap.clear();
        byTimeSet.clear();
      } else if (byTimeSet.remove(vertex) != null && random.nextBoolean()) {
        heap.remove(vertex);
      } else {
        byTimeSet.put(vertex, random.nextLong(-9, 9));
        heap.set(vertex, byTimeSet.get(vertex));
      }
      assertThat(heap.isEmpty() ? null : Map.entry(heap.least(), heap.leastKey()))
          .isEqualTo(
              byTimeSet.entrySet().stream()
                  .reduce((least, later) -> later.getValue() <= least.getValue() ? later : least)
                  .orElse(null));
    }
  }
}

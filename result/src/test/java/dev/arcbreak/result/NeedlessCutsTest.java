package dev.arcbreak.result;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Digraph;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeedlessCutsTest {
  @Test
  void oneNeedlessArcIsFoundAmongManyThatAreNeeded() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      int n = 50 + random.nextInt(400);
      int width = 1 + random.nextInt(40);
      Digraph.Builder builder = Digraph.builder().ensureVertices(n);
      BitSet[] reaches = new BitSet[n];
      for (int v = n - 1; v >= 0; v--) {
        reaches[v] = new BitSet();
        reaches[v].set(v);
        for (int i = random.nextInt(4); i > 0 && v < n - 1; i--) {
          int next = Math.min(n - 1, v + 1 + random.nextInt(width));
          builder.addArc(v, next);
          reaches[v].or(reaches[next]);
        }
      }
      BitSet cut = new BitSet();
      int needless = -1;
      for (int i = 0; i < 5 * n; i++) {
        int head = random.nextInt(n);
        int tail = random.nextInt(head, n);
        boolean needed = reaches[head].get(tail);
        if (needed || (needless < 0 && trial % 4 > 0)) {
          needless = needed ? needless : builder.arcCount();
          cut.set(builder.arcCount());
          builder.addArc(tail, head);
        }
      }
      int[] place = IntStream.range(0, n).toArray();
      assertThat(new NeedlessCuts(builder.build(), place).first(cut)).isEqualTo(needless);
    }
  }
}

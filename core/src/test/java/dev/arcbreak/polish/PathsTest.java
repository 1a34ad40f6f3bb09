package dev.arcbreak.polish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.Rng;
import dev.arcbreak.graph.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets the fast routines behind minimality against the transitive closure, and a plain list. */
class PathsTest {
  private static final Workers WORKERS = Workers.single();

  @Test
  void aSearchFindsExactlyThePathsThatExist() {
    for (int seed = 0; seed < 20; seed++) {
      Layering layering = layeringOf(band(seed));
      BitSet[] closure = closure(layering);
      LongestPaths[] paths = {
        new LongestPaths(layering.forward()), new LongestPaths(layering.mirrored())
      };
      Reach reach = new Reach(layering, seed % 2 == 0 ? paths : null);
      for (int from = 0; from < closure.length; from += 5) {
        BitSet found = new BitSet();
        for (int to = from; to < closure.length; to++) {
          found.set(to, to == from || reach.leads(from, to));
        }
        assertThat(found).isEqualTo(closure[from]);
      }
    }
  }

  @Test
  void landmarksJoinExactlyThePlacesThatOneInSightLiesBetween() {
    for (int seed = 0; seed < 12; seed++) {
      Layering layering = layeringOf(band(seed));
      BitSet[] closure = closure(layering);
      int bits = seed % 3;
      boolean[] used = new boolean[closure.length];
      Landmarks landmarks = new Landmarks(layering, bits, used, WORKERS);
      for (int from = 0; from < closure.length; from += 5) {
        BitSet expected = new BitSet();
        for (int via : closure[from].stream().toArray()) {
          if (used[via] && (via >> bits) - (from >> bits) < 64) {
            expected.or(closure[via].get(0, ((via >> bits) + 64) << bits));
          }
        }
        BitSet joined = new BitSet();
        for (int to = from; to < closure.length; to++) {
          joined.set(to, landmarks.join(from, to));
        }
        assertThat(joined).isEqualTo(expected);
      }
    }
  }

  @Test
  void aGrowingOrderTakesExactlyTheArcsThatCloseNoCycle() {
    for (int seed = 0; seed < 20; seed++) {
      Layering layering = layeringOf(band(seed));
      BitSet[] closure = closure(layering);
      int[] place = layering.placeOf();
      GrowingOrder growing = new GrowingOrder(layering);
      Rng rng = new Rng(seed);
      for (int trial = 0; trial < 300; trial++) {
        int from = rng.nextInt(place.length);
        int to = (from + 1 + rng.nextInt(place.length - 1)) % place.length;
        boolean acyclic = !closure[place[to]].get(place[from]);
        assertThat(growing.addIfAcyclic(from, to)).isEqualTo(acyclic);
        for (BitSet reached : closure) {
          if (acyclic && reached.get(place[from])) {
            reached.or(closure[place[to]]);
          }
        }
      }
      BitSet earlier = new BitSet();
      for (int v : growing.order()) {
        assertThat(closure[place[v]].intersects(earlier)).isFalse();
        earlier.set(place[v]);
      }
    }
  }

  @Test
  void labelsKeepRisingWhileItemsCrowdIntoOneGap() {
    OrderedList list = new OrderedList(200);
    List<Integer> plain = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
    IntList moving = new IntList();
    for (int step = 0; step < 1000; step++) {
      int anchor = step < 500 ? 0 : 199;
      Integer item = 1 + step % 198;
      moving.clear();
      moving.add(item);
      list.moveBefore(anchor, moving);
      plain.remove(item);
      plain.add(plain.indexOf(anchor), item);
      assertThat(plain.stream().mapToLong(list::label).toArray())
          .isSorted()
          .doesNotHaveDuplicates();
    }
    assertThat(list.toArray()).isEqualTo(plain.stream().mapToInt(item -> item).toArray());
  }

  /** An acyclic graph whose arcs are short or long, few or many, by the seed. */
  private static Arcs band(int seed) {
    Rng rng = new Rng(seed);
    int n = 100 + rng.nextInt(200);
    int width = 1 + rng.nextInt(60);
    int[] from = new int[rng.nextInt(4 * n)];
    int[] to = new int[from.length];
    Arrays.setAll(from, arc -> rng.nextInt(n - 1));
    Arrays.setAll(to, arc -> Math.min(n - 1, from[arc] + 1 + rng.nextInt(width)));
    return new Arcs(n, from, to, null);
  }

  private static Layering layeringOf(Arcs arcs) {
    return Layering.of(arcs, new BitSet(), Orders.identity(arcs.vertexCount()), WORKERS);
  }

  /** The places that each place leads to, itself included. */
  private static BitSet[] closure(Layering layering) {
    BitSet[] closure = new BitSet[layering.last() + 1];
    for (int place = layering.last(); place >= 0; place--) {
      closure[place] = new BitSet();
      closure[place].set(place);
      for (int target : layering.forward().targets().members(place)) {
        closure[place].or(closure[target]);
      }
    }
    return closure;
  }
}

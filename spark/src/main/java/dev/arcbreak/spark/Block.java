package dev.arcbreak.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that one partition owns, with all their arcs. Nobody changes it once it is built.
 *
 * <p>A <em>ghost</em> is a neighbour of an owned vertex, whoever owns it. Ghosts are numbered by
 * owner and then in the owner's own order. Both ends know of every arc, so a block can tell what
 * each other block needs from it and in which order, and a message needs no ids.
 *
 * @param keys the owned vertices', ascending
 * @param start successors of v fill the slots from start[2v], and predecessors from start[2v + 1]
 * @param ghost the ghost in each slot
 * @param ghostNames as by {@link #nameOf}; only the remainder, the owner, is right before trimming
 * @param weights for each slot, or null where every arc weighs 1
 * @param lostTwice twice the weight that every order loses here, to loops and opposite arcs
 * @param routes for each block, the owned vertices that it has as ghosts
 */
@DefaultSerializer(JavaSerializer.class)
record Block(
    int index,
    long[] keys,
    int[] start,
    int[] ghost,
    int[] ghostNames,
    long @Nullable [] weights,
    long lostTwice,
    int[][] routes)
    implements Serializable {
  /** Takes over the arrays, and forgets the ghosts that no slot holds. */
  static Block of(
      int index,
      int blockCount,
      long[] keys,
      int[] start,
      int[] ghost,
      int[] ghostNames,
      long @Nullable [] weights,
      long lostTwice) {
    int[] names = renumber(ghost, ghostNames);
    IntList[] lists = new IntList[blockCount];
    Arrays.setAll(lists, block -> new IntList());
    for (int vertex = 0; vertex < keys.length; vertex++) {
      for (int slot = start[2 * vertex]; slot < start[2 * vertex + 2]; slot++) {
        IntList route = lists[names[ghost[slot]] % blockCount];
        if (route.isEmpty() || route.get(route.size() - 1) != vertex) {
          route.add(vertex);
        }
      }
    }
    int[][] routes = Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
    return new Block(index, keys, start, ghost, names, weights, lostTwice, routes);
  }

  int blockCount() {
    return routes.length;
  }

  static int ownerOfKey(long key, int blockCount) {
    return new Rng(key).nextInt(blockCount);
  }

  /** A number for an owned vertex that no vertex of any block shares. */
  int nameOf(int vertex) {
    return vertex * blockCount() + index;
  }

  int vertexCount() {
    return keys.length;
  }

  int outDegree(int vertex) {
    return start[2 * vertex + 1] - start[2 * vertex];
  }

  int degree(int vertex) {
    return start[2 * vertex + 2] - start[2 * vertex];
  }

  long weight(int slot) {
    return weights == null ? 1 : weights[slot];
  }

  private static int[] renumber(int[] ghost, int[] names) {
    BitSet held = new BitSet();
    Arrays.stream(ghost).forEach(held::set);
    int[] used = held.stream().toArray();
    int[] newNumber = new int[names.length];
    for (int i = 0; i < used.length; i++) {
      newNumber[used[i]] = i;
    }
    Arrays.setAll(ghost, slot -> newNumber[ghost[slot]]);
    return Arrays.stream(used).map(old -> names[old]).toArray();
  }
}

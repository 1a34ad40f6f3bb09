package dev.arcbreak.spark;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.Rng;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that one partition owns, with all their arcs. Nobody changes it once it is built.
 *
 * <p>A <em>ghost</em> is a neighbour of an owned vertex, whoever owns it. Ghosts are numbered by
 * owner and then in the owner's own order. Both ends know of every arc, so a block can tell what
 * each other block needs from it and in which order, and a message needs no ids.
 *
 * <p>This and the other classes that Spark stores are not records, which Kryo cannot read.
 */
final class Block implements Serializable {
  private static final long serialVersionUID = 1;

  final int index;
  final int blockCount;

  /** The owned vertices' keys, ascending. */
  final long[] keys;

  /** Successors of v fill the slots from start[2v], and predecessors those from start[2v + 1]. */
  final int[] start;

  /** The ghost in each slot. */
  final int[] ghost;

  /** Each ghost's {@link #nameOf name}; only its remainder, the owner, is right before trimming. */
  final int[] ghostNames;

  /** The weight in each slot, or null where every arc weighs 1. */
  final long @Nullable [] weights;

  /** Twice the weight that every order loses here, to loops and opposite arcs. */
  final long lostTwice;

  /** For each block, the owned vertices that it has as ghosts. */
  final int[][] routes;

  /** Takes over the arrays, and forgets the ghosts that no slot holds. */
  Block(
      int index,
      int blockCount,
      long[] keys,
      int[] start,
      int[] ghost,
      int[] ghostNames,
      long @Nullable [] weights,
      long lostTwice) {
    this.index = index;
    this.blockCount = blockCount;
    this.keys = keys;
    this.start = start;
    this.ghost = ghost;
    this.ghostNames = renumber(ghost, ghostNames);
    this.weights = weights;
    this.lostTwice = lostTwice;
    this.routes = findRoutes();
  }

  static int ownerOfKey(long key, int blockCount) {
    return new Rng(key).nextInt(blockCount);
  }

  /** A number for an owned vertex that no vertex of any block shares. */
  int nameOf(int vertex) {
    return vertex * blockCount + index;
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
    int[] unusedIfNegative = new int[names.length];
    Arrays.fill(unusedIfNegative, -1);
    for (int held : ghost) {
      unusedIfNegative[held] = 0;
    }
    int[] used = Groups.of(1, unusedIfNegative).item();
    int[] newNumber = new int[names.length];
    for (int i = 0; i < used.length; i++) {
      newNumber[used[i]] = i;
    }
    Arrays.setAll(ghost, slot -> newNumber[ghost[slot]]);
    return Arrays.stream(used).map(old -> names[old]).toArray();
  }

  private int[][] findRoutes() {
    IntList[] lists = new IntList[blockCount];
    Arrays.setAll(lists, block -> new IntList());
    for (int vertex = 0; vertex < keys.length; vertex++) {
      for (int slot = start[2 * vertex]; slot < start[2 * vertex + 2]; slot++) {
        IntList route = lists[ghostNames[ghost[slot]] % blockCount];
        if (route.isEmpty() || route.get(route.size() - 1) != vertex) {
          route.add(vertex);
        }
      }
    }
    return Arrays.stream(lists).map(IntList::toArray).toArray(int[][]::new);
  }
}

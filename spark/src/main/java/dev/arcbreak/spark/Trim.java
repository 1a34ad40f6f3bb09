package dev.arcbreak.spark;

import dev.arcbreak.graph.IntList;
import dev.arcbreak.graph.LongList;
import java.util.Arrays;

/**
 * Peels off sources and sinks, which lie on no cycle. A vertex's <em>level</em> is the step that
 * found it to be a source, minus the step that found it to be a sink, or 0 while it remains.
 */
final class Trim {
  private static final long REMAINING = 1L << 32;
  private static final long SINKS = 1L << 34;

  private Trim() {}

  /** Makes one step on a view of the levels. */
  static Part peel(View view, int step) {
    Block block = view.block();
    int[] levels = view.own();
    for (int vertex = 0; vertex < levels.length; vertex++) {
      if (levels[vertex] == 0) {
        levels[vertex] =
            !anyRemains(view, 2 * vertex + 1) ? step : !anyRemains(view, 2 * vertex) ? -step : 0;
      }
    }
    return new Part(block, levels);
  }

  private static boolean anyRemains(View view, int side) {
    int[] start = view.block().start();
    for (int slot = start[side]; slot < start[side + 1]; slot++) {
      if (view.across(slot) == 0) {
        return true;
      }
    }
    return false;
  }

  static long countRemaining(Part levels) {
    return Arrays.stream(levels.own()).filter(level -> level == 0).count();
  }

  /** Replaces levels by the names of the vertices that remain, and by -1 for the others. */
  static Part namesOfRemaining(Part levels) {
    int[] names = new int[levels.own().length];
    Arrays.setAll(names, v -> levels.own()[v] == 0 ? levels.block().nameOf(v) : -1);
    return new Part(levels.block(), names);
  }

  /** From a view of {@link #namesOfRemaining}, the block without the arcs of trimmed vertices. */
  static Block remainder(View names) {
    Block block = names.block();
    int[] start = new int[block.start().length];
    IntList ghosts = new IntList();
    LongList weights = new LongList();
    for (int side = 0; side < start.length - 1; side++) {
      for (int slot = block.start()[side]; slot < block.start()[side + 1]; slot++) {
        if (names.own()[side / 2] >= 0 && names.across(slot) >= 0) {
          ghosts.add(block.ghost()[slot]);
          if (block.weights() != null) {
            weights.add(block.weight(slot));
          }
        }
      }
      start[side + 1] = ghosts.size();
    }
    return Block.of(
        block.index(),
        block.blockCount(),
        block.keys(),
        start,
        ghosts.toArray(),
        names.ghosts(),
        block.weights() == null ? null : weights.toArray(),
        block.lostTwice());
  }

  /** Sorts sources first, as found; then the rest by position; then sinks, the first found last. */
  static long sortKey(int level, int position) {
    return level > 0 ? level : level < 0 ? SINKS + level : REMAINING + position;
  }
}

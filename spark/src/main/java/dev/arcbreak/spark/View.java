package dev.arcbreak.spark;

/** A block with a value for each vertex that it owns and for each of its ghosts. */
record View(Block block, int[] own, int[] ghosts) {
  /** The value at the far end of a slot's arc. */
  int across(int slot) {
    return ghosts[block.ghost()[slot]];
  }
}

package dev.arcbreak.spark;

/** A block with a value for each vertex that it owns. */
record Part(Block block, int[] own) {}

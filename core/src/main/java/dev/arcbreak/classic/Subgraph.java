package dev.arcbreak.classic;

import dev.arcbreak.graph.Arcs;

/**
 * A graph derived from the input.
 *
 * @param inputArc for each of its arcs, the input's arc to cut in its place
 */
record Subgraph(Arcs arcs, int[] inputArc) {}

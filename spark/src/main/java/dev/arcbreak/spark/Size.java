package dev.arcbreak.spark;

import java.io.Serializable;

/** The size of a graph or of a part of one, or a limit on it. */
record Size(long vertices, long arcs) implements Serializable {}

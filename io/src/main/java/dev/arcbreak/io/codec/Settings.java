package dev.arcbreak.io.codec;

import java.util.List;

/**
 * What the caller wants of a file beside its graph.
 *
 * @param requiredArcAttributes those of the arcs' attributes that the file must have
 */
public record Settings(
    List<String> arcAttributes,
    List<String> requiredArcAttributes,
    List<String> vertexAttributes,
    boolean labels,
    int threads) {}

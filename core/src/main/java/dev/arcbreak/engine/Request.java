package dev.arcbreak.engine;

import org.jspecify.annotations.Nullable;

/**
 * What the engine is to do.
 *
 * @param start an order of every vertex to build on
 * @param searches false where only a bound is wanted, for an order that was found elsewhere
 * @param certificate whether the packing is wanted for itself, as evidence
 */
public record Request(int @Nullable [] start, boolean searches, boolean certificate, long seed) {}

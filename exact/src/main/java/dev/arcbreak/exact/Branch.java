package dev.arcbreak.exact;

/**
 * The orders that respect a relaxation's decisions.
 *
 * @param bound none of them costs less
 * @param estimate where the bound is likely to get to
 */
record Branch(Relaxation relaxation, long bound, double estimate) {}

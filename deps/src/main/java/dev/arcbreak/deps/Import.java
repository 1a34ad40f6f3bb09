package dev.arcbreak.deps;

import java.math.BigDecimal;

/**
 * A reference that another tool found, between two paths or two dotted names.
 *
 * @param id the caller's number for it, which the JSON result repeats
 * @param file the source file that holds it, or empty if that is {@code from} or unknown
 * @param line its line from 1, or 0 if unknown
 * @param specifier what stands in quotes in the source, or empty; an unknown line is found by it
 * @param weight what it adds to its dependency's weight
 */
public record Import(
    int id, String from, String to, String file, int line, String specifier, BigDecimal weight) {
  /** Makes one that weighs 1. */
  public Import(String from, String to, String file, int line) {
    this(-1, from, to, file, line, "", BigDecimal.ONE);
  }
}

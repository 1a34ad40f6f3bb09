package dev.arcbreak.fvs;

import java.math.BigDecimal;

/** What removing each vertex costs. */
public interface VertexCosts {
  BigDecimal weight(int vertex);

  boolean isKept(int vertex);

  /** Tells whether a vertex costs no more than another, a kept one being beyond any price. */
  boolean isNoDearer(int vertex, int other);
}

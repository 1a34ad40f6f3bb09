package dev.arcbreak.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.Certificate;
import dev.arcbreak.Digraph;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** An answer of either kind, arcs to cut or vertices to remove, as a result needs it. */
interface Answer {
  /** The fields that both kinds have. */
  record Totals(
      Digraph graph,
      BigDecimal totalWeight,
      BigDecimal weight,
      BigDecimal lowerBound,
      boolean minimal,
      Optional<Certificate> certificate) {}

  Totals totals();

  int[] order();

  /** The options that say what had to be kept. */
  Map<String, Object> constraints();

  /** Writes what is taken out of the graph, with a cycle wherever {@code mayTrace} allows one. */
  void writeTakenOut(
      JsonGenerator json, BooleanSupplier mayTrace, IntFunction<? extends Map<String, ?>> arcFields)
      throws IOException;

  /** The fields that follow the order and the certificate. */
  Map<String, Object> closingFields();
}

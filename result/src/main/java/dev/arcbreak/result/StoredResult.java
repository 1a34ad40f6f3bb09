package dev.arcbreak.result;

import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.json.ResultFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A result as a file holds it. Everything here is a claim until {@link #verify} has checked it.
 *
 * <pre>{@code
 * Verdict verdict = StoredResult.read(Path.of("result.json")).verify(graph);
 * }</pre>
 */
public final class StoredResult {
  private final Claims claims;

  private StoredResult(Claims claims) {
    this.claims = claims;
  }

  /** Reads a result from a file, which may be compressed. */
  public static StoredResult read(Path file) throws IOException {
    return read(Source.of(file));
  }

  /**
   * Reads a result, passing over fields that this version does not know.
   *
   * @throws InputException if the source is missing or is no result
   */
  public static StoredResult read(Source source) throws IOException {
    return new StoredResult(Claims.read(source));
  }

  /** Reads nothing but the {@code order} of a result, to continue from it. */
  public static List<String> readOrder(Source source) throws IOException {
    try (ResultFile file = new ResultFile(source)) {
      for (String field = file.nextField(); field != null; field = file.nextField()) {
        if (field.equals("order")) {
          Set<String> order = new LinkedHashSet<>();
          file.expectList();
          while (file.nextItem()) {
            if (!order.add(file.string())) {
              throw file.error("the order repeats " + InputException.quote(file.string()));
            }
          }
          return new ArrayList<>(order);
        }
        file.skip();
      }
      throw file.error("there is no \"order\"; expected a result as --json prints it");
    }
  }

  /**
   * Checks the result against its graph in exact arithmetic, with no logic of the solver's. The
   * kept arcs and precedences that the result records are taken as part of the problem; any that
   * the graph has of its own must be honoured too.
   */
  public Verdict verify(NamedGraph graph) {
    try {
      return new Verdict(null, new CutCheck(graph, claims).provenBound(), claims);
    } catch (Wrong wrong) {
      return new Verdict(wrong.getMessage(), BigDecimal.ZERO, claims);
    }
  }

  /** Returns those options of the result that are single values, as text. */
  public Map<String, String> options() {
    return Collections.unmodifiableMap(claims.options);
  }

  /** Returns the ids of the arcs that were not to be cut. */
  public int[] keptArcs() {
    return claims.kept.clone();
  }

  /** Returns the pairs of vertices of which the first had to come before the second. */
  public List<Map.Entry<String, String>> precedences() {
    return Collections.unmodifiableList(claims.before);
  }

  /** Returns the ids of the cut arcs. */
  public int[] cut() {
    return claims.cut.stream().mapToInt(Claims.CutArc::arc).toArray();
  }

  /** Returns the names of the vertices in order. */
  public List<String> order() {
    return Collections.unmodifiableList(claims.order);
  }

  /** Returns the weight of the answer. */
  public BigDecimal weight() {
    return claims.weight;
  }

  /** Returns the weight that, by the result's word, no answer can go below. */
  public BigDecimal lowerBound() {
    return claims.lowerBound;
  }

  /** Tells whether the result says that no answer is lighter. */
  public boolean isOptimal() {
    return claims.optimal;
  }

  /** Tells whether the result says that nothing was taken out needlessly. */
  public boolean isMinimal() {
    return claims.minimal;
  }

  /** Tells whether the result holds evidence for its bound. */
  public boolean hasCertificate() {
    return claims.denominator != null;
  }

  /** Returns the listed optimal cuts, as arc ids. */
  public List<int[]> optima() {
    return claims.optima.stream().map(int[]::clone).toList();
  }

  /** Returns the warnings that came with the result. */
  public List<String> warnings() {
    return Collections.unmodifiableList(claims.warnings);
  }
}

package dev.arcbreak.result;

import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.result.json.ResultFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A result as a file holds it. Everything here is a claim until {@link #verify} has checked it.
 *
 * <pre>{@code
 * Verdict verdict = StoredResult.read(Path.of("result.json")).verify(graph);
 * }</pre>
 */
public final class StoredResult {
  /** The option that names the attribute from which the weights of vertices came. */
  public static final String VERTEX_WEIGHT = "vertexWeight";

  private static final int MOST_READINGS = 20;

  /** What the writer of a result without a hash may have assumed, and did not record. */
  private static final List<Map<String, String>> FALLBACKS =
      List.of(
          Map.of("encoding", "windows-1252"),
          Map.of("sheet", "1"),
          Map.of("header", "false"),
          Map.of("weight", "none"),
          Map.of("draws", "none"),
          Map.of("verbatim", "true"));

  private final Claims claims;
  private final Map<String, String> options;

  private StoredResult(Claims claims, Map<String, String> options) {
    this.claims = claims;
    this.options = options;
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
    Claims claims = Claims.read(source);
    return new StoredResult(claims, claims.options);
  }

  /** Reads nothing but the {@code order} of a result, to continue from it. */
  public static List<String> readOrder(Source source) throws IOException {
    try (ResultFile file = new ResultFile(source)) {
      for (String field = file.nextField(); field != null; field = file.nextField()) {
        if (field.equals("order")) {
          Set<String> order = new HashSet<>();
          return file.list(
              () -> {
                if (!order.add(file.string())) {
                  throw file.error("the order repeats " + InputException.quote(file.string()));
                }
                return file.string();
              });
        }
        file.skip();
      }
      throw file.error("there is no \"order\"; expected a result as --json prints it");
    }
  }

  /**
   * Checks the result against its graph in exact arithmetic, with no logic of the solver's. The
   * kept arcs and precedences that the result records are taken as part of the problem; any that
   * the graph has of its own must be honoured too. Read a graph file under {@link #readOptions()}.
   */
  public Verdict verify(NamedGraph graph) {
    try {
      Check check =
          claims.removesVertices ? new RemovalCheck(graph, claims) : new CutCheck(graph, claims);
      return new Verdict(null, check.provenBound(), new Wording(claims, options, check.itemCount));
    } catch (Wrong wrong) {
      return new Verdict(wrong.getMessage(), BigDecimal.ZERO, new Wording(claims, options, 0));
    }
  }

  /** Reads a file under a result's options. */
  public interface Reader {
    NamedGraph read(Source file, StoredResult under) throws IOException;
  }

  /**
   * Reads the input and checks the result against it. A result without a {@code hash} does not
   * record its whole reading, so it is also checked against the other readings that fit the file.
   */
  public Verdict verify(Source input, Reader reader) throws IOException {
    if (claims.hash != null) {
      return verify(reader.read(input, this));
    }
    Source file = input.replayable();
    List<StoredResult> readings = new ArrayList<>(List.of(this));
    Verdict first = null;
    InputException refusal = null;
    for (int i = 0; i < Math.min(readings.size(), MOST_READINGS); i++) {
      StoredResult under = readings.get(i);
      try {
        Verdict verdict = under.verify(reader.read(file, under));
        if (verdict.isValid()) {
          return verdict;
        }
        first = first == null ? verdict : first;
      } catch (InputException unfit) {
        refusal = refusal == null ? unfit : refusal;
        if (unfit instanceof Question question) {
          question.choices().forEach(choice -> readings.add(under.withOptions(choice.options())));
        }
      }
      if (i == 0) {
        FALLBACKS.stream()
            .filter(fallback -> Collections.disjoint(fallback.keySet(), options.keySet()))
            .forEach(fallback -> readings.add(withOptions(fallback)));
      }
    }
    if (first == null) {
      throw Objects.requireNonNull(refusal);
    }
    return first;
  }

  /**
   * Returns the options under which the graph's file was read, asking for the attributes and labels
   * that {@link #verify} needs.
   *
   * @throws IllegalArgumentException if they name no way of reading a graph file
   */
  public ReadOptions readOptions() {
    ReadOptions reading =
        ReadOptions.of(options).ignoring(claims.ignoreRules()).labels(!claims.labels.isEmpty());
    List<String> attributes = new ArrayList<>(claims.keepRules().names());
    if (!claims.removesVertices) {
      return reading.arcAttributes(attributes);
    } else if (claims.options.containsKey(VERTEX_WEIGHT)) {
      attributes.add(claims.options.get(VERTEX_WEIGHT));
    }
    return reading.vertexAttributes(attributes);
  }

  /** Returns this result with further options of reading, for a file that its own do not settle. */
  public StoredResult withOptions(Map<String, String> reading) {
    Map<String, String> all = new LinkedHashMap<>(options);
    all.putAll(reading);
    return new StoredResult(claims, all);
  }

  /** Returns those options of the result that are single values, as text. */
  public Map<String, String> options() {
    return Collections.unmodifiableMap(options);
  }
}

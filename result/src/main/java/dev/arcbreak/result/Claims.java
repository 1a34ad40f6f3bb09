package dev.arcbreak.result;

import dev.arcbreak.io.IgnoreRules;
import dev.arcbreak.io.KeepRules;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.io.text.NameTable;
import dev.arcbreak.result.json.ResultFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a result says, as read and not yet checked. */
final class Claims {
  /** Its ends are places in {@link #names}. */
  record CutArc(int arc, int from, int to, @Nullable BigDecimal weight) {}

  record Cycle(int[] arcs, BigDecimal amount) {}

  final Map<String, String> options = new LinkedHashMap<>();
  List<CutArc> cut = List.of();

  List<Cycle> cycles = List.of();
  List<int[]> optima = List.of();
  List<List<String>> before = List.of();
  List<String> keepIf = List.of();
  List<String> keepUnless = List.of();
  List<String> ignoreIf = List.of();
  List<String> removed = List.of();
  List<String> keptVertices = List.of();
  Map<String, BigDecimal> vertexWeights = Map.of();
  Map<String, String> labels = Map.of();
  boolean removesVertices;
  int[] kept = new int[0];
  BigDecimal weight = BigDecimal.ZERO;
  BigDecimal lowerBound = BigDecimal.ZERO;
  boolean optimal;
  boolean minimal;
  @Nullable BigDecimal vertices;
  @Nullable BigDecimal arcs;
  @Nullable BigDecimal totalWeight;
  @Nullable String hash;

  /** Absent if there is no certificate. */
  @Nullable BigDecimal denominator;

  /**
   * Each name of the order and the cut once, since a string for each mention outgrows the graph.
   */
  final NameTable names = new NameTable();

  /** Places in {@link #names}. */
  private int[] orderedNames = new int[0];

  private Claims() {}

  static Claims read(Source source) throws IOException {
    Claims claims = new Claims();
    Set<String> seen = new HashSet<>();
    try (ResultFile file = new ResultFile(source)) {
      for (String field = file.nextField(); field != null; field = file.nextField()) {
        if (!seen.add(field)) {
          throw file.error("the field " + InputException.quote(field) + " comes twice");
        }
        claims.readField(field, file);
      }
      claims.removesVertices = seen.contains("removed") && !seen.contains("cut");
      String taken = claims.removesVertices ? "removed" : "cut";
      for (String field : List.of(taken, "order", "weight", "lowerBound", "optimal", "minimal")) {
        if (!seen.contains(field)) {
          throw file.error("there is no \"" + field + "\"; expected a result as --json prints it");
        }
      }
    }
    return claims;
  }

  Stream<String> order() {
    return Arrays.stream(orderedNames).mapToObj(names::get);
  }

  KeepRules keepRules() {
    return KeepRules.of(keepIf, keepUnless);
  }

  IgnoreRules ignoreRules() {
    return new IgnoreRules(ignoreIf, Boolean.parseBoolean(options.get("ignoreLoops")));
  }

  private void readField(String field, ResultFile file) throws IOException {
    switch (field) {
      case "schema" -> {
        if (file.id() != ResultWriter.SCHEMA) {
          throw file.error("this version of arcbreak knows only schema " + ResultWriter.SCHEMA);
        }
      }
      case "options" -> readOptions(file);
      case "vertices" -> vertices = file.number();
      case "arcs" -> arcs = file.number();
      case "totalWeight" -> totalWeight = file.number();
      case "hash" -> hash = file.string();
      case "weight" -> weight = file.number();
      case "lowerBound" -> lowerBound = file.number();
      case "optimal" -> optimal = file.truth();
      case "minimal" -> minimal = file.truth();
      case "certificate" -> readCertificate(file);
      case "cut" -> cut = file.list(() -> readCutArc(file));
      case "order" -> orderedNames = file.ids(() -> names.intern(file.string()));
      case "removed" -> removed = file.strings();
      case "labels" -> labels = file.map(file::string);
      case "optima" -> optima = file.list(() -> file.ids(file::id));
      default -> file.skip();
    }
  }

  private void readOptions(ResultFile file) throws IOException {
    file.expectObject();
    for (String field = file.nextField(); field != null; field = file.nextField()) {
      switch (field) {
        case "kept" -> kept = file.ids(file::id);
        case "keptVertices" -> keptVertices = file.strings();
        case "keepIf" -> keepIf = file.strings();
        case "keepUnless" -> keepUnless = file.strings();
        case "ignoreIf" -> ignoreIf = file.strings();
        case "before" -> before = file.list(() -> readPrecedence(file));
        case "vertexWeights" -> vertexWeights = file.map(file::number);
        default -> {
          if (file.isPlain()) {
            options.put(field, file.string());
          } else {
            file.skip();
          }
        }
      }
    }
    try {
      keepRules();
      ignoreRules();
    } catch (IllegalArgumentException malformed) {
      throw file.error(String.valueOf(malformed.getMessage()));
    }
  }

  private static List<String> readPrecedence(ResultFile file) throws IOException {
    List<String> pair = file.strings();
    if (pair.size() != 2) {
      throw file.error("each entry of \"before\" needs two names");
    }
    return pair;
  }

  private CutArc readCutArc(ResultFile file) throws IOException {
    file.expectObject();
    Integer arc = null;
    String from = null;
    String to = null;
    BigDecimal weight = null;
    for (String field = file.nextField(); field != null; field = file.nextField()) {
      switch (field) {
        case "arc" -> arc = file.id();
        case "from" -> from = file.string();
        case "to" -> to = file.string();
        case "weight" -> weight = file.number();
        default -> file.skip();
      }
    }
    if (arc == null || from == null || to == null) {
      throw file.error("a cut arc needs \"arc\", \"from\" and \"to\"");
    }
    return new CutArc(
        arc,
        names.intern(from),
        names.intern(to),
        weight != null && weight.compareTo(BigDecimal.ONE) == 0 ? BigDecimal.ONE : weight);
  }

  private void readCertificate(ResultFile file) throws IOException {
    if (file.isNull()) {
      return;
    }
    file.expectObject();
    for (String field = file.nextField(); field != null; field = file.nextField()) {
      switch (field) {
        case "denominator" -> denominator = file.number();
        case "cycles" -> cycles = file.list(() -> readCycle(file));
        default -> file.skip();
      }
    }
    if (denominator == null) {
      throw file.error("the certificate needs a \"denominator\"");
    }
  }

  private static Cycle readCycle(ResultFile file) throws IOException {
    file.expectObject();
    int[] arcs = null;
    BigDecimal amount = null;
    for (String field = file.nextField(); field != null; field = file.nextField()) {
      switch (field) {
        case "arcs" -> arcs = file.ids(file::id);
        case "amount" -> amount = file.number();
        default -> file.skip();
      }
    }
    if (arcs == null || amount == null) {
      throw file.error("a cycle needs \"arcs\" and \"amount\"");
    }
    return new Cycle(arcs, amount);
  }
}

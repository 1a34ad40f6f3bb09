package dev.arcbreak.result;

import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The checks that results of arcs and of vertices share. Each throws {@link Wrong} at a fault. */
record CommonChecks(NamedGraph named, Claims claims) {
  void checkSizes() {
    checkSize("number of vertices", claims.vertices, BigDecimal.valueOf(named.names().size()));
    checkSize("number of arcs", claims.arcs, BigDecimal.valueOf(named.graph().arcCount()));
  }

  static void checkSize(String what, @Nullable BigDecimal claimed, BigDecimal actual) {
    if (claimed != null && claimed.compareTo(actual) != 0) {
      throw Wrong.because(
          "the graph's "
              + what
              + " is "
              + actual.toPlainString()
              + ", not "
              + claimed.toPlainString()
              + "; is this the result of another graph?");
    }
  }

  int vertexNamed(String name, String where) {
    int vertex = named.names().indexOf(name);
    if (vertex < 0) {
      throw Wrong.because(where + " has the unknown vertex " + InputException.quote(name));
    }
    return vertex;
  }

  String quote(int vertex) {
    return InputException.quote(named.names().get(vertex));
  }

  String describeArc(int arc) {
    List<String> names = named.names();
    return "arc "
        + arc
        + " ("
        + names.get(named.graph().from(arc))
        + " -> "
        + names.get(named.graph().to(arc))
        + ")";
  }

  /** Each vertex's place in a list that must hold every one exactly once. */
  int[] places(List<String> listed, String where) {
    int[] place = new int[named.names().size()];
    Arrays.fill(place, -1);
    for (int i = 0; i < listed.size(); i++) {
      int vertex = vertexNamed(listed.get(i), where);
      if (place[vertex] >= 0) {
        throw Wrong.because(where + " repeats " + quote(vertex));
      }
      place[vertex] = i;
    }
    for (int vertex = 0; vertex < place.length; vertex++) {
      if (place[vertex] < 0) {
        throw Wrong.because(where + " lacks " + quote(vertex));
      }
    }
    return place;
  }

  /** What the result lists as kept must include all that its rules keep. */
  static void checkRules(Supplier<int[]> keptByRules, BitSet kept, IntFunction<String> describe) {
    int[] required;
    try {
      required = keptByRules.get();
    } catch (IllegalArgumentException unmet) {
      throw Wrong.because(String.valueOf(unmet.getMessage()));
    }
    for (int id : required) {
      if (!kept.get(id)) {
        throw Wrong.because("the options keep " + describe.apply(id) + ", but the result does not");
      }
    }
  }

  void checkLabels() {
    List<String> labels = claims.labels.isEmpty() ? List.of() : named.labels();
    claims.labels.forEach(
        (name, label) -> {
          int vertex = vertexNamed(name, "\"labels\"");
          if (!labels.get(vertex).equals(label)) {
            throw Wrong.because("the graph gives " + quote(vertex) + " another label");
          }
        });
  }

  void checkBound() {
    int gap = claims.weight.compareTo(claims.lowerBound);
    if (gap < 0 || claims.lowerBound.signum() < 0) {
      throw Wrong.because(
          "the lower bound " + (gap < 0 ? "exceeds the answer's weight" : "is negative"));
    }
    if (claims.optimal != (gap == 0)) {
      throw Wrong.because(
          "\"optimal\" must be true exactly when the lower bound equals the weight");
    }
  }
}

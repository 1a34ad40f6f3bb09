package dev.arcbreak.result;

import dev.arcbreak.Digraph;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.source.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a result against its graph with nothing of the solver, and throws {@link Wrong} at the
 * first fault. An <em>item</em> is what the answer may take out: an arc, or a vertex.
 */
abstract sealed class Check permits CutCheck, RemovalCheck {
  final NamedGraph named;
  final Claims claims;

  /** The given graph with the result's precedences, to whose ids the certificate refers. */
  final Digraph graph;

  final int itemCount;
  final BitSet kept = new BitSet();

  Check(NamedGraph named, Claims claims, int itemCount) {
    this.itemCount = itemCount;
    this.named = named;
    this.claims = claims;
    checkSize("number of vertices", claims.vertices, BigDecimal.valueOf(named.names().size()));
    checkSize("number of arcs", claims.arcs, BigDecimal.valueOf(named.graph().arcCount()));
    graph = named.graph().withPrecedences(endsOfPairs(0), endsOfPairs(1));
  }

  /** Precedences bind only a cut. */
  private int[] endsOfPairs(int end) {
    List<List<String>> pairs = claims.removesVertices ? List.of() : claims.before;
    return pairs.stream().mapToInt(pair -> vertexNamed(pair.get(end), "\"before\"")).toArray();
  }

  /** The item that bears the amount of a cycle through this arc. */
  abstract int itemOf(int arc);

  abstract BigDecimal weightOf(int item);

  abstract String describe(int item);

  /** Checks the problem and the order, fills {@link #kept}, and returns the items taken out. */
  abstract BitSet checkAnswer();

  /** An item that was taken out although it would close no cycle, or -1. */
  abstract int firstNeedless(BitSet taken);

  /** Runs all checks, and returns what the certificate proves. */
  final BigDecimal provenBound() {
    if (claims.hash != null
        && !claims.hash.equals(
            GraphHash.of(named.graph(), named.names(), !claims.removesVertices))) {
      throw new Wrong(
          "the graph's hash is not the result's; has a name, an arc, a weight or the order of the arcs changed?");
    }
    BitSet taken = checkAnswer();
    checkWeight("the answer", taken);
    checkBound();
    checkLabels();
    int needless = claims.minimal ? firstNeedless(taken) : -1;
    if (needless >= 0) {
      throw new Wrong("the answer is not minimal: " + describe(needless) + " would close no cycle");
    }
    return claims.denominator == null
        ? BigDecimal.ZERO
        : new CertificateCheck(this).provenBound(claims.denominator);
  }

  /** The items must weigh what the result claims, and none of them may be kept. */
  void checkWeight(String which, BitSet items) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int item = items.nextSetBit(0); item >= 0; item = items.nextSetBit(item + 1)) {
      if (kept.get(item)) {
        throw new Wrong(which + " takes out " + describe(item) + " although it is kept");
      }
      sum = sum.add(weightOf(item));
    }
    if (sum.compareTo(claims.weight) != 0) {
      throw new Wrong(
          which + " weighs " + sum.toPlainString() + ", not " + claims.weight.toPlainString());
    }
  }

  void checkSize(String what, @Nullable BigDecimal claimed, BigDecimal actual) {
    if (claimed != null && claimed.compareTo(actual) != 0) {
      throw new Wrong(
          "the graph's "
              + what
              + " is "
              + actual.toPlainString()
              + ", not "
              + claimed.toPlainString()
              + "; is this the result of another graph?"
              + (claims.hash == null
                  ? " If the file was read another way, give the flags for that, such as --from and --to, or solve it again"
                  : ""));
    }
  }

  final int vertexNamed(String name, String where) {
    int vertex = named.names().indexOf(name);
    if (vertex < 0) {
      throw new Wrong(where + " has the unknown vertex " + InputException.quote(name));
    }
    return vertex;
  }

  String quote(int vertex) {
    return InputException.quote(named.names().get(vertex));
  }

  String describeArc(int arc) {
    List<String> names = named.names();
    return "arc "
        + named.idInFile(arc)
        + " ("
        + names.get(named.graph().from(arc))
        + " -> "
        + names.get(named.graph().to(arc))
        + ")";
  }

  /** Each vertex's place in a list that must hold every one exactly once. */
  int[] places(Stream<String> listed, String where) {
    int[] place = new int[named.names().size()];
    Arrays.fill(place, -1);
    int next = 0;
    for (int vertex : listed.mapToInt(name -> vertexNamed(name, where)).toArray()) {
      if (place[vertex] >= 0) {
        throw new Wrong(where + " repeats " + quote(vertex));
      }
      place[vertex] = next++;
    }
    for (int vertex = 0; vertex < place.length; vertex++) {
      if (place[vertex] < 0) {
        throw new Wrong(where + " lacks " + quote(vertex));
      }
    }
    return place;
  }

  /** What the result lists as kept must include all that its rules keep. */
  void checkRules(Supplier<int[]> keptByRules) {
    for (int id : orWrong(keptByRules)) {
      if (!kept.get(id)) {
        throw new Wrong("the options keep " + describe(id) + ", but the result does not");
      }
    }
  }

  /** Asks the graph for something that the result says it has. */
  static <T> T orWrong(Supplier<T> question) {
    try {
      return question.get();
    } catch (IllegalArgumentException lacking) {
      throw new Wrong(String.valueOf(lacking.getMessage()));
    }
  }

  private void checkLabels() {
    List<String> labels = claims.labels.isEmpty() ? List.of() : named.labels();
    claims.labels.forEach(
        (name, label) -> {
          int vertex = vertexNamed(name, "\"labels\"");
          if (!labels.get(vertex).equals(label)) {
            throw new Wrong("the graph gives " + quote(vertex) + " another label");
          }
        });
  }

  private void checkBound() {
    int gap = claims.weight.compareTo(claims.lowerBound);
    if (gap < 0 || claims.lowerBound.signum() < 0) {
      throw new Wrong(
          "the lower bound " + (gap < 0 ? "exceeds the answer's weight" : "is negative"));
    }
    if (claims.optimal != (gap == 0)) {
      throw new Wrong("\"optimal\" must be true exactly when the lower bound equals the weight");
    }
  }
}

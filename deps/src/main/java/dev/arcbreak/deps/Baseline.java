package dev.arcbreak.deps;

import dev.arcbreak.Digraph;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Dependencies and tangles that are accepted for now, so that a build can fail on new cycles alone.
 * They are matched by name, a jar's without its version. No solver or weight has a say, so the
 * verdict changes only when a dependency appears or goes. Immutable.
 */
public final class Baseline {
  static final int ABSENT = -1;
  static final Baseline NONE = new Baseline(Set.of(), null, List.of(), Scope.UNSET);

  private static final Pattern JAR_VERSION = Pattern.compile("-\\d[^/]*(?=\\.jar$)");

  /** An accepted dependency. */
  record Pair(String from, String to) {
    Pair {
      from = key(from);
      to = key(to);
    }
  }

  final Set<Pair> accepted;

  /** Null if the file records none; then any cycle through an accepted dependency passes. */
  final @Nullable List<List<String>> tangles;

  /** From the bottom. They only tell which dependency of a cycle is the new one. */
  final List<List<String>> layers;

  final Scope scope;

  Baseline(
      Set<Pair> accepted,
      @Nullable List<List<String>> tangles,
      List<List<String>> layers,
      Scope scope) {
    this.accepted = accepted;
    this.tangles = tangles;
    this.layers = layers;
    this.scope = scope;
  }

  /** Accepts a cut and the tangles of today, with what the other releases of Java need as well. */
  static Baseline accepting(Dependencies found, int[] cut) {
    Set<Pair> pairs = pairs(found, IntStream.of(cut)).collect(Collectors.toSet());
    Baseline growing = new Baseline(pairs, null, List.of(), found.scope());
    found
        .releases()
        .skip(1)
        .forEach(
            other ->
                pairs(other, IntStream.of(new Breaches(growing, other).fix())).forEach(pairs::add));
    return new Baseline(pairs, tanglesOf(found), found.layers(cut), found.scope());
  }

  /** Tangles of different releases that share a member are one. */
  static List<List<String>> tanglesOf(Dependencies found) {
    Map<String, String> leaderOf = new TreeMap<>();
    for (List<String> tangle : found.releases().flatMap(each -> each.tangles().stream()).toList()) {
      Set<String> met =
          tangle.stream()
              .filter(leaderOf::containsKey)
              .map(leaderOf::get)
              .collect(Collectors.toSet());
      if (!met.isEmpty()) {
        leaderOf.replaceAll((name, leader) -> met.contains(leader) ? tangle.get(0) : leader);
      }
      tangle.forEach(name -> leaderOf.put(name, tangle.get(0)));
    }
    return List.copyOf(
        leaderOf.keySet().stream()
            .collect(Collectors.groupingBy(leaderOf::get, TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Returns the stand-in for no baseline, which allows no cycle. */
  public static Baseline none() {
    return NONE;
  }

  /**
   * Reads what {@link #toJson} wrote, or a whole result of {@code deps --json}. The file is UTF-8,
   * or UTF-16 with a byte order mark, and may have comments and trailing commas.
   *
   * @throws BytecodeException if the file is missing or no baseline; it names the line and cause
   */
  public static Baseline read(Path file) throws IOException {
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new BytecodeException(file + ": no such file; write the baseline first");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString());
    }
  }

  /** Reads a baseline from a stream, which it closes; messages call the stream by the name. */
  public static Baseline read(InputStream in, String name) throws IOException {
    return BaselineFile.read(Decoding.reader(in), name);
  }

  /** Returns the text of a baseline file, with one accepted pair or one name a line. */
  public String toJson() {
    Stream<String> cut =
        accepted.stream()
            .sorted(Comparator.comparing(Pair::from).thenComparing(Pair::to))
            .map(pair -> Json.of(Json.object("from", pair.from(), "to", pair.to())));
    return "{\n  \"schema\": %s,\n  \"options\": %s,\n  \"cut\": %s,%s\n  \"layers\": %s\n}\n"
        .formatted(
            BaselineFile.SCHEMA,
            Json.of(scope.recorded()),
            Json.lines(cut),
            tangles == null ? "" : "\n  \"tangles\": " + groups(tangles) + ",",
            groups(layers));
  }

  private static String groups(List<List<String>> groups) {
    return Json.lines(
        groups.stream()
            .map(
                names ->
                    names.stream()
                        .map(name -> Json.of(key(name)))
                        .collect(Collectors.joining(",\n     ", "[", "]"))));
  }

  /** Tells whether no dependency is accepted. */
  public boolean isEmpty() {
    return accepted.isEmpty();
  }

  /** Returns a phrase such as {@code accepts 3 dependencies}. */
  @Override
  public String toString() {
    return "accepts " + Figures.count(accepted.size(), "dependency");
  }

  /**
   * Checks what a reader {@linkplain DependencyReader#inheriting inheriting} this baseline has
   * read. A pass takes linear time; a failure is then explained with the solver.
   */
  public BaselineCheck check(Dependencies dependencies) {
    return new BaselineCheck(this, dependencies);
  }

  private static String key(String name) {
    return name.endsWith(".jar") ? JAR_VERSION.matcher(name).replaceFirst("") : name;
  }

  private static Stream<Pair> pairs(Dependencies found, IntStream arcs) {
    return arcs.mapToObj(arc -> pair(found, arc));
  }

  private static Pair pair(Dependencies found, int arc) {
    Digraph graph = found.graph();
    return new Pair(found.names().get(graph.from(arc)), found.names().get(graph.to(arc)));
  }

  int[] acceptedArcs(Dependencies found) {
    Set<String> users = accepted.stream().map(Pair::from).collect(Collectors.toSet());
    Digraph graph = found.graph();
    return IntStream.range(0, graph.arcCount())
        .filter(arc -> users.contains(key(found.names().get(graph.from(arc)))))
        .filter(arc -> accepted.contains(pair(found, arc)))
        .toArray();
  }

  /** The accepted pairs that are still dependencies, in some release. */
  Set<Pair> remaining(Dependencies found) {
    return found
        .releases()
        .flatMap(each -> pairs(each, IntStream.of(acceptedArcs(each))))
        .collect(Collectors.toSet());
  }

  /** For each vertex, the number of the group that lists it, or {@link #ABSENT}. */
  static int[] placesIn(List<List<String>> groups, Dependencies found) {
    Map<String, Integer> places = new HashMap<>();
    for (int group = 0; group < groups.size(); group++) {
      for (String name : groups.get(group)) {
        places.put(key(name), group);
      }
    }
    return found.names().stream()
        .mapToInt(name -> places.getOrDefault(key(name), ABSENT))
        .toArray();
  }
}

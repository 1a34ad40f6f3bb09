package dev.arcbreak.deps;

import dev.arcbreak.Solution;
import dev.arcbreak.Tangles;
import dev.arcbreak.deps.Steps.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Plain text about cycles and cuts, either brief or with every reference. */
final class Listing {
  private static final int WIDTH = 100;
  private static final int SHORTEST_PREFIX = 4;

  // What the brief form shows at most.
  private static final int TANGLES = 5;
  private static final int NAME_LINES = 4;
  private static final int STEP_LINES = 40;
  private static final int ARCS_OF_A_STEP = 6;
  private static final int CLASSES_OF_AN_ARC = 3;
  private static final int LAYERS = 10;
  private static final int CYCLES = 10;
  private static final int ARCS_OF_A_CYCLE = 10;
  private static final int REFERENCES_OF_NEW_ARC = 20;
  private static final int REFERENCES_OF_OLD_ARC = 5;

  /** Past this, finding the next step costs more than its place in the listing is worth. */
  private static final int STEPS_IN_FULL = 100;

  private final Dependencies found;
  private final Phrases phrases;
  private final boolean full;
  private final String prefix;
  private final List<String> lines = new ArrayList<>();

  /** The full form also spells names out, so that they can be searched for and copied. */
  Listing(Dependencies found, boolean full) {
    this.found = found;
    this.full = full;
    phrases = new Phrases(found);
    prefix = full || found.level() == Level.JAR ? "" : sharedPrefix(found.names());
  }

  /** The names are sorted, and the first may be the root package that the others lie in. */
  private static String sharedPrefix(List<String> names) {
    String first = names.get(0) + ".";
    String last = names.get(names.size() - 1);
    int end = first.length();
    while (end > 0 && !last.startsWith(first.substring(0, end))) {
      end = first.lastIndexOf('.', end - 2) + 1;
    }
    return end < SHORTEST_PREFIX ? "" : first.substring(0, end);
  }

  private String name(int vertex) {
    return shortened(found.names().get(vertex));
  }

  private String shortened(String name) {
    return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
  }

  private int limit(int whenBrief) {
    return full ? Integer.MAX_VALUE : whenBrief;
  }

  private void heading(String text) {
    if (!lines.isEmpty()) {
      lines.add("");
    }
    lines.add(text);
  }

  void prefixNote() {
    if (!prefix.isEmpty()) {
      heading("names are shown without " + prefix);
    }
  }

  void tangles() {
    Tangles tangles = Tangles.of(found.graph());
    if (tangles.count() == 0) {
      return;
    }
    heading(
        Phrases.count(tangles.count(), "tangle", "tangles")
            + "; in a tangle, each "
            + phrases.vertex()
            + " depends on all the others, directly or not");
    List<List<String>> members = new ArrayList<>();
    IntStream.range(0, tangles.count()).forEach(tangle -> members.add(new ArrayList<>()));
    for (int vertex = 0; vertex < found.names().size(); vertex++) {
      String name = name(vertex);
      tangles.containing(vertex).ifPresent(tangle -> members.get(tangle).add(name));
    }
    members.stream()
        .limit(limit(TANGLES))
        .forEach(names -> wrap("  " + phrases.vertices(names.size()) + ":", names, NAME_LINES));
    more("  ", tangles.count() - limit(TANGLES), "smaller tangle", "smaller tangles");
  }

  /** Adds names after an opening, on as many lines as they need or are allowed. */
  private void wrap(String opening, List<String> names, int briefLines) {
    StringBuilder line = new StringBuilder(opening);
    int left = limit(briefLines);
    for (int i = 0; i < names.size(); i++) {
      if (i > 0 && line.length() + names.get(i).length() + (left == 1 ? 16 : 2) > WIDTH) {
        if (--left == 0) {
          line.append(" and ").append(Phrases.number(names.size() - i)).append(" more");
          break;
        }
        lines.add(line.toString());
        line = new StringBuilder("     ");
      }
      line.append(' ').append(names.get(i)).append(i + 1 < names.size() ? "," : "");
    }
    lines.add(line.toString());
  }

  private void more(String indent, long count, String singular, String plural) {
    if (count > 0) {
      lines.add(indent + "and " + Phrases.count(count, singular, plural));
    }
  }

  /** Adds the cut; the function gives the cycle that an arc closes, if that is to be shown. */
  void steps(String title, Steps steps, IntFunction<int[]> cycleOf) {
    if (steps.pending().length == 0) {
      return;
    }
    heading(title);
    int start = lines.size();
    for (int number = 1; number <= STEPS_IN_FULL && lines.size() - start < limit(STEP_LINES); ) {
      Step step = steps.next();
      if (step == null) {
        return;
      }
      wrap(
          number++
              + ". "
              + Phrases.references(step.references())
              + " to free "
              + phrases.vertices(step.freed().length)
              + ":",
          IntStream.of(step.freed()).mapToObj(this::name).toList(),
          1);
      IntStream.of(step.arcs()).limit(limit(ARCS_OF_A_STEP)).forEach(arc -> cut(arc, cycleOf));
      more(
          "  ",
          step.arcs().length - limit(ARCS_OF_A_STEP),
          "lighter dependency",
          "lighter dependencies");
    }
    int[] rest = steps.pending();
    if (rest.length > 0) {
      lines.add(
          "then "
              + Phrases.references(phrases.weight(rest))
              + " in "
              + Phrases.count(rest.length, "more dependency", "more dependencies")
              + (full ? "" : "; the verbose listing and the report have every reference"));
      IntStream.of(rest).limit(limit(0)).forEach(arc -> cut(arc, cycleOf));
    }
  }

  private void cut(int arc, IntFunction<int[]> cycleOf) {
    lines.add("  cut " + dependency(arc));
    if (full) {
      int[] cycle = cycleOf.apply(arc);
      if (cycle.length > 0) {
        lines.add("    closes " + phrases.path(cycle, this::name));
      }
    }
    if (full || found.level() == Level.CLASS) {
      references(arc, CLASSES_OF_AN_ARC);
      return;
    }
    List<List<Reference>> classes = phrases.byClass(arc);
    for (List<Reference> own : classes.subList(0, Math.min(classes.size(), CLASSES_OF_AN_ARC))) {
      wrap(
          "    " + simpleName(own.get(0).fromClass()) + " (" + own.size() + ") uses",
          own.stream().map(reference -> simpleName(reference.toClass())).distinct().toList(),
          1);
    }
    more("    ", classes.size() - CLASSES_OF_AN_ARC, "more class", "more classes");
  }

  /** Without its package, where the line above has named that. */
  private String simpleName(String className) {
    String name = Phrases.outermost(className);
    int dot = name.lastIndexOf('.');
    boolean named =
        Collections.binarySearch(found.names(), name.substring(0, Math.max(0, dot))) >= 0;
    return named ? name.substring(dot + 1) : shortened(name);
  }

  private String dependency(int arc) {
    return phrases.path(new int[] {arc}, this::name)
        + " ("
        + Phrases.references(found.references(arc).size())
        + ")";
  }

  private void references(int arc, int whenBrief) {
    List<String> all =
        Phrases.counted(found.references(arc).stream().map(Reference::toString).toList());
    all.stream().limit(limit(whenBrief)).forEach(line -> lines.add("    " + line));
    more("    ", all.size() - limit(whenBrief), "more", "more");
  }

  /** References are spelt out here, since editors and build logs make links of whole ones. */
  void cycles(List<int[]> cycles) {
    for (int[] cycle : cycles.subList(0, Math.min(cycles.size(), limit(CYCLES)))) {
      heading("new cycle " + phrases.path(cycle, this::name));
      for (int i = 0; i < Math.min(cycle.length, limit(ARCS_OF_A_CYCLE)); i++) {
        lines.add("  " + dependency(cycle[i]));
        references(cycle[i], i == 0 ? REFERENCES_OF_NEW_ARC : REFERENCES_OF_OLD_ARC);
      }
      more("  ", cycle.length - limit(ARCS_OF_A_CYCLE), "more dependency", "more dependencies");
    }
    more("", cycles.size() - limit(CYCLES), "more cycle", "more cycles");
  }

  void moves(List<Move> moves, Solution solution) {
    if (moves.isEmpty()) {
      heading("no move of a single class was found that lightens the cut");
      return;
    }
    heading("classes to move, one after another");
    long before = solution.weight().longValueExact();
    for (Move move : moves) {
      long after = move.weight();
      lines.add(
          "  move %s to %s: the cut falls from %s to %s"
              .formatted(
                  shortened(move.className()),
                  shortened(move.toPackage()),
                  Phrases.number(before),
                  Phrases.number(after)));
      before = after;
    }
  }

  /** The brief form has the layers only if they are few. */
  void layers(List<List<String>> layers) {
    if (layers.size() > limit(LAYERS)) {
      return;
    }
    heading("layers after the cut; each uses only those below it");
    String label = "  %" + String.valueOf(layers.size()).length() + "s ";
    for (int layer = layers.size(); layer > 0; layer--) {
      wrap(label.formatted(layer), layers.get(layer - 1).stream().map(this::shortened).toList(), 1);
    }
  }

  @Override
  public String toString() {
    return lines.stream().map(line -> Phrases.safe(line) + "\n").collect(Collectors.joining());
  }
}

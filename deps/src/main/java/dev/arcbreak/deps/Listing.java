package dev.arcbreak.deps;

import dev.arcbreak.Solution;
import dev.arcbreak.deps.Steps.Step;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
  private static final int ARCS_OF_A_FIX = 20;
  private static final int LAYERS = 10;
  private static final int CYCLES = 10;
  private static final int ARCS_OF_A_CYCLE = 10;
  private static final int REFERENCES_OF_NEW_ARC = 20;
  private static final int REFERENCES_OF_OLD_ARC = 5;

  /** Past this, finding the next step costs more than its place in the listing is worth. */
  private static final int STEPS_IN_FULL = 100;

  private final Dependencies found;
  private final boolean full;
  private final String prefix;
  private final List<String> lines = new ArrayList<>();

  /** The full form also spells names out, so that they can be searched for and copied. */
  Listing(Dependencies found, boolean full) {
    this.found = found;
    this.full = full;
    boolean dotted = found.level() != Level.JAR && found.reading.separator() == '.';
    prefix = full || !dotted ? "" : sharedPrefix(found.names());
    if (!prefix.isEmpty()) {
      heading("names are shown without " + prefix);
    }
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

  private List<String> shortened(List<String> names) {
    return names.stream().map(this::shortened).toList();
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

  /** The tangles, the steps of the cut, what it uses most, and the layers. */
  String plan(Solution solution) {
    List<List<String>> tangles = found.tangles();
    if (!tangles.isEmpty()) {
      heading(
          "%s; in a tangle, each %s depends on all the others, directly or not"
              .formatted(Figures.count(tangles.size(), "tangle"), found.vertexWord()));
      tangles.stream()
          .limit(limit(TANGLES))
          .forEach(
              names -> wrap("  " + vertices(names.size()) + ":", shortened(names), NAME_LINES));
      more("  ", tangles.size() - limit(TANGLES), "smaller tangle");
      steps(solution);
      ends(new CutEnds(found, solution.cut()));
    }
    layers(found.layers(solution.cut()));
    return toString();
  }

  private String vertices(int count) {
    return Figures.count(count, found.vertexWord());
  }

  private void ends(CutEnds ends) {
    List<Map.Entry<String, Integer>> used = ends.used();
    // Otherwise the steps have said as much.
    if (used.size() > 1 && used.get(0).getValue() > 1) {
      heading("what the cut references use, and how often");
      wrap(
          " ",
          used.stream()
              .map(e -> shortened(e.getKey()) + " (" + Figures.number(e.getValue()) + ")")
              .toList(),
          NAME_LINES);
    }
    ends.hubs().forEach(this::heading);
  }

  /** Adds names after an opening, on as many lines as they need or are allowed. */
  private void wrap(String opening, List<String> names, int briefLines) {
    StringBuilder line = new StringBuilder(opening);
    int left = limit(briefLines);
    for (int i = 0; i < names.size(); i++) {
      if (i > 0 && line.length() + names.get(i).length() + (left == 1 ? 16 : 2) > WIDTH) {
        if (--left == 0) {
          line.append(" and ").append(Figures.number(names.size() - i)).append(" more");
          break;
        }
        lines.add(line.toString());
        line = new StringBuilder("     ");
      }
      line.append(' ').append(names.get(i)).append(i + 1 < names.size() ? "," : "");
    }
    lines.add(line.toString());
  }

  private void more(String indent, long count, String noun) {
    if (count > 0) {
      lines.add(indent + "and " + Figures.count(count, noun));
    }
  }

  private void steps(Solution solution) {
    heading("where to start: the cuts that free the most for the fewest references");
    Steps steps = new Steps(found, solution.cut());
    int start = lines.size();
    for (int number = 1; number <= STEPS_IN_FULL && lines.size() - start < limit(STEP_LINES); ) {
      Step step = steps.next();
      if (step == null) {
        return;
      }
      String cost = Figures.count(step.references(), "reference");
      wrap(
          number++ + ". " + cost + " to free " + vertices(step.freed().length) + ":",
          IntStream.of(step.freed()).mapToObj(this::name).toList(),
          1);
      IntStream.of(step.arcs())
          .limit(limit(ARCS_OF_A_STEP))
          .forEach(arc -> cut(arc, solution::cycleClosedBy));
      more("  ", step.arcs().length - limit(ARCS_OF_A_STEP), "further dependency");
    }
    int[] rest = steps.pending();
    if (rest.length > 0) {
      String where = full ? "" : "; the verbose listing and the report have every reference";
      lines.add("then " + amount(rest, "more dependency") + where);
      IntStream.of(rest).limit(limit(0)).forEach(arc -> cut(arc, solution::cycleClosedBy));
    }
  }

  private String amount(int[] arcs, String noun) {
    return Figures.count(found.referenceCount(arcs), "reference")
        + " in "
        + Figures.count(arcs.length, noun);
  }

  /** The function gives the cycle that an arc closes, if that is to be shown. */
  private void cut(int arc, IntFunction<int[]> cycleOf) {
    lines.add("  cut " + dependency(arc));
    if (full) {
      int[] cycle = cycleOf.apply(arc);
      if (cycle.length > 0) {
        lines.add("    closes " + Phrases.path(found.graph(), cycle, this::name));
      }
    }
    if (full || found.level() == Level.CLASS || !found.reading.isOfClasses()) {
      references(arc, CLASSES_OF_AN_ARC);
      return;
    }
    List<List<Reference>> classes = Phrases.by(Reference::holder, found.references(arc));
    for (List<Reference> own : classes.subList(0, Math.min(classes.size(), CLASSES_OF_AN_ARC))) {
      wrap(
          "    " + simpleName(own.get(0).holder()) + " (" + own.size() + ") uses",
          own.stream().map(reference -> simpleName(reference.used())).distinct().toList(),
          1);
    }
    more("    ", classes.size() - CLASSES_OF_AN_ARC, "more class");
  }

  /** Without its package, where the line above has named that. */
  private String simpleName(String name) {
    int dot = name.lastIndexOf('.');
    boolean named =
        Collections.binarySearch(found.names(), name.substring(0, Math.max(0, dot))) >= 0;
    return named ? name.substring(dot + 1) : shortened(name);
  }

  private String dependency(int arc) {
    return Phrases.path(found.graph(), new int[] {arc}, this::name)
        + " ("
        + Figures.count(found.referenceCount(arc), "reference")
        + ")";
  }

  private void references(int arc, int whenBrief) {
    List<String> all =
        Phrases.counted(found.references(arc).stream().map(Reference::toString).toList());
    all.stream().limit(limit(whenBrief)).forEach(line -> lines.add("    " + line));
    more("    ", all.size() - limit(whenBrief), "more line");
  }

  /** References are spelt out here, since editors and build logs make links of whole ones. */
  String breaches(Breaches breaches, boolean areNew) {
    if (breaches.cycles.isEmpty()) {
      return "";
    }
    for (Breaches.Cycle cycle : breaches.cycles.stream().limit(limit(CYCLES)).toList()) {
      int[] arcs = cycle.arcs();
      heading((areNew ? "new cycle " : "cycle ") + breaches.describe(cycle, this::name));
      for (int i = 0; i < Math.min(arcs.length, limit(ARCS_OF_A_CYCLE)); i++) {
        lines.add("  " + dependency(arcs[i]));
        references(arcs[i], i == 0 ? REFERENCES_OF_NEW_ARC : REFERENCES_OF_OLD_ARC);
      }
      more("  ", arcs.length - limit(ARCS_OF_A_CYCLE), "more dependency");
    }
    more("", breaches.cycles.size() - limit(CYCLES), "more cycle");
    int[] fix = breaches.fix();
    heading("to pass, remove " + amount(fix, "dependency"));
    IntStream.of(fix).limit(limit(ARCS_OF_A_FIX)).forEach(arc -> cut(arc, any -> new int[0]));
    more("  ", fix.length - limit(ARCS_OF_A_FIX), "more dependency");
    return toString();
  }

  /** The moves, to follow the text of the plan. */
  String moves(List<Move> moves, long weight) {
    lines.clear();
    lines.add("");
    lines.add(
        moves.isEmpty()
            ? "no move was found that lightens the cut"
            : "classes to move, one after another");
    long before = weight;
    for (Move move : moves) {
      String fall =
          "the cut falls from " + Figures.number(before) + " to " + Figures.number(move.weight());
      lines.add("  " + move.advice(this::shortened) + ": " + fall);
      before = move.weight();
    }
    return toString();
  }

  /** The brief form has the layers only if they are few. */
  private void layers(List<List<String>> layers) {
    if (layers.size() > limit(LAYERS)) {
      return;
    }
    heading("layers after the cut; each uses only those below it");
    String label = "  %" + String.valueOf(layers.size()).length() + "s ";
    for (int layer = layers.size(); layer > 0; layer--) {
      wrap(label.formatted(layer), shortened(layers.get(layer - 1)), 1);
    }
  }

  @Override
  public String toString() {
    return lines.stream().map(line -> Phrases.safe(line) + "\n").collect(Collectors.joining());
  }
}

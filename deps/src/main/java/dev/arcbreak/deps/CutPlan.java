package dev.arcbreak.deps;

import static dev.arcbreak.text.Checks.require;

import dev.arcbreak.Solution;
import dev.arcbreak.report.Report;
import dev.arcbreak.text.Figures;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What to change so that some code has no cycle, as text, as a page or as data. Get one from {@link
 * Dependencies#plan}. Immutable.
 */
public final class CutPlan {
  private static final int USED_SHOWN = 5;

  private final Dependencies found;
  private final Solution solution;
  private final @Nullable List<Move> moves;

  CutPlan(Dependencies found, Solution solution, @Nullable List<Move> moves) {
    this.found = found;
    this.solution = solution;
    this.moves = moves;
  }

  /** Returns {@link #withMoves(int, Instant)} without a time limit. */
  public CutPlan withMoves(int most) throws IOException {
    return withMoves(most, Deadline.NONE.moment());
  }

  /**
   * Returns this plan with classes to move, in sequence. Each move is the one that was found to
   * lighten the remaining cut most, and the list ends early when none does. No move leaves the
   * class's jar or module. The class files are read again, unless they were read {@linkplain
   * DependencyReader#forMoves for moves}.
   *
   * @param deadline when to end the search and keep the moves so far, as an interrupt does too.
   *     Once the classes are read, a quick look for the first move is taken however late it is
   * @throws IllegalArgumentException unless the vertices are packages of classes or groups of them
   */
  public CutPlan withMoves(int most, Instant deadline) throws IOException {
    require(most >= 1, "the number of moves must be 1 or more, not " + most);
    require(
        found.level() == Level.PACKAGE && found.reading.isOfClasses(),
        "moves are for compiled classes, at the level of packages");
    return new CutPlan(
        found, solution, MoveSearch.best(found, solution, most, new Deadline(deadline)));
  }

  /** Returns the moves that {@link #withMoves} found, and otherwise none. */
  public List<Move> moves() {
    return moves == null ? List.of() : moves;
  }

  /**
   * Returns the baseline that accepts this cut and today's tangles, with the reader's options.
   *
   * @throws IllegalStateException if the reading has {@linkplain Dependencies#gaps gaps}
   */
  public Baseline baseline() {
    if (!found.gaps().isEmpty()) {
      throw new IllegalStateException(found.gaps().get(0));
    }
    return Baseline.accepting(found, solution.cut());
  }

  /**
   * Returns a line such as {@code cut 2 of 5 references, in 1 of 2 dependencies; this is optimal}.
   */
  public String summary() {
    if (solution.cut().length == 0 || solution.isOptimal()) {
      return amount() + (solution.cut().length == 0 ? "" : "; this is optimal");
    }
    long bound = solution.lowerBound().longValue();
    return amount()
        + switch (found.weights()) {
          case REFERENCES -> "; no answer cuts fewer than " + Figures.count(bound, "reference");
          case ONE_EACH -> "; no answer cuts fewer than " + Figures.count(bound, "dependency");
          case GIVEN -> "; no answer weighs less than " + solution.lowerBound().toPlainString();
        };
  }

  private String amount() {
    int[] cut = solution.cut();
    String all = Figures.count(found.graph().arcCount(), "dependency");
    if (cut.length == 0) {
      return "no " + found.vertexWord() + " cycle among " + all;
    }
    String references =
        Figures.number(found.referenceCount(cut))
            + " of "
            + Figures.count(found.totalReferences(), "reference");
    String arcs = Figures.number(cut.length) + " of " + all;
    return switch (found.weights()) {
      case REFERENCES -> "cut " + references + ", in " + arcs;
      case ONE_EACH -> "cut " + arcs + ", with " + references;
      case GIVEN ->
          "cut %s, in %s, weighing %s of %s"
              .formatted(
                  references,
                  arcs,
                  solution.weight().toPlainString(),
                  found.graph().totalWeight().toPlainString());
    };
  }

  /**
   * Returns about two screens: the tangles, the cuts that free the most for the fewest references
   * with the classes behind them, what they use most, the layers if they are few, and any moves.
   */
  public String text() {
    return new Listing(found, false).plan(solution) + movesText(false);
  }

  /** Returns the same with every cut, the cycle that it closes and every reference. */
  public String verboseText() {
    return new Listing(found, true).plan(solution) + movesText(true);
  }

  /** Returns the end of either text, which {@link #withMoves} adds. */
  public String movesText(boolean verbose) {
    return moves == null || solution.cut().length == 0
        ? ""
        : new Listing(found, verbose).moves(moves, solution.weight().longValueExact());
  }

  /** Returns SARIF with a warning for each reference of the cut. */
  public String sarif() {
    return Sarif.of(found, solution.cut(), "warning", "a cycle");
  }

  /** Returns the page, on which the subject, such as a jar's name, completes the title. */
  public Report report(String subject) {
    Map<String, String> notes = new HashMap<>();
    List<List<String>> layers = found.layers(solution.cut());
    for (int layer = 0; layer < layers.size(); layer++) {
      for (String name : layers.get(layer)) {
        notes.put(name, "layer " + (layer + 1) + " from the bottom");
      }
    }
    CutEnds ends = new CutEnds(found, solution.cut());
    List<String> used = new ArrayList<>(ends.hubs());
    ends.used().stream()
        .limit(USED_SHOWN)
        .filter(each -> each.getValue() > 1)
        .forEach(
            each -> used.add(each.getKey() + ": " + Figures.count(each.getValue(), "reference")));
    return Report.of(solution.graph(), solution, found.names()::get)
        .title("Cycles among the " + found.vertexNoun() + " of " + subject)
        .summary(Phrases.sentence(summary()))
        .vertexNoun(found.vertexWord(), found.vertexNoun())
        .arcNoun("dependency", "dependencies")
        .weightNoun(found.weights() == Dependencies.Weights.GIVEN ? "weight" : "references")
        .vertexNote(vertex -> notes.getOrDefault(found.names().get(vertex), ""))
        .evidence("References", this::evidence)
        .notes("What the cut uses most", used)
        .notes("Classes to move, one after another", moves().stream().map(Move::toString).toList());
  }

  /** Returns the page for a check of the same classes, which leads with the check's verdict. */
  public Report report(String subject, BaselineCheck check) {
    return report(subject)
        .verdict(Phrases.sentence(check.verdict()), check.newCycles())
        .summary(
            Phrases.sentence(
                solution.cut().length == 0
                    ? amount()
                    : "to end every cycle, accepted or not, " + amount()));
  }

  private Map<String, List<String>> evidence(int arc) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (List<Reference> own : Phrases.by(Reference::holder, found.references(arc))) {
      String holder = own.get(0).holder();
      int packageEnd = found.reading.isOfClasses() ? holder.lastIndexOf('.') + 1 : 0;
      List<String> lines =
          new ArrayList<>(
              Phrases.counted(own.stream().map(r -> r.toString().substring(packageEnd)).toList()));
      if (lines.size() > 1) {
        // The page keeps each group's first line whole, so its search finds every class.
        lines.add(0, names(own, Reference::fromClass) + " → " + names(own, Reference::toClass));
      }
      groups.put(holder + " (" + Figures.number(own.size()) + ")", lines);
    }
    return groups;
  }

  private static String names(List<Reference> references, Function<Reference, String> name) {
    return references.stream().map(name).distinct().collect(Collectors.joining(", "));
  }

  /** Returns the {@code options} of the JSON result, as plain values for a result writer. */
  public Map<String, Object> resultOptions() {
    return ResultFields.options(found);
  }

  /** Returns the fields that the JSON result has beyond those of any solution. */
  public Map<String, Object> resultFields() {
    Map<String, Object> fields =
        Json.object(found.reading.isOfClasses() ? "classes" : "members", found.memberCount());
    fields.put("layers", found.layers(solution.cut()));
    fields.put("tangles", Baseline.tanglesOf(found));
    List<Map.Entry<String, Integer>> used = new CutEnds(found, solution.cut()).used();
    fields.put(
        "used",
        used.stream()
            .map(e -> Json.object("name", e.getKey(), "references", e.getValue()))
            .toList());
    if (moves != null) {
      fields.put("moves", moves.stream().map(ResultFields::ofMove).toList());
    }
    return fields;
  }

  /** Returns the further fields of an arc's entry in the JSON result's {@code cut}. */
  public Map<String, Object> resultFields(int arc) {
    return Map.of("references", ResultFields.references(found, arc));
  }
}

package dev.arcbreak.deps;

import dev.arcbreak.Solution;
import dev.arcbreak.report.Report;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What to change so that some classes have no cycle, as text, as a page or as data. Get one from
 * {@link Dependencies#plan}. Immutable.
 */
public final class CutPlan {
  private final Dependencies found;
  private final Solution solution;
  private final @Nullable List<Move> moves;
  private final Phrases phrases;

  CutPlan(Dependencies found, Solution solution, @Nullable List<Move> moves) {
    this.found = found;
    this.solution = solution;
    this.moves = moves;
    phrases = new Phrases(found);
  }

  /** Returns {@link #withMoves(int, BooleanSupplier)} without a time limit. */
  public CutPlan withMoves(int most) throws IOException {
    return withMoves(most, () -> false);
  }

  /**
   * Returns this plan with classes to move, in sequence. Each move is the one that was found to
   * lighten the remaining cut most, and the list ends early when none does. No move breaks
   * package-private or protected access, or leaves the class's jar or module. The class files are
   * read again.
   *
   * @param stop tells when to end the search and keep the moves so far, as an interrupt does too
   * @throws IllegalArgumentException unless the vertices are packages or groups of them
   */
  public CutPlan withMoves(int most, BooleanSupplier stop) throws IOException {
    if (most < 1) {
      throw new IllegalArgumentException("the number of moves must be 1 or more, not " + most);
    }
    if (found.level() != Level.PACKAGE) {
      throw new IllegalArgumentException(
          "classes move between packages, so moves do not go with the level "
              + Scope.idOf(found.level()));
    }
    return new CutPlan(found, solution, MoveSearch.best(found, solution, most, stop));
  }

  /** Returns the moves that {@link #withMoves} found, and otherwise none. */
  public List<Move> moves() {
    return moves == null ? List.of() : moves;
  }

  /** Returns the baseline that accepts this cut, with the options that the classes were read by. */
  public Baseline baseline() {
    List<Map.Entry<String, String>> pairs =
        Arrays.stream(solution.cut()).mapToObj(found::pair).toList();
    return new Baseline(pairs, List.of(), found.reading().scope());
  }

  /**
   * Returns a line such as {@code cut 2 of 5 references, in 1 of 2 dependencies; this is optimal}.
   */
  public String summary() {
    if (solution.cut().length == 0) {
      return amount();
    }
    String unit = found.isUnweighted() ? " dependencies" : " references";
    return amount()
        + (solution.isOptimal()
            ? "; this is optimal"
            : "; no answer cuts fewer than "
                + Phrases.number(solution.lowerBound().longValue())
                + unit);
  }

  private String amount() {
    int[] cut = solution.cut();
    String all = Phrases.dependencies(found.graph().arcCount());
    if (cut.length == 0) {
      return "no " + phrases.vertex() + " cycle among " + all;
    }
    String references =
        Phrases.number(phrases.weight(cut)) + " of " + Phrases.references(found.referenceCount());
    String arcs = Phrases.number(cut.length) + " of " + all;
    return "cut "
        + (found.isUnweighted() ? arcs + ", with " + references : references + ", in " + arcs);
  }

  /**
   * Returns about two screens: the tangles, the cuts that free the most for the fewest references
   * with the classes behind them, any moves, and the layers if they are few.
   */
  public String text() {
    return listing(false);
  }

  /** Returns the same with every cut, the cycle that it closes and every reference. */
  public String verboseText() {
    return listing(true);
  }

  private String listing(boolean full) {
    Listing listing = new Listing(found, full);
    listing.prefixNote();
    listing.tangles();
    listing.steps(
        "where to start: the cuts that free the most for the fewest references",
        new Steps(found, solution.cut(), new BitSet()),
        solution::cycleClosedBy);
    if (moves != null && solution.cut().length > 0) {
      listing.moves(moves, solution);
    }
    listing.layers(found.layers(solution));
    return listing.toString();
  }

  /** Returns the page, on which the subject, such as a jar's name, completes the title. */
  public Report report(String subject) {
    Map<String, String> notes = new HashMap<>();
    List<List<String>> layers = found.layers(solution);
    for (int layer = 0; layer < layers.size(); layer++) {
      for (String name : layers.get(layer)) {
        notes.put(name, "layer " + (layer + 1) + " from the bottom");
      }
    }
    return Report.of(solution.graph(), solution, found.names()::get)
        .title("Cycles among the " + phrases.vertices() + " of " + subject)
        .summary(Phrases.sentence(summary()))
        .vertexNoun(phrases.vertex(), phrases.vertices())
        .arcNoun("dependency", "dependencies")
        .cutHeadings("Dependencies to cut", "From", "To")
        .weightNoun("references")
        .vertexNote(vertex -> notes.getOrDefault(found.names().get(vertex), ""))
        .groupedEvidence("References", this::evidence)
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
    for (List<Reference> own : phrases.byClass(arc)) {
      String holder = Phrases.outermost(own.get(0).fromClass());
      int packageEnd = holder.lastIndexOf('.') + 1;
      groups.put(
          holder + " (" + Phrases.number(own.size()) + ")",
          Phrases.counted(own.stream().map(r -> r.toString().substring(packageEnd)).toList()));
    }
    return groups;
  }

  /** Returns the {@code options} of the JSON result, as plain values for a result writer. */
  public Map<String, Object> resultOptions() {
    return ResultFields.options(found);
  }

  /** Returns the fields that the JSON result has beyond those of any solution. */
  public Map<String, Object> resultFields() {
    return ResultFields.ofPlan(found, solution, moves);
  }

  /** Returns the further fields of an arc's entry in the JSON result's {@code cut}. */
  public Map<String, Object> resultFields(int arc) {
    return ResultFields.references(found, arc);
  }
}

package dev.arcbreak.deps;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.Digraph;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whether a {@link Baseline} accepts every cycle of some classes, and if not, why. Immutable. */
public final class BaselineCheck {
  private final Baseline baseline;
  private final Dependencies found;
  private final Phrases phrases;
  private final BitSet accepted = new BitSet();
  private final BitSet fix = new BitSet();
  private final List<int[]> cycles;

  BaselineCheck(Baseline baseline, Dependencies found) {
    this.baseline = baseline;
    this.found = found;
    phrases = new Phrases(found);
    if (!baseline.newCycles(found).isEmpty()) {
      findLightestFix();
    }
    // A dependency that has just crept in tends to be light, so the fix also tells which it is.
    cycles = baseline.newCycles(found, fix);
  }

  private void findLightestFix() {
    Digraph graph = found.graph();
    int[] ids = baseline.unaccepted(found);
    accepted.set(0, graph.arcCount());
    Digraph.Builder left = Digraph.builder().ensureVertices(graph.vertexCount());
    for (int arc : ids) {
      accepted.clear(arc);
      left.addArc(graph.from(arc), graph.to(arc), graph.weight(arc));
    }
    IntStream.of(Arcbreak.solver().solve(left.build()).cut()).forEach(arc -> fix.set(ids[arc]));
  }

  /** Tells whether every cycle has an accepted dependency. */
  public boolean passed() {
    return cycles.isEmpty();
  }

  /**
   * Returns one cycle, as arc ids, from each tangle that is left without the accepted dependencies.
   * Each begins with the dependency that is most likely new.
   */
  public List<int[]> newCycles() {
    return cycles.stream().map(int[]::clone).toList();
  }

  /** Returns one line, which on a failure names a cycle. */
  public String summary() {
    if (passed()) {
      return "no cycle beyond the baseline";
    }
    return Phrases.safe(
        cycleCount()
            + (cycles.size() == 1 ? ": " : ", such as ")
            + phrases.path(cycles.get(0), found.names()::get));
  }

  private String cycleCount() {
    return Phrases.count(cycles.size(), "cycle", "cycles") + " beyond the baseline";
  }

  /** The same for the top of a page, which shows the cycles themselves. */
  String verdict() {
    if (passed()) {
      return "the check passes: " + summary();
    }
    return "the check fails: "
        + cycleCount()
        + ". Removing "
        + Phrases.references(phrases.weight(fix.stream().toArray()))
        + " would make it pass";
  }

  /** Returns a line of advice if the baseline accepts dependencies that no longer exist. */
  public Optional<String> staleNote() {
    int gone = baseline.gone(found).size();
    return gone == 0
        ? Optional.empty()
        : Optional.of(
            "the baseline accepts "
                + Phrases.dependencies(gone)
                + " that the code no longer has; write it again to keep them from returning");
  }

  /** Returns the baseline without those dependencies. It accepts nothing new. */
  public Baseline tightened() {
    return baseline.tightened(found);
  }

  /**
   * Returns the new cycles with the first references behind each dependency, and then the lightest
   * cut that was found to make the check pass. It is empty after a pass.
   */
  public String text() {
    return listing(false);
  }

  /** Returns the same with every reference. */
  public String verboseText() {
    return listing(true);
  }

  private String listing(boolean full) {
    if (passed()) {
      return "";
    }
    Listing listing = new Listing(found, full);
    listing.prefixNote();
    listing.cycles(cycles);
    int[] cut = fix.stream().toArray();
    listing.steps(
        "to pass, remove "
            + Phrases.references(phrases.weight(cut))
            + " in "
            + Phrases.dependencies(cut.length),
        new Steps(found, cut, accepted),
        arc -> new int[0]);
    return listing.toString();
  }

  /**
   * Returns the field {@code newCycles} of the JSON result, as plain values for a result writer.
   */
  public Map<String, Object> resultFields() {
    return ResultFields.ofCycles(found, cycles);
  }
}

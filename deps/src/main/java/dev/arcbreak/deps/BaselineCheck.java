package dev.arcbreak.deps;

import dev.arcbreak.Tangles;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Whether a {@link Baseline} accepts every cycle of some code, and if not, why. Immutable. */
public final class BaselineCheck {
  private final Baseline baseline;
  private final Dependencies whole;
  private final List<String> gaps;
  private final Breaches breaches;
  private final String beyond;

  BaselineCheck(Baseline baseline, Dependencies whole) {
    this.baseline = baseline;
    this.whole = whole;
    beyond = baseline.equals(Baseline.NONE) ? "" : " beyond the baseline";
    gaps = new ArrayList<>(whole.gaps());
    if (whole.scope().groupsOtherwiseThan(baseline.scope)) {
      gaps.add(
          "the baseline was made with "
              + baseline.scope.flag()
              + "; read with a reader that inherits it");
    }
    Iterator<Dependencies> releases = whole.releases().iterator();
    Breaches first = new Breaches(baseline, releases.next());
    Breaches last = first;
    while (last.cycles.isEmpty() && releases.hasNext()) {
      last = new Breaches(baseline, releases.next());
    }
    breaches = last.cycles.isEmpty() ? first : last;
  }

  /** Tells whether all was read, and the baseline accepts every cycle. */
  public boolean passed() {
    return gaps.isEmpty() && breaches.cycles.isEmpty();
  }

  /** Returns what the cycles belong to: of a multi-release jar, the release that fails. */
  public Dependencies dependencies() {
    return breaches.found;
  }

  /**
   * Returns cycles that fail the check, as arc ids: at least one from each tangle that has some.
   * Each begins with the dependency that is most likely new.
   */
  public List<int[]> newCycles() {
    return breaches.cycles.stream().map(cycle -> cycle.arcs().clone()).toList();
  }

  /** Returns one line, which on a failure names a cycle or what could not be checked. */
  public String summary() {
    if (!gaps.isEmpty()) {
      return Phrases.safe("not all was checked: " + gaps.get(0));
    } else if (passed()) {
      return "no cycle" + beyond;
    }
    String first = breaches.describe(breaches.cycles.get(0), dependencies().names()::get);
    return Phrases.safe(amount() + (breaches.cycles.size() == 1 ? ": " : ", such as ") + first);
  }

  /** Cycles can be too many to count, so it counts the tangles that hold them. */
  private String amount() {
    Dependencies found = dependencies();
    Tangles tangles = Tangles.of(found.graph());
    long count =
        newCycles().stream()
            .map(c -> tangles.containing(found.graph().from(c[0])))
            .distinct()
            .count();
    int release = found.reading.scope().release;
    return (breaches.cycles.size() == 1 ? "a cycle" : "cycles")
        + beyond
        + (count > 1 ? " in " + Figures.count(count, "tangle") : "")
        + (release > 0 ? " for Java " + release : "");
  }

  /** The same for the top of a page, which shows the cycles themselves. */
  String verdict() {
    if (passed() || !gaps.isEmpty()) {
      return (passed() ? "the check passes: " : "the check fails: ") + summary();
    }
    return "the check fails: %s. Removing %s would make it pass"
        .formatted(
            amount(), Figures.count(dependencies().referenceCount(breaches.fix()), "reference"));
  }

  /** What other options leave out is not gone, and so a baseline cannot be tightened under them. */
  private boolean sawAll() {
    return gaps.isEmpty()
        && (!baseline.scope.saysWhatAVertexIs()
            || baseline.scope.recorded().equals(whole.scope().recorded()));
  }

  /** Returns a line of advice if the baseline accepts dependencies that no longer exist. */
  public Optional<String> staleNote() {
    int gone = sawAll() ? baseline.accepted.size() - baseline.remaining(whole).size() : 0;
    String advice = " that the code no longer has; write it again to keep them from returning";
    return gone == 0
        ? Optional.empty()
        : Optional.of("the baseline accepts " + Figures.count(gone, "dependency") + advice);
  }

  /**
   * Returns the baseline without those dependencies, and with today's tangles. It accepts nothing
   * new.
   *
   * @throws IllegalStateException unless the check passed, under the baseline's own options
   */
  public Baseline tightened() {
    if (!passed() || !sawAll()) {
      throw new IllegalStateException(
          passed()
              ? "the baseline was made with other options; leave them out, or write a new one"
              : summary());
    }
    List<List<String>> layers = whole.layers(baseline.acceptedArcs(whole));
    return new Baseline(
        baseline.remaining(whole), Baseline.tanglesOf(whole), layers, whole.scope());
  }

  /**
   * Returns the cycles with the first references behind each dependency, and then a light cut that
   * ends them, of new dependencies where the baseline tells which those are. It is empty for none.
   */
  public String text() {
    return new Listing(dependencies(), false).breaches(breaches, !beyond.isEmpty());
  }

  /** Returns the same with every reference. */
  public String verboseText() {
    return new Listing(dependencies(), true).breaches(breaches, !beyond.isEmpty());
  }

  /** Returns SARIF with an error for each reference of that cut. */
  public String sarif() {
    return Sarif.of(dependencies(), breaches.fix(), "error", "a cycle" + beyond);
  }

  /** Returns the field {@code newCycles} of the JSON result, as plain values. */
  public Map<String, Object> resultFields() {
    Dependencies found = dependencies();
    Function<int[], Object> arcs =
        cycle -> IntStream.of(cycle).mapToObj(arc -> ResultFields.ofArc(found, arc)).toList();
    return Map.of("newCycles", newCycles().stream().map(arcs).toList());
  }
}

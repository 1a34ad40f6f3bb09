package dev.arcbreak.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.Progress;
import dev.arcbreak.Result;
import dev.arcbreak.Solution;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/**
 * A solution as one HTML page that works offline, makes no request and stays under 5 MB.
 *
 * <pre>{@code
 * Report.of(graph, solution, names::get).title("Build steps").writeTo(out);
 * }</pre>
 *
 * <p>Every string is shown as text, never as markup. Each setting changes this report and returns
 * it, so a report is not safe to share between threads.
 */
public final class Report {
  private final Digraph graph;
  private final Solution solution;
  private final Wording wording;
  private List<Progress> progress = List.of();
  private BooleanSupplier stop = () -> false;
  private int untraced;

  private Report(Digraph graph, Solution solution, Wording wording) {
    this.graph = graph;
    this.solution = solution;
    this.wording = wording;
  }

  /** Starts a report on a graph's solution; {@code names} gives each vertex's name. */
  public static Report of(Digraph graph, Solution solution, IntFunction<String> names) {
    if (solution.order().length != graph.vertexCount()) {
      throw new IllegalArgumentException("the solution belongs to another graph");
    }
    return new Report(graph, solution, new Wording(names));
  }

  /** Starts a report in which each vertex is named by its {@code toString}. */
  public static Report of(Result<?, ?> result) {
    return of(result.solution().graph(), result.solution(), result.graph().names()::get);
  }

  /** Names the page, for instance after the input file. */
  public Report title(String title) {
    wording.title = title;
    return this;
  }

  /** Replaces the sentence that states the answer and its bound. */
  public Report summary(String sentence) {
    wording.summary = sentence;
    return this;
  }

  /** Says what the page calls vertices, such as "package" and "packages". */
  public Report vertexNoun(String singular, String plural) {
    wording.vertex = new Wording.Noun(singular, plural);
    return this;
  }

  /** Says what the page calls arcs, such as "import" and "imports". */
  public Report arcNoun(String singular, String plural) {
    wording.arc = new Wording.Noun(singular, plural);
    return this;
  }

  /** Says what weights count, such as "references". */
  public Report weightNoun(String plural) {
    wording.weight = plural;
    return this;
  }

  /**
   * Gives the lines that stand behind an arc, by its id, in groups that are folded under their
   * headings in the map's order. Each group's first line is kept whole, for the search.
   */
  public Report evidence(String heading, IntFunction<Map<String, List<String>>> groups) {
    wording.evidenceHeading = heading;
    wording.evidence = groups;
    return this;
  }

  /**
   * Opens the page with the verdict of a check and the cycles that fail it, each as arc ids with
   * the most likely culprit first. No cycles mean a pass.
   */
  public Report verdict(String sentence, List<int[]> failingCycles) {
    wording.verdict = new Verdict(sentence, failingCycles.stream().map(int[]::clone).toList());
    return this;
  }

  /** Adds a list, such as of advice, above the table of the cut. An empty one is not shown. */
  public Report notes(String heading, List<String> lines) {
    wording.notes.compute(heading, (key, old) -> lines.isEmpty() ? null : List.copyOf(lines));
    return this;
  }

  /** Gives a short note to show beside each vertex in the order, such as its layer. */
  public Report vertexNote(IntFunction<String> note) {
    wording.vertexNote = note;
    return this;
  }

  /**
   * Gives the snapshots of the solve, oldest first, for the plot of cut and bound over time. The
   * plot appears only if they show a search at work.
   */
  public Report progress(List<Progress> snapshots) {
    progress = List.copyOf(snapshots);
    return this;
  }

  /** Ends the tracing of cycles once the test is true, as at a deadline. The page says so. */
  public Report stopWhen(BooleanSupplier test) {
    stop = test;
    return this;
  }

  /** Returns how many rows of the table got no cycle in the last writing. */
  public int untraced() {
    return untraced;
  }

  /** Writes the page in UTF-8, in time near-linear in the graph, and leaves the stream open. */
  public void writeTo(OutputStream out) throws IOException {
    untraced = Page.write(Answer.of(graph, solution, wording, stop), progress, out);
  }
}

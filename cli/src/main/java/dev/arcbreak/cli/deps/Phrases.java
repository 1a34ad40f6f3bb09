package dev.arcbreak.cli.deps;

import dev.arcbreak.Solution;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.Level;
import java.util.Arrays;

/** The sentences of {@code deps}, for the terminal and the report. */
record Phrases(Dependencies found, boolean unweighted) {
  String vertex() {
    return Scope.idOf(found.level());
  }

  String vertices() {
    return found.level() == Level.CLASS ? "classes" : vertex() + "s";
  }

  static String dependencies(long count) {
    return count(count, "dependency", "dependencies");
  }

  private static String count(long count, String singular, String plural) {
    return Terminal.number(count) + " " + (count == 1 ? singular : plural);
  }

  /** Such as {@code read 12 classes in 3 packages}. */
  String read() {
    String kind = found.level() == Level.CLASS ? "top-level " : "";
    return "read "
        + count(found.classCount(), "class", "classes")
        + " in "
        + count(found.names().size(), kind + vertex(), kind + vertices());
  }

  /** Such as {@code cut 2 of 5 references, in 1 of 2 dependencies; this is optimal}. */
  String answer(Solution solution) {
    int[] cut = solution.cut();
    String all = dependencies(found.graph().arcCount());
    if (cut.length == 0) {
      return "no " + vertex() + " cycle among " + all;
    }
    String references =
        Terminal.number(Arrays.stream(cut).mapToLong(arc -> found.references(arc).size()).sum())
            + " of "
            + Terminal.count(found.graph().totalWeight().longValueExact(), "reference");
    String arcs = Terminal.number(cut.length) + " of " + all;
    return "cut "
        + (unweighted ? arcs + ", with " + references : references + ", in " + arcs)
        + (solution.isOptimal()
            ? "; this is optimal"
            : "; no answer cuts fewer than "
                + Terminal.number(solution.lowerBound())
                + (unweighted ? " dependencies" : " references"));
  }
}

package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.IgnoreOptions;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.KeepRules;
import dev.arcbreak.io.NamedGraph;
import dev.arcbreak.io.ReadOptions;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.result.ResultWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that draw on what a file says of its arcs and vertices beyond their names. */
final class AttributeOptions {
  private static final int IDS_SAMPLED = 100;

  @Option(
      names = "--keep-if",
      paramLabel = "NAME=VALUE",
      description = "Keep all that have this value in a column or attribute. Repeatable.")
  private List<String> keepIf = new ArrayList<>();

  @Option(
      names = "--keep-unless",
      paramLabel = "NAME=VALUE",
      description = "Keep all but those that have this value. Repeat it to let more go.")
  private List<String> keepUnless = new ArrayList<>();

  @Option(
      names = "--labels",
      description = "Show the labels of DOT, GraphML and GEXF in place of ids.")
  private boolean labels;

  @Mixin private IgnoreOptions ignored = new IgnoreOptions();

  ReadOptions ignoring(ReadOptions options) {
    return options.ignoring(ignored.rules());
  }

  /** Checks the options, so call it before reading. */
  KeepRules rules() {
    return CliException.checked(() -> KeepRules.of(keepIf, keepUnless));
  }

  /** The arcs or vertices that the rules keep. */
  int[] kept(Function<KeepRules, int[]> among) {
    return CliException.checked(() -> among.apply(rules()));
  }

  boolean showsLabels() {
    return labels;
  }

  /** What people are shown for each vertex. */
  List<String> shownNames(NamedGraph named) {
    return labels ? named.labels() : named.names();
  }

  ResultWriter record(ResultWriter result, NamedGraph named) {
    result.keepRules(rules());
    return labels ? result.labels(named.labels()) : result;
  }

  /** Points out labels that would say more than the ids, or that were asked for in vain. */
  void sayLabels(NamedGraph named) {
    List<String> ids = named.names();
    List<String> texts = named.labels();
    int sampled = Math.min(ids.size(), IDS_SAMPLED);
    int[] opaque =
        IntStream.range(0, sampled).filter(v -> isOpaque(ids.get(v), texts.get(v))).toArray();
    if (labels && texts.equals(ids)) {
      Terminal.say("the file has no labels that differ from its ids, so --labels changes nothing");
    } else if (!labels && 2 * opaque.length >= sampled && sampled > 0) {
      Terminal.say(
          "the vertices have labels, such as "
              + InputException.quote(texts.get(opaque[0]))
              + " for "
              + InputException.quote(ids.get(opaque[0]))
              + "; --labels shows them");
    }
  }

  /** An id such as n12, B or a hash beside a label that differs. */
  private static boolean isOpaque(String id, String label) {
    return !label.equals(id) && (id.length() <= 2 || id.chars().anyMatch(Character::isDigit));
  }
}

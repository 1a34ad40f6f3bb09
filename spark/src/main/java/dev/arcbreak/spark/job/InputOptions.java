package dev.arcbreak.spark.job;

import dev.arcbreak.io.text.Reading;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how to read the arcs. They mean what they do for {@code arcbreak solve}. */
final class InputOptions {
  @Option(names = "--format", paramLabel = "NAME", description = "parquet or csv; else detected.")
  @Nullable FileFormat format;

  private final List<OptionSpec> words = new ArrayList<>();

  /** Each of these is a word of the {@link Reading}. One without a label takes no value. */
  @Spec
  void declareIn(CommandSpec spec) {
    add("from", "NAME", "The column of each arc's tail, by name or number.");
    add("to", "NAME", "The same for each arc's head.");
    add("weight", "NAME", "The same for the weights.");
    add("unweighted", "", "Count arcs; weights are neither used nor checked.");
    add("header", "", "Whether a CSV file's first row names its columns; else detected.");
    add("delimiter", "CHAR", "comma, semicolon, tab, space or one character; else detected.");
    add("encoding", "NAME", "Of CSV files; else UTF-8.");
    add("decimal", "MARK", "point or comma, in a CSV file's weights; else detected.");
    add("skip", "N", "The rows of titles in a CSV file.");
    add("verbatim", "", "Take each name as it is written.");
    add("lists", "none", "Take each cell as one name.");
    words.forEach(spec::addOption);
  }

  private void add(String word, String label, String description) {
    OptionSpec.Builder option = OptionSpec.builder("--" + word).description(description);
    option.paramLabel(label).type(label.isEmpty() ? Boolean.class : String.class);
    words.add(option.negatable(word.equals("header")).build());
  }

  Reading reading() {
    Reading given = Reading.OPEN;
    for (OptionSpec option : words) {
      given = given.with(option.longestName().substring("--".length()), option.getValue());
    }
    return Reading.of(given.words());
  }
}

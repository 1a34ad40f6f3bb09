package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.rank.RankInput;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives {@code verify} the reading flags of {@code solve} and of {@code rank}. */
final class ReadingFlags implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec verify) {
    for (Object flags : List.of(new RankInput(), new InputOptions())) {
      for (OptionSpec option : CommandSpec.forAnnotatedObject(flags).options()) {
        if (verify.findOption(option.longestName()) == null) {
          verify.addOption(option.toBuilder().hidden(true).build());
        }
      }
    }
    return verify;
  }

  /** The flags that were given, by the keys of a result's {@code options}. */
  static Map<String, String> given(CommandSpec verify) {
    List<OptionSpec> matched = verify.commandLine().getParseResult().matchedOptions();
    return RankInput.words(matched.stream().filter(OptionSpec::hidden).toList());
  }
}

package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.InputOptions;
import dev.arcbreak.cli.rank.RankInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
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
    Map<String, String> given = new LinkedHashMap<>();
    for (OptionSpec option : verify.commandLine().getParseResult().matchedOptions()) {
      if (option.hidden()) {
        String name = option.names()[option.names().length - 1].substring("--".length());
        String key =
            Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(c -> c.group(1).toUpperCase(Locale.ROOT));
        given.put(
            key,
            option.isMultiValue()
                ? String.join(",", option.stringValues())
                : String.valueOf(option.<Object>getValue()));
      }
    }
    return given;
  }
}

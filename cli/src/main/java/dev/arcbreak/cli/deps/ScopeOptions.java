package dev.arcbreak.cli.deps;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide which graph the classes make. */
final class ScopeOptions {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description =
          "What must be free of cycles: package (default), class or jar. A project's module counts as a jar.")
  private @Nullable Level level;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Group packages by their first N names.")
  private @Nullable Integer depth;

  @Option(
      names = "--slices",
      paramLabel = "PATTERN",
      description = "Group packages by what (*) stands for in a pattern such as 'com.acme.(*)..'.")
  private @Nullable String slices;

  @Option(
      names = "--include",
      split = ",",
      paramLabel = "PATTERN",
      description =
          "Only these packages (with their subpackages), classes, jars or modules; * stands for any text.")
  private List<String> include = new ArrayList<>();

  @Option(
      names = "--exclude",
      split = ",",
      paramLabel = "PATTERN",
      description = "Leave these out, and every use of them.")
  private List<String> exclude = new ArrayList<>();

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "Read multi-release jars as Java N would (default: all releases together).")
  private @Nullable Integer release;

  /** Each option that was not given comes from the baseline. */
  DependencyReader reader(Baseline baseline) {
    if (release != null && release < 1) {
      throw CliException.usage("--release must be a Java release such as 17, not " + release);
    }
    try {
      DependencyReader reader = Dependencies.reader().include(include).exclude(exclude);
      reader = level == null ? reader : reader.level(level);
      reader = depth == null ? reader : reader.depth(depth);
      reader = slices == null ? reader : reader.slices(slices);
      reader = release == null ? reader : reader.release(release);
      return reader.inheriting(baseline);
    } catch (IllegalArgumentException e) {
      throw CliException.usage(String.valueOf(e.getMessage()));
    }
  }
}

package dev.arcbreak.cli.deps;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.IgnoreOptions;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Level;
import dev.arcbreak.io.IgnoreRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that decide which graph the references make. */
final class ScopeOptions {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description =
          "What must be free of cycles: package (default), class or jar, which is also a module; for a graph, file (default) or folder.")
  private @Nullable String level;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Group packages or paths by their first N names.")
  private @Nullable Integer depth;

  @Option(
      names = "--slices",
      paramLabel = "PATTERN",
      description =
          "Group by what (*) stands for in a pattern such as 'com.acme.(*)..' or 'src/(*)'.")
  private @Nullable String slices;

  @Option(
      names = "--include",
      split = ",",
      paramLabel = "PATTERN",
      description =
          "Only these packages (with their subpackages), classes, jars, modules, folders or files; * stands for any text.")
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
      description = "Read multi-release jars as Java N would (default: one release at a time).")
  private @Nullable Integer release;

  @Mixin private IgnoreOptions ignore = new IgnoreOptions();

  /** Each option that was not given comes from the baseline. */
  DependencyReader reader(Baseline baseline) {
    CliException.requireAtLeast(1, "--release", release);
    try {
      DependencyReader reader = Dependencies.reader().include(include).exclude(exclude);
      reader = level == null ? reader : reader.level(Level.named(level));
      reader = depth == null ? reader : reader.depth(depth);
      reader = slices == null ? reader : reader.slices(slices);
      reader = release == null ? reader : reader.release(release);
      return reader.ignored(ignore.rules().conditions()).inheriting(baseline);
    } catch (IllegalArgumentException e) {
      throw CliException.usage(String.valueOf(e.getMessage()));
    }
  }

  /** The arcs of a graph to leave out for that reader. */
  IgnoreRules ignoring(DependencyReader reader) {
    return new IgnoreRules(reader.ignored(), ignore.rules().loops());
  }
}

package dev.arcbreak.cli.deps;

import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Level;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.result.json.ResultFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide which graph the classes make, as flags and in a result. */
final class Scope {
  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description = "What must be free of cycles: package (default), class or jar.")
  private @Nullable Level level;

  @Option(
      names = "--include",
      split = ",",
      paramLabel = "PATTERN",
      description =
          "Only these packages (with their subpackages), classes or jars; * stands for any text.")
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

  Level level() {
    return level == null ? Level.PACKAGE : level;
  }

  DependencyReader reader() {
    DependencyReader reader =
        Dependencies.reader().level(level()).include(include).exclude(exclude);
    if (release != null && release < 1) {
      throw CliException.usage("--release must be a Java release such as 17, not " + release);
    }
    return release == null ? reader : reader.release(release);
  }

  /** Takes from a baseline each option that was not given here. */
  void inherit(Scope baseline) {
    if (level != null && baseline.level != null && level != baseline.level) {
      throw CliException.usage(
          "the baseline was made with --level "
              + idOf(baseline.level)
              + "; leave out --level, or write a new baseline");
    }
    level = level == null ? baseline.level : level;
    include = include.isEmpty() ? baseline.include : include;
    exclude = exclude.isEmpty() ? baseline.exclude : exclude;
    release = release == null ? baseline.release : release;
  }

  Map<String, Object> recorded() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("level", idOf(level()));
    options.put("include", include);
    options.put("exclude", exclude);
    if (release != null) {
      options.put("release", release);
    }
    return options;
  }

  /** Reads the object that {@link #recorded} filled. */
  static Scope read(ResultFile file) throws IOException {
    Scope scope = new Scope();
    file.expectObject();
    for (String field = file.nextField(); field != null; field = file.nextField()) {
      switch (field) {
        case "level" -> scope.level = readLevel(file);
        case "include" -> scope.include = file.strings();
        case "exclude" -> scope.exclude = file.strings();
        case "release" -> scope.release = file.id();
        default -> file.skip();
      }
    }
    return scope;
  }

  private static Level readLevel(ResultFile file) throws IOException {
    for (Level level : Level.values()) {
      if (idOf(level).equalsIgnoreCase(file.string())) {
        return level;
      }
    }
    throw file.error(
        "the level must be package, class or jar, not " + InputException.quote(file.string()));
  }

  static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

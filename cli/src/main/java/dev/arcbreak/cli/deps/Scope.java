package dev.arcbreak.cli.deps;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.arcbreak.cli.common.CliException;
import dev.arcbreak.cli.common.ResultFile;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Level;
import dev.arcbreak.io.source.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  void write(JsonGenerator json) throws IOException {
    json.writeStringField("level", idOf(level()));
    json.writeFieldName("include");
    DepsJson.writeStrings(json, include);
    json.writeFieldName("exclude");
    DepsJson.writeStrings(json, exclude);
    if (release != null) {
      json.writeNumberField("release", release);
    }
  }

  /** Reads the object that {@link #write} filled. */
  static Scope read(ResultFile file) throws IOException {
    Scope scope = new Scope();
    file.expectObject();
    for (String field = file.nextField(); field != null; field = file.nextField()) {
      switch (field) {
        case "level" -> scope.level = readLevel(file);
        case "include" -> scope.include = EarlierResult.strings(file);
        case "exclude" -> scope.exclude = EarlierResult.strings(file);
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

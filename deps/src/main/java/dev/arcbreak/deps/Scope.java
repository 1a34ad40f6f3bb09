package dev.arcbreak.deps;

import static dev.arcbreak.text.Checks.require;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The options of a reader, most of which decide which graph some references make. Null, 0 and empty
 * stand for "not given". Only {@link #with} assigns the fields.
 */
final class Scope implements Cloneable {
  static final Scope UNSET = new Scope();

  @Nullable Level givenLevel;
  int depth;
  @Nullable Slices slices;
  List<String> includes = List.of();
  List<String> excludes = List.of();
  List<String> ignored = List.of();
  int release;

  /**
   * Whether to read classes as for a stored result without {@code tangles}: test classes, loaders
   * and all releases together, but no inner jar, second copy or inlined call.
   */
  boolean verbatim;

  /** Whether the patterns also serve other modules, whose sources lie under the root. */
  boolean shared;

  /** Whether the first reading also gathers what moves need. */
  boolean detailed;

  /** The folder that the paths of source files start from. */
  Path root = Path.of("");

  int threads = Runtime.getRuntime().availableProcessors();

  Scope with(Consumer<Scope> change) {
    Scope next;
    try {
      next = (Scope) clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
    change.accept(next);
    require(next.depth == 0 || next.slices == null, "give either a depth or slices, not both");
    require(
        !next.isGrouped() || next.level() == Level.PACKAGE,
        "a depth or slices group packages, so they do not go with the level " + idOf(next.level()));
    return next;
  }

  Level level() {
    return givenLevel == null ? Level.PACKAGE : givenLevel;
  }

  boolean isGrouped() {
    return depth > 0 || slices != null;
  }

  boolean saysWhatAVertexIs() {
    return givenLevel != null || isGrouped();
  }

  /** The vertex that a path or dotted name belongs to, or null if it lies in no slice. */
  @Nullable String groupOf(String name, char separator) {
    if (slices != null) {
      return slices.nameOf(name, separator);
    }
    // A path from the root begins with a separator, and no name stands before that.
    int end = 0;
    for (int kept = 0; kept < depth && end >= 0; kept++) {
      end = name.indexOf(separator, end + 1);
    }
    return end <= 0 ? name : name.substring(0, end);
  }

  /** Takes from a baseline each option that was not given here. */
  Scope inheriting(Scope baseline) {
    if (saysWhatAVertexIs() && groupsOtherwiseThan(baseline)) {
      throw new IllegalArgumentException(
          "the baseline was made with "
              + baseline.flag()
              + "; leave out "
              + flag()
              + ", or write a new baseline");
    }
    Scope grouping = saysWhatAVertexIs() ? this : baseline;
    return with(
        next -> {
          next.givenLevel = grouping.givenLevel;
          next.depth = grouping.depth;
          next.slices = grouping.slices;
          next.includes = includes.isEmpty() ? baseline.includes : includes;
          next.excludes = excludes.isEmpty() ? baseline.excludes : excludes;
          next.ignored = ignored.isEmpty() ? baseline.ignored : ignored;
          next.release = release == 0 ? baseline.release : release;
        });
  }

  boolean groupsOtherwiseThan(Scope baseline) {
    return baseline.saysWhatAVertexIs() && !flag().equals(baseline.flag());
  }

  String flag() {
    if (slices != null) {
      return "--slices " + slices.pattern();
    }
    return depth > 0 ? "--depth " + depth : "--level " + idOf(level());
  }

  /** The options as results and baselines store them. */
  Map<String, Object> recorded() {
    Map<String, Object> options = new LinkedHashMap<>();
    options.put("level", idOf(level()));
    if (depth > 0) {
      options.put("depth", depth);
    }
    if (slices != null) {
      options.put("slices", slices.pattern());
    }
    options.put("include", includes);
    options.put("exclude", excludes);
    if (!ignored.isEmpty()) {
      options.put("ignoreIf", ignored);
    }
    if (release > 0) {
      options.put("release", release);
    }
    return options;
  }

  static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

package dev.arcbreak.deps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options that decide which graph some classes make. Null, 0 and empty stand for "not given".
 */
record Scope(
    @Nullable Level givenLevel,
    int depth,
    @Nullable Slices slices,
    List<String> includes,
    List<String> excludes,
    int release) {
  static final Scope UNSET = new Scope(null, 0, null, List.of(), List.of(), ClassPath.ALL_RELEASES);

  Scope {
    includes = List.copyOf(includes);
    excludes = List.copyOf(excludes);
    if (depth > 0 && slices != null) {
      throw new IllegalArgumentException("give either a depth or slices, not both");
    }
    if ((depth > 0 || slices != null) && givenLevel != null && givenLevel != Level.PACKAGE) {
      throw new IllegalArgumentException(
          "a depth or slices group packages, so they do not go with the level " + idOf(givenLevel));
    }
  }

  Level level() {
    return givenLevel == null ? Level.PACKAGE : givenLevel;
  }

  /** The vertex that a package belongs to, or null if it lies in no slice. */
  @Nullable String groupOf(String packageName) {
    if (slices != null) {
      return slices.nameOf(packageName);
    }
    int end = -1;
    for (int kept = 0; kept < depth; kept++) {
      end = packageName.indexOf('.', end + 1);
      if (end < 0) {
        break;
      }
    }
    return end < 0 ? packageName : packageName.substring(0, end);
  }

  /** Takes from a baseline each option that was not given here. */
  Scope inheriting(Scope baseline) {
    if (saysWhatAVertexIs() && baseline.saysWhatAVertexIs() && !flag().equals(baseline.flag())) {
      throw new IllegalArgumentException(
          "the baseline was made with "
              + baseline.flag()
              + "; leave out "
              + flag()
              + ", or write a new baseline");
    }
    Scope grouping = saysWhatAVertexIs() ? this : baseline;
    return new Scope(
        grouping.givenLevel,
        grouping.depth,
        grouping.slices,
        includes.isEmpty() ? baseline.includes : includes,
        excludes.isEmpty() ? baseline.excludes : excludes,
        release == ClassPath.ALL_RELEASES ? baseline.release : release);
  }

  private boolean saysWhatAVertexIs() {
    return givenLevel != null || depth > 0 || slices != null;
  }

  private String flag() {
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
    if (release != ClassPath.ALL_RELEASES) {
      options.put("release", release);
    }
    return options;
  }

  static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
